rules:
  - check: pry-out-spacing
    clause: "5.7.3"
    part: conditions
    for: test
    when: series == "V2"
    require: 0.95 * (3 * h_ef) <= s <= 1.05 * (3 * h_ef)
    doubts: self
    title: {en: Spacing in the group of V2, ru: Шаг анкеров в группе серии V2}
    note:
      en: No tolerance is stated; 5 % allows for drilling. Formula 5.39 takes the spacing as measured.
      ru: Допуск не установлен; 5 % приняты на точность сверления. В формулу (5.39) входит фактический шаг.
    remedy: {en: Repeat V2 at a spacing of 3 hef., ru: Повторите серию V2 при шаге 3hef.}
    examples:
      - {given: {series: V2, s: 171, h_ef: 60}, then: pass}
      - {given: {series: V2, s: 189, h_ef: 60}, then: pass}
      - {given: {series: V2, s: 189.1, h_ef: 60}, then: fail}
      - {given: {series: V2, s: 170.9, h_ef: 60}, then: fail}
      - {given: {series: F9}, then: skipped}

  - check: pry-out-edge-distance
    clause: "5.7.3"
    part: conditions
    for: test
    when: series == "V2"
    require: c >= 1.5 * h_ef
    doubts: self
    title: {en: Edge distance of the group of V2, ru: Расстояние от группы серии V2 до края}
    remedy: {en: Repeat V2 further from the edge., ru: Повторите серию V2 дальше от края.}
    examples:
      - {given: {series: V2, c: 90, h_ef: 60}, then: pass}
      - {given: {series: V2, c: 89.9, h_ef: 60}, then: fail}
      - {given: {series: V2, h_ef: 60}, then: missing}
      - {given: {series: F9}, then: skipped}

  - derive: group-cone-resistance
    clause: "5.7.5"
    formula: "5.39"
    for: pool
    when: series == "V2"
    gives: N_group
    value: 13.2 * (h_ef / mm) ** 1.5 * sqrt(R_prism_mean / MPa) * (s + 3 * h_ef) ** 2 / (9 * h_ef ** 2) * newton
    unit: kN
    symbol: N_R,n
    title: {en: Cone resistance of the group, ru: Прочность группы анкеров при выкалывании бетона}
    examples:
      - {given: {series: V2, h_ef: 100, s: 300, R_prism_mean: 25}, then: 264}
      - {given: {series: V1}, then: skipped}

  - derive: pry-out-tested
    clause: "5.7.6"
    for: size
    when: covers_shear
    gives: V2_results
    value: "[result for row in V2_rows for result in row.results]"
    title: {en: Results of V2, ru: Результаты серии V2}
    examples:
      - {given: {covers_shear: true, V2_rows: [{results: [{id: V2}]}, {results: []}]}, then: [V2]}
      - {given: {covers_shear: false}, then: skipped}

  - derive: pry-out-factor
    clause: "5.7.5"
    formula: "5.38"
    for: size
    when: covers_shear and len(V2_results) > 0
    gives: k
    value: min(result.shear_value / result.N_group for result in V2_results)
    symbol: k
    passport: lower
    title: {en: Pry-out factor, ru: Коэффициент учета глубины анкеровки}
    examples:
      - {given: {covers_shear: true, V2_results: [{shear_value: 220, N_group: 100}], out_of_scope: false}, then: 2.2}
      - given:
          covers_shear: true
          V2_results: [{shear_value: 220, N_group: 100}, {shear_value: 144, N_group: 80}]
          out_of_scope: false
        then: 1.8
      - {given: {covers_shear: true, V2_results: []}, then: skipped}
      - {given: {covers_shear: false}, then: skipped}

  - derive: pry-out-factor-untested
    clause: "5.7.6"
    for: size
    when: covers_shear and len(V2_results) == 0
    gives: k
    value: 2.0 if h_ef > 60 * mm or (h_ef == 60 * mm and reading.k_at_60 == "two") else 1.0
    title: {en: Pry-out factor without V2, ru: Коэффициент учета глубины анкеровки без серии V2}
    examples:
      - {given: {covers_shear: true, V2_results: [], h_ef: 59.9, out_of_scope: false}, then: 1.0}
      - {given: {covers_shear: true, V2_results: [], h_ef: 60, out_of_scope: false}, then: 2.0}
      - {given: {reading.k_at_60: one, covers_shear: true, V2_results: [], h_ef: 60, out_of_scope: false}, then: 1.0}
      - {given: {reading.k_at_60: one, covers_shear: true, V2_results: [], h_ef: 60.1, out_of_scope: false}, then: 2.0}
      - {given: {covers_shear: true, V2_results: [{}]}, then: skipped}
      - {given: {covers_shear: false}, then: skipped}
