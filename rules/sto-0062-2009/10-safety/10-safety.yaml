part: welding

rules:
  - check: work-safe
    clause: "10.1"
    for: item
    when: kind == "welding"
    require: work_safe
    title: {en: Safety at work, ru: Безопасность труда}
    examples:
      - {given: {kind: welding, work_safe: true}, then: pass}
      - {given: {kind: welding, work_safe: false}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: air-clean
    clause: "10.2"
    for: item
    when: kind == "welding" and welded == "through"
    require: air_clean
    title: {en: Fumes from galvanised decking, ru: Вредные вещества при сварке через оцинкованный настил}
    examples:
      - {given: {kind: welding, welded: through, air_clean: true}, then: pass}
      - {given: {kind: welding, welded: through, air_clean: false}, then: fail}
      - {given: {kind: welding, welded: direct}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - check: operators-qualified
    clause: "10.3"
    for: item
    when: kind == "welding"
    require: operators_qualified
    title: {en: Qualification of the operators, ru: Квалификация операторов}
    examples:
      - {given: {kind: welding, operators_qualified: true}, then: pass}
      - {given: {kind: welding, operators_qualified: false}, then: fail}
      - {given: {kind: beam}, then: skipped}

  - check: fire-safe
    clause: "10.4"
    for: item
    when: kind == "welding"
    require: fire_safe
    title: {en: Fire safety, ru: Пожарная безопасность}
    examples:
      - {given: {kind: welding, fire_safe: true}, then: pass}
      - {given: {kind: welding, fire_safe: false}, then: fail}
      - {given: {kind: beam}, then: skipped}
