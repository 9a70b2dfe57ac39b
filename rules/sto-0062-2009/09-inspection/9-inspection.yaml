part: welding

rules:
  - derive: welding-described
    clause: "9.1"
    for: case
    gives: welding_described
    value: any(one.kind == "welding" for one in items)
    title: {en: The case has an item of welding, ru: В исходных данных есть позиция сварки}
    examples:
      - {given: {items: [{kind: beam}, {kind: welding}]}, then: true}
      - {given: {items: [{kind: beam}]}, then: false}

  - derive: inspected
    clause: "9.1"
    for: item
    gives: inspected
    value: kind == "welding" or not welding_described
    title: {en: The inspection is planned for this item, ru: Для позиции планируется контроль}
    note:
      en: Until the welding is described, each beam and plate has its own plan.
      ru: Пока сварка не описана, план контроля даётся для каждой балки и пластины.
    examples:
      - {given: {kind: welding, welding_described: true}, then: true}
      - {given: {kind: beam, welding_described: true}, then: false}
      - {given: {kind: beam, welding_described: false}, then: true}

  - row: plan-bend-tests
    clause: "9.3"
    for: item
    when: inspected
    set: {test: bend, count: 10, angle: 60, done: bend_tests if typed(bend_tests) else 0}
    title: {en: Bend tests, ru: Испытания на изгиб}
    examples:
      - {given: {inspected: true, kind: welding, bend_tests: 4}, then: {test: bend, count: 10, angle: 60, done: 4}}
      - {given: {inspected: true, kind: welding}, then: {test: bend, count: 10, angle: 60, done: 0}}
      - {given: {inspected: false}, then: skipped}

  - row: plan-tension-test
    clause: "9.3"
    for: item
    when: inspected
    set:
      test: tension
      count: 1
      angle: ~
      done: max(tension_tests if typed(tension_tests) else 0, 1 if surely(x_ray) else 0)
    title: {en: Tension test or X-ray, ru: Испытание на растяжение или рентгеновский контроль}
    examples:
      - {given: {inspected: true, kind: welding, tension_tests: 2}, then: {test: tension, count: 1, angle: ~, done: 2}}
      - {given: {inspected: true, kind: welding, x_ray: true}, then: {test: tension, count: 1, angle: ~, done: 1}}
      - {given: {inspected: true, kind: welding}, then: {test: tension, count: 1, angle: ~, done: 0}}
      - {given: {inspected: false}, then: skipped}

  - row: plan-sections
    clause: "9.7"
    for: item
    when: inspected
    set: {test: section, count: 2, angle: ~, done: sections if typed(sections) else 0}
    title: {en: Cross sections, ru: Поперечные срезы}
    examples:
      - {given: {inspected: true, kind: welding, sections: 1}, then: {test: section, count: 2, angle: ~, done: 1}}
      - {given: {inspected: true, kind: welding}, then: {test: section, count: 2, angle: ~, done: 0}}
      - {given: {inspected: false}, then: skipped}

  - check: welds-sound
    clause: "9.2"
    for: item
    when: kind == "welding"
    require: welds_sound
    title: {en: Visual inspection of every weld, ru: Внешний осмотр всех швов}
    examples:
      - {given: {kind: welding, welds_sound: true}, then: pass}
      - {given: {kind: welding, welds_sound: false}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: weld-height
    clause: "9.2"
    for: item
    when: kind == "welding"
    require: 3 * mm <= weld_height <= 4 * mm
    title: {en: Mean height of the weld collar, ru: Средняя высота катета шва}
    examples:
      - {given: {kind: welding, weld_height: 3}, then: pass}
      - {given: {kind: welding, weld_height: 4}, then: pass}
      - {given: {kind: welding, weld_height: 2.99}, then: fail}
      - {given: {kind: welding, weld_height: 4.01}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: bend-count
    clause: "9.3"
    for: item
    when: kind == "welding"
    require: bend_tests >= 10
    otherwise: missing
    title: {en: Number of bend tests, ru: Число испытаний на изгиб}
    examples:
      - {given: {kind: welding, bend_tests: 10}, then: pass}
      - {given: {kind: welding, bend_tests: 9}, then: missing}
      - {given: {kind: beam}, then: skipped}

  - check: tension-count
    clause: "9.3"
    for: item
    when: kind == "welding"
    require: x_ray or tension_tests >= 1
    otherwise: missing
    title:
      en: A tension test, or an X-ray in its place
      ru: Испытание на растяжение или заменяющий его рентгеновский контроль
    examples:
      - {given: {kind: welding, tension_tests: 1}, then: pass}
      - {given: {kind: welding, x_ray: true}, then: pass}
      - {given: {kind: welding, tension_tests: 0}, then: missing}
      - {given: {kind: beam}, then: skipped}

  - check: bend-angle
    clause: "9.4"
    for: item
    when: kind == "welding" and bend_tests > 0
    require: bend_angle >= 60 * degree
    title: {en: Angle of the bend tests, ru: Угол изгиба при испытаниях}
    examples:
      - {given: {kind: welding, bend_tests: 1, bend_angle: 60}, then: pass}
      - {given: {kind: welding, bend_tests: 10, bend_angle: 59.9}, then: fail}
      - {given: {kind: welding, bend_tests: 0}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: bend-result
    clause: "9.4"
    for: item
    when: kind == "welding" and (bend_tests > 0 or surely(bend_failures > 0))
    require: bend_failures == 0
    title: {en: No weld cracks or breaks in bending, ru: При изгибе в швах нет трещин и разрушений}
    remedy:
      en: Adjust the welding, cut the welds off and weld the studs again (9.6).
      ru: Отрегулируйте режим сварки, срежьте швы и приварите упоры заново (9.6).
    examples:
      - {given: {kind: welding, bend_tests: 1, bend_failures: 0}, then: pass}
      - {given: {kind: welding, bend_tests: 10, bend_failures: 1}, then: fail}
      - {given: {kind: welding, bend_tests: 0, bend_failures: 1}, then: fail}
      - {given: {kind: welding, bend_tests: 0, bend_failures: 0}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: tension-result
    clause: "9.5"
    for: item
    when: kind == "welding" and surely(tension_tests > 0 or tension_failures > 0)
    require: tension_failures == 0
    title: {en: No stud breaks in the weld in tension, ru: При растяжении нет разрушений по шву}
    remedy:
      en: Adjust the welding, cut the welds off and weld the studs again (9.6).
      ru: Отрегулируйте режим сварки, срежьте швы и приварите упоры заново (9.6).
    examples:
      - {given: {kind: welding, tension_tests: 1, tension_failures: 0}, then: pass}
      - {given: {kind: welding, tension_tests: 1}, then: missing}
      - {given: {kind: welding, x_ray: true, tension_failures: 1}, then: fail}
      - {given: {kind: welding, tension_tests: 0, tension_failures: 0}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: section-count
    clause: "9.7"
    for: item
    when: kind == "welding"
    require: sections >= 2
    otherwise: missing
    title: {en: Number of cross sections, ru: Число поперечных срезов}
    examples:
      - {given: {kind: welding, sections: 2}, then: pass}
      - {given: {kind: welding, sections: 1}, then: missing}
      - {given: {kind: beam}, then: skipped}
