format: 1
id: gost-r-56731-2023
version: "1.0"
name: {en: GOST R 56731-2023, ru: ГОСТ Р 56731-2023}
title:
  en: Mechanical anchors for use in concrete. Test methods
  ru: Анкеры механические для крепления в бетоне. Методы испытаний
values_title: {en: Passport values, ru: Значения для паспорта}
caveat:
  en: The rules were written from a damaged copy of the standard and have no official approval.
  ru: Правила составлены по повреждённой копии стандарта и официально не утверждены.

parts:
  credibility: {title: {en: Credibility, ru: Достоверность данных}}
  programme: {title: {en: Programme, ru: Программа}}
  assessment: {title: {en: Assessment, ru: Оценка}}
  conditions: {title: {en: Test conditions, ru: Условия испытаний}}
  protocol: {title: {en: Protocol, ru: Протокол}}
  claims: {title: {en: Claims, ru: Заявленные значения}, optional: true}
default_part: assessment

programme:
  kind: row
  listed: need != "none"
  columns:
    series: series
    size: size.id
    concrete: concrete
    crack: crack
    drill: drill
    count: count
    done: done
    need: need

acceptances:
  kind: acceptance
  parts: [conditions, protocol]
  never: ["1", "5"]
confirmations: confirmation

withheld:
  when: out_of_scope
  clause: "1.1"
  because: {en: the standard does not cover this anchor or load, ru: стандарт не распространяется на этот анкер или нагрузку}
