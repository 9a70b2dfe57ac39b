# A synthetic case.
standard: gost-r-56731-2023
product: {name: Small, anchor_type: torque-controlled, scheme: 4, R_un: 800, R_yn: 640}
sizes: [{id: M10, d: 10, h_ef: 60, T_inst: 45}]
tests:
  - {series: N1, size: M10, specimens: [{sigma_b: 860}, {sigma_b: 841}, {sigma_b: 852}]}
  - {series: A1, size: M10, concrete: B25, crack: 0, R_test: 25, specimens: [{curve: curves/1.csv}, {N_max: 22.4}]}
