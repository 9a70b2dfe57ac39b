part: conditions

facts:
  test:
    torque_stalled:
      label: {en: The torque stopped rising, ru: Рост момента прекратился}
      clause: "7.5.2"
      type: boolean
      optional: true
      when: series == "N2"
    retightening_wait:
      label: {en: Wait before retightening, ru: Выдержка до подтяжки}
      clause: "7.5.2"
      unit: minute
      range: "[0, 10000]"
      when: series == "N2"
      also_on: [laboratory]

  laboratory:
    pulled_after_torque:
      label:
        en: In N2 single anchors were tightened, then pulled out
        ru: В N2 одиночные анкеры после затяжки испытаны на вырыв
      clause: "7.5.3"
      type: boolean

rules:
  - check: over-torque-applied
    clause: "7.5.2"
    for: test
    when: series == "N2"
    require: >-
      T_applied <= 1.3 * needed(T_inst) and (surely(torque_stalled) or T_applied >= 0.95 * (1.3 * needed(T_inst)))
    doubts: self
    title: {en: Torque of 1.3 Tinst in N2, ru: "Момент 1,3Tinst в серии N2"}
    note: &tolerance
      en: No tolerance on the torque is stated; the 5 % that 7.2.3 allows the wrench is taken.
      ru: Допуск на момент не установлен; приняты 5 %, допускаемые в 7.2.3 для ключа.
    remedy: &retorque
      en: Repeat the series with the anchors set as this clause requires.
      ru: Повторите серию, установив анкеры согласно этому пункту.
    examples:
      - {given: {series: N2, T_inst: 100, T_applied: 123.5}, then: pass}
      - {given: {series: N2, T_inst: 100, T_applied: 130}, then: pass}
      - {given: {series: N2, T_inst: 100, T_applied: 123.49}, then: fail}
      - {given: {series: N2, T_inst: 100, T_applied: 130.01}, then: fail}
      - {given: {series: N2, T_inst: 100, T_applied: 110, torque_stalled: true}, then: pass}
      - {given: {series: A1}, then: skipped}

  - check: over-torque-held
    clause: "7.5.2"
    for: test
    when: series == "N2"
    require: retightening_wait >= 10 * minute
    doubts: self
    title: {en: Wait before retightening in N2, ru: Выдержка до подтяжки в серии N2}
    remedy: *retorque
    examples:
      - {given: {series: N2, retightening_wait: 10}, then: pass}
      - {given: {series: N2, retightening_wait: 9.99}, then: fail}
      - {given: {series: A1}, then: skipped}

  - check: pulled-out-after-over-torque
    clause: "7.5.3"
    for: laboratory
    when: '"N2" in series_run'
    require: pulled_after_torque
    doubts: find(test, series="N2")
    title: {en: Pull-out after over-torque, ru: Вырыв после превышения момента}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {series_run: [N2], pulled_after_torque: true}, then: pass}
      - {given: {series_run: [N2], pulled_after_torque: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}
