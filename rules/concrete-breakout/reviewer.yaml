kinds:
  confirmation:
    title: {en: Confirmed data, ru: Подтверждения данных}
    key: confirmed
    optional: true

facts:
  confirmation:
    rule: {type: text, optional: true, label: {en: Rule, ru: Правило}}
    clause: {type: text, optional: true, label: {en: Clause, ru: Пункт}}
    item: {type: item, optional: true, label: {en: Item, ru: Позиция}}
    by: {type: text, required: true, label: {en: Confirmed by, ru: Кем подтверждено}}
    reason: {type: text, required: true, label: {en: Reason, ru: Обоснование}}
