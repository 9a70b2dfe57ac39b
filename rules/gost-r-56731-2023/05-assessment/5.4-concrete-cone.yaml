rules:
  - derive: prism-strength-assumed
    clause: "5.4.1"
    for: pool
    when: series in ["A1", "A2", "A3", "A4", "V2"] and not all(given(one.R_prism) for one in specimens)
    gives: R_prism_assumed
    value: R_mean * max(0.77 - 0.001 * R_mean / MPa, 0.72)
    assumption: true
    unit: MPa
    symbol: R_b
    title: {en: Prism strength estimated from the cube strength, ru: Призменная прочность оценена по кубиковой}
    note:
      en: It gives the prism strengths of СП 63.13330 table 6.7 for B25, B30, B40, B50 and B60 within 1 %.
      ru: >-
        Для В25, В30, В40, В50 и В60 отличается от призменной прочности по таблице
        6.7 СП 63.13330 не более чем на 1 %.
    examples:
      - {given: {series: A1, R_mean: 25, specimens: [{R_prism: 19}, {}]}, then: 18.625}
      - {given: {series: V2, R_mean: 60, specimens: [{}]}, then: 43.2}
      - {given: {series: A1, specimens: [{R_prism: 19}]}, then: skipped}
      - {given: {series: F1, specimens: [{}]}, then: skipped}

  - derive: prism-strength
    clause: "5.4.1"
    for: pool
    when: series in ["A1", "A2", "A3", "A4", "V2"]
    gives: R_prism_mean
    value: mean(either(one.R_prism, R_prism_assumed) for one in specimens)
    unit: MPa
    symbol: R
    title: {en: Prism strength of the concrete, ru: Призменная прочность бетона}
    examples:
      - {given: {series: A1, R_prism_assumed: 18, specimens: [{R_prism: 20}, {}]}, then: 19}
      - {given: {series: V2, R_prism_assumed: ~, specimens: [{R_prism: 20}]}, then: 20}
      - {given: {series: F1}, then: skipped}

  - derive: cone-resistance
    clause: "5.4.1"
    formula: "5.25"
    for: pool
    when: series in BASIC
    gives: N0_n_c
    value: (9.3 if cracked else 13.2) * sqrt(R_prism_mean / MPa) * (h_ef / mm) ** 1.5 * newton
    unit: kN
    symbol: N^0_n,c
    publish: true
    title: {en: Concrete cone resistance, ru: Усилие при выкалывании бетона основания}
    examples:
      - {given: {series: A1, cracked: false, R_prism_mean: 25, h_ef: 100}, then: 66}
      - {given: {series: A3, cracked: true, R_prism_mean: 20, h_ef: 60}, then: 19.33}
      - {given: {series: F1}, then: skipped}

  - derive: cone-reached
    clause: "5.4.2"
    formula: "5.26"
    for: pool
    when: series in BASIC
    gives: cone_reached
    value: mean_unscaled >= 0.95 * N0_n_c
    title: {en: Failure is taken to be by the concrete cone, ru: Разрушение принято от выкалывания бетона}
    examples:
      - {given: {series: A1, mean_unscaled: 19, N0_n_c: 20}, then: true}
      - {given: {series: A1, mean_unscaled: 18.99, N0_n_c: 20}, then: false}
      - {given: {series: F1}, then: skipped}

  - derive: cone-value
    clause: "5.4.2"
    for: pool
    when: series in BASIC and cone_reached
    gives: cone_value
    value: N0_n_c * sqrt(min(R_class / R_mean, 1) if concrete == "B15" else R_class / R_mean)
    unit: kN
    symbol: N_n,c
    title: {en: Cone resistance scaled to the concrete class, ru: "Усилие выкалывания, приведенное к классу бетона"}
    examples:
      - {given: {series: A1, cone_reached: true, concrete: B25, N0_n_c: 20, R_class: 25, R_mean: 28}, then: 18.898}
      - {given: {series: A1, cone_reached: true, concrete: B15, N0_n_c: 20, R_class: 15, R_mean: 18}, then: 18.257}
      - {given: {series: A1, cone_reached: true, concrete: B15, N0_n_c: 20, R_class: 15, R_mean: 12}, then: 20}
      - {given: {series: A1, cone_reached: false}, then: skipped}
      - {given: {series: F1}, then: skipped}

  - derive: base-value-by-cone
    clause: "5.4.2"
    for: pool
    when: series in BASIC and cone_reached
    gives: base_value
    value: cone_value if reading.cone == "printed" else min(cone_value, characteristic)
    title: {en: Basic value where the cone fails, ru: Базовое значение при выкалывании бетона}
    examples:
      - {given: {series: A1, cone_reached: true, cone_value: 19, characteristic: 15}, then: 19}
      - {given: {reading.cone: lower, series: A1, cone_reached: true, cone_value: 19, characteristic: 15}, then: 15}
      - {given: {reading.cone: lower, series: A1, cone_reached: true, cone_value: 19, characteristic: 21}, then: 19}
      - {given: {series: A1, cone_reached: false}, then: skipped}
      - {given: {series: F1}, then: skipped}

  - derive: base-value-by-fractile
    clause: "5.3.10"
    formula: "5.13"
    for: pool
    when: series in BASIC and not cone_reached
    gives: base_value
    value: characteristic
    label: {en: Basic value of the series, ru: Базовое значение силы сопротивления в серии}
    unit: kN
    symbol: N^0
    publish: true
    title: {en: Basic value from the tests' fractile, ru: Базовое значение по результатам серии}
    examples:
      - {given: {series: A1, cone_reached: false, characteristic: 15}, then: 15}
      - {given: {series: A1, cone_reached: true}, then: skipped}
      - {given: {series: F1}, then: skipped}

  - check: cone-not-above-fractile
    clause: "5.4.2"
    for: pool
    when: series in BASIC and cone_reached
    require: base_value <= characteristic
    otherwise: note
    title: {en: Cone value above the tests' own fractile, ru: Усилие выкалывания выше нормативного значения серии}
    message:
      en: "{base_value} is used, {base_value - characteristic} more than the characteristic {characteristic}"
      ru: принято {base_value}, на {base_value - characteristic} больше нормативного значения {characteristic}
    remedy:
      en: The standard prescribes this. The other reading of this clause takes the lower of the two.
      ru: Так предписывает стандарт. Меньшее из двух значений даст другое толкование этого пункта.
    examples:
      - {given: {series: A1, cone_reached: true, base_value: 19, characteristic: 19}, then: pass}
      - {given: {series: A1, cone_reached: true, base_value: 19, characteristic: 18.99}, then: note}
      - {given: {series: A1, cone_reached: false}, then: skipped}
      - {given: {series: F1}, then: skipped}
