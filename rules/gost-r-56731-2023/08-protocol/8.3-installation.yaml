part: protocol

facts:
  test:
    anchor_position:
      label: {en: Position of the anchors, ru: Расположение анкеров}
      hint: {en: Such as on the formed face, ru: "Например, на формовочной поверхности"}
      clause: "8.3"
      also_on: [laboratory]
      type: text
      when: series != "N1"
    setting_tools:
      label: {en: Tools for drilling and setting, ru: Инструмент для сверления и установки}
      clause: "8.3"
      also_on: [size, laboratory]
      type: text
      when: series != "N1"
    drill_bit:
      label: {en: "Type, marking and carbide tip of the drill", ru: "Тип, маркировка и твердосплавная вставка сверла"}
      clause: "8.3"
      also_on: [size, laboratory]
      type: text
      when: series != "N1"
    drilling_direction:
      label: {en: Direction of drilling, ru: Направление сверления}
      clause: "8.3"
      also_on: [laboratory]
      type: text
      when: series != "N1"
    hole_cleaning:
      label: {en: Cleaning of the hole, ru: Очистка отверстия}
      clause: "8.3"
      also_on: [laboratory]
      type: text
      when: series != "N1"
    fasteners:
      label: {en: Screws and nuts used, ru: Типы винтов и гаек}
      clause: "8.3"
      also_on: [size, product]
      type: text
      when: series != "N1"
    hole_depth:
      label: {en: Depth of the hole, ru: Глубина отверстия}
      clause: "8.3"
      unit: mm
      range: "[10, 3000]"
      also_on: [size]
      when: series != "N1"
    setting_depth:
      label: {en: Actual depth of setting, ru: Фактическая глубина установки}
      clause: "8.3"
      unit: mm
      range: "[10, 3000]"
      also_on: [size]
      when: series != "N1"
    crack_at_setting:
      label: {en: Crack width at setting, ru: Ширина трещины при установке}
      clause: "8.3"
      unit: mm
      range: "[0, 5]"
      when: crack > 0 * mm
      also_on: [laboratory]
    setting_control:
      label: {en: How the setting was controlled, ru: Параметры контроля установки}
      hint:
        en: Such as the depth to which the cone was driven
        ru: Например, глубина погружения расширяющего элемента
      clause: "8.3"
      when: series != "N1" and anchor_type in ["displacement-controlled", "undercut"]
      also_on: [size, product]
      type: text
    delta_torque:
      label: {en: Displacement on tightening, ru: Перемещение при затяжке}
      hint: {en: If it was measured, ru: Если измерялось}
      clause: "8.3"
      unit: mm
      range: "[0, 100]"
      optional: true
      when: series != "N1"

  size:
    thread_engaged:
      label: {en: Length of thread engaged, ru: Длина задействованной резьбы}
      clause: "8.3"
      unit: mm
      range: "(0, 500]"
      when: internal_thread

rules:
  - validate: tightening-displacement-in-scale
    clause: "8.3"
    for: test
    require: delta_torque < h_ef
    blame: delta_torque
    title:
      en: the displacement on tightening is not under the anchorage depth.
      ru: перемещение при затяжке не меньше глубины анкеровки.
    examples:
      - {given: {delta_torque: 59.9, h_ef: 60}, then: pass}
      - {given: {delta_torque: 60, h_ef: 60}, then: fail}

  - check: protocol-drilling
    clause: "8.3"
    for: test
    when: series != "N1"
    require: >-
      given(drill_bit) and given(d_cut) and given(drilling_direction) and given(hole_cleaning) and given(hole_depth)
    otherwise: missing
    title: {en: Drill and hole, ru: Сверло и отверстие}
    remedy: &state {en: Enter it from the laboratory's records., ru: Внесите эти сведения по журналам лаборатории.}
    examples:
      - given: {series: A1, drill_bit: Two cutters, d_cut: 10.3, drilling_direction: Down, hole_cleaning: Blown,
          hole_depth: 80}
        then: pass
      - given: {series: A1, d_cut: 10.3, drilling_direction: Down, hole_cleaning: Blown, hole_depth: 80}
        then: missing
      - given: {series: A1, drill_bit: ~, d_cut: 10.3, drilling_direction: Down, hole_cleaning: Blown, hole_depth: 80}
        then: missing
      - {given: {series: N1}, then: skipped}

  - check: protocol-setting
    clause: "8.3"
    for: test
    when: series != "N1"
    require: >-
      given(anchor_position) and given(setting_tools) and given(fasteners) and given(setting_depth)
      and given(neighbour_distance) and given(either(edge_distance, c))
    otherwise: missing
    title: {en: Position and setting of the anchors, ru: Расположение и установка анкеров}
    remedy: *state
    examples:
      - given: {series: A1, anchor_position: Formed face, setting_tools: Wrench, fasteners: Nut, setting_depth: 70,
          neighbour_distance: 300, edge_distance: 150}
        then: pass
      - given: {series: F9, anchor_position: Formed face, setting_tools: Wrench, fasteners: Nut, setting_depth: 70,
          neighbour_distance: 300, edge_distance: ~, c: 60}
        then: pass
      - given: {series: A1, anchor_position: Formed face, setting_tools: Wrench, fasteners: Nut, setting_depth: 70,
          neighbour_distance: 300, edge_distance: ~, c: ~}
        then: missing
      - {given: {series: N1}, then: skipped}

  - check: protocol-torque
    clause: "8.3"
    for: test
    when: series == "N2" or series in LOADED and given(T_inst)
    require: given(T_applied)
    otherwise: missing
    title: {en: Torque at setting, ru: Момент затяжки при установке}
    remedy: *state
    examples:
      - {given: {series: A1, T_inst: 40, T_applied: 40}, then: pass}
      - {given: {series: A1, T_inst: 40}, then: missing}
      - {given: {series: A1, T_inst: 40, T_applied: ~}, then: missing}
      - {given: {series: N2}, then: missing}
      - {given: {series: A1}, then: skipped}
      - {given: {series: F9, T_inst: 40}, then: skipped}

  - check: protocol-setting-control
    clause: "8.3"
    for: test
    when: series != "N1" and anchor_type in ["displacement-controlled", "undercut"]
    require: given(setting_control)
    otherwise: missing
    title: {en: Control of the setting, ru: Параметры контроля установки}
    remedy: *state
    examples:
      - {given: {series: A1, anchor_type: undercut, setting_control: Tool flush}, then: pass}
      - {given: {series: A1, anchor_type: undercut}, then: missing}
      - {given: {series: A1, anchor_type: undercut, setting_control: ~}, then: missing}
      - {given: {series: A1, anchor_type: displacement-controlled}, then: missing}
      - {given: {series: N1, anchor_type: undercut}, then: skipped}
      - {given: {series: A1, anchor_type: screw}, then: skipped}

  - check: protocol-crack-at-setting
    clause: "8.3"
    for: test
    when: crack > 0 * mm
    require: given(crack_at_setting)
    otherwise: missing
    title: {en: Crack width at setting, ru: Ширина трещины при установке}
    remedy: *state
    examples:
      - {given: {crack: 0.01, crack_at_setting: 0.05}, then: pass}
      - {given: {crack: 0.01}, then: missing}
      - {given: {crack: 0.01, crack_at_setting: ~}, then: missing}
      - {given: {crack: 0}, then: skipped}

  - check: protocol-thread
    clause: "8.3"
    for: size
    when: internal_thread
    require: given(thread_engaged)
    otherwise: missing
    title: {en: Length of thread engaged, ru: Длина задействованной резьбы}
    remedy: *state
    examples:
      - {given: {internal_thread: true, thread_engaged: 12}, then: pass}
      - {given: {internal_thread: true}, then: missing}
      - {given: {internal_thread: true, thread_engaged: ~}, then: missing}
      - {given: {internal_thread: false}, then: skipped}
