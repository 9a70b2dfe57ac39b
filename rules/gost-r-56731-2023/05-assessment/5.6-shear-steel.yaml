rules:
  - derive: shear-scaled-to-declared-steel
    clause: "5.6.5"
    formula: "5.32"
    for: specimen
    when: series == "V1"
    gives: load
    value: V_max * R_un / N1.mean_strength
    title: {en: Shear scaled to the declared steel, ru: "Усилие сдвига, приведенное к заявленной прочности стали"}
    examples:
      - {given: {series: V1, V_max: 33, R_un: 800, N1: {mean_strength: 880}}, then: 30}
      - {given: {series: V1, V_max: 33, R_un: 800, N1: unknown}, then: unknown}
      - {given: {series: V2}, then: skipped}

  - derive: shear-value-of-test
    clause: "5.6.4"
    formula: "5.30"
    for: pool
    when: series in SHEAR
    gives: shear_value
    value: characteristic * beta_cv if given(beta_cv) else characteristic
    withheld:
      when: not sound
      clause: "5.3.19"
      because: {en: the shear test scatters too much, ru: изменчивость в серии на сдвиг слишком велика}
    unit: kN
    symbol: V_n
    title: {en: Characteristic shear of the series, ru: Нормативное значение силы сопротивления сдвигу в серии}
    examples:
      - {given: {series: V1, characteristic: 25, sound: true, beta_cv: ~}, then: 25}
      - {given: {series: V2, characteristic: 100, sound: true, beta_cv: 0.9}, then: 90}
      - {given: {series: V1, characteristic: 25, sound: false}, then: withheld}
      - {given: {series: A1}, then: skipped}

  - derive: shear-resistance
    clause: "5.6.4"
    formula: "5.30"
    for: size
    when: covers_shear and V1_row.tested
    gives: V0_n_s
    value: V1_row.result.shear_value
    withheld: &weak-steel
      when: not steel_confirmed
      clause: "5.2.2"
      because: {en: the steel is weaker than declared, ru: прочность стали ниже заявленной}
    unit: kN
    symbol: V^0_n,s
    passport: lower
    title: {en: Characteristic steel resistance in shear, ru: Нормативное значение силы сопротивления сдвигу по стали}
    examples:
      - given:
          covers_shear: true
          V1_row: {tested: true, result: {shear_value: 25}}
          steel_confirmed: true
          out_of_scope: false
        then: 25
      - {given: {covers_shear: true, V1_row: {tested: true}, steel_confirmed: false}, then: withheld}
      - {given: {covers_shear: true, V1_row: {tested: false}}, then: skipped}
      - {given: {covers_shear: false}, then: skipped}

  - derive: shear-area-from-least-section
    clause: "5.6.6"
    for: size
    gives: A_s_shear
    value: A_s
    title: {en: The least section stands in for that of the shear zone, ru: Площадь в зоне среза принята по наименьшему сечению}
    examples:
      - {given: {A_s: 42}, then: 42}

  - derive: shear-resistance-untested
    clause: "5.6.6"
    formula: "5.35"
    for: size
    when: covers_shear and not V1_row.tested
    gives: V0_n_s
    value: 0.5 * A_s_shear * R_un
    withheld: *weak-steel
    title: {en: Steel resistance in shear without V1, ru: Сопротивление сдвигу по стали без серии V1}
    examples:
      - given:
          covers_shear: true
          V1_row: {tested: false}
          A_s: 42
          A_s_shear: 58
          R_un: 800
          steel_confirmed: true
          out_of_scope: false
        then: 23.2
      - {given: {covers_shear: true, V1_row: {tested: false}, steel_confirmed: false}, then: withheld}
      - {given: {covers_shear: true, V1_row: {tested: true}}, then: skipped}
      - {given: {covers_shear: false}, then: skipped}

  - check: section-stated
    clause: "5.6.6"
    part: programme
    for: row
    when: series == "V1" and lowest_class == "B25" and len(pools) == 0
    require: given(constant_section)
    otherwise: missing
    title: {en: Whether V1 may be skipped, ru: Можно ли не выполнять серию V1}
    examples:
      - {given: {series: V1, lowest_class: B25, pools: [], constant_section: false}, then: pass}
      - {given: {series: V1, lowest_class: B25, pools: []}, then: missing}
      - {given: {series: V1, lowest_class: B25, pools: [], constant_section: ~}, then: missing}
      - {given: {series: V1, lowest_class: B25, pools: [{}]}, then: skipped}
      - {given: {series: V1, lowest_class: B15, pools: []}, then: skipped}
      - {given: {series: V2, lowest_class: B25, pools: []}, then: skipped}

  - derive: shear-factor-as-printed
    clause: "5.6.7"
    formula: "5.36, 5.37"
    for: size
    when: covers_shear
    gives: gamma_Vs_printed
    value: max(R_un / R_yn, 1.25) if R_un <= 800 * MPa and R_yn / R_un >= 0.8 else 1.5
    symbol: γ_Vs,1
    title: {en: Shear factor as the copy reads, ru: Коэффициент надежности при сдвиге по тексту копии}
    examples:
      - {given: {covers_shear: true, R_un: 800, R_yn: 640}, then: 1.25}
      - {given: {covers_shear: true, R_un: 800, R_yn: 720}, then: 1.25}
      - {given: {covers_shear: true, R_un: 800, R_yn: 639}, then: 1.5}
      - {given: {covers_shear: true, R_un: 801, R_yn: 720}, then: 1.5}
      - {given: {covers_shear: false}, then: skipped}

  - derive: shear-factor-european
    clause: "5.6.7"
    formula: "5.36, 5.37"
    for: size
    when: covers_shear
    gives: gamma_Vs_european
    value: max(R_un / R_yn, 1.25) if R_un <= 800 * MPa and R_yn / R_un <= 0.8 else 1.5
    symbol: γ_Vs,2
    title: {en: Shear factor with the signs of EN 1992-4, ru: Коэффициент надежности при сдвиге со знаками по EN 1992-4}
    examples:
      - {given: {covers_shear: true, R_un: 400, R_yn: 240}, then: 1.6667}
      - {given: {covers_shear: true, R_un: 800, R_yn: 640}, then: 1.25}
      - {given: {covers_shear: true, R_un: 800, R_yn: 641}, then: 1.5}
      - {given: {covers_shear: true, R_un: 801, R_yn: 640}, then: 1.5}
      - {given: {covers_shear: false}, then: skipped}

  - derive: shear-factor
    clause: "5.6.7"
    formula: "5.36, 5.37"
    for: size
    when: covers_shear
    gives: gamma_Vs
    value: >-
      max(gamma_Vs_printed, gamma_Vs_european) if reading.gamma_vs == "stricter"
      else gamma_Vs_printed if reading.gamma_vs == "printed" else gamma_Vs_european
    symbol: γ_Vs
    passport: higher
    title: {en: Safety factor of the steel in shear, ru: Коэффициент надежности по стали при сдвиге}
    examples:
      - {given: {covers_shear: true, gamma_Vs_printed: 1.5, gamma_Vs_european: 1.67, out_of_scope: false}, then: 1.67}
      - {given: {covers_shear: true, gamma_Vs_printed: 1.5, gamma_Vs_european: 1.4, out_of_scope: false}, then: 1.5}
      - given:
          reading.gamma_vs: printed
          covers_shear: true
          gamma_Vs_printed: 1.25
          gamma_Vs_european: 1.5
          out_of_scope: false
        then: 1.25
      - given:
          reading.gamma_vs: european
          covers_shear: true
          gamma_Vs_printed: 1.5
          gamma_Vs_european: 1.4
          out_of_scope: false
        then: 1.4
      - {given: {covers_shear: false}, then: skipped}

  - derive: shear-group-factor
    clause: "5.6.8"
    for: size
    when: covers_shear
    gives: lambda_s
    value: 1.0 if elongation > 8 * percent else 0.8
    symbol: λ_s
    passport: lower
    title: {en: Group factor in shear, ru: Коэффициент групповой работы анкеров на сдвиг}
    examples:
      - {given: {covers_shear: true, elongation: 8.01, out_of_scope: false}, then: 1.0}
      - {given: {covers_shear: true, elongation: 8, out_of_scope: false}, then: 0.8}
      - {given: {covers_shear: true, out_of_scope: false}, then: unknown}
      - {given: {covers_shear: false}, then: skipped}
