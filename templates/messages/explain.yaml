# Levers
one_action:
  en: a lever has exactly one of “change”, “options” and “vary”.
  ru: у рычага должен быть ровно один из ключей «change», «options» и «vary».
measured_lever:
  en: "“{name}” is a measurement, so no lever may change it."
  ru: "«{name}» — результат измерения, поэтому менять его нельзя."

# Fixes and costs
cut_short:
  en: The search for fixes ran out of trials here. `anchorcheck explain` on this finding alone searches further.
  ru: Поиск исправлений здесь остановлен по числу попыток. `anchorcheck explain` для одного этого замечания ищет дальше.
blocked:
  en: "Ruled out: “{action}”. It would break {broken}."
  ru: "Не подходит: «{action}». Тогда будет нарушено: {broken}."
check_named: {en: "{clause} “{title}”", ru: "{clause} «{title}»"}
then_values: {en: "Then {what}.", ru: "Тогда {what}."}
then_limited: {en: "It leaves a limit: {what}.", ru: "Останется ограничение: {what}."}
then_tests: {en: "To be tested or supplied anew: {what}.", ru: "Потребуются новые испытания или данные: {what}."}
cost_part:
  en: "{subject}: {label} loses {lost} of {full} ({share})"
  ru: "{subject}: {label} теряет {lost} из {full} ({share})"
cost_all:
  en: "{subject}: {label} is withheld, a loss of the whole {full}"
  ru: "{subject}: {label} не нормируется, то есть теряется целиком ({full})"
cost_others: {en: "{cost}; other values lowered: {count}", ru: "{cost}; снижено других значений: {count}"}
