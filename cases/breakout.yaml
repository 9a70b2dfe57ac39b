# Synthetic example: two fastenings in tension, by three methods.
format: 1
standard: concrete-breakout
items:
  - id: single
    h_ef: 150
    f_cube: 30
    f_cyl: 25
    cracked: true
    N_Ed: 40
    gamma: 1.5

  - id: corner-group
    h_ef: 120
    f_cube: 37
    f_cyl: 30
    cracked: false
    cast_in: false
    c_ac: 300
    anchors: [[0, 0], [150, 0], [0, 150], [150, 150]]
    edges: {x_min: -100, y_min: -140}
    e_x: 20
    N_Ed: 25
    gamma: 1.8
