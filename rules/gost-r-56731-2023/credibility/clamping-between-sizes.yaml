# The sizes of one product share a thread form and a coating, so a torque raises a like force in each.
rules:
  - derive: clamping-per-torque
    clause: "5.2.5.5"
    for: pool
    when: counts and clamping_suits_torque
    gives: clamping_ratio
    value: usual_outcome * kN * d / T_inst
    title: {en: Clamping force times diameter over torque, ru: "Усилие затяжки, умноженное на диаметр и деленное на момент"}
    examples:
      - {given: {counts: true, clamping_suits_torque: true, usual_outcome: 20, d: 10, T_inst: 40}, then: 5}
      - {given: {counts: true, clamping_suits_torque: false}, then: skipped}

  - derive: usual-clamping-per-torque
    clause: "5.2.5.5"
    for: product
    gives: usual_clamping_ratio
    value: upper_median([result.clamping_ratio for result in find(pool, series="N2") if known(result.clamping_ratio)])
    title: {en: The same ratio over all sizes, ru: То же отношение по всем типоразмерам}
    examples:
      - {given: {find.pool: [{series: N2, clamping_ratio: 2}, {series: N2, clamping_ratio: 5}, {series: N2}]}, then: 5}

  - check: clamping-force-like-other-sizes
    credibility: improbable
    clause: "5.2.5.5"
    for: pool
    when: given(clamping_ratio)
    require: 0.55 * usual_clamping_ratio <= clamping_ratio <= usual_clamping_ratio / 0.55
    blame: "[one.N_clamp for one in specimens] + [T_inst]"
    title: {en: Clamping force against the other sizes, ru: Усилие затяжки в сравнении с другими типоразмерами}
    message:
      en: >-
        does {1.3 * T_inst} raise {usual_outcome * kN}, when the other sizes suggest about
        {1 * kN * (usual_clamping_ratio * T_inst / d / kN)}?{series_slip(usual_outcome * kN, usual_clamping_ratio * T_inst / d)}
      ru: >-
        создает ли момент {1.3 * T_inst} усилие {usual_outcome * kN}, если по другим типоразмерам ожидается около
        {1 * kN * (usual_clamping_ratio * T_inst / d / kN)}?{series_slip(usual_outcome * kN, usual_clamping_ratio * T_inst / d)}
    remedy:
      en: Check the forces of series N2, their unit and the setting torque, in every size.
      ru: Проверьте усилия в серии N2, их единицу и момент затяжки для всех типоразмеров.
    note:
      en: Friction differs by a quarter or so between sizes. Under 0.55 of the median, or as far above it, is asked about.
      ru: Трение у разных типоразмеров различается примерно на четверть. Вопрос вызывает значение ниже 0,55 медианы или во столько же раз выше.
    examples:
      - {given: {usual_clamping_ratio: 6, clamping_ratio: 3.3}, then: pass}
      - {given: {usual_clamping_ratio: 6, clamping_ratio: 3.2}, then: missing}
      - {given: {usual_clamping_ratio: 5.5, clamping_ratio: 10}, then: pass}
      - {given: {usual_clamping_ratio: 5.5, clamping_ratio: 10.1}, then: missing}
      - {given: {clamping_ratio: ~}, then: skipped}
