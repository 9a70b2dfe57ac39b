option:
  en: Choose the scheme and the optional tests that can earn the case's claims at the least cost.
  ru: Подобрать схему и испытания по выбору, которые подтвердят заявленные значения с наименьшими затратами.
not_offered:
  en: "{name} does not say how to choose a programme from claims."
  ru: "В пакете правил «{name}» не описано, как подбирать программу по заявленным значениям."
not_with_compare:
  en: already sets the schemes side by side; leave out --compare.
  ru: сам сравнивает схемы; уберите --compare.
title: {en: The cheapest programme, ru: Самая экономная программа}
answer: {en: "Scheme {scheme}: {work}.", ru: "Схема {scheme}: {work}."}
answer_left: {en: "Scheme {scheme}. Still to do: {work}.", ru: "Схема {scheme}. Осталось: {work}."}
answer_done: {en: "Scheme {scheme}. No test is left to run.", ru: "Схема {scheme}. Все нужные испытания уже выполнены."}
work: {en: "{tests} tests, {anchors} anchors", ru: "испытаний — {tests}, анкеров — {anchors}"}
work_cost: {en: "{work}, cost {cost}", ru: "{work}, стоимость — {cost}"}
work_unpriced: {en: "{work}; some of them have no price", ru: "{work}; для части из них нет цены"}
no_promise:
  en: This programme can earn the claims if its tests go well. The forecast tells how likely that is.
  ru: Программа может подтвердить заявленное, если испытания пройдут удачно. Вероятность этого оценивает прогноз.

no_claims:
  en: Nothing is claimed, so this is the least programme of all. Enter the passport that you want as claims.
  ru: Ничего не заявлено, поэтому программа самая короткая из возможных. Внесите желаемый паспорт как заявленные значения.
some_lost:
  en: "Claims that it will not earn: {count}. It is chosen for the others; if you lower these, plan again."
  ru: "Заявленных значений, которых она не даст: {count}. Программа подобрана под остальные; снизив эти, повторите подбор."
lost:
  en: "This programme will not earn {wants}."
  ru: "Эта программа не даст: {wants}."
unsure:
  en: "Facts are lacking to tell whether this programme can earn {wants}."
  ru: "Не хватает данных, чтобы судить, даст ли эта программа: {wants}."
other_scheme:
  en: "The case names scheme {scheme}. To follow this programme, change it there."
  ru: "В исходных данных указана схема {scheme}. Чтобы идти по этой программе, замените её."
extended:
  en: "The claims call for “{fact}: {choice}”, and the programme allows for it. Enter it in the case ({name})."
  ru: "Заявленные значения требуют «{fact}: {choice}», и программа это учитывает. Внесите это в исходные данные ({name})."
already_fails:
  en: "What is entered already fails under this scheme ({clauses}). Repeats are not counted here; see `anchorcheck explain`."
  ru: "Внесённые данные по этой схеме уже не проходят ({clauses}). Повторные испытания здесь не учтены; см. `anchorcheck explain`."

heading_beyond: {en: No testing can earn these, ru: Этого не дадут никакие испытания}
heading_results: {en: The results entered do not earn these, ru: Этого не дают уже полученные результаты}
heading_conflict: {en: These cannot be earned together with the others, ru: Этого не получить вместе с остальным}
heading_undecided: {en: Not known whether these can be earned, ru: "Неизвестно, достижимо ли это"}
best: {en: "The best possible is {earned} ({clause}).", ru: "В лучшем случае — {earned} ({clause})."}
not_given:
  en: No scheme gives this value for this anchor and concrete.
  ru: Для такого анкера и бетона этого значения не даёт ни одна схема.
refused: {en: "There is {why}.", ru: "Здесь {why}."}
denied:
  en: "With good results in the rest it comes to: {earned}. Lower the claim, or see `anchorcheck explain` on repeating a series."
  ru: "При удачных остальных испытаниях выйдет: {earned}. Снизьте заявленное или узнайте в `anchorcheck explain`, какую серию повторить."
nothing: {en: not met, ru: не выполнено}
conflict:
  en: "Scheme {schemes} could earn it, but would then lose another claim."
  ru: "Это возможно по схеме {schemes}, но тогда не подтвердится другое заявленное значение."
undecided: {en: "First enter {wanted}.", ru: "Сначала внесите {wanted}."}
more_results: {en: "the results that `anchorcheck check` asks for", ru: "результаты, которых требует `anchorcheck check`"}
cannot_be_built:
  en: "Such a test cannot be built: it needs {demand}."
  ru: "Такое испытание невозможно поставить: нужно {demand}."
will_be_doubted:
  en: "Such a test is unlikely to succeed, and its result will need confirming unless {demand}."
  ru: "Такое испытание вряд ли удастся, а его результат придётся подтверждать: правдоподобным считается {demand}."

heading_scheme: {en: Why this scheme, ru: Почему эта схема}
loses: {en: "Scheme {schemes} cannot earn: {wants}.", ru: "Схема {schemes} не даёт: {wants}."}
lose: {en: "Schemes {schemes} cannot earn: {wants}.", ru: "Схемы {schemes} не дают: {wants}."}
by_cost: {en: "Of the schemes that earn as much, it costs least.", ru: "Из схем, дающих то же самое, она самая дешёвая."}
by_anchors:
  en: "Of the schemes that earn as much, it takes the fewest anchors. No prices are given."
  ru: "Из схем, дающих то же самое, ей нужно меньше всего анкеров. Цены не указаны."
partly_priced:
  en: "Of the schemes that earn as much, it takes the fewest anchors. Too many prices are lacking to compare costs."
  ru: "Из схем, дающих то же самое, ей нужно меньше всего анкеров. Для сравнения по стоимости не хватает цен."
claims_lost: {en: Claims lost, ru: Не подтвердится значений}
legend_schemes:
  en: Each scheme with the optional tests that its claims need. Tests already done are not counted.
  ru: Каждая схема — с нужными ей испытаниями по выбору. Выполненные испытания не учтены.

heading_optional: {en: Optional tests to run, ru: Какие испытания по выбору нужны}
row_needed: {en: "for {wants}.", ru: "для {wants}."}
row_again: {en: "once more, in a new layout, for {wants}.", ru: "ещё раз, с новой расстановкой, для {wants}."}
row_begun: {en: "it was begun, so it must be finished.", ru: "серия начата, поэтому её нужно закончить."}
others_skipped: {en: No claim needs the other optional tests., ru: Остальные испытания по выбору для заявленного не нужны.}
none_needed: {en: None is needed., ru: Никакие не нужны.}

heading_next: {en: What the next scheme up would add, ru: Что добавит следующая схема}
step_up: {en: "Scheme {scheme} also allows {gains}: {work}.", ru: "Схема {scheme} позволяет заявить ещё и {gains}: {work}."}
new_series: {en: "New series: {series}.", ru: "Новые серии: {series}."}
