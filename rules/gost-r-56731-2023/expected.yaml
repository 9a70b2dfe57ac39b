# What the maker expects of a series, for `forecast` and the chances of fixes. It bears on no result.
part: programme

kinds:
  expectation:
    title: {en: Expected results, ru: Ожидаемые результаты}
    key: expected
    optional: true
    identity: {series: series, size: size.id, concrete: concrete}
    name: "{series} {size.id} {concrete}"

facts:
  expectation:
    series: {like: test.series, required: true}
    size: {type: size, optional: true, label: {en: Size, ru: Типоразмер}}
    concrete: {like: test.concrete, optional: true}
    mean:
      range: "(0, 20000]"
      optional: true
      label: {en: Expected mean, ru: Ожидаемое среднее}
      hint:
        en: Loads in kN at the class's nominal strength, torques in N·m, N1 in MPa, G in mm
        ru: Нагрузки в кН при номинальной прочности класса, моменты в Н·м, N1 в МПа, G в мм
    cv:
      unit: percent
      range: "[0, 60]"
      optional: true
      label: {en: Expected coefficient of variation, ru: Ожидаемый коэффициент изменчивости}
    broken:
      unit: percent
      range: "[0, 100]"
      optional: true
      label: {en: Share of screws that break in F6, ru: "Доля анкеров, разрушающихся в F6"}

rules:
  - validate: one-expectation-for-a-series
    clause: "Б.2"
    for: expectation
    require: >-
      len([one for one in expected if one.series == series
      and either(one.size.id, "") == either(size.id, "") and either(one.concrete, "") == either(concrete, "")]) == 1
    blame: series
    title: {en: One expectation for a series, ru: Одно ожидание на серию}
    message:
      en: "{series} is expected twice on the same size and in the same concrete."
      ru: для серии {series} дважды указано ожидание при том же типоразмере и бетоне.
    examples:
      - {given: {series: A1, size: ~, concrete: ~, expected: [{series: A1}, {series: A2}, {series: A2}]}, then: pass}
      - {given: {series: A1, size: ~, concrete: ~, expected: [{series: A1}, {series: A1, concrete: B15}]}, then: pass}
      - {given: {series: A1, size: ~, concrete: ~, expected: [{series: A1}, {series: A1, size: {id: M8}}]}, then: pass}
      - {given: {series: A1, size: ~, concrete: ~, expected: [{series: A1}, {series: A1}]}, then: fail}

  - validate: expected-mean-and-scatter
    clause: "5.3.10"
    for: expectation
    when: series != "F6"
    require: given(mean) and given(cv) and not given(broken)
    blame: series
    title: {en: An expected series has a mean and a scatter, ru: У ожидаемой серии есть среднее и разброс}
    message:
      en: "{series} needs both a mean and a coefficient of variation (in %), and takes no share that breaks."
      ru: для серии {series} нужны и среднее, и коэффициент изменчивости (в %), а долю разрушений не указывают.
    examples:
      - {given: {series: F7, mean: 27, cv: 9}, then: pass}
      - {given: {series: F7, mean: 27}, then: fail}
      - {given: {series: F7, cv: 9}, then: fail}
      - {given: {series: F7, mean: 27, cv: 9, broken: 1}, then: fail}
      - {given: {series: F6}, then: skipped}

  - validate: expected-share-broken
    clause: "5.3.8.8"
    for: expectation
    when: series == "F6"
    require: given(broken) and not given(mean) and not given(cv)
    blame: series
    title:
      en: "F6 measures no load: in place of a mean and a scatter give the share of screws that break, in %."
      ru: "в F6 нагрузку не измеряют: вместо среднего и разброса укажите долю разрушающихся анкеров в %."
    examples:
      - {given: {series: F6, broken: 1}, then: pass}
      - {given: {series: F6}, then: fail}
      - {given: {series: F6, broken: 1, mean: 27}, then: fail}
      - {given: {series: F6, broken: 1, cv: 9}, then: fail}
      - {given: {series: F7}, then: skipped}

  # The same bounds as on measured loads.
  - validate: expected-load-in-scale
    clause: "5.2.1"
    for: expectation
    when: series in FORCE
    require: >-
      all(mean * kN <= (200 if series == "V2" else 15) * one.A_s * one.R_un for one in sizes if not surely(one.id != size.id))
    blame: mean
    title:
      en: the load is far beyond what the steel can carry. Give it in kN, and name the size that it is for.
      ru: нагрузка во много раз больше прочности стали. Укажите ее в кН и назовите типоразмер, к которому она относится.
    examples:
      - {given: {series: A1, mean: 150, size: ~, sizes: [{id: M6, A_s: 20, R_un: 500}]}, then: pass}
      - {given: {series: A1, mean: 150.1, size: ~, sizes: [{id: M6, A_s: 20, R_un: 500}, {id: M8, A_s: 36, R_un: 500}]}, then: fail}
      - {given: {series: A1, mean: 151, size: {id: M8}, sizes: [{id: M6, A_s: 20, R_un: 500}, {id: M8, A_s: 36, R_un: 500}]}, then: pass}
      - {given: {series: V2, mean: 2000, size: ~, sizes: [{id: M6, A_s: 20, R_un: 500}]}, then: pass}
      - {given: {series: V2, mean: 2000.1, size: ~, sizes: [{id: M6, A_s: 20, R_un: 500}]}, then: fail}
      - {given: {series: F9}, then: skipped}

  - validate: expected-strength-in-scale
    clause: "5.2.2"
    for: expectation
    when: series == "N1"
    require: 50 <= mean <= 3000
    blame: mean
    title:
      en: N1 measures the strength of the steel. Give it in MPa, from 50 to 3000.
      ru: в N1 измеряют прочность стали. Укажите ее в МПа, от 50 до 3000.
    examples:
      - {given: {series: N1, mean: 50}, then: pass}
      - {given: {series: N1, mean: 49.9}, then: fail}
      - {given: {series: N1, mean: 3000}, then: pass}
      - {given: {series: N1, mean: 3000.1}, then: fail}
      - {given: {series: A1}, then: skipped}
