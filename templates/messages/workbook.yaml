# After "|" stand other spellings that are read. Workbooks in use hold these words: add to them, and remove none.
sheet_case: {en: Case|Standard, ru: Исходные данные|Стандарт}
sheet_guide: {en: How to fill in, ru: Как заполнять}
sheet_programme: {en: Programme, ru: Программа}
sheet_readings: {en: Readings, ru: Толкования|Прочтения}
sheet_shared: {en: Test conditions, ru: Условия испытаний}
sheet_attestations: {en: Attestations, ru: Соблюдение требований}
sheet_lists: {en: Lists, ru: Списки}
standard: {en: Standard, ru: Стандарт}
format: {en: Format of the file|Format, ru: Формат файла|Формат}
number:
  en: No.|Nr|number|Specimen|Specimen No.|Specimen number|Sample|Sample No.
  ru: №|№ п/п|N п/п|Номер|Образец|№ образца|Номер образца|№ обр.|Образец №
plan: {en: In the plan, ru: По плану}
required: {en: required, ru: обязательно}
optional: {en: optional, ru: по выбору}
entered: {en: entered, ru: внесено}
"yes": {en: "yes", ru: да}
"no": {en: "no", ru: нет}
fact: {en: Item|Fact|Parameter|Property|Reading, ru: Параметр|Показатель|Характеристика|Толкование|Прочтение}
value: {en: Value|Choice, ru: Значение|Вариант}
unit: {en: Unit|Units, ru: Ед. изм.|Ед.|Единица|Единица измерения}
key: {en: Key|Symbol, ru: Ключ|Обозначение}
hint: {en: Hint, ru: Пояснение}
target: {en: Target, ru: Норма}
scope: {en: For, ru: Для чего}
applies_to: {en: Applies to the tests, ru: Относится к испытаниям}
folder: {en: Folder for its curves, ru: Папка для графиков}
curves_folder: {en: curves, ru: графики}
optional_section: {en: For the optional series, ru: Для серий по выбору}
other_column: {en: "(add a column here)", ru: "(добавить столбец)"}
all_curves: {en: all the curves, ru: все графики}
remarks:
  en: Remarks|Remark|Notes|Note|Comments|Comment|Observations|Memo
  ru: Примечания|Примечание|Прим.|Примеч.|Комментарии|Комментарий|Замечания|Заметки|Пометки|Особые отметки
read_me:
  en: Read me|Read me first|Instructions|About|Info|Help|Cover|Title page|Contents|Legend
  ru: Прочти меня|Прочтите|Прочитать|Инструкция|Справка|Памятка|Пояснения|Титул|Титульный лист|Содержание
curve_load: {en: Load column of the curve, ru: Столбец нагрузки в файле}
curve_displacement: {en: Displacement column of the curve, ru: Столбец перемещения в файле}
curve_number: {en: Number of the curve in its file, ru: Номер графика в файле|Номер кривой в файле}
curves_load: {en: Load column of all the curves, ru: Столбец нагрузки во всех файлах}
curves_displacement: {en: Displacement column of all the curves, ru: Столбец перемещения во всех файлах}

exactly: {en: "exactly {value}", ru: "ровно {value}"}
pending: {en: not yet known, ru: пока неизвестна}

hint_load:
  en: Only where several columns of the file fit. Its heading or number
  ru: Только если в файле подходят несколько столбцов. Заголовок или номер
hint_displacement:
  en: Only where several columns of the file fit. Its heading or number; for a mean, several with semicolons
  ru: Только если в файле подходят несколько столбцов. Заголовок или номер; для среднего — несколько через точку с запятой
hint_part:
  en: Only where the file holds several specimens
  ru: Только если в файле несколько образцов
hint_curves:
  en: A folder, or a pattern with *. Its files, in order, go to the specimens
  ru: Папка или шаблон со знаком *. Файлы по порядку относятся к образцам
hint_folder:
  en: Beside this workbook. Put the machine's files in it; in the order of their names, they go to the specimens
  ru: Рядом с этой книгой. Положите в нее файлы машины; по порядку имён они относятся к образцам
hint_limit: {en: "The standard asks for {limit}", ru: "По стандарту: {limit}"}
hint_answer: {en: "Only “{answer}” complies", ru: "Стандарту отвечает только «{answer}»"}
hint_pending:
  en: The limit follows from data not yet entered; plan again when they are
  ru: Норма зависит от ещё не внесённых данных; внесите их и постройте план заново
hint_only_if: {en: "Needed only if “{fact}” is: {answers}", ru: "Нужно, только если «{fact}» — {answers}"}
hint_applies_to:
  en: "As on the sheet “{sheet}”, parted by “;”. What a test's own row says comes first"
  ru: "Как на листе «{sheet}», через «;». Указанное в строке самого испытания важнее"
hint_some_ids: {en: "A test, or several parted by “;”", ru: "Испытание или несколько через «;»"}
hint_add_column: {en: "For another column, choose its heading here", ru: "Чтобы добавить столбец, выберите здесь его заголовок"}
hint_add_line: {en: "For another item, choose it here", ru: "Чтобы добавить параметр, выберите его здесь"}
hint_file: {en: "A file's path from this workbook's folder", ru: Путь к файлу от папки этой книги}
hint_point: {en: "A point is written as x and y with a space: 150 0", ru: "Точку записывают как x и y через пробел: 150 0"}
hint_many: {en: "Several values are parted by “;”", ru: "Несколько значений разделяют знаком «;»"}
hint_inherited: {en: "If blank, taken from the sheet “{sheet}”", ru: "Если пусто, берётся с листа «{sheet}»"}
hint_default: {en: "If blank: {value}", ru: "Если пусто: {value}"}
hint_optional: {en: May stay blank, ru: Можно не заполнять}
hint_clause: {en: "Clause {clause}", ru: "Пункт {clause}"}
hint_parent: {en: "As on the sheet “{sheet}”", ru: "Как на листе «{sheet}»"}
not_listed: {en: This value is not in the list., ru: Такого значения нет в списке.}
not_plausible:
  en: This is not a number in the plausible range. Check the decimal mark and the unit.
  ru: Это не число из правдоподобного диапазона. Проверьте десятичный разделитель и единицу измерения.
readings_note:
  en: Places where the standard can be read in more than one way. Leave blank to take the default.
  ru: Места стандарта, которые можно понять по-разному. Оставьте пустым, чтобы принять вариант по умолчанию.
attestations_note:
  en: Answer each for all the tests.
  ru: Ответьте на каждый пункт за все испытания.
shared_note:
  en: A value holds for all the tests on its line. For an exception, add a line at the end.
  ru: Значение относится ко всем испытаниям своей строки. Для исключения добавьте строку в конце.
continued_note: {en: "More columns for the rows of “{sheet}”.", ru: "Продолжение строк листа «{sheet}»."}
not_shared:
  en: "“{name}” cannot be given here; it goes on the sheet “{sheet}”."
  ru: "«{name}» здесь указать нельзя; его место — на листе «{sheet}»."
applies_to_nothing:
  en: "this line names no test. List those that it holds for, as on the sheet “{sheet}”."
  ru: "в строке не названо ни одно испытание. Перечислите их, как на листе «{sheet}»."
shared_twice:
  en: "“{id}” gets another value at {first}. Leave it on one of the two rows."
  ru: "для «{id}» в {first} указано другое значение. Оставьте его только в одной из двух строк."
continues_nothing:
  en: "the sheet “{sheet}” has no filled row with this name or number."
  ru: "на листе «{sheet}» нет заполненной строки с таким обозначением или номером."
headings_lost:
  en: "the row of headings is gone from this sheet; copy it from a new plan."
  ru: "на листе нет строки заголовков; скопируйте её из новой книги."
programme_note:
  en: For reference. Nothing on this sheet is read back; plan again to bring it up to date.
  ru: Для справки. Данные с этого листа не считываются; чтобы обновить его, постройте план заново.
text_too_long:
  en: "the text “{start}…” is longer than the {limit} characters that a cell can hold."
  ru: "текст «{start}…» длиннее {limit} знаков и не помещается в ячейку."

guide_first:
  en: The programme is not yet whole. Fill in the first sheets and plan again, to get a row for every test.
  ru: Программа пока неполная. Заполните первые листы и постройте план заново — появятся строки всех испытаний.
guide_fill:
  en: Fill in the yellow cells, sheet by sheet. Select a cell to see its hint or its list of values.
  ru: Заполните жёлтые ячейки, лист за листом. Выделите ячейку, чтобы увидеть подсказку или список значений.
guide_targets:
  en: The standard's limit stands beside a cell, and a value beyond it turns red. Enter what you measured, even so.
  ru: Рядом с ячейкой стоит норма; значение за её пределами становится красным. Вносите то, что измерено на самом деле.
guide_curves:
  en: Put each test's curves in the folder that its row names, beside this workbook (plan --folders makes them). The green cells then stay blank.
  ru: Графики каждого испытания положите в папку, указанную в его строке, рядом с книгой (их создаёт plan --folders). Зелёные ячейки тогда не заполняют.
guide_units:
  en: A number is in the unit shown for it. For another unit, change the unit shown, or type it after the number.
  ru: Числа вводят в указанных единицах. Если единица другая, замените её в заголовке или допишите после числа.
guide_prepared:
  en: A row left blank is a test not yet run; an optional one may stay blank or be deleted. Where a test departed from the plan, correct the blue cells.
  ru: Пустая строка — ещё не проведённое испытание; серию по выбору можно не заполнять или удалить. При отклонении от плана исправьте голубые ячейки.
guide_add:
  en: Add rows anywhere in a table. A column or a sheet of your own must have a name that starts with “#”; it is not read, and is kept when you plan again.
  ru: Строки можно добавлять в любом месте таблицы. Названия своих столбцов и листов начинайте с «#»; они не считываются и сохраняются в новом плане.
guide_check:
  en: "Check at any stage: anchorcheck check FILE.xlsx"
  ru: "Проверить можно на любом этапе: anchorcheck check ФАЙЛ.xlsx"
guide_again:
  en: "To bring colours and targets up to date, keeping your data: anchorcheck plan FILE.xlsx -o NEW.xlsx"
  ru: "Обновить цвета и нормы, сохранив данные: anchorcheck plan ФАЙЛ.xlsx -o НОВЫЙ.xlsx"
sheet_leftovers: {en: "# Set apart", ru: "# Без места"}
leftovers_title: {en: What had no place in the new plan, ru: Чему не нашлось места в новом плане}
leftovers_place: {en: Where it stood, ru: Где было}
leftovers_text: {en: What it said, ru: Содержание}
not_kept_leftovers:
  en: "Moved to the sheet “{sheet}”, having no place in the new plan: {names}."
  ru: "Перенесено на лист «{sheet}», так как в новом плане для этого нет места: {names}."
not_kept_formulas:
  en: "Formulas became their values on the sheets: {names}."
  ru: "Формулы заменены значениями на листах: {names}."
not_kept_objects:
  en: "Pictures, charts and macros stay in the old workbook only: {names}."
  ru: "Рисунки, диаграммы и макросы остались только в прежней книге: {names}."
not_kept_only_values:
  en: "Only values were taken from {names}; any formulas, comments and pictures stay there."
  ru: "Из {names} перенесены только значения; формулы, примечания к ячейкам и рисунки остались там."
curves_lie_there:
  en: "Files already lie in {names}, and will be read as this workbook's curves. Give each product a folder of its own."
  ru: "В {names} уже есть файлы; они будут прочитаны как графики этой книги. Для каждого анкера заведите свою папку."
look_needed: {en: to be filled in, ru: нужно заполнить}
look_from_curve: {en: read from the curve; type it only if there is none, ru: "берётся с графика; вводят, только если графика нет"}
look_optional: {en: needed only for an optional series, ru: нужно только для серии по выбору}
look_breach: {en: beyond the standard's limit, ru: не отвечает стандарту}
look_free: {en: fill in where it applies, ru: заполняют при необходимости}
look_printed: {en: filled in by the plan, ru: заполнено по плану}
look_unused: {en: not used on this row, ru: в этой строке не используется}

schema_which: {en: "name the standard with --standard: {known}.", ru: "укажите стандарт в --standard: {known}."}
schema_table: {en: The path of a table that holds it, ru: Путь к таблице с этими данными}
