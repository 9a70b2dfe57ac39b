# One product behaves alike from series to series and from size to size. Loads already in doubt are not compared.
rules:
  - derive: load-comparable
    clause: "8.4"
    for: pool
    when: series in TENSION
    gives: comparable
    value: surely(counts and not_tiny and near_cone and len(outcomes) >= 3)
    title: {en: The loads may be compared with others, ru: Усилия можно сравнивать с другими}
    examples:
      - {given: {series: A1, counts: true, not_tiny: true, near_cone: true, outcomes: [1, 2, 3]}, then: true}
      - {given: {series: A1, counts: true, not_tiny: true, near_cone: true, outcomes: [1, 2]}, then: false}
      - {given: {series: A1, counts: true, not_tiny: true, near_cone: ~, outcomes: [1, 2, 3]}, then: false}

  - derive: sister-series
    clause: "5.3.20"
    for: pool
    when: comparable
    gives: sister
    value: >-
      reference if series not in BASIC
      else size_base.basic_B25 if concrete != "B25"
      else only(find(size_base, size=size, base="uncracked")).basic_B25 if cracked
      else None
    title: {en: Series to compare with, ru: Серия для сравнения}
    examples:
      - {given: {comparable: true, series: F1, reference: {id: A3}}, then: A3}
      - {given: {comparable: true, series: A2, concrete: B60, size_base: {basic_B25: {id: A1}}}, then: A1}
      - given:
          {comparable: true, series: A3, concrete: B25, cracked: true, find.size_base: [{base: uncracked, basic_B25: {id: A1}}]}
        then: A1
      - {given: {comparable: true, series: A1, concrete: B25, cracked: false}, then: ~}

  - derive: most-beside-sister
    clause: "5.3.20"
    for: pool
    when: sister.comparable
    gives: load_most
    value: >-
      sister.usual_load * max(sqrt(R_mean / sister.R_mean), 1)
      * ((1.15 if surely(series == "A3" and concrete == "B25") else 1.4) + min(1.5 * (outcome_scatter + sister.outcome_scatter), 0.5))
    unit: kN
    title: {en: Most to expect beside that series, ru: "Наибольшее усилие, ожидаемое по серии для сравнения"}
    examples:
      - given: {R_mean: 64, outcome_scatter: 0.04, sister: {comparable: true, usual_load: 10, R_mean: 16, outcome_scatter: 0.06}}
        then: 31
      - given: {R_mean: 15, outcome_scatter: 0.4, sister: {comparable: true, usual_load: 10, R_mean: 25, outcome_scatter: 0.1}}
        then: 19
      - given:
          {series: A3, concrete: B25, R_mean: 25, outcome_scatter: 0.05,
           sister: {comparable: true, usual_load: 10, R_mean: 25, outcome_scatter: 0.05}}
        then: 13
      - given:
          {series: A3, concrete: B15, R_mean: 15, outcome_scatter: 0.05,
           sister: {comparable: true, usual_load: 10, R_mean: 25, outcome_scatter: 0.05}}
        then: 15.5

  - check: not-far-above-sister
    credibility: improbable
    clause: "5.3.20"
    for: pool
    when: given(load_most)
    require: usual_load <= load_most
    blame: &both-series "[one.N_max for one in specimens] + [one.N_max for one in sister.specimens]"
    title: {en: Loads far above those of the basic series, ru: "Усилия намного выше, чем в базовой серии"}
    message:
      en: >-
        why does it hold {usual_load}, when {sister} holds
        {sister.usual_load}?{series_slip(usual_load, 0.5 * sister.usual_load, load_most)}
      ru: >-
        почему здесь получено {usual_load}, если в серии {sister} —
        {sister.usual_load}?{series_slip(usual_load, 0.5 * sister.usual_load, load_most)}
    remedy: &check-both
      en: Check the loads of both series, and that each is filed under its own size, series and concrete.
      ru: Проверьте усилия в обеих сериях и то, верно ли указаны их типоразмер, серия и бетон.
    note:
      en: >-
        A crack, a poor hole or poor setting adds no strength, and stronger concrete adds at most its square root.
        Slabs differ, so 1.4 is allowed, and up to 1.9 where the two series scatter widely. A3 is allowed 0.25 less,
        since a crack commonly takes a third: well above A1, the two have more likely changed places.
      ru: >-
        Трещина, плохое отверстие и плохой монтаж не добавляют прочности, а более прочный бетон добавляет не больше
        корня из отношения прочностей. Плиты различаются, поэтому допускается 1,4, а при большом разбросе — до 1,9.
        Для A3 граница на 0,25 ниже: трещина обычно отнимает треть, и если A3 заметно выше A1, серии, вероятно, перепутаны.
    examples:
      - {given: {usual_load: 31, load_most: 31}, then: pass}
      - {given: {usual_load: 31.1, load_most: 31}, then: missing}
      - {given: {load_most: ~}, then: skipped}

  - check: not-far-below-sister
    credibility: improbable
    clause: "5.3.20"
    for: pool
    when: given(load_most)
    require: usual_load >= (0.6 if series in ["A2", "A4"] else 0.25) * sister.usual_load
    blame: *both-series
    title: {en: Loads far below those of the basic series, ru: "Усилия намного ниже, чем в базовой серии"}
    message:
      en: "why does it hold only {usual_load}, when {sister} holds {sister.usual_load}?{series_slip(usual_load, sister.usual_load)}"
      ru: "почему здесь получено лишь {usual_load}, если в серии {sister} — {sister.usual_load}?{series_slip(usual_load, sister.usual_load)}"
    remedy: *check-both
    note:
      en: >-
        Stronger concrete may add nothing, but does not take two fifths away. A crack or poor setting may halve a load;
        a quarter is more often a slip than a result.
      ru: >-
        Более прочный бетон может ничего не добавить, но не отнимает 40 %. Трещина или плохой монтаж могут снизить
        усилие вдвое; снижение вчетверо чаще оказывается опиской.
    examples:
      - {given: {load_most: 1, series: A2, usual_load: 12, sister: {usual_load: 20}}, then: pass}
      - {given: {load_most: 1, series: A4, usual_load: 11.9, sister: {usual_load: 20}}, then: missing}
      - {given: {load_most: 1, series: F7, usual_load: 5, sister: {usual_load: 20}}, then: pass}
      - {given: {load_most: 1, series: A3, usual_load: 4.9, sister: {usual_load: 20}}, then: missing}

  - derive: same-series-of-previous-size
    clause: "8.4"
    for: pool
    when: series in ["A1", "A3", "V1", "V2"]
    gives: neighbour
    value: only(find(pool, size=size.previous_size, series=series, concrete=concrete, crack=crack))
    title: {en: The same series of the previous size, ru: Та же серия предыдущего типоразмера}
    examples:
      - given:
          series: V1
          concrete: B25
          crack: 0
          size: {previous_size: {id: M8}}
          find.pool: [{id: P, size: M8, series: V1, concrete: B25, crack: 0}]
        then: P
      - {given: {series: F1}, then: skipped}

  - derive: previous-size
    clause: "8.4"
    for: size
    gives: previous_size
    value: only(find(size, number=number - 1))
    title: {en: The size listed before this one, ru: Предыдущий типоразмер в списке}
    examples:
      - {given: {number: 3, find.size: [{id: A, number: 1}, {id: B, number: 2}]}, then: B}

  - derive: growth-from-neighbour
    clause: "8.4"
    for: pool
    when: surely(not_tiny and neighbour.not_tiny)
    gives: loads_by_neighbour
    value: >-
      [neighbour.usual_load * growth for growth in
      [cone_expected / neighbour.cone_expected, N_breaking / neighbour.N_breaking, V_bound / neighbour.V_bound]]
    title: {en: Loads to expect from the previous size, ru: "Усилия, ожидаемые по предыдущему типоразмеру"}
    examples:
      - given:
          {not_tiny: true, cone_expected: 30, N_breaking: 80, V_bound: 90,
           neighbour: {not_tiny: true, usual_load: 10, cone_expected: 20, N_breaking: 40, V_bound: 30}}
        then: [15, 20, 30]

  - check: near-neighbouring-size
    credibility: improbable
    clause: "8.4"
    for: pool
    when: given(loads_by_neighbour) and not surely(any(not t.within_steel for t in tests + neighbour.tests))
    require: min(loads_by_neighbour) / 2 <= usual_load <= 2 * max(loads_by_neighbour)
    blame: >-
      [either(one.N_max, one.V_max) for one in specimens] + [either(one.N_max, one.V_max) for one in neighbour.specimens]
    title: {en: Loads against the neighbouring size, ru: Усилия в сравнении с соседним типоразмером}
    message:
      en: >-
        why does it hold {usual_load}, when {neighbour} holds {neighbour.usual_load}, which suggests about
        {mean(loads_by_neighbour)} here?{series_slip(usual_load, mean(loads_by_neighbour))}
      ru: >-
        почему здесь получено {usual_load}, если в серии {neighbour} — {neighbour.usual_load} и по ней ожидается около
        {mean(loads_by_neighbour)}?{series_slip(usual_load, mean(loads_by_neighbour))}
    remedy: *check-both
    note:
      en: From size to size a load grows as the cone or as the steel does. A factor of two beyond both is not design.
      ru: От типоразмера к типоразмеру усилие растет как конус или как сечение стали. Отличие вдвое от обеих оценок конструкцией не объяснить.
    examples:
      - {given: {loads_by_neighbour: [20, 30], usual_load: 10}, then: pass}
      - {given: {loads_by_neighbour: [20, 30], usual_load: 9.9}, then: missing}
      - {given: {loads_by_neighbour: [20, 30], usual_load: 60}, then: pass}
      - {given: {loads_by_neighbour: [20, 30], usual_load: 60.1}, then: missing}
      - {given: {loads_by_neighbour: ~}, then: skipped}
