sketches:
  - for: item
    when: known(diameter)
    note:
      en: >-
        Filled: the longer design length. The bend, the places of the cross bars and any size without a figure are
        schematic.
      ru: >-
        Заливка — бо́льшая из расчётных длин. Отгиб, положение поперечных стержней и размеры без чисел условны.
    let:
      r: diameter / 2
      needed_length: max(l_bd_snb if known(l_bd_snb) else None, l_bd_en if known(l_bd_en) else None)
      length: either(l_prov, needed_length, 25 * diameter)
      cover: c_d if c_d > 0 * mm else 2 * diameter
      is_bent: surely(shape == "bent")
      bend: (2.5 if diameter <= 16 * mm else 4) * diameter  # to the bar's axis, round the least mandrel
      tail: bend + 5 * diameter
      bend_start: length - r - bend
      straight: bend_start if is_bent else length
      end: max(length, needed_length) + cover
      top: (tail if is_bent else 3 * diameter) + diameter
      face: -r - cover
      stub: end / 14
      cross: either(d_t, 0.6 * diameter)
      pitch: straight / (welded_bars + 1)
    views:
      - title: {en: Side view, ru: Вид сбоку}
        shapes:
          - {box: [[0, face], [end, top]], as: concrete}
          - {box: [[0, -diameter], [needed_length, diameter]], as: zone}
          - {when: c_d > 0 * mm, line: [[0, face], [end, face]], as: edge}
          - {line: [[0, face], [0, top]], as: dashed}
          - {line: [[-stub, 0], [straight, 0]], thickness: diameter}
          - {when: is_bent, circle: [bend_start, bend], radius: bend, degrees: [-90, 0], thickness: diameter}
          - {when: is_bent, line: [[length - r, bend], [length - r, tail]], thickness: diameter}
          - circle: [pitch, r + cross / 2]
            radius: cross / 2
            as: part
            copies: &cross_bars [{count: welded_bars, step: [pitch, 0]}]
          - {when: action == "tension", arrow: [[-1.2 * stub, 0], [-2.8 * stub, 0]], label: σ_sd}
          - {when: action == "compression", arrow: [[-2.8 * stub, 0], [-1.2 * stub, 0]], label: σ_sd}
          - {size: [[0, 0], [l_prov, 0]], label: l_prov}
          - {size: [[0, 0], [l_bd_snb, 0]], side: below, label: {en: "SNB: l_bd", ru: "СНБ: l_bd"}}
          - {size: [[0, 0], [l_bd_en, 0]], side: below, label: "EN: l_bd"}
          - {size: [[straight, -r - c_d], [straight, -r]], side: right, label: c_d}
          - {size: [[-stub, -r], [-stub, r]], side: left, label: Ø}

      - title: {en: Plan, ru: План}
        when: welded_bars > 0 and given(d_t) and known(l_t)
        shapes:
          - {box: [[0, -0.6 * l_t], [end, 0.6 * l_t]], as: concrete}
          - {line: [[-stub, 0], [length, 0]], thickness: diameter}
          - {box: [[pitch - d_t / 2, -l_t / 2], [pitch + d_t / 2, l_t / 2]], as: part, copies: *cross_bars}
          - {size: [[welded_bars * pitch, -l_t / 2], [welded_bars * pitch, l_t / 2]], side: right, label: l_t}
          - {size: [[pitch - d_t / 2, -l_t / 2], [pitch + d_t / 2, -l_t / 2]], side: below, label: Ø_t}
