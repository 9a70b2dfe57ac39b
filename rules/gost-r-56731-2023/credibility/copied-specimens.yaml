# One specimen's row or record in the place of another's.
rules:
  - derive: rows-repeated
    clause: "8.4"
    for: pool
    when: series in PULL_OUT or series == "V1"
    gives: repeated_rows
    value: >-
      repeats([one.outcome for one in specimens], [one.delta_half for one in specimens], [one.delta_cont for one in specimens])
    title: {en: Rows that repeat an earlier one, ru: "Строки, повторяющие одну из предыдущих"}
    examples:
      - given:
          series: F1
          specimens:
            - {outcome: 20, delta_half: 0.4, delta_cont: ~}
            - {outcome: 20, delta_half: 0.5, delta_cont: ~}
            - {outcome: 20, delta_half: 0.4, delta_cont: ~}
        then: 1
      - {given: {series: V1, specimens: [{outcome: 20, delta_half: ~, delta_cont: 1}]}, then: 0}
      - {given: {series: F9}, then: skipped}

  - derive: repeats-by-chance
    clause: "8.4"
    for: pool
    when: repeated_rows > 0
    gives: repeats_expected
    value: >-
      n * (n - 1) / 2
      * min((resolution(outcomes) if len(distinct(outcomes)) > 2 else load_step)
      / (3.5 * max(stdev(outcomes), (1 if by_steel else 4) * percent * usual_outcome)), 1)
      * min(displacement_step / (3.5 * max(stdev(series_displacements), 8 * percent * mean(series_displacements))), 1)
    title: {en: Repeated rows that chance would give, ru: Ожидаемое число случайных повторов строк}
    note:
      en: >-
        Two readings tie with the chance step / 3.5 σ. Copying narrows a series, so σ is taken as no less than is usual.
        The two displacements of a specimen go together and count as one.
      ru: >-
        Два показания совпадают с вероятностью шаг / 3,5 σ. Копирование сужает серию, поэтому σ берется не меньше обычного.
        Два перемещения образца связаны между собой и считаются за одно.
    examples:
      - given: &alike
          {repeated_rows: 1, n: 3, load_step: 0.35, displacement_step: 0.028, by_steel: false, usual_outcome: 10,
           outcomes: [10, 10, 10], series_displacements: [1, 1, 1]}
        then: 0.075  # 3 pairs × 0.25 × 0.1
      - {given: {<<: *alike, by_steel: true, load_step: 0.175}, then: 0.15}
      - {given: {<<: *alike, outcomes: [9, 10, 11], series_displacements: [0.8, 1, 1.2]}, then: 0.0342857}
      - {given: {<<: *alike, outcomes: [9, 9, 11, 11, 11, 9]}, then: 0.027386}
      - {given: {<<: *alike, load_step: 5, displacement_step: 1}, then: 3}
      - {given: {repeated_rows: 0}, then: skipped}

  - check: rows-not-copied
    credibility: improbable
    clause: "8.4"
    for: pool
    when: given(repeats_expected)
    require: repeats_expected ** repeated_rows > (0.003 if repeated_rows > 1 else 0.0002)
    blame: "[one.outcome for one in specimens]"
    doubts: self
    title: {en: Specimens with identical rows, ru: Образцы с одинаковыми строками}
    message:
      en: "is each row a specimen of its own? Rows that repeat another in load and displacement: {repeated_rows} of {n} ({outcomes})"
      ru: "каждая ли строка — отдельный образец? Строк, повторяющих другую по усилию и перемещению: {repeated_rows} из {n} ({outcomes})"
    remedy:
      en: Compare the rows with the laboratory's records; one may have been pasted over another.
      ru: Сверьте строки с журналом лаборатории; возможно, одна вставлена вместо другой.
    note:
      en: >-
        One repeat is common with rounded readings, and is asked about only if chance gives it in under 1 series of 5000.
        Several are asked about at roughly 1 in 1000: the bound is on the expected count raised to their number.
      ru: >-
        Один повтор при округленных показаниях обычен; вопрос возникает, если случайно он бывает реже чем в 1 серии из 5000.
        Для нескольких повторов порог — примерно 1 из 1000: ожидаемое число повторов возводится в степень их количества.
    examples:
      - {given: {repeated_rows: 1, repeats_expected: 0.00021}, then: pass}
      - {given: {repeated_rows: 1, repeats_expected: 0.0002}, then: missing}
      - {given: {repeated_rows: 2, repeats_expected: 0.056}, then: pass}
      - {given: {repeated_rows: 2, repeats_expected: 0.054}, then: missing}

  - derive: curve-fingerprint
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    gives: curve_print
    value: fingerprint(curve)
    title: {en: Fingerprint of the curve, ru: Контрольная сумма графика}
    examples:
      - {given: {curve: [[0, 0], [18, 0.5]]}, then: "4e1dc997c90b8b44"}
      - {given: {}, then: skipped}

  - derive: curve-original
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    gives: curve_source
    value: >-
      first(find(specimen, curve_print=curve_print)) if first(find(specimen, curve_print=curve_print)) != self
      else first([one for one in first_curves if same_noise(curve, one.curve)] + [self])
    title: {en: First specimen with this curve, ru: Первый образец с таким графиком}
    examples:
      - {given: {id: A, curve: [[0, 0], [18, 0.5]], curve_print: a, first_curves: []}, then: A}
      - {given: {id: A, curve: [[0, 0], [18, 0.5]], curve_print: a}, then: unknown}
      - {given: {}, then: skipped}

  - derive: curves-to-compare
    clause: "7.2.8"
    for: size
    gives: first_curves
    value: >-
      [one for result in series_of_size if known(first(result.tests).specimens)
      for one in first(result.tests).specimens if known(one.curve) and one.number <= 10]
    title: {en: Curves that others are compared with, ru: "Графики, с которыми сравниваются остальные"}
    note:
      en: The first ten of each series of the size, so that the work grows only as the number of curves.
      ru: Первые десять в каждой серии типоразмера, чтобы объем работы рос лишь пропорционально числу графиков.
    examples:
      - given:
          series_of_size:
            - tests:
                - specimens: [{id: A, number: 10, curve: [[0, 0], [1, 1]]}, {number: 11, curve: [[0, 0], [1, 1]]}, {}]
        then: [A]

  - check: curve-not-copied
    credibility: improbable
    clause: "7.2.8"
    for: specimen
    when: given(curve)
    require: curve_source == self
    blame: curve
    doubts: "[self, curve_source]"
    title: {en: Specimens with the same curve, ru: Образцы с одинаковым графиком}
    message:
      en: "is {curve} this specimen's own record? It repeats that of {curve_source} point for point, or in proportion"
      ru: "{curve} — запись именно этого образца? Она точка в точку или пропорционально повторяет запись «{curve_source}»"
    remedy:
      en: Give each specimen the file of its own test.
      ru: Укажите для каждого образца файл его собственного испытания.
    note:
      en: No two measurements share every point, or their noise. Smooth curves that are merely in proportion are let be.
      ru: У двух измерений не совпадают ни все точки, ни шум. Гладкие графики, которые лишь пропорциональны, вопроса не вызывают.
    examples:
      - {given: {curve: [[0, 0], [18, 0.5]], curve_source: self}, then: pass}
      - {given: {curve: [[0, 0], [18, 0.5]], curve_source: {id: B}}, then: missing}
      - {given: {}, then: skipped}
