# An anchor lies within its hole, and the hole within its slab.
rules:
  - derive: depths-entered
    part: credibility
    clause: "8.3"
    for: size
    gives: depths_reached
    value: >-
      [t.setting_depth for t in tests_in_concrete if known(t.setting_depth)] + [t.hole_depth for t in
      tests_in_concrete if known(t.hole_depth)]
    unit: mm
    title: {en: Depths of the holes and of setting, ru: Глубины отверстий и установки}
    examples:
      - {given: {tests_in_concrete: [{setting_depth: 70, hole_depth: 80}, {hole_depth: 85}]}, then: [70, 80, 85]}

  - check: anchorage-within-hole
    credibility: impossible
    clause: "8.3"
    for: size
    require: 0.9 * h_ef <= min(depths_reached)
    gives: anchorage_fits
    blame: >-
      [t.setting_depth for t in tests_in_concrete if surely(t.setting_depth < 0.9 * h_ef <= t.hole_depth)] +
      [t.hole_depth for t in tests_in_concrete if surely(t.hole_depth < 0.9 * h_ef <= t.setting_depth)] + [h_ef]
    title: {en: Anchorage within the hole, ru: Анкеровка в пределах отверстия}
    message:
      en: >-
        can the effective depth be {h_ef} where the hole or the anchor goes only {min(depths_reached)}
        deep?{slip(h_ef, 0.6 * max(depths_reached), max(depths_reached))}
      ru: >-
        может ли эффективная глубина быть {h_ef}, если отверстие или анкер имеют глубину лишь
        {min(depths_reached)}?{slip(h_ef, 0.6 * max(depths_reached), max(depths_reached))}
    note:
      en: The anchor grips no deeper than it reaches. A tenth is allowed for setting and measuring.
      ru: >-
        Анкер не может держаться глубже, чем он установлен. Десятая часть оставлена на неточность установки и
        измерения.
    examples:
      - {given: {h_ef: 100, depths_reached: [90, 120]}, then: pass}
      - {given: {h_ef: 100, depths_reached: [89, 120]}, then: missing}
      - {given: {h_ef: 100, depths_reached: []}, then: skipped}

  - check: depth-suits-diameter
    credibility: improbable
    clause: "8.1"
    for: size
    when: not surely(not anchorage_fits)
    require: 1.5 * d_drill <= h_ef <= 25 * d_drill
    gives: depth_suits
    blame: h_ef
    title: {en: Effective depth and diameter, ru: Эффективная глубина и диаметр}
    message:
      en: is the effective depth really {h_ef} in a hole {d_drill} across?{slip(h_ef, 3 * d_drill, 12 * d_drill)}
      ru: >-
        действительно ли эффективная глубина равна {h_ef} при отверстии диаметром {d_drill}?{slip(h_ef, 3 * d_drill,
        12 * d_drill)}
    note:
      en: The shortest drop-in anchors are 1.7 diameters deep, and the longest bolts and screws about 15.
      ru: Самые короткие забивные анкеры заглублены на 1,7 диаметра, самые длинные болты и шурупы — примерно на 15.
    examples:
      - {given: {d_drill: 10, h_ef: 15}, then: pass}
      - {given: {d_drill: 10, h_ef: 14.9}, then: missing}
      - {given: {d_drill: 10, h_ef: 250}, then: pass}
      - {given: {d_drill: 10, h_ef: 251}, then: missing}
      - {given: {d_drill: 10, anchorage_fits: false}, then: skipped}

  - derive: deepest-setting
    part: credibility
    clause: "8.3"
    for: size
    gives: deepest_setting
    value: max(t.setting_depth for t in tests_in_concrete if known(t.setting_depth))
    unit: mm
    title: {en: Greatest depth of setting, ru: Наибольшая глубина установки}
    examples:
      - {given: {tests_in_concrete: [{setting_depth: 70}, {setting_depth: 72}, {setting_depth: unknown}]}, then: 72}

  - check: setting-suits-effective-depth
    credibility: improbable
    clause: "8.3"
    for: size
    when: not surely(not depth_suits)
    require: deepest_setting <= 1.3 * h_ef + (2.5 if surely(anchor_type == "screw") else 1) * d_drill
    blame: ["[t.setting_depth for t in tests_in_concrete if t.setting_depth == deepest_setting]", h_ef]
    title: {en: Depth of setting and effective depth, ru: Глубина установки и эффективная глубина}
    message:
      en: >-
        was an anchor with an effective depth of {h_ef} really set {deepest_setting} deep?{slip(deepest_setting, h_ef,
        1.3 * h_ef + d_drill)}
      ru: >-
        действительно ли анкер с эффективной глубиной {h_ef} установлен на глубину
        {deepest_setting}?{slip(deepest_setting, h_ef, 1.3 * h_ef + d_drill)}
    note:
      en: >-
        Only a cone or a screw's tip lies below the effective depth: about a diameter, or a quarter of a screw's
        length, and more where a stainless screw has a hardened tip. An anchor set deeper than declared earns loads and distances that it will not have on site.
      ru: >-
        Ниже эффективной глубины находится только конус или заходная часть шурупа: около диаметра или четверть длины
        шурупа, а у нержавеющего шурупа с закаленным наконечником — больше. Анкер, установленный глубже заявленного, получает нагрузки и расстояния, которых на стройке не будет.
    examples:
      - {given: {h_ef: 100, d_drill: 10, deepest_setting: 140}, then: pass}
      - {given: {h_ef: 100, d_drill: 10, deepest_setting: 140.5}, then: missing}
      - {given: {anchor_type: screw, h_ef: 40, d_drill: 6, deepest_setting: 67}, then: pass}
      - {given: {anchor_type: screw, h_ef: 40, d_drill: 6, deepest_setting: 67.5}, then: missing}

  - derive: tests-set-below-hole
    part: credibility
    clause: "8.3"
    for: size
    gives: set_below_hole
    value: "[t for t in tests_in_concrete if surely(t.setting_depth > t.hole_depth + 2 * mm)]"
    title: {en: Tests with the anchor deeper than its hole, ru: "Испытания, где анкер глубже отверстия"}
    examples:
      - {given: {tests_in_concrete: [{id: a, setting_depth: 42, hole_depth: 40}, {id: b, setting_depth: 42.1, hole_depth: 40}]}, then: [b]}

  - check: anchor-within-hole
    credibility: impossible
    clause: "8.3"
    for: size
    require: len(set_below_hole) == 0
    doubts: set_below_hole
    blame: "[t.hole_depth if t.hole_depth < h_ef else t.setting_depth for t in set_below_hole]"
    title: {en: Anchor within the hole, ru: Анкер в пределах отверстия}
    message:
      en: >-
        can an anchor be set {max(t.setting_depth for t in set_below_hole)} deep in a hole of {min(t.hole_depth for t
        in set_below_hole)}?
      ru: >-
        можно ли установить анкер на глубину {max(t.setting_depth for t in set_below_hole)} в отверстие глубиной
        {min(t.hole_depth for t in set_below_hole)}?
    note:
      en: An anchor stops at the bottom of its hole. Two millimetres are allowed for the drill's point.
      ru: Анкер упирается в дно отверстия. Два миллиметра оставлены на острие сверла.
    examples:
      - {given: {set_below_hole: []}, then: pass}
      - {given: {set_below_hole: [{setting_depth: 90, hole_depth: 80}]}, then: missing}

  - check: hole-within-slab
    credibility: impossible
    clause: "8.2"
    for: test
    when: known(h) and not surely(not anchorage_fits)
    require: h > h_ef and not surely(hole_depth > h)
    doubts: self
    gives: slab_fits
    blame: hole_depth if surely(hole_depth > 2 * h_ef and h > h_ef) else h
    title: {en: Hole within the slab, ru: Отверстие в пределах плиты}
    message:
      en: >-
        can a slab {h} thick hold a hole {hole_depth if known(hole_depth) else h_ef} deep?{slip(hole_depth, h_ef, 2 *
        h_ef) if surely(h > h_ef and hole_depth > 2 * h_ef) else slip(h, 1.5 * h_ef, 5 * h_ef)}
      ru: >-
        может ли в плите толщиной {h} быть отверстие глубиной {hole_depth if known(hole_depth) else
        h_ef}?{slip(hole_depth, h_ef, 2 * h_ef) if surely(h > h_ef and hole_depth > 2 * h_ef) else slip(h, 1.5 * h_ef,
        5 * h_ef)}
    note:
      en: >-
        A hole drilled right through is as deep as the slab is thick, and no deeper. The anchorage itself needs
        concrete below it.
      ru: >-
        Глубина сквозного отверстия равна толщине плиты, и большей быть не может. Под самой зоной анкеровки должен
        оставаться бетон.
    examples:
      - {given: {h_ef: 60, h: 80, hole_depth: 80}, then: pass}
      - {given: {h_ef: 60, h: 79, hole_depth: 80}, then: missing}
      - {given: {h_ef: 60, h: 61}, then: pass}
      - {given: {h_ef: 60, h: 60}, then: missing}
      - {given: {h_ef: 60, h: 12, anchorage_fits: false}, then: skipped}

  - check: thread-engaged-suits-anchor
    credibility: improbable
    clause: "8.3"
    for: size
    when: known(thread_engaged)
    require: 0.4 * d <= thread_engaged <= h_ef
    blame: thread_engaged
    title: {en: Length of thread engaged, ru: Длина свинчивания}
    message:
      en: >-
        is a bolt of {d} really screwed {thread_engaged} into an anchor {h_ef} deep?{slip(thread_engaged, 0.8 * d, 2 *
        d)}
      ru: >-
        действительно ли болт {d} ввинчен на {thread_engaged} в анкер глубиной {h_ef}?{slip(thread_engaged, 0.8 * d, 2
        * d)}
    note:
      en: Under three turns, about 0.4 d, a thread strips. The threaded part ends above the expanding one.
      ru: Резьба короче трех витков, около 0,4 d, срезается. Резьбовая часть кончается выше распорной.
    examples:
      - {given: {d: 10, h_ef: 40, thread_engaged: 4}, then: pass}
      - {given: {d: 10, h_ef: 40, thread_engaged: 3.9}, then: missing}
      - {given: {d: 10, h_ef: 40, thread_engaged: 40}, then: pass}
      - {given: {d: 10, h_ef: 40, thread_engaged: 41}, then: missing}
