# Conditions ask for "at least" or "at most", so a slip the other way meets them. These rules bound the other side.
rules:
  - check: slab-in-scale
    credibility: improbable
    clause: "8.2"
    for: size
    require: max(t.h for t in tests_in_concrete if known(t.h)) <= max(800 * mm, 6 * h_ef)
    blame: "[t.h for t in tests_in_concrete if t.h > max(800 * mm, 6 * h_ef)]"
    title: {en: Greatest thickness of the slab, ru: Наибольшая толщина плиты}
    message:
      en: >-
        was an anchor {h_ef} deep really tested in a slab {max(t.h for t in tests_in_concrete if known(t.h))}
        thick?{slip(max(t.h for t in tests_in_concrete if known(t.h)), 1.5 * h_ef, 500 * mm)}
      ru: >-
        действительно ли анкер глубиной {h_ef} испытан в плите толщиной {max(t.h for t in tests_in_concrete if
        known(t.h))}?{slip(max(t.h for t in tests_in_concrete if known(t.h)), 1.5 * h_ef, 500 * mm)}
    note:
      en: >-
        Test slabs are 2–4 hef thick, and common ones for all sizes up to half a metre. An extra zero would hide too
        thin a slab.
      ru: >-
        Толщина опытных плит 2–4 hef, а общих для всех типоразмеров — до полуметра. Лишний ноль скрыл бы слишком
        тонкую плиту.
    examples:
      - {given: {h_ef: 60, tests_in_concrete: [{h: 800}, {h: 20}]}, then: pass}
      - {given: {h_ef: 60, tests_in_concrete: [{h: 801}, {h: 20}]}, then: missing}
      - {given: {h_ef: 200, tests_in_concrete: [{h: 1200}, {h: 20}]}, then: pass}
      - {given: {h_ef: 200, tests_in_concrete: [{h: 1201}, {h: 20}]}, then: missing}

  - check: supports-in-scale
    credibility: improbable
    clause: "6.4.2"
    for: size
    require: >-
      max(t.support_distance for t in tests_in_concrete if known(t.support_distance)) <= max(1400 * mm, 10 * h_ef)
    blame: "[t.support_distance for t in tests_in_concrete if t.support_distance > max(1400 * mm, 10 * h_ef)]"
    title: {en: Greatest distance to the supports, ru: Наибольшее расстояние до опор}
    message:
      en: >-
        did the supports really stand {max(t.support_distance for t in tests_in_concrete if
        known(t.support_distance))} from the anchor?{slip(max(t.support_distance for t in tests_in_concrete if
        known(t.support_distance)), h_ef, 700 * mm)}
      ru: >-
        действительно ли опоры стояли в {max(t.support_distance for t in tests_in_concrete if
        known(t.support_distance))} от анкера?{slip(max(t.support_distance for t in tests_in_concrete if
        known(t.support_distance)), h_ef, 700 * mm)}
    note:
      en: >-
        A test slab is two or three metres long, so little more than a metre is left around an anchor. An extra zero
        would hide too small a distance.
      ru: >-
        Длина опытной плиты два-три метра, поэтому вокруг анкера остается немногим более метра. Лишний ноль скрыл бы
        недостаточное расстояние.
    examples:
      - {given: {h_ef: 60, tests_in_concrete: [{support_distance: 1400}, {support_distance: 20}]}, then: pass}
      - {given: {h_ef: 60, tests_in_concrete: [{support_distance: 1401}, {support_distance: 20}]}, then: missing}
      - {given: {h_ef: 200, tests_in_concrete: [{support_distance: 2000}, {support_distance: 20}]}, then: pass}
      - {given: {h_ef: 200, tests_in_concrete: [{support_distance: 2001}, {support_distance: 20}]}, then: missing}

  - check: edge-in-scale
    credibility: improbable
    clause: "7.2.2"
    for: size
    require: max(t.edge_distance for t in tests_in_concrete if known(t.edge_distance)) <= max(1400 * mm, 10 * h_ef)
    blame: "[t.edge_distance for t in tests_in_concrete if t.edge_distance > max(1400 * mm, 10 * h_ef)]"
    title: {en: Greatest distance to an edge, ru: Наибольшее расстояние до края}
    message:
      en: >-
        was the nearest edge really {max(t.edge_distance for t in tests_in_concrete if known(t.edge_distance))}
        away?{slip(max(t.edge_distance for t in tests_in_concrete if known(t.edge_distance)), h_ef, 700 * mm)}
      ru: >-
        действительно ли до ближайшего края было {max(t.edge_distance for t in tests_in_concrete if
        known(t.edge_distance))}?{slip(max(t.edge_distance for t in tests_in_concrete if known(t.edge_distance)),
        h_ef, 700 * mm)}
    note:
      en: >-
        A test slab is two or three metres long, so little more than a metre is left around an anchor. An extra zero
        would hide too small a distance.
      ru: >-
        Длина опытной плиты два-три метра, поэтому вокруг анкера остается немногим более метра. Лишний ноль скрыл бы
        недостаточное расстояние.
    examples:
      - {given: {h_ef: 60, tests_in_concrete: [{edge_distance: 1400}, {edge_distance: 20}]}, then: pass}
      - {given: {h_ef: 60, tests_in_concrete: [{edge_distance: 1401}, {edge_distance: 20}]}, then: missing}
      - {given: {h_ef: 200, tests_in_concrete: [{edge_distance: 2000}, {edge_distance: 20}]}, then: pass}
      - {given: {h_ef: 200, tests_in_concrete: [{edge_distance: 2001}, {edge_distance: 20}]}, then: missing}

  - check: neighbour-in-scale
    credibility: improbable
    clause: "7.2.2"
    for: size
    require: >-
      max(t.neighbour_distance for t in tests_in_concrete if known(t.neighbour_distance)) <= max(1400 * mm, 10 * h_ef)
    blame: "[t.neighbour_distance for t in tests_in_concrete if t.neighbour_distance > max(1400 * mm, 10 * h_ef)]"
    title: {en: Greatest distance to the next anchor, ru: Наибольшее расстояние до соседнего анкера}
    message:
      en: >-
        was the nearest anchor really {max(t.neighbour_distance for t in tests_in_concrete if
        known(t.neighbour_distance))} away?{slip(max(t.neighbour_distance for t in tests_in_concrete if
        known(t.neighbour_distance)), h_ef, 700 * mm)}
      ru: >-
        действительно ли до ближайшего анкера было {max(t.neighbour_distance for t in tests_in_concrete if
        known(t.neighbour_distance))}?{slip(max(t.neighbour_distance for t in tests_in_concrete if
        known(t.neighbour_distance)), h_ef, 700 * mm)}
    note:
      en: >-
        A test slab is two or three metres long, so little more than a metre is left around an anchor. An extra zero
        would hide too small a distance.
      ru: >-
        Длина опытной плиты два-три метра, поэтому вокруг анкера остается немногим более метра. Лишний ноль скрыл бы
        недостаточное расстояние.
    examples:
      - {given: {h_ef: 60, tests_in_concrete: [{neighbour_distance: 1400}, {neighbour_distance: 20}]}, then: pass}
      - {given: {h_ef: 60, tests_in_concrete: [{neighbour_distance: 1401}, {neighbour_distance: 20}]}, then: missing}
      - {given: {h_ef: 200, tests_in_concrete: [{neighbour_distance: 2000}, {neighbour_distance: 20}]}, then: pass}
      - {given: {h_ef: 200, tests_in_concrete: [{neighbour_distance: 2001}, {neighbour_distance: 20}]}, then: missing}

  - check: sleeve-in-scale
    credibility: improbable
    clause: "6.4.5"
    for: test
    when: known(sleeve_height)
    require: sleeve_height <= 5 * d_nom
    blame: sleeve_height
    title: {en: Greatest height of the sleeve, ru: Наибольшая высота гильзы}
    message:
      en: >-
        was an anchor {d_nom} across really sheared through a sleeve {sleeve_height} high?{slip(sleeve_height, 0.8 *
        d_nom, 3 * d_nom)}
      ru: >-
        действительно ли анкер диаметром {d_nom} срезали через гильзу высотой {sleeve_height}?{slip(sleeve_height, 0.8
        * d_nom, 3 * d_nom)}
    note:
      en: The sleeve is one or two diameters high; one plate for all sizes may make it four.
      ru: Высота гильзы — один-два диаметра; при одной пластине на все типоразмеры она доходит до четырех.
    examples:
      - {given: {d_nom: 10, sleeve_height: 50}, then: pass}
      - {given: {d_nom: 10, sleeve_height: 51}, then: missing}
      - {given: {d_nom: 10}, then: skipped}

  - check: load-error-attainable
    credibility: improbable
    clause: "6.5.2"
    for: rig
    require: load_error >= 0.06 * percent
    blame: load_error
    title: {en: Least error of load, ru: Наименьшая погрешность нагрузки}
    message:
      en: is the load really measured to {load_error}, or is that a fraction in place of a percentage?
      ru: действительно ли нагрузка измеряется с погрешностью {load_error} или это доля вместо процентов?
    note:
      en: The best working load cells are of class 0.1. An error of 5 % typed as 0.05 would meet the limit of 2 %.
      ru: Лучшие рабочие датчики силы имеют класс 0,1. Погрешность 5 %, записанная как 0,05, уложилась бы в предел 2 %.
    examples:
      - {given: {load_error: 0.06}, then: pass}
      - {given: {load_error: 0.059}, then: missing}

  - check: torque-error-attainable
    credibility: improbable
    clause: "7.2.3"
    for: laboratory
    require: torque_error >= 0.15 * percent
    blame: torque_error
    title: {en: Least error of torque, ru: Наименьшая погрешность момента}
    message:
      en: is the torque really measured to {torque_error}, or is that a fraction in place of a percentage?
      ru: действительно ли момент измеряется с погрешностью {torque_error} или это доля вместо процентов?
    note:
      en: Wrenches err by 1–6 %, and transducers by 0.2 %. An error of 10 % typed as 0.1 would meet the limit of 5 %.
      ru: Погрешность ключей 1–6 %, датчиков — 0,2 %. Погрешность 10 %, записанная как 0,1, уложилась бы в предел 5 %.
    examples:
      - {given: {torque_error: 0.15}, then: pass}
      - {given: {torque_error: 0.149}, then: missing}

  - check: air-not-too-dry
    credibility: improbable
    clause: "6.1.1"
    for: laboratory
    require: min(humidity_max if known(humidity_max) else None, [t.humidity for t in tests]) >= 10 * percent
    blame: >-
      [humidity_max] if surely(humidity_max < 10 * percent) else [t.humidity for t in tests if t.humidity < 10 *
      percent]
    title: {en: Least humidity of the air, ru: Наименьшая влажность воздуха}
    message:
      en: >-
        was the humidity really only {min(humidity_max if known(humidity_max) else None, [t.humidity for t in
        tests])}?
      ru: >-
        действительно ли влажность была всего {min(humidity_max if known(humidity_max) else None, [t.humidity for t in
        tests])}?
    note:
      en: A heated hall in winter has 15–30 %. A slipped decimal mark would hide air that was too damp.
      ru: В отапливаемом зале зимой она составляет 15–30 %. Сдвинутая запятая скрыла бы слишком влажный воздух.
    examples:
      - {given: {humidity_max: 10, tests: []}, then: pass}
      - {given: {humidity_max: 9.9, tests: []}, then: missing}
      - {given: {humidity_max: 60, tests: [{humidity: 7.4}, {}]}, then: missing}
