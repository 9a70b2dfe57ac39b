"yes": {en: "yes", ru: да}
"no": {en: "no", ru: нет}
and: {en: and, ru: и}
or: {en: or, ru: или}
not: {en: not, ru: не}
if: {en: "{then} if {condition}, else {otherwise}", ru: "{then}, если {condition}, иначе {otherwise}"}
each: {en: "{element} over {source}", ru: "{element} по {source}"}
each_where: {en: "{element} over {source} where {condition}", ru: "{element} по {source}, где {condition}"}
lookup: {en: "table {table}[{keys}]", ru: "табл. {table}[{keys}]"}
unknown: {en: unknown, ru: неизвестно}
withheld: {en: withheld, ru: не нормируется}
not_applicable: {en: not applicable, ru: не применяется}
withheld_because: {en: "no value, because {reason}", ru: "значения нет, так как {reason}"}
undefined: {en: the formula is undefined for these numbers, ru: формула не определена при таких числах}
outside_table: {en: "table {table} has no row for it", ru: "в таблице {table} нет подходящей строки"}
waits_for: {en: "waits for {wanted}", ru: "не хватает: {wanted}"}
results_of: {en: "results of {names}", ru: "результаты {names}"}
over_nothing: {en: there is nothing to check it on, ru: нет данных для проверки}
nothing_to_judge:
  en: the case holds nothing to judge here, so this is not an approval
  ru: в исходных данных нечего проверять, поэтому соответствие не подтверждено
met: {en: met, ru: выполнено}
not_met: {en: not met, ru: не выполнено}
and_more: {en: "{names} and {count} more", ru: "{names} и ещё {count}"}
advisory: {en: "{detail} (changes no result)", ru: "{detail} (на результаты не влияет)"}
set_aside: {en: "kept in the record and left out of the results: {reason}", ru: "сохранено в деле, в расчёт не входит: {reason}"}
unused_fact:
  en: "“{name}” does not apply here and was not used"
  ru: "«{name}» здесь не применяется и в расчёт не вошло"
function_len: {en: count, ru: число}
function_distinct: {en: distinct, ru: различные}
function_peak: {en: peak, ru: максимум}
function_plateau_load: {en: start of flattening, ru: начало пологого участка}
