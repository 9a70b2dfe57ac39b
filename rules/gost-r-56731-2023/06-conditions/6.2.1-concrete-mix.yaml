part: conditions

facts:
  batch:
    heavy_concrete:
      label: {en: Heavy concrete on Portland cement, ru: Тяжелый бетон на портландцементе}
      hint: {en: "Concrete by GOST 26633, cement by GOST 31108", ru: "Бетон по ГОСТ 26633, цемент по ГОСТ 31108"}
      clause: "6.2.1"
      type: boolean
      also_on: [laboratory]
    granite:
      label: {en: Crushed granite by GOST 8267, ru: Гранитный щебень по ГОСТ 8267}
      clause: "6.2.2"
      type: boolean
      also_on: [laboratory]
    aggregate_min:
      label: {en: Least aggregate size, ru: Наименьшая крупность щебня}
      clause: "6.2.2"
      unit: mm
      range: "(0, 150]"
      also_on: [laboratory]
    aggregate_max:
      label: {en: Greatest aggregate size, ru: Наибольшая крупность щебня}
      clause: "6.2.2"
      unit: mm
      range: "(0, 150]"
      also_on: [laboratory]
    water_cement:
      label: {en: Water-cement ratio, ru: Водоцементное отношение}
      clause: "6.2.3"
      range: "[0.1, 2]"
      symbol: {en: W/C, ru: В/Ц}
    cement:
      label: {en: Cement content, ru: Расход цемента}
      clause: "6.2.3"
      unit: kg_m3
      range: "[50, 1500]"

rules:
  - check: batches-named
    clause: "6.2.1"
    for: laboratory
    when: len(concrete_tests) > 0
    require: len(batches) > 0 and all(given(t.batch) for t in concrete_tests)
    otherwise: missing
    title: {en: Concrete of each test, ru: Бетон каждого испытания}
    remedy:
      en: List the batches and name one in each test.
      ru: Перечислите партии бетона и укажите партию в каждом испытании.
    examples:
      - {given: {batches: [{}], concrete_tests: [{batch: {}}]}, then: pass}
      - {given: {batches: [{}], concrete_tests: [{batch: {}}, {}]}, then: missing}
      - {given: {batches: [], concrete_tests: [{batch: {}}]}, then: missing}
      - {given: {concrete_tests: []}, then: skipped}

  - check: concrete-heavy
    clause: "6.2.1"
    for: batch
    require: heavy_concrete
    doubts: batch_tests
    title: {en: Kind of concrete and cement, ru: Вид бетона и цемента}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &recast
      en: Repeat the tests in concrete that meets this clause.
      ru: Повторите испытания в бетоне, отвечающем этому пункту.
    examples:
      - {given: {heavy_concrete: true}, then: pass}
      - {given: {heavy_concrete: false}, then: fail}

  - check: aggregate-granite
    clause: "6.2.2"
    for: batch
    require: granite
    doubts: batch_tests
    title: {en: Kind of aggregate, ru: Вид заполнителя}
    message: *denied
    remedy: *recast
    examples:
      - {given: {granite: true}, then: pass}
      - {given: {granite: false}, then: fail}

  - check: aggregate-size
    clause: "6.2.2"
    for: batch
    require: 5 * mm <= aggregate_min <= aggregate_max <= 20 * mm
    doubts: batch_tests
    title: {en: Size of the aggregate, ru: Крупность заполнителя}
    remedy: *recast
    examples:
      - {given: {aggregate_min: 5, aggregate_max: 20}, then: pass}
      - {given: {aggregate_min: 10, aggregate_max: 10}, then: pass}
      - {given: {aggregate_min: 4.99, aggregate_max: 20}, then: fail}
      - {given: {aggregate_min: 5, aggregate_max: 20.01}, then: fail}
      - {given: {aggregate_min: 40, aggregate_max: 20}, then: fail}

  - check: water-cement-ratio
    clause: "6.2.3"
    for: batch
    require: water_cement <= 0.75
    doubts: batch_tests
    title: {en: Water-cement ratio, ru: Водоцементное отношение}
    remedy: *recast
    examples:
      - {given: {water_cement: 0.75}, then: pass}
      - {given: {water_cement: 0.7501}, then: fail}

  - check: cement-content
    clause: "6.2.3"
    for: batch
    require: cement >= 240 * kg_m3
    doubts: batch_tests
    title: {en: Cement content, ru: Расход цемента}
    remedy: *recast
    examples:
      - {given: {cement: 240}, then: pass}
      - {given: {cement: 239.9}, then: fail}
