part: conditions

tables:
  strength_ranges:
    clause: "6.2.4"
    number: "6.1"
    title: {en: Range of concrete strength, ru: Диапазон прочности бетона}
    keys: {concrete: text}
    columns: {low: MPa, high: MPa}
    labels:
      concrete: {en: Concrete class, ru: Класс бетона}
      low: {en: From, ru: От}
      high: {en: To, ru: До}
    rows:
      - [B15, 12, 19]
      - [B20, 20, 24]
      - [B25, 25, 29]
      - [B30, 30, 34]
      - [B35, 35, 39]
      - [B40, 40, 44]
      - [B45, 45, 49]
      - [B50, 50, 54]
      - [B55, 55, 59]
      - [B60, 60, 70]

facts:
  batch:
    strength_method:
      label: {en: How the strength was found, ru: Метод определения прочности}
      clause: "6.2.6"
      also_on: [laboratory]
      choices:
        cubes: {en: cubes, ru: по кубам}
        cores: {en: cores, ru: по кернам}
        non-destructive: {en: non-destructive, ru: неразрушающий}
    strengths:
      label: {en: Single results of strength, ru: Отдельные результаты прочности}
      clause: "6.2.5"
      unit: MPa
      range: "[3, 200]"
      many: true
    cubes_cured_alike:
      label: {en: Cubes were cast and cured with the slabs, ru: Кубы изготовлены и твердели вместе с основанием}
      clause: "6.2.5"
      type: boolean
      also_on: [laboratory]
    strength_concurrent:
      label: {en: Strength was found during the anchor tests, ru: Прочность определена в ходе испытаний анкеров}
      hint: {en: "By GOST 10180, 28570, 22690 or 17624", ru: "По ГОСТ 10180, 28570, 22690 или 17624"}
      clause: "6.2.6"
      type: boolean
      also_on: [laboratory]
    cast_on:
      label: {en: Date of casting, ru: Дата изготовления}
      clause: "8.2"
      type: date

rules:
  - derive: strength-range-low
    clause: "6.2.4"
    for: row
    when: series != "N1"
    gives: R_low
    value: strength_ranges[concrete].low
    unit: MPa
    symbol: R_min
    title: {en: Least strength of the concrete, ru: Наименьшая прочность бетона}
    examples:
      - {given: {series: A1, concrete: B15}, then: 12}
      - {given: {series: A1, concrete: B20}, then: 20}
      - {given: {series: A1, concrete: B25}, then: 25}
      - {given: {series: A1, concrete: B30}, then: 30}
      - {given: {series: A1, concrete: B35}, then: 35}
      - {given: {series: A1, concrete: B40}, then: 40}
      - {given: {series: A1, concrete: B45}, then: 45}
      - {given: {series: A1, concrete: B50}, then: 50}
      - {given: {series: A1, concrete: B55}, then: 55}
      - {given: {series: A1, concrete: B60}, then: 60}
      - {given: {series: N1}, then: skipped}

  - derive: strength-range-high
    clause: "6.2.4"
    for: row
    when: series != "N1"
    gives: R_high
    value: strength_ranges[concrete].high
    unit: MPa
    symbol: R_max
    title: {en: Greatest strength of the concrete, ru: Наибольшая прочность бетона}
    examples:
      - {given: {series: A1, concrete: B15}, then: 19}
      - {given: {series: A1, concrete: B20}, then: 24}
      - {given: {series: A1, concrete: B25}, then: 29}
      - {given: {series: A1, concrete: B30}, then: 34}
      - {given: {series: A1, concrete: B35}, then: 39}
      - {given: {series: A1, concrete: B40}, then: 44}
      - {given: {series: A1, concrete: B45}, then: 49}
      - {given: {series: A1, concrete: B50}, then: 54}
      - {given: {series: A1, concrete: B55}, then: 59}
      - {given: {series: A1, concrete: B60}, then: 70}
      - {given: {series: N1}, then: skipped}

  - check: concrete-strength-in-range
    clause: "6.2.4"
    for: test
    when: series != "N1"
    gives: strength_in_range
    require: all(strength_ranges[concrete].low <= one.R_test <= strength_ranges[concrete].high for one in specimens)
    doubts: self
    title: {en: Strength of the concrete, ru: Прочность бетона основания}
    message:
      en: Rtest = {distinct([one.R_test for one in specimens if known(one.R_test)])}, but {concrete} needs {strength_ranges[concrete].low} to {strength_ranges[concrete].high}
      ru: Rtest = {distinct([one.R_test for one in specimens if known(one.R_test)])}, а для {concrete} требуется от {strength_ranges[concrete].low} до {strength_ranges[concrete].high}
    remedy: &recast
      en: Repeat the tests in concrete that meets this clause.
      ru: Повторите испытания в бетоне, отвечающем этому пункту.
    examples:
      - {given: {series: A1, concrete: B25, specimens: [{R_test: 25}, {R_test: 29}]}, then: pass}
      - {given: {series: A1, concrete: B25, specimens: [{R_test: 24.99}, {R_test: 27}]}, then: fail}
      - {given: {series: A1, concrete: B25, specimens: [{R_test: 27}, {R_test: 29.01}]}, then: fail}
      - {given: {series: N1}, then: skipped}

  # Which of the results make the mean is for GOST 10180 to say, so only results that all miss the range fail.
  - check: strength-results-in-range
    clause: "6.2.4"
    for: test
    when: known(batch) and known(batch.strengths)
    require: >-
      max(batch.strengths) >= strength_ranges[concrete].low and min(batch.strengths) <= strength_ranges[concrete].high
    doubts: self
    title: {en: The batch's results and the concrete class, ru: Результаты партии и класс бетона}
    message:
      en: the batch's results, {batch.strengths}, are all outside the range of {concrete}
      ru: все результаты партии ({batch.strengths}) лежат вне диапазона для {concrete}
    remedy:
      en: Check the batch named. If it is right, repeat the series in concrete that meets table 6.1.
      ru: Проверьте указанную партию. Если она верна, повторите серию в бетоне, отвечающем таблице 6.1.
    examples:
      - {given: {concrete: B25, batch: {strengths: [24, 25]}}, then: pass}
      - {given: {concrete: B25, batch: {strengths: [29, 30]}}, then: pass}
      - {given: {concrete: B25, batch: {strengths: [24, 24.9]}}, then: fail}
      - {given: {concrete: B25, batch: {strengths: [29.1, 30]}}, then: fail}
      - {given: {concrete: B25, batch: {}}, then: skipped}
      - {given: {concrete: B25}, then: skipped}

  - check: three-cubes
    clause: "6.2.5"
    for: batch
    when: strength_method == "cubes"
    require: len(strengths) >= 3
    doubts: batch_tests
    title: {en: Number of control cubes, ru: Число контрольных кубов}
    remedy:
      en: Test cores, or use a non-destructive method (6.2.6).
      ru: Определите прочность по кернам или неразрушающим методом (6.2.6).
    examples:
      - {given: {strength_method: cubes, strengths: [26, 27, 28]}, then: pass}
      - {given: {strength_method: cubes, strengths: [26, 27]}, then: fail}
      - {given: {strength_method: cores}, then: skipped}

  - check: cubes-cured-alike
    clause: "6.2.5"
    for: batch
    when: strength_method == "cubes"
    require: cubes_cured_alike
    doubts: batch_tests
    title: {en: Curing of the control cubes, ru: Условия твердения контрольных кубов}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy:
      en: Test cores, or use a non-destructive method (6.2.6).
      ru: Определите прочность по кернам или неразрушающим методом (6.2.6).
    examples:
      - {given: {strength_method: cubes, cubes_cured_alike: true}, then: pass}
      - {given: {strength_method: cubes, cubes_cured_alike: false}, then: fail}
      - {given: {strength_method: cores}, then: skipped}

  - check: strength-found-during-tests
    clause: "6.2.6"
    for: batch
    require: strength_concurrent
    doubts: batch_tests
    title: {en: Time and method of the strength test, ru: Время и метод определения прочности}
    message: *denied
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {strength_concurrent: true}, then: pass}
      - {given: {strength_concurrent: false}, then: fail}

  - check: strength-matches-results
    clause: "6.2.5"
    for: batch
    require: all(min(strengths) <= one.R_test <= max(strengths) for t in batch_tests for one in t.specimens)
    otherwise: note
    title: {en: Strength used and single results, ru: Принятая прочность и отдельные результаты}
    message:
      en: a test's cube strength lies outside the batch's results, {min(strengths)} to {max(strengths)}
      ru: "прочность бетона в испытании выходит за результаты партии: от {min(strengths)} до {max(strengths)}"
    remedy:
      en: Check that strength and the batch named; enter results of another date as another batch.
      ru: Проверьте эту прочность и указанную партию; результаты другой даты внесите как отдельную партию.
    examples:
      - {given: {strengths: [26, 28], batch_tests: [{specimens: [{R_test: 26}]}]}, then: pass}
      - {given: {strengths: [26, 28], batch_tests: [{specimens: [{R_test: 28}]}]}, then: pass}
      - {given: {strengths: [26, 28], batch_tests: [{specimens: [{R_test: 25.9}]}]}, then: note}
      - {given: {strengths: [26, 28], batch_tests: [{specimens: [{R_test: 28.1}]}]}, then: note}

  - check: concrete-age
    clause: "6.2.9"
    for: test
    when: series != "N1"
    require: strength_in_range or elapsed(batch.cast_on, date) >= 28 * day
    doubts: self
    title: {en: Age of the concrete, ru: Возраст бетона}
    message:
      en: only {elapsed(batch.cast_on, date)} old, and its strength is outside table 6.1
      ru: возраст всего {elapsed(batch.cast_on, date)}, а прочность не отвечает таблице 6.1
    note:
      en: Another age is allowed where the strength is within table 6.1.
      ru: Иной возраст допускается, если прочность отвечает таблице 6.1.
    remedy: *recast
    examples:
      - {given: {series: A1, batch: {cast_on: 2025-03-01}, date: 2025-03-29, strength_in_range: false}, then: pass}
      - {given: {series: A1, batch: {cast_on: 2025-03-01}, date: 2025-03-28, strength_in_range: false}, then: fail}
      - {given: {series: A1, batch: {cast_on: 2025-03-01}, date: 2025-03-15, strength_in_range: true}, then: pass}
      - {given: {series: N1}, then: skipped}
