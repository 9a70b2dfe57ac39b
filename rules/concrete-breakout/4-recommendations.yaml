# The 1984 recommendations for steel embedded parts, as the paper reports them.
rules:
  - derive: rec-heavy-concrete
    clause: "1984"
    formula: "4"
    for: item
    when: method in ["all", "rec"] and lambda_a == 1
    gives: phi_2
    value: 0.5
    assumption: true
    title: {en: "φ2 taken as 0.5, for heavy concrete", ru: "Принято φ2 = 0,5, как для тяжёлого бетона"}
    examples:
      - {given: {method: rec}, then: 0.5}
      - {given: {lambda_a: 0.85}, then: skipped}
      - {given: {method: aci}, then: skipped}

  - derive: rec-radius
    clause: "1984"
    formula: "4"
    for: item
    when: method in ["all", "rec"]
    gives: radius
    unit: mm
    symbol: r
    value: h_ef + d_head / 2
    title: {en: Radius of the 45° cone at the surface, ru: Радиус конуса 45° на поверхности бетона}
    examples:
      - {given: {method: rec, h_ef: 100, d_head: 30}, then: 115}
      - {given: {method: aci}, then: skipped}

  - derive: rec-formula
    clause: "1984"
    for: item
    when: method in ["all", "rec"]
    gives: rec_formula
    passport: exact
    value: '"3" if len(anchors) == 1 and all([c_min >= radius, e_x == 0, e_y == 0, phi_2 == 0.5, phi_3 == 1]) else "4"'
    choices:
      "3": {en: (3), ru: (3)}
      "4": {en: (4), ru: (4)}
    title: {en: Formula for Nrec, ru: Формула для Nрек}
    note:
      en: Formula 3 is for one free anchor in heavy concrete, loaded along its axis; formula 4 is for all else.
      ru: >-
        Формула (3) — для одиночного анкера вдали от краёв в тяжёлом бетоне при осевом усилии; в остальных случаях —
        (4).
    examples:
      - {given: {method: rec, c_min: ~, radius: 100, phi_2: 0.5}, then: "3"}
      - {given: {c_min: 100, radius: 100, phi_2: 0.5}, then: "3"}
      - {given: {c_min: 99, radius: 100, phi_2: 0.5}, then: "4"}
      - {given: {c_min: ~, e_x: 0.01, phi_2: 0.5}, then: "4"}
      - {given: {c_min: ~, e_y: 0.01, phi_2: 0.5}, then: "4"}
      - {given: {c_min: ~, phi_2: 0.45}, then: "4"}
      - {given: {c_min: ~, phi_2: 0.5, phi_3: 0.8}, then: "4"}
      - {given: {c_min: ~, phi_2: 0.5, anchors: [[0, 0], [150, 0]]}, then: "4"}
      - {given: {method: aci}, then: skipped}

  - derive: rec-free-anchor
    clause: "1984"
    formula: "3"
    for: item
    when: method in ["all", "rec"]
    gives: N0_rec
    unit: kN
    symbol: N_3
    publish: true
    value: 0.48 * (h_ef / mm) ** 2 * (f_cube / MPa) ** 0.67 * newton
    title: {en: Resistance of one free anchor by formula 3, ru: Сопротивление одиночного анкера по формуле (3)}
    examples:
      - {given: {method: rec, h_ef: 100, f_cube: 25}, then: 41.4821}
      - {given: {method: aci}, then: skipped}

  - derive: rec-tensile-strength
    clause: "1984"
    for: item
    when: method in ["all", "rec"]
    gives: R_bt
    unit: MPa
    symbol: R_bt
    publish: true
    value: 0.23 * (f_cube / MPa) ** (2 / 3) * MPa
    title: {en: Tensile strength of the concrete, ru: Прочность бетона на растяжение}
    examples:
      - {given: {method: rec, f_cube: 27}, then: 2.07}
      - {given: {method: aci}, then: skipped}

  - derive: rec-area
    clause: "1984"
    formula: "4"
    for: item
    when: method in ["all", "rec"]
    gives: A_rec
    unit: mm2
    symbol: A
    publish: true
    value: circles_area(anchors, radius, edges.x_min, edges.x_max, edges.y_min, edges.y_max)
    title: {en: Projected area of the 45° cones, ru: Площадь проекции поверхности выкалывания под углом 45°}
    examples:
      - {given: {method: rec, radius: 100, edges: {x_min: -50}}, then: 25274.1}
      - {given: {method: aci}, then: skipped}

  - derive: rec-centre
    clause: "1984"
    formula: "4"
    for: item
    when: method in ["all", "rec"]
    gives: centre
    value: circles_centroid(anchors, radius, edges.x_min, edges.x_max, edges.y_min, edges.y_max)
    title: {en: Centroid of the projected area, ru: Центр тяжести площади проекции}
    examples:
      - {given: {method: rec, anchors: [[0, 20], [150, 20]], radius: 100, edges: {}}, then: [75, 20]}
      - {given: {method: aci}, then: skipped}

  - derive: rec-eccentricity-x
    clause: "1984"
    formula: "4"
    for: item
    when: method in ["all", "rec"]
    gives: e_1
    unit: mm
    symbol: e_1
    value: abs(mean(xs) + e_x - x_of(centre) if reading.rec_eccentricity == "area" else e_x)
    title: {en: Eccentricity along x, ru: Эксцентриситет вдоль x}
    examples:
      - {given: {method: rec, xs: [0, 100], e_x: 5, centre: [70, 0]}, then: 15}
      - {given: {e_x: -5, reading.rec_eccentricity: anchors}, then: 5}
      - {given: {method: aci}, then: skipped}

  - derive: rec-eccentricity-y
    clause: "1984"
    formula: "4"
    for: item
    when: method in ["all", "rec"]
    gives: e_2
    unit: mm
    symbol: e_2
    value: abs(mean(ys) + e_y - y_of(centre) if reading.rec_eccentricity == "area" else e_y)
    title: {en: Eccentricity along y, ru: Эксцентриситет вдоль y}
    examples:
      - {given: {method: rec, ys: [0, 100], e_y: 5, centre: [0, 70]}, then: 15}
      - {given: {e_y: -5, reading.rec_eccentricity: anchors}, then: 5}
      - {given: {method: aci}, then: skipped}

  - derive: rec-size-x
    clause: "1984"
    formula: "4"
    for: item
    when: method in ["all", "rec"]
    gives: a_1
    unit: mm
    symbol: a_1
    value: min(max(xs) + radius, edges.x_max) - max(min(xs) - radius, edges.x_min)
    title: {en: Size of the projected area along x, ru: Размер проекции вдоль x}
    examples:
      - {given: {method: rec, xs: [0, 150], radius: 100, edges: {}}, then: 350}
      - {given: {xs: [0, 150], radius: 100, edges: {x_min: -40, x_max: 200}}, then: 240}
      - {given: {method: aci}, then: skipped}

  - derive: rec-size-y
    clause: "1984"
    formula: "4"
    for: item
    when: method in ["all", "rec"]
    gives: a_2
    unit: mm
    symbol: a_2
    value: min(max(ys) + radius, edges.y_max) - max(min(ys) - radius, edges.y_min)
    title: {en: Size of the projected area along y, ru: Размер проекции вдоль y}
    examples:
      - {given: {method: rec, ys: [0, 150], radius: 100, edges: {}}, then: 350}
      - {given: {ys: [0, 150], radius: 100, edges: {y_min: -40, y_max: 200}}, then: 240}
      - {given: {method: aci}, then: skipped}

  - derive: rec-by-area
    clause: "1984"
    formula: "4"
    restored: true
    for: item
    when: method in ["all", "rec"]
    gives: N_rec_area
    unit: kN
    symbol: N_4
    publish: true
    value: phi_2 * phi_3 * A_rec * R_bt / (1 + 3.5 * e_1 / a_1 + 3.5 * e_2 / a_2)
    title: {en: Resistance by formula 4, ru: Сопротивление по формуле (4)}
    examples:
      - given: {method: rec, phi_2: 0.5, phi_3: 0.8, A_rec: 50000, R_bt: 2, e_1: 20, a_1: 350, e_2: 10, a_2: 100}
        then: 25.8065
      - {given: {method: aci}, then: skipped}

  - derive: rec-resistance
    clause: "1984"
    for: item
    when: method in ["all", "rec"]
    gives: N_rec
    unit: kN
    passport: lower
    symbol: {en: N_rec, ru: N_рек}
    value: N0_rec if rec_formula == "3" else N_rec_area
    title: {en: Breakout resistance by the 1984 recommendations, ru: Сопротивление выкалыванию по Рекомендациям 1984 г.}
    examples:
      - {given: {method: rec, rec_formula: "3", N0_rec: 40, N_rec_area: 30}, then: 40}
      - {given: {rec_formula: "4", N0_rec: 40, N_rec_area: 30}, then: 30}
      - {given: {method: aci}, then: skipped}

  - check: rec-formulas-differ
    clause: "1984"
    for: item
    when: method in ["all", "rec"]
    require: N0_rec == N_rec_area
    otherwise: note
    title:
      en: Formulas 3 and 4 do not meet, even for one anchor
      ru: Формулы (3) и (4) дают разный результат даже для одного анкера
    message:
      en: formula {rec_formula} was used; (3) gives {N0_rec} for one free anchor, (4) gives {N_rec_area} for this layout
      ru: >-
        применена формула {rec_formula}; (3) даёт {N0_rec} для одиночного анкера, (4) — {N_rec_area} для этого
        крепления
    examples:
      - {given: {method: rec, N0_rec: 40, N_rec_area: 30}, then: note}
      - {given: {N0_rec: 40, N_rec_area: 40}, then: pass}
      - {given: {method: aci}, then: skipped}
