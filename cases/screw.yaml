# Synthetic data: no real product was tested. A concrete screw, scheme 3 (uncracked, tension and shear).
# It shows one diameter at two depths, setting by torque wrench and by impact wrench, and a pry-out test.
# Синтетические данные: реальное изделие не испытывалось. Анкер-шуруп Ш, схема 3 (без трещин, растяжение и сдвиг).
# Показаны две глубины для одного диаметра, установка ключом и ударным гайковертом, испытание на выкалывание.
format: 1
standard: gost-r-56731-2023

product:
  name: Example concrete screw
  anchor_type: screw
  scheme: 3
  setting_tool: both
  expansion_control: true
  constant_section: true
  R_un: 900
  R_yn: 750
  elongation: 12
  static_loads: true
  headless: false
  internal_thread: false
  # Sampling, section 4 / Отбор образцов, раздел 4
  finished_product: true
  random_sampling: true
  sampling_act: true
  documents_supplied: true
  identified: true
  # For the protocol, section 8 / Для протокола, раздел 8
  description: Hexagon-head screw with a cutting thread
  material: Carbon steel
  coating: Zinc, 5 µm
  manufacture: Cold formed
  maker: Example maker (synthetic)
  maker_address: Example address (synthetic)
  fasteners: None; the screw has its own head

sizes:
  - {id: 8x50, d: 8, d_nom: 8, d_drill: 8, h_ef: 50, A_s: 39.6, W_n: 35.1, T_inst: 20, d_thread: 10.3, d_thread_low: 10.1,
     d_f: 12, hole_depth: 70, setting_depth: 60, edge_distance: 100, neighbour_distance: 200,
     plate_thickness: 12, sleeve_height: 12}
  - {id: 10x55, d: 10, d_nom: 10, d_drill: 10, h_ef: 55, A_s: 65, W_n: 74, T_inst: 40, d_thread: 12.4, d_thread_low: 12.2,
     d_f: 14, hole_depth: 75, setting_depth: 65, edge_distance: 150, neighbour_distance: 250,
     plate_thickness: 14, sleeve_height: 14}
  - {id: 10x75, d: 10, d_nom: 10, d_drill: 10, h_ef: 75, A_s: 65, W_n: 74, T_inst: 40, d_thread: 12.4, d_thread_low: 12.2,
     d_f: 14, hole_depth: 95, setting_depth: 85, edge_distance: 150, neighbour_distance: 300,
     plate_thickness: 14, sleeve_height: 14}

laboratory:
  name: Example laboratory (synthetic)
  address: Example address (synthetic)
  responsible: Test engineer
  temperature_min: 18
  temperature_max: 24
  humidity_max: 60
  used_once: true
  safety_observed: true
  verified: true
  figures_attached: true
  curves_attached: true
  # Concrete, unless a batch says otherwise / Бетон, если для партии не указано иное
  concrete_kind: Heavy concrete
  heavy_concrete: true
  granite: true
  aggregate_min: 5
  aggregate_max: 20
  strength_method: cubes
  sample_size: 150 × 150 × 150 mm
  cubes_cured_alike: true
  strength_concurrent: true
  slab: 2000 × 1500 mm, formed face turned up
  # Drilling and setting / Сверление и установка
  set_as_instructed: true
  tools_as_instructed: true
  holes_perpendicular: true
  anchor_position: On the formed face
  setting_tools: Rotary hammer, torque wrench, impact wrench
  drill_bit: Two carbide cutters, marked with the nominal diameter
  drilling_direction: Downward
  hole_cleaning: Blown out twice
  drill_check_interval: 10
  drill_gauge_error: 0.02
  wrench_by_gost: true
  torque_error: 4
  # Loading / Нагружение
  loading: continuous
  loading_time: 2
  loading_rate: 1
  loaded_to_failure: true
  # Single series / Отдельные серии
  steel_by_iso_898: true
  cycles_measured: true
  residual_measured: true
  greatest_impact: true
  plate_as_drawn: true
  tightened_in_turn: true
  turns_recorded: true
  corner_free: true
  four_corners: true

rigs:
  - {id: steel, description: Tensile testing machine, load_error: 1}
  - {id: torque, description: Torque wrench or impact wrench in F6}
  - {id: tension, description: Hollow jack on a frame, load_error: 1, displacement_error: 0.01,
     support_distance: 200, smooth_loading: true, coaxial: true, gauges_on_axis: true}
  - {id: pulsator, description: Servo-hydraulic actuator, load_error: 1, displacement_error: 0.01,
     support_distance: 200, smooth_loading: true, coaxial: true, gauges_on_axis: true, frequency: 6}
  - {id: shear, description: Jack and plate with a sleeve, load_error: 1, displacement_error: 0.01,
     support_distance: 200, smooth_loading: true, shear_parallel: true, gauges_along_shear: true,
     sleeve_hardened: true, sleeve_radius: 0.4, ptfe_sheet: true, no_gap: true}

# A test's own R_test, found on its day, wins over the batch's.
# Прочность R_test, указанная в испытании, заменяет прочность партии.
batches:
  - {id: B25-plain, cast_on: 2025-02-03, warm_days: 28, water_cement: 0.62, cement: 290,
     R_test: 27.3, strengths: [25.4, 28.6, 27.9], h: 250, reinforced: false}
  - {id: B60-plain, cast_on: 2025-02-04, warm_days: 28, water_cement: 0.38, cement: 450,
     R_test: 63.9, strengths: [63.2, 60.6, 67.9], h: 250, reinforced: false}

tests:
  # N1: steel strength / прочность стали
  - id: N1-8x50
    series: N1
    size: 8x50
    date: 2025-03-10
    rig: steel
    specimens:
      - {sigma_b: 969}
      - {sigma_b: 967}
      - {sigma_b: 962}
      - {sigma_b: 964}
      - {sigma_b: 940}

  - id: N1-10x55
    series: N1
    size: 10x55
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 995}
      - {sigma_b: 977}
      - {sigma_b: 967}
      - {sigma_b: 966}
      - {sigma_b: 974}

  - id: N1-10x75
    series: N1
    size: 10x75
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 959}
      - {sigma_b: 958}
      - {sigma_b: 974}
      - {sigma_b: 942}
      - {sigma_b: 960}

  # A1: pull-out, B25 / вырыв, B25
  - id: A1-8x50
    series: A1
    size: 8x50
    concrete: B25
    R_test: 26.3
    crack: 0
    d_cut: 8.3
    date: 2025-03-12
    rig: tension
    batch: B25-plain
    T_applied: 20
    specimens:
      - {N_max: 16.7, failure: pullout, delta_half: 0.33, delta_cont: 0.37}
      - {N_max: 17.0, failure: pullout, delta_half: 0.31, delta_cont: 0.33}
      - {N_max: 17.0, failure: pullout, delta_half: 0.37, delta_cont: 0.39}
      - {N_max: 18.7, failure: pullout, delta_half: 0.39, delta_cont: 0.43}
      - {N_max: 16.7, failure: pullout, delta_half: 0.43, delta_cont: 0.46}

  - id: A1-10x55
    series: A1
    size: 10x55
    concrete: B25
    R_test: 26.3
    crack: 0
    d_cut: 10.3
    date: 2025-03-13
    rig: tension
    batch: B25-plain
    T_applied: 40
    specimens:
      - {N_max: 21.8, failure: pullout, delta_half: 0.38, delta_cont: 0.41}
      - {N_max: 18.9, failure: pullout, delta_half: 0.36, delta_cont: 0.38}
      - {N_max: 20.1, failure: pullout, delta_half: 0.46, delta_cont: 0.52}
      - {N_max: 19.1, failure: pullout, delta_half: 0.4, delta_cont: 0.42}
      - {N_max: 19.4, failure: pullout, delta_half: 0.36, delta_cont: 0.38}

  - id: A1-10x75
    series: A1
    size: 10x75
    concrete: B25
    R_test: 26.3
    crack: 0
    d_cut: 10.3
    date: 2025-03-13
    rig: tension
    batch: B25-plain
    T_applied: 40
    specimens:
      - {N_max: 33.7, failure: pullout, delta_half: 0.5, delta_cont: 0.53}
      - {N_max: 30.9, failure: pullout, delta_half: 0.49, delta_cont: 0.51}
      - {N_max: 33.1, failure: pullout, delta_half: 0.49, delta_cont: 0.52}
      - {N_max: 31.2, failure: pullout, delta_half: 0.62, delta_cont: 0.64}
      - {N_max: 29.4, failure: pullout, delta_half: 0.42, delta_cont: 0.46}

  # A2: pull-out, B60 / вырыв, B60
  - id: A2-8x50
    series: A2
    size: 8x50
    concrete: B60
    R_test: 67.4
    crack: 0
    d_cut: 8.3
    date: 2025-03-14
    rig: tension
    batch: B60-plain
    T_applied: 20
    specimens:
      - {N_max: 24.2, failure: pullout, delta_half: 0.3, delta_cont: 0.21}
      - {N_max: 24.4, failure: pullout, delta_half: 0.42, delta_cont: 0.29}
      - {N_max: 21.8, failure: pullout, delta_half: 0.33, delta_cont: 0.23}
      - {N_max: 25.7, failure: pullout, delta_half: 0.33, delta_cont: 0.25}
      - {N_max: 24.8, failure: pullout, delta_half: 0.37, delta_cont: 0.26}

  - id: A2-10x55
    series: A2
    size: 10x55
    concrete: B60
    R_test: 67.4
    crack: 0
    d_cut: 10.3
    date: 2025-03-17
    rig: tension
    batch: B60-plain
    T_applied: 40
    specimens:
      - {N_max: 27.9, failure: pullout, delta_half: 0.24, delta_cont: 0.17}
      - {N_max: 28.3, failure: pullout, delta_half: 0.32, delta_cont: 0.22}
      - {N_max: 29.5, failure: pullout, delta_half: 0.32, delta_cont: 0.23}
      - {N_max: 25.9, failure: pullout, delta_half: 0.3, delta_cont: 0.21}
      - {N_max: 27.9, failure: pullout, delta_half: 0.36, delta_cont: 0.27}

  - id: A2-10x75
    series: A2
    size: 10x75
    concrete: B60
    R_test: 67.4
    crack: 0
    d_cut: 10.3
    date: 2025-03-17
    rig: tension
    batch: B60-plain
    T_applied: 40
    specimens:
      - {N_max: 46.9, failure: pullout, delta_half: 0.39, delta_cont: 0.27}
      - {N_max: 44.1, failure: pullout, delta_half: 0.35, delta_cont: 0.25}
      - {N_max: 41.1, failure: pullout, delta_half: 0.34, delta_cont: 0.24}
      - {N_max: 46.5, failure: pullout, delta_half: 0.44, delta_cont: 0.31}
      - {N_max: 43.5, failure: pullout, delta_half: 0.37, delta_cont: 0.26}

  # F1: large hole / большое отверстие
  - id: F1-8x50
    series: F1
    size: 8x50
    concrete: B25
    R_test: 28.2
    crack: 0
    d_cut: 8.45
    date: 2025-03-18
    rig: tension
    batch: B25-plain
    T_applied: 20
    specimens:
      - {N_max: 16.0, failure: pullout, delta_half: 0.47}
      - {N_max: 17.3, failure: pullout, delta_half: 0.34}
      - {N_max: 16.3, failure: pullout, delta_half: 0.42}
      - {N_max: 17.3, failure: pullout, delta_half: 0.45}
      - {N_max: 16.6, failure: pullout, delta_half: 0.48}

  - id: F1-10x55
    series: F1
    size: 10x55
    concrete: B25
    R_test: 28.2
    crack: 0
    d_cut: 10.45
    date: 2025-03-19
    rig: tension
    batch: B25-plain
    T_applied: 40
    specimens:
      - {N_max: 21.0, failure: pullout, delta_half: 0.4}
      - {N_max: 19.4, failure: pullout, delta_half: 0.38}
      - {N_max: 19.1, failure: pullout, delta_half: 0.48}
      - {N_max: 19.3, failure: pullout, delta_half: 0.37}
      - {N_max: 19.2, failure: pullout, delta_half: 0.48}

  - id: F1-10x75
    series: F1
    size: 10x75
    concrete: B25
    R_test: 28.2
    crack: 0
    d_cut: 10.45
    date: 2025-03-19
    rig: tension
    batch: B25-plain
    T_applied: 40
    specimens:
      - {N_max: 32.0, failure: pullout, delta_half: 0.45}
      - {N_max: 30.9, failure: pullout, delta_half: 0.45}
      - {N_max: 29.9, failure: pullout, delta_half: 0.49}
      - {N_max: 32.4, failure: pullout, delta_half: 0.39}
      - {N_max: 30.0, failure: pullout, delta_half: 0.49}

  # F2: small hole / малое отверстие
  - id: F2-8x50
    series: F2
    size: 8x50
    concrete: B60
    R_test: 67.5
    crack: 0
    d_cut: 8.1
    date: 2025-03-20
    rig: tension
    batch: B60-plain
    T_applied: 20
    specimens:
      - {N_max: 25.0, failure: pullout, delta_half: 0.32}
      - {N_max: 26.1, failure: pullout, delta_half: 0.36}
      - {N_max: 26.0, failure: pullout, delta_half: 0.26}
      - {N_max: 25.3, failure: pullout, delta_half: 0.37}
      - {N_max: 23.2, failure: pullout, delta_half: 0.31}

  - id: F2-10x55
    series: F2
    size: 10x55
    concrete: B60
    R_test: 67.5
    crack: 0
    d_cut: 10.1
    date: 2025-03-21
    rig: tension
    batch: B60-plain
    T_applied: 40
    specimens:
      - {N_max: 28.3, failure: pullout, delta_half: 0.31}
      - {N_max: 28.5, failure: pullout, delta_half: 0.27}
      - {N_max: 28.9, failure: pullout, delta_half: 0.36}
      - {N_max: 30.9, failure: pullout, delta_half: 0.31}
      - {N_max: 28.5, failure: pullout, delta_half: 0.31}

  - id: F2-10x75
    series: F2
    size: 10x75
    concrete: B60
    R_test: 67.5
    crack: 0
    d_cut: 10.1
    date: 2025-03-21
    rig: tension
    batch: B60-plain
    T_applied: 40
    specimens:
      - {N_max: 46.8, failure: pullout, delta_half: 0.34}
      - {N_max: 47.0, failure: pullout, delta_half: 0.34}
      - {N_max: 48.6, failure: pullout, delta_half: 0.35}
      - {N_max: 43.1, failure: pullout, delta_half: 0.38}
      - {N_max: 47.8, failure: pullout, delta_half: 0.42}

  # F3: repeated load / многоцикловое растяжение
  # Weaker than A1 after the cycles, which lowers N_n_p of 8x50.
  # После циклов прочность ниже, чем в A1, поэтому N_n_p для 8x50 снижается.
  - id: F3-8x50
    series: F3
    size: 8x50
    concrete: B25
    R_test: 26.0
    crack: 0
    d_cut: 8.3
    N_cyc_max: 8.5
    N_cyc_min: 3.7
    date: 2025-03-24
    rig: pulsator
    batch: B25-plain
    T_applied: 20
    cycles: 100000
    specimens:
      - {N_max: 15.2, failure: pullout, delta_half: 0.41, stabilised: true}
      - {N_max: 15.3, failure: pullout, delta_half: 0.42, stabilised: true}
      - {N_max: 15.9, failure: pullout, delta_half: 0.35, stabilised: true}
      - {N_max: 15.1, failure: pullout, delta_half: 0.4, stabilised: true}
      - {N_max: 15.7, failure: pullout, delta_half: 0.29, stabilised: true}

  - id: F3-10x55
    series: F3
    size: 10x55
    concrete: B25
    R_test: 26.0
    crack: 0
    d_cut: 10.3
    N_cyc_max: 9.4
    N_cyc_min: 3.8
    date: 2025-03-25
    rig: pulsator
    batch: B25-plain
    T_applied: 40
    cycles: 100000
    specimens:
      - {N_max: 20.5, failure: pullout, delta_half: 0.42, stabilised: true}
      - {N_max: 19.9, failure: pullout, delta_half: 0.38, stabilised: true}
      - {N_max: 20.8, failure: pullout, delta_half: 0.41, stabilised: true}
      - {N_max: 20.8, failure: pullout, delta_half: 0.33, stabilised: true}
      - {N_max: 19.9, failure: pullout, delta_half: 0.38, stabilised: true}

  - id: F3-10x75
    series: F3
    size: 10x75
    concrete: B25
    R_test: 26.0
    crack: 0
    d_cut: 10.3
    N_cyc_max: 15.2
    N_cyc_min: 7.3
    date: 2025-03-25
    rig: pulsator
    batch: B25-plain
    T_applied: 40
    cycles: 100000
    specimens:
      - {N_max: 32.3, failure: pullout, delta_half: 0.5, stabilised: true}
      - {N_max: 31.7, failure: pullout, delta_half: 0.59, stabilised: true}
      - {N_max: 33.2, failure: pullout, delta_half: 0.59, stabilised: true}
      - {N_max: 32.5, failure: pullout, delta_half: 0.44, stabilised: true}
      - {N_max: 34.0, failure: pullout, delta_half: 0.53, stabilised: true}

  # F4: setting in B25 / установка в B25
  - id: F4-8x50
    series: F4
    size: 8x50
    concrete: B25
    R_test: 26.0
    crack: 0
    d_cut: 8.45
    date: 2025-03-26
    rig: torque
    batch: B25-plain
    specimens:
      - {T_u: 55, T_set: 10, failure: concrete}
      - {T_u: 59, T_set: 10, failure: concrete}
      - {T_u: 60, T_set: 9, failure: concrete}
      - {T_u: 59, T_set: 9, failure: concrete}
      - {T_u: 62, T_set: 9, failure: concrete}
      - {T_u: 54, T_set: 10, failure: concrete}
      - {T_u: 59, T_set: 10, failure: concrete}
      - {T_u: 54, T_set: 12, failure: concrete}
      - {T_u: 59, T_set: 10, failure: concrete}
      - {T_u: 59, T_set: 10, failure: concrete}

  - id: F4-10x55
    series: F4
    size: 10x55
    concrete: B25
    R_test: 26.0
    crack: 0
    d_cut: 10.45
    date: 2025-03-27
    rig: torque
    batch: B25-plain
    specimens:
      - {T_u: 112, T_set: 21, failure: concrete}
      - {T_u: 122, T_set: 19, failure: concrete}
      - {T_u: 119, T_set: 18, failure: concrete}
      - {T_u: 115, T_set: 19, failure: concrete}
      - {T_u: 117, T_set: 19, failure: concrete}
      - {T_u: 109, T_set: 19, failure: concrete}
      - {T_u: 114, T_set: 23, failure: concrete}
      - {T_u: 120, T_set: 19, failure: concrete}
      - {T_u: 107, T_set: 21, failure: concrete}
      - {T_u: 125, T_set: 22, failure: concrete}

  # F5: setting in B60 / установка в B60
  - id: F5-8x50
    series: F5
    size: 8x50
    concrete: B60
    crack: 0
    d_cut: 8.1
    date: 2025-03-28
    rig: torque
    batch: B60-plain
    specimens:
      - {T_u: 65, T_set: 16, failure: steel}
      - {T_u: 68, T_set: 16, failure: steel}
      - {T_u: 70, T_set: 15, failure: steel}
      - {T_u: 61, T_set: 13, failure: steel}
      - {T_u: 61, T_set: 15, failure: steel}
      - {T_u: 69, T_set: 14, failure: steel}
      - {T_u: 66, T_set: 14, failure: steel}
      - {T_u: 63, T_set: 17, failure: steel}
      - {T_u: 70, T_set: 14, failure: steel}
      - {T_u: 67, T_set: 15, failure: steel}

  - id: F5-10x75
    series: F5
    size: 10x75
    concrete: B60
    crack: 0
    d_cut: 10.1
    date: 2025-03-31
    rig: torque
    batch: B60-plain
    specimens:
      - {T_u: 130, T_set: 27, failure: steel}
      - {T_u: 142, T_set: 30, failure: steel}
      - {T_u: 127, T_set: 31, failure: steel}
      - {T_u: 124, T_set: 28, failure: steel}
      - {T_u: 125, T_set: 34, failure: steel}
      - {T_u: 132, T_set: 31, failure: steel}
      - {T_u: 131, T_set: 33, failure: steel}
      - {T_u: 131, T_set: 28, failure: steel}
      - {T_u: 142, T_set: 27, failure: steel}
      - {T_u: 137, T_set: 31, failure: steel}

  # F6: impact wrench / ударный гайковерт
  - id: F6-8x50-B25
    series: F6
    size: 8x50
    concrete: B25
    crack: 0
    d_cut: 8.45
    date: 2025-04-01
    rig: torque
    batch: B25-plain
    specimens:
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}

  - id: F6-10x55-B25
    series: F6
    size: 10x55
    concrete: B25
    crack: 0
    d_cut: 10.45
    date: 2025-04-02
    rig: torque
    batch: B25-plain
    specimens:
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}

  - id: F6-8x50-B60
    series: F6
    size: 8x50
    concrete: B60
    R_test: 62.6
    crack: 0
    d_cut: 8.1
    date: 2025-04-03
    rig: torque
    batch: B60-plain
    specimens:
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}

  - id: F6-10x75-B60
    series: F6
    size: 10x75
    concrete: B60
    R_test: 62.6
    crack: 0
    d_cut: 10.1
    date: 2025-04-04
    rig: torque
    batch: B60-plain
    specimens:
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}
      - {failure: none}

  # F7: poor setting / отклонения при монтаже
  - id: F7-8x50
    series: F7
    size: 8x50
    concrete: B25
    R_test: 26.7
    crack: 0
    d_cut: 8.65
    date: 2025-04-07
    rig: tension
    batch: B25-plain
    T_applied: 20
    specimens:
      - {N_max: 16.7, failure: pullout, delta_half: 0.51}
      - {N_max: 17.4, failure: pullout, delta_half: 0.4}
      - {N_max: 16.8, failure: pullout, delta_half: 0.41}
      - {N_max: 17.7, failure: pullout, delta_half: 0.37}
      - {N_max: 16.1, failure: pullout, delta_half: 0.4}

  - id: F7-10x55
    series: F7
    size: 10x55
    concrete: B25
    R_test: 26.7
    crack: 0
    d_cut: 10.65
    date: 2025-04-08
    rig: tension
    batch: B25-plain
    T_applied: 40
    specimens:
      - {N_max: 18.7, failure: pullout, delta_half: 0.41}
      - {N_max: 20.4, failure: pullout, delta_half: 0.51}
      - {N_max: 19.2, failure: pullout, delta_half: 0.49}
      - {N_max: 20.3, failure: pullout, delta_half: 0.43}
      - {N_max: 20.1, failure: pullout, delta_half: 0.42}

  - id: F7-10x75
    series: F7
    size: 10x75
    concrete: B25
    R_test: 26.7
    crack: 0
    d_cut: 10.65
    date: 2025-04-08
    rig: tension
    batch: B25-plain
    T_applied: 40
    specimens:
      - {N_max: 31.6, failure: pullout, delta_half: 0.48}
      - {N_max: 31.4, failure: pullout, delta_half: 0.52}
      - {N_max: 30.1, failure: pullout, delta_half: 0.53}
      - {N_max: 32.3, failure: pullout, delta_half: 0.51}
      - {N_max: 33.2, failure: pullout, delta_half: 0.62}

  # F9: least edge distance and spacing / минимальные краевое и межосевое расстояния
  - id: F9-8x50
    series: F9
    size: 8x50
    concrete: B25
    R_test: 27.8
    crack: 0
    d_cut: 8.3
    c: 50
    s: 45
    h: 100
    date: 2025-04-09
    rig: torque
    batch: B25-plain
    torque_step: 4
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 41, T_max: 43}
      - {T_u: 46, T_max: 51}
      - {T_u: 47, T_max: 49}
      - {T_u: 47, T_max: 51}
      - {T_u: 45, T_max: 47}

  - id: F9-10x55
    series: F9
    size: 10x55
    concrete: B25
    R_test: 27.8
    crack: 0
    d_cut: 10.3
    c: 55
    s: 50
    h: 110
    date: 2025-04-10
    rig: torque
    batch: B25-plain
    torque_step: 8
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 84, T_max: 95}
      - {T_u: 92, T_max: 97}
      - {T_u: 91, T_max: 97}
      - {T_u: 82, T_max: 84}
      - {T_u: 89, T_max: 99}

  - id: F9-10x75
    series: F9
    size: 10x75
    concrete: B25
    R_test: 27.8
    crack: 0
    d_cut: 10.3
    c: 75
    s: 65
    h: 150
    date: 2025-04-10
    rig: torque
    batch: B25-plain
    torque_step: 8
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 102, T_max: 109}
      - {T_u: 91, T_max: 102}
      - {T_u: 98, T_max: 105}
      - {T_u: 96, T_max: 102}
      - {T_u: 89, T_max: 100}

  # F10: corner / угол плиты
  - id: F10-8x50
    series: F10
    size: 8x50
    concrete: B25
    R_test: 28.2
    crack: 0
    d_cut: 8.3
    c: 100
    h: 100
    date: 2025-04-11
    rig: tension
    batch: B25-plain
    T_applied: 20
    specimens:
      - {N_max: 18.3, failure: pullout}
      - {N_max: 17.2, failure: pullout}
      - {N_max: 17.1, failure: pullout}
      - {N_max: 18.5, failure: pullout}

  - id: F10-10x55
    series: F10
    size: 10x55
    concrete: B25
    R_test: 28.2
    crack: 0
    d_cut: 10.3
    c: 110
    h: 110
    date: 2025-04-14
    rig: tension
    batch: B25-plain
    T_applied: 40
    specimens:
      - {N_max: 21.1, failure: pullout}
      - {N_max: 19.3, failure: pullout}
      - {N_max: 20.6, failure: pullout}
      - {N_max: 21.5, failure: pullout}

  - id: F10-10x75
    series: F10
    size: 10x75
    concrete: B25
    R_test: 28.2
    crack: 0
    d_cut: 10.3
    c: 150
    h: 150
    date: 2025-04-14
    rig: tension
    batch: B25-plain
    T_applied: 40
    specimens:
      - {N_max: 33.6, failure: pullout}
      - {N_max: 31.6, failure: pullout}
      - {N_max: 31.2, failure: pullout}
      - {N_max: 33.3, failure: pullout}

  # V1: steel in shear / сдвиг по стали
  - id: V1-8x50
    series: V1
    size: 8x50
    concrete: B25
    R_test: 26.5
    crack: 0
    d_cut: 8.3
    date: 2025-04-15
    rig: shear
    batch: B25-plain
    T_applied: 20
    specimens:
      - {V_max: 22.3, failure: steel, delta_cont: 1.3}
      - {V_max: 22.5, failure: steel, delta_cont: 1.65}
      - {V_max: 22.5, failure: steel, delta_cont: 1.33}
      - {V_max: 20.9, failure: steel, delta_cont: 1.36}
      - {V_max: 22.2, failure: steel, delta_cont: 1.37}

  - id: V1-10x55
    series: V1
    size: 10x55
    concrete: B25
    R_test: 26.5
    crack: 0
    d_cut: 10.3
    date: 2025-04-16
    rig: shear
    batch: B25-plain
    T_applied: 40
    specimens:
      - {V_max: 33.2, failure: steel, delta_cont: 1.58}
      - {V_max: 33.0, failure: steel, delta_cont: 1.64}
      - {V_max: 35.2, failure: steel, delta_cont: 1.67}
      - {V_max: 34.9, failure: steel, delta_cont: 1.77}
      - {V_max: 34.0, failure: steel, delta_cont: 1.34}

  - id: V1-10x75
    series: V1
    size: 10x75
    concrete: B25
    R_test: 26.5
    crack: 0
    d_cut: 10.3
    date: 2025-04-16
    rig: shear
    batch: B25-plain
    T_applied: 40
    humidity: 74
    specimens:
      - {V_max: 35.3, failure: steel, delta_cont: 1.75}
      - {V_max: 33.1, failure: steel, delta_cont: 1.59}
      - {V_max: 33.7, failure: steel, delta_cont: 1.37}
      - {V_max: 35.4, failure: steel, delta_cont: 1.54}
      - {V_max: 34.2, failure: steel, delta_cont: 1.75}

  # V2: pry-out / выкалывание за анкером
  - id: V2-10x55
    series: V2
    size: 10x55
    concrete: B25
    R_test: 28.0
    crack: 0
    d_cut: 10.3
    s: 165
    c: 110
    date: 2025-04-18
    rig: shear
    batch: B25-plain
    T_applied: 40
    group_failure: One body of concrete broke out behind all four anchors
    cone_size: Shallow, about 280 mm across
    specimens:
      - {V_max: 128.9, failure: pryout}
      - {V_max: 125.6, failure: pryout}
      - {V_max: 130.6, failure: pryout}
      - {V_max: 131.0, failure: pryout}
      - {V_max: 138.1, failure: pryout}

# A deviation that the reviewer accepts stays beside the verdict.
# Отклонение, принятое экспертом, выводится рядом с заключением.
accepted:
  - rule: test-humidity
    test: V1-10x75
    by: Certification reviewer (synthetic)
    reason: Every specimen failed in steel, which the humidity of the air does not affect
