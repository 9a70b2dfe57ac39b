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
      ru: не задана, поэтому проверять нечего, и значения не подтверждают надёжность анкеровки
    remedy: {en: "To check an anchorage, give the length provided.", ru: "Чтобы проверить анкеровку, задайте её принятую длину."}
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

  - check: stress-within-yield
    clause: "СНБ+EN"
    for: item
    when: given(l_prov) and typed(sigma_sd) and typed(f_yk)
    require: sigma_sd <= f_yk
    title: {en: The bar does not yield, ru: Напряжение в стержне не выше предела текучести}
    remedy:
      en: No anchorage makes up for that. Use more bars or a stronger steel.
      ru: Анкеровка этого не восполнит. Увеличьте площадь или класс арматуры.
    examples:
      - {given: {l_prov: 800, sigma_sd: 500, f_yk: 500}, then: pass}
      - {given: {l_prov: 800, sigma_sd: 501, f_yk: 500}, then: fail}
      - {given: {l_prov: 800, sigma_sd: 501}, then: skipped}
      - {given: {l_prov: 800, f_yk: 500}, then: skipped}
      - {given: {l_prov: ~, sigma_sd: 501, f_yk: 500}, then: skipped}

  # The SNB length does not read σsd, so alone it could pass a bar that carries more than it anchors.
  - check: snb-anchors-the-stress
    clause: "СНБ"
    for: item
    when: given(l_prov) and method == "snb" and typed(sigma_sd) and sigma_sd > f_yd * area_ratio
    require: l_prov >= l_bd_snb * sigma_sd / (f_yd * area_ratio)
    otherwise: missing
    title: {en: The SNB length covers the stress given, ru: Длина по СНБ отвечает заданному напряжению}
    message:
      en: it anchors fyd · As,req/As,prov = {f_yd * area_ratio}, but σsd is {sigma_sd}
      ru: она рассчитана на fyd · As,req/As,prov = {f_yd * area_ratio}, а задано σsd = {sigma_sd}
    remedy:
      en: Check the stress and the ratio of areas, or lengthen the anchorage in proportion.
      ru: Проверьте напряжение и отношение площадей или пропорционально увеличьте длину анкеровки.
    examples:
      - {given: {method: snb, l_prov: 900, l_bd_snb: 600, sigma_sd: 300, f_yd: 400, area_ratio: 0.5}, then: pass}
      - {given: {method: snb, l_prov: 899, l_bd_snb: 600, sigma_sd: 300, f_yd: 400, area_ratio: 0.5}, then: missing}
      - {given: {method: snb, l_prov: 600, sigma_sd: 200, f_yd: 400, area_ratio: 0.5}, then: skipped}
      - {given: {method: snb, l_prov: 600, f_yd: 400}, then: skipped}
      - {given: {method: snb, l_prov: ~, sigma_sd: 500, f_yd: 400}, then: skipped}
      - {given: {l_prov: 600, sigma_sd: 500, f_yd: 400}, then: skipped}
