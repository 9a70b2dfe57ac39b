# The help of the command line. It stands apart so that --help reads one short file.
lang: {en: "Language; by default the system's.", ru: "Язык; по умолчанию — язык системы."}
rules_dir: {en: Take rule packs from this folder., ru: Брать пакеты правил из этой папки.}
reading:
  en: Choose a reading of an open place in the standard. May be repeated.
  ru: Выбрать толкование неоднозначного места стандарта. Можно повторять.
matcher:
  en: "The rule matcher; durable where it is installed. Both give the same result."
  ru: "Механизм сопоставления правил; durable, если он установлен. Результат одинаков."
format:
  en: "By default taken from the name after -o, else text."
  ru: "По умолчанию — по расширению файла после -o, иначе text."
output: {en: Write to this file., ru: Записать в этот файл.}
anchorcheck:
  en: Checks test dossiers of anchors against GOST R 56731-2023 and explains every decision.
  ru: Проверяет результаты испытаний анкеров по ГОСТ Р 56731-2023 и объясняет каждое решение.
version: {en: Show the version., ru: Показать версию.}
check:
  en: "Check a dossier, or many, or a folder of them.\n\nExit code: 0 pass, 1 fail, 2 unusable input, 3 incomplete."
  ru: "Проверить результаты испытаний: файл, несколько файлов или папку.\n\nКод возврата: 0 — соответствует, 1 — не соответствует, 2 — ошибка в данных, 3 — данных не хватает."
check_all: {en: Do not shorten long lists., ru: Не сокращать длинные списки.}
sensitivity:
  en: Try every other reading, and show those that change the result.
  ru: "Перебрать остальные толкования и показать те, что меняют результат."
trace: {en: Add the trace of every decision to the JSON., ru: Добавить в JSON трассировку всех решений.}
jobs:
  en: "Processes for many cases; by default one for each core."
  ru: "Число процессов при проверке многих файлов; по умолчанию — по числу ядер."
explain:
  en: >-
    Say why a result is what it is, and what would fix it. WHAT is a series (F1/M12), a value (N_n_p/M12), the id of a
    test, an item or a rule, or a clause. Without it, everything that fails or is limited is explained.
  ru: >-
    Объяснить результат и подсказать, как его исправить. WHAT — серия (F1/M12), величина (N_n_p/M12), id испытания,
    позиции или правила либо номер пункта. Без WHAT объясняются все нарушения и ограничения.
explain_depth: {en: Show N levels of the calculation., ru: Показать N уровней расчёта.}
explain_all:
  en: Show every input, not only those that governed.
  ru: Показать все исходные величины, а не только определяющие.
plan_init:
  en: "Write a starter case or workbook.\n\nIn a terminal it asks a few questions; given answers as flags, it asks none."
  ru: "Создать заготовку исходных данных или книги Excel.\n\nВ терминале задаёт несколько вопросов; если ответы даны ключами, вопросов не задаёт."
plan_file: {en: "A .yaml, .xlsx or .json file to write.", ru: "Файл для записи: .yaml, .xlsx или .json."}
plan_standard: {en: The rule pack., ru: Пакет правил.}
plan_set:
  en: "Any fact; ID.FACT=VALUE gives it to one item of a list. May be repeated."
  ru: "Любой параметр; ID.FACT=VALUE задаёт его одному элементу списка. Можно повторять."
plan_ask: {en: "Ask what the flags leave open, even without a terminal.", ru: "Спросить то, что не задано ключами, даже без терминала."}
document:
  en: Write a document (passport, protocol, check) in any format.
  ru: Записать документ (passport, protocol, check) в любом формате.
documents_passport:
  en: Write the technical passport as .docx or .html.
  ru: Составить технический паспорт в формате .docx или .html.
plan: {en: List the tests that a product needs., ru: Составить программу испытаний.}
plan_folders:
  en: Beside a workbook, make the folder for each test's curves.
  ru: Создать рядом с книгой папки для графиков каждого испытания.
plan_compare: {en: "Set the schemes side by side: work needed against what may be claimed.", ru: "Сравнить схемы: объём испытаний и то, что можно заявить."}
documents_protocol:
  en: Write the test protocol as .docx or .html.
  ru: Составить протокол испытаний в формате .docx или .html.
rules: {en: "Browse, lint and test the rule packs.", ru: "Просмотр, анализ и тестирование пакетов правил."}
rules_list:
  en: List the packs; or, for one pack, how each clause is accounted for, and its readings.
  ru: Перечислить пакеты; для одного пакета — показать, как учтён каждый пункт, и его толкования.
rules_readings: {en: Only the readings., ru: Только толкования.}
rules_show:
  en: Show a rule, clause, value, fact, table or reading.
  ru: Показать правило, пункт, вычисляемую или исходную величину, таблицу или толкование.
rules_pack: {en: Look in this pack only., ru: Искать только в этом пакете.}
rules_format: {en: By default text., ru: По умолчанию text.}
rules_test:
  en: "Run the examples beside the rules.\n\nExit code: 0 all is well, 1 a fault was found, 2 a pack cannot be loaded."
  ru: "Выполнить примеры, записанные при правилах.\n\nКод возврата: 0 — замечаний нет, 1 — есть замечания, 2 — пакет не загружается."
rules_only:
  en: Only the files, rules or tables whose names fit this pattern. May be repeated.
  ru: Только файлы, правила или таблицы, чьи имена подходят под шаблон. Можно повторять.
rules_mutate:
  en: Change each constant, comparison and min/max in turn, and list the changes that no example notices.
  ru: По очереди изменить каждую константу, сравнение и min/max и перечислить изменения, не замеченные примерами.
rules_lint:
  en: "Look for faults in the rule files.\n\nExit code: 0 none, 1 some were found, 2 no such pack."
  ru: "Найти ошибки в файлах правил.\n\nКод возврата: 0 — замечаний нет, 1 — есть замечания, 2 — пакет не найден."
workbook_schema: {en: Print the JSON Schema of a case for editors., ru: Вывести схему JSON исходных данных для редакторов.}
workbook_schema_standard: {en: The standard whose cases it describes., ru: "Стандарт, для которого нужна схема."}
web: {en: "Open a local web page to plan, check and browse the rules.", ru: "Открыть локальную веб-страницу: программа, проверка, правила."}
web_port:
  en: "0 takes any free port. By default 8731, or a free one if that is busy."
  ru: "0 — любой свободный порт. По умолчанию 8731, а если он занят — свободный."
web_no_browser: {en: Only print the address., ru: Только вывести адрес.}
sweep_command:
  en: Show how the values follow one fact, as a table or a plot.
  ru: Показать в таблице или на графике, как значения зависят от одной величины.
sweep_vary:
  en: "The fact and its range, as in h_ef=50:400:10. Facts joined by commas move together."
  ru: "Величина и её диапазон, например h_ef=50:400:10. Величины через запятую меняются вместе."
sweep_only:
  en: Change and show only what has this id. May be repeated.
  ru: Менять и показывать только то, что имеет это обозначение. Можно повторять.
sweep_value:
  en: The values to show, joined by commas; by default the main ones that change.
  ru: Какие значения показать, через запятую; по умолчанию — основные из тех, что меняются.
review:
  en: "Review a dossier as received: a file, a folder or a zip.\n\nIts own waivers, confirmations and readings are only requests. -o FILE.docx, .xlsx or .html writes the list of remarks; the workbook, once filled in, goes to --decisions. Exit codes are those of check."
  ru: "Провести экспертизу комплекта документов: файла, папки или архива zip.\n\nОтклонения, подтверждения и толкования из самого комплекта — только запросы. -o ФАЙЛ.docx, .xlsx или .html записывает ведомость замечаний; заполненную книгу укажите в --decisions. Коды возврата — как у check."
review_previous:
  en: An earlier revision. Without a workbook of remarks, repeat it for every round, oldest first.
  ru: Прежняя редакция. Если нет ведомости замечаний, укажите все редакции, начиная с первой.
review_conclusion:
  en: Write the conclusion to sign, in place of the remarks.
  ru: Вместо замечаний записать заключение для подписи.
diff:
  en: Show what changed between two revisions of a dossier.
  ru: Показать, что изменилось между двумя редакциями комплекта документов.
