kinds:
  acceptance:
    title: {en: Accepted deviations, ru: Принятые отклонения}
    key: accepted
    optional: true
  confirmation:
    title: {en: Confirmed data, ru: Подтверждения данных}
    key: confirmed
    optional: true

facts:
  acceptance:
    rule: {type: text, optional: true, label: {en: Rule, ru: Правило}}
    clause: {type: text, optional: true, label: {en: Clause, ru: Пункт}}
    size: {type: size, optional: true, label: {en: Size, ru: Типоразмер}}
    series: {like: test.series, optional: true}
    test: {type: text, optional: true, label: {en: Test, ru: Испытание}}
    specimen: {type: integer, range: "[1, inf)", optional: true, label: {en: Specimen, ru: Образец}}
    by: {type: text, required: true, label: {en: Accepted by, ru: Кем принято}}
    reason: {type: text, required: true, label: {en: Reason, ru: Обоснование}}
  confirmation:
    rule: {type: text, optional: true, label: {en: Rule, ru: Правило}}
    clause: {type: text, optional: true, label: {en: Clause, ru: Пункт}}
    size: {type: size, optional: true, label: {en: Size, ru: Типоразмер}}
    series: {like: test.series, optional: true}
    test: {type: text, optional: true, label: {en: Test, ru: Испытание}}
    specimen: {like: acceptance.specimen, optional: true}
    concrete: {like: test.concrete, optional: true}
    base: {like: size_base.base, optional: true}
    d: {like: size.d, optional: true}
    rig: {like: acceptance.rig, optional: true}
    batch: {like: acceptance.batch, optional: true}
    by: {type: text, required: true, label: {en: Confirmed by, ru: Кем подтверждено}}
    reason: {type: text, required: true, label: {en: Reason, ru: Обоснование}}
