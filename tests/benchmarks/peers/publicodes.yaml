# The piece in Publicodes. It has no lists, so each load is a rule.
# The two series are namespaces, which spares the copy of the engine that `contexte` would make.
reference: &series
  avec:
    load1: {unité: kN}
    load2: {unité: kN}
    load3: {unité: kN}
    load4: {unité: kN}
    load5: {unité: kN}
    R_test: {unité: MPa}
    R_class: {unité: MPa}
    m:
    n: 5
    factor: (R_class / R_test) ** m
    scaled1: load1 * factor
    scaled2: load2 * factor
    scaled3: load3 * factor
    scaled4: load4 * factor
    scaled5: load5 * factor
    mean: (scaled1 + scaled2 + scaled3 + scaled4 + scaled5) / n
    squares:
      somme:
        - (scaled1 / mean - 1) ** 2
        - (scaled2 / mean - 1) ** 2
        - (scaled3 / mean - 1) ** 2
        - (scaled4 / mean - 1) ** 2
        - (scaled5 / mean - 1) ** 2
    cv: 100 * (squares / (n - 1)) ** 0.5
    K:
      variations:
        - {si: n < 4, alors: 5.310}
        - {si: n < 5, alors: 3.957}
        - {si: n < 6, alors: 3.400}
        - {si: n < 7, alors: 3.091}
        - {si: n < 8, alors: 2.894}
        - {si: n < 9, alors: 2.755}
        - {si: n < 10, alors: 2.649}
        - {si: n < 15, alors: 2.568}
        - {si: n < 20, alors: 2.329}
        - {si: n < 25, alors: 2.208}
        - {si: n < 30, alors: 2.132}
        - {si: n < 40, alors: 2.080}
        - {si: n < 50, alors: 2.010}
        - sinon: 1.965
    characteristic: mean * (1 - K * cv / 100)

tested: *series

alpha_F:
  le minimum de:
    - tested . mean / reference . mean
    - tested . characteristic / reference . characteristic

# Comparisons have no tolerance, so a value on a limit needs rounding to meet it.
rounded:
  valeur: alpha_F
  arrondi: 9 décimales

gamma:
  applicable si: rounded >= 0.7
  variations:
    - {si: rounded >= 0.95, alors: 1.0}
    - {si: rounded >= 0.8, alors: 1.2}
    - sinon: 1.4
