# Studs, ribs and plates take room.
rules:
  - check: head-suits-stud
    credibility: improbable
    clause: "5.3"
    for: item
    when: given(d_head) or given(t_head)
    require: not surely(d_head > 3 * d) and not surely(t_head > d)
    blame: d_head if surely(d_head > 3 * d) else t_head
    title: {en: Head and shank, ru: Головка и стержень}
    message: {en: "is this really the head of a stud of {d}?", ru: "действительно ли это головка упора диаметром {d}?"}
    note:
      en: >-
        Heads are 1.5–2 diameters wide and 0.4–0.7 thick. Table 1 gives only least sizes, which an extra zero would
        meet.
      ru: >-
        Ширина головки 1,5–2 диаметра, толщина 0,4–0,7. В таблице 1 даны только наименьшие размеры, и лишний ноль в
        них уложился бы.
    examples:
      - {given: {kind: beam, d: 20, d_head: 60}, then: pass}
      - {given: {kind: beam, d: 20, d_head: 61}, then: missing}
      - {given: {kind: beam, d: 20, t_head: 20}, then: pass}
      - {given: {kind: beam, d: 20, t_head: 21}, then: missing}
      - {given: {kind: beam, d: 20}, then: skipped}

  - check: studs-apart
    credibility: impossible
    clause: "7.2"
    for: item
    require: spacing >= max(d, d_head)
    gives: studs_fit
    blame: spacing
    title: {en: Studs do not overlap, ru: Упоры не пересекаются}
    message:
      en: can studs {max(d, d_head)} across stand {spacing} apart?{slip(spacing, 5 * d, 600 * mm)}
      ru: могут ли упоры шириной {max(d, d_head)} стоять с шагом {spacing}?{slip(spacing, 5 * d, 600 * mm)}
    note: {en: Shanks and heads cannot overlap., ru: Стержни и головки не могут пересекаться.}
    examples:
      - {given: {kind: beam, d: 20, spacing: 20}, then: pass}
      - {given: {kind: beam, d: 20, spacing: 19.8}, then: missing}
      - {given: {kind: beam, d: 20, spacing: 30, d_head: 32}, then: missing}

  - check: spacing-in-scale
    credibility: improbable
    clause: "7.2"
    for: item
    when: studs_fit
    require: spacing >= 3 * d
    blame: spacing
    title: {en: Least spacing of the studs, ru: Наименьший шаг упоров}
    message:
      en: are studs of {d} really only {spacing} apart?{slip(spacing, 5 * d, 600 * mm)}
      ru: действительно ли упоры {d} стоят с шагом всего {spacing}?{slip(spacing, 5 * d, 600 * mm)}
    note:
      en: >-
        The standard limits the spacing only from above. Practice keeps 5 d along the beam, and under 3 d the gun
        hardly fits.
      ru: >-
        Стандарт ограничивает шаг только сверху. На практике вдоль балки выдерживают 5 d, а при шаге менее 3 d трудно
        поставить пистолет.
    examples:
      - {given: {kind: beam, d: 20, studs_fit: true, spacing: 60}, then: pass}
      - {given: {kind: beam, d: 20, studs_fit: true, spacing: 59.4}, then: missing}
      - {given: {kind: beam, d: 20, studs_fit: false}, then: skipped}

  - check: head-within-stud
    credibility: impossible
    clause: "7.2"
    for: item
    require: head_above_bars <= h_sc
    blame: head_above_bars
    title: {en: Height of the head above the bars, ru: Высота головки над арматурой}
    message:
      en: >-
        can the head be {head_above_bars} above the bars on a stud {h_sc} long?{slip(head_above_bars, 0.1 * h_sc,
        h_sc)}
      ru: >-
        может ли головка быть на {head_above_bars} выше арматуры при длине упора {h_sc}?{slip(head_above_bars, 0.1 *
        h_sc, h_sc)}
    note:
      en: The bars lie above the flange on which the stud stands.
      ru: Арматура лежит выше полки, на которой стоит упор.
    examples:
      - {given: {kind: beam, h_sc: 100, head_above_bars: 100}, then: pass}
      - {given: {kind: beam, h_sc: 100, head_above_bars: 101}, then: missing}

  - check: flange-in-scale
    credibility: improbable
    clause: "7.2"
    for: item
    require: t_f <= 75 * mm
    blame: t_f
    title: {en: Range of the flange, ru: Диапазон толщины полки}
    message:
      en: is the flange really {t_f} thick?{slip(t_f, 6 * mm, 40 * mm)}
      ru: действительно ли толщина полки равна {t_f}?{slip(t_f, 6 * mm, 40 * mm)}
    note:
      en: Floor beams have flanges of 8–40 mm. The permitted spacing grows with the thickness.
      ru: У балок перекрытий полки толщиной 8–40 мм. С толщиной растёт допустимый шаг.
    examples:
      - {given: {kind: beam, t_f: 75}, then: pass}
      - {given: {kind: beam, t_f: 75.75}, then: missing}

  - check: stud-within-rib
    credibility: impossible
    clause: "8.1.3"
    for: item
    require: b_0 > d
    blame: b_0
    title: {en: Stud within the rib, ru: Упор в пределах гофра}
    message:
      en: can a stud of {d} stand in a rib {b_0} wide?{slip(b_0, 50 * mm, 200 * mm)}
      ru: может ли упор {d} стоять в гофре шириной {b_0}?{slip(b_0, 50 * mm, 200 * mm)}
    note: {en: The rib holds the stud and the concrete around it., ru: В гофре помещаются упор и бетон вокруг него.}
    examples:
      - {given: {kind: beam, deck: across, d: 19, b_0: 19.1}, then: pass}
      - {given: {kind: beam, deck: across, d: 19, b_0: 19}, then: missing}

  - check: decking-is-rolled
    credibility: improbable
    clause: "8.1.3"
    for: item
    require: b_0 <= 400 * mm and h_p >= 15 * mm and not surely(t_deck > 2.5 * mm)
    blame: b_0 if b_0 > 400 * mm else h_p if h_p < 15 * mm else t_deck
    title: {en: Profile of the decking, ru: Профиль настила}
    message:
      en: is the decking really {h_p} high, with ribs {b_0} wide, and of the sheet entered?
      ru: действительно ли высота настила {h_p}, ширина гофра {b_0}, а толщина листа указана верно?
    note:
      en: >-
        Floor decking is 20–200 mm high and 0.6–1.5 mm thick, with ribs of 40–250 mm. A lower, wider or thicker one
        raises k.
      ru: >-
        Настилы перекрытий имеют высоту 20–200 мм, толщину 0,6–1,5 мм и гофры шириной 40–250 мм. Более низкий, широкий
        или толстый настил повышает k.
    examples:
      - {given: {kind: beam, deck: across, b_0: 400, h_p: 15, t_deck: 2.5}, then: pass}
      - {given: {kind: beam, deck: across, h_p: 15, t_deck: 2.5, b_0: 401}, then: missing}
      - {given: {kind: beam, deck: across, b_0: 400, t_deck: 2.5, h_p: 14.9}, then: missing}
      - {given: {kind: beam, deck: across, b_0: 400, h_p: 15, t_deck: 2.6}, then: missing}

  - check: rows-fit
    credibility: impossible
    clause: "8.2.5"
    for: item
    when: n_rows > 1
    require: z >= (n_rows - 1) * max(d, d_head)
    blame: [z, n_rows]
    title: {en: Rows do not overlap, ru: Ряды не пересекаются}
    message:
      en: can {n_rows} rows of studs {max(d, d_head)} across lie within {z}?
      ru: могут ли ряды ({n_rows} шт.) упоров шириной {max(d, d_head)} уместиться на {z}?
    note: {en: Shanks and heads cannot overlap., ru: Стержни и головки не могут пересекаться.}
    examples:
      - {given: {kind: plate, d: 20, n_rows: 3, z: 40}, then: pass}
      - {given: {kind: plate, d: 20, n_rows: 3, z: 39}, then: missing}
      - {given: {kind: plate, d: 20, n_rows: 2, z: 30, d_head: 32}, then: missing}
      - {given: {kind: plate, d: 20, n_rows: 1, z: 100}, then: skipped}

  - check: rows-within-plate
    credibility: impossible
    clause: "8.2.8"
    for: item
    when: given(plate_size)
    require: z + d <= (200 if plate_size in ["200x100", "200x200"] else 250 if plate_size == "250x250" else 300) * mm
    blame: z
    title: {en: Rows within the plate, ru: Ряды в пределах пластины}
    message:
      en: can the outer rows be {z} apart on a plate of {plate_size}?{slip(z, 50 * mm, 250 * mm)}
      ru: могут ли крайние ряды отстоять на {z} на пластине {plate_size}?{slip(z, 50 * mm, 250 * mm)}
    note:
      en: The studs stand on the plate, within its longer side.
      ru: Упоры стоят на пластине, в пределах её большей стороны.
    examples:
      - {given: {kind: plate, d: 20, plate_size: 200x100, z: 180}, then: pass}
      - {given: {kind: plate, d: 20, plate_size: 200x100, z: 181}, then: missing}
      - {given: {kind: plate, d: 20, plate_size: 250x250, z: 230}, then: pass}
      - {given: {kind: plate, d: 20, plate_size: 250x250, z: 231}, then: missing}
      - {given: {kind: plate, d: 20, plate_size: 300x150, z: 280}, then: pass}
      - {given: {kind: plate, d: 20, plate_size: 300x150, z: 281}, then: missing}
      - {given: {kind: plate, d: 20}, then: skipped}

  - check: lever-arm-in-scale
    credibility: improbable
    clause: "8.2.5"
    for: item
    when: n_rows > 1
    require: z <= 450 * mm * (n_rows - 1)
    blame: z
    title: {en: Spacing of the rows, ru: Шаг рядов}
    message:
      en: do {n_rows} rows really span {z}?{slip(z, 70 * mm * (n_rows - 1), 300 * mm * (n_rows - 1))}
      ru: действительно ли ряды ({n_rows} шт.) занимают {z}?{slip(z, 70 * mm * (n_rows - 1), 300 * mm * (n_rows - 1))}
    note:
      en: >-
        Rows stand 70–300 mm apart, or a thin plate bends between them. A longer lever arm lowers the tension from the
        moment.
      ru: >-
        Ряды ставят через 70–300 мм, иначе тонкая пластина изгибается между ними. Большее плечо снижает растяжение от
        момента.
    examples:
      - {given: {kind: plate, n_rows: 3, z: 900}, then: pass}
      - {given: {kind: plate, n_rows: 2, z: 451}, then: missing}
      - {given: {kind: plate, n_rows: 1, z: 100}, then: skipped}

  - check: stud-enters-hole
    credibility: impossible
    clause: "6.6"
    for: item
    require: d_hole >= d
    blame: d_hole
    title: {en: Stud and hole in the decking, ru: Упор и отверстие в настиле}
    message:
      en: can a stud of {d} be welded through a hole of {d_hole}?{slip(d_hole, d, 2 * d)}
      ru: можно ли приварить упор {d} через отверстие {d_hole}?{slip(d_hole, d, 2 * d)}
    note: {en: The stud must reach the flange through the hole., ru: Упор должен пройти через отверстие к полке.}
    examples:
      - {given: {kind: welding, welded: holes, d: 19, d_hole: 19}, then: pass}
      - {given: {kind: welding, welded: holes, d: 19, d_hole: 18.81}, then: missing}
