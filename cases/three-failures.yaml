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

sizes:
  - {id: M10, d: 10, d_nom: 10, d_drill: 10, h_ef: 60, A_s: 58, W_n: 62.3, T_inst: 45}
  - {id: M12, d: 12, d_nom: 12, d_drill: 12, h_ef: 70, A_s: 84.3, W_n: 109.2, T_inst: 60}
  - {id: M16, d: 16, d_nom: 16, d_drill: 16, h_ef: 85, A_s: 157, W_n: 277.5, T_inst: 110}

tests:
  # N1: steel strength / прочность стали
  - id: N1-M10
    series: N1
    size: M10
    specimens:
      - {sigma_b: 880}
      - {sigma_b: 853}
      - {sigma_b: 871}
      - {sigma_b: 871}
      - {sigma_b: 861}

  - id: N1-M12
    series: N1
    size: M12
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
    specimens:
      - {sigma_b: 842}
      - {sigma_b: 851}
      - {sigma_b: 788}
      - {sigma_b: 836}
      - {sigma_b: 847}

  # N2: over-torque / максимальный момент затяжки
  # Every force is under R_yn · A_s = 37.1 kN, but their upper fractile is not.
  # Каждое усилие меньше R_yn · A_s = 37,1 кН, но их нормативное значение больше.
  - id: N2-M10
    series: N2
    size: M10
    concrete: B60
    R_test: 66.4
    crack: 0
    d_cut: 10.3
    specimens:
      - {N_clamp: 33.8}
      - {N_clamp: 32.6}
      - {N_clamp: 28.5}
      - {N_clamp: 32.6}
      - {N_clamp: 34.1}

  - id: N2-M12
    series: N2
    size: M12
    concrete: B60
    R_test: 66.4
    crack: 0
    d_cut: 12.3
    specimens:
      - {N_clamp: 35.9}
      - {N_clamp: 35.4}
      - {N_clamp: 34.6}
      - {N_clamp: 33.7}
      - {N_clamp: 31.5}

  - id: N2-M16
    series: N2
    size: M16
    concrete: B60
    R_test: 66.4
    crack: 0
    d_cut: 16.3
    specimens:
      - {N_clamp: 55.5}
      - {N_clamp: 63.3}
      - {N_clamp: 55.6}
      - {N_clamp: 56.2}
      - {N_clamp: 55.7}

  # A1: pull-out, B25 / вырыв, B25
  - id: A1-M10
    series: A1
    size: M10
    concrete: B25
    R_test: 28.4
    crack: 0
    d_cut: 10.3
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
    specimens:
      - {N_max: 35.1, failure: pullout, delta_half: 0.3}
      - {N_max: 33.6, failure: pullout, delta_half: 0.31}
      - {N_max: 36.1, failure: pullout, delta_half: 0.31}
      - {N_max: 37.7, failure: pullout, delta_half: 0.31}
      - {N_max: 37.2, failure: pullout, delta_half: 0.4}

  - id: F2-M12
    series: F2
    size: M12
    concrete: B60
    R_test: 64.5
    crack: 0
    d_cut: 12.15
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
    N_cyc_min: 5.9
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
    N_cyc_min: 5.9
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
    specimens:
      - {N_max: 38.4, failure: pullout, delta_half: 0.62}
      - {N_max: 37.2, failure: pullout, delta_half: 0.58}
      - {N_max: 41.7, failure: pullout, delta_half: 0.57}
      - {N_max: 40.7, failure: pullout, delta_half: 0.46}
      - {N_max: 39.2, failure: pullout, delta_half: 0.54}
