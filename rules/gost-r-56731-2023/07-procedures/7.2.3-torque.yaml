part: conditions

facts:
  test:
    T_applied:
      label: {en: Torque applied, ru: Приложенный момент затяжки}
      clause: "7.2.3"
      unit: Nm
      range: "[0, 10000]"
      symbol: T
      when: series == "N2" or series in LOADED and given(T_inst)
    T_eased:
      label: {en: Torque after easing, ru: Момент после ослабления}
      clause: "7.2.3"
      unit: Nm
      range: "[0, 10000]"
      when: series in LOADED and anchor_type in ["torque-controlled", "undercut"]
      also_on: [size]
    easing_wait:
      label: {en: Wait before easing the torque, ru: Выдержка до ослабления момента}
      clause: "7.2.3"
      unit: minute
      range: "[0, 10000]"
      when: series in LOADED and anchor_type in ["torque-controlled", "undercut"]
      also_on: [laboratory]

  laboratory:
    wrench_by_gost:
      label: {en: Torque wrenches meet GOST 33530, ru: Моментные ключи по ГОСТ 33530}
      clause: "7.2.3"
      type: boolean
    torque_error:
      label: {en: Error of the torque wrench, ru: Погрешность моментного ключа}
      clause: "7.2.3"
      unit: percent
      range: "(0, 100]"
    left_untightened:
      label:
        en: Anchors with no setting torque were not tightened
        ru: Анкеры, не требующие затяжки, не затягивались
      clause: "7.2.4"
      type: boolean

rules:
  - derive: set-by-torque
    clause: "7.2.3"
    for: product
    gives: set_by_torque
    value: anchor_type == "torque-controlled" or undercut_setting == "torque"
    title: {en: The anchor is set by torque, ru: Анкер устанавливают с контролем момента затяжки}
    examples:
      - {given: {anchor_type: torque-controlled}, then: true}
      - {given: {anchor_type: undercut, undercut_setting: torque}, then: true}
      - {given: {anchor_type: undercut, undercut_setting: displacement}, then: false}

  - derive: torque-at-test
    clause: "7.2.3"
    for: row
    when: series == "N2" or series in LOADED and given(T_inst)
    gives: T_setting
    value: >-
      1.3 * needed(T_inst) if series == "N2" else 0.5 * T_inst if set_by_torque or anchor_type == "undercut"
      and series == "F7" else T_inst
    unit: Nm
    symbol: T
    title: {en: Torque during the test, ru: Момент затяжки при испытании}
    examples:
      - {given: {series: N2, T_inst: 40}, then: 52}
      - {given: {series: N2}, then: unknown}
      - {given: {series: A1, T_inst: 40, set_by_torque: true}, then: 20}
      - {given: {series: F7, T_inst: 40, set_by_torque: false, anchor_type: undercut}, then: 20}
      - {given: {series: A1, T_inst: 40, set_by_torque: false, anchor_type: undercut}, then: 40}
      - {given: {series: F7, T_inst: 40, set_by_torque: false, anchor_type: screw}, then: 40}
      - {given: {series: A1}, then: skipped}
      - {given: {series: F9, T_inst: 40}, then: skipped}

  - check: torque-eased
    clause: "7.2.3"
    for: test
    when: set_by_torque and series in LOADED and series != "F7" and given(T_inst)
    require: >-
      0.95 * T_inst <= T_applied <= 1.05 * T_inst and 0.95 * (0.5 * T_inst) <= T_eased <= 1.05 * (0.5 * T_inst)
      and easing_wait >= 10 * minute
    doubts: self
    title: {en: Tightening to Tinst and easing to half, ru: Затяжка до Tinst и ослабление до половины}
    note: &tolerance
      en: No tolerance on the torque is stated; the 5 % that 7.2.3 allows the wrench is taken.
      ru: Допуск на момент не установлен; приняты 5 %, допускаемые в 7.2.3 для ключа.
    remedy: &retorque
      en: Repeat the series with the anchors set as this clause requires.
      ru: Повторите серию, установив анкеры согласно этому пункту.
    examples:
      - given: {series: A1, set_by_torque: true, T_inst: 100, T_applied: 95, T_eased: 47.5, easing_wait: 10}
        then: pass
      - given: {series: A1, set_by_torque: true, T_inst: 100, T_applied: 105, T_eased: 52.5, easing_wait: 10}
        then: pass
      - given: {series: A1, set_by_torque: true, T_inst: 100, T_applied: 94.99, T_eased: 50, easing_wait: 10}
        then: fail
      - given: {series: A1, set_by_torque: true, T_inst: 100, T_applied: 105.01, T_eased: 50, easing_wait: 10}
        then: fail
      - given: {series: A1, set_by_torque: true, T_inst: 100, T_applied: 100, T_eased: 47.49, easing_wait: 10}
        then: fail
      - given: {series: A1, set_by_torque: true, T_inst: 100, T_applied: 100, T_eased: 52.51, easing_wait: 10}
        then: fail
      - given: {series: A1, set_by_torque: true, T_inst: 100, T_applied: 100, T_eased: 50, easing_wait: 9.99}
        then: fail
      - {given: {series: F7, set_by_torque: true, T_inst: 100}, then: skipped}
      - {given: {series: F9, set_by_torque: true, T_inst: 100}, then: skipped}
      - {given: {series: A1, set_by_torque: false, T_inst: 100}, then: skipped}

  - check: torque-wrench-standard
    clause: "7.2.3"
    for: laboratory
    when: len(torqued_tests) > 0
    require: wrench_by_gost
    doubts: torqued_tests
    title: {en: Torque wrench, ru: Моментный ключ}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {torqued_tests: [{}], wrench_by_gost: true}, then: pass}
      - {given: {torqued_tests: [{}], wrench_by_gost: false}, then: fail}
      - {given: {torqued_tests: []}, then: skipped}

  - check: torque-error
    clause: "7.2.3"
    for: laboratory
    when: len(torqued_tests) > 0
    require: torque_error <= 5 * percent
    doubts: torqued_tests
    title: {en: Error of the torque wrench, ru: Погрешность моментного ключа}
    remedy: &instrument
      en: Repeat the tests with a more accurate instrument.
      ru: Повторите испытания с более точным средством измерений.
    examples:
      - {given: {torqued_tests: [{}], torque_error: 5}, then: pass}
      - {given: {torqued_tests: [{}], torque_error: 5.001}, then: fail}
      - {given: {torqued_tests: []}, then: skipped}

  - check: not-tightened
    clause: "7.2.4"
    for: laboratory
    when: any(not given(t.T_inst) and not t.set_by_torque for t in concrete_tests)
    require: left_untightened
    doubts: "[t for t in concrete_tests if not given(t.T_inst)]"
    title: {en: Anchors that need no tightening, ru: "Анкеры, не требующие затяжки"}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {concrete_tests: [{set_by_torque: false}, {T_inst: 40}], left_untightened: true}, then: pass}
      - {given: {concrete_tests: [{set_by_torque: false}, {T_inst: 40}], left_untightened: false}, then: fail}
      - {given: {concrete_tests: [{T_inst: 40}]}, then: skipped}
      - {given: {concrete_tests: [{set_by_torque: true}]}, then: skipped}
