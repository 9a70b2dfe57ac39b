# The copy reads 144.5 for 114.5 (300x200, Ø13, C40/50). Its last column is cut off: a cell repeats the row's value
# where the steel governs, and else keeps the whole kilonewtons.
tables:
  plates:
    clause: "8.2.8"
    number: А.1
    title:
      en: Recommended limits of N and V on plates
      ru: Рекомендуемые предельные значения N и V на закладные пластины
    keys: {plate_size: text, d: mm}
    columns: {count: number, t: mm, h_n: mm, N20: kN, V20: kN, N30: kN, V30: kN, N40: kN, V40: kN, N50: kN, V50: kN}
    labels:
      plate_size: {en: Plate, ru: Пластина}
      count: {en: Studs, ru: Число упоров}
      t: {en: Plate thickness, ru: Толщина пластины}
      h_n: {en: Stud length, ru: Длина упора}
    rows:
      - [200x100, 10, 2, 10, 75, 18.5, 21.9, 22.5, 21.9, 26.2, 21.9, 28.7, 21.9]
      - [200x100, 13, 2, 10, 100, 25.2, 38.1, 30.7, 38.1, 35.5, 38.1, 39.0, 38.1]
      - [300x150, 10, 3, 10, 75, 23.4, 32.9, 28.4, 32.9, 33.1, 32.9, 36.2, 32.9]
      - [300x150, 13, 3, 10, 100, 30.8, 57.2, 37.4, 57.2, 43.5, 57.2, 47.7, 57.2]
      - [300x150, 16, 3, 15, 150, 49.6, 88.5, 60.3, 88.5, 70.1, 88.5, 76.7, 88.5]
      - [200x200, 13, 4, 15, 100, 39.2, 76.3, 47.7, 76.3, 55.4, 76.3, 60.7, 76.3]
      - [250x250, 16, 4, 20, 150, 67.6, 118.0, 82.2, 118.0, 95.6, 118.0, 104.7, 118.0]
      - [300x200, 13, 5, 20, 100, 49.2, 98.4, 59.8, 114.5, 69.6, 114.5, 76.2, 114.5]
      - [300x200, 16, 5, 20, 150, 67.2, 134.5, 81.8, 163.6, 95.1, 177.0, 104.2, 177.0]
      - [300x300, 13, 6, 20, 100, 59.3, 118.6, 72.1, 144.3, 83.9, 167.8, 91.9, 171]
      - [300x300, 16, 6, 20, 150, 77.8, 155.6, 94.6, 189.3, 110.0, 220.1, 120.5, 241]
      - [300x300, 22, 6, 20, 175, 87.1, 174.2, 106.0, 212.0, 123.2, 246.4, 134.9, 269]

rules:
  - derive: table-plate
    clause: "8.2.8"
    for: item
    when: given(plate_size)
    gives: table_plate
    value: >-
      [plates[plate_size, d_listed].count, plates[plate_size, d_listed].t / mm, plates[plate_size, d_listed].h_n / mm]
    title:
      en: Number of studs, thickness and length of stud in table А.1
      ru: Число упоров, толщина пластины и длина упора по таблице А.1
    examples:
      - {given: {plate_size: 200x100, d_listed: 10}, then: [2, 10, 75]}
      - {given: {plate_size: 200x100, d_listed: 13}, then: [2, 10, 100]}
      - {given: {plate_size: 300x150, d_listed: 10}, then: [3, 10, 75]}
      - {given: {plate_size: 300x150, d_listed: 13}, then: [3, 10, 100]}
      - {given: {plate_size: 300x150, d_listed: 16}, then: [3, 15, 150]}
      - {given: {plate_size: 200x200, d_listed: 13}, then: [4, 15, 100]}
      - {given: {plate_size: 250x250, d_listed: 16}, then: [4, 20, 150]}
      - {given: {plate_size: 300x200, d_listed: 13}, then: [5, 20, 100]}
      - {given: {plate_size: 300x200, d_listed: 16}, then: [5, 20, 150]}
      - {given: {plate_size: 300x300, d_listed: 13}, then: [6, 20, 100]}
      - {given: {plate_size: 300x300, d_listed: 16}, then: [6, 20, 150]}
      - {given: {plate_size: 300x300, d_listed: 22}, then: [6, 20, 175]}
      - {given: {plate_size: ~}, then: skipped}

  - check: plate-as-in-table
    clause: "8.2.8"
    for: item
    when: given(plate_size)
    require: >-
      not withheld(plates[plate_size, d_listed].count) and not surely(n_rows * n_per_row != plates[plate_size,
      d_listed].count or t_plate < plates[plate_size, d_listed].t or h_sc < plates[plate_size, d_listed].h_n)
    gives: as_in_table
    otherwise: note
    title: {en: Table А.1 holds for its own plates only, ru: Таблица А.1 действует только для указанных в ней пластин}
    message:
      en: >-
        it has no {plate_size} plate with such studs; for Ø{d} its number of studs, thickness and length of stud are:
        {table_plate}
      ru: >-
        в ней нет пластины {plate_size} с такими упорами; число упоров, толщина пластины и длина упора для Ø{d}:
        {table_plate}
    examples:
      - {given: {plate_size: 200x200, d_listed: 13, n_rows: 2, n_per_row: 2, t_plate: 15, h_sc: 100}, then: pass}
      - {given: {plate_size: 200x200, d_listed: 13}, then: pass}
      - {given: {plate_size: 200x200, d_listed: 16}, then: note}
      - {given: {plate_size: 200x200, d_listed: 13, n_rows: 3, n_per_row: 1}, then: note}
      - {given: {plate_size: 300x150, d_listed: 13, n_rows: 3, n_per_row: 1}, then: pass}
      - {given: {plate_size: 200x200, d_listed: 13, t_plate: 14}, then: note}
      - {given: {plate_size: 200x200, d_listed: 13, h_sc: 99}, then: note}
      - {given: {plate_size: ~}, then: skipped}

  - derive: table-normal-force
    clause: "8.2.8"
    for: item
    when: given(plate_size)
    gives: N_table
    unit: kN
    symbol: N_max
    passport: lower
    value: >-
      plates[plate_size, d_listed].N20 if concrete_class == "C20/25" else plates[plate_size, d_listed].N30 if
      concrete_class == "C30/37" else plates[plate_size, d_listed].N40 if concrete_class == "C40/50" else
      plates[plate_size, d_listed].N50
    withheld:
      when: not as_in_table
      because: {en: the plate is not one of table А.1, ru: такой пластины нет в таблице А.1}
    title: {en: Recommended limit of the normal force, ru: Рекомендуемое предельное значение нормальной силы}
    examples:
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 10, concrete_class: C20/25}, then: 18.5}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 10, concrete_class: C30/37}, then: 22.5}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 10, concrete_class: C40/50}, then: 26.2}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 10, concrete_class: C50/60}, then: 28.7}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 13, concrete_class: C20/25}, then: 25.2}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 13, concrete_class: C30/37}, then: 30.7}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 13, concrete_class: C40/50}, then: 35.5}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 13, concrete_class: C50/60}, then: 39.0}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 10, concrete_class: C20/25}, then: 23.4}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 10, concrete_class: C30/37}, then: 28.4}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 10, concrete_class: C40/50}, then: 33.1}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 10, concrete_class: C50/60}, then: 36.2}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 13, concrete_class: C20/25}, then: 30.8}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 13, concrete_class: C30/37}, then: 37.4}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 13, concrete_class: C40/50}, then: 43.5}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 13, concrete_class: C50/60}, then: 47.7}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 16, concrete_class: C20/25}, then: 49.6}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 16, concrete_class: C30/37}, then: 60.3}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 16, concrete_class: C40/50}, then: 70.1}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 16, concrete_class: C50/60}, then: 76.7}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13, concrete_class: C20/25}, then: 39.2}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13, concrete_class: C30/37}, then: 47.7}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13, concrete_class: C40/50}, then: 55.4}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13, concrete_class: C50/60}, then: 60.7}
      - {given: {as_in_table: true, plate_size: 250x250, d_listed: 16, concrete_class: C20/25}, then: 67.6}
      - {given: {as_in_table: true, plate_size: 250x250, d_listed: 16, concrete_class: C30/37}, then: 82.2}
      - {given: {as_in_table: true, plate_size: 250x250, d_listed: 16, concrete_class: C40/50}, then: 95.6}
      - {given: {as_in_table: true, plate_size: 250x250, d_listed: 16, concrete_class: C50/60}, then: 104.7}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13, concrete_class: C20/25}, then: 49.2}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13, concrete_class: C30/37}, then: 59.8}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13, concrete_class: C40/50}, then: 69.6}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13, concrete_class: C50/60}, then: 76.2}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 16, concrete_class: C20/25}, then: 67.2}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 16, concrete_class: C30/37}, then: 81.8}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 16, concrete_class: C40/50}, then: 95.1}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 16, concrete_class: C50/60}, then: 104.2}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 13, concrete_class: C20/25}, then: 59.3}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 13, concrete_class: C30/37}, then: 72.1}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 13, concrete_class: C40/50}, then: 83.9}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 13, concrete_class: C50/60}, then: 91.9}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 16, concrete_class: C20/25}, then: 77.8}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 16, concrete_class: C30/37}, then: 94.6}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 16, concrete_class: C40/50}, then: 110.0}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 16, concrete_class: C50/60}, then: 120.5}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 22, concrete_class: C20/25}, then: 87.1}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 22, concrete_class: C30/37}, then: 106.0}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 22, concrete_class: C40/50}, then: 123.2}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 22, concrete_class: C50/60}, then: 134.9}
      - {given: {as_in_table: false, plate_size: 200x100}, then: withheld}
      - {given: {plate_size: ~}, then: skipped}

  - derive: table-shear
    clause: "8.2.8"
    restored: true
    for: item
    when: given(plate_size)
    gives: V_table
    unit: kN
    symbol: V_max
    passport: lower
    value: >-
      plates[plate_size, d_listed].V20 if concrete_class == "C20/25" else plates[plate_size, d_listed].V30 if
      concrete_class == "C30/37" else plates[plate_size, d_listed].V40 if concrete_class == "C40/50" else
      plates[plate_size, d_listed].V50
    withheld:
      when: not as_in_table
      because: {en: the plate is not one of table А.1, ru: такой пластины нет в таблице А.1}
    title: {en: Recommended limit of the shear, ru: Рекомендуемое предельное значение сдвигающей силы}
    examples:
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 10, concrete_class: C20/25}, then: 21.9}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 10, concrete_class: C30/37}, then: 21.9}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 10, concrete_class: C40/50}, then: 21.9}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 10, concrete_class: C50/60}, then: 21.9}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 13, concrete_class: C20/25}, then: 38.1}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 13, concrete_class: C30/37}, then: 38.1}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 13, concrete_class: C40/50}, then: 38.1}
      - {given: {as_in_table: true, plate_size: 200x100, d_listed: 13, concrete_class: C50/60}, then: 38.1}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 10, concrete_class: C20/25}, then: 32.9}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 10, concrete_class: C30/37}, then: 32.9}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 10, concrete_class: C40/50}, then: 32.9}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 10, concrete_class: C50/60}, then: 32.9}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 13, concrete_class: C20/25}, then: 57.2}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 13, concrete_class: C30/37}, then: 57.2}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 13, concrete_class: C40/50}, then: 57.2}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 13, concrete_class: C50/60}, then: 57.2}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 16, concrete_class: C20/25}, then: 88.5}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 16, concrete_class: C30/37}, then: 88.5}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 16, concrete_class: C40/50}, then: 88.5}
      - {given: {as_in_table: true, plate_size: 300x150, d_listed: 16, concrete_class: C50/60}, then: 88.5}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13, concrete_class: C20/25}, then: 76.3}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13, concrete_class: C30/37}, then: 76.3}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13, concrete_class: C40/50}, then: 76.3}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13, concrete_class: C50/60}, then: 76.3}
      - {given: {as_in_table: true, plate_size: 250x250, d_listed: 16, concrete_class: C20/25}, then: 118.0}
      - {given: {as_in_table: true, plate_size: 250x250, d_listed: 16, concrete_class: C30/37}, then: 118.0}
      - {given: {as_in_table: true, plate_size: 250x250, d_listed: 16, concrete_class: C40/50}, then: 118.0}
      - {given: {as_in_table: true, plate_size: 250x250, d_listed: 16, concrete_class: C50/60}, then: 118.0}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13, concrete_class: C20/25}, then: 98.4}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13, concrete_class: C30/37}, then: 114.5}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13, concrete_class: C40/50}, then: 114.5}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13, concrete_class: C50/60}, then: 114.5}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 16, concrete_class: C20/25}, then: 134.5}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 16, concrete_class: C30/37}, then: 163.6}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 16, concrete_class: C40/50}, then: 177.0}
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 16, concrete_class: C50/60}, then: 177.0}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 13, concrete_class: C20/25}, then: 118.6}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 13, concrete_class: C30/37}, then: 144.3}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 13, concrete_class: C40/50}, then: 167.8}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 13, concrete_class: C50/60}, then: 171}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 16, concrete_class: C20/25}, then: 155.6}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 16, concrete_class: C30/37}, then: 189.3}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 16, concrete_class: C40/50}, then: 220.1}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 16, concrete_class: C50/60}, then: 241}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 22, concrete_class: C20/25}, then: 174.2}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 22, concrete_class: C30/37}, then: 212.0}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 22, concrete_class: C40/50}, then: 246.4}
      - {given: {as_in_table: true, plate_size: 300x300, d_listed: 22, concrete_class: C50/60}, then: 269}
      - {given: {as_in_table: false, plate_size: 200x100}, then: withheld}
      - {given: {plate_size: ~}, then: skipped}

  - check: table-row-doubtful
    clause: "8.2.8"
    for: item
    when: given(plate_size) and as_in_table
    require: plates[plate_size, d_listed].count < 5
    otherwise: note
    title:
      en: The row of table А.1 agrees with its number of studs
      ru: Строка таблицы А.1 согласуется с числом упоров
    message:
      en: >-
        the rows printed with 5 and 6 studs have the shear of 6 and 9 studs of the rows above, so their values are no
        ground for a pass
      ru: >-
        в строках с 5 и 6 упорами сдвигающие усилия отвечают 6 и 9 упорам из строк выше, поэтому их значения не
        подтверждают прочность
    examples:
      - {given: {as_in_table: true, plate_size: 300x200, d_listed: 13}, then: note}
      - {given: {as_in_table: true, plate_size: 200x200, d_listed: 13}, then: pass}
      - {given: {as_in_table: false, plate_size: 300x200, d_listed: 13}, then: skipped}
      - {given: {plate_size: ~}, then: skipped}

  - check: load-within-table
    clause: "8.2.8"
    for: item
    when: >-
      given(plate_size) and loaded and as_in_table and (plates[plate_size, d_listed].count < 5 or N > N_table or
      abs(V) > V_table)
    require: N <= N_table and abs(V) <= V_table
    otherwise: note
    title:
      en: N and V, each alone and without the moment, are within the limits that table А.1 recommends
      ru: N и V по отдельности, без учёта момента, не выше значений, рекомендуемых таблицей А.1
    remedy:
      en: Take a larger plate, or check the concrete for breakout separately; it is not calculated here.
      ru: Примите пластину большего размера или отдельно проверьте бетон на выкалывание, здесь оно не рассчитывается.
    note:
      en: A row in doubt can show that a load is too high, never that it is safe.
      ru: Сомнительная строка может показать, что нагрузка велика, но не что она допустима.
    examples:
      - given: {loaded: true, as_in_table: true, plate_size: 200x200, d_listed: 13, N: 39, N_table: 39, V: 76, V_table: 76}
        then: pass
      - given: {loaded: true, as_in_table: true, plate_size: 200x200, d_listed: 13, N: 40, N_table: 39, V: 76, V_table: 76}
        then: note
      - given: {loaded: true, as_in_table: true, plate_size: 200x200, d_listed: 13, N: 39, N_table: 39, V: -77, V_table: 76}
        then: note
      - given: {loaded: true, as_in_table: true, plate_size: 300x200, d_listed: 13, N: 49, N_table: 49, V: 98, V_table: 98}
        then: skipped
      - given: {loaded: true, as_in_table: true, plate_size: 300x200, d_listed: 13, N: 50, N_table: 49, V: 98, V_table: 98}
        then: note
      - given: {loaded: true, as_in_table: true, plate_size: 300x200, d_listed: 13, N: 49, N_table: 49, V: -99, V_table: 98}
        then: note
      - {given: {plate_size: ~}, then: skipped}
