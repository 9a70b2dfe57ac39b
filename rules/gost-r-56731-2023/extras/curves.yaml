# Curves on the web page. docs/authors/extras.md describes each key.
for: specimen
curve: curve

names:
  traits:
    series: []
    size: ["M{d}", "d{d}", "Ø{d}", "Ф{d}"]
    concrete: []
  specimen: [образец, образца, обр, obrazec, obrazets, obr, specimen, spec, sp, sample, probe]
  number: [n, "no", nr, номер, test, тест, испытание, исп, опыт, run]
  other: [датчик, канал, партия, серия, плита, протокол, заказ, день, gauge, sensor, channel, batch, series, slab,
    protocol, report, order, day]
  warning: [брак, повтор, повторно, повторный, копия, старый, старое, старые, ошибка, проба, пробный, неудачный,
    bad, repeat, retest, copy, old, wrong, invalid, trial, void]

peak: {typed: [N_max, V_max], same: product.peak_rounding, near: product.peak_gauge_error}

judgement:
  load: N_1
  found: N_1_found
  levels:
    - {value: pool.alpha_1_limit * peak(curve), label: {en: limit, ru: предел}}
  note:
    en: Flattening or slip under the limit of 5.3.17 lowers the failure load.
    ru: Пологий участок или проскальзывание ниже предела по 5.3.17 снижает усилие вырыва.
  choices:
    flattening:
      label: {en: Flattening, ru: Пологий участок}
      hint: {en: "the load grows slowly after N_1 (5.3.14)", ru: "после N_1 нагрузка растет медленно (5.3.14)"}
      sets: {slip: false}
    slip:
      label: {en: Slip, ru: Проскальзывание}
      hint: {en: "at N_1 the anchor moves while the load stands or drops (5.3.16)",
        ru: "при N_1 анкер смещается без роста нагрузки или со срывом (5.3.16)"}
      sets: {slip: true}
    neither:
      label: {en: Neither, ru: Ни того ни другого}
      hint: {en: the curve rises steadily to its peak, ru: график плавно растет до максимума}
      with_load: false
      sets: {slip: false}

effect:
  - {of: self, values: [N_max, V_max, N_test]}
  - {of: pool, values: [mean, cv, characteristic, alpha_1]}
  - {of: pool.size_base, values: [N_n_p]}
