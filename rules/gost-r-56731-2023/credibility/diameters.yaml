# The anchor's diameters, against each other and against the holes that it enters.
rules:
  - derive: size-tests-in-concrete
    part: credibility
    clause: "8.3"
    for: size
    gives: tests_in_concrete
    value: '[t for t in find(test, size=self) if t.series != "N1"]'
    title: {en: Tests of the size in concrete, ru: Испытания типоразмера в бетоне}
    examples:
      - {given: {find.test: [{id: steel, series: N1, size: self}, {id: pulled, series: A1, size: self}]}, then: [pulled]}

  - check: anchor-enters-hole
    credibility: impossible
    clause: "8.1"
    for: size
    require: d_nom <= (1.6 if anchor_type == "screw" else 1.15) * d_drill
    gives: enters_hole
    blame: [d_nom, d_drill]
    title: {en: Anchor and drilled hole, ru: Анкер и отверстие}
    message:
      en: can an anchor {d_nom} across enter a hole drilled with {d_drill}?{slip(d_nom, d_drill)}
      ru: может ли анкер диаметром {d_nom} войти в отверстие от сверла {d_drill}?{slip(d_nom, d_drill)}
    note:
      en: >-
        A drill cuts up to a tenth over its name, and a clip springs a little. Only a screw's thread is wider, by up
        to a half.
      ru: >-
        Сверло дает отверстие до 10 % больше номинала, а гильза немного пружинит. Шире бывает только резьба шурупа, до
        полутора раз.
    examples:
      - {given: {anchor_type: undercut, d_drill: 10, d_nom: 11.5}, then: pass}
      - {given: {anchor_type: undercut, d_drill: 10, d_nom: 11.6}, then: missing}
      - {given: {d_drill: 10, anchor_type: screw, d_nom: 16}, then: pass}
      - {given: {d_drill: 10, anchor_type: screw, d_nom: 16.1}, then: missing}

  - check: anchor-fills-hole
    credibility: improbable
    clause: "8.1"
    for: size
    require: d_nom >= 0.7 * d_drill
    blame: [d_drill, d_nom]
    title: {en: Anchor fills its hole, ru: Анкер заполняет отверстие}
    message:
      en: is a hole of {d_drill} really drilled for an anchor {d_nom} across?{slip(d_drill, d_nom)}
      ru: действительно ли под анкер диаметром {d_nom} сверлят отверстие {d_drill}?{slip(d_drill, d_nom)}
    note:
      en: >-
        A mechanical anchor grips the wall of its hole, so it is about as wide as the drill. The margin admits a
        screw's core given as its diameter.
      ru: >-
        Механический анкер держится за стенку отверстия, поэтому его диаметр близок к диаметру сверла. Запас оставлен
        на случай, когда указан сердечник шурупа.
    examples:
      - {given: {d_drill: 10, d_nom: 7}, then: pass}
      - {given: {d_drill: 10, d_nom: 6.9}, then: missing}

  - check: bolt-suits-anchor
    credibility: improbable
    clause: "8.1"
    for: size
    when: not surely(not enters_hole)
    require: 0.35 * d_nom <= d <= 1.7 * d_nom
    gives: bolt_suits
    blame: d
    title: {en: Bolt and outer diameter, ru: Болт и внешний диаметр}
    message:
      en: has an anchor {d_nom} across really a bolt or thread of {d}?{slip(d, 0.5 * d_nom, d_nom)}
      ru: действительно ли у анкера с внешним диаметром {d_nom} болт или резьба {d}?{slip(d, 0.5 * d_nom, d_nom)}
    note:
      en: >-
        The heaviest sleeves are 2.3 times their bolt. A connecting thread above the concrete may be wider than the
        body, as M10 on a size 6.
      ru: >-
        Самые толстые гильзы в 2,3 раза шире болта. Присоединительная резьба над бетоном бывает шире корпуса, например
        М10 при диаметре 6 мм.
    examples:
      - {given: {d_nom: 20, d: 7}, then: pass}
      - {given: {d_nom: 20, d: 6.9}, then: missing}
      - {given: {d_nom: 20, d: 34}, then: pass}
      - {given: {d_nom: 20, d: 34.1}, then: missing}
      - {given: {d_nom: 20, enters_hole: false}, then: skipped}

  - check: thread-suits-drill
    credibility: improbable
    clause: "5.5.1.8"
    for: size
    when: anchor_type == "screw"
    require: 1.05 * d_drill <= d_thread <= 1.6 * d_drill and d_thread_low >= 0.9 * d_thread
    blame: [d_thread, d_thread_low]
    title: {en: Screw's thread and drill, ru: Резьба шурупа и сверло}
    message:
      en: >-
        is the thread really {d_thread}, and {d_thread_low} at the least, for a drill of {d_drill}?{slip(d_thread, 1.1
        * d_drill, 1.5 * d_drill)}
      ru: >-
        действительно ли диаметр резьбы равен {d_thread}, а наименьший {d_thread_low}, при сверле
        {d_drill}?{slip(d_thread, 1.1 * d_drill, 1.5 * d_drill)}
    note:
      en: >-
        A thread holds by cutting into the wall: it is 15–50 % wider than the drill, and is rolled to a few tenths of
        a millimetre.
      ru: >-
        Резьба держится, врезаясь в стенку: она на 15–50 % шире сверла, а допуск накатки составляет десятые доли
        миллиметра.
    examples:
      - {given: {anchor_type: screw, d_drill: 10, d_thread: 10.5, d_thread_low: 10.3}, then: pass}
      - {given: {anchor_type: screw, d_drill: 10, d_thread: 10.4, d_thread_low: 10.3}, then: missing}
      - {given: {anchor_type: screw, d_drill: 10, d_thread: 16, d_thread_low: 14.4}, then: pass}
      - {given: {anchor_type: screw, d_drill: 10, d_thread: 16.1, d_thread_low: 16}, then: missing}
      - {given: {anchor_type: screw, d_drill: 10, d_thread: 16, d_thread_low: 14.3}, then: missing}
      - {given: {d_drill: 10, anchor_type: undercut}, then: skipped}

  - derive: drills-far-from-nominal
    part: credibility
    clause: "В.1"
    for: size
    gives: stray_drills
    value: "[t for t in tests_in_concrete if surely(abs(t.d_cut - d_drill) > 0.25 * d_drill)]"
    title: {en: Tests with a drill far from its nominal diameter, ru: "Испытания со сверлом, далеким от номинального"}
    examples:
      - {given: {d_drill: 10, tests_in_concrete: [{id: near, d_cut: 12.5}, {id: far, d_cut: 12.6}, {id: small, d_cut: 7.4}]}, then: [far, small]}

  - check: measured-drill-suits-nominal
    credibility: improbable
    clause: "В.1"
    for: size
    require: len(stray_drills) == 0
    blame: "[t.d_cut for t in stray_drills]"
    title: {en: Measured and nominal drill, ru: Измеренный и номинальный диаметры сверла}
    message:
      en: >-
        did a drill of {d_drill} really measure {max(t.d_cut for t in stray_drills)}?{slip(max(t.d_cut for t in
        stray_drills), d_drill, 1.1 * d_drill)}
      ru: >-
        действительно ли у сверла {d_drill} измерен диаметр {max(t.d_cut for t in stray_drills)}?{slip(max(t.d_cut for
        t in stray_drills), d_drill, 1.1 * d_drill)}
    note:
      en: >-
        The widest drills of table В.1 are about a tenth over their name. A quarter is another drill or a slip, also
        for a diameter that the table lacks.
      ru: >-
        Самые широкие сверла таблицы В.1 больше номинала примерно на 10 %. Отличие на четверть — это другое сверло или
        описка, в том числе для диаметра, которого нет в таблице.
    examples:
      - {given: {d_drill: 10, stray_drills: []}, then: pass}
      - {given: {d_drill: 10, stray_drills: [{d_cut: 103}]}, then: missing}

  - check: anchor-passes-fixture
    credibility: impossible
    clause: "Д.1"
    for: size
    when: known(d_f) and not surely(not bolt_suits)
    require: d_f >= 0.98 * (d_thread if thread_in_fixture else d_in_fixture)
    blame: d_f
    title: {en: Anchor and hole in the fixture, ru: Анкер и отверстие в прикрепляемой детали}
    message:
      en: can {d_thread if thread_in_fixture else d_in_fixture} of the anchor pass through a hole of {d_f}?
      ru: может ли анкер диаметром {d_thread if thread_in_fixture else d_in_fixture} пройти через отверстие {d_f}?
    note:
      en: >-
        A hole in steel is no smaller than what passes through it; of a screw, that is the thread. A bolt may be 2 %
        under its name.
      ru: >-
        Отверстие в стали не меньше того, что через него проходит; у шурупа это резьба. Болт бывает на 2 % тоньше
        номинала.
    examples:
      - {given: {thread_in_fixture: false, d_in_fixture: 10, d_f: 9.8}, then: pass}
      - {given: {thread_in_fixture: false, d_in_fixture: 10, d_f: 9.7}, then: missing}
      - {given: {d_in_fixture: 10, thread_in_fixture: true, d_thread: 10.4, d_f: 10}, then: missing}
      - {given: {thread_in_fixture: false, d_in_fixture: 10}, then: skipped}
