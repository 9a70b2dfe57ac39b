part: programme

rules:
  - derive: edge-tests-optional
    clause: "5.1.5"
    for: row
    when: series in ["F9", "F10"]
    gives: may_skip
    value: lowest_class == "B25"
    label: {en: May be skipped, ru: Допускается не выполнять}
    title: {en: F9 and F10 may be skipped from B25 up, ru: Серии F9 и F10 допускается не выполнять для бетона от В25}
    examples:
      - {given: {series: F9, lowest_class: B25}, then: true}
      - {given: {series: F10, lowest_class: B15}, then: false}
      - {given: {series: A1}, then: skipped}

  - derive: shear-test-optional
    clause: "5.6.6"
    for: row
    when: series == "V1"
    gives: may_skip
    value: lowest_class == "B25" and surely(constant_section)
    title: {en: V1 may be skipped for a constant section, ru: Серию V1 допускается не выполнять при постоянном сечении}
    note: {en: 5.1.4 points to 5.5.3 for this by mistake., ru: В 5.1.4 ошибочно дана ссылка на 5.5.3.}
    examples:
      - {given: {series: V1, lowest_class: B25, constant_section: true}, then: true}
      - {given: {series: V1, lowest_class: B15, constant_section: true}, then: false}
      - {given: {series: V1, lowest_class: B25}, then: false}
      - {given: {series: V2}, then: skipped}

  - derive: pry-out-test-optional
    clause: "5.7.6"
    for: row
    when: series == "V2"
    gives: may_skip
    value: "True"
    title: {en: V2 may always be skipped, ru: Серию V2 допускается не выполнять}
    examples:
      - {given: {series: V2}, then: true}
      - {given: {series: V1}, then: skipped}

  - derive: impact-test-optional
    clause: "5.3.8.2"
    for: row
    when: series == "F6"
    gives: may_skip
    value: >-
      surely(all(result.all_steel and result.n >= result.row.count and all(t.tool == "impact" for t in result.tests)
      for result in diameter.F5_results))
    title:
      en: F6 may be skipped once F5 has broken the steel with an impact wrench
      ru: Серию F6 допускается не выполнять, если в F5 гайковертом получено разрушение по стали
    examples:
      - given:
          series: F6
          diameter: {F5_results: [{all_steel: true, n: 10, row: {count: 10}, tests: [{tool: impact}]}]}
        then: true
      - given:
          series: F6
          diameter: {F5_results: [{all_steel: true, n: 9, row: {count: 10}, tests: [{tool: impact}]}]}
        then: false
      - given:
          series: F6
          diameter: {F5_results: [{all_steel: true, n: 10, row: {count: 10}, tests: [{tool: impact}, {tool: wrench}]}]}
        then: false
      - given:
          series: F6
          diameter:
            F5_results:
              - {all_steel: true, n: 10, row: {count: 10}, tests: [{tool: impact}]}
              - {all_steel: false, n: 10, row: {count: 10}, tests: [{tool: impact}]}
        then: false
      - {given: {series: F6, diameter: {F5_results: []}}, then: false}
      - {given: {series: F5}, then: skipped}

  - derive: deep-poor-setting-optional
    clause: "5.5.1.2"
    for: row
    when: series == "F7"
    gives: may_skip
    value: >-
      not shallowest and surely(all(result.all_steel and result.n >= count for result in diameter.F7_results_at_least_depth
      if result.concrete == concrete and result.crack == crack))
    title:
      en: F7 may skip the greatest depth once the least has failed in steel
      ru: В серии F7 наибольшую глубину допускается не испытывать, если при наименьшей разрушилась сталь
    examples:
      - given:
          series: F7
          shallowest: false
          concrete: B25
          crack: 0.3
          count: 5
          diameter: &steel-in-b25
            F7_results_at_least_depth:
              - {concrete: B25, crack: 0.3, all_steel: true, n: 5}
              - {concrete: B25, crack: 0, all_steel: false, n: 5}
              - {concrete: B60, crack: 0.3, all_steel: true, n: 4}
        then: true
      - given: {series: F7, shallowest: true, concrete: B25, crack: 0.3, count: 5, diameter: *steel-in-b25}
        then: false
      - given: {series: F7, shallowest: false, concrete: B25, crack: 0, count: 5, diameter: *steel-in-b25}
        then: false
      - given: {series: F7, shallowest: false, concrete: B60, crack: 0.3, count: 5, diameter: *steel-in-b25}
        then: false
      - {given: {series: F7, shallowest: false, diameter: {F7_results_at_least_depth: []}}, then: false}
      - {given: {series: F8}, then: skipped}

  - derive: row-need
    clause: "Б.2"
    for: row
    gives: need
    value: >-
      "required" if surely(not repeated)
      else "none" if not (named and asked_in_class) else "optional" if either(may_skip, False) else "required"
    choices:
      required: {en: required, ru: обязательно}
      optional: {en: optional, ru: по выбору}
      none: {en: not needed, ru: не требуется}
    title: {en: Need, ru: Необходимость}
    examples:
      - {given: {named: true, asked_in_class: true, may_skip: ~}, then: required}
      - {given: {named: true, asked_in_class: true, may_skip: true}, then: optional}
      - {given: {named: true, asked_in_class: false, may_skip: ~}, then: none}
      - {given: {named: false, asked_in_class: true, may_skip: true}, then: none}
      - {given: {named: true, asked_in_class: true, may_skip: true, repeated: false}, then: required}

  - derive: row-done
    clause: "Б.2"
    for: row
    gives: done
    value: either(min(result.n if known(result.n) else 0 for result in pools), 0) if known(pools) else 0
    title: {en: Done, ru: Выполнено}
    note:
      en: Where a row has tests of several geometries, the shortest counts.
      ru: Если по строке испытано несколько вариантов геометрии, учтен самый малочисленный.
    examples:
      - {given: {pools: [{n: 5}, {n: 3}]}, then: 3}
      - {given: {pools: [{n: 5}, {n: unknown}]}, then: 0}
      - {given: {pools: []}, then: 0}
      - {given: {pools: unknown}, then: 0}

  - derive: row-tested
    clause: "Б.2"
    for: row
    gives: tested
    value: need == "required" or len(pools) > 0
    title: {en: The line tests this size, ru: Типоразмер испытывают по этой строке}
    examples:
      - {given: {need: required, pools: []}, then: true}
      - {given: {need: optional, pools: []}, then: false}
      - {given: {need: none, pools: [{}]}, then: true}

  - check: row-run
    clause: "Б.2"
    for: row
    when: need == "required"
    require: len(pools) > 0
    otherwise: missing
    title: {en: Required series, ru: Обязательные серии}
    message: {en: no test yet, ru: испытаний еще нет}
    remedy:
      en: Run them; `anchorcheck plan` gives the concrete, crack, drill and count of each.
      ru: Проведите их; бетон, трещину, сверло и количество покажет `anchorcheck plan`.
    examples:
      - {given: {need: required, pools: [{}]}, then: pass}
      - {given: {need: required, pools: []}, then: missing}
      - {given: {need: optional}, then: skipped}

  # Where only some depths of a diameter state a torque, the depth that a line takes may not have that line.
  - check: setting-test-for-each-diameter
    clause: "Б.2"
    for: row
    when: series in ["F4", "F5", "F6"] and not named and asked_in_class
    require: any(row.named or row.tested for row in line.line_rows if row.d == d)
    otherwise: missing
    title: {en: Setting tests of each diameter, ru: Испытания на установку для каждого диаметра}
    message:
      en: no depth of this diameter is tested, because only some of them state a setting torque
      ru: не испытана ни одна глубина этого диаметра, так как момент затяжки указан не для всех глубин
    remedy:
      en: State the setting torque for all depths of the diameter or for none, or run the series on this size.
      ru: Укажите момент затяжки для всех глубин диаметра или ни для одной либо проведите серию на этом типоразмере.
    examples:
      - given:
          series: F4
          named: false
          asked_in_class: true
          d: 10
          line: {line_rows: [{d: 10, named: true}, {d: 10, named: false, tested: false}]}
        then: pass
      - given: {series: F5, named: false, asked_in_class: true, d: 10, line: {line_rows: [{d: 10, named: false, tested: true}]}}
        then: pass
      - {given: {series: F4, named: false, asked_in_class: false}, then: skipped}
      - given:
          series: F6
          named: false
          asked_in_class: true
          d: 10
          line: {line_rows: [{d: 8, named: true}, {d: 10, named: false, tested: false}]}
        then: missing
      - {given: {series: F4, named: true}, then: skipped}
      - {given: {series: F7, named: false}, then: skipped}

  - derive: pool-counts
    clause: "Б.2"
    for: pool
    gives: counts
    value: given(row)
    title: {en: Belongs to a line of the programme, ru: Относится к строке программы}
    examples:
      - {given: {row: {}}, then: true}
      - {given: {row: ~}, then: false}

  - check: enough-specimens
    clause: "Б.2"
    for: pool
    when: counts
    require: n >= row.count
    otherwise: missing
    doubts: self
    title: {en: Number of specimens, ru: Число испытаний в серии}
    remedy: {en: Test more specimens to complete the series., ru: Дополните серию до требуемого числа испытаний.}
    examples:
      - {given: {counts: true, n: 5, row: {count: 5}}, then: pass}
      - {given: {counts: true, n: 4, row: {count: 5}}, then: missing}
      - {given: {counts: false}, then: skipped}

  - check: surplus-test
    clause: "Б.2"
    for: pool
    require: counts
    otherwise: note
    title: {en: Test outside the programme, ru: Испытание вне программы}
    message:
      en: no line has this series in this concrete with this crack
      ru: в программе нет такой серии с этим классом бетона и этой трещиной
    examples:
      - {given: {counts: true}, then: pass}
      - {given: {counts: false}, then: note}
