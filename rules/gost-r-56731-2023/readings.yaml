# Places where the text is damaged, open or at odds with itself. Legible text stands even where it looks odd;
# where text and table differ, the default satisfies both.
readings:
  n1-count:
    clause: "5.2.2"
    title: {en: Specimens in N1, ru: Число испытаний в серии N1}
    reason: {en: Table Б.2 asks for five; 5.2.2 asks for three., ru: "В таблице Б.2 указано пять, в 5.2.2 — три."}
    default: five
    choices:
      five: {en: five, ru: пять}
      three: {en: three, ru: три}

  f3-b60:
    clause: "5.3.5.3"
    title: {en: Schemes with F3 in B60, ru: Схемы с серией F3 в бетоне В60}
    reason:
      en: Table Б.2 has it in schemes 1 and 3; 5.3.5.3 in those without cracks.
      ru: По таблице Б.2 — схемы 1 и 3, по 5.3.5.3 — схемы без трещин.
    default: both
    choices:
      both: {en: "schemes 1, 3 and 4", ru: "схемы 1, 3 и 4"}
      table: {en: schemes 1 and 3, ru: схемы 1 и 3}
      text: {en: schemes 3 and 4, ru: схемы 3 и 4}

  f7-scheme-2:
    clause: "Б.2"
    title: {en: F7 in scheme 2, ru: Серия F7 в схеме 2}
    reason:
      en: The table shows cracked F7 in scheme 1 alone, but scheme 2 needs γNp too.
      ru: В таблице F7 с трещиной стоит только в схеме 1, но γNp нужен и в схеме 2.
    default: required
    choices:
      required: {en: required, ru: требуется}
      omitted:
        en: omitted; γNp then comes from F8 alone, or is unknown
        ru: не требуется; γNp тогда дает только F8, иначе он неизвестен

  a4-scheme-2:
    clause: "5.5.1.9"
    title: {en: A4 for torque-controlled anchors in scheme 2, ru: Серия А4 для анкеров КМ в схеме 2}
    reason:
      en: 5.5.1.9 compares their F7 with A4, which table Б.2 has in scheme 1 alone.
      ru: По 5.5.1.9 серию F7 сравнивают с А4, а в таблице Б.2 она есть только в схеме 1.
    default: required
    choices:
      required: {en: required, ru: требуется}
      omitted:
        en: omitted; F7 is scaled to 25 MPa with m = 0.5 and set against A3
        ru: не требуется; F7 приводят к 25 МПа при m = 0,5 и сравнивают с А3

  f7-undercut-b60:
    clause: "5.5.1.9"
    title: {en: F7 of undercut anchors in B60, ru: Серия F7 анкеров СУ в бетоне В60}
    reason:
      en: It is set against B25, though the passport rates B60 higher by ψc.
      ru: Ее сравнивают с бетоном В25, хотя для В60 паспорт дает значение в ψc раз выше.
    default: printed
    choices:
      printed: {en: against B25 as it is, ru: сравнивают с В25 без приведения}
      psi-c: {en: against B25 times ψc, ru: "сравнивают с результатом в В25, умноженным на ψc"}

  f7-km-uncracked:
    clause: "5.5.1.3"
    title: {en: Uncracked F7 for torque-controlled anchors, ru: Серия F7 без трещин для анкеров КМ}
    reason:
      en: 5.5.1.3 lists both bases; table Б.2 and 5.5.1.9 give one for each scheme.
      ru: В 5.5.1.3 названы оба основания, в таблице Б.2 и в 5.5.1.9 — по одному на схему.
    default: table
    choices:
      table: {en: in schemes 3 and 4 only, ru: только в схемах 3 и 4}
      text: {en: in schemes 1 and 2 as well, ru: также в схемах 1 и 2}

  f8-sizes:
    clause: "5.5.2.3"
    title: {en: Sizes in F8, ru: Типоразмеры в серии F8}
    reason:
      en: Table Б.2 takes two diameters; 5.5.2.3 takes all shallow anchors.
      ru: В таблице Б.2 указаны два диаметра, в 5.5.2.3 — все анкеры малой глубины.
    default: table
    choices:
      table:
        en: least and middle diameter, with hef up to 80 mm
        ru: минимальный и средний диаметры при hef до 80 мм
      text: {en: every size with hef up to 80 mm, ru: все типоразмеры при hef до 80 мм}

  no-torque:
    clause: "5.3.6.8"
    title: {en: Screws with no setting torque, ru: Анкеры Ш без момента затяжки}
    reason:
      en: 5.3.6.8 points to 5.3.7, whose criterion needs that torque.
      ru: 5.3.6.8 отсылает к 5.3.7, где критерий требует этого момента.
    default: f6
    choices:
      f6: {en: F6 in place of F4 and F5, ru: F6 вместо F4 и F5}
      f5:
        en: F5, which cannot be judged until a torque is stated
        ru: F5, которую нельзя оценить, пока момент не указан

  b15-scope:
    clause: "5.1.3"
    title: {en: Series repeated in B15, ru: "Серии, повторяемые в бетоне В15"}
    reason:
      en: 5.1.3 names no series. Any other that is run in B15 counts too.
      ru: В 5.1.3 серии не названы. Любую другую серию, проведенную в В15, тоже учитывают.
    default: basic
    choices:
      basic: {en: "A1 and A3; F9, F10 and V1 move to B15", ru: "А1 и А3; F9, F10 и V1 проводят в В15"}
      all: {en: every other row in B25 too, ru: также все остальные строки с бетоном В25}

  k-between:
    clause: "5.3.10"
    formula: "5.13"
    title: {en: K between the rows of table 5.2, ru: K между строками таблицы 5.2}
    reason: {en: The table has gaps., ru: В таблице есть пропуски.}
    default: lower
    choices:
      lower: {en: that of the next lower count, ru: по ближайшему меньшему числу испытаний}
      interpolate: {en: linear interpolation, ru: линейная интерполяция}

  steel-strength:
    clause: "5.2.1"
    formula: "5.1"
    title: {en: Strength in the steel resistance, ru: Прочность в сопротивлении по стали}
    reason:
      en: The formula does not say which specimen's strength.
      ru: Не сказано, временное сопротивление какого образца принимать.
    default: declared
    choices:
      declared: {en: the declared Run, ru: заявленное Run}
      lowest: {en: the lowest tested, ru: наименьшее из испытанных}
      mean: {en: the mean of those tested, ru: среднее из испытанных}

  bending:
    clause: "5.2.4"
    formula: "5.4"
    title: {en: Bending resistance, ru: Предельный изгибающий момент}
    reason:
      en: The formula is damaged; the two forms agree up to Ryn/Run = 0.857.
      ru: Формула повреждена; оба вида совпадают при Ryn/Run до 0,857.
    default: printed
    choices:
      printed: {en: γNs · Wn · Ryn, ru: γNs · Wn · Ryn}
      european: {en: 1.2 · Wn · Run, ru: "1,2 · Wn · Run"}

  scatter-scope:
    clause: "5.3.18"
    formula: "5.22"
    title: {en: Series that βcv lowers, ru: "Серии, в которых учитывают βcv"}
    reason:
      en: The clause says “other series”, but stands among those on pull-out.
      ru: Сказано «для остальных серий», но пункт относится к вырыву.
    default: pull-out
    choices:
      pull-out:
        en: pull-out series, and the torque limits of F4 and F5
        ru: серии на вырыв и требуемые моменты в F4 и F5
      all:
        en: also V1, V2 and F9; that of F4 and F5 enters formula 5.12
        ru: также V1, V2 и F9; βcv серий F4 и F5 входит в формулу (5.12)

  f3-tolerance:
    clause: "5.3.5.5"
    formula: "5.7, 5.8"
    title: {en: Tolerance on the loads of F3, ru: Допуск на нагрузки в серии F3}
    reason:
      en: None is stated, and rigs round their loads.
      ru: Допуск не указан, а стенды задают нагрузку округленно.
    default: two-percent
    choices:
      two-percent: {en: "2 %, the error that 6.5.2 allows", ru: 2 % — погрешность по 6.5.2}
      none: {en: none, ru: без допуска}

  cone:
    clause: "5.4.2"
    formula: "5.26"
    title: {en: Basic value where the cone fails, ru: Базовое значение при выкалывании бетона}
    reason:
      en: The clause can raise a value above the tests' own fractile.
      ru: Пункт может поднять значение выше нормативного по самой серии.
    default: printed
    choices:
      printed: {en: the cone value, ru: усилие выкалывания}
      lower:
        en: the lower of the cone value and the characteristic
        ru: меньшее из усилия выкалывания и нормативного значения

  base-value:
    clause: "5.3.9"
    formula: "5.12"
    title: {en: Series behind the basic resistance, ru: Серии для базового значения}
    reason:
      en: The clause says only that it comes from A1 to A4.
      ru: Сказано лишь, что оно получено по сериям А1—А4.
    default: both-classes
    choices:
      both-classes: {en: "the lower of B25, and B60 over ψc", ru: "меньшее из значений в В25 и в В60, деленного на ψc"}
      b25-only: {en: B25 alone, ru: только в бетоне В25}

  b60-reference:
    clause: "5.3.20"
    formula: "5.23"
    title: {en: F2 and F3 in B60 with no basic series in B60, ru: F2 и F3 в бетоне В60 без базовой серии в В60}
    reason:
      en: Schemes 2 and 4 have no such series, and claim only the value in B25.
      ru: В схемах 2 и 4 такой серии нет, а заявляют только значение для В25.
    default: direct
    choices:
      direct: {en: compared with B25 as they are, ru: сравнивают с В25 без приведения}
      scaled: {en: scaled to 25 MPa with m = 0.5, ru: "приводят к 25 МПа при m = 0,5"}

  formula-5-12:
    clause: "5.3.9"
    formula: "5.12"
    title: {en: How the reductions combine, ru: Сочетание понижающих коэффициентов}
    reason:
      en: The brackets are lost; European practice takes the least.
      ru: Скобки утрачены; в европейской практике берут наименьший.
    default: minimum
    choices:
      minimum: {en: the least of the three factors, ru: наименьший из трех коэффициентов}
      product: {en: their product, ru: их произведение}

  untested-sizes:
    clause: "5.3.9"
    formula: "5.12"
    title: {en: Sizes that a line does not test, ru: "Типоразмеры, не испытываемые по строке программы"}
    reason:
      en: The standard is silent. Other depths of the same diameter come first.
      ru: В стандарте не оговорено. Сначала берут другие глубины того же диаметра.
    default: worst
    choices:
      worst: {en: each factor's worst among the tested sizes, ru: худшее значение каждого коэффициента среди испытанных}
      neighbours: {en: the worse of the nearest tested diameters, ru: худшее у ближайших испытанных диаметров}

  table-5-3:
    clause: "5.5.1.9"
    title: {en: First bound of table 5.3, ru: Первая граница таблицы 5.3}
    reason:
      en: Printed as 0,095, but the next row ends at 0,95.
      ru: Напечатано 0,095, но следующая строка кончается на 0,95.
    default: "0.95"
    choices:
      "0.95": {en: "0.95", ru: "0,95"}

  f5-strength:
    clause: "5.3.7.7"
    formula: "5.11"
    title: {en: Concrete strength in the criterion of F5, ru: Прочность бетона в критерии серии F5}
    reason: {en: The formula is written for F4., ru: Формула записана для серии F4.}
    default: printed
    choices:
      printed: {en: 25 MPa, ru: 25 МПа}
      class: {en: 60 MPa, ru: 60 МПа}

  f6-retest:
    clause: "5.3.8.8"
    title: {en: Retest in F6, ru: Дополнительная серия F6}
    reason:
      en: The clause speaks of a further series that nothing leads to.
      ru: Упомянута дополнительная серия, но не сказано, когда ее проводят.
    default: none
    choices:
      none: {en: any steel failure fails, ru: любое разрушение по стали недопустимо}
      one-failure: {en: one is allowed if 30 more anchors all hold, ru: "одно допустимо, если еще 30 анкеров выдержали"}

  gamma-vs:
    clause: "5.6.7"
    formula: "5.36, 5.37"
    title: {en: Safety factor in shear, ru: Коэффициент надежности при сдвиге}
    reason:
      en: "The signs look reversed: as printed, formula 5.36 always gives 1.25, and grade 4.6 gets 1.5, not 1.67."
      ru: "Знаки, по-видимому, обратные: формула (5.36) всегда дает 1,25, а для класса 4.6 выходит 1,5 вместо 1,67."
    default: stricter
    choices:
      stricter: {en: the greater of the two results, ru: больший из двух результатов}
      printed: {en: formula 5.36 for Ryn/Run from 0.8, ru: "формула (5.36) при Ryn/Run от 0,8"}
      european: {en: formula 5.36 for Ryn/Run up to 0.8, ru: "формула (5.36) при Ryn/Run до 0,8"}

  k-at-60:
    clause: "5.7.6"
    title: {en: Pry-out factor at hef = 60 mm, ru: Коэффициент k при hef = 60 мм}
    reason: {en: The sign is damaged., ru: Знак поврежден.}
    default: two
    choices:
      two: {en: "2.0", ru: "2,0"}
      one: {en: "1.0", ru: "1,0"}

  stiffness-scatter:
    clause: "5.3.2.6"
    formula: "5.44, 5.45"
    title: {en: Displacements that scatter too much, ru: Чрезмерная изменчивость перемещений}
    reason:
      en: 5.3.2.6 forbids it, yet 5.1.6 allows single anchors.
      ru: 5.3.2.6 ее запрещает, но 5.1.6 допускает одиночные крепления.
    default: restrict
    choices:
      restrict: {en: single anchors only, ru: только одиночное крепление}
      fail: {en: a failure, ru: несоответствие}

  gamma-bt:
    clause: "5.8.2"
    formula: "5.42, 5.43"
    title: {en: Safety factor of concrete in tension, ru: Коэффициент надежности по бетону при растяжении}
    reason: {en: The copy has 1.15; design codes have 1.5., ru: "В копии стоит 1,15, в нормах проектирования — 1,5."}
    default: printed
    choices:
      printed: {en: "1.15", ru: "1,15"}
      design-code: {en: "1.5", ru: "1,5"}

  conventions:
    clause: "А.2"
    title: {en: Passport values that the standard does not define, ru: "Значения паспорта, не определенные стандартом"}
    reason:
      en: Annex А lists them, and no clause gives them.
      ru: Они есть в приложении А, но ни один пункт их не задает.
    default: usual
    choices:
      usual:
        en: γNc = γNsp = γNp; γVcp = γVc = 1; lf = hef; scr,sp = 2 ccr,sp; ccr,sp = 3 hef without F10
        ru: γNc = γNsp = γNp; γVcp = γVc = 1; lf = hef; scr,sp = 2ccr,sp; без F10 ccr,sp = 3hef
      case: {en: "the case's own values, where given", ru: "собственные значения из исходных данных, если они указаны"}
