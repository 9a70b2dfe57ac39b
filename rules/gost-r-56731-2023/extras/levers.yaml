# What may be changed to meet a requirement. No lever edits a measurement: those on a series speak of further tests.
levers:
  - lever: more-specimens
    for: pool
    when: series in STATISTICAL and series != "N1"
    not_for: &about-scatter-alone [scatter-*, stiffness-scatter-*, group-use-allowed, slip-late-enough, cycle-*]
    vary: count
    as_far_as: "50"  # table 5.2 ends there
    counted_by: n
    counts: [4, 5, 6, 7, 8, 9, 10, 15, 20, 25, 30, 40]  # where its K falls
    sample: specimens
    measures: &results
      load: [N_max, N_1, V_max, N_clamp]
      T_u: [T_u]
      delta: [delta_half, delta_half_corrected]
    say:
      en: "Test {added} more in {self}: {new} specimens at the same mean and scatter would meet this."
      ru: "Испытайте в {self} еще {added} шт.: при n = {new}, том же среднем и том же разбросе условие выполняется."
    futile:
      en: "More specimens in {self} help only if they come out better: at the same mean and scatter even {new} are too few."
      ru: >-
        Дополнительные образцы в {self} помогут, только если их результаты окажутся лучше: при том же среднем и разбросе
        не хватит и {new} шт.

  - lever: higher-mean-load
    for: pool
    when: series in TENSION or series == "V1"
    not_for: *about-scatter-alone
    vary: mean
    as_far_as: 3 * mean
    sample: specimens
    measures: *results
    say:
      en: "A retest of {self} with the same scatter needs a scaled mean load of at least {new} (now {old})."
      ru: "При повторном испытании {self} с тем же разбросом нужно приведенное среднее не ниже {new} (сейчас {old})."

  - lever: higher-mean
    for: pool
    when: series in TORQUE or series == "V2"
    not_for: *about-scatter-alone
    vary: mean
    as_far_as: 3 * either(mean, mean_torque)
    sample: specimens
    measures: *results
    say:
      en: "A retest of {self} with the same scatter needs a mean of at least {new} (now {old})."
      ru: "При повторном испытании {self} с тем же разбросом нужно среднее не ниже {new} (сейчас {old})."

  - lever: lower-scatter
    for: pool
    when: series in STATISTICAL and series != "N1"
    not_for: [stiffness-scatter-*, group-use-allowed, slip-late-enough, cycle-*]
    vary: scatter
    as_far_as: 3 * percent  # no real series can be promised less
    step: 0.5 * percent
    sample: specimens
    measures: *results
    say:
      en: "A retest of {self} with the same mean needs a scatter of at most {new} (now {old})."
      ru: "При повторном испытании {self} с тем же средним нужен коэффициент изменчивости не выше {new} (сейчас {old})."

  - lever: even-displacements
    for: pool
    when: series in PULL_OUT
    rules: [stiffness-scatter-*, group-use-allowed]
    vary: scatter
    as_far_as: 10 * percent
    step: 1 * percent
    sample: specimens
    measures: {delta: [delta_half, delta_half_corrected]}
    say:
      en: "A retest of {self} needs displacements that scatter by at most {new} (now {old})."
      ru: "При повторном испытании {self} нужен коэффициент изменчивости перемещений не выше {new} (сейчас {old})."

  - lever: lower-torque-and-clamp
    for: size
    rules: [over-torque]
    change: T_inst
    as_far_as: 0.3 * T_inst
    step: &torque-step 1 * Nm if T_inst >= 20 * Nm else 0.5 * Nm
    sample: '[one for row in rows if row.series == "N2" for result in row.pools for one in result.specimens]'
    measures: {N_clamp: [N_clamp]}
    say: &lower-torque
      en: "Declare a setting torque of at most {new} for {id} (now {old})."
      ru: "Заявите для {id} момент затяжки не более {new} (сейчас {old})."
    caveat:
      en: This takes the force to fall in proportion. Repeat N2 to show it, and the tests set at the old torque.
      ru: >-
        Принято, что усилие убывает пропорционально моменту. Подтвердите это новой серией N2 и повторите
        испытания, выполненные с прежним моментом.

  - lever: lower-torque
    for: size
    not_for: [over-torque, setting-torque-*]
    change: T_inst
    as_far_as: 0.3 * T_inst
    step: *torque-step
    say: *lower-torque
    caveat: &other-torque
      en: The tests that were set at the old torque must be repeated.
      ru: Испытания, выполненные с прежним моментом, нужно повторить.

  - lever: higher-torque
    for: size
    rules: [setting-torque-*]
    change: T_inst
    as_far_as: 2 * T_inst
    step: *torque-step
    say:
      en: "Declare a setting torque of at least {new} for {id} (now {old})."
      ru: "Заявите для {id} момент затяжки не менее {new} (сейчас {old})."
    caveat: *other-torque

  # Nominal strengths of ГОСТ ISO 898-1 and ГОСТ ISO 3506-1. The case does not name its steel, so it is taken to be
  # stainless where its two strengths are those of a stainless grade. No grade may raise the yield strength.
  - lever: lower-grade
    for: size
    when: not (R_un == 800 * MPa and R_yn == 600 * MPa or R_un == 700 * MPa and R_yn == 450 * MPa)
    rules: [steel-strength]
    options:
      - {label: "10.9", when: R_un > 1000 * MPa and R_yn >= 900 * MPa, set: {R_un: 1000 * MPa, R_yn: 900 * MPa}}
      - {label: "8.8", when: R_un > 800 * MPa and R_yn >= 640 * MPa, set: {R_un: 800 * MPa, R_yn: 640 * MPa}}
      - {label: "6.8", when: R_un > 600 * MPa and R_yn >= 480 * MPa, set: {R_un: 600 * MPa, R_yn: 480 * MPa}}
      - {label: "5.8", when: R_un > 500 * MPa and R_yn >= 400 * MPa, set: {R_un: 500 * MPa, R_yn: 400 * MPa}}
      - {label: "5.6", when: R_un > 500 * MPa and 300 * MPa <= R_yn < 400 * MPa, set: {R_un: 500 * MPa, R_yn: 300 * MPa}}
      - {label: "4.8", when: R_un > 400 * MPa and R_yn >= 320 * MPa, set: {R_un: 400 * MPa, R_yn: 320 * MPa}}
      - {label: "4.6", when: R_un > 400 * MPa and 240 * MPa <= R_yn < 320 * MPa, set: {R_un: 400 * MPa, R_yn: 240 * MPa}}
    say:
      en: "Declare steel of grade {new} for {id}."
      ru: "Заявите для {id} сталь класса прочности {new}."

  - lever: lower-stainless-grade
    for: size
    when: R_un == 800 * MPa and R_yn == 600 * MPa or R_un == 700 * MPa and R_yn == 450 * MPa
    rules: [steel-strength]
    options:
      - {label: "70", when: R_un > 700 * MPa, set: {R_un: 700 * MPa, R_yn: 450 * MPa}}
      - {label: "50", set: {R_un: 500 * MPa, R_yn: 210 * MPa}}
    say:
      en: "Declare stainless steel of grade {new} for {id}."
      ru: "Заявите для {id} коррозионно-стойкую сталь класса прочности {new}."

  - lever: narrower-scheme
    for: product
    rules: [poor-setting, rebar-contact, scatter-ratable, characteristic-positive, cycles-survived, stiffness-scatter-*]
    statuses: [fail]
    options:
      - when: scheme == 1
        set: {scheme: "2"}
        label:
          en: scheme 2, giving up shear and separate values for each concrete class
          ru: схеме 2, отказавшись от сдвига и от отдельных значений для каждого класса бетона
      - when: scheme == 1
        set: {scheme: "3"}
        label: {en: "scheme 3, giving up cracked concrete", ru: "схеме 3, отказавшись от бетона с трещинами"}
      - when: scheme == 1
        set: {scheme: "4"}
        label:
          en: scheme 4, giving up cracked concrete, shear and separate values for each concrete class
          ru: схеме 4, отказавшись от бетона с трещинами, от сдвига и от отдельных значений для каждого класса бетона
      - when: scheme == 2
        set: {scheme: "4"}
        label: {en: "scheme 4, giving up cracked concrete", ru: "схеме 4, отказавшись от бетона с трещинами"}
      - when: scheme == 3
        set: {scheme: "4"}
        label:
          en: scheme 4, giving up shear and separate values for each concrete class
          ru: схеме 4, отказавшись от сдвига и от отдельных значений для каждого класса бетона
    say:
      en: "Rate the product by {new}."
      ru: "Оцените изделие по {new}."

  - lever: from-b25
    for: product
    when: lowest_class == "B15"
    rules: [poor-setting, rebar-contact, scatter-ratable, characteristic-positive, cycles-survived, corner-pull-out]
    statuses: [fail]
    options:
      - {label: B25, set: {lowest_class: '"B25"'}}
    say:
      en: "Rate the product from {new} up, giving up B15 and B20."
      ru: "Оцените изделие для бетона от {new} и выше, отказавшись от B15 и B20."

remedies:
  - rules: [steel-strength]
    advises: [lower-grade, lower-stainless-grade]
    rest: {en: Retest another batch., ru: Испытайте другую партию.}
  - rules: [over-torque]
    advises: [lower-torque-and-clamp]
    rest: &change-the-anchor {en: Change the anchor or the way it is set., ru: Измените анкер или способ его установки.}
  - rules: [setting-torque-weak-concrete, setting-torque-strong-concrete]
    advises: [higher-torque]
    rest: *change-the-anchor
  - rules: [ultimate-torque-weak-concrete, ultimate-torque-strong-concrete]
    advises: [lower-torque, more-specimens]
  - rules: [edge-and-spacing]
    advises: [lower-torque]
    rest:
      en: Repeat F9 at greater distances and mark this test as superseded.
      ru: Повторите F9 при больших расстояниях и отметьте это испытание как замененное.
  - rules: [characteristic-positive]
    advises: [more-specimens]
    rest: {en: Look for the cause of the scatter., ru: Выясните причину разброса.}
  - rules: [large-hole, small-hole, after-repeated-load]
    advises: [more-specimens]
    rest: {en: "The pull-out resistance is lowered by αF/[αF].", ru: "Сопротивление вырыву снижено в отношении αF/[αF]."}
  - rules: [poor-setting, rebar-contact]
    advises: [more-specimens]
    rest:
      en: The size gets no pull-out resistance. Change the anchor or the way it is set.
      ru: Сопротивление вырыву для типоразмера не нормируется. Измените анкер или способ его установки.
  - rules: [poor-setting-without-factor, rebar-contact-without-factor]
    advises: [more-specimens]
    rest: {en: The design resistance is divided by γNp., ru: Расчетное сопротивление делят на γNp.}

repeat_parts: [conditions, protocol]

resistances:
  - for: size_base
    value: N_n_p / gamma_Np
    label: {en: "pull-out resistance Nn,p/γNp", ru: "сопротивление сцепления Nn,p/γNp"}
  - for: size
    value: N_n_s
    label: {en: "steel resistance in tension Nn,s", ru: "сопротивление по стали при растяжении Nn,s"}
  - for: size
    value: V0_n_s
    label: {en: "steel resistance in shear V⁰n,s", ru: "сопротивление по стали при сдвиге V⁰n,s"}

penalties:
  - {rules: [large-hole, small-hole, after-repeated-load], met: {setting_ratio: "1"}}
  - {rules: [slip-late-enough], met: {slip_ratio: "1"}}
  # Scatter takes twice: through βcv, and through the fractile.
  - {rules: [scatter-without-reduction, scatter-ratable], met: {beta_cv: "1", cv: cv_threshold}}
  - rules: [poor-setting, poor-setting-without-factor, rebar-contact, rebar-contact-without-factor]
    met: {gamma: "1"}
