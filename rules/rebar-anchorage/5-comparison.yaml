# The ratio of the design lengths is split into shares whose product it is.
rules:
  - derive: basic-length-ratio
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: ratio_basic
    passport: exact
    symbol: {en: l_b(SNB)/l_b(EN), ru: l_b(СНБ)/l_b(EN)}
    value: l_b_snb / l_b_en
    withheld:
      when: sigma_en == 0 * MPa
      because: {en: by EN the cross bar anchors the whole force, ru: по EN всё усилие воспринимает поперечный стержень}
    title: {en: "Basic length, SNB over EN", ru: "Отношение базовых длин, СНБ к EN"}
    examples:
      - {given: {l_b_snb: 750, l_b_en: 500, sigma_en: 300}, then: 1.5}
      - {given: {sigma_en: 0}, then: withheld}
      - {given: {method: eurocode}, then: skipped}

  - derive: design-length-ratio
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: ratio_design
    passport: exact
    symbol: {en: l_bd(SNB)/l_bd(EN), ru: l_bd(СНБ)/l_bd(EN)}
    value: l_bd_snb / l_bd_en
    title: {en: "Design length, SNB over EN", ru: "Отношение расчётных длин, СНБ к EN"}
    examples:
      - {given: {l_bd_snb: 750, l_bd_en: 500}, then: 1.5}
      - {given: {method: eurocode}, then: skipped}

  - derive: share-of-bond
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: by_bond
    value: f_bd_en / f_bd_snb
    title: {en: Share of the bond strength, ru: Вклад сопротивления сцеплению}
    examples:
      - {given: {f_bd_en: 2.7, f_bd_snb: 2.4}, then: 1.125}
      - {given: {method: eurocode}, then: skipped}

  - derive: share-of-stress
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: by_stress
    value: f_yd * area_ratio / sigma_en
    title: {en: Share of the stress anchored, ru: Вклад анкеруемого напряжения}
    examples:
      - {given: {f_yd: 450, area_ratio: 0.8, sigma_en: 300}, then: 1.2}
      - {given: {method: eurocode}, then: skipped}

  - derive: share-of-surroundings
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: by_surroundings
    value: cover_snb * confinement * pressure / surroundings_en
    title: {en: "Share of the cover, confinement and pressure", ru: "Вклад защитного слоя, хомутов и давления"}
    examples:
      - {given: {cover_snb: 0.7, confinement: 0.9, pressure: 0.8, surroundings_en: 0.72}, then: 0.7}
      - {given: {method: eurocode}, then: skipped}

  - derive: share-of-welded-bars
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: by_welded
    value: welded_snb / welded_en
    title: {en: Share of the welded cross bars, ru: Вклад приваренных стержней}
    examples:
      - {given: {welded_snb: 1, welded_en: 0.7}, then: 1.42857}
      - {given: {method: eurocode}, then: skipped}

  - derive: share-of-minimum
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: by_minimum
    value: ratio_design * shape_en / (by_bond * by_stress * by_surroundings * by_welded)
    title: {en: Share of the least lengths, ru: Вклад минимальных длин}
    examples:
      - given: {ratio_design: 3, shape_en: 0.7, by_bond: 1.125, by_stress: 1.2, by_surroundings: 0.9, by_welded: 1.4}
        then: 1.23457
      - {given: {method: eurocode}, then: skipped}

  - derive: largest-share
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: largest_share
    value: max(abs(ln(share)) for share in [by_bond, by_stress, shape_en, by_surroundings, by_welded, by_minimum])
    title: {en: Logarithm of the largest share, ru: Логарифм наибольшего вклада}
    examples:
      - given: {by_bond: 1.1, by_stress: 0.5, shape_en: 0.7, by_surroundings: 1, by_welded: 1, by_minimum: 1}
        then: 0.693147
      - {given: {method: eurocode}, then: skipped}

  - derive: main-factors
    clause: "СНБ+EN"
    for: item
    when: method == "all"
    gives: main_factor
    publish: true
    value: >-
      "bond" if abs(ln(by_bond)) == largest_share else "stress" if abs(ln(by_stress)) == largest_share else "shape" if
      abs(ln(shape_en)) == largest_share else "welded-bars" if abs(ln(by_welded)) == largest_share else "surroundings"
      if abs(ln(by_surroundings)) == largest_share else "minimum"
    choices:
      bond: {en: the bond strength, ru: сопротивление сцеплению}
      stress: {en: the stress anchored, ru: анкеруемое напряжение}
      shape: {en: the bar's shape, ru: форма стержня}
      welded-bars: {en: the welded cross bars, ru: приваренные стержни}
      surroundings: {en: "the cover, confinement and pressure", ru: "защитный слой, хомуты и давление"}
      minimum: {en: the least lengths, ru: минимальные длины}
    title: {en: What parts SNB from EN most, ru: Главная причина расхождения СНБ и EN}
    examples:
      - {given: {largest_share: 0.69314718056, by_bond: 0.5}, then: bond}
      - {given: {largest_share: 0.69314718056, by_bond: 1, by_stress: 0.5}, then: stress}
      - {given: {largest_share: 0.69314718056, by_bond: 1, by_stress: 1, shape_en: 0.5}, then: shape}
      - given: {largest_share: 0.69314718056, by_bond: 1, by_stress: 1, shape_en: 1, by_welded: 0.5}
        then: welded-bars
      - given: {largest_share: 0.69314718056, by_bond: 1, by_stress: 1, shape_en: 1, by_welded: 1, by_surroundings: 0.5}
        then: surroundings
      - given: {largest_share: 0.69314718056, by_bond: 1, by_stress: 1, shape_en: 1, by_welded: 1, by_surroundings: 1}
        then: minimum
      - {given: {method: eurocode}, then: skipped}

  - check: methods-differ
    clause: "СНБ+EN"
    for: item
    when: method == "all" and known(main_factor)
    require: ratio_design == 1
    otherwise: note
    title: {en: Why SNB and EN differ, ru: Почему расходятся СНБ и EN}
    message:
      en: >-
        the ratio {ratio_design} comes mostly from {main_factor}: bond {by_bond} × stress {by_stress} × shape {1 /
        shape_en} × cover, confinement and pressure {by_surroundings} × welded bars {by_welded} × least lengths
        {by_minimum}
      ru: >-
        отношение {ratio_design}, главная причина — {main_factor}: сцепление {by_bond} × напряжение {by_stress} ×
        форма {1 / shape_en} × защитный слой, хомуты и давление {by_surroundings} × приваренные стержни {by_welded} ×
        минимальные длины {by_minimum}
    examples:
      - {given: {main_factor: bond, ratio_design: 1.125}, then: note}
      - {given: {main_factor: bond, ratio_design: 1}, then: pass}
      - {given: {}, then: skipped}
      - {given: {method: eurocode}, then: skipped}
