# A series put together from the rows of several others, none of which it follows as a whole.
rules:
  - derive: rows-of-other-series
    clause: "8.4"
    for: pool
    when: series in PULL_OUT and counts and not surely(len(scaled_from) > 0 or any(len(t.alike) > 1 for t in tests))
    gives: rows_nearby
    value: >-
      [one for result in series_of_size
      if result != self and surely(result.series in PULL_OUT and min(result.outcomes) <= max(outcomes)
      and max(result.outcomes) >= min(outcomes)) and not surely(self in result.scaled_from)
      for one in result.specimens if known(one.outcome) and known(one.delta_half)]
    title: {en: Rows of other series with like loads, ru: Строки других серий с близкими усилиями}
    note:
      en: A series that is already asked about as a copy of one other is left out.
      ru: Серия, о которой уже задан вопрос как о копии одной другой, не рассматривается.
    examples:
      - given: &beside
          series: F8
          counts: true
          outcomes: [18, 20]
          scaled_from: []
          tests: [{alike: [{}]}]
          series_of_size:
            - {series: A3, outcomes: [20, 22], specimens: [{id: A, outcome: 20, delta_half: 1}, {outcome: 22}]}
            - {series: F7, outcomes: [16, 18], specimens: [{id: B, outcome: 18, delta_half: 1}]}
            - {series: A1, outcomes: [21, 22], specimens: [{outcome: 21, delta_half: 1}]}
            - {series: F1, outcomes: [19], scaled_from: [self], specimens: [{outcome: 19, delta_half: 1}]}
        then: [A, B]
      - {given: {<<: *beside, scaled_from: [{}]}, then: skipped}
      - {given: {<<: *beside, tests: [{alike: [{}, {}]}]}, then: skipped}

  - derive: rows-found-elsewhere
    clause: "8.4"
    for: pool
    when: len(rows_nearby) > 0
    gives: shared_rows
    value: >-
      len(distinct([one.outcome for one in specimens if known(one.delta_half) and one.outcome in [other.outcome
      for other in rows_nearby if other.delta_half == one.delta_half]]))
    title: {en: Rows that stand in other series too, ru: "Строки, которые есть и в других сериях"}
    examples:
      - given:
          rows_nearby: [{outcome: 20, delta_half: 0.5}]
          specimens: [{outcome: 20, delta_half: 0.5}, {outcome: 20, delta_half: 0.5}, {outcome: 21, delta_half: 0.5}]
        then: 1
      - {given: {rows_nearby: [{outcome: 20, delta_half: 0.5}], specimens: [{outcome: 20, delta_half: 0.6}]}, then: 0}
      - {given: {rows_nearby: []}, then: skipped}

  - derive: shared-rows-by-chance
    clause: "8.4"
    for: pool
    when: shared_rows >= 3
    gives: shared_expected
    value: >-
      n * len(rows_nearby)
      * min(max(load_step, resolution(outcomes)) / (3.5 * max(stdev(outcomes), (1 if by_steel else 4) * percent * usual_outcome)), 1)
      * min(displacement_step / (3.5 * max(stdev(series_displacements), 8 * percent * mean(series_displacements))), 1)
    title: {en: Shared rows that chance would give, ru: Ожидаемое число случайно совпавших строк}
    note:
      en: Two readings tie with the chance step / 3.5 σ, as within one series.
      ru: Два показания совпадают с вероятностью шаг / 3,5 σ, как и внутри одной серии.
    examples:
      - given: &shared
          {shared_rows: 3, n: 3, rows_nearby: [{}, {}], load_step: 0.1, displacement_step: 0.028, by_steel: false,
           usual_outcome: 10, outcomes: [9.9, 10, 10.1], series_displacements: [1, 1, 1]}
        then: 0.0428571  # 6 pairs × 0.0714 × 0.1
      - {given: {<<: *shared, by_steel: true, outcomes: [10, 10, 10.1]}, then: 0.171429}
      - {given: {<<: *shared, outcomes: [9, 10, 11], series_displacements: [0.8, 1, 1.2]}, then: 0.0685714}
      - {given: {<<: *shared, load_step: 5, displacement_step: 1}, then: 6}
      - {given: {shared_rows: 2}, then: skipped}

  - check: rows-not-spliced
    credibility: improbable
    clause: "8.4"
    for: pool
    when: given(shared_expected)
    require: (2.72 * shared_expected / shared_rows) ** shared_rows > 0.0005
    blame: "[one.outcome for one in specimens]"
    doubts: self
    title: {en: Rows taken from other series, ru: Строки из других серий}
    message:
      en: "are these its own results? Rows that stand in other series of the size with the same load and displacement: {shared_rows} of {n} ({outcomes})"
      ru: "это результаты именно этой серии? Строк, которые с тем же усилием и перемещением есть в других сериях типоразмера: {shared_rows} из {n} ({outcomes})"
    remedy:
      en: Compare the rows with the laboratory's records; they may have been pasted from other series.
      ru: Сверьте строки с журналом лаборатории; возможно, они вставлены из других серий.
    note:
      en: >-
        Where λ ties are expected, the chance of k is under (e λ / k)ᵏ, and about a fifth of it. So the bound stands for
        1 series in 10 000.
      ru: >-
        Если ожидается λ совпадений, вероятность k совпадений меньше (e λ / k)ᵏ примерно впятеро. Поэтому порог отвечает
        1 серии из 10 000.
    examples:
      - {given: {shared_rows: 4, shared_expected: 0.22}, then: pass}  # 0.000501
      - {given: {shared_rows: 1, shared_expected: 0.000183823529412}, then: missing}  # on the bound
      - {given: {shared_expected: ~}, then: skipped}
