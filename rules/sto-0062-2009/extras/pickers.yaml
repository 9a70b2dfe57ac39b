# The СТО gives only the stud's steel. The other values were restored without a copy of their codes to check against.
pickers:
  - for: item
    title: {en: Steel of the stud, ru: Сталь упора}
    source: {en: The least strengths that the СТО allows., ru: "Наименьшие значения, допускаемые СТО."}
    fills: [f_u, f_y_stud, steel_S235]
    classes:
      S235: [450, 350, "true"]

  - for: item
    title: {en: Concrete class, ru: Класс бетона}
    source: {en: "EN 1992-1-1, heavy concrete; verify the values.", ru: "EN 1992-1-1, тяжёлый бетон; сверьте значения."}
    fills: [f_ck, E_cm]
    classes:
      C20/25: [20, 30000]
      C25/30: [25, 31000]
      C30/37: [30, 33000]
      C35/45: [35, 34000]
      C40/50: [40, 35000]
      C45/55: [45, 36000]
      C50/60: [50, 37000]

  - for: item
    title: {en: Concrete class, ru: Класс бетона}
    source: {en: "СП 63.13330; verify the value.", ru: "СП 63.13330; сверьте значение."}
    fills: [R_b]
    classes:
      B15: [8.5]
      B20: [11.5]
      B25: [14.5]
      B30: [17]
      B35: [19.5]
      B40: [22]
      B45: [25]
      B50: [27.5]
      B55: [30]
      B60: [33]

  - for: item
    title: {en: Steel of the flange or plate, ru: Сталь пояса или пластины}
    source:
      en: EN 10025-2, up to 16 mm thick; verify the values.
      ru: EN 10025-2, толщина до 16 мм; сверьте значения.
    fills: [f_y, f_u_plate]
    classes:
      S235: [235, 360]
      S275: [275, 410]
      S355: [355, 470]
