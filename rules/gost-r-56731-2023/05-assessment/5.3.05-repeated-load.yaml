rules:
  - derive: cycle-upper-load
    clause: "5.3.5.5"
    formula: "5.7"
    for: row
    when: series == "F3" and tested
    gives: N_cyc_max_required
    value: min(0.6 * reference.base_value, 0.8 * A_s * R_yn)
    unit: kN
    symbol: N_max
    publish: true
    title: {en: Required upper load of the cycle, ru: Требуемая максимальная нагрузка цикла}
    examples:
      - {given: {series: F3, tested: true, reference: {base_value: 20}, A_s: 58, R_yn: 640}, then: 12}
      - {given: {series: F3, tested: true, reference: {base_value: 60}, A_s: 58, R_yn: 640}, then: 29.696}
      - {given: {series: F3, tested: false}, then: skipped}
      - {given: {series: F1, tested: true}, then: skipped}

  - derive: cycle-lower-load
    clause: "5.3.5.5"
    formula: "5.8"
    for: row
    when: series == "F3" and tested
    gives: N_cyc_min_required
    value: max(0.25 * reference.base_value, N_cyc_max_required - A_s * (120 * MPa))
    unit: kN
    symbol: N_min
    publish: true
    title: {en: Required lower load of the cycle, ru: Требуемая минимальная нагрузка цикла}
    examples:
      - {given: {series: F3, tested: true, reference: {base_value: 10}, N_cyc_max_required: 6, A_s: 58}, then: 2.5}
      - {given: {series: F3, tested: true, reference: {base_value: 30}, N_cyc_max_required: 18, A_s: 58}, then: 11.04}
      - {given: {series: F3, tested: false}, then: skipped}
      - {given: {series: F1, tested: true}, then: skipped}

  - derive: cycle-upper-load-of-test
    clause: "5.3.5.5"
    for: pool
    when: series == "F3"
    gives: N_cyc_max_required
    value: row.N_cyc_max_required
    unit: kN
    symbol: N_max
    publish: true
    title: {en: Required upper load of the cycle, ru: Требуемая максимальная нагрузка цикла}
    examples:
      - {given: {series: F3, row: {N_cyc_max_required: 12}}, then: 12}
      - {given: {series: F1}, then: skipped}

  - derive: cycle-lower-load-of-test
    clause: "5.3.5.5"
    for: pool
    when: series == "F3"
    gives: N_cyc_min_required
    value: row.N_cyc_min_required
    unit: kN
    symbol: N_min
    publish: true
    title: {en: Required lower load of the cycle, ru: Требуемая минимальная нагрузка цикла}
    examples:
      - {given: {series: F3, row: {N_cyc_min_required: 5}}, then: 5}
      - {given: {series: F1}, then: skipped}

  - derive: cycle-load-applied
    clause: "5.3.5.6"
    for: pool
    when: series == "F3"
    gives: N_cyc_max_applied
    value: min(t.N_cyc_max for t in tests)
    unit: kN
    symbol: N_max,cyc
    title: {en: Upper load applied, ru: Приложенная максимальная нагрузка цикла}
    examples:
      - {given: {series: F3, tests: [{N_cyc_max: 12}, {N_cyc_max: 11}]}, then: 11}
      - {given: {series: F3, tests: [{N_cyc_max: 12}, {}]}, then: unknown}
      - {given: {series: F1}, then: skipped}

  - derive: cycle-load-tolerance
    clause: "6.5.2"
    for: pool
    when: series == "F3"
    gives: cycle_tolerance
    value: 2 * percent if reading.f3_tolerance == "two-percent" else 0 * percent
    unit: percent
    symbol: Δ
    title: {en: Tolerance on the loads of the cycle, ru: Допуск на нагрузки цикла}
    examples:
      - {given: {series: F3}, then: 2}
      - {given: {reading.f3_tolerance: none, series: F3}, then: 0}
      - {given: {series: F1}, then: skipped}

  - check: cycle-at-full-load
    clause: "5.3.5.6"
    for: pool
    when: series == "F3" and counts
    require: N_cyc_max_applied >= (1 - cycle_tolerance) * N_cyc_max_required
    gives: cycled_at_full_load
    otherwise: limited
    title: {en: Upper load of the cycle, ru: Максимальная нагрузка цикла}
    remedy:
      en: The pull-out resistance is lowered by αp. Repeat F3 at the full load to recover it.
      ru: Сопротивление вырыву снижено коэффициентом αp. Чтобы его восстановить, повторите F3 при полной нагрузке.
    examples:
      - given: {series: F3, counts: true, N_cyc_max_applied: 9.8, N_cyc_max_required: 10, cycle_tolerance: 2}
        then: pass
      - given: {series: F3, counts: true, N_cyc_max_applied: 9.79, N_cyc_max_required: 10, cycle_tolerance: 2}
        then: limited
      - {given: {series: F3, counts: false}, then: skipped}
      - {given: {series: F1, counts: true}, then: skipped}

  - derive: repeated-load-factor
    clause: "5.3.5.6"
    formula: "5.9"
    for: pool
    when: series == "F3"
    gives: alpha_p
    value: 1 if cycled_at_full_load else N_cyc_max_applied / (0.6 * reference.base_value)
    symbol: α_p
    publish: true
    title: {en: Factor for repeated load, ru: "Коэффициент, учитывающий многоцикловое нагружение"}
    examples:
      - {given: {series: F3, cycled_at_full_load: true}, then: 1}
      - {given: {series: F3, cycled_at_full_load: false, N_cyc_max_applied: 9, reference: {base_value: 20}}, then: 0.75}
      - {given: {series: F1}, then: skipped}

  - derive: cycle-lower-load-allowed
    clause: "5.3.5.5"
    formula: "5.8"
    for: test
    when: series == "F3" and pool.counts
    gives: N_cyc_min_allowed
    value: max(0.25 * pool.reference.base_value, N_cyc_max - A_s * (120 * MPa))
    unit: kN
    symbol: N_min
    title:
      en: Lower load of the cycle at the upper load applied
      ru: Минимальная нагрузка цикла при приложенной максимальной
    examples:
      - {given: {series: F3, N_cyc_max: 12, A_s: 58, pool: &basic {counts: true, reference: {base_value: 30}}}, then: 7.5}
      - {given: {series: F3, N_cyc_max: 20, A_s: 58, pool: *basic}, then: 13.04}
      - {given: {series: F3, pool: {counts: false}}, then: skipped}
      - {given: {series: F1}, then: skipped}

  - check: cycle-range
    clause: "5.3.5.5"
    formula: "5.8"
    part: conditions
    for: test
    when: series == "F3" and pool.counts
    require: N_cyc_min <= (1 + pool.cycle_tolerance) * N_cyc_min_allowed
    doubts: self
    title: {en: Lower load of the cycle, ru: Минимальная нагрузка цикла}
    remedy: {en: Repeat F3 over the full range of load., ru: Повторите серию F3 с полным размахом нагрузки.}
    examples:
      - {given: {series: F3, N_cyc_min: 5.1, N_cyc_min_allowed: 5, pool: &full {counts: true, cycle_tolerance: 2}}, then: pass}
      - {given: {series: F3, N_cyc_min: 5.11, N_cyc_min_allowed: 5, pool: *full}, then: fail}
      - {given: {series: F3, N_cyc_min_allowed: 5, pool: *full}, then: missing}
      - {given: {series: F3, pool: {counts: false}}, then: skipped}
      - {given: {series: F1}, then: skipped}

  - check: cycles-survived
    clause: "5.3.5.6"
    for: specimen
    when: series == "F3"
    require: stabilised
    gives: survived
    title: {en: Behaviour under repeated load, ru: Работа при многоцикловом нагружении}
    message:
      en: the anchor broke early or kept creeping
      ru: анкер разрушился преждевременно или деформации продолжали нарастать
    remedy:
      en: Repeat F3 at a lower load and mark this test as superseded.
      ru: Повторите серию F3 с пониженной нагрузкой, а это испытание отметьте как замененное.
    examples:
      - {given: {series: F3, stabilised: true}, then: pass}
      - {given: {series: F3, stabilised: false}, then: fail}
      - {given: {series: F3}, then: missing}
      - {given: {series: F1}, then: skipped}
