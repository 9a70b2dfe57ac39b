pickers:
  - for: item
    title: {en: Concrete class, ru: Класс бетона}
    source: {en: The two strengths in the class's name., ru: Две прочности из обозначения класса.}
    fills: [f_cube, f_cyl]
    classes:
      C12/15 (B15): [15, 12]
      C16/20 (B20): [20, 16]
      C20/25 (B25): [25, 20]
      C25/30 (B30): [30, 25]
      C30/37: [37, 30]
      C35/45 (B45): [45, 35]
      C40/50 (B50): [50, 40]
      C45/55 (B55): [55, 45]
      C50/60 (B60): [60, 50]
