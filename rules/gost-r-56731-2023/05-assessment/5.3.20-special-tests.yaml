sets:
  WITH_REFERENCE: [F1, F2, F3, F7, F8, F10]

rules:
  - derive: reference-series
    clause: "5.3.20"
    for: row
    when: series in WITH_REFERENCE
    gives: reference_series
    value: >-
      ("A4" if against_B60 and has_A4 else "A3") if crack > 0 * mm
      else ("A2" if against_B60 and by_class else "A1")
    title: {en: Basic series to compare with, ru: Базовая серия для сравнения}
    note:
      en: Where the programme lacks A2 or A4, A1 or A3 stands in.
      ru: Если в программе нет серии А2 или А4, ее заменяет А1 или А3.
    examples:
      - {given: {series: F1, crack: 0, against_B60: false, by_class: true}, then: A1}
      - {given: {series: F2, crack: 0, against_B60: true, by_class: true}, then: A2}
      - {given: {series: F3, crack: 0, against_B60: true, by_class: false}, then: A1}
      - {given: {series: F8, crack: 0.3, against_B60: false, has_A4: true}, then: A3}
      - {given: {series: F7, crack: 0.3, against_B60: true, has_A4: true}, then: A4}
      - {given: {series: F2, crack: 0.5, against_B60: true, has_A4: false}, then: A3}
      - {given: {series: F10, crack: 0, against_B60: false}, then: A1}
      - {given: {series: F9}, then: skipped}

  - derive: reference-is-strong
    clause: "5.5.1.9"
    for: row
    when: series in WITH_REFERENCE
    gives: against_B60
    value: concrete == "B60" and not (series == "F7" and anchor_type == "undercut")
    title: {en: Calls for a basic series in B60, ru: Сравнивается с базовой серией в бетоне В60}
    examples:
      - {given: {series: F2, concrete: B60, anchor_type: undercut}, then: true}
      - {given: {series: F7, concrete: B60, anchor_type: torque-controlled}, then: true}
      - {given: {series: F7, concrete: B60, anchor_type: undercut}, then: false}
      - {given: {series: F1, concrete: B25, anchor_type: screw}, then: false}
      - {given: {series: A2}, then: skipped}

  - derive: reference-concrete
    clause: "5.3.20"
    for: row
    when: series in WITH_REFERENCE
    gives: reference_concrete
    value: '"B60" if reference_series in ["A2", "A4"] else "B15" if concrete == "B15" else "B25"'
    title: {en: Concrete of the basic series, ru: Бетон базовой серии}
    examples:
      - {given: {series: F2, concrete: B60, reference_series: A2}, then: B60}
      - {given: {series: F7, concrete: B60, reference_series: A4}, then: B60}
      - {given: {series: F2, concrete: B60, reference_series: A3}, then: B25}
      - {given: {series: F10, concrete: B15, reference_series: A1}, then: B15}
      - {given: {series: A1}, then: skipped}

  - derive: stand-in-scaling
    clause: "5.3.20"
    for: pool
    when: >-
      series in ["F2", "F3", "F7"] and row.against_B60 and row.reference_concrete == "B25"
      and (series == "F7" or reading.b60_reference == "scaled")
    gives: to_B25
    value: sqrt(25 / 60)
    symbol: k_25
    title: {en: Scaling from B60 to a basic series in B25, ru: Приведение от бетона В60 к базовой серии в бетоне В25}
    examples:
      - {given: {series: F7, row: {against_B60: true, reference_concrete: B25}}, then: 0.6455}
      - {given: {series: F7, row: {against_B60: true, reference_concrete: B60}}, then: skipped}
      - {given: {series: F7, row: {against_B60: false, reference_concrete: B25}}, then: skipped}
      - {given: {series: F2, row: {against_B60: true, reference_concrete: B25}}, then: skipped}
      - given: {reading.b60_reference: scaled, series: F2, row: {against_B60: true, reference_concrete: B25}}
        then: 0.6455
      - given: {reading.b60_reference: scaled, series: F3, row: {against_B60: true, reference_concrete: B25}}
        then: 0.6455

  - derive: undercut-scaling
    clause: "5.5.1.9"
    for: pool
    when: series == "F7" and concrete == "B60" and not row.against_B60 and reading.f7_undercut_b60 == "psi-c"
    gives: to_B25
    value: 1 / size_base.psi_B60
    title: {en: The basic series in B25 is multiplied by ψc, ru: Результат базовой серии в бетоне В25 умножен на ψc}
    examples:
      - given:
          <<: &by-psi {reading.f7_undercut_b60: psi-c, series: F7, concrete: B60, row: {against_B60: false}}
          size_base: {psi_B60: 1.25}
        then: 0.8
      - {given: {<<: *by-psi, concrete: B25}, then: skipped}
      - {given: {<<: *by-psi, series: F2}, then: skipped}
      - {given: {<<: *by-psi, row: {against_B60: true}}, then: skipped}
      - {given: {series: F7, concrete: B60, row: {against_B60: false}}, then: skipped}

  - derive: special-test-factor
    clause: "5.3.20"
    formula: "5.23"
    for: pool
    when: series in ["F1", "F2", "F3", "F7", "F8"] and counts and not surely(concrete == "B15")
    gives: alpha_F
    value: >-
      min(mean / reference.mean, characteristic / reference.characteristic) if not given(to_B25)
      else to_B25 * min(mean / reference.mean, characteristic / reference.characteristic)
    withheld:
      when: not reference.characteristic_positive
      clause: "5.3.10"
      because:
        en: the basic series has no positive characteristic value
        ru: нормативное значение базовой серии не положительно
    symbol: α_F
    publish: true
    title: {en: Ratio to the basic series, ru: "Коэффициент, учитывающий условия монтажа"}
    examples:
      - given:
          series: F1
          concrete: B25
          counts: true
          to_B25: ~
          mean: 18
          characteristic: 15
          reference: &basic {mean: 20, characteristic: 16, characteristic_positive: true}
        then: 0.9
      - {given: {series: F2, concrete: B60, counts: true, to_B25: ~, mean: 18, characteristic: 12, reference: *basic}, then: 0.75}
      - given: {series: F7, concrete: B60, counts: true, to_B25: 0.65, mean: 30, characteristic: 28, reference: *basic}
        then: 0.975
      - {given: {series: F3, concrete: B25, counts: true, reference: {characteristic_positive: false}}, then: withheld}
      - given: {series: F8, concrete: B25, counts: true, to_B25: ~, mean: 18, characteristic: 15, reference: unknown}
        then: unknown
      - {given: {series: F1, concrete: B15, counts: true}, then: skipped}
      - {given: {series: F1, counts: false}, then: skipped}
      - {given: {series: F10, counts: true}, then: skipped}

  - derive: large-hole-limit
    clause: "5.3.3.7"
    for: pool
    when: series == "F1"
    gives: alpha_F_limit
    value: "0.8"
    label: {en: Limit of the ratio to the basic series, ru: Предельно допустимое значение коэффициента}
    symbol: "[α_F]"
    title: {en: Limit for the large hole, ru: Предельное значение для большого отверстия}
    examples:
      - {given: {series: F1}, then: 0.8}
      - {given: {series: F2}, then: skipped}

  - derive: small-hole-limit
    clause: "5.3.4.7"
    for: pool
    when: series == "F2"
    gives: alpha_F_limit
    value: 0.8 if cracked else 1.0
    title: {en: Limit for the small hole, ru: Предельное значение для малого отверстия}
    examples:
      - {given: {series: F2, cracked: true}, then: 0.8}
      - {given: {series: F2, cracked: false}, then: 1.0}
      - {given: {series: F1}, then: skipped}

  - derive: repeated-load-limit
    clause: "5.3.5.9"
    for: pool
    when: series == "F3"
    gives: alpha_F_limit
    value: "1.0"
    title: {en: Limit after repeated load, ru: Предельное значение после многоциклового нагружения}
    examples:
      - {given: {series: F3}, then: 1.0}
      - {given: {series: F1}, then: skipped}

  - check: large-hole
    clause: "5.3.3.7"
    when: series == "F1" and counts
    title: {en: Resistance in a large hole, ru: Прочность в отверстии большого диаметра}
    <<: &keeps-resistance
      for: pool
      require: alpha_F >= alpha_F_limit
      otherwise: limited
      remedy:
        en: The pull-out resistance is lowered by αF/[αF]. Where scatter is the cause, more specimens may recover it.
        ru: Сопротивление вырыву снижено в отношении αF/[αF]. Если причина в разбросе, помогут дополнительные испытания.
    examples:
      - {given: {series: F1, counts: true, alpha_F: 0.8, alpha_F_limit: 0.8}, then: pass}
      - {given: {series: F1, counts: true, alpha_F: 0.799, alpha_F_limit: 0.8}, then: limited}
      - {given: {series: F1, counts: false}, then: skipped}
      - {given: {series: F2, counts: true}, then: skipped}

  - check: small-hole
    clause: "5.3.4.7"
    when: series == "F2" and counts
    title: {en: Resistance in a small hole, ru: Прочность в отверстии малого диаметра}
    <<: *keeps-resistance
    examples:
      - {given: {series: F2, counts: true, alpha_F: 1, alpha_F_limit: 1}, then: pass}
      - {given: {series: F2, counts: true, alpha_F: 0.999, alpha_F_limit: 1}, then: limited}
      - {given: {series: F2, counts: false}, then: skipped}
      - {given: {series: F3, counts: true}, then: skipped}

  - check: after-repeated-load
    clause: "5.3.5.9"
    when: series == "F3" and counts
    title: {en: Resistance after repeated load, ru: Прочность после многоциклового нагружения}
    <<: *keeps-resistance
    examples:
      - {given: {series: F3, counts: true, alpha_F: 1, alpha_F_limit: 1}, then: pass}
      - {given: {series: F3, counts: true, alpha_F: 0.999, alpha_F_limit: 1}, then: limited}
      - {given: {series: F3, counts: false}, then: skipped}
      - {given: {series: F1, counts: true}, then: skipped}

  - derive: setting-ratio
    clause: "5.3.9"
    formula: "5.12"
    for: pool
    when: series in ["F1", "F2", "F3"] and counts
    gives: setting_ratio
    value: alpha_F / alpha_F_limit
    symbol: α_F/[α_F]
    title: {en: Ratio to the basic series over its limit, ru: Отношение коэффициента условий монтажа к допустимому}
    examples:
      - {given: {series: F1, counts: true, alpha_F: 0.72, alpha_F_limit: 0.8}, then: 0.9}
      - {given: {series: F2, counts: true, alpha_F: 0.88, alpha_F_limit: 0.8}, then: 1.1}
      - {given: {series: F3, counts: true, alpha_F: 0.95, alpha_F_limit: 1}, then: 0.95}
      - {given: {series: F7}, then: skipped}
