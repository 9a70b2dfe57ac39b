rules:
  - derive: test-can-be-rated
    clause: "5.3.9"
    for: pool
    when: series in PULL_OUT
    gives: ratable
    value: all([sound, setting_tolerated, all(one.survived for one in specimens)])
    title: {en: The test allows a rating, ru: Серия допускает нормирование}
    examples:
      - {given: {series: A1, sound: true, setting_tolerated: ~, specimens: [{survived: ~}]}, then: true}
      - {given: {series: A1, sound: false, setting_tolerated: ~, specimens: [{survived: ~}]}, then: false}
      - {given: {series: F7, sound: true, setting_tolerated: false, specimens: [{survived: ~}]}, then: false}
      - given: {series: F3, sound: true, setting_tolerated: ~, specimens: [{survived: true}, {survived: false}]}
        then: false
      - {given: {series: F10}, then: skipped}

  - derive: size-can-be-rated
    clause: "5.3.9"
    for: size
    gives: pull_out_ratable
    value: all(result.ratable for result in pull_outs)
    title: {en: Every pull-out test allows a rating, ru: Все серии на вырыв допускают нормирование}
    examples:
      - {given: {pull_outs: [{ratable: true}, {ratable: true}]}, then: true}
      - {given: {pull_outs: [{ratable: true}, {ratable: false}, unknown]}, then: false}
      - {given: {pull_outs: [{ratable: true}, unknown]}, then: unknown}

  - derive: low-strength-series
    clause: "5.3.11"
    for: size_base
    gives: low_series
    value: '"A3" if base == "cracked" else "A1"'
    title: {en: Basic series in weak concrete, ru: Базовая серия в бетоне низкой прочности}
    examples:
      - {given: {base: uncracked}, then: A1}
      - {given: {base: cracked}, then: A3}

  - derive: high-strength-series
    clause: "5.3.11"
    for: size_base
    gives: high_series
    value: '"A4" if base == "cracked" else "A2"'
    title: {en: Basic series in strong concrete, ru: Базовая серия в бетоне высокой прочности}
    examples:
      - {given: {base: uncracked}, then: A2}
      - {given: {base: cracked}, then: A4}

  - derive: high-strength-series-in-programme
    clause: "5.3.2.3"
    for: size_base
    gives: has_high_series
    value: has_A4 if base == "cracked" else by_class
    title: {en: The programme has a basic series in B60, ru: В программу входит базовая серия в бетоне В60}
    examples:
      - {given: {base: cracked, has_A4: true, by_class: false}, then: true}
      - {given: {base: uncracked, has_A4: true, by_class: false}, then: false}

  - derive: basic-resistance
    clause: "5.3.9"
    for: size_base
    gives: N0_n_p
    value: >-
      min(basic_B25.base_value, basic_B60.base_value / psi_B60)
      if has_high_series and reading.base_value == "both-classes" else basic_B25.base_value
    unit: kN
    symbol: N^0_n,p
    publish: true
    title: {en: Basic pull-out resistance, ru: Базовое значение силы сопротивления по контакту}
    examples:
      - {given: {has_high_series: true, psi_B60: 1.5, basic_B25: {base_value: 20}, basic_B60: {base_value: 32}}, then: 20}
      - {given: {has_high_series: true, psi_B60: 1.5, basic_B25: {base_value: 20}, basic_B60: {base_value: 27}}, then: 18}
      - {given: {has_high_series: true, psi_B60: 1, basic_B25: {base_value: 20}, basic_B60: unknown}, then: unknown}
      - {given: {has_high_series: false, basic_B25: {base_value: 20}}, then: 20}
      - {given: {reading.base_value: b25-only, has_high_series: true, basic_B25: {base_value: 20}}, then: 20}

  - derive: pull-out-resistance
    clause: "5.3.9"
    formula: "5.12"
    for: size_base
    gives: N_n_p
    value: N0_n_p * reduction
    withheld:
      when: not pull_out_ratable
      because:
        en: a pull-out test that bears on this size fails
        ru: серия на вырыв, относящаяся к типоразмеру, не удовлетворяет требованиям
    unit: kN
    symbol: N_n,p
    passport: lower
    title: {en: Characteristic pull-out resistance, ru: Нормативное значение силы сопротивления сцепления с основанием}
    examples:
      - {given: {N0_n_p: 20, reduction: 0.9, pull_out_ratable: true, out_of_scope: false}, then: 18}
      - {given: {N0_n_p: 20, reduction: 0.9, pull_out_ratable: false}, then: withheld}
      - {given: {N0_n_p: 20, reduction: 0.9, out_of_scope: false}, then: unknown}
