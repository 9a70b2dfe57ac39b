format: 1
id: rebar-anchorage
version: "1.0"
name: {en: Rebar anchorage, ru: Анкеровка арматуры}
title:
  en: Anchorage length of reinforcing bars by SNB 5.03.01-02 and EN 1992-1-1
  ru: Длина анкеровки ненапрягаемой арматуры по СНБ 5.03.01-02 и EN 1992-1-1
caveat:
  en: >-
    This compares two methods and is not a whole design check. The further SNB minima for curtailed bars and at
    supports are not checked, nor are laps, bundles or the shape of bends. The SNB rules come from a paper about it,
    and some were restored without a copy to check against.
  ru: >-
    Это сравнение двух методик, а не полный расчёт. Не проверяются дополнительные минимумы СНБ для обрываемых стержней
    и на опорах, стыки внахлёстку, пучки и форма отгибов. Правила СНБ взяты из статьи о них, часть восстановлена без
    сверки с текстом норм.

parts:
  credibility: {title: {en: Credibility, ru: Достоверность данных}, optional: true}
  lengths: {title: {en: Required lengths, ru: Требуемые длины}, optional: true}
  provided: {title: {en: Length provided, ru: Принятая длина}}
confirmations: confirmation
default_part: lengths
