part: conditions

tables:
  strength_ranges:
    clause: "6.2.4"
    number: "6.1"
    title: {en: Range of concrete strength, ru: Диапазон прочности бетона}
    keys: {concrete: text}
    columns: {low: MPa, high: MPa}
    rows:
      - [B15, 12, 19]
      - [B20, 20, 24]
      - [B25, 25, 29]
      - [B30, 30, 34]
      - [B35, 35, 39]
      - [B40, 40, 44]
      - [B45, 45, 49]
      - [B50, 50, 54]
      - [B55, 55, 59]
      - [B60, 60, 70]

rules:
  - derive: strength-range-low
    clause: "6.2.4"
    for: row
    when: series != "N1"
    gives: R_low
    value: strength_ranges[concrete].low
    unit: MPa
    symbol: R_min
    title: {en: Least strength of the concrete, ru: Наименьшая прочность бетона}

  - derive: strength-range-high
    clause: "6.2.4"
    for: row
    when: series != "N1"
    gives: R_high
    value: strength_ranges[concrete].high
    unit: MPa
    symbol: R_max
    title: {en: Greatest strength of the concrete, ru: Наибольшая прочность бетона}
