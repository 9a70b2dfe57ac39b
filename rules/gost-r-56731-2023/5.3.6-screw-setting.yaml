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

  - check: setting-torque-strong-concrete
    clause: "5.3.7.6"
    when: series == "F5"
    <<: *setting-torque

  - derive: all-failed-in-steel
    clause: "5.3.6.7"
    for: pool
    when: series in ["F4", "F5", "F7"]
    gives: all_steel
    value: all(one.failure == "steel" for one in specimens)
    title: {en: Every specimen failed in steel, ru: Все образцы разрушились по стали}

  - derive: torque-limit-steel
    clause: "5.3.6.7"
    formula: "5.10"
    for: pool
    when: series in SCREW_SETTING
    gives: T_limit_steel
    value: 1.5 * needed(T_inst) * (N1.mean_strength / R_un) / beta_cv
    unit: Nm
    symbol: T_req,s
    title: {en: Ultimate torque required where the steel fails, ru: Требуемый разрушающий момент при разрушении по стали}

  - derive: torque-limit-concrete
    clause: "5.3.6.7"
    formula: "5.11"
    for: pool
    when: series in SCREW_SETTING
    gives: T_limit_concrete
    value: >-
      2.1 * needed(T_inst) * sqrt(R_mean / (60 * MPa if series == "F5" and reading.f5_strength == "class" else 25 * MPa))
      / beta_cv
    unit: Nm
    symbol: T_req,c
    title: {en: Ultimate torque required where the concrete fails, ru: Требуемый разрушающий момент при разрушении по бетону}

  - check: ultimate-torque-weak-concrete
    clause: "5.3.6.7"
    when: series == "F4"
    <<: &ultimate-torque
      for: pool
      formula: "5.10, 5.11"
      require: characteristic_torque >= T_limit_concrete or all_steel and characteristic_torque >= T_limit_steel
      title: {en: Ultimate torque of the screw, ru: Разрушающий момент анкера-шурупа}
      remedy:
        en: Lower the setting torque in the instructions, or test more specimens.
        ru: Уменьшите момент затяжки в инструкции производителя или увеличьте число испытаний.

  - check: ultimate-torque-strong-concrete
    clause: "5.3.7.7"
    when: series == "F5"
    <<: *ultimate-torque

  - derive: impact-steel-failures
    clause: "5.3.8.8"
    for: pool
    when: series == "F6"
    gives: steel_failures
    value: len([one for one in specimens if one.failure == "steel"])
    symbol: n_s
    title: {en: Specimens that failed in steel, ru: Число разрушений по стали}

  - check: impact-setting
    clause: "5.3.8.8"
    for: pool
    when: series == "F6"
    require: >-
      not any(one.failure == "steel" for one in specimens)
      or reading.f6_retest == "one-failure" and steel_failures == 1 and n >= row.count + 30
    title: {en: Setting by impact wrench, ru: Установка ударным гайковертом}
    message: {en: "steel failures: {steel_failures} of {n}", ru: "разрушений по стали: {steel_failures} из {n}"}
    remedy:
      en: Lower the impact energy in the instructions and repeat F6, or allow a torque wrench only.
      ru: Уменьшите энергию удара в инструкции и повторите F6 либо разрешите только моментный ключ.
