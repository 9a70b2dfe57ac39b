format: 1
id: sto-0062-2009
version: "1.0"
name: {en: STO 0062-2009, ru: СТО 0062-2009}
title:
  en: Welded headed studs for composite beams and embedded plates
  ru: Упоры анкерные стержневые и технология их приварки к стальным балкам и закладным пластинам
caveat:
  en: >-
    Only the clauses listed are checked; this is not a whole design check. Breakout of the concrete under a plate is
    not calculated, and welding is checked only for items of that kind. Several formulas are lost in the copy used and
    were restored without another to check against.
  ru: >-
    Проверяются только перечисленные пункты; это не полный расчёт. Выкалывание бетона под пластиной не рассчитывается,
    а сварка проверяется только для позиций вида «сварка». Несколько формул в использованной копии утрачены и
    восстановлены без сверки.

parts:
  credibility: {title: {en: Credibility, ru: Достоверность данных}, optional: true}
  product: {title: {en: Studs and plates, ru: Упоры и пластины}}  # every item has a check here
  detailing: {title: {en: Detailing, ru: Конструктивные требования}, optional: true}
  resistance: {title: {en: Resistance, ru: Расчёт}, optional: true}
  welding: {title: {en: Welding and inspection, ru: Сварка и контроль}, optional: true}
confirmations: confirmation
default_part: resistance

programme:
  kind: inspection
  listed: count > 0
  columns: {item: id, test: test, count: count, angle: angle, done: done}
