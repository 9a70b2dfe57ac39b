facts:
  test:
    id: {type: text, optional: true, label: {en: Test, ru: Испытание}}
    series:
      label: {en: Series, ru: Серия}
      required: true
      choices: [N1, N2, A1, A2, A3, A4, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, V1, V2, G]
    size: {type: size, required: true, label: {en: Size, ru: Типоразмер}}
    superseded:
      type: text
      optional: true
      clause: "Б.2"
      label: {en: Superseded test, ru: Замененное испытание}
      hint: {en: The reason for leaving it out of the results, ru: "Причина, по которой оно не входит в расчет"}
    concrete:
      label: {en: Concrete, ru: Бетон}
      also: [Concrete class, Класс бетона]
      when: series != "N1"
      choices: [B15, B20, B25, B30, B35, B40, B45, B50, B55, B60]
    batch: {type: batch, when: series != "N1", clause: "8.2", label: {en: Concrete batch, ru: Партия бетона}}
    rig: {type: rig, clause: "8.1", label: {en: Rig, ru: Стенд}}
    crack:
      unit: mm
      range: "[0, 5]"
      when: series != "N1"
      symbol: a_crc
      label: {en: Crack, ru: Трещина}
      also: [Crack width, Ширина раскрытия трещины]
    d_cut:
      unit: mm
      range: "[2, 160]"
      when: series != "N1"
      symbol: d_cut
      label: {en: Measured drill diameter, ru: Фактический диаметр сверла}
    N_cyc_max:
      unit: kN
      range: "(0, 5000]"
      when: series == "F3"
      clause: "5.3.5.5"
      symbol: N_max,cyc
      label: {en: Upper load of the cycle, ru: Максимальная нагрузка цикла}
    N_cyc_min:
      unit: kN
      range: "[0, 5000]"
      when: series == "F3"
      clause: "5.3.5.5"
      symbol: N_min,cyc
      label: {en: Lower load of the cycle, ru: Минимальная нагрузка цикла}
    tool:
      label: {en: Setting tool, ru: Инструмент для установки}
      when: series in SCREW_SETTING
      clause: "5.3.8.2"
      default: wrench
      choices:
        wrench: {en: torque wrench, ru: моментный ключ, also: [ключ, динамометрический ключ]}
        impact: {en: impact wrench, ru: ударный гайковерт, also: [гайковерт]}
    c:
      unit: mm
      range: "[5, 10000]"
      when: series in ["F9", "F10", "V2"]
      symbol: c
      label: {en: Edge distance, ru: Краевое расстояние}
    s:
      unit: mm
      range: "[5, 10000]"
      when: series in ["F9", "V2"]
      symbol: s
      label: {en: Spacing, ru: Межосевое расстояние}
    h:
      unit: mm
      range: "[10, 10000]"
      when: series != "N1"
      also_on: [batch]
      symbol: h
      label: {en: Slab thickness, ru: Толщина основания}

  specimen:
    R_test:
      unit: MPa
      range: "[3, 200]"
      when: series != "N1"
      also_on: [test, batch]
      symbol: R_test
      also: [Cube strength, Кубиковая прочность, Прочность бетона]
      label: {en: Cube strength of the concrete, ru: Кубиковая прочность бетона}
    R_prism:
      unit: MPa
      range: "[2, 200]"
      optional: true
      when: series != "N1"
      also_on: [test, batch]
      symbol: R
      also: [Prism strength, Призменная прочность]
      label: {en: Prism strength of the concrete, ru: Призменная прочность бетона}
    sigma_b:
      unit: MPa
      range: "[50, 3000]"
      when: series == "N1"
      measured: true
      symbol: σ_в
      also: [Временное сопротивление, Предел прочности]
      label: {en: Tensile strength of the specimen, ru: Временное сопротивление образца}
    N_clamp:
      unit: kN
      range: "(0, 5000]"
      when: series == "N2"
      measured: true
      symbol: N_1
      label: {en: Force in the anchor after tightening, ru: Усилие в анкере после затяжки}
    N_max:
      unit: kN
      range: "(0, 5000]"
      when: series in TENSION
      measured: true
      symbol: N_max
      also: [Load, Failure load, Max load, Maximum load, Peak load, Fmax, Nu, Nмакс, Нагрузка, Разрушающая нагрузка,
        Максимальная нагрузка, Предельная нагрузка, Усилие, Усилие вырыва, Максимальное усилие, Разрушающее усилие,
        Усилие разрушения, Максимальное значение усилия]
      label: {en: Peak tension, ru: Максимальное усилие вырыва}
    N_1:
      unit: kN
      range: "(0, 5000]"
      optional: true
      when: series in TENSION
      measured: true
      clause: "5.3.13"
      symbol: N_1
      label: {en: Load where the curve flattens, ru: Усилие начала пологого участка}
    slip:
      type: boolean
      optional: true
      when: series in TENSION
      measured: true
      clause: "5.3.16"
      label: {en: Slip, ru: Проскальзывание}
    V_max:
      unit: kN
      range: "(0, 20000]"
      when: series in SHEAR
      measured: true
      symbol: V_max
      also: [Усилие сдвига, Сдвигающее усилие, Сдвигающая нагрузка, Vмакс]
      label: {en: Peak shear, ru: Максимальное усилие сдвига}
    T_u:
      unit: Nm
      range: "(0, 20000]"
      when: series in TORQUE
      measured: true
      symbol: T_u
      label: {en: Ultimate torque, ru: Предельный момент затяжки}
      hint:
        en: In F9, the torque at the first crack, or at failure if that came first
        ru: В серии F9 — момент при первой трещине или при разрушении, если оно наступило раньше
    T_set:
      unit: Nm
      range: "(0, 20000]"
      when: series in SCREW_SETTING
      measured: true
      symbol: T_set
      label: {en: Torque that sets the screw, ru: Момент установки на заданную глубину}
    failure:
      label: {en: Failure mode, ru: Тип разрушения}
      also: [Вид разрушения, Характер разрушения, Механизм разрушения, Тип разрушения анкера]
      also_on: [test]
      measured: true
      choices:
        steel:
          en: steel
          ru: по стали
          also: [сталь, разрыв, срез, разрушение по стали, по стали анкера, разрыв анкера, разрыв шпильки, разрыв болта]
        cone:
          en: cone
          ru: выкалывание бетона
          also: [concrete cone, конус, выкалывание, конус бетона, вырыв конуса, выкалывание основания,
            выкалывание бетона основания, разрушение от выкалывания основания]
        pullout:
          en: pull-out
          ru: по контакту
          also: [вырыв, выдергивание, скольжение, вырыв анкера, по контакту с основанием, разрушение по контакту,
            разрушение по контакту с основанием]
        splitting:
          en: splitting
          ru: раскалывание
          also: [раскалывание бетона, раскалывание основания, разрушение от раскалывания основания]
        pryout:
          en: pry-out
          ru: выкалывание за анкером
          also: [выкалывание бетона за анкером, разрушение от выкалывания бетона основания за анкером]
        concrete: {en: concrete, ru: по бетону, also: [бетон, разрушение по бетону, по бетону основания]}
        none: {en: none, ru: без разрушения, also: [нет]}
    delta_half:
      unit: mm
      range: "[0, 100]"
      when: series in PULL_OUT
      measured: true
      clause: "5.3.2.5"
      symbol: δ_0.5
      label: {en: Displacement at half the mean load, ru: Перемещение при половине средней нагрузки}
    delta_half_corrected:
      unit: mm
      range: "[0, 100]"
      optional: true
      when: series in PULL_OUT
      measured: true
      clause: "5.8.3"
      symbol: δ_0.5,corr
      label: {en: Displacement at half load on the corrected curve, ru: Перемещение по скорректированному графику}
      hint:
        en: By figure 5.3; if given, then for every specimen of the series
        ru: По рисунку 5.3; указывают для всех образцов серии или ни для одного
    delta_cont:
      unit: mm
      range: "[0, 100]"
      when: series in BASIC or series == "V1"
      measured: true
      clause: "5.8.1"
      symbol: δ_cont
      label: {en: Displacement at the control load, ru: Перемещение при контрольном усилии}
    stabilised:
      type: boolean
      when: series == "F3"
      measured: true
      clause: "5.3.5.6"
      label: {en: Survived the cycles with linear or fading growth, ru: "Выдержал циклы, деформации линейны или затухают"}
    travel_standard:
      unit: mm
      range: "(0, 200]"
      when: series == "G"
      measured: true
      clause: "Г.2"
      label: {en: Travel in standard setting, ru: Перемещение при стандартной установке}
    travel_reduced:
      unit: mm
      range: "(0, 200]"
      when: series == "G"
      measured: true
      clause: "Г.3"
      label: {en: Travel in reduced setting, ru: Перемещение при установке с пониженным усилием}
    curve:
      type: curve
      optional: true
      when: series in TENSION or series in SHEAR
      measured: true
      clause: "7.2.8"
      label: {en: Load-displacement curve, ru: График «нагрузка — перемещение»}
      also: [Curve, График]

rules:
  - validate: flattening-not-above-peak
    clause: "5.3.13"
    for: specimen
    require: N_1 <= either(N_max if typed(N_max) else None, peak(curve))
    blame: N_1
    title: {en: Load where the curve flattens, ru: Усилие начала пологого участка}
    message: {en: "{N_1} is above the specimen's peak load.", ru: "{N_1} больше максимального усилия этого образца."}
    examples:
      - {given: {N_1: 30, N_max: 30}, then: pass}
      - {given: {N_1: 30.1, N_max: 30}, then: fail}
      - {given: {N_1: 30.1, curve: [[0, 0], [30, 2]]}, then: fail}

  - validate: cycle-loads-in-order
    clause: "5.3.5.5"
    for: test
    require: N_cyc_min < N_cyc_max
    blame: N_cyc_min
    title: {en: Loads of the cycle, ru: Нагрузки цикла}
    message:
      en: the lower load, {N_cyc_min}, is not under the upper one, {N_cyc_max}.
      ru: минимальная нагрузка {N_cyc_min} не меньше максимальной, равной {N_cyc_max}.
    examples:
      - {given: {N_cyc_min: 9.9, N_cyc_max: 10}, then: pass}
      - {given: {N_cyc_min: 10, N_cyc_max: 10}, then: fail}

  - validate: prism-not-above-cube
    clause: "5.4.1"
    for: specimen
    require: R_prism <= R_test
    blame: R_prism
    title: {en: Prism and cube strength, ru: Призменная и кубиковая прочность}
    message:
      en: the prism strength, {R_prism}, is above the cube strength, {R_test}.
      ru: призменная прочность {R_prism} больше кубиковой, равной {R_test}.
    examples:
      - {given: {R_prism: 27, R_test: 27}, then: pass}
      - {given: {R_prism: 27.1, R_test: 27}, then: fail}

  # No anchor carries 15 times what its steel does: such a load was typed in newtons or kilograms-force.
  - validate: tension-in-scale
    clause: "5.2.1"
    for: specimen
    require: N_max <= 15 * A_s * R_un
    blame: N_max
    title: &out-of-scale
      en: the load is far beyond what the steel of this size can carry. Is it in newtons or kgf? Add the unit.
      ru: нагрузка во много раз больше прочности стали этого типоразмера. Она в ньютонах или кгс? Допишите единицу.
    examples:
      - {given: {A_s: 20, R_un: 500, N_max: 150}, then: pass}
      - {given: {A_s: 20, R_un: 500, N_max: 150.1}, then: fail}

  - validate: shear-in-scale
    clause: "5.6.6"
    for: specimen
    require: V_max <= (200 if series == "V2" else 15) * A_s * R_un
    blame: V_max
    title: *out-of-scale
    examples:
      - {given: {A_s: 20, R_un: 500, series: V1, V_max: 150}, then: pass}
      - {given: {A_s: 20, R_un: 500, series: V1, V_max: 150.1}, then: fail}
      - {given: {A_s: 20, R_un: 500, series: V2, V_max: 2000}, then: pass}
      - {given: {A_s: 20, R_un: 500, series: V2, V_max: 2000.1}, then: fail}

  - validate: curve-in-scale
    clause: "5.2.1"
    for: specimen
    require: peak(curve) <= (200 if series == "V2" else 50) * A_s * R_un
    blame: curve
    title:
      en: the curve's loads are far beyond what the steel of this size can carry. Check the unit of its load column.
      ru: нагрузки на графике во много раз больше прочности стали этого типоразмера. Проверьте единицу столбца нагрузки.
    examples:
      - {given: {A_s: 20, R_un: 500, series: A1, curve: [[0, 0], [500, 2]]}, then: pass}
      - {given: {A_s: 20, R_un: 500, series: A1, curve: [[0, 0], [500.1, 2]]}, then: fail}
      - {given: {A_s: 20, R_un: 500, series: V2, curve: [[0, 0], [2000, 2]]}, then: pass}
      - {given: {A_s: 20, R_un: 500, series: V2, curve: [[0, 0], [2000.1, 2]]}, then: fail}
