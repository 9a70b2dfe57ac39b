# The paper cites no SNB clause, so those rules stand under the code's name. Formula 1 and table 1 are the paper's.
clauses:
  "СНБ": {title: {en: SNB 5.03.01-02, ru: СНБ 5.03.01-02}}
  "СНБ+EN": {title: {en: "What both codes share, and their ratios", ru: Общее для обеих норм и их сравнение}}
  "EN-8.4.2": {title: {en: Bond strength, ru: Сопротивление сцеплению}}
  "EN-8.4.3": {title: {en: Basic anchorage length, ru: Базовая длина анкеровки}}
  "EN-8.4.4": {title: {en: Design anchorage length, ru: Расчётная длина анкеровки}}
  "EN-8.6": {title: {en: Anchorage by welded bars, ru: Анкеровка приваренными стержнями}}

formulas:
  "1": {title: {en: Bond strength by SNB, ru: Сопротивление сцеплению по СНБ}}
  "8.2": {title: {en: Bond strength by EN, ru: Сопротивление сцеплению по EN}}
  "8.3": {title: {en: Basic length, ru: Базовая длина}}
  "8.4": {title: {en: Design length, ru: Расчётная длина}}
  "8.5": {title: {en: Lower limit of α2 α3 α5, ru: Нижний предел α2 α3 α5}}
  "8.6": {title: {en: Least length in tension, ru: Минимальная длина при растяжении}}
  "8.7": {title: {en: Least length in compression, ru: Минимальная длина при сжатии}}
  "8.8N": {title: {en: A cross bar from Ø14 to Ø32, ru: Поперечный стержень Ø14–32}}
  "8.9": {title: {en: A cross bar up to Ø12, ru: Поперечный стержень до Ø12}}

tables:
  "1":
    title: {en: Least anchorage lengths, ru: Минимальная длина анкеровки}
    rules: [snb-least-length, en-least-length-tension, en-least-length-compression]
