# The review on the web page. Its documents are worded in review.yaml.
review: {en: Review, ru: Экспертиза}
review_title: {en: Review a dossier, ru: Провести экспертизу}
review_lead:
  en: Bring what the applicant sent. Decide on each remark, follow the revisions, and get the conclusion.
  ru: Загрузите то, что прислал заявитель. Примите решения по замечаниям, сравните редакции и получите заключение.
lead:
  en: The dossier is judged as received and is never changed. Your decisions are kept apart from it.
  ru: Комплект документов проверяется в том виде, в каком получен, и не изменяется. Ваши решения хранятся отдельно от него.
zone_files: {en: Drop the dossier here, ru: Перетащите сюда комплект документов}
zone_files_hint: {en: "A zip, a folder, or a workbook with its curves.", ru: "Архив zip, папка или книга Excel с графиками."}
zone_previous: {en: "Its earlier revision, if any", ru: "Прежняя редакция, если есть"}
zone_previous_hint: {en: You will see what has changed since., ru: "Будет показано, что изменилось."}
zone_remarks: {en: "Your workbook of remarks, if any", ru: "Ваша ведомость замечаний, если есть"}
zone_remarks_hint:
  en: Its decisions will apply, so give your own copy.
  ru: Решения из неё будут применены — нужен ваш экземпляр.
choose_file: {en: Choose a file, ru: Выбрать файл}
begin: {en: Begin the review, ru: Начать экспертизу}
clear: {en: Clear, ru: Очистить}
yours: {en: Your reviews, ru: Ваши экспертизы}
name: {en: "Review of {name}", ru: "Экспертиза — {name}"}
tag: {en: review, ru: экспертиза}

revisions: {en: "Revisions:", ru: "Редакции:"}
take_back: {en: Take back the last one, ru: Убрать последнюю}
as_received: {en: "As received, with no decision applied.", ru: "В полученном виде, без каких-либо решений."}
under_decisions: {en: "With your decisions. As received: {verdict}.", ru: "С учётом ваших решений. В полученном виде: {verdict}."}
heading_download: {en: Download, ru: Скачать}
file_remarks: {en: List of remarks, ru: Ведомость замечаний}
file_conclusion: {en: Conclusion, ru: Заключение}
file_changes: {en: Changes, ru: Изменения}
file_decisions: {en: Decisions file, ru: Файл решений}
download_hint:
  en: The documents follow your decisions and give the hash of the decisions file.
  ru: Документы учитывают ваши решения и содержат контрольную сумму файла решений.
heading_bring: {en: Bring, ru: Загрузить}
next_revision: {en: The next revision, ru: Новая редакция}
next_files: {en: Zip or files, ru: Архив или файлы}
next_folder: {en: Folder, ru: Папка}
workbook: {en: A workbook of remarks, ru: Ведомость}
with_replies: {en: "The applicant's", ru: От заявителя}
own_workbook: {en: My own, ru: Моя}
passport: {en: A passport, ru: Паспорт}
to_verify: {en: Verify, ru: Сверить}
bring_hint:
  en: Or drop them anywhere on the page. From the applicant's workbook, or a dropped one, only the replies are taken; from your own, the decisions too.
  ru: Файлы можно и перетащить на страницу. Из ведомости заявителя и из перетащенной берутся только ответы, из вашей — также решения.
heading_changes: {en: What has changed, ru: Что изменилось}
other_changes: {en: All other changes, ru: Остальные изменения}
whole_journal: {en: "All entries, the latest first", ru: "Все записи, начиная с последней"}
heading_journal: {en: "The applicant's journal", ru: Журнал заявителя}
title_remark: {en: "Remark {number}", ru: "Замечание {number}"}
title_request: {en: "Request {number}", ru: "Запрос {number}"}
withdraw: {en: withdraw the decision, ru: отменить решение}
goes_to_applicant: {en: This will stand in the list of remarks., ru: Запись войдёт в ведомость замечаний.}
in_memory: {en: The review is kept in memory only., ru: Экспертиза хранится только в памяти.}
at_risk: {en: Decisions are not downloaded yet and will go when anchorcheck stops., ru: Решения не скачаны и пропадут при остановке anchorcheck.}

saved: {en: "The decision on no. {number} is recorded.", ru: "Решение по № {number} записано."}
withdrawn: {en: "The decision on no. {number} is withdrawn.", ru: "Решение по № {number} отменено."}
took_revision: {en: "The revision {name} is now under review.", ru: "Теперь рассматривается редакция {name}."}
taken_back: {en: "The revision {name} is taken back.", ru: "Редакция {name} убрана."}
took_replies: {en: "Replies taken: {count}.", ru: "Перенесено ответов: {count}."}
took_decisions: {en: "Decisions and remarks of your own taken: {count}.", ru: "Перенесено решений и собственных замечаний: {count}."}
left_replies:
  en: "Not taken, being a decision or fitting no row here: no. {numbers}."
  ru: "Не перенесены решения и записи, для которых здесь нет строки: № {numbers}."
left_own:
  en: "Not taken, being decided otherwise here or about other data: no. {numbers}."
  ru: "Не перенесены записи, по которым здесь другое решение или другие данные: № {numbers}."

overtaken:
  en: "Nothing was recorded: this has been changed in another tab or on the disk. The page now shows how it stands."
  ru: "Ничего не записано: это уже изменено в другой вкладке или на диске. Теперь на странице текущее состояние."
changed_meanwhile:
  en: the file has just been changed outside the page, so nothing was recorded. Try again.
  ru: файл только что изменён вне страницы, поэтому ничего не записано. Повторите.
same_revision: {en: "These data are those of {name}, which is under review already.", ru: "Это те же данные, что в рассматриваемой редакции {name}."}
several_zips:
  en: "Give one revision at a time, or each in its own field; which of these is the later cannot be told: {names}."
  ru: "Загружайте редакции по одной или каждую в своё поле: неясно, какая из них новее: {names}."
remarks_among_files:
  en: this is a workbook of remarks, and no part of a dossier. If it is your own, put it in its field.
  ru: это ведомость замечаний, а не часть комплекта документов. Если она ваша, загрузите её в отдельное поле.
not_remarks:
  en: one workbook of remarks is needed, as anchorcheck wrote it (.xlsx, with its hidden sheet).
  ru: нужна одна ведомость замечаний, выданная anchorcheck (.xlsx, со скрытым листом).
one_passport: {en: Choose one passport., ru: Выберите один паспорт.}

view_preview: {en: For review, ru: На экспертизу}
preview_title: {en: As the reviewer will see it, ru: Что увидит эксперт}
preview_lead:
  en: Your waivers, confirmations and readings are only requests there, until the reviewer grants them. In a later round the remarks will have the numbers of the reviewer's list.
  ru: Ваши отклонения, подтверждения и толкования для эксперта — только запросы, пока он их не удовлетворит. При повторной экспертизе номера замечаний будут по ведомости эксперта.
to_send: {en: Download the zip to send, ru: Скачать архив для отправки}
