levers:
  - lever: deeper
    for: item
    rules: ["*-carries-load"]
    change: h_ef
    step: 5 * mm
    as_far_as: min(3 * h_ef, 3000 * mm)
    say:
      en: Set the anchors of {id} at least {new} deep (now {old}).
      ru: Заглубите анкеры {id} не менее чем на {new} (сейчас {old}).
    caveat: {en: Check that the member is thick enough., ru: "Проверьте, хватает ли толщины основания."}
    futile: {en: "No depth up to {new} is enough for {id}.", ru: "Для {id} не хватает никакой глубины до {new}."}

  - lever: lower-load
    for: item
    rules: ["*-carries-load"]
    change: N_Ed
    as_far_as: 0.01 * N_Ed
    say:
      en: Limit the load on {id} to {new} (now {old}).
      ru: Ограничьте нагрузку на {id} значением {new} (сейчас {old}).

remedies:
  - rules: [etag-carries-load, aci-carries-load, rec-carries-load]
    advises: [deeper]
    rest:
      en: Set the anchors further apart or further from the edges.
      ru: Увеличьте расстояния между анкерами или до краёв.
