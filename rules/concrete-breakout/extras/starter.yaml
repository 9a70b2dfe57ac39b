questions:
  - {fact: item.h_ef}
  - {fact: item.f_cube}
  - {fact: item.f_cyl}
  - {fact: item.cracked}

shown:
  item: [id, h_ef, f_cube, f_cyl, cracked, cast_in, anchors, e_x, e_y, wide_reinforcement, N_Ed, gamma]
