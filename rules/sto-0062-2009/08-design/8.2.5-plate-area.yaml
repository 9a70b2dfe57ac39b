rules:
  - validate: moment-needs-two-rows
    clause: "8.2.5"
    for: item
    when: kind == "plate" and M != 0 * kNm
    require: n_rows >= 2
    blame: n_rows
    title: {en: a moment needs at least two rows of studs, ru: при действии момента нужно не менее двух рядов упоров}
    examples:
      - {given: {kind: plate, M: 0.000001, n_rows: 2}, then: pass}
      - {given: {kind: plate, M: -5, n_rows: 1}, then: fail}
      - {given: {kind: plate, M: 0, n_rows: 1}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - validate: light-concrete-is-light
    clause: "8.2.5"
    for: item
    when: kind == "plate" and concrete_type == "light" and given(density)
    require: density <= 2300 * kg_m3
    blame: density
    title:
      en: light concrete over 2300 kg/m³ would count as stronger than heavy concrete
      ru: при плотности выше 2300 кг/м³ лёгкий бетон оказался бы прочнее тяжёлого
    examples:
      - {given: {kind: plate, concrete_type: light, density: 2300}, then: pass}
      - {given: {kind: plate, concrete_type: light, density: 2301}, then: fail}
      - {given: {kind: plate, concrete_type: heavy, density: 2400}, then: skipped}
      - {given: {kind: plate, concrete_type: light}, then: skipped}
      - {given: {kind: beam}, then: skipped}

  - derive: plate-loaded
    clause: "8.2.1"
    for: item
    when: kind == "plate"
    gives: loaded
    value: given(M) or given(N) or given(V)
    title: {en: A load on the plate is given, ru: Нагрузка на пластину задана}
    examples:
      - {given: {kind: plate, M: 5}, then: true}
      - {given: {kind: plate, N: 5}, then: true}
      - {given: {kind: plate, V: 5}, then: true}
      - {given: {kind: plate}, then: false}
      - {given: {kind: beam}, then: skipped}

  - check: plate-load-given
    clause: "8.2.1"
    for: item
    when: kind == "plate"
    require: loaded
    otherwise: missing
    title: {en: A load to check, ru: Нагрузка для проверки}
    message:
      en: none is given, so there is nothing to judge, and the values are not an approval
      ru: не задана, поэтому проверять нечего, и значения не подтверждают прочность
    remedy:
      en: To check the plate, give M, N and V, with 0 for any that is absent.
      ru: Чтобы проверить пластину, задайте M, N и V; отсутствующие — как 0.
    examples:
      - {given: {kind: plate, loaded: false}, then: missing}
      - {given: {kind: plate, loaded: true}, then: pass}
      - {given: {kind: beam}, then: skipped}

  - derive: force-from-moment
    clause: "8.2.5"
    for: item
    when: loaded
    gives: N_M
    unit: kN
    symbol: M/z
    value: 0 * kN if needed(M) == 0 * kNm else abs(M) / z
    title: {en: Force in an outer row from the moment, ru: Усилие в крайнем ряду от момента}
    examples:
      - {given: {loaded: true, M: 6, z: 200}, then: 30}
      - {given: {loaded: true, M: -6, z: 200}, then: 30}
      - {given: {loaded: true, M: 0}, then: 0}
      - {given: {loaded: true}, then: unknown}
      - {given: {loaded: false}, then: skipped}

  - derive: row-tension
    clause: "8.2.7"
    formula: "9"
    for: item
    when: loaded
    gives: N_an
    unit: kN
    symbol: N_an
    passport: higher
    value: max(N_M + needed(N) / n_rows, 0 * kN)
    title: {en: Largest tension in a row, ru: Наибольшее растягивающее усилие в ряду упоров}
    examples:
      - {given: {loaded: true, N_M: 30, N: 20, n_rows: 2}, then: 40}
      - {given: {loaded: true, N_M: 30, N: -100, n_rows: 2}, then: 0}
      - {given: {loaded: false}, then: skipped}

  - derive: row-compression
    clause: "8.2.7"
    formula: "11"
    for: item
    when: loaded
    gives: N_an_compression
    unit: kN
    symbol: N′_an
    publish: true
    value: abs(N) if N_M + needed(N) / n_rows < 0 * kN else max(N_M - N / n_rows, 0 * kN)
    title: {en: Compression in a row, ru: Сжимающее усилие в ряду упоров}
    note:
      en: Where no row is in tension, the whole compression counts.
      ru: Если растянутых рядов нет, учитывается вся сжимающая сила.
    examples:
      - {given: {loaded: true, N_M: 30, N: 20, n_rows: 2}, then: 20}
      - {given: {loaded: true, N_M: 30, N: 100, n_rows: 2}, then: 0}
      - {given: {loaded: true, N_M: 30, N: -100, n_rows: 2}, then: 100}
      - {given: {loaded: true, N_M: 30, N: -90, n_rows: 3}, then: 60}
      - {given: {loaded: true, N_M: 30, N: -90.3, n_rows: 3}, then: 90.3}
      - {given: {loaded: false}, then: skipped}

  - derive: row-shear
    clause: "8.2.5"
    formula: "10"
    for: item
    when: loaded
    gives: V_an
    unit: kN
    symbol: V_an
    passport: higher
    value: max((abs(needed(V)) - 0.3 * N_an_compression) / n_rows, 0 * kN)
    title: {en: Shear on a row, ru: Сдвигающее усилие на ряд упоров}
    examples:
      - {given: {loaded: true, V: 50, N_an_compression: 20, n_rows: 2}, then: 22}
      - {given: {loaded: true, V: -50, N_an_compression: 20, n_rows: 2}, then: 22}
      - {given: {loaded: true, V: 5, N_an_compression: 20, n_rows: 2}, then: 0}
      - {given: {loaded: false}, then: skipped}

  - derive: stud-area
    clause: "8.2.5"
    for: item
    when: loaded
    gives: A_an1
    unit: mm2
    symbol: A_an1
    value: pi * d ** 2 / 4
    title: {en: Area of one stud, ru: Площадь сечения одного упора}
    examples:
      - {given: {loaded: true, d: 16}, then: 201.06}
      - {given: {loaded: false}, then: skipped}

  - derive: concrete-factor
    clause: "8.2.5"
    formula: "12"
    for: item
    when: loaded
    gives: beta
    symbol: β
    value: >-
      1 if concrete_type == "heavy" else 0.7 if concrete_type == "fine-grained" else needed(density) / (2300 * kg_m3)
    title: {en: Factor for the kind of concrete, ru: Коэффициент вида бетона}
    examples:
      - {given: {loaded: true, concrete_type: heavy}, then: 1}
      - {given: {loaded: true, concrete_type: fine-grained}, then: 0.7}
      - {given: {loaded: true, concrete_type: light, density: 1840}, then: 0.8}
      - {given: {loaded: true, concrete_type: light}, then: unknown}
      - {given: {loaded: false}, then: skipped}

  - derive: shear-factor
    clause: "8.2.5"
    formula: "12"
    restored: true
    for: item
    when: loaded
    gives: lambda_an
    symbol: λ
    publish: true
    value: min(4.75 * (R_b / MPa) ** (1 / 3) * beta / ((1 + 0.15 * A_an1 / cm2) * sqrt(R_s / MPa)), 0.7)
    title: {en: Factor for shear on a stud, ru: Коэффициент работы упора на сдвиг}
    examples:
      - {given: {loaded: true, R_b: 27, beta: 0.7, A_an1: 200, R_s: 400}, then: 0.383654}
      - {given: {loaded: true, R_b: 27, beta: 1, A_an1: 100, R_s: 225}, then: 0.7}
      - {given: {loaded: false}, then: skipped}

  - derive: tension-to-shear
    clause: "8.2.5"
    formula: "13"
    for: item
    when: loaded and N_an > 0 * kN and V_an > 0 * kN
    gives: omega
    symbol: ω
    value: 0.3 * N_an / V_an if N_an_compression > 0 * kN else 0.6 * N / abs(V)
    title: {en: Ratio of tension to shear, ru: Соотношение растяжения и сдвига}
    examples:
      - {given: {loaded: true, N_an: 40, V_an: 20, N_an_compression: 0.0001}, then: 0.6}
      - {given: {loaded: true, N_an: 0.0001, V_an: 0.0001, N_an_compression: 0, N: 100, V: -40}, then: 1.5}
      - {given: {loaded: true, N_an: 0, V_an: 20}, then: skipped}
      - {given: {loaded: true, N_an: 40, V_an: 0}, then: skipped}
      - {given: {loaded: false}, then: skipped}

  - derive: interaction-factor
    clause: "8.2.5"
    formula: "13"
    for: item
    when: loaded
    gives: delta
    symbol: δ
    publish: true
    value: 1 if N_an == 0 * kN else 0.15 if V_an == 0 * kN else max(1 / sqrt(1 + omega), 0.15)
    title: {en: Factor for tension with shear, ru: Коэффициент совместного действия растяжения и сдвига}
    note:
      en: With no shear ω is boundless, so δ is at its lower limit, and has no effect.
      ru: Без сдвига ω не ограничено, поэтому δ равно нижнему пределу и на результат не влияет.
    examples:
      - {given: {loaded: true, N_an: 0}, then: 1}
      - {given: {loaded: true, N_an: 40, V_an: 0}, then: 0.15}
      - {given: {loaded: true, N_an: 40, V_an: 20, omega: 3}, then: 0.5}
      - {given: {loaded: true, N_an: 40, V_an: 0.1, omega: 120}, then: 0.15}
      - {given: {loaded: false}, then: skipped}

  - derive: row-area-required
    clause: "8.2.5"
    formula: "9"
    restored: true
    for: item
    when: loaded
    gives: A_an
    unit: mm2
    symbol: A_an
    passport: higher
    value: 1.1 * sqrt(N_an ** 2 + (V_an / (lambda_an * delta)) ** 2) / R_s
    title: {en: Area needed in each row, ru: Требуемая площадь сечения упоров каждого ряда}
    examples:
      - {given: {loaded: true, N_an: 30, V_an: 16, lambda_an: 0.5, delta: 0.8, R_s: 275}, then: 200}
      - {given: {loaded: false}, then: skipped}

  - derive: row-utilisation
    clause: "8.2.6"
    for: item
    when: loaded
    gives: utilisation_area
    symbol: A_an/A_a
    passport: higher
    value: A_an / (n_per_row * A_an1)
    title: {en: Utilisation of a row, ru: Коэффициент использования ряда упоров}
    examples:
      - {given: {loaded: true, A_an: 300, n_per_row: 2, A_an1: 200}, then: 0.75}
      - {given: {loaded: false}, then: skipped}

  - check: row-area
    clause: "8.2.6"
    for: item
    when: loaded
    require: utilisation_area <= 1
    title: {en: Every row has the area needed, ru: Площадь упоров каждого ряда достаточна}
    remedy:
      en: Use thicker studs or more of them, or set the rows further apart.
      ru: Увеличьте диаметр или число упоров либо расстояние между рядами.
    examples:
      - {given: {loaded: true, utilisation_area: 1}, then: pass}
      - {given: {loaded: true, utilisation_area: 1.001}, then: fail}
      - {given: {loaded: false}, then: skipped}
