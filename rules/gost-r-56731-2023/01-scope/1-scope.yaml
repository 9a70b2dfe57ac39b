part: conditions

facts:
  product:
    driven_sleeve:
      type: boolean
      when: anchor_type == "displacement-controlled"
      clause: "1.2"
      label: {en: Set by driving the sleeve, ru: Анкер с перемещаемой втулкой}
    static_loads:
      type: boolean
      clause: "1.3"
      label: {en: Rated for static or quasi-static loads only, ru: Оценка только на статические (квазистатические) нагрузки}

rules:
  - check: scope-anchor-type
    clause: "1.1"
    for: product
    require: anchor_type in MECHANICAL
    gives: mechanical
    title: {en: Type of anchor within the scope, ru: Тип анкера в области применения}
    message: {en: "the standard does not cover the type “{anchor_type}”", ru: "стандарт не распространяется на тип «{anchor_type}»"}
    remedy: &other-standard {en: Assess it by a standard that covers it., ru: Оцените анкер по соответствующему стандарту.}
    examples:
      - {given: {anchor_type: screw}, then: pass}
      - {given: {anchor_type: bonded}, then: fail}
      - {given: {anchor_type: plastic}, then: fail}
      - {given: {}, then: missing}

  - check: scope-driven-sleeve
    clause: "1.2"
    for: product
    when: anchor_type == "displacement-controlled"
    require: not driven_sleeve
    gives: sleeve_stays
    title: {en: No driven sleeve, ru: Отсутствие перемещаемой втулки}
    message:
      en: the standard does not cover anchors set by driving the sleeve
      ru: стандарт не распространяется на анкеры КП с перемещаемой втулкой
    remedy: *other-standard
    examples:
      - {given: {anchor_type: displacement-controlled, driven_sleeve: false}, then: pass}
      - {given: {anchor_type: displacement-controlled, driven_sleeve: true}, then: fail}
      - {given: {anchor_type: screw}, then: skipped}

  - check: scope-static-loads
    clause: "1.3"
    for: product
    require: static_loads
    title: {en: Static loads only, ru: Только статические нагрузки}
    message:
      en: the standard does not rate anchors for seismic, fatigue or impact loads
      ru: стандарт не оценивает анкеры на сейсмические, усталостные и ударные нагрузки
    remedy: *other-standard
    examples:
      - {given: {static_loads: true}, then: pass}
      - {given: {static_loads: false}, then: fail}

  - derive: out-of-scope
    clause: "1.1"
    for: product
    gives: out_of_scope
    value: surely(not mechanical or not sleeve_stays or not static_loads)
    title: {en: Outside the scope of the standard, ru: Вне области применения стандарта}
    note:
      en: An unanswered question of scope keeps the verdict incomplete, but does not hide the values.
      ru: Вопрос об области применения, оставшийся без ответа, не дает подтвердить соответствие, но значений не скрывает.
    examples:
      - {given: {mechanical: true, sleeve_stays: ~, static_loads: true}, then: false}
      - {given: {mechanical: true}, then: false}
      - {given: {mechanical: false}, then: true}
      - {given: {mechanical: true, sleeve_stays: false}, then: true}
      - {given: {mechanical: true, static_loads: false}, then: true}
