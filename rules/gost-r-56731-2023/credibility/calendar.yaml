# Dates against each other and against the day of the check.
rules:
  - check: test-not-in-future
    credibility: impossible
    clause: "8.1"
    for: test
    require: not in_future(date)
    doubts: self
    blame: date
    title: {en: Date of the test has come, ru: Дата испытания уже наступила}
    message:
      en: can the test have been run on {date}, a day still to come by this computer's clock?
      ru: могло ли испытание пройти {date}, если по часам этого компьютера этот день еще не наступил?
    note:
      en: >-
        This is the only rule that reads the clock. Today's date enters no result, so a case without future dates
        gives the same result on any later day.
      ru: >-
        Только это правило обращается к часам. Сегодняшняя дата в результат не попадает, поэтому данные без будущих
        дат дают тот же результат в любой последующий день.
    examples:
      - {given: {date: 2025-03-14}, then: pass}
      - {given: {date: 2925-03-14}, then: missing}
      - {given: {}, then: skipped}

  - check: tested-after-casting
    credibility: impossible
    clause: "6.2.9"
    for: test
    when: series != "N1"
    require: date >= batch.cast_on
    doubts: self
    blame: "[batch.cast_on, date] if batch.age_at_last_test < 0 * day else [date]"
    title: {en: Test after the casting, ru: Испытание после бетонирования}
    message:
      en: can the test have been run on {date}, before its concrete was cast on {batch.cast_on}?
      ru: могло ли испытание пройти {date}, если бетон уложен только {batch.cast_on}?
    note:
      en: If every test of the batch is earlier, the date of casting is the more likely slip, and is named first.
      ru: Если раньше оказались все испытания партии, ошибка вероятнее в дате бетонирования, и она указана первой.
    examples:
      - {given: {series: A1, date: 2025-03-01, batch: {cast_on: 2025-03-01}}, then: pass}
      - {given: {series: A1, date: 2025-02-28, batch: {cast_on: 2025-03-01}}, then: missing}
      - {given: {series: N1}, then: skipped}

  - derive: age-at-last-test
    part: credibility
    clause: "6.2.5"
    for: batch
    gives: age_at_last_test
    value: max(elapsed(cast_on, t.date) for t in batch_tests if known(t.date))
    unit: day
    title: {en: Age of the concrete at its last test, ru: Возраст бетона при последнем испытании}
    examples:
      - {given: {cast_on: 2025-02-01, batch_tests: [{date: 2025-03-01}, {date: 2025-03-11}, {}]}, then: 38}

  - check: warm-days-within-age
    credibility: impossible
    clause: "6.1.2"
    for: batch
    when: age_at_last_test >= 0 * day
    require: warm_days <= age_at_last_test + 1 * day
    blame: warm_days
    title: {en: Warm days and age of the concrete, ru: Выдержка в тепле и возраст бетона}
    message:
      en: >-
        can the concrete have been kept warm for {warm_days}, when it was {age_at_last_test} old at its last
        test?{slip(warm_days, 7 * day, age_at_last_test)}
      ru: >-
        мог ли бетон выдерживаться в тепле {warm_days}, если при последнем испытании его возраст был
        {age_at_last_test}?{slip(warm_days, 7 * day, age_at_last_test)}
    note:
      en: Curing cannot begin before casting. The day of casting may be counted in.
      ru: Выдержка не может начаться до бетонирования. День бетонирования можно засчитать.
    examples:
      - {given: {age_at_last_test: 70, warm_days: 71}, then: pass}
      - {given: {age_at_last_test: 70, warm_days: 71.05}, then: missing}
      - {given: {age_at_last_test: 0, warm_days: 28}, then: missing}
      - {given: {age_at_last_test: -0.01, warm_days: 28}, then: skipped}

  - check: concrete-not-ancient
    credibility: improbable
    clause: "6.2.5"
    for: batch
    require: age_at_last_test <= 1830 * day
    blame: >-
      [t.date for t in batch_tests if elapsed(cast_on, t.date) > 1830 * day] if any(elapsed(cast_on, t.date) <= 1830 *
      day for t in batch_tests) else [cast_on]
    title: {en: Greatest age of the concrete, ru: Наибольший возраст бетона}
    message:
      en: >-
        was concrete cast on {cast_on} really tested at an age of {age_at_last_test}? Is the year right, here and in
        its tests?
      ru: >-
        действительно ли бетон, уложенный {cast_on}, испытан в возрасте {age_at_last_test}? Верен ли год здесь и в
        испытаниях?
    note:
      en: Slabs are cast for a programme and used within a year or two. Five years suggest a wrong year.
      ru: Плиты изготавливают под программу и используют за год-два. Пять лет указывают на ошибку в годе.
    examples:
      - {given: {age_at_last_test: 1830}, then: pass}
      - {given: {age_at_last_test: 1831}, then: missing}

  - check: steel-tested-with-the-rest
    credibility: improbable
    clause: "8.1"
    for: test
    when: series == "N1"
    require: min(abs(elapsed(date, one.cast_on)) for one in batches) <= 1830 * day
    blame: date
    title: {en: Date of the steel test, ru: Дата испытания стали}
    message:
      en: was the steel really tested on {date}, years away from the tests in concrete?
      ru: действительно ли сталь испытана {date}, за годы до или после испытаний в бетоне?
    note:
      en: N1 stands for the anchors that were tested in concrete. Five years away, it is a wrong year or another lot.
      ru: >-
        Серия N1 характеризует те же анкеры, что испытаны в бетоне. Разница в пять лет — это ошибка в годе или другая
        партия.
    examples:
      - {given: {series: N1, batches: [{cast_on: 2025-01-04}, {cast_on: 2025-06-01}], date: 2020-01-01}, then: pass}
      - {given: {series: N1, batches: [{cast_on: 2025-01-04}, {cast_on: 2025-06-01}], date: 2019-12-31}, then: missing}
      - {given: {batches: [{cast_on: 2025-01-04}, {cast_on: 2025-06-01}], series: A1}, then: skipped}

  - check: verification-not-for-ever
    credibility: improbable
    clause: "6.5.1"
    for: rig
    when: given(calibrated_until)
    require: min(elapsed(t.date, calibrated_until) for t in rig_tests) <= 3660 * day
    blame: calibrated_until
    title: {en: Term of the verification, ru: Срок поверки}
    message:
      en: does the verification really run until {calibrated_until}, over ten years after the last test?
      ru: действительно ли поверка действует до {calibrated_until}, более десяти лет после последнего испытания?
    note:
      en: Force and torque instruments are verified every year or two. A wrong year would hide a lapsed certificate.
      ru: >-
        Средства измерения силы и момента поверяют раз в один-два года. Ошибка в годе скрыла бы истекшее
        свидетельство.
    examples:
      - {given: {rig_tests: [{date: 2024-06-01}, {date: 2025-01-01}], calibrated_until: 2035-01-09}, then: pass}
      - {given: {rig_tests: [{date: 2024-06-01}, {date: 2025-01-01}], calibrated_until: 2035-01-10}, then: missing}

  - check: cycles-within-age
    credibility: improbable
    clause: "7.8.3"
    for: test
    when: series == "F3" and date >= batch.cast_on
    require: cycles / frequency <= elapsed(batch.cast_on, date) + 1 * day
    blame: [cycles, frequency]
    title: {en: Duration of the cycles and age of the concrete, ru: Длительность нагружения и возраст бетона}
    message:
      en: >-
        is the number of cycles really {cycles}? At {frequency} they take {1 * day * (cycles / frequency / day)}, and the
        concrete was {elapsed(batch.cast_on, date)} old
      ru: >-
        действительно ли количество циклов равно {cycles}? При частоте {frequency} они занимают
        {1 * day * (cycles / frequency / day)}, а возраст бетона был {elapsed(batch.cast_on, date)}
    note:
      en: The cycles cannot begin before casting. The date may be that of their start, so this can be confirmed.
      ru: Нагружение не может начаться до бетонирования. Дата может означать его начало, поэтому допускается подтверждение.
    examples:
      - {given: &cycled {series: F3, batch: {cast_on: 2025-03-01}, date: 2025-03-01, frequency: 5, cycles: 432000}, then: pass}
      - {given: {<<: *cycled, cycles: 432001}, then: missing}
      - {given: {<<: *cycled, date: 2025-03-02, cycles: 864000}, then: pass}
      - {given: {<<: *cycled, date: 2025-02-28}, then: skipped}
