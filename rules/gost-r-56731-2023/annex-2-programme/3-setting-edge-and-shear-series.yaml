# Table Б.2 from F7 on, and the setting tests of annex Г.
part: programme

rules:
  - derive: poor-setting-drill
    clause: "5.5.1"
    for: product
    gives: F7_drill
    value: '"special" if anchor_type == "screw" else "max" if anchor_type == "undercut" else "medium"'
    choices:
      medium: {en: medium, ru: среднее}
      max: {en: max., ru: макс.}
      special: {en: by (5.27), ru: по (5.27)}
    title: {en: Drill of F7, ru: Сверло для серии F7}
    examples:
      - {given: {anchor_type: torque-controlled}, then: medium}
      - {given: {anchor_type: undercut}, then: max}
      - {given: {anchor_type: screw}, then: special}

  - derive: poor-setting-sizes
    clause: "5.5.1.2"
    for: size
    gives: in_F7
    value: (shallowest or deepest) and (covers_cracked or is_s_m_l)
    title: {en: F7 takes this size, ru: Типоразмер испытывают в серии F7}
    examples:
      - {given: {shallowest: true, deepest: false, covers_cracked: true, is_s_m_l: false}, then: true}
      - {given: {shallowest: false, deepest: true, covers_cracked: false, is_s_m_l: true}, then: true}
      - {given: {shallowest: false, deepest: false, covers_cracked: true, is_s_m_l: true}, then: false}
      - {given: {shallowest: true, deepest: true, covers_cracked: false, is_s_m_l: false}, then: false}

  - row: line-f7-cracked-torque-controlled
    clause: "5.5.1"
    for: size
    when: anchor_type == "torque-controlled" and has_cracked_F7
    set: {series: F7, concrete: B60, crack: 0.3, drill: medium, count: 5, named: in_F7}
    title: &poor-setting {en: Sensitivity to poor setting, ru: Восприимчивость к отклонениям при монтаже}
    examples:
      - given: {anchor_type: torque-controlled, has_cracked_F7: true, in_F7: true}
        then: {series: F7, concrete: B60, crack: 0.3, drill: medium, count: 5, named: true}
      - {given: {anchor_type: torque-controlled, has_cracked_F7: false}, then: skipped}
      - {given: {anchor_type: screw, has_cracked_F7: true}, then: skipped}

  - row: line-f7-cracked
    clause: "5.5.1"
    for: size
    when: anchor_type in ["displacement-controlled", "undercut", "screw"] and has_cracked_F7
    set: {series: F7, concrete: special_classes, crack: 0.3, drill: F7_drill, count: 5, named: in_F7}
    title: *poor-setting
    examples:
      - given:
          anchor_type: displacement-controlled
          has_cracked_F7: true
          special_classes: [B25]
          F7_drill: medium
          in_F7: true
        then: {series: F7, concrete: B25, crack: 0.3, drill: medium, count: 5, named: true}
      - given: {anchor_type: undercut, has_cracked_F7: true, special_classes: [B25], F7_drill: max, in_F7: true}
        then: {series: F7, concrete: B25, crack: 0.3, drill: max, count: 5, named: true}
      - given: {anchor_type: screw, has_cracked_F7: true, special_classes: [B25], F7_drill: special, in_F7: false}
        then: {series: F7, concrete: B25, crack: 0.3, drill: special, count: 5, named: false}
      - {given: {anchor_type: screw, has_cracked_F7: false}, then: skipped}
      - {given: {anchor_type: torque-controlled, has_cracked_F7: true}, then: skipped}

  - row: line-f7-uncracked
    clause: "5.5.1"
    for: size
    when: >-
      (anchor_type in MECHANICAL and not covers_cracked)
      or (anchor_type == "torque-controlled" and has_cracked_F7 and reading.f7_km_uncracked == "text")
    set: {series: F7, concrete: special_classes, crack: 0, drill: F7_drill, count: 5, named: in_F7}
    title: *poor-setting
    examples:
      - given: {anchor_type: undercut, covers_cracked: false, special_classes: [B25], F7_drill: max, in_F7: true}
        then: {series: F7, concrete: B25, crack: 0, drill: max, count: 5, named: true}
      - {given: {anchor_type: torque-controlled, covers_cracked: true, has_cracked_F7: true}, then: skipped}
      - given:
          reading.f7_km_uncracked: text
          anchor_type: torque-controlled
          covers_cracked: true
          has_cracked_F7: true
          special_classes: [B25]
          F7_drill: medium
          in_F7: true
        then: {series: F7, concrete: B25, crack: 0, drill: medium, count: 5, named: true}
      - given:
          reading.f7_km_uncracked: text
          anchor_type: torque-controlled
          covers_cracked: true
          has_cracked_F7: false
        then: skipped
      - {given: {reading.f7_km_uncracked: text, anchor_type: screw, covers_cracked: true}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-f7-undercut-strong
    clause: "5.5.1"
    for: size
    when: anchor_type == "undercut" and undercut_setting == "torque" and (has_cracked_F7 or not covers_cracked)
    set: {series: F7, concrete: B60, crack: 0.3 * mm if covers_cracked else 0 * mm, drill: max, count: 5, named: in_F7}
    title: *poor-setting
    examples:
      - given:
          anchor_type: undercut
          undercut_setting: torque
          covers_cracked: true
          has_cracked_F7: true
          in_F7: true
        then: {series: F7, concrete: B60, crack: 0.3, drill: max, count: 5, named: true}
      - given:
          anchor_type: undercut
          undercut_setting: torque
          covers_cracked: false
          has_cracked_F7: false
          in_F7: true
        then: {series: F7, concrete: B60, crack: 0, drill: max, count: 5, named: true}
      - given: {anchor_type: undercut, undercut_setting: torque, covers_cracked: true, has_cracked_F7: false}
        then: skipped
      - {given: {anchor_type: undercut, undercut_setting: displacement}, then: skipped}
      - {given: {anchor_type: screw}, then: skipped}

  - derive: rebar-contact-matters
    clause: "5.5.2.3"
    for: size
    when: anchor_type in ["undercut", "screw"]
    gives: meets_rebar
    value: h_ef <= 80 * mm
    title:
      en: Shallow enough for contact with rebar to matter
      ru: Глубина, при которой учитывают контакт с арматурой
    examples:
      - {given: {anchor_type: undercut, h_ef: 80}, then: true}
      - {given: {anchor_type: screw, h_ef: 80.1}, then: false}
      - {given: {anchor_type: torque-controlled}, then: skipped}

  - derive: rebar-contact-sizes
    clause: "5.5.2.3"
    for: size
    gives: in_F8
    value: meets_rebar and (d in [d_least, d_middle] or reading.f8_sizes == "text")
    title: {en: F8 takes this size, ru: Типоразмер испытывают в серии F8}
    examples:
      - {given: {meets_rebar: true, d: 8, d_least: 8, d_middle: 12}, then: true}
      - {given: {meets_rebar: true, d: 12, d_least: 8, d_middle: 12}, then: true}
      - {given: {meets_rebar: true, d: 10, d_least: 8, d_middle: 12}, then: false}
      - {given: {meets_rebar: false, d: 12, d_least: 8, d_middle: 12}, then: false}
      - {given: {reading.f8_sizes: text, meets_rebar: true, d: 10, d_least: 8, d_middle: 12}, then: true}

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
      named: in_F8
    title: {en: Contact with rebar, ru: Восприимчивость к контакту с арматурой}
    examples:
      - given: {anchor_type: undercut, covers_cracked: true, special_classes: [B25], in_F8: true}
        then: {series: F8, concrete: B25, crack: 0.3, drill: medium, count: 5, named: true}
      - given: {anchor_type: screw, covers_cracked: true, special_classes: [B25], in_F8: false}
        then: {series: F8, concrete: B25, crack: 0.3, drill: max, count: 5, named: false}
      - {given: {anchor_type: screw, covers_cracked: false}, then: skipped}
      - {given: {anchor_type: torque-controlled, covers_cracked: true}, then: skipped}

  - row: line-f9
    clause: "5.5.3"
    for: size
    when: anchor_type in MECHANICAL
    # An anchor set by torque has one even while the case does not state it.
    set: {series: F9, concrete: lowest_class, crack: 0, drill: medium, count: 5, named: given(T_inst) or set_by_torque}
    title: {en: Least edge distance and spacing, ru: Минимальные краевое и межосевое расстояния}
    examples:
      - given: {anchor_type: screw, lowest_class: B25, T_inst: 40}
        then: {series: F9, concrete: B25, crack: 0, drill: medium, count: 5, named: true}
      - given: {anchor_type: screw, lowest_class: B15, set_by_torque: false}
        then: {series: F9, concrete: B15, crack: 0, drill: medium, count: 5, named: false}
      - given: {anchor_type: torque-controlled, lowest_class: B15, set_by_torque: true}
        then: {series: F9, concrete: B15, crack: 0, drill: medium, count: 5, named: true}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-f10
    clause: "5.5.4"
    for: size
    when: anchor_type in MECHANICAL
    set: {series: F10, concrete: lowest_class, crack: 0, drill: medium, count: 4, named: true}
    title: {en: Pull-out in a corner, ru: Критическое краевое расстояние и толщина основания}
    examples:
      - given: {anchor_type: screw, lowest_class: B25}
        then: {series: F10, concrete: B25, crack: 0, drill: medium, count: 4, named: true}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-v1
    clause: "5.6"
    for: size
    when: anchor_type in MECHANICAL and covers_shear
    set: {series: V1, concrete: lowest_class, crack: 0, drill: medium, count: 5, named: true}
    title: {en: Steel in shear, ru: Сдвиг при разрушении по стали}
    examples:
      - given: {anchor_type: screw, covers_shear: true, lowest_class: B15}
        then: {series: V1, concrete: B15, crack: 0, drill: medium, count: 5, named: true}
      - {given: {anchor_type: screw, covers_shear: false}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-v2
    clause: "5.7"
    for: size
    when: anchor_type in MECHANICAL and covers_shear
    set: {series: V2, concrete: special_classes, crack: 0, drill: medium, count: 5, named: true}
    title: {en: Pry-out of a group of four, ru: Сдвиг при выкалывании бетона за анкером}
    examples:
      - given: {anchor_type: screw, covers_shear: true, special_classes: [B25]}
        then: {series: V2, concrete: B25, crack: 0, drill: medium, count: 5, named: true}
      - {given: {anchor_type: screw, covers_shear: false}, then: skipped}
      - {given: {anchor_type: bonded}, then: skipped}

  - row: line-g
    clause: "Г.1"
    for: size
    when: anchor_type == "displacement-controlled"
    set: {series: G, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
    title: {en: Setting travel, ru: Перемещение при установке}
    examples:
      - given: {anchor_type: displacement-controlled}
        then: {series: G, concrete: B60, crack: 0, drill: medium, count: 5, named: true}
      - {given: {anchor_type: torque-controlled}, then: skipped}
