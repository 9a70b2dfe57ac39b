part: conditions

tables:
  clearance_holes:
    clause: "Д.1"
    number: "Д.1"
    title: {en: Diameter of the hole in the sleeve, ru: Диаметр отверстия гильзы для испытания}
    keys: {diameter: mm}
    columns: {d_f: mm}
    labels:
      diameter: {en: Anchor diameter, ru: Диаметр анкера}
      d_f: {en: Hole diameter, ru: Диаметр отверстия}
    rows:
      - [6, 7]
      - [8, 9]
      - [10, 12]
      - [12, 14]
      - [14, 16]
      - [16, 18]
      - [18, 20]
      - [20, 22]
      - [22, 24]
      - [24, 26]
      - [27, 30]
      - [30, 33]

  diameters_for_threads:
    clause: "Д.1"
    title: {en: Column of table Д.1 for a screw's thread, ru: Графа таблицы Д.1 для резьбы анкера Ш}
    keys: {d_thread: mm}
    columns: {diameter: mm}
    labels:
      d_thread: {en: Thread diameter, ru: Диаметр резьбы}
      diameter: {en: Diameter in the table, ru: Диаметр по таблице}
    rows: [["[5, 7)", 6], ["[7, 9)", 8], ["[9, 12)", 10], ["[12, 14)", 12], ["[14, 16)", 14], ["[16, 18)", 16],
      ["[18, 20)", 18], ["[20, 22)", 20], ["[22, 24)", 22], ["[24, 26)", 24]]

facts:
  size:
    through_fixing:
      label: {en: The anchor's body passes through the fixture, ru: Корпус анкера проходит через прикрепляемую деталь}
      hint:
        en: Asked where the outer diameter differs from the bolt's; if not, only the bolt does
        ru: Нужно, если внешний диаметр отличается от диаметра болта; «нет» — проходит только болт
      clause: "Д.1"
      type: boolean
      also_on: [product]
    d_f:
      label: {en: "Hole in the fixture, sleeve or plate", ru: "Отверстие в детали, гильзе или пластине"}
      clause: "Д.1"
      unit: mm
      range: "[2, 200]"
      symbol: d_f

rules:
  - derive: thread-in-fixture
    clause: "Д.1"
    for: size
    gives: thread_in_fixture
    value: anchor_type == "screw" and not surely(internal_thread) and not surely(not through_fixing)
    title: {en: The screw's thread passes through the fixture, ru: Резьба анкера Ш проходит через прикрепляемую деталь}
    note:
      en: It does, unless the screw has an internal thread or is stated to be set before the fixture.
      ru: Проходит, если у анкера нет внутренней резьбы и не указано, что его ставят до прикрепляемой детали.
    examples:
      - {given: {anchor_type: screw}, then: true}
      - {given: {anchor_type: screw, internal_thread: false, through_fixing: true}, then: true}
      - {given: {anchor_type: screw, internal_thread: true}, then: false}
      - {given: {anchor_type: screw, through_fixing: false}, then: false}
      - {given: {anchor_type: undercut, through_fixing: true}, then: false}

  - derive: diameter-in-fixture
    clause: "Д.1"
    for: size
    when: not thread_in_fixture
    gives: d_in_fixture
    value: d_nom if d_nom != d and through_fixing else d
    unit: mm
    title: {en: Diameter that passes through the fixture, ru: Диаметр анкера в прикрепляемой детали}
    examples:
      - {given: {thread_in_fixture: false, d: 10, d_nom: 10}, then: 10}
      - {given: {thread_in_fixture: false, d: 10, d_nom: 16, through_fixing: true}, then: 16}
      - {given: {thread_in_fixture: false, d: 10, d_nom: 16, through_fixing: false}, then: 10}
      - {given: {thread_in_fixture: false, d: 10, d_nom: 16}, then: unknown}
      - {given: {thread_in_fixture: true, d: 10, d_nom: 10}, then: skipped}

  - derive: screw-diameter-in-fixture
    clause: "Д.1"
    for: size
    when: thread_in_fixture
    gives: d_in_fixture
    value: d_thread if withheld(diameters_for_threads[d_thread]) else diameters_for_threads[d_thread]
    title: {en: Diameter of table Д.1 that suits the thread, ru: "Диаметр по таблице Д.1, отвечающий резьбе"}
    note:
      en: >-
        A screw is named after its drill, but its outer diameter is the thread's, which table Д.1 seldom lists.
        The least hole of the table that clears the thread is taken.
      ru: >-
        Анкер Ш обозначают по диаметру сверла, но его внешний диаметр — это диаметр резьбы, которого в таблице Д.1
        обычно нет. Принято наименьшее отверстие таблицы, через которое резьба проходит с зазором.
    examples:
      - {given: {thread_in_fixture: true, d_thread: 4.9}, then: 4.9}
      - {given: {thread_in_fixture: true, d_thread: 5}, then: 6}
      - {given: {thread_in_fixture: true, d_thread: 6.9}, then: 6}
      - {given: {thread_in_fixture: true, d_thread: 7}, then: 8}
      - {given: {thread_in_fixture: true, d_thread: 8.9}, then: 8}
      - {given: {thread_in_fixture: true, d_thread: 9}, then: 10}
      - {given: {thread_in_fixture: true, d_thread: 10.3}, then: 10}
      - {given: {thread_in_fixture: true, d_thread: 11.9}, then: 10}
      - {given: {thread_in_fixture: true, d_thread: 12}, then: 12}
      - {given: {thread_in_fixture: true, d_thread: 13.9}, then: 12}
      - {given: {thread_in_fixture: true, d_thread: 14}, then: 14}
      - {given: {thread_in_fixture: true, d_thread: 15.9}, then: 14}
      - {given: {thread_in_fixture: true, d_thread: 16}, then: 16}
      - {given: {thread_in_fixture: true, d_thread: 17.9}, then: 16}
      - {given: {thread_in_fixture: true, d_thread: 18}, then: 18}
      - {given: {thread_in_fixture: true, d_thread: 19.9}, then: 18}
      - {given: {thread_in_fixture: true, d_thread: 20}, then: 20}
      - {given: {thread_in_fixture: true, d_thread: 21.9}, then: 20}
      - {given: {thread_in_fixture: true, d_thread: 22}, then: 22}
      - {given: {thread_in_fixture: true, d_thread: 23.9}, then: 22}
      - {given: {thread_in_fixture: true, d_thread: 24}, then: 24}
      - {given: {thread_in_fixture: true, d_thread: 25.9}, then: 24}
      - {given: {thread_in_fixture: true, d_thread: 26}, then: 26}
      - {given: {thread_in_fixture: false}, then: skipped}

  - check: fixture-in-table
    clause: "Д.1"
    for: size
    require: not withheld(clearance_holes[d_in_fixture])
    otherwise: note
    title: {en: Diameter outside table Д.1, ru: Диаметр вне таблицы Д.1}
    message:
      en: table Д.1 has no diameter of {d_in_fixture}, so the hole was not checked
      ru: в таблице Д.1 нет диаметра {d_in_fixture}, поэтому диаметр отверстия не проверен
    remedy:
      en: Agree the hole's diameter with the assessing body.
      ru: Согласуйте диаметр отверстия с органом по оценке соответствия.
    examples:
      - {given: {d_in_fixture: 10}, then: pass}
      - {given: {d_in_fixture: 15}, then: note}

  - check: fixture-hole
    clause: "Д.1"
    for: size
    when: len(fixture_tests) > 0 and not withheld(clearance_holes[d_in_fixture])
    require: d_f == clearance_holes[d_in_fixture]
    doubts: fixture_tests
    title: {en: Hole in the fixture, ru: Диаметр отверстия в прикрепляемой детали}
    note: {en: "6.4.4, 6.4.5 and 7.6.4 all refer to this table.", ru: "На эту таблицу ссылаются 6.4.4, 6.4.5 и 7.6.4."}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {fixture_tests: [{}], d_in_fixture: 6, d_f: 7}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 8, d_f: 9}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 10, d_f: 12}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 12, d_f: 14}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 14, d_f: 16}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 16, d_f: 18}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 18, d_f: 20}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 20, d_f: 22}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 22, d_f: 24}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 24, d_f: 26}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 27, d_f: 30}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 30, d_f: 33}, then: pass}
      - {given: {fixture_tests: [{}], d_in_fixture: 10, d_f: 11}, then: fail}
      - {given: {fixture_tests: [{}], d_in_fixture: 10, d_f: 13}, then: fail}
      - {given: {fixture_tests: [{}], d_in_fixture: 15}, then: skipped}
      - {given: {fixture_tests: [], d_in_fixture: 10}, then: skipped}
