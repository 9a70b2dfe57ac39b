# What the HTML report shows. docs/authors/extras.md describes each key.
traced_passes: [programme, assessment, claims]

matrix:
  for: row
  title: {en: Series by size, ru: Серии по типоразмерам}
  when: tested or need != "none"
  row: "{series} {concrete}"
  column: size
  sections: pools
  text: "{done}/{count}"
  untested: "{need}"
  legend: {en: "5/5: specimens tested / required", ru: "5/5 — образцов испытано / требуется"}

sections:
  - for: size
    includes: [bases]
    summary: [d, h_ef, reduction]
    facts: [d, d_nom, d_drill, h_ef, A_s, W_n, T_inst, R_un, R_yn]
    values: [least_beta, reduction, reduction_B15]
    tables:
      - title: {en: Pull-out resistance, ru: Сопротивление по контакту с основанием}
        over: bases
        columns: [N0_n_p, m, N_n_p]

  - for: pool
    about: row
    includes: [tests, specimens, "[t.batch for t in tests]", "[t.rig for t in tests]"]
    open_when: any(given(one.N_1) or surely(one.N_1_found < alpha_1_limit * peak(one.curve)) for one in specimens)
    summary: [mean, mean_torque, mean_strength, cv, alpha_F]
    facts: [crack, c, s, h]
    values:
      - n
      - mean
      - mean_torque
      - mean_strength
      - cv
      - K
      - characteristic
      - characteristic_torque
      - characteristic_strength
      - characteristic_clamp
      - beta_cv
      - alpha_1
      - alpha_p
      - alpha_F
      - gamma
      - N0_n_c
      - base_value
      - shear_value
      - T_splitting
      - cv_delta
    tables:
      - over: specimens
        columns:
          - R_test
          - sigma_b
          - N_clamp
          - N_max
          - N_1
          - N_1_found
          - slip
          - N_test
          - V_max
          - load
          - T_set
          - T_u
          - T_max
          - delta_half
          - delta_half_corrected
          - delta_cont
          - travel_standard
          - travel_reduced
          - stabilised
          - failure
    plots:
      - over: specimens
        value: load
        levels: [mean, characteristic, characteristic_clamp]
        limits:
          - checks: [over-torque, corner-pull-out]
          # These checks limit a ratio to the basic series; both the mean and the characteristic load must reach it.
          - checks: &ratios [large-hole, small-hole, after-repeated-load, poor-setting, rebar-contact]
            times: reference.characteristic / either(to_B25, 1)
            label: {en: limit of N_n, ru: предел N_n}
          - checks: *ratios
            times: reference.mean / either(to_B25, 1)
            label: {en: limit of N_m, ru: предел N_m}
      - over: specimens
        value: T_u
        levels: [mean_torque, characteristic_torque]
        limits:
          - checks: [ultimate-torque-weak-concrete, ultimate-torque-strong-concrete, edge-and-spacing]
      - over: specimens
        value: sigma_b
        levels: [mean_strength, characteristic_strength]
        limits:
          - checks: [steel-strength]
    curves:
      - &curves {over: specimens, curve: curve, marks: [N_1, N_max, V_max]}

  - for: test
    title: {en: Superseded tests, ru: Замененные испытания}
    when: given(superseded)
    curves: [*curves]

  - for: batch
  - for: rig
