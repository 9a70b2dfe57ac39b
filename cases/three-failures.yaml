# Synthetic data: no real product was tested. A wedge anchor, scheme 4, that fails in three ways:
# the torque overloads M10 (5.2.5.5), F7 of M12 scatters too much (5.5.1.9), one steel specimen of M16 is weak (5.2.2).
# Синтетические данные: реальное изделие не испытывалось. Клиновой анкер КМ, схема 4, три нарушения:
# момент затяжки перегружает M10 (5.2.5.5), велик разброс в F7 для M12 (5.5.1.9), один образец стали M16 слаб (5.2.2).
format: 1
standard: gost-r-56731-2023

product:
  name: Example wedge anchor with three failures
  anchor_type: torque-controlled
  scheme: 4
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

# A_s is the neck under the clip; W_n is that of the thread, where the bolt bends.
# A_s — сечение шейки под гильзой; W_n — по резьбе, где болт изгибается.
sizes:
  - {id: M10, d: 10, d_nom: 10, d_drill: 10, h_ef: 60, A_s: 43, W_n: 62.3, T_inst: 45,
     d_f: 12, hole_depth: 80, setting_depth: 70, edge_distance: 150, neighbour_distance: 250,
     T_eased: 22.5}
  - {id: M12, d: 12, d_nom: 12, d_drill: 12, h_ef: 70, A_s: 62.2, W_n: 109.2, T_inst: 60,
     d_f: 14, hole_depth: 90, setting_depth: 80, edge_distance: 150, neighbour_distance: 300,
     T_eased: 30}
  - {id: M16, d: 16, d_nom: 16, d_drill: 16, h_ef: 85, A_s: 116.9, W_n: 277.5, T_inst: 110,
     d_f: 18, hole_depth: 105, setting_depth: 95, edge_distance: 200, neighbour_distance: 350,
     T_eased: 55}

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

rigs:
  - {id: steel, description: Tensile testing machine, load_error: 1}
  - {id: torque, description: Torque wrench and ring load cell, load_error: 1}
  - {id: tension, description: Hollow jack on a frame, load_error: 1, displacement_error: 0.01,
     support_distance: 200, smooth_loading: true, coaxial: true, gauges_on_axis: true}
  - {id: pulsator, description: Servo-hydraulic actuator, load_error: 1, displacement_error: 0.01,
     support_distance: 200, smooth_loading: true, coaxial: true, gauges_on_axis: true, frequency: 6}

batches:
  - {id: B25-plain, cast_on: 2025-02-03, warm_days: 28, water_cement: 0.62, cement: 290,
     strengths: [27.7, 28.5, 25.4], h: 250, reinforced: false}
  - {id: B60-plain, cast_on: 2025-02-04, warm_days: 28, water_cement: 0.38, cement: 450,
     strengths: [61.7, 65.2, 66.6], h: 250, reinforced: false}

tests:
  # N1: steel strength / прочность стали
  - id: N1-M10
    series: N1
    size: M10
    date: 2025-03-10
    rig: steel
    specimens:
      - {sigma_b: 880}
      - {sigma_b: 853}
      - {sigma_b: 871}
      - {sigma_b: 871}
      - {sigma_b: 861}

  - id: N1-M12
    series: N1
    size: M12
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 858}
      - {sigma_b: 856}
      - {sigma_b: 875}
      - {sigma_b: 863}
      - {sigma_b: 879}

  # The third specimen is under R_un, though the mean is well over it.
  # Третий образец слабее R_un, хотя среднее значение выше.
  - id: N1-M16
    series: N1
    size: M16
    date: 2025-03-11
    rig: steel
    specimens:
      - {sigma_b: 842}
      - {sigma_b: 851}
      - {sigma_b: 788}
      - {sigma_b: 836}
      - {sigma_b: 847}

  # N2: over-torque / максимальный момент затяжки
  # Every force is under R_yn · A_s = 27.5 kN, but their upper fractile is not.
  # Каждое усилие меньше R_yn · A_s = 27,5 кН, но их нормативное значение больше.
  - id: N2-M10
    series: N2
    size: M10
    concrete: B60
    R_test: 66.4
    crack: 0
    d_cut: 10.3
    date: 2025-03-12
    rig: torque
    batch: B60-plain
    T_applied: 58.5
    specimens:
      - {N_clamp: 25.1}
      - {N_clamp: 24.3}
      - {N_clamp: 21.2}
      - {N_clamp: 23.9}
      - {N_clamp: 25.4}

  - id: N2-M12
    series: N2
    size: M12
    concrete: B60
    R_test: 66.4
    crack: 0
    d_cut: 12.3
    date: 2025-03-13
    rig: torque
    batch: B60-plain
    T_applied: 78
    specimens:
      - {N_clamp: 29.5}
      - {N_clamp: 29.3}
      - {N_clamp: 29.5}
      - {N_clamp: 26.8}
      - {N_clamp: 27.2}

  - id: N2-M16
    series: N2
    size: M16
    concrete: B60
    R_test: 66.4
    crack: 0
    d_cut: 16.3
    date: 2025-03-13
    rig: torque
    batch: B60-plain
    T_applied: 143
    specimens:
      - {N_clamp: 37.4}
      - {N_clamp: 41.0}
      - {N_clamp: 42.2}
      - {N_clamp: 44.5}
      - {N_clamp: 40.8}

  # A1: pull-out, B25 / вырыв, B25
  - id: A1-M10
    series: A1
    size: M10
    concrete: B25
    R_test: 28.4
    crack: 0
    d_cut: 10.3
    date: 2025-03-14
    rig: tension
    batch: B25-plain
    T_applied: 45
    specimens:
      - {N_max: 24.3, failure: pullout, delta_half: 0.43, delta_cont: 0.46}
      - {N_max: 22.9, failure: pullout, delta_half: 0.5, delta_cont: 0.52}
      - {N_max: 25.8, failure: pullout, delta_half: 0.45, delta_cont: 0.49}
      - {N_max: 24.8, failure: pullout, delta_half: 0.51, delta_cont: 0.54}
      - {N_max: 22.3, failure: pullout, delta_half: 0.52, delta_cont: 0.54}

  - id: A1-M12
    series: A1
    size: M12
    concrete: B25
    R_test: 28.4
    crack: 0
    d_cut: 12.3
    date: 2025-03-17
    rig: tension
    batch: B25-plain
    T_applied: 60
    specimens:
      - {N_max: 31.0, failure: pullout, delta_half: 0.48, delta_cont: 0.5}
      - {N_max: 30.0, failure: pullout, delta_half: 0.58, delta_cont: 0.65}
      - {N_max: 32.4, failure: pullout, delta_half: 0.49, delta_cont: 0.5}
      - {N_max: 29.1, failure: pullout, delta_half: 0.49, delta_cont: 0.52}
      - {N_max: 28.9, failure: pullout, delta_half: 0.49, delta_cont: 0.54}

  - id: A1-M16
    series: A1
    size: M16
    concrete: B25
    R_test: 28.4
    crack: 0
    d_cut: 16.3
    date: 2025-03-17
    rig: tension
    batch: B25-plain
    T_applied: 110
    specimens:
      - {N_max: 40.4, failure: pullout, delta_half: 0.67, delta_cont: 0.69}
      - {N_max: 39.3, failure: pullout, delta_half: 0.51, delta_cont: 0.56}
      - {N_max: 44.1, failure: pullout, delta_half: 0.54, delta_cont: 0.57}
      - {N_max: 41.2, failure: pullout, delta_half: 0.6, delta_cont: 0.64}
      - {N_max: 37.5, failure: pullout, delta_half: 0.59, delta_cont: 0.65}

  # F1: large hole / большое отверстие
  - id: F1-M10
    series: F1
    size: M10
    concrete: B25
    R_test: 26.3
    crack: 0
    d_cut: 10.45
    date: 2025-03-18
    rig: tension
    batch: B25-plain
    T_applied: 45
    specimens:
      - {N_max: 21.2, failure: pullout, delta_half: 0.43}
      - {N_max: 21.3, failure: pullout, delta_half: 0.55}
      - {N_max: 21.6, failure: pullout, delta_half: 0.48}
      - {N_max: 22.1, failure: pullout, delta_half: 0.48}
      - {N_max: 23.2, failure: pullout, delta_half: 0.45}

  - id: F1-M12
    series: F1
    size: M12
    concrete: B25
    R_test: 26.3
    crack: 0
    d_cut: 12.5
    date: 2025-03-19
    rig: tension
    batch: B25-plain
    T_applied: 60
    specimens:
      - {N_max: 28.8, failure: pullout, delta_half: 0.48}
      - {N_max: 29.0, failure: pullout, delta_half: 0.49}
      - {N_max: 27.8, failure: pullout, delta_half: 0.47}
      - {N_max: 27.2, failure: pullout, delta_half: 0.58}
      - {N_max: 26.4, failure: pullout, delta_half: 0.58}

  - id: F1-M16
    series: F1
    size: M16
    concrete: B25
    R_test: 26.3
    crack: 0
    d_cut: 16.5
    date: 2025-03-19
    rig: tension
    batch: B25-plain
    T_applied: 110
    specimens:
      - {N_max: 34.3, failure: pullout, delta_half: 0.63}
      - {N_max: 37.9, failure: pullout, delta_half: 0.48}
      - {N_max: 37.7, failure: pullout, delta_half: 0.56}
      - {N_max: 37.7, failure: pullout, delta_half: 0.54}
      - {N_max: 36.9, failure: pullout, delta_half: 0.6}

  # F2: small hole / малое отверстие
  - id: F2-M10
    series: F2
    size: M10
    concrete: B60
    R_test: 64.5
    crack: 0
    d_cut: 10.1
    date: 2025-03-20
    rig: tension
    batch: B60-plain
    T_applied: 45
    specimens:
      - {N_max: 34.3, failure: pullout, delta_half: 0.3}
      - {N_max: 32.6, failure: pullout, delta_half: 0.31}
      - {N_max: 31.5, failure: pullout, delta_half: 0.31}
      - {N_max: 31.2, failure: pullout, delta_half: 0.31}
      - {N_max: 30.8, failure: pullout, delta_half: 0.4}

  - id: F2-M12
    series: F2
    size: M12
    concrete: B60
    R_test: 64.5
    crack: 0
    d_cut: 12.15
    date: 2025-03-21
    rig: tension
    batch: B60-plain
    T_applied: 60
    specimens:
      - {N_max: 48.5, failure: pullout, delta_half: 0.47}
      - {N_max: 44.8, failure: pullout, delta_half: 0.35}
      - {N_max: 43.6, failure: pullout, delta_half: 0.33}
      - {N_max: 46.1, failure: pullout, delta_half: 0.42}
      - {N_max: 44.1, failure: pullout, delta_half: 0.4}

  - id: F2-M16
    series: F2
    size: M16
    concrete: B60
    R_test: 64.5
    crack: 0
    d_cut: 16.15
    date: 2025-03-21
    rig: tension
    batch: B60-plain
    T_applied: 110
    specimens:
      - {N_max: 59.5, failure: pullout, delta_half: 0.46}
      - {N_max: 61.3, failure: pullout, delta_half: 0.34}
      - {N_max: 58.1, failure: pullout, delta_half: 0.41}
      - {N_max: 60.2, failure: pullout, delta_half: 0.34}
      - {N_max: 64.8, failure: pullout, delta_half: 0.42}

  # F3: repeated load / многоцикловое растяжение
  - id: F3-M12-B25
    series: F3
    size: M12
    concrete: B25
    R_test: 28.5
    crack: 0
    d_cut: 12.3
    N_cyc_max: 14.3
    N_cyc_min: 6.8
    date: 2025-03-25
    rig: pulsator
    batch: B25-plain
    T_applied: 60
    cycles: 100000
    specimens:
      - {N_max: 30.6, failure: pullout, delta_half: 0.46, stabilised: true}
      - {N_max: 32.3, failure: pullout, delta_half: 0.49, stabilised: true}
      - {N_max: 31.8, failure: pullout, delta_half: 0.58, stabilised: true}

  - id: F3-M12-B60
    series: F3
    size: M12
    concrete: B60
    R_test: 62.3
    crack: 0
    d_cut: 12.3
    N_cyc_max: 14.3
    N_cyc_min: 6.8
    date: 2025-03-27
    rig: pulsator
    batch: B60-plain
    T_applied: 60
    cycles: 100000
    specimens:
      - {N_max: 44.7, failure: pullout, delta_half: 0.4, stabilised: true}
      - {N_max: 45.4, failure: pullout, delta_half: 0.38, stabilised: true}
      - {N_max: 43.2, failure: pullout, delta_half: 0.34, stabilised: true}

  # F7: poor setting / отклонения при монтаже
  - id: F7-M10
    series: F7
    size: M10
    concrete: B25
    R_test: 27.2
    crack: 0
    d_cut: 10.3
    date: 2025-03-28
    rig: tension
    batch: B25-plain
    T_applied: 22.5
    specimens:
      - {N_max: 22.7, failure: pullout, delta_half: 0.41}
      - {N_max: 23.1, failure: pullout, delta_half: 0.42}
      - {N_max: 23.9, failure: pullout, delta_half: 0.44}
      - {N_max: 21.8, failure: pullout, delta_half: 0.46}
      - {N_max: 23.7, failure: pullout, delta_half: 0.37}

  # The mean is close to that of A1. More specimens with this scatter would lower K and pass.
  # Среднее близко к A1. При том же разбросе и большем числе образцов K меньше, и условие выполняется.
  - id: F7-M12
    series: F7
    size: M12
    concrete: B25
    R_test: 27.2
    crack: 0
    d_cut: 12.3
    date: 2025-03-31
    rig: tension
    batch: B25-plain
    T_applied: 30
    specimens:
      - {N_max: 26.0, failure: pullout, delta_half: 0.44}
      - {N_max: 29.5, failure: pullout, delta_half: 0.48}
      - {N_max: 34.0, failure: pullout, delta_half: 0.39}
      - {N_max: 30.3, failure: pullout, delta_half: 0.51}
      - {N_max: 24.5, failure: pullout, delta_half: 0.43}

  - id: F7-M16
    series: F7
    size: M16
    concrete: B25
    R_test: 27.2
    crack: 0
    d_cut: 16.3
    date: 2025-03-31
    rig: tension
    batch: B25-plain
    T_applied: 55
    specimens:
      - {N_max: 38.4, failure: pullout, delta_half: 0.62}
      - {N_max: 37.2, failure: pullout, delta_half: 0.58}
      - {N_max: 41.7, failure: pullout, delta_half: 0.57}
      - {N_max: 40.7, failure: pullout, delta_half: 0.46}
      - {N_max: 39.2, failure: pullout, delta_half: 0.54}
