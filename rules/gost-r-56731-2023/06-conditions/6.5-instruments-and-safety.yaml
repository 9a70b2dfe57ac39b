part: conditions

facts:
  rig:
    verified:
      label: {en: Instruments hold a valid verification, ru: Средства измерений поверены}
      clause: "6.5.1"
      type: boolean
      also_on: [laboratory]
    certificate:
      label: {en: Verification certificate, ru: Свидетельство о поверке}
      clause: "6.5.1"
      type: text
      optional: true
    calibrated_until:
      label: {en: Verification valid until, ru: Поверка действительна до}
      hint:
        en: The last valid day; of several instruments, the earliest
        ru: Последний день действия; если средств измерений несколько — самый ранний
      clause: "6.5.1"
      type: date
      optional: true
    load_error:
      label: {en: Error of load, ru: Погрешность измерения нагрузки}
      hint:
        en: In percent of the least failure load measured on this rig
        ru: В процентах от наименьшей разрушающей нагрузки, измеренной на этом стенде
      clause: "6.5.2"
      unit: percent
      range: "(0, 100]"
    displacement_error:
      label: {en: Error of displacement, ru: Погрешность измерения перемещений}
      clause: "6.5.3"
      unit: mm
      range: "(0, 10]"

  laboratory:
    safety_observed:
      label: {en: The safety rules of 6.6 were kept, ru: Требования безопасности по 6.6 соблюдены}
      hint:
        en: GOST 12.1.004 and 12.2.003, the maker's rules, a safe site, stopping on a fault, repairs only unloaded
        ru: ГОСТ 12.1.004 и 12.2.003, указания производителя, безопасная площадка, остановка при неисправности, ремонт после разгрузки
      clause: "6.6"
      type: boolean

rules:
  - check: instruments-verified
    clause: "6.5.1"
    for: rig
    require: verified
    doubts: rig_tests
    title: {en: Verification of the instruments, ru: Поверка средств измерений}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {verified: true}, then: pass}
      - {given: {verified: false}, then: fail}

  - check: verification-in-date
    clause: "6.5.1"
    for: test
    when: given(named_rig.calibrated_until)
    require: elapsed(date, named_rig.calibrated_until) >= 0 * day
    doubts: self
    title: {en: Verification on the day of the test, ru: Поверка на день испытания}
    message:
      en: the test is dated {date}, but the verification of rig {named_rig} ran out on {named_rig.calibrated_until}
      ru: испытание датировано {date}, а поверка стенда {named_rig} действовала до {named_rig.calibrated_until}
    remedy:
      en: Check both dates. Enter a rig that was verified again as a new rig; otherwise verify it and repeat the test.
      ru: Проверьте обе даты. Стенд с новой поверкой внесите как отдельный; иначе проведите поверку и повторите испытание.
    examples:
      - {given: {date: 2025-04-01, named_rig: {calibrated_until: 2025-04-01}}, then: pass}
      - {given: {date: 2025-04-02, named_rig: {calibrated_until: 2025-04-01}}, then: fail}
      - {given: {named_rig: {calibrated_until: 2025-04-01}}, then: missing}
      - {given: {date: 2025-04-02, named_rig: {}}, then: skipped}

  - check: load-error
    clause: "6.5.2"
    for: rig
    when: len(force_tests) > 0
    require: load_error <= 2 * percent
    doubts: force_tests
    title: {en: Error of load, ru: Погрешность измерения нагрузки}
    remedy: &instrument
      en: Repeat the tests with a more accurate instrument.
      ru: Повторите испытания с более точным средством измерений.
    examples:
      - {given: {force_tests: [{}], load_error: 2}, then: pass}
      - {given: {force_tests: [{}], load_error: 2.001}, then: fail}
      - {given: {force_tests: []}, then: skipped}

  - check: displacement-error
    clause: "6.5.3"
    for: rig
    when: len(loaded_tests) > 0
    require: displacement_error <= 0.02 * mm
    doubts: loaded_tests
    title: {en: Error of displacement, ru: Погрешность измерения перемещений}
    remedy: *instrument
    examples:
      - {given: {loaded_tests: [{}], displacement_error: 0.02}, then: pass}
      - {given: {loaded_tests: [{}], displacement_error: 0.02001}, then: fail}
      - {given: {loaded_tests: []}, then: skipped}

  - check: safe-work
    clause: "6.6"
    for: laboratory
    require: safety_observed
    title: {en: Safety of the tests, ru: Безопасность при испытаниях}
    message: *denied
    remedy: &safety {en: Put the work in order before testing further., ru: Устраните нарушение до продолжения испытаний.}
    examples:
      - {given: {safety_observed: true}, then: pass}
      - {given: {safety_observed: false}, then: fail}
