# Files
bad_file_name:
  en: "{name} is not a usable file name."
  ru: "{name} — недопустимое имя файла."
outside_folder:
  en: "“{name}” is outside the case's folder, or is a link. Put the file beside the case and give a relative path."
  ru: "«{name}» находится вне папки комплекта документов или является ссылкой. Положите файл в эту папку и укажите относительный путь."
not_a_file:
  en: "“{name}” is a folder or a device, not a file."
  ru: "«{name}» — папка или устройство, а не файл."
no_such_file:
  en: "there is no file “{name}”.{hint}"
  ru: "файл «{name}» не найден.{hint}"
cannot_open:
  en: "cannot read “{name}” ({reason}). Check that it is not open in another program."
  ru: "не удалось прочитать «{name}» ({reason}). Проверьте, что файл не открыт в другой программе."
file_too_large:
  en: "“{name}” is larger than the limit of {limit} MB."
  ru: "файл «{name}» больше допустимых {limit} МБ."
not_text:
  en: this is not a text file, or it is damaged.
  ru: это не текстовый файл, или он повреждён.
broken_encoding:
  en: "the file is in {encoding}, but this line is not. Retype the line and save the file as UTF-8."
  ru: "файл записан в кодировке {encoding}, а эта строка — нет. Наберите её заново и сохраните файл в UTF-8."
code_page:
  en: the text seems to be in a Chinese, Japanese or Korean code page. Save the file as UTF-8.
  ru: похоже, текст записан в китайской, японской или корейской кодировке. Сохраните файл в UTF-8.
empty_file:
  en: the file is empty.
  ru: файл пуст.

# YAML and JSON
document_too_large:
  en: "the file is larger than the limit of {limit} MB for YAML and JSON."
  ru: "файл больше допустимых для YAML и JSON {limit} МБ."
too_deep:
  en: "lists and mappings are nested more than {limit} deep."
  ru: "вложенность списков и разделов больше {limit} уровней."
too_many_values:
  en: "there are more than {limit} values, counting those that aliases repeat."
  ru: "значений больше {limit}, считая повторённые по ссылкам."
not_a_mapping:
  en: "the file must consist of “name: value” entries, not of a list or bare text."
  ru: "файл должен состоять из записей «имя: значение», а не из списка или простого текста."
duplicate_key:
  en: "“{name}” is given twice; the first is at {first}. Keep one."
  ru: "«{name}» задано дважды; первый раз — в {first}. Оставьте одно значение."
bad_key:
  en: a name must stand before the colon, not a list, a mapping or nothing.
  ru: перед двоеточием должно стоять имя, а не список, раздел или пустое место.
bad_merge:
  en: “<<” needs a mapping or a list of mappings.
  ru: после «<<» нужен раздел или список разделов.
control_character:
  en: "the line holds the invisible control character {code}. Delete it."
  ru: "в строке есть невидимый управляющий символ {code}. Удалите его."
json_syntax:
  en: "broken JSON at column {column}. Check the commas, quotes and brackets; decimals take a point ({detail})."
  ru: "ошибка JSON в позиции {column}. Проверьте запятые, кавычки и скобки; дробную часть отделяйте точкой ({detail})."
yaml_syntax:
  en: "broken YAML. {advice} ({detail})"
  ru: "ошибка YAML. {advice} ({detail})"
yaml_colon:
  en: Check the indentation here and on the line above, and put text that holds a colon in quotes.
  ru: Проверьте отступы в этой и предыдущей строках, а текст с двоеточием возьмите в кавычки.
yaml_no_colon:
  en: A colon and a space must follow the name.
  ru: После имени нужны двоеточие и пробел.
yaml_bracket:
  en: A bracket opened here is not closed, or a comma is missing inside it.
  ru: Открытая здесь скобка не закрыта, или внутри неё пропущена запятая.
yaml_backslash:
  en: A backslash is special inside double quotes. Use single quotes or “/”.
  ru: Обратная косая черта в двойных кавычках — служебный знак. Используйте одинарные кавычки или «/».
yaml_quote:
  en: A quote opened here is not closed.
  ru: Открытая здесь кавычка не закрыта.
yaml_character:
  en: Indent with spaces, not tabs, and put text that starts with a sign in quotes.
  ru: Делайте отступы пробелами, а не табуляцией; текст, начинающийся со знака, возьмите в кавычки.
yaml_indent:
  en: Check the indentation, quotes and brackets.
  ru: Проверьте отступы, кавычки и скобки.
yaml_tag:
  en: "the tag “{tag}” has no meaning here. Put text that starts with “!” in quotes."
  ru: "тег «{tag}» не поддерживается. Текст, начинающийся с «!», возьмите в кавычки."
yaml_alias:
  en: "“*{name}” refers to nothing that is complete above it. Put text that starts with “*” in quotes."
  ru: "ссылка «*{name}» не указывает на законченную запись выше. Текст, начинающийся с «*», возьмите в кавычки."
yaml_second_document:
  en: a second document starts here. Remove the “---” line or split the file.
  ru: здесь начинается второй документ. Удалите строку «---» или разделите файл.
yaml_split_number:
  en: "inside brackets the comma splits “{written}” in two. Write {point} for one number, or put a space after the comma for two."
  ru: "внутри скобок запятая делит «{written}» на два значения. Для одного числа пишите {point}, для двух поставьте после запятой пробел."

# Values
not_a_number:
  en: "“{value}” is not a number."
  ru: "«{value}» — не число."
not_finite:
  en: the value is not a finite number.
  ru: значение не является конечным числом.
ambiguous_number:
  en: "“{value}” may have decimals or thousands. Write {digits}0 for the first or {whole} for the second."
  ru: "в «{value}» знак может отделять и дробную часть, и тысячи. В первом случае пишите {digits}0, во втором — {whole}."
date_for_number:
  en: "a number is needed, but this is the date or time {value}. The spreadsheet may have converted it: format the cell as a number and type it again."
  ru: "нужно число, а здесь дата или время: {value}. Возможно, его преобразовала электронная таблица: задайте ячейке числовой формат и введите число заново."
wrong_unit:
  en: "“{value}”: the unit “{unit}” does not fit here. Use one of: {units}."
  ru: "«{value}»: единица «{unit}» здесь не подходит. Допустимы: {units}."
no_unit_wanted:
  en: "“{value}”: a plain number is needed here, with no unit."
  ru: "«{value}»: здесь нужно число без единицы измерения."
not_yes_or_no:
  en: "“{value}” is neither yes nor no."
  ru: "«{value}» — нужно «да» или «нет»."
not_a_date:
  en: "“{value}” is not a date. Write it as 20.12.2026 or 2026-12-20."
  ru: "«{value}» — не дата. Пишите 20.12.2026 или 2026-12-20."
ambiguous_date:
  en: "“{value}” does not show which is the day and which the month. Write it as 20.12.2026 or 2026-12-20."
  ru: "в «{value}» неясно, где день, а где месяц. Пишите 20.12.2026 или 2026-12-20."
error_cell:
  en: "the cell holds the spreadsheet error {error}."
  ru: "в ячейке ошибка электронной таблицы {error}."
no_result:
  en: the cell holds a formula with no stored result. Open the workbook in a spreadsheet program, recalculate and save it.
  ru: в ячейке формула без сохранённого результата. Откройте книгу в табличном редакторе, пересчитайте и сохраните.

# Tables
other_format:
  en: this format cannot be read as a table. Save it as xlsx, xls, ods or CSV.
  ru: этот формат не читается как таблица. Сохраните файл как xlsx, xls, ods или CSV.
bad_workbook:
  en: "the workbook is damaged or has a password ({detail}). Open it and save it again as xlsx, without a password."
  ru: "книга повреждена или защищена паролем ({detail}). Откройте её и сохраните заново как xlsx, без пароля."
unpacked_too_large:
  en: "unpacked, the workbook is larger than the limit of {limit} MB."
  ru: "в распакованном виде книга больше допустимых {limit} МБ."
table_too_large:
  en: "the table is past the limit of {rows} rows, {columns} columns or {cells} cells in the file. Look for a stray cell far from the data (Ctrl+End)."
  ru: "таблица больше допустимого: строк — {rows}, столбцов — {columns}, ячеек в файле — {cells}. Поищите случайную ячейку вдали от данных (Ctrl+End)."
too_many_sheets:
  en: "the workbook has more than {limit} sheets."
  ru: "в книге больше {limit} листов."
too_many_merged:
  en: "the sheet has more than {limit} merged cells."
  ru: "на листе больше {limit} объединённых ячеек."
too_many_lines:
  en: "the file has more than {limit} lines."
  ru: "в файле больше {limit} строк."
line_too_long:
  en: "the line is longer than {limit} characters."
  ru: "строка длиннее {limit} знаков."
open_quote:
  en: a quote opened on this line is not closed.
  ru: кавычка, открытая в этой строке, не закрыта.
comma_in_number:
  en: the row does not match the heading in its number of cells; commas may be parting both cells and decimals. Separate the cells with semicolons, or put the numbers in quotes.
  ru: число ячеек в строке не совпадает с заголовком; возможно, запятая отделяет и ячейки, и дробную часть. Разделите ячейки точкой с запятой или возьмите числа в кавычки.
