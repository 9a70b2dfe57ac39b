slip_decimal: {en: "({meant} for {typed}?)", ru: "({meant} вместо {typed}?)"}
slip_swapped: {en: "({meant} for {typed}, with two digits swapped?)", ru: "({meant} вместо {typed}: переставлены цифры?)"}
slip_unit: {en: "(in {unit}? {typed} {unit} is {meant})", ru: "(указано в {unit}? {typed} {unit} — это {meant})"}
remedy:
  en: Compare the entry with the primary record and correct it.
  ru: Сверьте запись с первичными документами и исправьте её.
or_confirm:
  en: "{remedy} If all is as recorded, list rule {rule} under “confirmed”, with who checked it and why."
  ru: "{remedy} Если всё верно, укажите правило {rule} в разделе «confirmed» (подтверждения): кто проверил и на каком основании."
confirmed: {en: "{detail}; confirmed by {by}: {reason}", ru: "{detail}; данные подтверждены ({by}): {reason}"}
verdict_confirmed: {en: "{verdict} (confirmations of data: {count})", ru: "{verdict} (подтверждений данных: {count})"}
cannot_clear:
  en: "“{rule}” finds data that cannot be true{place}. That can be neither confirmed nor accepted: only correcting the data clears it."
  ru: "правило «{rule}» нашло данные, которые не могут быть верны{place}. Их нельзя ни подтвердить, ни принять: данные нужно исправить."
cannot_accept:
  en: "“{rule}” doubts the data, and accepting a deviation does not answer that. Correct the data, or move this entry to “confirmed”."
  ru: "правило «{rule}» ставит данные под сомнение, и принятие отклонения его не снимает. Исправьте данные или перенесите запись в раздел «confirmed» (подтверждения)."
cannot_confirm:
  en: "“{rule}” ({clause}) is a requirement, not a doubt about the data, so it cannot be confirmed."
  ru: "«{rule}» ({clause}) — требование, а не сомнение в данных, поэтому подтвердить его нельзя."
confirms_nothing:
  en: "this confirmation matches no doubt. Check its rule and subject, or remove it if the data were corrected.{hint}"
  ru: "это подтверждение не относится ни к одному сомнению. Проверьте правило и объект или удалите его, если данные исправлены.{hint}"
no_by: {en: "“{text}” names nobody. Say who decided.", ru: "«{text}» — не имя. Укажите, кто принял решение."}
no_reason: {en: "“{text}” is no reason. Say what the decision rests on.", ru: "«{text}» — не обоснование. Укажите, на чём основано решение."}
ours_impossible:
  en: our own check, not the standard's. Data that break it cannot be true and must be corrected
  ru: собственная проверка программы, а не требование стандарта. Нарушающие её данные невозможны, их нужно исправить
ours_improbable:
  en: our own check, not the standard's. Data that break it are unlikely and must be corrected or confirmed
  ru: собственная проверка программы, а не требование стандарта. Нарушающие её данные маловероятны, их нужно исправить или подтвердить
first_settle:
  en: "This rests on data in doubt (“{title}”). Settle that first."
  ru: "Результат основан на сомнительных данных («{title}»). Сначала проверьте их."
only_then: {en: "{first} If the data stand: {remedy}", ru: "{first} Если данные верны: {remedy}"}
provisional:
  en: "{title}: passport values are provisional until this is answered"
  ru: "{title}: пока замечание не снято, значения для паспорта предварительные"
impossible:
  en: "it rests on data that cannot be true: {title} ({subject}, {place})"
  ru: "оно основано на невозможных данных: {title} ({subject}, {place})"
status_doubt: {en: "{subject} is in doubt ({place}). {title}: {detail}", ru: "{subject}: данные вызывают сомнение ({place}). {title}: {detail}"}
part_pass: {en: no open doubt, ru: сомнений нет}
part_incomplete: {en: in doubt, ru: есть сомнения}
heading: {en: What is in doubt, ru: Что вызывает сомнение}
banner_doubts: {en: "Check the data first: {titles}", ru: "Сначала проверьте данные: {titles}"}
banner_limit:
  en: "Heavily limited by {clause} {title} ({subject}). {cost}"
  ru: "Сильное ограничение по п. {clause} «{title}» ({subject}). {cost}"
banner_more: {en: "Further heavy limits: {count}", ru: "Других сильных ограничений: {count}"}
aside: {en: "{detail}. {outcome}", ru: "{detail}. {outcome}"}
aside_would: {en: "Had it counted: {outcome}", ru: "Если бы оно учитывалось: {outcome}"}
aside_fails: {en: "it would fail {checks}", ru: "было бы нарушено {checks}"}
aside_open: {en: "it would leave undecided {checks}", ru: "осталось бы непроверенным {checks}"}
aside_value: {en: "{name} would be {then}, not {now}", ru: "{name} — {then} вместо {now}"}
aside_share: {en: "{words}, worse by {share}", ru: "{words}, хуже на {share}"}
aside_none: {en: "there would be no {name}", ru: "не было бы значения {name}"}
aside_unknown: {en: "its record is too scant to give {name}", ru: "его данных не хватает, чтобы получить {name}"}
aside_no_worse: {en: "no failure, and no worse passport value", ru: "ни нарушений, ни ухудшения значений для паспорта"}
aside_surplus:
  en: as entered, it fits no row of the programme and would change no result
  ru: при указанных условиях оно не относится ни к одной строке программы и на результаты не повлияло бы
aside_unjudged: {en: "What it would have given cannot be worked out", ru: "Что оно дало бы, рассчитать не удаётся"}
aside_too_many:
  en: More than {most} tests were set aside, and what this one would have given was not worked out
  ru: Заменено больше {most} испытаний; что дало бы это, не рассчитывалось
aside_remedy:
  en: Was the test at fault, rather than the anchor? If not, let it count.
  ru: Причина в испытании, а не в анкере? Если нет, верните его в расчёт.
