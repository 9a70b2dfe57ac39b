help_command:
  en: Draw the tests not yet run, and give the chance of a pass and of the claims.
  ru: Смоделировать ещё не выполненные испытания и оценить шансы пройти их и подтвердить заявленное.
help_draws: {en: How many programmes to draw; 1000 by default., ru: Сколько программ смоделировать; по умолчанию 1000.}
help_seed:
  en: The start of the random numbers. One seed gives the same result.
  ru: Начальное значение случайных чисел. При одном значении результат один и тот же.
help_budget:
  en: The most to spend on further specimens; in anchors, if the case has no prices.
  ru: Сколько можно потратить на дополнительные образцы; если цен нет — в анкерах.
progress: {en: "Forecast: {percent} % done", ru: "Прогноз: выполнено {percent} %"}

negative_budget: {en: the budget cannot be under zero., ru: бюджет не может быть меньше нуля.}
no_tests:
  en: "{standard} has no tests to forecast. `anchorcheck sweep` shows how its values follow a fact."
  ru: "В {standard} нет испытаний для прогноза. Зависимость значений от исходных данных покажет `anchorcheck sweep`."
no_law:
  en: the rule pack cannot say what to draw for {series}. Give it under `expected`.
  ru: пакет правил не задаёт, что моделировать для {series}. Укажите это в `expected`.
needs: {en: "the forecast needs {fact} ({label}).", ru: "для прогноза нужно указать {fact} ({label})."}
needs_of:
  en: "the forecast needs {fact} ({label}) of {names}."
  ru: "для прогноза нужно указать {fact} ({label}): {names}."

title: {en: Forecast of the tests, ru: Прогноз испытаний}
caveat:
  en: This is a forecast under the assumptions listed below. It is no verdict and no passport.
  ru: Это прогноз при перечисленных ниже допущениях, а не заключение и не паспорт.
method:
  en: "Programmes drawn: {draws} (seed {seed}). Sampling may move a chance by up to {margin} in 100."
  ru: "Смоделировано программ: {draws} (начальное число {seed}). Случайная погрешность шансов — до {margin} из 100."
nothing_to_draw:
  en: The programme is done, so only further specimens are left to chance.
  ru: Программа выполнена, и от случая зависят только дополнительные образцы.
breach:
  en: "No result can pass while {clause} “{title}” is broken ({names})."
  ru: "Пока нарушен {clause} «{title}» ({names}), испытания не будут пройдены ни при каких результатах."
doubts:
  en: "“anchorcheck check” doubts some of the data (findings: {count}). The forecast takes them as true."
  ru: "«anchorcheck check» ставит часть данных под сомнение (замечаний: {count}). Прогноз считает их верными."
defaults_used:
  en: "Series drawn from defaults, not from this anchor's own figures: {count} of {total}. Give yours under the expected results."
  ru: "Серий, смоделированных по значениям по умолчанию, а не по данным этого анкера: {count} из {total}. Свои задайте в разделе «Ожидаемые результаты»."
expectation_unused:
  en: "What is expected of {name} ({place}) is not used: no such series is run, or a closer entry takes its place."
  ru: "Ожидание для {name} ({place}) не использовано: такой серии нет или есть более точная запись."
disagrees_default:
  en: "{name} is drawn around {expected} by default, but its results so far average {found}. Give it under the expected results."
  ru: "{name} моделируется со средним {expected} по умолчанию, но среднее полученных результатов — {found}. Задайте его в разделе «Ожидаемые результаты»."
disagrees_expected:
  en: "{expected} is expected of {name}, but its results so far average {found}. The forecast follows what is expected."
  ru: "Для {name} ожидается {expected}, но среднее полученных результатов — {found}. Прогноз следует ожиданию."

heading_chances: {en: Chances, ru: Шансы}
of_pass: {en: The tests pass, ru: Испытания пройдены}
of_claims: {en: All claims are earned, ru: Всё заявленное подтверждено}
of_both: {en: Both at once, ru: И то и другое}
never_earned:
  en: Some claims were earned in no draw. “anchorcheck plan --cheapest” tells whether this scheme, or any testing, can earn them.
  ru: >-
    Часть заявленного не подтвердилась ни разу. «anchorcheck plan --cheapest» покажет, достижимо ли это по данной схеме
    и достижимо ли вообще.
no_claims:
  en: The case claims no values. Claim the passport that you want, to see the chance of each value.
  ru: Заявленных значений нет. Заявите желаемый паспорт, чтобы узнать шанс каждого значения.
where: {en: For, ru: Для чего}
claim: {en: Claim, ru: Заявлено}
chance: {en: Chance, ru: Шанс}

heading_risks: {en: Where the risk lies, ru: Основные риски}
fails: {en: "bars a pass in {chance}, by {check}", ru: "не даёт пройти испытания в {chance} случаев, по {check}"}
limits: {en: "limits the passport in {chance}, by {check}", ru: "ограничивает паспорт в {chance} случаев, по {check}"}
sways:
  en: "the chance of {claim} ({where}) is {low} if this series comes out low, and {high} if high"
  ru: "шанс получить {claim} ({where}): {low} при низких результатах серии и {high} при высоких"
lesser_risks: {en: "Lesser risks: {names}.", ru: "Меньший риск: {names}."}

heading_advice: {en: Where further specimens pay best, ru: Где выгоднее всего добавить образцы}
budget: {en: "Budget: {amount}.", ru: "Бюджет: {amount}."}
budget_in_anchors:
  en: "The case has no prices, so the budget counts anchors: {amount}."
  ru: "Цены не заданы, поэтому бюджет считается в анкерах: {amount}."
as_planned: {en: With none added, ru: Без добавления}
series: {en: Series, ru: Серия}
add: {en: Tests added, ru: Добавить испытаний}
total: {en: In all, ru: Всего}
advice_note:
  en: Each line counts those above it. The specimens are ordered before the results are seen, and all of them count.
  ru: Каждая строка учитывает предыдущие. Образцы заказывают до получения результатов, и в расчёт входят все.
no_advice:
  en: No further specimens were found that would raise the chances by more than sampling error.
  ru: Не найдено, где дополнительные образцы повысили бы шансы больше, чем на случайную погрешность.
never_passes:
  en: No draw passes, and further specimens alone would not change that. “anchorcheck explain” says what mends a failure.
  ru: Ни один исход не проходит, и одних дополнительных образцов для этого мало. Как устранить нарушение, покажет «anchorcheck explain».
out_of_reach:
  en: No draw earns all the claims, even with further specimens. Lower those with the least chance first.
  ru: Всё заявленное не подтвердилось ни разу, даже с дополнительными образцами. Сначала снизьте то, у чего шанс меньше всего.
unpriced: {en: "Not tried, for want of a price: {names}.", ru: "Не рассмотрены, так как нет цены: {names}."}

heading_values: {en: The likely passport, ru: Вероятный паспорт}
values_note:
  en: The 10 / 50 / 90 % values, or one where they agree. A draw that earns no value (—) counts as the worst.
  ru: Квантили 10 / 50 / 90 %, а если они совпадают — одно значение. Исход без значения (—) считается худшим.
plot_caption: {en: "{name}: the chance of earning a value", ru: "{name}: шанс получить значение"}
plot_value: {en: Passport value, ru: Значение в паспорте}
plot_chance: {en: "Chance, %", ru: "Шанс, %"}
plot_claims: {en: Claims, ru: Заявлено}

heading_assumptions: {en: Assumptions, ru: Допущения}
entered: {en: Entered, ru: Внесено}
drawn: {en: Drawn, ru: Смоделировано}
mean: {en: Mean, ru: Среднее}
cv: {en: Scatter, ru: Разброс}
basis: {en: Taken from, ru: Откуда взято}
basis_expected: {en: what the case expects, ru: ожидания в исходных данных}
basis_predictive:
  en: its own results, with both figures uncertain
  ru: свои результаты; обе величины известны неточно
basis_tied: {en: "default: as {leader}, mean × {share}", ru: "по умолчанию: как {leader}, среднее × {share}"}
basis_why: {en: "default: {why}", ru: "по умолчанию: {why}"}
basis_default: {en: default, ru: по умолчанию}
laws_note:
  en: The main result of each series; loads in tension are at the class's nominal strength. Entered results stay as they are.
  ru: Основной результат серии; усилия вырыва — при номинальной прочности класса. Внесённые результаты не меняются.
own_results: {en: By their own results, ru: По своим результатам}
as_basic: {en: By default as in the basic series, ru: По умолчанию как в базовой серии}
by_default: {en: "By default {mean}, with a scatter of {cv}", ru: "По умолчанию {mean} при разбросе {cv}"}
independent:
  en: Measured results follow normal laws, cut off at 1 % of the mean, and are independent of each other.
  ru: Измеряемые величины независимы и распределены нормально, но не ниже 1 % среднего.
as_claimed:
  en: The distances and the thickness are the least claimed that can be built, or else those that stand without a test
  ru: Расстояния и толщина — наименьшие выполнимые из заявленных, а иначе те, что принимают без испытаний
optional_run:
  en: Optional series that are run, since a claim needs them or they are expected
  ru: Серии по выбору, которые выполняются, так как нужны для заявленного или указаны в ожиданиях
optional_left_out: {en: Optional series that are not run, ru: "Серии по выбору, которые не выполняются"}
to_be_supplied:
  en: "Taken to be supplied in time, though no claim that waits for them counts as earned: {facts}."
  ru: "Считается, что эти данные будут внесены, но зависящее от них заявленное не засчитывается: {facts}."
of_the_check: {en: "As in a check: {what}.", ru: "Как и при проверке: {what}."}
