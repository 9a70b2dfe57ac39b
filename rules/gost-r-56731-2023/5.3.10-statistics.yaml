tables:
  fractile_factors:
    clause: "5.3.10"
    number: "5.2"
    title: {en: Factor K for a 5 % fractile at 90 % confidence, ru: "Коэффициент K при обеспеченности 0,95 и достоверности 90 %"}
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

  - derive: unscaled-load
    clause: "5.3.10"
    for: specimen
    when: series in ["N2", "V2"]
    gives: load
    value: N_clamp if series == "N2" else V_max
    title: {en: Load taken as measured, ru: Усилие без приведения}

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

  - check: characteristic-positive
    clause: "5.3.10"
    formula: "5.13"
    for: pool
    when: series in STATISTICAL and series != "N2"
    require: K * cv < 1
    gives: characteristic_positive
    title: {en: Characteristic value above zero, ru: Положительное нормативное значение}
    remedy: &more-specimens
      en: Test more specimens, and look for the cause of the scatter.
      ru: Увеличьте число испытаний в серии и выясните причину разброса.

  - derive: statistics-sound
    clause: "5.3.19"
    for: pool
    when: series in STATISTICAL
    gives: sound
    value: all([characteristic_positive, scatter_ratable])
    title: {en: The statistics allow a rating, ru: Статистика серии допускает оценку}

  - derive: scatter-threshold
    clause: "5.3.18"
    for: pool
    when: series in PULL_OUT or series in SCREW_SETTING or series in ["V1", "V2", "F9"] and reading.scatter_scope == "all"
    gives: cv_threshold
    value: 15 * percent if series in BASIC or series in SCREW_SETTING else 20 * percent
    unit: percent
    symbol: "[v]"
    title: {en: Scatter from which a value is lowered, ru: "Изменчивость, с которой значение снижают"}

  - derive: scatter-factor
    clause: "5.3.18"
    formula: "5.21, 5.22"
    for: pool
    when: given(cv_threshold)
    gives: beta_cv
    value: 1 if cv <= cv_threshold else 1 / (1 + 0.03 * (cv - cv_threshold) / percent)
    symbol: β_cv
    publish: true
    title: {en: Factor for scatter, ru: "Коэффициент, учитывающий изменчивость"}

  - check: scatter-without-reduction
    clause: "5.3.18"
    for: pool
    when: given(cv_threshold) and scatter_ratable
    require: cv <= cv_threshold
    otherwise: limited
    title: {en: Scatter of the results, ru: Изменчивость прочности}
    message:
      en: vtest = {cv} is over {cv_threshold}, so βcv = {beta_cv}
      ru: vtest = {cv} больше {cv_threshold}, поэтому βcv = {beta_cv}
    remedy:
      en: The rating is lowered by βcv. More specimens may bring the scatter down.
      ru: Нормативное значение снижено коэффициентом βcv. Дополнительные испытания могут уменьшить изменчивость.

  - check: scatter-ratable
    clause: "5.3.19"
    for: pool
    when: series in STATISTICAL
    require: cv <= 30 * percent
    gives: scatter_ratable
    title: {en: Greatest scatter that can be rated, ru: "Наибольшая изменчивость, допускающая оценку"}
    remedy: *more-specimens
