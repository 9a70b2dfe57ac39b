anchorcheck:
  en: Checks test dossiers of anchors against GOST R 56731-2023 and explains every decision.
  ru: Проверяет результаты испытаний анкеров по ГОСТ Р 56731-2023 и объясняет каждое решение.
version: {en: Show the version., ru: Показать версию.}
check:
  en: "Check a dossier, or many, or a folder of them.\n\nExit code: 0 pass, 1 fail, 2 unusable input, 3 incomplete."
  ru: "Проверить результаты испытаний: файл, несколько файлов или папку.\n\nКод возврата: 0 — соответствует, 1 — не соответствует, 2 — ошибка в данных, 3 — данных не хватает."
plan: {en: List the tests that a product needs., ru: Составить программу испытаний.}
lang: {en: "Language; by default the system's.", ru: "Язык; по умолчанию — язык системы."}
rules_dir: {en: Take rule packs from this folder., ru: Брать пакеты правил из этой папки.}
reading:
  en: Choose a reading of an open place in the standard. May be repeated.
  ru: Выбрать прочтение неоднозначного места стандарта. Можно повторять.
matcher:
  en: "The rule matcher; durable where it is installed. Both give the same result."
  ru: "Механизм сопоставления правил; durable, если он установлен. Результат одинаков."
format:
  en: "By default taken from the name after -o, else text."
  ru: "По умолчанию — по расширению файла после -o, иначе text."
output: {en: Write to this file., ru: Записать в этот файл.}
trace: {en: Add the trace of every decision to the JSON., ru: Добавить в JSON трассировку всех решений.}
check_all: {en: Do not shorten long lists., ru: Не сокращать длинные списки.}
bad_reading:
  en: "“{text}” must have the form ID=CHOICE, with one choice for each reading."
  ru: "«{text}» должно иметь вид ID=ВАРИАНТ, по одному варианту на прочтение."
unusable: {en: "The input cannot be used:", ru: "Исходные данные нельзя использовать:"}
internal_error:
  en: "anchorcheck stopped on a fault of its own and gives no result: {error}. Set ANCHORCHECK_DEBUG=1 for details."
  ru: "anchorcheck остановлен из-за внутренней ошибки, результата нет: {error}. Подробности: ANCHORCHECK_DEBUG=1."
sensitivity:
  en: Try every other reading, and show those that change the result.
  ru: "Перебрать остальные прочтения и показать те, что меняют результат."
jobs:
  en: "Processes for many cases; by default one for each core."
  ru: "Число процессов при проверке многих файлов; по умолчанию — по числу ядер."
needs_format: {en: "{flag} works here only with --format {formats}.", ru: "{flag} здесь работает только с --format {formats}."}
one_report:
  en: an HTML report is of one case. For many, use --format text, json or xlsx.
  ru: отчёт HTML составляется по одному файлу. Для нескольких укажите --format text, json или xlsx.
needs_output: {en: "a workbook needs a file: add -o NAME.xlsx.", ru: "для книги Excel нужен файл: добавьте -o ИМЯ.xlsx."}
