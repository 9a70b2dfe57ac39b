tables:
  splitting_factors:
    clause: "5.5.3.3"
    number: "5.5"
    title: {en: Safety factor γinst for splitting, ru: Коэффициент надежности γinst при раскалывании}
    keys: {base: text, expansion_control: boolean}
    columns: {gamma_inst: number}
    rows:
      - [uncracked, false, 2.1]
      - [uncracked, true, 1.7]
      - [cracked, false, 1.5]
      - [cracked, true, 1.3]

rules:
  - derive: splitting-torque
    clause: "5.5.3.3"
    for: pool
    when: series == "F9"
    gives: T_splitting
    value: characteristic_torque * beta_cv if given(beta_cv) else characteristic_torque
    unit: Nm
    symbol: T_n,F9
    title: {en: Characteristic torque at the first crack, ru: Нормативное значение момента при образовании трещины}

  - derive: splitting-torque-for-uncracked
    clause: "5.5.3.3"
    formula: "5.28"
    for: pool
    when: series == "F9"
    gives: T_for_uncracked
    value: splitting_factors["uncracked", expansion_control] * needed(T_inst)
    unit: Nm
    symbol: γ_inst·T_inst
    title: {en: Torque required for use in uncracked concrete, ru: Требуемый момент для основания без трещин}

  - derive: splitting-torque-for-cracked
    clause: "5.5.3.3"
    formula: "5.28"
    for: pool
    when: series == "F9" and covers_cracked
    gives: T_for_cracked
    value: splitting_factors["cracked", expansion_control] * needed(T_inst)
    unit: Nm
    symbol: γ_inst·T_inst
    title: {en: Torque required for use in cracked concrete, ru: Требуемый момент для основания с трещинами}

  - check: edge-and-spacing
    clause: "5.5.3.3"
    formula: "5.28"
    for: pool
    when: series == "F9"
    require: T_splitting >= either(T_for_cracked, T_for_uncracked)
    gives: proves_a_base
    title: {en: Splitting at the tested edge distance and spacing, ru: Раскалывание при испытанных краевом и межосевом расстояниях}
    remedy:
      en: Repeat F9 at greater distances and mark this test as superseded, or lower the setting torque.
      ru: Повторите F9 при больших расстояниях, отметив это испытание как замененное (superseded), или снизьте момент затяжки.

  - check: edge-and-spacing-for-both-bases
    clause: "5.5.3.3"
    formula: "5.28"
    for: pool
    when: series == "F9" and covers_cracked and proves_a_base
    require: T_splitting >= T_for_uncracked
    otherwise: limited
    title: {en: The same distances in uncracked concrete, ru: Те же расстояния для основания без трещин}
    remedy:
      en: They hold for cracked concrete only. Repeat F9 at greater distances for uncracked concrete.
      ru: Они подтверждены только для основания с трещинами. Для основания без трещин повторите F9 при больших расстояниях.

  - derive: edge-distance-tested
    clause: "7.6.2"
    for: pool
    when: series in ["F9", "F10"]
    gives: c
    value: max(t.c for t in tests)
    unit: mm
    symbol: c
    title: {en: Edge distance tested, ru: Испытанное краевое расстояние}

  - derive: spacing-tested
    clause: "7.6.2"
    for: pool
    when: series in ["F9", "V2"]
    gives: s
    value: mean(one.s for one in specimens)
    unit: mm
    symbol: s
    title: {en: Spacing tested, ru: Испытанное межосевое расстояние}

  - derive: thickness-tested
    clause: "5.5.3.1"
    for: pool
    when: series in ["F9", "F10"]
    gives: h
    value: max(t.h for t in tests)
    unit: mm
    symbol: h
    title: {en: Slab thickness tested, ru: Испытанная толщина основания}

  - derive: edge-tests-that-prove
    clause: "5.5.3.3"
    formula: "5.28"
    for: size_base
    when: F9_row.tested
    gives: proving
    value: >-
      [p for p in F9_row.results
      if p.sound and p.T_splitting >= (p.T_for_cracked if base == "cracked" else p.T_for_uncracked)]
    title: {en: Tests of F9 that prove their distances, ru: "Испытания F9, подтвердившие расстояния"}

  - check: edge-distances-proven
    clause: "5.5.3.4"
    for: size_base
    when: len(F9_row.pools) > 0
    require: len(proving) > 0
    otherwise: missing
    title: {en: Proven edge distance and spacing, ru: Подтвержденные краевое и межосевое расстояния}
    message: {en: no test of F9 proves any for this base, ru: ни одно испытание F9 не подтверждает их для этого основания}
    remedy: {en: Repeat F9 at greater distances., ru: Повторите серию F9 при больших расстояниях.}

  - derive: least-edge-distance
    clause: "5.5.3.1"
    for: size_base
    when: F9_row.tested
    gives: c_min
    value: either(min(p.c for p in proving), pending(F9_row))
    unit: mm
    symbol: c_min
    passport: higher
    title: {en: Least edge distance, ru: Минимальное краевое расстояние}

  - derive: spacing-at-least-edge-distance
    clause: "7.6.2"
    for: size_base
    when: F9_row.tested
    gives: s_at_c_min
    value: either(min(p.s for p in proving if p.c == c_min), pending(F9_row))
    unit: mm
    symbol: s(c_min)
    passport: higher
    title: {en: Spacing that goes with the least edge distance, ru: Межосевое расстояние при минимальном краевом}

  - derive: least-spacing
    clause: "5.5.3.1"
    for: size_base
    when: F9_row.tested
    gives: s_min
    value: either(min(p.s for p in proving), pending(F9_row))
    unit: mm
    symbol: s_min
    passport: higher
    title: {en: Least spacing, ru: Минимальное межосевое расстояние}

  - derive: edge-distance-at-least-spacing
    clause: "7.6.2"
    for: size_base
    when: F9_row.tested
    gives: c_at_s_min
    value: either(min(p.c for p in proving if p.s == s_min), pending(F9_row))
    unit: mm
    symbol: c(s_min)
    passport: higher
    title: {en: Edge distance that goes with the least spacing, ru: Краевое расстояние при минимальном межосевом}

  - derive: thickness-behind-least-distances
    clause: "5.5.3.1"
    for: size_base
    when: F9_row.tested
    gives: h_F9
    value: >-
      either(max(min(p.h for p in proving if p.c == c_min and p.s == s_at_c_min),
      min(p.h for p in proving if p.s == s_min and p.c == c_at_s_min)), pending(F9_row))
    unit: mm
    symbol: h_F9
    title: {en: Thickness that the least distances rest on, ru: "Толщина основания, при которой подтверждены минимальные расстояния"}

  - derive: least-edge-distance-untested
    clause: "5.1.5"
    for: size_base
    when: not F9_row.tested
    gives: c_min
    value: 3 * h_ef
    title: {en: Least edge distance without F9, ru: Минимальное краевое расстояние без серии F9}

  - derive: least-spacing-untested
    clause: "5.1.5"
    for: size_base
    when: not F9_row.tested
    gives: s_min
    value: 6 * h_ef
    title: {en: Least spacing without F9, ru: Минимальное межосевое расстояние без серии F9}

  - derive: thickness-without-edge-tests
    clause: "5.1.5"
    for: size_base
    when: not F9_row.tested
    gives: h_F9
    value: 4 * h_ef
    title: {en: Thickness without F9, ru: Толщина основания без серии F9}

  - check: untested-distances-from-b25
    clause: "5.1.5"
    for: size
    when: not F9_row.tested
    require: lowest_class == "B25"
    otherwise: limited
    title: {en: Least distances taken without tests, ru: "Минимальные расстояния, принятые без испытаний"}
    message: {en: "they hold from B25 up, not in B15", ru: "они действительны для бетона от В25, но не для В15"}
    remedy:
      en: State a setting torque and run F9 in B15.
      ru: Укажите момент затяжки и проведите серию F9 в бетоне В15.
