# Table Б.2, a rule for each line. `when` says whether the product has the line; `named`, whether it takes this size.
part: programme

rules:
  - row: line-n1
    clause: "5.2.1"
    for: size
    when: anchor_type in MECHANICAL
    set: {series: N1, concrete: ~, crack: ~, drill: ~, count: '5 if reading.n1_count == "five" else 3', named: true}
    title: {en: Strength of the steel, ru: Прочность по стали анкера}

  - row: line-n2
    clause: "5.2.5"
    for: size
    when: anchor_type in EXPANDING
    set: {series: N2, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
    title: {en: Over-torque, ru: Максимальный момент затяжки}

  - row: line-a1
    clause: "5.3.2"
    for: size
    when: anchor_type in MECHANICAL
    set: {series: A1, concrete: basic_classes, crack: 0, drill: medium, count: 5, named: true}
    title: {en: "Pull-out, weak uncracked concrete", ru: "Вырыв, бетон низкой прочности без трещин"}

  - row: line-a2
    clause: "5.3.2"
    for: size
    when: anchor_type in MECHANICAL and by_class
    set: {series: A2, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
    title: {en: "Pull-out, strong uncracked concrete", ru: "Вырыв, бетон высокой прочности без трещин"}

  - row: line-a3
    clause: "5.3.2"
    for: size
    when: anchor_type in MECHANICAL and covers_cracked
    set: {series: A3, concrete: basic_classes, crack: 0.3, drill: medium, count: 5, named: true}
    title: {en: "Pull-out, weak cracked concrete", ru: "Вырыв, бетон низкой прочности с трещиной"}

  - row: line-a4
    clause: "5.3.2"
    for: size
    when: anchor_type in MECHANICAL and has_A4
    set: {series: A4, concrete: B60, crack: 0.3, drill: medium, count: 5, named: true}
    title: {en: "Pull-out, strong cracked concrete", ru: "Вырыв, бетон высокой прочности с трещиной"}

  - row: line-f1-cracked
    clause: "5.3.3"
    for: size
    when: anchor_type in MECHANICAL and covers_cracked
    set: {series: F1, concrete: special_classes, crack: 0.5, drill: max, count: 5, named: true}
    title: {en: Large hole and open crack, ru: Большое отверстие и раскрытие трещины}

  - row: line-f1-uncracked
    clause: "5.3.3"
    for: size
    when: anchor_type in MECHANICAL and not covers_cracked
    set: {series: F1, concrete: special_classes, crack: 0, drill: max, count: 5, named: is_s_m_l}
    title: {en: Large hole, ru: Большое отверстие}

  - row: line-f2-cracked
    clause: "5.3.4"
    for: size
    when: anchor_type in MECHANICAL and covers_cracked
    set: {series: F2, concrete: B60, crack: 0.5, drill: min, count: 5, named: true}
    title: {en: Small hole and open crack, ru: Малое отверстие и раскрытие трещины}

  - row: line-f2-uncracked
    clause: "5.3.4"
    for: size
    when: anchor_type in MECHANICAL and not covers_cracked
    set: {series: F2, concrete: B60, crack: 0, drill: min, count: 5, named: is_s_m_l}
    title: {en: Small hole, ru: Малое отверстие}

  - row: line-f3
    clause: "5.3.5"
    for: size
    when: anchor_type in EXPANDING
    set: {series: F3, concrete: special_classes, crack: 0, drill: medium, count: 3, named: d == d_middle}
    title: &repeated-load {en: Repeated load, ru: Многоцикловое растяжение}

  - row: line-f3-screw
    clause: "5.3.5"
    for: size
    when: anchor_type == "screw"
    set: {series: F3, concrete: special_classes, crack: 0, drill: medium, count: 5, named: true}
    title: *repeated-load

  - row: line-f3-b60
    clause: "5.3.5"
    for: size
    when: >-
      anchor_type in ["torque-controlled", "displacement-controlled"]
      and (scheme == 3 or scheme == 1 and reading.f3_b60 != "text" or scheme == 4 and reading.f3_b60 != "table")
    set: {series: F3, concrete: B60, crack: 0, drill: medium, count: 3, named: d == d_middle}
    title: *repeated-load

  - row: line-f4
    clause: "5.3.6"
    for: size
    when: anchor_type == "screw" and setting_tool != "impact" and given(T_inst)
    set: {series: F4, concrete: special_classes, crack: 0, drill: max, count: 10, named: shallowest}
    title: {en: Setting torque in weak concrete, ru: Момент в бетоне низкой прочности}

  - row: line-f5
    clause: "5.3.7"
    for: size
    when: anchor_type == "screw" and setting_tool != "impact" and (given(T_inst) or reading.no_torque == "f5")
    set: {series: F5, concrete: B60, crack: 0, drill: min, count: 10, named: deepest}
    title: {en: Setting torque in strong concrete, ru: Момент в бетоне высокой прочности}

  - derive: impact-test-applies
    clause: "5.3.8.1"
    for: size
    when: anchor_type == "screw"
    gives: has_F6
    value: setting_tool != "wrench" or not given(T_inst) and reading.no_torque == "f6"
    title: {en: The programme includes F6, ru: В программу входит серия F6}

  - row: line-f6-weak
    clause: "5.3.8"
    for: size
    when: has_F6
    set: {series: F6, concrete: special_classes, crack: 0, drill: max, count: 15, named: shallowest}
    title: &impact {en: Setting by impact wrench, ru: Установка ударным гайковертом}

  - row: line-f6-strong
    clause: "5.3.8"
    for: size
    when: has_F6
    set: {series: F6, concrete: B60, crack: 0, drill: min, count: 15, named: deepest}
    title: *impact

  - derive: poor-setting-drill
    clause: "5.5.1"
    for: product
    gives: F7_drill
    value: '"special" if anchor_type == "screw" else "max" if anchor_type == "undercut" else "medium"'
    title: {en: Drill of F7, ru: Сверло для серии F7}

  - derive: poor-setting-sizes
    clause: "5.5.1.2"
    for: size
    gives: in_F7
    value: (shallowest or deepest) and (covers_cracked or is_s_m_l)
    title: {en: F7 takes this size, ru: Типоразмер испытывают в серии F7}

  - row: line-f7-cracked-torque-controlled
    clause: "5.5.1"
    for: size
    when: anchor_type == "torque-controlled" and has_cracked_F7
    set: {series: F7, concrete: B60, crack: 0.3, drill: medium, count: 5, named: in_F7}
    title: &poor-setting {en: Sensitivity to poor setting, ru: Восприимчивость к отклонениям при монтаже}

  - row: line-f7-cracked
    clause: "5.5.1"
    for: size
    when: anchor_type in ["displacement-controlled", "undercut", "screw"] and has_cracked_F7
    set: {series: F7, concrete: special_classes, crack: 0.3, drill: F7_drill, count: 5, named: in_F7}
    title: *poor-setting

  - row: line-f7-uncracked
    clause: "5.5.1"
    for: size
    when: >-
      anchor_type in MECHANICAL
      and (not covers_cracked or anchor_type == "torque-controlled" and has_cracked_F7 and reading.f7_km_uncracked == "text")
    set: {series: F7, concrete: special_classes, crack: 0, drill: F7_drill, count: 5, named: in_F7}
    title: *poor-setting

  - row: line-f7-undercut-strong
    clause: "5.5.1"
    for: size
    when: anchor_type == "undercut" and undercut_setting == "torque" and (has_cracked_F7 or not covers_cracked)
    set: {series: F7, concrete: B60, crack: 0.3 * mm if covers_cracked else 0 * mm, drill: max, count: 5, named: in_F7}
    title: *poor-setting

  - derive: rebar-contact-matters
    clause: "5.5.2.3"
    for: size
    when: anchor_type in ["undercut", "screw"]
    gives: meets_rebar
    value: h_ef <= 80 * mm
    title: {en: Shallow enough for contact with rebar to matter, ru: "Глубина, при которой учитывают контакт с арматурой"}

  - row: line-f8
    clause: "5.5.2"
    for: size
    when: anchor_type in ["undercut", "screw"] and covers_cracked
    set:
      series: F8
      concrete: special_classes
      crack: 0.3
      drill: '"max" if anchor_type == "screw" else "medium"'
      count: 5
      named: meets_rebar and (d in [d_least, d_middle] or reading.f8_sizes == "text")
    title: {en: Contact with rebar, ru: Восприимчивость к контакту с арматурой}

  - row: line-f9
    clause: "5.5.3"
    for: size
    when: anchor_type in MECHANICAL
    set: {series: F9, concrete: lowest_class, crack: 0, drill: medium, count: 5, named: given(T_inst)}
    title: {en: Least edge distance and spacing, ru: Минимальные краевое и межосевое расстояния}

  - row: line-f10
    clause: "5.5.4"
    for: size
    when: anchor_type in MECHANICAL
    set: {series: F10, concrete: lowest_class, crack: 0, drill: medium, count: 4, named: true}
    title: {en: Pull-out in a corner, ru: Критическое краевое расстояние и толщина основания}

  - row: line-v1
    clause: "5.6"
    for: size
    when: anchor_type in MECHANICAL and covers_shear
    set: {series: V1, concrete: lowest_class, crack: 0, drill: medium, count: 5, named: true}
    title: {en: Steel in shear, ru: Сдвиг при разрушении по стали}

  - row: line-v2
    clause: "5.7"
    for: size
    when: anchor_type in MECHANICAL and covers_shear
    set: {series: V2, concrete: special_classes, crack: 0, drill: medium, count: 5, named: true}
    title: {en: Pry-out of a group of four, ru: Сдвиг при выкалывании бетона за анкером}

  - row: line-g
    clause: "Г.1"
    for: size
    when: anchor_type == "displacement-controlled"
    set: {series: G, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
    title: {en: Setting travel, ru: Перемещение при установке}
