# Torques, the force that they raise, and the travel of a driven cone.
rules:
  - check: failure-torque-in-range
    credibility: improbable
    clause: "8.4"
    for: pool
    when: series in TORQUE
    require: 0.5 * T_inst <= usual_outcome * Nm <= 12 * T_inst
    gives: torque_in_range
    blame: "[one.T_u for one in specimens] + [T_inst]"
    title: {en: Torque at failure against the setting torque, ru: Разрушающий момент и момент затяжки}
    message:
      en: "did it fail at {usual_outcome * Nm}, when it is set with {T_inst}?{series_slip(usual_outcome * Nm, 1.3 * T_inst, 6 * T_inst)}"
      ru: "произошло ли разрушение при {usual_outcome * Nm}, если момент затяжки — {T_inst}?{series_slip(usual_outcome * Nm, 1.3 * T_inst, 6 * T_inst)}"
    remedy: &check-torques
      en: Check the torques and their unit.
      ru: Проверьте моменты и их единицу.
    note:
      en: Makers choose the setting torque so that failure comes at two to six times it; 0.5 and 12 lie well outside.
      ru: Производители назначают момент затяжки так, что разрушающий больше его в 2–6 раз; 0,5 и 12 лежат далеко за этими пределами.
    examples:
      - {given: {series: F9, T_inst: 40, usual_outcome: 20}, then: pass}
      - {given: {series: F9, T_inst: 40, usual_outcome: 19}, then: missing}
      - {given: {series: F4, T_inst: 40, usual_outcome: 480}, then: pass}
      - {given: {series: F4, T_inst: 40, usual_outcome: 481}, then: missing}
      - {given: {series: A1}, then: skipped}

  - check: failure-torque-within-steel
    credibility: improbable
    clause: "8.4"
    for: pool
    when: series in TORQUE
    require: usual_outcome * Nm <= 0.5 * sigma_expected * max(d, d_nom) ** 3
    blame: "[one.T_u for one in specimens]"
    title: {en: Torque at failure against the steel, ru: Разрушающий момент и прочность стали}
    message:
      en: >-
        did it take {usual_outcome * Nm}, when a bar {max(d, d_nom)} across at {sigma_expected} twists off near
        {1 * Nm * (0.18 * sigma_expected * max(d, d_nom) ** 3 / Nm)}?
      ru: >-
        выдержал ли анкер {usual_outcome * Nm}, если стержень диаметром {max(d, d_nom)} при {sigma_expected} скручивается
        около {1 * Nm * (0.18 * sigma_expected * max(d, d_nom) ** 3 / Nm)}?
    remedy: *check-torques
    note:
      en: A solid bar twists off at about 0.18 σ d³. Friction under the head or nut may double that, but not treble it.
      ru: Сплошной стержень скручивается примерно при 0,18 σ d³. Трение под головкой или гайкой может удвоить момент, но не утроить.
    examples:
      - {given: {series: F5, sigma_expected: 800, d: 8, d_nom: 10, usual_outcome: 400}, then: pass}
      - {given: {series: F5, sigma_expected: 800, d: 8, d_nom: 10, usual_outcome: 401}, then: missing}

  - check: setting-torque-below-failure
    credibility: impossible
    clause: "5.3.6.6"
    for: test
    when: series in SCREW_SETTING
    require: not any(surely(one.T_set > one.T_u) for one in specimens)
    blame: "[one.T_set for one in specimens if one.T_set > one.T_u] + [one.T_u for one in specimens if one.T_set > one.T_u]"
    title: {en: Torque in setting against the torque at failure, ru: Момент при установке и разрушающий момент}
    message:
      en: >-
        how did it take {[one.T_set for one in specimens if surely(one.T_set > one.T_u)]} to set a screw that failed at
        {[one.T_u for one in specimens if surely(one.T_set > one.T_u)]}? Are the columns swapped?
      ru: >-
        как установка потребовала {[one.T_set for one in specimens if surely(one.T_set > one.T_u)]}, если разрушение
        произошло при {[one.T_u for one in specimens if surely(one.T_set > one.T_u)]}? Не перепутаны ли столбцы?
    note:
      en: The torque at failure is the greatest of the whole test, which begins with the setting.
      ru: Разрушающий момент — наибольший за все испытание, которое начинается с установки.
    examples:
      - {given: {series: F4, specimens: [{T_set: 50, T_u: 50}, {}]}, then: pass}
      - {given: {series: F5, specimens: [{T_set: 51, T_u: 50}]}, then: missing}

  - check: setting-torque-not-tiny
    credibility: improbable
    clause: "5.3.6.6"
    for: test
    when: series in SCREW_SETTING and pool.torque_in_range
    require: not any(surely(one.T_set < 0.03 * pool.usual_outcome * Nm) for one in specimens)
    blame: "[one.T_set for one in specimens if one.T_set < 0.03 * pool.usual_outcome * Nm]"
    title: {en: Torque in setting far too low, ru: Слишком малый момент при установке}
    message:
      en: >-
        did {min(one.T_set for one in specimens if known(one.T_set))} cut a thread in the concrete, when the screw fails at
        about {pool.usual_outcome * Nm}?{slip(min(one.T_set for one in specimens), 0.1 * pool.usual_outcome * Nm, 0.6 * pool.usual_outcome * Nm)}
      ru: >-
        хватило ли {min(one.T_set for one in specimens if known(one.T_set))}, чтобы нарезать резьбу в бетоне, если разрушающий момент —
        около {pool.usual_outcome * Nm}?{slip(min(one.T_set for one in specimens), 0.1 * pool.usual_outcome * Nm, 0.6 * pool.usual_outcome * Nm)}
    note:
      en: Setting takes about 0.1–0.6 of the torque at failure. A figure ten times too low would hide one above Tinst.
      ru: На установку уходит около 0,1–0,6 разрушающего момента. Заниженное вдесятеро значение скрыло бы превышение Tinst.
    examples:
      - {given: &setting {series: F4, pool: {torque_in_range: true, usual_outcome: 100}, specimens: [{T_set: 3}, {}]}, then: pass}
      - {given: {<<: *setting, specimens: [{T_set: 2.9}]}, then: missing}
      - {given: {<<: *setting, pool: {torque_in_range: false}}, then: skipped}

  - check: clamping-force-suits-torque
    credibility: improbable
    clause: "5.2.5.5"
    for: pool
    when: series == "N2" and all(t.within_steel for t in tests)
    require: 0.05 * d * usual_outcome * kN <= 1.3 * T_inst <= 1.2 * d * usual_outcome * kN
    gives: clamping_suits_torque
    blame: "[one.N_clamp for one in specimens] + [T_inst]"
    title: {en: Clamping force against the torque, ru: Усилие затяжки и момент}
    message:
      en: >-
        does {1.3 * T_inst} raise {usual_outcome * kN} in a bolt of {d}, where about {1 * kN * (5 * T_inst / d / kN)} is
        usual?{series_slip(usual_outcome * kN, 2 * T_inst / d, 12 * T_inst / d)}
      ru: >-
        создает ли момент {1.3 * T_inst} усилие {usual_outcome * kN} в болте диаметром {d}, если обычно это около
        {1 * kN * (5 * T_inst / d / kN)}?{series_slip(usual_outcome * kN, 2 * T_inst / d, 12 * T_inst / d)}
    note:
      en: Torque is k · d · force, with k from 0.1 for a waxed thread to 0.5 for a dry one. The bounds are 0.05 and 1.2.
      ru: Момент равен k · d · усилие, где k — от 0,1 для смазанной резьбы до 0,5 для сухой. Границы — 0,05 и 1,2.
    examples:
      - {given: &clamped {series: N2, tests: [{within_steel: true}], d: 10, T_inst: 12, usual_outcome: 31.2}, then: pass}
      - {given: {<<: *clamped, usual_outcome: 31.3}, then: missing}
      - {given: {<<: *clamped, usual_outcome: 1.3}, then: pass}
      - {given: {<<: *clamped, usual_outcome: 1.29}, then: missing}
      - {given: {series: A1}, then: skipped}

  - check: travel-suits-blows
    credibility: improbable
    clause: "Г.3"
    for: pool
    when: series == "G"
    require: mean_travel_standard / 4 <= mean_travel_reduced <= mean_travel_standard <= h_ef
    blame: "[one.travel_reduced for one in specimens] + [one.travel_standard for one in specimens]"
    title: {en: Travel of the cone in setting, ru: Ход конуса при установке}
    message:
      en: "did the cone travel {mean_travel_reduced} under fewer blows and {mean_travel_standard} under all, in an anchor {h_ef} deep?"
      ru: "верен ли ход конуса {mean_travel_reduced} при меньшем числе ударов и {mean_travel_standard} при полном, если глубина анкеровки {h_ef}?"
    note:
      en: The cone stays within the anchor. Most of the blows (table Г.1) drive it most of the way, and no further than all.
      ru: Конус не выходит за пределы анкера. Большая часть ударов (таблица Г.1) дает большую часть хода, но не больше полного.
    examples:
      - {given: {series: G, mean_travel_standard: 8, mean_travel_reduced: 2, h_ef: 8}, then: pass}
      - {given: {series: G, mean_travel_standard: 8, mean_travel_reduced: 8, h_ef: 30}, then: pass}
      - {given: {series: G, mean_travel_standard: 8, mean_travel_reduced: 1.9, h_ef: 30}, then: missing}
      - {given: {series: G, mean_travel_standard: 8, mean_travel_reduced: 8.1, h_ef: 30}, then: missing}
      - {given: {series: G, mean_travel_standard: 80, mean_travel_reduced: 60, h_ef: 30}, then: missing}
