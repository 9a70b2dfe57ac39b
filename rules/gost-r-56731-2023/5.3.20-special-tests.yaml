rules:
  - derive: reference-series
    clause: "5.3.20"
    for: row
    when: series in ["F1", "F2", "F3", "F7", "F8", "F10"]
    gives: reference_series
    value: >-
      ("A4" if against_B60 and has_A4 else "A3") if crack > 0 * mm
      else ("A2" if against_B60 and by_class else "A1")
    title: {en: Basic series to compare with, ru: Базовая серия для сравнения}
    note:
      en: Where the programme lacks A2 or A4, A1 or A3 stands in.
      ru: Если в программе нет серии А2 или А4, ее заменяет А1 или А3.

  - derive: reference-is-strong
    clause: "5.5.1.9"
    for: row
    when: series in ["F1", "F2", "F3", "F7", "F8", "F10"]
    gives: against_B60
    value: concrete == "B60" and not (series == "F7" and anchor_type == "undercut")
    title: {en: Calls for a basic series in B60, ru: Сравнивается с базовой серией в бетоне В60}

  - derive: reference-concrete
    clause: "5.3.20"
    for: row
    when: series in ["F1", "F2", "F3", "F7", "F8", "F10"]
    gives: reference_concrete
    value: '"B60" if reference_series in ["A2", "A4"] else "B15" if concrete == "B15" else "B25"'
    title: {en: Concrete of the basic series, ru: Бетон базовой серии}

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

  - derive: special-test-factor
    clause: "5.3.20"
    formula: "5.23"
    for: pool
    when: series in ["F1", "F2", "F3", "F7", "F8"] and counts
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

  - derive: large-hole-limit
    clause: "5.3.3.7"
    for: pool
    when: series == "F1"
    gives: alpha_F_limit
    value: "0.8"
    label: {en: Limit of the ratio to the basic series, ru: Предельно допустимое значение коэффициента}
    symbol: "[α_F]"
    title: {en: Limit for the large hole, ru: Предельное значение для большого отверстия}

  - derive: small-hole-limit
    clause: "5.3.4.7"
    for: pool
    when: series == "F2"
    gives: alpha_F_limit
    value: 0.8 if cracked else 1.0
    title: {en: Limit for the small hole, ru: Предельное значение для малого отверстия}

  - derive: repeated-load-limit
    clause: "5.3.5.9"
    for: pool
    when: series == "F3"
    gives: alpha_F_limit
    value: "1.0"
    title: {en: Limit after repeated load, ru: Предельное значение после многоциклового нагружения}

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

  - check: small-hole
    clause: "5.3.4.7"
    when: series == "F2" and counts
    title: {en: Resistance in a small hole, ru: Прочность в отверстии малого диаметра}
    <<: *keeps-resistance

  - check: after-repeated-load
    clause: "5.3.5.9"
    when: series == "F3" and counts
    title: {en: Resistance after repeated load, ru: Прочность после многоциклового нагружения}
    <<: *keeps-resistance

  - derive: setting-ratio
    clause: "5.3.9"
    formula: "5.12"
    for: pool
    when: series in ["F1", "F2", "F3"]
    gives: setting_ratio
    value: alpha_F / alpha_F_limit
    symbol: α_F/[α_F]
    title: {en: Ratio to the basic series over its limit, ru: Отношение коэффициента условий монтажа к допустимому}
