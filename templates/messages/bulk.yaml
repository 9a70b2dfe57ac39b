no_cases: {en: there is no case here., ru: здесь нет исходных данных для проверки.}
progress: {en: "Checked {done} of {total}", ru: "Проверено {done} из {total}"}
interrupted:
  en: Stopped. The summary holds the {done} finished cases of {total}.
  ru: "Остановлено. В сводке сохранены готовые результаты: {done} из {total}."
crashed:
  en: the process that checked this case ended without a result; check it alone to see why
  ru: процесс, проверявший этот файл, завершился без результата; проверьте его отдельно
unusable: {en: CANNOT BE USED, ru: ОШИБКА В ДАННЫХ}
skipped: {en: "skipped: it names no standard", ru: "пропущен: не указан стандарт"}
sheet: {en: Summary, ru: Сводка}
case: {en: Case, ru: Файл}
subject: {en: Product and standard, ru: Изделие и стандарт}
verdict: {en: Verdict, ru: Заключение}
failed: {en: Failed, ru: Нарушено}
undecided: {en: Undecided, ru: Не проверено}
limited: {en: Limited, ru: Ограничено}
cause: {en: First cause, ru: Первая причина}
accepted: {en: Decisions and warnings, ru: Решения и предупреждения}
total_pass: {en: "pass: {count}", ru: "соответствует: {count}"}
total_fail: {en: "fail: {count}", ru: "не соответствует: {count}"}
total_incomplete: {en: "incomplete: {count}", ru: "данных недостаточно: {count}"}
total_unusable: {en: "cannot be used: {count}", ru: "с ошибками в данных: {count}"}
total_skipped: {en: "skipped: {count}", ru: "пропущено: {count}"}

# A row for each item or size
results: {en: Results, ru: Результаты}
status: {en: Status, ru: Статус}
remarks: {en: Notes on the files, ru: Замечания к файлам}
provisional: {en: Provisional values, ru: Предварительные значения}
legend: {en: Columns, ru: Столбцы}
column: {en: Column, ru: Столбец}
meaning: {en: Value, ru: Величина}
clause: {en: Clause, ru: Пункт}
