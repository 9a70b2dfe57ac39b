# Whose decisions a result rests on.
own:
  en: These decisions are the dossier's own, not a reviewer's. “anchorcheck review” judges it without them.
  ru: Эти решения записаны в самом комплекте документов, а не приняты экспертом. Проверка без них — «anchorcheck review».
own_readings:
  en: "Readings that are the dossier's own choice, not a reviewer's: {titles}"
  ru: "Толкования, выбранные в самом комплекте документов, а не экспертом: {titles}"
from_file:
  en: "The reviewer's decisions: {file}, SHA-256 {sha256}"
  ru: "Решения эксперта: {file}, SHA-256 {sha256}"
set_aside:
  en: "The dossier's own waivers, confirmations and readings ({count}) are requests, and decide nothing."
  ru: "Отклонения, подтверждения и толкования из самого комплекта документов ({count}) — запросы заявителя и ничего не решают."
unchecked:
  en: "Decisions with no fingerprint: {count}. Whether their data have changed since cannot be told, except by “review --previous”."
  ru: "Решений без отпечатка данных: {count}. Изменились ли их данные, можно узнать только через «review --previous»."
compared:
  en: "Decisions with no fingerprint: {count}. They were taken to be about the data of the earlier revision (--previous)."
  ru: "Решений без отпечатка данных: {count}. Они отнесены к данным прежней редакции (--previous)."
lapsed:
  en: "A decision has lapsed, because its data have changed: {what} ({names}). It was by {by}: {reason} ({place})"
  ru: "Решение утратило силу, так как данные изменились: {what} ({names}). Прежнее решение — {by}: {reason} ({place})"
option:
  en: "The reviewer's decisions: YAML, or the filled workbook of remarks. The dossier's own are then set aside."
  ru: "Решения эксперта: файл YAML или заполненная ведомость замечаний. Решения из самого комплекта тогда не применяются."
one_case:
  en: decisions are about one dossier; name a single case.
  ru: решения относятся к одному комплекту документов; укажите один.
