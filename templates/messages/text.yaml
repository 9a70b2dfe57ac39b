verdict_pass: {en: PASS, ru: СООТВЕТСТВУЕТ}
verdict_fail: {en: FAIL, ru: НЕ СООТВЕТСТВУЕТ}
verdict_incomplete: {en: INCOMPLETE, ru: ДАННЫХ НЕДОСТАТОЧНО}
verdict_provisional: {en: "{verdict}, with provisional values", ru: "{verdict}, есть предварительные значения"}
part_pass: {en: pass, ru: соответствует}
part_fail: {en: fail, ru: не соответствует}
part_incomplete: {en: incomplete, ru: не хватает данных}
count_fail: {en: "failed: {count}", ru: "нарушено: {count}"}
count_missing: {en: "undecided: {count}", ru: "не проверено: {count}"}
count_limited: {en: "limited: {count}", ru: "ограничений: {count}"}
count_note: {en: "notes: {count}", ru: "замечаний: {count}"}
count_pass: {en: "checks passed: {count}", ru: "проверок пройдено: {count}"}
heading_fail: {en: What fails, ru: Что нарушено}
heading_missing: {en: What is missing, ru: Чего не хватает}
heading_limited: {en: What is limited, ru: Что ограничено}
heading_note: {en: Notes, ru: Замечания}
values: {en: Main values, ru: Основные результаты}
heading_values: {en: "{title}, rounded to the safe side", ru: "{title}, с округлением в запас"}
heading_assumptions: {en: Assumed, ru: Принятые допущения}
heading_programme: {en: Test programme, ru: Программа испытаний}
hidden: {en: "and {count} more; --all lists them", ru: "и ещё {count}; полный список даёт --all"}
awaited: {en: "Results awaited: {names}", ru: "Ожидаются результаты: {names}"}
supply: {en: "Add to the case:", ru: "Добавьте в исходные данные:"}
supply_under: {en: "Supply under “{key}”:", ru: "Укажите в разделе «{key}»:"}
supply_for: {en: "Supply under “{key}” for {names}:", ru: "Укажите в разделе «{key}» для {names}:"}
legend_unknown: {en: unknown until what is missing is supplied, ru: "неизвестно, пока не хватает данных"}
legend_provisional:
  en: "provisional: rests on a short series, a broken test condition or data in doubt"
  ru: "предварительно: неполная серия, нарушенное условие испытаний или сомнительные данные"
readings: {en: "Readings relied on: {readings}", ru: "Принятые толкования: {readings}"}
clause: {en: Clause, ru: Пункт}
verdict_accepted: {en: "{verdict} (accepted deviations: {count})", ru: "{verdict} (принятых отклонений: {count})"}
heading_claims: {en: Claims that are earned, ru: Подтверждённые заявленные значения}
claimed: {en: claimed, ru: заявлено}
earned: {en: earned, ru: по испытаниям}
supply_many:
  en: "Facts to supply: {count}. With --all each is described, with its clause and the tests that lack it."
  ru: "Не хватает сведений: {count}. С ключом --all каждое выводится с описанием, пунктом и перечнем испытаний."
restored:
  en: "† Restored without a copy to check against: {rules}"
  ru: "† Восстановлено без сверки с подлинником: {rules}"
