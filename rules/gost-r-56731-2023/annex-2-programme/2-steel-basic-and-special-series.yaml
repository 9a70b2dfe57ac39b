# Table Б.2 up to F6, a rule for each line.
# `when` says whether the product has the line; `named`, whether the line takes this size.
part: programme

rules:
  - row: line-n1
    clause: "5.2.1"
    for: size
    when: anchor_type in MECHANICAL
    set: {series: N1, concrete: ~, crack: ~, drill: ~, count: '5 if reading.n1_count == "five" else 3', named: true}
    title: {en: Strength of the steel, ru: Прочность по стали анкера}
    examples:
      - {given: {anchor_type: screw}, then: {series: N1, concrete: ~, crack: ~, drill: ~, count: 5, named: true}}
      - given: {reading.n1_count: three, anchor_type: screw}
        then: {series: N1, concrete: ~, crack: ~, drill: ~, count: 3, named: true}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-n2
    clause: "5.2.5"
    for: size
    when: anchor_type in EXPANDING
    set: {series: N2, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
    title: {en: Over-torque, ru: Максимальный момент затяжки}
    examples:
      - given: {anchor_type: undercut}
        then: {series: N2, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
      - {given: {anchor_type: screw}, then: skipped}

  - row: line-a1
    clause: "5.3.2"
    for: size
    when: anchor_type in MECHANICAL
    set: {series: A1, concrete: basic_classes, crack: 0, drill: medium, count: 5, named: true}
    title: {en: "Pull-out, weak uncracked concrete", ru: "Вырыв, бетон низкой прочности без трещин"}
    examples:
      - given: {anchor_type: screw, basic_classes: [B25]}
        then: {series: A1, concrete: B25, crack: 0, drill: medium, count: 5, named: true}
      - given: {anchor_type: screw, basic_classes: [B25, B15]}
        then:
          - {series: A1, concrete: B25, crack: 0, drill: medium, count: 5, named: true}
          - {series: A1, concrete: B15, crack: 0, drill: medium, count: 5, named: true}
      - {given: {anchor_type: plastic}, then: skipped}

  - row: line-a2
    clause: "5.3.2"
    for: size
    when: anchor_type in MECHANICAL and by_class
    set: {series: A2, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
    title: {en: "Pull-out, strong uncracked concrete", ru: "Вырыв, бетон высокой прочности без трещин"}
    examples:
      - given: {anchor_type: screw, by_class: true}
        then: {series: A2, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
      - {given: {anchor_type: screw, by_class: false}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-a3
    clause: "5.3.2"
    for: size
    when: anchor_type in MECHANICAL and covers_cracked
    set: {series: A3, concrete: basic_classes, crack: 0.3, drill: medium, count: 5, named: true}
    title: {en: "Pull-out, weak cracked concrete", ru: "Вырыв, бетон низкой прочности с трещиной"}
    examples:
      - given: {anchor_type: screw, covers_cracked: true, basic_classes: [B25]}
        then: {series: A3, concrete: B25, crack: 0.3, drill: medium, count: 5, named: true}
      - {given: {anchor_type: screw, covers_cracked: false}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-a4
    clause: "5.3.2"
    for: size
    when: anchor_type in MECHANICAL and has_A4
    set: {series: A4, concrete: B60, crack: 0.3, drill: medium, count: 5, named: true}
    title: {en: "Pull-out, strong cracked concrete", ru: "Вырыв, бетон высокой прочности с трещиной"}
    examples:
      - given: {anchor_type: screw, has_A4: true}
        then: {series: A4, concrete: B60, crack: 0.3, drill: medium, count: 5, named: true}
      - {given: {anchor_type: screw, has_A4: false}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-f1-cracked
    clause: "5.3.3"
    for: size
    when: anchor_type in MECHANICAL and covers_cracked
    set: {series: F1, concrete: special_classes, crack: 0.5, drill: max, count: 5, named: true}
    title: {en: Large hole and open crack, ru: Большое отверстие и раскрытие трещины}
    examples:
      - given: {anchor_type: screw, covers_cracked: true, special_classes: [B25]}
        then: {series: F1, concrete: B25, crack: 0.5, drill: max, count: 5, named: true}
      - {given: {anchor_type: screw, covers_cracked: false}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-f1-uncracked
    clause: "5.3.3"
    for: size
    when: anchor_type in MECHANICAL and not covers_cracked
    set: {series: F1, concrete: special_classes, crack: 0, drill: max, count: 5, named: is_s_m_l}
    title: {en: Large hole, ru: Большое отверстие}
    examples:
      - given: {anchor_type: screw, covers_cracked: false, special_classes: [B25], is_s_m_l: false}
        then: {series: F1, concrete: B25, crack: 0, drill: max, count: 5, named: false}
      - {given: {anchor_type: screw, covers_cracked: true}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-f2-cracked
    clause: "5.3.4"
    for: size
    when: anchor_type in MECHANICAL and covers_cracked
    set: {series: F2, concrete: B60, crack: 0.5, drill: min, count: 5, named: true}
    title: {en: Small hole and open crack, ru: Малое отверстие и раскрытие трещины}
    examples:
      - given: {anchor_type: screw, covers_cracked: true}
        then: {series: F2, concrete: B60, crack: 0.5, drill: min, count: 5, named: true}
      - {given: {anchor_type: screw, covers_cracked: false}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-f2-uncracked
    clause: "5.3.4"
    for: size
    when: anchor_type in MECHANICAL and not covers_cracked
    set: {series: F2, concrete: B60, crack: 0, drill: min, count: 5, named: is_s_m_l}
    title: {en: Small hole, ru: Малое отверстие}
    examples:
      - given: {anchor_type: screw, covers_cracked: false, is_s_m_l: true}
        then: {series: F2, concrete: B60, crack: 0, drill: min, count: 5, named: true}
      - {given: {anchor_type: screw, covers_cracked: true}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-f3
    clause: "5.3.5"
    for: size
    when: anchor_type in EXPANDING
    set: {series: F3, concrete: special_classes, crack: 0, drill: medium, count: 3, named: d == d_middle}
    title: &repeated-load {en: Repeated load, ru: Многоцикловое растяжение}
    examples:
      - given: {anchor_type: undercut, special_classes: [B25], d: 12, d_middle: 12}
        then: {series: F3, concrete: B25, crack: 0, drill: medium, count: 3, named: true}
      - given: {anchor_type: undercut, special_classes: [B25], d: 16, d_middle: 12}
        then: {series: F3, concrete: B25, crack: 0, drill: medium, count: 3, named: false}
      - {given: {anchor_type: screw}, then: skipped}

  - row: line-f3-screw
    clause: "5.3.5"
    for: size
    when: anchor_type == "screw"
    set: {series: F3, concrete: special_classes, crack: 0, drill: medium, count: 5, named: true}
    title: *repeated-load
    examples:
      - given: {anchor_type: screw, special_classes: [B25]}
        then: {series: F3, concrete: B25, crack: 0, drill: medium, count: 5, named: true}
      - {given: {anchor_type: undercut}, then: skipped}

  - row: line-f3-b60
    clause: "5.3.5"
    for: size
    when: >-
      anchor_type in ["torque-controlled", "displacement-controlled"]
      and (scheme == 3 or (scheme == 1 and reading.f3_b60 != "text") or (scheme == 4 and reading.f3_b60 != "table"))
    set: {series: F3, concrete: B60, crack: 0, drill: medium, count: 3, named: d == d_middle}
    title: *repeated-load
    examples:
      - given: {anchor_type: torque-controlled, scheme: 1, d: 12, d_middle: 12}
        then: &f3-b60 {series: F3, concrete: B60, crack: 0, drill: medium, count: 3, named: true}
      - {given: {anchor_type: displacement-controlled, scheme: 3, d: 12, d_middle: 12}, then: *f3-b60}
      - {given: {anchor_type: torque-controlled, scheme: 4, d: 12, d_middle: 12}, then: *f3-b60}
      - {given: {anchor_type: torque-controlled, scheme: 2}, then: skipped}
      - {given: {reading.f3_b60: text, anchor_type: torque-controlled, scheme: 1}, then: skipped}
      - {given: {reading.f3_b60: table, anchor_type: torque-controlled, scheme: 4}, then: skipped}
      - {given: {anchor_type: undercut, scheme: 3}, then: skipped}

  - row: line-f4
    clause: "5.3.6"
    for: size
    when: anchor_type == "screw" and setting_tool != "impact" and given(T_inst)
    set: {series: F4, concrete: special_classes, crack: 0, drill: max, count: 10, named: shallowest}
    title: {en: Setting torque in weak concrete, ru: Момент в бетоне низкой прочности}
    examples:
      - given: {anchor_type: screw, setting_tool: wrench, T_inst: 40, special_classes: [B25], shallowest: true}
        then: {series: F4, concrete: B25, crack: 0, drill: max, count: 10, named: true}
      - {given: {anchor_type: screw, setting_tool: impact, T_inst: 40}, then: skipped}
      - {given: {anchor_type: screw, setting_tool: wrench}, then: skipped}
      - {given: {anchor_type: undercut, T_inst: 40}, then: skipped}

  - row: line-f5
    clause: "5.3.7"
    for: size
    when: anchor_type == "screw" and setting_tool != "impact" and (given(T_inst) or reading.no_torque == "f5")
    set: {series: F5, concrete: B60, crack: 0, drill: min, count: 10, named: deepest}
    title: {en: Setting torque in strong concrete, ru: Момент в бетоне высокой прочности}
    examples:
      - given: {anchor_type: screw, setting_tool: both, T_inst: 40, deepest: true}
        then: &f5 {series: F5, concrete: B60, crack: 0, drill: min, count: 10, named: true}
      - {given: {anchor_type: screw, setting_tool: impact, T_inst: 40}, then: skipped}
      - {given: {anchor_type: screw, setting_tool: wrench}, then: skipped}
      - {given: {reading.no_torque: f5, anchor_type: screw, setting_tool: wrench, deepest: true}, then: *f5}
      - {given: {anchor_type: undercut, T_inst: 40}, then: skipped}

  - derive: impact-test-applies
    clause: "5.3.8.1"
    for: size
    when: anchor_type == "screw"
    gives: has_F6
    value: setting_tool != "wrench" or (not given(T_inst) and reading.no_torque == "f6")
    title: {en: The programme includes F6, ru: В программу входит серия F6}
    examples:
      - {given: {anchor_type: screw, setting_tool: both, T_inst: 40}, then: true}
      - {given: {anchor_type: screw, setting_tool: wrench, T_inst: 40}, then: false}
      - {given: {anchor_type: screw, setting_tool: wrench}, then: true}
      - {given: {reading.no_torque: f5, anchor_type: screw, setting_tool: wrench}, then: false}
      - {given: {anchor_type: undercut}, then: skipped}

  - row: line-f6-weak
    clause: "5.3.8"
    for: size
    when: has_F6
    set: {series: F6, concrete: special_classes, crack: 0, drill: max, count: 15, named: shallowest}
    title: &impact {en: Setting by impact wrench, ru: Установка ударным гайковертом}
    examples:
      - given: {has_F6: true, special_classes: [B25], shallowest: true}
        then: {series: F6, concrete: B25, crack: 0, drill: max, count: 15, named: true}
      - {given: {has_F6: false}, then: skipped}

  - row: line-f6-strong
    clause: "5.3.8"
    for: size
    when: has_F6
    set: {series: F6, concrete: B60, crack: 0, drill: min, count: 15, named: deepest}
    title: *impact
    examples:
      - given: {has_F6: true, deepest: true}
        then: {series: F6, concrete: B60, crack: 0, drill: min, count: 15, named: true}
      - {given: {has_F6: false}, then: skipped}
