# A test that fits no row is judged nowhere, so another concrete or crack on its label could hide a bad result.
rules:
  - derive: superseded-outside-rows
    clause: "Б.2"
    for: size
    gives: superseded_strays
    value: >-
      [t for t in set_aside_tests if t.size == self and surely(len(t.specimens) > 0)
      and not any(t in row.superseded_tests for row in rows)]
    title: {en: Superseded tests that fit no row, ru: Замененные испытания вне строк программы}
    examples:
      - given:
          rows: [{superseded_tests: [fits]}]
          set_aside_tests:
            - {id: stray, size: self, specimens: [{}]}
            - {id: fits, size: self, specimens: [{}]}
            - {id: empty, size: self, specimens: []}
            - {id: larger, size: {id: M12}, specimens: [{}]}
        then: [stray]

  - derive: surplus-tests-of-size
    clause: "Б.2"
    for: size
    gives: surplus_tests
    value: "[t for result in find(pool, size=self) if surely(not result.counts) for t in result.tests if known(t.specimens)]"
    title: {en: Tests that fit no row, ru: Испытания вне строк программы}
    examples:
      - {given: {find.pool: [{counts: false, tests: [{id: A, specimens: [{}]}]}, {counts: true, tests: [{id: B, specimens: [{}]}]}]}, then: [A]}

  - derive: strays-of-series
    clause: "Б.2"
    for: pool
    when: counts and len(surplus_tests + superseded_strays) > 0
    gives: strays
    value: "[t for t in surplus_tests + superseded_strays if t.series == series]"
    title: {en: Tests of this series that fit no row, ru: Испытания этой серии вне строк программы}
    examples:
      - {given: {counts: true, series: F7, surplus_tests: [{id: A, series: F7}], superseded_strays: []}, then: [A]}
      - {given: {counts: true, series: F7, surplus_tests: [{series: F1}], superseded_strays: [{id: B, series: F7}]}, then: [B]}
      - {given: {counts: true, surplus_tests: [], superseded_strays: []}, then: skipped}

  - derive: strays-no-worse
    clause: "Б.2"
    for: pool
    when: given(strays)
    gives: harmless_strays
    value: >-
      [t for t in strays if surely(series in PULL_OUT
      and mean(one.N_max for one in t.specimens) / sqrt(max(mean(one.R_test for one in t.specimens) / R_mean, 1)) >= mean(outcomes) * kN
      and stdev(one.N_max for one in t.specimens) / mean(one.N_max for one in t.specimens) <= max(outcome_scatter, 0.05)
      and not any(known(one.N_1) or surely(not one.stabilised)
      or surely(abs(one.delta_half / mean(series_displacements) - 1) > 0.25) for one in t.specimens))]
    title: {en: Those of them that are plainly no worse, ru: "Те из них, которые заведомо не хуже"}
    note:
      en: >-
        In tension: no lower a mean at this strength of concrete, no wider a scatter (5 % is always allowed), no
        flattening or creep, and displacements within a quarter. Other series are not judged so simply.
      ru: >-
        При вырыве: среднее при той же прочности бетона не ниже, разброс не больше (5 % допускается всегда), нет пологого
        участка и роста перемещений, перемещения отличаются не более чем на четверть. Другие серии так просто не оценить.
    examples:
      - given:
          <<: &live {series: F7, R_mean: 25, outcomes: [20, 20], outcome_scatter: 0.01, series_displacements: [1]}
          strays:
            - {id: same, specimens: [{N_max: 19, R_test: 25}, {N_max: 20, R_test: 25, delta_half: 1.25}, {N_max: 21, R_test: 25}]}
            - {id: lower, specimens: [{N_max: 19.9, R_test: 16}, {N_max: 19.9, R_test: 16}]}
            - {id: stronger, specimens: [{N_max: 23, R_test: 36}, {N_max: 23, R_test: 36}]}
            - {id: wider, specimens: [{N_max: 18.95, R_test: 25}, {N_max: 20, R_test: 25}, {N_max: 21.05, R_test: 25}]}
            - {id: flat, specimens: [{N_max: 20, R_test: 25, N_1: 9}, {N_max: 20, R_test: 25}]}
            - {id: creeps, specimens: [{N_max: 20, R_test: 25, stabilised: false}, {N_max: 20, R_test: 25}]}
            - {id: soft, specimens: [{N_max: 20, R_test: 25, delta_half: 1.26}, {N_max: 20, R_test: 25}]}
        then: [same]
      - {given: {<<: *live, series: F10, strays: [{specimens: [{N_max: 20, R_test: 25}, {N_max: 20, R_test: 25}]}]}, then: []}

  - derive: strays-that-may-belong-here
    clause: "Б.2"
    for: pool
    when: given(strays)
    gives: relabelled
    value: >-
      [t for t in strays if t in surplus_tests and t not in harmless_strays
      and (t.concrete == concrete or surely(any(abs(R - R_mean) < strength_ranges[t.concrete].low - R
      or abs(R - R_mean) < R - strength_ranges[t.concrete].high or row.R_low <= R <= row.R_high
      for R in [one.R_test for one in t.specimens] + [mean(t.batch.strengths)])))
      and not surely(not covers_cracked and t.crack_loaded >= t.crack > crack)]
    title: {en: Those whose own record points to this row, ru: "Те из них, данные которых указывают на эту строку"}
    note:
      en: >-
        Another class is believed if the strength of the concrete bears it out. Another crack is believed if it was
        measured under load and the anchor is not claimed for cracked concrete.
      ru: >-
        Другой класс принимается, если его подтверждает прочность бетона. Другая трещина принимается, если она измерена
        под нагрузкой, а анкер не заявлен для бетона с трещинами.
    examples:
      - given:
          <<: &here {concrete: B25, crack: 0, R_mean: 27, row: {R_low: 25, R_high: 29}, covers_cracked: false}
          strays: [A, B, C, D, E, F, G, H, I, J, K, L, M, {id: superseded, concrete: B25}]
          harmless_strays: [B]
          surplus_tests:
            - {id: A, concrete: B25, crack: 0.3}
            - {id: B, concrete: B25, crack: 0.3}
            - {id: C, concrete: B25, crack: 0.3, crack_loaded: 0.3}
            - {id: D, concrete: B60, crack: 0, crack_loaded: 0, specimens: [{R_test: 43}]}
            - {id: E, concrete: B60, crack: 0, specimens: [{R_test: 43.5}]}
            - {id: F, concrete: B15, crack: 0, specimens: [{R_test: 24}]}
            - {id: G, concrete: B15, crack: 0, specimens: [{R_test: 23}]}
            - {id: H, concrete: B30, crack: 0, specimens: [{R_test: 29}]}
            - {id: I, concrete: B20, crack: 0, specimens: [{R_test: 25}]}
            - {id: J, concrete: B60, crack: 0, specimens: [{R_test: 65}], batch: {strengths: [27]}}
            - {id: K, concrete: B60, crack: 0, specimens: [{R_test: 65}]}
            - {id: L, concrete: B15, crack: 0, specimens: [{R_test: 15}]}
            - {id: M, concrete: B25, crack: 0.5, crack_loaded: 0.31}
        then: [A, D, F, H, I, J, M]
      - given:
          {<<: *here, covers_cracked: true, strays: [C], harmless_strays: [],
           surplus_tests: [{id: C, concrete: B25, crack: 0.5, crack_loaded: 0.5}]}
        then: [C]

  - check: surplus-test-not-relabelled
    credibility: improbable
    clause: "Б.2"
    for: pool
    when: given(relabelled)
    require: len(relabelled) == 0
    blame: ["[t.concrete for t in relabelled if t.concrete != concrete]", "[t.crack for t in relabelled if t.crack != crack]"]
    doubts: self
    title: {en: A test outside the programme may belong to this row, ru: Испытание вне программы может относиться к этой строке}
    message:
      en: >-
        are the concrete and crack of {relabelled} right? They fit no row, its record does not set it apart from this
        one, and here it might worsen the result
      ru: >-
        верно ли указаны бетон и трещина в {relabelled}? Такой строки в программе нет, данные испытания не отделяют его
        от этой строки, а здесь оно могло бы ухудшить результат
    remedy:
      en: Check its class of concrete against the strength, and its crack against the width measured under load.
      ru: Сверьте класс бетона с его прочностью, а трещину — с раскрытием, измеренным под нагрузкой.
    note:
      en: A test outside the programme changes no result, so a wrong label would remove a failure unseen.
      ru: Испытание вне программы на результаты не влияет, поэтому ошибка в его условиях незаметно убрала бы нарушение.
    examples:
      - {given: {relabelled: []}, then: pass}
      - {given: {relabelled: [{id: A}]}, then: missing}
      - {given: {relabelled: ~}, then: skipped}

  - derive: superseded-not-judged
    clause: "Б.2"
    for: size
    when: len(superseded_strays) > 0
    gives: unjudged_tests
    value: >-
      [t for t in superseded_strays
      if not surely(all(t in result.harmless_strays for result in series_of_size if result.series == t.series))]
    title: {en: Superseded tests that cannot be judged, ru: "Замененные испытания, которые нельзя оценить"}
    examples:
      - given:
          superseded_strays: [{id: A, series: F7}]
          series_of_size: [{series: F7, harmless_strays: [A]}, {series: F1, harmless_strays: []}]
        then: []
      - given:
          superseded_strays: [{id: A, series: F7}, {id: B, series: F8}]
          series_of_size: [{series: F7, harmless_strays: [A]}, {series: F7, harmless_strays: []}]
        then: [A, B]
      - {given: {superseded_strays: []}, then: skipped}

  - check: superseded-test-fits-a-row
    credibility: improbable
    clause: "Б.2"
    for: size
    when: given(unjudged_tests)
    require: len(unjudged_tests) == 0
    blame: "[t.superseded for t in unjudged_tests]"
    doubts: "[result for result in series_of_size if result.series in [t.series for t in unjudged_tests]]"
    title: {en: A superseded test outside the programme, ru: Замененное испытание вне программы}
    message:
      en: are the series, concrete and crack of {unjudged_tests} right? They fit no row, so what it would have given is not known
      ru: верно ли указаны серия, бетон и трещина в {unjudged_tests}? Такой строки в программе нет, поэтому неизвестно, что дало бы испытание
    remedy:
      en: Enter the conditions of the row that it was run for, or have the reason for setting it aside confirmed.
      ru: Укажите условия строки, по которой его проводили, или подтвердите причину замены.
    note:
      en: It is let be only if it is plainly no worse than every series of that name and size that counts.
      ru: Вопроса нет, только если оно заведомо не хуже каждой учтенной одноименной серии этого типоразмера.
    examples:
      - {given: {unjudged_tests: []}, then: pass}
      - {given: {unjudged_tests: [{id: A}]}, then: missing}
      - {given: {unjudged_tests: ~}, then: skipped}
