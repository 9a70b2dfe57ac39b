# The concrete, the approved factors and the load.
rules:
  - check: cube-strength-in-scale
    credibility: improbable
    clause: "ETAG+ACI+1984"
    for: item
    require: 8 * MPa <= f_cube <= 130 * MPa
    blame: f_cube
    title: {en: Range of the cube strength, ru: Диапазон кубиковой прочности}
    message:
      en: is the concrete really of {f_cube}?{slip(f_cube, 12 * MPa, 80 * MPa)}
      ru: действительно ли прочность бетона равна {f_cube}?{slip(f_cube, 12 * MPa, 80 * MPa)}
    note:
      en: Structural concrete runs from about 10 to 120 MPa.
      ru: Прочность конструкционных бетонов — примерно от 10 до 120 МПа.
    examples:
      - {given: {f_cube: 8}, then: pass}
      - {given: {f_cube: 7.92}, then: missing}
      - {given: {f_cube: 130}, then: pass}
      - {given: {f_cube: 131.3}, then: missing}

  - check: cylinder-strength-in-scale
    credibility: improbable
    clause: "ETAG+ACI+1984"
    for: item
    require: 8 * MPa <= f_cyl <= 130 * MPa
    blame: f_cyl
    title: {en: Range of the cylinder strength, ru: Диапазон цилиндрической прочности}
    message:
      en: is the concrete really of {f_cyl}?{slip(f_cyl, 12 * MPa, 80 * MPa)}
      ru: действительно ли прочность бетона равна {f_cyl}?{slip(f_cyl, 12 * MPa, 80 * MPa)}
    note:
      en: Structural concrete runs from about 10 to 120 MPa.
      ru: Прочность конструкционных бетонов — примерно от 10 до 120 МПа.
    examples:
      - {given: {f_cyl: 8}, then: pass}
      - {given: {f_cyl: 7.92}, then: missing}
      - {given: {f_cyl: 130}, then: pass}
      - {given: {f_cyl: 131.3}, then: missing}

  - check: cylinder-suits-cube
    credibility: improbable
    clause: "ETAG+ACI"
    for: item
    require: 0.6 * f_cube <= f_cyl <= 1.05 * f_cube
    blame: [f_cyl, f_cube]
    title: {en: Cylinder against cube strength, ru: Цилиндрическая прочность и кубиковая}
    message:
      en: >-
        are {f_cyl} on cylinders and {f_cube} on cubes really of one concrete?{slip(f_cyl, 0.7 * f_cube, 0.95 *
        f_cube)}
      ru: >-
        действительно ли {f_cyl} по цилиндрам и {f_cube} по кубам относятся к одному бетону?{slip(f_cyl, 0.7 * f_cube,
        0.95 * f_cube)}
    note:
      en: Cylinders give 0.75–0.9 of the cube strength. Equal figures are admitted for comparing the methods.
      ru: Цилиндры дают 0,75–0,9 кубиковой прочности. Равные значения допускаются для сравнения методик.
    examples:
      - {given: {f_cube: 40, f_cyl: 24}, then: pass}
      - {given: {f_cube: 40, f_cyl: 23.76}, then: missing}
      - {given: {f_cube: 40, f_cyl: 42}, then: pass}
      - {given: {f_cube: 40, f_cyl: 42.42}, then: missing}

  - check: cracked-factor-in-pounds
    credibility: improbable
    clause: "ACI"
    for: item
    require: k_c >= 13
    blame: k_c
    title: {en: Units of kc, ru: Единицы kc}
    message:
      en: is kc = {k_c} in pounds and inches? Approvals also print a metric one, 2.4 times smaller.
      ru: указан ли kc = {k_c} в фунтах и дюймах? В допусках приводят и метрический, в 2,4 раза меньший.
    note:
      en: Approvals give 17–24 in pounds and inches, which is 7.1–10 in newtons and millimetres.
      ru: В допусках он равен 17–24 в фунтах и дюймах, или 7,1–10 в ньютонах и миллиметрах.
    examples:
      - {given: {k_c: 13}, then: pass}
      - {given: {k_c: 12.87}, then: missing}

  - check: uncracked-factor-approved
    credibility: improbable
    clause: "ACI"
    for: item
    when: given(k_uncr)
    require: max(k_c, 17) <= k_uncr <= 30
    blame: k_uncr
    title: {en: Range of kuncr, ru: Диапазон kuncr}
    message:
      en: does the approval really give kuncr = {k_uncr}, in pounds and inches?{slip(k_uncr, 24, 30)}
      ru: действительно ли в допуске указан kuncr = {k_uncr} в фунтах и дюймах?{slip(k_uncr, 24, 30)}
    note:
      en: >-
        Approvals give 24, 27 or 30, and never less than for cracked concrete. Even a cast-in head has only 24 · 1.25
        = 30.
      ru: >-
        В допусках он равен 24, 27 или 30 и не меньше, чем для бетона с трещинами. Даже у закладного анкера с головкой
        лишь 24 · 1,25 = 30.
    examples:
      - {given: {k_uncr: 17}, then: pass}
      - {given: {k_uncr: 16.83}, then: missing}
      - {given: {k_uncr: 30}, then: pass}
      - {given: {k_uncr: 30.3}, then: missing}
      - {given: {k_uncr: 20, k_c: 21}, then: missing}
      - {given: {}, then: skipped}

  - check: critical-edge-suits-depth
    credibility: improbable
    clause: "ACI"
    for: item
    when: typed(c_ac)
    require: h_ef <= c_ac <= 10 * h_ef
    blame: c_ac
    title: {en: Critical edge distance and depth, ru: Критическое краевое расстояние и глубина}
    message:
      en: is the critical edge distance really {c_ac} for a depth of {h_ef}?{slip(c_ac, 1.5 * h_ef, 5 * h_ef)}
      ru: >-
        действительно ли критическое краевое расстояние равно {c_ac} при глубине {h_ef}?{slip(c_ac, 1.5 * h_ef, 5 *
        h_ef)}
    note:
      en: Approvals give about 1.5–5 hef. A smaller one removes the reduction for splitting.
      ru: В допусках оно составляет около 1,5–5 hef. Меньшее значение убирает снижение на раскалывание.
    examples:
      - {given: {h_ef: 100, c_ac: 100}, then: pass}
      - {given: {h_ef: 100, c_ac: 99}, then: missing}
      - {given: {h_ef: 100, c_ac: 1000}, then: pass}
      - {given: {h_ef: 100, c_ac: 1010}, then: missing}
      - {given: {h_ef: 100}, then: skipped}

  - check: load-in-scale
    credibility: improbable
    clause: "ETAG+ACI+1984"
    for: item
    when: N_Ed > 0 * kN
    require: max(utilisation_etag, utilisation_aci, utilisation_rec) >= 0.003
    blame: N_Ed
    title: {en: Load against the resistance, ru: Нагрузка и сопротивление}
    message:
      en: is the load really only {N_Ed}, a few thousandths of the resistance?
      ru: действительно ли нагрузка всего {N_Ed}, тысячные доли сопротивления?
    note:
      en: A load in meganewtons under the heading kN is a thousand times too small, and would pass anything.
      ru: Нагрузка в меганьютонах, записанная как килоньютоны, занижена в тысячу раз и прошла бы любую проверку.
    examples:
      - {given: {N_Ed: 0.1, utilisation_aci: 0.001, utilisation_rec: ~, utilisation_etag: 0.003}, then: pass}
      - {given: {N_Ed: 0.1, utilisation_aci: 0.001, utilisation_rec: ~, utilisation_etag: 0.0029}, then: missing}
      - {given: {utilisation_aci: 0.001, utilisation_rec: ~, N_Ed: 0, utilisation_etag: 0}, then: skipped}
