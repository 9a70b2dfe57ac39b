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

set_aside:
  kind: test
  # Those that it would be pooled with. Another geometry near an edge is another result, and stays.
  repeats: >-
    [one for one in find(test, size=size) if one.series == series
    and not surely(one.concrete != concrete) and not surely(one.crack != crack)
    and not (series in ["F9", "F10"] and (surely(one.c != c) or surely(one.s != s) or surely(one.h != h)))]
  parts: [assessment]
  tolerance: 0.1
  shows: [mean, mean_strength, mean_torque, cv]

# The resistances are those of extras/levers.yaml.
heavy_limits:
  share: 0.2
  factors: [setting_ratio, slip_ratio, alpha_p, gamma]
  priced: [scatter-without-reduction]
  told: [flattening-takes-little, limits-together-take-little]

withheld:
  when: out_of_scope
  clause: "1.1"
  because: {en: the standard does not cover this anchor or load, ru: стандарт не распространяется на этот анкер или нагрузку}
