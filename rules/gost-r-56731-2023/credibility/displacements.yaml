# Displacements go into the passport as they are, and decide whether anchors may be used in groups.
rules:
  - derive: series-displacements
    clause: "5.8.1"
    for: pool
    when: series in PULL_OUT or series == "V1"
    gives: series_displacements
    value: "[moved for t in tests for moved in t.displacements]"
    title: {en: Displacements of the series, ru: Перемещения в серии}
    note:
      en: At half the load in tension, and at the control load in shear.
      ru: При половине нагрузки для растяжения и при контрольном усилии для сдвига.
    examples:
      - {given: {series: A1, tests: [{displacements: [0.4]}, {displacements: [0.5]}]}, then: [0.4, 0.5]}
      - {given: {series: V1, tests: [{displacements: [1.5]}]}, then: [1.5]}
      - {given: {series: V2}, then: skipped}

  - derive: usual-displacement
    clause: "5.8.1"
    for: pool
    gives: usual_delta
    value: upper_median(series_displacements)
    unit: mm
    title: {en: Median displacement of the series, ru: Медиана перемещений в серии}
    examples:
      - {given: {series_displacements: [0.04, 0.5, 0.4]}, then: 0.4}

  - derive: displacement-reading-step
    clause: "5.8.1"
    for: size
    gives: displacement_step
    value: resolution([value for result in series_of_size if known(result.usual_delta) for value in result.series_displacements])
    unit: mm
    title: {en: Step to which displacements are rounded, ru: Шаг округления перемещений}
    examples:
      - {given: {series_of_size: [{usual_delta: 0.4, series_displacements: [0.4, 0.35]}, {usual_delta: ~}]}, then: 0.05}

  - derive: displacement-of-size
    clause: "5.8.1"
    for: size
    gives: size_delta
    value: upper_median([result.usual_delta for result in series_of_size if result.series in PULL_OUT and known(result.usual_delta)])
    unit: mm
    title: {en: Median displacement of the size in tension, ru: Медиана перемещений типоразмера при растяжении}
    examples:
      - given: {series_of_size: [{series: A1, usual_delta: 0.4}, {series: V1, usual_delta: 2}, {series: F1}]}
        then: 0.4

  - check: displacement-in-range
    credibility: improbable
    clause: "5.8.1"
    for: pool
    when: given(usual_delta)
    require: >-
      0.25 * mm <= usual_delta <= 1.2 * d if series == "V1"
      else min(0.04 * mm, 0.0008 * h_ef) <= usual_delta <= 0.12 * h_ef
    gives: delta_in_range
    blame: &displacements "[either(one.delta_half, one.delta_cont) for one in specimens]"
    title: {en: Stiffness within any range, ru: Жесткость в возможных пределах}
    message:
      en: >-
        can an anchor {d} by {h_ef} move {usual_delta} at about half its
        load?{series_slip(usual_delta, 0.8 * mm, 6 * mm) if series == "V1" else series_slip(usual_delta, 0.15 * mm, 1.4 * mm)}
      ru: >-
        может ли анкер {d} × {h_ef} сместиться на {usual_delta} примерно при половине
        нагрузки?{series_slip(usual_delta, 0.8 * mm, 6 * mm) if series == "V1" else series_slip(usual_delta, 0.15 * mm, 1.4 * mm)}
    remedy: &check-displacements
      en: Check the displacements, their unit and the gauge's zero.
      ru: Проверьте перемещения, их единицу и нуль датчика.
    note:
      en: >-
        In tension the bolt's own stretch is about 0.04 mm, less under a depth of 50 mm, and an eighth of the depth
        is pull-out under way. In shear the concrete before the bolt yields by tenths of a millimetre at least, and a
        bolt bent by more than its diameter is near failure.
      ru: >-
        При растяжении одно удлинение болта дает около 0,04 мм (при глубине до 50 мм — меньше), а восьмая часть
        глубины — уже вырыв. При сдвиге бетон перед болтом сминается хотя бы на десятые доли миллиметра, а болт, смещенный
        больше чем на диаметр, близок к разрушению.
    examples:
      - {given: {series: A1, usual_delta: 0.04, h_ef: 80}, then: pass}
      - {given: {series: A1, usual_delta: 0.039, h_ef: 80}, then: missing}
      - {given: {series: A1, usual_delta: 0.02, h_ef: 25}, then: pass}
      - {given: {series: A1, usual_delta: 0.019, h_ef: 25}, then: missing}
      - {given: {series: F1, usual_delta: 6, h_ef: 50}, then: pass}
      - {given: {series: F1, usual_delta: 6.1, h_ef: 50}, then: missing}
      - {given: {series: V1, usual_delta: 0.25, d: 10}, then: pass}
      - {given: {series: V1, usual_delta: 0.24, d: 10}, then: missing}
      - {given: {series: V1, usual_delta: 12, d: 10}, then: pass}
      - {given: {series: V1, usual_delta: 12.1, d: 10}, then: missing}

  - derive: displacement-to-expect
    clause: "5.8.1"
    for: pool
    when: delta_in_range
    gives: delta_expected
    value: size_delta if series != "V1" else neighbour.usual_delta if neighbour.delta_in_range else None
    unit: mm
    title: {en: Displacement to expect from other series, ru: "Перемещение, ожидаемое по другим сериям"}
    examples:
      - {given: {delta_in_range: true, series: A1, size_delta: 0.5}, then: 0.5}
      - {given: {delta_in_range: true, series: V1, neighbour: {delta_in_range: true, usual_delta: 2}}, then: 2}
      - {given: {delta_in_range: true, series: V1, neighbour: {delta_in_range: false}}, then: ~}

  - check: displacement-near-other-series
    credibility: improbable
    clause: "5.8.1"
    for: pool
    # A slide explains the displacement, and has its own question.
    when: given(delta_expected) and not surely(any(given(one.curve) and flagged(one.curve, "slide") for one in specimens))
    require: delta_expected / 5 <= usual_delta <= 6 * delta_expected
    blame: *displacements
    doubts: neighbour if series == "V1" else None
    title: {en: Displacements against other series, ru: Перемещения в сравнении с другими сериями}
    message:
      en: "why does it move {usual_delta}, when like series move about {delta_expected}?{series_slip(usual_delta, delta_expected / 2, 2 * delta_expected)}"
      ru: "почему перемещение равно {usual_delta}, если в сходных сериях оно около {delta_expected}?{series_slip(usual_delta, delta_expected / 2, 2 * delta_expected)}"
    remedy: *check-displacements
    note:
      en: >-
        Tension is compared with the size's other series, and shear with the previous size. Cracks and concrete change a
        displacement two or three times, not five or six.
      ru: >-
        Растяжение сравнивается с другими сериями типоразмера, сдвиг — с предыдущим типоразмером. Трещины и бетон меняют
        перемещение в два-три раза, но не в пять-шесть.
    examples:
      - {given: {delta_expected: 0.5, usual_delta: 0.1}, then: pass}
      - {given: {delta_expected: 0.5, usual_delta: 0.099}, then: missing}
      - {given: {delta_expected: 0.5, usual_delta: 3}, then: pass}
      - {given: {delta_expected: 0.5, usual_delta: 3.1}, then: missing}

  - derive: control-displacements
    clause: "5.8.1"
    for: pool
    when: series in BASIC
    gives: usual_delta_cont
    value: upper_median([one.delta_cont for one in specimens if known(one.delta_cont)])
    unit: mm
    title: {en: Median displacement at the control load, ru: Медиана перемещений при контрольном усилии}
    examples:
      - {given: {series: A1, specimens: [{delta_cont: 0.4}, {}, {delta_cont: 0.04}, {delta_cont: 0.5}]}, then: 0.4}

  - check: displacement-near-its-series
    credibility: improbable
    clause: "5.8.1"
    for: pool
    when: usual_delta > 0
    require: usual_delta / 6 <= min(series_displacements) and max(series_displacements) <= 6 * usual_delta
    blame: >-
      [either(one.delta_half, one.delta_cont) for one in specimens
      if not usual_delta / 6 <= either(one.delta_half, one.delta_cont) <= 6 * usual_delta]
    title: {en: A displacement far from its series, ru: "Перемещение, далекое от своей серии"}
    message:
      en: "are all of {series_displacements} right?{slip(first([value for value in series_displacements if not usual_delta / 6 <= value <= 6 * usual_delta]), usual_delta / 2, 2 * usual_delta)}"
      ru: "все ли значения верны: {series_displacements}?{slip(first([value for value in series_displacements if not usual_delta / 6 <= value <= 6 * usual_delta]), usual_delta / 2, 2 * usual_delta)}"
    note: &sixfold
      en: The standard allows displacements to scatter by 40 %. Six times the median, or a sixth, is far beyond that.
      ru: Стандарт допускает разброс перемещений до 40 %. Отличие от медианы в шесть раз намного больше этого.
    examples:
      - {given: {usual_delta: 0.6, series_displacements: [0.1, 0.6, 3.6]}, then: pass}
      - {given: {usual_delta: 0.6, series_displacements: [0.099, 0.6]}, then: missing}
      - {given: {usual_delta: 0.6, series_displacements: [0.6, 3.7]}, then: missing}
      - {given: {usual_delta: 0, series_displacements: [0, 0, 1]}, then: skipped}

  - derive: control-displacements-far-from-series
    clause: "5.8.1"
    for: pool
    when: usual_delta_cont > 0
    gives: stray_deltas
    value: >-
      [one.delta_cont for one in specimens if surely(not usual_delta_cont / 6 <= one.delta_cont <= 6 * usual_delta_cont)]
    title: {en: Control displacements far from their series, ru: "Перемещения при контрольном усилии, далекие от своей серии"}
    examples:
      - given: {usual_delta_cont: 0.6, specimens: [{delta_cont: 0.099}, {delta_cont: 0.1}, {}, {delta_cont: 3.6}, {delta_cont: 3.7}]}
        then: [0.099, 3.7]
      - {given: {usual_delta_cont: 0}, then: skipped}

  - check: control-displacement-near-its-series
    credibility: improbable
    clause: "5.8.1"
    for: pool
    when: given(stray_deltas)
    require: len(stray_deltas) == 0
    blame: "[one.delta_cont for one in specimens if one.delta_cont in stray_deltas]"
    title: {en: A control displacement far from its series, ru: "Перемещение при контрольном усилии, далекое от своей серии"}
    message:
      en: "is {stray_deltas} right, when the series moves about {usual_delta_cont}?{slip(first(stray_deltas), usual_delta_cont / 2, 2 * usual_delta_cont)}"
      ru: "верно ли значение {stray_deltas}, если в серии получено около {usual_delta_cont}?{slip(first(stray_deltas), usual_delta_cont / 2, 2 * usual_delta_cont)}"
    note: *sixfold
    examples:
      - {given: {stray_deltas: []}, then: pass}
      - {given: {stray_deltas: [0.04]}, then: missing}

  - check: two-displacements-agree
    credibility: improbable
    clause: "5.8.1"
    for: pool
    when: series in BASIC and control_load > 0 and delta_in_range
    require: 0.25 * min(control_load / half_load, 1) * usual_delta <= usual_delta_cont <= 5 * usual_delta
    blame: "[one.delta_cont for one in specimens]"
    title: {en: The two displacements of a series, ru: Два перемещения одной серии}
    message:
      en: >-
        can it move {usual_delta_cont} at {control_load}, but {usual_delta} at
        {half_load}?{series_slip(usual_delta_cont, usual_delta / 3, 2 * usual_delta)}
      ru: >-
        может ли перемещение быть {usual_delta_cont} при {control_load}, но {usual_delta} при
        {half_load}?{series_slip(usual_delta_cont, usual_delta / 3, 2 * usual_delta)}
    remedy: *check-displacements
    note:
      en: >-
        Both lie on one rising curve, at loads that are seldom a factor of two apart. Its bend, and the end of the
        preload, do not change the stiffness between them four or five times.
      ru: >-
        Обе точки лежат на одной восходящей ветви, при нагрузках, редко отличающихся вдвое. Ее кривизна и исчерпание
        предварительного натяжения не меняют жесткость между ними в четыре-пять раз.
    examples:
      - {given: &both {series: A2, delta_in_range: true, control_load: 8, half_load: 16, usual_delta: 0.4, usual_delta_cont: 0.05}, then: pass}
      - {given: {<<: *both, usual_delta_cont: 0.049}, then: missing}
      - {given: {<<: *both, control_load: 20, usual_delta_cont: 0.1}, then: pass}
      - {given: {<<: *both, usual_delta_cont: 2}, then: pass}
      - {given: {<<: *both, usual_delta_cont: 2.1}, then: missing}
      - {given: {<<: *both, control_load: 0.0005}, then: pass}
      - {given: {<<: *both, control_load: 0}, then: skipped}

  - check: displacements-scatter
    credibility: improbable
    clause: "5.8.3"
    for: pool
    when: len(series_displacements) >= 5 and usual_delta >= 0.4 * mm and displacement_step <= usual_delta / 40
    require: max(series_displacements) > min(series_displacements)
    blame: *displacements
    title: {en: Displacements with no scatter, ru: Перемещения без разброса}
    message:
      en: "did every specimen move exactly {usual_delta}?"
      ru: "все ли образцы сместились ровно на {usual_delta}?"
    remedy:
      en: Enter each specimen's own displacement, and not the mean.
      ru: Введите перемещение каждого образца, а не среднее.
    note:
      en: From 0.4 mm up their scatter decides on use in groups. Read to a fortieth, five hardly ever tie.
      ru: Начиная с 0,4 мм от их разброса зависит применение в группах. При отсчете до 1/40 значения пять показаний почти не совпадают.
    examples:
      - {given: &equal {series_displacements: [0.4, 0.4, 0.4, 0.4, 0.4], usual_delta: 0.4, displacement_step: 0.01}, then: missing}
      - {given: {<<: *equal, series_displacements: [0.4, 0.4, 0.4, 0.4, 0.41]}, then: pass}
      - {given: {<<: *equal, series_displacements: [0.4, 0.4, 0.4, 0.4]}, then: skipped}
      - {given: {<<: *equal, displacement_step: 0.0105}, then: skipped}
      - {given: {<<: *equal, usual_delta: 0.39, displacement_step: 0.001}, then: skipped}
