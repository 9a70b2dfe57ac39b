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
      2.1 * needed(T_inst) / beta_cv
      * sqrt(R_mean / (60 * MPa if series == "F5" and reading.f5_strength == "class" else 25 * MPa))
    unit: Nm
    symbol: T_req,c
    title:
      en: Ultimate torque required where the concrete fails
      ru: Требуемый разрушающий момент при разрушении по бетону
    examples:
      - {given: {series: F4, T_inst: 40, R_mean: 28, beta_cv: 0.8}, then: 111.12}
      - {given: {series: F5, T_inst: 40, R_mean: 64, beta_cv: 1}, then: 134.4}
      - {given: {reading.f5_strength: class, series: F5, T_inst: 40, R_mean: 64, beta_cv: 1}, then: 86.755}
      - {given: {reading.f5_strength: class, series: F4, T_inst: 40, R_mean: 25, beta_cv: 1}, then: 84}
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

  - derive: impact-steel-failures
    clause: "5.3.8.8"
    for: pool
    when: series == "F6"
    gives: steel_failures
    value: len([one for one in specimens if one.failure == "steel"])
    symbol: n_s
    title: {en: Specimens that failed in steel, ru: Число разрушений по стали}
    examples:
      - {given: {series: F6, specimens: [{failure: none}, {failure: steel}, {failure: none}]}, then: 1}
      - {given: {series: F5}, then: skipped}

  - check: impact-setting
    clause: "5.3.8.8"
    for: pool
    when: series == "F6"
    require: >-
      not any(one.failure == "steel" for one in specimens)
      or (reading.f6_retest == "one-failure" and steel_failures == 1 and n >= row.count + 30)
    title: {en: Setting by impact wrench, ru: Установка ударным гайковертом}
    message: {en: "steel failures: {steel_failures} of {n}", ru: "разрушений по стали: {steel_failures} из {n}"}
    remedy:
      en: Lower the impact energy in the instructions and repeat F6, or allow a torque wrench only.
      ru: Уменьшите энергию удара в инструкции и повторите F6 либо разрешите только моментный ключ.
    examples:
      - {given: {series: F6, n: 2, specimens: [{failure: none}, {failure: concrete}]}, then: pass}
      - {given: {series: F6, n: 2, specimens: [{failure: none}, {}]}, then: missing}
      - given:
          series: F6
          n: 45
          steel_failures: 1
          specimens: &one-broke [{failure: none}, {failure: steel}]
          row: {count: 15}
        then: fail
      - given:
          reading.f6_retest: one-failure
          series: F6
          n: 45
          steel_failures: 1
          specimens: *one-broke
          row: {count: 15}
        then: pass
      - given:
          reading.f6_retest: one-failure
          series: F6
          n: 44
          steel_failures: 1
          specimens: *one-broke
          row: {count: 15}
        then: fail
      - given:
          reading.f6_retest: one-failure
          series: F6
          n: 45
          steel_failures: 2
          specimens: [{failure: steel}, {failure: steel}]
          row: {count: 15}
        then: fail
      - {given: {series: F5}, then: skipped}
