# Loads are scaled by the strength of the concrete, so a strength typed too low raises them.
rules:
  - check: strength-suits-class
    credibility: improbable
    clause: "6.2.4"
    for: test
    when: not strength_in_range
    require: >-
      all(0.7 * strength_ranges[concrete].low <= one.R_test <= 1.4 * strength_ranges[concrete].high for one in
      specimens)
    blame: "[one.R_test for one in specimens]"
    title: {en: Strength and class of the concrete, ru: Прочность и класс бетона}
    message:
      en: >-
        was a concrete of {mean(one.R_test for one in specimens)} really taken for {concrete}?{slip(mean(one.R_test
        for one in specimens), strength_ranges[concrete].low, strength_ranges[concrete].high)}
      ru: >-
        действительно ли бетон прочностью {mean(one.R_test for one in specimens)} принят за
        {concrete}?{slip(mean(one.R_test for one in specimens), strength_ranges[concrete].low,
        strength_ranges[concrete].high)}
    note:
      en: >-
        A mix may miss its range by a class or two. A miss of a third is more likely a slip or another batch, and
        accepting it as a deviation would rescale every load.
      ru: >-
        Состав может отклониться от диапазона на один-два класса. Отклонение на треть — скорее описка или другая
        партия; если принять его как отклонение, пересчитаются все нагрузки.
    examples:
      - {given: {strength_in_range: false, concrete: B25, specimens: [{R_test: 17.5}]}, then: pass}
      - {given: {strength_in_range: false, concrete: B25, specimens: [{R_test: 17.4}]}, then: missing}
      - {given: {strength_in_range: false, concrete: B25, specimens: [{R_test: 40.6}]}, then: pass}
      - {given: {strength_in_range: false, concrete: B25, specimens: [{R_test: 40.7}]}, then: missing}
      - {given: {concrete: B25, strength_in_range: true}, then: skipped}

  - check: prism-suits-cube
    credibility: improbable
    clause: "5.4.1"
    for: test
    when: any(known(one.R_prism) for one in specimens)
    require: all(0.6 * one.R_test <= one.R_prism <= 0.95 * one.R_test for one in specimens)
    blame: "[one.R_prism for one in specimens]"
    title: {en: Prism against cube strength, ru: Призменная прочность и кубиковая}
    message:
      en: >-
        is the prism strength really {min(one.R_prism for one in specimens)}, with a cube strength of {min(one.R_test
        for one in specimens)}?{slip(min(one.R_prism for one in specimens), 0.75 * min(one.R_test for one in
        specimens))}
      ru: >-
        действительно ли призменная прочность равна {min(one.R_prism for one in specimens)} при кубиковой
        {min(one.R_test for one in specimens)}?{slip(min(one.R_prism for one in specimens), 0.75 * min(one.R_test for
        one in specimens))}
    note:
      en: >-
        Prisms give 0.7–0.85 of the cube strength. A low figure raises k and lets the cone value replace the tests; a
        high one raises the cone value.
      ru: >-
        Призмы дают 0,7–0,85 кубиковой прочности. Заниженное значение повышает k и позволяет заменить результаты
        испытаний расчетом по конусу, завышенное повышает сам этот расчет.
    examples:
      - {given: {specimens: [{R_test: 30, R_prism: 18}]}, then: pass}
      - {given: {specimens: [{R_test: 30, R_prism: 17.9}]}, then: missing}
      - {given: {specimens: [{R_test: 30, R_prism: 28.5}]}, then: pass}
      - {given: {specimens: [{R_test: 30, R_prism: 28.6}]}, then: missing}
      - {given: {specimens: [{R_test: 30}]}, then: skipped}

  - check: cubes-agree
    credibility: improbable
    clause: "6.2.5"
    for: batch
    require: stdev(strengths) <= 0.16 * mean(strengths)
    gives: cubes_agree
    doubts: batch_tests
    blame: strengths
    title: {en: Scatter of the cubes, ru: Разброс прочности кубов}
    message:
      en: are results from {min(strengths)} to {max(strengths)} really of one batch?
      ru: действительно ли результаты от {min(strengths)} до {max(strengths)} относятся к одной партии?
    note:
      en: >-
        Cubes of one batch scatter by 3–8 %. Design codes assume 13.5 % for a whole plant; over 16 % the strength of
        the slab is not known.
      ru: >-
        Кубы одной партии дают разброс 3–8 %. Нормы проектирования принимают 13,5 % для целого завода; при разбросе
        более 16 % прочность плиты неизвестна.
    examples:
      - {given: {strengths: [21, 25, 29]}, then: pass}
      - {given: {strengths: [20.9, 25, 29.1]}, then: missing}
      - {given: {strengths: [25, 38]}, then: missing}
      - {given: {strengths: [25]}, then: skipped}

  - derive: strengths-used
    part: credibility
    clause: "6.2.5"
    for: batch
    gives: strengths_used
    value: distinct([one.R_test for t in batch_tests for one in t.specimens if known(one.R_test)])
    unit: MPa
    title: {en: Strengths taken for the tests of the batch, ru: "Прочности, принятые для испытаний партии"}
    examples:
      - {given: {batch_tests: [{specimens: [{R_test: 26}, {R_test: 26}]}, {specimens: [{R_test: 28}, {}]}]}, then: [26, 28]}

  - check: cubes-suit-strength-used
    credibility: improbable
    clause: "6.2.5"
    for: batch
    when: not surely(not cubes_agree)
    require: 0.75 * mean(strengths) <= min(strengths_used) and max(strengths_used) <= 1.3 * mean(strengths)
    doubts: batch_tests
    blame: strengths
    title: {en: Cubes and the strength used, ru: Кубы и принятая прочность}
    message:
      en: >-
        do cubes of {mean(strengths)} on average belong to tests for which {min(strengths_used)} to
        {max(strengths_used)} was taken?
      ru: >-
        относятся ли кубы со средней прочностью {mean(strengths)} к испытаниям, для которых принято от
        {min(strengths_used)} до {max(strengths_used)}?
    note:
      en: >-
        Mature concrete gains 10–20 % over the months of a programme. A greater difference means another batch, or a
        slip in one of the figures.
      ru: >-
        За месяцы испытаний зрелый бетон набирает 10–20 %. Большее расхождение означает другую партию или описку в
        одном из чисел.
    examples:
      - {given: {strengths: [29, 31], strengths_used: [22.5, 39]}, then: pass}
      - {given: {strengths: [29, 31], strengths_used: [22.4, 30]}, then: missing}
      - {given: {strengths: [29, 31], strengths_used: [30, 39.1]}, then: missing}
      - {given: {strengths: [29, 31], cubes_agree: false}, then: skipped}

  - check: mix-has-water
    credibility: improbable
    clause: "6.2.3"
    for: batch
    require: 100 * kg_m3 <= water_cement * cement <= 320 * kg_m3
    blame: [cement, water_cement]
    title: {en: Water in the mix, ru: Вода в составе бетона}
    message:
      en: was the mix really {cement} of cement at a water-cement ratio of {water_cement}?
      ru: действительно ли в смеси {cement} цемента при водоцементном отношении {water_cement}?
    note:
      en: Their product is the water. A cubic metre that can be placed and does not bleed holds about 130–240 kg of it.
      ru: >-
        Их произведение — расход воды. В кубометре смеси, которую можно уложить и которая не расслаивается, ее около
        130–240 кг.
    examples:
      - {given: {cement: 400, water_cement: 0.25}, then: pass}
      - {given: {cement: 400, water_cement: 0.24}, then: missing}
      - {given: {cement: 400, water_cement: 0.8}, then: pass}
      - {given: {cement: 400, water_cement: 0.81}, then: missing}

  - check: crack-in-scale
    credibility: improbable
    clause: "7.3.3"
    for: test
    when: crack > 0 * mm
    require: max(crack, crack_loaded if known(crack_loaded) else None) <= 1.5 * mm
    blame: crack if crack > 1.5 * mm else crack_loaded
    title: {en: Width of the crack, ru: Ширина трещины}
    message:
      en: >-
        was the crack really {max(crack, crack_loaded if known(crack_loaded) else None)} wide?{slip(max(crack,
        crack_loaded if known(crack_loaded) else None), 0.25 * mm, 0.7 * mm)}
      ru: >-
        действительно ли трещина была раскрыта на {max(crack, crack_loaded if known(crack_loaded) else
        None)}?{slip(max(crack, crack_loaded if known(crack_loaded) else None), 0.25 * mm, 0.7 * mm)}
    note:
      en: The programme has cracks of 0.3 and 0.5 mm. At three times that, the bars across the crack yield.
      ru: В программе трещины 0,3 и 0,5 мм. При втрое большем раскрытии арматура, пересекающая трещину, течет.
    examples:
      - {given: {crack: 0.5, crack_loaded: 1.5}, then: pass}
      - {given: {crack: 0.3, crack_loaded: 1.6}, then: missing}
      - {given: {crack: 3}, then: missing}
      - {given: {crack: 0.3}, then: pass}
      - {given: {crack: 0}, then: skipped}
