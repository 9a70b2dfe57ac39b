# Steels and concretes, against what exists and against each other.
rules:
  - check: stud-yield-below-tensile
    credibility: impossible
    clause: "5.1"
    for: item
    require: f_y_stud <= f_u
    blame: [f_y_stud, f_u]
    title: {en: Yield and tensile strength of the stud, ru: Предел текучести и временное сопротивление упора}
    message:
      en: can the yield strength be {f_y_stud}, above the tensile strength of {f_u}?{slip(f_y_stud, 0.6 * f_u, f_u)}
      ru: >-
        может ли предел текучести быть {f_y_stud}, выше временного сопротивления {f_u}?{slip(f_y_stud, 0.6 * f_u,
        f_u)}
    note: {en: A steel yields before it breaks., ru: "Сталь течёт раньше, чем разрывается."}
    examples:
      - {given: {kind: beam, f_u: 450, f_y_stud: 450}, then: pass}
      - {given: {kind: beam, f_u: 450, f_y_stud: 454.5}, then: missing}

  - check: plate-yield-below-tensile
    credibility: impossible
    clause: "5.5"
    for: item
    require: f_y <= f_u_plate
    blame: [f_y, f_u_plate]
    title: {en: Yield and tensile strength of the plate, ru: Предел текучести и временное сопротивление пластины}
    message:
      en: >-
        can the yield strength be {f_y}, above the tensile strength of {f_u_plate}?{slip(f_y, 0.6 * f_u_plate,
        f_u_plate)}
      ru: >-
        может ли предел текучести быть {f_y}, выше временного сопротивления {f_u_plate}?{slip(f_y, 0.6 * f_u_plate,
        f_u_plate)}
    note: {en: A steel yields before it breaks., ru: "Сталь течёт раньше, чем разрывается."}
    examples:
      - {given: {kind: plate, f_u_plate: 370, f_y: 370}, then: pass}
      - {given: {kind: plate, f_u_plate: 370, f_y: 373.7}, then: missing}

  - check: stud-steel-is-mild
    credibility: improbable
    clause: "5.1"
    for: item
    require: f_u <= 800 * MPa and elongation <= 45 * percent
    blame: f_u if f_u > 800 * MPa else elongation
    title: {en: Range of the stud steel, ru: Диапазон свойств стали упора}
    message:
      en: does a weldable stud steel really have {f_u} and an elongation of {elongation}?
      ru: действительно ли у свариваемой стали упора {f_u} и удлинение {elongation}?
    note:
      en: Cold-drawn S235 reaches about 650 MPa, and no carbon steel stretches by much over 40 %.
      ru: Холоднотянутая S235 достигает примерно 650 МПа, а удлинение углеродистых сталей почти не превышает 40 %.
    examples:
      - {given: {kind: beam, f_u: 800, elongation: 45}, then: pass}
      - {given: {kind: beam, elongation: 45, f_u: 801}, then: missing}
      - {given: {kind: beam, f_u: 800, elongation: 45.1}, then: missing}

  - check: design-strength-below-yield
    credibility: improbable
    clause: "8.2.5"
    for: item
    require: R_s <= 1.05 * f_y_stud
    blame: R_s
    title: {en: Design and yield strength, ru: Расчётное сопротивление и предел текучести}
    message:
      en: is the design strength really {R_s}, when the stud yields at {f_y_stud}?{slip(R_s, 0.7 * f_y_stud, f_y_stud)}
      ru: >-
        действительно ли расчётное сопротивление равно {R_s} при пределе текучести упора {f_y_stud}?{slip(R_s, 0.7 *
        f_y_stud, f_y_stud)}
    note:
      en: >-
        The design strength is the yield strength divided by a factor. Five per cent allow for figures from different
        tables.
      ru: >-
        Расчётное сопротивление — это предел текучести, делённый на коэффициент. Запас 5 % оставлен на числа из разных
        таблиц.
    examples:
      - {given: {kind: plate, f_y_stud: 400, R_s: 420}, then: pass}
      - {given: {kind: plate, f_y_stud: 400, R_s: 424.2}, then: missing}

  - check: concrete-in-scale
    credibility: improbable
    clause: "8.1.1"
    for: item
    require: 10 * MPa <= f_ck <= 100 * MPa
    blame: f_ck
    title: {en: Range of the concrete strength, ru: Диапазон прочности бетона}
    message:
      en: is the slab really of {f_ck}?{slip(f_ck, 16 * MPa, 60 * MPa)}
      ru: действительно ли прочность бетона плиты равна {f_ck}?{slip(f_ck, 16 * MPa, 60 * MPa)}
    note: {en: Structural classes run from C12/15 to C90/105., ru: Конструкционные классы — от C12/15 до C90/105.}
    examples:
      - {given: {kind: beam, f_ck: 10}, then: pass}
      - {given: {kind: beam, f_ck: 9.9}, then: missing}
      - {given: {kind: beam, f_ck: 100}, then: pass}
      - {given: {kind: beam, f_ck: 101}, then: missing}

  - derive: modulus-to-expect
    part: credibility
    clause: "8.1.1"
    for: item
    when: kind == "beam"
    gives: E_expected
    value: 22000 * MPa * ((f_ck / MPa + 8) / 10) ** 0.3 * min(density / (2200 * kg_m3), 1) ** 2
    unit: MPa
    title: {en: Modulus to expect of this concrete, ru: Ожидаемый модуль упругости бетона}
    note: {en: "By EN 1992-1-1, table 3.1 and 11.3.2.", ru: "По EN 1992-1-1, таблица 3.1 и 11.3.2."}
    examples:
      - {given: {kind: beam, f_ck: 25}, then: 31476}
      - {given: {kind: beam, f_ck: 25, density: 1800}, then: 21071}
      - {given: {kind: plate}, then: skipped}

  - check: modulus-suits-concrete
    credibility: improbable
    clause: "8.1.1"
    for: item
    require: 0.55 * E_expected <= E_cm <= 1.5 * E_expected
    blame: [E_cm, f_ck]
    title: {en: Modulus and strength of the concrete, ru: Модуль упругости и прочность бетона}
    message:
      en: is the modulus really {E_cm}, where this concrete would have about {E_expected}?{slip(E_cm, E_expected)}
      ru: >-
        действительно ли модуль упругости равен {E_cm}, если у такого бетона он около {E_expected}?{slip(E_cm,
        E_expected)}
    note:
      en: The aggregate moves it from −30 % to +20 %, and codes differ by a further fifth.
      ru: Заполнитель изменяет его от −30 до +20 %, и ещё на пятую часть расходятся нормы.
    examples:
      - {given: {kind: beam, E_expected: 30000, E_cm: 16500}, then: pass}
      - {given: {kind: beam, E_expected: 30000, E_cm: 1.634e+04}, then: missing}
      - {given: {kind: beam, E_expected: 30000, E_cm: 45000}, then: pass}
      - {given: {kind: beam, E_expected: 30000, E_cm: 45450}, then: missing}

  - check: density-in-scale
    credibility: improbable
    clause: "8.1.1"
    for: item
    require: density <= 2900 * kg_m3
    blame: density
    title: {en: Range of the density, ru: Диапазон плотности}
    message:
      en: does the concrete really weigh {density}?{slip(density, 1200 * kg_m3, 2600 * kg_m3)}
      ru: действительно ли плотность бетона равна {density}?{slip(density, 1200 * kg_m3, 2600 * kg_m3)}
    note:
      en: Only shielding concrete, on ore or steel aggregate, is heavier than 2900 kg/m³.
      ru: Тяжелее 2900 кг/м³ только защитные бетоны на рудном или стальном заполнителе.
    examples:
      - {given: {kind: beam, density: 2900}, then: pass}
      - {given: {kind: beam, density: 2929}, then: missing}

  - check: design-concrete-suits-class
    credibility: improbable
    clause: "8.2.5"
    for: item
    require: >-
      R_b <= either((20 if concrete_class == "C20/25" else 30 if concrete_class == "C30/37" else 40 if concrete_class
      == "C40/50" else 50), 50) * MPa
    blame: R_b
    title: {en: Design strength and class of the concrete, ru: Расчётное сопротивление и класс бетона}
    message:
      en: is {R_b} really the design strength of this concrete, and not its class?{slip(R_b, 8 * MPa, 20 * MPa)}
      ru: действительно ли {R_b} — расчётное сопротивление этого бетона, а не его класс?{slip(R_b, 8 * MPa, 20 * MPa)}
    note:
      en: The design strength is under the class's cylinder strength. With no class given, B100 has 47.5 MPa.
      ru: >-
        Расчётное сопротивление ниже цилиндрической прочности класса. Если класс не указан: у В100 оно равно 47,5 МПа.
    examples:
      - {given: {kind: plate, plate_size: 200x200, concrete_class: C20/25, R_b: 20}, then: pass}
      - {given: {kind: plate, plate_size: 200x200, concrete_class: C20/25, R_b: 20.1}, then: missing}
      - {given: {kind: plate, plate_size: 200x200, concrete_class: C30/37, R_b: 30}, then: pass}
      - {given: {kind: plate, plate_size: 200x200, concrete_class: C30/37, R_b: 30.1}, then: missing}
      - {given: {kind: plate, plate_size: 200x200, concrete_class: C40/50, R_b: 40}, then: pass}
      - {given: {kind: plate, plate_size: 200x200, concrete_class: C40/50, R_b: 40.1}, then: missing}
      - {given: {kind: plate, plate_size: 200x200, concrete_class: C50/60, R_b: 50}, then: pass}
      - {given: {kind: plate, plate_size: 200x200, concrete_class: C50/60, R_b: 50.1}, then: missing}
      - {given: {kind: plate, concrete_class: ~, R_b: 50}, then: pass}
      - {given: {kind: plate, concrete_class: ~, R_b: 50.1}, then: missing}

  - check: slip-in-scale
    credibility: improbable
    clause: "4.4"
    for: item
    require: slip <= 1.5 * d
    blame: slip
    title: {en: Range of the slip, ru: Диапазон сдвига упора}
    message:
      en: does a stud of {d} really slip by {slip} before it fails?
      ru: действительно ли упор {d} сдвигается до разрушения на {slip}?
    note:
      en: Studs shear off after 6–20 mm, about a diameter at the most.
      ru: Упоры срезаются после сдвига на 6–20 мм, самое большее около диаметра.
    examples:
      - {given: {kind: beam, d: 20, slip: 30}, then: pass}
      - {given: {kind: beam, d: 20, slip: 30.3}, then: missing}
