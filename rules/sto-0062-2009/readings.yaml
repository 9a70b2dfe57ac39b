readings:
  gamma-v:
    clause: "8.1.1"
    title: {en: The factor γv, ru: Коэффициент γv}
    reason:
      en: The standard prints 1.5. Eurocode 4, which it takes the formulas from, recommends 1.25.
      ru: В стандарте напечатано 1,5. Еврокод 4, откуда взяты формулы, рекомендует 1,25.
    default: printed
    choices:
      printed: {en: 1.5, ru: "1,5"}
      eurocode: {en: 1.25, ru: "1,25"}

  two-shears:
    clause: "8.1.5"
    formula: "5"
    title: {en: Which deck factor goes with which shear, ru: Какой коэффициент настила относится к какому усилию}
    reason:
      en: >-
        The text pairs K1 with the shear along the beam. Where the ribs run across the beam, that shear acts across
        them, which is the case of K2.
      ru: >-
        В тексте K1 отнесён к усилию вдоль балки. Но если гофры идут поперёк балки, это усилие действует поперёк
        гофров, чему отвечает K2.
    default: both
    choices:
      both: {en: the worse of the two, ru: худший из двух вариантов}
      printed: {en: "K1 along the beam, K2 across it", ru: "K1 вдоль балки, K2 поперёк"}
      ribs: {en: "K1 along the ribs, K2 across them", ru: "K1 вдоль гофров, K2 поперёк"}

  formula-7:
    clause: "8.2.2"
    formula: "7"
    title: {en: The coefficients of formula 7, ru: Коэффициенты формулы (7)}
    reason:
      en: The formula is lost. The clause speaks of compressed concrete, but the default gives the longer stud.
      ru: Формула утрачена. В пункте говорится о сжатом бетоне, но вариант по умолчанию даёт более длинный упор.
    default: tension
    choices:
      tension: {en: ω = 0.7 and Δλ = 11, ru: "ω = 0,7 и Δλ = 11"}
      compressed: {en: "ω = 0.5 and Δλ = 8, for compressed concrete", ru: "ω = 0,5 и Δλ = 8, для сжатого бетона"}
