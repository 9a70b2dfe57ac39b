part: conditions

facts:
  laboratory:
    set_as_instructed:
      label: {en: Anchors were set by the maker's instructions, ru: Анкеры установлены по документации производителя}
      hint: {en: Except where a series prescribes otherwise, ru: "Кроме отклонений, предписанных для серии"}
      clause: "6.3.1"
      type: boolean
    holes_perpendicular:
      label: {en: Holes are square to the smooth formed face, ru: Отверстия перпендикулярны гладкой нижней грани}
      clause: "6.3.2"
      type: boolean
    tools_as_instructed:
      label: {en: Tools and drills are those that the maker names, ru: Инструмент и сверла — по указаниям производителя}
      hint: {en: "Where the maker names no tool, any will do", ru: "Если инструмент не указан, допускается любой"}
      clause: "6.3.3"
      type: boolean
    headless_bottomed:
      label:
        en: Headless screws were driven to the hole's bottom
        ru: Анкеры без головки установлены до упора в основание
      clause: "5.3.6.3"
      type: boolean
    greatest_impact:
      label: {en: F6 used the greatest impact energy allowed, ru: В F6 принята наибольшая энергия удара по ИП}
      clause: "5.3.8.7"
      type: boolean

  product:
    headless:
      label: {en: The screw has no head, ru: Анкер Ш без головки}
      clause: "5.3.6.3"
      type: boolean
      when: anchor_type == "screw"

rules:
  - check: set-by-instructions
    clause: "6.3.1"
    for: laboratory
    require: set_as_instructed
    doubts: concrete_tests
    title: {en: Setting by the instructions, ru: Установка по документации производителя}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {set_as_instructed: true}, then: pass}
      - {given: {set_as_instructed: false}, then: fail}

  # Anchors set by torque, and undercut anchors in F7, have clauses of their own.
  - check: torque-not-above-instructed
    clause: "6.3.1"
    for: test
    when: >-
      series in LOADED and known(T_applied) and not set_by_torque
      and not (series == "F7" and anchor_type == "undercut")
    require: T_applied <= 1.05 * T_inst
    doubts: self
    title: {en: Torque within the instructions, ru: Момент затяжки не выше указанного в ИП}
    note:
      en: For these anchors Tinst is taken as an upper limit, with the 5 % that 7.2.3 allows the wrench.
      ru: Для этих анкеров Tinst принят за верхний предел с допуском 5 %, как для ключа в 7.2.3.
    remedy: *repeat
    examples:
      - {given: {series: F7, anchor_type: screw, set_by_torque: false, T_inst: 100, T_applied: 105}, then: pass}
      - {given: {series: A1, anchor_type: undercut, set_by_torque: false, T_inst: 100, T_applied: 105.01}, then: fail}
      - {given: {series: F7, anchor_type: undercut, set_by_torque: false, T_applied: 100}, then: skipped}
      - {given: {series: A1, set_by_torque: true, T_applied: 100}, then: skipped}
      - {given: {series: N2, set_by_torque: false, T_applied: 130}, then: skipped}
      - {given: {series: A1, set_by_torque: false}, then: skipped}

  - check: setting-depth-plausible
    clause: "6.3.1"
    for: test
    when: known(setting_depth) and known(hole_depth)
    require: h_ef <= setting_depth <= min(hole_depth, 2 * h_ef)
    otherwise: note
    doubts: self
    title: {en: Depth of setting, ru: Глубина установки}
    message:
      en: "{setting_depth} does not fit hef = {h_ef} and a hole of {hole_depth}; the results are provisional"
      ru: "{setting_depth} не согласуется с hef = {h_ef} и глубиной отверстия {hole_depth}; результаты предварительные"
    note:
      en: The standard sets no limit. From hef to 2 hef, and within the hole, is taken as plausible.
      ru: Предел стандартом не установлен. Правдоподобной принята глубина от hef до 2hef, не больше глубины отверстия.
    remedy:
      en: Compare the depths with the maker's instructions.
      ru: Сверьте глубину установки и глубину отверстия с инструкцией производителя.
    examples:
      - {given: {h_ef: 60, setting_depth: 60, hole_depth: 60}, then: pass}
      - {given: {h_ef: 60, setting_depth: 120, hole_depth: 130}, then: pass}
      - {given: {h_ef: 60, setting_depth: 59.9, hole_depth: 80}, then: note}
      - {given: {h_ef: 60, setting_depth: 80.1, hole_depth: 80}, then: note}
      - {given: {h_ef: 60, setting_depth: 120.1, hole_depth: 130}, then: note}
      - {given: {h_ef: 60, setting_depth: 70}, then: skipped}

  - check: holes-square-to-formed-face
    clause: "6.3.2"
    for: laboratory
    require: holes_perpendicular
    doubts: concrete_tests
    title: {en: Position and direction of the holes, ru: Расположение и направление отверстий}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {holes_perpendicular: true}, then: pass}
      - {given: {holes_perpendicular: false}, then: fail}

  - check: tools-by-instructions
    clause: "6.3.3"
    for: laboratory
    require: tools_as_instructed
    doubts: concrete_tests
    title: {en: Tools for drilling and setting, ru: Оборудование для сверления и установки}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {tools_as_instructed: true}, then: pass}
      - {given: {tools_as_instructed: false}, then: fail}

  - check: headless-depth-weak-concrete
    clause: "5.3.6.3"
    for: laboratory
    when: '"F4" in series_run and product.headless'
    require: headless_bottomed
    doubts: find(test, series="F4")
    title: {en: Depth of a headless screw in F4, ru: Глубина установки анкера без головки в серии F4}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {series_run: [F4], product: {headless: true}, headless_bottomed: true}, then: pass}
      - {given: {series_run: [F4], product: {headless: true}, headless_bottomed: false}, then: fail}
      - {given: {series_run: [F4], product: {headless: false}}, then: skipped}
      - {given: {series_run: [A1]}, then: skipped}

  - check: headless-depth-strong-concrete
    clause: "5.3.7.3"
    for: laboratory
    when: '"F5" in series_run and product.headless'
    require: headless_bottomed
    doubts: find(test, series="F5")
    title: {en: Depth of a headless screw in F5, ru: Глубина установки анкера без головки в серии F5}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {series_run: [F5], product: {headless: true}, headless_bottomed: true}, then: pass}
      - {given: {series_run: [F5], product: {headless: true}, headless_bottomed: false}, then: fail}
      - {given: {series_run: [F5], product: {headless: false}}, then: skipped}
      - {given: {series_run: [A1]}, then: skipped}

  - check: greatest-impact-energy
    clause: "5.3.8.7"
    for: laboratory
    when: '"F6" in series_run'
    require: greatest_impact
    doubts: find(test, series="F6")
    title: {en: Energy of the impact wrench, ru: Энергия удара гайковерта}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {series_run: [F6], greatest_impact: true}, then: pass}
      - {given: {series_run: [F6], greatest_impact: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}
