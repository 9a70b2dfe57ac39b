# No load passes through an anchor without passing through its steel.
rules:
  - derive: steel-strength-to-expect
    clause: "5.2.2"
    for: size
    gives: sigma_expected
    value: max(R_un, N1.mean_strength) if known(N1.mean_strength) else 1.5 * R_un
    unit: MPa
    title: {en: Strength to expect of the steel, ru: Ожидаемая прочность стали}
    note:
      en: Until N1 is run, the most that steel of a declared grade is likely to have.
      ru: Пока нет испытаний N1, принимается наибольшая прочность, вероятная для стали заявленного класса.
    examples:
      - {given: {R_un: 800, N1: {mean_strength: 850}}, then: 850}
      - {given: {R_un: 800, N1: {mean_strength: 85}}, then: 800}
      - {given: {R_un: 800}, then: 1200}

  - derive: steel-breaking-load
    clause: "5.2.1"
    for: size
    gives: N_breaking
    value: A_s * sigma_expected
    unit: kN
    title: {en: Load that breaks the steel, ru: Разрывное усилие по стали}
    examples:
      - {given: {A_s: 58, sigma_expected: 850}, then: 49.3}

  - derive: steel-shearing-bound
    clause: "5.6.6"
    for: size
    gives: V_bound
    value: >-
      sigma_expected * (max(A_s, A_s_shear, 0.58 * d ** 2)
      + (0 if surely(through_fixing == False) else 0.4 * max(d_nom ** 2 - d ** 2, 0)))
    unit: kN
    title: {en: Most that the steel may carry in shear, ru: Верхняя оценка усилия среза по стали}
    note:
      en: >-
        The tensile strength of the shear zone. That is no smaller than a thread (0.58 d²), whatever the neck, and
        takes in half of a sleeve that may reach the fixture.
      ru: >-
        Разрывное усилие сечения в зоне среза. Оно не меньше сечения по резьбе (0,58 d²) при любой шейке и включает
        половину гильзы, если та может доходить до прикрепляемой детали.
    examples:
      - {given: {sigma_expected: 1000, A_s: 40, A_s_shear: 40, d: 10, d_nom: 10}, then: 58}
      - {given: {sigma_expected: 1000, A_s: 40, A_s_shear: 78, d: 10, d_nom: 9}, then: 78}
      - {given: {sigma_expected: 1000, A_s: 60, A_s_shear: 58, d: 10, d_nom: 15}, then: 110}
      - {given: {sigma_expected: 1000, A_s: 60, A_s_shear: 58, d: 10, d_nom: 15, through_fixing: false}, then: 60}

  - derive: greatest-load
    clause: "8.4"
    for: test
    when: series in LOADED or series == "N2"
    gives: greatest_load
    value: max(either(one.N_max, one.V_max, one.N_clamp) for one in specimens if known(one.outcome))
    unit: kN
    title: {en: Greatest load of the test, ru: Наибольшая нагрузка в испытании}
    examples:
      - {given: {series: A1, specimens: [{N_max: 9, outcome: 9}, {N_max: 30, outcome: 30}, {}]}, then: 30}
      - {given: {series: V1, specimens: [{N_max: ~, V_max: 12, outcome: 12}]}, then: 12}
      - {given: {series: N2, specimens: [{N_max: ~, V_max: ~, N_clamp: 7, outcome: 7}]}, then: 7}
      - {given: {series: F9}, then: skipped}

  - derive: load-beyond-any-steel
    clause: "8.4"
    for: test
    when: given(greatest_load)
    gives: load_ceiling
    value: >-
      (3 if surely(internal_thread) else 1.5) * (N_breaking if series not in SHEAR
      else (4 if series == "V2" else 1) * sigma_expected * 0.63 * max(d, d_nom) ** 2)
    unit: kN
    title: {en: Load that the steel cannot carry, ru: "Нагрузка, которую сталь выдержать не может"}
    examples:
      - {given: {series: A1, greatest_load: 1, N_breaking: 40}, then: 60}
      - {given: {series: N2, greatest_load: 1, N_breaking: 40, internal_thread: true}, then: 120}
      - {given: {series: V1, greatest_load: 1, sigma_expected: 1000, d: 8, d_nom: 10}, then: 94.5}
      - {given: {series: V2, greatest_load: 1, sigma_expected: 1000, d: 10, d_nom: 10}, then: 378}

  - check: loads-within-steel
    credibility: impossible
    clause: "8.4"
    for: test
    when: given(greatest_load)
    require: greatest_load <= load_ceiling
    gives: within_steel
    blame: >-
      [either(one.N_max, one.V_max, one.N_clamp) for one in specimens
      if either(one.N_max, one.V_max, one.N_clamp) > load_ceiling]
    title: {en: Loads beyond the strength of the steel, ru: Нагрузки выше прочности стали}
    message:
      en: >-
        can the load be {greatest_load}, when one anchor's steel ({A_s} at {sigma_expected}) breaks in tension at
        {N_breaking}?{series_slip(greatest_load, load_ceiling / 8, load_ceiling / 1.5) if pool.usual_outcome * kN > load_ceiling / 1.5
        else slip(greatest_load, load_ceiling / 8, load_ceiling / 1.5)}
      ru: >-
        может ли нагрузка быть {greatest_load}, если сталь одного анкера ({A_s} при {sigma_expected}) разрывается при
        {N_breaking}?{series_slip(greatest_load, load_ceiling / 8, load_ceiling / 1.5) if pool.usual_outcome * kN > load_ceiling / 1.5
        else slip(greatest_load, load_ceiling / 8, load_ceiling / 1.5)}
    remedy: &check-load-and-section
      en: Check the loads and their unit, the size that the test names, and its section.
      ru: Проверьте нагрузки и их единицу, типоразмер в испытании и площадь его сечения.
    note:
      en: >-
        Half as much again as the steel carries is beyond any scatter. In shear the whole outline is taken as solid
        steel that shears at 0.8 of its strength (0.63 d²). A bolt in an internal thread may be twice as strong as
        the one declared.
      ru: >-
        Полуторное превышение прочности стали не объяснить разбросом. При сдвиге весь габарит считается сплошной сталью,
        срезаемой при 0,8 прочности (0,63 d²). Болт во внутренней резьбе может быть вдвое прочнее заявленного.
    examples:
      - {given: {greatest_load: 30, load_ceiling: 30}, then: pass}
      - {given: {greatest_load: 30.1, load_ceiling: 30}, then: missing}
      - {given: {greatest_load: ~}, then: skipped}

  - check: tension-near-steel
    credibility: improbable
    clause: "8.4"
    for: test
    when: series not in SHEAR and within_steel
    require: greatest_load <= 1.2 * N_breaking
    blame: "[either(one.N_max, one.N_clamp) for one in specimens if either(one.N_max, one.N_clamp) > 1.2 * N_breaking]"
    title: {en: Tension against the strength of the steel, ru: Растягивающее усилие и прочность стали}
    message:
      en: >-
        did the anchor hold {greatest_load}, when its steel ({A_s} at {sigma_expected}) should break at
        {N_breaking}?{series_slip(greatest_load, N_breaking / 4, N_breaking) if pool.usual_outcome * kN > 1.1 * N_breaking
        else slip(greatest_load, N_breaking / 4, N_breaking)}
      ru: >-
        выдержал ли анкер {greatest_load}, если его сталь ({A_s} при {sigma_expected}) должна разорваться при
        {N_breaking}?{series_slip(greatest_load, N_breaking / 4, N_breaking) if pool.usual_outcome * kN > 1.1 * N_breaking
        else slip(greatest_load, N_breaking / 4, N_breaking)}
    remedy: *check-load-and-section
    note:
      en: Steel of one lot scatters by a few per cent; a fifth also covers the section's tolerance and a notch's restraint.
      ru: Разброс прочности стали в партии — несколько процентов; запас 20 % покрывает также допуск на сечение и влияние надреза.
    examples:
      - {given: {series: A1, within_steel: true, greatest_load: 60, N_breaking: 50}, then: pass}
      - {given: {series: N2, within_steel: true, greatest_load: 60.1, N_breaking: 50}, then: missing}
      - {given: {series: A1, within_steel: false}, then: skipped}
      - {given: {series: V1}, then: skipped}
