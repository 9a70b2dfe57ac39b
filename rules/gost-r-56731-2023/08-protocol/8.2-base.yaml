part: protocol

facts:
  batch:
    concrete_kind:
      label: {en: Kind of concrete, ru: Вид бетона}
      clause: "8.2"
      also_on: [laboratory]
      type: text
    sample_size:
      label: {en: Size of the cubes or cores, ru: Размеры кубов или кернов}
      clause: "8.2"
      also_on: [laboratory]
      type: text
    slab:
      label: {en: Plan size of the slabs and their formed face, ru: Размеры плит в плане и формовочная поверхность}
      clause: "8.2"
      also_on: [laboratory]
      type: text
    reinforcement:
      label: {en: Kind and position of the reinforcement, ru: Характер и расположение армирования}
      clause: "8.2"
      when: reinforced
      type: text

rules:
  - check: protocol-base
    clause: "8.2"
    for: test
    when: series != "N1"
    require: given(batch) and given(h) and all(given(one.R_test) for one in specimens)
    otherwise: missing
    title: {en: "Batch, thickness and strength of the base", ru: "Партия, толщина и прочность основания"}
    remedy: &state {en: Enter it from the laboratory's records., ru: Внесите эти сведения по журналам лаборатории.}
    examples:
      - {given: {series: A1, batch: {}, h: 200, specimens: [{R_test: 27}]}, then: pass}
      - {given: {series: A1, batch: ~, h: 200, specimens: [{R_test: 27}]}, then: missing}
      - {given: {series: A1, batch: {}, h: 200, specimens: [{R_test: 27}, {}]}, then: missing}
      - {given: {series: N1}, then: skipped}

  - check: protocol-concrete
    clause: "8.2"
    for: batch
    require: given(concrete_kind) and given(cast_on) and given(strengths) and given(slab) and given(reinforced)
    otherwise: missing
    title: {en: Concrete and slabs, ru: Бетон и размеры основания}
    remedy: *state
    examples:
      - given: {concrete_kind: Heavy, cast_on: 2025-03-01, strengths: [26, 27, 28], slab: 2 × 2 m, reinforced: false}
        then: pass
      - {given: {cast_on: 2025-03-01, strengths: [26, 27, 28], slab: 2 × 2 m, reinforced: false}, then: missing}
      - given: {concrete_kind: ~, cast_on: 2025-03-01, strengths: [26, 27, 28], slab: 2 × 2 m, reinforced: false}
        then: missing

  - check: protocol-control-samples
    clause: "8.2"
    for: batch
    when: strength_method != "non-destructive"
    require: given(sample_size)
    otherwise: missing
    title: {en: Size of the control samples, ru: Размеры контрольных образцов}
    remedy: *state
    examples:
      - {given: {strength_method: cubes, sample_size: 100 mm}, then: pass}
      - {given: {strength_method: cubes}, then: missing}
      - {given: {strength_method: cubes, sample_size: ~}, then: missing}
      - {given: {strength_method: non-destructive}, then: skipped}

  - check: protocol-reinforcement
    clause: "8.2"
    for: batch
    when: reinforced
    require: given(reinforcement)
    otherwise: missing
    title: {en: Reinforcement of the base, ru: Армирование основания}
    remedy: *state
    examples:
      - {given: {reinforced: true, reinforcement: Bars at the edges}, then: pass}
      - {given: {reinforced: true}, then: missing}
      - {given: {reinforced: true, reinforcement: ~}, then: missing}
      - {given: {reinforced: false}, then: skipped}
