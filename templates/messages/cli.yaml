bad_reading:
  en: "“{text}” must have the form ID=CHOICE, with one choice for each reading."
  ru: "«{text}» должно иметь вид ID=ВАРИАНТ, по одному варианту на прочтение."
unusable: {en: "The input cannot be used:", ru: "Исходные данные нельзя использовать:"}
internal_error:
  en: "anchorcheck stopped on a fault of its own and gives no result: {error}. Set ANCHORCHECK_DEBUG=1 for details."
  ru: "anchorcheck остановлен из-за внутренней ошибки, результата нет: {error}. Подробности: ANCHORCHECK_DEBUG=1."
needs_format: {en: "{flag} works here only with --format {formats}.", ru: "{flag} здесь работает только с --format {formats}."}
one_report:
  en: an HTML report is of one case. For many, use --format text, json or xlsx.
  ru: отчёт HTML составляется по одному файлу. Для нескольких укажите --format text, json или xlsx.
needs_output: {en: "a workbook needs a file: add -o NAME.xlsx.", ru: "для книги Excel нужен файл: добавьте -o ИМЯ.xlsx."}
