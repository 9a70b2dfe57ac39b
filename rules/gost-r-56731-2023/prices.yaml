# A laboratory's prices, from which `plan` totals the cost. They bear on no result.
part: programme

kinds:
  price:
    title: {en: Prices, ru: Цены}
    key: prices
    optional: true
    identity: {series: series}
    name: "{series}"

facts:
  product:
    currency: {type: text, optional: true, label: {en: Currency of the prices, ru: Валюта цен}}

  price:
    series: {like: test.series, required: true}
    per_test:
      range: "[0, 1000000000]"
      required: true
      label: {en: Price of one test, ru: Цена одного испытания}
      hint: {en: "Of one specimen or group, not of the whole series", ru: "Одного образца или группы, а не всей серии"}

rules:
  - validate: one-price-for-a-series
    clause: "Б.2"
    for: price
    require: len([one for one in prices if one.series == series]) == 1
    blame: series
    title: {en: One price for a series, ru: Одна цена на серию}
    message: {en: "{series} has more than one price.", ru: "для серии {series} указано несколько цен."}
    examples:
      - {given: {series: A1, prices: [{series: A1}, {series: A2}, {series: A2}]}, then: pass}
      - {given: {series: A1, prices: [{series: A1}, {series: A1}]}, then: fail}

  - derive: price-of-a-test
    clause: "Б.2"
    for: row
    gives: price_per_test
    value: only([one.per_test for one in prices if one.series == series])
    title: {en: Price of one test of the row, ru: Цена одного испытания по строке}
    examples:
      - {given: {series: A1, prices: [{series: N1, per_test: 900}, {series: A1, per_test: 4000}]}, then: 4000}
      - {given: {series: A2, prices: [{series: A1, per_test: 4000}]}, then: ~}
