bad_reading:
  en: "“{text}” must have the form ID=CHOICE, with one choice for each reading."
  ru: "«{text}» должно иметь вид ID=ВАРИАНТ, по одному варианту на толкование."
unusable: {en: "The input cannot be used:", ru: "Исходные данные нельзя использовать:"}
internal_error:
  en: "anchorcheck stopped on a fault of its own and gives no result: {error}. Set ANCHORCHECK_DEBUG=1 for details."
  ru: "anchorcheck остановлен из-за внутренней ошибки, результата нет: {error}. Подробности: ANCHORCHECK_DEBUG=1."
needs_format: {en: "{flag} works here only with --format {formats}.", ru: "{flag} здесь работает только с --format {formats}."}
one_report:
  en: an HTML report is of one case. For many, use --format text, json, csv or xlsx.
  ru: отчёт HTML составляется по одному файлу. Для нескольких укажите --format text, json, csv или xlsx.
needs_output: {en: "a workbook needs a file: add -o NAME.xlsx.", ru: "для книги Excel нужен файл: добавьте -o ИМЯ.xlsx."}
force:
  en: Replace the file even if it holds somebody's work.
  ru: Заменить файл, даже если в нём есть внесённые данные.
not_ours:
  en: the file is there already, and may hold somebody's work. Choose another name, or add --force to replace it.
  ru: такой файл уже есть, и в нём могут быть внесённые данные. Выберите другое имя или добавьте --force, чтобы заменить его.
would_lose:
  en: "the file holds entries that the new one would lack: {count}, the first at {first}. Choose another name, or add --force to lose them."
  ru: "в файле есть записи, которых не будет в новом: {count}, первая — {first}. Выберите другое имя или добавьте --force, если они не нужны."
would_lose_case:
  en: "the workbook holds entries that the new file would lack: {count}, the first at {first}. Choose another name, or add --force to lose them. To plan again with them: anchorcheck plan {file} -o NEW.xlsx"
  ru: "в книге есть записи, которых не будет в новом файле: {count}, первая — {first}. Выберите другое имя или добавьте --force, если они не нужны. Новый план с этими данными: anchorcheck plan {file} -o НОВЫЙ.xlsx"
cannot_print: {en: "The result could not be written out: {reason}.", ru: "Не удалось вывести результат: {reason}."}
