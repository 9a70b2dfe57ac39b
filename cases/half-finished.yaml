# Synthetic data: no real product was tested. A wedge anchor, scheme 3, part of the way through its programme.
# Nothing fails. M8 is done, M10 waits for F7, and M12 has only N1, A1 and a short A2.
# The sampling act and the humidity are still to be entered.
# Синтетические данные: реальное изделие не испытывалось. Клиновой анкер КМ, схема 3, испытания не закончены.
# Нарушений нет. M8 испытан, для M10 нет серии F7, для M12 есть только N1, A1 и неполная A2.
# Не внесены акт отбора образцов и влажность воздуха.
format: 1
standard: gost-r-56731-2023

product:
  name: Example wedge anchor, tests in progress
  anchor_type: torque-controlled
  scheme: 3
  expansion_control: true
  constant_section: true
  R_un: 800
  R_yn: 640
  elongation: 12
  static_loads: true
  internal_thread: false
  # Sampling, section 4 / Отбор образцов, раздел 4
  finished_product: true
  random_sampling: true
  documents_supplied: true
  identified: true
  # For the protocol, section 8 / Для протокола, раздел 8
  description: Bolt with a cone, an expansion clip, a nut and a washer
  material: Carbon steel
  coating: Zinc, 5 µm
  manufacture: Cold formed
  maker: Example maker (synthetic)
  maker_address: Example address (synthetic)
  fasteners: The nut and washer supplied

# A_s is the neck under the clip; A_s_shear and W_n are those of the thread, where the bolt shears and bends.
# A_s — сечение шейки под гильзой; A_s_shear и W_n — по резьбе, где болт срезается и изгибается.
sizes:
  - {id: M8, d: 8, d_nom: 8, d_drill: 8, h_ef: 48, A_s: 26.4, A_s_shear: 36.6, W_n: 31.2, T_inst: 20,
     d_f: 9, hole_depth: 68, setting_depth: 58, edge_distance: 100, neighbour_distance: 200,
     T_eased: 10, plate_thickness: 9, sleeve_height: 10}
  - {id: M10, d: 10, d_nom: 10, d_drill: 10, h_ef: 60, A_s: 43, A_s_shear: 58, W_n: 62.3, T_inst: 45,
     d_f: 12, hole_depth: 80, setting_depth: 70, edge_distance: 150, neighbour_distance: 250,
     T_eased: 22.5}
  - {id: M12, d: 12, d_nom: 12, d_drill: 12, h_ef: 70, A_s: 62.2, A_s_shear: 84.3, W_n: 109.2, T_inst: 60,
     d_f: 14, hole_depth: 90, setting_depth: 80, edge_distance: 150, neighbour_distance: 300,
     T_eased: 30}

laboratory:
  name: Example laboratory (synthetic)
  address: Example address (synthetic)
  responsible: Test engineer
  temperature_min: 18
  temperature_max: 24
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
  setting_tools: Rotary hammer, torque wrench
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
     support_distance: 150, smooth_loading: true, coaxial: true, gauges_on_axis: true}
  - {id: pulsator, description: Servo-hydraulic actuator, load_error: 1, displacement_error: 0.01,
     support_distance: 150, smooth_loading: true, coaxial: true, gauges_on_axis: true, frequency: 6}
  - {id: shear, description: Jack and plate with a sleeve, load_error: 1, displacement_error: 0.01,
     support_distance: 150, smooth_loading: true, shear_parallel: true, gauges_along_shear: true,
     sleeve_hardened: true, sleeve_radius: 0.4, ptfe_sheet: true, no_gap: true}

batches:
  - {id: B25-plain, cast_on: 2025-02-03, warm_days: 28, water_cement: 0.62, cement: 290,
     strengths: [26.3, 25.3, 29.1], h: 250, reinforced: false}
  - {id: B60-plain, cast_on: 2025-02-04, warm_days: 28, water_cement: 0.38, cement: 450,
     strengths: [67.6, 66.1, 63.4], h: 250, reinforced: false}

tests:
  # N1: steel strength / прочность стали
  - id: N1-M8
    series: N1
    size: M8
    date: 2025-03-10
    rig: steel
    specimens:
      - {sigma_b: 863}
      - {sigma_b: 849}
      - {sigma_b: 877}
      - {sigma_b: 859}
      - {sigma_b: 866}

  - id: N1-M10
    series: N1
    size: M10
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 855}
      - {sigma_b: 876}
      - {sigma_b: 850}
      - {sigma_b: 862}
      - {sigma_b: 853}

  - id: N1-M12
    series: N1
    size: M12
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 855}
      - {sigma_b: 877}
      - {sigma_b: 852}
      - {sigma_b: 854}
      - {sigma_b: 858}

  # N2: over-torque / максимальный момент затяжки
  - id: N2-M8
    series: N2
    size: M8
    concrete: B60
    R_test: 67.5
    crack: 0
    d_cut: 8.3
    date: 2025-03-12
    rig: torque
    batch: B60-plain
    T_applied: 26
    specimens:
      - {N_clamp: 11.7}
      - {N_clamp: 11.6}
      - {N_clamp: 12.9}
      - {N_clamp: 11.7}
      - {N_clamp: 11.4}

  - id: N2-M10
    series: N2
    size: M10
    concrete: B60
    R_test: 67.5
    crack: 0
    d_cut: 10.3
    date: 2025-03-13
    rig: torque
    batch: B60-plain
    T_applied: 58.5
    specimens:
      - {N_clamp: 21.0}
      - {N_clamp: 21.0}
      - {N_clamp: 21.8}
      - {N_clamp: 19.4}
      - {N_clamp: 21.2}

  # A1: pull-out, B25 / вырыв, B25
  - id: A1-M8
    series: A1
    size: M8
    concrete: B25
    R_test: 27.7
    crack: 0
    d_cut: 8.3
    date: 2025-03-14
    rig: tension
    batch: B25-plain
    T_applied: 20
    specimens:
      - {N_max: 16.2, failure: pullout, delta_half: 0.37, delta_cont: 0.4}
      - {N_max: 17.4, failure: pullout, delta_half: 0.39, delta_cont: 0.41}
      - {N_max: 16.0, failure: pullout, delta_half: 0.43, delta_cont: 0.45}
      - {N_max: 17.8, failure: pullout, delta_half: 0.37, delta_cont: 0.41}
      - {N_max: 16.1, failure: pullout, delta_half: 0.32, delta_cont: 0.34}

  - id: A1-M10
    series: A1
    size: M10
    concrete: B25
    R_test: 27.7
    crack: 0
    d_cut: 10.3
    date: 2025-03-17
    rig: tension
    batch: B25-plain
    T_applied: 45
    specimens:
      - {N_max: 23.4, failure: pullout, delta_half: 0.55, delta_cont: 0.57}
      - {N_max: 23.1, failure: pullout, delta_half: 0.44, delta_cont: 0.49}
      - {N_max: 21.6, failure: pullout, delta_half: 0.37, delta_cont: 0.38}
      - {N_max: 25.1, failure: pullout, delta_half: 0.5, delta_cont: 0.55}
      - {N_max: 23.5, failure: pullout, delta_half: 0.45, delta_cont: 0.5}

  - id: A1-M12
    series: A1
    size: M12
    concrete: B25
    R_test: 27.7
    crack: 0
    d_cut: 12.3
    date: 2025-03-17
    rig: tension
    batch: B25-plain
    T_applied: 60
    specimens:
      - {N_max: 29.5, failure: pullout, delta_half: 0.55, delta_cont: 0.61}
      - {N_max: 27.8, failure: pullout, delta_half: 0.49, delta_cont: 0.52}
      - {N_max: 31.7, failure: pullout, delta_half: 0.58, delta_cont: 0.65}
      - {N_max: 29.7, failure: pullout, delta_half: 0.5, delta_cont: 0.54}
      - {N_max: 28.4, failure: pullout, delta_half: 0.4, delta_cont: 0.42}

  # A2: pull-out, B60 / вырыв, B60
  - id: A2-M8
    series: A2
    size: M8
    concrete: B60
    R_test: 63.9
    crack: 0
    d_cut: 8.3
    date: 2025-03-18
    rig: tension
    batch: B60-plain
    T_applied: 20
    specimens:
      - {N_max: 20.9, failure: pullout, delta_half: 0.32, delta_cont: 0.23}
      - {N_max: 19.3, failure: pullout, delta_half: 0.29, delta_cont: 0.21}
      - {N_max: 18.8, failure: pullout, delta_half: 0.28, delta_cont: 0.19}
      - {N_max: 20.4, failure: pullout, delta_half: 0.3, delta_cont: 0.23}
      - {N_max: 19.2, failure: pullout, delta_half: 0.26, delta_cont: 0.18}

  - id: A2-M10
    series: A2
    size: M10
    concrete: B60
    R_test: 63.9
    crack: 0
    d_cut: 10.3
    date: 2025-03-19
    rig: tension
    batch: B60-plain
    T_applied: 45
    specimens:
      - {N_max: 29.1, failure: pullout, delta_half: 0.38, delta_cont: 0.28}
      - {N_max: 32.7, failure: pullout, delta_half: 0.39, delta_cont: 0.3}
      - {N_max: 32.8, failure: pullout, delta_half: 0.4, delta_cont: 0.29}
      - {N_max: 33.1, failure: pullout, delta_half: 0.38, delta_cont: 0.27}
      - {N_max: 30.1, failure: pullout, delta_half: 0.32, delta_cont: 0.24}

  # Three specimens of five so far.
  # Пока три образца из пяти.
  - id: A2-M12
    series: A2
    size: M12
    concrete: B60
    R_test: 63.9
    crack: 0
    d_cut: 12.3
    date: 2025-03-19
    rig: tension
    batch: B60-plain
    T_applied: 60
    specimens:
      - {N_max: 41.0, failure: pullout, delta_half: 0.44, delta_cont: 0.3}
      - {N_max: 38.6, failure: pullout, delta_half: 0.36, delta_cont: 0.25}
      - {N_max: 39.8, failure: pullout, delta_half: 0.33, delta_cont: 0.25}

  # F1: large hole / большое отверстие
  - id: F1-M8
    series: F1
    size: M8
    concrete: B25
    R_test: 28.2
    crack: 0
    d_cut: 8.45
    date: 2025-03-20
    rig: tension
    batch: B25-plain
    T_applied: 20
    specimens:
      - {N_max: 16.6, failure: pullout, delta_half: 0.38}
      - {N_max: 16.8, failure: pullout, delta_half: 0.45}
      - {N_max: 15.2, failure: pullout, delta_half: 0.4}
      - {N_max: 15.8, failure: pullout, delta_half: 0.32}
      - {N_max: 15.3, failure: pullout, delta_half: 0.36}

  - id: F1-M10
    series: F1
    size: M10
    concrete: B25
    R_test: 28.2
    crack: 0
    d_cut: 10.45
    date: 2025-03-21
    rig: tension
    batch: B25-plain
    T_applied: 45
    specimens:
      - {N_max: 23.8, failure: pullout, delta_half: 0.52}
      - {N_max: 22.0, failure: pullout, delta_half: 0.44}
      - {N_max: 22.3, failure: pullout, delta_half: 0.43}
      - {N_max: 22.1, failure: pullout, delta_half: 0.41}
      - {N_max: 21.9, failure: pullout, delta_half: 0.54}

  # F2: small hole / малое отверстие
  - id: F2-M8
    series: F2
    size: M8
    concrete: B60
    R_test: 67.1
    crack: 0
    d_cut: 8.1
    date: 2025-03-24
    rig: tension
    batch: B60-plain
    T_applied: 20
    specimens:
      - {N_max: 20.7, failure: pullout, delta_half: 0.35}
      - {N_max: 19.6, failure: pullout, delta_half: 0.29}
      - {N_max: 19.3, failure: pullout, delta_half: 0.28}
      - {N_max: 20.6, failure: pullout, delta_half: 0.24}
      - {N_max: 20.9, failure: pullout, delta_half: 0.3}

  - id: F2-M10
    series: F2
    size: M10
    concrete: B60
    R_test: 67.1
    crack: 0
    d_cut: 10.1
    date: 2025-03-25
    rig: tension
    batch: B60-plain
    T_applied: 45
    specimens:
      - {N_max: 34.1, failure: pullout, delta_half: 0.39}
      - {N_max: 32.7, failure: pullout, delta_half: 0.41}
      - {N_max: 31.4, failure: pullout, delta_half: 0.35}
      - {N_max: 32.5, failure: pullout, delta_half: 0.34}
      - {N_max: 34.3, failure: pullout, delta_half: 0.34}

  # F3: repeated load / многоцикловое растяжение
  - id: F3-M10-B25
    series: F3
    size: M10
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 10.3
    N_cyc_max: 11.1
    N_cyc_min: 5.9
    date: 2025-03-27
    rig: pulsator
    batch: B25-plain
    T_applied: 45
    cycles: 100000
    specimens:
      - {N_max: 23.2, failure: pullout, delta_half: 0.44, stabilised: true}
      - {N_max: 24.1, failure: pullout, delta_half: 0.45, stabilised: true}
      - {N_max: 23.9, failure: pullout, delta_half: 0.38, stabilised: true}

  - id: F3-M10-B60
    series: F3
    size: M10
    concrete: B60
    R_test: 65.7
    crack: 0
    d_cut: 10.3
    N_cyc_max: 14.9
    N_cyc_min: 9.7
    date: 2025-03-31
    rig: pulsator
    batch: B60-plain
    T_applied: 45
    cycles: 100000
    specimens:
      - {N_max: 34.1, failure: pullout, delta_half: 0.31, stabilised: true}
      - {N_max: 33.0, failure: pullout, delta_half: 0.36, stabilised: true}
      - {N_max: 32.8, failure: pullout, delta_half: 0.37, stabilised: true}

  # F7: poor setting / отклонения при монтаже
  - id: F7-M8
    series: F7
    size: M8
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 8.3
    date: 2025-04-01
    rig: tension
    batch: B25-plain
    T_applied: 10
    specimens:
      - {N_max: 16.3, failure: pullout, delta_half: 0.47}
      - {N_max: 16.3, failure: pullout, delta_half: 0.36}
      - {N_max: 16.8, failure: pullout, delta_half: 0.42}
      - {N_max: 15.2, failure: pullout, delta_half: 0.46}
      - {N_max: 16.0, failure: pullout, delta_half: 0.38}

  # F9: least edge distance and spacing / минимальные краевое и межосевое расстояния
  - id: F9-M8
    series: F9
    size: M8
    concrete: B25
    R_test: 28.5
    crack: 0
    d_cut: 8.3
    c: 50
    s: 45
    h: 100
    date: 2025-04-03
    rig: torque
    batch: B25-plain
    torque_step: 4
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 41, T_max: 45}
      - {T_u: 39, T_max: 41}
      - {T_u: 43, T_max: 47}
      - {T_u: 40, T_max: 44}
      - {T_u: 42, T_max: 45}

  # F10: corner / угол плиты
  - id: F10-M8
    series: F10
    size: M8
    concrete: B25
    R_test: 25.8
    crack: 0
    d_cut: 8.3
    c: 100
    h: 100
    date: 2025-04-07
    rig: tension
    batch: B25-plain
    T_applied: 20
    specimens:
      - {N_max: 16.7, failure: pullout}
      - {N_max: 16.8, failure: pullout}
      - {N_max: 15.6, failure: pullout}
      - {N_max: 15.5, failure: pullout}

  # V1: steel in shear / сдвиг по стали
  - id: V1-M8
    series: V1
    size: M8
    concrete: B25
    R_test: 26.9
    crack: 0
    d_cut: 8.3
    date: 2025-04-09
    rig: shear
    batch: B25-plain
    T_applied: 20
    specimens:
      - {V_max: 18.0, failure: steel, delta_cont: 1.48}
      - {V_max: 18.3, failure: steel, delta_cont: 1.42}
      - {V_max: 17.9, failure: steel, delta_cont: 1.24}
      - {V_max: 19.0, failure: steel, delta_cont: 1.29}
      - {V_max: 17.6, failure: steel, delta_cont: 1.58}
