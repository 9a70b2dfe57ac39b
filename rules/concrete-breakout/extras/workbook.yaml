first:
  items: [h_ef, f_cube, f_cyl, cracked, cast_in, anchors, N_Ed, gamma]
