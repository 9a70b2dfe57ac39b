rules:
  - check: section-within-bar
    credibility: impossible
    clause: "5.2"
    for: size
    when: typed(A_s)
    require: A_s <= 1.02 * 0.7854 * max(d, d_nom) ** 2
    blame: A_s
    title: {en: Section within the anchor's outline, ru: Сечение в пределах габарита анкера}
    message:
      en: "can the least section be {A_s} in an anchor {max(d, d_nom)} across?{slip(A_s, 0.3 * d ** 2, 0.7854 * d ** 2)}"
      ru: "может ли наименьшее сечение быть {A_s} при диаметре анкера {max(d, d_nom)}?{slip(A_s, 0.3 * d ** 2, 0.7854 * d ** 2)}"
    note:
      en: No section exceeds the full circle of the outer diameter, πd²/4. The 2 % allow for rounding.
      ru: Сечение не бывает больше полного круга внешнего диаметра, πd²/4. Запас 2 % оставлен на округление.
    examples:
      - {given: {A_s: 80.1, d: 10, d_nom: 10}, then: pass}
      - {given: {A_s: 80.1108, d: 10, d_nom: 8}, then: pass}
      - {given: {A_s: 80.2, d: 10, d_nom: 10}, then: missing}
      - {given: {A_s: 115, d: 10, d_nom: 12}, then: pass}
      - {given: {d: 10, d_nom: 10}, then: skipped}
