# Changes to the rules that no example can notice, because they give the same result on every case.
survivors:
  - rule: scatter-factor
    change: "value: ≤ → < in cv ≤ cv_threshold"
    because:
      en: On the threshold itself formulas 5.21 and 5.22 give 1 too.
      ru: На самой границе формулы (5.21) и (5.22) тоже дают 1.

  - rule: edge-distance-tested
    change: "value: max → min in max(t.c over tests)"
    because: &same-layout
      en: Tests of F9 and F10 are pooled only if their distances and thickness are the same.
      ru: Испытания F9 и F10 объединяют в серию только при одинаковых расстояниях и толщине основания.

  - rule: thickness-tested
    change: "value: max → min in max(t.h over tests)"
    because: *same-layout

  - rule: fractile_factors
    change: "n: 3 → 2"
    because:
      en: With fewer than three specimens the rule waits for more and does not read the table.
      ru: Если испытаний меньше трех, правило ждет новых и к таблице не обращается.

  - rule: rebar_contact_factors
    change: "alpha_F: 0.6 → 0.54"
    because:
      en: Under the last row the series fails, and the factor is withheld before the table is read.
      ru: Ниже последней строки прочность не нормируется, и к таблице правило не обращается.

  - rule: results-not-copied
    change: "require: > → ≥ in chance_of_likeness(outcomes, first(alike).outcomes) · chance…"
    because: &irrational-chance
      en: The chance holds a power of √π, so rounded results cannot be chosen to put it on the bound.
      ru: В вероятность входит степень √π, поэтому округленными результатами точно на границу не попасть.

  - rule: series-it-may-come-from
    change: "value: < → ≤ in chance_of_likeness(outcomes, result.outcomes) < 0.00005"
    because: *irrational-chance

  - rule: displacements-not-copied
    change: "require: > → ≥ in chance_of_likeness(displacements, displaced_alike.displaceme…"
    because: *irrational-chance
