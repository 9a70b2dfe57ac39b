# The section of a metric thread, for planning before the real one is known. It is no part of the standard,
# so it is taken only where the case asks for it, and always as an assumption.
facts:
  size:
    metric_thread:
      type: boolean
      optional: true
      label: {en: Assume the section of a metric thread, ru: Принять сечение по метрической резьбе}
      hint:
        en: Stands in for an absent area and modulus of the section. A neck or a cone may be thinner than the thread.
        ru: Заменяет неуказанные площадь и момент сопротивления сечения. Шейка или конус могут быть тоньше резьбы.

tables:
  coarse_pitches:
    clause: "5.2.1"
    title: {en: Coarse pitch of a metric thread (ISO 261), ru: Крупный шаг метрической резьбы (ИСО 261)}
    keys: {d: mm}
    columns: {P: mm}
    labels:
      P: {en: Pitch, ru: Шаг}
    rows: [[4, 0.7], [5, 0.8], [6, 1], [8, 1.25], [10, 1.5], [12, 1.75], [14, 2], [16, 2], [18, 2.5], [20, 2.5],
      [22, 2.5], [24, 3], [27, 3], [30, 3.5], [33, 3.5], [36, 4], [39, 4], [42, 4.5], [48, 5]]

rules:
  - derive: thread-stress-diameter
    clause: "5.2.1"
    for: size
    when: surely(metric_thread)
    gives: d_stress
    value: d - 0.938194 * coarse_pitches[d]
    unit: mm
    symbol: d_s,thread
    title: {en: Stress diameter of the thread, ru: Расчетный диаметр резьбы}
    note:
      en: The mean of the pitch diameter and the minor diameter.
      ru: Полусумма среднего и внутреннего диаметров резьбы.
    examples:
      - {given: {metric_thread: true, d: 4}, then: 3.3433}
      - {given: {metric_thread: true, d: 5}, then: 4.2494}
      - {given: {metric_thread: true, d: 6}, then: 5.0618}
      - {given: {metric_thread: true, d: 8}, then: 6.8273}
      - {given: {metric_thread: true, d: 10}, then: 8.5927}
      - {given: {metric_thread: true, d: 12}, then: 10.3582}
      - {given: {metric_thread: true, d: 14}, then: 12.1236}
      - {given: {metric_thread: true, d: 16}, then: 14.1236}
      - {given: {metric_thread: true, d: 18}, then: 15.6545}
      - {given: {metric_thread: true, d: 20}, then: 17.6545}
      - {given: {metric_thread: true, d: 22}, then: 19.6545}
      - {given: {metric_thread: true, d: 24}, then: 21.1854}
      - {given: {metric_thread: true, d: 27}, then: 24.1854}
      - {given: {metric_thread: true, d: 30}, then: 26.7163}
      - {given: {metric_thread: true, d: 33}, then: 29.7163}
      - {given: {metric_thread: true, d: 36}, then: 32.2472}
      - {given: {metric_thread: true, d: 39}, then: 35.2472}
      - {given: {metric_thread: true, d: 42}, then: 37.7781}
      - {given: {metric_thread: true, d: 48}, then: 43.3090}
      - {given: {metric_thread: true, d: 11}, then: withheld}
      - {given: {metric_thread: false, d: 10}, then: skipped}
      - {given: {d: 10}, then: skipped}

  - derive: area-of-thread
    clause: "5.2.1"
    for: size
    when: known(d_stress)
    gives: A_s
    value: pi * d_stress ** 2 / 4
    assumption: true
    title: {en: Section area taken as that of a metric thread, ru: Площадь сечения принята по метрической резьбе}
    examples:
      - {given: {d_stress: 8.5927}, then: 57.989}
      - {given: {d_stress: ~}, then: skipped}

  - derive: modulus-of-thread
    clause: "5.2.4"
    for: size
    when: known(d_stress) and not typed(A_s)
    gives: W_n
    value: pi * d_stress ** 3 / 32
    assumption: true
    title: {en: Section modulus taken as that of a metric thread, ru: Момент сопротивления принят по метрической резьбе}
    note:
      en: Where the case gives its own area, the section is not the thread's, so the modulus must be given too.
      ru: Если площадь указана, сечение отличается от резьбового, и момент сопротивления тоже нужно указать.
    examples:
      - {given: {d_stress: 8.5927}, then: 62.286}
      - {given: {d_stress: 8.5927, A_s: 44}, then: skipped}
      - {given: {d_stress: ~}, then: skipped}
