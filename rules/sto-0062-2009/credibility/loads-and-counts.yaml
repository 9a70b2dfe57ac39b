# Loads too small to be meant, and counts that do not add up.
rules:
  - check: shear-in-scale
    credibility: improbable
    clause: "8.1.6"
    for: item
    when: T > 0 * kN
    require: utilisation_shear >= 0.003
    blame: T
    title: {en: Shear against the resistance, ru: Сдвигающая сила и сопротивление}
    message:
      en: is the shear on the most loaded stud really only {T}?
      ru: действительно ли сдвигающая сила на самом нагруженном упоре всего {T}?
    note:
      en: A load in meganewtons under the heading kN is a thousand times too small, and would pass anything.
      ru: Нагрузка в меганьютонах, записанная как килоньютоны, занижена в тысячу раз и прошла бы любую проверку.
    examples:
      - {given: {kind: beam, T: 0.1, utilisation_shear: 0.003}, then: pass}
      - {given: {kind: beam, T: 0.1, utilisation_shear: 0.00297}, then: missing}
      - {given: {kind: beam, T: 0, utilisation_shear: 0}, then: skipped}

  - check: plate-loads-in-scale
    credibility: improbable
    clause: "8.2.6"
    for: item
    when: utilisation_area > 0
    require: utilisation_area >= 0.003
    blame: [V, N, M]
    title: {en: Loads against the area of the studs, ru: Нагрузки и площадь упоров}
    message:
      en: do the loads really need only {A_an} of studs in a row?
      ru: действительно ли для нагрузок нужно всего {A_an} упоров в ряду?
    note:
      en: A load in meganewtons under the heading kN is a thousand times too small, and would pass anything.
      ru: Нагрузка в меганьютонах, записанная как килоньютоны, занижена в тысячу раз и прошла бы любую проверку.
    examples:
      - {given: {kind: plate, utilisation_area: 0.003}, then: pass}
      - {given: {kind: plate, utilisation_area: 0.00297}, then: missing}
      - {given: {kind: plate, utilisation_area: 0}, then: skipped}

  - check: bend-failures-within-tests
    credibility: impossible
    clause: "9.4"
    for: item
    require: bend_failures <= bend_tests
    blame: [bend_failures, bend_tests]
    title: {en: Count of the bend tests, ru: Число испытаний на изгиб}
    message:
      en: can {bend_failures} studs have failed out of {bend_tests} tested?
      ru: может ли число разрушений быть {bend_failures} при числе испытаний {bend_tests}?
    note: {en: Only a tested stud can fail its test., ru: Не выдержать испытание может только испытанный упор.}
    examples:
      - {given: {kind: welding, bend_tests: 2, bend_failures: 2}, then: pass}
      - {given: {kind: welding, bend_tests: 2, bend_failures: 3}, then: missing}

  - check: tension-failures-within-tests
    credibility: impossible
    clause: "9.5"
    for: item
    require: tension_failures <= tension_tests
    blame: [tension_failures, tension_tests]
    title: {en: Count of the tension tests, ru: Число испытаний на растяжение}
    message:
      en: can {tension_failures} studs have failed out of {tension_tests} tested?
      ru: может ли число разрушений быть {tension_failures} при числе испытаний {tension_tests}?
    note: {en: Only a tested stud can fail its test., ru: Не выдержать испытание может только испытанный упор.}
    examples:
      - {given: {kind: welding, tension_tests: 2, tension_failures: 2}, then: pass}
      - {given: {kind: welding, tension_tests: 2, tension_failures: 3}, then: missing}
