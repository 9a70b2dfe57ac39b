sketches:
  - for: item
    when: kind == "beam" and known(d) and known(h_sc)
    note:
      en: The slab's thickness, the slope of the ribs and any size without a figure are schematic.
      ru: Толщина плиты, наклон стенок гофров и размеры без чисел условны.
    let:
      r: d / 2
      head: either(d_head, studs[d_listed].head if listed else 1.6 * d) / 2
      neck: h_sc - either(t_head, studs[d_listed].head_thickness if listed else d / 2)
      flange: t_f if known(t_f) else d
      has_ribs: known(b_0) and known(h_p)
      across: has_ribs and deck == "across"
      along: has_ribs and deck == "along"
      rib_foot: 0.42 * b_0
      rib_top: 0.58 * b_0
      slab: max(h_sc, h_p if has_ribs else None) + d
      pitch: spacing if known(spacing) else 0 * mm
      shown: 2 if known(spacing) else 1
      margin: b_0 if across else 4 * d
      abreast: n_r if known(n_r) else 1
      gap: min(4 * d, 2 * rib_foot / abreast if along else None)
      last: (abreast - 1) * gap
      overhang: edge_distance if known(edge_distance) else 3 * d
      side: max(overhang + d, b_0 if along else None)
    views:
      - title: {en: Along the beam, ru: Вдоль балки}
        shapes:
          - {box: [[-margin, h_p if across else 0], [pitch + margin, slab]], as: concrete}
          - when: across
            area: &rib [[-rib_top, h_p], [-rib_foot, 0], [rib_foot, 0], [rib_top, h_p]]
            as: concrete
            copies: &each_pitch [{count: shown, step: [pitch, 0]}]
          - {when: across, line: *rib, as: edge, copies: *each_pitch}
          - {when: across, line: [[-margin, h_p], [-rib_top, h_p]], as: edge}
          - {when: across and pitch > 2 * rib_top, line: [[rib_top, h_p], [pitch - rib_top, h_p]], as: edge}
          - {when: across, line: [[pitch + rib_top, h_p], [pitch + margin, h_p]], as: edge}
          - {when: along, line: [[-margin, h_p], [pitch + margin, h_p]], as: dashed}
          - {box: [[-margin, -flange], [pitch + margin, 0]], as: part}
          - area: &stud [[-r, 0], [r, 0], [r, neck], [head, neck], [head, h_sc], [-head, h_sc], [-head, neck], [-r, neck]]
            copies: *each_pitch
          - {size: [[0, h_sc], [pitch, h_sc]], label: a}
          - {size: [[-head, 0], [-head, h_sc]], side: left, label: h_sc}
          - {size: [[pitch + margin, 0], [pitch + margin, h_p]], side: right, label: h_p}
          - {size: [[pitch + margin, -t_f], [pitch + margin, 0]], side: right, label: t_f}
          - {size: [[-r, 0], [r, 0]], side: below, label: d}
          - {when: across, size: [[pitch - b_0 / 2, h_p / 2], [pitch + b_0 / 2, h_p / 2]], side: below, label: b_0}

      - title: {en: Across the beam, ru: Поперёк балки}
        when: along or known(edge_distance)
        shapes:
          - {box: [[-side, h_p if along else 0], [last + side, slab]], as: concrete}
          - {when: along, area: *rib, as: concrete, copies: &centred [{xs: "[last / 2]"}]}
          - {when: along, line: *rib, as: edge, copies: *centred}
          - {when: along, line: [[-side, h_p], [last / 2 - rib_top, h_p]], as: edge}
          - {when: along, line: [[last / 2 + rib_top, h_p], [last + side, h_p]], as: edge}
          - {when: across, line: [[-side, h_p], [last + side, h_p]], as: dashed}
          - {box: [[-overhang, -flange], [last + overhang, 0]], as: part}
          - {area: *stud, copies: [{count: abreast, step: [gap, 0]}]}
          - {size: [[-edge_distance, 0], [0, 0]], side: below, label: a_1}
          - {when: along, size: [[(last - b_0) / 2, h_p / 2], [(last + b_0) / 2, h_p / 2]], side: below, label: b_0}
          - {size: [[last + head, neck - head_above_bars], [last + head, neck]], side: right, label: e}

  - for: item
    when: kind == "plate" and known(d) and known(h_sc)
    note:
      en: Filled is the anchorage length needed. The plate's outline and the spacing within a row are schematic.
      ru: Заливка — требуемая длина анкеровки. Контур пластины и шаг упоров в ряду условны.
    let:
      r: d / 2
      head: either(d_head, studs[d_listed].head if listed else 1.6 * d) / 2
      neck: h_sc - either(t_head, studs[d_listed].head_thickness if listed else d / 2)
      plate: t_plate if known(t_plate) else d
      rows: n_rows if known(n_rows) and known(z) else 1
      span: z if rows > 1 else 0 * mm
      pitch: span / (rows - 1)
      rim: 2.5 * d
      abreast: n_per_row if known(n_per_row) else 1
      breadth: (abreast - 1) * 5 * d
      bottom: -max(h_sc, l_an if known(l_an) else None) - d
      force: max(span, h_sc) / 4
    views:
      - title: {en: Section along the shear, ru: Разрез вдоль сдвигающей силы}
        shapes:
          - {box: [[-2 * rim, bottom], [span + 2 * rim, plate]], as: concrete}
          - {box: [[-1.2 * d, -l_an], [1.2 * d, 0]], as: zone, copies: [&each_row {count: rows, step: [pitch, 0]}]}
          - {line: [[-2 * rim, plate], [span + 2 * rim, plate]], as: edge}
          - {box: [[-rim, 0], [span + rim, plate]], as: part}
          - area: [[-r, 0], [r, 0], [r, -neck], [head, -neck], [head, -h_sc], [-head, -h_sc], [-head, -neck],
              [-r, -neck]]
            copies: [*each_row]
          - {when: N > 0 * kN, arrow: [[span / 2, plate], [span / 2, plate + force]], label: N}
          - {when: N < 0 * kN, arrow: [[span / 2, plate + force], [span / 2, plate]], label: N}
          - {when: V != 0 * kN, arrow: [[span + rim, plate + d], [span + rim + force, plate + d]], label: V}
          - {size: [[-head, -h_sc], [-head, 0]], side: left, label: h_sc}
          - {size: [[span + head, -l_an], [span + head, 0]], side: right, label: l_an}
          - {size: [[-rim, 0], [-rim, t_plate]], side: left, label: t}
          - {size: [[-r, -neck], [r, -neck]], side: below, label: d}

      - title: {en: Plan, ru: План}
        shapes:
          - {box: [[-rim, -rim], [span + rim, breadth + rim]], as: part}
          - {circle: [0, 0], radius: r, copies: [*each_row, {count: abreast, step: [0, 5 * d]}]}
          - {size: [[0, 0], [span, 0]], side: below, label: z}

  - for: item
    when: kind == "welding" and known(d)
    note: {en: Any size without a figure is schematic., ru: Размеры без чисел условны.}
    let:
      r: d / 2
      hole: d_hole / 2 if known(d_hole) else r
      has_deck: surely(welded != "direct")
    views:
      - title: {en: The foot of the stud, ru: Основание упора}
        shapes:
          - {box: [[-3 * d, -d / 2], [3 * d, 0]], as: part}
          - {when: has_deck, line: [[-3 * d, d / 40], [-hole, d / 40]], as: edge}
          - {when: has_deck, line: [[hole, d / 40], [3 * d, d / 40]], as: edge}
          - area: [[-r - weld_height, 0], [-r, weld_height], [r, weld_height], [r + weld_height, 0]]
            as: zone
          - {box: [[-r, 0], [r, 2 * d]]}
          - {size: [[-r, 2 * d], [r, 2 * d]], label: d}
          - {size: [[r, 0], [r, weld_height]], side: right, label: k_f}
          - {size: [[-d_hole / 2, 0], [d_hole / 2, 0]], side: below, label: d_0}
