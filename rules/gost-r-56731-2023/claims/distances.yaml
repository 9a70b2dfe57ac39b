# An edge distance, a spacing and a thickness were tested together, and hold only together. Any tested set may be claimed.
part: claims

rules:
  - derive: edge-distance-partner
    clause: "7.6.2"
    for: claim
    when: given(claimed_c_min)
    gives: s_with_c_min
    value: >-
      either(claimed_s_at_c_min, claimed_s_min,
      min(either(one.claimed_s_at_c_min, one.claimed_s_min) for one in fellows if not given(one.claimed_c_min)))
    unit: mm
    symbol: s
    title: {en: Spacing claimed with the least edge distance, ru: "Межосевое расстояние, заявленное при минимальном краевом"}
    examples:
      - {given: {c_min: 50, s_at_c_min: 150, s_min: 60}, then: 150}
      - {given: {c_min: 50, s_min: 60}, then: 60}
      - {given: {c_min: 50, fellows: [{s_min: 70}, {s_min: 90}, {c_min: 120, s_min: 60}]}, then: 70}
      - {given: {c_min: 50, fellows: []}, then: ~}
      - {given: {s_min: 60}, then: skipped}

  - derive: earned-edge-distance
    clause: "7.6.2"
    for: claim
    when: given(claimed_c_min)
    gives: earned_edge
    value: >-
      max(max(one.c_min, min(result.c for result in one.proving if result.s <= s_with_c_min)) for one in claimed_bases)
    unit: mm
    symbol: c_min
    title: {en: Least edge distance at the claimed spacing, ru: Минимальное краевое расстояние при заявленном межосевом}
    examples:
      - given:
          c_min: 50
          s_with_c_min: 80
          claimed_bases: &c-bases
            - {c_min: 50, s_min: 60, s_at_c_min: 150, proving: [{c: 50, s: 150}, {c: 90, s: 80}, {c: 120, s: 60}]}
            - {c_min: 40, s_min: 40, s_at_c_min: 40, proving: [{c: 40, s: 40}]}
        then: 90
      - {given: {c_min: 50, s_with_c_min: ~, claimed_bases: *c-bases}, then: 50}
      - {given: {c_min: 50, s_with_c_min: 80, claimed_bases: [{c_min: withheld, proving: [{c: 50, s: 80}]}]}, then: withheld}
      - {given: {}, then: skipped}

  - derive: earned-edge-distance-partner
    clause: "7.6.2"
    for: claim
    when: given(claimed_s_at_c_min)
    gives: earned_spacing_at_edge
    value: >-
      max(max(one.s_min, either(min(result.s for result in one.proving
      if result.c <= either(claimed_c_min, min(other.claimed_c_min for other in fellows))), one.s_at_c_min))
      for one in claimed_bases)
    unit: mm
    symbol: s(c_min)
    title: {en: Spacing that goes with the claimed edge distance, ru: Межосевое расстояние при заявленном краевом}
    examples:
      - {given: {s_at_c_min: 1, c_min: 90, claimed_bases: *c-bases}, then: 80}
      - {given: {s_at_c_min: 1, fellows: [{c_min: 90}, {c_min: 120}], claimed_bases: *c-bases}, then: 80}
      - {given: {s_at_c_min: 1, fellows: [], claimed_bases: *c-bases}, then: 150}
      - {given: {s_at_c_min: 1, c_min: 90, claimed_bases: [{s_min: 360, s_at_c_min: ~, proving: ~}]}, then: 360}
      - {given: {}, then: skipped}

  - derive: spacing-partner
    clause: "7.6.2"
    for: claim
    when: given(claimed_s_min)
    gives: c_with_s_min
    value: >-
      either(claimed_c_at_s_min, claimed_c_min,
      min(either(one.claimed_c_at_s_min, one.claimed_c_min) for one in fellows if not given(one.claimed_s_min)))
    unit: mm
    symbol: c
    title: {en: Edge distance claimed with the least spacing, ru: "Краевое расстояние, заявленное при минимальном межосевом"}
    examples:
      - {given: {s_min: 50, c_at_s_min: 150, c_min: 60}, then: 150}
      - {given: {s_min: 50, c_min: 60}, then: 60}
      - {given: {s_min: 50, fellows: [{c_min: 70}, {c_min: 90}, {s_min: 120, c_min: 60}]}, then: 70}
      - {given: {s_min: 50, fellows: []}, then: ~}
      - {given: {c_min: 60}, then: skipped}

  - derive: earned-spacing
    clause: "7.6.2"
    for: claim
    when: given(claimed_s_min)
    gives: earned_spacing
    value: >-
      max(max(one.s_min, min(result.s for result in one.proving if result.c <= c_with_s_min)) for one in claimed_bases)
    unit: mm
    symbol: s_min
    title: {en: Least spacing at the claimed edge distance, ru: Минимальное межосевое расстояние при заявленном краевом}
    examples:
      - given:
          s_min: 50
          c_with_s_min: 80
          claimed_bases: &s-bases
            - {s_min: 50, c_min: 60, c_at_s_min: 150, proving: [{s: 50, c: 150}, {s: 90, c: 80}, {s: 120, c: 60}]}
            - {s_min: 40, c_min: 40, c_at_s_min: 40, proving: [{s: 40, c: 40}]}
        then: 90
      - {given: {s_min: 50, c_with_s_min: ~, claimed_bases: *s-bases}, then: 50}
      - {given: {s_min: 50, c_with_s_min: 80, claimed_bases: [{s_min: withheld, proving: [{s: 50, c: 80}]}]}, then: withheld}
      - {given: {}, then: skipped}

  - derive: earned-spacing-partner
    clause: "7.6.2"
    for: claim
    when: given(claimed_c_at_s_min)
    gives: earned_edge_at_spacing
    value: >-
      max(max(one.c_min, either(min(result.c for result in one.proving
      if result.s <= either(claimed_s_min, min(other.claimed_s_min for other in fellows))), one.c_at_s_min))
      for one in claimed_bases)
    unit: mm
    symbol: c(s_min)
    title: {en: Edge distance that goes with the claimed spacing, ru: Краевое расстояние при заявленном межосевом}
    examples:
      - {given: {c_at_s_min: 1, s_min: 90, claimed_bases: *s-bases}, then: 80}
      - {given: {c_at_s_min: 1, fellows: [{s_min: 90}, {s_min: 120}], claimed_bases: *s-bases}, then: 80}
      - {given: {c_at_s_min: 1, fellows: [], claimed_bases: *s-bases}, then: 150}
      - {given: {c_at_s_min: 1, s_min: 90, claimed_bases: [{c_min: 360, c_at_s_min: ~, proving: ~}]}, then: 360}
      - {given: {}, then: skipped}

  # Only explains: the claims themselves have failed, though each figure stands in the passport.
  - check: claimed-pair-tested
    clause: "7.6.2"
    for: claim
    when: >-
      surely(given(s_with_c_min) and all(claimed_c_min >= one.c_min and s_with_c_min >= one.s_min for one in claimed_bases))
    require: claimed_c_min >= earned_edge
    otherwise: note
    title: {en: Edge distance and spacing hold as a pair, ru: Краевое и межосевое расстояния действительны только в паре}
    message:
      en: no test of F9 proves {claimed_c_min} from the edge at a spacing of {s_with_c_min}; that spacing needs {earned_edge}
      ru: >-
        ни одно испытание F9 не подтверждает {claimed_c_min} до края при шаге {s_with_c_min};
        при таком шаге нужно {earned_edge}
    remedy:
      en: Claim a tested pair, or give each least distance its partner.
      ru: Заявите испытанную пару либо укажите при каждом минимальном расстоянии парное.
    examples:
      - {given: {c_min: 50, s_with_c_min: 60, earned_edge: 120, claimed_bases: &least [{c_min: 50, s_min: 60}]}, then: note}
      - {given: {c_min: 120, s_with_c_min: 70, earned_edge: 120, claimed_bases: *least}, then: pass}
      - {given: {c_min: 49, s_with_c_min: 60, claimed_bases: *least}, then: skipped}
      - {given: {c_min: 50, s_with_c_min: 59, claimed_bases: *least}, then: skipped}
      - {given: {c_min: 50, s_with_c_min: ~, claimed_bases: *least}, then: skipped}

  - derive: thickness-at-claimed-distances
    clause: "5.5.3.1"
    for: claim
    when: given(claimed_c_min) or given(claimed_s_min)
    gives: h_at_distances
    value: >-
      max(either(max(
      min(result.h for result in one.proving if result.c <= claimed_c_min and result.s <= either(s_with_c_min, result.s)),
      min(result.h for result in one.proving if result.s <= claimed_s_min and result.c <= either(c_with_s_min, result.c))
      ), one.h_F9) for one in claimed_bases)
    unit: mm
    symbol: h_F9
    title:
      en: Thickness that the claimed distances rest on
      ru: Толщина основания, при которой подтверждены заявленные расстояния
    examples:
      - given:
          c_min: 80
          s_with_c_min: 80
          claimed_bases: &slabs
            - h_F9: 120
              proving:
                - {c: 50, s: 150, h: 120}
                - {c: 150, s: 50, h: 110}
                - {c: 80, s: 80, h: 200}
                - {c: 70, s: 70, h: 220}
            - {h_F9: 100, proving: ~}
        then: 200
      - {given: {s_min: 80, c_with_s_min: 80, claimed_bases: *slabs}, then: 200}
      - {given: {s_min: 50, c_with_s_min: ~, claimed_bases: *slabs}, then: 110}
      - {given: {c_min: 50, s_with_c_min: 150, s_min: 50, c_with_s_min: 150, claimed_bases: *slabs}, then: 120}
      - {given: {}, then: skipped}

  - derive: thickness-at-claimed-critical-distances
    clause: "5.5.4.1"
    for: claim
    when: given(claimed_c_cr_sp) or given(claimed_s_cr_sp)
    gives: h_at_critical
    value: >-
      either(min(result.h for result in corners_proven if result.c <= min(claimed_c_cr_sp, claimed_s_cr_sp / 2)), h_F10)
    unit: mm
    symbol: h_F10
    title:
      en: Thickness that the claimed critical distances rest on
      ru: Толщина основания, при которой подтверждены заявленные критические расстояния
    examples:
      - {given: {c_cr_sp: 150, corners_proven: &corners [{c: 120, h: 200}, {c: 150, h: 140}]}, then: 140}
      - {given: {s_cr_sp: 300, corners_proven: *corners}, then: 140}
      - {given: {c_cr_sp: 150, s_cr_sp: 299, corners_proven: *corners}, then: 200}
      - {given: {c_cr_sp: 180, corners_proven: ~, h_F10: 240}, then: 240}
      - {given: {}, then: skipped}

  - derive: earned-thickness
    clause: "5.5.4.1"
    for: claim
    when: given(claimed_h_min)
    gives: earned_thickness
    value: >-
      max(
      either(max(h_at_distances, max(one.h_at_distances for one in fellows if not given(one.claimed_h_min))),
      max(one.h_F9 for one in bases)),
      either(max(h_at_critical, max(one.h_at_critical for one in fellows if not given(one.claimed_h_min))), h_F10)
      ) if known(size.h_min) else size.h_min
    unit: mm
    symbol: h_min
    title: {en: Least thickness at the claimed distances, ru: Минимальная толщина основания при заявленных расстояниях}
    examples:
      - given: &alone
          h_min: 1
          h_at_distances: ~
          h_at_critical: ~
          fellows: []
          size: {h_min: 160, h_F10: 140, bases: [{h_F9: 120}, {h_F9: 160}]}
        then: 160
      - {given: {<<: *alone, h_at_distances: 100}, then: 140}
      - given:
          <<: *alone
          h_at_distances: 170
          fellows:
            - {h_at_distances: 180, h_at_critical: ~}
            - {h_at_distances: 200, h_at_critical: ~}
            - {h_min: 300, h_at_distances: 300, h_at_critical: 300}
        then: 200
      - given:
          <<: *alone
          h_at_critical: 170
          fellows: [{h_at_distances: ~, h_at_critical: 180}, {h_at_distances: ~, h_at_critical: 210}]
        then: 210
      - {given: {h_min: 1, size: {h_min: withheld}}, then: withheld}
      - {given: {}, then: skipped}
