format: 1
id: peers
version: "1.0"
name: {en: Benchmark piece, ru: Фрагмент для замера скорости}
title: {en: "Scaling, statistics and γ of GOST R 56731-2023", ru: "Приведение, статистика и γ по ГОСТ Р 56731-2023"}
caveat: {en: For timing only., ru: Только для замера скорости.}
parts:
  tests: {title: {en: Tests, ru: Испытания}}
default_part: tests
