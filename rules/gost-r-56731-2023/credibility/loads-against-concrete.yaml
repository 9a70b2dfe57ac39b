# A series is judged by its median, so that one slipped cell is named once, as an outlier.
rules:
  - derive: usual-load
    clause: "8.4"
    for: pool
    when: series in LOADED
    gives: usual_load
    value: usual_outcome * kN
    unit: kN
    title: {en: Median load of the series, ru: Медиана усилий в серии}
    examples:
      - {given: {series: V1, usual_outcome: 25}, then: 25}
      - {given: {series: F9}, then: skipped}

  - derive: cone-to-expect
    clause: "5.4.1"
    for: pool
    when: series in LOADED
    gives: cone_expected
    value: (9.3 if cracked else 13.2) * sqrt(0.75 * R_mean / MPa) * (h_ef / mm) ** 1.5 * newton
    unit: kN
    title: {en: Estimate of the concrete cone, ru: Оценка усилия выкалывания бетона}
    note:
      en: Formula 5.25 with a prism strength of 0.75 of the cube's, so that it rests on no typed prism strength.
      ru: Формула (5.25) при призменной прочности 0,75 кубиковой, чтобы оценка не зависела от введенной призменной прочности.
    examples:
      - {given: {series: A1, cracked: false, R_mean: 48, h_ef: 100}, then: 79.2}
      - {given: {series: F1, cracked: true, R_mean: 48, h_ef: 100}, then: 55.8}
      - {given: {series: N2}, then: skipped}

  - derive: least-load-to-expect
    clause: "5.4.1"
    for: pool
    when: series in LOADED
    gives: load_floor
    value: >-
      0.15 * (4 if series == "V2" else 1) * min(cone_expected * min(sqrt(25 * MPa / R_mean), 1), A_s * R_un)
    unit: kN
    title: {en: Least load to expect, ru: Наименьшая ожидаемая нагрузка}
    examples:
      - {given: {series: A2, cone_expected: 40, R_mean: 100, A_s: 50, R_un: 800}, then: 3}
      - {given: {series: A1, cone_expected: 20, R_mean: 16, A_s: 50, R_un: 800}, then: 3}
      - {given: {series: V2, cone_expected: 90, R_mean: 25, A_s: 50, R_un: 800}, then: 24}

  - check: loads-not-tiny
    credibility: improbable
    clause: "8.4"
    for: pool
    when: series in LOADED
    require: usual_load >= load_floor
    gives: not_tiny
    blame: "[either(one.N_max, one.V_max) for one in specimens]"
    title: {en: Loads far too low for the size, ru: Слишком малые нагрузки для типоразмера}
    message:
      en: >-
        did it fail at only {usual_load}, when a cone {h_ef} deep holds about {cone_expected} and the steel
        {N_breaking}?{series_slip(usual_load, 2 * load_floor, 18 * load_floor)}
      ru: >-
        произошло ли разрушение уже при {usual_load}, если бетон при глубине {h_ef} выдерживает около {cone_expected},
        а сталь — {N_breaking}?{series_slip(usual_load, 2 * load_floor, 18 * load_floor)}
    remedy: &check-loads-and-depth
      en: Check the loads and their unit, the size that the test names, and its depth.
      ru: Проверьте нагрузки и их единицу, типоразмер в испытании и глубину его анкеровки.
    note:
      en: >-
        A weak anchor pulls out at a third of the cone, gains nothing above B25, and may lose half of that in a poor
        hole. The bound is 0.15 of the cone, or of the steel if that is weaker.
      ru: >-
        Слабый анкер вырывается при трети усилия выкалывания, не выигрывает от бетона выше B25 и может потерять еще
        половину в плохом отверстии. Граница — 0,15 усилия выкалывания или разрыва стали, если оно меньше.
    examples:
      - {given: {series: A1, usual_load: 4, load_floor: 4}, then: pass}
      - {given: {series: V1, usual_load: 3.9, load_floor: 4}, then: missing}
      - {given: {series: F4}, then: skipped}

  - check: tension-near-cone
    credibility: improbable
    clause: "5.4.1"
    for: pool
    when: series in TENSION and not surely(any(not t.within_steel for t in tests))
    require: usual_load <= (2.3 if cracked else 2) * cone_expected
    gives: near_cone
    blame: "[one.N_max for one in specimens]"
    title: {en: Tension against the concrete cone, ru: Растягивающее усилие и выкалывание бетона}
    message:
      en: >-
        did the concrete hold {usual_load}, when a cone {h_ef} deep at {R_mean} should break out near
        {cone_expected}?{series_slip(usual_load, 0.4 * cone_expected, 1.3 * cone_expected)}
      ru: >-
        выдержал ли бетон {usual_load}, если при глубине {h_ef} и прочности {R_mean} выкалывание ожидается около
        {cone_expected}?{series_slip(usual_load, 0.4 * cone_expected, 1.3 * cone_expected)}
    remedy: *check-loads-and-depth
    note:
      en: >-
        The best undercut anchors reach about 1.5 of formula 5.25, and in a crack 1.8. Well above that suggests a slip,
        a wrong depth, or supports that confined the cone.
      ru: >-
        Лучшие анкеры с уширением дают около 1,5 значения по формуле (5.25), а в трещине — 1,8. Заметно большее усилие
        указывает на описку, неверную глубину или опоры, стеснившие конус.
    examples:
      - {given: {series: A1, cracked: false, usual_load: 50, cone_expected: 25}, then: pass}
      - {given: {series: A3, cracked: true, usual_load: 23, cone_expected: 10}, then: pass}
      - {given: {series: A3, cracked: true, usual_load: 23.1, cone_expected: 10}, then: missing}
      - {given: {series: F10, cracked: false, usual_load: 50.1, cone_expected: 25}, then: missing}
      - {given: {series: A1, tests: [{within_steel: false}]}, then: skipped}
      - {given: {series: V1}, then: skipped}

  - check: shear-near-pry-out
    credibility: improbable
    clause: "5.7.5"
    for: pool
    when: series in SHEAR and not surely(any(not t.within_steel for t in tests))
    require: usual_load <= (4 * 4.5 if series == "V2" else 6) * cone_expected
    blame: "[one.V_max for one in specimens]"
    title: {en: Shear against pry-out, ru: Сдвигающее усилие и выкалывание бетона за анкером}
    message:
      en: >-
        did the concrete hold {usual_load} in shear, when one anchor's cone, {h_ef} deep, holds about
        {cone_expected}?{series_slip(usual_load, (8 if series == "V2" else 2) * cone_expected)}
      ru: >-
        выдержал ли бетон сдвиг {usual_load}, если усилие выкалывания одного анкера при глубине {h_ef} — около
        {cone_expected}?{series_slip(usual_load, (8 if series == "V2" else 2) * cone_expected)}
    remedy: *check-loads-and-depth
    note:
      en: >-
        Pry-out takes one to three cones an anchor, seldom four. The bound is 4.5 for each of a group's four anchors,
        and 6 for a single one, which the fixture holds down.
      ru: >-
        Выкалывание за анкером требует от одного до трех, редко четырех усилий выкалывания при растяжении. Граница —
        4,5 на каждый из четырех анкеров группы и 6 для одиночного, который прижат оснасткой.
    examples:
      - {given: {series: V2, usual_load: 180, cone_expected: 10}, then: pass}
      - {given: {series: V2, usual_load: 181, cone_expected: 10}, then: missing}
      - {given: {series: V1, usual_load: 60, cone_expected: 10}, then: pass}
      - {given: {series: V1, usual_load: 61, cone_expected: 10}, then: missing}
      - {given: {series: A1}, then: skipped}
