# What `init` asks and writes: only the facts that a plan needs.
default: true

questions:
  - {fact: product.name, flag: name}
  - {fact: product.anchor_type, flag: type, choices: [torque-controlled, displacement-controlled, undercut, screw]}
  - {fact: product.undercut_setting}
  - {fact: product.setting_tool}
  - fact: product.scheme
    flag: scheme
    hint:
      en: "1 or 2 covers cracked concrete too, 3 or 4 only uncracked; 1 and 3 add shear and values by class"
      ru: "1 и 2 включают бетон с трещинами, 3 и 4 — только без трещин; 1 и 3 дают сдвиг и значения по классам"
  - {fact: product.constant_section}
  - {fact: product.R_un}
  - {fact: product.R_yn}
  - {fact: size.h_ef}
  - {fact: size.d_drill}
  - {fact: size.T_inst}

shorthand:
  kind: size
  flags: [size, sizes]
  question:
    en: "Sizes as diameter x effective depth (not length), such as M10x60, M12x70, 7.5x50; M means a metric thread"
    ru: "Типоразмеры: диаметр x эффективная глубина (не длина), например М10х60, М12х70, 7.5х50; М — метрическая резьба"
  forms:
    - pattern: &with-m '[MМ]\s*(?P<d>\d+(\.\d+)?)(\s*[xх×*]\s*(?P<h_ef>\d+(\.\d+)?))?'
      sets: {metric_thread: true}
      unless: {anchor_type: screw}
    - pattern: *with-m
    # The depth is required here, so that the halves of "7,5x50" are refused and not taken for two sizes.
    - pattern: 'Ø?(?P<d>\d+(\.\d+)?)\s*[xх×*]\s*(?P<h_ef>\d+(\.\d+)?)'

shown:
  product: [name, anchor_type, undercut_setting, setting_tool, driven_sleeve, scheme, lowest_class, static_loads,
    expansion_control, constant_section, R_un, R_yn, elongation]
  size: [id, d, h_ef, d_nom, d_drill, T_inst, d_thread, d_thread_low, A_s, W_n]

footer:
  en: |
    To total the cost in `anchorcheck plan`, give the price of one test, or of a whole series on one size:
    prices:
      - {series: A1, per_test: 4000}
      - {series: F3, per_series: 90000}

    Results go under `tests`. For a laboratory, `anchorcheck plan CASE -o plan.xlsx` prepares a workbook.
  ru: |
    Чтобы `anchorcheck plan` посчитал стоимость, укажите цену одного испытания или серии на один типоразмер:
    prices:
      - {series: A1, per_test: 4000}
      - {series: F3, per_series: 90000}

    Результаты вносят в раздел `tests`. Книгу для лаборатории готовит `anchorcheck plan ФАЙЛ -o plan.xlsx`.
