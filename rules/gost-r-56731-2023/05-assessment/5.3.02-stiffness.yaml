rules:
  - derive: displacement-at-half-from-curve
    clause: "5.3.2.5"
    for: specimen
    when: series in PULL_OUT and given(curve)
    gives: delta_half
    value: displacement_at(curve, pool.half_load)
    publish: true
    title:
      en: Displacement at half the mean load, from the curve
      ru: Перемещение при половине средней нагрузки по графику
    examples:
      - {given: {series: A1, curve: [[0, 0], [20, 2], [15, 4]], pool: {half_load: 9}}, then: 0.9}
      - {given: {series: A1}, then: skipped}
      - {given: {series: V1, curve: [[0, 0], [20, 2], [15, 4]]}, then: skipped}

  - derive: half-load
    clause: "5.3.2.5"
    for: pool
    when: series in PULL_OUT
    gives: half_load
    value: 0.5 * mean_unscaled
    unit: kN
    symbol: N_0.5
    title: {en: Half the mean failure load, ru: Половина средней разрушающей нагрузки}
    examples:
      - {given: {series: A1, mean_unscaled: 21}, then: 10.5}
      - {given: {series: F10}, then: skipped}

  - derive: curves-corrected
    clause: "5.8.3"
    for: pool
    when: series in PULL_OUT
    gives: corrected
    value: any(given(one.delta_half_corrected) for one in specimens)
    title: {en: The curves are corrected by figure 5.3, ru: Графики скорректированы по рисунку 5.3}
    examples:
      - {given: {series: A1, specimens: [{delta_half_corrected: 0.5}, {}]}, then: true}
      - {given: {series: A1, specimens: [{}, {}]}, then: false}
      - {given: {series: F10}, then: skipped}

  - derive: displacement-measured
    clause: "5.3.2.5"
    for: specimen
    when: series in PULL_OUT and not pool.corrected
    gives: delta
    value: delta_half
    unit: mm
    symbol: δ_0.5
    title: {en: Displacement at half the mean load, ru: Перемещение при половине средней нагрузки}
    examples:
      - {given: {series: A1, delta_half: 0.6, pool: {corrected: false}}, then: 0.6}
      - {given: {series: A1, pool: {corrected: true}}, then: skipped}
      - {given: {series: F10, pool: {corrected: false}}, then: skipped}

  - derive: displacement-corrected
    clause: "5.8.3"
    for: specimen
    when: series in PULL_OUT and pool.corrected
    gives: delta
    value: needed(delta_half_corrected)
    assumption: true
    title: {en: Displacement read from the corrected curve, ru: Перемещение принято по скорректированному графику}
    note:
      en: The copy has lost figure 5.3, so the laboratory makes the correction and enters its result.
      ru: В копии рисунок 5.3 утрачен, поэтому графики корректирует лаборатория и вводит результат.
    examples:
      - {given: {series: A1, delta_half_corrected: 0.5, pool: {corrected: true}}, then: 0.5}
      - {given: {series: A1, pool: {corrected: true}}, then: unknown}
      - {given: {series: A1, pool: {corrected: false}}, then: skipped}
      - {given: {series: F10, pool: {corrected: true}}, then: skipped}

  - derive: mean-displacement
    clause: "5.3.2.6"
    for: pool
    when: series in PULL_OUT
    gives: mean_delta
    value: mean(one.delta for one in specimens)
    unit: mm
    symbol: δ_0.5,m
    title: {en: Mean displacement at half the mean load, ru: Среднее перемещение при половине средней нагрузки}
    examples:
      - {given: {series: A1, specimens: [{delta: 0.3}, {delta: 0.4}, {delta: 0.8}]}, then: 0.5}
      - {given: {series: F10}, then: skipped}

  - derive: displacement-scatter
    clause: "5.8.3"
    for: pool
    when: series in PULL_OUT
    gives: cv_delta
    value: stdev(one.delta for one in specimens) / mean_delta if n > 1 else pending(self)
    unit: percent
    symbol: v_δ
    publish: true
    title: {en: Scatter of displacements, ru: Коэффициент изменчивости перемещений}
    examples:
      - {given: {series: A1, n: 2, mean_delta: 0.5, specimens: [{delta: 0.4}, {delta: 0.6}]}, then: 28.284}
      - {given: {series: A1, n: 1, mean_delta: 0.5, specimens: [{delta: 0.5}]}, then: unknown}
      - {given: {series: F10}, then: skipped}

  - derive: displacement-scatter-limit
    clause: "5.8.3"
    formula: "5.44, 5.45"
    for: pool
    when: series in PULL_OUT
    gives: cv_delta_limit
    value: 25 * percent if series in BASIC else 40 * percent
    unit: percent
    symbol: "[v_δ]"
    title: {en: Limit of the scatter of displacements, ru: Предельная изменчивость перемещений}
    examples:
      - {given: {series: A4}, then: 25}
      - {given: {series: F7}, then: 40}
      - {given: {series: F10}, then: skipped}

  - check: stiffness-scatter-basic
    clause: "5.3.2.6"
    when: series in BASIC
    <<: &stiffness-scatter
      for: pool
      require: mean_delta <= 0.4 * mm or cv_delta <= cv_delta_limit
      otherwise: '"limited" if reading.stiffness_scatter == "restrict" else "fail"'
      title: {en: Scatter of displacements, ru: Изменчивость перемещений}
      remedy:
        en: The size is rated as a single anchor only. More specimens may bring the scatter within its limit.
        ru: Типоразмер допускается только как одиночное крепление. Дополнительные испытания могут снизить изменчивость.
    examples:
      - {given: {series: A1, mean_delta: 0.4, cv_delta: 50, cv_delta_limit: 25}, then: pass}
      - {given: {series: A1, mean_delta: 0.401, cv_delta: 25, cv_delta_limit: 25}, then: pass}
      - {given: {series: A1, mean_delta: 0.401, cv_delta: 25.1, cv_delta_limit: 25}, then: limited}
      - given: {reading.stiffness_scatter: fail, series: A1, mean_delta: 1, cv_delta: 26, cv_delta_limit: 25}
        then: fail
      - {given: {series: F7}, then: skipped}

  - check: stiffness-scatter-large-hole
    clause: "5.3.3.6"
    when: series == "F1"
    <<: *stiffness-scatter
    examples:
      - {given: {series: F1, mean_delta: 0.4, cv_delta: 50, cv_delta_limit: 40}, then: pass}
      - {given: {series: F1, mean_delta: 0.401, cv_delta: 40, cv_delta_limit: 40}, then: pass}
      - {given: {series: F1, mean_delta: 0.401, cv_delta: 40.1, cv_delta_limit: 40}, then: limited}
      - {given: {series: F2}, then: skipped}

  - check: stiffness-scatter-small-hole
    clause: "5.3.4.6"
    when: series == "F2"
    <<: *stiffness-scatter
    examples:
      - {given: {series: F2, mean_delta: 0.4, cv_delta: 50, cv_delta_limit: 40}, then: pass}
      - {given: {series: F2, mean_delta: 0.401, cv_delta: 40, cv_delta_limit: 40}, then: pass}
      - {given: {series: F2, mean_delta: 0.401, cv_delta: 40.1, cv_delta_limit: 40}, then: limited}
      - {given: {series: F3}, then: skipped}

  - check: stiffness-scatter-repeated-load
    clause: "5.3.5.8"
    when: series == "F3"
    <<: *stiffness-scatter
    examples:
      - {given: {series: F3, mean_delta: 0.4, cv_delta: 50, cv_delta_limit: 40}, then: pass}
      - {given: {series: F3, mean_delta: 0.401, cv_delta: 40, cv_delta_limit: 40}, then: pass}
      - {given: {series: F3, mean_delta: 0.401, cv_delta: 40.1, cv_delta_limit: 40}, then: limited}
      - {given: {series: F8}, then: skipped}
