# Synthetic data: no real product was tested. A wedge anchor, scheme 3, part of the way through its programme.
# Nothing fails. M8 is done, M10 waits for F7, and M12 has only N1, A1 and a short A2.
# Синтетические данные: реальное изделие не испытывалось. Клиновой анкер КМ, схема 3, испытания не закончены.
# Нарушений нет. M8 испытан, для M10 нет серии F7, для M12 есть только N1, A1 и неполная A2.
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

sizes:
  - {id: M8, d: 8, d_nom: 8, d_drill: 8, h_ef: 48, A_s: 36.6, W_n: 31.2, T_inst: 20}
  - {id: M10, d: 10, d_nom: 10, d_drill: 10, h_ef: 60, A_s: 58, W_n: 62.3, T_inst: 45}
  - {id: M12, d: 12, d_nom: 12, d_drill: 12, h_ef: 70, A_s: 84.3, W_n: 109.2, T_inst: 60}

tests:
  # N1: steel strength / прочность стали
  - id: N1-M8
    series: N1
    size: M8
    specimens:
      - {sigma_b: 863}
      - {sigma_b: 849}
      - {sigma_b: 877}
      - {sigma_b: 859}
      - {sigma_b: 866}

  - id: N1-M10
    series: N1
    size: M10
    specimens:
      - {sigma_b: 855}
      - {sigma_b: 876}
      - {sigma_b: 850}
      - {sigma_b: 862}
      - {sigma_b: 853}

  - id: N1-M12
    series: N1
    size: M12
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
    specimens:
      - {N_clamp: 15.7}
      - {N_clamp: 14.9}
      - {N_clamp: 14.1}
      - {N_clamp: 14.3}
      - {N_clamp: 14.3}

  - id: N2-M10
    series: N2
    size: M10
    concrete: B60
    R_test: 67.5
    crack: 0
    d_cut: 10.3
    specimens:
      - {N_clamp: 23.4}
      - {N_clamp: 25.3}
      - {N_clamp: 23.3}
      - {N_clamp: 22.3}
      - {N_clamp: 23.9}

  # A1: pull-out, B25 / вырыв, B25
  - id: A1-M8
    series: A1
    size: M8
    concrete: B25
    R_test: 27.7
    crack: 0
    d_cut: 8.3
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
    specimens:
      - {N_max: 23.6, failure: pullout, delta_half: 0.32, delta_cont: 0.23}
      - {N_max: 23.2, failure: pullout, delta_half: 0.29, delta_cont: 0.21}
      - {N_max: 23.1, failure: pullout, delta_half: 0.28, delta_cont: 0.19}
      - {N_max: 22.1, failure: pullout, delta_half: 0.3, delta_cont: 0.23}
      - {N_max: 20.9, failure: pullout, delta_half: 0.26, delta_cont: 0.18}

  - id: A2-M10
    series: A2
    size: M10
    concrete: B60
    R_test: 63.9
    crack: 0
    d_cut: 10.3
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
    specimens:
      - {N_max: 23.8, failure: pullout, delta_half: 0.35}
      - {N_max: 26.3, failure: pullout, delta_half: 0.29}
      - {N_max: 24.1, failure: pullout, delta_half: 0.28}
      - {N_max: 23.5, failure: pullout, delta_half: 0.24}
      - {N_max: 24.3, failure: pullout, delta_half: 0.3}

  - id: F2-M10
    series: F2
    size: M10
    concrete: B60
    R_test: 67.1
    crack: 0
    d_cut: 10.1
    specimens:
      - {N_max: 33.6, failure: pullout, delta_half: 0.39}
      - {N_max: 32.6, failure: pullout, delta_half: 0.41}
      - {N_max: 35.8, failure: pullout, delta_half: 0.35}
      - {N_max: 35.0, failure: pullout, delta_half: 0.34}
      - {N_max: 32.3, failure: pullout, delta_half: 0.34}

  # F3: repeated load / многоцикловое растяжение
  - id: F3-M10-B25
    series: F3
    size: M10
    concrete: B25
    R_test: 25.9
    crack: 0
    d_cut: 10.3
    N_cyc_max: 11.1
    N_cyc_min: 4.6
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
    N_cyc_min: 7.9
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
    specimens:
      - {T_u: 53}
      - {T_u: 58}
      - {T_u: 54}
      - {T_u: 52}
      - {T_u: 58}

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
    specimens:
      - {V_max: 18.0, failure: steel, delta_cont: 1.48}
      - {V_max: 18.3, failure: steel, delta_cont: 1.42}
      - {V_max: 17.9, failure: steel, delta_cont: 1.24}
      - {V_max: 19.0, failure: steel, delta_cont: 1.29}
      - {V_max: 17.6, failure: steel, delta_cont: 1.58}
