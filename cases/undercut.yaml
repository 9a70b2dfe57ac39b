# Synthetic data: no real product was tested. An undercut anchor, scheme 2 (cracked concrete too, tension only).
# Reinforcement weakens M10. M16 is too deep to need F8, and takes the distances of 5.1.5 in place of F9 and F10.
# Синтетические данные: реальное изделие не испытывалось. Анкер СУ, схема 2 (с трещинами и без, только растяжение).
# Контакт с арматурой ослабляет M10. Для M16 серия F8 не нужна, а вместо F9 и F10 приняты расстояния по 5.1.5.
format: 1
standard: gost-r-56731-2023

product:
  name: Example undercut anchor
  anchor_type: undercut
  scheme: 2
  undercut_setting: displacement
  expansion_control: true
  constant_section: true
  R_un: 800
  R_yn: 640
  elongation: 12
  static_loads: true
  internal_thread: false
  through_fixing: false
  # Sampling, section 4 / Отбор образцов, раздел 4
  finished_product: true
  random_sampling: true
  sampling_act: true
  documents_supplied: true
  identified: true
  # For the protocol, section 8 / Для протокола, раздел 8
  description: Cone bolt with a sleeve that opens into an undercut
  material: Carbon steel
  coating: Zinc, 5 µm
  manufacture: Cold formed
  maker: Example maker (synthetic)
  maker_address: Example address (synthetic)
  fasteners: The nut and washer supplied
  setting_control: Sleeve flush with the surface

sizes:
  - {id: M10, d: 10, d_nom: 16, d_drill: 16, h_ef: 60, A_s: 58, W_n: 62.3, T_inst: 40,
     d_f: 12, hole_depth: 80, setting_depth: 70, edge_distance: 150, neighbour_distance: 250,
     T_eased: 20, plate_thickness: 12}
  - {id: M12, d: 12, d_nom: 18, d_drill: 18, h_ef: 80, A_s: 84.3, W_n: 109.2, T_inst: 70,
     d_f: 14, hole_depth: 100, setting_depth: 90, edge_distance: 200, neighbour_distance: 350,
     T_eased: 35, plate_thickness: 14}
  - {id: M16, d: 16, d_nom: 24, d_drill: 24, h_ef: 110, A_s: 157, W_n: 277.5, T_inst: 120,
     d_f: 18, hole_depth: 130, setting_depth: 120, edge_distance: 250, neighbour_distance: 450,
     T_eased: 60}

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
  # Cracks / Трещины
  rebar_marked: true
  cracks_uniform: true
  crack_through_hole: true
  crack_measured: true
  crack_at_setting: 0.05
  # Drilling and setting / Сверление и установка
  set_as_instructed: true
  tools_as_instructed: true
  holes_perpendicular: true
  anchor_position: On the formed face
  setting_tools: Rotary hammer, torque wrench, undercutting tool
  drill_bit: Two carbide cutters, marked with the nominal diameter
  drilling_direction: Downward
  hole_cleaning: Blown out twice
  drill_check_interval: 10
  drill_gauge_error: 0.02
  wrench_by_gost: true
  torque_error: 4
  easing_wait: 10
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

rigs:
  - {id: steel, description: Tensile testing machine, load_error: 1}
  - {id: torque, description: Torque wrench and ring load cell, load_error: 1}
  - {id: tension, description: Hollow jack on a frame, load_error: 1, displacement_error: 0.01,
     support_distance: 250, smooth_loading: true, coaxial: true, gauges_on_axis: true}
  - {id: pulsator, description: Servo-hydraulic actuator, load_error: 1, displacement_error: 0.01,
     support_distance: 250, smooth_loading: true, coaxial: true, gauges_on_axis: true, frequency: 6}

# A test's own R_test, found on its day, wins over the batch's.
# Прочность R_test, указанная в испытании, заменяет прочность партии.
batches:
  - {id: B25-cracked, cast_on: 2025-02-03, warm_days: 28, water_cement: 0.62, cement: 290,
     R_test: 26.8, strengths: [25.3, 28.7, 26.4], h: 250, reinforced: true,
     reinforcement: Bars of 12 mm across the cracks}
  - {id: B25-plain, cast_on: 2025-02-03, warm_days: 28, water_cement: 0.62, cement: 290,
     R_test: 26.5, strengths: [27.1, 27.9, 24.5], h: 250, reinforced: false}
  - {id: B60-cracked, cast_on: 2025-02-04, warm_days: 28, water_cement: 0.38, cement: 450,
     R_test: 63.7, strengths: [63.4, 65.4, 62.3], h: 250, reinforced: true,
     reinforcement: Bars of 12 mm across the cracks}
  - {id: B60-plain, cast_on: 2025-02-04, warm_days: 28, water_cement: 0.38, cement: 450,
     R_test: 66.4, strengths: [67.9, 64.5, 66.8], h: 250, reinforced: false}

tests:
  # N1: steel strength / прочность стали
  - id: N1-M10
    series: N1
    size: M10
    date: 2025-03-10
    rig: steel
    specimens:
      - {sigma_b: 847}
      - {sigma_b: 860}
      - {sigma_b: 844}
      - {sigma_b: 849}
      - {sigma_b: 868}

  - id: N1-M12
    series: N1
    size: M12
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 862}
      - {sigma_b: 860}
      - {sigma_b: 875}
      - {sigma_b: 883}
      - {sigma_b: 860}

  - id: N1-M16
    series: N1
    size: M16
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 850}
      - {sigma_b: 867}
      - {sigma_b: 873}
      - {sigma_b: 877}
      - {sigma_b: 873}

  # N2: over-torque / максимальный момент затяжки
  - id: N2-M10
    series: N2
    size: M10
    concrete: B60
    crack: 0
    d_cut: 16.3
    date: 2025-03-12
    rig: torque
    batch: B60-plain
    T_applied: 52
    specimens:
      - {N_clamp: 22.2}
      - {N_clamp: 23.6}
      - {N_clamp: 21.6}
      - {N_clamp: 23.4}
      - {N_clamp: 23.8}

  - id: N2-M12
    series: N2
    size: M12
    concrete: B60
    crack: 0
    d_cut: 18.3
    date: 2025-03-13
    rig: torque
    batch: B60-plain
    T_applied: 91
    specimens:
      - {N_clamp: 34.3}
      - {N_clamp: 29.6}
      - {N_clamp: 33.8}
      - {N_clamp: 30.9}
      - {N_clamp: 32.6}

  - id: N2-M16
    series: N2
    size: M16
    concrete: B60
    crack: 0
    d_cut: 24.35
    date: 2025-03-13
    rig: torque
    batch: B60-plain
    T_applied: 156
    specimens:
      - {N_clamp: 46.5}
      - {N_clamp: 45.7}
      - {N_clamp: 44.9}
      - {N_clamp: 40.6}
      - {N_clamp: 46.5}

  # A1: pull-out, B25 / вырыв, B25
  - id: A1-M10
    series: A1
    size: M10
    concrete: B25
    R_test: 27.6
    crack: 0
    d_cut: 16.3
    date: 2025-03-14
    rig: tension
    batch: B25-plain
    T_applied: 40
    cone_size: Round, about 180 mm across
    specimens:
      - {N_max: 27.6, failure: cone, delta_half: 0.43, delta_cont: 0.48}
      - {N_max: 28.8, failure: cone, delta_half: 0.56, delta_cont: 0.63}
      - {N_max: 27.8, failure: cone, delta_half: 0.37, delta_cont: 0.41}
      - {N_max: 30.2, failure: cone, delta_half: 0.46, delta_cont: 0.5}
      - {N_max: 26.4, failure: cone, delta_half: 0.45, delta_cont: 0.49}

  - id: A1-M12
    series: A1
    size: M12
    concrete: B25
    R_test: 27.6
    crack: 0
    d_cut: 18.3
    date: 2025-03-17
    rig: tension
    batch: B25-plain
    T_applied: 70
    cone_size: Round, about 240 mm across
    specimens:
      - {N_max: 40.6, failure: cone, delta_half: 0.56, delta_cont: 0.57}
      - {N_max: 41.5, failure: cone, delta_half: 0.59, delta_cont: 0.64}
      - {N_max: 46.9, failure: cone, delta_half: 0.6, delta_cont: 0.61}
      - {N_max: 44.3, failure: cone, delta_half: 0.57, delta_cont: 0.62}
      - {N_max: 43.5, failure: cone, delta_half: 0.45, delta_cont: 0.47}

  - id: A1-M16
    series: A1
    size: M16
    concrete: B25
    R_test: 27.6
    crack: 0
    d_cut: 24.35
    date: 2025-03-17
    rig: tension
    batch: B25-plain
    T_applied: 120
    cone_size: Round, about 330 mm across
    specimens:
      - {N_max: 62.5, failure: cone, delta_half: 0.57, delta_cont: 0.6}
      - {N_max: 71.5, failure: cone, delta_half: 0.55, delta_cont: 0.61}
      - {N_max: 71.4, failure: cone, delta_half: 0.56, delta_cont: 0.62}
      - {N_max: 72.8, failure: cone, delta_half: 0.71, delta_cont: 0.75}
      - {N_max: 71.3, failure: cone, delta_half: 0.62, delta_cont: 0.66}

  # A3: pull-out, cracked B25 / вырыв, B25 с трещиной
  - id: A3-M10
    series: A3
    size: M10
    concrete: B25
    R_test: 27.3
    crack: 0.3
    d_cut: 16.3
    date: 2025-03-18
    rig: tension
    batch: B25-cracked
    T_applied: 40
    crack_loaded: 0.31
    cone_size: Round, about 180 mm across
    specimens:
      - {N_max: 20.2, failure: cone, delta_half: 0.64, delta_cont: 0.65}
      - {N_max: 21.1, failure: cone, delta_half: 0.61, delta_cont: 0.65}
      - {N_max: 18.5, failure: cone, delta_half: 0.75, delta_cont: 0.81}
      - {N_max: 18.8, failure: cone, delta_half: 0.59, delta_cont: 0.6}
      - {N_max: 20.2, failure: cone, delta_half: 0.63, delta_cont: 0.68}

  - id: A3-M12
    series: A3
    size: M12
    concrete: B25
    R_test: 27.3
    crack: 0.3
    d_cut: 18.3
    date: 2025-03-19
    rig: tension
    batch: B25-cracked
    T_applied: 70
    crack_loaded: 0.31
    cone_size: Round, about 240 mm across
    specimens:
      - {N_max: 29.6, failure: cone, delta_half: 0.63, delta_cont: 0.68}
      - {N_max: 29.4, failure: cone, delta_half: 0.64, delta_cont: 0.67}
      - {N_max: 32.1, failure: cone, delta_half: 0.6, delta_cont: 0.63}
      - {N_max: 29.1, failure: cone, delta_half: 0.69, delta_cont: 0.73}
      - {N_max: 31.8, failure: cone, delta_half: 0.74, delta_cont: 0.78}

  - id: A3-M16
    series: A3
    size: M16
    concrete: B25
    R_test: 27.3
    crack: 0.3
    d_cut: 24.35
    date: 2025-03-19
    rig: tension
    batch: B25-cracked
    T_applied: 120
    crack_loaded: 0.31
    cone_size: Round, about 330 mm across
    specimens:
      - {N_max: 45.4, failure: cone, delta_half: 0.76, delta_cont: 0.78}
      - {N_max: 51.2, failure: cone, delta_half: 0.88, delta_cont: 0.93}
      - {N_max: 51.4, failure: cone, delta_half: 0.95, delta_cont: 1.0}
      - {N_max: 48.9, failure: cone, delta_half: 0.69, delta_cont: 0.76}
      - {N_max: 48.2, failure: cone, delta_half: 0.95, delta_cont: 1.01}

  # F1: large hole / большое отверстие
  - id: F1-M10
    series: F1
    size: M10
    concrete: B25
    R_test: 28.2
    crack: 0.5
    d_cut: 16.5
    date: 2025-03-20
    rig: tension
    batch: B25-cracked
    T_applied: 40
    crack_loaded: 0.51
    cone_size: Round, about 180 mm across
    specimens:
      - {N_max: 17.6, failure: cone, delta_half: 0.61}
      - {N_max: 17.3, failure: cone, delta_half: 0.57}
      - {N_max: 18.0, failure: cone, delta_half: 0.5}
      - {N_max: 18.6, failure: cone, delta_half: 0.52}
      - {N_max: 19.1, failure: cone, delta_half: 0.69}

  - id: F1-M12
    series: F1
    size: M12
    concrete: B25
    R_test: 28.2
    crack: 0.5
    d_cut: 18.5
    date: 2025-03-21
    rig: tension
    batch: B25-cracked
    T_applied: 70
    crack_loaded: 0.51
    cone_size: Round, about 240 mm across
    specimens:
      - {N_max: 29.3, failure: cone, delta_half: 0.73}
      - {N_max: 29.4, failure: cone, delta_half: 0.7}
      - {N_max: 28.7, failure: cone, delta_half: 0.64}
      - {N_max: 27.0, failure: cone, delta_half: 0.84}
      - {N_max: 27.3, failure: cone, delta_half: 0.67}

  - id: F1-M16
    series: F1
    size: M16
    concrete: B25
    R_test: 28.2
    crack: 0.5
    d_cut: 24.5
    date: 2025-03-21
    rig: tension
    batch: B25-cracked
    T_applied: 120
    crack_loaded: 0.51
    cone_size: Round, about 330 mm across
    specimens:
      - {N_max: 48.1, failure: cone, delta_half: 0.77}
      - {N_max: 43.3, failure: cone, delta_half: 0.85}
      - {N_max: 45.0, failure: cone, delta_half: 0.94}
      - {N_max: 47.2, failure: cone, delta_half: 1.0}
      - {N_max: 45.8, failure: cone, delta_half: 0.94}

  # F2: small hole / малое отверстие
  - id: F2-M10
    series: F2
    size: M10
    concrete: B60
    crack: 0.5
    d_cut: 16.15
    date: 2025-03-24
    rig: tension
    batch: B60-cracked
    T_applied: 40
    crack_loaded: 0.51
    cone_size: Round, about 180 mm across
    specimens:
      - {N_max: 27.1, failure: cone, delta_half: 0.41}
      - {N_max: 25.5, failure: cone, delta_half: 0.49}
      - {N_max: 27.5, failure: cone, delta_half: 0.52}
      - {N_max: 25.4, failure: cone, delta_half: 0.42}
      - {N_max: 26.9, failure: cone, delta_half: 0.39}

  - id: F2-M12
    series: F2
    size: M12
    concrete: B60
    crack: 0.5
    d_cut: 18.15
    date: 2025-03-25
    rig: tension
    batch: B60-cracked
    T_applied: 70
    crack_loaded: 0.51
    cone_size: Round, about 240 mm across
    specimens:
      - {N_max: 39.7, failure: cone, delta_half: 0.53}
      - {N_max: 42.4, failure: cone, delta_half: 0.6}
      - {N_max: 42.6, failure: cone, delta_half: 0.55}
      - {N_max: 38.5, failure: cone, delta_half: 0.62}
      - {N_max: 41.2, failure: cone, delta_half: 0.45}

  - id: F2-M16
    series: F2
    size: M16
    concrete: B60
    crack: 0.5
    d_cut: 24.15
    date: 2025-03-25
    rig: tension
    batch: B60-cracked
    T_applied: 120
    crack_loaded: 0.51
    cone_size: Round, about 330 mm across
    specimens:
      - {N_max: 63.4, failure: cone, delta_half: 0.84}
      - {N_max: 63.2, failure: cone, delta_half: 0.65}
      - {N_max: 68.5, failure: cone, delta_half: 0.64}
      - {N_max: 67.3, failure: cone, delta_half: 0.72}
      - {N_max: 66.3, failure: cone, delta_half: 0.68}

  # F3: repeated load / многоцикловое растяжение
  - id: F3-M12
    series: F3
    size: M12
    concrete: B25
    R_test: 26.1
    crack: 0
    d_cut: 18.3
    N_cyc_max: 24.5
    N_cyc_min: 14.2
    date: 2025-03-27
    rig: pulsator
    batch: B25-plain
    T_applied: 70
    cycles: 100000
    cone_size: Round, about 240 mm across
    specimens:
      - {N_max: 44.9, failure: cone, delta_half: 0.56, stabilised: true}
      - {N_max: 43.6, failure: cone, delta_half: 0.48, stabilised: true}
      - {N_max: 42.5, failure: cone, delta_half: 0.46, stabilised: true}

  # F7: poor setting / отклонения при монтаже
  - id: F7-M10
    series: F7
    size: M10
    concrete: B25
    crack: 0.3
    d_cut: 16.5
    date: 2025-03-28
    rig: tension
    batch: B25-cracked
    T_applied: 40
    crack_loaded: 0.31
    cone_size: Round, about 180 mm across
    specimens:
      - {N_max: 19.8, failure: cone, delta_half: 0.65}
      - {N_max: 19.8, failure: cone, delta_half: 0.64}
      - {N_max: 18.8, failure: cone, delta_half: 0.54}
      - {N_max: 18.1, failure: cone, delta_half: 0.66}
      - {N_max: 19.5, failure: cone, delta_half: 0.5}

  - id: F7-M12
    series: F7
    size: M12
    concrete: B25
    crack: 0.3
    d_cut: 18.5
    date: 2025-03-31
    rig: tension
    batch: B25-cracked
    T_applied: 70
    crack_loaded: 0.31
    cone_size: Round, about 240 mm across
    specimens:
      - {N_max: 30.3, failure: cone, delta_half: 0.8}
      - {N_max: 28.5, failure: cone, delta_half: 0.71}
      - {N_max: 30.1, failure: cone, delta_half: 0.77}
      - {N_max: 28.3, failure: cone, delta_half: 0.83}
      - {N_max: 31.2, failure: cone, delta_half: 0.68}

  - id: F7-M16
    series: F7
    size: M16
    concrete: B25
    crack: 0.3
    d_cut: 24.5
    date: 2025-03-31
    rig: tension
    batch: B25-cracked
    T_applied: 120
    crack_loaded: 0.31
    cone_size: Round, about 330 mm across
    specimens:
      - {N_max: 47.3, failure: cone, delta_half: 0.8}
      - {N_max: 49.8, failure: cone, delta_half: 0.96}
      - {N_max: 50.2, failure: cone, delta_half: 0.85}
      - {N_max: 50.1, failure: cone, delta_half: 1.08}
      - {N_max: 45.2, failure: cone, delta_half: 1.05}

  # F8: contact with reinforcement / контакт с арматурой
  # Under 0.85 of A3, so gamma_Np of M10 is 1.2.
  # Меньше 0,85 от A3, поэтому gamma_Np для M10 равен 1,2.
  - id: F8-M10
    series: F8
    size: M10
    concrete: B25
    R_test: 25.8
    crack: 0.3
    d_cut: 16.3
    date: 2025-04-01
    rig: tension
    batch: B25-cracked
    T_applied: 40
    crack_loaded: 0.31
    rebar_notch: 1
    rebar_position: Touching a bar at the effective depth
    undercut_size: 22 mm across
    cone_size: Round, about 180 mm across
    specimens:
      - {N_max: 14.4, failure: cone, delta_half: 0.67}
      - {N_max: 14.1, failure: cone, delta_half: 0.7}
      - {N_max: 15.6, failure: cone, delta_half: 0.62}
      - {N_max: 15.1, failure: cone, delta_half: 0.72}
      - {N_max: 14.1, failure: cone, delta_half: 0.58}

  - id: F8-M12
    series: F8
    size: M12
    concrete: B25
    R_test: 25.8
    crack: 0.3
    d_cut: 18.3
    date: 2025-04-02
    rig: tension
    batch: B25-cracked
    T_applied: 70
    crack_loaded: 0.31
    rebar_notch: 1
    rebar_position: Touching a bar at the effective depth
    undercut_size: 24 mm across
    cone_size: Round, about 240 mm across
    specimens:
      - {N_max: 29.1, failure: cone, delta_half: 0.58}
      - {N_max: 26.5, failure: cone, delta_half: 0.61}
      - {N_max: 28.6, failure: cone, delta_half: 0.67}
      - {N_max: 27.9, failure: cone, delta_half: 0.71}
      - {N_max: 28.8, failure: cone, delta_half: 0.75}

  # F9: least edge distance and spacing / минимальные краевое и межосевое расстояния
  - id: F9-M10
    series: F9
    size: M10
    concrete: B25
    crack: 0
    d_cut: 16.3
    c: 60
    s: 55
    h: 120
    date: 2025-04-03
    rig: torque
    batch: B25-plain
    torque_step: 8
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 85, T_max: 92}
      - {T_u: 86, T_max: 97}
      - {T_u: 80, T_max: 82}
      - {T_u: 91, T_max: 97}
      - {T_u: 91, T_max: 98}

  - id: F9-M12
    series: F9
    size: M12
    concrete: B25
    crack: 0
    d_cut: 18.3
    c: 80
    s: 70
    h: 160
    date: 2025-04-04
    rig: torque
    batch: B25-plain
    torque_step: 14
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 147, T_max: 166}
      - {T_u: 137, T_max: 152}
      - {T_u: 152, T_max: 163}
      - {T_u: 153, T_max: 170}
      - {T_u: 151, T_max: 160}

  # F10: corner / угол плиты
  - id: F10-M10
    series: F10
    size: M10
    concrete: B25
    R_test: 27.9
    crack: 0
    d_cut: 16.3
    c: 120
    h: 120
    date: 2025-04-07
    rig: tension
    batch: B25-plain
    T_applied: 40
    cone_size: Quarter cones, 60 mm deep
    specimens:
      - {N_max: 29.3, failure: cone}
      - {N_max: 26.8, failure: cone}
      - {N_max: 27.3, failure: cone}
      - {N_max: 29.0, failure: cone}

  - id: F10-M12
    series: F10
    size: M12
    concrete: B25
    R_test: 27.9
    crack: 0
    d_cut: 18.3
    c: 160
    h: 160
    date: 2025-04-08
    rig: tension
    batch: B25-plain
    T_applied: 70
    cone_size: Quarter cones, 80 mm deep
    specimens:
      - {N_max: 45.4, failure: cone}
      - {N_max: 44.6, failure: cone}
      - {N_max: 44.8, failure: cone}
      - {N_max: 41.6, failure: cone}
