part: programme

rules:
  - derive: edge-tests-optional
    clause: "5.1.5"
    for: row
    when: series in ["F9", "F10"]
    gives: may_skip
    value: lowest_class == "B25"
    label: {en: May be skipped, ru: Допускается не выполнять}
    title: {en: F9 and F10 may be skipped from B25 up, ru: Серии F9 и F10 допускается не выполнять для бетона от В25}

  - derive: shear-test-optional
    clause: "5.6.6"
    for: row
    when: series == "V1"
    gives: may_skip
    value: lowest_class == "B25" and surely(constant_section)
    title: {en: V1 may be skipped for a constant section, ru: Серию V1 допускается не выполнять при постоянном сечении}
    note: {en: 5.1.4 points to 5.5.3 for this by mistake., ru: В 5.1.4 ошибочно дана ссылка на 5.5.3.}

  - derive: pry-out-test-optional
    clause: "5.7.6"
    for: row
    when: series == "V2"
    gives: may_skip
    value: "True"
    title: {en: V2 may always be skipped, ru: Серию V2 допускается не выполнять}

  - derive: impact-test-optional
    clause: "5.3.8.2"
    for: row
    when: series == "F6"
    gives: may_skip
    value: surely(all(p.all_steel and all(t.tool == "impact" for t in p.tests) for p in diameter.F5_results))
    title:
      en: F6 may be skipped once F5 has broken the steel with an impact wrench
      ru: Серию F6 допускается не выполнять, если в F5 гайковертом получено разрушение по стали

  - derive: deep-poor-setting-optional
    clause: "5.5.1.2"
    for: row
    when: series == "F7"
    gives: may_skip
    value: >-
      not shallowest and surely(all(p.all_steel and p.n >= count for p in diameter.F7_results_at_least_depth
      if p.concrete == concrete and p.crack == crack))
    title:
      en: F7 may skip the greatest depth once the least has failed in steel
      ru: В серии F7 наибольшую глубину допускается не испытывать, если при наименьшей разрушилась сталь

  - derive: row-need
    clause: "Б.2"
    for: row
    gives: need
    value: '"none" if not named else "optional" if either(may_skip, False) else "required"'
    choices:
      required: {en: required, ru: обязательно}
      optional: {en: optional, ru: по выбору}
      none: {en: not needed, ru: не требуется}
    title: {en: Need, ru: Необходимость}

  - derive: row-done
    clause: "Б.2"
    for: row
    gives: done
    value: either(min(p.n if known(p.n) else 0 for p in pools), 0) if known(pools) else 0
    title: {en: Done, ru: Выполнено}
    note:
      en: Where a row has tests of several geometries, the shortest counts.
      ru: Если по строке испытано несколько вариантов геометрии, учтен самый малочисленный.

  - derive: row-tested
    clause: "Б.2"
    for: row
    gives: tested
    value: need == "required" or len(pools) > 0
    title: {en: The line tests this size, ru: Типоразмер испытывают по этой строке}

  - check: row-run
    clause: "Б.2"
    for: row
    when: need == "required"
    require: len(pools) > 0
    otherwise: missing
    title: {en: Required series, ru: Обязательные серии}
    message: {en: no test yet, ru: испытаний еще нет}
    remedy:
      en: Run them; `anchorcheck plan` gives the concrete, crack, drill and count of each.
      ru: Проведите их; бетон, трещину, сверло и количество покажет `anchorcheck plan`.

  - derive: pool-counts
    clause: "Б.2"
    for: pool
    gives: counts
    value: given(row)
    title: {en: Belongs to a line of the programme, ru: Относится к строке программы}

  - check: enough-specimens
    clause: "Б.2"
    for: pool
    when: counts
    require: n >= row.count
    otherwise: missing
    doubts: self
    title: {en: Number of specimens, ru: Число испытаний в серии}
    remedy: {en: Test more specimens to complete the series., ru: Дополните серию до требуемого числа испытаний.}

  - check: surplus-test
    clause: "Б.2"
    for: pool
    require: counts
    otherwise: note
    title: {en: Test outside the programme, ru: Испытание вне программы}
    message:
      en: no line has this series in this concrete with this crack
      ru: в программе нет такой серии с этим классом бетона и этой трещиной
