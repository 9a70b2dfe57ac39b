# Loads that a specimen passed on the way to its peak.
rules:
  - check: flattening-load-not-tiny
    credibility: improbable
    clause: "5.3.13"
    for: specimen
    when: typed(N_1) and not surely(N_1 >= 0.8 * plateau_load(curve) or flagged(curve, "slack"))
    require: N_1 >= 0.25 * N_max
    blame: N_1
    title: {en: Load at the flattening against the peak, ru: Усилие начала пологого участка и максимальное усилие}
    message:
      en: "did the curve flatten at {N_1}, and yet rise to {N_max}?{slip(N_1, 0.4 * N_max, N_max)}"
      ru: "вышел ли график на пологий участок при {N_1}, если затем поднялся до {N_max}?{slip(N_1, 0.4 * N_max, N_max)}"
    note:
      en: >-
        An anchor that slides at under a quarter of its peak is rare, and that one number would set the size's resistance.
        It is believed where the specimen's curve shows it.
      ru: >-
        Анкер редко проскальзывает при усилии меньше четверти максимального, а одно это число определит сопротивление
        типоразмера. Вопроса нет, если это видно на графике образца.
    examples:
      - {given: {N_1: 5, N_max: 20}, then: pass}
      - {given: {N_1: 4.9, N_max: 20}, then: missing}
      - {given: {N_max: 20}, then: skipped}
      - {given: {N_1: 3.2, N_max: 20, curve: &slid [[0, 0], [4, 0.2], [4, 3], [20, 3.8], [9, 5]]}, then: skipped}
      - {given: {N_1: 3.1, N_max: 20, curve: *slid}, then: missing}

  - check: flattening-leaves-a-resistance
    credibility: improbable
    clause: "5.3.14"
    for: pool
    when: series in PULL_OUT and any(one.N_test < one.N_max and not given(one.curve) for one in specimens)
    require: not 0 < characteristic < 0.05 * usual_load
    blame: "[one.N_1 for one in specimens if one.N_test < one.N_max]"
    title: {en: Resistance left by the loads at flattening, ru: Сопротивление с учетом пологих участков}
    message:
      en: >-
        did the curves flatten at {[one.N_1 for one in specimens if one.N_test < one.N_max]}? That leaves a
        characteristic load of {characteristic} to specimens that held about {usual_load}
      ru: >-
        вышли ли графики на пологий участок при {[one.N_1 for one in specimens if one.N_test < one.N_max]}? Тогда нормативное
        усилие равно {characteristic}, хотя образцы выдержали около {usual_load}
    remedy:
      en: Compare these loads with the curves. If they are right, more specimens will give a usable value.
      ru: Сверьте эти усилия с графиками. Если они верны, пригодное значение дадут дополнительные образцы.
    note:
      en: >-
        A few low readings can bring the scatter so near 1/K that almost nothing is left, and yet nothing fails. Under
        a twentieth of the peak, typed numbers with no curve behind them are asked about.
      ru: >-
        Несколько низких значений могут настолько приблизить разброс к 1/K, что от сопротивления почти ничего не останется,
        хотя требования соблюдены. При остатке меньше 0,05 максимума числа, не подкрепленные графиком, вызывают вопрос.
    examples:
      - {given: &flattened {series: A1, specimens: [{N_test: 11, N_max: 20}], usual_load: 20, characteristic: 1}, then: pass}
      - {given: {<<: *flattened, characteristic: 0.99}, then: missing}
      - {given: {<<: *flattened, characteristic: 0.0005}, then: missing}
      - {given: {<<: *flattened, characteristic: 0}, then: pass}
      - {given: {<<: *flattened, specimens: [{N_test: 20, N_max: 20}]}, then: skipped}
      - {given: {<<: *flattened, specimens: [{N_test: 4, N_max: 20, curve: *slid}]}, then: skipped}

  - check: cycles-below-pull-out
    credibility: improbable
    clause: "5.3.5.5"
    for: test
    when: series == "F3" and any(one.stabilised for one in specimens)
    require: 0.1 * greatest_load <= N_cyc_max <= greatest_load
    blame: N_cyc_max
    title: {en: Repeated load against pull-out, ru: Нагрузка цикла и усилие вырыва}
    message:
      en: >-
        was it cycled at {N_cyc_max}, and then pulled out at no more than
        {greatest_load}?{slip(N_cyc_max, 0.25 * greatest_load, 0.7 * greatest_load)}
      ru: >-
        нагружали ли анкер многократно до {N_cyc_max}, если затем он вырван при усилии не более
        {greatest_load}?{slip(N_cyc_max, 0.25 * greatest_load, 0.7 * greatest_load)}
    note:
      en: Formula 5.7 gives about half the pull-out load. An anchor that bore the cycles holds at least as much afterwards.
      ru: Формула (5.7) дает около половины усилия вырыва. Анкер, выдержавший циклы, выдерживает после них не меньшую нагрузку.
    examples:
      - {given: &cycled {series: F3, specimens: [{stabilised: true}], greatest_load: 30, N_cyc_max: 30}, then: pass}
      - {given: {<<: *cycled, N_cyc_max: 30.1}, then: missing}
      - {given: {<<: *cycled, N_cyc_max: 3}, then: pass}
      - {given: {<<: *cycled, N_cyc_max: 2.9}, then: missing}
      - {given: {<<: *cycled, specimens: [{stabilised: false}]}, then: skipped}
