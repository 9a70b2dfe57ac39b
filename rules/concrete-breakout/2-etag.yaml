rules:
  - check: etag-normal-weight
    clause: "ETAG"
    restored: true
    for: item
    when: method in ["all", "etag"]
    require: lambda_a == 1
    otherwise: limited
    title: {en: ETAG 001 covers normal-weight concrete only, ru: ETAG 001 распространяется только на тяжёлый бетон}
    examples:
      - {given: {method: etag, lambda_a: 1}, then: pass}
      - {given: {lambda_a: 0.85}, then: limited}
      - {given: {method: aci}, then: skipped}

  - check: etag-strength-classes
    clause: "ETAG"
    restored: true
    for: item
    when: method in ["all", "etag"]
    require: 25 * MPa <= f_cube <= 60 * MPa
    otherwise: '"missing" if given(N_Ed) else "note"'
    remedy:
      en: To check a load by ETAG 001, give a strength within that range.
      ru: Чтобы проверить нагрузку по ETAG 001, задайте прочность в этих пределах.
    title:
      en: ETAG 001 is written for concrete from C20/25 to C50/60
      ru: ETAG 001 разработан для бетона от C20/25 до C50/60
    message:
      en: at a cube strength of {f_cube} its formula serves for comparison only
      ru: при кубиковой прочности {f_cube} его формула годится только для сравнения
    examples:
      - {given: {method: etag, f_cube: 25}, then: pass}
      - {given: {f_cube: 60}, then: pass}
      - {given: {f_cube: 24.9}, then: note}
      - {given: {f_cube: 60.1}, then: note}
      - {given: {f_cube: 60.1, N_Ed: 10}, then: missing}
      - {given: {method: aci}, then: skipped}

  - derive: etag-k1
    clause: "ETAG"
    formula: "2"
    restored: true
    for: item
    when: method in ["all", "etag"]
    gives: k_1
    symbol: k_1
    value: 7.2 if cracked else 10.1
    title: {en: Factor for the state of the concrete, ru: Коэффициент состояния основания}
    note: {en: The paper gives 7.2; 10.1 is restored., ru: "В статье приведено 7,2; значение 10,1 восстановлено."}
    examples:
      - {given: {method: etag, cracked: true}, then: 7.2}
      - {given: {cracked: false}, then: 10.1}
      - {given: {method: aci}, then: skipped}

  - derive: etag-basic
    clause: "ETAG"
    formula: "2"
    for: item
    when: method in ["all", "etag"]
    gives: N0_etag
    unit: kN
    symbol: N^0_Rk,c
    publish: true
    value: k_1 * sqrt(f_cube / MPa) * (h_used / mm) ** 1.5 * newton
    withheld:
      when: lambda_a < 1
      because: {en: ETAG 001 covers normal-weight concrete only, ru: ETAG 001 распространяется только на тяжёлый бетон}
    title: {en: Resistance of one free anchor by ETAG 001, ru: Сопротивление одиночного анкера по ETAG 001}
    examples:
      - {given: {method: etag, k_1: 10.1, f_cube: 25, h_used: 210}, then: 153.68}
      - {given: {lambda_a: 0.99}, then: withheld}
      - {given: {method: aci}, then: skipped}

  - derive: etag-reinforcement-factor
    clause: "ETAG"
    formula: "1"
    restored: true
    for: item
    when: method in ["all", "etag"]
    gives: psi_re
    symbol: ψ_re,N
    publish: true
    value: 1 if wide_reinforcement else min(0.5 + h_ef / (200 * mm), 1)
    title: {en: Factor for dense reinforcement, ru: Коэффициент влияния частой арматуры}
    examples:
      - {given: {method: etag, h_ef: 60}, then: 0.8}
      - {given: {h_ef: 150}, then: 1}
      - {given: {h_ef: 60, wide_reinforcement: true}, then: 1}
      - {given: {method: aci}, then: skipped}

  - derive: etag-resistance
    clause: "ETAG"
    formula: "1"
    restored: true
    for: item
    when: method in ["all", "etag"]
    gives: N_etag
    unit: kN
    symbol: N_ETAG
    passport: lower
    value: N0_etag * layout_factor * psi_re
    title: {en: Breakout resistance by ETAG 001, ru: Сопротивление выкалыванию по ETAG 001}
    examples:
      - {given: {method: etag, N0_etag: 50, layout_factor: 1.5, psi_re: 0.8}, then: 60}
      - {given: {method: aci}, then: skipped}
