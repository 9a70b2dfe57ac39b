rules:
  - derive: scatter-threshold
    clause: "5.3.18"
    for: pool
    when: >-
      series in PULL_OUT or series in SCREW_SETTING
      or (series in ["V1", "V2", "F9"] and reading.scatter_scope == "all")
    gives: cv_threshold
    value: 15 * percent if series in BASIC or series in SCREW_SETTING else 20 * percent
    unit: percent
    symbol: "[v]"
    title: {en: Scatter from which a value is lowered, ru: "Изменчивость, выше которой значение снижают"}
    examples:
      - {given: {series: A1}, then: 15}
      - {given: {series: F4}, then: 15}
      - {given: {series: F1}, then: 20}
      - {given: {series: V1}, then: skipped}
      - {given: {reading.scatter_scope: all, series: V1}, then: 20}
      - {given: {reading.scatter_scope: all, series: V2}, then: 20}
      - {given: {reading.scatter_scope: all, series: F9}, then: 20}
      - {given: {reading.scatter_scope: all, series: F10}, then: skipped}

  - derive: scatter-factor
    clause: "5.3.18"
    formula: "5.21, 5.22"
    for: pool
    when: given(cv_threshold)
    gives: beta_cv
    value: 1 if cv <= cv_threshold else 1 / (1 + 0.03 * (cv - cv_threshold) / percent)
    symbol: β_cv
    publish: true
    title: {en: Factor for scatter, ru: "Коэффициент, учитывающий изменчивость"}
    examples:
      - {given: {cv: 10, cv_threshold: 15}, then: 1}
      - {given: {cv: 15, cv_threshold: 15}, then: 1}
      - {given: {cv: 25, cv_threshold: 15}, then: 0.76923}
      - {given: {cv_threshold: ~}, then: skipped}

  - check: scatter-without-reduction
    clause: "5.3.18"
    for: pool
    when: given(cv_threshold) and scatter_ratable
    require: cv <= cv_threshold
    otherwise: limited
    title: {en: Scatter of the results, ru: Изменчивость прочности}
    message:
      en: vtest = {cv} is over {cv_threshold}, so βcv = {beta_cv}
      ru: vtest = {cv} больше {cv_threshold}, поэтому βcv = {beta_cv}
    remedy:
      en: The rating is lowered by βcv. More specimens may bring the scatter down.
      ru: Нормативное значение снижено коэффициентом βcv. Дополнительные испытания могут уменьшить изменчивость.
    examples:
      - {given: {cv: 15, cv_threshold: 15, scatter_ratable: true}, then: pass}
      - {given: {cv: 15.01, cv_threshold: 15, scatter_ratable: true}, then: limited}
      - {given: {cv: 31, cv_threshold: 15, scatter_ratable: false}, then: skipped}
      - {given: {cv_threshold: ~, scatter_ratable: true}, then: skipped}

  - check: scatter-ratable
    clause: "5.3.19"
    for: pool
    when: series in STATISTICAL
    require: cv <= 30 * percent
    gives: scatter_ratable
    title: {en: Greatest scatter that can be rated, ru: "Наибольшая изменчивость, допускающая оценку"}
    remedy:
      en: Test more specimens, and look for the cause of the scatter.
      ru: Увеличьте число испытаний в серии и выясните причину разброса.
    examples:
      - {given: {series: A1, cv: 30}, then: pass}
      - {given: {series: A1, cv: 30.01}, then: fail}
      - {given: {series: A1}, then: missing}
      - {given: {series: F6}, then: skipped}

  - derive: statistics-sound
    clause: "5.3.19"
    for: pool
    when: series in STATISTICAL
    gives: sound
    value: all([characteristic_positive, scatter_ratable])
    title: {en: The statistics allow a rating, ru: Статистика серии допускает оценку}
    examples:
      - {given: {series: A1, characteristic_positive: true, scatter_ratable: true}, then: true}
      - {given: {series: A1, characteristic_positive: false, scatter_ratable: true}, then: false}
      - {given: {series: N2, characteristic_positive: ~, scatter_ratable: false}, then: false}
      - {given: {series: F6}, then: skipped}
