# The declared steel, against steels that exist, its own specimens and the setting torque.
rules:
  - check: steel-grade-exists
    credibility: improbable
    clause: "5.2.2"
    for: size
    require: 300 * MPa <= R_un <= 1400 * MPa
    blame: R_un
    title: {en: Declared strength of the steel, ru: Заявленная прочность стали}
    message:
      en: is the anchor really of a steel of {R_un}?{slip(R_un, 400 * MPa, 1200 * MPa)}
      ru: действительно ли анкер сделан из стали прочностью {R_un}?{slip(R_un, 400 * MPa, 1200 * MPa)}
    note:
      en: Fastener steels run from 330 MPa (class 3.6) to 1220 MPa (class 12.9); hardened screws reach a little more.
      ru: >-
        Прочность сталей для крепежа — от 330 МПа (класс 3.6) до 1220 МПа (класс 12.9); у закаленных шурупов она
        немного выше.
    examples:
      - {given: {R_un: 300}, then: pass}
      - {given: {R_un: 299}, then: missing}
      - {given: {R_un: 1400}, then: pass}
      - {given: {R_un: 1401}, then: missing}

  - check: yield-suits-tensile
    credibility: improbable
    clause: "5.2.3"
    for: size
    require: 0.35 * R_un <= R_yn <= 0.96 * R_un
    blame: R_yn
    title: {en: Yield against tensile strength, ru: Предел текучести и временное сопротивление стали}
    message:
      en: is the yield strength really {R_yn}, with a tensile strength of {R_un}?{slip(R_yn, 0.6 * R_un, 0.9 * R_un)}
      ru: >-
        действительно ли предел текучести равен {R_yn} при временном сопротивлении {R_un}?{slip(R_yn, 0.6 * R_un, 0.9
        * R_un)}
    note:
      en: >-
        The ratio runs from 0.42 in soft stainless steel to 0.9 in class 12.9. A higher one lowers γNs and raises the
        bending resistance.
      ru: >-
        Их отношение — от 0,42 у мягкой нержавеющей стали до 0,9 у класса 12.9. Завышенное отношение снижает γNs и
        повышает сопротивление изгибу.
    examples:
      - {given: {R_un: 1000, R_yn: 350}, then: pass}
      - {given: {R_un: 1000, R_yn: 349}, then: missing}
      - {given: {R_un: 1000, R_yn: 960}, then: pass}
      - {given: {R_un: 1000, R_yn: 961}, then: missing}

  - check: elongation-suits-steel
    credibility: improbable
    clause: "5.6"
    for: size
    require: 2 * percent <= elongation <= (35 * percent if R_yn >= 0.7 * R_un else 55 * percent)
    blame: elongation
    title: {en: Elongation of the steel, ru: Относительное удлинение стали}
    message:
      en: >-
        does a steel with a yield strength of {R_yn} and a tensile strength of {R_un} really stretch by
        {elongation}?{slip(elongation, 3 * percent, 25 * percent)}
      ru: >-
        действительно ли сталь с пределом текучести {R_yn} и временным сопротивлением {R_un} удлиняется на
        {elongation}?{slip(elongation, 3 * percent, 25 * percent)}
    note:
      en: >-
        Hardened and cold-worked steels, which yield at 0.7 of their strength or more, stretch by 3–30 %; annealed
        stainless steel by up to 55 %. Over 8 % the passport gains in λs.
      ru: >-
        Закаленные и нагартованные стали, у которых предел текучести не ниже 0,7 прочности, удлиняются на 3–30 %,
        отожженная нержавеющая — до 55 %. При удлинении более 8 % в паспорте растет λs.
    examples:
      - {given: {R_un: 1000, R_yn: 700, elongation: 2}, then: pass}
      - {given: {R_un: 1000, R_yn: 700, elongation: 1.9}, then: missing}
      - {given: {R_un: 1000, R_yn: 700, elongation: 35}, then: pass}
      - {given: {R_un: 1000, R_yn: 700, elongation: 35.1}, then: missing}
      - {given: {R_un: 1000, R_yn: 699, elongation: 55}, then: pass}
      - {given: {R_un: 1000, R_yn: 699, elongation: 55.1}, then: missing}

  - check: tested-steel-suits-grade
    credibility: improbable
    clause: "5.2.2"
    for: pool
    when: series == "N1"
    require: 0.5 * R_un <= mean(one.sigma_b for one in specimens) <= 1.8 * R_un
    blame: "[one.sigma_b for one in specimens]"
    title: {en: Tested against declared strength, ru: Прочность стали по испытаниям и заявленная}
    message:
      en: >-
        did a steel declared as {R_un} really show {mean(one.sigma_b for one in specimens)} on
        average?{series_slip(mean(one.sigma_b for one in specimens), R_un, 1.3 * R_un)}
      ru: >-
        действительно ли сталь с заявленной прочностью {R_un} показала в среднем {mean(one.sigma_b for one in
        specimens)}?{series_slip(mean(one.sigma_b for one in specimens), R_un, 1.3 * R_un)}
    note:
      en: >-
        Cold forming can lift mild steel by 60 % over its class, and a bad batch falls short by a tenth or two. Beyond
        that, the unit or the area used is in question.
      ru: >-
        Холодная высадка повышает прочность мягкой стали до 60 % сверх класса, а плохая партия недобирает 10–20 %. При
        большем расхождении стоит проверить единицу и принятую площадь.
    examples:
      - {given: {series: N1, R_un: 500, specimens: [{sigma_b: 250}]}, then: pass}
      - {given: {series: N1, R_un: 500, specimens: [{sigma_b: 249}]}, then: missing}
      - {given: {series: N1, R_un: 500, specimens: [{sigma_b: 900}]}, then: pass}
      - {given: {series: N1, R_un: 500, specimens: [{sigma_b: 901}]}, then: missing}
      - {given: {R_un: 500, series: A1}, then: skipped}

  - check: torque-suits-size
    credibility: improbable
    clause: "6.3.1"
    for: size
    when: given(T_inst) and not surely(not bolt_suits)
    require: 0.007 * R_un * d ** 3 <= T_inst <= 0.16 * R_un * d ** 3
    blame: T_inst
    title: {en: Setting torque and size, ru: Момент затяжки и типоразмер}
    message:
      en: >-
        is an anchor of {d}, in steel of {R_un}, really set with {T_inst}?{slip(T_inst, 0.015 * R_un * d ** 3, 0.1 *
        R_un * d ** 3)}
      ru: >-
        действительно ли анкер диаметром {d} из стали прочностью {R_un} затягивают моментом {T_inst}?{slip(T_inst,
        0.015 * R_un * d ** 3, 0.1 * R_un * d ** 3)}
    note:
      en: >-
        Makers prescribe about 0.015–0.1 Run d³. At 0.16 Run d³ a dry bolt breaks. Too low a torque makes N2 and F9
        easy to pass.
      ru: >-
        Производители назначают около 0,015–0,1 Run d³. При 0,16 Run d³ несмазанный болт рвется. Заниженный момент
        облегчает серии N2 и F9.
    examples:
      - {given: {d: 10, R_un: 1000, T_inst: 7}, then: pass}
      - {given: {d: 10, R_un: 1000, T_inst: 6.9}, then: missing}
      - {given: {d: 10, R_un: 1000, T_inst: 160}, then: pass}
      - {given: {d: 10, R_un: 1000, T_inst: 161}, then: missing}
      - {given: {d: 10, R_un: 1000}, then: skipped}
