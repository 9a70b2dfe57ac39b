rules:
  - derive: peak-tension-from-curve
    clause: "5.3.13"
    for: specimen
    when: series in TENSION and given(curve)
    gives: N_max
    value: peak(curve)
    publish: true
    title: {en: "Peak tension, from the curve", ru: Максимальное усилие вырыва по графику}

  - derive: peak-shear-from-curve
    clause: "5.6.5"
    for: specimen
    when: series in SHEAR and given(curve)
    gives: V_max
    value: peak(curve)
    publish: true
    title: {en: "Peak shear, from the curve", ru: Максимальное усилие сдвига по графику}

  # A typed value wins. Differences within the rounding of a typed number are not worth a note.
  - check: typed-peak-matches-curve
    clause: "5.3.13"
    for: specimen
    when: given(curve) and (typed(N_max) or typed(V_max))
    require: abs(either(N_max, V_max) - peak(curve)) <= 0.005 * peak(curve)
    otherwise: note
    title: {en: Typed peak load against the curve, ru: Введенное максимальное усилие и график}
    message:
      en: "{either(N_max, V_max)} was typed and is used; the curve gives {peak(curve)}"
      ru: введено и принято {either(N_max, V_max)}; по графику {peak(curve)}

  - check: typed-displacement-matches-curve
    clause: "5.3.2.5"
    for: specimen
    when: series in PULL_OUT and given(curve) and typed(delta_half)
    require: abs(delta_half - displacement_at(curve, pool.half_load)) <= 0.01 * mm
    otherwise: note
    title: {en: Typed displacement at half load against the curve, ru: Введенное перемещение при половине нагрузки и график}
    message:
      en: "{delta_half} was typed and is used; the curve gives {displacement_at(curve, pool.half_load)}"
      ru: введено и принято {delta_half}; по графику {displacement_at(curve, pool.half_load)}

  - derive: adhesion-limit
    clause: "5.3.17"
    for: pool
    when: series in TENSION
    gives: alpha_1_limit
    value: 0.7 if cracked else 0.8
    symbol: "[α_1]"
    title: {en: Least share of the peak before the curve may flatten, ru: Допустимое отношение N1 к Nmax}

  - check: curve-rises-to-the-limit
    clause: "5.3.13"
    for: specimen
    when: series in TENSION and given(curve) and not given(N_1)
    require: plateau_load(curve) >= pool.alpha_1_limit * peak(curve)
    otherwise: note
    doubts: self
    title: {en: Shape of the curve, ru: Вид графика «нагрузка — перемещение»}
    message:
      en: it seems to flatten or slip at {plateau_load(curve)}, with a peak of {peak(curve)}; the results are provisional
      ru: похоже на пологий участок или проскальзывание при {plateau_load(curve)}, максимум {peak(curve)}; результаты предварительные
    remedy:
      en: "Look at the curve and give N_1, with `slip: true` if it slips. If it does neither, give the peak load as N_1."
      ru: "Оцените график и укажите N_1, а при проскальзывании и `slip: true`. Если их нет, укажите как N_1 максимум."

  - derive: specimen-slips
    clause: "5.3.16"
    for: specimen
    when: series in TENSION
    gives: slips
    value: either(slip, False)
    title: {en: The specimen slipped, ru: Образец с проскальзыванием}

  - derive: failure-load
    clause: "5.3.14"
    for: specimen
    when: series in TENSION and not slips
    gives: N_test
    value: >-
      N_max if not given(N_1) or N_1 >= pool.alpha_1_limit * N_max
      else (1.3 if pool.cracked else 1.2) * N_1
    label: {en: Failure load of the specimen, ru: Усилие вырыва образца}
    unit: kN
    symbol: N_test
    publish: true
    title: {en: Failure load without slip, ru: Усилие вырыва без проскальзывания}

  - derive: failure-load-with-slip
    clause: "5.3.16"
    for: specimen
    when: series in TENSION and slips
    gives: N_test
    value: needed(N_1)
    title: {en: Failure load with slip, ru: Усилие вырыва при проскальзывании}

  - derive: slip-factor
    clause: "5.3.17"
    formula: "5.20"
    for: pool
    when: series in PULL_OUT and any(one.slips for one in specimens)
    gives: alpha_1
    value: min(one.N_test / one.N_max for one in specimens if one.slips)
    symbol: α_1
    publish: true
    title: {en: Factor for slip, ru: "Коэффициент, учитывающий проскальзывание"}

  - check: slip-late-enough
    clause: "5.3.17"
    for: pool
    when: series in PULL_OUT and given(alpha_1)
    require: alpha_1 >= alpha_1_limit
    otherwise: limited
    title: {en: Load at which the anchor slips, ru: Усилие начала проскальзывания}
    remedy:
      en: The pull-out resistance is lowered by α1/[α1]. Only a change to the anchor or its setting removes the slip.
      ru: Сопротивление вырыву снижено в отношении α1/[α1]. Проскальзывание устраняют изменением анкера или его установки.

  - derive: slip-ratio
    clause: "5.3.9"
    formula: "5.12"
    for: pool
    when: series in PULL_OUT
    gives: slip_ratio
    value: alpha_1 / alpha_1_limit
    symbol: α_1/[α_1]
    title: {en: Factor for slip over its limit, ru: Отношение коэффициента проскальзывания к допустимому}

  - check: one-failure-mode
    clause: "5.3.11"
    for: pool
    when: series in PULL_OUT
    require: len(distinct([one.failure for one in specimens])) == 1
    otherwise: note
    title: {en: Failure modes within a series, ru: Типы разрушения в серии}
    message:
      en: "they are mixed ({distinct([one.failure for one in specimens])}), and all loads were scaled alike"
      ru: "они различны ({distinct([one.failure for one in specimens])}), а все усилия приведены одинаково"
