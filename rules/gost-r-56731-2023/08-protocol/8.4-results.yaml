part: protocol

facts:
  test:
    loading_rate:
      label: {en: Rate of displacement, ru: Скорость перемещения}
      clause: "8.4"
      unit: mm_min
      range: "(0, 1000]"
      when: series in LOADED
      also_on: [rig, laboratory]
    curves_attached:
      label: {en: Curves are attached separately, ru: Графики приложены отдельно}
      hint: {en: Asked where a specimen has no curve file, ru: Если для образца не указан файл графика}
      clause: "8.4"
      type: boolean
      also_on: [laboratory]
      when: series in LOADED
    crack_loaded:
      label: {en: Crack width under load, ru: Ширина трещины при нагружении}
      clause: "8.4"
      unit: mm
      range: "[0, 5]"
      when: crack > 0 * mm
    cone_size:
      label: {en: Shape and size of the cones, ru: Форма и размеры конусов выкалывания}
      clause: "8.4"
      type: text
      when: series in LOADED
    group_failure:
      label: {en: "Failure of the group, cracks between anchors", ru: "Разрушение группы, трещины между анкерами"}
      clause: "8.4"
      when: series in ["F9", "V2"]
      type: text
    rebar_position:
      label: {en: Position of the anchor against the bars, ru: Положение анкера относительно арматуры}
      clause: "8.4"
      when: series == "F8"
      type: text
    undercut_size:
      label: {en: Size of the undercut, ru: Размеры уширения}
      clause: "8.4"
      when: series == "F8" and anchor_type == "undercut"
      type: text

rules:
  - check: protocol-loading
    clause: "8.4"
    for: test
    when: series in LOADED
    require: >-
      given(loading_rate) and all(given(one.loading_time) and given(either(one.N_max, one.V_max))
      for one in specimens)
    otherwise: missing
    title: {en: Loading and failure load, ru: Параметры нагружения и разрушающая нагрузка}
    remedy: &state {en: Enter it from the laboratory's records., ru: Внесите эти сведения по журналам лаборатории.}
    examples:
      - {given: {series: A1, loading_rate: 2, specimens: [{loading_time: 2, N_max: 30}]}, then: pass}
      - {given: {series: V1, loading_rate: 2, specimens: [{loading_time: 2, N_max: ~, V_max: 30}]}, then: pass}
      - {given: {series: A1, loading_rate: 2, specimens: [{loading_time: 2, N_max: 30}, {N_max: 30}]}, then: missing}
      - {given: {series: A1, loading_rate: ~, specimens: [{loading_time: 2, N_max: 30}]}, then: missing}
      - {given: {series: N1}, then: skipped}

  - check: protocol-curves
    clause: "8.4"
    for: test
    when: series in LOADED
    require: all(given(one.curve) for one in specimens) or curves_attached
    otherwise: missing
    title: {en: Load-displacement curves, ru: Графики «нагрузка — перемещение»}
    message: {en: not every specimen has a curve, ru: график есть не для каждого образца}
    remedy:
      en: Name each specimen's curve file, or attach the curves.
      ru: Укажите файл графика для каждого образца или приложите графики.
    examples:
      - {given: {series: A1, specimens: [{curve: [[0, 0], [30, 2]]}]}, then: pass}
      - {given: {series: A1, specimens: [{}], curves_attached: true}, then: pass}
      - {given: {series: A1, specimens: [{curve: [[0, 0], [30, 2]]}, {}], curves_attached: false}, then: missing}
      - {given: {series: N1}, then: skipped}

  - check: protocol-failure-mode
    clause: "8.4"
    for: test
    when: series in LOADED or series in ["F4", "F5", "F6"]
    require: all(given(one.failure) for one in specimens)
    otherwise: missing
    title: {en: Failure mode, ru: Тип разрушения}
    remedy: *state
    examples:
      - {given: {series: A1, specimens: [{failure: cone}]}, then: pass}
      - {given: {series: F6, specimens: [{failure: none}, {}]}, then: missing}
      - {given: {series: F4, specimens: [{failure: ~}]}, then: missing}
      - {given: {series: F5, specimens: [{}]}, then: missing}
      - {given: {series: N1}, then: skipped}

  - check: protocol-crack-under-load
    clause: "8.4"
    for: test
    when: crack > 0 * mm
    require: given(crack_loaded)
    otherwise: missing
    title: {en: Crack width under load, ru: Ширина трещины во время нагружения}
    remedy: *state
    examples:
      - {given: {crack: 0.01, crack_loaded: 0.32}, then: pass}
      - {given: {crack: 0.01}, then: missing}
      - {given: {crack: 0.01, crack_loaded: ~}, then: missing}
      - {given: {crack: 0}, then: skipped}

  - check: protocol-cones
    clause: "8.4"
    for: test
    when: series in LOADED and surely(any(one.failure in ["cone", "pryout"] for one in specimens))
    require: given(cone_size)
    otherwise: missing
    title: {en: Shape and size of the cones, ru: Форма и размеры конусов выкалывания}
    remedy: *state
    examples:
      - {given: {series: A1, specimens: [{failure: cone}, {failure: steel}], cone_size: Round}, then: pass}
      - {given: {series: A1, specimens: [{failure: cone}, {failure: steel}]}, then: missing}
      - {given: {series: A1, specimens: [{failure: cone}, {failure: steel}], cone_size: ~}, then: missing}
      - {given: {series: V2, specimens: [{failure: pryout}]}, then: missing}
      - {given: {series: A1, specimens: [{failure: steel}]}, then: skipped}
      - {given: {series: F4, specimens: [{failure: cone}]}, then: skipped}

  - check: protocol-group
    clause: "8.4"
    for: test
    when: series in ["F9", "V2"]
    require: given(group_failure)
    otherwise: missing
    title: {en: Failure of a group, ru: Разрушение группы анкеров}
    remedy: *state
    examples:
      - {given: {series: F9, group_failure: One crack}, then: pass}
      - {given: {series: F9}, then: missing}
      - {given: {series: F9, group_failure: ~}, then: missing}
      - {given: {series: V2}, then: missing}
      - {given: {series: A1}, then: skipped}

  - check: protocol-rebar-contact
    clause: "8.4"
    for: test
    when: series == "F8"
    require: given(rebar_position) and (anchor_type != "undercut" or given(undercut_size))
    otherwise: missing
    title: {en: Contact with the bars, ru: Сведения о контакте с арматурой}
    remedy: *state
    examples:
      - {given: {series: F8, anchor_type: screw, rebar_position: Touching}, then: pass}
      - {given: {series: F8, anchor_type: undercut, rebar_position: Touching, undercut_size: 20 mm}, then: pass}
      - {given: {series: F8, anchor_type: undercut, rebar_position: Touching, undercut_size: ~}, then: missing}
      - {given: {series: A1}, then: skipped}
