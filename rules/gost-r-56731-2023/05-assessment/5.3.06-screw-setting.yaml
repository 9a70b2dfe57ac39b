rules:
  - check: setting-torque-weak-concrete
    clause: "5.3.6.6"
    when: series == "F4"
    <<: &setting-torque
      for: specimen
      require: T_set <= needed(T_inst)
      title: {en: Torque needed to set the screw, ru: Момент установки анкера на заданную глубину}
      remedy:
        en: Raise the setting torque in the instructions, as far as the ultimate torque allows.
        ru: Увеличьте момент затяжки в инструкции производителя, насколько позволяет разрушающий момент.
    examples:
      - {given: {series: F4, T_set: 40, T_inst: 40}, then: pass}
      - {given: {series: F4, T_set: 40.1, T_inst: 40}, then: fail}
      - {given: {series: F4, T_set: 40}, then: missing}
      - {given: {series: F5}, then: skipped}

  - check: setting-torque-strong-concrete
    clause: "5.3.7.6"
    when: series == "F5"
    <<: *setting-torque
    examples:
      - {given: {series: F5, T_set: 40, T_inst: 40}, then: pass}
      - {given: {series: F5, T_set: 40.1, T_inst: 40}, then: fail}
      - {given: {series: F5, T_set: 40}, then: missing}
      - {given: {series: F4}, then: skipped}

  - derive: all-failed-in-steel
    clause: "5.3.6.7"
    for: pool
    when: series in ["F4", "F5", "F7"]
    gives: all_steel
    value: all(one.failure == "steel" for one in specimens)
    title: {en: Every specimen failed in steel, ru: Все образцы разрушились по стали}
    examples:
      - {given: {series: F4, specimens: [{failure: steel}, {failure: steel}]}, then: true}
      - {given: {series: F5, specimens: [{failure: steel}, {failure: concrete}]}, then: false}
      - {given: {series: F7, specimens: [{failure: steel}, {}]}, then: unknown}
      - {given: {series: A1}, then: skipped}

  - derive: torque-limit-steel
    clause: "5.3.6.7"
    formula: "5.10"
    for: pool
    when: series in SCREW_SETTING
    gives: T_limit_steel
    value: 1.5 * needed(T_inst) * (N1.mean_strength / R_un) / beta_cv
    unit: Nm
    symbol: T_req,s
    title:
      en: Ultimate torque required where the steel fails
      ru: Требуемый разрушающий момент при разрушении по стали
    examples:
      - {given: {series: F4, T_inst: 40, N1: {mean_strength: 880}, R_un: 800, beta_cv: 0.8}, then: 82.5}
      - {given: {series: F5, N1: {mean_strength: 880}, R_un: 800, beta_cv: 1}, then: unknown}
      - {given: {series: F9}, then: skipped}

  - derive: torque-limit-concrete
    clause: "5.3.6.7"
    formula: "5.11"
    for: pool
    when: series in SCREW_SETTING
    gives: T_limit_concrete
    value: >-
      2.1 * needed(T_inst) / beta_cv * sqrt(max(R_mean / (15 * MPa), 1) if concrete == "B15"
      else R_mean / (60 * MPa if series == "F5" and reading.f5_strength == "class" else 25 * MPa))
    unit: Nm
    symbol: T_req,c
    title:
      en: Ultimate torque required where the concrete fails
      ru: Требуемый разрушающий момент при разрушении по бетону
    note:
      en: In B15 the torque is scaled to 15 MPa, and never upward.
      ru: В бетоне В15 момент приводят к 15 МПа и только в сторону уменьшения.
    examples:
      - {given: {series: F4, concrete: B25, T_inst: 40, R_mean: 28, beta_cv: 0.8}, then: 111.12}
      - {given: {series: F5, concrete: B60, T_inst: 40, R_mean: 64, beta_cv: 1}, then: 134.4}
      - {given: {reading.f5_strength: class, series: F5, concrete: B60, T_inst: 40, R_mean: 64, beta_cv: 1}, then: 86.755}
      - {given: {reading.f5_strength: class, series: F4, concrete: B25, T_inst: 40, R_mean: 25, beta_cv: 1}, then: 84}
      - {given: {series: F4, concrete: B15, T_inst: 40, R_mean: 18, beta_cv: 1}, then: 92.017}
      - {given: {series: F4, concrete: B15, T_inst: 40, R_mean: 12, beta_cv: 1}, then: 84}
      - {given: {series: F9}, then: skipped}

  - check: ultimate-torque-weak-concrete
    clause: "5.3.6.7"
    when: series == "F4"
    <<: &ultimate-torque
      for: pool
      formula: "5.10, 5.11"
      require: characteristic_torque >= T_limit_concrete or (all_steel and characteristic_torque >= T_limit_steel)
      title: {en: Ultimate torque of the screw, ru: Разрушающий момент анкера-шурупа}
      remedy:
        en: Lower the setting torque in the instructions, or test more specimens.
        ru: Уменьшите момент затяжки в инструкции производителя или увеличьте число испытаний.
    examples:
      - given: {series: F4, characteristic_torque: 84, T_limit_concrete: 84, T_limit_steel: 66, all_steel: false}
        then: pass
      - given: {series: F4, characteristic_torque: 83.9, T_limit_concrete: 84, T_limit_steel: 66, all_steel: false}
        then: fail
      - given: {series: F4, characteristic_torque: 66, T_limit_concrete: 84, T_limit_steel: 66, all_steel: true}
        then: pass
      - given: {series: F4, characteristic_torque: 65.9, T_limit_concrete: 84, T_limit_steel: 66, all_steel: true}
        then: fail
      - {given: {series: F5}, then: skipped}

  - check: ultimate-torque-strong-concrete
    clause: "5.3.7.7"
    when: series == "F5"
    <<: *ultimate-torque
    examples:
      - given: {series: F5, characteristic_torque: 134, T_limit_concrete: 134, T_limit_steel: 66, all_steel: false}
        then: pass
      - given: {series: F5, characteristic_torque: 133, T_limit_concrete: 134, T_limit_steel: 66, all_steel: false}
        then: fail
      - given: {series: F5, characteristic_torque: 66, T_limit_concrete: 134, T_limit_steel: 66, all_steel: true}
        then: pass
      - given: {series: F5, characteristic_torque: 65.9, T_limit_concrete: 134, T_limit_steel: 66, all_steel: true}
        then: fail
      - {given: {series: F4}, then: skipped}
