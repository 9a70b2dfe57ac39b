compared: {en: "claimed {claimed}, earned {earned}", ru: "заявлено {claimed}, по испытаниям {earned}"}
not_covered:
  en: claimed {claimed}, but the scheme and the tests give no such value
  ru: заявлено {claimed}, но схема и испытания такого значения не дают
withheld: {en: "claimed {claimed}, but no value is earned: {reason}", ru: "заявлено {claimed}, но значение не нормируется: {reason}"}
remedy_lower: {en: Claim no more than is earned., ru: Заявите не больше подтверждённого испытаниями.}
remedy_higher: {en: Claim no less than is earned., ru: Заявите не меньше подтверждённого испытаниями.}
remedy_exact: {en: Claim the value that is earned., ru: "Заявите значение, подтверждённое испытаниями."}
remedy_withdraw: {en: "Withdraw the claim, or run the tests that earn it.", ru: "Снимите заявленное значение или подтвердите его испытаниями."}
cannot_accept:
  en: "“{rule}” ({clause}) cannot be waived. Only a deviation in a test condition or in the protocol can be accepted."
  ru: "от требования «{rule}» ({clause}) отступить нельзя. Принять можно только отклонение в условиях испытаний или в протоколе."
accepts_nothing:
  en: "this decision matches no failed or missing finding. Check its rule, clause and subject, or remove it.{hint}"
  ru: "это решение не относится ни к одному нарушенному или непроверенному требованию. Проверьте правило, пункт и объект или удалите его.{hint}"
accepted: {en: "{detail}; accepted by {by}: {reason}", ru: "{detail}; отклонение принято ({by}): {reason}"}
