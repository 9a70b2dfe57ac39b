# Synthetic example for `sweep`: one cast-in anchor in cracked concrete, with equal cube and cylinder strengths.
format: 1
standard: concrete-breakout
items:
  - {id: anchor, h_ef: 150, f_cube: 25, f_cyl: 25, cracked: true, wide_reinforcement: true}
