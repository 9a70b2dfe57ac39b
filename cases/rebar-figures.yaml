# Synthetic example for `sweep`: the bars that figures 1 and 3 of the rebar paper compare.
format: 1
standard: rebar-anchorage
items:
  - &bar
    id: sickle
    diameter: 16
    concrete_class: C25/30
    f_yk: 500
    gamma_s: 1.1
    sigma_sd: 500
    profile: sickle
    bond: good
    action: tension
    shape: straight
    c_d: 16
  - {<<: *bar, id: ring, profile: ring}
  # Just over 3Ø: the bend counts, and the cover factors are still 1.
  - {<<: *bar, id: sickle-bent, shape: bent, c_d: 48.01}
