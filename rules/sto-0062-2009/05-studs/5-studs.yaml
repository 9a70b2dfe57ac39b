part: product

tables:
  studs:
    clause: "5.3"
    number: "1"
    title: {en: Sizes of the studs, ru: Размеры упоров}
    keys: {d: mm}
    columns: {head: mm, head_thickness: mm, shortest: mm, longest: mm}
    labels:
      head: {en: Head diameter, ru: Диаметр головки}
      head_thickness: {en: Head thickness, ru: Толщина головки}
      shortest: {en: Length from, ru: Длина от}
      longest: {en: Length to, ru: Длина до}
    rows:
      - [10, 19, 7.1, 50, 200]
      - [13, 25, 8, 50, 400]
      - [16, 32, 8, 50, 525]
      - [19, 32, 10, 75, 525]
      - [22, 35, 10, 75, 525]
      - [25, 40, 12, 75, 525]

rules:
  - derive: listed-diameter
    clause: "5.3"
    for: item
    gives: d_listed
    value: either(only([size * mm for size in [10, 13, 16, 19, 22, 25] if abs(d - size * mm) <= 0.3 * mm]), d)
    unit: mm
    symbol: d
    title: {en: Diameter by which the tables are entered, ru: "Диаметр, по которому берут данные таблиц"}
    note:
      en: A stud within 0.3 mm of a listed size is of that size, as 3/4 in is Ø19. Formulas take the diameter as given.
      ru: >-
        Упор, отличающийся от табличного не более чем на 0,3 мм, относят к этому размеру: 3/4 дюйма — это Ø19.
        В формулы диаметр входит таким, как он указан.
    examples:
      - {given: {d: 10.1}, then: 10}
      - {given: {d: 12.7}, then: 13}
      - {given: {d: 12.69}, then: 12.69}
      - {given: {d: 15.875}, then: 16}
      - {given: {d: 19.05}, then: 19}
      - {given: {d: 22.225}, then: 22}
      - {given: {d: 25.2}, then: 25}

  - check: stud-diameter
    clause: "5.3"
    for: item
    require: d_listed in [10 * mm, 13 * mm, 16 * mm, 19 * mm, 22 * mm, 25 * mm]
    gives: listed
    title: {en: The diameter is in table 1, ru: Диаметр упора есть в таблице 1}
    message: {en: "{d} is not one of 10, 13, 16, 19, 22 and 25 mm", ru: "{d} нет в ряду 10, 13, 16, 19, 22 и 25 мм"}
    examples:
      - {given: {d_listed: 10}, then: pass}
      - {given: {d_listed: 13}, then: pass}
      - {given: {d_listed: 16}, then: pass}
      - {given: {d_listed: 19}, then: pass}
      - {given: {d_listed: 22}, then: pass}
      - {given: {d_listed: 25}, then: pass}
      - {given: {d_listed: 20}, then: fail}

  - check: stud-length
    clause: "5.3"
    for: item
    when: kind != "welding" and listed
    require: studs[d_listed].shortest <= h_sc <= studs[d_listed].longest
    title: {en: The length is within table 1, ru: Длина упора в пределах таблицы 1}
    examples:
      - {given: {kind: beam, listed: true, d_listed: 10, h_sc: 49.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 10, h_sc: 50}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 10, h_sc: 200}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 10, h_sc: 201}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 13, h_sc: 49.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 13, h_sc: 50}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 13, h_sc: 400}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 13, h_sc: 401}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 16, h_sc: 49.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 16, h_sc: 50}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 16, h_sc: 525}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 16, h_sc: 526}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 19, h_sc: 74.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 19, h_sc: 75}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 19, h_sc: 525}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 19, h_sc: 526}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 22, h_sc: 74.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 22, h_sc: 75}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 22, h_sc: 525}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 22, h_sc: 526}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 25, h_sc: 74.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 25, h_sc: 75}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 25, h_sc: 525}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 25, h_sc: 526}, then: fail}
      - {given: {kind: beam, listed: false}, then: skipped}
      - {given: {kind: welding}, then: skipped}

  - check: stud-head-diameter
    clause: "5.3"
    for: item
    when: kind != "welding" and listed and given(d_head)
    require: d_head >= studs[d_listed].head
    title: {en: The head is as wide as in table 1, ru: Диаметр головки не меньше указанного в таблице 1}
    examples:
      - {given: {kind: beam, listed: true, d_listed: 10, d_head: 19}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 10, d_head: 18.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 13, d_head: 25}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 13, d_head: 24.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 16, d_head: 32}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 16, d_head: 31.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 19, d_head: 32}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 19, d_head: 31.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 22, d_head: 35}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 22, d_head: 34.9}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 25, d_head: 40}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 25, d_head: 39.9}, then: fail}
      - {given: {kind: beam, listed: true}, then: skipped}
      - {given: {kind: welding}, then: skipped}

  - check: stud-head-thickness
    clause: "5.3"
    for: item
    when: kind != "welding" and listed and given(t_head)
    require: t_head >= studs[d_listed].head_thickness
    title: {en: The head is as thick as in table 1, ru: Толщина головки не меньше указанной в таблице 1}
    examples:
      - {given: {kind: beam, listed: true, d_listed: 10, t_head: 7.1}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 10, t_head: 7.05}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 13, t_head: 8}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 13, t_head: 7.95}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 16, t_head: 8}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 16, t_head: 7.95}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 19, t_head: 10}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 19, t_head: 9.95}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 22, t_head: 10}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 22, t_head: 9.95}, then: fail}
      - {given: {kind: beam, listed: true, d_listed: 25, t_head: 12}, then: pass}
      - {given: {kind: beam, listed: true, d_listed: 25, t_head: 11.95}, then: fail}
      - {given: {kind: beam, listed: true}, then: skipped}
      - {given: {kind: welding}, then: skipped}

  - check: stud-steel
    clause: "5.1"
    for: item
    when: kind != "welding"
    require: steel_S235
    title: {en: The studs are of S235 steel, ru: Упоры изготовлены из стали S235}
    examples:
      - {given: {kind: beam, steel_S235: true}, then: pass}
      - {given: {kind: beam, steel_S235: false}, then: fail}
      - {given: {kind: welding}, then: skipped}

  - check: stud-tensile-strength
    clause: "5.1"
    for: item
    when: kind != "welding"
    require: f_u >= 450 * MPa
    title: {en: Tensile strength of the studs, ru: Временное сопротивление стали упоров}
    examples:
      - {given: {kind: beam, f_u: 450}, then: pass}
      - {given: {kind: beam, f_u: 449.9}, then: fail}
      - {given: {kind: welding}, then: skipped}

  - check: stud-yield-strength
    clause: "5.1"
    for: item
    when: kind != "welding"
    require: f_y_stud >= 350 * MPa
    title: {en: Yield strength of the studs, ru: Предел текучести стали упоров}
    examples:
      - {given: {kind: beam, f_y_stud: 350}, then: pass}
      - {given: {kind: beam, f_y_stud: 349.9}, then: fail}
      - {given: {kind: welding}, then: skipped}

  - check: stud-elongation
    clause: "5.1"
    for: item
    when: kind != "welding"
    require: elongation >= 20 * percent
    title: {en: Elongation of the studs' steel, ru: Относительное удлинение стали упоров}
    examples:
      - {given: {kind: beam, elongation: 20}, then: pass}
      - {given: {kind: beam, elongation: 19.9}, then: fail}
      - {given: {kind: welding}, then: skipped}

  - check: stud-ductility
    clause: "4.4"
    for: item
    when: kind == "beam"
    require: slip >= 6 * mm
    title: {en: The studs are ductile, ru: Упоры являются гибкими}
    examples:
      - {given: {kind: beam, slip: 6}, then: pass}
      - {given: {kind: beam, slip: 5.9}, then: fail}
      - {given: {kind: plate}, then: skipped}

  - check: plate-yield-strength
    clause: "5.5"
    for: item
    when: kind == "plate"
    require: f_y >= 235 * MPa
    title: {en: Yield strength of the plate, ru: Предел текучести стали пластины}
    examples:
      - {given: {kind: plate, f_y: 235}, then: pass}
      - {given: {kind: plate, f_y: 234.9}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: plate-tensile-strength
    clause: "5.5"
    for: item
    when: kind == "plate"
    require: f_u_plate >= 360 * MPa
    title: {en: Tensile strength of the plate, ru: Временное сопротивление стали пластины}
    examples:
      - {given: {kind: plate, f_u_plate: 360}, then: pass}
      - {given: {kind: plate, f_u_plate: 359.9}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: plate-thickness
    clause: "5.5"
    for: item
    when: kind == "plate"
    require: 10 * mm <= t_plate <= 20 * mm
    otherwise: note
    title: {en: Recommended thickness of the plate, ru: Рекомендуемая толщина пластины}
    examples:
      - {given: {kind: plate, t_plate: 10}, then: pass}
      - {given: {kind: plate, t_plate: 20}, then: pass}
      - {given: {kind: plate, t_plate: 9.9}, then: note}
      - {given: {kind: plate, t_plate: 20.1}, then: note}
      - {given: {kind: beam}, then: skipped}
