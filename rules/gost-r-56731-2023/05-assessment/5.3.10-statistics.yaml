tables:
  fractile_factors:
    clause: "5.3.10"
    number: "5.2"
    title:
      en: Factor K for a 5 % fractile at 90 % confidence
      ru: Коэффициент K при обеспеченности 0,95 и достоверности 90 %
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

sets:
  FORCE: [N2, A1, A2, A3, A4, F1, F2, F3, F7, F8, F10, V1, V2]
  STATISTICAL: [N1, N2, A1, A2, A3, A4, F1, F2, F3, F4, F5, F7, F8, F9, F10, V1, V2]

rules:
  - derive: specimen-count
    clause: "5.3.10"
    for: pool
    gives: n
    value: len(specimens)
    symbol: n
    publish: true
    title: {en: Number of specimens, ru: Число испытаний}
    examples:
      - {given: {specimens: [{}, {}, {}]}, then: 3}

  - derive: fractile-factor
    clause: "5.3.10"
    for: pool
    when: series in STATISTICAL
    gives: K
    value: >-
      pending(self) if n < 3
      else interpolate(fractile_factors[n]) if reading.k_between == "interpolate"
      else fractile_factors[n]
    symbol: K
    publish: true
    title: {en: Fractile factor, ru: Коэффициент обеспеченности}
    examples:
      - {given: {series: A1, n: 2}, then: unknown}
      - {given: {series: A1, n: 3}, then: 5.310}
      - {given: {series: A1, n: 4}, then: 3.957}
      - {given: {series: A1, n: 5}, then: 3.400}
      - {given: {series: A1, n: 6}, then: 3.091}
      - {given: {series: A1, n: 7}, then: 2.894}
      - {given: {series: A1, n: 8}, then: 2.755}
      - {given: {series: A1, n: 9}, then: 2.649}
      - {given: {series: A1, n: 10}, then: 2.568}
      - {given: {series: A1, n: 14}, then: 2.568}
      - {given: {series: A1, n: 15}, then: 2.329}
      - {given: {series: A1, n: 19}, then: 2.329}
      - {given: {series: A1, n: 20}, then: 2.208}
      - {given: {series: A1, n: 24}, then: 2.208}
      - {given: {series: A1, n: 25}, then: 2.132}
      - {given: {series: A1, n: 29}, then: 2.132}
      - {given: {series: A1, n: 30}, then: 2.080}
      - {given: {series: A1, n: 39}, then: 2.080}
      - {given: {series: A1, n: 40}, then: 2.010}
      - {given: {series: A1, n: 49}, then: 2.010}
      - {given: {series: A1, n: 50}, then: 1.965}
      - {given: {series: A1, n: 200}, then: 1.965}
      - {given: {reading.k_between: interpolate, series: A1, n: 12}, then: 2.4724}
      - {given: {series: F6}, then: skipped}

  - derive: unscaled-load
    clause: "5.3.10"
    for: specimen
    when: series in ["N2", "V2"]
    gives: load
    value: N_clamp if series == "N2" else V_max
    title: {en: Load taken as measured, ru: Усилие без приведения}
    examples:
      - {given: {series: N2, N_clamp: 20}, then: 20}
      - {given: {series: V2, V_max: 150}, then: 150}
      - {given: {series: V1}, then: skipped}

  - derive: mean-load
    clause: "5.3.10"
    formula: "5.14, 5.31"
    for: pool
    when: series in FORCE
    gives: mean
    value: mean(one.load for one in specimens)
    unit: kN
    symbol: N_m
    publish: true
    title: {en: Mean load, ru: Среднее значение силы сопротивления}
    examples:
      - {given: {series: A1, specimens: [{load: 18}, {load: 19}, {load: 23}]}, then: 20}
      - {given: {series: F9}, then: skipped}

  - derive: mean-torque
    clause: "5.3.10"
    formula: "5.14"
    for: pool
    when: series in TORQUE
    gives: mean_torque
    value: mean(one.T_u for one in specimens)
    unit: Nm
    symbol: T_m
    publish: mean
    title: {en: Mean ultimate torque, ru: Среднее значение предельного момента}
    examples:
      - {given: {series: F9, specimens: [{T_u: 90}, {T_u: 95}, {T_u: 115}]}, then: 100}
      - {given: {series: A1}, then: skipped}

  - derive: scatter
    clause: "5.3.10"
    formula: "5.15, 5.34"
    for: pool
    when: series in STATISTICAL
    gives: cv
    value: >-
      pending(self) if n < 2
      else stdev(one.load for one in specimens) / mean if series in FORCE
      else stdev(one.T_u for one in specimens) / mean_torque if series in TORQUE
      else stdev(one.sigma_b for one in specimens) / mean_strength
    unit: percent
    symbol: v_test
    publish: true
    title: {en: Coefficient of variation, ru: Коэффициент изменчивости}
    examples:
      - {given: {series: A1, n: 3, mean: 20, specimens: [{load: 18}, {load: 20}, {load: 22}]}, then: 10}
      - {given: {series: F4, n: 2, mean_torque: 100, specimens: [{T_u: 90}, {T_u: 110}]}, then: 14.142}
      - given: {series: N1, n: 3, mean_strength: 850, specimens: [{sigma_b: 833}, {sigma_b: 850}, {sigma_b: 867}]}
        then: 2
      - {given: {series: A1, n: 1, mean: 20, specimens: [{load: 20}]}, then: unknown}
      - {given: {series: G}, then: skipped}

  - derive: characteristic-load
    clause: "5.3.10"
    formula: "5.13, 5.24, 5.30"
    for: pool
    when: series in FORCE and series != "N2"
    gives: characteristic
    value: mean * (1 - K * cv)
    unit: kN
    symbol: N_n
    publish: true
    title: {en: Characteristic load, ru: Нормативное значение силы сопротивления в серии}
    examples:
      - {given: {series: A1, mean: 20, K: 3.4, cv: 10}, then: 13.2}
      - {given: {series: N2}, then: skipped}
      - {given: {series: F9}, then: skipped}

  - derive: characteristic-torque
    clause: "5.3.10"
    formula: "5.13"
    for: pool
    when: series in TORQUE
    gives: characteristic_torque
    value: mean_torque * (1 - K * cv)
    unit: Nm
    symbol: T_n
    publish: characteristic
    title: {en: Characteristic ultimate torque, ru: Нормативное значение предельного момента}
    examples:
      - {given: {series: F4, mean_torque: 100, K: 2.568, cv: 10}, then: 74.32}
      - {given: {series: A1}, then: skipped}

  - derive: characteristic-strength
    clause: "5.3.10"
    formula: "5.13"
    for: pool
    when: series == "N1"
    gives: characteristic_strength
    value: mean_strength * (1 - K * cv)
    unit: MPa
    symbol: σ_в,n
    publish: characteristic
    title: {en: Characteristic tensile strength of the specimens, ru: Нормативное временное сопротивление образцов}
    examples:
      - {given: {series: N1, mean_strength: 850, K: 3.4, cv: 2}, then: 792.2}
      - {given: {series: A1}, then: skipped}

  - check: characteristic-positive
    clause: "5.3.10"
    formula: "5.13"
    for: pool
    when: series in STATISTICAL and series != "N2"
    require: K * cv < 1
    gives: characteristic_positive
    title: {en: Characteristic value above zero, ru: Положительное нормативное значение}
    remedy:
      en: Test more specimens, and look for the cause of the scatter.
      ru: Увеличьте число испытаний в серии и выясните причину разброса.
    examples:
      - {given: {series: A1, K: 4, cv: 24.99}, then: pass}
      - {given: {series: A1, K: 4, cv: 25}, then: fail}
      - {given: {series: N2}, then: skipped}
      - {given: {series: F6}, then: skipped}
