rules:
  - derive: control-load-divisor
    clause: "5.8.2"
    for: product
    gives: control_divisor
    value: 1.4 * (1.15 if reading.gamma_bt == "printed" else 1.5)
    symbol: γ_f·γ_bt
    title: {en: Safety factors of the load and of concrete in tension, ru: Коэффициенты надежности по нагрузке и по бетону}

  - derive: control-tension
    clause: "5.8.2"
    formula: "5.42"
    for: size_base
    gives: N_cont
    value: N0_n_p / control_divisor
    withheld:
      when: N0_n_p <= 0 * kN
      clause: "5.3.10"
      because: {en: the basic resistance is not above zero, ru: базовое значение силы сопротивления не положительно}
    unit: kN
    symbol: N_cont
    passport: lower
    title: {en: Control tension, ru: Контрольное значение растягивающей силы}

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

  - derive: control-load-of-test
    clause: "5.8.1"
    for: pool
    when: series in ["A1", "A2", "A3", "A4", "V1"]
    gives: control_load
    value: V_cont if series == "V1" else size_base.N_cont
    unit: kN
    symbol: F_cont
    title: {en: Control load of the series, ru: Контрольное усилие для серии}

  - derive: displacement-at-control-from-curve
    clause: "5.8.1"
    for: specimen
    when: series in ["A1", "A2", "A3", "A4", "V1"] and given(curve)
    gives: delta_cont
    value: displacement_at(curve, pool.control_load)
    publish: true
    title: {en: "Displacement at the control load, from the curve", ru: Перемещение при контрольном усилии по графику}

  - check: typed-control-displacement-matches-curve
    clause: "5.8.1"
    for: specimen
    when: series in ["A1", "A2", "A3", "A4", "V1"] and given(curve) and typed(delta_cont)
    require: abs(delta_cont - displacement_at(curve, pool.control_load)) <= 0.01 * mm
    otherwise: note
    title: {en: Typed displacement at the control load against the curve, ru: Введенное перемещение при контрольном усилии и график}
    message:
      en: "{delta_cont} was typed and is used; the curve gives {displacement_at(curve, pool.control_load)}"
      ru: введено и принято {delta_cont}; по графику {displacement_at(curve, pool.control_load)}

  - derive: mean-control-displacement
    clause: "5.8.1"
    for: pool
    when: series in ["A1", "A2", "A3", "A4", "V1"]
    gives: mean_delta_cont
    value: mean(one.delta_cont for one in specimens)
    unit: mm
    symbol: δ_cont,m
    title: {en: Mean displacement at the control load, ru: Среднее перемещение при контрольном усилии}

  - derive: short-term-tension-displacement
    clause: "5.8.1"
    formula: "5.40"
    for: size_base
    gives: delta_N0
    value: max(p.mean_delta_cont for p in basic_results)
    unit: mm
    symbol: δ_N0
    passport: higher
    title: {en: Short-term displacement in tension, ru: Перемещение при кратковременном растяжении}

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

  - derive: test-allows-groups
    clause: "5.8.4"
    formula: "5.44, 5.45"
    for: pool
    when: series in PULL_OUT
    gives: allows_groups
    value: all(one.delta < 0.4 * mm for one in specimens) or cv_delta <= cv_delta_limit
    title: {en: Displacements are even enough for groups, ru: Изменчивость перемещений допускает работу в группе}

  - derive: group-use
    clause: "5.8.3"
    for: size
    gives: group_use
    value: all(p.allows_groups for p in pull_outs)
    passport: lower
    title: {en: Use in groups, ru: Работа в группе}

  - check: group-use-allowed
    clause: "5.8.3"
    for: size
    when: not out_of_scope
    require: group_use
    otherwise: limited
    title: {en: Use in groups, ru: Работа анкеров в группе}
    message:
      en: single anchors only; displacements scatter too much in {[p for p in pull_outs if not p.allows_groups]}
      ru: только одиночное крепление; перемещения слишком изменчивы в {[p for p in pull_outs if not p.allows_groups]}
    remedy:
      en: More specimens in those series may bring the scatter within its limit.
      ru: Дополнительные испытания в этих сериях могут снизить изменчивость до допустимой.
