# A pack of format 1, made up for this test. Do not edit: it must open as it is in every later version.
format: 1
id: sample-pack
version: "1.0"
name: {en: Sample, ru: Образец}
title: {en: Made-up rules for bars, ru: Вымышленные правила для стержней}
parts: {main: {title: {en: Strength, ru: Прочность}}}
default_part: main
programme: {kind: row, listed: count > 0, columns: {item: id, count: count}}
