# Shear passes through the steel too, whether the series rates the steel (V1) or the concrete behind it (V2).
rules:
  - derive: pry-out-factor-well-above-default
    clause: "5.7.6"
    for: pool
    when: series == "V2"
    gives: raises_k
    value: surely(shear_value / N_group > 1.2 * (2 if h_ef >= 60 * mm else 1))
    title: {en: V2 raises k by over a fifth, ru: Серия V2 повышает k более чем на 20 %}
    examples:
      - {given: {series: V2, shear_value: 240, N_group: 100, h_ef: 60}, then: false}
      - {given: {series: V2, shear_value: 241, N_group: 100, h_ef: 60}, then: true}
      - {given: {series: V2, shear_value: 121, N_group: 100, h_ef: 59}, then: true}
      - {given: {series: V2, shear_value: 120, N_group: 100, h_ef: 59}, then: false}
      - {given: {series: V1}, then: skipped}

  - derive: share-of-strength-in-shear
    clause: "5.6.4"
    for: pool
    when: series in SHEAR
    gives: shear_share_most
    value: >-
      1.35 if series == "V2" and not raises_k
      else 0.85 if typed(A_s_shear) or surely(anchor_type == "screw") else 1
    title: {en: Most shear for each unit of tensile strength, ru: Наибольшее отношение усилия среза к разрывному}
    note:
      en: >-
        Steel shears at 0.5 to 0.7 of its tensile strength, and 0.85 leaves room for friction. A bolt with no area given
        for its shear zone may have a plain shank there, so its bound is 1. A V2 that gives about the default k (5.7.6)
        gains nothing by a high load, and is asked about only beyond the whole strength of such a shank, 1.35 of the thread's.
      ru: >-
        Сталь срезается при 0,5–0,7 временного сопротивления; 0,85 оставляет запас на трение. У болта без заданной площади
        в зоне среза там может быть гладкий стержень, поэтому граница равна 1. Если V2 дает k, близкий к значению по 5.7.6,
        высокая нагрузка выигрыша не приносит, и вопрос возникает лишь выше разрывного усилия такого стержня, 1,35 от резьбы.
    examples:
      - {given: {series: V1}, then: 1}
      - {given: {series: V1, A_s_shear: 58}, then: 0.85}
      - {given: {series: V2, raises_k: true, anchor_type: screw}, then: 0.85}
      - {given: {series: V2, raises_k: false, anchor_type: screw}, then: 1.35}
      - {given: {series: A1}, then: skipped}

  - check: shear-near-steel
    credibility: improbable
    clause: "5.6.4"
    for: pool
    when: series in SHEAR and all(t.within_steel for t in tests)
    require: usual_load <= (4 if series == "V2" else 1) * shear_share_most * V_bound
    gives: shear_near_steel
    blame: "[one.V_max for one in specimens]"
    title: {en: Shear against the strength of the steel, ru: Сдвигающее усилие и прочность стали}
    message:
      en: >-
        can the shear on one anchor be {usual_load / (4 if series == "V2" else 1)}, when steel shears at about 0.6 of
        its strength, and the shear zone holds {V_bound} in
        tension?{series_slip(usual_load, (2.4 if series == "V2" else 0.6) * V_bound)}
      ru: >-
        может ли сдвигающее усилие на один анкер быть {usual_load / (4 if series == "V2" else 1)}, если сталь срезается
        примерно при 0,6 своей прочности, а сечение в зоне среза выдерживает на растяжение
        {V_bound}?{series_slip(usual_load, (2.4 if series == "V2" else 0.6) * V_bound)}
    remedy:
      en: Check the loads and their unit. If a shank or a sleeve takes the shear, give the section area in the shear zone.
      ru: Проверьте нагрузки и их единицу. Если срез воспринимает гладкий стержень или гильза, укажите площадь сечения в зоне среза.
    note:
      en: Each anchor, of four in V2, is held to 0.85–1.35 of its tensile strength; the rule on the greatest ratio of the two says why.
      ru: Граница для каждого анкера (в V2 их четыре) — 0,85–1,35 разрывного усилия; обоснование — в правиле о наибольшем отношении этих усилий.
    examples:
      - {given: &sheared {series: V1, tests: [{within_steel: true}], shear_share_most: 0.8, V_bound: 50, usual_load: 40}, then: pass}
      - {given: {<<: *sheared, usual_load: 40.1}, then: missing}
      - {given: {<<: *sheared, series: V2, usual_load: 160}, then: pass}
      - {given: {<<: *sheared, series: V2, usual_load: 161}, then: missing}
      - {given: {series: V1, tests: [{within_steel: false}]}, then: skipped}

  - check: group-within-four-anchors
    credibility: improbable
    clause: "5.7.5"
    for: pool
    when: >-
      series == "V2" and shear_near_steel and surely(V1_row.result.not_tiny)
      and any(one.failure == "steel" for one in V1_row.result.specimens)
    require: usual_load <= 4 * 1.3 * V1_row.result.usual_load
    blame: "[one.V_max for one in specimens] + [one.V_max for one in V1_row.result.specimens]"
    title: {en: Shear of the group against that of one anchor, ru: Сдвиг группы и одиночного анкера}
    message:
      en: did four anchors hold {usual_load}, when one sheared off at {V1_row.result.usual_load} in {V1_row.result}?
      ru: >-
        выдержали ли четыре анкера {usual_load}, если один в серии {V1_row.result} срезался при
        {V1_row.result.usual_load}?
    remedy:
      en: Check the loads of both series, and the size that each names.
      ru: Проверьте усилия в обеих сериях и указанный в них типоразмер.
    note:
      en: A group never shares a load better than evenly. 1.3 allows for friction under its larger plate and for another lot.
      ru: Нагрузка в группе распределяется в лучшем случае поровну. Множитель 1,3 учитывает трение под большей пластиной и другую партию.
    examples:
      - given: &group
          series: V2
          shear_near_steel: true
          usual_load: 156
          V1_row: {result: {not_tiny: true, usual_load: 30, specimens: [{failure: steel}, {failure: pryout}]}}
        then: pass
      - {given: {<<: *group, usual_load: 157}, then: missing}
      - {given: {<<: *group, shear_near_steel: false}, then: skipped}
      - {given: {<<: *group, V1_row: {result: {not_tiny: true, usual_load: 30, specimens: [{failure: pryout}]}}}, then: skipped}
      - {given: {<<: *group, V1_row: {result: {not_tiny: false}}}, then: skipped}
