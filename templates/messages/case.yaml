no_standard:
  en: "the case does not name its standard. Add “standard:” with one of: {known}."
  ru: "не указан стандарт. Добавьте «standard:» с одним из значений: {known}."
bad_format:
  en: format “{written}” is not known; this version of anchorcheck reads format {known}.
  ru: формат «{written}» неизвестен; эта версия anchorcheck читает формат {known}.
unknown_key: {en: "unknown key “{key}”.{hint}", ru: "неизвестный ключ «{key}».{hint}"}
misplaced_key:
  en: "“{key}” does not belong here. Its place is under: {homes}."
  ru: "«{key}» здесь не указывают. Его место — в разделе: {homes}."
given_twice: {en: "“{key}” is given twice; first at {first}.", ru: "«{key}» указано дважды; впервые — в {first}."}
required: {en: "“{key}” must be given here.", ru: "здесь нужно указать «{key}»."}
expected_keys: {en: "“key: value” pairs are expected in “{key}”.", ru: "в «{key}» ожидаются пары «ключ: значение»."}
expected_list:
  en: "“{key}” must be a list, each entry starting with “- ”, or the path of a table."
  ru: "«{key}» должен быть списком, каждая запись которого начинается с «- », или путём к таблице."
expected_single: {en: one value is expected., ru: ожидается одно значение.}
bad_fact: {en: "{key}: {cause}", ru: "{key}: {cause}"}
bad_choice: {en: "“{text}” is not one of: {choices}.{hint}", ru: "«{text}» нет среди допустимых значений: {choices}.{hint}"}
not_whole: {en: "{value} is not a whole number.", ru: "{value} — не целое число."}
not_a_point:
  en: "“{text}” is not a point. Write each as two numbers: [[0, 0], [150, 0]], or in one cell 0 0; 150 0."
  ru: "«{text}» — не точка. Каждую точку задают двумя числами: [[0, 0], [150, 0]] или в одной ячейке 0 0; 150 0."
too_many_points: {en: "at most {limit} points may be given.", ru: "можно указать не более {limit} точек."}
out_of_range:
  en: "{value} is not plausible: it must be {range}. Check the number and its unit."
  ru: "значение {value} неправдоподобно: оно должно быть {range}. Проверьте число и единицу измерения."
at_least: {en: "at least {bound}", ru: "не менее {bound}"}
over: {en: "over {bound}", ru: "больше {bound}"}
at_most: {en: "at most {bound}", ru: "не более {bound}"}
under: {en: "under {bound}", ru: "меньше {bound}"}
repeated_id: {en: "the id “{id}” is already used at {first}.", ru: "обозначение «{id}» уже использовано в {first}."}
unknown_reference:
  en: "{key}: there is no “{id}” under “{where}”.{hint}"
  ru: "{key}: в разделе «{where}» нет «{id}».{hint}"
unknown_reading: {en: "unknown reading “{id}”.{hint}", ru: "неизвестное толкование «{id}».{hint}"}

# Workbooks and CSV tables
no_standard_in_table:
  en: "the standard is not named. Add a row with “standard” in one cell and, in the next, one of: {known}."
  ru: "не указан стандарт. Добавьте строку со словом «Стандарт» в одной ячейке и одним из значений в следующей: {known}."
no_standard_in_folder:
  en: "a folder of tables needs case.csv, with a row of “standard” and one of: {known}."
  ru: "в папке с таблицами нужен файл case.csv со строкой из слова «Стандарт» и одного из значений: {known}."
unknown_sheet:
  en: "“{name}” is none of the tables of a case: {keys}.{hint} To have it skipped, start its name with “#”."
  ru: "«{name}» нет среди таблиц исходных данных: {keys}.{hint} Чтобы пропустить эту таблицу, начните её имя с «#»."
sheet_twice:
  en: "a second table of “{key}”; the first is {first}. Join them, or start the name of one with “#” to have it skipped."
  ru: "вторая таблица «{key}»; первая — {first}. Объедините их или начните имя одной с «#», чтобы пропустить её."
no_such_sheet: {en: "there is no sheet “{name}” among: {sheets}.", ru: "листа «{name}» нет; есть листы: {sheets}."}
which_sheet:
  en: "{name} has several sheets: {sheets}. Name one, as in “{example}”, or list several such paths."
  ru: "в {name} несколько листов: {sheets}. Укажите один, например «{example}», или список таких путей."
no_header:
  en: "no row of headings for “{key}” was found. Headings are names or labels of facts, such as: {names}."
  ru: "не найдена строка заголовков для «{key}». Заголовки — это ключи или названия величин, например: {names}."
unknown_column:
  en: "unknown column “{text}”.{hint} To have it skipped, start its heading with “#”."
  ru: "неизвестный столбец «{text}».{hint} Чтобы пропустить его, начните заголовок с «#»."
unknown_row:
  en: "unknown item “{text}”.{hint} To have it skipped, start its name with “#”."
  ru: "неизвестный параметр «{text}».{hint} Чтобы пропустить его, начните название с «#»."
no_heading:
  en: "“{value}” stands in column {column}, which has no heading. Give it one; a heading that starts with “#” is skipped."
  ru: "«{value}» стоит в столбце {column} без заголовка. Озаглавьте его; столбец с заголовком на «#» пропускается."
stray_cell:
  en: "“{value}” stands in column {column}, outside the column of values."
  ru: "«{value}» стоит в столбце {column}, а не в столбце значений."
column_twice:
  en: "“{key}” is given in two columns: {columns}. Keep one, and give each measurement a row of its own."
  ru: "«{key}» указано в двух столбцах: {columns}. Оставьте один; каждому измерению нужна своя строка."
ambiguous_column:
  en: "“{text}” may mean any of: {names}. Write one of these instead."
  ru: "«{text}» может означать: {names}. Напишите один из этих ключей."
headings_disagree:
  en: "“{first}” and “{second}” name different things. Were cells shifted?"
  ru: "«{first}» и «{second}» означают разное. Ячейки не сдвинуты?"
units_disagree: {en: "“{key}” has two units: {first} and {second}.", ru: "для «{key}» указаны две единицы: {first} и {second}."}
bad_column_unit:
  en: "“{text}” gives no unit that fits “{key}”. Use one of: {units}."
  ru: "в «{text}» нет единицы, подходящей для «{key}». Допустимы: {units}."
unit_not_wanted: {en: "“{key}” has no unit, but “{text}” gives one.", ru: "«{key}» — безразмерная величина, а указано «{text}»."}
data_above_header:
  en: this row looks like data, but stands above the headings.
  ru: эта строка похожа на данные, но стоит выше заголовков.
hidden_row:
  en: this row is hidden but holds data. Show it to have it counted, or delete it.
  ru: строка скрыта, но содержит данные. Отобразите её, чтобы она вошла в расчёт, или удалите.
merged_measurement:
  en: "{key}: the value at {first} covers this row too, and would count twice. Give each row its own."
  ru: "{key}: значение из {first} относится и к этой строке и было бы учтено дважды. Укажите в каждой строке своё."
partly_summary:
  en: this formula sums up the cells above it, but the row also holds other numbers. Type the value, or move the formula.
  ru: формула обобщает ячейки выше, но в строке есть и другие числа. Введите значение или перенесите формулу.
named_like_summary:
  en: "“{text}” reads as a summary, but the row also holds other data. Rename it, or delete the row."
  ru: "«{text}» похоже на итог, но в строке есть и другие данные. Переименуйте строку или удалите её."
looks_like_summary:
  en: "{value} equals the mean or the sum of the rows above. If it is one, label the row “mean”; if not, number the rows in a column “No.”."
  ru: "{value} совпадает со средним или суммой строк выше. Если это итог, подпишите строку «среднее»; если нет, пронумеруйте строки в столбце «№»."
repeated_number:
  en: "the number {number} is already used in this group, at {first}."
  ru: "номер {number} в этой группе уже использован в {first}."
conflict: {en: "{key}: “{value}” differs from “{other}”.", ru: "{key}: «{value}» расходится с «{other}»."}
conflict_in_group:
  en: "{key}: “{value}” differs from “{other}” at {first}. Rows of one group must agree; separate groups need different ids."
  ru: "{key}: «{value}» расходится с «{other}» в {first}. В одной группе значения должны совпадать; разным группам нужны разные обозначения."
partly_set_aside:
  en: "“{key}” sets a whole group aside, but only some of its rows have it. Give it on all of them, or give these rows another id."
  ru: "«{key}» исключает всю группу, но указано не во всех её строках. Укажите во всех или дайте этим строкам другое обозначение."
no_group:
  en: this row does not say what it belongs to, though the rows above it do. Fill in the same columns.
  ru: в этой строке, в отличие от предыдущих, не указано, к чему она относится. Заполните те же столбцы.
no_parent:
  en: "this row must belong to one row of “{where}”, but fits {count}. Name that row by its id."
  ru: "строка должна относиться к одной строке «{where}», а подходящих — {count}. Укажите её обозначение."
tables_too_large:
  en: "the tables of this case hold more than {values} values or {cells} cells."
  ru: "в таблицах исходных данных больше {values} значений или {cells} ячеек."
not_a_row_number:
  en: "“{text}” is not a number like those of the other rows. Number the row if it is a result; if it is a summary, label it “total” or delete it."
  ru: "«{text}» не похоже на номера остальных строк. Если это результат, пронумеруйте строку; если итог, подпишите её «итого» или удалите."
subheading:
  en: "“{text}” parts the table, but the rows under it would be taken with those above. Say in columns what each row belongs to, or start this line with “# ”."
  ru: "«{text}» делит таблицу, но строки ниже были бы учтены вместе с верхними. Укажите в столбцах, к чему относится каждая строка, или начните эту с «# »."
unit_in_title:
  en: "this line speaks of {unit}, but the column of “{key}” has no unit and would be read in {own}. Add the unit to its heading."
  ru: "в этой строке названа единица {unit}, а у столбца «{key}» единицы нет, и он был бы прочитан в {own}. Допишите единицу в заголовок."
web_page:
  en: this is a web page, whatever its name ends in. Open it in Excel and save it as xlsx.
  ru: это веб-страница, хотя расширение файла может быть другим. Откройте её в Excel и сохраните как xlsx.

# What was not read
left_out: {en: Left out of the tables, ru: Не учтено в таблицах}
left_out_row:
  en: "the row “{text}” ({place}) was taken for a summary"
  ru: "строка «{text}» ({place}) принята за итоговую"
left_out_column:
  en: "the column “{text}” ({place}) was skipped as remarks; start its heading with “#” to skip it with no note"
  ru: "столбец «{text}» ({place}) пропущен как примечания; чтобы убрать это замечание, начните заголовок с «#»"
left_out_sheet:
  en: "the sheet “{text}” was skipped as remarks; start its name with “#” to skip it with no note"
  ru: "лист «{text}» пропущен как пояснения; чтобы убрать это замечание, начните его имя с «#»"
left_out_file:
  en: "the file “{text}” was skipped as remarks; start its name with “#” to skip it with no note"
  ru: "файл «{text}» пропущен как пояснения; чтобы убрать это замечание, начните его имя с «#»"
left_out_curves:
  en: "the curves in “{text}” were not read; put each test's curves in the folder that its row names, beside the workbook"
  ru: "графики в «{text}» не прочитаны; положите графики каждого испытания в папку, указанную в его строке, рядом с книгой"
curves_left_out: {en: "Curves not read for any test: {names}", ru: "Графики не отнесены ни к одному испытанию: {names}"}
rows_left_out: {en: "Rows left out as summaries: {names}", ru: "Итоговые строки не учтены: {names}"}
remarks_skipped: {en: "Skipped as remarks: {names}", ru: "Пропущено как примечания: {names}"}
a_column: {en: "column “{text}”", ru: "столбец «{text}»"}
a_sheet: {en: "sheet “{text}”", ru: "лист «{text}»"}
a_file: {en: "file “{text}”", ru: "файл «{text}»"}
outside_files:
  en: "Files read from outside the case's folder: {names}"
  ru: "Прочитаны файлы вне папки с исходными данными: {names}"
