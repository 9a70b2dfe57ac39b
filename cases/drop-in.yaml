# Synthetic data: no real product was tested. A displacement-controlled drop-in anchor, scheme 4 (uncracked, tension).
# The concrete cone governs; the setting travel is measured by annex Г; M8 is sensitive to poor setting.
# Синтетические данные: реальное изделие не испытывалось. Забивной анкер КП, схема 4 (без трещин, растяжение).
# Разрушение от выкалывания бетона; перемещение при установке измерено по приложению Г; M8 чувствителен к недобивке.
format: 1
standard: gost-r-56731-2023

product:
  name: Example drop-in anchor
  anchor_type: displacement-controlled
  scheme: 4
  expansion_control: true
  constant_section: true
  R_un: 500
  R_yn: 400
  elongation: 12
  static_loads: true
  driven_sleeve: false
  internal_thread: true
  fasteners_specified: true
  through_fixing: false
  # Sampling, section 4 / Отбор образцов, раздел 4
  finished_product: true
  random_sampling: true
  sampling_act: true
  documents_supplied: true
  identified: true
  # For the protocol, section 8 / Для протокола, раздел 8
  description: Sleeve with an internal thread and a driven cone
  material: Carbon steel
  coating: Zinc, 5 µm
  manufacture: Cold formed
  maker: Example maker (synthetic)
  maker_address: Example address (synthetic)
  fasteners: Bolts of class 5.8
  setting_control: Depth of the cone under the sleeve's end

sizes:
  - {id: M8, d: 8, d_nom: 10, d_drill: 10, h_ef: 30, A_s: 36.6, W_n: 31.2, T_inst: 8,
     d_f: 9, hole_depth: 33, setting_depth: 30, edge_distance: 100, neighbour_distance: 150,
     thread_engaged: 8, plate_thickness: 9}
  - {id: M10, d: 10, d_nom: 12, d_drill: 12, h_ef: 40, A_s: 58, W_n: 62.3, T_inst: 15,
     d_f: 12, hole_depth: 43, setting_depth: 40, edge_distance: 100, neighbour_distance: 200,
     thread_engaged: 10, plate_thickness: 12}
  - {id: M12, d: 12, d_nom: 15, d_drill: 15, h_ef: 50, A_s: 84.3, W_n: 109.2, T_inst: 35,
     d_f: 14, hole_depth: 53, setting_depth: 50, edge_distance: 100, neighbour_distance: 200,
     thread_engaged: 12, plate_thickness: 14}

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
  setting_tools: Rotary hammer, torque wrench, setting punch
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
  retightening_wait: 10
  pulled_after_torque: true
  cycles_measured: true
  residual_measured: true
  plate_as_drawn: true
  tightened_in_turn: true
  turns_recorded: true
  corner_free: true
  four_corners: true
  device_aligned: true
  measuring_wait: 15

rigs:
  - {id: steel, description: Tensile testing machine, load_error: 1}
  - {id: torque, description: Torque wrench and ring load cell, load_error: 1}
  - {id: tension, description: Hollow jack on a frame, load_error: 1, displacement_error: 0.01,
     support_distance: 150, smooth_loading: true, coaxial: true, gauges_on_axis: true}
  - {id: pulsator, description: Servo-hydraulic actuator, load_error: 1, displacement_error: 0.01,
     support_distance: 150, smooth_loading: true, coaxial: true, gauges_on_axis: true, frequency: 6}
  - {id: impact, description: Falling weight on a guide, drop_mass: 4.5, drop_height: 450}

# A test's own R_test, found on its day, wins over the batch's.
# Прочность R_test, указанная в испытании, заменяет прочность партии.
batches:
  - {id: B25-plain, cast_on: 2025-02-03, warm_days: 28, water_cement: 0.62, cement: 290,
     R_test: 27.8, strengths: [26.8, 29.4, 27.2], h: 250, reinforced: false}
  - {id: B60-plain, cast_on: 2025-02-04, warm_days: 28, water_cement: 0.38, cement: 450,
     R_test: 65.7, strengths: [62.2, 68.1, 66.8], h: 250, reinforced: false}

tests:
  # N1: steel strength / прочность стали
  - id: N1-M8
    series: N1
    size: M8
    date: 2025-03-12
    rig: steel
    specimens:
      - {sigma_b: 543}
      - {sigma_b: 539}
      - {sigma_b: 554}
      - {sigma_b: 548}
      - {sigma_b: 539}

  - id: N1-M10
    series: N1
    size: M10
    date: 2025-03-13
    rig: steel
    specimens:
      - {sigma_b: 526}
      - {sigma_b: 531}
      - {sigma_b: 535}
      - {sigma_b: 539}
      - {sigma_b: 542}

  - id: N1-M12
    series: N1
    size: M12
    date: 2025-03-13
    rig: steel
    specimens:
      - {sigma_b: 530}
      - {sigma_b: 540}
      - {sigma_b: 546}
      - {sigma_b: 535}
      - {sigma_b: 531}

  # N2: over-torque / максимальный момент затяжки
  - id: N2-M8
    series: N2
    size: M8
    concrete: B60
    R_test: 63.6
    crack: 0
    d_cut: 10.3
    date: 2025-03-14
    rig: torque
    batch: B60-plain
    T_applied: 10.4
    specimens:
      - {N_clamp: 6.5}
      - {N_clamp: 6.3}
      - {N_clamp: 6.0}
      - {N_clamp: 6.8}
      - {N_clamp: 6.0}

  - id: N2-M10
    series: N2
    size: M10
    concrete: B60
    R_test: 63.6
    crack: 0
    d_cut: 12.3
    date: 2025-03-17
    rig: torque
    batch: B60-plain
    T_applied: 19.5
    specimens:
      - {N_clamp: 10.4}
      - {N_clamp: 10.3}
      - {N_clamp: 8.9}
      - {N_clamp: 9.6}
      - {N_clamp: 9.5}

  - id: N2-M12
    series: N2
    size: M12
    concrete: B60
    R_test: 63.6
    crack: 0
    d_cut: 15.3
    date: 2025-03-17
    rig: torque
    batch: B60-plain
    T_applied: 45.5
    specimens:
      - {N_clamp: 16.6}
      - {N_clamp: 16.5}
      - {N_clamp: 18.9}
      - {N_clamp: 18.1}
      - {N_clamp: 17.3}

  # A1: pull-out, B25 / вырыв, B25
  - id: A1-M8
    series: A1
    size: M8
    concrete: B25
    R_test: 26.8
    crack: 0
    d_cut: 10.3
    date: 2025-03-18
    rig: tension
    batch: B25-plain
    T_applied: 8
    cone_size: Round, about 90 mm across
    specimens:
      - {N_max: 10.3, failure: cone, delta_half: 0.34, delta_cont: 0.38}
      - {N_max: 9.8, failure: cone, delta_half: 0.26, delta_cont: 0.28}
      - {N_max: 10.0, failure: cone, delta_half: 0.33, delta_cont: 0.36}
      - {N_max: 8.9, failure: cone, delta_half: 0.29, delta_cont: 0.32}
      - {N_max: 9.2, failure: cone, delta_half: 0.38, delta_cont: 0.42}

  - id: A1-M10
    series: A1
    size: M10
    concrete: B25
    R_test: 26.8
    crack: 0
    d_cut: 12.3
    date: 2025-03-19
    rig: tension
    batch: B25-plain
    T_applied: 15
    cone_size: Round, about 120 mm across
    specimens:
      - {N_max: 13.9, failure: cone, delta_half: 0.43, delta_cont: 0.46}
      - {N_max: 15.3, failure: cone, delta_half: 0.34, delta_cont: 0.36}
      - {N_max: 15.1, failure: cone, delta_half: 0.31, delta_cont: 0.32}
      - {N_max: 15.6, failure: cone, delta_half: 0.3, delta_cont: 0.32}
      - {N_max: 14.2, failure: cone, delta_half: 0.35, delta_cont: 0.39}

  - id: A1-M12
    series: A1
    size: M12
    concrete: B25
    R_test: 26.8
    crack: 0
    d_cut: 15.3
    date: 2025-03-19
    rig: tension
    batch: B25-plain
    T_applied: 35
    cone_size: Round, about 150 mm across
    specimens:
      - {N_max: 21.7, failure: cone, delta_half: 0.36, delta_cont: 0.4}
      - {N_max: 19.2, failure: cone, delta_half: 0.39, delta_cont: 0.41}
      - {N_max: 21.5, failure: cone, delta_half: 0.47, delta_cont: 0.49}
      - {N_max: 20.5, failure: cone, delta_half: 0.42, delta_cont: 0.47}
      - {N_max: 20.9, failure: cone, delta_half: 0.41, delta_cont: 0.44}

  # F1: large hole / большое отверстие
  - id: F1-M8
    series: F1
    size: M8
    concrete: B25
    crack: 0
    d_cut: 10.45
    date: 2025-03-20
    rig: tension
    batch: B25-plain
    T_applied: 8
    travel: 9.5
    cone_size: Round, about 90 mm across
    specimens:
      - {N_max: 8.7, failure: cone, delta_half: 0.28}
      - {N_max: 9.2, failure: cone, delta_half: 0.28}
      - {N_max: 9.7, failure: cone, delta_half: 0.25}
      - {N_max: 9.1, failure: cone, delta_half: 0.3}
      - {N_max: 9.3, failure: cone, delta_half: 0.33}

  - id: F1-M10
    series: F1
    size: M10
    concrete: B25
    crack: 0
    d_cut: 12.5
    date: 2025-03-21
    rig: tension
    batch: B25-plain
    T_applied: 15
    travel: 11.5
    cone_size: Round, about 120 mm across
    specimens:
      - {N_max: 14.2, failure: cone, delta_half: 0.36}
      - {N_max: 14.3, failure: cone, delta_half: 0.33}
      - {N_max: 13.3, failure: cone, delta_half: 0.38}
      - {N_max: 15.2, failure: cone, delta_half: 0.36}
      - {N_max: 14.0, failure: cone, delta_half: 0.31}

  - id: F1-M12
    series: F1
    size: M12
    concrete: B25
    crack: 0
    d_cut: 15.5
    date: 2025-03-21
    rig: tension
    batch: B25-plain
    T_applied: 35
    travel: 13.5
    cone_size: Round, about 150 mm across
    specimens:
      - {N_max: 19.5, failure: cone, delta_half: 0.49}
      - {N_max: 20.6, failure: cone, delta_half: 0.39}
      - {N_max: 19.9, failure: cone, delta_half: 0.41}
      - {N_max: 19.5, failure: cone, delta_half: 0.41}
      - {N_max: 21.6, failure: cone, delta_half: 0.44}

  # F2: small hole / малое отверстие
  - id: F2-M8
    series: F2
    size: M8
    concrete: B60
    R_test: 67.8
    crack: 0
    d_cut: 10.1
    date: 2025-03-24
    rig: tension
    batch: B60-plain
    T_applied: 8
    travel: 9.5
    cone_size: Round, about 90 mm across
    specimens:
      - {N_max: 14.8, failure: cone, delta_half: 0.24}
      - {N_max: 15.3, failure: cone, delta_half: 0.22}
      - {N_max: 14.0, failure: cone, delta_half: 0.22}
      - {N_max: 14.7, failure: cone, delta_half: 0.27}
      - {N_max: 15.7, failure: cone, delta_half: 0.23}

  - id: F2-M10
    series: F2
    size: M10
    concrete: B60
    R_test: 67.8
    crack: 0
    d_cut: 12.15
    date: 2025-03-25
    rig: tension
    batch: B60-plain
    T_applied: 15
    travel: 11.5
    cone_size: Round, about 120 mm across
    specimens:
      - {N_max: 23.2, failure: cone, delta_half: 0.24}
      - {N_max: 24.3, failure: cone, delta_half: 0.31}
      - {N_max: 22.0, failure: cone, delta_half: 0.29}
      - {N_max: 22.0, failure: cone, delta_half: 0.26}
      - {N_max: 23.0, failure: cone, delta_half: 0.31}

  - id: F2-M12
    series: F2
    size: M12
    concrete: B60
    R_test: 67.8
    crack: 0
    d_cut: 15.15
    date: 2025-03-25
    rig: tension
    batch: B60-plain
    T_applied: 35
    travel: 13.5
    cone_size: Round, about 150 mm across
    specimens:
      - {N_max: 32.0, failure: cone, delta_half: 0.33}
      - {N_max: 32.6, failure: cone, delta_half: 0.38}
      - {N_max: 31.9, failure: cone, delta_half: 0.3}
      - {N_max: 33.4, failure: cone, delta_half: 0.33}
      - {N_max: 30.2, failure: cone, delta_half: 0.31}

  # F3: repeated load / многоцикловое растяжение
  - id: F3-M10-B25
    series: F3
    size: M10
    concrete: B25
    R_test: 27.2
    crack: 0
    d_cut: 12.3
    N_cyc_max: 8.7
    N_cyc_min: 3.5
    date: 2025-03-27
    rig: pulsator
    batch: B25-plain
    T_applied: 15
    cycles: 100000
    cone_size: Round, about 120 mm across
    specimens:
      - {N_max: 15.3, failure: cone, delta_half: 0.41, stabilised: true}
      - {N_max: 15.8, failure: cone, delta_half: 0.34, stabilised: true}
      - {N_max: 15.7, failure: cone, delta_half: 0.39, stabilised: true}

  - id: F3-M10-B60
    series: F3
    size: M10
    concrete: B60
    crack: 0
    d_cut: 12.3
    N_cyc_max: 8.7
    N_cyc_min: 3.5
    date: 2025-03-31
    rig: pulsator
    batch: B60-plain
    T_applied: 15
    cycles: 100000
    cone_size: Round, about 120 mm across
    specimens:
      - {N_max: 22.2, failure: cone, delta_half: 0.23, stabilised: true}
      - {N_max: 23.1, failure: cone, delta_half: 0.31, stabilised: true}
      - {N_max: 22.0, failure: cone, delta_half: 0.29, stabilised: true}

  # F7: poor setting / отклонения при монтаже
  # Under 0.95 of A1, so gamma_Np of M8 is 1.2.
  # Меньше 0,95 от A1, поэтому gamma_Np для M8 равен 1,2.
  - id: F7-M8
    series: F7
    size: M8
    concrete: B25
    R_test: 27.1
    crack: 0
    d_cut: 10.3
    date: 2025-04-01
    rig: tension
    batch: B25-plain
    T_applied: 8
    travel: 7.7
    cone_size: Round, about 90 mm across
    specimens:
      - {N_max: 8.4, failure: cone, delta_half: 0.33}
      - {N_max: 8.7, failure: cone, delta_half: 0.29}
      - {N_max: 8.5, failure: cone, delta_half: 0.32}
      - {N_max: 8.4, failure: cone, delta_half: 0.23}
      - {N_max: 7.7, failure: cone, delta_half: 0.3}

  - id: F7-M10
    series: F7
    size: M10
    concrete: B25
    R_test: 27.1
    crack: 0
    d_cut: 12.3
    date: 2025-04-02
    rig: tension
    batch: B25-plain
    T_applied: 15
    travel: 9.3
    cone_size: Round, about 120 mm across
    specimens:
      - {N_max: 14.7, failure: cone, delta_half: 0.33}
      - {N_max: 14.6, failure: cone, delta_half: 0.37}
      - {N_max: 15.0, failure: cone, delta_half: 0.27}
      - {N_max: 13.8, failure: cone, delta_half: 0.3}
      - {N_max: 15.3, failure: cone, delta_half: 0.36}

  - id: F7-M12
    series: F7
    size: M12
    concrete: B25
    R_test: 27.1
    crack: 0
    d_cut: 15.3
    date: 2025-04-02
    rig: tension
    batch: B25-plain
    T_applied: 35
    travel: 11.1
    cone_size: Round, about 150 mm across
    specimens:
      - {N_max: 19.8, failure: cone, delta_half: 0.37}
      - {N_max: 20.4, failure: cone, delta_half: 0.37}
      - {N_max: 21.6, failure: cone, delta_half: 0.41}
      - {N_max: 20.2, failure: cone, delta_half: 0.34}
      - {N_max: 21.6, failure: cone, delta_half: 0.43}

  # F9: least edge distance and spacing / минимальные краевое и межосевое расстояния
  - id: F9-M8
    series: F9
    size: M8
    concrete: B25
    R_test: 28.4
    crack: 0
    d_cut: 10.3
    c: 80
    s: 60
    h: 100
    date: 2025-04-03
    rig: torque
    batch: B25-plain
    torque_step: 1.6
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 20, T_max: 21}
      - {T_u: 17, T_max: 18}
      - {T_u: 18, T_max: 20}
      - {T_u: 18, T_max: 20}
      - {T_u: 17, T_max: 18}

  - id: F9-M10
    series: F9
    size: M10
    concrete: B25
    R_test: 28.4
    crack: 0
    d_cut: 12.3
    c: 100
    s: 80
    h: 100
    date: 2025-04-04
    rig: torque
    batch: B25-plain
    torque_step: 3
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 35, T_max: 39}
      - {T_u: 33, T_max: 35}
      - {T_u: 33, T_max: 34}
      - {T_u: 31, T_max: 32}
      - {T_u: 32, T_max: 34}

  - id: F9-M12
    series: F9
    size: M12
    concrete: B25
    R_test: 28.4
    crack: 0
    d_cut: 15.3
    c: 130
    s: 100
    h: 100
    date: 2025-04-04
    rig: torque
    batch: B25-plain
    torque_step: 7
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 68, T_max: 76}
      - {T_u: 76, T_max: 86}
      - {T_u: 74, T_max: 83}
      - {T_u: 76, T_max: 83}
      - {T_u: 74, T_max: 77}

  # F10: corner / угол плиты
  - id: F10-M8
    series: F10
    size: M8
    concrete: B25
    R_test: 27.3
    crack: 0
    d_cut: 10.3
    c: 90
    h: 100
    date: 2025-04-07
    rig: tension
    batch: B25-plain
    T_applied: 8
    cone_size: Whole cones, 30 mm deep
    specimens:
      - {N_max: 9.2, failure: cone}
      - {N_max: 10.1, failure: cone}
      - {N_max: 9.4, failure: cone}
      - {N_max: 9.9, failure: cone}

  - id: F10-M10
    series: F10
    size: M10
    concrete: B25
    R_test: 27.3
    crack: 0
    d_cut: 12.3
    c: 120
    h: 100
    date: 2025-04-08
    rig: tension
    batch: B25-plain
    T_applied: 15
    cone_size: Whole cones, 40 mm deep
    specimens:
      - {N_max: 15.5, failure: cone}
      - {N_max: 14.6, failure: cone}
      - {N_max: 15.4, failure: cone}
      - {N_max: 14.1, failure: cone}

  - id: F10-M12
    series: F10
    size: M12
    concrete: B25
    R_test: 27.3
    crack: 0
    d_cut: 15.3
    c: 150
    h: 100
    date: 2025-04-08
    rig: tension
    batch: B25-plain
    T_applied: 35
    cone_size: Whole cones, 50 mm deep
    specimens:
      - {N_max: 22.0, failure: cone}
      - {N_max: 20.9, failure: cone}
      - {N_max: 21.0, failure: cone}
      - {N_max: 20.1, failure: cone}

  # G: setting travel / перемещение при установке
  - id: G-M8
    series: G
    size: M8
    concrete: B60
    R_test: 63.1
    crack: 0
    d_cut: 10.3
    date: 2025-03-10
    rig: impact
    batch: B60-plain
    blows_standard: 5
    blows_reduced: 3
    time_standard: 9
    time_reduced: 7
    specimens:
      - {travel_standard: 9.3, travel_reduced: 7.7}
      - {travel_standard: 9.3, travel_reduced: 7.6}
      - {travel_standard: 9.6, travel_reduced: 7.7}
      - {travel_standard: 9.3, travel_reduced: 7.7}
      - {travel_standard: 9.9, travel_reduced: 7.9}

  - id: G-M10
    series: G
    size: M10
    concrete: B60
    R_test: 63.1
    crack: 0
    d_cut: 12.3
    date: 2025-03-11
    rig: impact
    batch: B60-plain
    blows_standard: 6
    blows_reduced: 4
    time_standard: 9
    time_reduced: 7
    specimens:
      - {travel_standard: 11.4, travel_reduced: 9.3}
      - {travel_standard: 11.1, travel_reduced: 9.2}
      - {travel_standard: 12.0, travel_reduced: 9.7}
      - {travel_standard: 11.5, travel_reduced: 9.0}
      - {travel_standard: 11.5, travel_reduced: 9.2}

  - id: G-M12
    series: G
    size: M12
    concrete: B60
    R_test: 63.1
    crack: 0
    d_cut: 15.3
    date: 2025-03-11
    rig: impact
    batch: B60-plain
    blows_standard: 7
    blows_reduced: 5
    time_standard: 9
    time_reduced: 7
    specimens:
      - {travel_standard: 13.2, travel_reduced: 10.9}
      - {travel_standard: 14.1, travel_reduced: 11.5}
      - {travel_standard: 13.1, travel_reduced: 10.6}
      - {travel_standard: 13.6, travel_reduced: 11.2}
      - {travel_standard: 13.5, travel_reduced: 11.1}
