option:
  en: Write the order for a laboratory in place of the plan. A .docx file is always the order.
  ru: Составить вместо программы заявку в лабораторию. Файл .docx — всегда заявка.
not_offered: {en: "{name} has no order for a laboratory.", ru: "В пакете правил «{name}» нет заявки в лабораторию."}
not_with: {en: "does not go with {option}.", ru: "не сочетается с {option}."}
title: {en: Order for tests, ru: Заявка на испытания}
number: {en: "No. ________ of ____________", ru: "№ ________ от ____________"}
draft: {en: "DRAFT: facts are lacking", ru: "ЧЕРНОВИК: не хватает данных"}
nothing: {en: There is no test to order., ru: Испытаний для заявки нет.}

heading_parties: {en: Parties and subject, ru: Стороны и предмет заявки}
party_name: {en: Name, ru: Наименование}
party_address: {en: Address, ru: Адрес}
party_details: {en: "Registration, accreditation", ru: "Реквизиты, аккредитация"}
party_contact: {en: Contact person, ru: Контактное лицо}
subject: {en: "Tests by {standard} of {items}.", ru: "Испытания по {standard}: {items}."}
only_left: {en: Tests already done are left out., ru: Уже выполненные испытания в заявку не входят.}

heading_programme: {en: Programme and cost, ru: Программа и стоимость}
line: {en: Series, ru: Серия}
price: {en: Price of a test, ru: Цена испытания}
optional_part: {en: "Optional: strike out what is not ordered", ru: "По выбору: ненужное вычеркнуть"}
total: {en: Total, ru: Итого}
total_optional: {en: Total of the optional, ru: Итого по выбору}
legend_programme:
  en: A test is one specimen, or one group of anchors. An empty price is for the laboratory to fill in.
  ru: Испытание — один образец или одна группа анкеров. Незаполненные цены вносит исполнитель.

heading_quantities: {en: Anchors and slabs, ru: Анкеры и плиты}
anchors: {en: Anchors to be supplied, ru: "Анкеры, передаваемые на испытания"}
with_optional: {en: With the optional tests, ru: С испытаниями по выбору}
no_spares: {en: No spares are included., ru: Запас не учтён.}
slabs: {en: Concrete slabs, ru: Бетонные плиты}
slab_kind: {en: Kind, ru: Вид}
slab_size: {en: "Size, mm", ru: "Размер, мм"}
slab_thickness: {en: "Thickness, mm", ru: "Толщина, мм"}
slab_count: {en: Slabs, ru: Плит}
slabs_lacking:
  en: Some series are left out of this count, because their distances are not known.
  ru: "Часть серий в этот подсчёт не вошла: для них неизвестны расстояния."

heading_sequence: {en: Order of work, ru: Порядок работ}
heading_shared: {en: Annex 1. Common conditions, ru: Приложение 1. Общие условия}
heading_series: {en: Annex 2. Conditions of each series, ru: Приложение 2. Условия по сериям}
condition: {en: Condition, ru: Условие}
limit: {en: Required, ru: Требуется}
series: {en: Series, ru: Серии}
all: {en: all, ru: все}
all_but: {en: "all but {series}", ru: "все, кроме {series}"}
if: {en: "{title} (if {condition})", ru: "{title} (если {condition})"}
to_confirm: {en: "The protocol must confirm each of these:", ru: "Протокол должен подтвердить следующее:"}
statement: {en: To be confirmed, ru: Что подтвердить}
tests: {en: Number of tests, ru: Число испытаний}
finish_begun:
  en: "{item}: {count} of these tests finish the series that was begun, in its own layout."
  ru: "{item}: из этих испытаний {count} завершают начатую серию с её прежней расстановкой."
record: {en: "Record for each specimen: {results}.", ru: "По каждому образцу записывают: {results}."}

heading_terms: {en: Results and dates, ru: Результаты и сроки}
annexes_bind:
  en: The tests are run under the conditions of annexes 1 and 2, which are part of this order.
  ru: Испытания проводят в условиях по приложениям 1 и 2, которые являются частью заявки.
samples_due: {en: The anchors are supplied by, ru: Срок передачи анкеров}
protocol_due: {en: The protocol is handed over by, ru: Срок выдачи протокола}
heading_signatures: {en: Signatures, ru: Подписи}
