part: programme

rules:
  - derive: scheme-covers-cracked
    clause: "Б.1"
    for: product
    gives: covers_cracked
    value: scheme in [1, 2]
    title: {en: The scheme covers cracked concrete, ru: Схема включает основание с трещинами}
    examples:
      - {given: {scheme: 1}, then: true}
      - {given: {scheme: 2}, then: true}
      - {given: {scheme: 3}, then: false}
      - {given: {scheme: 4}, then: false}

  - derive: scheme-by-class
    clause: "Б.1"
    for: product
    gives: by_class
    value: scheme in [1, 3]
    title: {en: The scheme gives values for each concrete class, ru: Схема дает значения для каждого класса бетона}
    examples:
      - {given: {scheme: 1}, then: true}
      - {given: {scheme: 2}, then: false}
      - {given: {scheme: 3}, then: true}
      - {given: {scheme: 4}, then: false}

  - derive: scheme-covers-shear
    clause: "Б.1"
    for: product
    gives: covers_shear
    value: scheme in [1, 3]
    title: {en: The scheme covers shear, ru: Схема включает испытания на сдвиг}
    examples:
      - {given: {scheme: 1}, then: true}
      - {given: {scheme: 2}, then: false}
      - {given: {scheme: 3}, then: true}
      - {given: {scheme: 4}, then: false}

  - derive: scheme-has-a4
    clause: "5.3.2.3"
    for: product
    gives: has_A4
    value: >-
      covers_cracked and (by_class or (anchor_type == "torque-controlled" and reading.a4_scheme_2 == "required"))
    title: {en: The programme includes A4, ru: В программу входит серия А4}
    examples:
      - {given: {covers_cracked: true, by_class: true, anchor_type: screw}, then: true}
      - {given: {covers_cracked: true, by_class: false, anchor_type: screw}, then: false}
      - {given: {covers_cracked: true, by_class: false, anchor_type: torque-controlled}, then: true}
      - given: {reading.a4_scheme_2: omitted, covers_cracked: true, by_class: false, anchor_type: torque-controlled}
        then: false
      - {given: {covers_cracked: false, by_class: true}, then: false}

  - derive: scheme-has-cracked-f7
    clause: "Б.2"
    for: product
    gives: has_cracked_F7
    value: covers_cracked and (by_class or reading.f7_scheme_2 == "required")
    title: {en: The programme includes F7 in cracked concrete, ru: В программу входит серия F7 в основании с трещинами}
    examples:
      - {given: {covers_cracked: true, by_class: false}, then: true}
      - {given: {reading.f7_scheme_2: omitted, covers_cracked: true, by_class: false}, then: false}
      - {given: {reading.f7_scheme_2: omitted, covers_cracked: true, by_class: true}, then: true}
      - {given: {covers_cracked: false, by_class: true}, then: false}

  - derive: basic-classes
    clause: "5.1.3"
    for: product
    gives: basic_classes
    value: '["B25", "B15"] if lowest_class == "B15" else ["B25"]'
    title: {en: Concrete classes of A1 and A3, ru: Классы бетона для серий А1 и А3}
    examples:
      - {given: {lowest_class: B25}, then: [B25]}
      - {given: {lowest_class: B15}, then: [B25, B15]}

  - derive: special-classes
    clause: "5.1.3"
    for: product
    gives: special_classes
    value: basic_classes
    title: {en: Classes of the other series in weak concrete, ru: Классы бетона низкой прочности для остальных серий}
    note:
      en: Their rows in B15 count if they are run, even where they are not asked for.
      ru: Их строки для бетона В15 учитывают при наличии испытаний, даже если они не обязательны.
    examples:
      - {given: {basic_classes: [B25, B15]}, then: [B25, B15]}

  - derive: middle-diameter
    clause: "Б.2"
    for: product
    gives: d_middle
    value: either(middle_d, upper_median(one.d for one in diameters))
    unit: mm
    symbol: d_m
    title: {en: Middle diameter of the range, ru: Средний диаметр линейки}
    note:
      en: Of an even number of diameters the upper one is taken, unless the case names another.
      ru: При четном числе диаметров принят больший из двух средних, если в исходных данных не указан другой.
    examples:
      - {given: {diameters: [{d: 8}, {d: 10}, {d: 20}]}, then: 10}
      - {given: {diameters: [{d: 8}, {d: 10}, {d: 12}, {d: 16}]}, then: 12}
      - {given: {diameters: [{d: 8}, {d: 10}, {d: 12}, {d: 16}], middle_d: 10}, then: 10}

  - derive: least-diameter
    clause: "Б.2"
    for: product
    gives: d_least
    value: min(size.d for size in sizes)
    unit: mm
    symbol: d_s
    title: {en: Least diameter of the range, ru: Минимальный диаметр линейки}
    examples:
      - {given: {sizes: [{d: 12}, {d: 8}, {d: 16}]}, then: 8}

  - derive: greatest-diameter
    clause: "Б.2"
    for: product
    gives: d_greatest
    value: max(size.d for size in sizes)
    unit: mm
    symbol: d_l
    title: {en: Greatest diameter of the range, ru: Наибольший диаметр линейки}
    examples:
      - {given: {sizes: [{d: 12}, {d: 16}, {d: 8}]}, then: 16}

  - derive: size-is-s-m-l
    clause: "Б.2"
    for: size
    gives: is_s_m_l
    value: d in [d_least, d_middle, d_greatest]
    title: {en: "Of the least, middle or greatest diameter", ru: "Минимальный, средний или наибольший диаметр"}
    examples:
      - {given: {d: 8, d_least: 8, d_middle: 12, d_greatest: 16}, then: true}
      - {given: {d: 10, d_least: 8, d_middle: 12, d_greatest: 16}, then: false}
      - {given: {d: 12, d_least: 8, d_middle: 12, d_greatest: 16}, then: true}
      - {given: {d: 16, d_least: 8, d_middle: 12, d_greatest: 16}, then: true}

  - derive: size-is-shallowest
    clause: "5.3.6.2"
    for: size
    gives: shallowest
    value: h_ef == min(size.h_ef for size in diameter.depths)
    title: {en: The least depth of its diameter, ru: Наименьшая глубина установки для своего диаметра}
    examples:
      - {given: {h_ef: 60, diameter: {depths: [{h_ef: 60}, {h_ef: 80}]}}, then: true}
      - {given: {h_ef: 80, diameter: {depths: [{h_ef: 60}, {h_ef: 80}]}}, then: false}

  - derive: size-is-deepest
    clause: "5.3.7.2"
    for: size
    gives: deepest
    value: h_ef == max(size.h_ef for size in diameter.depths)
    title: {en: The greatest depth of its diameter, ru: Наибольшая глубина установки для своего диаметра}
    examples:
      - {given: {h_ef: 80, diameter: {depths: [{h_ef: 60}, {h_ef: 80}]}}, then: true}
      - {given: {h_ef: 60, diameter: {depths: [{h_ef: 60}, {h_ef: 80}]}}, then: false}

  - check: sizes-listed
    clause: "5.1.2"
    for: product
    when: not out_of_scope
    require: len(sizes) > 0
    otherwise: missing
    title: {en: Sizes of the product, ru: Типоразмеры анкера}
    examples:
      - {given: {out_of_scope: false, sizes: [{}]}, then: pass}
      - {given: {out_of_scope: false, sizes: []}, then: missing}
      - {given: {out_of_scope: true}, then: skipped}
