sets:
  WITH_CONTROL_LOAD: [A1, A2, A3, A4, V1]

rules:
  - derive: control-load-divisor
    clause: "5.8.2"
    for: product
    gives: control_divisor
    value: 1.4 * (1.15 if reading.gamma_bt == "printed" else 1.5)
    symbol: γ_f·γ_bt
    title:
      en: Safety factors of the load and of concrete in tension
      ru: Коэффициенты надежности по нагрузке и по бетону
    examples:
      - {given: {}, then: 1.61}
      - {given: {reading.gamma_bt: design-code}, then: 2.1}

  - derive: control-tension
    clause: "5.8.2"
    formula: "5.42"
    for: size_base
    gives: N_cont
    value: N0_n_p / control_divisor
    withheld: &no-resistance
      when: N0_n_p <= 0 * kN
      clause: "5.3.10"
      because: {en: the basic resistance is not above zero, ru: базовое значение силы сопротивления не положительно}
    unit: kN
    symbol: N_cont
    passport: lower
    title: {en: Control tension, ru: Контрольное значение растягивающей силы}
    examples:
      - {given: {N0_n_p: 16.1, control_divisor: 1.61, out_of_scope: false}, then: 10}
      - {given: {N0_n_p: 0.805, control_divisor: 1.61, out_of_scope: false}, then: 0.5}
      - {given: {N0_n_p: 0, control_divisor: 1.61}, then: withheld}

  - derive: control-tension-in-b15
    clause: "5.8.2"
    formula: "5.42"
    for: size_class
    when: concrete == "B15"
    gives: N_cont
    value: N0_n_p / control_divisor
    withheld: *no-resistance
    unit: kN
    symbol: N_cont
    passport: lower
    title: {en: Control tension in B15, ru: Контрольное значение растягивающей силы в бетоне В15}
    examples:
      - {given: {concrete: B15, N0_n_p: 0.805, control_divisor: 1.61, out_of_scope: false}, then: 0.5}
      - {given: {concrete: B15, N0_n_p: 0, control_divisor: 1.61}, then: withheld}
      - {given: {concrete: B30}, then: skipped}

  - derive: control-shear
    clause: "5.8.2"
    formula: "5.43"
    for: size
    when: covers_shear
    gives: V_cont
    value: V0_n_s / control_divisor
    unit: kN
    symbol: V_cont
    passport: lower
    title: {en: Control shear, ru: Контрольное значение сдвигающего усилия}
    examples:
      - {given: {covers_shear: true, V0_n_s: 32.2, control_divisor: 1.61, out_of_scope: false}, then: 20}
      - {given: {covers_shear: true, V0_n_s: withheld, control_divisor: 1.61}, then: withheld}
      - {given: {covers_shear: false}, then: skipped}

  - derive: control-load-of-test
    clause: "5.8.1"
    for: pool
    when: series in WITH_CONTROL_LOAD
    gives: control_load
    value: >-
      V_cont if series == "V1"
      else size_base.in_B15.N_cont if concrete == "B15" and lowest_class == "B15" else size_base.N_cont
    unit: kN
    symbol: F_cont
    title: {en: Control load of the series, ru: Контрольное усилие для серии}
    examples:
      - {given: {series: A1, concrete: B25, lowest_class: B15, size_base: &both {N_cont: 10, in_B15: {N_cont: 7}}}, then: 10}
      - {given: {series: A1, concrete: B15, lowest_class: B15, size_base: *both}, then: 7}
      - {given: {series: A1, concrete: B15, lowest_class: B25, size_base: *both}, then: 10}
      - {given: {series: V1, V_cont: 20}, then: 20}
      - {given: {series: F1}, then: skipped}

  - derive: displacement-at-control-from-curve
    clause: "5.8.1"
    for: specimen
    when: series in WITH_CONTROL_LOAD and given(curve)
    gives: delta_cont
    value: displacement_at(curve, pool.control_load)
    publish: true
    title: {en: "Displacement at the control load, from the curve", ru: Перемещение при контрольном усилии по графику}
    examples:
      - {given: {series: A1, curve: &curve [[0, 0], [20, 2], [15, 4]], pool: {control_load: 8}}, then: 0.8}
      - {given: {series: V1}, then: skipped}
      - {given: {series: F1, curve: *curve}, then: skipped}

  - derive: mean-control-displacement
    clause: "5.8.1"
    for: pool
    when: series in WITH_CONTROL_LOAD
    gives: mean_delta_cont
    value: mean(one.delta_cont for one in specimens)
    unit: mm
    symbol: δ_cont,m
    title: {en: Mean displacement at the control load, ru: Среднее перемещение при контрольном усилии}
    examples:
      - {given: {series: A1, specimens: [{delta_cont: 0.3}, {delta_cont: 0.4}, {delta_cont: 0.8}]}, then: 0.5}
      - {given: {series: F1}, then: skipped}

  - check: control-displacement-measured
    clause: "5.8.1"
    for: pool
    when: surely(mean_delta_cont <= 0.02 * mm)
    require: mean_delta_cont > 0 * mm
    otherwise: missing
    doubts: self
    title: {en: Displacement at the control load, ru: Перемещение при контрольном усилии}
    message: &all-zero {en: it is zero for every specimen, ru: у всех образцов оно равно нулю}
    remedy: &zero-is-no-reading
      en: Enter the measured displacements; leave a cell empty where there is none.
      ru: Введите измеренные перемещения; если измерения нет, оставьте ячейку пустой.
    note: &within-gauge-error
      en: Judged only where the mean is within the gauge's error of 0.02 mm (6.5.3).
      ru: Проверяется, только если среднее не больше погрешности измерения 0,02 мм (6.5.3).
    examples:
      - {given: {mean_delta_cont: 0}, then: missing}
      - {given: {mean_delta_cont: 0.001}, then: pass}
      - {given: {mean_delta_cont: 0.02}, then: pass}
      - {given: {mean_delta_cont: 0.02001}, then: skipped}

  - check: half-load-displacement-measured
    clause: "5.8.3"
    for: pool
    when: surely(mean_delta <= 0.02 * mm)
    require: mean_delta > 0 * mm
    otherwise: missing
    doubts: self
    title: {en: Displacement at half the mean load, ru: Перемещение при половине средней нагрузки}
    message: *all-zero
    remedy: *zero-is-no-reading
    note: *within-gauge-error
    examples:
      - {given: {mean_delta: 0}, then: missing}
      - {given: {mean_delta: 0.001}, then: pass}
      - {given: {mean_delta: 0.02}, then: pass}
      - {given: {mean_delta: 0.02001}, then: skipped}

  - derive: short-term-tension-displacement
    clause: "5.8.1"
    formula: "5.40"
    for: size_base
    gives: delta_N0
    value: max(result.mean_delta_cont for result in basic_results)
    unit: mm
    symbol: δ_N0
    passport: higher
    title: {en: Short-term displacement in tension, ru: Перемещение при кратковременном растяжении}
    examples:
      - {given: {basic_results: [~, {mean_delta_cont: 0.5}, {mean_delta_cont: 0.3}], out_of_scope: false}, then: 0.5}
      - {given: {basic_results: [~, {mean_delta_cont: 0.5}, unknown], out_of_scope: false}, then: unknown}

  - derive: long-term-tension-displacement
    clause: "5.8.6"
    formula: "5.46"
    for: size_base
    gives: delta_N_inf
    value: 1.5 * delta_N0
    unit: mm
    symbol: δ_N∞
    passport: higher
    title: {en: Long-term displacement in tension, ru: Перемещение при длительном растяжении}
    examples:
      - {given: {delta_N0: 0.5, out_of_scope: false}, then: 0.75}

  - derive: short-term-shear-displacement
    clause: "5.8.1"
    formula: "5.41"
    for: size
    when: covers_shear and V1_row.tested
    gives: delta_V0
    value: V1_row.result.mean_delta_cont
    unit: mm
    symbol: δ_V0
    passport: higher
    title: {en: Short-term displacement in shear, ru: Перемещение при кратковременном сдвиге}
    examples:
      - given: {covers_shear: true, V1_row: {tested: true, result: {mean_delta_cont: 2}}, out_of_scope: false}
        then: 2
      - {given: {covers_shear: true, V1_row: {tested: false}}, then: skipped}
      - {given: {covers_shear: false}, then: skipped}

  - derive: long-term-shear-displacement
    clause: "5.8.7"
    formula: "5.47"
    for: size
    when: covers_shear and V1_row.tested
    gives: delta_V_inf
    value: 1.5 * delta_V0
    unit: mm
    symbol: δ_V∞
    passport: higher
    title: {en: Long-term displacement in shear, ru: Перемещение при длительном сдвиге}
    examples:
      - {given: {covers_shear: true, V1_row: {tested: true}, delta_V0: 2, out_of_scope: false}, then: 3}
      - {given: {covers_shear: true, V1_row: {tested: false}}, then: skipped}
      - {given: {covers_shear: false}, then: skipped}

  - derive: test-allows-groups
    clause: "5.8.4"
    formula: "5.44, 5.45"
    for: pool
    when: series in PULL_OUT
    gives: allows_groups
    value: all(one.delta < 0.4 * mm for one in specimens) or cv_delta <= cv_delta_limit
    title: {en: Displacements are even enough for groups, ru: Изменчивость перемещений допускает работу в группе}
    examples:
      - {given: {series: A1, specimens: [{delta: 0.1}, {delta: 0.399}], cv_delta: 85, cv_delta_limit: 25}, then: true}
      - {given: {series: A1, specimens: [{delta: 0.1}, {delta: 0.4}], cv_delta: 85, cv_delta_limit: 25}, then: false}
      - {given: {series: F7, specimens: [{delta: 1}], cv_delta: 40, cv_delta_limit: 40}, then: true}
      - {given: {series: F7, specimens: [{delta: 1}], cv_delta: 40.1, cv_delta_limit: 40}, then: false}
      - {given: {series: F10}, then: skipped}

  - derive: group-use
    clause: "5.8.3"
    for: size
    gives: group_use
    value: all(result.allows_groups for result in pull_outs)
    passport: lower
    title: {en: Use in groups, ru: Работа в группе}
    examples:
      - {given: {pull_outs: [{allows_groups: true}, {allows_groups: true}], out_of_scope: false}, then: true}
      - {given: {pull_outs: [{allows_groups: true}, {allows_groups: false}], out_of_scope: false}, then: false}
      - {given: {pull_outs: [{allows_groups: true}, unknown], out_of_scope: false}, then: unknown}

  - check: group-use-allowed
    clause: "5.8.3"
    for: size
    when: not out_of_scope
    require: group_use
    otherwise: limited
    title: {en: Use in groups, ru: Работа анкеров в группе}
    message:
      en: single anchors only; displacements scatter too much in {[result for result in pull_outs if not result.allows_groups]}
      ru: только одиночное крепление; перемещения слишком изменчивы в {[result for result in pull_outs if not result.allows_groups]}
    remedy:
      en: More specimens in those series may bring the scatter within its limit.
      ru: Дополнительные испытания в этих сериях могут снизить изменчивость до допустимой.
    examples:
      - {given: {out_of_scope: false, group_use: true}, then: pass}
      - {given: {out_of_scope: false, group_use: false}, then: limited}
      - {given: {out_of_scope: true}, then: skipped}
