kinds:
  item:
    title: {en: Bars, ru: Стержни}
    key: items
    identity: {item: id}
    name: "{id}"

facts:
  item:
    id: {type: text, required: true, label: {en: Name, ru: Обозначение}}
    method:
      label: {en: Methods, ru: Методики}
      default: all
      choices:
        all: {en: both, ru: обе}
        snb: {en: SNB 5.03.01-02, ru: СНБ 5.03.01-02}
        eurocode: {en: EN 1992-1-1, ru: EN 1992-1-1}
    diameter: {unit: mm, range: "[3, 80]", symbol: Ø, label: {en: Diameter of the bar, ru: Диаметр стержня}}
    concrete_class:
      label: {en: Concrete class, ru: Класс бетона}
      optional: true
      choices: [C12/15, C16/20, C20/25, C25/30, C30/37, C35/45, C40/50, C45/55, C50/60, C55/67, C60/75, C70/85, C80/95,
        C90/105]
    f_ctd:
      label: {en: Design tensile strength of the concrete, ru: Расчётное сопротивление бетона растяжению}
      unit: MPa
      range: "[0.3, 5]"
      symbol: f_ctd
      hint: {en: Or give the concrete class, ru: Либо укажите класс бетона}
    f_yk:
      label: {en: Characteristic yield strength, ru: Нормативное сопротивление арматуры}
      unit: MPa
      range: "[150, 1200]"
      symbol: f_yk
    gamma_s:
      label: {en: Partial factor for the steel, ru: Частный коэффициент для арматуры}
      range: "[1, 2]"
      symbol: γ_s
    sigma_sd:
      label: {en: Design stress where the anchorage starts, ru: Расчётное напряжение в начале анкеровки}
      unit: MPa
      range: "(0, 1200]"
      symbol: σ_sd
    area_ratio:
      label: {en: Area required over area provided, ru: Отношение требуемой площади арматуры к принятой}
      range: "(0, 1]"
      default: 1
      symbol: "A_s,req/A_s,prov"
      clause: СНБ
    profile:
      label: {en: Surface of the bar, ru: Профиль стержня}
      also: [Профиль]
      choices:
        plain: {en: plain, ru: гладкий}
        sickle: {en: sickle-shaped ribs, ru: серповидный, also: [indented wire, проволока с вмятинами]}
        ring: {en: ring ribs, ru: кольцевой}
    bond:
      label: {en: Bond conditions, ru: Условия сцепления}
      also: [Сцепление]
      choices:
        good: {en: good, ru: хорошие}
        poor: {en: poor, ru: плохие}
    action:
      label: {en: Force in the bar, ru: Усилие в стержне}
      also: [Усилие]
      choices:
        tension: {en: tension, ru: растяжение}
        compression: {en: compression, ru: сжатие}
    shape:
      label: {en: Shape of the bar's end, ru: Форма конца стержня}
      also: [Форма]
      choices:
        straight: {en: straight, ru: прямой}
        bent: {en: bent, ru: отогнутый, also: [hook, loop, крюк, петля, лапка]}
    c_d:
      label: {en: Design cover, ru: Расчётная толщина защитного слоя}
      unit: mm
      range: "[0, 2000]"
      default: 0
      symbol: c_d
      hint:
        en: The lesser of the cover and half the clear spacing; 0 takes no benefit
        ru: Меньшее из защитного слоя и половины расстояния в свету; при 0 не учитывается
    welded_bars:
      label: {en: Cross bars welded within the anchorage, ru: Число приваренных поперечных стержней}
      type: integer
      range: "[0, 50]"
      default: 0
      symbol: n_w
    K:
      label: {en: Factor for the position of the links, ru: Коэффициент положения хомутов}
      range: "[0, 0.1]"
      default: 0
      symbol: K
    lambda_st:
      label: {en: "Links beyond the minimum, over the bar's area", ru: Относительная площадь хомутов сверх минимальной}
      range: "[0, 50]"
      default: 0
      symbol: λ
      hint: {en: "(ΣAst − ΣAst,min)/As", ru: "(ΣAst − ΣAst,min)/As"}
    p: {unit: MPa, range: "[0, 100]", default: 0, symbol: p, label: {en: Transverse pressure, ru: Поперечное давление}}
    l_prov:
      label: {en: Anchorage length provided, ru: Принятая длина анкеровки}
      unit: mm
      range: "[10, 20000]"
      optional: true
      symbol: l_prov

    # A welded cross bar that bears on the concrete. Without d_t it counts only through α4.
    d_t:
      label: {en: Diameter of the welded cross bar, ru: Диаметр приваренного поперечного стержня}
      unit: mm
      range: "[3, 80]"
      optional: true
      symbol: Ø_t
      clause: EN-8.6
    F_wd:
      label: {en: Design shear strength of the weld, ru: Расчётное сопротивление сварного соединения срезу}
      unit: kN
      range: "(0, 3000]"
      when: given(d_t)
      symbol: F_wd
      clause: EN-8.6
    f_cd:
      label: {en: Design compressive strength of the concrete, ru: Расчётное сопротивление бетона сжатию}
      unit: MPa
      range: "[4, 90]"
      when: given(d_t)
      symbol: f_cd
      clause: EN-8.6
    l_t:
      label:
        en: Length of the cross bar, at most the spacing of the anchored bars
        ru: Длина поперечного стержня, не более шага анкеруемых
      unit: mm
      range: "[10, 5000]"
      when: given(d_t)
      symbol: l_t
      clause: EN-8.6
    c_t:
      label: {en: Cover perpendicular to both bars, ru: Защитный слой перпендикулярно обоим стержням}
      unit: mm
      range: "[0, 2000]"
      when: given(d_t)
      symbol: c
      clause: EN-8.6
    sigma_cm:
      label: {en: Compression perpendicular to both bars, ru: Сжатие бетона перпендикулярно обоим стержням}
      unit: MPa
      range: "[0, 100]"
      default: 0
      when: given(d_t)
      symbol: σ_cm
      clause: EN-8.6
