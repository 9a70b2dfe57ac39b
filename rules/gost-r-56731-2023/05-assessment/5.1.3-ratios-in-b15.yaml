# A load in concrete under 15 MPa is never scaled up for a resistance. Two series are compared at one strength,
# though, or the one in the weaker slab would seem the weaker.
sets:
  COMPARED_IN_B15: [A1, A3, F1, F2, F3, F7, F8, F10]

rules:
  - derive: load-at-15-mpa
    clause: "5.1.3"
    formula: "5.16"
    for: specimen
    when: concrete == "B15" and series in COMPARED_IN_B15
    gives: load_at_15
    value: N_test * (pool.R_class / R_test) ** pool.exponent
    unit: kN
    symbol: N_i,15
    title: {en: "Load scaled to 15 MPa, for comparing series", ru: "Усилие, приведенное к 15 МПа для сравнения серий"}
    examples:
      - {given: {series: A1, concrete: B15, N_test: 20, R_test: 18, pool: &B15 {R_class: 15, exponent: 0.5}}, then: 18.257}
      - {given: {series: F10, concrete: B15, N_test: 20, R_test: 12, pool: *B15}, then: 22.361}
      - {given: {series: A1, concrete: B25}, then: skipped}
      - {given: {series: V1, concrete: B15}, then: skipped}

  - derive: mean-load-at-15-mpa
    clause: "5.1.3"
    formula: "5.14"
    for: pool
    when: concrete == "B15" and series in COMPARED_IN_B15
    gives: mean_at_15
    value: mean(one.load_at_15 for one in specimens)
    unit: kN
    symbol: N_m,15
    title: {en: Mean load at 15 MPa, ru: "Среднее усилие, приведенное к 15 МПа"}
    examples:
      - {given: {series: A1, concrete: B15, specimens: [{load_at_15: 18}, {load_at_15: 19}, {load_at_15: 23}]}, then: 20}
      - {given: {series: A1, concrete: B25}, then: skipped}
      - {given: {series: V1, concrete: B15}, then: skipped}

  - derive: characteristic-load-at-15-mpa
    clause: "5.1.3"
    formula: "5.24"
    for: pool
    when: concrete == "B15" and series in COMPARED_IN_B15
    gives: characteristic_at_15
    value: mean_at_15 - K * stdev(one.load_at_15 for one in specimens) if known(K) else pending(self)
    unit: kN
    symbol: N_n,15
    title: {en: Characteristic load at 15 MPa, ru: "Нормативное значение усилия, приведенное к 15 МПа"}
    examples:
      - given:
          series: A3
          concrete: B15
          mean_at_15: 20
          K: 5.31
          specimens: [{load_at_15: 19}, {load_at_15: 20}, {load_at_15: 21}]
        then: 14.69
      - {given: {series: A3, concrete: B15, mean_at_15: 20, specimens: [{load_at_15: 20}]}, then: unknown}
      - {given: {series: A1, concrete: B25}, then: skipped}
      - {given: {series: V1, concrete: B15}, then: skipped}

  - derive: special-test-factor-in-b15
    clause: "5.3.20"
    formula: "5.23"
    for: pool
    when: series in ["F1", "F2", "F3", "F7", "F8"] and counts and concrete == "B15"
    gives: alpha_F
    value: min(mean_at_15 / reference.mean_at_15, characteristic_at_15 / reference.characteristic_at_15)
    withheld:
      when: reference.characteristic_at_15 <= 0 * kN
      clause: "5.3.10"
      because:
        en: the basic series has no positive characteristic value
        ru: нормативное значение базовой серии не положительно
    title: {en: Ratio to the basic series in B15, ru: "Коэффициент, учитывающий условия монтажа, в бетоне В15"}
    examples:
      - given:
          <<: &counted {counts: true, concrete: B15, reference: {mean_at_15: 1, characteristic_at_15: 0.8}}
          series: F1
          mean_at_15: 0.9
          characteristic_at_15: 0.75
        then: 0.9
      - {given: {<<: *counted, series: F7, mean_at_15: 0.9, characteristic_at_15: 0.6}, then: 0.75}
      - {given: {series: F3, counts: true, concrete: B15, reference: {characteristic_at_15: 0}}, then: withheld}
      - {given: {series: F1, counts: true, concrete: B25}, then: skipped}
      - {given: {series: F1, counts: false, concrete: B15}, then: skipped}
      - {given: {series: F10, counts: true, concrete: B15}, then: skipped}
