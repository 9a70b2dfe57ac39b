# The specimens of one series: their main results, and any that stands far from the rest.
rules:
  - derive: specimen-outcome
    clause: "8.4"
    for: specimen
    gives: outcome
    value: either(N_max / kN, V_max / kN, N_clamp / kN, T_u / Nm, sigma_b / MPa, travel_reduced / mm)
    title: {en: Main result of a specimen, ru: Основной результат испытания образца}
    examples:
      - {given: {N_max: 25.4}, then: 25.4}
      - {given: {N_max: ~, V_max: 31}, then: 31}
      - {given: {N_max: ~, V_max: ~, N_clamp: 19.1}, then: 19.1}
      - {given: {N_max: ~, V_max: ~, N_clamp: ~, T_u: 140}, then: 140}
      - {given: {N_max: ~, V_max: ~, N_clamp: ~, T_u: ~, sigma_b: 860}, then: 860}
      - {given: {N_max: ~, V_max: ~, N_clamp: ~, T_u: ~, sigma_b: ~, travel_reduced: 4.5}, then: 4.5}

  - derive: test-outcomes
    clause: "8.4"
    for: test
    gives: outcomes
    value: "[one.outcome for one in specimens if known(one.outcome)] if known(specimens) else None"
    title: {en: Main results of a test, ru: Основные результаты испытания}
    examples:
      - {given: {specimens: [{outcome: 25}, {outcome: unknown}, {outcome: 26}]}, then: [25, 26]}
      - {given: {}, then: ~}

  - derive: series-outcomes
    clause: "8.4"
    for: pool
    gives: outcomes
    value: "[value for t in tests for value in t.outcomes]"
    title: {en: Main results of a series, ru: Основные результаты серии}
    examples:
      - {given: {tests: [{outcomes: [25, 26]}, {outcomes: ~}, {outcomes: [27]}]}, then: [25, 26, 27]}

  - derive: usual-outcome
    clause: "8.4"
    for: pool
    gives: usual_outcome
    value: upper_median(outcomes)
    title: {en: Median result of the series, ru: Медиана результатов серии}
    examples:
      - {given: {outcomes: [141, 14, 15]}, then: 15}

  - derive: outcome-scatter
    clause: "8.4"
    for: pool
    when: len(outcomes) >= 3
    gives: outcome_scatter
    value: stdev(outcomes) / mean(outcomes)
    title: {en: Scatter of the results as entered, ru: Разброс введенных результатов}
    examples:
      - {given: {outcomes: [9, 10, 11]}, then: 0.1}
      - {given: {outcomes: [9, 10]}, then: skipped}

  - derive: outcomes-far-from-series
    clause: "8.4"
    for: pool
    when: len(outcomes) >= 2
    gives: stray_outcomes
    value: >-
      [value for value in outcomes if not (0.8 <= value / usual_outcome <= 1.25 if series == "N1"
      else 0.4 <= value / usual_outcome <= 1.7)]
    title: {en: Results far from their series, ru: "Результаты, далекие от своей серии"}
    examples:
      - {given: {series: A1, usual_outcome: 10, outcomes: [3.9, 4, 17, 17.1]}, then: [3.9, 17.1]}
      - {given: {series: N1, usual_outcome: 800, outcomes: [639, 640, 1000, 1001]}, then: [639, 1001]}
      - {given: {series: A1, usual_outcome: 10, outcomes: [1, 10]}, then: [1]}
      - {given: {outcomes: [10]}, then: skipped}

  - check: specimen-near-its-series
    credibility: improbable
    clause: "8.4"
    for: pool
    when: given(stray_outcomes) and not surely(any(not t.within_steel for t in tests))
    require: len(stray_outcomes) == 0
    blame: "[one.outcome for one in specimens if one.outcome in stray_outcomes]"
    doubts: "[one for one in specimens if one.outcome in stray_outcomes]"
    title: {en: A result far from its series, ru: "Результат, далекий от своей серии"}
    message:
      en: "is {stray_outcomes} right, when the series gives about {usual_outcome}?{slip(first(stray_outcomes), usual_outcome)}"
      ru: "верно ли значение {stray_outcomes}, если в серии получено около {usual_outcome}?{slip(first(stray_outcomes), usual_outcome)}"
    note:
      en: >-
        At a scatter of 15 %, 0.4 and 1.7 of the median lie four deviations away or more. The steel of one lot scatters
        by a few per cent, so its bounds are 0.8 and 1.25.
      ru: >-
        При разбросе 15 % значения 0,4 и 1,7 медианы отстоят от нее не меньше чем на четыре стандартных отклонения.
        Разброс стали в партии — несколько процентов, поэтому для нее границы равны 0,8 и 1,25.
    examples:
      - {given: {stray_outcomes: []}, then: pass}
      - {given: {stray_outcomes: [141]}, then: missing}
      - {given: {stray_outcomes: ~}, then: skipped}
      - {given: {stray_outcomes: [141], tests: [{within_steel: true}, {within_steel: false}]}, then: skipped}
