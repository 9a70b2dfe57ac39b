facts:
  item:
    id: {type: text, required: true, label: {en: Name, ru: Обозначение}}
    kind:
      label: {en: Kind, ru: Вид}
      required: true
      choices:
        beam: {en: beam, ru: балка}
        plate: {en: plate, ru: пластина, also: [закладная пластина]}
        welding: {en: welding, ru: сварка}
    d: {unit: mm, range: "[3, 60]", symbol: d, clause: "5.3", label: {en: Diameter of the stud, ru: Диаметр упора}}

    # The studs, on a beam or a plate
    h_sc:
      label: {en: Overall length of the stud after welding, ru: Общая длина упора после приварки}
      unit: mm
      range: "[10, 2000]"
      symbol: h_sc
      when: kind != "welding"
    f_u:
      label: {en: Tensile strength of the stud, ru: Временное сопротивление стали упора}
      unit: MPa
      range: "[200, 1500]"
      symbol: f_u
      when: kind != "welding"
    f_y_stud:
      label: {en: Yield strength of the stud, ru: Предел текучести стали упора}
      unit: MPa
      range: "[150, 1400]"
      symbol: f_y
      when: kind != "welding"
    elongation:
      label: {en: Elongation of the stud's steel, ru: Относительное удлинение стали упора}
      unit: percent
      range: "[1, 60]"
      symbol: δ_5
      when: kind != "welding"
    steel_S235:
      label: {en: The studs are of S235 steel, ru: Упоры из стали S235}
      type: boolean
      when: kind != "welding"
    d_head:
      label: {en: Diameter of the head, ru: Диаметр головки}
      unit: mm
      range: "[5, 100]"
      optional: true
      symbol: d_2
      when: kind != "welding"
    t_head:
      label: {en: Thickness of the head, ru: Толщина головки}
      unit: mm
      range: "[2, 40]"
      optional: true
      symbol: k
      when: kind != "welding"
    density:
      label: {en: Density of the concrete, ru: Плотность бетона}
      unit: kg_m3
      range: "[500, 6000]"
      optional: true
      symbol: ρ
      when: kind != "welding"

    # A beam
    f_ck:
      label: {en: Cylinder strength of the concrete, ru: Цилиндрическая прочность бетона}
      unit: MPa
      range: "[5, 150]"
      symbol: f_ck
      when: kind == "beam"
    E_cm:
      label: {en: Modulus of the concrete, ru: Модуль упругости бетона}
      unit: MPa
      range: "[3000, 60000]"
      symbol: E_cm
      when: kind == "beam"
    slip:
      label: {en: Slip of a stud at its ultimate shear, ru: Прогиб упора при предельной сдвигающей силе}
      unit: mm
      range: "[0, 100]"
      symbol: δ_u
      when: kind == "beam"
    deck:
      label: {en: Ribs of the decking, ru: Гофры настила}
      when: kind == "beam"
      choices:
        none: {en: no decking, ru: без настила}
        along: {en: along the beam, ru: вдоль балки}
        across: {en: across the beam, ru: поперёк балки}
    b_0:
      label: {en: Width of the concrete rib, ru: Ширина бетонного ребра}
      unit: mm
      range: "[10, 1000]"
      symbol: b_0
      when: kind == "beam" and deck != "none"
    h_p:
      label: {en: Height of the decking, ru: Высота гофра настила}
      unit: mm
      range: "[5, 300]"
      symbol: h_p
      when: kind == "beam" and deck != "none"
    n_r:
      label: {en: Studs in one rib, ru: Число упоров в одном гофре}
      type: integer
      range: "[1, 10]"
      symbol: n_r
      when: kind == "beam" and deck != "none"
    t_deck:
      label: {en: Thickness of the decking, ru: Толщина настила}
      unit: mm
      range: "[0.3, 5]"
      symbol: t
      when: kind == "beam" and deck != "none"
    welded:
      label: {en: How the studs are welded, ru: Способ приварки}
      when: kind == "welding" or (kind == "beam" and deck != "none")
      choices:
        through: {en: through the decking, ru: через настил}
        holes: {en: in holes, ru: через отверстия}
        direct: {en: with no decking, ru: без настила}
    sheets_lapped:
      label:
        en: Sheets are lapped at supports, with studs in holes in the top one
        ru: Листы на опорах уложены внахлёст, упоры — в отверстиях верхнего листа
      type: boolean
      when: kind == "beam" and deck != "none"
    spacing:
      label: {en: Spacing of the studs along the beam, ru: Шаг упоров вдоль балки}
      unit: mm
      range: "[10, 5000]"
      symbol: a
      when: kind == "beam"
    edge_distance:
      label: {en: From the edge of the flange to the nearest stud, ru: Расстояние от края пояса до ближайшего упора}
      unit: mm
      range: "[1, 2000]"
      symbol: a_1
      when: kind == "beam"
    t_f:
      label: {en: Thickness of the flange, ru: Толщина пояса балки}
      unit: mm
      range: "[3, 150]"
      symbol: t_f
      when: kind == "beam"
    f_y:
      label: {en: Yield strength of the flange or plate, ru: Предел текучести стали пояса или пластины}
      unit: MPa
      range: "[150, 1000]"
      symbol: f_y
      when: kind != "welding"
    haunch: {type: boolean, when: kind == "beam", label: {en: The slab has a haunch, ru: Плита имеет вут}}
    haunch_reinforced:
      label: {en: The haunch has extra reinforcement, ru: Вут дополнительно армирован}
      type: boolean
      when: kind == "beam" and haunch
    head_above_bars:
      label: {en: From the bottom bars to the stud's head, ru: Расстояние от нижней арматуры до головки упора}
      unit: mm
      range: "[0, 1000]"
      symbol: e
      when: kind == "beam"
    T:
      label:
        en: Shear along the beam on the most loaded stud
        ru: Сдвигающее усилие вдоль балки на наиболее нагруженный упор
      unit: kN
      range: "[0, 2000]"
      optional: true
      symbol: T
      when: kind == "beam"
    F_t:
      label: {en: Shear across the beam on that stud, ru: Сдвигающее усилие поперёк балки на этот упор}
      unit: kN
      range: "[0, 2000]"
      default: 0
      symbol: F_t
      when: kind == "beam"
    F_ten:
      label: {en: Tension on that stud, ru: Растягивающее усилие на этот упор}
      unit: kN
      range: "[0, 2000]"
      default: 0
      symbol: F_ten
      when: kind == "beam"

    # A plate
    t_plate:
      label: {en: Thickness of the plate, ru: Толщина пластины}
      unit: mm
      range: "[2, 150]"
      symbol: t
      when: kind == "plate"
    f_u_plate:
      label: {en: Tensile strength of the plate, ru: Временное сопротивление стали пластины}
      unit: MPa
      range: "[200, 1500]"
      symbol: f_u
      when: kind == "plate"
    n_rows:
      label: {en: Rows of studs along the shear, ru: Число рядов упоров вдоль сдвигающей силы}
      type: integer
      range: "[1, 50]"
      symbol: n_an
      when: kind == "plate"
    n_per_row:
      label: {en: Studs in each row, ru: Число упоров в каждом ряду}
      type: integer
      range: "[1, 50]"
      symbol: n_1
      when: kind == "plate"
    z:
      label: {en: Distance between the outer rows, ru: Расстояние между крайними рядами}
      unit: mm
      range: "[10, 5000]"
      symbol: z
      when: kind == "plate"
    R_b:
      label: {en: Design compressive strength of the concrete, ru: Расчётное сопротивление бетона сжатию}
      unit: MPa
      range: "[2, 80]"
      symbol: R_b
      when: kind == "plate"
    R_s:
      label: {en: Design strength of the stud's steel, ru: Расчётное сопротивление стали упора}
      unit: MPa
      range: "[100, 1000]"
      symbol: R_s
      when: kind == "plate"
    concrete_type:
      label: {en: Kind of concrete, ru: Вид бетона}
      when: kind == "plate"
      choices:
        heavy: {en: heavy, ru: тяжёлый}
        fine-grained: {en: fine-grained, ru: мелкозернистый}
        light: {en: light, ru: лёгкий}
    M:
      label: {en: Moment on the plate, ru: Момент на пластину}
      unit: kNm
      range: "[-10000, 10000]"
      optional: true
      symbol: M
      when: kind == "plate"
    N:
      label: {en: Normal force on the plate, ru: Нормальная сила на пластину}
      unit: kN
      range: "[-50000, 50000]"
      optional: true
      symbol: N
      when: kind == "plate"
      hint:
        en: Positive away from the plate, negative towards it
        ru: Положительна от пластины, отрицательна к ней
    V:
      label: {en: Shear on the plate, ru: Сдвигающая сила на пластину}
      unit: kN
      range: "[-50000, 50000]"
      optional: true
      symbol: V
      when: kind == "plate"
    plate_size:
      label: {en: Plate of table А.1, ru: Пластина по таблице А.1}
      optional: true
      when: kind == "plate"
      choices: [200x100, 300x150, 200x200, 250x250, 300x200, 300x300]
    concrete_class:
      label: {en: Concrete class for table А.1, ru: Класс бетона для таблицы А.1}
      when: kind == "plate" and given(plate_size)
      choices: [C20/25, C30/37, C40/50, C50/60]

    # Welding and its inspection
    current:
      label: {en: Welding current, ru: Сила сварочного тока}
      unit: ampere
      range: "[10, 10000]"
      symbol: I
      when: kind == "welding"
    arc_time:
      label: {en: Time that the arc burns, ru: Время горения дуги}
      unit: second
      range: "[0.01, 20]"
      symbol: t
      when: kind == "welding"
    ferrule_used:
      label: {en: Each stud is welded in a new ceramic ferrule, ru: Каждый упор приварен в новом керамическом кольце}
      type: boolean
      when: kind == "welding"
    ferrule_d5:
      label: {en: Diameter d5 of the ferrule, ru: Диаметр d5 керамического кольца}
      unit: mm
      range: "[5, 100]"
      optional: true
      symbol: d_5
      when: kind == "welding"
    ferrule_d6:
      label: {en: Diameter d6 of the ferrule, ru: Диаметр d6 керамического кольца}
      unit: mm
      range: "[5, 100]"
      optional: true
      symbol: d_6
      when: kind == "welding"
    surface_clean:
      label:
        en: The surface is unpainted, dry and free of scale and rust
        ru: Поверхность не окрашена, сухая, без окалины и ржавчины
      type: boolean
      when: kind == "welding"
    deck_tight:
      label: {en: No gap under the decking harms the weld, ru: Зазор под настилом не ухудшает качество сварки}
      type: boolean
      when: kind == "welding" and welded == "through"
    d_hole:
      label: {en: Diameter of the holes in the decking, ru: Диаметр отверстий в настиле}
      unit: mm
      range: "[3, 100]"
      symbol: d_0
      when: kind == "welding" and welded == "holes"
    cable_distance:
      label: {en: From the weld to the power source, ru: Расстояние от места сварки до источника питания}
      unit: metre
      range: "[0, 1000]"
      symbol: L
      when: kind == "welding"
    air_temperature:
      label: {en: Air temperature, ru: Температура воздуха}
      unit: degC
      range: "[-70, 60]"
      symbol: t
      when: kind == "welding"
    welds_sound:
      label:
        en: Every weld was looked at and is clean, with no pores or other faults
        ru: "Все швы осмотрены: чистые, без пор и других дефектов"
      type: boolean
      when: kind == "welding"
    weld_height:
      label: {en: Mean height of the weld collar, ru: Средняя высота катета шва}
      unit: mm
      range: "[0, 30]"
      symbol: k_f
      when: kind == "welding"
    bend_tests:
      label: {en: Studs bent, ru: "Число упоров, испытанных на изгиб"}
      type: integer
      range: "[0, 100000]"
      symbol: n
      when: kind == "welding"
    bend_angle:
      label: {en: Least angle that they were bent to, ru: Наименьший угол изгиба}
      unit: degree
      range: "[0, 180]"
      symbol: φ
      when: kind == "welding"
    bend_failures:
      label: {en: Welds that cracked or broke in bending, ru: Число швов с трещинами или разрушением при изгибе}
      type: integer
      range: "[0, 100000]"
      symbol: n_f
      when: kind == "welding"
    tension_tests:
      label: {en: Studs pulled to failure, ru: "Число упоров, испытанных на растяжение"}
      type: integer
      range: "[0, 100000]"
      symbol: n
      when: kind == "welding"
    tension_failures:
      label: {en: Those that broke in the weld, ru: Число разрушений по шву при растяжении}
      type: integer
      range: "[0, 100000]"
      symbol: n_f
      when: kind == "welding"
    x_ray:
      label:
        en: An X-ray examination was passed in place of the tension test
        ru: Вместо испытания на растяжение пройден рентгеновский контроль
      type: boolean
      default: false
      when: kind == "welding"
    sections:
      label: {en: Cross sections examined, ru: Число исследованных поперечных срезов}
      type: integer
      range: "[0, 100000]"
      symbol: n
      when: kind == "welding"
    work_safe:
      label:
        en: The work meets the safety rules of СНиП 12-03-2001
        ru: Соблюдены требования безопасности СНиП 12-03-2001
      type: boolean
      when: kind == "welding"
    air_clean:
      label: {en: Fumes at the workplace meet ГОСТ 12.1.005, ru: Воздух рабочей зоны соответствует ГОСТ 12.1.005}
      type: boolean
      when: kind == "welding" and welded == "through"
    operators_qualified:
      label: {en: The operators are qualified to EN 1418, ru: Операторы аттестованы по EN 1418}
      type: boolean
      when: kind == "welding"
    fire_safe:
      label: {en: Fire safety meets ГОСТ 12.1.004, ru: Пожарная безопасность соответствует ГОСТ 12.1.004}
      type: boolean
      when: kind == "welding"

  # Made by the rules; never entered in a case.
  inspection:
    test:
      label: {en: Test, ru: Испытание}
      clause: "9.1"
      choices:
        bend: {en: bend, ru: изгиб}
        tension: {en: tension or X-ray, ru: растяжение или рентген}
        section: {en: cross section, ru: поперечный срез}
    count: {type: integer, label: {en: Count, ru: Количество}}
    angle: {unit: degree, label: {en: Angle, ru: Угол}}
    done: {type: integer, label: {en: Done, ru: Выполнено}}
