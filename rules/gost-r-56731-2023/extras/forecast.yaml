# What `forecast` draws. The defaults are ours, not the standard's: they describe a sound anchor of ordinary scatter.
series: pool
row: row

# Formulas on a row of the programme. A test is made as workbook.yaml prepares it, and laid out as in planning.yaml.
tests:
  for_claims:
    - {when: series == "F9", earns: [c_min, s_min, s_at_c_min, c_at_s_min, h_min]}
    - {when: series == "F10", earns: [c_cr_sp, s_cr_sp, h_min]}
    - {when: series == "V1", earns: [V0_n_s, V_cont, delta_V0, delta_V_inf]}
    - {when: series == "V2", earns: [k]}
  conditions:
    - fact: R_test
      when: series != "N1"
      value: class_strengths[concrete]
      say: {en: The concrete has the nominal strength of its class, ru: Бетон имеет номинальную прочность своего класса}
    - fact: N_cyc_max
      when: series == "F3"
      value: A_s * R_yn  # more than formula 5.7 can ask
      say: {en: The cycles are run at the full load (5.3.5.5), ru: Циклы выполняют при полной нагрузке (5.3.5.5)}
    - fact: s
      when: series == "V2"
      value: 3 * h_ef
      say: {en: The spacing is 3 hef (5.7.3), ru: Шаг равен 3 hef (5.7.3)}

expected:
  entries: >-
    [one for one in expected
    if one.series == series and not surely(one.size != size) and not surely(one.concrete != concrete)]
  rank: (2 if given(size) else 0) + (1 if given(concrete) else 0)
  mean: mean
  cv: cv
  chance: broken
  cautions:
    - when: 0 * percent < cv < 1 * percent
      text:
        en: "A scatter of {cv} is expected of {self}. cv is in per cent: 9, not 0.09."
        ru: "Для {self} ожидается разброс {cv}. Его указывают в процентах: 9, а не 0,09."
    - when: >-
        (series in TENSION or series in ["N2", "V1"])
        and any(mean * kN > 1.3 * one.A_s * one.R_un for one in sizes if not surely(one.id != size.id))
      text:
        en: "{mean} kN is expected of {self}, which is more than the steel can carry."
        ru: "Для {self} ожидается {mean} кН — больше, чем выдержит сталь."

# From here on, formulas are on a series; `entered` and `to_nominal` are on a specimen.
# A series that `follows` another has its scatter, and a `share` of its mean.
results:
  - fact: N_max
    when: series in TENSION
    main: true
    entered: N_test
    to_nominal: (pool.R_class / R_test) ** (pool.exponent if known(pool.exponent) else 0.5)
    defaults:
      - when: series == "A1" and concrete == "B25"
        mean: min(N0_n_c * sqrt(R_class / R_mean), 1.1 * A_s * R_un)
        cv: 8 * percent
        why: {en: "the concrete cone, or the steel if that is weaker", ru: "выкалывание бетона или сталь, если она слабее"}
      - when: series == "A3" and concrete == "B25"
        follows: &uncracked only(find(size_base, size=size, base="uncracked")).basic_B25
        share: "0.7"
      - when: series in BASIC
        follows: size_base.basic_B25
        share: sqrt(R_class / size_base.basic_B25.R_class)
        at_most: 1.1 * A_s * R_un
      - follows: reference
        share: sqrt(R_class / reference.R_class)
        at_most: 1.1 * A_s * R_un
  - fact: sigma_b
    when: series == "N1"
    main: true
    defaults: [{mean: 1.1 * R_un, cv: 2 * percent, why: {en: 1.1 Run, ru: "1,1 Run"}}]
  - fact: N_clamp
    when: series == "N2"
    main: true
    defaults: [{mean: 0.6 * A_s * R_yn, cv: 8 * percent, why: {en: 0.6 of the yield load, ru: "0,6 усилия текучести"}}]
  - fact: T_u
    when: series in TORQUE
    main: true
    defaults:
      - when: series == "F9"
        mean: 1.7 * T_for_uncracked
        cv: 8 * percent
        why: {en: 1.7 times the torque required, ru: "в 1,7 раза больше требуемого момента"}
      - mean: 3.6 * needed(T_inst) * sqrt(max(R_mean / (25 * MPa), 1))
        cv: 8 * percent
        why: {en: "3.6 Tinst in B25, and more in stronger concrete", ru: "3,6 Tinst в B25, в более прочном бетоне больше"}
  - fact: V_max
    when: series in SHEAR
    main: true
    defaults:
      - when: series == "V1"
        mean: 0.66 * A_s_shear * R_un
        cv: 5 * percent
        why: {en: 0.6 of the steel's likely strength, ru: "0,6 вероятной прочности стали"}
      - mean: (2.7 if h_ef >= 60 * mm else 1.35) * N_group
        cv: 8 * percent
        why: {en: 1.35 times what 5.7.6 gives with no test, ru: "в 1,35 раза больше, чем по 5.7.6 без испытаний"}
  - fact: failure
    when: series == "F6"
    main: true
    event: '"steel"'
    otherwise: '"none"'
    defaults: [{chance: 0.1 * percent}]
  - fact: travel_standard
    when: series == "G"
    main: true
    defaults: [{mean: d, cv: 3 * percent, why: {en: one diameter, ru: один диаметр}}]
  - fact: T_set
    when: series in SCREW_SETTING
    defaults: [{mean: 0.6 * needed(T_inst), cv: 10 * percent}]
  - fact: delta_half
    when: series in PULL_OUT
    defaults: &displacements
      - {when: series == "A1" and concrete == "B25", mean: 0.5 * mm, cv: 15 * percent}
      - {when: series == "V1", mean: 1.5 * mm, cv: 15 * percent}
      - {when: series in BASIC, follows: *uncracked}
      - {follows: reference}
  - fact: delta_half_corrected
    when: series in PULL_OUT and surely(corrected)
    defaults: [{mean: 0.5 * mm, cv: 15 * percent}]
  - fact: delta_cont
    when: series in WITH_CONTROL_LOAD
    defaults: *displacements

# The same in every draw. A series in which all have failed in steel goes on doing so, and the rows that this makes
# optional are not drawn (5.3.8.2, 5.5.1.2).
outcomes:
  - fact: failure
    when: series in ["F4", "F5", "F7"] and surely(all_steel)
    value: '"steel"'
    say: {en: "The steel fails, as in all so far", ru: "Разрушается сталь, как и во всех прежних образцах"}
  - fact: failure
    when: series in ["F4", "F5", "F7"]
    value: '"concrete"'
    say:
      en: The steel does not fail, so no other test is spared
      ru: Сталь не разрушается, поэтому другие испытания не отпадают
  - fact: stabilised
    when: series == "F3"
    value: "True"
    say: {en: Every specimen survives the cycles, ru: Все образцы выдерживают циклы}

taken_as_met: [conditions, protocol]
notes:
  - en: Test conditions are taken as met and the protocol as complete, unless the case already shows a breach.
    ru: Условия испытаний считаются выполненными, а протокол — полным, если в исходных данных нет нарушения.
  - en: >-
      No drawn specimen slips or has a flat stretch on its curve. By default a large or small hole, cycles, poor
      setting, rebar and a corner do not weaken the anchor at all; enter expected results where they do.
    ru: >-
      У смоделированных образцов нет проскальзывания и пологого участка на графике. По умолчанию диаметр отверстия, циклы,
      некачественный монтаж, арматура и угол основания не ослабляют анкер; если это не так, задайте ожидаемые результаты.

advice:
  when: series in STATISTICAL and series != "N1"
  counts: [5, 7, 10, 15, 20, 30, 50]  # K of table 5.2 falls at each

plotted: [N_n_p, V0_n_s]
