part: conditions

facts:
  test:
    plate_thickness:
      label: {en: Thickness of the plate or washers, ru: Толщина пластины или шайб}
      clause: "7.6.4"
      unit: mm
      range: "(0, 200]"
      also_on: [size]
      when: series == "F9"
    washer_width:
      label: {en: Width of square washers, ru: Ширина квадратных шайб}
      hint: {en: Only where they replace the plate, ru: Только если они заменяют пластину}
      clause: "7.6.4"
      unit: mm
      range: "(0, 1000]"
      optional: true
      also_on: [size]
      when: series == "F9"
    plate_as_drawn:
      label: {en: The plate follows figure Д.4, ru: Пластина по рисунку Д.4}
      clause: "7.6.4"
      type: boolean
      also_on: [laboratory]
      when: series == "F9"
    torque_step:
      label: {en: Step of the torque, ru: Шаг крутящего момента}
      clause: "7.6.5"
      unit: Nm
      range: "(0, 5000]"
      when: series == "F9"

  laboratory:
    tightened_in_turn:
      label: {en: In F9 two anchors were tightened in turn, ru: В F9 два анкера затягивали поочередно}
      hint:
        en: Until the torque stopped rising, looking for cracks after each step
        ru: До прекращения роста момента, с осмотром бетона после каждого шага
      clause: "7.6.5"
      type: boolean
    turns_recorded:
      label: {en: In F9 the turns of each step were recorded, ru: В F9 записано число оборотов на каждом шаге}
      clause: "7.6.6"
      type: boolean

  specimen:
    T_max:
      label: {en: Greatest torque, ru: Максимальный момент затяжки}
      clause: "7.6.7"
      unit: Nm
      range: "(0, 20000]"
      symbol: T_max
      measured: true
      when: series == "F9"

rules:
  - derive: anchors-in-one-test
    clause: "7.6.2"
    for: row
    gives: anchors_per_test
    value: 4 if series == "V2" else 2 if series == "F9" else 1
    title: {en: Anchors in one test, ru: Число анкеров в одном испытании}
    examples:
      - {given: {series: V2}, then: 4}
      - {given: {series: F9}, then: 2}
      - {given: {series: A1}, then: 1}

  - check: groups-apart
    clause: "7.6.3"
    for: test
    when: series == "F9"
    require: neighbour_distance >= 3 * h_ef
    doubts: self
    title: {en: Distance between groups in F9, ru: Расстояние между группами в серии F9}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {series: F9, h_ef: 60, neighbour_distance: 180}, then: pass}
      - {given: {series: F9, h_ef: 60, neighbour_distance: 179.9}, then: fail}
      - {given: {series: A1}, then: skipped}

  - check: plate-thickness
    clause: "7.6.4"
    for: test
    when: series == "F9"
    require: plate_thickness >= d_f if given(washer_width) else plate_thickness == d_f
    doubts: self
    title: {en: Thickness of the plate in F9, ru: Толщина пластины в серии F9}
    note:
      en: The sign before the washers' thickness is damaged in the copy; it is read as “at least”.
      ru: Знак перед толщиной шайб в копии поврежден; принято «не менее».
    remedy: *repeat
    examples:
      - {given: {series: F9, d_f: 14, plate_thickness: 14}, then: pass}
      - {given: {series: F9, d_f: 14, plate_thickness: 13}, then: fail}
      - {given: {series: F9, d_f: 14, plate_thickness: 15}, then: fail}
      - {given: {series: F9, d_f: 14, washer_width: 48, plate_thickness: 14}, then: pass}
      - {given: {series: F9, d_f: 14, washer_width: 48, plate_thickness: 15}, then: pass}
      - {given: {series: F9, d_f: 14, washer_width: 48, plate_thickness: 13.9}, then: fail}
      - {given: {series: A1}, then: skipped}

  - check: plate-size
    clause: "7.6.4"
    for: test
    when: series == "F9"
    require: washer_width == 4 * d_nom if given(washer_width) else plate_as_drawn
    doubts: self
    title: {en: Size of the plate or washers in F9, ru: Размер пластины или шайб в серии F9}
    remedy: *repeat
    examples:
      - {given: {series: F9, d_nom: 12, washer_width: 48}, then: pass}
      - {given: {series: F9, d_nom: 12, washer_width: 47}, then: fail}
      - {given: {series: F9, d_nom: 12, washer_width: 49}, then: fail}
      - {given: {series: F9, plate_as_drawn: true}, then: pass}
      - {given: {series: F9, plate_as_drawn: false}, then: fail}
      - {given: {series: A1}, then: skipped}

  - check: torque-step
    clause: "7.6.5"
    for: test
    when: series == "F9"
    require: 0.95 * (0.2 * needed(T_inst)) <= torque_step <= 1.05 * (0.2 * needed(T_inst))
    doubts: self
    title: {en: Step of the torque in F9, ru: Шаг крутящего момента в серии F9}
    note: &tolerance
      en: No tolerance on the torque is stated; the 5 % that 7.2.3 allows the wrench is taken.
      ru: Допуск на момент не установлен; приняты 5 %, допускаемые в 7.2.3 для ключа.
    remedy: *repeat
    examples:
      - {given: {series: F9, T_inst: 100, torque_step: 19}, then: pass}
      - {given: {series: F9, T_inst: 100, torque_step: 21}, then: pass}
      - {given: {series: F9, T_inst: 100, torque_step: 18.99}, then: fail}
      - {given: {series: F9, T_inst: 100, torque_step: 21.01}, then: fail}
      - {given: {series: A1}, then: skipped}

  - check: tightened-in-turn
    clause: "7.6.5"
    for: laboratory
    when: '"F9" in series_run'
    require: tightened_in_turn
    doubts: find(test, series="F9")
    title: {en: Order of tightening in F9, ru: Порядок затяжки в серии F9}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: *repeat
    examples:
      - {given: {series_run: [F9], tightened_in_turn: true}, then: pass}
      - {given: {series_run: [F9], tightened_in_turn: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}

  - check: turns-recorded
    clause: "7.6.6"
    for: laboratory
    when: '"F9" in series_run'
    require: turns_recorded
    title: {en: Turns at each step, ru: Число оборотов за шаг}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {series_run: [F9], turns_recorded: true}, then: pass}
      - {given: {series_run: [F9], turns_recorded: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}

  - validate: greatest-torque-not-below-first-crack
    clause: "7.6.7"
    for: specimen
    require: T_max >= T_u
    blame: T_max
    title: {en: Torques of F9, ru: Моменты в серии F9}
    message:
      en: the greatest torque, {T_max}, is under that at the first crack, {T_u}.
      ru: максимальный момент {T_max} меньше момента при первой трещине, равного {T_u}.
    examples:
      - {given: {T_u: 90, T_max: 90}, then: pass}
      - {given: {T_u: 90, T_max: 89.9}, then: fail}

  - check: torques-recorded
    clause: "7.6.7"
    for: test
    when: series == "F9"
    require: all(given(one.T_u) and given(one.T_max) for one in specimens)
    otherwise: missing
    title: {en: "Torque at the first crack, and the greatest", ru: Момент при первой трещине и максимальный}
    remedy: &state {en: Enter it from the laboratory's records., ru: Внесите эти сведения по журналам лаборатории.}
    examples:
      - {given: {series: F9, specimens: [{T_u: 90, T_max: 110}]}, then: pass}
      - {given: {series: F9, specimens: [{T_u: 90, T_max: 110}, {T_u: 90}]}, then: missing}
      - {given: {series: F9, specimens: [{T_u: 90, T_max: ~}]}, then: missing}
      - {given: {series: A1}, then: skipped}
