# A case of format 1, with synthetic data. Do not edit: it must open as it is in every later version.
format: 1
standard: gost-r-56731-2023
readings: {k-between: interpolate}
product: {name: Образец формата, anchor_type: torque-controlled, scheme: 4, constant_section: true, R_un: 800, R_yn: 640}
sizes:
  - {id: M10, d: 10, d_nom: 10, d_drill: 10, h_ef: 60, A_s: 58, W_n: 62.3, T_inst: 45}
laboratory: {name: Synthetic laboratory}
rigs: [{id: jack, load_error: 1}]
batches: [{id: first, cast_on: 2025-02-03, strengths: [26.5, 27, 28]}]
tests:
  - {id: old, series: N1, size: M10, superseded: wrong batch, specimens: [{sigma_b: 790}]}
  - series: A1
    size: M10
    concrete: B25
    crack: 0
    R_test: 27.5
    batch: first
    rig: jack
    specimens:
      - {N_max: "2590 kgf", failure: pullout, delta_half: 0.31}
      - {curve: {file: curve.csv, load: "F, kN"}, failure: cone}
claims: [{size: M10, base: uncracked, N_n_p: 18}]
prices: [{series: A1, per_test: 1200}]
