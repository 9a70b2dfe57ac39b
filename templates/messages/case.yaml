no_standard:
  en: "the case does not name its standard. Add “standard:” with one of: {known}."
  ru: "не указан стандарт. Добавьте «standard:» с одним из значений: {known}."
bad_format:
  en: format “{written}” is not known; this version of anchorcheck reads format {known}.
  ru: формат «{written}» неизвестен; эта версия anchorcheck читает формат {known}.
unknown_key: {en: "unknown key “{key}”.{hint}", ru: "неизвестный ключ «{key}».{hint}"}
misplaced_key:
  en: "“{key}” does not belong here. Its place is under: {homes}."
  ru: "«{key}» здесь не указывают. Его место — в разделе: {homes}."
given_twice: {en: "“{key}” is given twice; first at {first}.", ru: "«{key}» указано дважды; впервые — в {first}."}
required: {en: "“{key}” must be given here.", ru: "здесь нужно указать «{key}»."}
expected_keys: {en: "“key: value” pairs are expected in “{key}”.", ru: "в «{key}» ожидаются пары «ключ: значение»."}
expected_list:
  en: "“{key}” must be a list, each entry starting with “- ”."
  ru: "«{key}» должен быть списком, каждая запись которого начинается с «- »."
expected_single: {en: one value is expected., ru: ожидается одно значение.}
bad_fact: {en: "{key}: {cause}", ru: "{key}: {cause}"}
bad_choice: {en: "“{text}” is not one of: {choices}.{hint}", ru: "«{text}» нет среди допустимых значений: {choices}.{hint}"}
not_whole: {en: "{value} is not a whole number.", ru: "{value} — не целое число."}
out_of_range:
  en: "{value} is not plausible: it must be {range}. Check the number and its unit."
  ru: "значение {value} неправдоподобно: оно должно быть {range}. Проверьте число и единицу измерения."
at_least: {en: "at least {bound}", ru: "не менее {bound}"}
over: {en: "over {bound}", ru: "больше {bound}"}
at_most: {en: "at most {bound}", ru: "не более {bound}"}
under: {en: "under {bound}", ru: "меньше {bound}"}
repeated_id: {en: "the id “{id}” is already used at {first}.", ru: "обозначение «{id}» уже использовано в {first}."}
unknown_reference:
  en: "{key}: there is no “{id}” under “{where}”.{hint}"
  ru: "{key}: в разделе «{where}» нет «{id}».{hint}"
unknown_reading: {en: "unknown reading “{id}”.{hint}", ru: "неизвестное прочтение «{id}».{hint}"}
