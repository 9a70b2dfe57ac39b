part: conditions

facts:
  laboratory:
    loaded_to_failure:
      label: {en: Anchors were loaded to a limit state, ru: Анкеры нагружены до предельного состояния}
      hint: {en: By 7.1.2 in tension and 7.1.3 in shear, ru: По 7.1.2 при вырыве и по 7.1.3 при сдвиге}
      clause: "7.3.1"
      type: boolean
    crack_through_hole:
      label: {en: The crack ran through the hole's whole depth, ru: Трещина проходила через отверстие на всю глубину}
      hint:
        en: Formed by wedges before drilling, and checked before the anchor was set
        ru: Образована клиньями до сверления и проверена до установки анкера
      clause: "7.3.2"
      type: boolean
    crack_measured:
      label: {en: The crack was opened and measured at the anchor, ru: Трещину раскрывали и измеряли вблизи анкера}
      hint:
        en: Opened after setting, measured throughout the test
        ru: Раскрывали после установки, измеряли в ходе испытания
      clause: "7.3.4"
      type: boolean
    corner_free:
      label: {en: In F10 the rig left the corner free to break, ru: В F10 оснастка не сдерживала разрушение угла}
      clause: "7.3.5"
      type: boolean
    four_corners:
      label: {en: F10 used each corner of the slab, ru: В F10 испытан каждый угол плиты}
      clause: "5.5.4.2"
      type: boolean

  rig:
    gauges_on_axis:
      label: {en: "One gauge on the head, or the mean of two", ru: Один индикатор на головке или среднее из двух}
      hint:
        en: Against the concrete surface; two gauges stand on either side of the anchor
        ru: Относительно поверхности бетона; два индикатора ставят по обе стороны анкера
      clause: "7.3.1"
      type: boolean
    no_gap:
      label: {en: No gap between sleeve and concrete, ru: Нет зазора между гильзой и бетоном}
      clause: "7.4.1"
      type: boolean
    gauges_along_shear:
      label: {en: Displacement is measured along the shear, ru: Перемещение измеряют вдоль сдвигающей нагрузки}
      clause: "7.4.2"
      type: boolean

rules:
  - check: loaded-to-a-limit-state
    clause: "7.3.1"
    for: laboratory
    when: any(t.series in LOADED for t in tests)
    require: loaded_to_failure
    doubts: "[t for t in tests if t.series in LOADED]"
    title: {en: Loading to a limit state, ru: Нагружение до предельного состояния}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {tests: [{series: A1}, {series: N1}], loaded_to_failure: true}, then: pass}
      - {given: {tests: [{series: A1}, {series: N1}], loaded_to_failure: false}, then: fail}
      - {given: {tests: [{series: N1}]}, then: skipped}

  - check: every-specimen-failed
    clause: "7.3.1"
    for: test
    when: series in LOADED and any(known(one.failure) for one in specimens)
    require: not any(surely(one.failure == "none") for one in specimens)
    doubts: self
    title: {en: Limit state of each specimen, ru: Предельное состояние каждого образца}
    message:
      en: a specimen did not fail, so its load is not a failure load
      ru: образец не доведен до разрушения, поэтому его нагрузка не является разрушающей
    remedy: *repeat
    examples:
      - {given: {series: A1, specimens: [{failure: cone}, {}]}, then: pass}
      - {given: {series: V1, specimens: [{failure: steel}, {failure: none}]}, then: fail}
      - {given: {series: A1, specimens: [{}]}, then: skipped}
      - {given: {series: F6, specimens: [{failure: none}]}, then: skipped}

  - check: tension-gauges
    clause: "7.3.1"
    for: rig
    when: len(tension_tests) > 0
    require: gauges_on_axis
    doubts: tension_tests
    title: {en: Measuring displacement in tension, ru: Измерение перемещений при вырыве}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {tension_tests: [{}], gauges_on_axis: true}, then: pass}
      - {given: {tension_tests: [{}], gauges_on_axis: false}, then: fail}
      - {given: {tension_tests: []}, then: skipped}

  - check: crack-through-hole
    clause: "7.3.2"
    for: laboratory
    when: len(cracked_tests) > 0
    require: crack_through_hole
    doubts: cracked_tests
    title: {en: Forming the crack, ru: Образование трещины}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {cracked_tests: [{}], crack_through_hole: true}, then: pass}
      - {given: {cracked_tests: [{}], crack_through_hole: false}, then: fail}
      - {given: {cracked_tests: []}, then: skipped}

  - check: set-before-crack-opens
    clause: "7.3.2"
    for: test
    when: known(crack_at_setting)
    require: crack_at_setting < crack
    doubts: self
    title: {en: Setting before the crack is opened, ru: Установка анкера до раскрытия трещины}
    message:
      en: the crack was already {crack_at_setting} wide at setting, but is to be opened to {crack} only afterwards
      ru: при установке трещина уже имела ширину {crack_at_setting}, а раскрывать ее до {crack} следует после установки
    remedy: *repeat
    examples:
      - {given: {crack: 0.3, crack_at_setting: 0.29}, then: pass}
      - {given: {crack: 0.3, crack_at_setting: 0.3}, then: fail}
      - {given: {crack: 0.3}, then: skipped}

  - check: crack-opened
    clause: "7.3.3"
    for: test
    when: crack > 0 * mm
    require: crack_loaded >= 0.95 * crack
    doubts: self
    title: {en: Opening of the crack, ru: Раскрытие трещины}
    note:
      en: No tolerance on the width is stated. It may be 5 % short.
      ru: Допуск на ширину не установлен. Принято, что она может быть меньше на 5 %.
    remedy:
      en: Repeat the series with the crack opened to {crack}.
      ru: Повторите серию, раскрыв трещину до {crack}.
    examples:
      - {given: {crack: 0.3, crack_loaded: 0.285}, then: pass}
      - {given: {crack: 0.3, crack_loaded: 0.284}, then: fail}
      - {given: {crack: 0.01}, then: missing}
      - {given: {crack: 0}, then: skipped}

  - check: basic-crack-not-too-wide
    clause: "7.3.3"
    for: test
    when: series in BASIC and known(crack_loaded)
    require: crack_loaded <= 1.2 * crack
    otherwise: note
    doubts: self
    title: {en: Width of the crack in a basic series, ru: Ширина трещины в базовой серии}
    message:
      en: "{crack_loaded} in place of {crack} flatters the series compared with this one; the results are provisional"
      ru: "{crack_loaded} вместо {crack} завышает αF серий, сравниваемых с этой; результаты предварительные"
    note:
      en: No tolerance on the width is stated. Up to 20 % more passes without a note.
      ru: Допуск на ширину не установлен. Превышение до 20 % принимается без замечания.
    remedy: *repeat
    examples:
      - {given: {series: A3, crack: 0.3, crack_loaded: 0.36}, then: pass}
      - {given: {series: A3, crack: 0.3, crack_loaded: 0.361}, then: note}
      - {given: {series: A3, crack: 0.3}, then: skipped}
      - {given: {series: F1, crack: 0.5, crack_loaded: 0.7}, then: skipped}

  - check: crack-opened-and-measured
    clause: "7.3.4"
    for: laboratory
    when: len(cracked_tests) > 0
    require: crack_measured
    doubts: cracked_tests
    title: {en: Measuring the crack, ru: Измерение ширины трещины}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {cracked_tests: [{}], crack_measured: true}, then: pass}
      - {given: {cracked_tests: [{}], crack_measured: false}, then: fail}
      - {given: {cracked_tests: []}, then: skipped}

  - check: corner-unrestrained
    clause: "7.3.5"
    for: laboratory
    when: '"F10" in series_run'
    require: corner_free
    doubts: find(test, series="F10")
    title: {en: Rig in a corner, ru: Оснастка при испытании в углу}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {series_run: [F10], corner_free: true}, then: pass}
      - {given: {series_run: [F10], corner_free: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}

  - check: every-corner-tested
    clause: "5.5.4.2"
    for: laboratory
    when: '"F10" in series_run'
    require: four_corners
    doubts: find(test, series="F10")
    title: {en: A test in each corner, ru: Испытание в каждом углу плиты}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {series_run: [F10], four_corners: true}, then: pass}
      - {given: {series_run: [F10], four_corners: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}

  - check: sleeve-without-gap
    clause: "7.4.1"
    for: rig
    when: len(shear_tests) > 0
    require: no_gap
    doubts: shear_tests
    title: {en: Seating of the sleeve, ru: Установка гильзы без зазора}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {shear_tests: [{}], no_gap: true}, then: pass}
      - {given: {shear_tests: [{}], no_gap: false}, then: fail}
      - {given: {shear_tests: []}, then: skipped}

  - check: shear-gauges
    clause: "7.4.2"
    for: rig
    when: len(shear_tests) > 0
    require: gauges_along_shear
    doubts: shear_tests
    title: {en: Measuring displacement in shear, ru: Измерение перемещений при сдвиге}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {shear_tests: [{}], gauges_along_shear: true}, then: pass}
      - {given: {shear_tests: [{}], gauges_along_shear: false}, then: fail}
      - {given: {shear_tests: []}, then: skipped}
