# Anchors take room. Coordinates typed in metres or inches put them on top of each other.
rules:
  - derive: least-anchor-spacing
    part: credibility
    clause: "ETAG+ACI"
    for: item
    when: len(anchors) > 1
    gives: s_least
    value: min(sqrt((x_of(a) - x_of(b)) ** 2 + (y_of(a) - y_of(b)) ** 2) for a in anchors for b in anchors if a != b)
    unit: mm
    title: {en: Least distance between anchors, ru: Наименьшее расстояние между анкерами}
    examples:
      - {given: {anchors: [[0, 0], [500, 0], [30, 40]]}, then: 50}
      - {given: {anchors: [[0, 0], [0, 70]]}, then: 70}
      - {given: {anchors: [[0, 0]]}, then: skipped}

  - check: anchors-do-not-overlap
    credibility: impossible
    clause: "ETAG+ACI"
    for: item
    require: s_least >= max(d_head, 4 * mm)
    gives: anchors_fit
    blame: [anchors]
    title: {en: Anchors do not overlap, ru: Анкеры не пересекаются}
    message:
      en: >-
        can two anchors stand {s_least} apart, when each takes at least {max(d_head, 4 * mm)}?{slip(s_least, 50 * mm,
        500 * mm)}
      ru: >-
        могут ли два анкера отстоять на {s_least}, если каждый занимает не менее {max(d_head, 4 * mm)}?{slip(s_least,
        50 * mm, 500 * mm)}
    note:
      en: Heads at one depth cannot overlap, and no anchor is thinner than 4 mm.
      ru: Головки на одной глубине не могут пересекаться, а анкеров тоньше 4 мм не бывает.
    examples:
      - {given: {s_least: 4}, then: pass}
      - {given: {s_least: 3.96}, then: missing}
      - {given: {s_least: 39, d_head: 40}, then: missing}

  - check: spacing-in-scale
    credibility: improbable
    clause: "ETAG+ACI"
    for: item
    when: anchors_fit
    require: s_least >= 25 * mm
    blame: [anchors]
    title: {en: Spacing of the anchors, ru: Шаг анкеров}
    message:
      en: do two anchors really stand only {s_least} apart?{slip(s_least, 50 * mm, 500 * mm)}
      ru: действительно ли два анкера отстоят всего на {s_least}?{slip(s_least, 50 * mm, 500 * mm)}
    note:
      en: Nuts and washers need some 25 mm even on the smallest anchors.
      ru: Даже на самых малых анкерах гайкам и шайбам нужно около 25 мм.
    examples:
      - {given: {anchors_fit: true, s_least: 25}, then: pass}
      - {given: {anchors_fit: true, s_least: 24.75}, then: missing}
      - {given: {anchors_fit: false}, then: skipped}

  - check: anchor-within-concrete
    credibility: impossible
    clause: "ETAG+ACI"
    for: item
    require: c_min >= max(d_head / 2, 2 * mm)
    gives: edge_fits
    blame: c_min
    title: {en: Anchors lie within the concrete, ru: Анкеры не выходят за грань бетона}
    message:
      en: >-
        can an anchor at least {max(d_head, 4 * mm)} across have its axis {c_min} from the edge?{slip(c_min, 50 * mm,
        500 * mm)}
      ru: >-
        может ли ось анкера шириной не менее {max(d_head, 4 * mm)} находиться в {c_min} от края?{slip(c_min, 50 * mm,
        500 * mm)}
    note:
      en: Within its own radius of the edge an anchor or its head stands in the open.
      ru: Ближе своего радиуса к краю анкер или его головка выходит наружу.
    examples:
      - {given: {c_min: 2}, then: pass}
      - {given: {c_min: 1.98}, then: missing}
      - {given: {c_min: 20, d_head: 40}, then: pass}
      - {given: {c_min: 19.9, d_head: 40}, then: missing}

  - check: edge-distance-in-scale
    credibility: improbable
    clause: "ETAG+ACI"
    for: item
    when: edge_fits
    require: c_min >= 20 * mm
    blame: c_min
    title: {en: Distance to the edge, ru: Расстояние до края}
    message:
      en: does an anchor really stand only {c_min} from the edge?{slip(c_min, 50 * mm, 500 * mm)}
      ru: действительно ли анкер стоит всего в {c_min} от края?{slip(c_min, 50 * mm, 500 * mm)}
    note:
      en: That is less than the cover of a bar, and the side would burst before a cone formed.
      ru: "Это меньше защитного слоя арматуры: боковая грань выкололась бы раньше, чем образуется конус."
    examples:
      - {given: {edge_fits: true, c_min: 20}, then: pass}
      - {given: {edge_fits: true, c_min: 19.8}, then: missing}
      - {given: {edge_fits: false}, then: skipped}

  - check: load-within-group
    credibility: improbable
    clause: "ETAG+ACI"
    for: item
    when: len(xs) > 1
    require: min(xs) <= mean(xs) + e_x <= max(xs) and min(ys) <= mean(ys) + e_y <= max(ys)
    blame: e_y if min(xs) <= mean(xs) + e_x <= max(xs) else e_x
    title: {en: The load acts within the group, ru: Нагрузка приложена в пределах группы}
    message:
      en: does the tension really act outside the anchors, at {e_x} and {e_y} from their centroid?
      ru: действительно ли растяжение приложено за пределами анкеров, со смещением {e_x} и {e_y} от их центра?
    note:
      en: >-
        The resultant of tensions lies between the anchors that carry them. Beyond them the plate pries, and the
        anchors carry more than the load.
      ru: >-
        Равнодействующая растягивающих усилий лежит между анкерами. За их пределами пластина работает как рычаг, и
        усилие в анкерах больше нагрузки.
    examples:
      - {given: {xs: [100, 200], ys: [40, 100], e_x: 50, e_y: -30}, then: pass}
      - {given: {xs: [100, 200], ys: [40, 100], e_x: -50, e_y: 30}, then: pass}
      - {given: {xs: [100, 200], ys: [40, 100], e_x: 51}, then: missing}
      - {given: {xs: [100, 200], ys: [40, 100], e_y: -31}, then: missing}
      - {given: {ys: [40, 100], xs: [0]}, then: skipped}

  - check: depth-in-scale
    credibility: improbable
    clause: "ETAG+ACI+1984"
    for: item
    require: 20 * mm <= h_ef <= (1000 * mm if cast_in else 650 * mm)
    blame: h_ef
    title: {en: Depth of the anchors, ru: Глубина заделки анкеров}
    message:
      en: are the anchors really {h_ef} deep?{slip(h_ef, 40 * mm, 400 * mm)}
      ru: действительно ли анкеры заделаны на {h_ef}?{slip(h_ef, 40 * mm, 400 * mm)}
    note:
      en: >-
        The methods rest on tests about 20–650 mm deep, and only foundation bolts go past a metre. An extra zero
        multiplies the resistance by 30 or more.
      ru: >-
        Методики основаны на опытах при глубине около 20–650 мм; глубже метра заделывают только фундаментные болты.
        Лишний ноль повышает сопротивление в 30 раз и более.
    examples:
      - {given: {h_ef: 20}, then: pass}
      - {given: {h_ef: 19.8}, then: missing}
      - {given: {h_ef: 1000}, then: pass}
      - {given: {h_ef: 1010}, then: missing}
      - {given: {cast_in: false, h_ef: 650}, then: pass}
      - {given: {cast_in: false, h_ef: 651}, then: missing}

  - check: head-in-scale
    credibility: improbable
    clause: "1984"
    for: item
    when: typed(d_head)
    require: d_head <= 1.5 * h_ef
    blame: d_head
    title: {en: Head and depth, ru: Головка и глубина заделки}
    message:
      en: has an anchor {h_ef} deep really a head of {d_head}?{slip(d_head, 0.1 * h_ef, h_ef)}
      ru: действительно ли у анкера глубиной {h_ef} головка {d_head}?{slip(d_head, 0.1 * h_ef, h_ef)}
    note:
      en: A head or anchor plate is a fraction of the depth. It widens the cone of formula 4.
      ru: Головка или анкерная пластина в несколько раз меньше глубины заделки. Она расширяет конус в формуле (4).
    examples:
      - {given: {h_ef: 100, d_head: 150}, then: pass}
      - {given: {h_ef: 100, d_head: 151.5}, then: missing}
      - {given: {h_ef: 100}, then: skipped}
