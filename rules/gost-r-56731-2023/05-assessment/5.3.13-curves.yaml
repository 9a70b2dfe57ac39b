rules:
  - derive: peak-tension-from-curve
    clause: "5.3.13"
    for: specimen
    when: series in TENSION and given(curve)
    gives: N_max
    value: peak(curve)
    publish: true
    title: {en: "Peak tension, from the curve", ru: Максимальное усилие вырыва по графику}
    examples:
      - {given: {series: A1, curve: &curve [[0, 0], [20, 2], [15, 4]]}, then: 20}
      - {given: {series: A1}, then: skipped}
      - {given: {series: V1, curve: *curve}, then: skipped}

  - derive: peak-shear-from-curve
    clause: "5.6.5"
    for: specimen
    when: series in SHEAR and given(curve)
    gives: V_max
    value: peak(curve)
    publish: true
    title: {en: "Peak shear, from the curve", ru: Максимальное усилие сдвига по графику}
    examples:
      - {given: {series: V1, curve: *curve}, then: 20}
      - {given: {series: V1}, then: skipped}
      - {given: {series: A1, curve: *curve}, then: skipped}

  - derive: adhesion-limit
    clause: "5.3.17"
    for: pool
    when: series in TENSION
    gives: alpha_1_limit
    value: 0.7 if cracked else 0.8
    symbol: "[α_1]"
    title: {en: Least share of the peak before the curve may flatten, ru: Допустимое отношение N1 к Nmax}
    examples:
      - {given: {series: A1, cracked: false}, then: 0.8}
      - {given: {series: A3, cracked: true}, then: 0.7}
      - {given: {series: V1}, then: skipped}

  - derive: specimen-slips
    clause: "5.3.16"
    for: specimen
    when: series in TENSION
    gives: slips
    value: either(slip, False)
    title: {en: The specimen slipped, ru: Образец с проскальзыванием}
    examples:
      - {given: {series: A1, slip: true}, then: true}
      - {given: {series: A1}, then: false}
      - {given: {series: V1}, then: skipped}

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
    examples:
      - {given: {series: A1, slips: false, N_max: 20}, then: 20}
      - {given: {series: A1, slips: false, N_max: 20, N_1: 16, pool: {alpha_1_limit: 0.8, cracked: false}}, then: 20}
      - given: {series: A1, slips: false, N_max: 20, N_1: 15.9, pool: {alpha_1_limit: 0.8, cracked: false}}
        then: 19.08
      - given: {series: A3, slips: false, N_max: 20, N_1: 13.9, pool: {alpha_1_limit: 0.7, cracked: true}}
        then: 18.07
      - {given: {series: A1, slips: true}, then: skipped}
      - {given: {series: V1, slips: false}, then: skipped}

  - derive: failure-load-with-slip
    clause: "5.3.16"
    for: specimen
    when: series in TENSION and slips
    gives: N_test
    value: needed(N_1)
    title: {en: Failure load with slip, ru: Усилие вырыва при проскальзывании}
    examples:
      - {given: {series: A1, slips: true, N_1: 12}, then: 12}
      - {given: {series: A1, slips: true}, then: unknown}
      - {given: {series: A1, slips: false}, then: skipped}
      - {given: {series: V1, slips: true}, then: skipped}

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
    examples:
      - given:
          series: A1
          specimens: [{slips: true, N_test: 15, N_max: 20}, {slips: true, N_test: 18, N_max: 20}, {slips: false}]
        then: 0.75
      - {given: {series: A1, specimens: [{slips: false}]}, then: skipped}
      - {given: {series: F10, specimens: [{slips: true}]}, then: skipped}

  - check: slip-late-enough
    clause: "5.3.17"
    for: pool
    when: series in PULL_OUT and given(alpha_1)
    require: alpha_1 >= alpha_1_limit
    otherwise: limited
    title: {en: Load at which the anchor slips, ru: Усилие начала проскальзывания}
    remedy:
      en: The pull-out resistance is lowered by α1/[α1]. Only a change to the anchor or its setting removes the slip.
      ru: >-
        Сопротивление вырыву снижено в отношении α1/[α1]. Проскальзывание
        устраняют изменением анкера или его установки.
    examples:
      - {given: {series: A1, alpha_1: 0.8, alpha_1_limit: 0.8}, then: pass}
      - {given: {series: A1, alpha_1: 0.799, alpha_1_limit: 0.8}, then: limited}
      - {given: {series: A1, alpha_1: ~}, then: skipped}
      - {given: {series: F10, alpha_1: 0.7}, then: skipped}

  - derive: slip-ratio
    clause: "5.3.9"
    formula: "5.12"
    for: pool
    when: series in PULL_OUT
    gives: slip_ratio
    value: alpha_1 / alpha_1_limit
    symbol: α_1/[α_1]
    title: {en: Factor for slip over its limit, ru: Отношение коэффициента проскальзывания к допустимому}
    examples:
      - {given: {series: A1, alpha_1: 0.6, alpha_1_limit: 0.8}, then: 0.75}
      - {given: {series: A1, alpha_1: ~, alpha_1_limit: 0.8}, then: ~}
      - {given: {series: F10}, then: skipped}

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
    examples:
      - {given: {series: A1, specimens: [{failure: cone}, {failure: cone}]}, then: pass}
      - {given: {series: A1, specimens: [{failure: cone}, {failure: steel}]}, then: note}
      - {given: {series: F4}, then: skipped}
