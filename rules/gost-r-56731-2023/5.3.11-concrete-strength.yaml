tables:
  class_strengths:
    clause: "5.3.12"
    title: {en: Strength equal to the class, ru: "Прочность, равная классу бетона"}
    keys: {concrete: text}
    columns: {R_n: MPa}
    rows: [[B15, 15], [B20, 20], [B25, 25], [B30, 30], [B35, 35], [B40, 40], [B45, 45], [B50, 50], [B55, 55], [B60, 60]]

rules:
  - derive: base-is-cracked
    clause: "5.3.11"
    for: pool
    when: series != "N1"
    gives: cracked
    value: crack > 0 * mm
    title: {en: Tested in a crack, ru: Испытание в основании с трещиной}

  - derive: mean-concrete-strength
    clause: "5.3.11"
    for: pool
    when: series != "N1"
    gives: R_mean
    value: mean(one.R_test for one in specimens)
    unit: MPa
    symbol: R_test
    title: {en: Mean cube strength, ru: Средняя кубиковая прочность бетона}

  - derive: nominal-concrete-strength
    clause: "5.3.11"
    for: pool
    when: series in TENSION
    gives: R_class
    value: class_strengths[concrete]
    unit: MPa
    symbol: R_25/60
    title: {en: Strength that loads are scaled to, ru: "Прочность бетона, к которой приводят усилия"}

  - derive: mean-unscaled-load
    clause: "5.3.11"
    for: pool
    when: series in PULL_OUT
    gives: mean_unscaled
    value: mean(one.N_test for one in specimens)
    unit: kN
    symbol: N_m,test
    title: {en: Mean load before scaling, ru: Среднее усилие вырыва без приведения}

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

  - derive: exponent-fixed
    clause: "5.3.11"
    for: size_base
    when: not by_class
    gives: m
    value: "0.5"
    title: {en: Exponent where only B25 is rated, ru: Показатель степени при испытаниях только в бетоне В25}

  - check: exponent-not-negative
    clause: "5.3.11"
    for: size_base
    when: by_class
    require: m >= 0
    otherwise: note
    title: {en: The anchor holds less in stronger concrete, ru: В более прочном бетоне анкер держит меньше}
    remedy:
      en: The exponent stands as found, so ψc is under 1. Check the tests in B60.
      ru: Показатель принят как есть, поэтому ψc меньше 1. Проверьте испытания в бетоне В60.

  - derive: exponent-of-test
    clause: "5.3.11"
    for: pool
    when: series in TENSION
    gives: exponent
    value: 0.5 if concrete == "B15" else either(size_base.m, 0.5)
    symbol: m
    title: {en: Exponent for this series, ru: Показатель степени для серии}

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

  - derive: scaled-load-in-b15
    clause: "5.1.3"
    formula: "5.16"
    for: specimen
    when: series in TENSION and concrete == "B15"
    gives: load
    value: N_test * min(pool.R_class / R_test, 1) ** pool.exponent
    title: {en: "Load scaled to B15, never upward", ru: "Усилие, приведенное к классу В15 только в сторону уменьшения"}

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
