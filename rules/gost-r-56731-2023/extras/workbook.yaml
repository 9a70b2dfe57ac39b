# The workbook of `plan --format xlsx`.
prepared:
  list: tests
  each: specimens
  count: count
  optional: need == "optional"
  begun: pools

order: [product, sizes, laboratory, batches, rigs, tests, specimens, claims, documents, accepted, confirmed, prices, expected]

first:
  product: [name, anchor_type, scheme, lowest_class, undercut_setting, setting_tool, driven_sleeve, headless, internal_thread,
    through_fixing, expansion_control, constant_section, R_un, R_yn, elongation]
  sizes: [d, d_nom, d_drill, h_ef, A_s, A_s_shear, W_n, T_inst, d_thread, d_thread_low, hole_depth, setting_depth,
    edge_distance, neighbour_distance, d_f]
  laboratory: [name, address, responsible]
  batches: [cast_on, strengths, R_test, h]
  rigs: [description, certificate, calibrated_until, load_error, displacement_error]
  tests: [date, failure, cone_size, tool, batch, rig, R_test, d_cut, superseded]
  claims: [size, base, concrete, N_n_s, gamma_Ns, N_n_p, gamma_Np, psi_c, gamma_Nc, gamma_Nsp, h_min, c_min, s_at_c_min,
    s_min, c_at_s_min, c_cr_sp, s_cr_sp]
  accepted: [rule, clause, size, series, test, specimen]
  confirmed: [rule, clause, size, series, test, specimen]
  specimens: [sigma_b, N_clamp, T_set, T_u, T_max, travel_standard, travel_reduced, stabilised, N_max, V_max, delta_half,
    delta_cont, failure]

shared:
  - {facts: [rig], when: series == "N1", name: {en: Strength of the steel, ru: Прочность стали}}
  - {facts: [rig], when: series == "G", name: {en: Setting by blows, ru: Установка ударами}}
  - {facts: [rig], when: series == "F3", name: {en: Repeated load, ru: Многоцикловое нагружение}}
  - {facts: [rig], when: series in TENSION, name: {en: Tension, ru: Вырыв}}
  - {facts: [rig], when: series in SHEAR, name: {en: Shear, ru: Сдвиг}}
  - {facts: [rig], name: {en: Torque, ru: Затяжка}}
  - {facts: [batch], when: crack > 0 * mm, name: {en: "{concrete}, cracked", ru: "{concrete}, с трещинами"}}
  - {facts: [batch], name: {en: "{concrete}, uncracked", ru: "{concrete}, без трещин"}}
  - facts: [d_cut]
    when: known(pool.row.drill)
    name: {en: "{size.id}, drill: {pool.row.drill}", ru: "{size.id}, сверло: {pool.row.drill}"}
  - {facts: [T_applied], when: 'series in ["N2", "F7"]', name: "{size.id}, {series}"}
  - {facts: [T_applied, drop_mass, drop_height], name: "{size.id}"}
  - {facts: [crack_loaded], name: "{series}, {concrete}"}
  - {facts: [cycles, rebar_notch, rebar_position], name: "{series}"}
  # The thickness is what these series put to the test.
  - {facts: [h], when: 'series in ["F9", "F10"]', name: "{id}"}

attested: [product, laboratory]

sections:
  - {title: {en: Scope and sampling, ru: Область применения и отбор образцов}, clauses: ["1", "4"]}
  - {title: {en: For the protocol, ru: Для протокола}, clauses: ["8"]}
  - {title: {en: Climate, ru: Температура и влажность}, clauses: ["6.1"]}
  - {title: {en: Concrete and cracks, ru: Бетон и трещины}, clauses: ["6.2", "7.3.2", "7.3.4", "8.2"]}
  - {title: {en: Drilling and setting, ru: Сверление и установка}, clauses: ["6.3", "7.2", "8.3", "В"]}
  - {title: {en: Loading and instruments, ru: Нагружение и средства измерений}, clauses: ["6.4", "6.5", "6.6", "7.2.7", "7.3", "8.4"]}
  - title: {en: Single series, ru: Отдельные серии}
    clauses: ["5.2", "5.3", "5.5.4", "7.3.5", "7.5", "7.6", "7.8", "Г"]

notes:
  sizes:
    en: One row for each diameter and depth.
    ru: По одной строке на каждый диаметр и глубину анкеровки.
  batches:
    en: One row for each batch of concrete; its tests take what they lack from here.
    ru: По строке на партию бетона; ее испытания берут недостающие данные отсюда.
  rigs:
    en: One row for each rig. One that serves for several rows is named on each.
    ru: По строке на стенд. Если один стенд служит для нескольких строк, назовите его в каждой.
  tests:
    en: One row for each series on a size, with what its specimens share. To repeat a series, add a row with a new name.
    ru: По строке на серию и типоразмер; здесь то, что общее для образцов. Для повтора серии добавьте строку с новым обозначением.
  specimens:
    en: One row for each specimen. Loads and displacements are read from the curves, where there are any.
    ru: По строке на образец. Если есть графики, усилия и перемещения берутся с них.
  claims:
    en: The maker's passport values, if they are to be checked.
    ru: Паспортные значения производителя, если их нужно проверить.
  documents:
    en: For the headings and signatures of the passport and the protocol. What is left out can be written in by hand.
    ru: Для заголовков и подписей паспорта и протокола. Незаполненное можно вписать от руки.
  accepted:
    en: Filled in by the reviewer.
    ru: Заполняет эксперт.
  confirmed:
    en: Unlikely data that were checked against the primary records and found right.
    ru: Маловероятные данные, которые сверены с первичными документами и оказались верны.
  expected:
    en: For the forecast only. Leave out the size or the concrete to mean all of them.
    ru: Только для прогноза. Если типоразмер или бетон не указан, запись относится ко всем.
