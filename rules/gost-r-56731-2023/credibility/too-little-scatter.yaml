# Less scatter means a higher characteristic value, so results that agree too well are asked about.
rules:
  - derive: governed-by-steel
    clause: "8.4"
    for: pool
    gives: by_steel
    value: series in ["N1", "V1"] or surely(any(one.failure == "steel" for one in specimens))
    title: {en: Steel governs the series, ru: Результат серии определяет сталь}
    examples:
      - {given: {series: V1}, then: true}
      - {given: {series: A2, specimens: [{failure: cone}, {failure: steel}]}, then: true}
      - {given: {series: A2, specimens: [{failure: cone}, {}]}, then: false}

  - derive: load-reading-step
    clause: "8.4"
    for: size
    gives: load_step
    value: resolution([value for t in find(test, size=self) if t.series in FORCE for value in t.outcomes])
    title: {en: "Step to which the loads are rounded, kN", ru: "Шаг округления усилий, кН"}
    examples:
      - given: {find.test: [{series: A1, outcomes: [20, 21.5]}, {series: V1, outcomes: [30]}, {series: F9, outcomes: [1.1]}]}
        then: 0.5

  - derive: line-reading-step
    clause: "8.4"
    for: line
    when: series in TORQUE or series == "N1"
    gives: line_step
    value: >-
      resolution([10] + [value for row in line_rows if known(row.pools) for result in row.pools for value in result.outcomes])
    title: {en: Step to which torques or strengths are rounded, ru: Шаг округления моментов или прочности}
    examples:
      - {given: {series: N1, line_rows: [{pools: [{outcomes: [850, 850]}]}, {}]}, then: 10}
      - {given: {series: F9, line_rows: [{pools: [{outcomes: [95, 95]}]}, {pools: [{outcomes: [121]}]}]}, then: 1}

  - derive: reading-step
    clause: "8.4"
    for: pool
    when: len(outcomes) >= 4
    gives: outcome_step
    value: >-
      load_step if series in FORCE
      else max(row.line.line_step, resolution(outcomes + [t.torque_step / Nm for t in tests])) if series == "F9"
      else row.line.line_step
    title: {en: Step to which the results are rounded, ru: Шаг округления результатов}
    note:
      en: Equal numbers show no step of their own, so it is taken from other series. In F9 it may be a step of the tightening.
      ru: По равным числам шаг не определить, поэтому он берется по другим сериям. В F9 им может быть ступень затяжки.
    examples:
      - {given: {series: A1, outcomes: [20, 20, 20, 20], load_step: 0.1}, then: 0.1}
      - {given: {series: N1, outcomes: [850, 850, 850, 850], row: {line: {line_step: 1}}}, then: 1}
      - {given: {series: F9, outcomes: [99, 99, 99, 99], tests: [{torque_step: 9}], row: {line: {line_step: 1}}}, then: 9}
      - {given: {outcomes: [1, 2, 3]}, then: skipped}

  - check: results-scatter
    credibility: improbable
    clause: "8.4"
    for: pool
    when: len(outcomes) >= 4 and series != "G"
    require: >-
      outcome_scatter > 0.001 * percent or outcome_step > 0.4 * percent * usual_outcome if by_steel
      else outcome_scatter >= (0.5 if len(outcomes) > 4 else 0.1) * percent or outcome_step > 1.5 * percent * usual_outcome
    doubts: self
    blame: "[one.outcome for one in specimens]"
    title: {en: Almost no scatter, ru: Почти нет разброса}
    message:
      en: "are these separate measurements: {outcomes}?"
      ru: "это результаты отдельных измерений: {outcomes}?"
    remedy: &enter-each
      en: Enter each specimen's own reading, as recorded, and not a mean or a target.
      ru: Введите для каждого образца его собственное показание по журналу, а не среднее или заданное значение.
    note:
      en: >-
        Concrete and friction scatter by 3 % or more; five such results then agree within 0.5 % about once in 700 series,
        and four within 0.1 % more rarely. Steel is asked about only if all results are equal. Neither is where the
        rounding is coarse enough to hide the scatter.
      ru: >-
        Разброс от бетона и трения — не меньше 3 %; пять таких результатов сходятся до 0,5 % примерно в одной серии из 700,
        а четыре до 0,1 % — еще реже. Для стали вопрос возникает, только если все результаты равны. Вопроса нет, если
        разброс скрыт грубым округлением.
    examples:
      - {given: {series: A1, outcomes: &five [1, 1, 1, 1, 1], by_steel: false, outcome_scatter: 0.005, outcome_step: 0.1, usual_outcome: 20}, then: pass}
      - {given: {series: A1, outcomes: *five, by_steel: false, outcome_scatter: 0.0049, outcome_step: 0.3, usual_outcome: 20}, then: missing}
      - {given: {series: A1, outcomes: *five, by_steel: false, outcome_scatter: 0, outcome_step: 0.31, usual_outcome: 20}, then: pass}
      - {given: {series: F10, outcomes: &four [1, 1, 1, 1], by_steel: false, outcome_scatter: 0.001, outcome_step: 0.1, usual_outcome: 20}, then: pass}
      - {given: {series: F10, outcomes: *four, by_steel: false, outcome_scatter: 0.00099, outcome_step: 0.1, usual_outcome: 20}, then: missing}
      - {given: {series: V1, outcomes: *five, by_steel: true, outcome_scatter: 0.0000105, outcome_step: 0.1, usual_outcome: 25}, then: pass}
      - {given: {series: V1, outcomes: *five, by_steel: true, outcome_scatter: 0.00001, outcome_step: 0.1, usual_outcome: 25}, then: missing}
      - {given: {series: V1, outcomes: *five, by_steel: true, outcome_scatter: 0, outcome_step: 0.1, usual_outcome: 24}, then: pass}
      - {given: {series: F3, outcomes: [1, 1, 1], by_steel: false, outcome_scatter: 0.1}, then: skipped}
      - {given: {series: G, outcomes: *five}, then: skipped}

  - derive: concrete-scatters
    clause: "8.4"
    for: product
    gives: scatters
    value: "[result.outcome_scatter for result in find(pool) if surely(result.series in PULL_OUT and not result.by_steel and known(result.outcome_scatter))]"
    title: {en: Scatter of the series that concrete governs, ru: "Разброс в сериях, результат которых определяет бетон"}
    examples:
      - given:
          find.pool:
            - {series: A1, by_steel: false, outcome_scatter: 0}
            - {series: A2, by_steel: true, outcome_scatter: 0.01}
            - {series: F9, by_steel: false, outcome_scatter: 0.02}
            - {series: F1, by_steel: false, outcome_scatter: ~}
        then: [0]

  - check: programme-scatters
    credibility: improbable
    clause: "8.4"
    for: product
    when: len(scatters) >= 5
    require: upper_median(scatters) >= 1.2 * percent
    doubts: "[result for result in find(pool) if surely(result.series in PULL_OUT and not result.by_steel)]"
    title: {en: Too little scatter throughout, ru: Слишком малый разброс во всех сериях}
    message:
      en: "why do most pull-out series scatter by {100 * upper_median(scatters)} % or less, when concrete gives 3 to 15 %?"
      ru: "почему в большинстве серий на вырыв разброс не больше {100 * upper_median(scatters)} %, если для бетона обычны 3–15 %?"
    remedy: *enter-each
    note:
      en: At a true scatter of 3 %, one series in 25 shows under 1.2 %. Most of five or more hardly ever do.
      ru: При истинном разбросе 3 % меньше 1,2 % показывает одна серия из 25. Большинство из пяти и более серий — почти никогда.
    examples:
      - {given: {scatters: [0, 0, 0.012, 0.1, 0.1]}, then: pass}
      - {given: {scatters: [0, 0, 0.0119, 0.1, 0.1]}, then: missing}
      - {given: {scatters: [0, 0, 0, 0]}, then: skipped}
