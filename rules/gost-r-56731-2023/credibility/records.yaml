# What the inspection of a curve found. What could change a result must be confirmed; the rest is a note.
rules:
  - check: record-shows-the-peak
    credibility: improbable
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "saturated")
    blame: curve
    title: {en: Top of the curve, ru: Вершина графика}
    message:
      en: "is {peak(curve)} the true peak? The record is cut off there, as by a load cell at the end of its range"
      ru: "действительно ли максимум равен {peak(curve)}? Запись здесь срезана, как при выходе датчика силы за предел"
    remedy:
      en: Compare it with the range of the cell. A specimen that exceeded the range must be tested again.
      ru: Сравните с пределом измерения датчика. Если предел превышен, испытание образца повторяют.
    note:
      en: A cut top lowers the peak, but also hides scatter, so it is not on the safe side.
      ru: Срезанная вершина занижает максимум, но скрывает и разброс, поэтому в запас не идет.
    examples:
      - {given: {curve: &sound [[0, 0], [10, 0.5], [20, 2], [15, 4]]}, then: pass}
      - {given: {curve: [[0, 0], [10, 0.5], [20, 1], [20, 1.5], [20, 2], [15, 4]]}, then: missing}
      - {given: {}, then: skipped}

  - check: record-reaches-failure
    credibility: improbable
    clause: "7.2.8"
    for: specimen
    when: given(curve) and not surely(failure == "none")
    require: not flagged(curve, "cut_short") and not flagged(curve, "no_fall")
    otherwise: '"missing" if flagged(curve, "cut_short") else "note"'
    blame: curve
    title: {en: End of the record, ru: Конец записи}
    message:
      en: "the record ends at {peak(curve)} and shows no failure. Is the file whole?"
      ru: "запись кончается при {peak(curve)}, разрушения на ней не видно. Весь ли это файл?"
    remedy:
      en: Export the whole record, if there is more of it.
      ru: Если запись длиннее, выгрузите ее целиком.
    note:
      en: A load that still climbs has not reached its peak. One that has levelled off could gain little, and is a note.
      ru: Растущая нагрузка не достигла максимума. Если рост прекратился, прибавка мала, и дается только примечание.
    examples:
      - {given: {curve: *sound, failure: cone}, then: pass}
      - {given: {curve: &climbing [[0, 0], [10, 0.5], [20, 1.2]], failure: cone}, then: missing}
      - {given: {curve: [[0, 0], [19, 1], [20, 4]], failure: cone}, then: note}
      - {given: {curve: *climbing, failure: none}, then: skipped}
      - {given: {failure: cone}, then: skipped}

  - check: record-starts-unloaded
    credibility: improbable
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "preload")
    otherwise: >-
      "note" if abs(flag_load(curve, "preload")) <= 0.05 * peak(curve) and not flagged(curve, "offset") else "missing"
    blame: curve
    title: {en: Start of the record, ru: Начало записи}
    message:
      en: >-
        the record begins at {flag_load(curve, "preload")}, with a peak of {peak(curve)}. Was the anchor
        already loaded, or the cell not zeroed?
      ru: >-
        запись начинается с {flag_load(curve, "preload")} при максимуме {peak(curve)}. Анкер уже
        был нагружен или датчик силы не обнулен?
    remedy:
      en: Export the record from no load. Displacements are counted from its start, and loads are taken as written.
      ru: Выгрузите запись от нулевой нагрузки. Перемещения отсчитываются от ее начала, усилия принимаются как записаны.
    note:
      en: >-
        Travel before the first point is lost, which makes the anchor look stiffer. A seating load of 5 % is usual, but
        one that is still there after the failure is an error in every reading.
      ru: >-
        Перемещение до первой точки теряется, и анкер выглядит жестче. Начальное обжатие до 5 % обычно, но если та же
        нагрузка остается после разрушения, это ошибка всех показаний.
    examples:
      - {given: {curve: *sound}, then: pass}
      - {given: {curve: [[1, 0], [20, 2], [15, 4]]}, then: note}
      - {given: {curve: [[1, 0], [20, 2], [1, 4], [1, 5], [1, 6]]}, then: missing}
      - {given: {curve: [[1.01, 0], [20, 2], [15, 4]]}, then: missing}
      - {given: {curve: [[-2, 0], [20, 2], [15, 4]]}, then: missing}
      - {given: {}, then: skipped}

  - check: record-rises-once
    credibility: improbable
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "second_rise")
    otherwise: '"missing" if flag_load(curve, "second_rise") < peak(curve) else "note"'
    blame: curve
    title: {en: A second rise of the load, ru: Повторный рост нагрузки}
    message:
      en: >-
        after {flag_load(curve, "second_rise")} the load is lost, as in a failure, and then comes back; the peak taken is
        {peak(curve)}. Is this the record of one specimen?
      ru: >-
        после {flag_load(curve, "second_rise")} нагрузка падает, как при разрушении, и снова растет; принят максимум
        {peak(curve)}. Один ли образец записан в файле?
    remedy:
      en: If it holds several, give each its own file.
      ru: Если образцов несколько, сохраните каждый в своем файле.
    note:
      en: A peak that follows a failure may be another specimen's. What follows the peak changes nothing.
      ru: Максимум после разрушения может относиться к другому образцу. Запись после максимума на результат не влияет.
    examples:
      - {given: {curve: *sound}, then: pass}
      - {given: {curve: [[0, 0], [19.9, 2], [0, 4], [20, 6], [0, 8]]}, then: missing}
      - {given: {curve: [[0, 0], [20, 2], [0, 4], [19, 6], [0, 8]]}, then: note}
      - {given: {}, then: skipped}

  - check: record-without-cycles
    clause: "7.2.8"
    for: specimen
    when: given(curve) and series != "F3"
    require: not flagged(curve, "cycles")
    otherwise: note
    title: {en: Unloading during the test, ru: Разгрузка в ходе испытания}
    message:
      en: 'it was unloaded from {flag_load(curve, "cycles")}; each displacement is read where its load was first reached'
      ru: 'образец разгружали с {flag_load(curve, "cycles")}; перемещения взяты при первом достижении нагрузки'
    examples:
      - {given: {series: A1, curve: *sound}, then: pass}
      - {given: {series: A1, curve: &cycled [[0, 0], [12, 1], [8, 0.8], [4, 0.6], [0, 0.4], [20, 2], [9, 3]]}, then: note}
      - {given: {series: F3, curve: *cycled}, then: skipped}
      - {given: {series: A1}, then: skipped}

  - check: record-without-markers
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "marker")
    otherwise: note
    title: {en: Overload markers in the record, ru: Метки перегрузки в записи}
    message:
      en: 'readings of {marker(curve)} kN were taken for a marker or a spike and left out; the peak is {peak(curve)}'
      ru: 'показания {marker(curve)} кН приняты за метку или выброс и исключены; максимум {peak(curve)}'
    examples:
      - {given: {curve: *sound}, then: pass}
      - {given: {curve: [[0, 0], [5, 1], [10, 2], [15, 3], [20, 4], [12, 5], [-99.999, 6]]}, then: note}
      - {given: {}, then: skipped}

  - check: record-in-units-of-force
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "mass_unit")
    otherwise: note
    title: {en: Unit of the recorded load, ru: Единица нагрузки в записи}
    message:
      en: "the file gives the load in a unit of mass, which was read as its weight; the peak is {peak(curve)}"
      ru: "нагрузка в файле дана в единицах массы и принята как сила (гс, кгс, тс); максимум {peak(curve)}"
    examples:
      - {given: {curve: *sound}, then: pass}
      - {given: {curve: [[0, 0], [2000 kg, 2], [1500 kg, 4]]}, then: note}
      - {given: {}, then: skipped}
