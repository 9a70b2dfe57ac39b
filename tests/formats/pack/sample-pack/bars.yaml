kinds:
  item: {title: {en: Bars, ru: Стержни}, key: items, identity: {item: id}, name: "{id}"}
  pull: {title: {en: Pulls, ru: Испытания}, key: pulls, inside: item, optional: true, identity: {pull: number}}
  row: {title: {en: Programme, ru: Программа}, within: item}

facts:
  item:
    id: {type: text, required: true, label: {en: Bar, ru: Стержень}}
    area: {unit: mm2, range: "(0, 5000]", symbol: A, label: {en: Area, ru: Площадь}, also: [Section]}
    grade: {label: {en: Grade, ru: Класс}, default: low, choices: {low: {en: low, ru: низкий}, high: {en: high, ru: высокий}}}
  pull:
    load: {unit: kN, measured: true, label: {en: Load, ru: Нагрузка}}
  row:
    count: {type: integer, label: {en: Count, ru: Количество}}

readings:
  margin:
    clause: "1.2"
    title: {en: Margin, ru: Запас}
    reason: {en: The text gives two., ru: В тексте два значения.}
    default: wide
    choices: {wide: {en: a quarter, ru: четверть}, none: {en: none, ru: нет}}

tables:
  strengths:
    clause: "1.1"
    title: {en: Strengths, ru: Прочность}
    keys: {grade: text}
    columns: {R: MPa}
    rows: [[low, 200], [high, 400]]

rules:
  - validate: area-in-scale
    clause: "1.1"
    for: item
    require: area >= 1 * mm2
    blame: area
    title: {en: the area is too small., ru: площадь слишком мала.}

  - derive: bar-resistance
    clause: "1.2"
    for: item
    gives: resistance
    value: area * strengths[grade] / (1.25 if reading.margin == "wide" else 1)
    unit: kN
    publish: true
    title: {en: Resistance, ru: Несущая способность}
    examples: [{given: {area: 100, grade: low}, then: 16}]

  - check: pull-holds
    clause: "1.3"
    for: pull
    require: load >= resistance
    title: {en: The bar holds, ru: Стержень выдерживает}
    remedy: {en: Take a thicker bar., ru: Возьмите стержень толще.}

  - row: two-pulls
    clause: "1.4"
    for: item
    set: {count: 2}
    title: {en: Two pulls, ru: Два испытания}
