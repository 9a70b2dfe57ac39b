# The distances of F9 and F10 go into the passport as they are typed, and the smaller the better.
rules:
  - check: hole-clear-of-edge
    credibility: impossible
    clause: "5.5.3"
    for: test
    when: known(c)
    require: c > d_drill / 2
    gives: clear_of_edge
    blame: c
    title: {en: Hole clear of the edge, ru: Отверстие не выходит на край}
    message:
      en: can a hole of {d_drill} have its axis {c} from the edge?{slip(c, 2.5 * d_drill, 2.2 * h_ef)}
      ru: может ли ось отверстия диаметром {d_drill} находиться в {c} от края?{slip(c, 2.5 * d_drill, 2.2 * h_ef)}
    note:
      en: Within its own radius of the edge, a hole is an open groove.
      ru: Ближе своего радиуса к краю отверстие превращается в открытую борозду.
    examples:
      - {given: {d_drill: 20, c: 10.1}, then: pass}
      - {given: {d_drill: 20, c: 10}, then: missing}
      - {given: {d_drill: 20}, then: skipped}

  - check: holes-apart
    credibility: impossible
    clause: "5.5.3"
    for: test
    when: known(s)
    require: s > d_drill
    gives: holes_apart
    blame: s
    title: {en: Holes do not overlap, ru: Отверстия не пересекаются}
    message:
      en: can two holes of {d_drill} have their axes {s} apart?{slip(s, 2.5 * d_drill, 2.2 * h_ef)}
      ru: могут ли оси двух отверстий диаметром {d_drill} отстоять на {s}?{slip(s, 2.5 * d_drill, 2.2 * h_ef)}
    note:
      en: Holes nearer than their diameter run into one.
      ru: Отверстия, отстоящие меньше чем на диаметр, сливаются в одно.
    examples:
      - {given: {d_drill: 10, s: 10.1}, then: pass}
      - {given: {d_drill: 10, s: 10}, then: missing}
      - {given: {d_drill: 10}, then: skipped}

  - check: edge-distance-suits-size
    credibility: improbable
    clause: "5.5.3"
    for: test
    when: series == "F9" and clear_of_edge
    require: max(2.5 * d_drill, 30 * mm) <= c <= max(8 * h_ef, 300 * mm)
    blame: c
    title: {en: Edge distance in F9, ru: Краевое расстояние в серии F9}
    message:
      en: >-
        was an anchor in a hole of {d_drill}, {h_ef} deep, really set {c} from the edge?{slip(c, 2.5 * d_drill, 4 *
        h_ef)}
      ru: >-
        действительно ли анкер в отверстии {d_drill} при глубине {h_ef} установлен в {c} от края?{slip(c, 2.5 *
        d_drill, 4 * h_ef)}
    note:
      en: >-
        Approved anchors need about 4 diameters, and 35 mm at the least: a thinner wall breaks out in drilling. Nor
        would anybody test far beyond the distances that 5.1.5 grants without a test.
      ru: >-
        Допущенным к применению анкерам нужно около 4 диаметров и не менее 35 мм: более тонкая стенка скалывается при
        сверлении. Незачем и испытывать при расстояниях намного больше тех, что 5.1.5 дает без испытаний.
    examples:
      - {given: {series: F9, clear_of_edge: true, d_drill: 10, h_ef: 30, c: 30}, then: pass}
      - {given: {series: F9, clear_of_edge: true, d_drill: 10, h_ef: 30, c: 29.9}, then: missing}
      - {given: {series: F9, clear_of_edge: true, h_ef: 30, d_drill: 20, c: 50}, then: pass}
      - {given: {series: F9, clear_of_edge: true, h_ef: 30, d_drill: 20, c: 49.9}, then: missing}
      - {given: {series: F9, clear_of_edge: true, d_drill: 10, h_ef: 30, c: 300}, then: pass}
      - {given: {series: F9, clear_of_edge: true, d_drill: 10, h_ef: 30, c: 301}, then: missing}
      - {given: {series: F9, clear_of_edge: true, d_drill: 10, h_ef: 60, c: 480}, then: pass}
      - {given: {series: F9, clear_of_edge: true, d_drill: 10, h_ef: 60, c: 481}, then: missing}
      - {given: {clear_of_edge: true, d_drill: 10, h_ef: 30, series: V2}, then: skipped}

  - check: spacing-suits-size
    credibility: improbable
    clause: "5.5.3"
    for: test
    when: series == "F9" and holes_apart
    require: max(2.5 * d_drill, 30 * mm) <= s <= max(8 * h_ef, 300 * mm)
    blame: s
    title: {en: Spacing in F9, ru: Межосевое расстояние в серии F9}
    message:
      en: were anchors in holes of {d_drill}, {h_ef} deep, really set {s} apart?{slip(s, 2.5 * d_drill, 4 * h_ef)}
      ru: >-
        действительно ли анкеры в отверстиях {d_drill} при глубине {h_ef} установлены с шагом {s}?{slip(s, 2.5 *
        d_drill, 4 * h_ef)}
    note:
      en: >-
        Approved anchors need about 4 diameters, and 35 mm at the least: a thinner wall breaks out in drilling. Nor
        would anybody test far beyond the distances that 5.1.5 grants without a test.
      ru: >-
        Допущенным к применению анкерам нужно около 4 диаметров и не менее 35 мм: более тонкая стенка скалывается при
        сверлении. Незачем и испытывать при расстояниях намного больше тех, что 5.1.5 дает без испытаний.
    examples:
      - {given: {series: F9, holes_apart: true, d_drill: 10, h_ef: 30, s: 30}, then: pass}
      - {given: {series: F9, holes_apart: true, d_drill: 10, h_ef: 30, s: 29.9}, then: missing}
      - {given: {series: F9, holes_apart: true, h_ef: 30, d_drill: 20, s: 50}, then: pass}
      - {given: {series: F9, holes_apart: true, h_ef: 30, d_drill: 20, s: 49.9}, then: missing}
      - {given: {series: F9, holes_apart: true, d_drill: 10, h_ef: 30, s: 300}, then: pass}
      - {given: {series: F9, holes_apart: true, d_drill: 10, h_ef: 30, s: 301}, then: missing}
      - {given: {series: F9, holes_apart: true, d_drill: 10, h_ef: 60, s: 480}, then: pass}
      - {given: {series: F9, holes_apart: true, d_drill: 10, h_ef: 60, s: 481}, then: missing}
      - {given: {holes_apart: true, d_drill: 10, h_ef: 30, series: V2}, then: skipped}

  - check: corner-distance-suits-depth
    credibility: improbable
    clause: "5.5.4"
    for: test
    when: series == "F10" and clear_of_edge and not surely(not anchorage_fits)
    require: 0.9 * h_ef <= c <= max(8 * h_ef, 300 * mm)
    gives: corner_distance_suits
    blame: c
    title: {en: Edge distance in F10, ru: Краевое расстояние в серии F10}
    message:
      en: was an anchor {h_ef} deep really pulled {c} from both edges?{slip(c, h_ef, 4 * h_ef)}
      ru: действительно ли анкер глубиной {h_ef} вырывали в {c} от обоих краев?{slip(c, h_ef, 4 * h_ef)}
    note:
      en: >-
        A cone reaches 1.5 hef. Under 0.9 hef a corner takes nearly half of its resistance, so the full load is not to
        be expected. Approved values lie within about 1–5 hef.
      ru: >-
        Конус распространяется на 1,5 hef. Ближе 0,9 hef угол отнимает почти половину его сопротивления, и полной
        нагрузки ждать нельзя. У допущенных анкеров это расстояние около 1–5 hef.
    examples:
      - {given: {series: F10, clear_of_edge: true, h_ef: 30, c: 27}, then: pass}
      - {given: {series: F10, clear_of_edge: true, h_ef: 30, c: 26.9}, then: missing}
      - {given: {series: F10, clear_of_edge: true, h_ef: 30, c: 300}, then: pass}
      - {given: {series: F10, clear_of_edge: true, h_ef: 30, c: 301}, then: missing}
      - {given: {series: F10, clear_of_edge: true, h_ef: 60, c: 480}, then: pass}
      - {given: {series: F10, clear_of_edge: true, h_ef: 60, c: 481}, then: missing}
      - {given: {clear_of_edge: true, h_ef: 30, series: F9}, then: skipped}

  - check: thin-slab-suits-depth
    credibility: improbable
    clause: "5.5.3"
    for: test
    when: series in ["F9", "F10"] and slab_fits
    require: h >= h_ef + 20 * mm
    blame: h
    title: {en: Slab thickness in F9 and F10, ru: Толщина плиты в сериях F9 и F10}
    message:
      en: was an anchor {h_ef} deep really tested in a slab only {h} thick?{slip(h, 1.5 * h_ef, 4 * h_ef)}
      ru: действительно ли анкер глубиной {h_ef} испытан в плите толщиной всего {h}?{slip(h, 1.5 * h_ef, 4 * h_ef)}
    note:
      en: >-
        This thickness becomes hmin. The thinnest approved slabs leave 20–30 mm below the anchorage; with less, the
        drill breaks the far face out.
      ru: >-
        Эта толщина становится hmin. В самых тонких допущенных плитах под зоной анкеровки остается 20–30 мм; при
        меньшем запасе сверло выкалывает обратную грань.
    examples:
      - {given: {series: F10, slab_fits: true, h_ef: 60, h: 80}, then: pass}
      - {given: {series: F10, slab_fits: true, h_ef: 60, h: 79.9}, then: missing}
      - {given: {slab_fits: true, h_ef: 60, series: A1}, then: skipped}

  - derive: corner-cone-to-expect
    part: credibility
    clause: "5.5.4"
    for: pool
    when: series == "F10" and comparable and first(tests).c < 1.5 * h_ef
    gives: corner_cone
    value: >-
      max(cone_expected, reference.usual_load)
      * (0.5 + first(tests).c / (3 * h_ef)) ** 2 * (0.7 + 0.2 * first(tests).c / h_ef)
    unit: kN
    title: {en: Estimate of a cone cut by the corner, ru: Оценка усилия выкалывания в углу}
    note:
      en: The share of the cone's area that two edges leave, times the factor for an edge, as in ETAG 001, annex C.
      ru: Доля площади конуса, оставшаяся между двумя краями, и коэффициент влияния края — как в приложении C к ETAG 001.
    examples:
      - given: &corner
          {series: F10, comparable: true, tests: [{c: 60}], h_ef: 60, cone_expected: 32, reference: {usual_load: 20}}
        then: 20
      - {given: {<<: *corner, reference: {usual_load: 40}}, then: 25}
      - {given: {<<: *corner, tests: [{c: 89}], h_ef: 59.5, cone_expected: 20}, then: 19.927257}
      - {given: {<<: *corner, tests: [{c: 90}]}, then: skipped}
      - {given: {<<: *corner, comparable: false}, then: skipped}

  - check: corner-load-within-cone
    credibility: improbable
    clause: "5.5.4"
    for: pool
    when: given(corner_cone) and all(t.corner_distance_suits for t in tests)
    require: usual_load <= 1.3 * corner_cone
    blame: ["[t.c for t in tests]", "[one.N_max for one in specimens]"]
    title: {en: Load in F10 against the edge distance, ru: Усилие в серии F10 и краевое расстояние}
    message:
      en: did it hold {usual_load} only {first(tests).c} from two edges, where the cone that is left holds about {corner_cone}?
      ru: >-
        выдержал ли анкер {usual_load} всего в {first(tests).c} от двух краев, если оставшаяся часть конуса выдерживает
        около {corner_cone}?
    note:
      en: The distance goes into the passport as ccr,sp. The margin of 1.3 covers the scatter of both series.
      ru: Это расстояние входит в паспорт как ccr,sp. Запас 1,3 покрывает разброс обеих серий.
    examples:
      - {given: {corner_cone: 20, tests: [{corner_distance_suits: true}], usual_load: 26}, then: pass}
      - {given: {corner_cone: 20, tests: [{corner_distance_suits: true}], usual_load: 26.1}, then: missing}
      - {given: {corner_cone: 20, tests: [{corner_distance_suits: true}, {corner_distance_suits: false}]}, then: skipped}
