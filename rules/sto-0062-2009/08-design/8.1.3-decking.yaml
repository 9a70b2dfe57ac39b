# Formulas 3 to 5 are largely lost; they are restored from EN 1994-1-1 6.6.4.
tables:
  deck_limits:
    clause: "8.1.4"
    number: "3"
    title: {en: Largest values of K2, ru: Максимальные значения K2}
    keys: {n_r: number}
    columns: {through_thin: number, through_thick: number, holes: number}
    labels:
      n_r: {en: Studs in a rib, ru: Упоров в гофре}
      through_thin: {en: Through decking up to 1 mm, ru: Через настил до 1 мм}
      through_thick: {en: Through thicker decking, ru: Через настил толще 1 мм}
      holes: {en: Through holes, ru: Через отверстия}
    rows:
      - [1, 0.85, 1.0, 0.75]
      - [2, 0.7, 0.8, 0.6]

rules:
  - check: stud-above-deck
    clause: "8.1.3"
    restored: true
    for: item
    when: kind == "beam" and deck != "none"
    require: h_sc > h_p
    gives: above_deck
    title:
      en: Formulas 3 and 4 hold for a stud taller than the decking
      ru: Формулы (3) и (4) действуют, если упор выше гофра настила
    examples:
      - {given: {kind: beam, deck: along, h_sc: 81, h_p: 80}, then: pass}
      - {given: {kind: beam, deck: along, h_sc: 80, h_p: 80}, then: fail}
      - {given: {kind: beam, deck: none}, then: skipped}

  - derive: deck-shape
    clause: "8.1.3"
    restored: true
    for: item
    when: kind == "beam" and deck != "none"
    gives: deck_shape
    symbol: k_0
    value: b_0 / h_p * (h_sc / h_p - 1)
    withheld: &no-taller
      when: not above_deck
      because: {en: the stud is no taller than the decking, ru: упор не выше гофра настила}
    title: {en: Term for the shape of the rib, ru: Множитель формы гофра}
    examples:
      - {given: {kind: beam, deck: along, above_deck: true, b_0: 120, h_p: 80, h_sc: 100}, then: 0.375}
      - {given: {kind: beam, deck: along, above_deck: false}, then: withheld}
      - {given: {kind: beam, deck: none}, then: skipped}

  - derive: deck-factor-along
    clause: "8.1.3"
    formula: "3"
    restored: true
    for: item
    when: kind == "beam" and deck != "none" and (deck == "along" or F_t > 0 * kN)
    gives: K_1
    symbol: K_1
    value: min(0.6 * b_0 / h_p * (min(h_sc, h_p + 75 * mm) / h_p - 1), 1)
    withheld: *no-taller
    title: {en: Factor for shear along the ribs, ru: Коэффициент при сдвиге вдоль гофров}
    note:
      en: The stud counts up to 75 mm above the decking, as in EN 1994-1-1 6.6.4.1.
      ru: Упор учитывают не более чем на 75 мм выше настила, как в EN 1994-1-1, 6.6.4.1.
    examples:
      - {given: {kind: beam, deck: along, above_deck: true, b_0: 120, h_p: 50, h_sc: 75}, then: 0.72}
      - {given: {kind: beam, deck: along, above_deck: true, b_0: 80, h_p: 80, h_sc: 200}, then: 0.5625}
      - {given: {kind: beam, deck: across, F_t: 0.0001, above_deck: true, b_0: 120, h_p: 50, h_sc: 100}, then: 1}
      - {given: {kind: beam, deck: along, above_deck: false}, then: withheld}
      - {given: {kind: beam, deck: across}, then: skipped}
      - {given: {kind: beam, deck: none}, then: skipped}

  - check: ribs-across-range
    clause: "8.1.4"
    for: item
    when: kind == "beam" and deck != "none" and (deck == "across" or F_t > 0 * kN)
    require: n_r <= 2 and h_p <= 85 * mm and b_0 >= h_p
    gives: ribs_in_range
    title:
      en: Formula 4 holds for nr ≤ 2, hp ≤ 85 mm and b0 ≥ hp
      ru: Формула (4) действует при nr ≤ 2, hp ≤ 85 мм и b0 ≥ hp
    examples:
      - {given: {kind: beam, deck: across, n_r: 2, h_p: 85, b_0: 85}, then: pass}
      - {given: {kind: beam, deck: across, n_r: 3, h_p: 60, b_0: 85}, then: fail}
      - {given: {kind: beam, deck: across, n_r: 1, h_p: 85.1, b_0: 100}, then: fail}
      - {given: {kind: beam, deck: along, F_t: 0.0001, n_r: 1, h_p: 60, b_0: 59}, then: fail}
      - {given: {kind: beam, deck: along}, then: skipped}
      - {given: {kind: beam, deck: none}, then: skipped}

  - check: table-3-range
    clause: "8.1.4"
    for: item
    when: kind == "beam" and deck != "none" and given(ribs_in_range)
    require: d_listed == 19 * mm or (d <= 20 * mm and welded == "through") or (d_listed == 22 * mm and welded == "holes")
    gives: in_table_3
    title:
      en: Table 3 covers studs up to Ø20 through the decking, and Ø19 or Ø22 in holes
      ru: Таблица 3 действует для упоров до Ø20, приваренных через настил, и Ø19 или Ø22 — через отверстия
    examples:
      - {given: {kind: beam, deck: across, ribs_in_range: true, d: 19, d_listed: 19}, then: pass}
      - {given: {kind: beam, deck: across, ribs_in_range: true, d: 20, d_listed: 20, welded: through}, then: pass}
      - {given: {kind: beam, deck: across, ribs_in_range: true, d: 20.1, d_listed: 20.1, welded: through}, then: fail}
      - {given: {kind: beam, deck: across, ribs_in_range: true, d: 22, d_listed: 22, welded: holes}, then: pass}
      - {given: {kind: beam, deck: across, ribs_in_range: true, d: 16, d_listed: 16, welded: holes}, then: fail}
      - {given: {kind: beam, deck: across, ribs_in_range: true, d: 22, d_listed: 22, welded: through}, then: fail}
      - {given: {kind: beam, deck: across, ribs_in_range: true, d: 25, d_listed: 25}, then: fail}
      - {given: {kind: beam, deck: along, ribs_in_range: ~}, then: skipped}
      - {given: {kind: beam, deck: none}, then: skipped}

  - derive: deck-factor-across-unlimited
    clause: "8.1.4"
    formula: "4"
    restored: true
    for: item
    when: kind == "beam" and deck != "none" and given(ribs_in_range)
    gives: K_2_formula
    symbol: K_2,0
    value: 0.7 / sqrt(n_r) * deck_shape
    withheld:
      when: not (ribs_in_range and in_table_3)
      because:
        en: the decking or the stud is outside formula 4 or table 3
        ru: настил или упор вне области формулы (4) или таблицы 3
    title:
      en: Factor for shear across the ribs, before table 3
      ru: Коэффициент при сдвиге поперёк гофров без учёта таблицы 3
    examples:
      - given: {kind: beam, deck: across, ribs_in_range: true, in_table_3: true, n_r: 2, deck_shape: 1.2}
        then: 0.59397
      - {given: {kind: beam, deck: across, ribs_in_range: false, in_table_3: true}, then: withheld}
      - {given: {kind: beam, deck: across, ribs_in_range: true, in_table_3: false}, then: withheld}
      - {given: {kind: beam, deck: along, ribs_in_range: ~}, then: skipped}
      - {given: {kind: beam, deck: none}, then: skipped}

  - derive: deck-factor-limit
    clause: "8.1.4"
    for: item
    when: kind == "beam" and deck != "none" and given(ribs_in_range)
    gives: K_2_max
    symbol: K_2,max
    value: >-
      deck_limits[n_r].holes if welded == "holes" else deck_limits[n_r].through_thin if t_deck <= 1 * mm else
      deck_limits[n_r].through_thick
    title: {en: Largest factor by table 3, ru: Наибольший коэффициент по таблице 3}
    examples:
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 1, welded: through, t_deck: 1}, then: 0.85}
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 1, welded: through, t_deck: 1.001}, then: 1}
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 1, welded: holes}, then: 0.75}
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 2, welded: through, t_deck: 0.8}, then: 0.7}
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 2, welded: through, t_deck: 1.2}, then: 0.8}
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 2, welded: holes}, then: 0.6}
      - {given: {kind: beam, deck: along, ribs_in_range: ~}, then: skipped}
      - {given: {kind: beam, deck: none}, then: skipped}

  - derive: deck-factor-across
    clause: "8.1.4"
    formula: "4"
    restored: true
    for: item
    when: kind == "beam" and deck != "none" and given(ribs_in_range)
    gives: K_2
    symbol: K_2
    value: K_2_formula if K_2_formula <= deck_limits[n_r].holes else min(K_2_formula, K_2_max)
    title: {en: Factor for shear across the ribs, ru: Коэффициент при сдвиге поперёк гофров}
    note:
      en: Below the least limit of table 3 it does not matter how the studs are welded.
      ru: Ниже наименьшего предела таблицы 3 способ приварки значения не имеет.
    examples:
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 1, K_2_formula: 0.75}, then: 0.75}
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 1, K_2_formula: 0.8, K_2_max: 0.85}, then: 0.8}
      - {given: {kind: beam, deck: across, ribs_in_range: true, n_r: 1, K_2_formula: 0.9, K_2_max: 0.85}, then: 0.85}
      - {given: {kind: beam, deck: along, ribs_in_range: ~}, then: skipped}
      - {given: {kind: beam, deck: none}, then: skipped}

  - derive: deck-factor
    clause: "8.1.3"
    restored: true
    for: item
    when: kind == "beam" and deck != "none"
    gives: k_deck
    symbol: k
    passport: lower
    value: K_1 if deck == "along" else K_2
    title: {en: Reduction for the decking, ru: Понижающий коэффициент для настила}
    examples:
      - {given: {kind: beam, deck: along, K_1: 0.9, K_2: 0.7}, then: 0.9}
      - {given: {kind: beam, deck: across, K_1: 0.9, K_2: 0.7}, then: 0.7}
      - {given: {kind: beam, deck: none}, then: skipped}

  - derive: resistance-on-deck
    clause: "8.1.3"
    for: item
    when: kind == "beam" and deck != "none"
    gives: P_Rd_deck
    unit: kN
    symbol: k·P_Rd
    passport: lower
    value: k_deck * P_Rd
    title: {en: Shear resistance of a stud on decking, ru: Сопротивление упора срезу в плите по настилу}
    examples:
      - {given: {kind: beam, deck: across, k_deck: 0.75, P_Rd: 60}, then: 45}
      - {given: {kind: beam, deck: none}, then: skipped}
