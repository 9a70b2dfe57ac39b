# The review: its decisions file, remarks, requests, changes and conclusion.
column_number: {en: "No.", ru: "№"}
column_clause: {en: Clause, ru: Пункт}
column_place: {en: Place, ru: Место}
column_required: {en: What is required, ru: Что требуется}
column_found: {en: What was found, ru: Что обнаружено}
column_remedy: {en: What to do, ru: Что сделать}
column_state: {en: State, ru: Состояние}
column_reply: {en: "Applicant's reply", ru: Ответ заявителя}
column_decision: {en: Decision, ru: Решение}
column_by: {en: Decided by, ru: Кем принято}
column_reason: {en: Reason, ru: Обоснование}
request_column_required: {en: What is requested, ru: Что запрошено}
request_column_found: {en: What it would change, ru: Что это изменит}
request_letter: {en: R, ru: З}
choice_accepted: {en: accept, ru: принять}
choice_confirmed: {en: confirm, ru: подтвердить}
choice_granted: {en: grant, ru: удовлетворить}
choice_kept: {en: keep open, ru: оставить в силе}
choice_refused: {en: refuse, ru: отказать}

not_remarks:
  en: this is no workbook of remarks, or its hidden sheet was removed. Fill in the one that “anchorcheck review CASE -o FILE.xlsx” writes.
  ru: это не ведомость замечаний, или из неё удалён скрытый лист. Заполните ту, что выдаёт «anchorcheck review ФАЙЛ -o ИМЯ.xlsx».
damaged_register:
  en: the hidden sheet with the numbers and fingerprints is damaged. Write the workbook anew and copy your entries into it.
  ru: скрытый лист с номерами и отпечатками данных повреждён. Получите ведомость заново и перенесите в неё записи.
later_format:
  en: this decisions file is of a format that this version does not know. Update anchorcheck.
  ru: формат этого файла решений данной версии неизвестен. Обновите anchorcheck.
no_table: {en: "the table of remarks is not found. It needs the headings {headings}.", ru: "таблица замечаний не найдена. Нужны заголовки: {headings}."}
one_column: {en: "the table must have exactly one column “{heading}”.", ru: "в таблице должен быть ровно один столбец «{heading}»."}
unreadable_cell: {en: the cell holds an error or a formula with no result. Type the text itself., ru: в ячейке ошибка или формула без результата. Введите сам текст.}
no_such_row:
  en: this decision stands in a row whose number is not that of any remark or request. Restore the number.
  ru: решение стоит в строке, номер которой не относится ни к одному замечанию или запросу. Восстановите номер.
no_choice: {en: "no. {number} offers no such choice. {why}", ru: "по № {number} такое решение принять нельзя. {why}"}
bad_choice: {en: "“{text}” is not among the choices here: {choices}.", ru: "«{text}» — не из вариантов для этой строки: {choices}."}
row_astray:
  en: the words of this row are not those of no. {number}. Were only some columns sorted, or the rows renumbered? Undo that.
  ru: текст этой строки не соответствует № {number}. Отсортированы не все столбцы или изменены номера? Отмените это.
row_twice: {en: "no. {number} is also filled in, differently, at {first}.", ru: "№ {number} заполнен также в {first}, и иначе."}
unfilled: {en: "a decision needs its “{heading}”.", ru: "для решения нужно заполнить «{heading}»."}
granted_but_kept:
  en: this grants a request that would close remark {number}, which is kept open. Change one of the two.
  ru: этот запрос снимает замечание {number}, а оно оставлено в силе. Измените одно из двух решений.
two_readings: {en: "another reading of the same place is granted at {first}.", ru: "в {first} принято другое толкование того же места."}
other_standard: {en: "this is for {theirs}, but the dossier is for {ours}.", ru: "это относится к {theirs}, а комплект документов — к {ours}."}
not_decisions:
  en: "“{key}” has no place in a decisions file, which holds only: {known}."
  ru: "ключа «{key}» в файле решений быть не может; допустимы только: {known}."
expected_entries:
  en: "“{key}” must be a list of entries, each with a rule or a clause, “by” and “reason”."
  ru: "«{key}» должен быть списком записей, в каждой — rule или clause, by и reason."
names_nothing: {en: a decision must name a rule or a clause., ru: в решении нужно указать правило (rule) или пункт (clause).}
no_rule: {en: "there is no rule “{text}”.{hint}", ru: "правила «{text}» нет.{hint}"}
no_clause: {en: "no rule checks clause “{text}”.{hint}", ru: "пункт «{text}» не проверяет ни одно правило.{hint}"}
