damaged:
  en: this line of the journal is damaged. Restore the file from a copy.
  ru: эта строка журнала повреждена. Восстановите файл из копии.
other_format:
  en: "the journal has format {written}, and this version reads format {known}. Update anchorcheck."
  ru: "журнал записан в формате {written}, а эта версия читает формат {known}. Обновите anchorcheck."

title: {en: Journal of changes, ru: Журнал изменений}
rewritten_title: {en: "Measurements changed, by the journal", ru: Изменённые измерения по журналу}
first_shown: {en: "The first {count} are shown; the list of remarks has them all.", ru: "Показаны первые {count}; полный перечень — в ведомости замечаний."}
number: {en: "No.", ru: №}
when: {en: When, ru: Когда}
who: {en: Who, ru: Кто}
where: {en: Where, ru: Где}
what: {en: What, ru: Что}
old: {en: Was, ru: Было}
new: {en: Became, ru: Стало}
reason: {en: Reason, ru: Причина}
nobody: {en: unknown, ru: неизвестно}
action_new: {en: Dossier begun, ru: Комплект документов создан}
action_upload: {en: "Files uploaded: {files}", ru: "Загружены файлы: {files}"}
action_edit: {en: Edited on the page, ru: Правка на странице}
action_undo: {en: "Entry {number} taken back", ru: "Отменена запись № {number}"}
action_outside: {en: "Changed outside the page: {files}", ru: "Изменено вне страницы: {files}"}
replaced: {en: "Replaced, and kept in {folder}: {files}", ru: "Заменены и сохранены в папке {folder}: {files}"}
left_out: {en: "Not taken from the tables: {texts}", ru: "Не перенесено из таблиц: {texts}"}
listed: {en: "{title}, No. {name}", ru: "{title}, № {name}"}
readings: {en: Readings, ru: Толкования}
record_added: {en: Row added, ru: Строка добавлена}
record_removed: {en: Row removed, ru: Строка удалена}
file: {en: File, ru: Файл}
file_replaced: {en: replaced, ru: заменён}
measurement: {en: measurement changed, ru: изменено измерение}
summary:
  en: "The dossier came with its journal: entries {entries}, from {first} to {last}; measurements changed or removed: {rewritten}."
  ru: "К комплекту приложен журнал: записей {entries}, с {first} по {last}; изменено или удалено измерений: {rewritten}."
own_account:
  en: The journal is the applicant's own account, and is not signed.
  ru: Журнал ведёт сам заявитель; электронной подписью он не защищён.
not_as_left:
  en: "These files were changed after the journal's last entry, and it does not tell how: {files}."
  ru: "Эти файлы изменены после последней записи журнала, и в нём это не отражено: {files}."
has_gaps:
  en: The entries are not numbered in a row, so some may have been taken out.
  ru: Нумерация записей не сплошная — возможно, часть записей удалена.
