first:
  items: [diameter, concrete_class, f_yk, gamma_s, sigma_sd, profile, bond, action, shape, c_d, welded_bars, l_prov]
