# Synthetic example: a composite beam on decking, an embedded plate, and the welding of the beam's studs.
format: 1
standard: sto-0062-2009
items:
  - id: B1
    kind: beam
    d: 19
    h_sc: 100
    steel_S235: true
    f_u: 450
    f_y_stud: 370
    elongation: 21
    slip: 7
    f_ck: 25
    E_cm: 31000
    deck: across
    b_0: 82
    h_p: 58
    n_r: 1
    t_deck: 0.9
    welded: through
    sheets_lapped: true
    haunch: false
    t_f: 16
    f_y: 255
    spacing: 207
    edge_distance: 90
    T: 38

  - id: P1
    kind: plate
    d: 16
    h_sc: 350
    steel_S235: true
    f_u: 460
    f_y_stud: 370
    elongation: 21
    t_plate: 20
    f_y: 245
    f_u_plate: 370
    n_rows: 2
    n_per_row: 2
    z: 170
    concrete_type: heavy
    R_b: 14.5
    R_s: 305
    M: 6
    N: 20
    V: 60
    plate_size: 250x250
    concrete_class: C20/25

  - id: W1
    kind: welding
    d: 19
    welded: through
    current: 1600
    arc_time: 1.1
    ferrule_used: true
    surface_clean: true
    deck_tight: true
    cable_distance: 45
    air_temperature: 8
    welds_sound: true
    weld_height: 3.5
    bend_tests: 10
    bend_angle: 60
    bend_failures: 0
    tension_tests: 1
    tension_failures: 0
    sections: 2
    work_safe: true
    air_clean: true
    operators_qualified: true
    fire_safe: true
