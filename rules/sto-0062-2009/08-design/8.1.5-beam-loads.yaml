rules:
  - derive: shear-utilisation
    clause: "8.1.6"
    formula: "6"
    for: item
    when: kind == "beam" and given(T)
    gives: utilisation_shear
    symbol: T/P_Rd
    passport: higher
    value: T / (P_Rd if deck == "none" else P_Rd_deck)
    title: {en: Utilisation of a stud in shear, ru: Коэффициент использования упора на срез}
    examples:
      - {given: {kind: beam, T: 30, deck: none, P_Rd: 60}, then: 0.5}
      - {given: {kind: beam, T: 30, deck: across, P_Rd: 60, P_Rd_deck: 40}, then: 0.75}
      - {given: {kind: beam}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - check: shear-on-stud
    clause: "8.1.6"
    formula: "6"
    for: item
    when: kind == "beam" and given(T)
    # Decking never adds resistance, so a shear over P_Rd fails before the decking is described.
    require: utilisation_shear <= 1 and (known(utilisation_shear) or T <= P_Rd)
    title: {en: The stud carries its shear, ru: Прочность упора на срез}
    remedy: {en: "Use thicker studs, or more of them.", ru: Увеличьте диаметр упоров или их количество.}
    examples:
      - {given: {kind: beam, T: 30, utilisation_shear: 1}, then: pass}
      - {given: {kind: beam, T: 30, utilisation_shear: 1.001}, then: fail}
      - {given: {kind: beam, T: 61, P_Rd: 60}, then: fail}
      - {given: {kind: beam, T: 60, P_Rd: 60}, then: missing}
      - {given: {kind: beam}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - derive: two-shears-as-printed
    clause: "8.1.5"
    formula: "5"
    restored: true
    for: item
    when: kind == "beam" and F_t > 0 * kN and deck != "none"
    gives: two_shears_printed
    value: (needed(T) / (K_1 * P_Rd)) ** 2 + (F_t / (K_2 * P_Rd)) ** 2
    title: {en: Formula 5 with K1 along the beam, ru: Формула (5) при K1 вдоль балки}
    examples:
      - {given: {kind: beam, deck: along, T: 27, F_t: 12, K_1: 0.9, K_2: 0.5, P_Rd: 60}, then: 0.41}
      - {given: {kind: beam, deck: along, T: 27, F_t: 0.0001, K_1: 0.9, K_2: 0.5, P_Rd: 60}, then: 0.25}
      - {given: {kind: beam, deck: along}, then: skipped}
      - {given: {kind: beam, deck: none, F_t: 12}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - derive: two-shears-by-ribs
    clause: "8.1.5"
    formula: "5"
    restored: true
    for: item
    when: kind == "beam" and F_t > 0 * kN and deck == "across"
    gives: two_shears_turned
    value: (needed(T) / (K_2 * P_Rd)) ** 2 + (F_t / (K_1 * P_Rd)) ** 2
    title: {en: Formula 5 with K2 along the beam, ru: Формула (5) при K2 вдоль балки}
    examples:
      - {given: {kind: beam, deck: across, T: 12, F_t: 27, K_1: 0.9, K_2: 0.5, P_Rd: 60}, then: 0.41}
      - {given: {kind: beam, deck: across, T: 12, F_t: 0.0001, K_1: 0.9, K_2: 0.5, P_Rd: 60}, then: 0.16}
      - {given: {kind: beam, deck: across}, then: skipped}
      - {given: {kind: beam, deck: along, F_t: 12}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - derive: two-shears-utilisation
    clause: "8.1.5"
    formula: "5"
    restored: true
    for: item
    when: kind == "beam" and F_t > 0 * kN
    gives: utilisation_two_shears
    symbol: Σ(F/P)²
    passport: higher
    value: >-
      (needed(T) / P_Rd) ** 2 + (F_t / P_Rd) ** 2 if deck == "none" else two_shears_printed if deck == "along" or
      reading.two_shears == "printed" else two_shears_turned if reading.two_shears == "ribs" else
      max(two_shears_printed, two_shears_turned)
    title:
      en: Utilisation under shears along and across the beam
      ru: Коэффициент использования при сдвиге вдоль и поперёк балки
    examples:
      - {given: {kind: beam, deck: none, T: 30, F_t: 24, P_Rd: 60}, then: 0.41}
      - {given: {kind: beam, deck: along, F_t: 0.0001, two_shears_printed: 0.4}, then: 0.4}
      - {given: {kind: beam, deck: across, F_t: 9, two_shears_printed: 0.4, two_shears_turned: 0.6}, then: 0.6}
      - {given: {kind: beam, deck: across, F_t: 9, two_shears_printed: 0.7, two_shears_turned: 0.6}, then: 0.7}
      - {given: {kind: beam, deck: across, F_t: 9, two_shears_printed: 0.4, reading.two_shears: printed}, then: 0.4}
      - {given: {kind: beam, deck: across, F_t: 9, two_shears_turned: 0.6, reading.two_shears: ribs}, then: 0.6}
      - {given: {kind: beam}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - check: two-shears
    clause: "8.1.5"
    formula: "5"
    restored: true
    for: item
    when: kind == "beam" and F_t > 0 * kN
    require: utilisation_two_shears <= 1
    title: {en: The stud carries both shears together, ru: Прочность упора при сдвиге вдоль и поперёк балки}
    remedy: {en: "Use thicker studs, or more of them.", ru: Увеличьте диаметр упоров или их количество.}
    examples:
      - {given: {kind: beam, F_t: 0.0001, utilisation_two_shears: 1}, then: pass}
      - {given: {kind: beam, F_t: 10, utilisation_two_shears: 1.001}, then: fail}
      - {given: {kind: beam}, then: skipped}
      - {given: {kind: plate}, then: skipped}

  - check: shear-given
    clause: "8.1.6"
    for: item
    when: kind == "beam"
    require: given(T)
    otherwise: missing
    title: {en: A load to check, ru: Нагрузка для проверки}
    message:
      en: none is given, so there is nothing to judge, and the resistance is not an approval
      ru: не задана, поэтому проверять нечего, и сопротивление не подтверждает прочность
    remedy: {en: "To check the stud, give the shear force.", ru: "Чтобы проверить упор, задайте сдвигающее усилие."}
    examples:
      - {given: {kind: beam}, then: missing}
      - {given: {kind: beam, T: 30}, then: pass}
      - {given: {kind: plate}, then: skipped}
