facts:
  product:
    name: {type: text, optional: true, label: {en: Name of the anchor, ru: Марка анкера}, also: [Наименование]}
    anchor_type:
      label: {en: Anchor type, ru: Тип анкера}
      clause: "3.1"
      choices:
        torque-controlled:
          en: torque-controlled
          ru: с контролем момента затяжки
          such_as: {en: wedge, ru: клиновой}
          also: [КМ, анкер КМ, клиновой анкер, анкер клиновой, wedge anchor]
        displacement-controlled:
          en: displacement-controlled
          ru: с контролем перемещения
          such_as: {en: drop-in, ru: забивной}
          also: [КП, анкер КП, забивной анкер, анкер забивной, drop-in anchor]
        undercut: {en: undercut, ru: с уширением, also: [СУ, анкер СУ]}
        screw: {en: screw, ru: анкер-шуруп, also: [Ш, анкер Ш, шуруп]}
        bonded: {en: bonded, ru: клеевой, also: [химический]}
        plastic: {en: plastic, ru: пластиковый}
    scheme: {type: integer, range: "[1, 4]", clause: "Б.1", label: {en: Test scheme, ru: Схема испытаний}, also: [Схема]}
    lowest_class:
      label: {en: Lowest concrete class, ru: Минимальный класс бетона}
      clause: "5.1.3"
      choices: [B25, B15]
      default: B25
    undercut_setting:
      label: {en: How the undercut anchor is set, ru: Принцип установки анкера СУ}
      clause: "5.5.1.5"
      when: anchor_type == "undercut"
      choices:
        torque: {en: by torque, ru: с контролем момента затяжки, also: [момент]}
        displacement: {en: by displacement, ru: с контролем перемещения, also: [перемещение]}
    setting_tool:
      label: {en: Tool that sets the screw, ru: Инструмент для установки анкера Ш}
      clause: "5.3.6.1"
      when: anchor_type == "screw"
      choices:
        wrench: {en: torque wrench, ru: моментный ключ, also: [ключ, динамометрический ключ]}
        impact: {en: impact wrench, ru: ударный гайковерт, also: [гайковерт]}
        both: {en: either tool, ru: ключ или гайковерт, also: [оба]}
    expansion_control:
      type: boolean
      clause: "5.5.3.3"
      label: {en: Quality control covers the expansion force, ru: Есть система контроля распорного усилия}
    constant_section:
      type: boolean
      clause: "5.6.6"
      label: {en: Constant section in the shear zone, ru: Постоянное сечение в зоне среза}
    middle_d:
      unit: mm
      range: "(0, 100]"
      optional: true
      clause: "Б.2"
      label: {en: Diameter taken as the middle one, ru: "Диаметр, принятый за средний"}

  size:
    id: {type: text, required: true, label: {en: Size, ru: Типоразмер}}
    d: {unit: mm, range: "[2, 100]", symbol: d, label: {en: Bolt or thread diameter, ru: Диаметр болта или резьбы}}
    d_nom: {unit: mm, range: "[2, 150]", symbol: d_nom, label: {en: Outer diameter, ru: Внешний диаметр анкера}}
    d_drill: {unit: mm, range: "[2, 150]", symbol: d_0, label: {en: Nominal drill diameter, ru: Номинальный диаметр сверла}}
    h_ef:
      unit: mm
      range: "[10, 2000]"
      symbol: h_ef
      label: {en: Effective anchorage depth, ru: Эффективная глубина анкеровки}
    A_s: {unit: mm2, range: "[2, 10000]", symbol: A_s, label: {en: Least section area, ru: Наименьшая площадь сечения}}
    A_s_shear:
      unit: mm2
      range: "[2, 10000]"
      optional: true
      clause: "5.6.6"
      symbol: A_s,V
      label: {en: Nominal section area in the shear zone, ru: Номинальная площадь сечения в зоне среза}
      hint:
        en: If it differs from the least section; for a metric thread, its stress area
        ru: Если отличается от наименьшей; для метрической резьбы — расчетная площадь сечения резьбы
    W_n: {unit: mm3, range: "[0.5, 200000]", symbol: W_n, label: {en: Section modulus, ru: Момент сопротивления сечения}}
    T_inst:
      unit: Nm
      range: "(0, 5000]"
      optional: true
      symbol: T_inst
      label: {en: Setting torque, ru: Момент затяжки при установке}
      hint:
        en: Required for an anchor set by torque; for any other, if its maker states one
        ru: Обязателен для анкера с контролем момента; для остальных — если его задает производитель
    d_thread:
      unit: mm
      range: "[2, 150]"
      when: anchor_type == "screw"
      clause: "5.5.1.8"
      symbol: d_t,t
      label: {en: Thread diameter as tested, ru: Внешний диаметр по резьбе при испытании}
    d_thread_low:
      unit: mm
      range: "[2, 150]"
      when: anchor_type == "screw"
      clause: "5.5.1.8"
      symbol: d_t,low
      label: {en: Lowest thread diameter by tolerance, ru: Минимальный диаметр по резьбе с учетом допуска}
    R_un:
      unit: MPa
      range: "[100, 3000]"
      also_on: [product]
      symbol: R_un
      label: {en: Declared tensile strength, ru: Нормативное временное сопротивление стали}
    R_yn:
      unit: MPa
      range: "[50, 3000]"
      also_on: [product]
      symbol: R_yn
      label: {en: Declared yield strength, ru: Нормативный предел текучести стали}
    elongation:
      unit: percent
      range: "[0.5, 100]"
      also_on: [product]
      symbol: δ_5
      label: {en: Elongation of the steel, ru: Относительное удлинение стали}

rules:
  - validate: yield-not-above-tensile
    clause: "5.2.3"
    for: size
    require: R_yn <= R_un
    blame: R_yn
    title: {en: Yield and tensile strength, ru: Предел текучести и временное сопротивление}
    message:
      en: the yield strength, {R_yn}, is above the tensile strength, {R_un}.
      ru: предел текучести {R_yn} больше временного сопротивления, равного {R_un}.
    examples:
      - {given: {R_yn: 800, R_un: 800}, then: pass}
      - {given: {R_yn: 801, R_un: 800}, then: fail}

  # A slipped decimal mark would multiply the steel's resistances. A round bar has 0.785 d² and 0.098 d³;
  # the larger factors leave room for a screw's thread.
  - validate: area-within-diameter
    clause: "5.2.1"
    for: size
    require: A_s <= 1.2 * max(d, d_nom) ** 2
    blame: A_s
    title: {en: Section and diameter, ru: Сечение и диаметр}
    message:
      en: "{A_s} is more than an anchor of {max(d, d_nom)} across can have. Check both numbers."
      ru: "{A_s} больше, чем возможно при диаметре анкера {max(d, d_nom)}. Проверьте оба числа."
    examples:
      - {given: {A_s: 120, d: 8, d_nom: 10}, then: pass}
      - {given: {A_s: 120.1, d: 10, d_nom: 8}, then: fail}

  - validate: shear-area-within-diameter
    clause: "5.6.6"
    for: size
    require: A_s_shear <= 1.2 * max(d, d_nom) ** 2
    blame: A_s_shear
    title: {en: Section in the shear zone and diameter, ru: Сечение в зоне среза и диаметр}
    message:
      en: "{A_s_shear} is more than an anchor of {max(d, d_nom)} across can have. Check both numbers."
      ru: "{A_s_shear} больше, чем возможно при диаметре анкера {max(d, d_nom)}. Проверьте оба числа."
    examples:
      - {given: {A_s_shear: 120, d: 8, d_nom: 10}, then: pass}
      - {given: {A_s_shear: 120.1, d: 10, d_nom: 8}, then: fail}

  - validate: modulus-within-diameter
    clause: "5.2.4"
    for: size
    require: W_n <= 0.2 * max(d, d_nom) ** 3
    blame: W_n
    title: {en: Section modulus and diameter, ru: Момент сопротивления и диаметр}
    message:
      en: "{W_n} is more than an anchor of {max(d, d_nom)} across can have. Check both numbers."
      ru: "{W_n} больше, чем возможно при диаметре анкера {max(d, d_nom)}. Проверьте оба числа."
    examples:
      - {given: {W_n: 200, d: 8, d_nom: 10}, then: pass}
      - {given: {W_n: 200.1, d: 10, d_nom: 8}, then: fail}

  - validate: thread-within-tolerance
    clause: "5.5.1.8"
    for: size
    require: d_thread_low <= d_thread
    blame: d_thread_low
    title: {en: Thread diameters, ru: Диаметры по резьбе}
    message:
      en: the lowest diameter, {d_thread_low}, is above the tested one, {d_thread}.
      ru: минимальный диаметр {d_thread_low} больше испытанного, равного {d_thread}.
    examples:
      - {given: {d_thread_low: 12.4, d_thread: 12.4}, then: pass}
      - {given: {d_thread_low: 12.5, d_thread: 12.4}, then: fail}

  - validate: middle-diameter-exists
    clause: "Б.2"
    for: product
    require: middle_d in [size.d for size in sizes]
    blame: middle_d
    title: {en: Middle diameter, ru: Средний диаметр}
    message: {en: "no size has the diameter {middle_d}.", ru: "типоразмера с диаметром {middle_d} нет."}
    examples:
      - {given: {middle_d: 10, sizes: [{d: 8}, {d: 10}]}, then: pass}
      - {given: {middle_d: 9, sizes: [{d: 8}, {d: 10}]}, then: fail}
