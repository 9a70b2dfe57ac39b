levers:
  - lever: longer-anchorage
    for: item
    rules: ["*-length-provided"]
    change: l_prov
    step: 10 * mm
    as_far_as: 20000 * mm
    say:
      en: Anchor {id} over at least {new} (now {old}).
      ru: Примите длину анкеровки {id} не менее {new} (сейчас {old}).

  - lever: welded-cross-bars
    for: item
    rules: ["*-length-provided"]
    change: welded_bars
    among: "[n for n in [1, 3] if n > welded_bars]"
    say:
      en: "Weld cross bars within the anchorage of {id}: {new} (now {old})."
      ru: "Приварите поперечные стержни на длине анкеровки {id}: {new} шт. (сейчас {old})."

remedies:
  - rules: [snb-length-provided, en-length-provided]
    advises: [longer-anchorage]
    rest: {en: Use more bars or thinner ones., ru: Поставьте больше стержней или примите меньший диаметр.}
