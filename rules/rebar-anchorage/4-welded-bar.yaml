# EN 1992-1-1 8.6: the force that one welded cross bar anchors. A second bar is not counted.
rules:
  - validate: cross-bar-is-counted
    clause: "EN-8.6"
    for: item
    when: given(d_t)
    require: welded_bars >= 1
    blame: d_t
    title:
      en: a welded cross bar is described, but the number of such bars is 0
      ru: описан приваренный поперечный стержень, но их число равно 0
    examples:
      - {given: {d_t: 16, welded_bars: 1}, then: pass}
      - {given: {d_t: 16, welded_bars: 0}, then: fail}
      - {given: {}, then: skipped}

  - check: cross-bar-range
    clause: "EN-8.6"
    for: item
    when: method != "snb" and given(d_t)
    require: 14 * mm <= d_t <= 32 * mm or max(d_t, diameter) <= 12 * mm
    gives: cross_bar_covered
    otherwise: limited
    title:
      en: A cross bar counts at Ø14 to Ø32, or where both bars are Ø12 or less
      ru: Поперечный стержень учитывается при Ø14–32 или если оба стержня не толще 12 мм
    remedy:
      en: Leave out its diameter to count the cross bar through α4 alone.
      ru: Не указывайте его диаметр, чтобы учесть стержень только коэффициентом α4.
    examples:
      - {given: {d_t: 14, diameter: 20}, then: pass}
      - {given: {d_t: 32, diameter: 20}, then: pass}
      - {given: {d_t: 12, diameter: 12}, then: pass}
      - {given: {d_t: 13.9, diameter: 12}, then: limited}
      - {given: {d_t: 32.1, diameter: 20}, then: limited}
      - {given: {d_t: 10, diameter: 12.1}, then: limited}
      - {given: {}, then: skipped}
      - {given: {method: snb, d_t: 16}, then: skipped}

  - derive: bar-area
    clause: "EN-8.6"
    for: item
    when: method != "snb" and given(d_t)
    gives: A_s
    unit: mm2
    symbol: A_s
    value: pi * diameter ** 2 / 4
    title: {en: Area of the anchored bar, ru: Площадь сечения анкеруемого стержня}
    examples:
      - {given: {d_t: 16, diameter: 20}, then: 314.16}
      - {given: {}, then: skipped}
      - {given: {method: snb, d_t: 16}, then: skipped}

  - derive: compressive-strength-of-class
    clause: "EN-8.6"
    restored: true
    for: item
    when: method != "snb" and given(d_t) and given(concrete_class)
    gives: f_cd
    value: f_ck / 1.5
    assumption: true
    title: {en: "fcd from the class, with αcc = 1 and γc = 1.5", ru: "fcd по классу бетона при αcc = 1 и γc = 1,5"}
    examples:
      - {given: {d_t: 16, concrete_class: C30/37, f_ck: 30}, then: 20}
      - {given: {d_t: 16}, then: skipped}
      - {given: {method: snb, d_t: 16}, then: skipped}

  - derive: cross-bar-bearing-stress
    clause: "EN-8.6"
    formula: "8.8N"
    for: item
    when: method != "snb" and given(d_t) and d_t > 12 * mm
    gives: sigma_td
    unit: MPa
    symbol: σ_td
    value: min((f_ctd + sigma_cm) / (0.015 + 0.14 * exp(-0.18 * (2 * c_t / d_t + 1))), 3 * f_cd)
    title: {en: Stress in the concrete under the cross bar, ru: Напряжение в бетоне под поперечным стержнем}
    examples:
      - {given: {d_t: 12.1, f_ctd: 1.2, sigma_cm: 0.5, c_t: 24.2, f_cd: 20}, then: 23.6375}
      - {given: {d_t: 16, f_ctd: 1.2, sigma_cm: 10, c_t: 32, f_cd: 20}, then: 60}
      - {given: {d_t: 12}, then: skipped}
      - {given: {method: snb, d_t: 16}, then: skipped}

  - derive: cross-bar-length
    clause: "EN-8.6"
    formula: "8.8N"
    for: item
    when: method != "snb" and given(d_t) and d_t > 12 * mm
    gives: l_td
    unit: mm
    symbol: l_td
    value: min(1.16 * d_t * sqrt(f_yd / sigma_td), l_t)
    title: {en: Design length of the cross bar, ru: Расчётная длина поперечного стержня}
    note:
      en: The cross bar is taken to be of the same steel as the anchored one.
      ru: Сталь поперечного стержня принята той же, что у анкеруемого.
    examples:
      - {given: {d_t: 12.1, f_yd: 400, sigma_td: 25, l_t: 150}, then: 56.144}
      - {given: {d_t: 16, f_yd: 400, sigma_td: 25, l_t: 50}, then: 50}
      - {given: {d_t: 12}, then: skipped}
      - {given: {method: snb, d_t: 16}, then: skipped}

  - derive: cross-bar-force
    clause: "EN-8.6"
    formula: "8.8N"
    for: item
    when: method != "snb" and given(d_t) and d_t > 12 * mm
    gives: F_btd
    unit: kN
    symbol: F_btd
    passport: lower
    value: min(l_td * d_t * sigma_td, F_wd)
    withheld:
      when: not cross_bar_covered
      because:
        en: formula 8.8N holds for cross bars from Ø14 to Ø32
        ru: формула (8.8N) действует для поперечных стержней Ø14–32
    title: {en: Force that the welded cross bar anchors, ru: Анкерующая способность приваренного стержня}
    examples:
      - {given: {d_t: 16, cross_bar_covered: true, l_td: 75, sigma_td: 25, F_wd: 40}, then: 30}
      - {given: {d_t: 16, cross_bar_covered: true, l_td: 75, sigma_td: 25, F_wd: 20}, then: 20}
      - {given: {d_t: 12.1, cross_bar_covered: false}, then: withheld}
      - {given: {d_t: 12}, then: skipped}
      - {given: {method: snb, d_t: 16}, then: skipped}

  - derive: thin-cross-bar-force
    clause: "EN-8.6"
    formula: "8.9"
    for: item
    when: method != "snb" and given(d_t) and d_t <= 12 * mm
    gives: F_btd
    value: min(16 * A_s * f_cd * d_t / diameter, F_wd)
    withheld:
      when: not cross_bar_covered
      because:
        en: formula 8.9 holds where both bars are Ø12 or less
        ru: формула (8.9) действует, если оба стержня не толще 12 мм
    title: {en: Force that a thin welded cross bar anchors, ru: Анкерующая способность тонкого приваренного стержня}
    examples:
      - {given: {d_t: 8, cross_bar_covered: true, A_s: 78.5, f_cd: 20, diameter: 10, F_wd: 40}, then: 20.096}
      - {given: {d_t: 12, cross_bar_covered: true, A_s: 78.5, f_cd: 20, diameter: 10, F_wd: 17}, then: 17}
      - {given: {d_t: 8, cross_bar_covered: false}, then: withheld}
      - {given: {d_t: 12.1}, then: skipped}
      - {given: {method: snb, d_t: 16}, then: skipped}
