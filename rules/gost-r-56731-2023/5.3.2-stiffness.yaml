rules:
  - derive: displacement-at-half-from-curve
    clause: "5.3.2.5"
    for: specimen
    when: series in PULL_OUT and given(curve)
    gives: delta_half
    value: displacement_at(curve, pool.half_load)
    publish: true
    title: {en: "Displacement at half the mean load, from the curve", ru: Перемещение при половине средней нагрузки по графику}

  - derive: half-load
    clause: "5.3.2.5"
    for: pool
    when: series in PULL_OUT
    gives: half_load
    value: 0.5 * mean_unscaled
    unit: kN
    symbol: N_0.5
    title: {en: Half the mean failure load, ru: Половина средней разрушающей нагрузки}

  - derive: curves-corrected
    clause: "5.8.3"
    for: pool
    when: series in PULL_OUT
    gives: corrected
    value: any(given(one.delta_half_corrected) for one in specimens)
    title: {en: The curves are corrected by figure 5.3, ru: Графики скорректированы по рисунку 5.3}

  - derive: displacement-measured
    clause: "5.3.2.5"
    for: specimen
    when: series in PULL_OUT and not pool.corrected
    gives: delta
    value: delta_half
    unit: mm
    symbol: δ_0.5
    title: {en: Displacement at half the mean load, ru: Перемещение при половине средней нагрузки}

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

  - derive: mean-displacement
    clause: "5.3.2.6"
    for: pool
    when: series in PULL_OUT
    gives: mean_delta
    value: mean(one.delta for one in specimens)
    unit: mm
    symbol: δ_0.5,m
    title: {en: Mean displacement at half the mean load, ru: Среднее перемещение при половине средней нагрузки}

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

  - check: stiffness-scatter-large-hole
    clause: "5.3.3.6"
    when: series == "F1"
    <<: *stiffness-scatter

  - check: stiffness-scatter-small-hole
    clause: "5.3.4.6"
    when: series == "F2"
    <<: *stiffness-scatter

  - check: stiffness-scatter-repeated-load
    clause: "5.3.5.8"
    when: series == "F3"
    <<: *stiffness-scatter
