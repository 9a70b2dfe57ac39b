# Synthetic data: no real product was tested. A torque-controlled wedge anchor, scheme 1, with its whole programme.
# It shows two limited results, specimens read from curves, a superseded test, and claims that the tests bear out.
# Синтетические данные: реальное изделие не испытывалось. Клиновой анкер КМ, схема 1, программа выполнена полностью.
# Показаны два ограничения, чтение графиков, замененное испытание и заявленные значения, подтвержденные испытаниями.
format: 1
standard: gost-r-56731-2023

product:
  name: Example wedge anchor
  anchor_type: torque-controlled
  scheme: 1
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
  sampling_act: true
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
  - {id: M10, d: 10, d_nom: 10, d_drill: 10, h_ef: 60, A_s: 43, A_s_shear: 58, W_n: 62.3, T_inst: 45,
     d_f: 12, hole_depth: 80, setting_depth: 70, edge_distance: 150, neighbour_distance: 250,
     T_eased: 22.5, plate_thickness: 12, sleeve_height: 12}
  - {id: M12, d: 12, d_nom: 12, d_drill: 12, h_ef: 70, A_s: 62.2, A_s_shear: 84.3, W_n: 109.2, T_inst: 60,
     d_f: 14, hole_depth: 90, setting_depth: 80, edge_distance: 150, neighbour_distance: 300,
     T_eased: 30, plate_thickness: 14, sleeve_height: 14}
  - {id: M16, d: 16, d_nom: 16, d_drill: 16, h_ef: 85, A_s: 116.9, A_s_shear: 157, W_n: 277.5, T_inst: 110,
     d_f: 18, hole_depth: 105, setting_depth: 95, edge_distance: 200, neighbour_distance: 350,
     T_eased: 55, plate_thickness: 18, sleeve_height: 18}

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
     support_distance: 200, smooth_loading: true, coaxial: true, gauges_on_axis: true}
  - {id: pulsator, description: Servo-hydraulic actuator, load_error: 1, displacement_error: 0.01,
     support_distance: 200, smooth_loading: true, coaxial: true, gauges_on_axis: true, frequency: 6}
  - {id: shear, description: Jack and plate with a sleeve, load_error: 1, displacement_error: 0.01,
     support_distance: 200, smooth_loading: true, shear_parallel: true, gauges_along_shear: true,
     sleeve_hardened: true, sleeve_radius: 0.4, ptfe_sheet: true, no_gap: true}

batches:
  - {id: B25-cracked, cast_on: 2025-02-03, warm_days: 28, water_cement: 0.62, cement: 290,
     strengths: [24.5, 28.3, 25.5], h: 250, reinforced: true,
     reinforcement: Bars of 12 mm across the cracks}
  - {id: B25-plain, cast_on: 2025-02-03, warm_days: 28, water_cement: 0.62, cement: 290,
     strengths: [28.7, 25.8, 26.5], h: 250, reinforced: false}
  - {id: B60-cracked, cast_on: 2025-02-04, warm_days: 28, water_cement: 0.38, cement: 450,
     strengths: [63.5, 61.2, 67.6], h: 250, reinforced: true,
     reinforcement: Bars of 12 mm across the cracks}
  - {id: B60-plain, cast_on: 2025-02-04, warm_days: 28, water_cement: 0.38, cement: 450,
     strengths: [64.5, 61.7, 65.8], h: 250, reinforced: false}

tests:
  # N1: steel strength / прочность стали
  - id: N1-M10
    series: N1
    size: M10
    date: 2025-03-10
    rig: steel
    specimens:
      - {sigma_b: 860}
      - {sigma_b: 841}
      - {sigma_b: 852}
      - {sigma_b: 862}
      - {sigma_b: 841}

  - id: N1-M12
    series: N1
    size: M12
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 874}
      - {sigma_b: 869}
      - {sigma_b: 868}
      - {sigma_b: 875}
      - {sigma_b: 849}

  - id: N1-M16
    series: N1
    size: M16
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 872}
      - {sigma_b: 862}
      - {sigma_b: 861}
      - {sigma_b: 855}
      - {sigma_b: 881}

  # N2: over-torque / максимальный момент затяжки
  - id: N2-M10
    series: N2
    size: M10
    concrete: B60
    R_test: 62.2
    crack: 0
    d_cut: 10.3
    date: 2025-03-12
    rig: torque
    batch: B60-plain
    T_applied: 58.5
    specimens:
      - {N_clamp: 19.1}
      - {N_clamp: 21.6}
      - {N_clamp: 19.6}
      - {N_clamp: 20.5}
      - {N_clamp: 21.7}

  - id: N2-M12
    series: N2
    size: M12
    concrete: B60
    R_test: 62.2
    crack: 0
    d_cut: 12.3
    date: 2025-03-13
    rig: torque
    batch: B60-plain
    T_applied: 78
    specimens:
      - {N_clamp: 25.3}
      - {N_clamp: 27.2}
      - {N_clamp: 27.6}
      - {N_clamp: 29.3}
      - {N_clamp: 25.2}

  - id: N2-M16
    series: N2
    size: M16
    concrete: B60
    R_test: 62.2
    crack: 0
    d_cut: 16.3
    date: 2025-03-13
    rig: torque
    batch: B60-plain
    T_applied: 143
    specimens:
      - {N_clamp: 43.1}
      - {N_clamp: 36.1}
      - {N_clamp: 42.4}
      - {N_clamp: 38.4}
      - {N_clamp: 38.4}

  # A1: pull-out, B25 / вырыв, B25
  - id: A1-M10
    series: A1
    size: M10
    concrete: B25
    R_test: 26.1
    crack: 0
    d_cut: 10.3
    date: 2025-03-14
    rig: tension
    batch: B25-plain
    T_applied: 45
    specimens:
      - {N_max: 22.9, failure: pullout, delta_half: 0.39, delta_cont: 0.4}
      - {N_max: 21.4, failure: pullout, delta_half: 0.5, delta_cont: 0.52}
      - {N_max: 24.4, failure: pullout, delta_half: 0.39, delta_cont: 0.43}
      - {N_max: 22.8, failure: pullout, delta_half: 0.39, delta_cont: 0.41}
      - {N_max: 24.1, failure: pullout, delta_half: 0.44, delta_cont: 0.46}

  # Loads and displacements come from the curves.
  # Нагрузки и перемещения берутся из графиков.
  - id: A1-M12
    series: A1
    size: M12
    concrete: B25
    R_test: 26.1
    crack: 0
    d_cut: 12.3
    date: 2025-03-17
    rig: tension
    batch: B25-plain
    T_applied: 60
    specimens:
      - {curve: curves/a1-m12-1.csv, failure: pullout}
      - {curve: curves/a1-m12-2.csv, failure: pullout}
      - {curve: curves/a1-m12-3.csv, failure: pullout}
      - {curve: curves/a1-m12-4.csv, failure: pullout}
      - {curve: curves/a1-m12-5.csv, failure: pullout}

  - id: A1-M16
    series: A1
    size: M16
    concrete: B25
    R_test: 26.1
    crack: 0
    d_cut: 16.3
    date: 2025-03-17
    rig: tension
    batch: B25-plain
    T_applied: 110
    specimens:
      - {N_max: 41.3, failure: pullout, delta_half: 0.5, delta_cont: 0.55}
      - {N_max: 39.4, failure: pullout, delta_half: 0.55, delta_cont: 0.6}
      - {N_max: 35.7, failure: pullout, delta_half: 0.54, delta_cont: 0.59}
      - {N_max: 40.0, failure: pullout, delta_half: 0.57, delta_cont: 0.61}
      - {N_max: 38.6, failure: pullout, delta_half: 0.41, delta_cont: 0.44}

  # A2: pull-out, B60 / вырыв, B60
  - id: A2-M10
    series: A2
    size: M10
    concrete: B60
    R_test: 64.6
    crack: 0
    d_cut: 10.3
    date: 2025-03-18
    rig: tension
    batch: B60-plain
    T_applied: 45
    specimens:
      - {N_max: 33.2, failure: pullout, delta_half: 0.38, delta_cont: 0.27}
      - {N_max: 30.5, failure: pullout, delta_half: 0.3, delta_cont: 0.21}
      - {N_max: 32.5, failure: pullout, delta_half: 0.3, delta_cont: 0.22}
      - {N_max: 33.6, failure: pullout, delta_half: 0.35, delta_cont: 0.26}
      - {N_max: 30.5, failure: pullout, delta_half: 0.38, delta_cont: 0.28}

  - id: A2-M12
    series: A2
    size: M12
    concrete: B60
    R_test: 64.6
    crack: 0
    d_cut: 12.3
    date: 2025-03-19
    rig: tension
    batch: B60-plain
    T_applied: 60
    specimens:
      - {N_max: 39.5, failure: pullout, delta_half: 0.38, delta_cont: 0.26}
      - {N_max: 44.4, failure: pullout, delta_half: 0.45, delta_cont: 0.32}
      - {N_max: 39.2, failure: pullout, delta_half: 0.44, delta_cont: 0.31}
      - {N_max: 38.7, failure: pullout, delta_half: 0.36, delta_cont: 0.25}
      - {N_max: 40.1, failure: pullout, delta_half: 0.4, delta_cont: 0.29}

  - id: A2-M16
    series: A2
    size: M16
    concrete: B60
    R_test: 64.6
    crack: 0
    d_cut: 16.3
    date: 2025-03-19
    rig: tension
    batch: B60-plain
    T_applied: 110
    specimens:
      - {N_max: 53.1, failure: pullout, delta_half: 0.47, delta_cont: 0.32}
      - {N_max: 54.3, failure: pullout, delta_half: 0.46, delta_cont: 0.32}
      - {N_max: 50.2, failure: pullout, delta_half: 0.55, delta_cont: 0.41}
      - {N_max: 57.6, failure: pullout, delta_half: 0.44, delta_cont: 0.3}
      - {N_max: 55.1, failure: pullout, delta_half: 0.41, delta_cont: 0.3}

  # A3: pull-out, cracked B25 / вырыв, B25 с трещиной
  - id: A3-M10
    series: A3
    size: M10
    concrete: B25
    R_test: 27.7
    crack: 0.3
    d_cut: 10.3
    date: 2025-03-20
    rig: tension
    batch: B25-cracked
    T_applied: 45
    crack_loaded: 0.31
    specimens:
      - {N_max: 16.6, failure: pullout, delta_half: 0.67, delta_cont: 0.75}
      - {N_max: 18.0, failure: pullout, delta_half: 0.49, delta_cont: 0.54}
      - {N_max: 16.5, failure: pullout, delta_half: 0.66, delta_cont: 0.69}
      - {N_max: 15.6, failure: pullout, delta_half: 0.62, delta_cont: 0.69}
      - {N_max: 16.5, failure: pullout, delta_half: 0.57, delta_cont: 0.6}

  # Kept in the record and out of the results.
  # Остается в протоколе, но в расчет не входит.
  - id: A3-M12-first
    superseded: The crack gauge was found loose; the series was repeated
    series: A3
    size: M12
    concrete: B25
    R_test: 27.7
    crack: 0.3
    d_cut: 12.3
    date: 2025-03-20
    rig: tension
    batch: B25-cracked
    T_applied: 60
    crack_loaded: 0.31
    specimens:
      - {N_max: 21.4, failure: pullout, delta_half: 0.71, delta_cont: 0.76}
      - {N_max: 19.3, failure: pullout, delta_half: 0.8, delta_cont: 0.87}
      - {N_max: 20.2, failure: pullout, delta_half: 0.66, delta_cont: 0.69}
      - {N_max: 22.0, failure: pullout, delta_half: 0.62, delta_cont: 0.68}
      - {N_max: 20.9, failure: pullout, delta_half: 0.77, delta_cont: 0.81}

  - id: A3-M12
    series: A3
    size: M12
    concrete: B25
    R_test: 27.7
    crack: 0.3
    d_cut: 12.3
    date: 2025-03-21
    rig: tension
    batch: B25-cracked
    T_applied: 60
    crack_loaded: 0.31
    specimens:
      - {N_max: 19.5, failure: pullout, delta_half: 0.69, delta_cont: 0.74}
      - {N_max: 20.6, failure: pullout, delta_half: 0.74, delta_cont: 0.78}
      - {N_max: 22.3, failure: pullout, delta_half: 0.83, delta_cont: 0.88}
      - {N_max: 20.3, failure: pullout, delta_half: 0.8, delta_cont: 0.83}
      - {N_max: 22.1, failure: pullout, delta_half: 0.61, delta_cont: 0.66}

  - id: A3-M16
    series: A3
    size: M16
    concrete: B25
    R_test: 27.7
    crack: 0.3
    d_cut: 16.3
    date: 2025-03-21
    rig: tension
    batch: B25-cracked
    T_applied: 110
    crack_loaded: 0.31
    specimens:
      - {N_max: 29.2, failure: pullout, delta_half: 0.89, delta_cont: 0.94}
      - {N_max: 28.8, failure: pullout, delta_half: 0.77, delta_cont: 0.8}
      - {N_max: 27.0, failure: pullout, delta_half: 0.81, delta_cont: 0.88}
      - {N_max: 29.1, failure: pullout, delta_half: 0.88, delta_cont: 0.97}
      - {N_max: 26.2, failure: pullout, delta_half: 0.74, delta_cont: 0.82}

  # A4: pull-out, cracked B60 / вырыв, B60 с трещиной
  - id: A4-M10
    series: A4
    size: M10
    concrete: B60
    R_test: 64.1
    crack: 0.3
    d_cut: 10.3
    date: 2025-03-24
    rig: tension
    batch: B60-cracked
    T_applied: 45
    crack_loaded: 0.31
    specimens:
      - {N_max: 22.0, failure: pullout, delta_half: 0.45, delta_cont: 0.32}
      - {N_max: 20.7, failure: pullout, delta_half: 0.49, delta_cont: 0.35}
      - {N_max: 24.3, failure: pullout, delta_half: 0.56, delta_cont: 0.39}
      - {N_max: 22.7, failure: pullout, delta_half: 0.39, delta_cont: 0.29}
      - {N_max: 22.8, failure: pullout, delta_half: 0.41, delta_cont: 0.3}

  - id: A4-M12
    series: A4
    size: M12
    concrete: B60
    R_test: 64.1
    crack: 0.3
    d_cut: 12.3
    date: 2025-03-25
    rig: tension
    batch: B60-cracked
    T_applied: 60
    crack_loaded: 0.31
    specimens:
      - {N_max: 28.5, failure: pullout, delta_half: 0.63, delta_cont: 0.46}
      - {N_max: 28.8, failure: pullout, delta_half: 0.5, delta_cont: 0.35}
      - {N_max: 26.9, failure: pullout, delta_half: 0.66, delta_cont: 0.45}
      - {N_max: 26.8, failure: pullout, delta_half: 0.58, delta_cont: 0.41}
      - {N_max: 30.9, failure: pullout, delta_half: 0.48, delta_cont: 0.36}

  - id: A4-M16
    series: A4
    size: M16
    concrete: B60
    R_test: 64.1
    crack: 0.3
    d_cut: 16.3
    date: 2025-03-25
    rig: tension
    batch: B60-cracked
    T_applied: 110
    crack_loaded: 0.31
    specimens:
      - {N_max: 36.7, failure: pullout, delta_half: 0.53, delta_cont: 0.38}
      - {N_max: 38.5, failure: pullout, delta_half: 0.54, delta_cont: 0.37}
      - {N_max: 38.9, failure: pullout, delta_half: 0.52, delta_cont: 0.36}
      - {N_max: 34.9, failure: pullout, delta_half: 0.54, delta_cont: 0.38}
      - {N_max: 40.8, failure: pullout, delta_half: 0.64, delta_cont: 0.47}

  # F1: large hole / большое отверстие
  - id: F1-M10
    series: F1
    size: M10
    concrete: B25
    R_test: 26.1
    crack: 0.5
    d_cut: 10.45
    date: 2025-03-26
    rig: tension
    batch: B25-cracked
    T_applied: 45
    crack_loaded: 0.51
    specimens:
      - {N_max: 16.0, failure: pullout, delta_half: 0.6}
      - {N_max: 14.6, failure: pullout, delta_half: 0.72}
      - {N_max: 14.7, failure: pullout, delta_half: 0.61}
      - {N_max: 15.2, failure: pullout, delta_half: 0.59}
      - {N_max: 14.6, failure: pullout, delta_half: 0.65}

  - id: F1-M12
    series: F1
    size: M12
    concrete: B25
    R_test: 26.1
    crack: 0.5
    d_cut: 12.5
    date: 2025-03-27
    rig: tension
    batch: B25-cracked
    T_applied: 60
    crack_loaded: 0.51
    specimens:
      - {N_max: 19.7, failure: pullout, delta_half: 0.83}
      - {N_max: 17.8, failure: pullout, delta_half: 0.69}
      - {N_max: 18.7, failure: pullout, delta_half: 0.63}
      - {N_max: 18.4, failure: pullout, delta_half: 0.72}
      - {N_max: 18.6, failure: pullout, delta_half: 0.82}

  # Under 0.8 of A3, which lowers N_n_p of M16.
  # Меньше 0,8 от A3, поэтому N_n_p для M16 снижается.
  - id: F1-M16
    series: F1
    size: M16
    concrete: B25
    R_test: 26.1
    crack: 0.5
    d_cut: 16.5
    date: 2025-03-27
    rig: tension
    batch: B25-cracked
    T_applied: 110
    crack_loaded: 0.51
    specimens:
      - {N_max: 20.1, failure: pullout, delta_half: 0.66}
      - {N_max: 21.5, failure: pullout, delta_half: 0.74}
      - {N_max: 19.8, failure: pullout, delta_half: 0.8}
      - {N_max: 20.5, failure: pullout, delta_half: 0.83}
      - {N_max: 19.7, failure: pullout, delta_half: 0.67}

  # F2: small hole / малое отверстие
  - id: F2-M10
    series: F2
    size: M10
    concrete: B60
    R_test: 63.8
    crack: 0.5
    d_cut: 10.1
    date: 2025-03-28
    rig: tension
    batch: B60-cracked
    T_applied: 45
    crack_loaded: 0.51
    specimens:
      - {N_max: 19.5, failure: pullout, delta_half: 0.48}
      - {N_max: 20.4, failure: pullout, delta_half: 0.53}
      - {N_max: 21.4, failure: pullout, delta_half: 0.49}
      - {N_max: 21.7, failure: pullout, delta_half: 0.44}
      - {N_max: 21.4, failure: pullout, delta_half: 0.55}

  - id: F2-M12
    series: F2
    size: M12
    concrete: B60
    R_test: 63.8
    crack: 0.5
    d_cut: 12.15
    date: 2025-03-31
    rig: tension
    batch: B60-cracked
    T_applied: 60
    crack_loaded: 0.51
    specimens:
      - {N_max: 25.1, failure: pullout, delta_half: 0.69}
      - {N_max: 26.3, failure: pullout, delta_half: 0.59}
      - {N_max: 27.8, failure: pullout, delta_half: 0.62}
      - {N_max: 27.1, failure: pullout, delta_half: 0.47}
      - {N_max: 26.9, failure: pullout, delta_half: 0.59}

  - id: F2-M16
    series: F2
    size: M16
    concrete: B60
    R_test: 63.8
    crack: 0.5
    d_cut: 16.15
    date: 2025-03-31
    rig: tension
    batch: B60-cracked
    T_applied: 110
    crack_loaded: 0.51
    specimens:
      - {N_max: 35.5, failure: pullout, delta_half: 0.5}
      - {N_max: 35.0, failure: pullout, delta_half: 0.69}
      - {N_max: 34.1, failure: pullout, delta_half: 0.65}
      - {N_max: 37.7, failure: pullout, delta_half: 0.66}
      - {N_max: 36.1, failure: pullout, delta_half: 0.73}

  # F3: repeated load / многоцикловое растяжение
  - id: F3-M12-B25
    series: F3
    size: M12
    concrete: B25
    R_test: 27.8
    crack: 0
    d_cut: 12.3
    N_cyc_max: 14.0
    N_cyc_min: 6.5
    date: 2025-04-02
    rig: pulsator
    batch: B25-plain
    T_applied: 60
    cycles: 100000
    specimens:
      - {N_max: 31.9, failure: pullout, delta_half: 0.44, stabilised: true}
      - {N_max: 31.0, failure: pullout, delta_half: 0.45, stabilised: true}
      - {N_max: 30.7, failure: pullout, delta_half: 0.56, stabilised: true}

  - id: F3-M12-B60
    series: F3
    size: M12
    concrete: B60
    R_test: 64.0
    crack: 0
    d_cut: 12.3
    N_cyc_max: 19.1
    N_cyc_min: 11.6
    date: 2025-04-04
    rig: pulsator
    batch: B60-plain
    T_applied: 60
    cycles: 100000
    specimens:
      - {N_max: 41.6, failure: pullout, delta_half: 0.33, stabilised: true}
      - {N_max: 41.0, failure: pullout, delta_half: 0.39, stabilised: true}
      - {N_max: 42.6, failure: pullout, delta_half: 0.39, stabilised: true}

  # F7: poor setting / отклонения при монтаже
  # Under 0.95 of A4, so gamma_Np of M10 is 1.2.
  # Меньше 0,95 от A4, поэтому gamma_Np для M10 равен 1,2.
  - id: F7-M10
    series: F7
    size: M10
    concrete: B60
    R_test: 67.0
    crack: 0.3
    d_cut: 10.3
    date: 2025-04-07
    rig: tension
    batch: B60-cracked
    T_applied: 22.5
    crack_loaded: 0.31
    specimens:
      - {N_max: 19.6, failure: pullout, delta_half: 0.53}
      - {N_max: 19.7, failure: pullout, delta_half: 0.52}
      - {N_max: 21.1, failure: pullout, delta_half: 0.45}
      - {N_max: 20.1, failure: pullout, delta_half: 0.4}
      - {N_max: 18.9, failure: pullout, delta_half: 0.54}

  - id: F7-M12
    series: F7
    size: M12
    concrete: B60
    R_test: 67.0
    crack: 0.3
    d_cut: 12.3
    date: 2025-04-08
    rig: tension
    batch: B60-cracked
    T_applied: 30
    crack_loaded: 0.31
    specimens:
      - {N_max: 29.8, failure: pullout, delta_half: 0.5}
      - {N_max: 26.8, failure: pullout, delta_half: 0.58}
      - {N_max: 27.8, failure: pullout, delta_half: 0.63}
      - {N_max: 29.4, failure: pullout, delta_half: 0.55}
      - {N_max: 28.3, failure: pullout, delta_half: 0.43}

  - id: F7-M16
    series: F7
    size: M16
    concrete: B60
    R_test: 67.0
    crack: 0.3
    d_cut: 16.3
    date: 2025-04-08
    rig: tension
    batch: B60-cracked
    T_applied: 55
    crack_loaded: 0.31
    specimens:
      - {N_max: 38.5, failure: pullout, delta_half: 0.56}
      - {N_max: 37.4, failure: pullout, delta_half: 0.65}
      - {N_max: 37.3, failure: pullout, delta_half: 0.69}
      - {N_max: 37.9, failure: pullout, delta_half: 0.56}
      - {N_max: 41.1, failure: pullout, delta_half: 0.61}

  # F9: least edge distance and spacing / минимальные краевое и межосевое расстояния
  - id: F9-M10
    series: F9
    size: M10
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 10.3
    c: 60
    s: 55
    h: 120
    date: 2025-04-09
    rig: torque
    batch: B25-plain
    torque_step: 9
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 92, T_max: 102}
      - {T_u: 91, T_max: 93}
      - {T_u: 84, T_max: 93}
      - {T_u: 87, T_max: 90}
      - {T_u: 88, T_max: 93}

  - id: F9-M12
    series: F9
    size: M12
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 12.3
    c: 70
    s: 60
    h: 140
    date: 2025-04-10
    rig: torque
    batch: B25-plain
    torque_step: 12
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 125, T_max: 139}
      - {T_u: 119, T_max: 134}
      - {T_u: 134, T_max: 144}
      - {T_u: 130, T_max: 141}
      - {T_u: 125, T_max: 130}

  - id: F9-M16
    series: F9
    size: M16
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 16.3
    c: 85
    s: 75
    h: 170
    date: 2025-04-10
    rig: torque
    batch: B25-plain
    torque_step: 22
    group_failure: A crack from one anchor to the edge
    specimens:
      - {T_u: 250, T_max: 261}
      - {T_u: 250, T_max: 281}
      - {T_u: 239, T_max: 261}
      - {T_u: 227, T_max: 240}
      - {T_u: 225, T_max: 246}

  # F10: corner / угол плиты
  - id: F10-M10
    series: F10
    size: M10
    concrete: B25
    R_test: 27.0
    crack: 0
    d_cut: 10.3
    c: 120
    h: 120
    date: 2025-04-11
    rig: tension
    batch: B25-plain
    T_applied: 45
    specimens:
      - {N_max: 22.9, failure: pullout}
      - {N_max: 22.9, failure: pullout}
      - {N_max: 25.3, failure: pullout}
      - {N_max: 23.7, failure: pullout}

  - id: F10-M12
    series: F10
    size: M12
    concrete: B25
    R_test: 27.0
    crack: 0
    d_cut: 12.3
    c: 140
    h: 140
    date: 2025-04-14
    rig: tension
    batch: B25-plain
    T_applied: 60
    specimens:
      - {N_max: 30.0, failure: pullout}
      - {N_max: 30.6, failure: pullout}
      - {N_max: 29.1, failure: pullout}
      - {N_max: 27.4, failure: pullout}

  - id: F10-M16
    series: F10
    size: M16
    concrete: B25
    R_test: 27.0
    crack: 0
    d_cut: 16.3
    c: 170
    h: 170
    date: 2025-04-14
    rig: tension
    batch: B25-plain
    T_applied: 110
    specimens:
      - {N_max: 37.4, failure: pullout}
      - {N_max: 39.6, failure: pullout}
      - {N_max: 39.3, failure: pullout}
      - {N_max: 41.1, failure: pullout}

  # V1: steel in shear / сдвиг по стали
  - id: V1-M10
    series: V1
    size: M10
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 10.3
    date: 2025-04-15
    rig: shear
    batch: B25-plain
    T_applied: 45
    specimens:
      - {V_max: 30.0, failure: steel, delta_cont: 1.46}
      - {V_max: 28.1, failure: steel, delta_cont: 1.76}
      - {V_max: 28.0, failure: steel, delta_cont: 1.48}
      - {V_max: 29.3, failure: steel, delta_cont: 1.78}
      - {V_max: 28.4, failure: steel, delta_cont: 1.51}

  - id: V1-M12
    series: V1
    size: M12
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 12.3
    date: 2025-04-16
    rig: shear
    batch: B25-plain
    T_applied: 60
    specimens:
      - {V_max: 43.2, failure: steel, delta_cont: 2.08}
      - {V_max: 42.8, failure: steel, delta_cont: 1.6}
      - {V_max: 40.1, failure: steel, delta_cont: 1.69}
      - {V_max: 41.2, failure: steel, delta_cont: 1.78}
      - {V_max: 41.8, failure: steel, delta_cont: 1.85}

  - id: V1-M16
    series: V1
    size: M16
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 16.3
    date: 2025-04-16
    rig: shear
    batch: B25-plain
    T_applied: 110
    specimens:
      - {V_max: 78.7, failure: steel, delta_cont: 2.28}
      - {V_max: 79.8, failure: steel, delta_cont: 1.85}
      - {V_max: 79.7, failure: steel, delta_cont: 2.36}
      - {V_max: 74.3, failure: steel, delta_cont: 2.38}
      - {V_max: 76.9, failure: steel, delta_cont: 2.13}

# The maker's passport values / Значения из паспорта производителя
claims:
  - {size: M10, N_n_s: 34, V0_n_s: 24}
  - {size: M10, base: uncracked, N_n_p: 18}
  - {size: M10, base: cracked, N_n_p: 12}
  - {size: M12, N_n_s: 49, V0_n_s: 34}
  - {size: M12, base: uncracked, N_n_p: 23}
  - {size: M12, base: cracked, N_n_p: 16}
  - {size: M16, N_n_s: 93, V0_n_s: 64}
  - {size: M16, base: uncracked, N_n_p: 29}
  - {size: M16, base: cracked, N_n_p: 19}
