rules:
  - derive: impact-steel-failures
    clause: "5.3.8.8"
    for: pool
    when: series == "F6"
    gives: steel_failures
    value: len([one for one in specimens if one.failure == "steel"])
    symbol: n_s
    title: {en: Specimens that failed in steel, ru: Число разрушений по стали}
    examples:
      - {given: {series: F6, specimens: [{failure: none}, {failure: steel}, {failure: none}]}, then: 1}
      - {given: {series: F5}, then: skipped}

  - derive: impact-specimens-before
    clause: "5.3.8.8"
    for: test
    when: series == "F6" and reading.f6_retest == "one-failure"
    gives: set_before
    value: >-
      sum(len(t.specimens) for t in pool.tests
      if surely(t.date < date) or t.number < number and not surely(t.date > date))
    title: {en: Anchors set in earlier tests of the series, ru: Число анкеров в более ранних испытаниях серии}
    note:
      en: Tests follow their dates; those of one day, or without one, follow the case.
      ru: Порядок испытаний определяют по датам, а при равных или неуказанных датах — по исходным данным.
    examples:
      - given:
          reading.f6_retest: one-failure
          series: F6
          number: 4
          date: 2025-04-02
          pool:
            tests:
              - {number: 1, date: 2025-04-02, specimens: [{}]}
              - {number: 2, specimens: [{}, {}]}
              - {number: 3, date: 2025-04-03, specimens: &four [{}, {}, {}, {}]}
              - {number: 4, date: 2025-04-02, specimens: *four}
              - {number: 5, date: 2025-04-01, specimens: [{}, {}, {}]}
        then: 6
      - {given: {series: F6}, then: skipped}
      - {given: {reading.f6_retest: one-failure, series: F5}, then: skipped}

  - derive: impact-specimens-through
    clause: "5.3.8.8"
    for: test
    when: known(set_before)
    gives: set_through
    value: set_before + len(specimens)
    title: {en: Anchors set by the end of this test, ru: "Число анкеров, установленных к концу испытания"}
    examples:
      - {given: {set_before: 15, specimens: [{}, {}]}, then: 17}
      - {given: {set_before: ~}, then: skipped}

  - derive: impact-failure-retested
    clause: "5.3.8.8"
    for: specimen
    when: known(set_before) and failure == "steel"
    gives: retested
    value: >-
      set_before < pool.row.count and pool.n - set_through >= 30
      or set_before + number <= pool.row.count and set_through >= pool.row.count + 30
    title: {en: "It broke in the first series, and 30 more followed", ru: "Разрушен в основной серии, после нее испытаны еще 30"}
    note:
      en: The further 30 may be tests of their own, or may go on in the same list.
      ru: Дополнительные 30 анкеров можно внести отдельными испытаниями или в тот же список.
    examples:
      - given:
          <<: &broke {failure: steel, pool: {n: 50, row: {count: 15}}}
          set_before: 0
          set_through: 20
          number: 18
        then: true
      - {given: {<<: *broke, set_before: 0, set_through: 21, number: 3}, then: false}
      - {given: {<<: *broke, set_before: 15, set_through: 20, number: 1}, then: false}
      - {given: {<<: *broke, set_before: 0, set_through: 45, number: 15}, then: true}
      - {given: {<<: *broke, set_before: 0, set_through: 45, number: 16}, then: false}
      - {given: {<<: *broke, set_before: 0, set_through: 44, number: 15}, then: false}
      - {given: {set_before: 0, failure: none}, then: skipped}
      - {given: {set_before: ~, failure: steel}, then: skipped}

  - check: impact-setting
    clause: "5.3.8.8"
    for: pool
    when: series == "F6"
    require: >-
      not any(one.failure == "steel" for one in specimens)
      or (reading.f6_retest == "one-failure" and steel_failures == 1 and n >= row.count + 30
      and any(one.retested for one in specimens))
    title: {en: Setting by impact wrench, ru: Установка ударным гайковертом}
    message: {en: "steel failures: {steel_failures} of {n}", ru: "разрушений по стали: {steel_failures} из {n}"}
    remedy:
      en: Lower the impact energy in the instructions and repeat F6, or allow a torque wrench only.
      ru: Уменьшите энергию удара в инструкции и повторите F6 либо разрешите только моментный ключ.
    examples:
      - {given: {series: F6, n: 2, specimens: [{failure: none}, {failure: concrete}]}, then: pass}
      - {given: {series: F6, n: 2, specimens: [{failure: none}, {}]}, then: missing}
      - given: &one-broke
          series: F6
          n: 45
          steel_failures: 1
          specimens: [{failure: none, retested: ~}, {failure: steel, retested: true}]
          row: {count: 15}
        then: fail
      - {given: {<<: *one-broke, reading.f6_retest: one-failure}, then: pass}
      - {given: {<<: *one-broke, reading.f6_retest: one-failure, n: 44}, then: fail}
      - {given: {<<: *one-broke, reading.f6_retest: one-failure, steel_failures: 2}, then: fail}
      - {given: {<<: *one-broke, reading.f6_retest: one-failure, specimens: [{failure: steel, retested: false}]}, then: fail}
      - {given: {series: F5}, then: skipped}
