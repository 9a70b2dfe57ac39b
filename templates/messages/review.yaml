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
request_letter: {en: R, ru: Зп-}
choice_accepted: {en: accept, ru: принять}
choice_confirmed: {en: confirm the data, ru: подтвердить данные}
choice_confirmed_briefly: {en: confirm, ru: подтвердить}  # read, but not offered: it could mean upholding the remark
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
unknown_ending:
  en: give the file one of the endings .docx, .xlsx, .html, .json and .txt
  ru: укажите расширение .docx, .xlsx, .html, .json или .txt

remarks_title: {en: List of remarks, ru: Ведомость замечаний}
about_title: {en: About this review, ru: Сведения об экспертизе}
heading_remarks: {en: Remarks, ru: Замечания}
heading_added: {en: "The reviewer's own remarks, which the verdict does not take in", ru: Собственные замечания эксперта (в результате проверки не учтены)}
heading_requests: {en: "Applicant's requests", ru: Запросы заявителя}
how_to_fill:
  en: "Fill in the yellow cells: the applicant replies; the reviewer decides, with a name and a reason. Rows may be sorted and filtered. Keep the numbers, and your own copy."
  ru: "Заполняйте жёлтые ячейки: заявитель отвечает, эксперт выбирает решение и указывает имя и обоснование. Строки можно сортировать и фильтровать. Сохраняйте номера и свой экземпляр."
how_to_grant:
  en: The dossier's own waivers, confirmations and readings. None is applied unless the reviewer grants it.
  ru: Отклонения, подтверждения и толкования из самого комплекта документов. Без решения эксперта они не применяются.
counts: {en: "Remarks — {counts}.", ru: "Замечания — {counts}."}
no_remarks: {en: No remarks., ru: Замечаний нет.}
count_new: {en: "new: {count}", ru: "новых: {count}"}
count_open: {en: "still open: {count}", ru: "не устранено: {count}"}
count_accepted: {en: "closed by a decision: {count}", ru: "снято решением: {count}"}
count_resolved: {en: "resolved: {count}", ru: "устранено: {count}"}
unread_files:
  en: "Files that came with the dossier, were not read and decide nothing: {names}"
  ru: "Файлы комплекта, которые не читались и ничего не решают: {names}"
stand_ins: {en: "Files found under other paths: {names}", ru: "Файлы, найденные по другим путям: {names}"}
other_product:
  en: "The workbook of decisions was written for “{name}”. Is it the right one?"
  ru: "Ведомость с решениями составлена для «{name}». Та ли это ведомость?"

state_new: {en: new, ru: новое}
state_open: {en: open, ru: не устранено}
state_resolved: {en: resolved, ru: устранено}
state_accepted: {en: accepted, ru: отклонение принято}
state_confirmed: {en: data confirmed, ru: данные подтверждены}
kept_open: {en: Kept open., ru: Оставлено в силе.}
lapsed:
  en: "A decision has lapsed, because the data have changed ({by}: {reason})."
  ru: "Решение утратило силу, так как данные изменились ({by}: {reason})."
by_rewriting: {en: "By altering or removing measurements: {changes}", ru: "За счёт изменения или удаления измерений: {changes}"}
our_own_check: {en: "(A check of credibility, not a requirement of the standard.)", ru: "(Проверка достоверности, а не требование стандарта.)"}
fact_required: {en: "To be stated: {label}", ru: "Нужно указать: {label}"}
results_required: {en: Test results, ru: Результаты испытаний}
claim_required: {en: "{title}: a claim must be earned by the tests", ru: "{title}: заявленное значение должно подтверждаться испытаниями"}
not_given: {en: not given, ru: не указано}
no_results: {en: there are none, ru: результатов нет}
follows: {en: "To be judged again once this is settled: {findings}.", ru: "После устранения будут проверены заново: {findings}."}
waiting: {en: "Checks and values that wait for it: {count}.", ru: "От этого зависят проверки и значения: {count}."}
supply_fact: {en: Add it to the dossier., ru: Дополните комплект документов.}
supply_results: {en: Run the tests and add their results., ru: Проведите испытания и внесите результаты.}
meet: {en: Meet the requirement., ru: Выполните требование.}
meet_or_justify:
  en: Meet the requirement, repeating any tests that it bears on, or justify the deviation in the reply.
  ru: Выполните требование, повторив затронутые испытания, или обоснуйте отклонение в ответе.
show_the_record: {en: "If all is as recorded, show the primary record.", ru: "Если всё верно, представьте первичные документы."}
firm_impossible: {en: "Cannot be confirmed: these data cannot be true.", ru: "Подтвердить нельзя: такие данные невозможны."}
firm_awaited: {en: "Cannot be accepted: the assessment needs it.", ru: "Принять нельзя: без этого невозможна оценка."}
firm_claim: {en: "Cannot be accepted: only tests earn a value.", ru: "Принять нельзя: значение подтверждают только испытания."}
firm_section: {en: "Cannot be accepted: section {section} allows no deviation.", ru: "Принять нельзя: отклонения от раздела {section} не допускаются."}
firm_part: {en: "Cannot be accepted: deviations are allowed only in: {parts}.", ru: "Принять нельзя: отклонения возможны только в частях: {parts}."}
firm_pack: {en: "Cannot be accepted: these rules allow no deviation.", ru: "Принять нельзя: эти правила не допускают отклонений."}

asks_accepted: {en: "To accept a deviation: {what}. {by}: {reason}", ru: "Принять отклонение: {what}. {by}: {reason}"}
asks_confirmed: {en: "To confirm data: {what}. {by}: {reason}", ru: "Подтвердить данные: {what}. {by}: {reason}"}
asks_reading: {en: "A reading. {title}: {choice}", ru: "Толкование. {title}: {choice}"}
misstated_accepted: {en: A waiver that is wrongly written, ru: "Запрос на отклонение, записанный с ошибкой"}
misstated_confirmed: {en: A confirmation that is wrongly written, ru: "Подтверждение, записанное с ошибкой"}
misstated_reading: {en: A reading that is wrongly written, ru: "Толкование, записанное с ошибкой"}
would_close: {en: "Findings closed: {count} ({names}); see remark no. {numbers}.", ru: "Снимается несоответствий: {count} ({names}); замечания № {numbers}."}
same_verdict: {en: The verdict stays as it is., ru: Результат проверки не меняется.}
changes_nothing: {en: "Nothing in the verdict, the programme or the passport values.", ru: "Результат проверки, программа и значения для паспорта не меняются."}
cannot_grant: {en: "Nothing: {why}", ru: "Ничего: {why}"}
in_force: {en: It is applied., ru: Применено.}
without_it: {en: "It is applied. Without it: {changes}", ru: "Применено. Без него: {changes}"}
is_default: {en: "Nothing: it is the default reading.", ru: "Ничего: это основное толкование."}
nothing_to_grant: {en: Nothing to grant., ru: Решение не требуется.}
see_remarks: {en: The decision stands with its remarks., ru: Решение записано при замечаниях.}
request_open: {en: not applied, ru: не применено}
request_granted: {en: granted, ru: удовлетворено}
request_refused: {en: refused, ru: отказано}
request_void: {en: has no effect, ru: ни на что не влияет}
request_unasked: {en: "the reviewer's own choice", ru: выбор эксперта}
request_withdrawn: {en: withdrawn, ru: отозвано}

changes_title: {en: Changes between two revisions, ru: Изменения между редакциями}
as_received:
  en: Both are judged without their own waivers, confirmations and readings.
  ru: Обе редакции проверены без записанных в них отклонений, подтверждений и толкований.
no_change: {en: Nothing has changed., ru: Изменений нет.}
since: {en: "Since {name}. {verdicts}. {summary}", ru: "По сравнению с {name}. {verdicts}. {summary}"}
changes_summary:
  en: "Measurements altered or removed: {rewritten}; other facts altered or removed: {other}; added: {added}; passport values changed: {values}."
  ru: "Изменено или удалено измерений: {rewritten}; прочих сведений: {other}; добавлено: {added}; изменилось значений для паспорта: {values}."
changes_rewritten: {en: Measurements altered or removed, ru: Изменённые или удалённые измерения}
changes_altered: {en: Other facts altered or removed, ru: Прочие изменённые или удалённые сведения}
changes_added: {en: Added, ru: Добавлено}
changes_findings: {en: Findings, ru: Результаты проверок}
changes_requests: {en: "The dossier's own waivers, confirmations and readings", ru: "Отклонения, подтверждения и толкования в самом комплекте"}
more_changes: {en: "And {count} more; “anchorcheck diff” lists all.", ru: "И ещё {count}; полный список даёт «anchorcheck diff»."}
more_findings: {en: "Checks and values that began or ceased to wait for data: {count}.", ru: "Проверок и значений, которые стали или перестали ожидать данных: {count}."}
column_where: {en: Where, ru: Где}
column_what: {en: What, ru: Что}
column_was: {en: Was, ru: Было}
column_now: {en: Now, ru: Стало}
added: {en: "added: {count}", ru: "добавлено: {count}"}
whole_record: {en: the whole record, ru: вся запись}
verdict_as_before: {en: "Verdict: {verdict}, as before", ru: "Заключение не изменилось: {verdict}"}
removed: {en: removed, ru: удалено}
other_content: {en: "{text} (other content)", ru: "{text} (другое содержимое)"}
curve: {en: "{file}: peak {peak}, points: {count}", ru: "{file}: максимум {peak}, точек: {count}"}
status_pass: {en: met, ru: выполнено}
status_fail: {en: failed, ru: нарушено}
status_missing: {en: undecided, ru: не проверено}
status_limited: {en: limited, ru: ограничено}
status_note: {en: note, ru: примечание}
status_doubt: {en: in doubt, ru: под сомнением}

conclusion_title: {en: Conclusion of the review, ru: Заключение по результатам экспертизы}
conclusion_reviewed: {en: What was reviewed, ru: Что рассмотрено}
conclusion_completeness: {en: Completeness, ru: Полнота комплекта документов}
conclusion_claims: {en: Claimed and earned values, ru: Заявленные и подтверждённые значения}
conclusion_decisions: {en: Decisions and requests, ru: Решения и запросы}
conclusion_open: {en: Open remarks, ru: Неустранённые замечания}
column_source: {en: Source, ru: Источник}
column_hash: {en: SHA-256, ru: SHA-256}
column_value: {en: Value, ru: Величина}
all_files: {en: "All files of the dossier ({count})¹", ru: "Все файлы комплекта ({count})¹"}
previous_files: {en: "Earlier revision {name}¹", ru: "Прежняя редакция {name}¹"}
decisions_file: {en: "Decisions: {file}", ru: "Решения: {file}"}
joint_hash:
  en: ¹ Of the list that sha256sum prints for the files read, in the order of their names.
  ru: ¹ Сумма списка, который sha256sum выводит для прочитанных файлов в порядке их имён.
checks: {en: "Checks passed: {count}.", ru: "Проверок пройдено: {count}."}
programme_done: {en: "Series that are required or begun, and run in full: {done} of {count}.", ru: "Из обязательных и начатых серий выполнено полностью {done} из {count}."}
programme_short: {en: "Not complete: {names}.", ru: "Не завершены: {names}."}
limited: {en: "Values are limited by: {limits}", ru: "Значения ограничены: {limits}"}
set_aside: {en: "Set aside by the applicant — {name}: {detail}", ru: "Исключено заявителем — {name}: {detail}"}
no_claims: {en: No values are claimed. The passport gives those that are earned., ru: Значения не заявлены. Подтверждённые испытаниями приводятся в паспорте.}
claims_earned: {en: "Claims that the tests bear out: {earned} of {count}.", ru: "Подтверждено испытаниями заявленных значений: {earned} из {count}."}
claims_legend:
  en: "Claimed / earned. (!) not borne out; * provisional; ? not yet known; — none is earned."
  ru: "Заявлено / по испытаниям. (!) не подтверждено; * предварительно; ? пока неизвестно; — не нормируется."
no_decisions: {en: "No deviation was accepted, and no data were confirmed.", ru: "Отклонения не принимались, данные не подтверждались."}
readings_default: {en: Open places in the standard are given their default readings., ru: Для неоднозначных мест стандарта приняты основные толкования.}
other_readings_default: {en: Other open places in the standard are given their default readings., ru: Для остальных неоднозначных мест стандарта приняты основные толкования.}
resolved_so: {en: "Remark {number} was resolved. {how}", ru: "Замечание {number} устранено. {how}"}
none_open: {en: There are none., ru: Отсутствуют.}
added_by_reviewer: {en: "Added by the reviewer, and not part of the result above: {text}", ru: "Добавлено экспертом и в результате проверки не учтено: {text}"}
reviewer: {en: Reviewer, ru: Эксперт}
