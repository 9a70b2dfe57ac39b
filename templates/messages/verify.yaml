help:
  en: Hold what an issued passport shows, DOCX or HTML, against what its case earns.
  ru: Сверить выданный паспорт (DOCX или HTML) с результатами испытаний.
other_format:
  en: a passport is verified as DOCX or HTML, and this file is neither; ask for the file that anchorcheck wrote
  ru: сверить можно паспорт в формате DOCX или HTML, а это другой файл; запросите файл, записанный anchorcheck
damaged: {en: "the file is damaged and cannot be read ({detail})", ru: "файл повреждён и не читается ({detail})"}
no_passport:
  en: this is no passport; the title “{title}” and its tables were not found
  ru: это не паспорт; не найдены заголовок «{title}» и его таблицы

title: {en: "Passport {file} against {case}", ru: "Сверка паспорта {file}: {case}"}
holds: {en: "VERIFIED: the passport shows what the tests earn", ru: "ПОДТВЕРЖДЁН: паспорт отвечает результатам испытаний"}
differs: {en: "NOT VERIFIED. Differences: {count}", ru: "НЕ ПОДТВЕРЖДЁН. Расхождений: {count}"}
compared:
  en: "Figures compared: {count}. The case's own verdict: {verdict}."
  ru: "Сверено значений: {count}. Заключение по комплекту документов: {verdict}."
only_draft:
  en: The case earns only a draft, which is not for use in design.
  ru: По этим данным возможен только проект паспорта; применять его в расчётах нельзя.
differences: {en: Differences, ru: Расхождения}
notes: {en: "Also different, with no bearing on the figures", ru: "Отличия, не затрагивающие значений"}

figure: {en: "shows “{shown}”, the tests earn “{earned}”", ru: "в паспорте «{shown}», по испытаниям «{earned}»"}
provisional: {en: " (* provisional)", ru: " (* — предварительное значение)"}
text: {en: "shows “{shown}” in place of “{earned}”", ru: "указано «{shown}» вместо «{earned}»"}
text_added: {en: "text was added: “{shown}”", ru: "добавлен текст «{shown}»"}
text_missing: {en: "text is missing: “{earned}”", ru: "нет текста «{earned}»"}
row_added: {en: "a row was added: “{shown}”", ru: "добавлена строка «{shown}»"}
row_missing: {en: "a row is missing: “{earned}”", ru: "нет строки «{earned}»"}
size_added: {en: a column that the case does not give, ru: "лишний столбец, которого нет по исходным данным"}
size_missing: {en: the column is missing, ru: нет столбца}
size_order: {en: "the columns run “{shown}” in place of “{earned}”", ru: "порядок столбцов «{shown}» вместо «{earned}»"}
table_added: {en: "an extra table, beginning “{shown}”", ru: "лишняя таблица, которая начинается с «{shown}»"}
table_missing: {en: "a table is missing, beginning “{earned}”", ru: "нет таблицы, которая начинается с «{earned}»"}
table_moved: {en: the table is not in its place, ru: таблица стоит не на своём месте}
draft_missing: {en: "the mark “{earned}” is missing", ru: "нет отметки «{earned}»"}
margin: {en: "a header or footer says “{shown}”", ru: "в колонтитуле посторонний текст «{shown}»"}

filled: {en: "written in: “{shown}”", ru: "вписано «{shown}»"}
not_shown: {en: "a passport written today would also say: “{earned}”", ru: "в новом паспорте было бы также указано: «{earned}»"}
other_source: {en: "the hash of “{shown}” is not the present one", ru: "контрольная сумма источника «{shown}» не совпадает с нынешней"}

unreadable: {en: "cannot be read with certainty: {doubt}", ru: "нельзя прочесть однозначно: {doubt}"}
near: {en: " (at “{text}”)", ru: " (место: «{text}»)"}
doubt_hidden: {en: "hidden, pale or tiny text", ru: "скрытый, бледный или слишком мелкий текст"}
doubt_struck: {en: text struck through, ru: зачёркнутый текст}
doubt_tracked:
  en: tracked changes; accept or reject them all and save again
  ru: исправления в режиме рецензирования; примите или отклоните их и сохраните файл
doubt_overlay:
  en: a text box, picture or other object that may lie over the text
  ru: надпись, рисунок или другой объект, который может закрывать текст
doubt_picture: {en: a picture, ru: рисунок}
doubt_letterhead:
  en: a picture above the title that is not the case's letterhead, or is not kept in the file
  ru: рисунок над заголовком не совпадает с шапкой бланка из исходных данных или хранится вне файла
doubt_displaced:
  en: sizes or indents that may shift or cut off text
  ru: размеры или отступы, из-за которых текст может сместиться или обрезаться
doubt_looks: {en: formatting that may change what is seen, ru: "оформление, которое может исказить текст"}
doubt_font: {en: "an embedded font, which may draw any sign", ru: "встроенный шрифт, способный подменить знаки"}
doubt_field: {en: a field whose text may change on opening, ru: "поле, текст которого может измениться при открытии"}
doubt_script:
  en: a script or an outside file that may change the page
  ru: сценарий или внешний файл, способный изменить страницу
doubt_comment: {en: a comment or an added footnote, ru: примечание или добавленная сноска}
doubt_nested: {en: a table within a table or a margin, ru: таблица внутри таблицы или колонтитула}
doubt_unknown: {en: an object of an unknown sort, ru: объект неизвестного вида}
doubt_ambiguous: {en: markup that programs may read differently, ru: "разметка, которую программы могут понять по-разному"}
doubt_unprinted: {en: the draft mark is left out in print, ru: отметка «ПРОЕКТ» не выводится при печати}
