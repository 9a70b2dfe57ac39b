# By 5.3.14 and 5.3.16 such a specimen counts for less than its peak, which in the statistics looks like scatter.
causes:
  - name: {en: slip, ru: проскальзывание}
    for: specimen
    when: slips and N_test < N_max
    lowers: N_test
    otherwise: N_max
    say:
      en: "{self} slipped, and counts as {N_test} against a peak of {N_max}"
      ru: "{self} проскальзывает: в расчете {N_test} при максимуме {N_max}"
    remedy:
      en: Only a change to the anchor or its setting removes the slip.
      ru: Проскальзывание устраняют только изменением анкера или его установки.

  - name: {en: early flattening of the curve, ru: ранний пологий участок графика}
    for: specimen
    when: not slips and N_test < N_max
    lowers: N_test
    otherwise: N_max
    say:
      en: "{self} flattened at {N_1}, and counts as {N_test} against a peak of {N_max}"
      ru: "{self} выходит на пологий участок при {N_1}: в расчете {N_test} при максимуме {N_max}"
    remedy:
      en: Check N1 against the curves. If it is right, only a change to the anchor or its setting removes the flattening.
      ru: Сверьте N1 с графиками. Если оно верно, пологий участок устраняют только изменением анкера или его установки.
