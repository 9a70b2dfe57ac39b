part: conditions

facts:
  product:
    finished_product:
      label: {en: Samples are complete finished products, ru: Образцы — готовая продукция в полном комплекте}
      clause: "4.4"
      type: boolean
    internal_thread:
      label: {en: The anchor has an internal thread, ru: Анкер с внутренней резьбой}
      clause: "4.5"
      type: boolean
    fasteners_specified:
      label: {en: The maker supplies or names the fasteners, ru: Производитель поставляет или указывает крепеж}
      clause: "4.5"
      type: boolean
      when: internal_thread
    random_sampling:
      label: {en: Sampled at random by GOST R 50779.12, ru: "Отбор случайный, по ГОСТ Р 50779.12"}
      clause: "4.6"
      type: boolean
    sampling_act:
      label: {en: A sampling act was drawn up, ru: Отбор оформлен актом}
      clause: "4.6"
      type: boolean
    documents_supplied:
      label: {en: Technical documents were supplied, ru: Техническая документация представлена}
      hint:
        en: The maker's details, the setting instructions and whatever else the assessing body requires
        ru: Сведения о производителе, руководство по установке и иные требуемые документы
      clause: "4.7"
      type: boolean
    identified:
      label: {en: Samples match the documents, ru: Образцы идентифицированы по документации}
      hint:
        en: By inspection, marking and measured dimensions, before testing
        ru: "До испытаний: осмотром, по маркировке и по измеренным размерам"
      clause: "4.8"
      type: boolean

  laboratory:
    used_once:
      label: {en: No tested anchor was used again, ru: Испытанные анкеры повторно не использовались}
      clause: "4.9"
      type: boolean

rules:
  - check: samples-finished-product
    clause: "4.4"
    for: product
    require: finished_product
    doubts: tests
    title: {en: Samples of the finished product, ru: Образцы готовой продукции}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: &resample {en: Draw and record the samples as section 4 requires., ru: Отберите и оформите образцы по разделу 4.}
    examples:
      - {given: {finished_product: true}, then: pass}
      - {given: {finished_product: false}, then: fail}

  - check: fasteners-specified
    clause: "4.5"
    for: product
    require: not internal_thread or fasteners_specified
    title: {en: Fasteners for an internal thread, ru: Крепеж для анкера с внутренней резьбой}
    message: *denied
    remedy:
      en: Have the maker name the screws, rods or nuts to be used.
      ru: Запросите у производителя сведения о винтах, шпильках или гайках.
    examples:
      - {given: {internal_thread: false}, then: pass}
      - {given: {internal_thread: true, fasteners_specified: true}, then: pass}
      - {given: {internal_thread: true, fasteners_specified: false}, then: fail}

  - check: samples-random
    clause: "4.6"
    for: product
    require: random_sampling
    doubts: tests
    title: {en: Random sampling, ru: Случайный отбор образцов}
    message: *denied
    remedy: *resample
    examples:
      - {given: {random_sampling: true}, then: pass}
      - {given: {random_sampling: false}, then: fail}

  - check: sampling-act
    clause: "4.6"
    for: product
    require: sampling_act
    title: {en: Sampling act, ru: Акт отбора образцов}
    message: *denied
    remedy: *resample
    examples:
      - {given: {sampling_act: true}, then: pass}
      - {given: {sampling_act: false}, then: fail}

  - check: technical-documents
    clause: "4.7"
    for: product
    require: documents_supplied
    title: {en: Technical documents, ru: Комплект технической документации}
    message: *denied
    remedy: {en: Obtain the documents from the maker., ru: Запросите документацию у производителя.}
    examples:
      - {given: {documents_supplied: true}, then: pass}
      - {given: {documents_supplied: false}, then: fail}

  - check: samples-identified
    clause: "4.8"
    for: product
    require: identified
    doubts: tests
    title: {en: Identification of the samples, ru: Идентификация образцов}
    message: *denied
    remedy: *resample
    examples:
      - {given: {identified: true}, then: pass}
      - {given: {identified: false}, then: fail}

  - check: anchors-used-once
    clause: "4.9"
    for: laboratory
    require: used_once
    doubts: tests
    title: {en: Single use of tested anchors, ru: Однократное использование анкеров}
    message: *denied
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {used_once: true}, then: pass}
      - {given: {used_once: false}, then: fail}
