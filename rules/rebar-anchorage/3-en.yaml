rules:
  - check: en-ribbed-only
    clause: "EN-8.4.2"
    for: item
    when: method != "snb"
    require: profile != "plain"
    otherwise: limited
    title:
      en: EN 1992-1-1 covers ribbed bars only
      ru: EN 1992-1-1 распространяется только на стержни периодического профиля
    message: {en: "the bar is plain, so EN gives no length", ru: "стержень гладкий, поэтому длины по EN нет"}
    remedy:
      en: "Choose SNB as the only method, to judge it by that alone."
      ru: "Выберите методику СНБ, чтобы проверить его только по ней."
    examples:
      - {given: {profile: ring}, then: pass}
      - {given: {profile: plain}, then: limited}
      - {given: {}, then: missing}
      - {given: {method: snb}, then: skipped}

  - derive: en-tensile-strength
    clause: "EN-8.4.2"
    for: item
    when: method != "snb"
    gives: f_ctd_en
    unit: MPa
    symbol: f_ctd(EN)
    value: min(f_ctd, 0.7 * 2.12 * ln(1 + (60 + 8) / 10) / 1.5 * MPa)
    title:
      en: Tensile strength that counts for bond, at most that of C60/75
      ru: Сопротивление растяжению для сцепления, не выше чем у C60/75
    examples:
      - {given: {f_ctd: 1.2}, then: 1.2}
      - {given: {f_ctd: 2.4}, then: 2.03221}
      - {given: {method: snb}, then: skipped}

  - check: en-tensile-strength-limit
    clause: "EN-8.4.2"
    for: item
    when: method != "snb"
    require: f_ctd <= f_ctd_en
    otherwise: note
    title: {en: Upper limit of the concrete strength for bond, ru: Верхний предел прочности бетона для сцепления}
    message:
      en: EN counts {f_ctd_en}, that of C60/75, in place of {f_ctd}
      ru: по EN вместо {f_ctd} учтено {f_ctd_en}, как для C60/75
    examples:
      - {given: {f_ctd: 1.2, f_ctd_en: 1.2}, then: pass}
      - {given: {f_ctd: 2.1, f_ctd_en: 2.03}, then: note}
      - {given: {method: snb}, then: skipped}

  - derive: en-bond
    clause: "EN-8.4.2"
    formula: "8.2"
    for: item
    when: method != "snb"
    gives: f_bd_en
    unit: MPa
    symbol: f_bd(EN)
    passport: lower
    value: (2.25 if reading.en_bond == "eurocode" else 2.5) * eta_1 * eta_2 * f_ctd_en
    withheld:
      when: surely(profile == "plain")
      because:
        en: EN 1992-1-1 covers ribbed bars only
        ru: EN 1992-1-1 распространяется только на периодический профиль
    title: {en: Bond strength by EN, ru: Сопротивление сцеплению по EN}
    examples:
      - {given: {eta_1: 0.7, eta_2: 0.92, f_ctd_en: 1.35169}, then: 1.9586}
      - {given: {eta_1: 1, eta_2: 1, f_ctd_en: 1.2, profile: ring, reading.en_bond: paper}, then: 3}
      - {given: {profile: plain}, then: withheld}
      - {given: {method: snb}, then: skipped}

  - derive: en-anchored-stress
    clause: "EN-8.6"
    for: item
    when: method != "snb"
    gives: sigma_en
    unit: MPa
    symbol: σ_sd(EN)
    value: max(sigma_sd - F_btd / A_s, 0 * MPa) if given(d_t) else sigma_sd
    title: {en: Stress left for bond to anchor, ru: "Напряжение, воспринимаемое сцеплением"}
    examples:
      - {given: {sigma_sd: 400}, then: 400}
      - {given: {sigma_sd: 400, d_t: 16, F_btd: 20, A_s: 200}, then: 300}
      - {given: {sigma_sd: 50, d_t: 16, F_btd: 20, A_s: 200}, then: 0}
      - {given: {method: snb}, then: skipped}

  - derive: en-basic-length
    clause: "EN-8.4.3"
    formula: "8.3"
    for: item
    when: method != "snb"
    gives: l_b_en
    unit: mm
    symbol: l_b,rqd(EN)
    passport: higher
    value: diameter / 4 * sigma_en / f_bd_en
    title: {en: Basic anchorage length by EN, ru: Базовая длина анкеровки по EN}
    examples:
      - {given: {diameter: 16, sigma_en: 434.78, f_bd_en: 2.6932}, then: 645.75}
      - {given: {method: snb}, then: skipped}

  - derive: en-shape-factor
    clause: "EN-8.4.4"
    for: item
    when: method != "snb"
    gives: shape_en
    symbol: α_1
    publish: true
    value: 0.7 if shape == "bent" and c_d > 3 * diameter and action == "tension" else 1
    title: {en: Factor for the bar's shape by EN, ru: Коэффициент формы стержня по EN}
    examples:
      - {given: {shape: bent, c_d: 48.1, diameter: 16, action: tension}, then: 0.7}
      - {given: {shape: bent, c_d: 48, diameter: 16, action: tension}, then: 1}
      - {given: {shape: straight, c_d: 60, diameter: 16, action: tension}, then: 1}
      - {given: {shape: bent, c_d: 60, diameter: 16, action: compression}, then: 1}
      - {given: {method: snb}, then: skipped}

  - derive: en-surroundings-factor
    clause: "EN-8.4.4"
    formula: "8.5"
    for: item
    when: method != "snb"
    gives: surroundings_en
    symbol: α_2α_3α_5
    publish: true
    value: max(cover_by_shape * confinement * pressure, 0.7)
    title:
      en: Cover, confinement and pressure together by EN
      ru: Совместное влияние защитного слоя, хомутов и давления по EN
    examples:
      - {given: {cover_by_shape: 0.9, confinement: 0.95, pressure: 0.92}, then: 0.7866}
      - {given: {cover_by_shape: 0.7, confinement: 0.8, pressure: 1}, then: 0.7}
      - {given: {method: snb}, then: skipped}

  - derive: en-welded-factor
    clause: "EN-8.4.4"
    for: item
    when: method != "snb"
    gives: welded_en
    symbol: α_4
    publish: true
    value: 0.7 if welded_bars >= 1 else 1
    title: {en: Factor for welded cross bars by EN, ru: Коэффициент влияния приваренных стержней по EN}
    examples:
      - {given: {welded_bars: 1}, then: 0.7}
      - {given: {welded_bars: 0}, then: 1}
      - {given: {method: snb}, then: skipped}

  - derive: en-least-length-tension
    clause: "EN-8.4.4"
    formula: "8.6"
    for: item
    when: method != "snb" and action == "tension"
    gives: l_min_en
    unit: mm
    symbol: l_b,min(EN)
    publish: true
    value: max(0.3 * l_b_en, 10 * diameter, 100 * mm)
    title: {en: Least anchorage length by EN, ru: Минимальная длина анкеровки по EN}
    examples:
      - {given: {action: tension, l_b_en: 1000, diameter: 16}, then: 300}
      - {given: {action: tension, l_b_en: 400, diameter: 16}, then: 160}
      - {given: {action: tension, l_b_en: 200, diameter: 8}, then: 100}
      - {given: {action: compression}, then: skipped}
      - {given: {method: snb}, then: skipped}

  - derive: en-least-length-compression
    clause: "EN-8.4.4"
    formula: "8.7"
    for: item
    when: method != "snb" and action == "compression"
    gives: l_min_en
    value: max(0.6 * l_b_en, 10 * diameter, 100 * mm)
    title: {en: Least anchorage length in compression by EN, ru: Минимальная длина анкеровки сжатого стержня по EN}
    examples:
      - {given: {action: compression, l_b_en: 1000, diameter: 16}, then: 600}
      - {given: {action: compression, l_b_en: 200, diameter: 16}, then: 160}
      - {given: {action: compression, l_b_en: 100, diameter: 8}, then: 100}
      - {given: {action: tension}, then: skipped}
      - {given: {method: snb}, then: skipped}

  - derive: en-design-length
    clause: "EN-8.4.4"
    formula: "8.4"
    for: item
    when: method != "snb"
    gives: l_bd_en
    unit: mm
    symbol: l_bd(EN)
    passport: higher
    value: max(shape_en * surroundings_en * welded_en * l_b_en, l_min_en)
    title: {en: Design anchorage length by EN, ru: Расчётная длина анкеровки по EN}
    examples:
      - {given: {shape_en: 0.7, surroundings_en: 0.9, welded_en: 0.7, l_b_en: 1000, l_min_en: 300}, then: 441}
      - {given: {shape_en: 1, surroundings_en: 1, welded_en: 0.7, l_b_en: 200, l_min_en: 160}, then: 160}
      - {given: {method: snb}, then: skipped}
