tables:
  poor_setting_factors:
    clause: "5.5.1.9"
    number: "5.3"
    title: {en: γNp by the result of F7, ru: Коэффициент γNp по результату серии F7}
    keys: {alpha_F: number}
    columns: {gamma: number}
    labels: {alpha_F: α_F, gamma: γ_Np}
    rows:
      - ["[0.95, inf)", 1.0]
      - ["[0.8, 0.95)", 1.2]
      - ["[0.7, 0.8)", 1.4]

  rebar_contact_factors:
    clause: "5.5.2.6"
    number: "5.4"
    title: {en: γNp by the result of F8, ru: Коэффициент γNp по результату серии F8}
    keys: {alpha_F: number}
    columns: {gamma: number}
    labels: {alpha_F: α_F, gamma: γ_Np}
    rows:
      - ["[0.85, inf)", 1.0]
      - ["[0.7, 0.85)", 1.2]
      - ["[0.6, 0.7)", 1.4]

rules:
  - check: poor-setting
    clause: "5.5.1.9"
    for: pool
    when: series == "F7" and counts
    require: alpha_F >= 0.7
    gives: setting_tolerated
    title: {en: Resistance when poorly set, ru: Прочность при отклонениях монтажа}
    remedy: &no-rating
      en: >-
        The size gets no pull-out resistance. Where scatter is the cause, test more
        specimens; otherwise change the anchor.
      ru: >-
        Прочность на вырыв не нормируется. Если причина в разбросе, увеличьте
        число испытаний, иначе доработайте анкер.
    examples:
      - {given: {series: F7, counts: true, alpha_F: 0.7}, then: pass}
      - {given: {series: F7, counts: true, alpha_F: 0.699}, then: fail}
      - {given: {series: F7, counts: true}, then: missing}
      - {given: {series: F7, counts: false}, then: skipped}
      - {given: {series: F8, counts: true}, then: skipped}

  - check: rebar-contact
    clause: "5.5.2.6"
    for: pool
    when: series == "F8" and counts
    require: alpha_F >= 0.6
    gives: setting_tolerated
    title: {en: Resistance in contact with rebar, ru: Прочность при контакте с арматурой}
    remedy: *no-rating
    examples:
      - {given: {series: F8, counts: true, alpha_F: 0.6}, then: pass}
      - {given: {series: F8, counts: true, alpha_F: 0.599}, then: fail}
      - {given: {series: F8, counts: false}, then: skipped}
      - {given: {series: F7, counts: true}, then: skipped}

  - derive: poor-setting-factor
    clause: "5.5.1.9"
    for: pool
    when: series == "F7" and counts and reading.table_5_3 == "0.95"
    gives: gamma
    value: poor_setting_factors[alpha_F]
    withheld: &too-sensitive
      when: not setting_tolerated
      because: {en: the anchor is too sensitive to its setting, ru: анкер слишком восприимчив к условиям монтажа}
    label: {en: Installation factor from this series, ru: Коэффициент условий работы по серии}
    symbol: γ_Np
    publish: true
    title: {en: Installation factor from F7, ru: Коэффициент условий работы по серии F7}
    examples:
      - {given: {series: F7, counts: true, setting_tolerated: true, alpha_F: 0.95}, then: 1.0}
      - {given: {series: F7, counts: true, setting_tolerated: true, alpha_F: 0.949}, then: 1.2}
      - {given: {series: F7, counts: true, setting_tolerated: true, alpha_F: 0.8}, then: 1.2}
      - {given: {series: F7, counts: true, setting_tolerated: true, alpha_F: 0.799}, then: 1.4}
      - {given: {series: F7, counts: true, setting_tolerated: true, alpha_F: 0.7}, then: 1.4}
      - {given: {series: F7, counts: true, setting_tolerated: false, alpha_F: 0.699}, then: withheld}
      - {given: {series: F7, counts: false}, then: skipped}
      - {given: {series: F8, counts: true}, then: skipped}

  - derive: rebar-contact-factor
    clause: "5.5.2.6"
    for: pool
    when: series == "F8" and counts
    gives: gamma
    value: rebar_contact_factors[alpha_F]
    withheld: *too-sensitive
    title: {en: Installation factor from F8, ru: Коэффициент условий работы по серии F8}
    examples:
      - {given: {series: F8, counts: true, setting_tolerated: true, alpha_F: 0.85}, then: 1.0}
      - {given: {series: F8, counts: true, setting_tolerated: true, alpha_F: 0.849}, then: 1.2}
      - {given: {series: F8, counts: true, setting_tolerated: true, alpha_F: 0.7}, then: 1.2}
      - {given: {series: F8, counts: true, setting_tolerated: true, alpha_F: 0.699}, then: 1.4}
      - {given: {series: F8, counts: true, setting_tolerated: true, alpha_F: 0.6}, then: 1.4}
      - {given: {series: F8, counts: true, setting_tolerated: false, alpha_F: 0.599}, then: withheld}
      - {given: {series: F8, counts: false}, then: skipped}
      - {given: {series: F7, counts: true}, then: skipped}

  - check: poor-setting-without-factor
    clause: "5.5.1.9"
    when: series == "F7" and setting_tolerated
    title: {en: Sensitivity to poor setting, ru: Восприимчивость к отклонениям при монтаже}
    <<: &without-factor
      for: pool
      require: gamma <= 1
      otherwise: limited
      message: {en: "αF = {alpha_F} gives γNp = {gamma}", ru: "αF = {alpha_F} дает γNp = {gamma}"}
      remedy:
        en: The design resistance is divided by γNp. Where scatter is the cause, more specimens may lower the factor.
        ru: Расчетное сопротивление делят на γNp. Если причина в разбросе, дополнительные испытания могут его снизить.
    examples:
      - {given: {series: F7, setting_tolerated: true, gamma: 1.0}, then: pass}
      - {given: {series: F7, setting_tolerated: true, gamma: 1.2}, then: limited}
      - {given: {series: F7, setting_tolerated: false}, then: skipped}
      - {given: {series: F8, setting_tolerated: true}, then: skipped}

  - check: rebar-contact-without-factor
    clause: "5.5.2.6"
    when: series == "F8" and setting_tolerated
    title: {en: Sensitivity to contact with rebar, ru: Восприимчивость к контакту с арматурой}
    <<: *without-factor
    examples:
      - {given: {series: F8, setting_tolerated: true, gamma: 1.0}, then: pass}
      - {given: {series: F8, setting_tolerated: true, gamma: 1.2}, then: limited}
      - {given: {series: F8, setting_tolerated: false}, then: skipped}
      - {given: {series: F7, setting_tolerated: true}, then: skipped}

  - derive: poor-setting-ratio-by-class
    clause: "5.5.1.9"
    for: pool
    when: >-
      series == "F7" and anchor_type == "undercut" and concrete == "B60" and counts and by_class
      and reading.f7_undercut_b60 == "printed"
    gives: alpha_F_by_class
    value: alpha_F / size_base.psi_B60
    symbol: α_F/ψ_c
    title: {en: Ratio to the resistance rated for B60, ru: "Отношение к сопротивлению, нормируемому для бетона В60"}
    examples:
      - given:
          <<: &strong {series: F7, anchor_type: undercut, concrete: B60, counts: true, by_class: true}
          alpha_F: 1.2
          size_base: {psi_B60: 1.5}
        then: 0.8
      - {given: {<<: *strong, reading.f7_undercut_b60: psi-c}, then: skipped}
      - {given: {<<: *strong, concrete: B25}, then: skipped}
      - {given: {<<: *strong, series: F2}, then: skipped}
      - {given: {<<: *strong, anchor_type: torque-controlled}, then: skipped}
      - {given: {<<: *strong, by_class: false}, then: skipped}

  - check: poor-setting-by-class
    clause: "5.5.1.9"
    for: pool
    when: known(alpha_F_by_class) and known(gamma_Np)
    require: surely(poor_setting_factors[alpha_F_by_class] <= gamma_Np)
    otherwise: note
    title: {en: F7 in B60 is set against B25, ru: Серия F7 в бетоне В60 сравнивается с бетоном В25}
    message:
      en: >-
        αF = {alpha_F} as the standard prints it, but {alpha_F_by_class} against the resistance rated for B60
        (ψc = {size_base.psi_B60}), which would not earn γNp = {gamma_Np}
      ru: >-
        по тексту стандарта αF = {alpha_F}, но по отношению к сопротивлению, нормируемому для В60
        (ψc = {size_base.psi_B60}), — {alpha_F_by_class}, чего недостаточно для γNp = {gamma_Np}
    remedy:
      en: The other reading of this clause rates the size that way.
      ru: Такую оценку даст другое толкование этого пункта.
    examples:
      - {given: {alpha_F_by_class: 0.8, gamma_Np: 1.2}, then: pass}
      - {given: {alpha_F_by_class: 0.799, gamma_Np: 1.2}, then: note}
      - {given: {alpha_F_by_class: 0.699, gamma_Np: 1.4}, then: note}
      - {given: {alpha_F_by_class: 0.5, gamma_Np: withheld}, then: skipped}
      - {given: {alpha_F_by_class: ~, gamma_Np: 1}, then: skipped}

  # Table Б.2 takes two diameters for F8, and both may be too deep for it while another diameter is not.
  - check: rebar-contact-tested
    clause: "5.5.2.3"
    part: programme
    for: row
    when: series == "F8" and asked_in_class and meets_rebar and not tested
    require: any(row.meets_rebar for row in line.tested_rows)
    otherwise: missing
    title: {en: F8 for a shallow size, ru: Серия F8 для типоразмера с малой глубиной анкеровки}
    message:
      en: contact with rebar matters at this depth, but no size this shallow is tested in F8
      ru: при такой глубине учитывают контакт с арматурой, но ни один такой типоразмер в серии F8 не испытывают
    remedy: {en: Run F8 on this size., ru: Проведите серию F8 на этом типоразмере.}
    examples:
      - {given: {series: F8, asked_in_class: true, meets_rebar: true, tested: false, line: {tested_rows: [{meets_rebar: true}]}}, then: pass}
      - given: {series: F8, asked_in_class: true, meets_rebar: true, tested: false, line: {tested_rows: [{meets_rebar: false}]}}
        then: missing
      - {given: {series: F8, asked_in_class: true, meets_rebar: true, tested: false, line: {tested_rows: []}}, then: missing}
      - {given: {series: F8, asked_in_class: true, meets_rebar: true, tested: true}, then: skipped}
      - {given: {series: F8, asked_in_class: true, meets_rebar: false, tested: false}, then: skipped}
      - {given: {series: F8, asked_in_class: false, meets_rebar: true, tested: false}, then: skipped}
      - {given: {series: F7, meets_rebar: true, tested: false}, then: skipped}

  - derive: installation-factor
    clause: "5.5.1.9"
    for: size
    gives: gamma_Np
    value: >-
      either(max(result.gamma for row in rows if row.series in ["F7", "F8"] for result in row.sources), pending(self))
    symbol: γ_Np
    passport: higher
    title: {en: Installation factor for pull-out, ru: Коэффициент условий работы при разрушении по контакту}
    examples:
      - given: {rows: [{series: A1}, {series: F7, sources: [{gamma: 1.0}, {gamma: 1.2}]}], out_of_scope: false}
        then: 1.2
      - given:
          rows: [{series: F7, sources: [{gamma: 1.2}]}, {series: F8, sources: [{gamma: 1.4}]}]
          out_of_scope: false
        then: 1.4
      - given: {rows: [{series: F7, sources: [{gamma: 1.2}]}, {series: F8, sources: [{gamma: withheld}]}]}
        then: withheld
      - {given: {rows: [{series: A1}], out_of_scope: false}, then: unknown}
