# The least distances: those that F9 proves, or those of 5.1.5 where it was not run.
rules:
  - derive: least-edge-distance
    clause: "5.5.3.1"
    for: size_base
    when: F9_row.tested
    gives: c_min
    value: either(min(result.c for result in proving), pending(F9_row))
    unit: mm
    symbol: c_min
    passport: higher
    title: {en: Least edge distance, ru: Минимальное краевое расстояние}
    examples:
      - {given: {F9_row: {tested: true}, proving: [{c: 50}, {c: 80}], out_of_scope: false}, then: 50}
      - {given: {F9_row: {tested: true}, proving: [], out_of_scope: false}, then: unknown}
      - {given: {F9_row: {tested: false}}, then: skipped}

  - derive: spacing-at-least-edge-distance
    clause: "7.6.2"
    for: size_base
    when: F9_row.tested
    gives: s_at_c_min
    value: either(min(result.s for result in proving if result.c == c_min), pending(F9_row))
    unit: mm
    symbol: s(c_min)
    passport: higher
    title: {en: Spacing that goes with the least edge distance, ru: Межосевое расстояние при минимальном краевом}
    examples:
      - given:
          F9_row: {tested: true}
          c_min: 50
          proving: [{c: 50, s: 120}, {c: 50, s: 100}, {c: 80, s: 60}]
          out_of_scope: false
        then: 100
      - {given: {F9_row: {tested: true}, proving: [], out_of_scope: false}, then: unknown}
      - {given: {F9_row: {tested: false}}, then: skipped}

  - derive: least-spacing
    clause: "5.5.3.1"
    for: size_base
    when: F9_row.tested
    gives: s_min
    value: either(min(result.s for result in proving), pending(F9_row))
    unit: mm
    symbol: s_min
    passport: higher
    title: {en: Least spacing, ru: Минимальное межосевое расстояние}
    examples:
      - {given: {F9_row: {tested: true}, proving: [{s: 100}, {s: 60}], out_of_scope: false}, then: 60}
      - {given: {F9_row: {tested: true}, proving: [], out_of_scope: false}, then: unknown}
      - {given: {F9_row: {tested: false}}, then: skipped}

  - derive: edge-distance-at-least-spacing
    clause: "7.6.2"
    for: size_base
    when: F9_row.tested
    gives: c_at_s_min
    value: either(min(result.c for result in proving if result.s == s_min), pending(F9_row))
    unit: mm
    symbol: c(s_min)
    passport: higher
    title: {en: Edge distance that goes with the least spacing, ru: Краевое расстояние при минимальном межосевом}
    examples:
      - given:
          F9_row: {tested: true}
          s_min: 60
          proving: [{c: 50, s: 100}, {c: 80, s: 60}, {c: 90, s: 60}]
          out_of_scope: false
        then: 80
      - {given: {F9_row: {tested: true}, proving: [], out_of_scope: false}, then: unknown}
      - {given: {F9_row: {tested: false}}, then: skipped}

  - derive: thickness-at-least-edge-distance
    clause: "5.5.3.1"
    for: size_base
    when: F9_row.tested
    gives: h_at_c_min
    value: min(result.h for result in proving if result.c == c_min and result.s == s_at_c_min)
    unit: mm
    symbol: h(c_min)
    title:
      en: Thickness that goes with the least edge distance
      ru: Толщина основания при минимальном краевом расстоянии
    examples:
      - given:
          F9_row: {tested: true}
          c_min: 50
          s_at_c_min: 100
          proving: &layouts
            - {c: 50, s: 100, h: 140}
            - {c: 50, s: 100, h: 160}
            - {c: 50, s: 120, h: 100}
            - {c: 80, s: 100, h: 110}
        then: 140
      - {given: {F9_row: {tested: false}}, then: skipped}

  - derive: thickness-at-least-spacing
    clause: "5.5.3.1"
    for: size_base
    when: F9_row.tested
    gives: h_at_s_min
    value: min(result.h for result in proving if result.s == s_min and result.c == c_at_s_min)
    unit: mm
    symbol: h(s_min)
    title: {en: Thickness that goes with the least spacing, ru: Толщина основания при минимальном межосевом расстоянии}
    examples:
      - {given: {F9_row: {tested: true}, s_min: 100, c_at_s_min: 50, proving: *layouts}, then: 140}
      - {given: {F9_row: {tested: false}}, then: skipped}

  - derive: thickness-behind-least-distances
    clause: "5.5.3.1"
    for: size_base
    when: F9_row.tested
    gives: h_F9
    value: either(max(h_at_c_min, h_at_s_min), pending(F9_row))
    unit: mm
    symbol: h_F9
    title:
      en: Thickness that the least distances rest on
      ru: Толщина основания, при которой подтверждены минимальные расстояния
    examples:
      - {given: {F9_row: {tested: true}, h_at_c_min: 140, h_at_s_min: 120}, then: 140}
      - {given: {F9_row: {tested: true}, h_at_c_min: 120, h_at_s_min: 150}, then: 150}
      - {given: {F9_row: {tested: true}, h_at_c_min: ~, h_at_s_min: ~}, then: unknown}
      - {given: {F9_row: {tested: false}}, then: skipped}

  - derive: least-edge-distance-untested
    clause: "5.1.5"
    for: size_base
    when: not F9_row.tested
    gives: c_min
    value: 3 * h_ef
    title: {en: Least edge distance without F9, ru: Минимальное краевое расстояние без серии F9}
    examples:
      - {given: {F9_row: {tested: false}, h_ef: 60, out_of_scope: false}, then: 180}
      - {given: {F9_row: {tested: true}}, then: skipped}

  - derive: least-spacing-untested
    clause: "5.1.5"
    for: size_base
    when: not F9_row.tested
    gives: s_min
    value: 6 * h_ef
    title: {en: Least spacing without F9, ru: Минимальное межосевое расстояние без серии F9}
    examples:
      - {given: {F9_row: {tested: false}, h_ef: 60, out_of_scope: false}, then: 360}
      - {given: {F9_row: {tested: true}}, then: skipped}

  - derive: thickness-without-edge-tests
    clause: "5.1.5"
    for: size_base
    when: not F9_row.tested
    gives: h_F9
    value: 4 * h_ef
    title: {en: Thickness without F9, ru: Толщина основания без серии F9}
    examples:
      - {given: {F9_row: {tested: false}, h_ef: 60}, then: 240}
      - {given: {F9_row: {tested: true}}, then: skipped}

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
    examples:
      - {given: {F9_row: {tested: false}, lowest_class: B25}, then: pass}
      - {given: {F9_row: {tested: false}, lowest_class: B15}, then: limited}
      - {given: {F9_row: {tested: true}}, then: skipped}
