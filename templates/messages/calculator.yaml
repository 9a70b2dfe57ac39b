# The calculators: pickers, and the result beside the form.
result: {en: Result, ru: Результат}
needs: {en: "Still needed:", ru: "Осталось указать:"}
waits: {en: "The result waits for:", ru: "Для расчёта нужно указать:"}
waits_for_others: {en: The result waits for the other parts of the form., ru: Для расчёта нужны данные из других частей формы.}
no_sketch: {en: The sketch appears with the first sizes., ru: Эскиз появится с первыми размерами.}
unreachable:
  en: anchorcheck does not answer, so this result is for earlier values. Is its window still open?
  ru: anchorcheck не отвечает, результат относится к прежним значениям. Открыто ли его окно?
more_findings: {en: "More findings in the full report: {count}", ru: "Ещё замечаний в полном отчёте: {count}"}
own_values: {en: pick to fill in, ru: выберите для подстановки}
filled: {en: "Filled in:", ru: "Подставлено:"}
show_report: {en: Full report, ru: Полный отчёт}
