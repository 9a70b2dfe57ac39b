part: load

rules:
  - check: load-given
    clause: "ETAG+ACI+1984"
    for: item
    require: given(N_Ed)
    otherwise: missing
    title: {en: A load to check, ru: Нагрузка для проверки}
    message:
      en: none is given, so there is nothing to judge, and the values are not an approval
      ru: не задана, поэтому проверять нечего, и значения не подтверждают прочность
    remedy: {en: "To check a load, give the tension and the safety factor.", ru: "Чтобы проверить прочность, задайте растягивающее усилие и коэффициент надёжности."}
    examples:
      - {given: {}, then: missing}
      - {given: {N_Ed: 10}, then: pass}

  - check: safety-factor-given
    clause: "ETAG+ACI+1984"
    for: item
    when: given(N_Ed)
    require: given(gamma)
    otherwise: missing
    title: {en: A safety factor is stated, ru: Задан коэффициент надёжности}
    message:
      en: the resistances include none, so the utilisations are too low for design
      ru: сопротивления даны без него, поэтому коэффициенты использования занижены
    remedy:
      en: "Give it: γMc for ETAG 001, or 1/φ for ACI 318."
      ru: "Задайте его: γMc по ETAG 001 или 1/φ по ACI 318."
    examples:
      - {given: {N_Ed: 10, gamma: 1.5}, then: pass}
      - {given: {N_Ed: 10}, then: missing}
      - {given: {N_Ed: ~}, then: skipped}

  - derive: etag-utilisation
    clause: "ETAG"
    for: item
    when: given(N_Ed) and method in ["all", "etag"]
    gives: utilisation_etag
    passport: higher
    symbol: u_ETAG
    value: either(gamma, 1) * N_Ed / N_etag
    title: {en: Utilisation by ETAG 001, ru: Коэффициент использования по ETAG 001}
    examples:
      - {given: {N_Ed: 20, gamma: 1.5, N_etag: 40}, then: 0.75}
      - {given: {method: etag, N_Ed: 20, N_etag: 40}, then: 0.5}
      - {given: {method: aci, N_Ed: 20}, then: skipped}
      - {given: {N_Ed: ~}, then: skipped}

  - check: etag-carries-load
    clause: "ETAG"
    for: item
    when: given(N_Ed) and method in ["all", "etag"]
    require: utilisation_etag <= 1
    title: {en: The concrete carries the load by ETAG 001, ru: Прочность на выкалывание по ETAG 001}
    remedy:
      en: Set the anchors deeper, further apart or further from the edges.
      ru: Увеличьте глубину анкеровки, шаг анкеров или краевые расстояния.
    examples:
      - {given: {N_Ed: 20, utilisation_etag: 1}, then: pass}
      - {given: {method: etag, N_Ed: 20, utilisation_etag: 1.001}, then: fail}
      - {given: {method: aci, N_Ed: 20}, then: skipped}
      - {given: {N_Ed: ~}, then: skipped}

  - derive: aci-utilisation
    clause: "ACI"
    for: item
    when: given(N_Ed) and method in ["all", "aci"]
    gives: utilisation_aci
    passport: higher
    symbol: u_ACI
    value: either(gamma, 1) * N_Ed / N_aci
    title: {en: Utilisation by ACI 318, ru: Коэффициент использования по ACI 318}
    examples:
      - {given: {N_Ed: 20, gamma: 1.5, N_aci: 40}, then: 0.75}
      - {given: {method: aci, N_Ed: 20, N_aci: 40}, then: 0.5}
      - {given: {method: rec, N_Ed: 20}, then: skipped}
      - {given: {N_Ed: ~}, then: skipped}

  - check: aci-carries-load
    clause: "ACI"
    for: item
    when: given(N_Ed) and method in ["all", "aci"]
    require: utilisation_aci <= 1
    title: {en: The concrete carries the load by ACI 318, ru: Прочность на выкалывание по ACI 318}
    remedy:
      en: Set the anchors deeper, further apart or further from the edges.
      ru: Увеличьте глубину анкеровки, шаг анкеров или краевые расстояния.
    examples:
      - {given: {N_Ed: 20, utilisation_aci: 1}, then: pass}
      - {given: {method: aci, N_Ed: 20, utilisation_aci: 1.001}, then: fail}
      - {given: {method: rec, N_Ed: 20}, then: skipped}
      - {given: {N_Ed: ~}, then: skipped}

  - derive: rec-utilisation
    clause: "1984"
    for: item
    when: given(N_Ed) and method in ["all", "rec"]
    gives: utilisation_rec
    passport: higher
    symbol: {en: u_rec, ru: u_рек}
    value: either(gamma, 1) * N_Ed / N_rec
    title: {en: Utilisation by the 1984 recommendations, ru: Коэффициент использования по Рекомендациям 1984 г.}
    examples:
      - {given: {N_Ed: 20, gamma: 1.5, N_rec: 40}, then: 0.75}
      - {given: {method: rec, N_Ed: 20, N_rec: 40}, then: 0.5}
      - {given: {method: etag, N_Ed: 20}, then: skipped}
      - {given: {N_Ed: ~}, then: skipped}

  - check: rec-carries-load
    clause: "1984"
    for: item
    when: given(N_Ed) and method in ["all", "rec"]
    require: utilisation_rec <= 1
    title:
      en: The concrete carries the load by the 1984 recommendations
      ru: Прочность на выкалывание по Рекомендациям 1984 г.
    remedy:
      en: Set the anchors deeper, further apart or further from the edges.
      ru: Увеличьте глубину анкеровки, шаг анкеров или краевые расстояния.
    examples:
      - {given: {N_Ed: 20, utilisation_rec: 1}, then: pass}
      - {given: {method: rec, N_Ed: 20, utilisation_rec: 1.001}, then: fail}
      - {given: {method: etag, N_Ed: 20}, then: skipped}
      - {given: {N_Ed: ~}, then: skipped}
