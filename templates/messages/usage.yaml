# The English must stay exactly as click has it: it is the key of the translation.
usage:
  en: "Usage:"
  ru: "Вызов:"
options:
  en: "Options"
  ru: "Параметры"
commands:
  en: "Commands"
  ru: "Команды"
help:
  en: "Show this message and exit."
  ru: "Показать эту справку."
required:
  en: "required"
  ru: "обязательно"
default:
  en: "default: {default}"
  ru: "по умолчанию: {default}"
error:
  en: "Error: {message}"
  ru: "Ошибка: {message}"
try_help:
  en: "Try '{command} {option}' for help."
  ru: "Справка: {command} {option}"
no_command:
  en: "Missing command."
  ru: "Не указана команда."
no_argument:
  en: "Missing argument"
  ru: "Не указан аргумент"
no_option:
  en: "Missing option"
  ru: "Не указан параметр"
unknown_option:
  en: "No such option {name!r}."
  ru: "Нет параметра {name!r}."
unknown_command:
  en: "No such command {name!r}."
  ru: "Нет команды {name!r}."
did_you_mean:
  en: "Did you mean {possibility}?"
  ru: "Возможно, имелось в виду {possibility}."
did_you_mean_one:
  en: "(Did you mean one of: {possibilities}?)"
  ru: "Возможно, имелось в виду: {possibilities}."
bad_value:
  en: "Invalid value for {param_hint}: {message}"
  ru: "Недопустимое значение {param_hint}: {message}"
bad_choice:
  en: "{value!r} is not one of {choices}."
  ru: "{value!r} нет среди {choices}."
bad_number:
  en: "{value!r} is not a valid {number_type}."
  ru: "{value!r} не является числом ({number_type})."
out_of_range:
  en: "{value} is not in the range {range}."
  ru: "{value} вне диапазона {range}."
needs_value:
  en: "Option {name!r} requires an argument."
  ru: "Параметру {name!r} нужно значение."
takes_no_value:
  en: "Option {name!r} does not take a value."
  ru: "Параметр {name!r} не принимает значения."
extra_argument:
  en: "Got unexpected extra argument ({args})"
  ru: "Лишний аргумент ({args})"
extra_arguments:
  en: "Got unexpected extra arguments ({args})"
  ru: "Лишние аргументы ({args})"
