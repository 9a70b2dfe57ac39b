slip_decimal: {en: "({meant} for {typed}?)", ru: "({meant} вместо {typed}?)"}
slip_swapped: {en: "({meant} for {typed}, with two digits swapped?)", ru: "({meant} вместо {typed}: переставлены цифры?)"}
slip_unit: {en: "(in {unit}? {typed} {unit} is {meant})", ru: "(указано в {unit}? {typed} {unit} — это {meant})"}
at: {en: "{detail} [{place}]", ru: "{detail} [{place}]"}
remedy:
  en: Compare the entry with the primary record and correct it.
  ru: Сверьте запись с первичными документами и исправьте её.
or_confirm:
  en: "{remedy} If it is right, list rule {rule} under “confirmed”, with who checked it and why."
  ru: "{remedy} Если всё верно, укажите правило {rule} в разделе «confirmed» (подтверждения): кто проверил и на каком основании."
confirmed: {en: "{detail}; confirmed by {by}: {reason}", ru: "{detail}; данные подтверждены ({by}): {reason}"}
verdict_confirmed: {en: "{verdict}, with confirmed data: {count}", ru: "{verdict}, с подтверждениями данных: {count}"}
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
