part: conditions

facts:
  laboratory:
    steel_by_iso_898:
      label: {en: Steel was tested by GOST ISO 898-1, ru: Сталь испытана по ГОСТ ISO 898-1}
      clause: "5.2.2"
      type: boolean
    drill_check_interval:
      label: {en: Holes between checks of the drill, ru: Число сверлений между проверками сверла}
      clause: "7.2.5"
      type: integer
      range: "[1, 10000]"

  test:
    edge_distance:
      label: {en: Least distance to an edge, ru: Наименьшее расстояние до края}
      clause: "7.2.2"
      when: series not in ["N1", "F9", "F10", "V2"]
      unit: mm
      range: "[5, 20000]"
      also_on: [size]
    neighbour_distance:
      label: {en: Least distance to the next anchor, ru: Наименьшее расстояние до соседнего анкера}
      hint:
        en: Between groups in F9 and V2; for a lone anchor, the slab's width
        ru: В F9 и V2 — между группами; для единственного анкера — ширина плиты
      clause: "7.2.2"
      when: series != "N1"
      unit: mm
      range: "[5, 20000]"
      also_on: [size]
    loading:
      label: {en: Manner of loading, ru: Режим нагружения}
      clause: "7.2.7"
      when: series in LOADED
      also_on: [rig, laboratory]
      choices:
        continuous: {en: continuous, ru: непрерывное}
        stepped: {en: stepped, ru: ступенчатое}
    step_hold:
      label: {en: Hold at each step, ru: Выдержка на ступени}
      clause: "7.2.7"
      unit: minute
      range: "(0, 120]"
      when: loading == "stepped"
      also_on: [rig, laboratory]

  specimen:
    loading_time:
      label: {en: Time to peak load, ru: Время до максимальной нагрузки}
      clause: "7.2.7"
      unit: minute
      range: "(0, 600]"
      when: series in LOADED
      also_on: [test, rig, laboratory]

rules:
  - check: steel-test-method
    clause: "5.2.2"
    for: laboratory
    when: '"N1" in series_run'
    require: steel_by_iso_898
    doubts: find(test, series="N1")
    title: {en: Method of the steel test, ru: Метод испытания стали}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {series_run: [N1], steel_by_iso_898: true}, then: pass}
      - {given: {series_run: [N1], steel_by_iso_898: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}

  - check: room-for-the-cone
    clause: "7.2.2"
    for: test
    when: series not in ["N1", "F9"]
    require: neighbour_distance >= 2 * sqrt(3) * h_ef and (series in ["F10", "V2"] or edge_distance >= sqrt(3) * h_ef)
    otherwise: '"note" if series in ["F4", "F5", "F6", "G"] else "fail"'
    doubts: None if series in ["F4", "F5", "F6", "G"] else self
    title: {en: Room for the concrete cone, ru: Место для конуса выкалывания}
    note:
      en: >-
        A cone of 120° at its apex has the radius √3 · hef. Series at an edge have their own edge distance.
        Setting tests pull out no cone, so there it is only a note.
      ru: >-
        Радиус конуса с углом 120° при вершине равен √3 · hef. Для серий у края краевое расстояние задано отдельно.
        В испытаниях по установке конус не образуется, поэтому для них это только замечание.
    remedy:
      en: Repeat the series with the anchors further from each other and from the edge.
      ru: Повторите серию, увеличив расстояния между анкерами и до края.
    examples:
      - {given: {series: A1, h_ef: 100, neighbour_distance: 346.5, edge_distance: 173.3}, then: pass}
      - {given: {series: A1, h_ef: 100, neighbour_distance: 346.41016151, edge_distance: 173.20508076}, then: pass}
      - {given: {series: A1, h_ef: 100, neighbour_distance: 346.4, edge_distance: 173.3}, then: fail}
      - {given: {series: A1, h_ef: 100, neighbour_distance: 346.5, edge_distance: 173.2}, then: fail}
      - {given: {series: F4, h_ef: 100, neighbour_distance: 300}, then: note}
      - {given: {series: F5, h_ef: 100, neighbour_distance: 300}, then: note}
      - {given: {series: F6, h_ef: 100, neighbour_distance: 300}, then: note}
      - {given: {series: G, h_ef: 100, neighbour_distance: 300}, then: note}
      - {given: {series: F10, h_ef: 100, neighbour_distance: 350}, then: pass}
      - {given: {series: V2, h_ef: 100, neighbour_distance: 350}, then: pass}
      - {given: {series: N1}, then: skipped}
      - {given: {series: F9}, then: skipped}

  - check: drill-checked
    clause: "7.2.5"
    for: laboratory
    require: drill_check_interval <= 10
    doubts: concrete_tests
    title: {en: Checks of the drill's diameter, ru: Контроль диаметра сверла}
    remedy: *repeat
    examples:
      - {given: {drill_check_interval: 10}, then: pass}
      - {given: {drill_check_interval: 11}, then: fail}

  - check: continuous-loading-time
    clause: "7.2.7"
    for: test
    when: loading == "continuous"
    require: all(1 * minute <= one.loading_time <= 3 * minute for one in specimens)
    doubts: self
    title: {en: Time of continuous loading, ru: Продолжительность непрерывного нагружения}
    remedy: *repeat
    examples:
      - {given: {loading: continuous, specimens: [{loading_time: 1}, {loading_time: 3}]}, then: pass}
      - {given: {loading: continuous, specimens: [{loading_time: 0.999}, {loading_time: 2}]}, then: fail}
      - {given: {loading: continuous, specimens: [{loading_time: 2}, {loading_time: 3.001}]}, then: fail}
      - {given: {loading: stepped}, then: skipped}

  - check: stepped-loading-time
    clause: "7.2.7"
    for: test
    when: surely(loading == "stepped")
    require: >-
      all(15 * minute <= one.loading_time <= 20 * minute for one in specimens)
      and 2 * minute <= step_hold <= 3 * minute
    doubts: self
    title: {en: Time of loading in steps, ru: Продолжительность ступенчатого нагружения}
    remedy: *repeat
    examples:
      - {given: {loading: stepped, step_hold: 2, specimens: [{loading_time: 15}, {loading_time: 20}]}, then: pass}
      - {given: {loading: stepped, step_hold: 3, specimens: [{loading_time: 18}]}, then: pass}
      - {given: {loading: stepped, step_hold: 2, specimens: [{loading_time: 14.99}]}, then: fail}
      - {given: {loading: stepped, step_hold: 2, specimens: [{loading_time: 20.01}]}, then: fail}
      - {given: {loading: stepped, step_hold: 1.999, specimens: [{loading_time: 18}]}, then: fail}
      - {given: {loading: stepped, step_hold: 3.001, specimens: [{loading_time: 18}]}, then: fail}
      - {given: {loading: continuous}, then: skipped}
      - {given: {}, then: skipped}
