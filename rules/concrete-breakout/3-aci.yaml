# The formulas are in pounds, psi and inches, as ACI 318 prints them.
rules:
  - derive: aci-strength
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"]
    gives: f_c
    unit: MPa
    symbol: f′_c
    publish: true
    value: min(f_cyl, 10000 * psi if cast_in else 8000 * psi)
    title: {en: Concrete strength that ACI 318 counts, ru: "Прочность бетона, учитываемая по ACI 318"}
    examples:
      - {given: {method: aci, f_cyl: 30}, then: 30}
      - {given: {f_cyl: 90}, then: 68.9476}
      - {given: {f_cyl: 90, cast_in: false}, then: 55.1581}
      - {given: {method: etag}, then: skipped}

  - check: aci-strength-limit
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"]
    require: f_cyl <= f_c
    otherwise: note
    title: {en: Upper limit of the concrete strength in ACI 318, ru: Верхний предел прочности бетона по ACI 318}
    message:
      en: "{f_c} is counted in place of {f_cyl}; the limit is 10,000 psi cast in and 8,000 psi post-installed"
      ru: >-
        вместо {f_cyl} учтено {f_c}: предел 10 000 psi для закладных анкеров и 8000 psi для установленных в готовое
        основание
    examples:
      - {given: {method: aci, f_cyl: 30, f_c: 30}, then: pass}
      - {given: {f_cyl: 70, f_c: 68.9}, then: note}
      - {given: {method: etag}, then: skipped}

  - check: aci-depth-range
    clause: "ACI"
    formula: "9"
    for: item
    when: method in ["all", "aci"] and cast_in
    require: h_used <= 25 * inch
    otherwise: limited
    title:
      en: The ACI 318 formulas for cast-in anchors hold up to a depth of 25 in (635 mm)
      ru: Формулы ACI 318 для закладных анкеров действуют до глубины 25 дюймов (635 мм)
    examples:
      - {given: {method: aci, h_used: 635}, then: pass}
      - {given: {h_used: 636}, then: limited}
      - {given: {cast_in: false}, then: skipped}
      - {given: {method: etag}, then: skipped}

  - check: aci-factor-range
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"] and given(k_c)
    require: k_c <= 24
    otherwise: limited
    title: {en: ACI 318 allows kc up to 24, ru: По ACI 318 коэффициент kc — не более 24}
    examples:
      - {given: {method: aci, k_c: 24}, then: pass}
      - {given: {k_c: 24.1}, then: limited}
      - {given: {}, then: skipped}
      - {given: {method: etag}, then: skipped}

  - derive: aci-approved-factor
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"]
    gives: k_approved
    value: k_uncr if given(k_uncr) and not cracked else k_c
    title: {en: Approved factor for the state of the concrete, ru: Коэффициент по допуску для данного состояния бетона}
    note:
      en: An approval's factor for uncracked concrete is used with ψc = 1 (ACI 318-11, D.5.2.6).
      ru: Коэффициент из допуска для бетона без трещин применяют при ψc = 1 (ACI 318-11, D.5.2.6).
    examples:
      - {given: {method: aci, k_uncr: 27, k_c: 21, cracked: false}, then: 27}
      - {given: {k_uncr: 27, k_c: 21, cracked: true}, then: 21}
      - {given: {k_c: 21, cracked: false}, then: 21}
      - {given: {method: etag}, then: skipped}

  - derive: aci-deep
    clause: "ACI"
    formula: "9"
    for: item
    when: method in ["all", "aci"]
    gives: deep_head
    value: cast_in and not given(k_approved) and h_used >= 11 * inch
    title: {en: A cast-in head at 11 in or deeper, ru: Закладной анкер с головкой на глубине от 11 дюймов}
    examples:
      - {given: {method: aci, k_approved: ~, h_used: 279.4}, then: true}
      - {given: {k_approved: ~, h_used: 279}, then: false}
      - {given: {h_used: 300, cast_in: false}, then: false}
      - {given: {h_used: 300, k_approved: 21}, then: false}
      - {given: {method: etag}, then: skipped}

  - derive: aci-basic
    clause: "ACI"
    formula: "8"
    restored: true
    for: item
    when: method in ["all", "aci"] and not deep_head
    gives: N_b
    unit: kN
    symbol: N_b
    publish: true
    value: either(k_approved, 24 if cast_in else 17) * lambda_a * sqrt(f_c / psi) * (h_used / inch) ** 1.5 * lbf
    withheld:
      when: k_c > 24 or (cast_in and h_used > 25 * inch)
      because:
        en: kc is over 24, or a cast-in anchor is deeper than 25 in
        ru: kc больше 24 или закладной анкер глубже 25 дюймов
    title: {en: Basic resistance of one anchor by ACI 318, ru: Базовое сопротивление одиночного анкера по ACI 318}
    note:
      en: The paper gives 24 for cast-in anchors; 17 is restored.
      ru: В статье приведено 24 для закладных анкеров; 17 восстановлено.
    examples:
      - {given: {method: aci, deep_head: false, k_approved: ~, f_c: 27.579, h_used: 119.126}, then: 68.5782}
      - {given: {deep_head: false, k_approved: ~, cast_in: false, lambda_a: 0.8, f_c: 25, h_used: 700}, then: 527.026}
      - {given: {deep_head: false, k_c: 24, k_approved: 24, f_c: 25, h_used: 635}, then: 803.56}
      - {given: {deep_head: false, k_c: 24, h_used: 636}, then: withheld}
      - {given: {deep_head: false, k_c: 24.1, h_used: 100}, then: withheld}
      - {given: {deep_head: true}, then: skipped}
      - {given: {method: etag}, then: skipped}

  - derive: aci-basic-deep
    clause: "ACI"
    formula: "9"
    for: item
    when: method in ["all", "aci"] and deep_head
    gives: N_b
    value: 16 * lambda_a * sqrt(f_c / psi) * (h_used / inch) ** (5 / 3) * lbf
    withheld:
      when: h_used > 25 * inch
      because: {en: the formula holds for depths from 11 to 25 in, ru: формула действует при глубине от 11 до 25 дюймов}
    title:
      en: Basic resistance of one deep cast-in anchor by ACI 318
      ru: Базовое сопротивление глубокого закладного анкера по ACI 318
    examples:
      - {given: {method: aci, deep_head: true, lambda_a: 0.8, f_c: 25, h_used: 635}, then: 732.836}
      - {given: {deep_head: true, h_used: 636}, then: withheld}
      - {given: {deep_head: false}, then: skipped}
      - {given: {method: etag}, then: skipped}

  - derive: aci-crack-factor
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"]
    gives: psi_c
    symbol: ψ_c,N
    publish: true
    value: 1 if cracked or given(k_uncr) else 1.25 if cast_in else min(1.4, 24 / k_c)
    title: {en: Factor for uncracked concrete, ru: Коэффициент для бетона без трещин}
    note:
      en: Approvals give post-installed anchors no less than 24 in uncracked concrete; more must be stated as kuncr.
      ru: >-
        Для анкеров, установленных в готовый бетон без трещин, допуски дают не менее 24; большее значение нужно указать
        как kuncr.
    examples:
      - {given: {method: aci, cracked: true}, then: 1}
      - {given: {cracked: false}, then: 1.25}
      - {given: {cracked: false, cast_in: false}, then: 1.4}
      - {given: {cracked: false, cast_in: false, k_c: 20}, then: 1.2}
      - {given: {cracked: false, cast_in: false, k_c: 20, k_uncr: 27}, then: 1}
      - {given: {method: etag}, then: skipped}

  - check: aci-factor-is-for-cracks
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"] and given(k_c) and not given(k_uncr) and not cast_in and not cracked
    require: k_c <= 17
    otherwise: note
    title:
      en: The factor 1.4 for uncracked concrete goes with kc = 17
      ru: Коэффициент 1,4 для бетона без трещин относится к kc = 17
    message:
      en: kc = {k_c} is taken as the value for cracked concrete, and without kuncr only {k_c * psi_c} is counted
      ru: kc = {k_c} принят как значение для бетона с трещинами, и без kuncr учтено только {k_c * psi_c}
    remedy:
      en: Give the approval's factor for uncracked concrete as kuncr.
      ru: Задайте коэффициент из допуска для бетона без трещин как kuncr.
    examples:
      - {given: {method: aci, k_c: 17, cast_in: false, cracked: false}, then: pass}
      - {given: {k_c: 17.1, cast_in: false, cracked: false}, then: note}
      - {given: {k_c: 21, cast_in: false, cracked: true}, then: skipped}
      - {given: {k_c: 21, cracked: false}, then: skipped}
      - {given: {k_c: 21, k_uncr: 24, cast_in: false, cracked: false}, then: skipped}
      - {given: {cast_in: false, cracked: false}, then: skipped}
      - {given: {method: etag}, then: skipped}

  - derive: aci-may-split
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"]
    gives: may_split
    value: not cast_in and not cracked and given(c_min)
    title:
      en: A post-installed anchor near an edge of uncracked concrete
      ru: Анкер, установленный у края готового основания без трещин
    examples:
      - {given: {method: aci, cast_in: false, cracked: false, c_min: 100}, then: true}
      - {given: {cast_in: true, cracked: false, c_min: 100}, then: false}
      - {given: {cast_in: false, cracked: true, c_min: 100}, then: false}
      - {given: {cast_in: false, cracked: false, c_min: ~}, then: false}
      - {given: {method: etag}, then: skipped}

  - derive: aci-critical-edge-assumed
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"] and may_split
    gives: c_ac
    value: 4 * h_ef
    assumption: true
    title:
      en: Critical edge distance taken as 4 hef, as for expansion anchors
      ru: Критическое краевое расстояние принято равным 4 hef, как для распорных анкеров
    examples:
      - {given: {method: aci, may_split: true, h_ef: 100}, then: 400}
      - {given: {may_split: false}, then: skipped}
      - {given: {method: etag}, then: skipped}

  - derive: aci-splitting-factor
    clause: "ACI"
    restored: true
    for: item
    when: method in ["all", "aci"]
    gives: psi_cp
    symbol: ψ_cp,N
    publish: true
    value: min(max(c_min, 1.5 * h_ef) / c_ac, 1) if may_split else 1
    title: {en: Factor for splitting, ru: Коэффициент влияния раскалывания}
    examples:
      - {given: {method: aci, may_split: true, c_min: 100, h_ef: 100, c_ac: 400}, then: 0.375}
      - {given: {may_split: true, c_min: 300, h_ef: 100, c_ac: 400}, then: 0.75}
      - {given: {may_split: true, c_min: 500, h_ef: 100, c_ac: 400}, then: 1}
      - {given: {may_split: false}, then: 1}
      - {given: {method: etag}, then: skipped}

  - derive: aci-resistance
    clause: "ACI"
    formula: "6"
    restored: true
    for: item
    when: method in ["all", "aci"]
    gives: N_aci
    unit: kN
    symbol: N_ACI
    passport: lower
    value: N_b * layout_factor * psi_c * psi_cp
    title: {en: Breakout resistance by ACI 318, ru: Сопротивление выкалыванию по ACI 318}
    examples:
      - {given: {method: aci, N_b: 50, layout_factor: 1.5, psi_c: 1.4, psi_cp: 0.5}, then: 52.5}
      - {given: {method: etag}, then: skipped}
