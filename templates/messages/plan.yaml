# The plan
no_programme:
  en: "{name} has no programme of tests, so there is nothing to plan. `anchorcheck check` gives its results."
  ru: "В пакете правил «{name}» нет программы испытаний, планировать нечего. Результаты даёт `anchorcheck check`."
no_rows: {en: The case as it stands gives no rows., ru: При этих исходных данных строк в программе нет.}
incomplete:
  en: The case lacks facts that decide the programme, so rows may be absent and the totals too low.
  ru: "Не хватает данных, от которых зависит программа: строки могут отсутствовать, а итоги — быть занижены."
heading_requests: {en: "What the plan still needs (shown as ?)", ru: "Чего не хватает для плана (отмечено знаком ?)"}
heading_totals: {en: Totals, ru: Итоги}
heading_overview: {en: Tests at a glance, ru: Сводная таблица испытаний}
heading_order: {en: Order of work, ru: Порядок работ}
heading_rows: {en: How each test is run, ru: Условия каждой серии}
heading_skipping: {en: What skipping an optional test costs, ru: Что означает отказ от испытаний по выбору}
purpose: {en: Purpose, ru: Назначение}
clause: {en: Clause, ru: Пункт}
need: {en: Need, ru: Необходимость}
required: {en: required, ru: обязательно}
optional: {en: optional, ru: по выбору}
picked: {en: for the claims, ru: для заявленного}
total_required: {en: Required, ru: Обязательные}
total_optional: {en: Optional, ru: По выбору}
total_remaining: {en: Remaining, ru: Осталось}
tests: {en: Tests, ru: Испытаний}
anchors: {en: Anchors, ru: Анкеров}
done: {en: Done, ru: Сделано}
left: {en: Left, ru: Осталось}
cost: {en: Cost, ru: Стоимость}
step: {en: Step, ru: Этап}
after: {en: After, ru: После}
notes: {en: Notes, ru: Указания}
if_skipped: {en: If skipped, ru: Если не выполнять}
without: {en: other, ru: прочие}
each: {en: each, ru: каждый}
everything: {en: all sizes, ru: все типоразмеры}
legend_cells: {en: "In each cell: {measures}.", ru: "В ячейках: {measures}."}
legend_provisional: {en: "* provisional: rests on a short or doubtful series", ru: "* предварительно: серия неполная или под сомнением"}
provisional: {en: "{value} (provisional)", ru: "{value} (предварительно)"}
not_yet_known: {en: Not known until the earlier tests are done, ru: Значения появятся после предыдущих испытаний}
legend_overview: {en: "Number of tests; (in brackets) if optional.", ru: "Число испытаний; (в скобках) — по выбору."}
legend_overview_begun:
  en: "Tests left; (in brackets) if optional and not begun; ✓ if none is left."
  ru: "Сколько испытаний осталось; (в скобках) — по выбору и не начаты; ✓ — выполнены все."
counts_only:
  en: >-
    An optional series that was begun must be finished. The plan only counts tests;
    `anchorcheck check` judges them, and may call for more.
  ru: >-
    Начатую серию по выбору нужно закончить. План только считает испытания;
    оценивает их `anchorcheck check`, и по итогам оценки могут понадобиться дополнительные.
unpriced:
  en: "No price is given for {names}. The costs leave these tests out."
  ru: "Не указана цена для серий {names}. В стоимость эти испытания не вошли."
first_step: {en: "Step 1, can start now", ru: "Этап 1, можно начинать"}
later_step: {en: "Step {step}", ru: "Этап {step}"}
waits: {en: "After {earlier}. {because}", ru: "После {earlier}. {because}"}
optional_rows: {en: "Optional: {rows}", ru: "По выбору: {rows}"}
saves: {en: "Skipping saves {tests} tests and {anchors} anchors", ru: "Отказ экономит испытаний — {tests}, анкеров — {anchors}"}
saves_cost: {en: "{saving}, which cost {cost}", ru: "{saving}, стоимость — {cost}"}
all_done: {en: Every row has its full number of tests., ru: По всем строкам выполнено требуемое число испытаний.}
only_optional_left: {en: Only optional tests are left., ru: Остались только испытания по выбору.}

# The comparison
heading_comparison: {en: Schemes side by side, ru: Сравнение схем}
heading_claims: {en: May be claimed, ru: Что можно заявить}
heading_work: {en: Work needed, ru: Объём испытаний}
heading_lines: {en: Required tests by series, ru: Обязательные испытания по сериям}
chosen: {en: "* named in the case", ru: "* указана в исходных данных"}
must_earn:
  en: A scheme allows a claim; the tests must still earn it.
  ru: "Схема только разрешает заявить значение; подтвердить его должны испытания."
nothing_to_compare: {en: "{name} has no schemes to compare.", ru: "В пакете правил «{name}» нет схем для сравнения."}

# The commands
workbook_needs_file:
  en: "a workbook cannot be shown on the screen; name a file, as in -o plan.xlsx."
  ru: "книгу Excel нельзя вывести на экран; укажите файл, например -o plan.xlsx."
wrong_format: {en: "works with {formats}, not with {form}.", ru: "работает с форматами {formats}, но не с {form}."}
help_pack_flags: {en: "Options for {name}", ru: "Ключи для {name}"}

# init
interview:
  en: Press Enter to skip a question; you can fill it in later in the file.
  ru: "Чтобы пропустить вопрос, нажмите Enter; ответ можно будет вписать в файл."
ask_standard: {en: Standard (Enter takes the first), ru: Стандарт (Enter — первый)}
pick_number: {en: Type one of the numbers., ru: Введите один из номеров.}
ask_file: {en: "File to write, .yaml or .xlsx [{name}]", ru: "Имя файла, .yaml или .xlsx [{name}]"}
input_ended: {en: "the input ended before the last question; nothing was written.", ru: "ввод закончился раньше вопросов; ничего не записано."}
written: {en: "Wrote {file}. Next: anchorcheck {command} \"{file}\"", ru: "Записан файл {file}. Далее: anchorcheck {command} \"{file}\""}
still_needed: {en: "Required, and not given yet: {what} ({names}).", ru: "Обязательно укажите: {what} ({names})."}
assumed: {en: "Assumption. {what}: {values}", ru: "Допущение. {what}: {values}"}
exists: {en: "the file exists; choose another name, or add --force to replace it.", ru: "файл уже есть; выберите другое имя или добавьте --force, чтобы заменить его."}
bad_suffix: {en: "the name must end in one of {suffixes}.", ru: "имя должно оканчиваться на одно из: {suffixes}."}
which_standard: {en: "name one of {known}.", ru: "укажите один из пакетов: {known}."}
bad_pair: {en: "“{text}” must have the form FACT=VALUE.", ru: "«{text}» должно иметь вид ПАРАМЕТР=ЗНАЧЕНИЕ."}
answered_twice: {en: "given twice, as “{first}” and as “{second}”.", ru: "задано дважды: «{first}» и «{second}»."}
unknown_flag:
  en: "init has no such option for {name}; a file is named with -o, and any fact with --set FACT=VALUE.{hint}"
  ru: "для {name} у init нет такого ключа; файл задают через -o, любой параметр — через --set ПАРАМЕТР=ЗНАЧЕНИЕ.{hint}"
flag_needs_value: {en: needs a value., ru: требует значения.}
use_set: {en: "Nothing was written. Give or correct a fact with --set FACT=VALUE.", ru: "Ничего не записано. Задайте или исправьте параметр через --set ПАРАМЕТР=ЗНАЧЕНИЕ."}
bad_shorthand: {en: "“{text}” is not understood. {how}", ru: "не удалось разобрать «{text}». {how}"}
listed_twice: {en: "“{name}” is listed twice.", ru: "«{name}» указано дважды."}
no_items: {en: "this belongs to “{key}”, and none are given.", ru: "параметр относится к разделу «{key}», а он пуст."}
no_such_item: {en: "“{name}” is not among “{key}”.{hint}", ru: "в разделе «{key}» нет «{name}».{hint}"}
starter_head:
  en: >-
    A case for {name}. Type each value after its colon and a space; a line left empty is a fact not yet given.
    A bare number is in the unit that its comment names. `anchorcheck check` lists whatever else is needed.
  ru: >-
    Исходные данные: {name}. Значение пишут после двоеточия и пробела; пустая строка означает, что данных ещё нет.
    Число без единицы читается в единицах из комментария. Чего ещё не хватает, покажет `anchorcheck check`.
starter_unlock: {en: "Remove the first # of each line below, and fill it in.", ru: "Уберите первый знак # в каждой строке ниже и заполните её."}
starter_assumed: {en: "ASSUMED {value} until you give your own.", ru: "ДОПУЩЕНИЕ: {value}, пока не указано своё значение."}
starter_default: {en: "If empty: {value}", ru: "Если пусто: {value}"}
starter_required: {en: Required, ru: Обязательно}
