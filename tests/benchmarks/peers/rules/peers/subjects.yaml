kinds:
  test:
    title: {en: Series, ru: Серии}
    key: tests
    identity: {test: id}

facts:
  test:
    id: {type: text, required: true, label: {en: Name, ru: Обозначение}}
    loads: {unit: kN, many: true, range: "(0, 1000]", label: {en: Failure loads, ru: Разрушающие нагрузки}}
    R_test: {unit: MPa, range: "(0, 150]", label: {en: Cube strength, ru: Кубиковая прочность бетона}}
    R_class: {unit: MPa, range: "(0, 150]", label: {en: Strength of the class, ru: "Прочность, равная классу бетона"}}
    m: {range: "[0, 0.5]", label: {en: Exponent, ru: Показатель степени}}
    reference: {type: test, optional: true, label: {en: Reference series, ru: Базовая серия}}
