# What `plan` shows. Formulas are on a row of the programme; those of `cautions`, `priced` and `currency` are on the case.
columns:
  series: {title: {en: Series, ru: Серия}, value: series, heading: true}
  size: {title: {en: Size, ru: Типоразмер}, value: size.id}
  concrete: {title: {en: Concrete, ru: Бетон}, value: concrete, heading: true, absent: {en: no concrete, ru: без бетона}}
  strength: {title: {en: Cube strength, ru: Кубиковая прочность}, value: R_low, to: R_high, heading: true}
  crack: {title: {en: Crack, ru: Трещина}, value: crack, heading: true}
  drill: {title: {en: Drill, ru: Сверло}, value: drill, heading: true}
  drill_range: {title: {en: Drill Ø, ru: Ø сверла}, value: drill_low, to: drill_high}
  setting_torque:
    title: {en: Setting torque, ru: Момент затяжки}
    value: >-
      T_setting if series == "N2" or series == "F7" and anchor_type == "torque-controlled"
      else T_inst if given(T_setting) else None
  test_torque: {title: {en: Torque at test, ru: Момент при испытании}, value: T_setting}
  slab: {title: {en: Least slab, ru: Толщина плиты от}, value: h_least}

line: '{series} {either(concrete, "")}'
item: size
amounts: {count: count, done: done, anchors: anchors_per_test, optional: need == "optional", price: price_per_test}
totals_by: [size, concrete]
priced: len(prices) > 0
priced_by: series
currency: product.currency

waits:
  # Where values go by class, A1 and A2 together give the exponent that scales either of them.
  - when: series == "F3"
    rows: >-
      [row for row in rows if row.series == reference_series and row.concrete == reference_concrete
      or by_class and row.series in ["A1", "A2"] and row.concrete != "B15" and concrete != "B15"]
    because:
      en: The loads of the cycle come from their results (5.3.5.5).
      ru: Нагрузки цикла вычисляют по их результатам (5.3.5.5).
  - when: anchor_type == "displacement-controlled" and series in ["F1", "F2", "F7"]
    rows: find(row, size=size, series="G")
    because:
      en: The anchors are set to the travel measured there (annex Г).
      ru: Анкеры устанавливают на измеренное там перемещение (приложение Г).
  - when: series in ["F4", "F5", "V1"]
    rows: find(row, size=size, series="N1")
    because:
      en: The measured strength of the steel is needed to judge them (5.3.6.7, 5.6.5).
      ru: Для их оценки нужна фактическая прочность стали (5.3.6.7, 5.6.5).
  - when: series == "F6"
    rows: '[row for size in diameter.depths for row in size.rows if row.series == "F5"]'
    because:
      en: If F5 is run with an impact wrench and the steel fails, F6 may be skipped (5.3.8.2).
      ru: Если в F5 гайковертом получено разрушение по стали, F6 допускается не выполнять (5.3.8.2).
  - when: series == "F7" and not shallowest
    rows: >-
      [row for size in diameter.depths if size.shallowest
      for row in size.rows if row.series == "F7" and row.concrete == concrete and row.crack == crack]
    because:
      en: The least depth goes first; if the steel fails there, the greatest may be skipped (5.5.1.2).
      ru: Сначала испытывают наименьшую глубину; при разрушении по стали наибольшую можно не испытывать (5.5.1.2).

notes:
  - when: series == "F3"
    text: {en: Loads of the cycle (5.3.5.5)., ru: Нагрузки цикла (5.3.5.5).}
    values:
      N_cyc_min_required: {title: {en: Lower, ru: Минимальная}, value: N_cyc_min_required}
      N_cyc_max_required: {title: {en: Upper, ru: Максимальная}, value: N_cyc_max_required}
  - when: series == "F7" and anchor_type == "undercut"
    text:
      en: Tighten to the setting torque, and ease to half of it after 10 minutes (5.5.1.6, 5.5.1.7).
      ru: Затяните до заданного момента и через 10 минут снизьте его до половины (5.5.1.6, 5.5.1.7).
  - when: series == "F7" and anchor_type == "torque-controlled"
    text:
      en: Never tighten past half of the full torque (5.5.1.3).
      ru: Затягивайте только до половины полного момента (5.5.1.3).
  - when: series == "F7" and anchor_type == "displacement-controlled"
    text:
      en: Set the anchors only to the mean reduced travel of series G (5.5.1.4).
      ru: Устанавливайте анкеры только на среднее уменьшенное перемещение по серии G (5.5.1.4).
  - when: series in ["F1", "F2"] and anchor_type == "displacement-controlled"
    text:
      en: Set the anchors to the mean standard travel of series G (annex Г).
      ru: Устанавливайте анкеры на среднее стандартное перемещение по серии G (приложение Г).
  - when: series in ["F9", "F10"]
    text:
      en: The maker chooses the distances and the thickness; those that pass go into the passport.
      ru: Расстояния и толщину выбирает производитель; подтвержденные значения войдут в паспорт.
  - when: series == "V2"
    text: {en: Layout of the group (5.7.3)., ru: Расположение группы (5.7.3).}
    values:
      s: {title: {en: Spacing, ru: Шаг}, value: 3 * h_ef}
      c: {title: {en: Least edge distance, ru: До края не менее}, value: 1.5 * h_ef}

# The figures are those that the rules give while the row has no test.
skipping:
  - when: series == "F9"
    text:
      en: The passport takes wide distances and a thick base in place of tested ones (5.1.5).
      ru: Вместо испытанных значений в паспорт войдут большие расстояния и толщина основания (5.1.5).
    values:
      c_min: {title: cmin, value: max(one.c_min for one in bases)}
      s_min: {title: smin, value: max(one.s_min for one in bases)}
      h_min: {title: hmin, value: max(one.h_F9 for one in bases)}
  - when: series == "F10"
    text:
      en: The passport takes wide critical distances for splitting, and a thick base (5.1.5).
      ru: В паспорт войдут большие критические расстояния при раскалывании и толщина основания (5.1.5).
    values:
      c_cr_sp: {title: "ccr,sp", value: c_cr_sp}
      s_cr_sp: {title: "scr,sp", value: s_cr_sp}
      h_min: {title: hmin, value: h_F10}
  - when: series == "V1"
    text:
      en: The steel's resistance in shear is calculated from its section and declared strength, if N1 confirms that (5.6.6).
      ru: Сопротивление сдвигу по стали вычисляют по сечению и заявленной прочности, если ее подтвердит N1 (5.6.6).
    values:
      V0_n_s: {title: "V⁰n,s", rule: shear-resistance-untested}
  - when: series == "V2"
    text:
      en: The pry-out factor is taken without this test (5.7.6).
      ru: Коэффициент учета глубины анкеровки принимают без этого испытания (5.7.6).
    values:
      k: {title: k, value: k}
  - when: series == "F6"
    text:
      en: Nothing is lost, since F5 with an impact wrench failed in steel (5.3.8.2).
      ru: "Без потерь: в F5 гайковертом получено разрушение по стали (5.3.8.2)."
  - when: series == "F7"
    text:
      en: The steel failed at the least depth, so this depth takes the factor found there (5.5.1.2).
      ru: При наименьшей глубине разрушилась сталь; для этой глубины принимают полученный при ней коэффициент (5.5.1.2).
    values:
      gamma_Np: {title: γNp, value: gamma_Np}

cautions:
  - when: product.out_of_scope
    text:
      en: The standard does not cover this anchor or load (section 1), so no tests can earn it a passport.
      ru: Стандарт не распространяется на этот анкер или нагрузку (раздел 1); испытания не дадут значений для паспорта.
  - when: product.set_by_torque and any(not given(size.T_inst) for size in sizes)
    text:
      en: "State the setting torque of {[size for size in sizes if not given(size.T_inst)]}: an anchor set by torque cannot be tested or assessed without it."
      ru: "Укажите момент затяжки для {[size for size in sizes if not given(size.T_inst)]}: без него анкер с контролем момента нельзя ни испытать, ни оценить."
  - when: product.anchor_type in EXPANDING and not product.set_by_torque and any(not given(size.T_inst) for size in sizes)
    text:
      en: "No setting torque is given for {[size for size in sizes if not given(size.T_inst)]}, so the plan has no F9 for them."
      ru: "Для {[size for size in sizes if not given(size.T_inst)]} не указан момент затяжки, поэтому серии F9 для них в плане нет."
  - when: product.anchor_type == "screw" and any(not given(size.T_inst) for size in sizes)
    text:
      en: "No setting torque is given for {[size for size in sizes if not given(size.T_inst)]}, so the plan has no F4 or F9 for them."
      ru: "Для {[size for size in sizes if not given(size.T_inst)]} не указан момент затяжки, поэтому серий F4 и F9 для них в плане нет."

compare:
  fact: product.scheme
  choices: [1, 2, 3, 4]
  claims:
    uncracked: {title: {en: Tension in uncracked concrete, ru: Вырыв в основании без трещин}, value: not out_of_scope}
    cracked: {title: {en: Tension in cracked concrete, ru: Вырыв в основании с трещинами}, value: covers_cracked and not out_of_scope}
    by_class: {title: {en: Higher values in stronger concrete, ru: Значения по классам бетона}, value: by_class and not out_of_scope}
    shear: {title: {en: Shear, ru: Сдвиг}, value: covers_shear and not out_of_scope}

# `plan --cheapest` rehearses each programme: the tests still to run get the best results that could be believed,
# and the rules say which claims those earn.
cheapest:
  # Of a planned test, from its row.
  given:
    R_test: class_strengths[concrete]
    s: 3 * h_ef if series == "V2" else None

  # An entered series keeps its results once it is whole, and so are those that it is set against.
  # Beside made-up loads its own would prove nothing.
  kept: >-
    row.done >= row.count and (series != "V1" or N1_row.done >= N1_row.count)
    and (series not in WITH_REFERENCE or reference.n >= reference.row.count)
    and (not surely(series in ["A2", "A4"] or row.reference_series in ["A2", "A4"])
    or size_base.basic_B25.n >= size_base.basic_B25.row.count)

  # On a planned test. A later entry overrides an earlier one.
  results:
    - facts:
        sigma_b: sigma_expected
        N_max: max(N_breaking, pool.reference.mean_unscaled if known(pool.reference.mean_unscaled) else None)
        N_cyc_max: N_breaking
        T_u: pool.T_for_uncracked if series == "F9" else 3 * T_inst
        failure: '"cone"'
        stabilised: "True"
        delta_half: 0.02 * mm
        delta_cont: 0.02 * mm
    - when: series in SHEAR
      at_most: {V_max: [shear-near-steel, shear-near-pry-out]}
    # Where classes are claimed, weak concrete carries less than the steel, to leave room for the gain.
    - when: >-
        by_class and series in ["A1", "A3"] and concrete == "B25"
        and any(given(one.claimed_psi_c) or either(one.concrete, "B25") != "B25" for one in WANTED)
      facts:
        N_max: >-
          max(N_breaking / GAIN, [load for load in [min(WEAK.N0_n_c,
          max(one.claimed_N_n_p, one.claimed_N_cont * control_divisor, 0 * kN)) for one in WANTED] if load <= N_breaking])
    - when: by_class and series in ["A2", "A4"] and known(WEAK.mean_unscaled)
      facts:
        N_max: WEAK.mean_unscaled * GAIN

  shorthand:
    WEAK: pool.size_base.basic_B25
    WANTED: "[one for one in find(claim, size=size) if pool.size_base in one.claimed_bases]"
    # From B25 to B60, as the cone gains. More would lower the value in B25, and is taken only as far as ψc needs it.
    GAIN: >-
      max(pool.size_base.basic_B60.N0_n_c / WEAK.N0_n_c,
      [min(one.claimed_psi_c ** (ln(60 / 25) / ln(class_strengths[one.concrete] / (25 * MPa))), sqrt(60 / 25))
      for one in WANTED if given(one.claimed_psi_c) and class_strengths[one.concrete] > 25 * MPa])

  # One test at the least of the claimed distances earns them all. `otherwise` is the rule that stands in for a test.
  layouts:
    - when: series == "F9"
      text:
        en: The layout that the claims need. Should the concrete split, try each claimed pair of distances apart.
        ru: Расстановка, которой требуют заявленные значения. Если бетон расколется, испытайте каждую заявленную пару расстояний отдельно.
      facts:
        c:
          claims: {c_min: claimed_c_min, c_at_s_min: claimed_c_at_s_min}
          otherwise: least-edge-distance-untested
          within: [hole-clear-of-edge, edge-distance-suits-size]
        s:
          claims: {s_min: claimed_s_min, s_at_c_min: claimed_s_at_c_min}
          otherwise: least-spacing-untested
          within: [holes-apart, spacing-suits-size]
        h: &thickness
          claims: {h_min: claimed_h_min}
          otherwise: thickness-without-edge-tests
          within: [hole-within-slab, thin-slab-suits-depth]
    - when: series == "F10"
      text: {en: The layout that the claims need., ru: "Расстановка, которой требуют заявленные значения."}
      facts:
        c:
          claims: {c_cr_sp: claimed_c_cr_sp, s_cr_sp: claimed_s_cr_sp / 2}
          otherwise: least-edge-distance-untested
          within: [hole-clear-of-edge, corner-distance-suits-depth]
        h: {<<: *thickness, otherwise: thickness-without-corner-tests}

  extensions:
    - {unmet: claimed-class-covered, fact: product.lowest_class, choice: B15}

  # Why a claim is out of reach; the figure comes from the rehearsal. The first that fits is said.
  ceilings:
    - values: [N_n_p, N_cont]
      text:
        en: Pull-out is rated no higher than the concrete cone (5.4.2), and no load exceeds the one that breaks the steel.
        ru: Сопротивление вырыву не бывает выше конуса выкалывания (5.4.2), а нагрузка — выше разрушающей для стали.
    - values: [N_n_s, M0_n_s]
      text:
        en: It follows from the section and the strength of the steel (5.2); only a thicker or stronger anchor has more.
        ru: Оно следует из сечения и прочности стали (5.2); больше даст только большее сечение или более прочная сталь.
    - values: [gamma_Ns, gamma_Vs, lambda_s]
      text:
        en: It follows from the declared properties of the steel, whatever the tests give.
        ru: Оно следует из заявленных свойств стали и от результатов испытаний не зависит.
    - values: [V0_n_s, V_cont]
      text:
        en: The steel's section cannot be believed to carry more in shear (5.6).
        ru: Большее усилие сдвига это сечение стали вряд ли выдержит (5.6).
    - values: [k]
      text:
        en: More would need loads that neither the steel nor the concrete can be believed to carry (5.7.5).
        ru: Для большего нужны нагрузки, неправдоподобные для стали или бетона (5.7.5).
    - values: [psi_c]
      text:
        en: The gain with the class is capped (5.3.11), and the steel must carry it.
        ru: Прирост с классом бетона ограничен (5.3.11), и его должна выдержать сталь.
    - values: [gamma_Np]
      text: {en: Tables 5.3 and 5.4 have no lower factor., ru: Меньшего коэффициента в таблицах 5.3 и 5.4 нет.}
    - values: [c_min, s_min, s_at_c_min, c_at_s_min, h_min]
      when: not given(T_inst) and not set_by_torque
      text:
        en: Without a setting torque there is no F9, so the values of 5.1.5 stand.
        ru: Без момента затяжки серии F9 нет, поэтому действуют значения по 5.1.5.
    - values: [gamma_Nc, gamma_Nsp, gamma_Vcp, gamma_Vc, l_f]
      text:
        en: The standard does not define it, so it is set by a convention; see the reading on passport values that the standard leaves undefined.
        ru: Стандарт его не определяет, и оно принято по соглашению; см. толкование «Значения паспорта, не определенные стандартом».

# The page asks these in place of claims. `where` picks an entry of the claims for each size.
questions:
  yes_or_no:
    - ask: {en: "Will it be used in cracked concrete?", ru: "Будут ли анкер применять в бетоне с трещинами?"}
      where: {base: cracked}
    - ask: {en: "Will it carry shear?", ru: "Будет ли анкер работать на сдвиг?"}
      # Any of these means yes. The one that is set takes no test, only a scheme with shear.
      values: [V0_n_s, M0_n_s, lambda_s, gamma_Vs, k, gamma_Vcp, l_f, gamma_Vc, V_cont, delta_V0, delta_V_inf]
      set: {gamma_Vc: "1"}
    - ask: {en: "Will it be used in concrete weaker than B25?", ru: "Будут ли анкер применять в бетоне класса ниже B25?"}
      where: {concrete: B15}
  figures:
    - ask: {en: "What pull-out resistance in uncracked B25?", ru: "Какое нужно сопротивление вырыву в B25 без трещин?"}
      value: N_n_p
      where: {base: uncracked}
    - ask: {en: "And in cracked B25?", ru: "А в B25 с трещинами?"}
      value: N_n_p
      where: {base: cracked}
    - ask: {en: "How many times more in B60?", ru: "Во сколько раз больше в B60?"}
      value: psi_c
      where: {concrete: B60}
    - {value: V0_n_s, ask: {en: "What resistance of the steel in shear?", ru: "Какое нужно сопротивление сдвигу по стали?"}}
    - {value: c_min, ask: {en: "How near an edge?", ru: "Какое нужно минимальное краевое расстояние?"}}
    - {value: s_min, ask: {en: "How near each other?", ru: "Какое нужно минимальное межосевое расстояние?"}}
    - {value: c_cr_sp, ask: {en: "From what edge distance with no loss by splitting?", ru: "Какое нужно критическое краевое расстояние при раскалывании?"}}
    - {value: h_min, ask: {en: "In how thin a slab?", ru: "Какая нужна минимальная толщина основания?"}}
  prices: {list: prices, facts: [per_test, per_series]}
