such_as: {en: "{label} (e.g. {instance})", ru: "{label} (например, {instance})"}
no_packs:
  en: no rule pack here. The folder must hold one folder for each pack, with a pack.yaml in it.
  ru: здесь нет пакетов правил. В папке должна быть отдельная папка для каждого пакета с файлом pack.yaml.
unknown_pack:
  en: "no rule pack “{name}”. There are: {known}.{hint}"
  ru: "нет пакета правил «{name}». Есть: {known}.{hint}"
id_differs: {en: "the id must equal the folder's name, “{folder}”.", ru: "id должен совпадать с именем папки «{folder}»."}
bad_format:
  en: this version of anchorcheck reads packs of format {known}.
  ru: эта версия anchorcheck читает пакеты формата {known}.
expected_keys: {en: "“key: value” pairs are expected here.", ru: "здесь ожидаются пары «ключ: значение»."}
unknown_key: {en: "unknown key “{key}”.{hint}", ru: "неизвестный ключ «{key}».{hint}"}
missing_key: {en: "the key “{key}” is missing.", ru: "не хватает ключа «{key}»."}
bad_value: {en: "“{key}” has a value of the wrong form.", ru: "значение «{key}» имеет неверный вид."}
bad_text:
  en: "“{key}” must be text, or have only the keys en and ru. Put text with a comma or a colon in quotes."
  ru: "«{key}» должен быть текстом или содержать только ключи en и ru. Текст с запятой или двоеточием возьмите в кавычки."
declared_twice: {en: "“{name}” is declared twice.", ru: "«{name}» объявлено дважды."}
described_twice:
  en: "only one of the rules that give a value may have its label, symbol, unit, publish and passport: {rules}."
  ru: "label, symbol, unit, publish и passport указывают только в одном из правил, дающих величину: {rules}."
no_sort: {en: "a rule begins with one of: {sorts}.", ru: "правило начинается с одного из ключей: {sorts}."}
bad_interval:
  en: "“{text}” is not an interval such as [0.8, 0.95) or (0, inf)."
  ru: "«{text}» — не интервал вида [0.8, 0.95) или (0, inf)."
row_length: {en: "a row of this table has {count} cells.", ru: "число ячеек в строке этой таблицы должно быть {count}."}
bad_syntax: {en: "cannot read the formula “{source}”.", ru: "не удалось разобрать формулу «{source}»."}
not_allowed: {en: "“{source}” is not allowed in a formula.", ru: "«{source}» нельзя использовать в формуле."}
unknown_name: {en: "unknown name “{name}”.{hint}", ru: "неизвестное имя «{name}».{hint}"}
type_mismatch:
  en: "the types or the number of operands do not fit in “{source}”."
  ru: "типы или число операндов не согласуются в «{source}»."
cycle: {en: "these depend on each other in a cycle: {names}.", ru: "циклическая зависимость: {names}."}
too_deep: {en: a formula or a chain of rules is nested too deeply., ru: формула или цепочка правил слишком глубоко вложена.}
facts_only:
  en: "“{name}” is given by a rule, but only facts of the case can be read here."
  ru: "«{name}» вычисляется правилом, а здесь доступны только исходные данные."
overlap:
  en: "the rules {rules} both give “{name}”. Make their conditions exclusive."
  ru: "правила {rules} одновременно дают «{name}». Сделайте их условия взаимоисключающими."
no_durable:
  en: durable-rules is not installed here (it does not run on Windows or Python 3.13). Use --matcher plain.
  ru: пакет durable-rules не установлен (он не работает в Windows и с Python 3.13). Укажите --matcher plain.
unknown_matcher: {en: "no matcher “{name}”. There are: {known}.", ru: "нет механизма «{name}». Есть: {known}."}
