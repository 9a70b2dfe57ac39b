# The order for a laboratory. Its limits are read from the checks themselves; this file holds only what they do not say.
# Formulas are on a row of the programme; those of `parties` and of the slab's size are on the case.
parties:
  - role: {en: Customer, ru: Заказчик}
    name: either(issue.customer, product.maker)
    address: issue.customer_address if given(issue.customer) else product.maker_address
  - role: {en: Laboratory, ru: Исполнитель}
    name: laboratory.name
    address: laboratory.address
    details: laboratory.accreditation

left_out:
  # The scope is no duty of the laboratory.
  static_loads: "True"
  driven_sleeve: "True"
  # The same limits stand on each test.
  temperature_min: "True"
  temperature_max: "True"
  humidity_max: "True"
  crack_at_setting: not surely(crack > 0 * mm)
  turns_recorded: series != "F9"

pending:
  N_cyc_max: &from-basic {en: from the basic series, ru: по результатам базовой серии}
  N_cyc_min: *from-basic
  travel: {en: from series G, ru: по результатам серии G}
  d_f: {en: by table Д.1, ru: по таблице Д.1}
  plate_thickness: {en: equal to the hole in the plate (Д.1), ru: равна диаметру отверстия в пластине (Д.1)}

further:
  - check: fasteners-specified
    when: not surely(not internal_thread)
    title:
      en: For an anchor with an internal thread, the maker supplies or names the fasteners
      ru: Для анкера с внутренней резьбой производитель поставляет или указывает крепежные детали
  - check: batches-named
    when: &in-concrete series != "N1"
    title: {en: Each test names its batch of concrete, ru: Для каждого испытания указана партия бетона}
  - check: strength-results-in-range
    when: *in-concrete
    title: {en: The batch's own results of strength suit the class, ru: Результаты определения прочности партии соответствуют классу бетона}
  - check: three-cubes
    when: *in-concrete
    bound: true
    title: {en: Control cubes of each batch, ru: Число контрольных кубов на партию}
  - check: concrete-age
    when: *in-concrete
    bound: true
    title:
      en: Age of the concrete, unless its strength is already within the range
      ru: Возраст бетона, если его прочность еще не в требуемом диапазоне
  - check: rigs-named
    title: {en: Each test names its rig, ru: Для каждого испытания указан стенд}
  - check: verification-in-date
    title: {en: The verification is valid on the day of each test, ru: Поверка действует на день каждого испытания}

slabs:
  length: either(laboratory.slab_length, 2000 * mm)
  width: either(laboratory.slab_width, 1500 * mm)
  least_thickness: least-slab-thickness
  # Facts of a test, whose limits or planned values place the anchors.
  thickness: h
  span: s
  apart: [neighbour_distance]
  edge: [edge_distance, support_distance, c]
  kinds:
    - {when: series == "F9", place: edge, title: {en: "{concrete}, anchors at the edge", ru: "{concrete}, анкеры у края"}}
    - {when: series == "F10", place: corner, title: {en: "{concrete}, anchors in the corners", ru: "{concrete}, анкеры в углах"}}
    - {when: series == "F8", title: {en: "{concrete}, cracked, with bars to cut", ru: "{concrete}, с трещинами и арматурой под подрезку"}}
    - {when: crack > 0 * mm, title: {en: "{concrete}, cracked", ru: "{concrete}, с трещинами"}}
    - {when: crack == 0 * mm, title: {en: "{concrete}, uncracked", ru: "{concrete}, без трещин"}}
  method:
    en: >-
      The standard sets no number of slabs, so this is an estimate. Only the formed face is used (6.3.2). Anchors or
      groups stand on a square grid, at the least distances that the conditions allow between them, to the edge and to
      the supports; cracks run along its rows. F9 uses the two long edges, and F10 the four corners. Series share the
      slabs of one kind, and the sum is rounded up. Uncracked slabs are taken as thick as 6.2.7 asks of cracked ones.
    ru: >-
      Стандарт не задает число плит, поэтому это оценка. Используется только формовочная поверхность (6.3.2). Анкеры или
      группы стоят по квадратной сетке на наименьших допустимых расстояниях друг от друга, до края и до опор; трещины
      идут по ее рядам. Серия F9 занимает две длинные кромки, F10 — четыре угла. Плиты одного вида общие для серий,
      сумма округляется вверх. Толщина плит без трещин принята такой же, какую 6.2.7 требует для плит с трещинами.

terms:
  - en: The laboratory hands over a protocol by section 8, with the result of each specimen and its load-displacement curve.
    ru: Исполнитель передает протокол по разделу 8 с результатами по каждому образцу и графиками «нагрузка — перемещение».
  - en: Every result is reported, including those of tests that went wrong and were repeated.
    ru: В протокол вносят все результаты, в том числе неудавшихся и повторенных испытаний.
  - en: Wide scatter may call for more specimens (5.3.19). They, and any repeats, are agreed separately.
    ru: При большом разбросе могут понадобиться дополнительные образцы (5.3.19). Их и повторные испытания согласуют отдельно.
