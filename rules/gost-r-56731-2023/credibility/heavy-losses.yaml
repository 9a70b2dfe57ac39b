# Losses of over a fifth that no single limit accounts for. pack.yaml has them named beside the verdict.
part: assessment

rules:
  - derive: characteristic-of-peaks
    clause: "5.3.14"
    for: pool
    when: series in BASIC and any(one.N_test < one.N_max for one in specimens) and not cone_reached
    gives: kept_by_flattening
    value: >-
      (mean(one.N_test for one in specimens) - K * stdev(one.N_test for one in specimens))
      / (mean(one.N_max for one in specimens) - K * stdev(one.N_max for one in specimens))
    unit: percent
    title: {en: Characteristic load over that of the peaks, ru: Отношение нормативного усилия к найденному по максимумам}
    examples:
      - given: &flattened
          series: A1
          cone_reached: false
          K: 4
          specimens: [{N_test: 12, N_max: 23}, {N_test: 14, N_max: 24}, {N_test: 16, N_max: 25}]
        then: 30
      - {given: {<<: *flattened, cone_reached: true}, then: skipped}
      - {given: {<<: *flattened, specimens: [{N_test: 20, N_max: 20}]}, then: skipped}

  - check: flattening-takes-little
    clause: "5.3.14"
    for: pool
    when: given(kept_by_flattening) and sound
    require: kept_by_flattening >= 80 * percent
    otherwise: note
    title: {en: Curves that flatten before the peak, ru: Пологий участок графика до максимума}
    message:
      en: Counting N1 leaves {kept_by_flattening} of the characteristic load that the peaks would give
      ru: С учетом N1 остается {kept_by_flattening} нормативного усилия, которое дали бы максимумы
    note: &ours
      en: This is ours, not the standard's. It changes no value, and only tells why a resistance is low.
      ru: Этой проверки нет в стандарте. Она не меняет значений, а лишь объясняет, почему сопротивление мало.
    examples:
      - {given: {kept_by_flattening: 80, sound: true}, then: pass}
      - {given: {kept_by_flattening: 79.9, sound: true}, then: note}
      - {given: {kept_by_flattening: -5, sound: false}, then: skipped}

  - check: limits-together-take-little
    clause: "5.3.9"
    for: size
    when: >-
      reduction / gamma_Np < min(least_beta, least_alpha_p, least_slip_ratio, least_setting_ratio, 1 / gamma_Np)
      and pull_out_ratable
    require: reduction / gamma_Np >= 0.8
    otherwise: note
    title: {en: Several limits together, ru: Несколько ограничений вместе}
    message:
      en: With a reduction of {reduction} and γNp = {gamma_Np}, they leave {reduction / gamma_Np} of the pull-out resistance
      ru: При понижающем коэффициенте {reduction} и γNp = {gamma_Np} остается {reduction / gamma_Np} сопротивления сцепления
    note: *ours
    examples:
      - given: &limited
          {pull_out_ratable: true, reduction: 0.96, gamma_Np: 1.2,
           least_beta: 0.96, least_alpha_p: 1, least_slip_ratio: 1, least_setting_ratio: 1}
        then: pass
      - {given: {<<: *limited, reduction: 0.95, least_beta: 0.95}, then: note}
      - {given: {<<: *limited, reduction: 1, least_beta: 1, gamma_Np: 1.4}, then: skipped}
      - {given: {<<: *limited, pull_out_ratable: false}, then: skipped}
