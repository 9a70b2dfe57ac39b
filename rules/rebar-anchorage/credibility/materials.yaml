# A weaker bar, a lower stress or a stronger concrete each shortens the anchorage.
rules:
  - check: bar-is-rolled
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    require: 4 * mm <= diameter <= 57 * mm
    blame: diameter
    title: {en: Range of the diameter, ru: Диапазон диаметра}
    message:
      en: is the bar really {diameter} across?{slip(diameter, 6 * mm, 40 * mm)}
      ru: действительно ли диаметр стержня равен {diameter}?{slip(diameter, 6 * mm, 40 * mm)}
    note:
      en: Reinforcement is made from 4 mm wire to 57 mm bars.
      ru: Арматуру выпускают от проволоки 4 мм до стержней 57 мм.
    examples:
      - {given: {diameter: 4}, then: pass}
      - {given: {diameter: 3.96}, then: missing}
      - {given: {diameter: 57}, then: pass}
      - {given: {diameter: 57.57}, then: missing}

  - check: steel-grade-exists
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    require: 210 * MPa <= f_yk <= 1000 * MPa
    blame: f_yk
    title: {en: Range of the yield strength, ru: Диапазон предела текучести}
    message:
      en: is the yield strength really {f_yk}?{slip(f_yk, 240 * MPa, 600 * MPa)}
      ru: действительно ли предел текучести равен {f_yk}?{slip(f_yk, 240 * MPa, 600 * MPa)}
    note:
      en: Bars run from 220 MPa, plain, to 1000 MPa for prestressing.
      ru: Предел текучести стержней — от 220 МПа у гладких до 1000 МПа у напрягаемых.
    examples:
      - {given: {f_yk: 210}, then: pass}
      - {given: {f_yk: 207.9}, then: missing}
      - {given: {f_yk: 1000}, then: pass}
      - {given: {f_yk: 1010}, then: missing}

  - check: steel-factor-usual
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    require: gamma_s <= 1.3
    blame: gamma_s
    title: {en: Range of γs, ru: Диапазон γs}
    message:
      en: is the steel's partial factor really {gamma_s}, or is that the concrete's?
      ru: действительно ли коэффициент для стали равен {gamma_s} или это коэффициент для бетона?
    note:
      en: Codes give 1.0–1.25. A greater factor lowers the stress to be anchored, so here it is not on the safe side.
      ru: >-
        В нормах он равен 1,0–1,25. Больший коэффициент снижает анкеруемое напряжение, поэтому здесь он идёт не в
        запас.
    examples:
      - {given: {gamma_s: 1.3}, then: pass}
      - {given: {gamma_s: 1.313}, then: missing}

  - check: tensile-strength-in-scale
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    when: typed(f_ctd)
    require: f_ctd <= either(1.55 * f_ctd_class, 2.5 * MPa)
    blame: f_ctd
    title: {en: Range of the tensile strength, ru: Диапазон сопротивления растяжению}
    message:
      en: is {f_ctd} really the design tensile strength of this concrete, and not the mean one?
      ru: действительно ли {f_ctd} — расчётное сопротивление этого бетона растяжению, а не среднее?
    note:
      en: >-
        Without its partial factor a class has 1.5 times its design strength; the mean is 2.1 times. The strongest
        class has 2.35 MPa by design.
      ru: >-
        Без частного коэффициента сопротивление в 1,5 раза больше расчётного, а среднее — в 2,1 раза. У самого
        прочного класса расчётное равно 2,35 МПа.
    examples:
      - {given: {f_ctd_class: 1, f_ctd: 1.55}, then: pass}
      - {given: {f_ctd_class: 1, f_ctd: 1.56}, then: missing}
      - {given: {f_ctd_class: ~, f_ctd: 2.5}, then: pass}
      - {given: {f_ctd_class: ~, f_ctd: 2.51}, then: missing}
      - {given: {f_ctd_class: 1}, then: skipped}

  - check: compressive-suits-tensile
    credibility: improbable
    clause: "EN-8.6"
    for: item
    when: typed(f_cd)
    require: f_cd <= 30 * f_ctd
    blame: f_cd
    title: {en: Compressive against tensile strength, ru: Сопротивления сжатию и растяжению}
    message:
      en: are {f_cd} in compression and {f_ctd} in tension really of one concrete?{slip(f_cd, 11 * f_ctd, 20 * f_ctd)}
      ru: >-
        действительно ли {f_cd} на сжатие и {f_ctd} на растяжение относятся к одному бетону?{slip(f_cd, 11 * f_ctd, 20
        * f_ctd)}
    note:
      en: The ratio grows from 11 in C12/15 to 26 in C90/105.
      ru: Их отношение растёт от 11 у C12/15 до 26 у C90/105.
    examples:
      - {given: {d_t: 14, f_ctd: 1, f_cd: 30}, then: pass}
      - {given: {d_t: 14, f_ctd: 1, f_cd: 30.3}, then: missing}
      - {given: {f_ctd: 1, d_t: 14}, then: skipped}

  - check: pressure-within-concrete
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    when: typed(p)
    require: p <= 20 * f_ctd
    blame: p
    title: {en: Transverse pressure and concrete, ru: Поперечное давление и бетон}
    message:
      en: is a concrete with fctd = {f_ctd} really pressed by {p}?{slip(p, 0.5 * MPa, 10 * f_ctd)}
      ru: действительно ли бетон с fctd = {f_ctd} обжат напряжением {p}?{slip(p, 0.5 * MPa, 10 * f_ctd)}
    note:
      en: Twenty times fctd is about the whole cylinder strength of ordinary concrete.
      ru: Двадцатикратное fctd — это примерно вся цилиндрическая прочность обычного бетона.
    examples:
      - {given: {f_ctd: 1, p: 20}, then: pass}
      - {given: {f_ctd: 1, p: 20.2}, then: missing}
      - {given: {f_ctd: 1}, then: skipped}

  - check: compression-within-concrete
    credibility: improbable
    clause: "EN-8.6"
    for: item
    when: typed(sigma_cm)
    require: sigma_cm <= 20 * f_ctd
    blame: sigma_cm
    title: {en: Compression at the cross bar and concrete, ru: Обжатие у поперечного стержня и бетон}
    message:
      en: is a concrete with fctd = {f_ctd} really pressed by {sigma_cm}?{slip(sigma_cm, 0.5 * MPa, 10 * f_ctd)}
      ru: действительно ли бетон с fctd = {f_ctd} обжат напряжением {sigma_cm}?{slip(sigma_cm, 0.5 * MPa, 10 * f_ctd)}
    note:
      en: Twenty times fctd is about the whole cylinder strength of ordinary concrete.
      ru: Двадцатикратное fctd — это примерно вся цилиндрическая прочность обычного бетона.
    examples:
      - {given: {f_ctd: 1, d_t: 14, sigma_cm: 20}, then: pass}
      - {given: {f_ctd: 1, d_t: 14, sigma_cm: 20.2}, then: missing}
      - {given: {f_ctd: 1, d_t: 14}, then: skipped}

  - check: stress-in-scale
    credibility: improbable
    clause: "СНБ+EN"
    for: item
    when: typed(sigma_sd)
    require: sigma_sd >= 0.1 * f_yk
    blame: sigma_sd
    title: {en: Least stress in the bar, ru: Наименьшее напряжение в стержне}
    message:
      en: is a bar of {f_yk} really stressed to only {sigma_sd}?{slip(sigma_sd, 0.2 * f_yk, f_yk)}
      ru: >-
        действительно ли в стержне с пределом текучести {f_yk} напряжение всего {sigma_sd}?{slip(sigma_sd, 0.2 * f_yk,
        f_yk)}
    note:
      en: A stress in kN/cm² or kgf/mm², or with a slipped decimal mark, comes out under a tenth of the yield strength.
      ru: Напряжение в кН/см², в кгс/мм² или со сдвинутой запятой оказывается меньше десятой части предела текучести.
    examples:
      - {given: {f_yk: 500, sigma_sd: 50}, then: pass}
      - {given: {f_yk: 500, sigma_sd: 49.5}, then: missing}
      - {given: {f_yk: 500}, then: skipped}

  - check: area-ratio-in-scale
    credibility: improbable
    clause: "СНБ"
    for: item
    when: typed(area_ratio)
    require: area_ratio > 0.1
    blame: area_ratio
    title: {en: Least ratio of areas, ru: Наименьшее отношение площадей}
    message:
      en: is only {area_ratio} of the steel really needed?{slip(area_ratio, 0.2, 1)}
      ru: действительно ли требуется лишь {area_ratio} установленной арматуры?{slip(area_ratio, 0.2, 1)}
    note:
      en: Ten times the required steel is seldom provided; a slipped decimal mark is more likely.
      ru: Арматуру редко ставят с десятикратным запасом; вероятнее сдвинутая запятая.
    examples:
      - {given: {area_ratio: 0.105}, then: pass}
      - {given: {area_ratio: 0.1}, then: missing}
      - {given: {}, then: skipped}
