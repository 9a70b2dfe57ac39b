# What befell the displacement gauge. Nothing is read from a curve above 0.8 of its peak, the limit of 5.3.17.
rules:
  - check: gauge-follows-the-rise
    credibility: improbable
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "gauge_lost")
    otherwise: '"missing" if flag_load(curve, "gauge_lost") < 0.8 * peak(curve) else "note"'
    blame: curve
    title: {en: Gauge removed during the test, ru: Датчик перемещения снят в ходе испытания}
    message:
      en: >-
        the gauge stops following the anchor at {flag_load(curve, "gauge_lost")}, with a peak of {peak(curve)};
        its later readings are not used. Was it taken off, or out of travel?
      ru: >-
        датчик перестает следить за анкером при {flag_load(curve, "gauge_lost")}, максимум {peak(curve)};
        дальнейшие показания не использованы. Он снят или исчерпал ход?
    remedy:
      en: Choose another column of displacement, if the file has one that covers the whole rise.
      ru: Выберите другой столбец перемещения, если в файле есть охватывающий весь подъем.
    note:
      en: A slip under 0.8 of the peak lowers the resistance, and cannot be seen without the gauge.
      ru: Проскальзывание до 0,8 максимума снижает сопротивление, а без датчика его не видно.
    examples:
      - {given: {curve: &sound [[0, 0], [10, 0.5], [20, 2], [15, 4]]}, then: pass}
      - given:
          curve: [[0, 0], [4, 1], [8, 2], [10, 2.5], [12, 3], [14, 3.5], [16, 4], [17, 0], [18, 0], [20, 0], [9, 0]]
        then: note
      - given:
          curve: [[0, 0], [4, 1], [8, 2], [10, 2.5], [12, 3], [14, 3.5], [15.9, 4], [17, 0], [18, 0], [20, 0], [9, 0]]
        then: missing
      - {given: {}, then: skipped}

  - check: gauge-keeps-its-zero
    credibility: improbable
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "gauge_jump")
    otherwise: >-
      "missing" if 0.05 * peak(curve) <= flag_load(curve, "gauge_jump") < 0.8 * peak(curve) else "note"
    blame: curve
    title: {en: Gauge zeroed during the test, ru: Датчик перемещения обнулен в ходе испытания}
    message:
      en: >-
        the displacement leaps by {flag_travel(curve, "gauge_jump")} at {flag_load(curve, "gauge_jump")};
        the leap was taken out. Was the gauge zeroed or moved?
      ru: >-
        перемещение скачком меняется на {flag_travel(curve, "gauge_jump")} при {flag_load(curve, "gauge_jump")};
        скачок исключен. Датчик обнулили или сдвинули?
    remedy:
      en: Look at the mended curve in the report.
      ru: Оцените исправленный график в отчете.
    note:
      en: The anchor may have moved during the leap. Under 5 % of the peak the test has not yet begun.
      ru: Во время скачка анкер мог сместиться. При нагрузке до 5 % максимума испытание еще не началось.
    examples:
      - {given: {curve: *sound}, then: pass}
      - given:
          curve: [[0, 9], [0.99, 9], [2, 0.2], [4, 0.4], [8, 0.8], [12, 1.2], [16, 1.6], [18, 1.8], [20, 2], [9, 3]]
        then: note
      - given:
          curve: [[0, 9], [1, 9.1], [2, 0.2], [4, 0.4], [8, 0.8], [12, 1.2], [16, 1.6], [18, 1.8], [20, 2], [9, 3]]
        then: missing
      - given:
          curve: [[0, 0], [4, 0.4], [8, 0.8], [12, 1.2], [14, 1.4], [15.9, 1.6], [17, 0], [18, 0.1], [20, 0.3], [9, 1]]
        then: missing
      - given:
          curve: [[0, 0], [4, 0.4], [8, 0.8], [12, 1.2], [14, 1.4], [16, 1.6], [17, 0], [18, 0.1], [20, 0.3], [9, 1]]
        then: note
      - {given: {}, then: skipped}

  - check: gauge-moves-with-the-load
    credibility: improbable
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "gauge_still")
    otherwise: '"missing" if flag_travel(curve, "gauge_still") > 0.1 * mm else "note"'
    blame: curve
    title: {en: Gauge at rest under a growing load, ru: Датчик перемещения стоит при росте нагрузки}
    message:
      en: >-
        the gauge stands while the load climbs to {flag_load(curve, "gauge_still")}, and may have missed about
        {flag_travel(curve, "gauge_still")}. Did it touch the anchor late, or stick?
      ru: >-
        датчик стоит, пока нагрузка растет до {flag_load(curve, "gauge_still")}, и мог пропустить около
        {flag_travel(curve, "gauge_still")}. Он поздно коснулся анкера или заедал?
    remedy:
      en: Choose another column of displacement, if the file has one. A tightened anchor may truly stand at first.
      ru: Выберите другой столбец перемещения, если он есть. Затянутый анкер вначале может действительно стоять.
    note:
      en: Travel that the gauge missed makes the anchor look stiffer. Up to 0.1 mm is ordinary seating.
      ru: Из-за пропущенного перемещения анкер выглядит жестче. До 0,1 мм — обычное обжатие.
    examples:
      - {given: {curve: *sound}, then: pass}
      - {given: {curve: [[0, 0], [4, 0], [20, 0.396], [15, 4]]}, then: note}
      - {given: {curve: [[0, 0], [4, 0], [20, 0.404], [15, 4]]}, then: missing}
      - {given: {}, then: skipped}

  - check: gauge-without-strays
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "gauge_stray")
    otherwise: note
    title: {en: Stray readings of displacement, ru: Выбросы в показаниях перемещения}
    message:
      en: 'at {flag_load(curve, "gauge_stray")} a reading is out by {flag_travel(curve, "gauge_stray")}, and was bridged'
      ru: 'при {flag_load(curve, "gauge_stray")} показание отклоняется на {flag_travel(curve, "gauge_stray")} и заменено по соседним'
    examples:
      - {given: {curve: *sound}, then: pass}
      - given:
          curve: [[0, 0], [2, 0.2], [4, 0.4], [6, 0.6], [8, 999], [10, 1], [12, 1.2], [16, 1.6], [20, 2], [9, 3]]
        then: note
      - {given: {}, then: skipped}

  - check: no-travel-without-load
    credibility: improbable
    clause: "5.3.16"
    for: specimen
    when: given(curve)
    require: not flagged(curve, "slack")
    otherwise: >-
      "missing" if series in TENSION and flag_travel(curve, "slack") > 0.1 * mm
      and not surely(slip and N_1 <= 0.1 * peak(curve)) else "note"
    blame: curve
    title: {en: Travel at no load, ru: Перемещение без нагрузки}
    message:
      en: >-
        it travels {flag_travel(curve, "slack")} before it takes load. Is that slack in the rig, or does the anchor
        slip? Displacements are counted from where the load starts to grow
      ru: >-
        до начала нагружения пройдено {flag_travel(curve, "slack")}. Это выбор зазоров оснастки или проскальзывание
        анкера? Перемещения отсчитаны от начала роста нагрузки
    remedy:
      en: "If the anchor slips, give the small load at which it does as N1, and mark it as slip. If it is slack, delete those rows from a copy of the file."
      ru: "При проскальзывании укажите как N1 малое усилие, при котором оно идет, и отметьте проскальзывание. Если это зазоры, удалите эти строки из копии файла."
    note:
      en: >-
        5.3.16 counts travel along the axis of displacement as slip. Up to 0.1 mm is ordinary seating, and in shear the
        clearance of the hole must close first.
      ru: >-
        По 5.3.16 участок на оси перемещений считается проскальзыванием. До 0,1 мм — обычное обжатие, а при сдвиге
        сначала выбирается зазор в отверстии.
    examples:
      - {given: {series: A1, curve: *sound}, then: pass}
      - {given: {series: A1, curve: [[0, 0], [0, 0.1], [20, 0.6], [15, 4]]}, then: note}
      - {given: {series: A1, curve: &slack [[0, 0], [0, 0.101], [20, 0.6], [15, 4]]}, then: missing}
      - {given: {series: A1, curve: *slack, slip: true, N_1: 2}, then: note}
      - {given: {series: A1, curve: *slack, slip: true, N_1: 2.01}, then: missing}
      - {given: {series: A1, curve: *slack, slip: false, N_1: 2}, then: missing}
      - {given: {series: A1, curve: *slack, slip: true}, then: missing}
      - {given: {series: V1, curve: *slack}, then: note}
      - {given: {series: A1}, then: skipped}
