kinds:
  item:
    title: {en: Fastenings, ru: Крепления}
    key: items
    identity: {item: id}
    name: "{id}"

  boundary:
    title: {en: Edges of the member, ru: Края основания}
    key: edges
    inside: item
    single: true

facts:
  item:
    id: {type: text, required: true, label: {en: Name, ru: Обозначение}}
    method:
      label: {en: Methods, ru: Методики}
      default: all
      choices:
        all: {en: all three, ru: все три}
        etag: {en: ETAG 001, ru: ETAG 001}
        aci: {en: ACI 318, ru: ACI 318}
        rec: {en: 1984 recommendations, ru: Рекомендации 1984 г.}
    h_ef:
      label: {en: Effective embedment depth, ru: Эффективная глубина анкеровки}
      unit: mm
      range: "[10, 3000]"
      symbol: h_ef
    f_cube:
      label: {en: Cube strength of the concrete, ru: Кубиковая прочность бетона}
      unit: MPa
      range: "[5, 200]"
      symbol: f_cube
    f_cyl:
      label: {en: Cylinder strength of the concrete, ru: Цилиндрическая прочность бетона}
      unit: MPa
      range: "[4, 200]"
      symbol: f_cyl
    cracked: {type: boolean, label: {en: The concrete is cracked, ru: Бетон с трещинами}}
    cast_in:
      label: {en: The anchors are cast in, ru: Анкеры установлены до бетонирования}
      type: boolean
      default: true
    anchors:
      label: {en: Positions of the anchors, ru: Координаты анкеров}
      type: point
      many: true
      unit: mm
      range: "[-100000, 100000]"
      default: 0 0
      hint: {en: "x and y of each anchor, as in 0 0; 150 0", ru: "x и y каждого анкера, например 0 0; 150 0"}
    e_x:
      label: {en: Eccentricity of the load along x, ru: Эксцентриситет усилия вдоль x}
      unit: mm
      range: "[-10000, 10000]"
      default: 0
      symbol: e_x
      hint: {en: "From the centroid of the anchors, with its sign", ru: "От центра тяжести анкеров, со своим знаком"}
    e_y:
      label: {en: Eccentricity of the load along y, ru: Эксцентриситет усилия вдоль y}
      like: item.e_x
      default: 0
      symbol: e_y
    wide_reinforcement:
      label: {en: The reinforcement is widely spaced, ru: Арматура расположена редко}
      type: boolean
      default: false
      clause: ETAG
      hint:
        en: Bars at 150 mm or more, or bars up to Ø10 at 100 mm or more
        ru: Шаг стержней от 150 мм, а при диаметре до 10 мм — от 100 мм
    k_c:
      label: {en: Approved factor kc, ru: Коэффициент kc по допуску на анкер}
      range: "[5, 50]"
      optional: true
      symbol: k_c
      clause: ACI
      hint: {en: "For cracked concrete, in pounds and inches", ru: "Для бетона с трещинами, в фунтах и дюймах"}
    k_uncr:
      label: {en: Approved factor kuncr, ru: Коэффициент kuncr по допуску на анкер}
      range: "[5, 50]"
      optional: true
      symbol: k_uncr
      clause: ACI
      hint: {en: "For uncracked concrete, in pounds and inches", ru: "Для бетона без трещин, в фунтах и дюймах"}
    c_ac:
      label: {en: Critical edge distance, ru: Критическое краевое расстояние}
      unit: mm
      range: "[10, 20000]"
      symbol: c_ac
      clause: ACI
    lambda_a:
      label: {en: Factor for lightweight concrete, ru: Коэффициент для лёгкого бетона}
      range: "[0.4, 1]"
      default: 1
      symbol: λ_a
      clause: ACI
    d_head:
      label: {en: Diameter of the anchor's head, ru: Диаметр усиления анкера}
      unit: mm
      range: "[0, 500]"
      default: 0
      symbol: d_h
      clause: "1984"
    phi_2:
      label: {en: Factor for the kind of concrete, ru: Коэффициент вида бетона}
      range: "[0.2, 0.5]"
      symbol: φ_2
      clause: "1984"
    phi_3:
      label: {en: Factor for the stress in the concrete, ru: Коэффициент напряжений в бетоне}
      range: "[0.5, 1.5]"
      default: 1
      symbol: φ_3
      clause: "1984"
    N_Ed:
      label: {en: Tension on the fastening, ru: Растягивающее усилие на крепление}
      unit: kN
      range: "[0, 100000]"
      optional: true
      symbol: N_Ed
    gamma:
      label: {en: Safety factor on the resistance, ru: Коэффициент надёжности по сопротивлению}
      range: "[1, 10]"
      optional: true
      symbol: γ

  boundary:
    x_min:
      label: {en: "Left edge, at x", ru: "Левый край, координата x"}
      unit: mm
      range: "[-200000, 200000]"
      optional: true
      symbol: x_min
    x_max:
      label: {en: "Right edge, at x", ru: "Правый край, координата x"}
      like: boundary.x_min
      optional: true
      symbol: x_max
    y_min:
      label: {en: "Lower edge, at y", ru: "Нижний край, координата y"}
      like: boundary.x_min
      optional: true
      symbol: y_min
    y_max:
      label: {en: "Upper edge, at y", ru: "Верхний край, координата y"}
      like: boundary.x_min
      optional: true
      symbol: y_max
