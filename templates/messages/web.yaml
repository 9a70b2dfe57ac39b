# The command
running:
  en: "The page is at this address, for this computer only. Keep this window open; Ctrl+C stops it."
  ru: "Страница доступна по этому адресу только на этом компьютере. Не закрывайте это окно; остановка — Ctrl+C."
port_busy:
  en: "port {port} is in use. Choose another, or 0 for any free one."
  ru: "порт {port} занят. Укажите другой или 0, чтобы взять любой свободный."
port_refused: {en: "port {port} cannot be opened: {reason}.", ru: "не удаётся открыть порт {port}: {reason}."}
stopping: {en: anchorcheck is stopping., ru: anchorcheck завершает работу.}

# Every page
own_name: {en: English, ru: Русский}
skip: {en: Skip to the content, ru: К содержанию}
sections: {en: Sections, ru: Разделы}
plan: {en: Plan, ru: Программа}
check: {en: Check, ru: Проверка}
calculate: {en: Calculate, ru: Расчёты}
rules: {en: Rules, ru: Правила}
working: {en: Working…, ru: Идёт расчёт…}
to_start: {en: To the first page, ru: На первую страницу}

# The first page
home_title: {en: "Anchor tests: plan them, check them, see why", ru: "Испытания анкеров: программа, проверка, обоснование"}
private:
  en: Your files stay on this computer, and are forgotten when anchorcheck stops.
  ru: Файлы не покидают этот компьютер и не сохраняются после остановки anchorcheck.
plan_title: {en: Plan the tests, ru: Составить программу испытаний}
plan_lead:
  en: Describe the anchor. You get the programme, its totals and a workbook for the laboratory to fill in.
  ru: Опишите анкер и получите программу, её объём и книгу Excel, которую заполнит лаборатория.
check_title: {en: Check a dossier, ru: Проверить комплект документов}
check_lead:
  en: Bring the filled workbook. You get the verdict, the reason for every number, the passport and the protocol.
  ru: Загрузите заполненную книгу и получите заключение, обоснование каждого числа, паспорт и протокол.
calculate_title: {en: Calculate by other documents, ru: Рассчитать по другим документам}
calculate_lead:
  en: Fill in a short form and get a worked calculation.
  ru: Заполните короткую форму и получите расчёт с формулами.
rules_title: {en: Browse the rules, ru: Посмотреть правила}
rules_lead:
  en: Each clause with its formulas, worked examples and readings.
  ru: Каждый пункт с формулами, примерами и толкованиями.
examples: {en: Open an example, ru: Открыть пример}
synthetic: {en: "The data are synthetic: no real product was tested.", ru: "Данные синтетические: реальные изделия не испытывались."}
example: {en: Example, ru: Пример}
open_form: {en: Fill in the form, ru: Заполнить форму}
no_forms: {en: There are no other rule packs., ru: Других пакетов правил нет.}

# Uploads
drop: {en: "Drop a workbook, a case with its curves, a folder or a zip here", ru: "Перетащите сюда книгу Excel, файл данных с графиками, папку или zip-архив"}
drop_more: {en: Drop the corrected or missing files here, ru: Перетащите сюда исправленные или недостающие файлы}
drop_more_hint:
  en: They join the files already sent; a file of the same name replaces the earlier one.
  ru: Они добавятся к уже загруженным; файл с тем же именем заменит прежний.
drop_hint:
  en: Excel, OpenDocument, CSV, YAML or JSON; up to {limit} MB in all.
  ru: Excel, OpenDocument, CSV, YAML или JSON; всего до {limit} МБ.
choose_files: {en: Choose files, ru: Выбрать файлы}
choose_folder: {en: Choose a folder, ru: Выбрать папку}
chosen: {en: "Chosen:", ru: "Выбрано:"}
send: {en: Check, ru: Проверить}
no_workbook: {en: "No workbook yet? Plan the tests to get one.", ru: "Книги ещё нет? Составьте программу и скачайте её."}
no_files: {en: No file was chosen., ru: Не выбрано ни одного файла.}
which_title: {en: "Which one should be checked?", ru: "Какой комплект документов проверить?"}
which: {en: The files hold more than one case., ru: Среди файлов несколько комплектов документов.}
loose_tables: {en: The tables outside any folder, ru: Таблицы вне папок}
found: {en: "Files found by name: {count}", ru: "Файлы, найденные по имени: {count}"}
unused: {en: "Files that were sent but not used: {count}", ru: "Загружены, но не использованы файлы: {count}"}
forget: {en: Forget these files, ru: Убрать эти файлы}

# Problems
problems_title: {en: The data need correcting, ru: Исходные данные нужно исправить}
problems_lead:
  en: There is no result yet. Correct these places, save, and send the file again.
  ru: Результата пока нет. Исправьте эти места, сохраните файл и загрузите его снова.
file: {en: File, ru: Файл}
sheet: {en: Sheet, ru: Лист}
cell: {en: Cell, ru: Ячейка}
line: {en: Line, ru: Строка}
cause: {en: What is wrong, ru: Что не так}
start_anew: {en: Start again with other files, ru: Начать заново с другими файлами}
not_found_title: {en: There is no such page, ru: Такой страницы нет}
not_found: {en: Check the address., ru: Проверьте адрес.}
gone_title: {en: These data are no longer kept, ru: Эти данные больше не хранятся}
gone:
  en: Only the latest uploads and forms are kept, and none once anchorcheck stops. Send them again.
  ru: Хранятся только последние загрузки и формы, и только до остановки anchorcheck. Отправьте их снова.
too_large_title: {en: The upload is too large, ru: Слишком большой объём}
too_large:
  en: The page takes up to {limit} MB and {files} files at once. A zip is usually much smaller.
  ru: За один раз принимается до {limit} МБ и до {files} файлов. Архив zip обычно намного меньше.
bad_request_title: {en: The request was not understood, ru: Запрос не распознан}
bad_request: {en: Go back and try again., ru: Вернитесь назад и повторите.}
fault_title: {en: There is no result, ru: Результата нет}
fault:
  en: anchorcheck met a fault of its own. Your files are unchanged. The window in which it runs gives the cause.
  ru: В anchorcheck произошла внутренняя ошибка. Ваши файлы не изменены. Причина указана в окне, где он запущен.

# Forms
form_lead:
  en: Leave empty what you do not know; the result says what it still needs.
  ru: Неизвестное оставьте пустым — в результате будет сказано, чего не хватает.
fill_in: {en: this must be given., ru: это нужно указать.}
id_taken: {en: "the name “{id}” is taken already.", ru: "обозначение «{id}» уже занято."}
required: {en: required, ru: обязательно}
optional: {en: optional, ru: необязательно}
by_default: {en: "default: {value}", ru: "по умолчанию: {value}"}
several: {en: "Put “;” between the values.", ru: "Значения разделяйте знаком «;»."}
more: {en: More details, ru: Дополнительные сведения}
add: {en: Add another, ru: Добавить ещё}
remove: {en: Remove, ru: Удалить}
show_plan: {en: Show the programme, ru: Показать программу}

# One dossier
views: {en: Views of this dossier, ru: Разделы комплекта документов}
view_edit: {en: ← Change the answers, ru: ← Изменить данные}
view_report: {en: Report, ru: Отчёт}
view_plan: {en: Programme, ru: Программа}
view_compare: {en: Schemes compared, ru: Сравнение схем}
view_readings: {en: Readings, ru: Толкования}
download: {en: "Download:", ru: "Скачать:"}
download_report: {en: Report, ru: Отчёт}
download_workbook: {en: Workbook, ru: Книга Excel}
download_passport: {en: Passport, ru: Паспорт}
download_protocol: {en: Protocol, ru: Протокол}
next_step:
  en: "Next: download the workbook, enter the test results in it, and bring it to"
  ru: "Дальше: скачайте книгу, внесите в неё результаты испытаний и загрузите её в раздел"
readings_lead:
  en: Where the text is damaged, open or at odds with itself, the rules follow one reading. Choose another to see what changes.
  ru: Там, где текст повреждён, неоднозначен или противоречив, правила следуют одному из толкований. Выберите другое и посмотрите, что изменится.
try_all: {en: Try every alternative, ru: Проверить все варианты}
try_all_hint: {en: "Shows under each choice what it would change.", ru: "Под каждым вариантом будет показано, что он изменит."}
apply: {en: Apply and see what changes, ru: Применить и показать изменения}
in_dossier: {en: as in the dossier, ru: как в комплекте}
switched: {en: This result and its downloads use other readings than the dossier, ru: "В этом результате и в скачиваемых файлах толкования не те, что в комплекте документов"}
no_change:
  en: No verdict, programme row or passport value changes.
  ru: Заключение, программа и значения для паспорта не меняются.
switch_back: {en: Return to the dossier's own readings, ru: Вернуть толкования комплекта}

# Rules
search: {en: Search, ru: Найти}
search_label: {en: "A clause number, a word or a name", ru: "Номер пункта, слово или имя величины"}
found_count: {en: "Found: {count}", ru: "Найдено: {count}"}
found_first: {en: "The first {count} are shown; add a word to narrow the search.", ru: "Показаны первые {count}; уточните запрос."}
as_written: {en: As written in the pack, ru: Как записано в пакете}
given: {en: Given, ru: Дано}
then: {en: Result, ru: Результат}
requires: {en: Requirement, ru: Требование}
