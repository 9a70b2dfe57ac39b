# The mode of failure must suit the load and what the series sets out to measure.
rules:
  - derive: steel-failure-floor
    clause: "8.4"
    for: pool
    when: series in LOADED and by_steel
    gives: steel_floor
    value: A_s * R_un * (4 * 0.3 if series == "V2" else 0.3 if series == "V1" else 0.75)
    unit: kN
    title: {en: Least load at which the steel may fail, ru: Наименьшая нагрузка разрушения по стали}
    examples:
      - {given: {series: A1, by_steel: true, A_s: 50, R_un: 800}, then: 30}
      - {given: {series: V1, by_steel: true, A_s: 50, R_un: 800}, then: 12}
      - {given: {series: V2, by_steel: true, A_s: 50, R_un: 800}, then: 48}
      - {given: {series: A1, by_steel: false}, then: skipped}

  - check: steel-failure-suits-load
    credibility: improbable
    clause: "8.4"
    for: pool
    when: given(steel_floor)
    require: not any(surely(one.failure == "steel" and one.outcome * kN < steel_floor) for one in specimens)
    blame: '[one.failure for one in specimens if one.failure == "steel" and one.outcome * kN < steel_floor]'
    doubts: self
    title: {en: Steel failure at a low load, ru: Разрушение по стали при малой нагрузке}
    message:
      en: >-
        did the steel fail at {min(one.outcome * kN for one in specimens if surely(one.failure == "steel"))}, when one
        anchor's section of {A_s} at {R_un} should hold {N_n_s if known(N_n_s) else N_breaking} in tension?
      ru: >-
        разрушилась ли сталь при {min(one.outcome * kN for one in specimens if surely(one.failure == "steel"))}, если
        сечение одного анкера {A_s} при {R_un} должно выдерживать на растяжение {N_n_s if known(N_n_s) else N_breaking}?
    remedy:
      en: Check the mode and the load. If both are right, the least section is smaller than the one declared.
      ru: Проверьте тип разрушения и нагрузку. Если они верны, наименьшее сечение меньше заявленного.
    note:
      en: Bending in a crack may cost steel a tenth or two, not a quarter. In shear it holds about half, and no less than 0.3.
      ru: Изгиб в трещине может отнять у стали 10–20 %, но не четверть. На срез она выдерживает около половины и не меньше 0,3.
    examples:
      - {given: {steel_floor: 30, specimens: [{failure: steel, outcome: 30}, {failure: cone, outcome: 20}, {}]}, then: pass}
      - {given: {steel_floor: 30, specimens: [{failure: steel, outcome: 29.9}]}, then: missing}

  - check: cone-failure-suits-load
    credibility: improbable
    clause: "5.4.1"
    for: pool
    when: series in BASIC and not_tiny and all(one.failure == "cone" for one in specimens)
    require: usual_load >= 0.5 * cone_expected
    blame: &modes "[one.failure for one in specimens]"
    doubts: self
    title: {en: Cone failure at a low load, ru: Выкалывание бетона при малой нагрузке}
    message:
      en: "did a cone break out at {usual_load}, when one {h_ef} deep holds about {cone_expected}?"
      ru: "произошло ли выкалывание при {usual_load}, если при глубине {h_ef} оно ожидается около {cone_expected}?"
    remedy:
      en: Check the mode, the loads and the depth. A shallow cone after the anchor has slid is a pull-out.
      ru: Проверьте тип разрушения, усилия и глубину. Неглубокий конус после проскальзывания анкера — это вырыв.
    note:
      en: Full cones scatter about formula 5.25 by some 20 %. Half of it is a cone from two thirds of the depth.
      ru: Разброс усилий выкалывания около формулы (5.25) — примерно 20 %. Половина усилия отвечает конусу в две трети глубины.
    examples:
      - {given: &cones {series: A1, not_tiny: true, specimens: [{failure: cone}], cone_expected: 30, usual_load: 15}, then: pass}
      - {given: {<<: *cones, usual_load: 14.9}, then: missing}
      - {given: {<<: *cones, specimens: [{failure: cone}, {failure: pullout}]}, then: skipped}

  - derive: modes-foreign-to-series
    clause: "8.4"
    for: pool
    when: series in TENSION or series == "N1"
    gives: foreign_modes
    value: >-
      [one for one in specimens if surely(one.failure not in ["steel", "none"] if series == "N1"
      else one.failure == "pryout" or one.failure == "splitting" and series != "F10")]
    title: {en: Specimens whose mode does not suit the series, ru: "Образцы с типом разрушения, не свойственным серии"}
    examples:
      - {given: {series: N1, specimens: [{id: A, failure: cone}, {failure: steel}, {}]}, then: [A]}
      - {given: {series: A1, specimens: [{id: A, failure: pryout}, {id: B, failure: splitting}, {failure: cone}]}, then: [A, B]}
      - {given: {series: F10, specimens: [{failure: splitting}]}, then: []}

  - check: mode-suits-series
    credibility: improbable
    clause: "8.4"
    for: pool
    when: given(foreign_modes)
    require: 2 * len(foreign_modes) <= n and not any(one.failure != "splitting" for one in foreign_modes)
    blame: "[one.failure for one in foreign_modes]"
    doubts: self
    title: {en: Mode of failure against the series, ru: Тип разрушения и серия}
    message:
      en: "did {len(foreign_modes)} of {n} specimens of this series fail by {distinct([one.failure for one in foreign_modes])}?"
      ru: "верен ли для этой серии тип разрушения «{distinct([one.failure for one in foreign_modes])}» у {len(foreign_modes)} из {n} образцов?"
    remedy:
      en: Check the mode and the series. If the slab split, check its thickness and the distances to its edges.
      ru: Проверьте тип разрушения и серию. Если плита раскололась, проверьте ее толщину и расстояния до краев.
    note:
      en: >-
        Pry-out needs shear, and N1 has no concrete. Away from edges a slab may split now and then; if it mostly does,
        the series measured the slab.
      ru: >-
        Выкалывание за анкером бывает только при сдвиге, а в N1 нет бетона. Вдали от краев плита изредка раскалывается;
        если так происходит чаще всего, испытана плита, а не анкер.
    examples:
      - {given: {n: 4, foreign_modes: [{failure: splitting}, {failure: splitting}]}, then: pass}
      - {given: {n: 3, foreign_modes: [{failure: splitting}, {failure: splitting}]}, then: missing}
      - {given: {n: 5, foreign_modes: [{failure: pryout}]}, then: missing}

  - check: shear-test-broke-steel
    credibility: improbable
    clause: "5.6.4"
    for: pool
    when: series == "V1"
    require: any(one.failure in ["steel", "none"] for one in specimens)
    otherwise: '"note" if surely(usual_load >= (1.3 if h_ef >= 60 * mm else 0.7) * cone_expected) else "missing"'
    blame: ["[one.failure for one in specimens]", "[one.V_max for one in specimens]"]
    title: {en: Mode of failure in the shear test of the steel, ru: Тип разрушения при испытании стали на сдвиг}
    message:
      en: >-
        did every specimen fail by {distinct([one.failure for one in specimens])}, at about {usual_load}, in a series
        that measures the steel? A cone of this depth holds about {cone_expected} in tension
      ru: >-
        верен ли тип разрушения «{distinct([one.failure for one in specimens])}» у всех образцов, около {usual_load},
        в серии для стали? Усилие выкалывания при растяжении на этой глубине — около {cone_expected}
    remedy:
      en: Check the mode and the series. If they are right, the resistance found is the concrete's, and the steel's is higher.
      ru: Проверьте тип разрушения и серию. Если они верны, найдено сопротивление бетона, а у стали оно выше.
    note:
      en: >-
        A short, thick anchor may pry out first, at about one cone, or two from a depth of 60 mm (5.7.6). At two thirds
        of that or more this is only a note.
      ru: >-
        У короткого толстого анкера бетон может выколоться раньше, примерно при одном усилии выкалывания, а с глубины
        60 мм — при двух (5.7.6). От двух третей этого значения дается только примечание.
    examples:
      - {given: {series: V1, specimens: [{failure: steel}, {failure: pryout}]}, then: pass}
      - {given: {series: V1, specimens: [{failure: pryout}], h_ef: 60, cone_expected: 20, usual_load: 25}, then: missing}
      - {given: {series: V1, specimens: [{failure: pryout}], h_ef: 60, cone_expected: 20, usual_load: 26}, then: note}
      - {given: {series: V1, specimens: [{failure: pryout}], h_ef: 50, cone_expected: 20, usual_load: 14}, then: note}
      - {given: {series: V2}, then: skipped}

  - check: pry-out-test-broke-concrete
    credibility: improbable
    clause: "5.7.5"
    for: pool
    when: series == "V2"
    require: any(one.failure != "steel" for one in specimens)
    otherwise: note
    blame: *modes
    title: {en: Mode of failure in the pry-out test, ru: Тип разрушения при испытании на выкалывание за анкером}
    message:
      en: did the steel fail in every group? Then no pry-out was measured, and k is only a lower bound
      ru: во всех ли группах разрушилась сталь? Тогда выкалывание не измерено и k — лишь оценка снизу
    note:
      en: Slender anchors do shear off first, and the result is on the safe side, so this does not block a pass.
      ru: Тонкие анкеры действительно срезаются раньше, и результат идет в запас, поэтому соответствию это не мешает.
    examples:
      - {given: {series: V2, specimens: [{failure: steel}, {failure: pryout}]}, then: pass}
      - {given: {series: V2, specimens: [{failure: steel}]}, then: note}
      - {given: {series: V1}, then: skipped}
