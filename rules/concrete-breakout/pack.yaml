format: 1
id: concrete-breakout
version: "1.0"
name: {en: Concrete breakout, ru: Выкалывание бетона}
title:
  en: Concrete breakout in tension by ETAG 001, ACI 318 and the 1984 recommendations for embedded parts
  ru: Выкалывание бетона при растяжении по ETAG 001, ACI 318 и Рекомендациям 1984 г. по закладным деталям
caveat:
  en: >-
    This compares three methods for one failure mode and is not a whole design check. The resistances include no
    safety factor. Most factors were restored without a copy of the codes to check against.
  ru: >-
    Это сравнение трёх методик для одного вида разрушения, а не полный расчёт крепления. Сопротивления даны без
    коэффициентов надёжности. Большинство коэффициентов восстановлено без сверки с текстом норм.

parts:
  credibility: {title: {en: Credibility, ru: Достоверность данных}, optional: true}
  resistance: {title: {en: Resistances, ru: Сопротивления}, optional: true}
  load: {title: {en: Load, ru: Нагрузка}}
confirmations: confirmation
default_part: resistance
