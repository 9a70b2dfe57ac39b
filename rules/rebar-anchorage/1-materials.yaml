# What the two methods share.
tables:
  classes:
    clause: СНБ+EN
    title: {en: Cylinder strength by concrete class, ru: Цилиндрическая прочность по классу бетона}
    keys: {concrete_class: text}
    columns: {f_ck: MPa}
    labels:
      concrete_class: {en: Concrete class, ru: Класс бетона}
      f_ck: {en: Strength, ru: Прочность}
    rows:
      - [C12/15, 12]
      - [C16/20, 16]
      - [C20/25, 20]
      - [C25/30, 25]
      - [C30/37, 30]
      - [C35/45, 35]
      - [C40/50, 40]
      - [C45/55, 45]
      - [C50/60, 50]
      - [C55/67, 55]
      - [C60/75, 60]
      - [C70/85, 70]
      - [C80/95, 80]
      - [C90/105, 90]

rules:
  - derive: class-strength
    clause: "СНБ+EN"
    for: item
    when: given(concrete_class)
    gives: f_ck
    unit: MPa
    symbol: f_ck
    value: classes[concrete_class]
    title: {en: Cylinder strength of the concrete, ru: Нормативное сопротивление бетона сжатию}
    examples:
      - {given: {concrete_class: C12/15}, then: 12}
      - {given: {concrete_class: C16/20}, then: 16}
      - {given: {concrete_class: C20/25}, then: 20}
      - {given: {concrete_class: C25/30}, then: 25}
      - {given: {concrete_class: C30/37}, then: 30}
      - {given: {concrete_class: C35/45}, then: 35}
      - {given: {concrete_class: C40/50}, then: 40}
      - {given: {concrete_class: C45/55}, then: 45}
      - {given: {concrete_class: C50/60}, then: 50}
      - {given: {concrete_class: C55/67}, then: 55}
      - {given: {concrete_class: C60/75}, then: 60}
      - {given: {concrete_class: C70/85}, then: 70}
      - {given: {concrete_class: C80/95}, then: 80}
      - {given: {concrete_class: C90/105}, then: 90}
      - {given: {}, then: skipped}

  - derive: class-tensile-strength
    clause: "СНБ+EN"
    restored: true
    for: item
    when: given(concrete_class)
    gives: f_ctd_class
    unit: MPa
    symbol: f_ctd
    value: >-
      0.7 * (0.3 * (f_ck / MPa) ** (2 / 3) if f_ck <= 50 * MPa else 2.12 * ln(1 + (f_ck / MPa + 8) / 10)) / 1.5 * MPa
    title: {en: Design tensile strength of the class, ru: Расчётное сопротивление растяжению для класса бетона}
    examples:
      - {given: {concrete_class: C25/30, f_ck: 25}, then: 1.19698}
      - {given: {concrete_class: C50/60, f_ck: 50}, then: 1.90009}
      - {given: {concrete_class: C55/67, f_ck: 51}, then: 1.91092}
      - {given: {}, then: skipped}

  - derive: tensile-strength-of-class
    clause: "СНБ+EN"
    restored: true
    for: item
    when: given(concrete_class)
    gives: f_ctd
    value: f_ctd_class
    assumption: true
    title:
      en: fctd from the class, by the formulas of EN 1992-1-1 with γc = 1.5
      ru: fctd по классу бетона, по формулам EN 1992-1-1 при γc = 1,5
    examples:
      - {given: {concrete_class: C25/30, f_ctd_class: 1.2}, then: 1.2}
      - {given: {}, then: skipped}

  # The 5 % allows for tables, which round the strengths.
  - check: tensile-strength-fits-class
    clause: "СНБ+EN"
    for: item
    when: given(concrete_class) and typed(f_ctd)
    require: f_ctd <= 1.05 * f_ctd_class
    otherwise: note
    title: {en: fctd agrees with the concrete class, ru: fctd согласуется с классом бетона}
    message:
      en: the lengths rest on the {f_ctd} given, but {concrete_class} has {f_ctd_class} at γc = 1.5
      ru: длины рассчитаны по заданному {f_ctd}, но у {concrete_class} при γc = 1,5 только {f_ctd_class}
    examples:
      - {given: {concrete_class: C20/25, f_ctd: 1.05, f_ctd_class: 1}, then: pass}
      - {given: {concrete_class: C20/25, f_ctd: 1.051, f_ctd_class: 1}, then: note}
      - {given: {concrete_class: C20/25}, then: skipped}
      - {given: {f_ctd: 1.2}, then: skipped}

  - derive: design-yield-strength
    clause: "СНБ+EN"
    for: item
    gives: f_yd
    unit: MPa
    symbol: f_yd
    publish: true
    value: f_yk / gamma_s
    title: {en: Design yield strength, ru: Расчётное сопротивление арматуры}
    examples:
      - {given: {f_yk: 500, gamma_s: 1.15}, then: 434.78}

  - derive: stress-assumed
    clause: "СНБ+EN"
    for: item
    gives: sigma_sd
    value: f_yd
    assumption: true
    title: {en: The bar is taken to be stressed to fyd, ru: Напряжение в стержне принято равным fyd}
    examples:
      - {given: {f_yd: 435}, then: 435}

  - check: stress-within-design-strength
    clause: "СНБ+EN"
    for: item
    when: typed(sigma_sd)
    require: sigma_sd <= f_yd
    otherwise: note
    title: {en: The stress is within the design yield strength, ru: Напряжение не выше расчётного сопротивления}
    message:
      en: σsd = {sigma_sd} is over fyd = {f_yd}; the SNB length anchors fyd only
      ru: σsd = {sigma_sd} выше fyd = {f_yd}; длина по СНБ рассчитана только на fyd
    examples:
      - {given: {sigma_sd: 435, f_yd: 435}, then: pass}
      - {given: {sigma_sd: 436, f_yd: 435}, then: note}
      - {given: {}, then: skipped}

  - derive: bond-conditions-factor
    clause: "СНБ+EN"
    restored: true
    for: item
    gives: eta_1
    symbol: η_1
    value: 1 if bond == "good" else 0.7
    title: {en: Factor for the bond conditions, ru: Коэффициент условий сцепления}
    examples:
      - {given: {bond: good}, then: 1}
      - {given: {bond: poor}, then: 0.7}

  - derive: diameter-factor
    clause: "СНБ+EN"
    restored: true
    for: item
    gives: eta_2
    symbol: η_2
    value: min((132 - diameter / mm) / 100, 1)
    title: {en: Factor for bars over 32 mm, ru: Коэффициент для стержней диаметром более 32 мм}
    examples:
      - {given: {diameter: 16}, then: 1}
      - {given: {diameter: 40}, then: 0.92}

  - derive: straight-cover-factor
    clause: "СНБ+EN"
    restored: true
    for: item
    gives: cover_straight
    symbol: α_c
    value: 1 if c_d <= diameter or action == "compression" else max(1 - 0.15 * (c_d - diameter) / diameter, 0.7)
    title: {en: Cover factor of a straight bar, ru: Коэффициент защитного слоя прямого стержня}
    examples:
      - {given: {c_d: 16, diameter: 16}, then: 1}
      - {given: {c_d: 32, diameter: 16, action: tension}, then: 0.85}
      - {given: {c_d: 80, diameter: 16, action: tension}, then: 0.7}
      - {given: {c_d: 80, diameter: 16, action: compression}, then: 1}

  - derive: cover-factor-by-shape
    clause: "СНБ+EN"
    for: item
    gives: cover_by_shape
    symbol: α_2
    publish: true
    value: >-
      cover_straight if cover_straight == 1 or shape == "straight" else min(max(1 - 0.15 * (c_d - 3 * diameter) /
      diameter, 0.7), 1)
    title: {en: Cover factor for the bar's shape, ru: Коэффициент защитного слоя с учётом формы стержня}
    examples:
      - {given: {cover_straight: 1}, then: 1}
      - {given: {cover_straight: 0.85, shape: straight}, then: 0.85}
      - {given: {cover_straight: 0.85, shape: bent, c_d: 32, diameter: 16}, then: 1}
      - {given: {cover_straight: 0.7, shape: bent, c_d: 64, diameter: 16}, then: 0.85}
      - {given: {cover_straight: 0.7, shape: bent, c_d: 160, diameter: 16}, then: 0.7}

  - derive: confinement-factor
    clause: "СНБ+EN"
    restored: true
    for: item
    gives: confinement
    symbol: α_st
    publish: true
    value: 1 if action == "compression" else max(1 - K * lambda_st, 0.7)
    title: {en: Factor for confinement by links, ru: Коэффициент влияния поперечной арматуры}
    examples:
      - {given: {action: tension, K: 0.1, lambda_st: 2}, then: 0.8}
      - {given: {action: tension, K: 0.1, lambda_st: 5}, then: 0.7}
      - {given: {action: compression, K: 0.1, lambda_st: 2}, then: 1}

  - derive: pressure-factor
    clause: "СНБ+EN"
    restored: true
    for: item
    gives: pressure
    symbol: α_p
    publish: true
    value: 1 if action == "compression" else max(1 - 0.04 * p / MPa, 0.7)
    title: {en: Factor for transverse pressure, ru: Коэффициент влияния поперечного давления}
    examples:
      - {given: {action: tension, p: 5}, then: 0.8}
      - {given: {action: tension, p: 10}, then: 0.7}
      - {given: {action: compression, p: 5}, then: 1}
