# Rounded results do tie by chance, so a likeness counts only where chance would seldom give it.
rules:
  - derive: outcomes-in-order
    clause: "8.4"
    for: test
    gives: ordered_outcomes
    value: sorted(outcomes)
    title: {en: Results in rising order, ru: Результаты по возрастанию}
    examples:
      - {given: {outcomes: [27, 25, 26]}, then: [25, 26, 27]}

  - derive: tests-alike
    clause: "8.4"
    for: test
    when: len(outcomes) >= 3
    gives: alike
    value: find(test, ordered_outcomes=ordered_outcomes)
    title: {en: Tests with the same results, ru: Испытания с теми же результатами}
    examples:
      - given:
          outcomes: [27, 26, 25]
          ordered_outcomes: [25, 26, 27]
          find.test: [{id: A, ordered_outcomes: [25, 26, 27]}, {id: B, ordered_outcomes: [25, 26, 28]}]
        then: [self, A]
      - {given: {outcomes: [25, 26]}, then: skipped}

  - derive: test-displacements
    clause: "8.4"
    for: test
    gives: displacements
    value: >-
      [either(one.delta_half, one.delta_cont) for one in specimens if known(either(one.delta_half, one.delta_cont))]
      if known(specimens) else None
    title: {en: Displacements of a test, ru: Перемещения в испытании}
    examples:
      - {given: {specimens: [{delta_half: 0.4, delta_cont: 0.5}, {}, {delta_half: ~, delta_cont: 2}]}, then: [0.4, 2]}

  - check: results-not-copied
    credibility: improbable
    clause: "8.4"
    for: test
    when: first(alike) != self
    require: >-
      chance_of_likeness(outcomes, first(alike).outcomes)
      * chance_of_likeness(displacements, first(alike).displacements)
      > (0.0002 if len(outcomes) > 3 else 0.00005)
    blame: "[one.outcome for one in specimens]"
    doubts: "[self, first(alike)]"
    title: {en: Tests with identical results, ru: Испытания с одинаковыми результатами}
    message:
      en: "are these its own results? The same numbers stand in {first(alike)}: {outcomes}"
      ru: "это результаты именно этого испытания? Те же числа указаны в {first(alike)}: {outcomes}"
    remedy: &compare-records
      en: Compare both with the laboratory's records; one list may have been pasted over another.
      ru: Сверьте оба списка с журналом лаборатории; возможно, один вставлен вместо другого.
    note:
      en: >-
        The order does not matter. Some dozens of pairs of series have like means, so a pair is asked about if chance
        would match it less than once in 5000 times; three results, which say little of their scatter, once in 20 000.
      ru: >-
        Порядок не важен. Близкие средние имеют десятки пар серий, поэтому вопрос возникает, если случайное совпадение
        бывает реже одного раза из 5000, а для трех результатов, мало говорящих о разбросе, — из 20 000.
    examples:  # the chance is (step / 3.545 σ)ⁿ, times n! in another order
      - given: {outcomes: &wide [20, 21, 21, 25, 23], displacements: [], alike: [{outcomes: *wide, displacements: []}, self]}
        then: missing  # σ = 2: 5.6e-5
      - given: {outcomes: [21, 20, 21, 25, 23], displacements: [], alike: [{outcomes: *wide, displacements: []}, self]}
        then: pass
      - given:
          outcomes: [21, 20, 21, 25, 23]
          displacements: &moves [0.4, 0.5, 0.45, 0.52, 0.38]
          alike: [{outcomes: *wide, displacements: *moves}, self]
        then: missing
      - given: {outcomes: &just [40, 41, 44, 45], displacements: [], alike: [{outcomes: *just, displacements: []}, self]}
        then: missing  # σ = 2.38 steps: 0.000197
      - given: {outcomes: &short [40, 40, 40, 40, 41, 42, 42], displacements: [], alike: [{outcomes: *short, displacements: []}, self]}
        then: pass  # σ = 0.951 steps: 0.000202
      - given: {outcomes: &three [40, 41, 54], displacements: [], alike: [{outcomes: *three, displacements: []}, self]}
        then: missing  # σ = 7.81 steps: 4.71e-05
      - given: {outcomes: &close [40, 46, 55], displacements: [], alike: [{outcomes: *close, displacements: []}, self]}
        then: pass  # σ = 7.55 steps: 5.22e-05
      - {given: {alike: [self, {id: B}]}, then: skipped}
      - {given: {alike: ~}, then: skipped}

  - derive: series-it-may-come-from
    clause: "8.4"
    for: pool
    when: len(outcomes) >= 4 and counts
    gives: scaled_from
    value: >-
      [result for result in series_of_size
      + (find(pool, series=series, concrete=concrete, crack=crack) if len(sizes) <= 12 else [])
      if surely(result.first_test < first_test and chance_of_likeness(outcomes, result.outcomes) < 0.00005)]
    title: {en: Earlier series with the same pattern, ru: Предыдущие серии с тем же соотношением результатов}
    examples:
      - given:
          {outcomes: [20.1, 22.4, 19.3, 24.6, 21.7], counts: true, first_test: 5,
           sizes: &thirteen [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}],
           series_of_size: [{id: A, first_test: 4, outcomes: &doubled [40.2, 44.8, 38.6, 49.2, 43.4]},
           {first_test: 5, outcomes: *doubled}, {first_test: 1, outcomes: [40.2, 41.8, 38.6, 45.2, 43.4]}]}
        then: [A]
      - given: &of-line
          {outcomes: [40, 41, 42, 44, 45], counts: true, first_test: 5, series_of_size: [], series: N1, concrete: ~, crack: ~,
           sizes: [{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}],
           find.pool: [{series: N1, concrete: ~, crack: ~, id: A, first_test: 1, outcomes: [40, 41, 42, 44, 45]}]}
        then: [A]  # σ = 2.07 steps: 4.66e-05
      - {given: {<<: *of-line, sizes: *thirteen}, then: []}
      - given: {<<: *of-line, outcomes: &rare [40, 41, 45, 47], find.pool: [{series: N1, concrete: ~, crack: ~, first_test: 1, outcomes: *rare}]}
        then: []  # σ = 3.3 steps: 5.31e-05
      - {given: {outcomes: [1, 2, 3], counts: true}, then: skipped}

  - derive: first-test-of-series
    clause: "8.4"
    for: pool
    gives: first_test
    value: min(t.number for t in tests)
    title: {en: Place of the series in the list of tests, ru: Место серии в списке испытаний}
    examples:
      - {given: {tests: [{number: 7}, {number: 9}]}, then: 7}

  - derive: series-of-size
    clause: "8.4"
    for: size
    gives: series_of_size
    value: "[result for result in find(pool, size=self) if surely(result.counts)]"
    title: {en: Series of the size, ru: Серии типоразмера}
    examples:
      - {given: {find.pool: [{id: A, counts: true}, {id: B, counts: false}]}, then: [A]}

  - check: results-not-rescaled
    credibility: improbable
    clause: "8.4"
    for: pool
    when: given(scaled_from) and all(not surely(first(t.alike) != t) for t in tests)
    require: len(scaled_from) == 0
    blame: "[one.outcome for one in specimens]"
    doubts: "[self] + scaled_from"
    title: {en: Series with the same pattern, ru: Серии с одинаковым соотношением результатов}
    message:
      en: "were {outcomes} measured on their own? They follow {first(scaled_from)} number for number: {first(scaled_from).outcomes}"
      ru: "получены ли {outcomes} отдельным измерением? Они число за числом повторяют серию {first(scaled_from)}: {first(scaled_from).outcomes}"
    remedy: *compare-records
    note:
      en: >-
        A series is compared with the others of its size and, among up to 12 sizes, of its line: scaled, shifted,
        reordered or with one number changed. Hundreds of pairs scatter alike, hence a chance of 1 in 20 000.
      ru: >-
        Серия сравнивается с другими сериями типоразмера и, если типоразмеров не больше 12, своей строки программы:
        с умножением, сдвигом, перестановкой или заменой одного числа. Пар с близким разбросом сотни, поэтому порог — 1 из 20 000.
    examples:
      - {given: {scaled_from: [], tests: [{alike: ~}]}, then: pass}
      - {given: {scaled_from: [{id: A}], tests: [{id: T, alike: [T]}]}, then: missing}
      - {given: {scaled_from: [{id: A}], tests: [{id: T, alike: [{id: U}, T]}]}, then: skipped}

  - derive: test-with-same-displacements
    clause: "8.4"
    for: test
    when: len(displacements) >= 5
    gives: displaced_alike
    value: first(find(test, displacements=displacements))
    title: {en: First test with the same displacements, ru: Первое испытание с теми же перемещениями}
    examples:
      - {given: {id: A, displacements: [1, 2, 3, 4, 5], find.test: [{id: B, displacements: [1, 2, 3, 4, 6]}]}, then: A}
      - {given: {displacements: [1, 2, 3, 4]}, then: skipped}

  - check: displacements-not-copied
    credibility: improbable
    clause: "8.4"
    for: test
    when: displaced_alike != self and not surely(first(alike) != self)
    require: chance_of_likeness(displacements, displaced_alike.displacements) > 0.00002
    blame: "[either(one.delta_half, one.delta_cont) for one in specimens]"
    doubts: "[self, displaced_alike]"
    title: {en: Tests with identical displacements, ru: Испытания с одинаковыми перемещениями}
    message:
      en: "are these its own displacements? The same stand in {displaced_alike}: {displacements}"
      ru: "это перемещения именно этого испытания? Те же указаны в {displaced_alike}: {displacements}"
    remedy: *compare-records
    note:
      en: Hundreds of pairs of series have like displacements, hence a chance of 1 in 50 000.
      ru: Близкие перемещения имеют сотни пар серий, поэтому порог — 1 из 50 000.
    examples:
      - given: {alike: [self], displacements: &spread [0.4, 0.4, 0.41, 0.42, 0.46], displaced_alike: {displacements: *spread}}
        then: missing  # σ = 2.49 steps: 1.87e-5
      - given: {displacements: &narrow [0.4, 0.41, 0.44, 0.44, 0.46], displaced_alike: {displacements: *narrow}}
        then: pass  # σ = 2.45 steps: 2.03e-5
      - {given: {displaced_alike: self}, then: skipped}
      - {given: {displaced_alike: {id: A}, alike: [{id: B}, self]}, then: skipped}
