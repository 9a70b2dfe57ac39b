part: programme

rules:
  - derive: scheme-covers-cracked
    clause: "Б.1"
    for: product
    gives: covers_cracked
    value: scheme in [1, 2]
    title: {en: The scheme covers cracked concrete, ru: Схема включает основание с трещинами}

  - derive: scheme-by-class
    clause: "Б.1"
    for: product
    gives: by_class
    value: scheme in [1, 3]
    title: {en: The scheme gives values for each concrete class, ru: Схема дает значения для каждого класса бетона}

  - derive: scheme-covers-shear
    clause: "Б.1"
    for: product
    gives: covers_shear
    value: scheme in [1, 3]
    title: {en: The scheme covers shear, ru: Схема включает сдвиг}

  - derive: scheme-has-a4
    clause: "5.3.2.3"
    for: product
    gives: has_A4
    value: >-
      covers_cracked and (by_class or anchor_type == "torque-controlled" and reading.a4_scheme_2 == "required")
    title: {en: The programme includes A4, ru: В программу входит серия А4}

  - derive: scheme-has-cracked-f7
    clause: "Б.2"
    for: product
    gives: has_cracked_F7
    value: covers_cracked and (by_class or reading.f7_scheme_2 == "required")
    title: {en: The programme includes F7 in cracked concrete, ru: В программу входит серия F7 в основании с трещинами}

  - derive: basic-classes
    clause: "5.1.3"
    for: product
    gives: basic_classes
    value: '["B25", "B15"] if lowest_class == "B15" else ["B25"]'
    title: {en: Concrete classes of A1 and A3, ru: Классы бетона для серий А1 и А3}

  - derive: special-classes
    clause: "5.1.3"
    for: product
    gives: special_classes
    value: '["B25", "B15"] if lowest_class == "B15" and reading.b15_scope == "all" else ["B25"]'
    title: {en: Classes of the other series in weak concrete, ru: Классы бетона низкой прочности для остальных серий}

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

  - derive: least-diameter
    clause: "Б.2"
    for: product
    gives: d_least
    value: min(z.d for z in sizes)
    unit: mm
    symbol: d_s
    title: {en: Least diameter of the range, ru: Минимальный диаметр линейки}

  - derive: greatest-diameter
    clause: "Б.2"
    for: product
    gives: d_greatest
    value: max(z.d for z in sizes)
    unit: mm
    symbol: d_l
    title: {en: Greatest diameter of the range, ru: Наибольший диаметр линейки}

  - derive: size-is-s-m-l
    clause: "Б.2"
    for: size
    gives: is_s_m_l
    value: d in [d_least, d_middle, d_greatest]
    title: {en: "Of the least, middle or greatest diameter", ru: "Минимальный, средний или наибольший диаметр"}

  - derive: size-is-shallowest
    clause: "5.3.6.2"
    for: size
    gives: shallowest
    value: h_ef == min(z.h_ef for z in diameter.depths)
    title: {en: The least depth of its diameter, ru: Наименьшая глубина установки для своего диаметра}

  - derive: size-is-deepest
    clause: "5.3.7.2"
    for: size
    gives: deepest
    value: h_ef == max(z.h_ef for z in diameter.depths)
    title: {en: The greatest depth of its diameter, ru: Наибольшая глубина установки для своего диаметра}

  - check: sizes-listed
    clause: "5.1.2"
    for: product
    require: len(sizes) > 0
    otherwise: missing
    title: {en: Sizes of the product, ru: Типоразмеры анкера}
