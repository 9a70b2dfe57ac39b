# The concrete class is a fact of its own. γs depends on the code, and so is left to the user.
pickers:
  - for: item
    title: {en: Steel class, ru: Класс арматуры}
    source: {en: The yield strength in the class's name., ru: Предел текучести из обозначения класса.}
    fills: [f_yk]
    classes:
      S240 (А240): [240]
      S400 (А400): [400]
      S500 (А500, В500): [500]
      А600: [600]
