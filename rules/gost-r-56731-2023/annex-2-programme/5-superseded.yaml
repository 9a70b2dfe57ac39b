# A test that was set aside is owed a repeat, even on a row that could have been skipped.
part: programme

rules:
  - derive: superseded-on-row
    clause: "Б.2"
    for: row
    gives: superseded_tests
    value: >-
      [one for one in set_aside_tests if one.size == size and one.series == series
      and not surely(one.concrete != concrete) and not surely(one.crack != crack)]
    title: {en: Superseded tests of this row, ru: Замененные испытания по этой строке}
    note:
      en: A test that does not state its concrete or crack may belong to any row of its series.
      ru: Испытание, для которого не указаны бетон или трещина, может относиться к любой строке своей серии.
    examples:
      - given:
          size: {id: M10}
          series: F7
          concrete: B25
          crack: 0.3
          set_aside_tests:
            - {id: same, size: M10, series: F7, concrete: B25, crack: 0.3}
            - {id: vague, size: M10, series: F7}
            - {id: stronger, size: M10, series: F7, concrete: B60, crack: 0.3}
            - {id: uncracked, size: M10, series: F7, concrete: B25, crack: 0}
            - {id: basic, size: M10, series: A3, concrete: B25, crack: 0.3}
            - {id: larger, size: {id: M12}, series: F7, concrete: B25, crack: 0.3}
        then: [same, vague]

  - check: superseded-repeated
    clause: "Б.2"
    for: row
    when: len(superseded_tests) > 0
    require: len(pools) > 0
    gives: repeated
    otherwise: missing
    title: {en: Repeat of a superseded test, ru: Повтор замененного испытания}
    message:
      en: "nothing has taken the place of {superseded_tests}"
      ru: "нет испытания взамен {superseded_tests}"
    remedy:
      en: Repeat the series, or let the test count. Once a series has been run, it can no longer be skipped.
      ru: Повторите серию или верните испытание в расчет. Серию, которую уже выполняли, пропустить нельзя.
    note:
      en: Otherwise a bad result could be traded for the default value that it disproved.
      ru: Иначе плохой результат можно было бы заменить значением по умолчанию, которое он опроверг.
    examples:
      - {given: {superseded_tests: [{id: A}], pools: [{id: B}]}, then: pass}
      - {given: {superseded_tests: [{id: A}], pools: []}, then: missing}
      - {given: {superseded_tests: []}, then: skipped}

  - check: repeat-after-original
    credibility: impossible
    clause: "Б.2"
    for: row
    when: repeated
    require: all(any(one.date >= old.date for result in pools for one in result.tests) for old in superseded_tests)
    blame: ["[one.date for result in pools for one in result.tests]", "[old.date for old in superseded_tests]"]
    title: {en: A repeat follows its original, ru: Повтор выполнен после замененного испытания}
    message:
      en: >-
        can a test of {[one.date for result in pools for one in result.tests]} repeat {superseded_tests},
        of {[old.date for old in superseded_tests]}? Without a later repeat this row is missing
      ru: >-
        может ли испытание от {[one.date for result in pools for one in result.tests]} быть повтором {superseded_tests}
        от {[old.date for old in superseded_tests]}? Без более позднего повтора строка программы не выполнена
    remedy:
      en: Correct the dates, let the later test count, or repeat the series.
      ru: Исправьте даты, верните более позднее испытание в расчет или повторите серию.
    note:
      en: To keep the earlier of two tests is to choose a result. A repeat on the same day is allowed.
      ru: Оставить более раннее из двух испытаний — значит выбирать результат. Повтор в тот же день допускается.
    examples:
      - given: {repeated: true, superseded_tests: [{date: 2025-03-20}], pools: [{tests: [{date: 2025-03-20}]}]}
        then: pass
      - given: {repeated: true, superseded_tests: [{date: 2025-03-20}], pools: [{tests: [{date: 2025-03-19}]}]}
        then: missing
      - given:
          repeated: true
          superseded_tests: [{date: 2025-03-20}]
          pools: [{tests: [{date: 2025-03-19}, {date: 2025-03-21}]}]
        then: pass
      - given:
          repeated: true
          superseded_tests: [{date: 2025-03-18}, {date: 2025-03-20}]
          pools: [{tests: [{date: 2025-03-19}]}]
        then: missing
      - {given: {repeated: false, superseded_tests: [{date: 2025-03-20}], pools: []}, then: skipped}
