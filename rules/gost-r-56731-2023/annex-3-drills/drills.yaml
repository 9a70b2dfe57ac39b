part: conditions

tables:
  drills:
    clause: "В.1"
    number: "В.1"
    title: {en: Diameters of drills, ru: Диаметр сверл}
    keys: {d_drill: mm}
    columns: {min_low: mm, min_high: mm, medium_low: mm, medium_high: mm, max_low: mm, max_high: mm}
    labels:
      d_drill: {en: Nominal diameter, ru: Номинальный диаметр}
      min_low: {en: "d_cut,min from", ru: "d_cut,min от"}
      min_high: {en: "d_cut,min to", ru: "d_cut,min до"}
      medium_low: {en: "d_cut,m from", ru: "d_cut,m от"}
      medium_high: {en: "d_cut,m to", ru: "d_cut,m до"}
      max_low: {en: "d_cut,max from", ru: "d_cut,max от"}
      max_high: {en: "d_cut,max to", ru: "d_cut,max до"}
    rows:
      - [6, 6.05, 6.2, 6.2, 6.3, 6.35, 6.4]
      - [8, 8.05, 8.2, 8.25, 8.35, 8.4, 8.45]
      - [10, 10.05, 10.2, 10.25, 10.35, 10.4, 10.45]
      - [12, 12.1, 12.2, 12.25, 12.35, 12.45, 12.5]
      - [14, 14.1, 14.2, 14.25, 14.35, 14.45, 14.5]
      - [15, 15.1, 15.2, 15.25, 15.35, 15.45, 15.5]
      - [16, 16.1, 16.2, 16.25, 16.35, 16.45, 16.5]
      - [18, 18.1, 18.2, 18.25, 18.35, 18.45, 18.5]
      - [20, 20.1, 20.2, 20.3, 20.4, 20.5, 20.55]
      - [22, 22.1, 22.2, 22.3, 22.4, 22.5, 22.55]
      - [24, 24.1, 24.2, 24.3, 24.4, 24.5, 24.55]
      - [25, 25.1, 25.2, 25.3, 25.4, 25.5, 25.55]
      - [27, 27.1, 27.2, 27.3, 27.4, 27.5, 27.55]
      - [30, 30.1, 30.2, 30.3, 30.4, 30.5, 30.55]
      - [32, 32.15, 32.25, 32.35, 32.5, 32.6, 32.7]
      - [35, 35.15, 35.25, 35.35, 35.5, 35.6, 35.7]
      - [37, 37.15, 37.25, 37.35, 37.5, 37.6, 37.7]
      - [40, 40.15, 40.25, 40.4, 40.6, 40.7, 40.8]

facts:
  laboratory:
    drill_gauge_error:
      label: {en: Accuracy of measuring the drill, ru: Точность измерения диаметра сверла}
      clause: "В"
      unit: mm
      range: "(0, 5]"

rules:
  - derive: drill-range-low
    clause: "В.1"
    formula: "5.27"
    for: row
    when: series != "N1"
    gives: drill_low
    value: >-
      drills[d_drill].min_low if drill == "min" else drills[d_drill].medium_low if drill == "medium"
      else drills[d_drill].max_low if drill == "max" else drills[d_drill].max_low + (d_thread - d_thread_low)
    unit: mm
    symbol: d_cut,low
    title: {en: Least diameter of the drill, ru: Наименьший диаметр сверла}
    examples:
      - {given: {series: F7, d_drill: 10, drill: min}, then: 10.05}
      - {given: {series: F7, d_drill: 10, drill: medium}, then: 10.25}
      - {given: {series: F7, d_drill: 10, drill: max}, then: 10.4}
      - {given: {series: F7, d_drill: 10, drill: special, d_thread: 12.4, d_thread_low: 12.2}, then: 10.6}
      - {given: {series: A1, d_drill: 6, drill: min}, then: 6.05}
      - {given: {series: A1, d_drill: 6, drill: medium}, then: 6.2}
      - {given: {series: A1, d_drill: 6, drill: max}, then: 6.35}
      - {given: {series: A1, d_drill: 8, drill: min}, then: 8.05}
      - {given: {series: A1, d_drill: 8, drill: medium}, then: 8.25}
      - {given: {series: A1, d_drill: 8, drill: max}, then: 8.4}
      - {given: {series: A1, d_drill: 12, drill: min}, then: 12.1}
      - {given: {series: A1, d_drill: 12, drill: medium}, then: 12.25}
      - {given: {series: A1, d_drill: 12, drill: max}, then: 12.45}
      - {given: {series: A1, d_drill: 14, drill: min}, then: 14.1}
      - {given: {series: A1, d_drill: 14, drill: medium}, then: 14.25}
      - {given: {series: A1, d_drill: 14, drill: max}, then: 14.45}
      - {given: {series: A1, d_drill: 15, drill: min}, then: 15.1}
      - {given: {series: A1, d_drill: 15, drill: medium}, then: 15.25}
      - {given: {series: A1, d_drill: 15, drill: max}, then: 15.45}
      - {given: {series: A1, d_drill: 16, drill: min}, then: 16.1}
      - {given: {series: A1, d_drill: 16, drill: medium}, then: 16.25}
      - {given: {series: A1, d_drill: 16, drill: max}, then: 16.45}
      - {given: {series: A1, d_drill: 18, drill: min}, then: 18.1}
      - {given: {series: A1, d_drill: 18, drill: medium}, then: 18.25}
      - {given: {series: A1, d_drill: 18, drill: max}, then: 18.45}
      - {given: {series: A1, d_drill: 20, drill: min}, then: 20.1}
      - {given: {series: A1, d_drill: 20, drill: medium}, then: 20.3}
      - {given: {series: A1, d_drill: 20, drill: max}, then: 20.5}
      - {given: {series: A1, d_drill: 22, drill: min}, then: 22.1}
      - {given: {series: A1, d_drill: 22, drill: medium}, then: 22.3}
      - {given: {series: A1, d_drill: 22, drill: max}, then: 22.5}
      - {given: {series: A1, d_drill: 24, drill: min}, then: 24.1}
      - {given: {series: A1, d_drill: 24, drill: medium}, then: 24.3}
      - {given: {series: A1, d_drill: 24, drill: max}, then: 24.5}
      - {given: {series: A1, d_drill: 25, drill: min}, then: 25.1}
      - {given: {series: A1, d_drill: 25, drill: medium}, then: 25.3}
      - {given: {series: A1, d_drill: 25, drill: max}, then: 25.5}
      - {given: {series: A1, d_drill: 27, drill: min}, then: 27.1}
      - {given: {series: A1, d_drill: 27, drill: medium}, then: 27.3}
      - {given: {series: A1, d_drill: 27, drill: max}, then: 27.5}
      - {given: {series: A1, d_drill: 30, drill: min}, then: 30.1}
      - {given: {series: A1, d_drill: 30, drill: medium}, then: 30.3}
      - {given: {series: A1, d_drill: 30, drill: max}, then: 30.5}
      - {given: {series: A1, d_drill: 32, drill: min}, then: 32.15}
      - {given: {series: A1, d_drill: 32, drill: medium}, then: 32.35}
      - {given: {series: A1, d_drill: 32, drill: max}, then: 32.6}
      - {given: {series: A1, d_drill: 35, drill: min}, then: 35.15}
      - {given: {series: A1, d_drill: 35, drill: medium}, then: 35.35}
      - {given: {series: A1, d_drill: 35, drill: max}, then: 35.6}
      - {given: {series: A1, d_drill: 37, drill: min}, then: 37.15}
      - {given: {series: A1, d_drill: 37, drill: medium}, then: 37.35}
      - {given: {series: A1, d_drill: 37, drill: max}, then: 37.6}
      - {given: {series: A1, d_drill: 40, drill: min}, then: 40.15}
      - {given: {series: A1, d_drill: 40, drill: medium}, then: 40.4}
      - {given: {series: A1, d_drill: 40, drill: max}, then: 40.7}
      - {given: {series: A1, d_drill: 11, drill: medium}, then: withheld}
      - {given: {series: N1}, then: skipped}

  - derive: drill-range-high
    clause: "В.1"
    formula: "5.27"
    for: row
    when: series != "N1"
    gives: drill_high
    value: >-
      drills[d_drill].min_high if drill == "min" else drills[d_drill].medium_high if drill == "medium"
      else drills[d_drill].max_high if drill == "max" else drills[d_drill].max_high + (d_thread - d_thread_low)
    unit: mm
    symbol: d_cut,high
    title: {en: Greatest diameter of the drill, ru: Наибольший диаметр сверла}
    examples:
      - {given: {series: F7, d_drill: 10, drill: min}, then: 10.2}
      - {given: {series: F7, d_drill: 10, drill: medium}, then: 10.35}
      - {given: {series: F7, d_drill: 10, drill: max}, then: 10.45}
      - {given: {series: F7, d_drill: 10, drill: special, d_thread: 12.4, d_thread_low: 12.2}, then: 10.65}
      - {given: {series: A1, d_drill: 6, drill: min}, then: 6.2}
      - {given: {series: A1, d_drill: 6, drill: medium}, then: 6.3}
      - {given: {series: A1, d_drill: 6, drill: max}, then: 6.4}
      - {given: {series: A1, d_drill: 8, drill: min}, then: 8.2}
      - {given: {series: A1, d_drill: 8, drill: medium}, then: 8.35}
      - {given: {series: A1, d_drill: 8, drill: max}, then: 8.45}
      - {given: {series: A1, d_drill: 12, drill: min}, then: 12.2}
      - {given: {series: A1, d_drill: 12, drill: medium}, then: 12.35}
      - {given: {series: A1, d_drill: 12, drill: max}, then: 12.5}
      - {given: {series: A1, d_drill: 14, drill: min}, then: 14.2}
      - {given: {series: A1, d_drill: 14, drill: medium}, then: 14.35}
      - {given: {series: A1, d_drill: 14, drill: max}, then: 14.5}
      - {given: {series: A1, d_drill: 15, drill: min}, then: 15.2}
      - {given: {series: A1, d_drill: 15, drill: medium}, then: 15.35}
      - {given: {series: A1, d_drill: 15, drill: max}, then: 15.5}
      - {given: {series: A1, d_drill: 16, drill: min}, then: 16.2}
      - {given: {series: A1, d_drill: 16, drill: medium}, then: 16.35}
      - {given: {series: A1, d_drill: 16, drill: max}, then: 16.5}
      - {given: {series: A1, d_drill: 18, drill: min}, then: 18.2}
      - {given: {series: A1, d_drill: 18, drill: medium}, then: 18.35}
      - {given: {series: A1, d_drill: 18, drill: max}, then: 18.5}
      - {given: {series: A1, d_drill: 20, drill: min}, then: 20.2}
      - {given: {series: A1, d_drill: 20, drill: medium}, then: 20.4}
      - {given: {series: A1, d_drill: 20, drill: max}, then: 20.55}
      - {given: {series: A1, d_drill: 22, drill: min}, then: 22.2}
      - {given: {series: A1, d_drill: 22, drill: medium}, then: 22.4}
      - {given: {series: A1, d_drill: 22, drill: max}, then: 22.55}
      - {given: {series: A1, d_drill: 24, drill: min}, then: 24.2}
      - {given: {series: A1, d_drill: 24, drill: medium}, then: 24.4}
      - {given: {series: A1, d_drill: 24, drill: max}, then: 24.55}
      - {given: {series: A1, d_drill: 25, drill: min}, then: 25.2}
      - {given: {series: A1, d_drill: 25, drill: medium}, then: 25.4}
      - {given: {series: A1, d_drill: 25, drill: max}, then: 25.55}
      - {given: {series: A1, d_drill: 27, drill: min}, then: 27.2}
      - {given: {series: A1, d_drill: 27, drill: medium}, then: 27.4}
      - {given: {series: A1, d_drill: 27, drill: max}, then: 27.55}
      - {given: {series: A1, d_drill: 30, drill: min}, then: 30.2}
      - {given: {series: A1, d_drill: 30, drill: medium}, then: 30.4}
      - {given: {series: A1, d_drill: 30, drill: max}, then: 30.55}
      - {given: {series: A1, d_drill: 32, drill: min}, then: 32.25}
      - {given: {series: A1, d_drill: 32, drill: medium}, then: 32.5}
      - {given: {series: A1, d_drill: 32, drill: max}, then: 32.7}
      - {given: {series: A1, d_drill: 35, drill: min}, then: 35.25}
      - {given: {series: A1, d_drill: 35, drill: medium}, then: 35.5}
      - {given: {series: A1, d_drill: 35, drill: max}, then: 35.7}
      - {given: {series: A1, d_drill: 37, drill: min}, then: 37.25}
      - {given: {series: A1, d_drill: 37, drill: medium}, then: 37.5}
      - {given: {series: A1, d_drill: 37, drill: max}, then: 37.7}
      - {given: {series: A1, d_drill: 40, drill: min}, then: 40.25}
      - {given: {series: A1, d_drill: 40, drill: medium}, then: 40.6}
      - {given: {series: A1, d_drill: 40, drill: max}, then: 40.8}
      - {given: {series: A1, d_drill: 11, drill: medium}, then: withheld}
      - {given: {series: N1}, then: skipped}

  - check: drill-in-table
    clause: "В.1"
    for: size
    require: not withheld(drills[d_drill].medium_low)
    otherwise: note
    title: {en: Drill outside table В.1, ru: Сверло вне таблицы В.1}
    message:
      en: table В.1 has no drill of {d_drill}, so the drill's diameter was not checked
      ru: в таблице В.1 нет сверла {d_drill}, поэтому его диаметр не проверен
    remedy:
      en: Agree the drill's tolerances with the assessing body, and compare its measured diameter with them.
      ru: Согласуйте допуски сверла с органом по оценке соответствия и сравните с ними его фактический диаметр.
    examples:
      - {given: {d_drill: 10}, then: pass}
      - {given: {d_drill: 11}, then: note}

  - check: drill-diameter
    clause: "В.1"
    for: test
    when: given(pool.row.drill_low) and not withheld(pool.row.drill_low)
    require: pool.row.drill_low <= d_cut <= pool.row.drill_high
    doubts: self
    title: {en: Diameter of the drill, ru: Фактический диаметр сверла}
    message:
      en: dcut = {d_cut} is outside the tolerance level of this series ({pool.row.drill})
      ru: dcut = {d_cut} не отвечает уровню допусков этой серии (сверло {pool.row.drill})
    remedy:
      en: Repeat the series with a drill of {pool.row.drill_low} to {pool.row.drill_high}.
      ru: Повторите серию со сверлом от {pool.row.drill_low} до {pool.row.drill_high}.
    examples:
      - {given: {pool: {row: {drill_low: 10.25, drill_high: 10.35}}, d_cut: 10.25}, then: pass}
      - {given: {pool: {row: {drill_low: 10.25, drill_high: 10.35}}, d_cut: 10.35}, then: pass}
      - {given: {pool: {row: {drill_low: 10.25, drill_high: 10.35}}, d_cut: 10.24}, then: fail}
      - {given: {pool: {row: {drill_low: 10.25, drill_high: 10.35}}, d_cut: 10.36}, then: fail}
      - {given: {pool: {row: {drill_low: withheld}}}, then: skipped}
      - {given: {pool: {row: {drill_low: ~}}}, then: skipped}

  - check: drill-measured-accurately
    clause: "В"
    for: laboratory
    require: drill_gauge_error <= 0.05 * mm
    doubts: concrete_tests
    title: {en: Accuracy of measuring the drill, ru: Точность измерения диаметра сверла}
    remedy: &instrument
      en: Repeat the tests with a more accurate instrument.
      ru: Повторите испытания с более точным средством измерений.
    examples:
      - {given: {drill_gauge_error: 0.05}, then: pass}
      - {given: {drill_gauge_error: 0.05001}, then: fail}
