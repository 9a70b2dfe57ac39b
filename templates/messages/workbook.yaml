# After "|" stand other spellings that are read. Workbooks in use hold these words: add to them, and remove none.
sheet_case: {en: Case|Standard, ru: Исходные данные|Стандарт}
sheet_guide: {en: How to fill in, ru: Как заполнять}
sheet_programme: {en: Programme, ru: Программа}
sheet_readings: {en: Readings, ru: Прочтения}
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
fact: {en: Item|Fact|Parameter|Property|Reading, ru: Параметр|Показатель|Характеристика|Прочтение}
value: {en: Value|Choice, ru: Значение|Вариант}
unit: {en: Unit|Units, ru: Ед. изм.|Ед.|Единица|Единица измерения}
key: {en: Key|Symbol, ru: Ключ|Обозначение}
hint: {en: Hint, ru: Пояснение}
remarks:
  en: Remarks|Remark|Notes|Note|Comments|Comment|Observations|Memo
  ru: Примечания|Примечание|Прим.|Примеч.|Комментарии|Комментарий|Замечания|Заметки|Пометки|Особые отметки
read_me:
  en: Read me|Read me first|Instructions|About|Info|Help|Cover|Title page|Contents|Legend
  ru: Прочти меня|Прочтите|Прочитать|Инструкция|Справка|Памятка|Пояснения|Титул|Титульный лист|Содержание
curve_load: {en: Load column of the curve, ru: Столбец нагрузки в файле}
curve_displacement: {en: Displacement column of the curve, ru: Столбец перемещения в файле}
curve_number: {en: Number of the curve in its file, ru: Номер кривой в файле}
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
hint_file: {en: "A file's path from this workbook's folder", ru: Путь к файлу от папки этой книги}
hint_point: {en: "A point is written as x and y with a space: 150 0", ru: "Точку записывают как x и y через пробел: 150 0"}
hint_many: {en: "Several values are parted by “;”", ru: "Несколько значений разделяют знаком «;»"}
hint_inherited: {en: "If blank, taken from the sheet “{sheet}”", ru: "Если пусто, берется с листа «{sheet}»"}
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
  ru: Места стандарта, которые можно прочесть по-разному. Оставьте пустым, чтобы принять вариант по умолчанию.
programme_note:
  en: For reference. Nothing on this sheet is read back; plan again to bring it up to date.
  ru: Для справки. Данные с этого листа не считываются; чтобы обновить его, постройте план заново.
text_too_long:
  en: "the text “{start}…” is longer than the {limit} characters that a cell can hold."
  ru: "текст «{start}…» длиннее {limit} знаков и не помещается в ячейку."

guide_fill:
  en: Fill in the sheets from left to right. Select a cell to see its hint or its list of values.
  ru: Заполняйте листы слева направо. Выделите ячейку, чтобы увидеть подсказку или список значений.
guide_units:
  en: A number is in the unit shown for it. For another unit, change the unit shown, or type it after the number.
  ru: Числа вводят в указанных единицах. Если единица другая, замените ее в заголовке или допишите после числа.
guide_prepared:
  en: Prepared rows left blank are tests not yet run. Where a test departed from the plan, correct the blue cells.
  ru: Пустые подготовленные строки — еще не проведенные испытания. При отступлении от плана исправьте голубые ячейки.
guide_add:
  en: Add rows anywhere in a table. A column or a sheet of your own must have a name that starts with “#”; it is not read, and is kept when you plan again.
  ru: Строки можно добавлять в любом месте таблицы. Названия своих столбцов и листов начинайте с «#»; они не считываются и сохраняются в новом плане.
guide_check:
  en: "Check at any stage: anchorcheck check FILE.xlsx"
  ru: "Проверить можно на любом этапе: anchorcheck check ФАЙЛ.xlsx"
guide_again:
  en: "For a new workbook with your data and the tests that remain: anchorcheck plan FILE.xlsx -o NEW.xlsx"
  ru: "Новая книга с вашими данными и оставшимися испытаниями: anchorcheck plan ФАЙЛ.xlsx -o НОВЫЙ.xlsx"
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
look_needed: {en: to be filled in, ru: нужно заполнить}
look_free: {en: fill in where it applies, ru: заполняют при необходимости}
look_printed: {en: filled in by the plan, ru: заполнено по плану}
look_unused: {en: not used on this row, ru: в этой строке не используется}

schema_which: {en: "name the standard with --standard: {known}.", ru: "укажите стандарт в --standard: {known}."}
schema_table: {en: The path of a table that holds it, ru: Путь к таблице с этими данными}
