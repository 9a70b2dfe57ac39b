# A laboratory's prices, and slabs, from which `plan` totals the cost and the quantities. They bear on no result.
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

  laboratory:
    slab_length:
      <<: &side {unit: mm, range: "[300, 12000]", optional: true}
      label: {en: "Length of a slab, for the order", ru: Длина плиты для заявки}
    slab_width: {<<: *side, label: {en: "Width of a slab, for the order", ru: Ширина плиты для заявки}}

  price:
    series: {like: test.series, required: true}
    per_test:
      range: "[0, 1000000000]"
      optional: true
      label: {en: Price of one test, ru: Цена одного испытания}
      hint: {en: "Of one specimen or group, not of the whole series", ru: "Одного образца или группы, а не всей серии"}
    per_series:
      range: "[0, 1000000000]"
      optional: true
      label: {en: Price of the series, ru: Цена серии}
      hint:
        en: Of all the tests that the programme asks of one size in one concrete; in place of the price of one test
        ru: Всех испытаний по программе для одного типоразмера в одном бетоне; вместо цены одного испытания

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

  - validate: price-of-a-test-or-a-series
    clause: "Б.2"
    for: price
    require: given(per_test) != given(per_series)
    blame: series
    title: {en: A price is of one test or of the series, ru: Цена одного испытания или серии}
    message:
      en: "{series} needs exactly one price, of one test or of the whole series."
      ru: "для серии {series} укажите что-то одно: цену испытания или цену серии."
    examples:
      - {given: {series: A1, per_test: 4000}, then: pass}
      - {given: {series: A1, per_series: 20000}, then: pass}
      - {given: {series: A1, per_test: 4000, per_series: 20000}, then: fail}
      - {given: {series: A1}, then: fail}

  - derive: price-of-a-test
    clause: "Б.2"
    for: row
    gives: price_per_test
    value: only([one.per_test if given(one.per_test) else one.per_series / count for one in prices if one.series == series])
    title: {en: Price of one test of the row, ru: Цена одного испытания по строке}
    examples:
      - {given: {series: A1, prices: [{series: N1, per_test: 900}, {series: A1, per_test: 4000}]}, then: 4000}
      - {given: {series: F10, count: 4, prices: [{series: F10, per_series: 10000}]}, then: 2500}
      - {given: {series: A2, prices: [{series: A1, per_test: 4000}]}, then: ~}
