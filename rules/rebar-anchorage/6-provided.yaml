part: provided

rules:
  - check: length-given
    clause: "СНБ+EN"
    for: item
    require: given(l_prov)
    otherwise: missing
    title: {en: A length to check, ru: Длина для проверки}
    message:
      en: none is given, so there is nothing to judge, and the values are not an approval
      ru: не задана, поэтому проверять нечего, и значения не подтверждают анкеровку
    remedy: {en: "To check an anchorage, give l_prov.", ru: "Чтобы проверить анкеровку, задайте l_prov."}
    examples:
      - {given: {}, then: missing}
      - {given: {l_prov: 500}, then: pass}

  - derive: snb-utilisation
    clause: "СНБ"
    for: item
    when: given(l_prov) and method != "eurocode"
    gives: utilisation_snb
    passport: higher
    symbol: {en: u(SNB), ru: u(СНБ)}
    value: l_bd_snb / l_prov
    title: {en: Utilisation by SNB, ru: Коэффициент использования по СНБ}
    examples:
      - {given: {l_prov: 800, l_bd_snb: 600}, then: 0.75}
      - {given: {l_prov: 800, method: eurocode}, then: skipped}
      - {given: {l_prov: ~}, then: skipped}

  - check: snb-length-provided
    clause: "СНБ"
    for: item
    when: given(l_prov) and method != "eurocode"
    require: l_prov >= l_bd_snb
    title: {en: The anchorage is long enough by SNB, ru: Длина анкеровки достаточна по СНБ}
    remedy:
      en: Lengthen the anchorage, or use thinner bars.
      ru: Увеличьте длину анкеровки или уменьшите диаметр стержней.
    examples:
      - {given: {l_prov: 600, l_bd_snb: 600}, then: pass}
      - {given: {l_prov: 599, l_bd_snb: 600}, then: fail}
      - {given: {l_prov: 800, method: eurocode}, then: skipped}
      - {given: {l_prov: ~}, then: skipped}

  - derive: en-utilisation
    clause: "EN-8.4.4"
    for: item
    when: given(l_prov) and method != "snb"
    gives: utilisation_en
    passport: higher
    symbol: u(EN)
    value: l_bd_en / l_prov
    title: {en: Utilisation by EN, ru: Коэффициент использования по EN}
    examples:
      - {given: {l_prov: 800, l_bd_en: 600}, then: 0.75}
      - {given: {l_prov: 800, method: snb}, then: skipped}
      - {given: {l_prov: ~}, then: skipped}

  - check: en-length-provided
    clause: "EN-8.4.4"
    for: item
    when: given(l_prov) and method != "snb"
    require: l_prov >= l_bd_en
    title: {en: The anchorage is long enough by EN, ru: Длина анкеровки достаточна по EN}
    remedy:
      en: Lengthen the anchorage, or use thinner bars.
      ru: Увеличьте длину анкеровки или уменьшите диаметр стержней.
    examples:
      - {given: {l_prov: 600, l_bd_en: 600}, then: pass}
      - {given: {l_prov: 599, l_bd_en: 600}, then: fail}
      - {given: {l_prov: 800, method: snb}, then: skipped}
      - {given: {l_prov: ~}, then: skipped}
