rules:
  - validate: anchors-inside-edges
    clause: "ETAG+ACI"
    for: item
    require: >-
      not any(x_of(p) <= edges.x_min or x_of(p) >= edges.x_max or y_of(p) <= edges.y_min or y_of(p) >= edges.y_max for
      p in anchors)
    blame: anchors
    title:
      en: every anchor must lie inside the edges, which are coordinates and not distances
      ru: все анкеры должны лежать внутри краёв; края задают координатами, а не расстояниями
    examples:
      - {given: {anchors: [[0, 0]], edges: {x_min: -1, x_max: 1, y_min: -1, y_max: 1}}, then: pass}
      - {given: {anchors: [[0, 5], [9, 5]], edges: {x_min: 0}}, then: fail}
      - {given: {anchors: [[0, 5]], edges: {x_max: 0}}, then: fail}
      - {given: {anchors: [[5, 0]], edges: {y_min: 0}}, then: fail}
      - {given: {anchors: [[5, 0]], edges: {y_max: 0}}, then: fail}

  - validate: anchors-apart
    clause: "ETAG+ACI"
    for: item
    require: len(distinct(anchors)) == len(anchors)
    blame: anchors
    title: {en: two anchors have the same position, ru: координаты двух анкеров совпадают}
    examples:
      - {given: {anchors: [[0, 0], [0, 100]]}, then: pass}
      - {given: {anchors: [[0, 0], [0, 0]]}, then: fail}

  - derive: anchor-xs
    clause: "ETAG+ACI"
    for: item
    gives: xs
    unit: mm
    symbol: x
    value: "[x_of(anchor) for anchor in anchors]"
    title: {en: Positions of the anchors along x, ru: Координаты анкеров по x}
    examples:
      - {given: {anchors: [[0, 5], [150, 7]]}, then: [0, 150]}

  - derive: anchor-ys
    clause: "ETAG+ACI"
    for: item
    gives: ys
    unit: mm
    symbol: y
    value: "[y_of(anchor) for anchor in anchors]"
    title: {en: Positions of the anchors along y, ru: Координаты анкеров по y}
    examples:
      - {given: {anchors: [[0, 5], [150, 7]]}, then: [5, 7]}

  - derive: edge-distances
    clause: "ETAG+ACI"
    for: item
    gives: edge_distances
    unit: mm
    symbol: c
    value: >-
      [c for c in [min(xs) - edges.x_min, edges.x_max - max(xs), min(ys) - edges.y_min, edges.y_max - max(ys)] if
      given(c)]
    title: {en: Distances from the anchors to the edges, ru: Расстояния от анкеров до краёв}
    examples:
      - given: {xs: [10, 100], ys: [20, 50], edges: {x_min: -50, x_max: 170, y_min: -60, y_max: 140}}
        then: [60, 70, 80, 90]
      - {given: {xs: [0], ys: [0], edges: {y_max: 140}}, then: [140]}

  - derive: least-edge-distance
    clause: "ETAG+ACI"
    for: item
    when: len(edge_distances) > 0
    gives: c_min
    unit: mm
    symbol: c_min
    publish: true
    value: min(edge_distances)
    title: {en: Least edge distance, ru: Наименьшее краевое расстояние}
    examples:
      - {given: {edge_distances: [90, 60]}, then: 60}
      - {given: {edge_distances: [90]}, then: 90}
      - {given: {edge_distances: []}, then: skipped}

  - derive: near-edges
    clause: "ETAG+ACI"
    restored: true
    for: item
    gives: near_edges
    unit: mm
    symbol: c
    value: "[c for c in edge_distances if c < 1.5 * h_ef]"
    title: {en: Distances to the edges that cut the cone, ru: "Расстояния до краёв, срезающих призму выкалывания"}
    examples:
      - {given: {edge_distances: [149, 150, 400], h_ef: 100}, then: [149]}

  - derive: largest-spacing
    clause: "ETAG+ACI"
    restored: true
    for: item
    when: len(near_edges) >= 3
    gives: s_max
    unit: mm
    symbol: s_max
    value: >-
      max(steps(xs), steps(ys), 0 * mm) if reading.group_spacing == "neighbours" else max(max(xs) - min(xs), max(ys) -
      min(ys))
    title: {en: Largest spacing of the anchors, ru: Наибольший шаг анкеров}
    examples:
      - {given: {near_edges: [1, 2, 3], xs: [10, 250, 110], ys: [5, 5, 5]}, then: 140}
      - {given: {near_edges: [1, 2, 3], xs: [0], ys: [0]}, then: 0}
      - {given: {near_edges: [1, 2, 3], xs: [10, 250, 110], ys: [5, 5, 5], reading.group_spacing: outermost}, then: 240}
      - {given: {near_edges: [1, 2, 3], xs: [5, 5, 5], ys: [10, 250, 110], reading.group_spacing: outermost}, then: 240}
      - {given: {near_edges: [1, 2]}, then: skipped}

  - derive: depth-used
    clause: "ETAG+ACI"
    restored: true
    for: item
    gives: h_used
    unit: mm
    symbol: h′_ef
    publish: true
    value: min(max(max(near_edges) / 1.5, s_max / 3), h_ef) if len(near_edges) >= 3 else h_ef
    title:
      en: Depth that ETAG and ACI count, lower near three or more edges
      ru: Расчётная глубина по ETAG и ACI, сниженная у трёх и более краёв
    examples:
      - {given: {near_edges: [60, 120, 90], s_max: 0, h_ef: 200}, then: 80}
      - {given: {near_edges: [60, 120, 90], s_max: 300, h_ef: 200}, then: 100}
      - {given: {near_edges: [60, 120, 90], s_max: 900, h_ef: 200}, then: 200}
      - {given: {near_edges: [60, 120], h_ef: 200}, then: 200}

  - derive: projected-area
    clause: "ETAG+ACI"
    restored: true
    for: item
    gives: A_c
    unit: mm2
    symbol: A_c,N
    publish: true
    value: rectangles_area(anchors, 3 * h_used, 3 * h_used, edges.x_min, edges.x_max, edges.y_min, edges.y_max)
    title: {en: Projected area of the breakout body, ru: Площадь проекции призмы выкалывания}
    examples:
      - {given: {anchors: [[0, 0], [150, 0]], h_used: 100, edges: {y_min: -80}}, then: 103500}

  - derive: reference-area
    clause: "ETAG+ACI"
    restored: true
    for: item
    gives: A_c0
    unit: mm2
    symbol: A^0_c,N
    publish: true
    value: (3 * h_used) ** 2
    title: {en: Projected area for one free anchor, ru: Площадь проекции призмы одиночного анкера}
    examples:
      - {given: {h_used: 100}, then: 90000}

  - derive: edge-factor
    clause: "ETAG+ACI"
    restored: true
    for: item
    gives: psi_s
    symbol: ψ_s,N
    publish: true
    value: min(0.7 + 0.3 * c_min / (1.5 * h_used), 1) if given(c_min) else 1
    title: {en: Factor for the nearest edge, ru: Коэффициент влияния края}
    examples:
      - {given: {c_min: 75, h_used: 100}, then: 0.85}
      - {given: {c_min: 200, h_used: 100}, then: 1}
      - {given: {c_min: ~}, then: 1}

  - derive: eccentricity-factor
    clause: "ETAG+ACI"
    restored: true
    for: item
    gives: psi_ec
    symbol: ψ_ec,N
    publish: true
    value: 1 / (1 + 2 * abs(e_x) / (3 * h_used)) / (1 + 2 * abs(e_y) / (3 * h_used))
    title: {en: Factor for the eccentricity, ru: Коэффициент влияния эксцентриситета}
    examples:
      - {given: {e_x: -30, e_y: -75, h_used: 100}, then: 0.555556}

  - derive: layout-factor
    clause: "ETAG+ACI"
    restored: true
    for: item
    gives: layout_factor
    symbol: {en: k_pos, ru: k_расп}
    value: A_c / A_c0 * psi_s * psi_ec
    title: {en: Effect of the layout in ETAG and ACI, ru: Влияние расположения анкеров по ETAG и ACI}
    examples:
      - {given: {A_c: 135000, A_c0: 90000, psi_s: 0.9, psi_ec: 0.8}, then: 1.08}
