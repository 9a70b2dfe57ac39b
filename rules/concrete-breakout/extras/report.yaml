sections:
  - for: item
    includes: ["[edges]"]
    summary: [N_etag, N_aci, N_rec]
    values: [c_min, A_c0, R_bt, N_rec_area, ratio_rec_aci]
    side_by_side:
      - title: {en: The three methods, ru: Три методики}
        columns: [ETAG 001, ACI 318, {en: 1984 recommendations, ru: Рекомендации 1984 г.}]
        rows:
          - label: {en: Depth counted, ru: Расчётная глубина}
            cells: [h_used, h_used, h_ef]
          - label: {en: Concrete strength, ru: Прочность бетона}
            cells: [f_cube, f_c, f_cube]
          - label: {en: One free anchor, ru: Одиночный анкер}
            cells: [N0_etag, N_b, N0_rec]
          - label: {en: Projected area, ru: Площадь проекции}
            cells: [A_c, A_c, A_rec]
          - label: {en: Nearest edge, ru: Влияние края}
            cells: [psi_s, psi_s, ~]
          - label: {en: Eccentricity, ru: Эксцентриситет}
            cells: [psi_ec, psi_ec, ~]
          - label: {en: Reinforcement, ru: Влияние арматуры}
            cells: [psi_re, ~, ~]
          - label: {en: No cracks, ru: Отсутствие трещин}
            cells: [~, psi_c, ~]
          - label: {en: Splitting, ru: Раскалывание}
            cells: [~, psi_cp, ~]
          - label: {en: Resistance, ru: Сопротивление}
            cells: [N_etag, N_aci, N_rec]
            strong: true
          - label: {en: Over ETAG 001, ru: Отношение к ETAG 001}
            cells: [~, ratio_aci_etag, ratio_rec_etag]
          - label: {en: Utilisation, ru: Коэффициент использования}
            cells: [utilisation_etag, utilisation_aci, utilisation_rec]
            strong: true
