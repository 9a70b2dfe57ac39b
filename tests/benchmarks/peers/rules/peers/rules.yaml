tables:
  fractile_factors:
    clause: "5.3.10"
    number: "5.2"
    title: {en: Factor K, ru: Коэффициент K}
    keys: {n: number}
    columns: {K: number}
    rows:
      - ["[3, 4)", 5.310]
      - ["[4, 5)", 3.957]
      - ["[5, 6)", 3.400]
      - ["[6, 7)", 3.091]
      - ["[7, 8)", 2.894]
      - ["[8, 9)", 2.755]
      - ["[9, 10)", 2.649]
      - ["[10, 15)", 2.568]
      - ["[15, 20)", 2.329]
      - ["[20, 25)", 2.208]
      - ["[25, 30)", 2.132]
      - ["[30, 40)", 2.080]
      - ["[40, 50)", 2.010]
      - ["[50, inf)", 1.965]

  setting_factors:
    clause: "5.5.1.9"
    number: "5.3"
    title: {en: Factor γ, ru: Коэффициент γ}
    keys: {alpha_F: number}
    columns: {gamma: number}
    rows:
      - ["[0.95, inf)", 1.0]
      - ["[0.8, 0.95)", 1.2]
      - ["[0.7, 0.8)", 1.4]

rules:
  - derive: scaling-factor
    clause: "5.3.11"
    formula: "5.16"
    for: test
    gives: factor
    value: (R_class / R_test) ** m
    title: {en: Scaling factor, ru: Коэффициент приведения}
    examples:
      - {given: {R_class: 25, R_test: 36, m: 0.5}, then: 0.83333}

  - derive: scaled-loads
    clause: "5.3.11"
    formula: "5.16"
    for: test
    gives: scaled
    value: "[load * factor for load in loads]"
    unit: kN
    title: {en: Scaled loads, ru: Приведённые нагрузки}
    examples:
      - {given: {loads: [10, 20], factor: 0.9}, then: [9, 18]}

  - derive: mean-load
    clause: "5.3.10"
    formula: "5.14"
    for: test
    gives: mean
    value: mean(scaled)
    unit: kN
    publish: true
    title: {en: Mean load, ru: Среднее значение нагрузки}
    examples:
      - {given: {scaled: [18, 19, 23]}, then: 20}

  - derive: scatter
    clause: "5.3.10"
    formula: "5.15"
    for: test
    gives: cv
    value: stdev(scaled) / mean
    unit: percent
    publish: true
    title: {en: Coefficient of variation, ru: Коэффициент вариации}
    examples:
      - {given: {scaled: [18, 20, 22], mean: 20}, then: 10}

  - derive: fractile-factor
    clause: "5.3.10"
    for: test
    gives: K
    value: fractile_factors[len(loads)]
    publish: true
    title: {en: Factor K, ru: Коэффициент K}
    examples:
      - {given: {loads: [20, 20, 20, 20, 20]}, then: 3.4}
      - {given: {loads: [20, 20]}, then: withheld}

  - derive: characteristic-load
    clause: "5.3.10"
    formula: "5.13"
    for: test
    gives: characteristic
    value: mean * (1 - K * cv)
    unit: kN
    publish: true
    title: {en: Characteristic load, ru: Нормативное значение нагрузки}
    examples:
      - {given: {mean: 20, K: 3.4, cv: 10}, then: 13.2}

  - derive: special-test-factor
    clause: "5.3.20"
    formula: "5.23"
    for: test
    when: given(reference)
    gives: alpha_F
    value: min(mean / reference.mean, characteristic / reference.characteristic)
    publish: true
    title: {en: Factor αF, ru: Коэффициент αF}
    examples:
      - {given: {mean: 18, characteristic: 12, reference: {mean: 20, characteristic: 16}}, then: 0.75}
      - {given: {mean: 18, characteristic: 16, reference: {mean: 20, characteristic: 16}}, then: 0.9}
      - {given: {mean: 18, characteristic: 16}, then: skipped}

  - derive: setting-factor
    clause: "5.5.1.9"
    for: test
    when: given(alpha_F)
    gives: gamma
    value: setting_factors[alpha_F]
    publish: true
    title: {en: Factor γ, ru: Коэффициент γ}
    examples:
      - {given: {alpha_F: 0.95}, then: 1.0}
      - {given: {alpha_F: 0.949}, then: 1.2}
      - {given: {alpha_F: 0.8}, then: 1.2}
      - {given: {alpha_F: 0.799}, then: 1.4}
      - {given: {alpha_F: 0.7}, then: 1.4}
      - {given: {alpha_F: 0.699}, then: withheld}
      - {given: {alpha_F: ~}, then: skipped}
