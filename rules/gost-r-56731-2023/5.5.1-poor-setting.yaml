tables:
  poor_setting_factors:
    clause: "5.5.1.9"
    number: "5.3"
    title: {en: γNp by the result of F7, ru: Коэффициент γNp по результату серии F7}
    keys: {alpha_F: number}
    columns: {gamma: number}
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
      en: The size gets no pull-out resistance. Where scatter is the cause, test more specimens; otherwise change the anchor.
      ru: Прочность на вырыв не нормируется. Если причина в разбросе, увеличьте число испытаний, иначе доработайте анкер.

  - check: rebar-contact
    clause: "5.5.2.6"
    for: pool
    when: series == "F8" and counts
    require: alpha_F >= 0.6
    gives: setting_tolerated
    title: {en: Resistance in contact with rebar, ru: Прочность при контакте с арматурой}
    remedy: *no-rating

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

  - derive: rebar-contact-factor
    clause: "5.5.2.6"
    for: pool
    when: series == "F8" and counts
    gives: gamma
    value: rebar_contact_factors[alpha_F]
    withheld: *too-sensitive
    title: {en: Installation factor from F8, ru: Коэффициент условий работы по серии F8}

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

  - check: rebar-contact-without-factor
    clause: "5.5.2.6"
    when: series == "F8" and setting_tolerated
    title: {en: Sensitivity to contact with rebar, ru: Восприимчивость к контакту с арматурой}
    <<: *without-factor

  - derive: installation-factor
    clause: "5.5.1.9"
    for: size
    gives: gamma_Np
    value: >-
      either(max(p.gamma for r in rows if r.series in ["F7", "F8"] for p in r.sources), pending(self))
    symbol: γ_Np
    passport: higher
    title: {en: Installation factor for pull-out, ru: Коэффициент условий работы при разрушении по контакту}
