sections:
  - for: item
    title: {en: Beams, ru: Балки}
    when: kind == "beam"
    summary: [P_Rd, P_Rd_deck, utilisation_shear, utilisation_two_shears]
    values: [gamma_v, alpha, P_Rd_steel, P_Rd_concrete, P_Rd, k_deck, P_Rd_deck, utilisation_shear,
      utilisation_two_shears, spacing_max, edge_distance_max]

  - for: item
    title: {en: Plates, ru: Пластины}
    when: kind == "plate"
    summary: [A_an, utilisation_area, l_an, utilisation_length]
    values: [N_an, N_an_compression, V_an, lambda_an, delta, A_an, utilisation_area, sigma_a, length_factor, l_an,
      utilisation_length, N_table, V_table]

  - for: item
    title: {en: Welding, ru: Сварка}
    when: kind == "welding"
