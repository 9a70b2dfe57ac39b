rules:
  - derive: stud-stress
    clause: "8.2.9"
    for: item
    when: kind == "plate"
    gives: sigma_a
    unit: MPa
    symbol: σ_a
    value: R_s * min(utilisation_area, 1) if loaded else R_s
    title: {en: Stress in the studs, ru: Напряжение в упорах}
    examples:
      - {given: {kind: plate, loaded: true, R_s: 300, utilisation_area: 0.8}, then: 240}
      - {given: {kind: plate, loaded: true, R_s: 300, utilisation_area: 1.2}, then: 300}
      - {given: {kind: plate, loaded: false, R_s: 300}, then: 300}
      - {given: {kind: beam}, then: skipped}

  - derive: length-factor
    clause: "8.2.3"
    formula: "8"
    for: item
    when: kind == "plate"
    gives: length_factor
    symbol: δ_3
    publish: true
    value: 0.3 / (1 + V_an / N_an) + 0.7 if loaded and N_an > 0 * kN else 1
    title: {en: Factor on the length for tension with shear, ru: Коэффициент к длине при растяжении со сдвигом}
    note:
      en: The forces on one stud are in the ratio of those on its row. With no tension the clause does not apply.
      ru: Усилия на один упор относятся так же, как усилия на ряд. Без растяжения пункт не применяется.
    examples:
      - {given: {kind: plate, loaded: true, N_an: 40, V_an: 20}, then: 0.9}
      - {given: {kind: plate, loaded: true, N_an: 0.0001, V_an: 20}, then: 0.7}
      - {given: {kind: plate, loaded: true, N_an: 0, V_an: 20}, then: 1}
      - {given: {kind: plate, loaded: false}, then: 1}
      - {given: {kind: beam}, then: skipped}

  - derive: embedment-required
    clause: "8.2.2"
    formula: "7"
    restored: true
    for: item
    when: kind == "plate"
    gives: l_an
    unit: mm
    symbol: l_an
    passport: higher
    value: (0.7 * sigma_a / R_b + 11 if reading.formula_7 == "tension" else 0.5 * sigma_a / R_b + 8) * d * length_factor
    title: {en: Length of stud needed, ru: Требуемая длина упора}
    examples:
      - {given: {kind: plate, sigma_a: 290, R_b: 14.5, d: 16, length_factor: 0.9}, then: 360}
      - given: {kind: plate, sigma_a: 290, R_b: 14.5, d: 16, length_factor: 1, reading.formula_7: compressed}
        then: 288
      - {given: {kind: beam}, then: skipped}

  - derive: length-utilisation
    clause: "8.2.2"
    for: item
    when: loaded
    gives: utilisation_length
    symbol: l_an/h_sc
    passport: higher
    value: l_an / h_sc
    title: {en: Utilisation of the length, ru: Коэффициент использования длины}
    examples:
      - {given: {loaded: true, l_an: 300, h_sc: 400}, then: 0.75}
      - {given: {loaded: false}, then: skipped}

  - check: embedment
    clause: "8.2.2"
    for: item
    when: loaded
    require: h_sc >= l_an
    title: {en: The studs are long enough, ru: Длина упоров достаточна}
    remedy:
      en: Use studs at least {l_an} long, or more of them to lower their stress.
      ru: Примените упоры длиной не менее {l_an} или увеличьте их число, чтобы снизить напряжение.
    examples:
      - {given: {loaded: true, h_sc: 300, l_an: 300}, then: pass}
      - {given: {loaded: true, h_sc: 299, l_an: 300}, then: fail}
      - {given: {loaded: false}, then: skipped}
