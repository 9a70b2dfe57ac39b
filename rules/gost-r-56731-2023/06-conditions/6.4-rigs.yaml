part: conditions

facts:
  rig:
    smooth_loading:
      label:
        en: Loads evenly, recording load and displacement together
        ru: Нагружение плавное, с записью усилия и перемещения
      hint: {en: At a constant rate or in steps, ru: С постоянной скоростью или ступенями}
      clause: "6.4.1"
      type: boolean
    coaxial:
      label: {en: Tension acts along the anchor's axis, ru: Нагрузка приложена соосно с анкером}
      clause: "6.4.4"
      type: boolean
    shear_parallel:
      label: {en: Shear acts parallel to the surface, ru: Сдвиг приложен параллельно поверхности}
      clause: "6.4.5"
      type: boolean
    sleeve_hardened:
      label: {en: The sleeve is of hardened steel, ru: Гильза из закаленной стали}
      clause: "6.4.5"
      type: boolean
    sleeve_radius:
      label: {en: Radius of the sleeve's edges, ru: Радиус закругления кромок гильзы}
      clause: "6.4.5"
      unit: mm
      range: "[0, 10]"
    ptfe_sheet:
      label: {en: A PTFE sheet lies under the plate, ru: Под пластиной прокладка из фторопласта}
      clause: "6.4.5"
      type: boolean

  test:
    support_distance:
      label: {en: Clear distance from anchor to supports, ru: Расстояние в свету от оси анкера до опор}
      clause: "6.4.2"
      unit: mm
      range: "[0, 10000]"
      when: series in LOADED
      also_on: [rig]
    sleeve_height:
      label: {en: Height of the sleeve, ru: Высота гильзы}
      clause: "6.4.5"
      unit: mm
      range: "(0, 500]"
      when: series in SHEAR
      also_on: [size]

rules:
  - check: rigs-named
    clause: "6.4.1"
    for: laboratory
    when: len(tests) > 0
    require: len(rigs) > 0 and all(given(t.rig) for t in tests)
    otherwise: missing
    title: {en: Rig of each test, ru: Стенд каждого испытания}
    remedy:
      en: List the rigs and name one in each test.
      ru: Перечислите стенды и укажите стенд в каждом испытании.
    examples:
      - {given: {rigs: [{}], tests: [{rig: {}}]}, then: pass}
      - {given: {rigs: [{}], tests: [{rig: {}}, {}]}, then: missing}
      - {given: {rigs: [], tests: [{rig: {}}]}, then: missing}
      - {given: {tests: []}, then: skipped}

  - check: load-applied-smoothly
    clause: "6.4.1"
    for: rig
    when: len(loaded_tests) > 0
    require: smooth_loading
    doubts: loaded_tests
    title: {en: Application of the load, ru: Приложение нагрузки}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {loaded_tests: [{}], smooth_loading: true}, then: pass}
      - {given: {loaded_tests: [{}], smooth_loading: false}, then: fail}
      - {given: {loaded_tests: []}, then: skipped}

  - check: supports-clear
    clause: "6.4.2"
    for: test
    when: series in LOADED
    require: support_distance >= 2 * h_ef
    doubts: self
    title: {en: Distance to the supports, ru: Расстояние до опор оснастки}
    note:
      en: The limit 2c1 is for edge failure in shear, for which table Б.2 has no series.
      ru: Предел 2c1 относится к откалыванию края при сдвиге; такой серии в таблице Б.2 нет.
    remedy: {en: Repeat the series with the supports further apart., ru: "Повторите серию, раздвинув опоры."}
    examples:
      - {given: {series: A1, h_ef: 60, support_distance: 120}, then: pass}
      - {given: {series: A1, h_ef: 60, support_distance: 119.9}, then: fail}
      - {given: {series: F9}, then: skipped}

  - check: tension-coaxial
    clause: "6.4.4"
    for: rig
    when: len(tension_tests) > 0
    require: coaxial
    doubts: tension_tests
    title: {en: Direction of tension, ru: Направление усилия вырыва}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {tension_tests: [{}], coaxial: true}, then: pass}
      - {given: {tension_tests: [{}], coaxial: false}, then: fail}
      - {given: {tension_tests: []}, then: skipped}

  - check: shear-parallel
    clause: "6.4.5"
    for: rig
    when: len(shear_tests) > 0
    require: shear_parallel
    doubts: shear_tests
    title: {en: Direction of shear, ru: Направление усилия сдвига}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {shear_tests: [{}], shear_parallel: true}, then: pass}
      - {given: {shear_tests: [{}], shear_parallel: false}, then: fail}
      - {given: {shear_tests: []}, then: skipped}

  - check: sleeve-hardened
    clause: "6.4.5"
    for: rig
    when: len(shear_tests) > 0
    require: sleeve_hardened
    doubts: shear_tests
    title: {en: Steel of the sleeve, ru: Материал гильзы}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {shear_tests: [{}], sleeve_hardened: true}, then: pass}
      - {given: {shear_tests: [{}], sleeve_hardened: false}, then: fail}
      - {given: {shear_tests: []}, then: skipped}

  - check: sleeve-edges
    clause: "6.4.5"
    for: rig
    when: len(shear_tests) > 0
    require: sleeve_radius == 0.4 * mm
    doubts: shear_tests
    title: {en: Edges of the sleeve, ru: Кромки гильзы}
    remedy: *repeat
    examples:
      - {given: {shear_tests: [{}], sleeve_radius: 0.4}, then: pass}
      - {given: {shear_tests: [{}], sleeve_radius: 0.39}, then: fail}
      - {given: {shear_tests: [{}], sleeve_radius: 0.41}, then: fail}
      - {given: {shear_tests: []}, then: skipped}

  - check: friction-sheet
    clause: "6.4.5"
    for: rig
    when: len(shear_tests) > 0
    require: ptfe_sheet
    doubts: shear_tests
    title: {en: Sheet against friction, ru: Прокладка для снижения трения}
    message: *denied
    remedy: *repeat
    examples:
      - {given: {shear_tests: [{}], ptfe_sheet: true}, then: pass}
      - {given: {shear_tests: [{}], ptfe_sheet: false}, then: fail}
      - {given: {shear_tests: []}, then: skipped}

  - check: sleeve-height
    clause: "6.4.5"
    for: test
    when: series in SHEAR
    require: sleeve_height >= d_nom
    doubts: self
    title: {en: Height of the sleeve, ru: Высота гильзы}
    remedy: *repeat
    examples:
      - {given: {series: V1, d_nom: 12, sleeve_height: 12}, then: pass}
      - {given: {series: V1, d_nom: 12, sleeve_height: 11.9}, then: fail}
      - {given: {series: A1}, then: skipped}
