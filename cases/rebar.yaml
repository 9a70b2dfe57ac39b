# Synthetic example: three anchorages, by both codes.
format: 1
standard: rebar-anchorage
items:
  - &bar
    id: bottom-16
    diameter: 16
    concrete_class: C25/30
    f_yk: 500
    gamma_s: 1.15
    profile: sickle
    bond: good
    action: tension
    shape: straight
    c_d: 25
    l_prov: 700

  - <<: *bar
    id: top-hook-20
    diameter: 20
    sigma_sd: 350
    area_ratio: 0.81
    bond: poor
    shape: bent
    c_d: 40
    l_prov: 1100

  - <<: *bar
    id: welded-16
    welded_bars: 1
    d_t: 14
    l_t: 150
    c_t: 30
    F_wd: 43
