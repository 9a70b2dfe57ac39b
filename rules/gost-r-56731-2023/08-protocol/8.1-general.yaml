part: protocol

facts:
  product:
    description:
      label: {en: Description of the anchor, ru: Описание анкера}
      clause: "8.1"
      type: text
    material:
      label: {en: Materials, ru: Материалы}
      clause: "8.1"
      type: text
    coating:
      label: {en: Coating, ru: Покрытие}
      clause: "8.1"
      type: text
    manufacture:
      label: {en: Method of manufacture, ru: Метод изготовления}
      clause: "8.1"
      type: text
    maker:
      label: {en: Maker, ru: Предприятие-производитель}
      clause: "8.1"
      type: text
    maker_address:
      label: {en: Maker's address, ru: Адрес производителя}
      clause: "8.1"
      type: text

  laboratory:
    name:
      label: {en: Name of the laboratory, ru: Наименование лаборатории}
      clause: "8.1"
      type: text
    address:
      label: {en: Address of the laboratory, ru: Адрес лаборатории}
      clause: "8.1"
      type: text

  test:
    date:
      label: {en: Date of the test, ru: Дата испытания}
      also: [Дата, Дата испытаний]
      clause: "8.1"
      type: date
    responsible:
      label: {en: Person responsible, ru: Ответственный за испытание}
      clause: "8.1"
      also_on: [laboratory]
      type: text
    figures:
      label: {en: Photographs and drawings, ru: Фотографии и рисунки}
      clause: "8.1"
      type: file
      many: true
      optional: true

  rig:
    description:
      label: {en: Description of the rig, ru: Описание оснастки}
      clause: "8.1"
      type: text
    figures:
      label: {en: Photographs and drawings, ru: Фотографии и рисунки}
      clause: "8.1"
      type: file
      many: true
      optional: true
    figures_attached:
      label: {en: Drawings or photographs are attached separately, ru: Рисунки или фотографии приложены отдельно}
      clause: "8.1"
      type: boolean
      also_on: [laboratory]

rules:
  - check: protocol-anchor
    clause: "8.1"
    for: product
    require: given(description) and given(anchor_type) and given(material) and given(coating) and given(manufacture)
    otherwise: missing
    title: {en: Description and identification of the anchor, ru: Описание и идентификация анкера}
    remedy: &state {en: Enter it from the laboratory's records., ru: Внесите эти сведения по журналам лаборатории.}
    examples:
      - given: {description: Wedge anchor, anchor_type: torque-controlled, material: Steel, coating: Zinc,
          manufacture: Turned}
        then: pass
      - {given: {anchor_type: torque-controlled, material: Steel, coating: Zinc, manufacture: Turned}, then: missing}
      - given: {description: ~, anchor_type: torque-controlled, material: Steel, coating: Zinc, manufacture: Turned}
        then: missing

  - check: protocol-dimensions
    clause: "8.1"
    for: size
    require: given(d) and given(d_nom) and given(h_ef)
    otherwise: missing
    title: {en: Dimensions of the anchor, ru: Размеры анкера}
    remedy: *state
    examples:
      - {given: {d: 10, d_nom: 12, h_ef: 40}, then: pass}
      - {given: {d_nom: 12, h_ef: 40}, then: missing}
      - {given: {d: ~, d_nom: 12, h_ef: 40}, then: missing}

  - check: protocol-maker
    clause: "8.1"
    for: product
    require: given(maker) and given(maker_address)
    otherwise: missing
    title: {en: Name and address of the maker, ru: Наименование и адрес производителя}
    remedy: *state
    examples:
      - {given: {maker: Works, maker_address: Town}, then: pass}
      - {given: {maker_address: Town}, then: missing}
      - {given: {maker: ~, maker_address: Town}, then: missing}

  - check: protocol-laboratory
    clause: "8.1"
    for: laboratory
    require: given(name) and given(address)
    otherwise: missing
    title: {en: Name and address of the laboratory, ru: Наименование и адрес лаборатории}
    remedy: *state
    examples:
      - {given: {name: Laboratory, address: Town}, then: pass}
      - {given: {address: Town}, then: missing}
      - {given: {name: ~, address: Town}, then: missing}

  - check: protocol-test
    clause: "8.1"
    for: test
    require: given(date) and given(responsible) and given(rig) and given(specimens)
    otherwise: missing
    title:
      en: Date, person responsible, rig and number of tests
      ru: Дата, ответственное лицо, оснастка и число испытаний
    remedy: *state
    examples:
      - {given: {date: 2025-04-01, responsible: Engineer, rig: {}, specimens: [{}]}, then: pass}
      - {given: {responsible: Engineer, rig: {}, specimens: [{}]}, then: missing}
      - {given: {date: ~, responsible: Engineer, rig: {}, specimens: [{}]}, then: missing}

  - check: protocol-rig
    clause: "8.1"
    for: rig
    require: given(description) and (given(figures) or any(given(t.figures) for t in rig_tests) or figures_attached)
    otherwise: missing
    title: {en: "The rig, with drawings or photographs", ru: Оснастка с рисунками или фотографиями}
    message: {en: no drawing or photograph, ru: нет рисунка или фотографии}
    remedy:
      en: Describe the rig, and name its picture files or attach them.
      ru: Опишите оснастку и укажите файлы с ее изображениями или приложите их.
    examples:
      - {given: {description: Jack, figures: [rig.png]}, then: pass}
      - {given: {description: Jack, figures_attached: true}, then: pass}
      - {given: {description: Jack, rig_tests: [{figures: [test.png]}, {}]}, then: pass}
      - {given: {description: Jack, rig_tests: [{}], figures_attached: false}, then: missing}
      - {given: {figures_attached: true}, then: missing}
