# Two tests with the same results in the same order were most likely pasted from one another.
rules:
  - derive: specimen-outcome
    clause: "8.4"
    for: specimen
    gives: outcome
    value: either(peak(curve) / kN, N_max / kN, V_max / kN, N_clamp / kN, T_u / Nm, sigma_b / MPa, travel_reduced / mm)
    title: {en: Main result of a specimen, ru: Основной результат испытания образца}
    examples:
      - {given: {curve: [[0, 0], [18, 0.5], [12, 2]]}, then: 18}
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

  - derive: tests-alike
    clause: "8.4"
    for: test
    when: len(distinct(outcomes)) >= 3
    gives: alike
    value: find(test, outcomes=outcomes)
    title: {en: Tests with the same results, ru: Испытания с теми же результатами}
    note:
      en: Lists with fewer than three different numbers may agree by chance.
      ru: Списки, в которых меньше трех разных чисел, могут совпасть случайно.
    examples:
      - given:
          outcomes: [25, 26, 27]
          find.test: [{id: A, outcomes: [25, 26, 27]}, {id: B, outcomes: [25, 26, 28]}]
        then: [self, A]
      - {given: {outcomes: [25, 26, 25]}, then: skipped}

  - check: results-not-copied
    clause: "8.4"
    for: test
    part: protocol
    when: given(alike)
    require: len(alike) == 1
    otherwise: note
    title: {en: Tests with identical results, ru: Испытания с одинаковыми результатами}
    message:
      en: "the same numbers stand in {alike}"
      ru: "одни и те же числа указаны в {alike}"
    remedy:
      en: Compare them with the laboratory's records; one list may have been pasted over another.
      ru: Сверьте их с журналом лаборатории; возможно, один список вставлен вместо другого.
    note: {en: The standard does not ask for this check., ru: Стандарт этой проверки не требует.}
    examples:
      - {given: {alike: [{id: A}]}, then: pass}
      - {given: {alike: [{id: A}, {id: B}]}, then: note}
      - {given: {alike: ~}, then: skipped}
