tables:
  profiles:
    clause: СНБ
    title: {en: Factor η3 for the bar's surface, ru: Коэффициент η3 по профилю стержня}
    keys: {profile: text}
    columns: {eta_3: number}
    labels:
      profile: {en: Profile, ru: Профиль}
      eta_3: η_3
    rows:
      - [plain, 1.5]
      - [sickle, 2.0]
      - [ring, 2.5]

rules:
  - derive: snb-bond
    clause: "СНБ"
    formula: "1"
    for: item
    when: method != "eurocode"
    gives: f_bd_snb
    unit: MPa
    passport: lower
    symbol: {en: f_bd(SNB), ru: f_bd(СНБ)}
    value: eta_1 * eta_2 * profiles[profile] * f_ctd
    title: {en: Bond strength by SNB, ru: Сопротивление сцеплению по СНБ}
    examples:
      - {given: {eta_1: 0.7, eta_2: 0.92, profile: plain, f_ctd: 1.2}, then: 1.1592}
      - {given: {eta_1: 1, eta_2: 1, profile: sickle, f_ctd: 1.2}, then: 2.4}
      - {given: {eta_1: 1, eta_2: 1, profile: ring, f_ctd: 1.2}, then: 3}
      - {given: {method: eurocode}, then: skipped}

  - derive: snb-basic-length
    clause: "СНБ"
    for: item
    when: method != "eurocode"
    gives: l_b_snb
    unit: mm
    passport: higher
    symbol: {en: l_b(SNB), ru: l_b(СНБ)}
    value: diameter / 4 * f_yd / f_bd_snb
    title: {en: Basic anchorage length by SNB, ru: Базовая длина анкеровки по СНБ}
    examples:
      - {given: {diameter: 16, f_yd: 450, f_bd_snb: 2.4}, then: 750}
      - {given: {method: eurocode}, then: skipped}

  - derive: snb-cover-factor
    clause: "СНБ"
    restored: true
    for: item
    when: method != "eurocode"
    gives: cover_snb
    symbol: α_1
    publish: true
    value: >-
      cover_straight if cover_straight == cover_by_shape or reading.snb_bent_cover == "as-straight" else
      cover_by_shape
    title: {en: Cover factor by SNB, ru: Коэффициент защитного слоя по СНБ}
    examples:
      - {given: {cover_straight: 0.7, cover_by_shape: 0.85}, then: 0.85}
      - {given: {cover_straight: 0.7, cover_by_shape: 0.85, reading.snb_bent_cover: as-straight}, then: 0.7}
      - {given: {cover_straight: 0.7, cover_by_shape: unknown}, then: unknown}
      - {given: {method: eurocode}, then: skipped}

  - derive: snb-welded-factor
    clause: "СНБ"
    for: item
    when: method != "eurocode"
    gives: welded_snb
    symbol: α_3
    publish: true
    value: 0.7 if welded_bars >= 3 and profile != "plain" else 1
    title: {en: Factor for welded cross bars by SNB, ru: Коэффициент влияния приваренных стержней по СНБ}
    examples:
      - {given: {welded_bars: 3, profile: sickle}, then: 0.7}
      - {given: {welded_bars: 2, profile: sickle}, then: 1}
      - {given: {welded_bars: 3, profile: plain}, then: 1}
      - {given: {method: eurocode}, then: skipped}

  - derive: snb-least-length
    clause: "СНБ"
    for: item
    when: method != "eurocode"
    gives: l_min_snb
    unit: mm
    publish: true
    symbol: {en: "l_b,min(SNB)", ru: "l_b,min(СНБ)"}
    value: max((0.6 if action == "tension" else 0.3) * l_b_snb, 15 * diameter, 100 * mm)
    title: {en: Least anchorage length by SNB, ru: Минимальная длина анкеровки по СНБ}
    examples:
      - {given: {action: tension, l_b_snb: 1000, diameter: 16}, then: 600}
      - {given: {action: compression, l_b_snb: 1000, diameter: 16}, then: 300}
      - {given: {action: compression, l_b_snb: 500, diameter: 16}, then: 240}
      - {given: {action: compression, l_b_snb: 200, diameter: 6}, then: 100}
      - {given: {method: eurocode}, then: skipped}

  - derive: snb-design-length
    clause: "СНБ"
    for: item
    when: method != "eurocode"
    gives: l_bd_snb
    unit: mm
    passport: higher
    symbol: {en: l_bd(SNB), ru: l_bd(СНБ)}
    value: max(cover_snb * confinement * welded_snb * pressure * l_b_snb * area_ratio, l_min_snb)
    title: {en: Design anchorage length by SNB, ru: Расчётная длина анкеровки по СНБ}
    examples:
      - given: {cover_snb: 0.9, confinement: 0.8, welded_snb: 0.7, pressure: 0.95,
          l_b_snb: 1000, area_ratio: 0.85, l_min_snb: 300}
        then: 406.98
      - given: {cover_snb: 0.7, confinement: 1, welded_snb: 0.7, pressure: 1, l_b_snb: 1000, l_min_snb: 600}
        then: 600
      - {given: {method: eurocode}, then: skipped}

  - check: snb-further-minima
    clause: "СНБ"
    for: item
    when: method != "eurocode"
    require: not given(l_bd_snb)
    otherwise: note
    title: {en: Further SNB minima, ru: Дополнительные минимумы СНБ}
    message:
      en: those for curtailed bars and at supports are not checked
      ru: минимальные длины для обрываемых стержней и на опорах не проверяются
    examples:
      - {given: {l_bd_snb: 600}, then: note}
      - {given: {l_bd_snb: ~}, then: pass}
      - {given: {method: eurocode}, then: skipped}
