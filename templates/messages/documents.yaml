bad_form:
  en: a document is written as .docx or .html; give the file one of these endings
  ru: документ записывается в формате .docx или .html; укажите одно из этих расширений
no_such: {en: "there is no document “{name}”; there are: {known}", ru: "документа «{name}» нет; есть: {known}"}
unknown_ending:
  en: give the file one of the endings .txt, .html, .docx, .xlsx, .md and .csv, or name the format with --format
  ru: укажите расширение .txt, .html, .docx, .xlsx, .md или .csv либо задайте формат через --format
needs_file: {en: this format is written only to a file; add -o FILE, ru: этот формат записывается только в файл; добавьте -o ФАЙЛ}
not_in_pack:
  en: the rules {pack} describe no document “{name}”; anchorcheck check --format html gives a report for any rules
  ru: в правилах {pack} не описан документ «{name}»; отчёт по любым правилам даёт anchorcheck check --format html

one_sort: {en: "a block needs exactly one of: {sorts}", ru: "в блоке должен быть ровно один из ключей: {sorts}"}
only_in_grid:
  en: for, number, heading and absent belong to the rows of a grid
  ru: ключи for, number, heading и absent допустимы только в строках grid
empty_item: {en: "an item needs value or label", ru: "нужен ключ value или label"}
not_a_name:
  en: “{source}” is not the name of a fact or value; a document does no arithmetic, so add a rule
  ru: «{source}» — не имя факта или значения; документ ничего не вычисляет, добавьте правило

draft: {en: DRAFT — not for use in design, ru: ПРОЕКТ — не для применения в расчетах}
watermark: {en: DRAFT, ru: ПРОЕКТ}
draft_because:
  en: This document is a draft. It becomes final when the dossier passes and no value is provisional.
  ru: Документ является проектом, пока соответствие не подтверждено или есть предварительные значения.
verdict: {en: "Result of the check against {standard}: {verdict}", ru: "Результат проверки по {standard}: {verdict}"}
not_met: {en: "Not met: {what} ({names})", ru: "Не выполнено: {what} ({names})"}
more_not_met: {en: "Other requirements not met: {count}", ru: "Других невыполненных требований: {count}"}
locale: {en: en-GB, ru: ru-RU}
page: {en: "Page {page} of {pages}", ru: "Лист {page} из {pages}"}

number: {en: "No. {number}", ru: "№ {number}"}
numbered: {en: "No. {number} of {date}", ru: "№ {number} от {date}"}
own: {en: What differs, ru: Различающиеся условия}
table: {en: "Table {number}", ru: "Таблица {number}"}
table_continued: {en: "Table {number}, continued", ru: "Продолжение таблицы {number}"}
continued: {en: (continued), ru: (продолжение)}
no_columns: {en: "{kind}: none are given.", ru: "{kind}: не указаны."}
not_applicable: {en: Not applicable., ru: Не применяется.}
unknown: {en: "Not determined; {reason}.", ru: "Не определено; {reason}."}
provisional:
  en: "* Provisional: it rests on tests that are too few or broke a requirement."
  ru: "* Предварительное значение: испытаний недостаточно или при их проведении нарушено требование."
set_aside: {en: (SUPERSEDED), ru: (ЗАМЕНЕНО)}

figure: {en: "Figure {number}", ru: "Рисунок {number}"}
see_figure: {en: "{name}: see figure {number}.", ru: "{name}: см. рисунок {number}."}
not_an_image:
  en: The file {name} cannot be shown. Attach it separately, or give a sound JPEG, PNG, GIF, BMP, TIFF or WebP image.
  ru: Файл {name} показать нельзя. Приложите его отдельно или укажите исправное изображение JPEG, PNG, GIF, BMP, TIFF или WebP.

symbol: {en: Symbol, ru: Обозначение}
meaning: {en: Meaning, ru: Величина}
assumptions: {en: Assumptions, ru: Допущения}
assumption: {en: Assumption, ru: Допущение}
applies_to: {en: Applies to, ru: К чему относится}
readings: {en: Readings of open places in the standard, ru: Толкования неоднозначных мест стандарта}
clause: {en: Clause, ru: Пункт}
question: {en: Question, ru: Вопрос}
reading: {en: Reading taken, ru: Принятое толкование}
not_default: {en: (chosen in place of the default), ru: (выбрано вместо основного)}
made_with:
  en: Prepared with anchorcheck {version}. {caveat} This document is not a certificate or an official approval.
  ru: Подготовлено программой anchorcheck {version}. {caveat} Документ не является сертификатом или официальным одобрением.
pack: {en: "Rules {id}, version {version}", ru: "Правила {id}, версия {version}"}
decisions: {en: "The reviewer's decisions: {file}", ru: "Решения эксперта: {file}"}
source: {en: Source, ru: Источник}
hash: {en: SHA-256, ru: SHA-256}
sign: {en: signature, ru: подпись}
name: {en: name, ru: "инициалы, фамилия"}
date: {en: date, ru: дата}
