# What rules speak about. A rule sees the names of its own subject and of those that it lies within.
kinds:
  product:
    title: {en: Product, ru: Анкер}
    key: product
    single: true
    name: "{name}"
    links:
      diameters: find(diameter)

  size:
    title: {en: Sizes, ru: Типоразмеры}
    key: sizes
    within: product
    identity: {size: id}
    labels:
      N1_row: {en: Programme row N1, ru: Строка программы N1}
      F9_row: {en: Programme row F9, ru: Строка программы F9}
      F10_row: {en: Programme row F10, ru: Строка программы F10}
      V1_row: {en: Programme row V1, ru: Строка программы V1}
      V2_rows: {en: Programme rows V2, ru: Строки программы V2}
      N1: {en: Series N1, ru: Серия N1}
      G: {en: Series G, ru: Серия G}
      fixture_tests: {en: Tests with a fixture, ru: Испытания с прикрепляемой деталью}
      pull_outs: {en: Pull-out series, ru: Серии на вырыв}
    links:
      rows: find(row, size=self)
      bases: find(size_base, size=self)
      N1_row: only(find(row, size=self, series="N1"))
      F9_row: only(find(row, size=self, series="F9"))
      F10_row: only(find(row, size=self, series="F10"))
      V1_row: only(find(row, size=self, series="V1"))
      V2_rows: find(row, size=self, series="V2")
      N1: N1_row.result
      G: only(find(row, size=self, series="G")).result
      fixture_tests: '[t for t in find(test, size=self) if t.series in LOADED or t.series == "F9"]'
      # The pull-out results that bear on this size: its own, and those borrowed for lines that skip it.
      pull_outs: "[result for row in rows if row.series in PULL_OUT for result in row.sources]"

  diameter:
    title: {en: Diameters, ru: Диаметры}
    groups: size
    by: [d]
    members: depths
    within: product
    identity: {d: d}
    name: "Ø{d}"
    labels:
      depths: {en: Sizes of this diameter, ru: Типоразмеры этого диаметра}
      F5_results: {en: Series F5, ru: Серии F5}
      F7_results_at_least_depth: {en: Series F7 at the least depth, ru: Серии F7 при наименьшей глубине}
    links:
      F5_results: >-
        [result for size in depths for row in size.rows if row.series == "F5" and row.concrete == "B60" for result in row.pools]
      F7_results_at_least_depth: >-
        [result for size in depths if size.shallowest for row in size.rows if row.series == "F7" for result in row.pools]

  # What many tests share is entered and judged once, on one of these three.
  laboratory:
    title: {en: Laboratory, ru: Лаборатория}
    key: laboratory
    single: true
    labels:
      series_run: {en: Series run, ru: Выполненные серии}
      concrete_tests: {en: Tests in concrete, ru: Испытания в бетоне}
      cracked_tests: {en: Tests in a crack, ru: Испытания в основании с трещиной}
      torqued_tests: {en: Tests with tightening, ru: Испытания с затяжкой}
    links:
      series_run: distinct([t.series for t in tests])
      concrete_tests: '[t for t in tests if t.series != "N1"]'
      cracked_tests: "[t for t in tests if t.crack > 0 * mm]"
      torqued_tests: '[t for t in tests if t.series == "N2" or t.series in TORQUE or t.series in LOADED and given(t.T_inst)]'

  rig:
    title: {en: Rigs, ru: Стенды}
    key: rigs
    identity: {rig: id}
    name: "{id}"
    advisory: len(rig_tests) == 0
    labels:
      rig_tests: {en: Tests on the rig, ru: Испытания на стенде}
      force_tests: {en: Tests that measure a force, ru: Испытания с измерением усилия}
      loaded_tests: {en: Tension and shear tests, ru: Испытания на вырыв и сдвиг}
      tension_tests: {en: Tension tests, ru: Испытания на вырыв}
      shear_tests: {en: Shear tests, ru: Испытания на сдвиг}
    links:
      rig_tests: find(test, named_rig=self)
      force_tests: '[t for t in rig_tests if t.series in LOADED or t.series in ["N1", "N2"]]'
      loaded_tests: "[t for t in rig_tests if t.series in LOADED]"
      tension_tests: "[t for t in rig_tests if t.series in TENSION]"
      shear_tests: "[t for t in rig_tests if t.series in SHEAR]"

  batch:
    title: {en: Concrete batches, ru: Партии бетона}
    key: batches
    identity: {batch: id}
    name: "{id}"
    advisory: len(batch_tests) == 0
    labels:
      batch_tests: {en: Tests in the batch, ru: Испытания в бетоне этой партии}
    links:
      batch_tests: find(test, named_batch=self)

  test:
    title: {en: Tests, ru: Испытания}
    key: tests
    within: size
    optional: true
    id_from: [series, size, concrete]
    set_aside_by: superseded
    identity: {series: series, test: id}
    name: "{id}"
    advisory: not pool.counts
    # These series are set to the travel that G measured.
    bears_on: '[t for t in find(test, size=size) if t.series in ["F1", "F2", "F7"]] if series == "G" and pool.counts else None'
    labels:
      layout: {en: Distances and thickness, ru: Расстояния и толщина основания}
      named_rig: {en: Rig, ru: Стенд}
      named_batch: {en: Concrete batch, ru: Партия бетона}
    links:
      # Tests near an edge are pooled only if their geometry is the same.
      layout: '[c, s, h] if series in ["F9", "F10"] else None'
      # A test that names none must not keep the others' rig or batch from being judged.
      named_rig: rig if known(rig) else None
      named_batch: batch if known(batch) else None

  specimen:
    title: {en: Specimens, ru: Образцы}
    key: specimens
    inside: test
    # In the result, pooled specimens stand under the first test's id and are counted on through the pool.
    identity:
      test: pool.id if known(pool.n) else test.id
      specimen: number + (index_in(self, pool.specimens) - index_in(self, test.specimens) if known(pool.n) else 0)
    name: {en: "{test.id} specimen {number}", ru: "{test.id}, образец {number}"}

  # One line of table Б.2 on one size. It exists even where the line skips that size; `need` tells.
  row:
    title: {en: Programme, ru: Программа испытаний}
    within: size
    identity: {series: series, concrete: concrete}
    name: "{series}/{size.id} {concrete}"
    labels:
      result: {en: Series, ru: Серия}
      reference: {en: Reference series, ru: Базовая серия}
    links:
      pools: find(pool, size=size, series=series, concrete=concrete, crack=crack)
      results: pools if len(pools) > 0 or need != "required" else [pending(self)]
      result: only(results)
      reference: only(find(row, size=size, series=reference_series, concrete=reference_concrete)).result

  line:
    title: {en: Programme lines, ru: Строки программы}
    groups: row
    by: [series, concrete, crack]
    members: line_rows
    within: product
    identity: {series: series, concrete: concrete}
    labels:
      tested_rows: {en: Rows that are tested, ru: Строки испытываемых типоразмеров}
    links:
      tested_rows: "[row for row in line_rows if row.tested]"

  # The live tests of one row, taken together. Statistics and section 5 work on these.
  pool:
    title: {en: Series, ru: Серии испытаний}
    groups: test
    by: [series, concrete, crack, layout]
    members: tests
    within: size
    identity: {series: series, test: id}
    name: "{series}/{size.id} {concrete}"
    advisory: not counts
    labels:
      row: {en: Programme row, ru: Строка программы}
      reference: {en: Reference series, ru: Базовая серия}
      size_base: {en: Size in this base, ru: Типоразмер в этом основании}
    links:
      specimens: "[one for t in tests for one in t.specimens]"
      row: only(find(row, size=size, series=series, concrete=concrete, crack=crack))
      reference: row.reference
      size_base: only(find(size_base, size=size, base="cracked" if cracked else "uncracked"))

  size_base:
    title: {en: Sizes by base, ru: Типоразмеры по виду основания}
    within: size
    over: [base]
    when: base == "uncracked" or covers_cracked
    identity: {base: base}
    name: "{size.id}, {base}"
    labels:
      basic_B15: {en: Basic series in B15, ru: Базовая серия в бетоне В15}
      basic_B25: {en: Basic series in B25, ru: Базовая серия в бетоне В25}
      basic_B60: {en: Basic series in B60, ru: Базовая серия в бетоне В60}
      basic_results: {en: Basic series, ru: Базовые серии}
      in_B15: {en: Size in B15, ru: Типоразмер в бетоне В15}
    links:
      basic_B25: only(find(row, size=size, series=low_series, concrete="B25")).result
      basic_B15: only(find(row, size=size, series=low_series, concrete="B15")).result
      basic_B60: only(find(row, size=size, series=high_series, concrete="B60")).result
      basic_results: "[basic_B15, basic_B25, basic_B60]"
      in_B15: only(find(size_class, size_base=self, concrete="B15"))

  size_class:
    title: {en: Sizes by concrete class, ru: Типоразмеры по классу бетона}
    within: size_base
    over: [concrete]
    when: concrete != "B15" or lowest_class == "B15"
    identity: {concrete: concrete}
    name: "{size.id}, {base}, {concrete}"

sets:
  BASIC: [A1, A2, A3, A4]
  PULL_OUT: [A1, A2, A3, A4, F1, F2, F3, F7, F8]
  TENSION: [A1, A2, A3, A4, F1, F2, F3, F7, F8, F10]
  SHEAR: [V1, V2]
  LOADED: [A1, A2, A3, A4, F1, F2, F3, F7, F8, F10, V1, V2]
  SCREW_SETTING: [F4, F5]
  TORQUE: [F4, F5, F9]
  EXPANDING: [torque-controlled, displacement-controlled, undercut]
  MECHANICAL: [torque-controlled, displacement-controlled, undercut, screw]
