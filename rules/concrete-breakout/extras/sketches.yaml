sketches:
  - for: item
    note:
      en: >-
        Filled: the breakout body of ETAG 001 and ACI 318. Dashed: that of the 1984 recommendations. Heavy lines are
        edges. The anchors' thickness is schematic.
      ru: >-
        Заливка — призма выкалывания по ETAG 001 и ACI 318, штриховая линия — по Рекомендациям 1984 г. Жирные линии —
        края. Толщина анкеров условна.
    let:
      reach: 1.5 * h_used
      # An edge that is far beyond the cone is left out of the picture.
      seen: 2 * max(1.5 * h_ef, radius)
      free: 1.12 * max(1.5 * h_ef, radius)
      has_left: surely(min(xs) - edges.x_min <= seen)
      has_right: surely(edges.x_max - max(xs) <= seen)
      has_near: surely(min(ys) - edges.y_min <= seen)
      has_far: surely(edges.y_max - max(ys) <= seen)
      left: edges.x_min if has_left else min(xs) - free
      right: edges.x_max if has_right else max(xs) + free
      near: edges.y_min if has_near else min(ys) - free
      far: edges.y_max if has_far else max(ys) + free
      depth: 1.2 * h_ef
      shank: h_ef / 24
      head: d_head / 2 if d_head > 0 * mm else 2 * shank
      load_x: mean(xs) + e_x
      load_y: mean(ys) + e_y
    views:
      - title: {en: Plan, ru: План}
        shapes:
          - {box: &member [[left, near], [right, far]], as: concrete}
          - when: &prism method != "rec"
            box: [[-reach, -reach], [reach, reach]]
            as: zone
            copies: &each_anchor [{points: anchors}]
            within: *member
          - {circle: [0, 0], radius: radius, as: dashed, copies: *each_anchor, within: *member}
          - {when: has_left, line: [[left, near], [left, far]], as: edge}
          - {when: has_right, line: [[right, near], [right, far]], as: edge}
          - {when: has_near, line: [[left, near], [right, near]], as: edge}
          - {when: has_far, line: [[left, far], [right, far]], as: edge}
          - {circle: [0, 0], radius: head, copies: *each_anchor}
          - {when: e_x != 0 * mm or e_y != 0 * mm, circle: [load_x, load_y], radius: shank, as: edge}
          - {when: has_left, size: [[left, max(ys)], [min(xs), max(ys)]], label: c}
          - {size: [[min(xs), max(ys)], [max(xs), max(ys)]]}
          - {when: has_right, size: [[max(xs), max(ys)], [right, max(ys)]], label: c}
          - {when: has_near, size: [[min(xs), near], [min(xs), min(ys)]], side: left, label: c}
          - {size: [[min(xs), min(ys)], [min(xs), max(ys)]], side: left}
          - {when: has_far, size: [[min(xs), max(ys)], [min(xs), far]], side: left, label: c}

      - title: {en: Section along x, ru: Разрез вдоль x}
        shapes:
          - {box: &slab [[left, -depth], [right, 0]], as: concrete}
          - when: *prism
            area: [[-reach, 0], [0, -h_used], [reach, 0]]
            as: zone
            copies: &each_row [{xs: xs}]
            within: *slab
          - area: [[-radius, 0], [-d_head / 2, -h_ef], [d_head / 2, -h_ef], [radius, 0]]
            as: dashed
            copies: *each_row
            within: *slab
          - {line: [[left, 0], [right, 0]], as: edge}
          - {when: has_left, line: [[left, 0], [left, -depth]], as: edge}
          - {when: has_right, line: [[right, 0], [right, -depth]], as: edge}
          - {box: [[-shank, -h_ef], [shank, 3 * shank]], copies: *each_row}
          - {box: [[-head, -h_ef - shank], [head, -h_ef]], copies: *each_row}
          - {arrow: [[load_x, 4 * shank], [load_x, 4 * shank + (right - left) / 10]], label: N}
          - {size: [[min(xs), -h_ef], [min(xs), 0]], side: left, label: h_ef}
          - when: method != "rec" and h_used < h_ef
            size: [[max(xs), -h_used], [max(xs), 0]]
            side: right
            label: h′_ef
