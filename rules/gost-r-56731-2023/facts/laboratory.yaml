# The other facts of a laboratory, rig or batch stand beside the conditions that read them.
facts:
  rig:
    id: {type: text, required: true, label: {en: Rig, ru: Стенд}}

  batch:
    id: {type: text, required: true, label: {en: Concrete batch, ru: Партия бетона}}

  acceptance:
    rig: {type: rig, optional: true, label: {en: Rig, ru: Стенд}}
    batch: {type: batch, optional: true, label: {en: Concrete batch, ru: Партия бетона}}
