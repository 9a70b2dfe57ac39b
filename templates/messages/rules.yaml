
# Examples
of: {en: "{name}: {what}", ru: "{name}: {what}"}
nothing_chosen:
  en: "No file, rule or table fits {patterns}."
  ru: "Ни один файл, правило или таблица не подходит под {patterns}."
bad_examples:
  en: "“examples” must be a list, each item with the mapping “given” and the result “then”."
  ru: "«examples» должно быть списком, в каждом элементе — словарь «given» и результат «then»."
bad_given: {en: "“{name}”: {cause}", ru: "«{name}»: {cause}"}
unseen_name:
  en: "a subject of the kind “{kind}” sees no such name.{hint}"
  ru: "объекту вида «{kind}» такое имя не видно.{hint}"
expected_list: {en: a list is expected., ru: ожидается список.}
expected_single: {en: a single value is expected., ru: ожидается одно значение.}
expected_curve:
  en: "a list of [load kN, displacement mm] pairs is expected."
  ru: "ожидается список пар [нагрузка в кН, перемещение в мм]."
expected_point: {en: "a pair [x, y] is expected.", ru: "ожидается пара [x, y]."}
expected_subject: {en: a mapping or an id is expected., ru: ожидается словарь или id.}
expected_row: {en: "each row needs just these fields: {fields}.", ru: "в каждой строке нужны ровно эти поля: {fields}."}
withheld_by_example: {en: the example says so, ru: так задано в примере}
mismatch: {en: "expected {expected}, got {got}{waits}", ru: "ожидалось {expected}, получено {got}{waits}"}
not_given: {en: " (not given: {names})", ru: " (не задано: {names})"}
no_examples: {en: the rule has no examples., ru: у правила нет примеров.}
never_holds: {en: no example shows the requirement met., ru: "нет примера, в котором требование выполнено."}
never_fails: {en: no example shows the requirement broken., ru: "нет примера, в котором требование нарушено."}
tested:
  en: "{pack}: rules {rules}, examples {examples}, faults {faults}."
  ru: "{pack}: правил {rules}, примеров {examples}, замечаний {faults}."

# Mutants
explained: {en: "Explained survivors:", ru: "Выжившие мутанты с объяснением:"}
unexplained:
  en: "Survivors. Add an example that kills each, or paste its line under “survivors:” in extras/mutants.yaml and say why:"
  ru: "Выжившие мутанты. Добавьте пример для каждого или перенесите строку в «survivors:» файла extras/mutants.yaml и укажите причину:"
stale:
  en: "{name}: “{change}” is explained, but no such mutant survives."
  ru: "{name}: для «{change}» дано объяснение, но такого выжившего мутанта нет."
mutated:
  en: "{pack}: mutants {count}, killed {killed}, survived {survived} ({share}), unexplained {unexplained}."
  ru: "{pack}: мутантов {count}, убито {killed}, выжило {survived} ({share}), без объяснения {unexplained}."
too_many: {en: "Survivors must be under {limit}.", ru: "Выживших должно быть меньше {limit}."}

# Lint
linted: {en: "{pack}: faults {faults}.", ru: "{pack}: замечаний {faults}."}
pure_number: {en: a pure number, ru: безразмерная величина}
mixed_dimensions:
  en: "dimensions differ in “{source}”: {left} against {right}."
  ru: "в «{source}» не совпадают размерности: {left} и {right}."
wrong_result:
  en: "the formula has the dimension of {found}, but its value that of {wanted}."
  ru: "размерность формулы — {found}, а её величины — {wanted}."
rows_overlap:
  en: "table {table}: this row overlaps the one at {other}."
  ru: "таблица {table}: эта строка пересекается со строкой {other}."
table_gap: {en: "table {table}: no row covers {key} = {gap}.", ru: "таблица {table}: нет строки для {key} = {gap}."}
rules_overlap:
  en: "the rules {rules} both give “{name}” where {case}."
  ru: "правила {rules} одновременно дают «{name}» при {case}."
rules_gap:
  en: "between the rules {rules} nothing gives “{name}” where {case}."
  ru: "между правилами {rules} ни одно не даёт «{name}» при {case}."
read_gap:
  en: "{rule} reads “{name}”, but no rule gives it where {case}."
  ru: "{rule} читает «{name}», но ни одно правило не даёт эту величину при {case}."
unread: {en: "nothing reads the fact {name}.", ru: "исходная величина {name} нигде не используется."}
no_translation: {en: "the text is missing in: {languages}.", ru: "нет текста на языке: {languages}."}
one_language:
  en: "“{key}” is in one language only; give it the keys en and ru."
  ru: "«{key}» дано на одном языке; укажите ключи en и ru."
places_differ: {en: "only one language has {places}.", ru: "только в одном из языков есть {places}."}
one_of_clauses: {en: "clause {number}", ru: "пункт {number}"}
one_of_formulas: {en: "formula ({number})", ru: "формула ({number})"}
one_of_tables: {en: "table {number}", ru: "таблица {number}"}
one_of_figures: {en: "figure {number}", ru: "рисунок {number}"}
unmapped:
  en: "{what}: named by {rules}, but absent from extras/clauses.yaml."
  ru: "{what}: есть ссылка из {rules}, но нет записи в extras/clauses.yaml."
unaccounted:
  en: "{what}: no rule, no attestation and no reason why it is not normative."
  ru: "{what}: нет ни правила, ни подтверждения, ни причины, по которой требований здесь нет."
normative_after_all:
  en: "{what}: marked as not normative, yet it has the rules {rules}."
  ru: "{what}: указано, что требований нет, но есть правила {rules}."
unknown_rule: {en: "{what}: there is no rule “{name}”.{hint}", ru: "{what}: нет правила «{name}».{hint}"}
not_a_check:
  en: "{what}: “{name}” is listed as an attestation, but is not a check."
  ru: "{what}: «{name}» указано как подтверждение, но не является проверкой."

# The list
pack_counts:
  en: "Rules {rules}, examples {examples}, readings {readings}."
  ru: "Правил {rules}, примеров {examples}, толкований {readings}."
section_clauses: {en: Clauses, ru: Пункты}
section_formulas: {en: Formulas, ru: Формулы}
section_tables: {en: Tables, ru: Таблицы}
section_figures: {en: Figures, ru: Рисунки}
section_readings: {en: Readings, ru: Толкования}
state_encoded: {en: encoded, ru: в правилах}
state_attested: {en: attested, ru: подтверждается}
state_not_normative: {en: not normative, ru: без требований}
state_unaccounted: {en: unaccounted for, ru: не учтено}
total: {en: total, ru: всего}
by_default: {en: default, ru: по умолчанию}
clause_columns: {en: Number|Subject|Accounted for, ru: Номер|Содержание|Как учтено}
reading_columns:
  en: Clause|Formulas|Reading|Why it is open|Default|Alternatives
  ru: Пункт|Формулы|Толкование|В чём неясность|По умолчанию|Другие варианты
readings_title: {en: "Readings of {name}", ru: "Толкования {name}"}
no_readings: {en: This pack has no readings., ru: В этом пакете нет толкований.}
readings_intro:
  en: |-
    Where the text is damaged, open or at odds with itself, the rules hold each plausible reading and use a default.
    A result lists the readings that it relied on.
  ru: |-
    Там, где текст повреждён, неоднозначен или противоречит сам себе, правила содержат все правдоподобные толкования, и
    одно из них действует по умолчанию. В результате проверки перечислены толкования, на которые он опирается.
reading_ways:
  en: |-
    To|Write
    choose a reading for a dossier|`readings: {{{reading}: {choice}}}` in the case
    choose one for a single run|`anchorcheck check CASE --reading {reading}={choice}`
    see which readings change a verdict, the programme or a passport value|`anchorcheck check CASE --sensitivity`
    see the rules that turn on one|`anchorcheck rules show {reading}`
  ru: |-
    Задача|Что написать
    выбрать толкование для комплекта документов|`readings: {{{reading}: {choice}}}` в исходных данных
    выбрать его на один запуск|`anchorcheck check CASE --reading {reading}={choice}`
    узнать, какие толкования меняют заключение, программу или значение для паспорта|`anchorcheck check CASE --sensitivity`
    увидеть правила, зависящие от толкования|`anchorcheck rules show {reading}`
readings_advice:
  en: |-
    If you have the official text, go down the table, which follows the order of the clauses, and compare each default
    with the clause and formulas named. Where the text supports an alternative, put it under `readings:` in your cases,
    or change the reading's `default` in the pack.
  ru: |-
    Если у вас есть официальный текст, пройдите по таблице (она идёт в порядке пунктов) и сверьте каждый вариант по
    умолчанию с указанным пунктом и формулами. Где текст подтверждает другой вариант, запишите его в `readings:` своих
    исходных данных или измените `default` этого толкования в пакете.
readings_command:
  en: This page is the output of `anchorcheck rules list {pack} --readings --format markdown --lang en`.
  ru: Эту страницу выводит команда `anchorcheck rules list {pack} --readings --format markdown --lang ru`.

# One item
not_found:
  en: "no rule, clause, value, fact, table or reading is called “{name}”.{hint}"
  ru: "нет правила, пункта, величины, таблицы или толкования с именем «{name}».{hint}"
sort_derive: {en: Derivation, ru: Вычисление}
sort_check: {en: Check, ru: Проверка}
sort_row: {en: Programme row, ru: Строка программы}
sort_validate: {en: Validation, ru: Контроль данных}
sort_value: {en: Value, ru: Величина}
sort_fact: {en: Fact, ru: Исходная величина}
sort_table: {en: Table, ru: Таблица}
sort_reading: {en: Reading, ru: Толкование}
sort_clauses: {en: Clause, ru: Пункт}
sort_formulas: {en: Formula, ru: Формула}
sort_tables: {en: Table, ru: Таблица}
sort_figures: {en: Figure, ru: Рисунок}
as_written: {en: "as written: {source}", ru: "в файле: {source}"}
restored: {en: restored from a damaged place in the text, ru: восстановлено по повреждённому месту текста}
made_up: {en: "“sample {number}”", ru: "«пример {number}»"}
own_subject: {en: this one, ru: этот же}
field_place: {en: Place, ru: Место}
field_clause: {en: Clause, ru: Пункт}
field_number: {en: Number, ru: Номер}
field_formula_numbers: {en: Formula no., ru: № формулы}
field_restored: {en: †, ru: †}
field_credibility: {en: Credibility, ru: Достоверность}
field_for: {en: For each, ru: Объект}
field_gives: {en: Gives, ru: Даёт}
field_when: {en: When, ru: Условие}
field_formula: {en: Formula, ru: Формула}
field_set: {en: Fields, ru: Поля}
field_withheld: {en: Withheld if, ru: Не нормируется}
field_otherwise: {en: Otherwise, ru: Иначе}
field_note: {en: Note, ru: Примечание}
field_message: {en: Message, ru: Сообщение}
field_remedy: {en: Remedy, ru: Что делать}
field_inputs: {en: Inputs, ru: Использует}
field_tables: {en: Tables, ru: Таблицы}
field_readings: {en: Readings, ru: Толкования}
field_dependants: {en: Dependants, ru: Где используется}
field_examples: {en: Examples, ru: Примеры}
field_rules: {en: Rules, ru: Правила}
field_attested: {en: Attested by, ru: Подтверждение}
field_not_normative: {en: Not normative, ru: Без требований}
field_symbol: {en: Symbol, ru: Обозначение}
field_unit: {en: Unit, ru: Единица}
field_type: {en: Type, ru: Тип}
field_range: {en: Range, ru: Диапазон}
field_choices: {en: Choices, ru: Варианты}
field_default: {en: Default, ru: По умолчанию}
field_optional: {en: Optional, ru: Можно не указывать}
field_reason: {en: Why it is open, ru: В чём неясность}
field_rows: {en: Rows, ru: Строки}
