# The tab of curves, on which each is judged.
tab: {en: Curves, ru: Графики}
waiting: {en: "To be judged:", ru: "Ждут оценки:"}
none_waits: {en: No curve waits., ru: Очередь на оценку пуста.}
all: {en: All curves, ru: Все графики}
on_report: {en: "Curves that wait to be judged: {count}", ru: "Графики, которые ждут оценки: {count}"}
how:
  en: Drag the marker, move it with ↑ and ↓, or type the load.
  ru: Перетащите метку, сдвиньте её клавишами ↑ и ↓ или введите усилие.
what_it_shows: {en: What the curve shows, ru: Что видно на графике}
remarks: {en: Remarks on the record, ru: Замечания к записи}
no_remarks: {en: None., ru: Замечаний нет.}
why: {en: "To confirm that it is right, say why", ru: "Чтобы подтвердить, что всё верно, укажите основание"}
effect: {en: Effect on the result, ru: Влияние на результат}
now: {en: now, ru: сейчас}
then: {en: once saved, ru: станет}
passport_moves: {en: "Passport values that change: {count}", ru: "Изменится значений для паспорта: {count}"}
passport_stays: {en: No passport value changes., ru: Значения для паспорта не изменятся.}
revert: {en: Revert, ru: Вернуть как было}
next_waiting: {en: Next in the queue, ru: Следующий в очереди}
next: {en: Next curve, ru: Следующий график}
needs_load: {en: "{label}: mark it on the curve or type it.", ru: "{label}: отметьте его на графике или введите."}
no_curve:
  en: This specimen no longer has a curve. Reload the page.
  ru: У этого образца больше нет графика. Обновите страницу.
see_curve: {en: See the curve, ru: Открыть график}
