rules:
  - derive: normal-weight-assumed
    clause: "8.1.1"
    for: item
    when: kind == "beam" and not given(density)
    gives: normal_weight
    value: True
    assumption: true
    title: {en: The concrete is taken to be of normal weight, ru: Бетон принят тяжёлым}
    examples:
      - {given: {kind: beam}, then: true}
      - {given: {kind: beam, density: 1800}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - check: resistance-range
    clause: "8.1.1"
    for: item
    when: kind == "beam"
    require: 16 * mm <= d <= 25 * mm and h_sc / d >= 3 and either(normal_weight, density >= 1750 * kg_m3)
    gives: in_range
    title:
      en: Formulas 1 and 2 hold for 16 ≤ d ≤ 25 mm, hsc/d ≥ 3 and a density from 1750 kg/m³
      ru: Формулы (1) и (2) действуют при 16 ≤ d ≤ 25 мм, hsc/d ≥ 3 и плотности бетона от 1750 кг/м³
    examples:
      - {given: {kind: beam, d: 16, h_sc: 48, normal_weight: true}, then: pass}
      - {given: {kind: beam, d: 25, h_sc: 100, normal_weight: ~, density: 1750}, then: pass}
      - {given: {kind: beam, d: 15.9, h_sc: 100, normal_weight: true}, then: fail}
      - {given: {kind: beam, d: 25.1, h_sc: 100, normal_weight: true}, then: fail}
      - {given: {kind: beam, d: 16, h_sc: 47.9, normal_weight: true}, then: fail}
      - {given: {kind: beam, d: 19, h_sc: 100, normal_weight: ~, density: 1749}, then: fail}
      - {given: {kind: plate}, then: skipped}

  - derive: partial-factor
    clause: "8.1.1"
    for: item
    when: kind == "beam"
    gives: gamma_v
    symbol: γ_v
    publish: true
    value: 1.5 if reading.gamma_v == "printed" else 1.25
    title: {en: Factor for the working conditions of a stud, ru: Коэффициент условий работы упора}
    examples:
      - {given: {kind: beam}, then: 1.5}
      - {given: {kind: beam, reading.gamma_v: eurocode}, then: 1.25}
      - {given: {kind: plate}, then: skipped}

  - derive: strength-counted
    clause: "8.1.1"
    for: item
    when: kind == "beam"
    gives: f_u_counted
    unit: MPa
    symbol: f_u
    value: min(f_u, 500 * MPa)
    title:
      en: Tensile strength counted, at most 500 MPa
      ru: Учитываемое временное сопротивление, не более 500 МПа
    examples:
      - {given: {kind: beam, f_u: 450}, then: 450}
      - {given: {kind: beam, f_u: 550}, then: 500}
      - {given: {kind: plate}, then: skipped}

  - derive: resistance-by-steel
    clause: "8.1.1"
    formula: "1"
    for: item
    when: kind == "beam"
    gives: P_Rd_steel
    unit: kN
    symbol: P_Rd,1
    publish: true
    value: 0.8 * f_u_counted * pi * d ** 2 / 4 / gamma_v
    withheld:
      when: not in_range
      because:
        en: the formula needs 16 ≤ d ≤ 25 mm, hsc/d ≥ 3 and a density from 1750 kg/m³
        ru: формула требует 16 ≤ d ≤ 25 мм, hsc/d ≥ 3 и плотности от 1750 кг/м³
    title: {en: Shear resistance by the steel, ru: Сопротивление упора срезу по стали}
    examples:
      - {given: {kind: beam, in_range: true, f_u_counted: 450, d: 19, gamma_v: 1.25}, then: 81.656}
      - {given: {kind: beam, in_range: false}, then: withheld}
      - {given: {kind: plate}, then: skipped}

  - derive: slenderness-factor
    clause: "8.1.1"
    formula: "2"
    for: item
    when: kind == "beam"
    gives: alpha
    symbol: α
    publish: true
    value: min(0.2 * (h_sc / d + 1), 1)
    withheld:
      when: not in_range
      because:
        en: the formula needs 16 ≤ d ≤ 25 mm, hsc/d ≥ 3 and a density from 1750 kg/m³
        ru: формула требует 16 ≤ d ≤ 25 мм, hsc/d ≥ 3 и плотности от 1750 кг/м³
    title: {en: Factor for a short stud, ru: Коэффициент для короткого упора}
    examples:
      - {given: {kind: beam, in_range: true, h_sc: 70, d: 20}, then: 0.9}
      - {given: {kind: beam, in_range: true, h_sc: 100, d: 19}, then: 1}
      - {given: {kind: beam, in_range: false}, then: withheld}
      - {given: {kind: plate}, then: skipped}

  - derive: resistance-by-concrete
    clause: "8.1.1"
    formula: "2"
    for: item
    when: kind == "beam"
    gives: P_Rd_concrete
    unit: kN
    symbol: P_Rd,2
    publish: true
    value: 0.29 * alpha * d ** 2 * sqrt(f_ck * E_cm) / gamma_v
    title: {en: Shear resistance by the concrete, ru: Сопротивление упора срезу по бетону}
    examples:
      - {given: {kind: beam, alpha: 1, d: 19, f_ck: 25, E_cm: 31000, gamma_v: 1.25}, then: 73.73}
      - {given: {kind: beam, alpha: 0.9, d: 20, f_ck: 30, E_cm: 33000, gamma_v: 1.5}, then: 69.2511}
      - {given: {kind: plate}, then: skipped}

  - check: tension-negligible
    clause: "8.1.2"
    for: item
    when: kind == "beam" and F_ten > 0 * kN
    require: F_ten <= 0.1 * min(P_Rd_steel, P_Rd_concrete)
    gives: tension_negligible
    title:
      en: The standard covers a tension of at most 0.1 PRd
      ru: Стандарт распространяется на растяжение не более 0,1 PRd
    remedy:
      en: Check the stud for tension with shear by another method.
      ru: Проверьте упор на растяжение со срезом по другой методике.
    examples:
      - {given: {kind: beam, F_ten: 7, P_Rd_steel: 80, P_Rd_concrete: 70}, then: pass}
      - {given: {kind: beam, F_ten: 7.01, P_Rd_steel: 80, P_Rd_concrete: 70}, then: fail}
      - {given: {kind: beam, F_ten: 0.0001, P_Rd_steel: 80, P_Rd_concrete: 70}, then: pass}
      - {given: {kind: beam}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - derive: stud-resistance
    clause: "8.1.1"
    for: item
    when: kind == "beam"
    gives: P_Rd
    unit: kN
    symbol: P_Rd
    passport: lower
    value: min(P_Rd_steel, P_Rd_concrete)
    withheld:
      when: not tension_negligible
      clause: "8.1.2"
      because: {en: the tension on the stud is over 0.1 PRd, ru: "растягивающее усилие на упор больше 0,1 PRd"}
    title: {en: Shear resistance of a stud, ru: Сопротивление упора срезу}
    examples:
      - {given: {kind: beam, tension_negligible: ~, P_Rd_steel: 81, P_Rd_concrete: 73}, then: 73}
      - {given: {kind: beam, tension_negligible: true, P_Rd_steel: 68, P_Rd_concrete: 73}, then: 68}
      - {given: {kind: beam, tension_negligible: false}, then: withheld}
      - {given: {kind: plate}, then: skipped}
