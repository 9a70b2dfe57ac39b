part: conditions

rules:
  - derive: torque-at-test
    clause: "7.2.3"
    for: row
    when: series == "N2" or (series in TENSION or series in SHEAR) and given(T_inst)
    gives: T_setting
    value: >-
      1.3 * needed(T_inst) if series == "N2"
      else 0.5 * T_inst if anchor_type == "torque-controlled"
      or anchor_type == "undercut" and (undercut_setting == "torque" or series == "F7")
      else T_inst
    unit: Nm
    symbol: T
    title: {en: Torque during the test, ru: Момент затяжки при испытании}

  - derive: least-slab-thickness
    clause: "6.2.7"
    for: row
    when: crack > 0 * mm
    gives: h_least
    value: max(2 * h_ef, 100 * mm)
    unit: mm
    symbol: h
    title: {en: Least thickness of the slab, ru: Наименьшая толщина основания}

  - derive: anchors-in-one-test
    clause: "7.6.2"
    for: row
    gives: anchors_per_test
    value: 4 if series == "V2" else 2 if series == "F9" else 1
    title: {en: Anchors in one test, ru: Число анкеров в одном испытании}
