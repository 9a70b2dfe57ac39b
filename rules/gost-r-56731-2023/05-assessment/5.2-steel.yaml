rules:
  - check: steel-strength
    clause: "5.2.2"
    formula: "5.2"
    for: specimen
    when: series == "N1"
    require: sigma_b >= R_un
    gives: as_strong_as_declared
    title: {en: Tensile strength of the steel, ru: Временное сопротивление стали}
    remedy:
      en: Declare a lower grade or retest another batch.
      ru: Заявите класс прочности ниже или испытайте другую партию.
    examples:
      - {given: {series: N1, sigma_b: 800, R_un: 800}, then: pass}
      - {given: {series: N1, sigma_b: 799.9, R_un: 800}, then: fail}
      - {given: {series: N1, R_un: 800}, then: missing}
      - {given: {series: A1}, then: skipped}

  - derive: steel-confirmed
    clause: "5.2.2"
    for: size
    gives: steel_confirmed
    value: all(one.as_strong_as_declared for one in N1.specimens)
    title: {en: The tests confirm the steel grade, ru: Марка стали подтверждена испытаниями}
    examples:
      - {given: {N1: {specimens: [{as_strong_as_declared: true}, {as_strong_as_declared: true}]}}, then: true}
      - {given: {N1: {specimens: [{as_strong_as_declared: true}, {as_strong_as_declared: false}]}}, then: false}
      - {given: {N1: unknown}, then: unknown}

  - derive: steel-mean-strength
    clause: "5.6.5"
    formula: "5.33"
    for: pool
    when: series == "N1"
    gives: mean_strength
    value: mean(one.sigma_b for one in specimens)
    unit: MPa
    symbol: σ_в,m
    publish: mean
    title: {en: Mean tensile strength, ru: Среднее временное сопротивление}
    examples:
      - {given: {series: N1, specimens: [{sigma_b: 810}, {sigma_b: 820}, {sigma_b: 860}]}, then: 830}
      - {given: {series: V1}, then: skipped}

  - derive: steel-resistance
    clause: "5.2.1"
    formula: "5.1"
    for: size
    gives: N_n_s
    value: >-
      A_s * (R_un if reading.steel_strength == "declared"
      else min(one.sigma_b for one in N1.specimens) if reading.steel_strength == "lowest"
      else N1.mean_strength)
    withheld: &weak-steel
      when: not steel_confirmed
      clause: "5.2.2"
      because: {en: the steel is weaker than declared, ru: прочность стали ниже заявленной}
    unit: kN
    symbol: N_n,s
    passport: lower
    title: {en: Characteristic steel resistance in tension, ru: Нормативное значение силы сопротивления по стали}
    examples:
      - {given: {A_s: 58, R_un: 800, steel_confirmed: true, out_of_scope: false}, then: 46.4}
      - {given: {A_s: 58, R_un: 800, steel_confirmed: false}, then: withheld}
      - {given: {A_s: 58, R_un: 800, out_of_scope: false}, then: unknown}
      - {given: {A_s: 58, R_un: 800, steel_confirmed: true, out_of_scope: true}, then: withheld}
      - given:
          reading.steel_strength: lowest
          A_s: 58
          steel_confirmed: true
          N1: {specimens: [{sigma_b: 810}, {sigma_b: 850}]}
          out_of_scope: false
        then: 46.98
      - given:
          reading.steel_strength: mean
          A_s: 58
          steel_confirmed: true
          N1: {mean_strength: 830}
          out_of_scope: false
        then: 48.14

  - derive: steel-tension-factor
    clause: "5.2.3"
    formula: "5.3"
    for: size
    gives: gamma_Ns
    value: max(1.2 * R_un / R_yn, 1.4)
    symbol: γ_Ns
    passport: higher
    title: {en: Safety factor of the steel in tension, ru: Коэффициент надежности по стали при растяжении}
    examples:
      - {given: {R_un: 800, R_yn: 640, out_of_scope: false}, then: 1.5}
      - {given: {R_un: 1000, R_yn: 900, out_of_scope: false}, then: 1.4}

  - derive: steel-bending
    clause: "5.2.4"
    formula: "5.4"
    for: size
    gives: M0_n_s
    value: gamma_Ns * W_n * R_yn if reading.bending == "printed" else 1.2 * W_n * R_un
    withheld: *weak-steel
    unit: Nm
    symbol: M^0_n,s
    passport: lower
    title: {en: Characteristic bending resistance, ru: Нормативное значение предельного изгибающего момента}
    examples:
      - {given: {gamma_Ns: 1.4, W_n: 62.3, R_yn: 900, steel_confirmed: true, out_of_scope: false}, then: 78.498}
      - given: {reading.bending: european, W_n: 62.3, R_un: 1000, steel_confirmed: true, out_of_scope: false}
        then: 74.76
      - {given: {steel_confirmed: false}, then: withheld}

  - derive: clamping-force
    clause: "5.2.5.5"
    formula: "5.6"
    for: pool
    when: series == "N2"
    gives: characteristic_clamp
    value: mean * (1 + K * cv)
    unit: kN
    symbol: N_n,1
    publish: characteristic
    title:
      en: Characteristic force in the anchor after tightening
      ru: Нормативное значение усилия в анкере после затяжки
    examples:
      - {given: {series: N2, mean: 20, K: 3.4, cv: 10}, then: 26.8}
      - {given: {series: A1}, then: skipped}

  - check: over-torque
    clause: "5.2.5.5"
    formula: "5.5"
    for: pool
    when: series == "N2"
    require: characteristic_clamp <= R_yn * A_s
    title: {en: Force in the anchor under over-torque, ru: Усилие в анкере при превышении момента затяжки}
    remedy:
      en: Lower the setting torque in the instructions and repeat N2.
      ru: Уменьшите момент затяжки в инструкции производителя и повторите серию N2.
    examples:
      - {given: {series: N2, characteristic_clamp: 37.12, R_yn: 640, A_s: 58}, then: pass}
      - {given: {series: N2, characteristic_clamp: 37.13, R_yn: 640, A_s: 58}, then: fail}
      - {given: {series: A1}, then: skipped}

  - check: torque-declared
    clause: "5.2.5.5"
    for: size
    when: set_by_torque
    require: needed(T_inst) > 0 * Nm
    otherwise: missing
    title:
      en: Setting torque of an anchor set by torque
      ru: Момент затяжки анкера, устанавливаемого с контролем момента
    examples:
      - {given: {set_by_torque: true, T_inst: 45}, then: pass}
      - {given: {set_by_torque: true}, then: missing}
      - {given: {set_by_torque: true, T_inst: 0}, then: missing}
      - {given: {set_by_torque: true, T_inst: 0.5}, then: pass}
      - {given: {set_by_torque: false}, then: skipped}
