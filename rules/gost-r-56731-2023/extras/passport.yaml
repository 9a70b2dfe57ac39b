# The technical passport, in the form of annex А. docs/authors/extras.md describes each key.
title: {en: Technical passport of the mechanical characteristics of anchors, ru: Технический паспорт механических характеристик анкеров}
subtitle: {en: In the form of annex А of GOST R 56731-2023, ru: По форме приложения А ГОСТ Р 56731-2023}
number: issue.passport_number
date: issue.passport_date
letterhead: issue.letterhead
for: product
rated: true

body:
  - fields:
      - {value: name, required: true, label: {en: "Anchor:", ru: "Анкер:"}}
      - {value: anchor_type, label: {en: "Anchor type:", ru: "Тип анкера:"}}
      - label: {en: "Further information:", ru: "Дополнительные сведения:"}
        lines:
          - {when: known(description), text: "{description}"}
          - text: {en: "Maker: {maker}, {maker_address}", ru: "Производитель: {maker}, {maker_address}"}
          - text: {en: "Material: {material}; coating: {coating}", ru: "Материал: {material}; покрытие: {coating}"}
          - text:
              en: "Test scheme {scheme} (table Б.1); laboratory: {laboratory.name}"
              ru: "Схема испытаний {scheme} (таблица Б.1); лаборатория: {laboratory.name}"
      - label: {en: "Conditions of installation allowed in design:", ru: "Допускаемые при расчете условия установки:"}
        lines:
          - when: out_of_scope
            text:
              en: None. The standard does not cover this anchor or load (section 1).
              ru: "Не установлены: стандарт не распространяется на этот анкер или нагрузку (раздел 1)."
          - when: not out_of_scope and covers_cracked
            text:
              en: Heavy concrete of classes {lowest_class} to B60, cracked or uncracked.
              ru: Тяжелый бетон классов от {lowest_class} до B60, с трещинами и без трещин.
          - when: not out_of_scope and not covers_cracked
            text:
              en: Heavy concrete of classes {lowest_class} to B60, uncracked only.
              ru: Тяжелый бетон классов от {lowest_class} до B60, только без трещин.
          - when: not out_of_scope
            text:
              en: Static and quasi-static loads. Installation by the maker's instructions, at the distances of table А.1.
              ru: Статические и квазистатические нагрузки. Установка по инструкции производителя, размещение по таблице А.1.
          - when: any(surely(not size.group_use) for size in sizes)
            text:
              en: "Single anchors only, no groups (5.8.3): {[size for size in sizes if surely(not size.group_use)]}."
              ru: "Только одиночное крепление, работа в группе не допускается (5.8.3): {[size for size in sizes if surely(not size.group_use)]}."
          - when: not out_of_scope and any(not known(size.group_use) for size in sizes)
            text:
              en: "Use in groups is not confirmed (5.8.3): {[size for size in sizes if not known(size.group_use)]}."
              ru: "Работа в группе не подтверждена (5.8.3): {[size for size in sizes if not known(size.group_use)]}."
          - when: lowest_class == "B15" and any(surely(not size.F9_row.tested) for size in sizes)
            text:
              en: "The least distances hold from B25 up only (5.1.5): {[size for size in sizes if surely(not size.F9_row.tested)]}."
              ru: "Минимальные расстояния действительны только для бетона от B25 (5.1.5): {[size for size in sizes if surely(not size.F9_row.tested)]}."
      - label: {en: "Not covered:", ru: "Паспорт не распространяется:"}
        lines:
          - when: not covers_cracked
            text: {en: "cracked concrete;", ru: "на основание с трещинами;"}
          - when: not covers_shear
            text: {en: "shear;", ru: "на работу анкера на сдвиг;"}
          - when: not by_class
            text:
              en: a higher resistance in concrete above B25;
              ru: на повышение сопротивления в бетоне классов выше B25;
          - text:
              en: seismic, fatigue and impact loads (1.3).
              ru: на сейсмические, усталостные и ударные нагрузки (1.3).

  - fields:
      - {value: issue.customer, optional: true, label: {en: "Customer:", ru: "Заказчик:"}}
      - label: {en: "Drawn up from:", ru: "Основание:"}
        optional: true
        lines:
          - when: given(issue.protocol_number) and given(issue.protocol_date)
            text:
              en: Test protocol No. {issue.protocol_number} of {issue.protocol_date}
              ru: Протокол испытаний № {issue.protocol_number} от {issue.protocol_date}
          - when: given(issue.protocol_number) and not given(issue.protocol_date)
            text: {en: "Test protocol No. {issue.protocol_number}", ru: "Протокол испытаний № {issue.protocol_number}"}
      - value: laboratory.accreditation
        optional: true
        label: {en: "Laboratory's accreditation:", ru: "Аккредитация лаборатории:"}

  - standard: verdict

  - grid:
      over: size
      number: А.1
      title: {en: Requirements for placing the anchors, ru: Конструктивные требования к размещению анкеров}
      corner: {en: "Characteristic, its unit and symbol", ru: "Характеристика, единица измерения и ее обозначение"}
      across: &across {en: Anchor type and size, ru: Тип и марка анкера}
      rows:
        - {value: h_ef, label: &depth {en: Effective anchorage depth, ru: Эффективная глубина анкеровки}}
        - {value: h_min, label: {en: Least thickness of the base, ru: Минимальная толщина основания}}
        - {number: "1", heading: {en: Cracked base, ru: Основание с трещинами}}
        - number: "1.1"
          <<: &cracked
            for: size_base
            when: base == "cracked"
            absent:
              en: Test scheme {scheme} does not cover cracked concrete.
              ru: Схема испытаний {scheme} не включает основание с трещинами.
          value: c_min
          label: &edge {en: Least edge distance, ru: Минимальное краевое расстояние}
        - <<: [&at-edge {value: s_at_c_min, optional: true, label: {en: — at a spacing of at least, ru: — при межосевом расстоянии не менее}}, *cracked]
          absent: &untested-distances
            en: Series F9 was not run; c_min and s_min are taken by 5.1.5 and hold together.
            ru: Серию F9 не проводили; c_min и s_min приняты по 5.1.5 и действуют совместно.
        - {<<: *cracked, number: "1.2", value: s_min, label: &spacing {en: Least spacing, ru: Минимальное межосевое расстояние}}
        - <<: [&at-spacing {value: c_at_s_min, optional: true, label: {en: — at an edge distance of at least, ru: — при краевом расстоянии не менее}}, *cracked]
          absent: *untested-distances
        - {number: "2", heading: {en: Uncracked base, ru: Основание без трещин}}
        - {<<: &uncracked {for: size_base, when: base == "uncracked"}, number: "2.1", value: c_min, label: *edge}
        - {<<: [*at-edge, *uncracked], absent: *untested-distances}
        - {<<: *uncracked, number: "2.2", value: s_min, label: *spacing}
        - {<<: [*at-spacing, *uncracked], absent: *untested-distances}

  - grid:
      over: size
      number: А.2
      title: {en: Parameters for the strength of anchors in tension, ru: Параметры для расчета прочности при растяжении для анкеров}
      corner: &corner {en: "Parameters, their units and symbols", ru: "Параметры, единицы измерения и их обозначения"}
      across: *across
      rows:
        - {number: "1", heading: &steel {en: Steel failure, ru: Разрушение по стали}}
        - number: "1.1"
          value: N_n_s
          decimals: 2
          label: {en: Characteristic resistance of the steel, ru: Нормативное значение силы сопротивления анкера по стали}
        - {number: "1.2", value: gamma_Ns, <<: &safety {decimals: 2, label: {en: Safety factor, ru: Коэффициент надежности}}}
        - {number: "2", heading: {en: Pull-out failure, ru: Разрушение по контакту с основанием}}
        - number: "2.1"
          label: {en: Characteristic pull-out resistance, ru: Нормативное значение силы сцепления анкера с основанием}
        - {<<: *uncracked, value: N_n_p, decimals: 2, label: {en: — uncracked B25, ru: — бетон B25 без трещин}}
        - {<<: *cracked, value: N_n_p, decimals: 2, label: {en: — cracked B25, ru: — бетон B25 с трещинами}}
        - for: size_class
          when: concrete == "B15"
          value: N_n_p
          decimals: 2
          optional: true
          label: {en: "— {base} B15", ru: "— бетон B15 {base}"}
        - {number: "2.2", value: gamma_Np, <<: &service {decimals: 2, label: {en: Installation factor, ru: Коэффициент условий работы}}}
        - number: "2.3"
          label:
            en: Factor for the actual strength of the base (applied to the value for B25)
            ru: Коэффициент, учитывающий фактическую прочность основания (к значению для B25)
        - for: size_class
          when: concrete != "B15"
          value: psi_c
          decimals: 2
          optional: true
          label: {en: "— {base} {concrete}", ru: "— бетон {concrete} {base}"}
        - {number: "3", heading: {en: Concrete cone failure, ru: Разрушение от выкалывания основания}}
        - {number: "3.1", value: h_ef, label: *depth}
        - {number: "3.2", value: gamma_Nc, <<: *service}
        - {number: "4", heading: {en: Splitting failure, ru: Разрушение от раскалывания основания}}
        - number: "4.1"
          value: c_cr_sp
          label: {en: Critical edge distance for splitting, ru: Критическое краевое расстояние при раскалывании}
        - number: "4.2"
          value: s_cr_sp
          label: {en: Critical spacing for splitting, ru: Критическое межосевое расстояние при раскалывании}
        - {number: "4.3", value: gamma_Nsp, <<: *service}

  - grid:
      over: size
      number: А.3
      title: {en: Parameters for the strength of anchors in shear, ru: Параметры для расчета прочности при сдвиге для анкеров}
      corner: *corner
      across: *across
      absent: &no-shear
        en: Test scheme {scheme} does not cover shear.
        ru: Схема испытаний {scheme} не включает испытания на сдвиг.
      rows:
        - {number: "1", heading: *steel}
        - number: "1.1"
          value: V0_n_s
          decimals: 2
          label:
            en: Characteristic resistance of the steel without a lever arm
            ru: Нормативное значение силы сопротивления анкера по стали без учета дополнительного момента
        - number: "1.2"
          value: M0_n_s
          when: covers_shear
          unit: kNm
          label: {en: Characteristic bending moment of the steel, ru: Нормативное значение предельного момента для анкера по стали}
        - number: "1.3"
          value: lambda_s
          decimals: 2
          label: {en: Factor for anchors in a group, ru: Коэффициент условий групповой работы анкеров}
        - {number: "1.4", value: gamma_Vs, <<: *safety}
        - {number: "2", heading: {en: Pry-out failure, ru: Разрушение от выкалывания бетона основания за анкером}}
        - number: "2.1"
          value: k
          decimals: 2
          label: {en: Factor for the anchorage depth, ru: Коэффициент учета глубины анкеровки}
        - {number: "2.2", value: gamma_Vcp, <<: *service}
        - {number: "3", heading: {en: Concrete edge failure, ru: Разрушение от откалывания края основания}}
        - {number: "3.1", value: l_f, label: {en: Effective length in shear, ru: Приведенная глубина анкеровки при сдвиге}}
        - {number: "3.2", value: d_nom, label: {en: Nominal diameter of the anchor, ru: Номинальный диаметр анкера}}
        - {number: "3.3", value: gamma_Vc, <<: *service}

  - grid:
      over: size
      number: А.4
      title:
        en: Parameters for the deformation of anchors in tension
        ru: Параметры для расчета деформативности при растяжении для анкеров
      corner: *corner
      across: *across
      rows:
        - number: "1"
          heading: {en: Displacement in tension in an uncracked base, ru: Смещение анкеров при растяжении в основании без трещин}
        - <<: *uncracked
          number: "1.1"
          value: N_cont
          decimals: 2
          label: &control {en: Control tension load, ru: Контрольное значение растягивающей силы}
        - <<: &control-in-B15
            for: size_class
            value: N_cont
            decimals: 2
            optional: true
            label: &in-B15 {en: — in B15, ru: — в бетоне B15}
          when: concrete == "B15" and base == "uncracked"
        - {<<: [*uncracked, &shift {decimals: 2, label: {en: Displacement, ru: Перемещения}}], number: "1.2", value: delta_N0}
        - {<<: [*uncracked, *shift], number: "1.3", value: delta_N_inf}
        - number: "2"
          heading: {en: Displacement in tension in a cracked base, ru: Смещение анкеров при растяжении в основании с трещинами}
        - {<<: *cracked, number: "2.1", value: N_cont, decimals: 2, label: *control}
        - {<<: *control-in-B15, when: concrete == "B15" and base == "cracked"}
        - {<<: [*cracked, *shift], number: "2.2", value: delta_N0}
        - {<<: [*cracked, *shift], number: "2.3", value: delta_N_inf}

  - grid:
      over: size
      number: А.5
      title:
        en: Parameters for the deformation of anchors in shear
        ru: Параметры для расчета деформативности при сдвиге для анкеров
      corner: *corner
      across: *across
      absent: *no-shear
      rows:
        - heading: {en: Displacement in shear, ru: Смещение анкеров при сдвиге}
        - {value: V_cont, decimals: 2, label: {en: Control shear load, ru: Контрольное значение сдвигающего усилия}}
        - <<: *shift
          value: delta_V0
          absent: &no-V1
            en: Not determined, as series V1 was not run.
            ru: Не определено, так как серию V1 не проводили.
        - {<<: *shift, value: delta_V_inf, absent: *no-V1}

  - grid:
      over: size
      title: {en: Installation and use, ru: Параметры установки и применения}
      corner: *corner
      across: *across
      rows:
        - d_drill
        - {value: T_inst, optional: true, absent: {en: The maker sets no torque., ru: Момент затяжки производителем не задан.}}
        - {value: group_use, label: {en: May be used in groups (5.8.3), ru: Допускается работа в группе (5.8.3)}}

  - text:
      en: Values are those that the tests earn, rounded to three significant digits on the safe side.
      ru: Значения получены по результатам испытаний и округлены до трех значащих цифр в запас.

  - standard: caveat
  - heading: {en: Signatures, ru: Подписи}
    signatures:
      - {role: {en: Prepared by, ru: Составил}, name: issue.prepared_by}
      - {role: {en: Checked by, ru: Проверил}, name: issue.checked_by}
      - role: {en: Head of the organisation, ru: Руководитель организации}
        position: issue.approver_position
        name: issue.approved_by

  - heading: {en: Annex to the passport, ru: Приложение к паспорту}
    annex: true
    body:
      - heading: {en: What the values rest on, ru: Допущения и толкования}
        standard: basis
      - heading: {en: Record, ru: Сведения о подготовке документа}
        standard: hashes

# `verify` reads passports that were issued without these rows, or in these words.
formerly_absent: [*in-B15]
formerly:
  - {was: Допущения и прочтения, now: Допущения и толкования}
  - {was: Прочтения неоднозначных, now: Толкования неоднозначных}
  - {was: Принятое прочтение, now: Принятое толкование}
