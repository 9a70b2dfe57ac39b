part: detailing

rules:
  - check: stud-length-in-slab
    clause: "7.1"
    for: item
    when: kind == "beam"
    require: h_sc >= 4 * d
    title: {en: The stud is at least four diameters long, ru: Длина упора — не менее четырёх диаметров}
    remedy:
      en: Use studs at least {4 * d} long after welding.
      ru: Примените упоры длиной после приварки не менее {4 * d}.
    examples:
      - {given: {kind: beam, h_sc: 76, d: 19}, then: pass}
      - {given: {kind: beam, h_sc: 75.9, d: 19}, then: fail}
      - {given: {kind: plate}, then: skipped}

  - check: stud-diameter-in-slab
    clause: "7.1"
    for: item
    when: kind == "beam"
    require: 16 * mm <= d <= 25 * mm
    title: {en: Studs in a slab are from Ø16 to Ø25, ru: Диаметр упоров в перекрытии — от 16 до 25 мм}
    examples:
      - {given: {kind: beam, d: 16}, then: pass}
      - {given: {kind: beam, d: 25}, then: pass}
      - {given: {kind: beam, d: 15.9}, then: fail}
      - {given: {kind: beam, d: 25.1}, then: fail}
      - {given: {kind: plate}, then: skipped}

  - derive: largest-spacing
    clause: "7.2"
    for: item
    when: kind == "beam"
    gives: spacing_max
    unit: mm
    symbol: a_max
    publish: true
    value: (22 if deck == "none" else 15) * t_f * sqrt(235 * MPa / f_y)
    title: {en: Largest spacing of the studs, ru: Наибольший шаг упоров}
    examples:
      - {given: {kind: beam, deck: none, t_f: 10, f_y: 235}, then: 220}
      - {given: {kind: beam, deck: across, t_f: 12, f_y: 355}, then: 146.451}
      - {given: {kind: plate}, then: skipped}

  - check: stud-spacing
    clause: "7.2"
    for: item
    when: kind == "beam"
    require: spacing <= spacing_max
    title: {en: Spacing of the studs, ru: Шаг упоров}
    examples:
      - {given: {kind: beam, spacing: 220, spacing_max: 220}, then: pass}
      - {given: {kind: beam, spacing: 221, spacing_max: 220}, then: fail}
      - {given: {kind: plate}, then: skipped}

  - derive: largest-edge-distance
    clause: "7.2"
    for: item
    when: kind == "beam"
    gives: edge_distance_max
    unit: mm
    symbol: a_1,max
    publish: true
    value: 9 * t_f * sqrt(235 * MPa / f_y)
    title: {en: Largest distance from the edge of the flange, ru: Наибольшее расстояние от края пояса}
    examples:
      - {given: {kind: beam, t_f: 12, f_y: 355}, then: 87.8706}
      - {given: {kind: plate}, then: skipped}

  - check: stud-edge-distance
    clause: "7.2"
    for: item
    when: kind == "beam"
    require: 2.5 * d <= edge_distance <= edge_distance_max
    title: {en: Distance from the edge of the flange, ru: Расстояние от края пояса до упора}
    examples:
      - {given: {kind: beam, d: 16, edge_distance: 40, edge_distance_max: 90}, then: pass}
      - {given: {kind: beam, d: 16, edge_distance: 90, edge_distance_max: 90}, then: pass}
      - {given: {kind: beam, d: 16, edge_distance: 39.9, edge_distance_max: 90}, then: fail}
      - {given: {kind: beam, d: 16, edge_distance: 91, edge_distance_max: 90}, then: fail}
      - {given: {kind: plate}, then: skipped}

  - check: haunch-reinforced
    clause: "7.2"
    for: item
    when: kind == "beam" and haunch
    require: haunch_reinforced
    title: {en: The haunch has extra reinforcement, ru: Вут дополнительно армирован}
    examples:
      - {given: {kind: beam, haunch: true, haunch_reinforced: true}, then: pass}
      - {given: {kind: beam, haunch: true, haunch_reinforced: false}, then: fail}
      - {given: {kind: beam, haunch: false}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - check: head-above-bars
    clause: "7.2"
    for: item
    when: kind == "beam" and (haunch or deck == "none")
    require: head_above_bars >= (40 * mm if haunch else 30 * mm)
    title: {en: The head stands above the bottom bars, ru: Расстояние от нижней арматуры до головки упора}
    examples:
      - {given: {kind: beam, haunch: true, deck: along, head_above_bars: 40}, then: pass}
      - {given: {kind: beam, haunch: true, head_above_bars: 39.9}, then: fail}
      - {given: {kind: beam, haunch: false, deck: none, head_above_bars: 30}, then: pass}
      - {given: {kind: beam, haunch: false, deck: none, head_above_bars: 29.9}, then: fail}
      - {given: {kind: beam, haunch: false, deck: across}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - check: sheets-lapped
    clause: "7.3"
    for: item
    when: kind == "beam" and deck != "none"
    require: sheets_lapped
    title: {en: Joints of the decking at supports, ru: Стыки настила на опорах}
    examples:
      - {given: {kind: beam, deck: across, sheets_lapped: true}, then: pass}
      - {given: {kind: beam, deck: across, sheets_lapped: false}, then: fail}
      - {given: {kind: beam, deck: none}, then: skipped}
      - {given: {kind: plate}, then: skipped}
