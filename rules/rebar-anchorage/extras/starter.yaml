questions:
  - {fact: item.diameter}
  - {fact: item.concrete_class}
  - {fact: item.f_yk}
  - {fact: item.gamma_s}
  - {fact: item.profile}
  - {fact: item.bond}
  - {fact: item.action}
  - {fact: item.shape}

shown:
  item: [id, diameter, concrete_class, f_yk, gamma_s, sigma_sd, profile, bond, action, shape, c_d, welded_bars, l_prov]
