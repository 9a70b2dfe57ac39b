part: conditions

tables:
  blows:
    clause: "Г.1"
    number: "Г.1"
    title: {en: Conditions of the setting tests, ru: Условия для проведения испытаний по установке}
    keys: {d: mm}
    columns: {mass: kg, height: mm, standard: number, reduced: number}
    labels:
      mass: {en: Falling mass, ru: Масса груза}
      height: {en: Height of fall, ru: Высота падения}
      standard: {en: Blows in standard setting, ru: Ударов при стандартной установке}
      reduced: {en: Blows in reduced setting, ru: Ударов при пониженном усилии}
    rows:
      - [6, 4.5, 450, 3, 2]
      - [8, 4.5, 450, 5, 3]
      - [10, 4.5, 450, 6, 4]
      - [12, 4.5, 450, 7, 5]
      - [16, 15, 600, 4, 3]
      - [20, 15, 600, 5, 4]

facts:
  test:
    drop_mass:
      label: {en: Falling mass, ru: Масса падающего груза}
      clause: "Г.1"
      unit: kg
      range: "(0, 100]"
      also_on: [rig]
      when: series == "G"
    drop_height:
      label: {en: Height of the fall, ru: Высота падения}
      clause: "Г.1"
      unit: mm
      range: "[10, 3000]"
      also_on: [rig]
      when: series == "G"
    blows_standard:
      label: {en: Blows in standard setting, ru: Число ударов при стандартной установке}
      clause: "Г.2"
      type: integer
      range: "[1, 100]"
      when: series == "G"
    blows_reduced:
      label: {en: Blows in reduced setting, ru: Число ударов при пониженном усилии}
      clause: "Г.3"
      type: integer
      range: "[1, 100]"
      when: series == "G"
    time_standard:
      label: {en: Time of standard setting, ru: Время стандартной установки}
      clause: "Г.2"
      unit: second
      range: "(0, 600]"
      when: series == "G"
    time_reduced:
      label: {en: Time of reduced setting, ru: Время установки с пониженным усилием}
      clause: "Г.3"
      unit: second
      range: "(0, 600]"
      when: series == "G"
    measuring_wait:
      label: {en: Wait before measuring the travel, ru: Выдержка до измерения погружения}
      clause: "Г.1"
      unit: second
      range: "[0, 3600]"
      also_on: [laboratory]
      when: series == "G"

  laboratory:
    device_aligned:
      label: {en: "Impact device, tool and anchor were in line", ru: "Ударное устройство, инструмент и анкер соосны"}
      clause: "Г.1"
      type: boolean

rules:
  - check: blows-in-table
    clause: "Г.1"
    for: size
    when: anchor_type == "displacement-controlled"
    require: not withheld(blows[d].mass)
    otherwise: note
    title: {en: Diameter outside table Г.1, ru: Диаметр вне таблицы Г.1}
    message:
      en: table Г.1 has no diameter of {d}, so the blows were not checked
      ru: в таблице Г.1 нет диаметра {d}, поэтому удары не проверены
    remedy:
      en: Agree the mass, height and blows with the assessing body.
      ru: Согласуйте массу, высоту падения и число ударов с органом по оценке соответствия.
    examples:
      - {given: {anchor_type: displacement-controlled, d: 10}, then: pass}
      - {given: {anchor_type: displacement-controlled, d: 14}, then: note}
      - {given: {anchor_type: screw}, then: skipped}

  - check: setting-blows
    clause: "Г.1"
    for: test
    when: series == "G" and not withheld(blows[d].mass)
    require: >-
      drop_mass == blows[d].mass and drop_height == blows[d].height and blows_standard == blows[d].standard
      and blows_reduced == blows[d].reduced
    doubts: '[t for t in find(test, size=size) if t.series in ["G", "F1", "F2", "F7"]]'
    title: {en: "Mass, height and number of blows", ru: "Масса, высота падения и число ударов"}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {series: G, d: 6, drop_mass: 4.5, drop_height: 450, blows_standard: 3, blows_reduced: 2}, then: pass}
      - {given: {series: G, d: 8, drop_mass: 4.5, drop_height: 450, blows_standard: 5, blows_reduced: 3}, then: pass}
      - {given: {series: G, d: 10, drop_mass: 4.5, drop_height: 450, blows_standard: 6, blows_reduced: 4}, then: pass}
      - {given: {series: G, d: 12, drop_mass: 4.5, drop_height: 450, blows_standard: 7, blows_reduced: 5}, then: pass}
      - {given: {series: G, d: 16, drop_mass: 15, drop_height: 600, blows_standard: 4, blows_reduced: 3}, then: pass}
      - {given: {series: G, d: 20, drop_mass: 15, drop_height: 600, blows_standard: 5, blows_reduced: 4}, then: pass}
      - {given: {series: G, d: 10, drop_mass: 5, drop_height: 450, blows_standard: 6, blows_reduced: 4}, then: fail}
      - {given: {series: G, d: 10, drop_mass: 4.5, drop_height: 500, blows_standard: 6, blows_reduced: 4}, then: fail}
      - {given: {series: G, d: 10, drop_mass: 4.5, drop_height: 450, blows_standard: 7, blows_reduced: 4}, then: fail}
      - {given: {series: G, d: 10, drop_mass: 4.5, drop_height: 450, blows_standard: 6, blows_reduced: 5}, then: fail}
      - {given: {series: G, d: 14}, then: skipped}
      - {given: {series: A1, d: 10}, then: skipped}

  - check: impact-device-aligned
    clause: "Г.1"
    for: laboratory
    when: '"G" in series_run'
    require: device_aligned
    doubts: '[t for t in tests if t.series in ["G", "F1", "F2", "F7"]]'
    title: {en: Alignment of the impact device, ru: Положение ударного устройства}
    message: &denied {en: the case answers “no”, ru: в исходных данных указано «нет»}
    remedy: *repeat
    examples:
      - {given: {series_run: [G], device_aligned: true}, then: pass}
      - {given: {series_run: [G], device_aligned: false}, then: fail}
      - {given: {series_run: [A1]}, then: skipped}

  - check: travel-measured-after-a-wait
    clause: "Г.1"
    for: test
    when: series == "G"
    require: measuring_wait >= 10 * second
    doubts: '[t for t in find(test, size=size) if t.series in ["G", "F1", "F2", "F7"]]'
    title: {en: Wait before measuring the travel, ru: Выдержка до измерения глубины погружения}
    remedy: *repeat
    examples:
      - {given: {series: G, measuring_wait: 10}, then: pass}
      - {given: {series: G, measuring_wait: 9.99}, then: fail}
      - {given: {series: A1}, then: skipped}

  - derive: mean-travel-standard
    clause: "Г.2"
    for: pool
    when: series == "G"
    gives: mean_travel_standard
    value: mean(one.travel_standard for one in specimens)
    unit: mm
    publish: true
    title: {en: Mean travel in standard setting, ru: Среднее перемещение при стандартной установке}
    examples:
      - {given: {series: G, specimens: [{travel_standard: 10}, {travel_standard: 11}, {travel_standard: 15}]}, then: 12}
      - {given: {series: A1}, then: skipped}

  - check: standard-setting-time
    clause: "Г.2"
    for: test
    when: series == "G"
    require: time_standard <= 10 * second
    doubts: '[t for t in find(test, size=size) if t.series in ["G", "F1", "F2", "F7"]]'
    title: {en: Time of standard setting, ru: Время стандартной установки}
    remedy: *repeat
    examples:
      - {given: {series: G, time_standard: 10}, then: pass}
      - {given: {series: G, time_standard: 10.01}, then: fail}
      - {given: {series: A1}, then: skipped}

  - derive: mean-travel-reduced
    clause: "Г.3"
    for: pool
    when: series == "G"
    gives: mean_travel_reduced
    value: mean(one.travel_reduced for one in specimens)
    unit: mm
    publish: true
    title: {en: Mean travel in reduced setting, ru: Среднее перемещение при установке с пониженным усилием}
    examples:
      - {given: {series: G, specimens: [{travel_reduced: 10}, {travel_reduced: 11}, {travel_reduced: 15}]}, then: 12}
      - {given: {series: A1}, then: skipped}

  - check: reduced-setting-time
    clause: "Г.3"
    for: test
    when: series == "G"
    require: time_reduced <= 15 * second
    doubts: '[t for t in find(test, size=size) if t.series in ["G", "F1", "F2", "F7"]]'
    title: {en: Time of reduced setting, ru: Время установки с пониженным усилием}
    remedy: *repeat
    examples:
      - {given: {series: G, time_reduced: 15}, then: pass}
      - {given: {series: G, time_reduced: 15.01}, then: fail}
      - {given: {series: A1}, then: skipped}
