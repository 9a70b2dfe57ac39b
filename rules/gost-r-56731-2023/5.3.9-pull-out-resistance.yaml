rules:
  - derive: results-that-bear
    clause: "5.3.9"
    for: row
    when: series in PULL_OUT
    gives: sources
    value: >-
      results if tested
      else [] if series == "F8" and not meets_rebar
      else line.line_results if reading.untested_sizes == "worst"
      else [p for r in line.tested_rows if r.d in nearest_diameters for p in r.results]
    title: {en: Results that bear on this size, ru: "Результаты, относящиеся к типоразмеру"}
    note:
      en: A line that skips a size lends it the results of the sizes that it does test.
      ru: Если типоразмер по строке не испытывают, на него переносят результаты испытанных типоразмеров.

  - derive: nearest-tested-diameters
    clause: "5.3.9"
    for: row
    when: series in PULL_OUT and not tested and reading.untested_sizes == "neighbours"
    gives: nearest_diameters
    value: "[max(r.d for r in line.tested_rows if r.d <= d), min(r.d for r in line.tested_rows if r.d >= d)]"
    title: {en: Nearest tested diameters, ru: Ближайшие испытанные диаметры}

  - derive: pull-outs-from-b25
    clause: "5.3.9"
    for: size
    gives: pull_outs_from_B25
    value: '[p for r in rows if r.series in PULL_OUT and r.concrete != "B15" for p in r.sources]'
    title: {en: Pull-out results in B25 and B60, ru: Результаты на вырыв в бетоне В25 и В60}

  - derive: pull-outs-in-b15
    clause: "5.1.3"
    for: size
    when: lowest_class == "B15"
    gives: pull_outs_in_B15
    value: '[p for r in rows if r.series in PULL_OUT and r.concrete == "B15" for p in r.sources]'
    title: {en: Pull-out results in B15, ru: Результаты на вырыв в бетоне В15}

  - derive: least-scatter-factor
    clause: "5.3.9"
    formula: "5.12"
    for: size
    gives: least_beta
    value: >-
      min(min(p.beta_cv for p in pull_outs_from_B25),
      min(p.beta_cv for r in rows if r.series in SCREW_SETTING for p in r.line_or_own_results)
      if anchor_type == "screw" and reading.scatter_scope == "all" else None)
    symbol: min β_cv
    title: {en: Least factor for scatter, ru: "Наименьший коэффициент, учитывающий изменчивость"}

  - derive: setting-results-that-bear
    clause: "5.3.18"
    for: row
    when: series in SCREW_SETTING
    gives: line_or_own_results
    value: results if tested else line.line_results
    title: {en: Setting results that bear on this size, ru: "Результаты установки, относящиеся к типоразмеру"}

  - derive: reduction
    clause: "5.3.9"
    formula: "5.12"
    for: size
    gives: reduction
    value: >-
      least_beta * (
      min(1, min(p.alpha_p for p in pull_outs_from_B25), min(p.slip_ratio for p in pull_outs_from_B25),
      min(p.setting_ratio for p in pull_outs_from_B25))
      if reading.formula_5_12 == "minimum" else
      min(1, min(p.alpha_p for p in pull_outs_from_B25)) * min(1, min(p.slip_ratio for p in pull_outs_from_B25))
      * min(1, min(p.setting_ratio for p in pull_outs_from_B25)))
    symbol: k_red
    publish: true
    title: {en: Reduction of the pull-out resistance, ru: Понижающий множитель к сопротивлению вырыву}

  - derive: reduction-in-b15
    clause: "5.1.3"
    formula: "5.12"
    for: size
    when: lowest_class == "B15"
    gives: reduction_B15
    value: >-
      min(p.beta_cv for p in pull_outs_in_B15) * (
      min(1, min(p.alpha_p for p in pull_outs_in_B15), min(p.slip_ratio for p in pull_outs_in_B15),
      min(p.setting_ratio for p in pull_outs_in_B15))
      if reading.formula_5_12 == "minimum" else
      min(1, min(p.alpha_p for p in pull_outs_in_B15)) * min(1, min(p.slip_ratio for p in pull_outs_in_B15))
      * min(1, min(p.setting_ratio for p in pull_outs_in_B15)))
    symbol: k_red,B15
    title: {en: Reduction from the tests in B15, ru: Понижающий множитель по испытаниям в бетоне В15}

  - derive: test-can-be-rated
    clause: "5.3.9"
    for: pool
    when: series in PULL_OUT
    gives: ratable
    value: all([sound, setting_tolerated, all(one.survived for one in specimens)])
    title: {en: The test allows a rating, ru: Серия допускает нормирование}

  - derive: size-can-be-rated
    clause: "5.3.9"
    for: size
    gives: pull_out_ratable
    value: all(p.ratable for p in pull_outs)
    title: {en: Every pull-out test allows a rating, ru: Все серии на вырыв допускают нормирование}

  - derive: low-strength-series
    clause: "5.3.11"
    for: size_base
    gives: low_series
    value: '"A3" if base == "cracked" else "A1"'
    title: {en: Basic series in weak concrete, ru: Базовая серия в бетоне низкой прочности}

  - derive: high-strength-series
    clause: "5.3.11"
    for: size_base
    gives: high_series
    value: '"A4" if base == "cracked" else "A2"'
    title: {en: Basic series in strong concrete, ru: Базовая серия в бетоне высокой прочности}

  - derive: basic-resistance
    clause: "5.3.9"
    for: size_base
    gives: N0_n_p
    value: >-
      min(basic_B25.base_value, basic_B60.base_value / (60 / 25) ** m)
      if by_class and reading.base_value == "both-classes" else basic_B25.base_value
    unit: kN
    symbol: N^0_n,p
    publish: true
    title: {en: Basic pull-out resistance, ru: Базовое значение силы сопротивления по контакту}

  - derive: pull-out-resistance
    clause: "5.3.9"
    formula: "5.12"
    for: size_base
    gives: N_n_p
    value: N0_n_p * reduction
    withheld: &not-ratable
      when: not pull_out_ratable
      because:
        en: a pull-out test that bears on this size fails
        ru: серия на вырыв, относящаяся к типоразмеру, не удовлетворяет требованиям
    unit: kN
    symbol: N_n,p
    passport: lower
    title: {en: Characteristic pull-out resistance, ru: Нормативное значение силы сопротивления сцепления с основанием}

  - derive: basic-resistance-in-b15
    clause: "5.1.3"
    for: size_class
    when: concrete == "B15"
    gives: N0_n_p
    value: basic_B15.base_value
    unit: kN
    symbol: N^0_n,p
    publish: true
    title: {en: Basic pull-out resistance in B15, ru: Базовое значение силы сопротивления по контакту в бетоне В15}

  - derive: pull-out-resistance-in-b15
    clause: "5.1.3"
    formula: "5.12"
    for: size_class
    when: concrete == "B15"
    gives: N_n_p
    value: N0_n_p * min(reduction, reduction_B15)
    withheld: *not-ratable
    unit: kN
    symbol: N_n,p
    passport: lower
    title:
      en: Characteristic pull-out resistance in B15
      ru: Нормативное значение силы сопротивления сцепления с основанием в бетоне В15
