# The command
option:
  en: Keep each dossier as a folder inside this one, and save every edit there.
  ru: Хранить каждый комплект документов в своей папке внутри этой и сразу сохранять туда правки.
already_running:
  en: anchorcheck is already running on this folder, at this address.
  ru: С этой папкой уже работает anchorcheck — по указанному адресу.
bad_folder: {en: "dossiers cannot be kept here: {reason}", ru: "здесь нельзя хранить комплекты документов: {reason}"}
folder_busy:
  en: another anchorcheck has this folder, but does not answer. Close its window and try again.
  ru: папку занял другой anchorcheck, но он не отвечает. Закройте его окно и повторите.
folder_elsewhere:
  en: "anchorcheck on the computer {computer} is working in this folder. Stop it, or choose another folder."
  ru: "с этой папкой работает anchorcheck на компьютере {computer}. Остановите его или выберите другую папку."

# The first page
shelf: {en: Your dossiers, ru: Ваши комплекты документов}
enter_here: {en: Enter a dossier on the page, ru: Ввести данные прямо на странице}
name: {en: Name, ru: Название}
last_change: {en: Last change, ru: Последнее изменение}
new_name: {en: Name of a new dossier, ru: Название нового комплекта}
standard: {en: Standard, ru: Стандарт}
begin: {en: Begin, ru: Создать}
kept_in: {en: "Every edit is saved at once, in {folder}", ru: "Каждая правка сразу сохраняется в папке {folder}"}
kept_in_memory:
  en: "It stays in memory only: download it before you stop anchorcheck, or start with serve --folder."
  ru: "Комплект хранится только в памяти: скачайте его до остановки anchorcheck или запускайте программу с ключом --folder."
private: {en: Your files stay on this computer., ru: Файлы не покидают этот компьютер.}

# Around a dossier
view_data: {en: Data, ru: Данные}
view_journal: {en: Journal, ru: Журнал}
download_all: {en: Whole dossier, ru: Весь комплект}
or_enter: {en: Or enter them under Data., ru: Или вводите их на вкладке «Данные».}
first_edit_copies: {en: An edit makes a dossier of your own from these data., ru: При первой правке из этих данных будет создан ваш комплект документов.}
saved_in: {en: "All is saved in the folder “{name}”", ru: "Всё сохранено в папке «{name}»"}
in_memory: {en: Kept in memory only., ru: Комплект хранится только в памяти.}
at_risk: {en: Edits are not downloaded yet and will go when anchorcheck stops., ru: Правки не скачаны и пропадут при остановке anchorcheck.}
download_now: {en: Download, ru: Скачать}
unsaved: {en: The red cells are not saved., ru: Красные ячейки не сохранены.}
undo: {en: Undo, ru: Отменить}
files: {en: Add files, ru: Добавить файлы}
files_hint:
  en: A corrected workbook replaces the data and keeps the curves. Files can also be dropped on the page.
  ru: Исправленная книга заменит данные, графики останутся. Файлы можно и перетащить на страницу.
how_to_edit: {en: Entered data are blue; click one to change it., ru: Введённые данные выделены синим — их можно исправить щелчком.}
edit_record: {en: Edit, ru: Изменить}
enter_or_escape: {en: "Enter saves, Esc leaves it.", ru: "Enter — сохранить, Esc — отмена."}

# What moved
changes: {en: "Changes: {count}", ru: "Изменений: {count}"}
files_added: {en: Files added, ru: Файлы добавлены}
findings_moved: {en: "findings changed: {count}", ru: "изменилось замечаний: {count}"}
values_moved: {en: "values changed: {count}", ru: "изменилось значений: {count}"}
waiting: {en: "checks waiting for data: {old} → {new}", ru: "проверок ждут данных: {old} → {new}"}
lapsed:
  en: "the data have changed, so confirmations or accepted deviations were withdrawn: {count}"
  ru: "данные изменились, поэтому снято подтверждений или принятых отклонений: {count}"
doubted: {en: This value is in doubt, ru: Это значение вызывает сомнение}
nothing_moved: {en: the result is the same, ru: результат прежний}
no_finding: {en: no finding, ru: нет замечания}

# Who and why
why_title: {en: A measurement is being changed, ru: Изменяется результат измерения}
why_reason: {en: Why, ru: Причина или основание}
why_by: {en: Who, ru: Кто}
goes_to_reviewer: {en: The reviewer will see this., ru: Эту запись увидит эксперт.}
save: {en: Save, ru: Сохранить}
cancel: {en: Cancel, ru: Отмена}
confirm: {en: Confirm…, ru: Подтвердить…}
confirm_title: {en: The data agree with the primary records, ru: Данные сверены с первичными документами}
files_replaced: {en: "Curves replaced: {names}", ru: "Заменяются графики: {names}"}
reason_if: {en: "The reason, if measurements change", ru: "Причина, если меняются результаты измерений"}
reason_needed:
  en: These files change measurements. Give the reason, and send them again.
  ru: Эти файлы меняют результаты измерений. Укажите причину и загрузите их снова.

# Entering
parts: {en: Parts of the dossier, ru: Части комплекта документов}
lacking: {en: Still to be entered, ru: Осталось ввести}
to_report: {en: Report and documents →, ru: Отчёт и документы →}
next: {en: "Next: {name} →", ru: "Дальше: {name} →"}
keys:
  en: Yellow cells are needed; grey values hold while a cell is empty. Enter goes down, Ctrl+V pastes a block from Excel.
  ru: Жёлтые ячейки нужно заполнить; серое значение действует, пока ячейка пуста. Enter — вниз, Ctrl+V — вставить блок из Excel.
shared: {en: Common to all of them, ru: Общие сведения и условия}
spare: {en: "Show the other facts ({count})", ru: "Показать остальные поля ({count})"}
spare_and_row: {en: Show more columns and a row for a new entry, ru: Показать другие столбцы и строку для новой записи}
one_more: {en: + new, ru: + добавить}
open: {en: Open, ru: Открыть}
none_yet: {en: none is entered yet, ru: пока не введено}
limit: {en: "By the standard: {limit}", ru: "По стандарту: {limit}"}
stray: {en: This does not apply here and is not used., ru: Здесь это не применяется и не учитывается.}
begin_all: {en: "Add all that the programme requires ({count})", ru: "Добавить все обязательные по программе ({count})"}
optional_rows: {en: "Optional ({count})", ru: "По выбору ({count})"}
remarks: {en: Findings, ru: Замечания}

# The journal
journal_lead:
  en: The journal goes to the reviewer with the dossier.
  ru: Журнал передаётся эксперту вместе с комплектом документов.
show_all: {en: Show all entries, ru: Показать все записи}
show_measurements: {en: Show only changed measurements, ru: Показать только изменённые измерения}
earlier: {en: Earlier entries, ru: Более ранние записи}

# Refusals
cause: {en: "{cause}", ru: "{cause}"}
required: {en: "fill in “{label}” too.", ru: "заполните также поле «{label}»."}
in_use:
  en: "“{where}” would name “{name}”, and there would be no such entry."
  ru: "в разделе «{where}» окажется ссылка на «{name}», а такой записи не будет."
not_understood: {en: The edit was not understood. Reload the page., ru: Правка не распознана. Обновите страницу.}
too_long: {en: "a cell takes up to {limit} characters.", ru: "в ячейке может быть до {limit} знаков."}
needs_name: {en: the name cannot be empty., ru: название не может быть пустым.}
name_taken: {en: "The name “{name}” is taken by one of the dossier's own files.", ru: "Имя «{name}» занято служебным файлом комплекта."}
other_standard: {en: "These data are for another standard: {name}.", ru: "Эти данные относятся к другому стандарту: {name}."}
not_saved: {en: "not saved, and nothing was changed: {reason}", ru: "не сохранено, всё осталось как было: {reason}"}
changed_meanwhile:
  en: The dossier's file has just been changed outside the page, so this edit was not saved. Try again.
  ru: Файл комплекта только что изменён вне страницы, поэтому правка не сохранена. Повторите её.
cannot_undo:
  en: "Entry {number} cannot be taken back: its data or files have changed since."
  ru: "Запись № {number} отменить нельзя: её данные или файлы с тех пор изменились."
overtaken:
  en: "These data have been changed in another tab or on the disk (by: {who}). The page now shows them."
  ru: "Эти данные уже изменены в другой вкладке или на диске (кто: {who}). Теперь они показаны на странице."

# Said by the script
say_saving: {en: Saving…, ru: Сохранение…}
say_offline:
  en: anchorcheck does not answer. Start it again and keep this page open; the edit will then be saved.
  ru: anchorcheck не отвечает. Запустите его снова, не закрывая страницу, — правка будет сохранена.
say_failed: {en: It was not saved. The window in which anchorcheck runs may give the cause., ru: "Не сохранено. Причина может быть указана в окне, где запущен anchorcheck."}
say_gone: {en: "It was not saved: this dossier is no longer kept.", ru: "Не сохранено: этот комплект документов больше не хранится."}
say_not_taken: {en: "Your input was not saved:", ru: "Ваш ввод не сохранён:"}
say_too_large: {en: The files are too large to take at once., ru: Файлы слишком велики для одной загрузки.}
say_heading:
  en: "Nothing was pasted. Copy the block without its headings, or without these columns:"
  ru: "Ничего не вставлено. Скопируйте блок без заголовков или без этих столбцов:"
say_too_wide:
  en: "Nothing was pasted: the block is larger than the cells in sight from here on."
  ru: "Ничего не вставлено: блок не помещается в видимые ячейки, начиная с этой."
