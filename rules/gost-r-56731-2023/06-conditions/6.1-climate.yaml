# The laboratory's figures cover every test that has none of its own.
part: conditions

facts:
  laboratory:
    temperature_min:
      label: {en: Lowest air temperature, ru: Наименьшая температура воздуха}
      clause: "6.1.1"
      unit: degC
      range: "[-60, 80]"
    temperature_max:
      label: {en: Highest air temperature, ru: Наибольшая температура воздуха}
      clause: "6.1.1"
      unit: degC
      range: "[-60, 80]"
    humidity_max:
      label: {en: Highest air humidity, ru: Наибольшая влажность воздуха}
      clause: "6.1.1"
      unit: percent
      range: "(1, 100]"

  test:
    temperature:
      label: {en: Air temperature, ru: Температура воздуха}
      also: [Температура]
      clause: "6.1.1"
      optional: true
      unit: degC
      range: "[-60, 80]"
    humidity:
      label: {en: Air humidity, ru: Влажность воздуха}
      also: [Влажность]
      clause: "6.1.1"
      unit: percent
      range: "(1, 100]"
      optional: true

  batch:
    warm_days:
      label: {en: Kept above 0 °C before testing, ru: Выдержка при положительной температуре}
      clause: "6.1.2"
      unit: day
      range: "[0, 10000]"

rules:
  - validate: temperatures-in-order
    clause: "6.1.1"
    for: laboratory
    require: temperature_min <= temperature_max
    blame: temperature_min
    title: {en: the lowest temperature is above the highest., ru: наименьшая температура больше наибольшей.}
    examples:
      - {given: {temperature_min: 20, temperature_max: 20}, then: pass}
      - {given: {temperature_min: 21, temperature_max: 20}, then: fail}

  - check: laboratory-temperature
    clause: "6.1.1"
    for: laboratory
    when: any(not given(t.temperature) for t in tests)
    require: temperature_min >= 10 * degC and temperature_max <= 40 * degC
    doubts: "[t for t in tests if not given(t.temperature)]"
    title: {en: Air temperature in the laboratory, ru: Температура воздуха в лаборатории}
    remedy: &repeat
      en: Repeat the tests concerned as this clause requires.
      ru: Повторите затронутые испытания с соблюдением этого пункта.
    examples:
      - {given: {tests: [{}], temperature_min: 10, temperature_max: 40}, then: pass}
      - {given: {tests: [{}], temperature_min: 9.99, temperature_max: 40}, then: fail}
      - {given: {tests: [{}], temperature_min: 10, temperature_max: 40.01}, then: fail}
      - {given: {tests: [{}, {temperature: 20}]}, then: missing}
      - {given: {tests: [{temperature: 20}]}, then: skipped}

  - check: test-temperature
    clause: "6.1.1"
    for: test
    when: given(temperature)
    require: 10 * degC <= temperature <= 40 * degC
    doubts: self
    title: {en: Air temperature during the test, ru: Температура воздуха при испытании}
    remedy: *repeat
    examples:
      - {given: {temperature: 10}, then: pass}
      - {given: {temperature: 40}, then: pass}
      - {given: {temperature: 9.99}, then: fail}
      - {given: {temperature: 40.01}, then: fail}
      - {given: {}, then: skipped}

  - check: laboratory-humidity
    clause: "6.1.1"
    for: laboratory
    when: any(not given(t.humidity) for t in tests)
    require: humidity_max <= 70 * percent
    doubts: "[t for t in tests if not given(t.humidity)]"
    title: {en: Air humidity in the laboratory, ru: Влажность воздуха в лаборатории}
    remedy: *repeat
    examples:
      - {given: {tests: [{}, {humidity: 50}], humidity_max: 70}, then: pass}
      - {given: {tests: [{}], humidity_max: 70.01}, then: fail}
      - {given: {tests: [{humidity: 50}]}, then: skipped}

  - check: test-humidity
    clause: "6.1.1"
    for: test
    when: given(humidity)
    require: humidity <= 70 * percent
    doubts: self
    title: {en: Air humidity during the test, ru: Влажность воздуха при испытании}
    remedy: *repeat
    examples:
      - {given: {humidity: 70}, then: pass}
      - {given: {humidity: 70.01}, then: fail}
      - {given: {}, then: skipped}

  - check: concrete-kept-warm
    clause: "6.1.2"
    for: batch
    # A test before the casting is a slip in a date, which tested-after-casting asks about.
    when: not any(surely(t.date < cast_on) for t in batch_tests)
    require: all(time >= 7 * day for time in [warm_days, min(elapsed(cast_on, t.date) for t in batch_tests)])
    doubts: batch_tests
    title: {en: Curing above freezing, ru: Выдержка бетона при положительной температуре}
    message:
      en: under 7 days, as stated or by the dates of casting and testing
      ru: менее 7 сут по указанной выдержке или по датам изготовления и испытаний
    remedy: &recast
      en: Repeat the tests in concrete that meets this clause.
      ru: Повторите испытания в бетоне, отвечающем этому пункту.
    examples:
      - {given: {warm_days: 7, cast_on: 2025-03-01, batch_tests: [{date: 2025-03-08}]}, then: pass}
      - {given: {warm_days: 6.99, batch_tests: [{}]}, then: fail}
      - {given: {warm_days: 7, cast_on: 2025-03-01, batch_tests: [{date: 2025-03-07}, {date: 2025-04-01}]}, then: fail}
      - {given: {warm_days: 28, cast_on: 2025-02-03, batch_tests: [{date: 2025-02-03}]}, then: fail}
      - {given: {warm_days: 28, cast_on: 2025-02-03, batch_tests: [{date: 2025-02-02}]}, then: skipped}
