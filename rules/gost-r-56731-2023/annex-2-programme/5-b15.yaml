# Once B15 is claimed, every line has a row in B15, so that whatever is run there counts. Few of them are asked for.
part: programme

rules:
  - derive: row-asked-in-its-class
    clause: "5.1.3"
    for: row
    gives: asked_in_class
    value: >-
      not surely(concrete == "B15") or series in ["A1", "A3", "F9", "F10", "V1"]
      or (not of_strong_line and reading.b15_scope == "all")
    title: {en: The series is asked for in this class of concrete, ru: Серия предусмотрена для этого класса бетона}
    examples:
      - {given: {series: N1, concrete: ~}, then: true}
      - {given: {series: F1, concrete: B25}, then: true}
      - {given: {series: A3, concrete: B15}, then: true}
      - {given: {series: F1, concrete: B15}, then: false}
      - {given: {reading.b15_scope: all, series: F1, concrete: B15}, then: true}
      - {given: {reading.b15_scope: all, series: F2, concrete: B15, of_strong_line: true}, then: false}

  - row: line-n2-in-b15
    when: lowest_class == "B15" and anchor_type in EXPANDING
    set: &n2 {series: N2, concrete: B15, crack: 0, drill: medium, count: 5, named: false, of_strong_line: true}
    <<: &beyond
      clause: "5.1.3"
      for: size
      title: {en: A series of B60 run in B15, ru: "Серия для бетона В60, проведенная в В15"}
    examples:
      - {given: {lowest_class: B15, anchor_type: undercut}, then: *n2}
      - {given: {lowest_class: B15, anchor_type: screw}, then: skipped}
      - {given: {lowest_class: B25, anchor_type: undercut}, then: skipped}

  - row: line-f2-in-b15
    when: lowest_class == "B15" and anchor_type in MECHANICAL
    set: {<<: *n2, series: F2, crack: 0.5 * mm if covers_cracked else 0 * mm, drill: min}
    <<: *beyond
    examples:
      - given: {lowest_class: B15, anchor_type: screw, covers_cracked: true}
        then: {<<: *n2, series: F2, crack: 0.5, drill: min}
      - {given: {lowest_class: B15, anchor_type: screw, covers_cracked: false}, then: {<<: *n2, series: F2, drill: min}}
      - {given: {lowest_class: B15, anchor_type: bonded}, then: skipped}
      - {given: {lowest_class: B25, anchor_type: screw}, then: skipped}

  - row: line-f5-in-b15
    when: lowest_class == "B15" and anchor_type == "screw" and setting_tool != "impact" and given(T_inst)
    set: &f5 {<<: *n2, series: F5, drill: min, count: 10}
    <<: *beyond
    examples:
      - {given: {lowest_class: B15, anchor_type: screw, setting_tool: wrench, T_inst: 40}, then: *f5}
      - {given: {lowest_class: B15, anchor_type: screw, setting_tool: impact, T_inst: 40}, then: skipped}
      - {given: {lowest_class: B25, anchor_type: screw, setting_tool: wrench, T_inst: 40}, then: skipped}

  - row: line-f7-torque-controlled-in-b15
    when: lowest_class == "B15" and anchor_type == "torque-controlled" and has_cracked_F7
    set: &f7 {<<: *n2, series: F7, crack: 0.3}
    <<: *beyond
    examples:
      - {given: {lowest_class: B15, anchor_type: torque-controlled, has_cracked_F7: true}, then: *f7}
      - {given: {lowest_class: B15, anchor_type: torque-controlled, has_cracked_F7: false}, then: skipped}
      - {given: {lowest_class: B25, anchor_type: torque-controlled, has_cracked_F7: true}, then: skipped}
