part: welding

tables:
  ferrules:
    clause: "5.4"
    number: "2"
    title: {en: Sizes of the ceramic ferrules, ru: Размеры керамических колец}
    keys: {d: mm}
    columns: {bore: mm, d5: mm, d6: mm, h2: mm, h3: mm}
    labels:
      bore: {en: Bore, ru: Внутренний диаметр}
    rows:
      - [10, 10.2, 15, 17.8, 10, 5.2]
      - [13, 13.1, 20, 22.2, 11, 6.5]
      - [16, 16.3, 26, 30, 13, 8.5]
      - [19, 19.4, 26, 30.8, 16.7, 12]
      - [22, 22.8, 30.7, 39, 18.6, 14]
      - [25, 26.0, 35.5, 41, 21, 16.5]

rules:
  - validate: decking-is-welded-somehow
    clause: "6.6"
    for: item
    when: kind == "beam" and deck != "none"
    require: welded != "direct"
    blame: welded
    title:
      en: on decking, studs are welded through it or in holes
      ru: при наличии настила упоры приваривают через него или через отверстия
    examples:
      - {given: {kind: beam, deck: along, welded: holes}, then: pass}
      - {given: {kind: beam, deck: along, welded: direct}, then: fail}
      - {given: {kind: beam, deck: none}, then: skipped}
      - {given: {kind: welding, welded: direct}, then: skipped}

  - check: through-deck-diameter
    clause: "6.6"
    for: item
    when: welded == "through"
    require: d <= 20 * mm
    title:
      en: Studs welded through the decking are at most Ø20
      ru: Диаметр упоров, привариваемых через настил, — не более 20 мм
    remedy: {en: Weld them in holes in the decking., ru: Приваривайте их через отверстия в настиле.}
    examples:
      - {given: {welded: through, d: 20}, then: pass}
      - {given: {welded: through, d: 20.1}, then: fail}
      - {given: {welded: holes, d: 22}, then: skipped}

  - check: welding-current
    clause: "4.7"
    for: item
    when: kind == "welding"
    require: 300 * ampere <= current <= 2500 * ampere
    title: {en: Welding current, ru: Сила сварочного тока}
    examples:
      - {given: {kind: welding, current: 300}, then: pass}
      - {given: {kind: welding, current: 2500}, then: pass}
      - {given: {kind: welding, current: 299}, then: fail}
      - {given: {kind: welding, current: 2501}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: ferrule-used
    clause: "4.7"
    for: item
    when: kind == "welding"
    require: ferrule_used
    title:
      en: Each stud has its own ceramic ferrule
      ru: Для каждого упора использовано одноразовое керамическое кольцо
    examples:
      - {given: {kind: welding, ferrule_used: true}, then: pass}
      - {given: {kind: welding, ferrule_used: false}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - derive: ferrule-sizes
    clause: "5.4"
    for: item
    when: kind == "welding" and listed
    gives: ferrule
    unit: mm
    publish: true
    value: >-
      [ferrules[d_listed].bore, ferrules[d_listed].d5, ferrules[d_listed].d6, ferrules[d_listed].h2,
      ferrules[d_listed].h3]
    title: {en: "The ferrule's bore, d5, d6, h2 and h3", ru: "Внутренний диаметр кольца, d5, d6, h2 и h3"}
    examples:
      - {given: {kind: welding, listed: true, d_listed: 10}, then: [10.2, 15, 17.8, 10, 5.2]}
      - {given: {kind: welding, listed: true, d_listed: 13}, then: [13.1, 20, 22.2, 11, 6.5]}
      - {given: {kind: welding, listed: true, d_listed: 16}, then: [16.3, 26, 30, 13, 8.5]}
      - {given: {kind: welding, listed: true, d_listed: 19}, then: [19.4, 26, 30.8, 16.7, 12]}
      - {given: {kind: welding, listed: true, d_listed: 22}, then: [22.8, 30.7, 39, 18.6, 14]}
      - {given: {kind: welding, listed: true, d_listed: 25}, then: [26.0, 35.5, 41, 21, 16.5]}
      - {given: {kind: welding, listed: false}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: ferrule-d5
    clause: "5.4"
    for: item
    when: kind == "welding" and listed and given(ferrule_d5)
    require: abs(ferrule_d5 - ferrules[d_listed].d5) <= 1 * mm
    title: {en: Diameter d5 of the ferrule, ru: Диаметр d5 керамического кольца}
    examples:
      - {given: {kind: welding, listed: true, d_listed: 19, ferrule_d5: 27}, then: pass}
      - {given: {kind: welding, listed: true, d_listed: 19, ferrule_d5: 24.99}, then: fail}
      - {given: {kind: welding, listed: true}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: ferrule-d6
    clause: "5.4"
    for: item
    when: kind == "welding" and listed and given(ferrule_d6)
    require: abs(ferrule_d6 - ferrules[d_listed].d6) <= 1 * mm
    title: {en: Diameter d6 of the ferrule, ru: Диаметр d6 керамического кольца}
    examples:
      - {given: {kind: welding, listed: true, d_listed: 16, ferrule_d6: 31}, then: pass}
      - {given: {kind: welding, listed: true, d_listed: 16, ferrule_d6: 28.99}, then: fail}
      - {given: {kind: welding, listed: true}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: arc-time
    clause: "6.2"
    for: item
    when: kind == "welding"
    require: 0.8 * second <= arc_time <= 1.4 * second
    title: {en: Time that the arc burns, ru: Время горения дуги}
    examples:
      - {given: {kind: welding, arc_time: 0.8}, then: pass}
      - {given: {kind: welding, arc_time: 1.4}, then: pass}
      - {given: {kind: welding, arc_time: 0.799}, then: fail}
      - {given: {kind: welding, arc_time: 1.401}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: surface-clean
    clause: "6.5"
    for: item
    when: kind == "welding"
    require: surface_clean
    title: {en: The surface is fit for welding, ru: Поверхность пригодна для сварки}
    examples:
      - {given: {kind: welding, surface_clean: true}, then: pass}
      - {given: {kind: welding, surface_clean: false}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: deck-gap
    clause: "6.6"
    for: item
    when: kind == "welding" and welded == "through"
    require: deck_tight
    title: {en: No gap under the decking harms the weld, ru: Зазор между настилом и поясом не ухудшает сварку}
    examples:
      - {given: {kind: welding, welded: through, deck_tight: true}, then: pass}
      - {given: {kind: welding, welded: through, deck_tight: false}, then: fail}
      - {given: {kind: welding, welded: holes}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: hole-diameter
    clause: "6.6"
    for: item
    when: kind == "welding" and welded == "holes"
    require: d_hole <= ferrules[d_listed].bore
    title:
      en: The holes are no wider than the ferrule's bore
      ru: Отверстия не больше внутреннего диаметра керамического кольца
    examples:
      - {given: {kind: welding, welded: holes, d_listed: 22, d_hole: 22.8}, then: pass}
      - {given: {kind: welding, welded: holes, d_listed: 22, d_hole: 22.9}, then: fail}
      - {given: {kind: welding, welded: through}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: cable-distance
    clause: "6.7"
    for: item
    when: kind == "welding"
    require: cable_distance <= 80 * metre
    title: {en: Distance to the power source, ru: Расстояние до источника питания}
    examples:
      - {given: {kind: welding, cable_distance: 80}, then: pass}
      - {given: {kind: welding, cable_distance: 80.1}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: air-temperature
    clause: "6.8"
    for: item
    when: kind == "welding"
    require: air_temperature >= -18 * degC
    otherwise: note
    title: {en: Recommended air temperature, ru: Рекомендуемая температура воздуха}
    examples:
      - {given: {kind: welding, air_temperature: -18}, then: pass}
      - {given: {kind: welding, air_temperature: -18.1}, then: note}
      - {given: {kind: beam}, then: skipped}
