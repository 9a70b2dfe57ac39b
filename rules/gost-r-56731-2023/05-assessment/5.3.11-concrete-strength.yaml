tables:
  class_strengths:
    clause: "5.3.12"
    title: {en: Strength equal to the class, ru: "Прочность, равная классу бетона"}
    keys: {concrete: text}
    columns: {R_n: MPa}
    labels:
      concrete: {en: Concrete class, ru: Класс бетона}
      R_n: {en: Strength, ru: Прочность}
    rows: [[B15, 15], [B20, 20], [B25, 25], [B30, 30], [B35, 35], [B40, 40], [B45, 45], [B50, 50], [B55, 55], [B60, 60]]

rules:
  - derive: base-is-cracked
    clause: "5.3.11"
    for: pool
    when: series != "N1"
    gives: cracked
    value: crack > 0 * mm
    title: {en: Tested in a crack, ru: Испытание в основании с трещиной}
    examples:
      - {given: {series: A1, crack: 0}, then: false}
      - {given: {series: A3, crack: 0.3}, then: true}
      - {given: {series: N1}, then: skipped}

  - derive: mean-concrete-strength
    clause: "5.3.11"
    for: pool
    when: series != "N1"
    gives: R_mean
    value: mean(one.R_test for one in specimens)
    unit: MPa
    symbol: R_test
    title: {en: Mean cube strength, ru: Средняя кубиковая прочность бетона}
    examples:
      - {given: {series: A1, specimens: [{R_test: 26}, {R_test: 26}, {R_test: 29}]}, then: 27}
      - {given: {series: N1}, then: skipped}

  - derive: nominal-concrete-strength
    clause: "5.3.11"
    for: pool
    when: series in TENSION
    gives: R_class
    value: class_strengths[concrete]
    unit: MPa
    symbol: R_25/60
    title: {en: Strength that loads are scaled to, ru: "Прочность бетона, к которой приводят усилия"}
    examples:
      - {given: {series: A1, concrete: B15}, then: 15}
      - {given: {series: A1, concrete: B20}, then: 20}
      - {given: {series: A1, concrete: B25}, then: 25}
      - {given: {series: A2, concrete: B60}, then: 60}
      - {given: {series: V1}, then: skipped}

  - derive: mean-unscaled-load
    clause: "5.3.11"
    for: pool
    when: series in PULL_OUT
    gives: mean_unscaled
    value: mean(one.N_test for one in specimens)
    unit: kN
    symbol: N_m,test
    title: {en: Mean load before scaling, ru: Среднее усилие вырыва без приведения}
    examples:
      - {given: {series: A1, specimens: [{N_test: 18}, {N_test: 19}, {N_test: 23}]}, then: 20}
      - {given: {series: F10}, then: skipped}

  - derive: exponent-measured
    clause: "5.3.11"
    formula: "5.17, 5.18"
    for: size_base
    when: by_class
    gives: m
    value: min(ln(basic_B60.mean_unscaled / basic_B25.mean_unscaled) / ln(basic_B60.R_mean / basic_B25.R_mean), 0.5)
    label: {en: Exponent of concrete strength, ru: Показатель степени при прочности бетона}
    symbol: m
    publish: true
    title: {en: Exponent from the tests in B25 and B60, ru: Показатель степени по испытаниям в бетоне В25 и В60}
    examples:
      - given: {by_class: true, basic_B25: {mean_unscaled: 20, R_mean: 26}, basic_B60: {mean_unscaled: 26, R_mean: 65}}
        then: 0.28633
      - given: {by_class: true, basic_B25: {mean_unscaled: 20, R_mean: 26}, basic_B60: {mean_unscaled: 40, R_mean: 65}}
        then: 0.5
      - {given: {by_class: true, basic_B25: {mean_unscaled: 20, R_mean: 26}, basic_B60: unknown}, then: unknown}
      - {given: {by_class: false}, then: skipped}

  - derive: exponent-fixed
    clause: "5.3.11"
    for: size_base
    when: not by_class
    gives: m
    value: "0.5"
    title: {en: Exponent where only B25 is rated, ru: Показатель степени при оценке только для бетона В25}
    examples:
      - {given: {by_class: false}, then: 0.5}
      - {given: {by_class: true}, then: skipped}

  - check: exponent-not-negative
    clause: "5.3.11"
    for: size_base
    when: by_class
    require: m >= 0
    otherwise: note
    title: {en: The anchor holds less in stronger concrete, ru: Снижение прочности анкера в более прочном бетоне}
    remedy:
      en: The exponent stands as found, so ψc is under 1. Check the tests in B60.
      ru: Показатель принят как есть, поэтому ψc меньше 1. Проверьте испытания в бетоне В60.
    examples:
      - {given: {by_class: true, m: 0}, then: pass}
      - {given: {by_class: true, m: -0.001}, then: note}
      - {given: {by_class: false}, then: skipped}

  - derive: exponent-of-test
    clause: "5.3.11"
    for: pool
    when: series in TENSION
    gives: exponent
    value: 0.5 if concrete == "B15" else either(size_base.m, 0.5)
    symbol: m
    title: {en: Exponent for this series, ru: Показатель степени для серии}
    examples:
      - {given: {series: A1, concrete: B25, size_base: {m: 0.3}}, then: 0.3}
      - {given: {series: A1, concrete: B15, size_base: {m: 0.3}}, then: 0.5}
      # A surplus test, in a base that the scheme lacks.
      - {given: {series: A3, concrete: B25, size_base: ~}, then: 0.5}
      - {given: {series: V1}, then: skipped}

  - derive: scaled-load
    clause: "5.3.11"
    formula: "5.16"
    for: specimen
    when: series in TENSION and concrete != "B15"
    gives: load
    value: N_test * (pool.R_class / R_test) ** pool.exponent
    label: {en: Load that enters the statistics, ru: Приведенное разрушающее усилие}
    unit: kN
    symbol: N_i
    title: {en: Load scaled to the concrete class, ru: "Усилие, приведенное к классу бетона"}
    examples:
      - {given: {series: A1, concrete: B25, N_test: 20, R_test: 28, pool: {R_class: 25, exponent: 0.4}}, then: 19.114}
      - {given: {series: A1, concrete: B15}, then: skipped}
      - {given: {series: V1, concrete: B25}, then: skipped}

  - derive: scaled-load-in-b15
    clause: "5.1.3"
    formula: "5.16"
    for: specimen
    when: series in TENSION and concrete == "B15"
    gives: load
    value: N_test * min(pool.R_class / R_test, 1) ** pool.exponent
    title: {en: "Load scaled to B15, never upward", ru: "Усилие, приведенное к классу В15 только в сторону уменьшения"}
    examples:
      - {given: {series: A1, concrete: B15, N_test: 20, R_test: 18, pool: {R_class: 15, exponent: 0.5}}, then: 18.257}
      - {given: {series: A1, concrete: B15, N_test: 20, R_test: 12, pool: {R_class: 15, exponent: 0.5}}, then: 20}
      - {given: {series: A1, concrete: B25}, then: skipped}
      - {given: {series: V1, concrete: B15}, then: skipped}

  - derive: concrete-class-factor
    clause: "5.3.12"
    formula: "5.19"
    for: size_class
    when: concrete != "B15"
    gives: psi_c
    value: (class_strengths[concrete] / (25 * MPa)) ** m if by_class else 1
    symbol: ψ_c
    passport: lower
    title: {en: Factor for the concrete class, ru: "Коэффициент, учитывающий прочность бетона основания"}
    examples:
      - {given: {concrete: B30, by_class: true, m: 0.5, out_of_scope: false}, then: 1.0954}
      - {given: {concrete: B35, by_class: true, m: 0.5, out_of_scope: false}, then: 1.1832}
      - {given: {concrete: B40, by_class: true, m: 0.5, out_of_scope: false}, then: 1.2649}
      - {given: {concrete: B45, by_class: true, m: 0.5, out_of_scope: false}, then: 1.3416}
      - {given: {concrete: B50, by_class: true, m: 0.5, out_of_scope: false}, then: 1.4142}
      - {given: {concrete: B55, by_class: true, m: 0.5, out_of_scope: false}, then: 1.4832}
      - {given: {concrete: B60, by_class: true, m: 0.3, out_of_scope: false}, then: 1.3004}
      - {given: {concrete: B60, by_class: false, m: 0.5, out_of_scope: false}, then: 1}
      - {given: {concrete: B15}, then: skipped}

  - derive: class-factor-of-b60
    clause: "5.3.12"
    formula: "5.19"
    for: size_base
    gives: psi_B60
    value: (60 / 25) ** m if by_class else 1
    symbol: ψ_c,B60
    title: {en: Factor for the concrete class B60, ru: "Коэффициент, учитывающий прочность бетона В60"}
    examples:
      - {given: {by_class: true, m: 0.5}, then: 1.5492}
      - {given: {by_class: false, m: 0.5}, then: 1}
