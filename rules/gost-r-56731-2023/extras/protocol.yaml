# The test protocol of section 8. docs/authors/extras.md describes each key.
# A fact shown with the laboratory, a size, a rig or a batch is not repeated with the tests that share it.
title: {en: Test protocol, ru: Протокол испытаний}
subtitle:
  en: "Mechanical anchors for use in concrete. Section 8 of GOST R 56731-2023"
  ru: "Анкеры механические для крепления в бетоне. Раздел 8 ГОСТ Р 56731-2023"
number: issue.protocol_number
date: issue.protocol_date
letterhead: issue.letterhead
issuer:
  - {when: known(laboratory.name), text: "{laboratory.name}"}
  - {when: known(laboratory.address), text: "{laboratory.address}"}
  - when: given(laboratory.accreditation)
    text: {en: "Accreditation: {laboratory.accreditation}", ru: "Аккредитация: {laboratory.accreditation}"}
for: product

body:
  - text:
      en: >-
        What several tests share is given once, in sections 1 to 3, and holds for every test that does not say otherwise.
        Each series in section 4 gives first the conditions that its tests share, then those that differ.
        A shaded blank stands for an item that was not supplied.
      ru: >-
        Сведения, общие для нескольких испытаний, приведены один раз в разделах 1–3 и действуют, если для испытания
        не указано иное. Для каждой серии в разделе 4 сначала приведены общие условия ее испытаний, затем различающиеся.
        Выделенный пропуск означает, что сведения не представлены.

  - heading: {en: 1 General information (8.1), ru: 1 Общие сведения (8.1)}
    body:
      - heading: {en: Anchor, ru: Анкер}
        body:
          - fields:
              - {value: name, required: true}
              - anchor_type
              - undercut_setting
              - setting_tool
              - description
              - material
              - coating
              - manufacture
              - maker
              - maker_address
              - {value: issue.customer, optional: true}
              - {value: issue.customer_address, optional: true}
              - scheme
              - {value: fasteners, optional: true}
              - {value: setting_control, optional: true}
          - grid:
              over: size
              title: {en: "Dimensions, steel and setting", ru: "Размеры анкеров, характеристики стали и параметры установки"}
              corner: {en: "Characteristic, its unit and symbol", ru: "Характеристика, единица измерения и ее обозначение"}
              across: {en: Size, ru: Типоразмер}
              rows:
                - d
                - d_nom
                - h_ef
                - d_drill
                - A_s
                - {value: A_s_shear, when: typed(A_s_shear), optional: true}
                - R_un
                - R_yn
                - {value: T_inst, optional: true}
                - {value: thread_engaged, optional: true, when: internal_thread}
                - {value: hole_depth, optional: true}
                - {value: setting_depth, optional: true}
                - {value: edge_distance, optional: true}
                - {value: neighbour_distance, optional: true}
          - findings: &deviations
              title: {en: Deviations from the test conditions, ru: Отклонения от условий испытаний}
              parts: [conditions, protocol]
          - for: size
            findings: *deviations

      - for: laboratory
        heading: {en: Laboratory and common conditions, ru: Лаборатория и общие условия испытаний}
        body:
          - fields:
              - name
              - address
              - {value: accreditation, optional: true}
              - {value: responsible, optional: true}
              - temperature_min
              - temperature_max
              - humidity_max
              - {value: verified, optional: true}
              - {value: anchor_position, optional: true}
              - {value: setting_tools, optional: true}
              - {value: drill_bit, optional: true}
              - {value: drilling_direction, optional: true}
              - {value: hole_cleaning, optional: true}
              - {value: crack_at_setting, optional: true}
              - {value: easing_wait, optional: true}
              - {value: loading, optional: true}
              - {value: loading_rate, optional: true}
              - {value: loading_time, optional: true}
              - {value: step_hold, optional: true}
          - findings: *deviations

      - heading: {en: Tests carried out, ru: Перечень испытаний}
        table:
          over: test
          columns:
            - id
            - series
            - size.id
            - concrete
            - crack
            - date
            - label: {en: Specimens, ru: Число образцов}
              lines:
                - {when: not given(superseded), text: "{len(specimens)}"}
                - {when: given(superseded), text: {en: superseded, ru: заменено}}

  - heading: {en: 2 Test equipment (8.1), ru: 2 Оснастка для испытаний (8.1)}
    body:
      - when: len(find(rig)) == 0
        fields: [{label: {en: "Rigs, with drawings or photographs", ru: Оснастка с рисунками или фотографиями}}]
      - for: rig
        heading: {en: "Rig {id}", ru: "Стенд {id}"}
        body:
          - fields:
              - description
              - {value: verified, optional: true}
              - {value: certificate, optional: true}
              - {value: calibrated_until, optional: true}
              - {value: load_error, optional: true}
              - {value: displacement_error, optional: true}
              - {value: support_distance, optional: true}
              - {value: loading, optional: true}
              - {value: loading_rate, optional: true}
              - {value: loading_time, optional: true}
              - {value: step_hold, optional: true}
              - {value: frequency, optional: true}
              - when: not given(figures)
                label: {en: Drawings or photographs, ru: Рисунки или фотографии}
                lines:
                  - {when: figures_attached, text: &attached {en: attached separately, ru: приложены отдельно}}
                  - when: any(given(t.figures) for t in rig_tests)
                    text: {en: shown with the tests, ru: приведены при испытаниях}
          - pictures: {files: figures, caption: {en: "Rig {id}", ru: "Стенд {id}"}}
          - findings: *deviations

  - heading: {en: 3 The concrete base (8.2), ru: 3 Характеристика основания для испытания (8.2)}
    body:
      - for: laboratory
        fields:
          - {value: concrete_kind, optional: true}
          - {value: strength_method, optional: true}
          - {value: sample_size, optional: true}
          - {value: slab, optional: true}
      - when: len(find(batch)) == 0
        fields:
          - {label: {en: Kind of concrete, ru: Вид бетона}, when: not known(laboratory.concrete_kind)}
          - {label: {en: Date of casting, ru: Дата изготовления}}
          - {label: {en: Control samples and their strengths, ru: Контрольные образцы и их прочность}}
          - {label: {en: Dimensions of the base and its formed face, ru: Размеры основания и формовочная поверхность}, when: not known(laboratory.slab)}
          - {label: {en: Reinforcement, ru: Характер и расположение армирования}}
      - for: batch
        heading: {en: "Batch {id}", ru: "Партия бетона {id}"}
        body:
          - fields:
              - concrete_kind
              - cast_on
              - strength_method
              - {value: sample_size, when: strength_method != "non-destructive"}
              - {value: strengths, decimals: 1}
              - label: {en: Mean of those results, ru: Среднее значение прочности}
                lines: [{text: "{mean(strengths)}"}]
              - slab
              - {value: h, optional: true}
              - reinforced
              - reinforcement
          - findings: *deviations

  - heading: {en: "4 Installation and results (8.3, 8.4)", ru: "4 Установка анкеров и зафиксированные показатели (8.3, 8.4)"}
    body:
      - when: len(tests) == 0
        text: {en: No results are given., ru: Результаты испытаний не представлены.}
      - for: test
        by: series
        heading: {en: "Series {series}", ru: "Серия {series}"}
        body:
          - when: given(superseded)
            text:
              en: "Test {id} is kept on record and enters no result. Reason: {superseded}"
              ru: "Испытание {id} сохранено в протоколе и в результатах не учитывается. Причина: {superseded}"
          - fields:
              - label: {en: Kind of test, ru: Вид испытания}
                lines:
                  - {when: series == "N1", text: {en: "{series}, strength of the steel", ru: "{series}, прочность по стали"}}
                  - {when: series == "N2", text: {en: "{series}, over-torque", ru: "{series}, максимальный момент затяжки"}}
                  - {when: series in TENSION, text: {en: "{series}, tension", ru: "{series}, испытание на растяжение"}}
                  - {when: series in SHEAR, text: {en: "{series}, shear", ru: "{series}, испытание на сдвиг"}}
                  - when: series in ["F4", "F5", "F6"]
                    text: {en: "{series}, setting of a screw", ru: "{series}, установка анкера-шурупа"}
                  - when: series == "F9"
                    text: {en: "{series}, least edge distance and spacing", ru: "{series}, минимальные краевое и межосевое расстояния"}
                  - {when: series == "G", text: {en: "{series}, setting travel", ru: "{series}, перемещение при установке"}}
              - size.id
              - date
              - responsible
              - rig
              - label: {en: Number of tests, ru: Количество испытаний}
                when: not given(superseded)
                lines: [{text: "{len(specimens)}"}]
              - temperature
              - humidity
              # 8.2
              - concrete
              - batch
              - {value: R_test, optional: true}
              - {value: R_prism, optional: true}
              - h
              # 8.3
              - anchor_position
              - c
              - s
              - edge_distance
              - neighbour_distance
              - setting_tools
              - tool
              - drill_bit
              - d_cut
              - drilling_direction
              - hole_cleaning
              - hole_depth
              - setting_depth
              - {value: crack, label: {en: Crack width of the series, ru: Ширина трещины для серии}}
              - crack_at_setting
              - T_applied
              - {value: T_eased, optional: true}
              - {value: torque_step, optional: true}
              - setting_control
              - travel
              - delta_torque
              - fasteners
              - drop_mass
              - drop_height
              - blows_standard
              - blows_reduced
              # 8.4
              - {value: loading, optional: true}
              - loading_rate
              - {value: loading_time, optional: true}
              - N_cyc_max
              - N_cyc_min
              - frequency
              - cycles
              - crack_loaded
              - {value: cone_size, when: 'surely(any(one.failure in ["cone", "pryout"] for one in specimens)) or known(cone_size)'}
              - group_failure
              - rebar_position
              - undercut_size
              - label: {en: Load-displacement curves not shown here, ru: "Графики, не приведенные в протоколе"}
                when: series in LOADED and not given(superseded) and not all(given(one.curve) for one in specimens)
                lines: [{when: curves_attached, text: *attached}]
          - heading: {en: Results, ru: Результаты}
            table:
              over: specimen
              columns:
                - {value: number, label: {en: No., ru: №}}
                - R_test
                - R_prism
                - loading_time
                - sigma_b
                - {value: N_clamp, label: {en: Force in the anchor after tightening, ru: Усилие в анкере после затяжки}}
                - N_max
                - N_1
                - {value: N_1_found, optional: true}
                - slip
                - V_max
                - {value: load, optional: true, when: series != "N2"}
                - T_set
                - T_u
                - T_max
                - {value: delta_half, optional: true}
                - delta_half_corrected
                - {value: delta_cont, optional: true}
                - travel_standard
                - travel_reduced
                - {value: stabilised, label: {en: Withstood the cycles, ru: Выдержал циклы}}
                - {value: failure, when: 'series in LOADED or series in ["F4", "F5", "F6"] or known(failure)'}
          - when: not given(superseded)
            heading: {en: Statistics (5.3.10), ru: Статистическая обработка (5.3.10)}
            table:
              over: pool
              columns:
                - n
                - mean_unscaled
                - mean
                - mean_torque
                - mean_strength
                - cv
                - {value: K, decimals: 3}
                - characteristic
                - characteristic_torque
                - characteristic_strength
                - characteristic_clamp
                - mean_travel_standard
                - mean_travel_reduced
          - curves:
              over: specimen
              curve: curve
              marks: [N_1, N_max, V_max]
              caption:
                en: "Test {id}: load against displacement, by specimen number"
                ru: "Испытание {id}: графики «нагрузка — перемещение» по номерам образцов"
          - pictures: {files: figures, caption: {en: "Test {id}", ru: "Испытание {id}"}}
          - findings: {<<: *deviations, parts: [programme, conditions, protocol], of: [pool]}

  - heading: {en: 5 Symbols, ru: 5 Обозначения}
    body:
      - standard: symbols
      - text:
          en: The statistics are of the loads N_i that section 5 of the standard derives from those measured.
          ru: Статистическая обработка выполнена по усилиям N_i, приведенным по разделу 5 стандарта.
  - heading: {en: 6 Check of the dossier, ru: 6 Проверка материалов испытаний}
    body:
      - standard: verdict
      - standard: caveat
      - text:
          en: The results relate only to the specimens tested.
          ru: Результаты относятся только к образцам, прошедшим испытания.
  - heading: {en: Signatures, ru: Подписи}
    signatures:
      - {role: {en: Responsible for the tests, ru: Ответственный за проведение испытаний}, name: laboratory.responsible}
      - {role: {en: Head of the laboratory, ru: Руководитель лаборатории}, name: issue.laboratory_head}

  - heading: {en: Annex to the protocol, ru: Приложение к протоколу}
    annex: true
    body:
      - standard: basis
      - heading: {en: Record, ru: Сведения о подготовке документа}
        standard: hashes
      - text: {en: End of the protocol., ru: Конец протокола.}
