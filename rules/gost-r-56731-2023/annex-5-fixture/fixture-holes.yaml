part: conditions

tables:
  clearance_holes:
    clause: "Д.1"
    number: "Д.1"
    title: {en: Diameter of the hole in the sleeve, ru: Диаметр отверстия гильзы для испытания}
    keys: {diameter: mm}
    columns: {d_f: mm}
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

facts:
  size:
    through_fixing:
      label: {en: The anchor's body passes through the fixture, ru: Корпус анкера проходит через прикрепляемую деталь}
      hint:
        en: Asked where d and d_nom differ; if not, only the bolt does
        ru: Нужно, если d и d_nom различны; «нет» — проходит только болт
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
  - derive: diameter-in-fixture
    clause: "Д.1"
    for: size
    gives: d_in_fixture
    value: d_nom if d_nom != d and through_fixing else d
    unit: mm
    title: {en: Diameter that passes through the fixture, ru: Диаметр анкера в прикрепляемой детали}
    examples:
      - {given: {d: 10, d_nom: 10}, then: 10}
      - {given: {d: 10, d_nom: 16, through_fixing: true}, then: 16}
      - {given: {d: 10, d_nom: 16, through_fixing: false}, then: 10}
      - {given: {d: 10, d_nom: 16}, then: unknown}

  - check: fixture-in-table
    clause: "Д.1"
    for: size
    require: not withheld(clearance_holes[d_in_fixture])
    otherwise: note
    title: {en: Diameter outside table Д.1, ru: Диаметр вне таблицы Д.1}
    message:
      en: table Д.1 has no diameter of {d_in_fixture}, so d_f was not checked
      ru: в таблице Д.1 нет диаметра {d_in_fixture}, поэтому d_f не проверен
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
