# A typed value wins over its curve. A small difference is a note; a large one must be corrected or confirmed.
rules:
  - derive: peak-rounding
    clause: "5.3.13"
    for: product
    gives: peak_rounding
    value: 0.005
    unit: percent
    title: {en: Difference in a peak that rounding explains, ru: "Расхождение максимумов, объяснимое округлением"}
    examples: [{given: {}, then: 0.5}]

  - derive: peak-gauge-error
    clause: "5.3.13"
    for: product
    gives: peak_gauge_error
    value: 0.05
    unit: percent
    title: {en: Difference in a peak that the gauges explain, ru: "Расхождение максимумов, объяснимое погрешностью приборов"}
    examples: [{given: {}, then: 5}]

  - check: typed-peak-matches-curve
    credibility: improbable
    clause: "5.3.13"
    for: specimen
    when: given(curve) and (typed(N_max) or typed(V_max))
    require: abs(either(N_max, V_max) - peak(curve)) <= peak_rounding * peak(curve)
    otherwise: '"note" if abs(either(N_max, V_max) - peak(curve)) <= peak_gauge_error * peak(curve) else "missing"'
    blame: either(N_max, V_max)
    title: {en: Typed peak load against the curve, ru: Введенное максимальное усилие и график}
    message:
      en: "{either(N_max, V_max)} was typed and is used, but the curve gives {peak(curve)}: which is right?{slip(either(N_max, V_max), peak(curve))}"
      ru: "введено и принято {either(N_max, V_max)}, а по графику {peak(curve)}: что верно?{slip(either(N_max, V_max), peak(curve))}"
    remedy: &one-or-the-other
      en: Check that the file is this specimen's. Clear the cell to take the value from the curve.
      ru: Проверьте, относится ли файл к этому образцу. Очистите ячейку, чтобы значение было взято из графика.
    note:
      en: Rounding explains 0.5 %. A peak indicator and a recorder may each err by 2 % (6.5.2), so up to 5 % is a note.
      ru: Округление объясняет 0,5 %. Указатель максимума и регистратор могут ошибаться на 2 % каждый (6.5.2), поэтому до 5 % дается примечание.
    examples:
      - {given: {N_max: 20.1, peak_rounding: 0.5, curve: &curve [[0, 0], [20, 2], [15, 3]]}, then: pass}
      - {given: {N_max: 20.101, peak_rounding: 0.5, peak_gauge_error: 5, curve: *curve}, then: note}
      - {given: {N_max: ~, V_max: 19, peak_rounding: 0.5, peak_gauge_error: 5, curve: *curve}, then: note}
      - {given: {N_max: 21.01, peak_rounding: 0.5, peak_gauge_error: 5, curve: *curve}, then: missing}
      - {given: {N_max: 20}, then: skipped}
      - {given: {curve: *curve}, then: skipped}

  - check: typed-displacement-matches-curve
    credibility: improbable
    clause: "5.3.2.5"
    for: specimen
    when: series in PULL_OUT and given(curve) and typed(delta_half)
    require: abs(delta_half - displacement_at(curve, pool.half_load)) <= 0.01 * mm
    otherwise: >-
      "note" if abs(delta_half - displacement_at(curve, pool.half_load)) <= max(0.05 * mm, 0.15 * delta_half) else "missing"
    blame: delta_half
    title:
      en: Typed displacement at half load against the curve
      ru: Введенное перемещение при половине нагрузки и график
    message:
      en: >-
        {delta_half} was typed and is used, but the curve gives {displacement_at(curve, pool.half_load)}: which is
        right?{slip(delta_half, displacement_at(curve, pool.half_load))}
      ru: >-
        введено и принято {delta_half}, а по графику {displacement_at(curve, pool.half_load)}: что
        верно?{slip(delta_half, displacement_at(curve, pool.half_load))}
    remedy: *one-or-the-other
    note: &read-by-eye
      en: Rounding explains 0.01 mm. Reading a plot by eye, at a slightly different load, explains 0.05 mm or 15 %.
      ru: Округление объясняет 0,01 мм. Отсчет по графику на глаз, при немного иной нагрузке, объясняет 0,05 мм или 15 %.
    examples:
      - {given: {series: A1, delta_half: 1.01, curve: *curve, pool: {half_load: 10}}, then: pass}
      - {given: {series: A1, delta_half: 0.9899, curve: *curve, pool: {half_load: 10}}, then: note}
      - {given: {series: A1, delta_half: 0.86, curve: *curve, pool: {half_load: 10}}, then: missing}
      - {given: {series: A1, delta_half: 1}, then: skipped}
      - {given: {series: A1, curve: *curve}, then: skipped}
      - {given: {series: F10, delta_half: 1, curve: *curve}, then: skipped}

  - check: typed-control-displacement-matches-curve
    credibility: improbable
    clause: "5.8.1"
    for: specimen
    when: series in WITH_CONTROL_LOAD and given(curve) and typed(delta_cont)
    require: abs(delta_cont - displacement_at(curve, pool.control_load)) <= 0.01 * mm
    otherwise: >-
      "note" if abs(delta_cont - displacement_at(curve, pool.control_load)) <= max(0.05 * mm, 0.15 * delta_cont) else "missing"
    blame: delta_cont
    title:
      en: Typed displacement at the control load against the curve
      ru: Введенное перемещение при контрольном усилии и график
    message:
      en: >-
        {delta_cont} was typed and is used, but the curve gives {displacement_at(curve, pool.control_load)}: which is
        right?{slip(delta_cont, displacement_at(curve, pool.control_load))}
      ru: >-
        введено и принято {delta_cont}, а по графику {displacement_at(curve, pool.control_load)}: что
        верно?{slip(delta_cont, displacement_at(curve, pool.control_load))}
    remedy: *one-or-the-other
    note: *read-by-eye
    examples:
      - {given: {series: A1, delta_cont: 0.81, curve: *curve, pool: {control_load: 8}}, then: pass}
      - {given: {series: V1, delta_cont: 0.7899, curve: *curve, pool: {control_load: 8}}, then: note}
      - {given: {series: V1, delta_cont: 0.08, curve: *curve, pool: {control_load: 8}}, then: missing}
      - {given: {series: A1, delta_cont: 0.8}, then: skipped}
      - {given: {series: A1, curve: *curve}, then: skipped}
      - {given: {series: F1, delta_cont: 0.8, curve: *curve}, then: skipped}
