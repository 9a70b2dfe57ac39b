# 5.8.3 names figure 5.3 and gives no method, so the laboratory's corrected displacements can only be bounded.
rules:
  - derive: least-corrected-displacement
    clause: "5.8.3"
    for: specimen
    when: series in PULL_OUT and given(delta_half_corrected)
    gives: delta_corrected_least
    value: 0.9 * stiffest_displacement(curve, pool.half_load) if given(curve) else 0.5 * delta_half
    unit: mm
    title: {en: Least displacement that a correction can leave, ru: Наименьшее перемещение после корректировки}
    note:
      en: >-
        A correction takes the soft start out of a curve; it cannot make the anchor stiffer than it ever was. A tenth is
        left for reading the plot. With no curve to show more, seating is taken to be at most half of the displacement.
      ru: >-
        Корректировка убирает начальный податливый участок, но не делает анкер жестче, чем он был. Десятая часть
        оставлена на чтение графика. Если графика нет, на обжатие относят не больше половины перемещения.
    examples:
      - given: {series: A1, delta_half_corrected: 1, curve: [[0, 0], [2, 1], [20, 2.8]], pool: {half_load: 10}}
        then: 0.9
      - {given: {series: A1, delta_half_corrected: 1, delta_half: 0.8}, then: 0.4}
      - {given: {series: A1}, then: skipped}
      - {given: {series: F10, delta_half_corrected: 1}, then: skipped}

  - check: correction-within-the-curves
    credibility: improbable
    clause: "5.8.3"
    for: specimen
    when: series in PULL_OUT and given(delta_half_corrected)
    require: >-
      delta_corrected_least <= delta_half_corrected
      <= 1.1 * max(one.delta_half for one in test.specimens if known(one.delta_half))
    blame: delta_half_corrected
    title: {en: Corrected displacement against the measured one, ru: Скорректированное и измеренное перемещения}
    message:
      en: >-
        can a correction turn {delta_half} into {delta_half_corrected}? It leaves at least {delta_corrected_least},
        and no more than the softest specimen gave
      ru: >-
        может ли корректировка превратить {delta_half} в {delta_half_corrected}? После нее остается не меньше
        {delta_corrected_least} и не больше, чем у самого податливого образца
    note:
      en: Curves are shifted to a common start, so none ends far beyond the softest of its series.
      ru: Графики приводят к общему началу, поэтому ни один не уходит заметно дальше самого податливого в серии.
    examples:
      - given: &typed
          series: A1
          delta_half: 0.8
          delta_half_corrected: 0.4
          delta_corrected_least: 0.4
          test: {specimens: [{delta_half: 0.8}, {delta_half: 1}, {}]}
        then: pass
      - {given: {<<: *typed, delta_half_corrected: 0.399}, then: missing}
      - {given: {<<: *typed, delta_half_corrected: 1.1}, then: pass}
      - {given: {<<: *typed, delta_half_corrected: 1.101}, then: missing}
      - {given: {series: A1}, then: skipped}
      - {given: {<<: *typed, series: F10}, then: skipped}

  - check: correction-has-an-original
    credibility: improbable
    clause: "5.8.3"
    for: specimen
    when: series in PULL_OUT and given(delta_half_corrected)
    require: given(curve) or typed(delta_half)
    blame: delta_half_corrected
    title: {en: Displacement before the correction, ru: Перемещение до корректировки}
    message:
      en: "what was measured before it was corrected to {delta_half_corrected}?"
      ru: "какое перемещение было измерено до корректировки, давшей {delta_half_corrected}?"
    remedy:
      en: Give the specimen's curve, or its measured displacement at half load.
      ru: Укажите график образца или измеренное перемещение при половине нагрузки.
    note:
      en: Without the original nothing bounds the correction.
      ru: Без исходного значения корректировку нечем проверить.
    examples:
      - {given: {series: A1, delta_half_corrected: 0.4, delta_half: 0.5}, then: pass}
      - {given: {series: A1, delta_half_corrected: 0.4, curve: [[0, 0], [20, 2]]}, then: pass}
      - {given: {series: A1, delta_half_corrected: 0.4}, then: missing}
      - {given: {series: A1}, then: skipped}
      - {given: {series: F10, delta_half_corrected: 0.4}, then: skipped}
