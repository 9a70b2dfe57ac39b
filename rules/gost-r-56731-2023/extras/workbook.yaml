# The workbook of `plan --format xlsx`.
prepared:
  list: tests
  each: specimens
  count: count
  optional: need == "optional"
  begun: pools

order: [product, sizes, laboratory, batches, rigs, tests, specimens, claims, documents, accepted, confirmed, prices]

first:
  product: [name, anchor_type, scheme, lowest_class, undercut_setting, setting_tool, expansion_control, constant_section, R_un, R_yn, elongation]
  sizes: [d, d_nom, d_drill, h_ef, A_s, A_s_shear, W_n, T_inst, d_thread, d_thread_low]
  laboratory: [name, address, responsible]
  batches: [cast_on, strengths, R_test, h]
  rigs: [description, certificate, calibrated_until]
  tests: [date, batch, rig, R_test, d_cut, h]
  accepted: [rule, clause, size, series, test, specimen]
  confirmed: [rule, clause, size, series, test, specimen]
  specimens: [N_max, failure, delta_half, delta_cont, curve, sigma_b, N_clamp, V_max, T_u, T_set, stabilised]

notes:
  sizes:
    en: One row for each diameter and depth.
    ru: По одной строке на каждый диаметр и глубину анкеровки.
  batches:
    en: One row for each batch of concrete. A test names its batch and takes what it lacks from here.
    ru: По строке на партию бетона. Испытание ссылается на партию и берет отсюда недостающие данные.
  rigs:
    en: One row for each rig. Fill in what applies to the tests run on it.
    ru: По строке на стенд. Заполните то, что относится к проводимым на нем испытаниям.
  tests:
    en: One row for each series on a size, with what its specimens share. To repeat a series, add a row with a new name.
    ru: По строке на серию и типоразмер; здесь то, что общее для образцов. Для повтора серии добавьте строку с новым обозначением.
  specimens:
    en: One row for each specimen. A curve's file may stand in for the peak load and the displacements.
    ru: По строке на образец. Вместо максимального усилия и перемещений можно указать файл графика.
  claims:
    en: The maker's passport values, if they are to be checked.
    ru: Паспортные значения изготовителя, если их нужно проверить.
  documents:
    en: For the headings and signatures of the passport and the protocol. What is left out can be written in by hand.
    ru: Для заголовков и подписей паспорта и протокола. Незаполненное можно вписать от руки.
  accepted:
    en: Filled in by the reviewer.
    ru: Заполняет проверяющий.
  confirmed:
    en: Unlikely data that were checked against the primary records and found right.
    ru: Маловероятные данные, которые сверены с первичными документами и оказались верны.
