part: conditions

tables:
  drills:
    clause: "В.1"
    number: "В.1"
    title: {en: Diameters of drills, ru: Диаметр сверл}
    keys: {d_drill: mm}
    columns: {min_low: mm, min_high: mm, medium_low: mm, medium_high: mm, max_low: mm, max_high: mm}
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

rules:
  - derive: drill-range-low
    clause: "В.1"
    formula: "5.27"
    for: row
    when: series != "N1"
    gives: drill_low
    value: >-
      drills[d_drill].min_low if drill == "min"
      else drills[d_drill].medium_low if drill == "medium"
      else drills[d_drill].max_low if drill == "max"
      else drills[d_drill].max_low + (d_thread - d_thread_low)
    unit: mm
    symbol: d_cut,low
    title: {en: Least diameter of the drill, ru: Наименьший диаметр сверла}

  - derive: drill-range-high
    clause: "В.1"
    formula: "5.27"
    for: row
    when: series != "N1"
    gives: drill_high
    value: >-
      drills[d_drill].min_high if drill == "min"
      else drills[d_drill].medium_high if drill == "medium"
      else drills[d_drill].max_high if drill == "max"
      else drills[d_drill].max_high + (d_thread - d_thread_low)
    unit: mm
    symbol: d_cut,high
    title: {en: Greatest diameter of the drill, ru: Наибольший диаметр сверла}
