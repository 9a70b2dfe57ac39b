part: conditions

facts:
  laboratory:
    cracks_uniform:
      label:
        en: Rectangular slabs with even cracks along a side
        ru: Плиты прямоугольные, трещины равномерные вдоль стороны
      clause: "6.2.7"
      type: boolean

  batch:
    reinforced:
      label: {en: The slabs are reinforced, ru: Основание армировано}
      clause: "6.2.7"
      type: boolean
    rebar_marked:
      label: {en: Bars are marked on the surface, ru: Арматура размечена на поверхности}
      clause: "6.2.8"
      type: boolean
      also_on: [laboratory]

  test:
    rebar_distance:
      label: {en: Distance from anchor to rebar, ru: Расстояние от анкера до арматуры}
      clause: "6.2.7"
      unit: mm
      range: "[0, 10000]"
      when: crack == 0 * mm
      also_on: [batch]

rules:
  - derive: least-slab-thickness
    clause: "6.2.7"
    for: row
    when: crack > 0 * mm
    gives: h_least
    value: max(2 * h_ef, 100 * mm)
    unit: mm
    symbol: h
    title: {en: Least thickness of the slab, ru: Наименьшая толщина основания}
    examples:
      - {given: {crack: 0.3, h_ef: 40}, then: 100}
      - {given: {crack: 0.01, h_ef: 70}, then: 140}
      - {given: {crack: 0}, then: skipped}

  - check: slab-thickness
    clause: "6.2.7"
    for: test
    when: given(pool.row.h_least)
    require: h >= pool.row.h_least
    doubts: self
    title: {en: Thickness of a cracked slab, ru: Толщина основания с трещиной}
    message:
      en: h = {h}, but at least {pool.row.h_least} is needed
      ru: h = {h}, а требуется не менее {pool.row.h_least}
    remedy: {en: Repeat the series in a thicker slab., ru: Повторите серию в основании большей толщины.}
    examples:
      - {given: {pool: {row: {h_least: 140}}, h: 140}, then: pass}
      - {given: {pool: {row: {h_least: 140}}, h: 139.9}, then: fail}
      - {given: {pool: {row: {h_least: ~}}}, then: skipped}

  - check: cracked-slab-shape
    clause: "6.2.7"
    for: laboratory
    when: len(cracked_tests) > 0
    require: cracks_uniform
    doubts: cracked_tests
    title: {en: Shape of cracked slabs, ru: Форма основания с трещиной}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {cracked_tests: [{}], cracks_uniform: true}, then: pass}
      - {given: {cracked_tests: [{}], cracks_uniform: false}, then: fail}
      - {given: {cracked_tests: []}, then: skipped}

  - check: rebar-clear-of-anchor
    clause: "6.2.7"
    for: test
    when: crack == 0 * mm and (known(rebar_distance) or known(batch) and batch.reinforced)
    require: rebar_distance >= 2 * h_ef
    doubts: self
    title: {en: Reinforcement of an uncracked slab, ru: Армирование основания без трещин}
    remedy:
      en: Repeat the series further from the bars, or in plain concrete.
      ru: Повторите серию дальше от арматуры или в неармированном бетоне.
    examples:
      - {given: {crack: 0, batch: {reinforced: true}, h_ef: 60, rebar_distance: 120}, then: pass}
      - {given: {crack: 0, batch: {reinforced: true}, h_ef: 60, rebar_distance: 119.9}, then: fail}
      - {given: {crack: 0, batch: {reinforced: false}, h_ef: 60, rebar_distance: 119.9}, then: fail}
      - {given: {crack: 0, batch: {reinforced: true}, h_ef: 60}, then: missing}
      - {given: {crack: 0, batch: {reinforced: false}}, then: skipped}
      - {given: {crack: 0.3, batch: {reinforced: true}}, then: skipped}

  - check: rebar-marked
    clause: "6.2.8"
    for: batch
    when: reinforced
    require: rebar_marked
    doubts: batch_tests
    title: {en: Marking of the reinforcement, ru: Разметка арматуры}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {reinforced: true, rebar_marked: true}, then: pass}
      - {given: {reinforced: true, rebar_marked: false}, then: fail}
      - {given: {reinforced: false}, then: skipped}
