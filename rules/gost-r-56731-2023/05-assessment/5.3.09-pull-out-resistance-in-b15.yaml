# Formula 5.12 again, for a product whose use is extended to B15 (5.1.3).
# Each factor is the least over the series in B15 and all the others; the factors are then combined once.
rules:
  - derive: pull-outs-in-b15
    clause: "5.1.3"
    for: size
    when: lowest_class == "B15"
    gives: pull_outs_in_B15
    value: '[result for row in rows if row.series in PULL_OUT and row.concrete == "B15" for result in row.sources]'
    title: {en: Pull-out results in B15, ru: Результаты на вырыв в бетоне В15}
    examples:
      - given:
          lowest_class: B15
          rows:
            - {series: A1, concrete: B15, sources: [{id: A1-B15}]}
            - {series: A1, concrete: B25, sources: [{id: A1}]}
            - {series: F10, concrete: B15}
        then: [A1-B15]
      - {given: {lowest_class: B25}, then: skipped}

  - derive: least-setting-scatter-factor-in-b15
    clause: "5.3.18"
    for: size
    when: lowest_class == "B15" and anchor_type == "screw" and reading.scatter_scope == "all"
    gives: setting_beta_B15
    value: min(result.beta_cv for row in rows if row.series in SCREW_SETTING for result in row.line_or_own_results)
    symbol: min β_cv,T,B15
    title:
      en: Least factor for scatter in F4 and F5, with B15
      ru: Наименьший коэффициент, учитывающий изменчивость в сериях F4 и F5, с учетом бетона В15
    examples:
      - given:
          reading.scatter_scope: all
          lowest_class: B15
          anchor_type: screw
          rows: [{series: F4, line_or_own_results: [{beta_cv: 0.9}, {beta_cv: 1}]}, {series: F9}]
        then: 0.9
      - {given: {reading.scatter_scope: all, lowest_class: B25, anchor_type: screw}, then: skipped}
      - {given: {reading.scatter_scope: all, lowest_class: B15, anchor_type: undercut}, then: skipped}
      - {given: {lowest_class: B15, anchor_type: screw}, then: skipped}

  - derive: least-scatter-factor-in-b15
    clause: "5.1.3"
    formula: "5.12"
    for: size
    when: lowest_class == "B15"
    gives: beta_B15
    value: min(least_beta, setting_beta_B15, min(result.beta_cv for result in pull_outs_in_B15))
    symbol: min β_cv,B15
    title: {en: Least factor for scatter in B15, ru: "Наименьший коэффициент, учитывающий изменчивость, в бетоне В15"}
    examples:
      - given: {lowest_class: B15, least_beta: 1, setting_beta_B15: ~, pull_outs_in_B15: &two [{beta_cv: 1}, {beta_cv: 0.9}]}
        then: 0.9
      - {given: {lowest_class: B15, least_beta: 0.8, setting_beta_B15: ~, pull_outs_in_B15: *two}, then: 0.8}
      - {given: {lowest_class: B15, least_beta: 1, setting_beta_B15: 0.7, pull_outs_in_B15: *two}, then: 0.7}
      - {given: {lowest_class: B25}, then: skipped}

  - derive: least-repeated-load-factor-in-b15
    clause: "5.1.3"
    formula: "5.12"
    for: size
    when: lowest_class == "B15"
    gives: alpha_p_B15
    value: min(least_alpha_p, min(result.alpha_p for result in pull_outs_in_B15))
    symbol: min α_p,B15
    title:
      en: Least factor for repeated load in B15
      ru: Наименьший коэффициент многоциклового нагружения в бетоне В15
    examples:
      - {given: {lowest_class: B15, least_alpha_p: 1, pull_outs_in_B15: [{alpha_p: 1}, {alpha_p: 0.9}]}, then: 0.9}
      - {given: {lowest_class: B15, least_alpha_p: 0.8, pull_outs_in_B15: [{alpha_p: ~}]}, then: 0.8}
      - {given: {lowest_class: B25}, then: skipped}

  - derive: least-slip-ratio-in-b15
    clause: "5.1.3"
    formula: "5.12"
    for: size
    when: lowest_class == "B15"
    gives: slip_ratio_B15
    value: min(least_slip_ratio, min(result.slip_ratio for result in pull_outs_in_B15))
    symbol: min α_1/[α_1] (B15)
    title: {en: Least ratio for slip in B15, ru: Наименьшее отношение по проскальзыванию в бетоне В15}
    examples:
      - {given: {lowest_class: B15, least_slip_ratio: 1, pull_outs_in_B15: [{slip_ratio: 1.1}, {slip_ratio: 0.9}]}, then: 0.9}
      - {given: {lowest_class: B15, least_slip_ratio: 0.8, pull_outs_in_B15: [{slip_ratio: ~}]}, then: 0.8}
      - {given: {lowest_class: B25}, then: skipped}

  - derive: least-setting-ratio-in-b15
    clause: "5.1.3"
    formula: "5.12"
    for: size
    when: lowest_class == "B15"
    gives: setting_ratio_B15
    value: min(least_setting_ratio, min(result.setting_ratio for result in pull_outs_in_B15))
    symbol: min α_F/[α_F] (B15)
    title:
      en: Least ratio for the conditions of setting in B15
      ru: Наименьшее отношение по условиям монтажа в бетоне В15
    examples:
      - {given: {lowest_class: B15, least_setting_ratio: 1, pull_outs_in_B15: [{setting_ratio: 1.1}, {setting_ratio: 0.9}]}, then: 0.9}
      - {given: {lowest_class: B15, least_setting_ratio: 0.8, pull_outs_in_B15: [{setting_ratio: ~}]}, then: 0.8}
      - {given: {lowest_class: B25}, then: skipped}

  - derive: reduction-in-b15
    clause: "5.1.3"
    formula: "5.12"
    for: size
    when: lowest_class == "B15"
    gives: reduction_B15
    value: >-
      beta_B15 * min(alpha_p_B15, slip_ratio_B15, setting_ratio_B15) if reading.formula_5_12 == "minimum"
      else beta_B15 * alpha_p_B15 * slip_ratio_B15 * setting_ratio_B15
    symbol: k_red,B15
    title: {en: Reduction of the pull-out resistance in B15, ru: Понижающий множитель к сопротивлению вырыву в бетоне В15}
    examples:
      - given: {lowest_class: B15, beta_B15: 0.9, alpha_p_B15: 0.8, slip_ratio_B15: 1, setting_ratio_B15: 1}
        then: 0.72
      - given: {lowest_class: B15, beta_B15: 1, alpha_p_B15: 1, slip_ratio_B15: 0.75, setting_ratio_B15: 0.95}
        then: 0.75
      - given: {lowest_class: B15, beta_B15: 1, alpha_p_B15: 1, slip_ratio_B15: 1, setting_ratio_B15: 0.95}
        then: 0.95
      - given:
          reading.formula_5_12: product
          lowest_class: B15
          beta_B15: 0.9
          alpha_p_B15: 0.8
          slip_ratio_B15: 0.75
          setting_ratio_B15: 0.95
        then: 0.513
      - {given: {lowest_class: B25}, then: skipped}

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
    examples:
      - {given: {concrete: B15, basic_B15: {base_value: 14}}, then: 14}
      - {given: {concrete: B30}, then: skipped}

  - derive: pull-out-resistance-in-b15
    clause: "5.1.3"
    formula: "5.12"
    for: size_class
    when: concrete == "B15"
    gives: N_n_p
    value: min(N0_n_p * reduction_B15, size_base.N_n_p)
    withheld:
      when: not pull_out_ratable
      because:
        en: a pull-out test that bears on this size fails
        ru: серия на вырыв, относящаяся к типоразмеру, не удовлетворяет требованиям
    unit: kN
    symbol: N_n,p
    passport: lower
    title:
      en: Characteristic pull-out resistance in B15
      ru: Нормативное значение силы сопротивления сцепления с основанием в бетоне В15
    note: {en: Weaker concrete is never rated above B25., ru: Значение для В25 не может быть превышено.}
    examples:
      - given:
          concrete: B15
          N0_n_p: 14
          size_base: {N_n_p: 12.6}
          reduction_B15: 1
          pull_out_ratable: true
          out_of_scope: false
        then: 12.6
      - given:
          concrete: B15
          N0_n_p: 14
          size_base: {N_n_p: 18}
          reduction_B15: 0.8
          pull_out_ratable: true
          out_of_scope: false
        then: 11.2
      - {given: {concrete: B15, pull_out_ratable: false}, then: withheld}
      - {given: {concrete: B30}, then: skipped}
