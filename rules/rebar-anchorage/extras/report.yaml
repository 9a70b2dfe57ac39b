sections:
  - for: item
    summary: [l_bd_snb, l_bd_en]
    values: [f_ctd, f_yd, eta_1, eta_2, F_btd, ratio_basic, ratio_design]
    side_by_side:
      - title: {en: The two codes, ru: Две нормы}
        columns: [{en: SNB 5.03.01-02, ru: СНБ 5.03.01-02}, EN 1992-1-1]
        rows:
          - label: {en: Bond strength, ru: Сопротивление сцеплению}
            cells: [f_bd_snb, f_bd_en]
          - label: {en: Stress anchored, ru: Анкеруемое напряжение}
            cells: [f_yd, sigma_en]
          - label: {en: Basic length, ru: Базовая длина}
            cells: [l_b_snb, l_b_en]
            strong: true
          - label: {en: Shape, ru: Форма стержня}
            cells: [~, shape_en]
          - label: {en: Cover, ru: Защитный слой}
            cells: [cover_snb, cover_by_shape]
          - label: {en: Confinement, ru: Поперечная арматура}
            cells: [confinement, confinement]
          - label: {en: Pressure, ru: Поперечное давление}
            cells: [pressure, pressure]
          - label: {en: These three together, ru: Произведение этих трёх коэффициентов}
            cells: [~, surroundings_en]
          - label: {en: Welded cross bars, ru: Приваренные стержни}
            cells: [welded_snb, welded_en]
          - label: {en: Area required over provided, ru: Отношение площадей арматуры}
            cells: [area_ratio, ~]
          - label: {en: Least length, ru: Минимальная длина}
            cells: [l_min_snb, l_min_en]
          - label: {en: Design length, ru: Расчётная длина}
            cells: [l_bd_snb, l_bd_en]
            strong: true
          - label: {en: Utilisation, ru: Коэффициент использования}
            cells: [utilisation_snb, utilisation_en]
            strong: true
