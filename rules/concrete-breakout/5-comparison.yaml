# Each ratio is split into factors whose product it is.
rules:
  - derive: aci-over-etag
    clause: "ETAG+ACI"
    for: item
    when: method == "all"
    gives: ratio_aci_etag
    symbol: N_ACI/N_ETAG
    passport: exact
    value: N_aci / N_etag
    title: {en: ACI 318 over ETAG 001, ru: Отношение ACI 318 к ETAG 001}
    examples:
      - {given: {N_aci: 60, N_etag: 40}, then: 1.5}
      - {given: {method: aci}, then: skipped}

  - derive: aci-by-strength
    clause: "ETAG+ACI"
    for: item
    when: method == "all"
    gives: by_strength
    value: sqrt(f_c / f_cube)
    title: {en: Share of the concrete strength counted, ru: Вклад учитываемой прочности бетона}
    examples:
      - {given: {f_c: 16, f_cube: 25}, then: 0.8}
      - {given: {method: aci}, then: skipped}

  - derive: aci-by-coefficient
    clause: "ETAG+ACI"
    for: item
    when: method == "all"
    gives: by_coefficient
    value: N_b * psi_c / N0_etag / by_strength
    title: {en: Share of the basic formula's coefficient, ru: Вклад коэффициента базовой формулы}
    examples:
      - {given: {N_b: 48, psi_c: 1.25, N0_etag: 50, by_strength: 0.8}, then: 1.5}
      - {given: {method: aci}, then: skipped}

  - derive: aci-largest-share
    clause: "ETAG+ACI"
    for: item
    when: method == "all"
    gives: largest_share
    value: max(abs(ln(share)) for share in [by_coefficient, by_strength, psi_re, psi_cp])
    title: {en: Logarithm of the largest share, ru: Логарифм наибольшего вклада}
    examples:
      - {given: {by_coefficient: 1.4, by_strength: 0.9, psi_re: 1, psi_cp: 0.5}, then: 0.693147}
      - {given: {method: aci}, then: skipped}

  - derive: aci-main-factor
    clause: "ETAG+ACI"
    for: item
    when: method == "all"
    gives: main_factor_aci
    publish: true
    value: >-
      "coefficient" if abs(ln(by_coefficient)) == largest_share else "strength" if abs(ln(by_strength)) ==
      largest_share else "reinforcement" if abs(ln(psi_re)) == largest_share else "splitting"
    choices:
      coefficient: {en: the coefficient of the basic formula, ru: коэффициент базовой формулы}
      strength: {en: the concrete strength counted, ru: учитываемая прочность бетона}
      reinforcement: {en: the reinforcement factor of ETAG, ru: коэффициент влияния арматуры в ETAG}
      splitting: {en: the splitting factor of ACI, ru: коэффициент раскалывания в ACI}
    title: {en: What parts ACI 318 from ETAG 001 most, ru: Главная причина расхождения ACI 318 и ETAG 001}
    examples:
      - {given: {largest_share: 0.69314718056, by_coefficient: 0.5}, then: coefficient}
      - {given: {largest_share: 0.69314718056, by_coefficient: 1, by_strength: 0.5}, then: strength}
      - {given: {largest_share: 0.69314718056, by_coefficient: 1, by_strength: 1, psi_re: 0.5}, then: reinforcement}
      - {given: {largest_share: 0.69314718056, by_coefficient: 1, by_strength: 1, psi_re: 1}, then: splitting}
      - {given: {method: aci}, then: skipped}

  - check: aci-differs
    clause: "ETAG+ACI"
    for: item
    when: method == "all"
    require: ratio_aci_etag == 1
    otherwise: note
    title: {en: Why ACI 318 and ETAG 001 differ, ru: Почему расходятся ACI 318 и ETAG 001}
    message:
      en: >-
        the ratio {ratio_aci_etag} comes mostly from {main_factor_aci}: coefficient {by_coefficient} × strength
        {by_strength} × reinforcement {1 / psi_re} × splitting {psi_cp}
      ru: >-
        отношение {ratio_aci_etag}, главная причина — {main_factor_aci}: коэффициент {by_coefficient} × прочность
        {by_strength} × арматура {1 / psi_re} × раскалывание {psi_cp}
    examples:
      - {given: {ratio_aci_etag: 1.39}, then: note}
      - {given: {ratio_aci_etag: 1}, then: pass}
      - {given: {method: aci}, then: skipped}

  - derive: rec-over-etag
    clause: "ETAG+1984"
    for: item
    when: method == "all"
    gives: ratio_rec_etag
    passport: exact
    symbol: {en: N_rec/N_ETAG, ru: N_рек/N_ETAG}
    value: N_rec / N_etag
    title: {en: The 1984 recommendations over ETAG 001, ru: Отношение Рекомендаций 1984 г. к ETAG 001}
    examples:
      - {given: {N_rec: 60, N_etag: 40}, then: 1.5}
      - {given: {method: aci}, then: skipped}

  - derive: rec-over-aci
    clause: "ETAG+1984"
    for: item
    when: method == "all"
    gives: ratio_rec_aci
    passport: exact
    symbol: {en: N_rec/N_ACI, ru: N_рек/N_ACI}
    value: N_rec / N_aci
    title: {en: The 1984 recommendations over ACI 318, ru: Отношение Рекомендаций 1984 г. к ACI 318}
    examples:
      - {given: {N_rec: 60, N_aci: 50}, then: 1.2}
      - {given: {method: aci}, then: skipped}

  - derive: rec-by-single-anchor
    clause: "ETAG+1984"
    for: item
    when: method == "all"
    gives: by_single_anchor
    value: N0_rec / N0_etag * (h_used / h_ef) ** 1.5
    title: {en: Share of the formula for one free anchor, ru: Вклад формулы для одиночного анкера}
    examples:
      - {given: {N0_rec: 96, N0_etag: 10, h_used: 50, h_ef: 200}, then: 1.2}
      - {given: {method: aci}, then: skipped}

  - derive: rec-by-layout
    clause: "ETAG+1984"
    for: item
    when: method == "all"
    gives: by_layout
    value: ratio_rec_etag * psi_re / by_single_anchor
    title: {en: Share of the layout, ru: Вклад расположения анкеров}
    examples:
      - {given: {ratio_rec_etag: 0.9, psi_re: 0.8, by_single_anchor: 1.2}, then: 0.6}
      - {given: {method: aci}, then: skipped}

  - derive: rec-main-factor
    clause: "ETAG+1984"
    for: item
    when: method == "all"
    gives: main_factor_rec
    publish: true
    value: >-
      "single-anchor" if abs(ln(by_single_anchor)) >= max(abs(ln(by_layout)), abs(ln(psi_re))) else "layout" if
      abs(ln(by_layout)) >= abs(ln(psi_re)) else "reinforcement"
    choices:
      single-anchor:
        en: the formula for one anchor (depth squared, no cracks)
        ru: формула для одиночного анкера (квадрат глубины, без учёта трещин)
      layout: {en: the layout (a 45° cone in formula 4), ru: расположение анкеров (конус 45° в формуле (4))}
      reinforcement: {en: the reinforcement factor of ETAG, ru: коэффициент влияния арматуры в ETAG}
    title:
      en: What parts the 1984 recommendations from ETAG 001 most
      ru: Главная причина расхождения Рекомендаций 1984 г. и ETAG 001
    examples:
      - {given: {by_single_anchor: 0.8, by_layout: 0.8, psi_re: 1}, then: single-anchor}
      - {given: {by_single_anchor: 1.1, by_layout: 0.8, psi_re: 0.8}, then: layout}
      - {given: {by_single_anchor: 1.1, by_layout: 1, psi_re: 0.8}, then: reinforcement}
      - {given: {method: aci}, then: skipped}

  - check: rec-differs
    clause: "ETAG+1984"
    for: item
    when: method == "all"
    require: ratio_rec_etag == 1
    otherwise: note
    title: {en: Why the 1984 recommendations and ETAG 001 differ, ru: Почему расходятся Рекомендации 1984 г. и ETAG 001}
    message:
      en: >-
        the ratio {ratio_rec_etag} comes mostly from {main_factor_rec}: one anchor {by_single_anchor} × layout
        {by_layout} × reinforcement {1 / psi_re}
      ru: >-
        отношение {ratio_rec_etag}, главная причина — {main_factor_rec}: одиночный анкер {by_single_anchor} ×
        расположение {by_layout} × арматура {1 / psi_re}
    examples:
      - {given: {ratio_rec_etag: 1.15}, then: note}
      - {given: {ratio_rec_etag: 1}, then: pass}
      - {given: {method: aci}, then: skipped}
