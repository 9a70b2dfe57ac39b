help: {en: "Browse, lint and test the rule packs.", ru: "Просмотр, анализ и тестирование пакетов правил."}
help_test:
  en: "Run the examples beside the rules.\n\nExit code: 0 all is well, 1 a fault was found, 2 a pack cannot be loaded."
  ru: "Выполнить примеры, записанные при правилах.\n\nКод возврата: 0 — замечаний нет, 1 — есть замечания, 2 — пакет не загружается."
help_only:
  en: Only the files, rules or tables whose names fit this pattern. May be repeated.
  ru: Только файлы, правила или таблицы, чьи имена подходят под шаблон. Можно повторять.
help_mutate:
  en: Change each constant, comparison and min/max in turn, and list the changes that no example notices.
  ru: По очереди изменить каждую константу, сравнение и min/max и перечислить изменения, не замеченные примерами.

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
help_lint:
  en: "Look for faults in the rule files.\n\nExit code: 0 none, 1 some were found, 2 no such pack."
  ru: "Найти ошибки в файлах правил.\n\nКод возврата: 0 — замечаний нет, 1 — есть замечания, 2 — пакет не найден."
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
