# Levers
one_action:
  en: a lever has exactly one of “change”, “options” and “vary”.
  ru: у рычага должен быть ровно один из ключей «change», «options» и «vary».
measured_lever:
  en: "“{name}” is a measurement, so no lever may change it."
  ru: "«{name}» — результат измерения, поэтому менять его нельзя."

# Fixes and costs
cut_short:
  en: The search for fixes ran out of trials here. `anchorcheck explain` on this finding alone searches further.
  ru: Поиск исправлений здесь остановлен по числу попыток. `anchorcheck explain` для одного этого замечания ищет дальше.
blocked:
  en: "Ruled out: “{action}”. It would break {broken}."
  ru: "Не подходит: «{action}». Тогда будет нарушено: {broken}."
check_named: {en: "{clause} “{title}”", ru: "{clause} «{title}»"}
then_values: {en: "Then {what}.", ru: "Тогда {what}."}
partial:
  en: "Not enough by itself: “{action}”. Still failing: {failing}."
  ru: "Одного этого мало: «{action}». По-прежнему будет нарушено: {failing}."
chance:
  en: "With real results its chance is about {chance} in 100."
  ru: "Новые результаты будут другими, поэтому шанс успеха — около {chance} из 100."
chance_expected:
  en: "With results as the case expects, its chance is about {chance} in 100."
  ru: "Если новые результаты отвечают ожидаемым, шанс успеха — около {chance} из 100."
surer:
  en: "For a chance of {wanted} in 100 or better, add {add} instead."
  ru: "Чтобы шанс был не ниже {wanted} из 100, добавьте {add} шт."
never_surer:
  en: "No total up to {most} gives {wanted} in 100."
  ru: "Шанса {wanted} из 100 не даёт никакое число образцов вплоть до {most}."
then_limited: {en: "It leaves a limit: {what}.", ru: "Останется ограничение: {what}."}
then_tests: {en: "To be tested or supplied anew: {what}.", ru: "Потребуются новые испытания или данные: {what}."}
cost_part:
  en: "{subject}: {label} loses {lost} of {full} ({share})"
  ru: "{subject}: {label} теряет {lost} из {full} ({share})"
cost_all:
  en: "{subject}: {label} is withheld, a loss of the whole {full}"
  ru: "{subject}: {label} не нормируется, то есть теряется целиком ({full})"
cost_others: {en: "{cost}; it also affects {names}", ru: "{cost}; это затрагивает также: {names}"}

# The command
names_nothing:
  en: "“{what}” names no series, value, id, clause or rule in this case.{hint}"
  ru: "«{what}» — в исходных данных нет такой серии, величины, id, пункта или правила.{hint}"
there_is: {en: " For {what} there is: {names}.", ru: " Для {what} есть: {names}."}
heading_chain: {en: "How it was found:", ru: "Как это получено:"}
heading_costs:
  en: "What costs the most, each counted as if the rest were met:"
  ru: "Что сильнее всего снижает сопротивление (каждое — как если бы остального не было):"
verdict: {en: "The whole case: {verdict}.", ru: "Заключение в целом: {verdict}."}
deeper: {en: "--depth N or --all goes deeper.", ru: "Подробнее: --depth N или --all."}

# What happened
status_fail: {en: "{subject} fails {check}: {detail}.", ru: "{subject}: нарушен п. {check}: {detail}."}
status_limited: {en: "{subject} is limited by {check}: {detail}.", ru: "{subject}: ограничение по п. {check}: {detail}."}
status_missing: {en: "{subject} is undecided on {check}: {detail}.", ru: "{subject}: не проверено — {check}: {detail}."}
status_note: {en: "{subject} has a note on {check}: {detail}.", ru: "{subject}: замечание — {check}: {detail}."}
status_pass: {en: "{subject} meets {check}: {detail}.", ru: "{subject}: выполнен п. {check}: {detail}."}
status_accepted: {en: "{subject} departs from {check}: {detail}.", ru: "{subject}: отклонение от п. {check}: {detail}."}
accepted_by: {en: "Accepted by {by}: {reason}", ru: "Отклонение принято ({by}): {reason}"}
confirmed_by: {en: "Confirmed by {by}: {reason}", ru: "Данные подтверждены ({by}): {reason}"}
brief_doubt: {en: in doubt, ru: вызывает сомнение}
brief_fail: {en: fails, ru: нарушено}
brief_limited: {en: limited, ru: ограничение}
brief_missing: {en: undecided, ru: не проверено}
brief_note: {en: note, ru: замечание}
brief_pass: {en: met, ru: выполнено}
brief_accepted: {en: deviation accepted, ru: отклонение принято}
more_undecided: {en: "Other checks undecided: {count}.", ru: "Ещё не проверено: {count}."}
starred: {en: "* Provisional.", ru: "* Предварительное значение."}
no_findings: {en: no check applies, ru: проверок нет}
under: {en: ", {share} under the limit", ru: ", на {share} ниже предела"}
over: {en: ", {share} over the limit", ru: ", на {share} выше предела"}
likewise: {en: "Likewise: {names}.", ru: "То же: {names}."}
cost: {en: "The cost — {cost}.", ru: "Последствие — {cost}."}

# Why
governs:
  en: "{name} is governed by {winner}, not by {rival}."
  ru: "Для {name} определяющим оказалось {winner}, а не {rival}."
held_at:
  en: "In {name}, the bound {winner} applies in place of {rival}."
  ru: "В {name} действует граница {winner} вместо {rival}."
governs_inside:
  en: "{name} is governed by {winner}; {rival} would give {would}."
  ru: "Для {name} определяющим оказалось {winner}. Следующее — {rival}; по нему вышло бы {would}."
min_in_check: {en: "The least is {winner}; next comes {rival}.", ru: "Наименьшее: {winner}; следующее: {rival}."}
max_in_check: {en: "The greatest is {winner}; next comes {rival}.", ru: "Наибольшее: {winner}; следующее: {rival}."}
term: {en: "the {label} ({formula})", ru: "{label} ({formula})"}
value_in: {en: "{value} in {subject}", ru: "{value} в {subject}"}
against: {en: "{first} against {second}", ru: "{first} против {second}"}
scatter_cause: {en: "The cause is scatter. {label}: {statistic}.", ru: "Причина — разброс. {label}: {statistic}."}
named_cause: {en: "The cause is {name}: {struck}.", ru: "Причина — {name}: {struck}."}
named_not_scatter: {en: "The cause is {name}, not scatter: {struck}.", ru: "Причина — {name}, а не разброс: {struck}."}
named_adds: {en: "Part of it is {name}: {struck}.", ru: "Отчасти сказывается {name}: {struck}."}
named_without:
  en: "Without that, the {label} would be {otherwise} instead of {now}."
  ru: "Без этого {label} — {otherwise} вместо {now}."
scatter: {en: "{label}: {statistic}.", ru: "{label}: {statistic}."}
farthest_under:
  en: "{name} ({place}) is farthest out, {share} under the mean{scaled}."
  ru: "Сильнее всех отклоняется {name} ({place}): на {share} ниже среднего{scaled}."
farthest_over:
  en: "{name} ({place}) is farthest out, {share} over the mean{scaled}."
  ru: "Сильнее всех отклоняется {name} ({place}): на {share} выше среднего{scaled}."
lowest:
  en: "{name} ({place}) is the lowest, {share} under the mean{scaled}."
  ru: "Наименьший результат — {name} ({place}): на {share} ниже среднего{scaled}."
counted_as: {en: " (counted as {value})", ru: " (в расчёте {value})"}
entered: {en: "From the case: {facts}.", ru: "Исходные данные: {facts}."}
wanted_once: {en: "“{label}” (key {key}, {place})", ru: "«{label}» (ключ {key}, {place})"}
wanted: {en: "“{label}” (key {key}) for {names}", ru: "«{label}» (ключ {key}) для {names}"}
is_given: {en: "{name} is given", ru: "{name}: задано"}
not_given: {en: "{name} is not given", ru: "{name}: не задано"}
not_among: {en: "{stated}, not {options}", ru: "{stated}, а не {options}"}
reading: {en: "reading {name}={choice}", ru: "толкование {name}={choice}"}
since: {en: "{words}, since {reason}", ru: "{words}, так как {reason}"}
quoted: {en: "“{text}”", ru: "«{text}»"}
role_default: {en: assumed, ru: принято по умолчанию}
role_absent: {en: not given, ru: не задано}
role_reading: {en: the default, ru: по умолчанию}
role_structure: {en: from the case, ru: из исходных данных}
role_derived: {en: derived, ru: вычислено}

# Values
value_known: {en: "{name}: {value} ({source}).", ru: "{name}: {value} ({source})."}
by_clause: {en: "clause {clause}", ru: "п. {clause}"}
value_absent: {en: "{name} is not given (key {key}, {place}).", ru: "{name}: не задано (ключ {key}, {place})."}
no_rule: {en: No rule gives it, ru: Ни одно правило его не даёт}
value_unknown: {en: "{name} is unknown: {reason}.", ru: "{name}: значение неизвестно, {reason}."}
value_withheld: {en: "{name} is withheld, because {reason}.", ru: "{name}: не нормируется, так как {reason}."}
value_not_applicable: {en: "{name} does not apply here. {reason}.", ru: "{name}: здесь не применяется. {reason}."}
provisional: {en: "It is provisional: {headline}", ru: "Значение предварительное. {headline}"}
bears: {en: "Behind it: {headline}", ru: "На него влияет следующее. {headline}"}
as_claimed: {en: "Claimed — {name}", ru: "Заявлено — {name}"}
claim: {en: Claimed against earned, ru: Заявленное и полученное значения}
claimed: {en: "claimed {claimed}; earned {earned}", ru: "заявлено {claimed}; получено {earned}"}

# Rows and rules
row_listed: {en: "{name} is in the programme, by {line}.", ru: "{name} входит в программу по п. {line}."}
row_unlisted: {en: "{name} is not required by {line}.", ru: "{name} не требуется по п. {line}."}
row_unknown:
  en: "It is not yet known whether {line} calls for {name}."
  ru: "Пока неизвестно, требуется ли {name} по п. {line}."
row_line: {en: "Why the line applies — {reason}.", ru: "Почему действует эта строка — {reason}."}
row_need: {en: "{stated} — {reason}.", ru: "{stated} — {reason}."}
line_absent:
  en: "{name} is not required for {subject}: {rule} does not apply. {reason}."
  ru: "{name} для {subject} не требуется: п. {rule} не применяется. {reason}."
line_present: {en: "{rule} applies to {names}. {reason}.", ru: "{rule} применяется к {names}. {reason}."}
rule_not_applied:
  en: "{rule} does not apply, as for {subject}: {reason}."
  ru: "{rule} не применяется, например для {subject}: {reason}."
rule_no_subject: {en: "{rule} has nothing to apply to in this case.", ru: "{rule}: в этих исходных данных применять не к чему."}
rule_on_input:
  en: "{rule} guards against contradictory input, and found none."
  ru: "{rule}: проверка исходных данных на противоречия; противоречий нет."
typed_instead: {en: the value was typed in, ru: значение введено вручную}

# Functions in formulas; the rest go by their own names
function_mean: {en: "mean({of})", ru: "среднее({of})"}
function_stdev: {en: "s({of})", ru: "s({of})"}
function_sum: {en: "Σ({of})", ru: "Σ({of})"}
function_len: {en: "number of {of}", ru: "число({of})"}
function_abs: {en: "|{of}|", ru: "|{of}|"}
function_upper_median: {en: "median({of})", ru: "медиана({of})"}
function_distinct: {en: "different {of}", ru: "различные {of}"}
function_given: {en: "{of} is given", ru: "задано {of}"}
function_known: {en: "{of} is known", ru: "известно {of}"}
function_surely: {en: "{of}", ru: "{of}"}
function_only: {en: "{of}", ru: "{of}"}
function_pending: {en: "results awaited ({of})", ru: "ожидаются результаты ({of})"}
function_elapsed: {en: "time between({of})", ru: "промежуток({of})"}
function_rectangles_area: {en: "area of rectangles({of})", ru: "площадь прямоугольников({of})"}
function_circles_area: {en: "area of circles({of})", ru: "площадь кругов({of})"}
function_peak: {en: "peak({of})", ru: "максимум({of})"}
function_plateau_load: {en: "load at flattening({of})", ru: "начало пологого участка({of})"}
function_displacement_at: {en: "displacement({of})", ru: "перемещение({of})"}
provisionally: {en: "{value} (provisional)", ru: "{value} (предварительно)"}
