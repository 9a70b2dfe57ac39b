part: conditions

facts:
  test:
    rebar_notch:
      label: {en: Depth of the cut into the bar, ru: Глубина подрезки арматуры}
      hint: {en: "At the anchor's effective depth, by figure 7.2", ru: "На эффективной глубине анкера, по рисунку 7.2"}
      clause: "7.7.2"
      unit: mm
      range: "[0, 40]"
      when: series == "F8"
    frequency:
      label: {en: Frequency of the cycles, ru: Частота нагружения}
      clause: "7.8.2"
      unit: Hz
      range: "(0, 200]"
      also_on: [rig]
      when: series == "F3"
    cycles:
      label: {en: Number of cycles, ru: Количество циклов}
      clause: "7.8.3"
      type: integer
      range: "[1, 100000000]"
      when: series == "F3"

  laboratory:
    cycles_measured:
      label: {en: In F3 displacement was measured during the cycles, ru: В F3 перемещение измеряли в ходе циклов}
      hint:
        en: In the first cycle, then continuously or after 1, 10, 10², 10³, 10⁴ and 10⁵
        ru: В первом цикле, затем непрерывно или после 1, 10, 10², 10³, 10⁴ и 10⁵ циклов
      clause: "7.8.4"
      type: boolean
    residual_measured:
      label:
        en: In F3 residual displacement was measured before pull-out
        ru: В F3 до вырыва измерено остаточное перемещение
      clause: "7.8.5"
      type: boolean

rules:
  - check: rebar-notched
    clause: "7.7.2"
    for: test
    when: series == "F8"
    require: rebar_notch == 1 * mm
    doubts: self
    title: {en: Cut into the bar in F8, ru: Подрезка арматуры в серии F8}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {series: F8, rebar_notch: 1}, then: pass}
      - {given: {series: F8, rebar_notch: 0.9}, then: fail}
      - {given: {series: F8, rebar_notch: 1.1}, then: fail}
      - {given: {series: A1}, then: skipped}

  - check: rebar-present
    clause: "7.7.2"
    for: test
    when: series == "F8" and known(batch)
    require: batch.reinforced
    doubts: self
    title: {en: Reinforced slab in F8, ru: Армированное основание в серии F8}
    message: {en: the batch named has no reinforcement, ru: основание из указанной партии не армировано}
    remedy: *repeat
    examples:
      - {given: {series: F8, batch: {reinforced: true}}, then: pass}
      - {given: {series: F8, batch: {reinforced: false}}, then: fail}
      - {given: {series: F8}, then: skipped}
      - {given: {series: A1, batch: {reinforced: false}}, then: skipped}

  - check: cycle-frequency
    clause: "7.8.2"
    for: test
    when: series == "F3"
    require: 5 * Hz <= frequency <= 7 * Hz
    doubts: self
    title: {en: Frequency of the cycles, ru: Частота циклического нагружения}
    remedy: *repeat
    examples:
      - {given: {series: F3, frequency: 5}, then: pass}
      - {given: {series: F3, frequency: 7}, then: pass}
      - {given: {series: F3, frequency: 4.999}, then: fail}
      - {given: {series: F3, frequency: 7.001}, then: fail}
      - {given: {series: A1}, then: skipped}

  - check: cycle-count
    clause: "7.8.3"
    for: test
    when: series == "F3" and any(one.stabilised for one in specimens)
    require: cycles >= 100000
    doubts: self
    title: {en: Number of cycles, ru: Количество циклов нагружения}
    note:
      en: The copy's “105” is 10⁵. It is the count of the anchors that survived; one that broke fails by 5.3.5.6.
      ru: «105» в копии — это 10⁵. Учитывают анкеры, выдержавшие циклы; разрушение оценивают по 5.3.5.6.
    remedy: *repeat
    examples:
      - {given: {series: F3, specimens: [{stabilised: true}], cycles: 100000}, then: pass}
      - {given: {series: F3, specimens: [{stabilised: true}, {stabilised: false}], cycles: 99999}, then: fail}
      - {given: {series: F3, specimens: [{stabilised: false}]}, then: skipped}
      - {given: {series: A1}, then: skipped}

  - check: cycle-displacement-measured
    clause: "7.8.4"
    for: laboratory
    when: '"F3" in series_run'
    require: cycles_measured
    doubts: find(test, series="F3")
    title: {en: Displacement during the cycles, ru: Измерение перемещений при циклах}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: *repeat
    examples:
      - {given: {series_run: [F3], cycles_measured: true}, then: pass}
      - {given: {series_run: [F3], cycles_measured: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}

  - check: residual-displacement-measured
    clause: "7.8.5"
    for: laboratory
    when: '"F3" in series_run'
    require: residual_measured
    doubts: find(test, series="F3")
    title: {en: Residual displacement, ru: Остаточное перемещение}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {series_run: [F3], residual_measured: true}, then: pass}
      - {given: {series_run: [F3], residual_measured: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}
