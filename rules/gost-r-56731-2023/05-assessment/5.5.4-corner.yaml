rules:
  - check: corner-pull-out
    clause: "5.5.4.2"
    formula: "5.29"
    for: pool
    when: series == "F10" and counts
    require: mean >= 0.95 * reference.mean if concrete != "B15" else mean_at_15 >= 0.95 * reference.mean_at_15
    gives: holds_in_corner
    title: {en: Resistance in a corner, ru: Прочность анкера в углу основания}
    remedy:
      en: Repeat F10 at a greater edge distance and mark this test as superseded.
      ru: Повторите F10 при большем краевом расстоянии, а это испытание отметьте как замененное.
    examples:
      - {given: {series: F10, concrete: B25, counts: true, mean: 19, reference: {mean: 20}}, then: pass}
      - {given: {series: F10, concrete: B25, counts: true, mean: 18.99, reference: {mean: 20}}, then: fail}
      - {given: {series: F10, concrete: B25, counts: true, mean: 19, reference: unknown}, then: missing}
      - {given: {series: F10, concrete: B15, counts: true, mean_at_15: 19, reference: {mean_at_15: 20}}, then: pass}
      - {given: {series: F10, concrete: B15, counts: true, mean_at_15: 18.99, reference: {mean_at_15: 20}}, then: fail}
      - {given: {series: F10, counts: false}, then: skipped}
      - {given: {series: F1, counts: true}, then: skipped}

  - derive: corner-tests-that-prove
    clause: "5.5.4.2"
    for: size
    when: F10_row.tested
    gives: corners_proven
    value: "[result for result in F10_row.results if result.holds_in_corner and result.sound]"
    title: {en: Tests of F10 that prove their distance, ru: "Испытания F10, подтвердившие расстояние"}
    examples:
      - given:
          F10_row:
            tested: true
            results:
              - {id: near, holds_in_corner: false, sound: true}
              - {id: far, holds_in_corner: true, sound: true}
              - {id: scattered, holds_in_corner: true, sound: false}
        then: [far]
      - {given: {F10_row: {tested: false}}, then: skipped}

  - derive: critical-edge-distance
    clause: "5.5.4.1"
    for: size
    when: F10_row.tested
    gives: c_cr_sp
    value: min(result.c for result in corners_proven)
    withheld: &no-corner-proven
      when: len(corners_proven) == 0
      clause: "5.5.4.2"
      because: {en: no test of F10 passes, ru: ни одно испытание F10 не удовлетворяет требованиям}
    unit: mm
    symbol: c_cr,sp
    passport: higher
    title: {en: Critical edge distance for splitting, ru: Критическое краевое расстояние при раскалывании}
    examples:
      - {given: {F10_row: {tested: true}, corners_proven: [{c: 150}, {c: 120}], out_of_scope: false}, then: 120}
      - {given: {F10_row: {tested: true}, corners_proven: []}, then: withheld}
      - {given: {F10_row: {tested: false}}, then: skipped}

  - derive: critical-edge-distance-untested
    clause: "5.1.5"
    for: size
    when: not F10_row.tested
    gives: c_cr_sp
    value: either(own_c_cr_sp, 3 * h_ef) if reading.conventions == "case" else 3 * h_ef
    title: {en: Critical edge distance without F10, ru: Критическое краевое расстояние без серии F10}
    examples:
      - {given: {F10_row: {tested: false}, h_ef: 60, own_c_cr_sp: 200, out_of_scope: false}, then: 180}
      - given: {reading.conventions: case, F10_row: {tested: false}, h_ef: 60, own_c_cr_sp: 200, out_of_scope: false}
        then: 200
      - {given: {reading.conventions: case, F10_row: {tested: false}, h_ef: 60, out_of_scope: false}, then: 180}
      - {given: {F10_row: {tested: true}}, then: skipped}

  - derive: critical-spacing
    clause: "5.5.4.1"
    for: size
    gives: s_cr_sp
    value: either(own_s_cr_sp, 2 * c_cr_sp) if reading.conventions == "case" and known(c_cr_sp) else 2 * c_cr_sp
    unit: mm
    symbol: s_cr,sp
    passport: higher
    title: {en: Critical spacing for splitting, ru: Критическое межосевое расстояние при раскалывании}
    examples:
      - {given: {c_cr_sp: 120, own_s_cr_sp: 300, out_of_scope: false}, then: 240}
      - {given: {reading.conventions: case, c_cr_sp: 120, own_s_cr_sp: 300, out_of_scope: false}, then: 300}
      - {given: {reading.conventions: case, c_cr_sp: 120, out_of_scope: false}, then: 240}
      - {given: {reading.conventions: case, c_cr_sp: withheld, own_s_cr_sp: 300}, then: withheld}

  - derive: thickness-behind-critical-distance
    clause: "5.5.4.1"
    for: size
    when: F10_row.tested
    gives: h_F10
    value: min(result.h for result in corners_proven if result.c == c_cr_sp)
    withheld: *no-corner-proven
    unit: mm
    symbol: h_F10
    title:
      en: Thickness that the critical distance rests on
      ru: Толщина основания, при которой подтверждено критическое расстояние
    examples:
      - given:
          F10_row: {tested: true}
          c_cr_sp: 120
          corners_proven: [{c: 120, h: 160}, {c: 120, h: 140}, {c: 150, h: 120}]
        then: 140
      - {given: {F10_row: {tested: true}, corners_proven: []}, then: withheld}
      - {given: {F10_row: {tested: false}}, then: skipped}

  - derive: thickness-without-corner-tests
    clause: "5.1.5"
    for: size
    when: not F10_row.tested
    gives: h_F10
    value: 4 * h_ef
    title: {en: Thickness without F10, ru: Толщина основания без серии F10}
    examples:
      - {given: {F10_row: {tested: false}, h_ef: 60}, then: 240}
      - {given: {F10_row: {tested: true}}, then: skipped}

  - derive: least-thickness
    clause: "5.5.4.1"
    for: size
    gives: h_min
    value: max(h_F10, max(one.h_F9 for one in bases))
    unit: mm
    symbol: h_min
    passport: higher
    title: {en: Least thickness of the base, ru: Минимальная толщина основания}
    examples:
      - {given: {h_F10: 140, bases: [{h_F9: 120}, {h_F9: 160}], out_of_scope: false}, then: 160}
      - {given: {h_F10: 240, bases: [{h_F9: 120}], out_of_scope: false}, then: 240}
      - {given: {h_F10: withheld, bases: [{h_F9: 120}]}, then: withheld}
