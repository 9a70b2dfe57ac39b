levers:
  - lever: longer-studs
    for: item
    rules: [stud-length-in-slab, resistance-range, stud-above-deck, shear-on-stud, two-shears, embedment]
    change: h_sc
    step: 5 * mm
    as_far_as: 525 * mm  # the longest of table 1
    say:
      en: Use studs at least {new} long in {id} (now {old}).
      ru: Примените в {id} упоры длиной не менее {new} (сейчас {old}).
    caveat: {en: Check that they fit within the concrete., ru: "Проверьте, помещаются ли они в бетоне."}

  - lever: thicker-studs
    for: item
    when: kind != "welding"
    rules: [stud-diameter*, resistance-range, shear-on-stud, two-shears, tension-negligible, row-area, embedment]
    change: d
    among: "[x for x in [10 * mm, 13 * mm, 16 * mm, 19 * mm, 22 * mm, 25 * mm] if x > d]"
    say:
      en: Use studs {new} in diameter in {id} (now {old}).
      ru: Примените в {id} упоры диаметром {new} (сейчас {old}).

  - lever: more-studs-on-beam
    for: item
    rules: [shear-on-stud, two-shears]
    change: T
    as_far_as: 0.05 * T
    say:
      en: Add studs to {id} until each takes at most {new} (now {old}).
      ru: Добавьте упоры в {id}, чтобы на каждый приходилось не более {new} (сейчас {old}).
    caveat:
      en: A second stud in a rib lowers the resistance of both.
      ru: Второй упор в том же гофре снижает сопротивление обоих.

  - lever: more-studs-on-plate
    for: item
    rules: [row-area, embedment]
    change: n_per_row
    step: "1"
    as_far_as: min(n_per_row + 6, 50)
    say:
      en: Raise the studs in each row of {id} to {new} (now {old}).
      ru: Увеличьте число упоров в каждом ряду {id} до {new} (сейчас {old}).

  - lever: closer-studs
    for: item
    rules: [stud-spacing]
    change: spacing
    step: 5 * mm
    as_far_as: 10 * mm
    say:
      en: Space the studs of {id} at most {new} apart (now {old}).
      ru: Примите шаг упоров {id} не более {new} (сейчас {old}).

  - lever: weld-in-holes
    for: item
    when: kind == "beam"
    rules: [through-deck-diameter, table-3-range]
    options:
      - {label: {en: in holes, ru: через отверстия}, set: {welded: '"holes"'}}
    say: {en: "Weld the studs of {id} {new} in the decking.", ru: "Приваривайте упоры {id} {new} в настиле."}

remedies:
  - {rules: [stud-length-in-slab], advises: [longer-studs]}
  - {rules: [through-deck-diameter], advises: [weld-in-holes]}
  - {rules: [shear-on-stud, two-shears], advises: [thicker-studs, more-studs-on-beam]}
  - {rules: [embedment], advises: [longer-studs, more-studs-on-plate]}
  - rules: [row-area]
    advises: [thicker-studs, more-studs-on-plate]
    rest: {en: Set the rows further apart., ru: Увеличьте расстояние между рядами.}
