# Lengths, covers and welded bars, against the bar that they belong to.
rules:
  - check: length-in-scale
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    require: l_prov <= 200 * diameter
    blame: [l_prov, diameter]
    title: {en: Length provided and diameter, ru: Принятая длина и диаметр}
    message:
      en: is a bar of {diameter} really anchored over {l_prov}?{slip(l_prov, 15 * diameter, 80 * diameter)}
      ru: действительно ли стержень {diameter} заведён на {l_prov}?{slip(l_prov, 15 * diameter, 80 * diameter)}
    note:
      en: The worst bond needs about 100 diameters. An extra zero would pass any bar.
      ru: При худшем сцеплении нужно около 100 диаметров. С лишним нулем прошёл бы любой стержень.
    examples:
      - {given: {diameter: 10, l_prov: 2000}, then: pass}
      - {given: {diameter: 10, l_prov: 2020}, then: missing}

  - check: cover-in-scale
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    when: typed(c_d)
    require: c_d <= 190 * mm
    blame: c_d
    title: {en: Range of the cover, ru: Диапазон защитного слоя}
    message:
      en: is the design cover really {c_d}?{slip(c_d, 15 * mm, 100 * mm)}
      ru: действительно ли расчётный защитный слой равен {c_d}?{slip(c_d, 15 * mm, 100 * mm)}
    note:
      en: >-
        Covers reach 100 mm against soil. A greater figure earns the whole benefit of cover, so an extra zero would
        shorten the anchorage.
      ru: >-
        Защитный слой доходит до 100 мм у грунта. Большее значение даёт всю выгоду от защитного слоя, поэтому лишний
        ноль сократил бы анкеровку.
    examples:
      - {given: {c_d: 190}, then: pass}
      - {given: {c_d: 191.9}, then: missing}
      - {given: {}, then: skipped}

  - check: cross-bar-cover-in-scale
    credibility: improbable
    clause: "EN-8.6"
    for: item
    require: c_t <= 190 * mm
    blame: c_t
    title: {en: Range of the cover to the cross bar, ru: Диапазон защитного слоя поперечного стержня}
    message:
      en: is the cover to the cross bar really {c_t}?{slip(c_t, 15 * mm, 100 * mm)}
      ru: действительно ли защитный слой поперечного стержня равен {c_t}?{slip(c_t, 15 * mm, 100 * mm)}
    note:
      en: >-
        Covers reach 100 mm against soil. A greater figure earns the whole benefit of cover, so an extra zero would
        shorten the anchorage.
      ru: >-
        Защитный слой доходит до 100 мм у грунта. Большее значение даёт всю выгоду от защитного слоя, поэтому лишний
        ноль сократил бы анкеровку.
    examples:
      - {given: {d_t: 14, c_t: 190}, then: pass}
      - {given: {d_t: 14, c_t: 191.9}, then: missing}

  - check: links-in-scale
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    when: typed(lambda_st)
    require: lambda_st <= 10
    blame: lambda_st
    title: {en: Range of the confinement, ru: Диапазон поперечного армирования}
    message:
      en: have the links along the anchorage really {lambda_st} times the bar's area?
      ru: действительно ли площадь хомутов на длине анкеровки в {lambda_st} раз больше площади стержня?
    note:
      en: >-
        Close links of half the bar's diameter give 2–5. Over 10 suggests a percentage or an area in place of the
        ratio.
      ru: >-
        Частые хомуты в половину диаметра стержня дают 2–5. Значение больше 10 похоже на проценты или площадь вместо
        отношения.
    examples:
      - {given: {lambda_st: 10}, then: pass}
      - {given: {lambda_st: 10.1}, then: missing}
      - {given: {}, then: skipped}

  - check: cross-bars-fit
    credibility: impossible
    clause: "СНБ+EN"
    for: item
    when: welded_bars > 0
    require: welded_bars * either(d_t, 3 * mm) <= l_prov
    blame: welded_bars
    title: {en: Cross bars within the anchorage, ru: Поперечные стержни в пределах анкеровки}
    message:
      en: can {welded_bars} cross bars be welded within {l_prov}?
      ru: можно ли приварить поперечные стержни ({welded_bars} шт.) на длине {l_prov}?
    note:
      en: Even side by side they take their own diameters, and the thinnest wire has 3 mm.
      ru: Даже вплотную они занимают сумму своих диаметров, а самая тонкая проволока имеет 3 мм.
    examples:
      - {given: {l_prov: 120, welded_bars: 40}, then: pass}
      - {given: {l_prov: 120, welded_bars: 41}, then: missing}
      - {given: {l_prov: 120, welded_bars: 1, d_t: 14}, then: pass}
      - {given: {l_prov: 120, welded_bars: 9, d_t: 14}, then: missing}
      - {given: {l_prov: 120}, then: skipped}

  - check: cross-bar-spans-bar
    credibility: impossible
    clause: "EN-8.6"
    for: item
    require: l_t >= diameter
    blame: l_t
    title: {en: Length of the cross bar, ru: Длина поперечного стержня}
    message:
      en: can a cross bar {l_t} long be welded across a bar of {diameter}?{slip(l_t, 50 * mm, 300 * mm)}
      ru: >-
        может ли поперечный стержень длиной {l_t} пересекать стержень диаметром {diameter}?{slip(l_t, 50 * mm, 300 *
        mm)}
    note: {en: It is shorter than the bar that it crosses is wide., ru: "Он короче, чем ширина пересекаемого стержня."}
    examples:
      - {given: {d_t: 14, diameter: 16, l_t: 16}, then: pass}
      - {given: {d_t: 14, diameter: 16, l_t: 15.84}, then: missing}

  - check: weld-within-bars
    credibility: improbable
    clause: "EN-8.6"
    for: item
    require: F_wd <= 0.8 * max(diameter, d_t) ** 2 * f_yk
    blame: F_wd
    title: {en: Strength of the weld, ru: Прочность сварного соединения}
    message:
      en: >-
        does a weld between bars of {diameter} and {d_t} really carry {F_wd}?{slip(F_wd, 0.1 * diameter ** 2 * f_yk,
        0.5 * diameter ** 2 * f_yk)}
      ru: >-
        действительно ли соединение стержней {diameter} и {d_t} выдерживает {F_wd}?{slip(F_wd, 0.1 * diameter ** 2 *
        f_yk, 0.5 * diameter ** 2 * f_yk)}
    note:
      en: >-
        A cross weld is rated at a quarter to a half of the force that yields the thicker bar, and is not expected to
        exceed it.
      ru: >-
        Крестообразное соединение рассчитывают на четверть или половину усилия текучести большего стержня; превысить
        это усилие оно не должно.
    examples:
      - {given: {d_t: 14, diameter: 20, f_yk: 500, F_wd: 160}, then: pass}
      - {given: {d_t: 14, diameter: 20, f_yk: 500, F_wd: 161.6}, then: missing}
