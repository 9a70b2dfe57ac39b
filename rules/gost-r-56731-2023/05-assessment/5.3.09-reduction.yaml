# The factors of formula 5.12. Each is the least over the results that bear on the size.
rules:
  - derive: rows-that-lend
    clause: "5.3.9"
    for: row
    when: (series in PULL_OUT or series in SCREW_SETTING) and not tested
    gives: lenders
    value: >-
      [row for row in line.tested_rows if row.d == d] if any(row.d == d for row in line.tested_rows)
      else line.tested_rows if reading.untested_sizes == "worst"
      else [row for row in line.tested_rows if row.d in nearest_diameters]
    title: {en: Rows that stand in for this one, ru: "Строки программы, заменяющие эту"}
    note:
      en: A size that a line skips takes the other depths of its diameter; if the line tests none, other diameters.
      ru: >-
        На типоразмер, который по строке не испытывают, переносят результаты других глубин
        его диаметра, а если их нет — других диаметров.
    examples:
      - given:
          series: F7
          tested: false
          d: 12
          line: &line
            tested_rows: [{id: M8, d: 8}, {id: M12x60, d: 12}, {id: M12x90, d: 12}, {id: M20, d: 20}]
        then: [M12x60, M12x90]
      - {given: {series: F4, tested: false, d: 10, line: *line}, then: [M8, M12x60, M12x90, M20]}
      - given:
          reading.untested_sizes: neighbours
          series: F1
          tested: false
          d: 10
          nearest_diameters: [8, 12]
          line: *line
        then: [M8, M12x60, M12x90]
      - {given: {series: F1, tested: true}, then: skipped}
      - {given: {series: F10, tested: false}, then: skipped}

  - derive: results-that-bear
    clause: "5.3.9"
    for: row
    when: series in PULL_OUT
    gives: sources
    value: >-
      results if tested
      else [] if series == "F8" and not meets_rebar
      else [result for row in lenders for result in row.results]
    title: {en: Results that bear on this size, ru: "Результаты, относящиеся к типоразмеру"}
    examples:
      - {given: {series: F1, tested: true, results: [{id: own}]}, then: [own]}
      - {given: {series: F1, tested: false, lenders: &two [{results: [{id: M8}]}, {results: [{id: M12}]}]}, then: [M8, M12]}
      - {given: {series: F8, tested: false, meets_rebar: true, lenders: *two}, then: [M8, M12]}
      - {given: {series: F8, tested: false, meets_rebar: false}, then: []}
      - {given: {series: F10}, then: skipped}

  - derive: nearest-tested-diameters
    clause: "5.3.9"
    for: row
    when: (series in PULL_OUT or series in SCREW_SETTING) and not tested and reading.untested_sizes == "neighbours"
    gives: nearest_diameters
    value: "[max(row.d for row in line.tested_rows if row.d <= d), min(row.d for row in line.tested_rows if row.d >= d)]"
    title: {en: Nearest tested diameters, ru: Ближайшие испытанные диаметры}
    examples:
      - given:
          reading.untested_sizes: neighbours
          series: F1
          tested: false
          d: 10
          line: &tested {tested_rows: [{d: 6}, {d: 8}, {d: 12}, {d: 20}]}
        then: [8, 12]
      - {given: {reading.untested_sizes: neighbours, series: F7, tested: false, d: 12, line: *tested}, then: [12, 12]}
      - {given: {reading.untested_sizes: neighbours, series: F1, tested: true}, then: skipped}
      - {given: {reading.untested_sizes: neighbours, series: F10, tested: false}, then: skipped}
      - {given: {series: F1, tested: false}, then: skipped}

  - derive: pull-outs-from-b25
    clause: "5.3.9"
    for: size
    gives: pull_outs_from_B25
    value: '[result for row in rows if row.series in PULL_OUT and row.concrete != "B15" for result in row.sources]'
    title: {en: Pull-out results in B25 and B60, ru: Результаты на вырыв в бетоне В25 и В60}
    examples:
      - given:
          rows:
            - {series: A1, concrete: B15, sources: [{id: A1-B15}]}
            - {series: A1, concrete: B25, sources: [{id: A1}]}
            - {series: F2, concrete: B60, sources: [{id: F2}]}
            - {series: F10, concrete: B15}
            - {series: V2, concrete: B25}
        then: [A1, F2]

  - derive: setting-results-that-bear
    clause: "5.3.18"
    for: row
    when: series in SCREW_SETTING
    gives: line_or_own_results
    value: results if tested else [result for row in lenders for result in row.results]
    title: {en: Setting results that bear on this size, ru: "Результаты установки, относящиеся к типоразмеру"}
    examples:
      - {given: {series: F4, tested: true, results: [{id: own}]}, then: [own]}
      - {given: {series: F5, tested: false, lenders: [{results: [{id: other}]}]}, then: [other]}
      - {given: {series: F6}, then: skipped}

  - derive: least-setting-scatter-factor
    clause: "5.3.18"
    for: size
    when: anchor_type == "screw" and reading.scatter_scope == "all"
    gives: least_setting_beta
    value: >-
      min(result.beta_cv for row in rows if row.series in SCREW_SETTING and row.concrete != "B15"
      for result in row.line_or_own_results)
    symbol: min β_cv,T
    title:
      en: Least factor for scatter in F4 and F5
      ru: Наименьший коэффициент, учитывающий изменчивость в сериях F4 и F5
    examples:
      - given:
          reading.scatter_scope: all
          anchor_type: screw
          rows:
            - {series: F4, concrete: B25, line_or_own_results: [{beta_cv: 0.9}, {beta_cv: 1}]}
            - {series: F4, concrete: B15, line_or_own_results: [{beta_cv: 0.8}]}
            - {series: F9}
        then: 0.9
      - {given: {reading.scatter_scope: all, anchor_type: undercut}, then: skipped}
      - {given: {anchor_type: screw}, then: skipped}

  - derive: least-scatter-factor
    clause: "5.3.9"
    formula: "5.12"
    for: size
    gives: least_beta
    value: min(min(result.beta_cv for result in pull_outs_from_B25), least_setting_beta)
    symbol: min β_cv
    title: {en: Least factor for scatter, ru: "Наименьший коэффициент, учитывающий изменчивость"}
    examples:
      - {given: {pull_outs_from_B25: [{beta_cv: 1}, {beta_cv: 0.9}], least_setting_beta: ~}, then: 0.9}
      - {given: {pull_outs_from_B25: [{beta_cv: 1}, {beta_cv: 0.9}], least_setting_beta: 0.8}, then: 0.8}
      - {given: {pull_outs_from_B25: [{beta_cv: 1}, unknown], least_setting_beta: ~}, then: unknown}

  - derive: least-repeated-load-factor
    clause: "5.3.9"
    formula: "5.12"
    for: size
    gives: least_alpha_p
    value: min(1, min(result.alpha_p for result in pull_outs_from_B25))
    symbol: min α_p
    title: {en: Least factor for repeated load, ru: Наименьший коэффициент многоциклового нагружения}
    examples:
      - {given: {pull_outs_from_B25: [{alpha_p: ~}, {alpha_p: 1}, {alpha_p: 0.9}]}, then: 0.9}
      - {given: {pull_outs_from_B25: [{alpha_p: 1.1}]}, then: 1}

  - derive: least-slip-ratio
    clause: "5.3.9"
    formula: "5.12"
    for: size
    gives: least_slip_ratio
    value: min(1, min(result.slip_ratio for result in pull_outs_from_B25))
    symbol: min α_1/[α_1]
    title: {en: Least ratio for slip, ru: Наименьшее отношение по проскальзыванию}
    examples:
      - {given: {pull_outs_from_B25: [{slip_ratio: 1.1}, {slip_ratio: 0.9}]}, then: 0.9}
      - {given: {pull_outs_from_B25: [{slip_ratio: ~}]}, then: 1}

  - derive: least-setting-ratio
    clause: "5.3.9"
    formula: "5.12"
    for: size
    gives: least_setting_ratio
    value: min(1, min(result.setting_ratio for result in pull_outs_from_B25))
    symbol: min α_F/[α_F]
    title: {en: Least ratio for the conditions of setting, ru: Наименьшее отношение по условиям монтажа}
    examples:
      - {given: {pull_outs_from_B25: [{setting_ratio: 1.1}, {setting_ratio: 0.9}]}, then: 0.9}
      - {given: {pull_outs_from_B25: [{setting_ratio: ~}, {setting_ratio: 1.1}]}, then: 1}
      - {given: {pull_outs_from_B25: [{setting_ratio: 0.9}, unknown]}, then: unknown}

  - derive: reduction
    clause: "5.3.9"
    formula: "5.12"
    for: size
    gives: reduction
    value: >-
      least_beta * min(least_alpha_p, least_slip_ratio, least_setting_ratio) if reading.formula_5_12 == "minimum"
      else least_beta * least_alpha_p * least_slip_ratio * least_setting_ratio
    symbol: k_red
    publish: true
    title: {en: Reduction of the pull-out resistance, ru: Понижающий множитель к сопротивлению вырыву}
    examples:
      - {given: {least_beta: 0.9, least_alpha_p: 0.8, least_slip_ratio: 1, least_setting_ratio: 0.95}, then: 0.72}
      - {given: {least_beta: 1, least_alpha_p: 1, least_slip_ratio: 0.75, least_setting_ratio: 0.95}, then: 0.75}
      - {given: {least_beta: 1, least_alpha_p: 1, least_slip_ratio: 1, least_setting_ratio: 0.95}, then: 0.95}
      - given:
          reading.formula_5_12: product
          least_beta: 0.9
          least_alpha_p: 0.8
          least_slip_ratio: 0.75
          least_setting_ratio: 0.95
        then: 0.513
