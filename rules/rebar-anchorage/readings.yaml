readings:
  en-bond:
    clause: EN-8.4.2
    formula: "8.2"
    title: {en: The bond coefficient of EN 1992-1-1, ru: Коэффициент сцепления по EN 1992-1-1}
    reason:
      en: The paper's text gives 2.5. EN 1992-1-1 has 2.25, and the paper's own figures come out only with that.
      ru: В тексте статьи — 2,5. В EN 1992-1-1 — 2,25, и только с ним получаются рисунки самой статьи.
    default: eurocode
    choices:
      eurocode: {en: 2.25, ru: "2,25"}
      paper: {en: "2.5, for comparison only", ru: "2,5, только для сравнения"}

  snb-bent-cover:
    clause: СНБ
    title: {en: The SNB cover factor for a bent bar, ru: Коэффициент защитного слоя по СНБ для отогнутого стержня}
    reason:
      en: >-
        The paper does not give the factor, and says that SNB takes no benefit from the shape. Its figure 3 comes out
        for bent bars only if the factor is the same in both codes, which is also the safer choice.
      ru: >-
        В статье коэффициент не приведён и сказано, что СНБ не учитывает благоприятное влияние формы. Рисунок 3 для
        отогнутых стержней получается, только если коэффициент в обеих нормах одинаков; этот вариант и надёжнее.
    default: as-en
    choices:
      as-straight: {en: "from cd − Ø, as for a straight bar", ru: "по cd − Ø, как для прямого стержня"}
      as-en: {en: "from cd − 3Ø, as in EN; the longer anchorage", ru: "по cd − 3Ø, как в EN; анкеровка длиннее"}
