# The engineer judges where a curve flattens or slips. These rules set that judgement beside what the record shows.
rules:
  - derive: flattening-found
    clause: "5.3.13"
    for: specimen
    when: series in TENSION and given(curve) and plateau_load(curve) < peak(curve)
    gives: N_1_found
    value: plateau_load(curve)
    unit: kN
    symbol: N_1,curve
    publish: true
    title: {en: Flattening or slip found on the curve, ru: "Начало пологого участка, найденное по графику"}
    examples:
      - {given: {series: A1, curve: &early [[0, 0], [15.9, 1], [15.9, 3], [20, 3.5], [9, 5]]}, then: 15.9}
      - {given: {series: A1, curve: &sound [[0, 0], [20, 2], [15, 4]]}, then: skipped}
      - {given: {series: A1}, then: skipped}
      - {given: {series: V1, curve: *early}, then: skipped}

  - check: curve-rises-to-the-limit
    credibility: improbable
    clause: "5.3.13"
    for: specimen
    when: series in TENSION and given(curve) and not given(N_1)
    require: plateau_load(curve) >= pool.alpha_1_limit * peak(curve)
    blame: curve
    doubts: self
    title: {en: Shape of the curve, ru: Вид графика «нагрузка — перемещение»}
    message:
      en: "it seems to flatten or slip at {plateau_load(curve)}, with a peak of {peak(curve)}. Does it?"
      ru: "похоже на пологий участок или проскальзывание при {plateau_load(curve)}, максимум {peak(curve)}. Так ли это?"
    remedy:
      en: "Look at the curve and give N1, and say whether it slips or only flattens."
      ru: "Оцените график и укажите усилие N1, а также есть ли проскальзывание."
    note:
      en: Under the limit of 5.3.17, flattening lowers the failure load and slip lowers it further.
      ru: Ниже предела по 5.3.17 пологий участок снижает усилие вырыва, а проскальзывание снижает его еще больше.
    examples:
      - {given: {series: A1, curve: *sound, pool: &pool {alpha_1_limit: 0.8}}, then: pass}
      - {given: {series: A1, curve: &late [[0, 0], [16, 1], [16, 3], [20, 3.5], [9, 5]], pool: *pool}, then: pass}
      - {given: {series: A1, curve: *early, pool: *pool}, then: missing}
      - {given: {series: A1, curve: *sound, N_1: 16}, then: skipped}
      - {given: {series: A1}, then: skipped}
      - {given: {series: V1, curve: *sound}, then: skipped}

  - check: typed-flattening-matches-curve
    credibility: improbable
    clause: "5.3.13"
    for: specimen
    when: given(N_1) and given(N_1_found)
    require: >-
      abs(N_1 - N_1_found) <= 0.05 * peak(curve)
      and not N_1_found < pool.alpha_1_limit * peak(curve) <= N_1
    otherwise: '"missing" if N_1_found < min(N_1, pool.alpha_1_limit * peak(curve)) else "note"'
    blame: N_1
    doubts: self
    title: {en: Typed N1 against the curve, ru: Введенное усилие N1 и график}
    message:
      en: "{N_1} was typed and is used, but the curve seems to flatten or slip at {N_1_found}: which is right?"
      ru: "введено и принято {N_1}, а на графике пологий участок или проскальзывание при {N_1_found}: что верно?"
    note:
      en: >-
        Two readers of one curve may differ by 5 % of its peak. More than that, or a step over the limit of 5.3.17,
        raises the result.
      ru: >-
        Две оценки одного графика могут расходиться на 5 % максимума. Большее расхождение или переход через предел
        по 5.3.17 повышает результат.
    examples:
      - {given: {N_1: 11, N_1_found: 10, curve: *sound, pool: *pool}, then: pass}
      - {given: {N_1: 11.01, N_1_found: 10, curve: *sound, pool: *pool}, then: missing}
      - {given: {N_1: 8.9, N_1_found: 10, curve: *sound, pool: *pool}, then: note}
      - {given: {N_1: 16, N_1_found: 15.9, curve: *sound, pool: *pool}, then: missing}
      - {given: {N_1: 16.5, N_1_found: 16, curve: *sound, pool: *pool}, then: pass}
      - {given: {N_1: 20, N_1_found: 16, curve: *sound, pool: *pool}, then: note}
      - {given: {N_1: 20, N_1_found: ~}, then: skipped}
      - {given: {N_1_found: 10}, then: skipped}

  - check: slide-counted-as-slip
    credibility: improbable
    clause: "5.3.16"
    for: specimen
    when: >-
      series in TENSION and given(curve) and flagged(curve, "slide")
      and (given(N_1) or flag_load(curve, "slide") > plateau_load(curve)
      or flag_load(curve, "slide") >= pool.alpha_1_limit * peak(curve))
    require: slips
    otherwise: >-
      "missing" if given(N_1) and not given(slip) and flag_load(curve, "slide") < pool.alpha_1_limit * peak(curve)
      else "note"
    blame: curve
    doubts: self
    title: {en: A slide that is not counted as slip, ru: "Смещение, не учтенное как проскальзывание"}
    message:
      en: >-
        at {flag_load(curve, "slide")}, with a peak of {peak(curve)}, it travels {flag_travel(curve, "slide")}
        before the load grows again. Is that slip?
      ru: >-
        при {flag_load(curve, "slide")} (максимум {peak(curve)}) анкер смещается на {flag_travel(curve, "slide")},
        прежде чем нагрузка снова растет. Это проскальзывание?
    remedy:
      en: "If it is, give that load as N1 and mark it as slip; if not, say that there is no slip."
      ru: "Если да, укажите это усилие как N1 и отметьте проскальзывание; если нет — укажите, что его не было."
    note:
      en: N1 alone means flattening, which costs less than slip. Above the limit of 5.3.17 a slide is only a note.
      ru: >-
        Одно усилие N1 означает пологий участок, который снижает результат меньше, чем проскальзывание. Выше предела
        по 5.3.17 дается только примечание.
    examples:
      - {given: {series: A1, curve: *early, N_1: 15.9, slip: true, slips: true, pool: *pool}, then: pass}
      - {given: {series: A1, curve: *early, N_1: 15.9, slips: false, pool: *pool}, then: missing}
      - {given: {series: A1, curve: *early, N_1: 15.9, slip: false, slips: false, pool: *pool}, then: note}
      - {given: {series: A1, curve: *late, slips: false, pool: *pool}, then: note}
      - {given: {series: A1, curve: *late, N_1: 16, slips: false, pool: *pool}, then: note}
      - given:
          series: A1
          curve: [[0, 0], [8, 0.1], [13, 3], [13, 4], [20, 4.5], [9, 5]]
          slips: false
          pool: *pool
        then: note
      - {given: {series: A1, curve: *early, slips: false, pool: *pool}, then: skipped}
      - {given: {series: A1, curve: *sound, N_1: 15}, then: skipped}
      - {given: {series: A1}, then: skipped}
      - {given: {series: V1, curve: *late}, then: skipped}

  - check: slides-only-once
    clause: "5.3.16"
    for: specimen
    when: series in TENSION and given(curve) and flagged(curve, "later_slide")
    require: slips
    otherwise: note
    title: {en: A further slide, ru: Повторное смещение}
    message:
      en: >-
        at {flag_load(curve, "later_slide")} it slides again, for {flag_travel(curve, "later_slide")}; the plot marks
        the places. Is that slip?
      ru: >-
        при {flag_load(curve, "later_slide")} анкер снова смещается, на {flag_travel(curve, "later_slide")}; места
        отмечены на графике. Это проскальзывание?
    examples:
      - given: {series: A1, curve: &twice [[0, 0], [6, 0.5], [6, 1.5], [12, 2], [12, 3], [20, 3.7], [9, 5]], slips: false}
        then: note
      - {given: {series: A1, curve: *twice, slips: true}, then: pass}
      - {given: {series: A1, curve: *early}, then: skipped}
      - {given: {series: A1}, then: skipped}
      - {given: {series: V1, curve: *twice}, then: skipped}
