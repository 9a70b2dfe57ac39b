tables:
  splitting_factors:
    clause: "5.5.3.3"
    number: "5.5"
    title: {en: Safety factor γinst for splitting, ru: Коэффициент надежности γinst при раскалывании}
    keys: {base: text, expansion_control: boolean}
    columns: {gamma_inst: number}
    labels:
      base: {en: Base, ru: Основание}
      expansion_control: {en: Expansion force is controlled, ru: Контроль распорного усилия}
      gamma_inst: γ_inst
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
    examples:
      - {given: {series: F9, characteristic_torque: 100, beta_cv: ~}, then: 100}
      - {given: {series: F9, characteristic_torque: 100, beta_cv: 0.9}, then: 90}
      - {given: {series: F4}, then: skipped}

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
    examples:
      - {given: {series: F9, expansion_control: false, T_inst: 40}, then: 84}
      - {given: {series: F9, expansion_control: true, T_inst: 40}, then: 68}
      - {given: {series: F9, expansion_control: true}, then: unknown}
      - {given: {series: F9, T_inst: 40}, then: unknown}
      - {given: {series: F4}, then: skipped}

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
    examples:
      - {given: {series: F9, covers_cracked: true, expansion_control: false, T_inst: 40}, then: 60}
      - {given: {series: F9, covers_cracked: true, expansion_control: true, T_inst: 40}, then: 52}
      - {given: {series: F9, covers_cracked: true, expansion_control: true}, then: unknown}
      - {given: {series: F9, covers_cracked: false}, then: skipped}
      - {given: {series: F4, covers_cracked: true}, then: skipped}

  - check: edge-and-spacing
    clause: "5.5.3.3"
    formula: "5.28"
    for: pool
    when: series == "F9"
    require: T_splitting >= either(T_for_cracked, T_for_uncracked)
    gives: proves_a_base
    title:
      en: Splitting at the tested edge distance and spacing
      ru: Раскалывание при испытанных краевом и межосевом расстояниях
    remedy:
      en: Repeat F9 at greater distances and mark this test as superseded, or lower the setting torque.
      ru: >-
        Повторите F9 при больших расстояниях, отметив это испытание как замененное,
        или снизьте момент затяжки.
    examples:
      - {given: {series: F9, T_splitting: 60, T_for_cracked: 60, T_for_uncracked: 84}, then: pass}
      - {given: {series: F9, T_splitting: 59.9, T_for_cracked: 60, T_for_uncracked: 84}, then: fail}
      - {given: {series: F9, T_splitting: 83.9, T_for_cracked: ~, T_for_uncracked: 84}, then: fail}
      - {given: {series: F4}, then: skipped}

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
      ru: >-
        Они подтверждены только для основания с трещинами. Для основания без трещин
        повторите F9 при больших расстояниях.
    examples:
      - given: {series: F9, covers_cracked: true, proves_a_base: true, T_splitting: 84, T_for_uncracked: 84}
        then: pass
      - given: {series: F9, covers_cracked: true, proves_a_base: true, T_splitting: 83.9, T_for_uncracked: 84}
        then: limited
      - {given: {series: F9, covers_cracked: true, proves_a_base: false}, then: skipped}
      - {given: {series: F9, covers_cracked: false, proves_a_base: true}, then: skipped}
      - {given: {series: F4, covers_cracked: true}, then: skipped}

  - derive: edge-distance-tested
    clause: "7.6.2"
    for: pool
    when: series in ["F9", "F10"]
    gives: c
    value: max(t.c for t in tests)
    unit: mm
    symbol: c
    title: {en: Edge distance tested, ru: Испытанное краевое расстояние}
    examples:
      - {given: {series: F9, tests: [{c: 60}, {c: 60}]}, then: 60}
      - {given: {series: F10, tests: [{c: 120}]}, then: 120}
      - {given: {series: V2}, then: skipped}

  - derive: spacing-tested
    clause: "7.6.2"
    for: pool
    when: series in ["F9", "V2"]
    gives: s
    value: mean(one.s for one in specimens)
    unit: mm
    symbol: s
    title: {en: Spacing tested, ru: Испытанное межосевое расстояние}
    examples:
      - {given: {series: F9, specimens: [{s: 50}, {s: 50}]}, then: 50}
      - {given: {series: V2, specimens: [{s: 180}, {s: 190}]}, then: 185}
      - {given: {series: F10}, then: skipped}

  - derive: thickness-tested
    clause: "5.5.3.1"
    for: pool
    when: series in ["F9", "F10"]
    gives: h
    value: max(t.h for t in tests)
    unit: mm
    symbol: h
    title: {en: Slab thickness tested, ru: Испытанная толщина основания}
    examples:
      - {given: {series: F9, tests: [{h: 120}, {h: 120}]}, then: 120}
      - {given: {series: F10, tests: [{h: 140}]}, then: 140}
      - {given: {series: V2}, then: skipped}

  - derive: edge-tests-that-prove
    clause: "5.5.3.3"
    formula: "5.28"
    for: size_base
    when: F9_row.tested
    gives: proving
    value: >-
      [result for result in F9_row.results
      if result.sound and result.T_splitting >= (result.T_for_cracked if base == "cracked" else result.T_for_uncracked)]
    title: {en: Tests of F9 that prove their distances, ru: "Испытания F9, подтвердившие расстояния"}
    examples:
      - given:
          base: cracked
          F9_row: &three-tests
            tested: true
            results:
              - {id: near, sound: true, T_splitting: 60, T_for_cracked: 60, T_for_uncracked: 84}
              - {id: far, sound: true, T_splitting: 84, T_for_cracked: 60, T_for_uncracked: 84}
              - {id: scattered, sound: false, T_splitting: 90, T_for_cracked: 60, T_for_uncracked: 84}
        then: [near, far]
      - {given: {base: uncracked, F9_row: *three-tests}, then: [far]}
      - {given: {F9_row: {tested: false}}, then: skipped}

  - check: edge-distances-proven
    clause: "5.5.3.4"
    for: size_base
    when: len(F9_row.pools) > 0
    require: len(proving) > 0
    otherwise: missing
    title: {en: Proven edge distance and spacing, ru: Подтвержденные краевое и межосевое расстояния}
    message:
      en: no test of F9 proves any for this base
      ru: ни одно испытание F9 не подтверждает их для этого основания
    remedy: {en: Repeat F9 at greater distances., ru: Повторите серию F9 при больших расстояниях.}
    examples:
      - {given: {F9_row: {pools: [{}]}, proving: [{}]}, then: pass}
      - {given: {F9_row: {pools: [{}]}, proving: []}, then: missing}
      - {given: {F9_row: {pools: []}}, then: skipped}
