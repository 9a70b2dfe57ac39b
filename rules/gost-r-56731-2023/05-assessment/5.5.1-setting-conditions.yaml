# How anchors are set in F1, F2 and F7. A fully set F7 would merely repeat a basic series.
part: conditions

facts:
  test:
    travel:
      label: {en: Travel of the cone at setting, ru: Перемещение конуса при установке}
      clause: "5.5.1.4"
      unit: mm
      range: "(0, 200]"
      when: anchor_type == "displacement-controlled" and series in ["F1", "F2", "F7"]

rules:
  - check: half-torque
    clause: "5.5.1.3"
    for: test
    when: series == "F7" and anchor_type == "torque-controlled" and given(T_inst)
    require: 0.95 * (0.5 * T_inst) <= T_applied <= 1.05 * (0.5 * T_inst)
    doubts: self
    title: {en: Half the setting torque in F7, ru: Половина момента затяжки в серии F7}
    note: &tolerance
      en: No tolerance on the torque is stated; the 5 % that 7.2.3 allows the wrench is taken.
      ru: Допуск на момент не установлен; приняты 5 %, допускаемые в 7.2.3 для ключа.
    remedy: &retorque
      en: Repeat the series with the anchors set as this clause requires.
      ru: Повторите серию, установив анкеры согласно этому пункту.
    examples:
      - {given: {series: F7, anchor_type: torque-controlled, T_inst: 100, T_applied: 47.5}, then: pass}
      - {given: {series: F7, anchor_type: torque-controlled, T_inst: 100, T_applied: 52.5}, then: pass}
      - {given: {series: F7, anchor_type: torque-controlled, T_inst: 100, T_applied: 47.49}, then: fail}
      - {given: {series: F7, anchor_type: torque-controlled, T_inst: 100, T_applied: 52.51}, then: fail}
      - {given: {series: A1, anchor_type: torque-controlled, T_inst: 100}, then: skipped}
      - {given: {series: F7, anchor_type: screw, T_inst: 100}, then: skipped}

  - check: undercut-by-displacement-eased
    clause: "5.5.1.6"
    for: test
    when: series == "F7" and undercut_setting == "displacement" and given(T_inst)
    require: >-
      0.95 * T_inst <= T_applied <= 1.05 * T_inst and 0.95 * (0.5 * T_inst) <= T_eased <= 1.05 * (0.5 * T_inst)
      and easing_wait >= 10 * minute
    doubts: self
    title:
      en: Torque in F7 of an undercut anchor set by displacement
      ru: Затяжка анкера СУ с контролем перемещения в серии F7
    note: *tolerance
    remedy: *retorque
    examples:
      - given: {series: F7, undercut_setting: displacement, T_inst: 100, T_applied: 95, T_eased: 47.5, easing_wait: 10}
        then: pass
      - given: {series: F7, undercut_setting: displacement, T_inst: 100, T_applied: 105, T_eased: 52.5,
          easing_wait: 10}
        then: pass
      - given: {series: F7, undercut_setting: displacement, T_inst: 100, T_applied: 94.99, T_eased: 50,
          easing_wait: 10}
        then: fail
      - given: {series: F7, undercut_setting: displacement, T_inst: 100, T_applied: 105.01, T_eased: 50,
          easing_wait: 10}
        then: fail
      - given: {series: F7, undercut_setting: displacement, T_inst: 100, T_applied: 100, T_eased: 47.49,
          easing_wait: 10}
        then: fail
      - given: {series: F7, undercut_setting: displacement, T_inst: 100, T_applied: 100, T_eased: 52.51,
          easing_wait: 10}
        then: fail
      - given: {series: F7, undercut_setting: displacement, T_inst: 100, T_applied: 100, T_eased: 50,
          easing_wait: 9.99}
        then: fail
      - {given: {series: F7, undercut_setting: torque, T_inst: 100}, then: skipped}
      - {given: {series: A1, undercut_setting: displacement, T_inst: 100}, then: skipped}

  - check: undercut-by-torque-eased
    clause: "5.5.1.7"
    for: test
    when: series == "F7" and undercut_setting == "torque" and given(T_inst)
    require: >-
      0.95 * T_inst <= T_applied <= 1.05 * T_inst and 0.95 * (0.5 * T_inst) <= T_eased <= 1.05 * (0.5 * T_inst)
      and easing_wait >= 10 * minute
    doubts: self
    title: {en: Torque in F7 of an undercut anchor set by torque, ru: Затяжка анкера СУ с контролем момента в серии F7}
    note: *tolerance
    remedy: *retorque
    examples:
      - given: {series: F7, undercut_setting: torque, T_inst: 100, T_applied: 95, T_eased: 47.5, easing_wait: 10}
        then: pass
      - given: {series: F7, undercut_setting: torque, T_inst: 100, T_applied: 105, T_eased: 52.5, easing_wait: 10}
        then: pass
      - given: {series: F7, undercut_setting: torque, T_inst: 100, T_applied: 94.99, T_eased: 50, easing_wait: 10}
        then: fail
      - given: {series: F7, undercut_setting: torque, T_inst: 100, T_applied: 105.01, T_eased: 50, easing_wait: 10}
        then: fail
      - given: {series: F7, undercut_setting: torque, T_inst: 100, T_applied: 100, T_eased: 47.49, easing_wait: 10}
        then: fail
      - given: {series: F7, undercut_setting: torque, T_inst: 100, T_applied: 100, T_eased: 52.51, easing_wait: 10}
        then: fail
      - given: {series: F7, undercut_setting: torque, T_inst: 100, T_applied: 100, T_eased: 50, easing_wait: 9.99}
        then: fail
      - {given: {series: F7, undercut_setting: displacement, T_inst: 100}, then: skipped}
      - {given: {series: A1, undercut_setting: torque, T_inst: 100}, then: skipped}

  - check: large-hole-travel
    clause: "5.3.3.4"
    for: test
    when: series == "F1" and anchor_type == "displacement-controlled"
    require: 0.95 * G.mean_travel_standard <= travel <= 1.05 * G.mean_travel_standard
    doubts: self
    title: {en: Standard setting in F1, ru: Стандартная установка в серии F1}
    note: &travel
      en: No tolerance on the travel is stated; 5 % is taken, as for the torque in 7.2.3.
      ru: Допуск на перемещение не установлен; приняты 5 %, как для момента в 7.2.3.
    remedy: *retorque
    examples:
      - given: {series: F1, anchor_type: displacement-controlled, G: {mean_travel_standard: 10}, travel: 9.5}
        then: pass
      - given: {series: F1, anchor_type: displacement-controlled, G: {mean_travel_standard: 10}, travel: 10.5}
        then: pass
      - given: {series: F1, anchor_type: displacement-controlled, G: {mean_travel_standard: 10}, travel: 9.49}
        then: fail
      - given: {series: F1, anchor_type: displacement-controlled, G: {mean_travel_standard: 10}, travel: 10.51}
        then: fail
      - {given: {series: A1, anchor_type: displacement-controlled}, then: skipped}
      - {given: {series: F1, anchor_type: screw}, then: skipped}

  - check: small-hole-travel
    clause: "5.3.4.4"
    for: test
    when: series == "F2" and anchor_type == "displacement-controlled"
    require: 0.95 * G.mean_travel_standard <= travel <= 1.05 * G.mean_travel_standard
    doubts: self
    title: {en: Standard setting in F2, ru: Стандартная установка в серии F2}
    note: *travel
    remedy: *retorque
    examples:
      - given: {series: F2, anchor_type: displacement-controlled, G: {mean_travel_standard: 10}, travel: 9.5}
        then: pass
      - given: {series: F2, anchor_type: displacement-controlled, G: {mean_travel_standard: 10}, travel: 10.5}
        then: pass
      - given: {series: F2, anchor_type: displacement-controlled, G: {mean_travel_standard: 10}, travel: 9.49}
        then: fail
      - given: {series: F2, anchor_type: displacement-controlled, G: {mean_travel_standard: 10}, travel: 10.51}
        then: fail
      - {given: {series: A1, anchor_type: displacement-controlled}, then: skipped}
      - {given: {series: F2, anchor_type: screw}, then: skipped}

  - check: poor-setting-travel
    clause: "5.5.1.4"
    for: test
    when: series == "F7" and anchor_type == "displacement-controlled"
    require: 0.95 * G.mean_travel_reduced <= travel <= 1.05 * G.mean_travel_reduced
    doubts: self
    title: {en: Reduced setting in F7, ru: Установка с пониженным усилием в серии F7}
    note: *travel
    remedy: *retorque
    examples:
      - given: {series: F7, anchor_type: displacement-controlled, G: {mean_travel_reduced: 10}, travel: 9.5}
        then: pass
      - given: {series: F7, anchor_type: displacement-controlled, G: {mean_travel_reduced: 10}, travel: 10.5}
        then: pass
      - given: {series: F7, anchor_type: displacement-controlled, G: {mean_travel_reduced: 10}, travel: 9.49}
        then: fail
      - given: {series: F7, anchor_type: displacement-controlled, G: {mean_travel_reduced: 10}, travel: 10.51}
        then: fail
      - {given: {series: A1, anchor_type: displacement-controlled}, then: skipped}
      - {given: {series: F7, anchor_type: screw}, then: skipped}
