cell_count:
  en: "the row “{label}” needs a cell for each of the {count} columns; write ~ for an empty one."
  ru: "в строке «{label}» нужна ячейка для каждого столбца (их {count}); для пустой укажите ~."
not_a_name:
  en: "“{source}” is not the name of a fact or value. A report does no arithmetic: add a rule that gives this value."
  ru: "«{source}» — не имя исходной или расчётной величины. Отчёт ничего не вычисляет: добавьте правило для этой величины."

title: {en: Report of the check, ru: Отчёт о проверке}
contents: {en: Contents, ru: Содержание}
verdict: {en: Verdict, ru: Заключение}
overview: {en: Overview, ru: Сводка}
whole_column: {en: "{kind}: other checks", ru: "{kind}: прочие проверки"}
how_to_unfold:
  en: Click a number with a dotted line, or reach it with Tab and press Enter, to see where it comes from.
  ru: Щёлкните по числу с пунктиром или выберите его клавишей Tab и нажмите Enter, чтобы увидеть, как оно получено.
state_pass: {en: passes, ru: соответствует}
state_fail: {en: fails, ru: не соответствует}
state_missing: {en: data missing, ru: не хватает данных}
state_incomplete: {en: data missing, ru: не хватает данных}
state_limited: {en: limits a value, ru: ограничивает значение}
state_note: {en: has a note, ru: есть замечание}
state_none: {en: not judged, ru: не оценивалось}
and_more: {en: "and {count} more", ru: "и ещё {count}"}

to_fix: {en: What to fix, ru: Что исправить}
cause: {en: Why, ru: Почему}
loss: {en: Loss, ru: Потеря}
loss_fail: {en: "Until this is settled, there is no pass.", ru: "Пока это не устранено, соответствие не подтверждается."}
loss_limited: {en: A value or a use is limited., ru: Ограничено значение или область применения.}
remedy: {en: Remedy, ru: Что делать}
doubt_first: {en: "Settle the doubt about the data first.", ru: "Сначала снимите сомнение в данных."}
no_remedy: {en: "Meet the requirement, and check again.", ru: "Выполните требование и повторите проверку."}
folded:
  en: A line marked ▸ is folded, and prints so.
  ru: Строки со знаком ▸ свёрнуты и так же печатаются.
unfold: {en: Unfold all, ru: Развернуть всё}
print_all: {en: Print in full, ru: Напечатать полностью}
cut_short:
  en: "The search for fixes ran out of trials; findings not searched in full: {count}. To search further for one of them, run"
  ru: "Поиск решений остановлен по числу попыток; не рассмотрено до конца: {count}. Для отдельного замечания его продолжит"
costs_legend:
  en: Each loss is counted as if everything else were in order, so the losses do not add up.
  ru: Каждая потеря рассчитана так, будто остальное в порядке, поэтому потери не складываются.
to_supply: {en: What to supply, ru: Что указать}
for_which: {en: Where, ru: Где}
waiting: {en: Checks waiting, ru: Зависит проверок}
awaited: {en: Results awaited, ru: Ожидаются результаты}

values_legend:
  en: Rounded to the safe side. A “?” is unknown until what is missing is supplied.
  ru: Округлены в запас. Знак «?» — значение неизвестно, пока не хватает данных.
values_draft:
  en: The verdict is not a pass, so these values are a draft and not for design.
  ru: Соответствие не подтверждено, поэтому значения черновые и не предназначены для проектирования.
claims: {en: Claims, ru: Заявленные значения}
claims_legend: {en: "Claimed / earned, before rounding to the safe side.", ru: "Заявлено / получено по испытаниям, до округления в запас."}
see_also: {en: "Fails or limits a value:", ru: "Нарушения и ограничения:"}
facts: {en: Given, ru: Исходные данные}
results: {en: Calculated, ru: Результаты расчёта}

curves: {en: Load-displacement curves, ru: Графики «нагрузка — перемещение»}
load: {en: Load, ru: Нагрузка}
displacement: {en: Displacement, ru: Перемещение}
limit: {en: limit, ru: предел}

basis: {en: Basis, ru: Допущения и источники}
readings: {en: Readings of the text relied on, ru: Принятые толкования стандарта}
open_question: {en: What is open, ru: Что неоднозначно}
read_as: {en: Read as, ru: Принято}
not_default: {en: not the default, ru: выбрано вместо основного}
restored_mark:
  en: rests on a formula that was restored without a copy to check against
  ru: опирается на формулу, восстановленную без сверки с подлинником
restored_rule: {en: Restored without a copy to check against., ru: Восстановлено без сверки с подлинником.}
restored_rules: {en: Rules restored without a copy to check against, ru: "Правила, восстановленные без сверки с подлинником"}
record: {en: Versions and SHA-256 of the inputs, ru: Версии и контрольные суммы SHA-256}
more_files: {en: "Other files: {count}", ru: "Прочих файлов: {count}"}
checked_by: {en: Checked by, ru: Проверил}
signature: {en: Signature, ru: Подпись}
date: {en: Date, ru: Дата}

trace: {en: Where it comes from, ru: Как это получено}
close: {en: Close, ru: Закрыть}
inputs: {en: Follows from, ru: Определяющие величины}
other_inputs: {en: Also read, ru: Прочие величины}
claim: {en: The claimed value is earned, ru: Заявленное значение подтверждено}
reading: {en: "Reading “{title}”", ru: "Толкование «{title}»"}
clause: {en: "Clause {number}", ru: "Пункт {number}"}
formula: {en: "formula ({number})", ru: "формула ({number})"}
table: {en: "table {number}", ru: "таблица {number}"}
role_default: {en: "Not given, so assumed.", ru: "Не указано, принято по умолчанию."}
role_absent: {en: Not given in the case., ru: В исходных данных не указано.}
line_formula: {en: Formula, ru: Формула}
line_requirement: {en: Requirement, ru: Требование}
line_numbers: {en: With values, ru: Подстановка}
line_result: {en: Result, ru: Результат}
line_refused: {en: "No value, as", ru: "Значения нет, так как"}
line_undecided: {en: Not known whether, ru: "Неизвестно, верно ли"}
line_applied: {en: "Applies, as", ru: "Применяется, так как"}
line_not_applied: {en: Would apply if, ru: Применялось бы при}
line_true: {en: Here true, ru: Здесь верно}
line_false: {en: Here false, ru: Здесь неверно}
if: {en: if, ru: если}
else: {en: else, ru: иначе}
where: {en: where, ru: где}
function_mean: {en: mean, ru: среднее}
function_stdev: {en: st. dev., ru: СКО}
function_sum: {en: Σ, ru: Σ}
function_len: {en: count, ru: число}
function_upper_median: {en: upper median, ru: верхняя медиана}
function_distinct: {en: distinct, ru: различные}
function_only: {en: the one, ru: единственный}
function_all: {en: all, ru: все}
function_any: {en: at least one, ru: хотя бы один}
function_either: {en: first given, ru: первое заданное}
function_given: {en: given, ru: задано}
function_typed: {en: entered, ru: введено}
function_known: {en: known, ru: известно}
function_withheld: {en: withheld, ru: не нормируется}
function_surely: {en: certainly, ru: заведомо}
function_pending: {en: awaits results, ru: ожидаются результаты}
function_elapsed: {en: time between, ru: время между}
function_first: {en: first, ru: первый}
function_sorted: {en: in order, ru: по возрастанию}
function_index_in: {en: place in the list, ru: место в списке}
function_resolution: {en: rounding step, ru: шаг округления}
function_repeats: {en: repeats, ru: повторы}
function_chance_of_likeness: {en: chance of likeness, ru: вероятность сходства}
function_fingerprint: {en: checksum, ru: контрольная сумма}
function_same_noise: {en: same noise, ru: одинаковый шум}
function_in_future: {en: in the future, ru: в будущем}
function_stiffest_displacement: {en: displacement at the greatest stiffness, ru: перемещение при наибольшей жёсткости}
function_marker: {en: overload mark, ru: метка перегрузки}
function_flagged: {en: the record shows, ru: на графике есть}
function_flag_load: {en: load at, ru: нагрузка в месте}
function_flag_travel: {en: travel at, ru: перемещение в месте}
function_steps: {en: steps, ru: шаги}
function_x_of: {en: x, ru: x}
function_y_of: {en: "y", ru: "y"}
function_rectangles_area: {en: area of rectangles, ru: площадь прямоугольников}
function_circles_centroid: {en: centroid of circles, ru: центр тяжести кругов}
function_circles_area: {en: area of circles, ru: площадь кругов}
function_peak: {en: peak, ru: максимум}
function_plateau_load: {en: start of flattening, ru: начало пологого участка}
function_displacement_at: {en: displacement, ru: перемещение}
