verdict: {en: Verdict, ru: Заключение}
provisional: {en: provisional, ru: предварительное значение}
awaits_results: {en: waits for results, ru: не хватает результатов}
bad_range:
  en: "“{text}” must have the form FACT=FROM:TO:STEP."
  ru: "«{text}» должно иметь вид ВЕЛИЧИНА=ОТ:ДО:ШАГ."
bad_step:
  en: the step must be over zero, and the end no less than the start.
  ru: шаг должен быть больше нуля, а конец диапазона — не меньше начала.
too_many_steps:
  en: "at most {limit} steps are allowed. Take a longer step or a shorter range."
  ru: "допускается не более {limit} шагов. Увеличьте шаг или сократите диапазон."
mixed_units:
  en: "in “{text}”, write the unit after all three numbers or after none."
  ru: "в «{text}» укажите единицу после всех трёх чисел или не указывайте вовсе."
mixed_facts:
  en: "facts that move together must have the same unit: {names}."
  ru: "у величин, которые меняются вместе, должна быть одна единица: {names}."
one_range:
  en: give it once. To move facts together, join their names with commas.
  ru: укажите его один раз. Чтобы менять величины вместе, перечислите их через запятую.
unknown_fact: {en: "there is no fact “{name}”.{hint}", ru: "величины «{name}» нет.{hint}"}
not_numeric: {en: "“{name}” is not a single number.", ru: "«{name}» — не число."}
ambiguous_fact:
  en: "“{name}” may mean several facts. Write one of: {names}."
  ru: "«{name}» может означать несколько величин. Укажите одну из них: {names}."
unused_fact: {en: "nothing here has a use for “{name}”.", ru: "«{name}» здесь ни к чему не относится."}
unknown_subject: {en: "nothing in the case has the id “{name}”.{hint}", ru: "в исходных данных нет обозначения «{name}».{hint}"}
unknown_value: {en: "there is no numeric value “{name}”.{hint}", ru: "числового значения «{name}» нет.{hint}"}
no_values: {en: this case gives no such values to show., ru: для этих исходных данных таких значений нет.}
at_step:
  en: "at {name} = {value} the case contradicts itself. Narrow the range."
  ru: "при {name} = {value} исходные данные противоречат друг другу. Сузьте диапазон."
too_many_lines:
  en: "a plot holds at most {limit} lines of one unit. Choose fewer with --value or --only."
  ru: "на графике помещается не более {limit} линий с одной единицей. Выберите нужные через --value или --only."
needs_file: {en: "a PNG needs a file: add -o PATH.", ru: "для PNG нужен файл: добавьте -o ПУТЬ."}
