# Sections 1 and 4 to 8 and the annexes. A rule that names an entry's number belongs to it without being listed.
clauses:
  "1.1": {title: {en: Anchors covered, ru: Область применения}}
  "1.2": {title: {en: Anchors not covered, ru: Исключения из области применения}}
  "1.3": {title: {en: Static loads only, ru: Только статические нагрузки}}
  "4.1":
    title: {en: Use of the results, ru: Назначение результатов}
    not_normative: &about {en: Describes; requires nothing., ru: "Содержит описание, а не требование."}
  "4.2":
    title: {en: Characteristics found, ru: Определяемые характеристики}
    not_normative: *about
  "4.3":
    title: {en: Deviations tested, ru: Исследуемые отклонения}
    rules: [line-a3, line-n2, line-f8]
  "4.4":
    title: {en: Samples of the finished product, ru: Образцы готовой продукции}
    attested: [samples-finished-product]
  "4.5":
    title: {en: Fasteners for an internal thread, ru: Крепеж для внутренней резьбы}
    attested: [fasteners-specified]
  "4.6":
    title: {en: Random sampling and its act, ru: Случайный отбор и акт отбора}
    attested: [samples-random, sampling-act]
  "4.7":
    title: {en: Technical documents, ru: Техническая документация}
    attested: [technical-documents]
  "4.8":
    title: {en: Identification of samples, ru: Идентификация образцов}
    attested: [samples-identified]
  "4.9":
    title: {en: No reuse, ru: Запрет повторного использования}
    attested: [anchors-used-once]
  "5.1.1":
    title: {en: Characteristics to establish, ru: Устанавливаемые характеристики}
    rules: [steel-resistance, pull-out-resistance, concrete-class-factor, cone-resistance, installation-factor,
      least-edge-distance, least-spacing, least-thickness, critical-edge-distance, critical-spacing,
      shear-resistance, steel-bending, shear-factor, pry-out-factor, short-term-tension-displacement,
      short-term-shear-displacement]
  "5.1.2":
    title: {en: Choice of scheme and programme, ru: Выбор схемы и программы}
    rules: [scheme-covers-cracked, scheme-by-class, scheme-covers-shear]
  "5.1.3": {title: {en: Lowest concrete class, ru: Минимальный класс бетона}}
  "5.1.4":
    title: {en: Shear tests may be skipped, ru: Отказ от испытаний на сдвиг}
    rules: [shear-test-optional]
  "5.1.5": {title: {en: Distances without tests, ru: Расстояния без испытаний}}
  "5.1.6":
    title: {en: Use in groups, ru: Работа в группе}
    rules: [group-use, group-use-allowed]
  "5.2.1": {title: {en: Resistance of the steel, ru: Сопротивление по стали}}
  "5.2.2":
    title: {en: Confirming the steel, ru: Подтверждение марки стали}
    rules: [line-n1]
    attested: [steel-test-method]
  "5.2.3": {title: {en: Safety factor in tension, ru: Коэффициент надежности при растяжении}}
  "5.2.4": {title: {en: Bending moment, ru: Предельный изгибающий момент}}
  "5.2.5": {title: {en: "Over-torque, N2", ru: "Максимальный момент затяжки, N2"}}
  "5.2.5.1":
    title: {en: Aim of N2, ru: Цель серии N2}
    not_normative: &aim {en: States the aim of the series., ru: Описывает цель серии.}
  "5.2.5.2":
    title: {en: Concrete of N2, ru: Бетон для N2}
    rules: [line-n2]
  "5.2.5.3":
    title: {en: Drill of N2, ru: Сверло для N2}
    rules: [line-n2, drill-diameter]
  "5.2.5.4":
    title: {en: Procedure of N2, ru: Порядок испытаний N2}
    rules: [over-torque-applied, over-torque-held]
  "5.2.5.5": {title: {en: Allowed setting torque, ru: Допустимый момент затяжки}}
  "5.3.1":
    title: {en: Series for pull-out, ru: Серии для оценки сцепления}
    rules: [row-run]
  "5.3.2": {title: {en: "Basic tests, A1–A4", ru: "Базовые испытания, А1—А4"}}
  "5.3.2.1":
    title: {en: Aim of A1–A4, ru: Цель серий А1—А4}
    not_normative: *aim
  "5.3.2.2":
    title: {en: A3 and A4 only for cracked concrete, ru: А3 и А4 только для бетона с трещинами}
    rules: [line-a3, line-a4]
  "5.3.2.3":
    title: {en: A2 and A4 only for values by class, ru: А2 и А4 только для значений по классам}
    rules: [line-a2]
  "5.3.2.4":
    title: {en: Drill of A1–A4, ru: Сверло для А1—А4}
    rules: [line-a1, line-a2, line-a3, line-a4, drill-diameter]
  "5.3.2.5": {title: {en: Displacement at half load, ru: Перемещение при половине нагрузки}}
  "5.3.2.6": {title: {en: Scatter of displacement in A1–A4, ru: Изменчивость деформаций в А1—А4}}
  "5.3.3": {title: {en: "Large hole, F1", ru: "Большое отверстие, F1"}}
  "5.3.3.1":
    title: {en: Aim of F1, ru: Цель серии F1}
    not_normative: *aim
  "5.3.3.2":
    title: {en: F1 without a crack, ru: F1 без трещины}
    rules: [line-f1-uncracked]
  "5.3.3.3":
    title: {en: Drill of F1, ru: Сверло для F1}
    rules: [line-f1-cracked, line-f1-uncracked, drill-diameter]
  "5.3.3.4": {title: {en: Setting by displacement in F1, ru: Установка анкеров КП в F1}}
  "5.3.3.5":
    title: {en: Displacement in F1, ru: Перемещение в F1}
    rules: [half-load, displacement-measured]
  "5.3.3.6": {title: {en: Scatter of displacement in F1, ru: Изменчивость деформаций в F1}}
  "5.3.3.7": {title: {en: Limit of αF1, ru: Предельное значение αF1}}
  "5.3.4": {title: {en: "Small hole, F2", ru: "Малое отверстие, F2"}}
  "5.3.4.1":
    title: {en: Aim of F2, ru: Цель серии F2}
    not_normative: *aim
  "5.3.4.2":
    title: {en: F2 without a crack, ru: F2 без трещины}
    rules: [line-f2-uncracked]
  "5.3.4.3":
    title: {en: Drill of F2, ru: Сверло для F2}
    rules: [line-f2-cracked, line-f2-uncracked, drill-diameter]
  "5.3.4.4": {title: {en: Setting by displacement in F2, ru: Установка анкеров КП в F2}}
  "5.3.4.5":
    title: {en: Displacement in F2, ru: Перемещение в F2}
    rules: [half-load, displacement-measured]
  "5.3.4.6": {title: {en: Scatter of displacement in F2, ru: Изменчивость деформаций в F2}}
  "5.3.4.7": {title: {en: Limit of αF2, ru: Предельное значение αF2}}
  "5.3.5": {title: {en: "Repeated load, F3", ru: "Многоцикловое растяжение, F3"}}
  "5.3.5.1":
    title: {en: Aim of F3, ru: Цель серии F3}
    not_normative: *aim
  "5.3.5.2":
    title: {en: Procedure of F3, ru: Порядок испытаний F3}
    rules: [cycle-frequency, cycle-count]
  "5.3.5.3":
    title: {en: Sizes and concrete of F3, ru: Типоразмеры и бетон для F3}
    rules: [line-f3, line-f3-screw, line-f3-b60]
  "5.3.5.4":
    title: {en: Drill of F3, ru: Сверло для F3}
    rules: [line-f3, line-f3-screw, line-f3-b60, drill-diameter]
  "5.3.5.5": {title: {en: Loads of the cycle, ru: Нагрузки цикла}}
  "5.3.5.6": {title: {en: Factor αp, ru: Коэффициент αp}}
  "5.3.5.7":
    title: {en: Displacement in F3, ru: Перемещение в F3}
    rules: [half-load, displacement-measured]
  "5.3.5.8": {title: {en: Scatter of displacement in F3, ru: Изменчивость деформаций в F3}}
  "5.3.5.9": {title: {en: Limit of αF3, ru: Предельное значение αF3}}
  "5.3.6":
    title: {en: "Setting a screw in weak concrete, F4", ru: "Установка анкера Ш в бетоне низкой прочности, F4"}
  "5.3.6.1":
    title: {en: Where F4 applies, ru: Применимость F4}
    rules: [line-f4]
  "5.3.6.2":
    title: {en: Count and depth in F4, ru: Число испытаний и глубина в F4}
    rules: [line-f4]
  "5.3.6.3":
    title: {en: Headless screws in F4, ru: Анкер без головки в F4}
    attested: [headless-depth-weak-concrete]
  "5.3.6.4":
    title: {en: Drill of F4, ru: Сверло для F4}
    rules: [line-f4, drill-diameter]
  "5.3.6.5":
    title: {en: Ultimate torque in F4, ru: Предельный момент в F4}
    rules: [mean-torque, characteristic-torque]
  "5.3.6.6": {title: {en: Setting torque in F4, ru: Момент установки в F4}}
  "5.3.6.7": {title: {en: Least ultimate torque, ru: Наименьший разрушающий момент}}
  "5.3.6.8":
    title: {en: Screws with no setting torque, ru: Анкеры без заданного момента}
    rules: [line-f5, impact-test-applies]
  "5.3.7":
    title: {en: "Setting a screw in strong concrete, F5", ru: "Установка анкера Ш в бетоне высокой прочности, F5"}
  "5.3.7.1":
    title: {en: Where F5 applies, ru: Применимость F5}
    rules: [line-f5]
  "5.3.7.2":
    title: {en: Count and depth in F5, ru: Число испытаний и глубина в F5}
    rules: [line-f5]
  "5.3.7.3":
    title: {en: Headless screws in F5, ru: Анкер без головки в F5}
    attested: [headless-depth-strong-concrete]
  "5.3.7.4":
    title: {en: Drill of F5, ru: Сверло для F5}
    rules: [line-f5, drill-diameter]
  "5.3.7.5":
    title: {en: Ultimate torque in F5, ru: Предельный момент в F5}
    rules: [mean-torque, characteristic-torque]
  "5.3.7.6": {title: {en: Setting torque in F5, ru: Момент установки в F5}}
  "5.3.7.7": {title: {en: Least ultimate torque in F5, ru: Наименьший разрушающий момент в F5}}
  "5.3.8": {title: {en: "Setting by impact wrench, F6", ru: "Установка ударным гайковертом, F6"}}
  "5.3.8.1": {title: {en: Where F6 applies, ru: Применимость F6}}
  "5.3.8.2": {title: {en: F6 after F5, ru: F6 после F5}}
  "5.3.8.3":
    title: {en: Concrete of F6, ru: Бетон для F6}
    rules: [line-f6-weak, line-f6-strong]
  "5.3.8.4":
    title: {en: Drills of F6, ru: Сверла для F6}
    rules: [line-f6-weak, line-f6-strong, drill-diameter]
  "5.3.8.5":
    title: {en: Depths in F6, ru: Глубина установки в F6}
    rules: [line-f6-weak, line-f6-strong]
  "5.3.8.6":
    title: {en: Count in F6, ru: Число испытаний в F6}
    rules: [line-f6-weak, line-f6-strong, enough-specimens]
  "5.3.8.7":
    title: {en: Impact energy, ru: Энергия удара}
    attested: [greatest-impact-energy]
  "5.3.8.8": {title: {en: Result of F6, ru: Оценка результатов F6}}
  "5.3.9": {title: {en: Pull-out resistance, ru: Сопротивление сцепления с основанием}}
  "5.3.10": {title: {en: Statistics of a series, ru: Статистическая обработка серии}}
  "5.3.11": {title: {en: Scaling to the concrete class, ru: Приведение к классу бетона}}
  "5.3.12": {title: {en: Factor ψc, ru: Коэффициент ψc}}
  "5.3.13": {title: {en: Loads read from the curve, ru: Усилия по графику}}
  "5.3.14": {title: {en: Failure load, ru: Усилие вырыва}}
  "5.3.15":
    title: {en: Failure load without slip, ru: Усилие вырыва без проскальзывания}
    rules: [failure-load]
  "5.3.16": {title: {en: Slip, ru: Проскальзывание}}
  "5.3.17": {title: {en: Factor α1, ru: Коэффициент α1}}
  "5.3.18": {title: {en: Factor βcv, ru: Коэффициент βcv}}
  "5.3.19": {title: {en: Greatest scatter, ru: Наибольшая изменчивость}}
  "5.3.20": {title: {en: Factor αF, ru: Коэффициент αF}}
  "5.4.1": {title: {en: Resistance of the concrete cone, ru: Усилие выкалывания бетона}}
  "5.4.2": {title: {en: Failure by the cone, ru: Разрушение от выкалывания}}
  "5.5.1": {title: {en: "Poor setting, F7", ru: "Отклонения при монтаже, F7"}}
  "5.5.1.1":
    title: {en: Aim of F7, ru: Цель серии F7}
    not_normative: *aim
  "5.5.1.2": {title: {en: Depths in F7, ru: Глубина установки в F7}}
  "5.5.1.3":
    title: {en: F7 of torque-controlled anchors, ru: F7 для анкеров КМ}
    rules: [line-f7-cracked-torque-controlled, line-f7-uncracked]
  "5.5.1.4":
    title: {en: F7 of displacement-controlled anchors, ru: F7 для анкеров КП}
    rules: [line-f7-cracked, line-f7-uncracked]
  "5.5.1.5":
    title: {en: F7 of undercut anchors, ru: F7 для анкеров СУ}
    rules: [line-f7-undercut-strong]
  "5.5.1.6":
    title: {en: Undercut anchors set by displacement, ru: Анкеры СУ с контролем перемещения}
    rules: [poor-setting-drill]
  "5.5.1.7":
    title: {en: Undercut anchors set by torque, ru: Анкеры СУ с контролем момента}
    rules: [line-f7-undercut-strong]
  "5.5.1.8":
    title: {en: F7 of screws, ru: F7 для анкеров Ш}
    rules: [poor-setting-drill, drill-range-low, drill-range-high]
  "5.5.1.9": {title: {en: Factor γNp from F7, ru: Коэффициент γNp по F7}}
  "5.5.2": {title: {en: "Contact with rebar, F8", ru: "Контакт с арматурой, F8"}}
  "5.5.2.1":
    title: {en: Aim of F8, ru: Цель серии F8}
    not_normative: *aim
  "5.5.2.2":
    title: {en: Procedure of F8, ru: Порядок испытаний F8}
    rules: [rebar-notched]
  "5.5.2.3": {title: {en: Depths in F8, ru: Глубина установки в F8}}
  "5.5.2.4":
    title: {en: Drill of F8, ru: Сверло для F8}
    rules: [line-f8, drill-diameter]
  "5.5.2.5":
    title: {en: Reference of F8, ru: Базовая серия для F8}
    rules: [reference-series, special-test-factor]
  "5.5.2.6": {title: {en: Factor γNp from F8, ru: Коэффициент γNp по F8}}
  "5.5.3": {title: {en: "Least edge distance and spacing, F9", ru: "Минимальные расстояния, F9"}}
  "5.5.3.1": {title: {en: What F9 establishes, ru: "Величины, устанавливаемые в F9"}}
  "5.5.3.2":
    title: {en: Procedure of F9, ru: Порядок испытаний F9}
    rules: [groups-apart, plate-thickness, plate-size, torque-step]
  "5.5.3.3": {title: {en: Result of F9, ru: Оценка результатов F9}}
  "5.5.3.4": {title: {en: Repeating F9, ru: Повторные испытания F9}}
  "5.5.4": {title: {en: "Critical distances, F10", ru: "Критические расстояния, F10"}}
  "5.5.4.1": {title: {en: What F10 establishes, ru: "Величины, устанавливаемые в F10"}}
  "5.5.4.2":
    title: {en: Procedure and result of F10, ru: Порядок и оценка F10}
    attested: [every-corner-tested]
  "5.6": {title: {en: "Steel in shear, V1", ru: "Сдвиг по стали, V1"}}
  "5.6.1":
    title: {en: Aim of V1, ru: Цель серии V1}
    not_normative: *aim
  "5.6.2":
    title: {en: Concrete of V1, ru: Бетон для V1}
    rules: [line-v1]
  "5.6.3":
    title: {en: Drill of V1, ru: Сверло для V1}
    rules: [line-v1, drill-diameter]
  "5.6.4": {title: {en: Shear resistance, ru: Сопротивление сдвигу}}
  "5.6.5": {title: {en: Mean and scatter in shear, ru: Среднее и изменчивость при сдвиге}}
  "5.6.6": {title: {en: Shear resistance without tests, ru: Сопротивление сдвигу без испытаний}}
  "5.6.7": {title: {en: Safety factor in shear, ru: Коэффициент надежности при сдвиге}}
  "5.6.8": {title: {en: Group factor λs, ru: Коэффициент групповой работы λs}}
  "5.7": {title: {en: "Pry-out, V2", ru: "Выкалывание за анкером, V2"}}
  "5.7.1":
    title: {en: Aim of V2, ru: Цель серии V2}
    not_normative: *aim
  "5.7.2":
    title: {en: Groups of four in V2, ru: Группы из четырех анкеров в V2}
    rules: [line-v2, anchors-in-one-test]
  "5.7.3": {title: {en: Distances in V2, ru: Расстояния в V2}}
  "5.7.4":
    title: {en: Drill of V2, ru: Сверло для V2}
    rules: [line-v2, drill-diameter]
  "5.7.5": {title: {en: Factor k, ru: Коэффициент k}}
  "5.7.6": {title: {en: Factor k without tests, ru: Коэффициент k без испытаний}}
  "5.8.1": {title: {en: Short-term displacement, ru: Кратковременные перемещения}}
  "5.8.2": {title: {en: Control loads, ru: Контрольные усилия}}
  "5.8.3": {title: {en: Use in groups, ru: Условия работы в группе}}
  "5.8.4": {title: {en: Small displacements, ru: Малые перемещения}}
  "5.8.5":
    title: {en: One displacement for all bases, ru: Одно перемещение для всех оснований}
    not_normative: &free {en: A permission., ru: "Содержит разрешение, а не требование."}
  "5.8.6": {title: {en: Long-term displacement in tension, ru: Длительное перемещение при растяжении}}
  "5.8.7": {title: {en: Long-term displacement in shear, ru: Длительное перемещение при сдвиге}}
  "6.1.1": {title: {en: Temperature and humidity, ru: Температура и влажность}}
  "6.1.2": {title: {en: Curing above freezing, ru: Выдержка при положительной температуре}}
  "6.2.1":
    title: {en: Concrete and cement, ru: Бетон и цемент}
    attested: [concrete-heavy]
  "6.2.2":
    title: {en: Aggregate, ru: Заполнитель}
    attested: [aggregate-granite]
  "6.2.3": {title: {en: Mix, ru: Состав бетона}}
  "6.2.4": {title: {en: Range of strength, ru: Диапазон прочности}}
  "6.2.5":
    title: {en: Control cubes, ru: Контрольные кубы}
    attested: [cubes-cured-alike]
  "6.2.6":
    title: {en: Finding the strength, ru: Определение прочности}
    attested: [strength-found-during-tests]
  "6.2.7":
    title: {en: Slabs, ru: Размеры и конструкция основания}
    attested: [cracked-slab-shape]
  "6.2.8":
    title: {en: Marking the reinforcement, ru: Разметка арматуры}
    attested: [rebar-marked]
  "6.2.9": {title: {en: Age of the concrete, ru: Возраст бетона}}
  "6.3.1":
    title: {en: Setting by the instructions, ru: Установка по документации}
    attested: [set-by-instructions]
  "6.3.2":
    title: {en: Holes, ru: Отверстия}
    attested: [holes-square-to-formed-face]
  "6.3.3":
    title: {en: Tools, ru: Инструмент}
    attested: [tools-by-instructions]
  "6.4.1":
    title: {en: Loading equipment, ru: Нагружающее оборудование}
    attested: [load-applied-smoothly]
  "6.4.2": {title: {en: Distance to the supports, ru: Расстояние до опор}}
  "6.4.3":
    title: {en: Drawings of rigs, ru: Схемы стендов}
    not_normative: &informative {en: Annex Д shows rigs for information., ru: Схемы приложения Д приведены для справки.}
  "6.4.4":
    title: {en: Rig for tension, ru: Оснастка для вырыва}
    rules: [fixture-hole]
    attested: [tension-coaxial]
  "6.4.5":
    title: {en: Rig for shear, ru: Оснастка для сдвига}
    rules: [fixture-hole]
    attested: [shear-parallel, sleeve-hardened, friction-sheet]
  "6.5.1":
    title: {en: Verified instruments, ru: Поверка средств измерений}
    attested: [instruments-verified]
  "6.5.2": {title: {en: Error of load, ru: Погрешность нагрузки}}
  "6.5.3": {title: {en: Error of displacement, ru: Погрешность перемещений}}
  "6.6":
    title: {en: Safety, ru: Требования безопасности}
    attested: [safe-work]
  "6.6.1":
    title: {en: Safety standards, ru: Стандарты безопасности}
    attested: [safe-work]
  "6.6.2":
    title: {en: Safety in setting, ru: Безопасность при установке}
    attested: [safe-work]
  "6.6.3":
    title: {en: Safe site, ru: Безопасность площадки}
    attested: [safe-work]
  "6.6.4":
    title: {en: Stopping a test, ru: Прекращение испытаний}
    attested: [safe-work]
  "6.6.5":
    title: {en: Repairs only unloaded, ru: Устранение дефектов после разгрузки}
    attested: [safe-work]
  "7.1.1":
    title: {en: Principle of the method, ru: Сущность метода}
    not_normative: *about
  "7.1.2":
    title: {en: Limit states in tension, ru: Предельные состояния при вырыве}
    rules: [every-specimen-failed]
    attested: [loaded-to-a-limit-state]
  "7.1.3":
    title: {en: Limit states in shear, ru: Предельные состояния при сдвиге}
    rules: [every-specimen-failed]
    attested: [loaded-to-a-limit-state]
  "7.2.1":
    title: {en: Preparation, ru: Подготовка к испытанию}
    attested: [set-by-instructions, holes-square-to-formed-face, tools-by-instructions]
  "7.2.2": {title: {en: Room for the cone, ru: Место для конуса выкалывания}}
  "7.2.3":
    title: {en: Tightening and easing, ru: Затяжка и ослабление}
    attested: [torque-wrench-standard]
  "7.2.4":
    title: {en: Anchors that need no tightening, ru: Анкеры без затяжки}
    attested: [not-tightened]
  "7.2.5":
    title: {en: Drill and its checks, ru: Сверло и его контроль}
    rules: [drill-diameter]
  "7.2.6":
    title: {en: Tests in series, ru: Испытания сериями}
    rules: [enough-specimens]
  "7.2.7": {title: {en: Time of loading, ru: Продолжительность нагружения}}
  "7.2.8":
    title: {en: A curve for each anchor, ru: График для каждого анкера}
    rules: [protocol-curves]
  "7.3.1":
    title: {en: Pull-out and its gauges, ru: Вырыв и измерение перемещений}
    attested: [loaded-to-a-limit-state, tension-gauges]
  "7.3.2":
    title: {en: Forming the crack, ru: Образование трещины}
    attested: [crack-through-hole]
  "7.3.3":
    title: {en: Opening the crack, ru: Раскрытие трещины}
    attested: [crack-opened-and-measured]
  "7.3.4":
    title: {en: Measuring the crack, ru: Измерение трещины}
    attested: [crack-opened-and-measured]
  "7.3.5":
    title: {en: Rig in a corner, ru: Оснастка в углу}
    attested: [corner-unrestrained]
  "7.4.1":
    title: {en: Shear test, ru: Испытание на сдвиг}
    attested: [sleeve-without-gap, loaded-to-a-limit-state]
  "7.4.2":
    title: {en: Displacement in shear, ru: Перемещение при сдвиге}
    attested: [shear-gauges]
  "7.5.1":
    title: {en: "Single anchor, uncracked concrete", ru: "Одиночный анкер, бетон без трещин"}
    rules: [line-n2]
    attested: [pulled-out-after-over-torque]
  "7.5.2": {title: {en: Applying 1.3 Tinst, ru: "Затяжка до 1,3Tinst"}}
  "7.5.3":
    title: {en: Force and pull-out, ru: Усилие в анкере и вырыв}
    rules: [clamping-force]
    attested: [pulled-out-after-over-torque]
  "7.6.1":
    title: {en: Test by torque, ru: Испытание крутящим моментом}
    attested: [tightened-in-turn]
  "7.6.2":
    title: {en: Pairs at an edge, ru: Группы из двух анкеров у края}
    attested: [tightened-in-turn]
  "7.6.3": {title: {en: Distance between groups, ru: Расстояние между группами}}
  "7.6.4":
    title: {en: Plate or washers, ru: Пластина или шайбы}
    rules: [fixture-hole]
  "7.6.5":
    title: {en: Steps of torque, ru: Шаг крутящего момента}
    attested: [tightened-in-turn]
  "7.6.6":
    title: {en: Turns at each step, ru: Число оборотов за шаг}
    attested: [turns-recorded]
  "7.6.7": {title: {en: Torques recorded, ru: Фиксируемые моменты}}
  "7.7.1":
    title: {en: Pull-out at a bar, ru: Вырыв при контакте с арматурой}
    attested: [loaded-to-a-limit-state, tension-gauges]
  "7.7.2": {title: {en: Cut into the bar, ru: Подрезка арматуры}}
  "7.8.1":
    title: {en: Pulsating tension, ru: Пульсирующая нагрузка}
    rules: [line-f3, line-f3-screw, line-f3-b60]
    attested: [tension-coaxial]
  "7.8.2": {title: {en: Frequency, ru: Частота}}
  "7.8.3": {title: {en: Number of cycles, ru: Количество циклов}}
  "7.8.4":
    title: {en: Displacement during the cycles, ru: Перемещение в ходе циклов}
    attested: [cycle-displacement-measured]
  "7.8.5":
    title: {en: Residual displacement and pull-out, ru: Остаточное перемещение и вырыв}
    attested: [residual-displacement-measured]
  "8.1": {title: {en: General details, ru: Общие сведения}}
  "8.2": {title: {en: The base, ru: Характеристика основания}}
  "8.3": {title: {en: Setting of the anchor, ru: Установка анкера}}
  "8.4": {title: {en: Results recorded, ru: Зафиксированные показатели}}
  "8.5":
    title: {en: Additions to the protocol, ru: Дополнение протокола}
    not_normative: *free
  "В":
    title: {en: Requirements for drills, ru: Требования к сверлам}
    rules: [drill-diameter]
  "Г.1":
    title: {en: Setting tests, ru: Испытания по установке}
    attested: [impact-device-aligned]
  "Г.2":
    title: {en: Standard setting, ru: Стандартная установка}
    rules: [setting-blows]
  "Г.3":
    title: {en: Reduced setting, ru: Установка с пониженным усилием}
    rules: [setting-blows]

formulas:
  "5.1": {title: {en: Resistance of the steel, ru: Сопротивление по стали}}
  "5.2": {title: {en: Strength of a specimen, ru: Прочность образца}}
  "5.3": {title: {en: Factor γNs, ru: Коэффициент γNs}}
  "5.4": {title: {en: Bending moment, ru: Изгибающий момент}}
  "5.5": {title: {en: Allowed torque, ru: Допустимый момент затяжки}}
  "5.6": {title: {en: Characteristic force in the anchor, ru: Нормативное усилие в анкере}}
  "5.7": {title: {en: Upper load of the cycle, ru: Максимальная нагрузка цикла}}
  "5.8": {title: {en: Lower load of the cycle, ru: Минимальная нагрузка цикла}}
  "5.9": {title: {en: Factor αp, ru: Коэффициент αp}}
  "5.10": {title: {en: "Ultimate torque, steel", ru: Разрушающий момент по стали}}
  "5.11": {title: {en: "Ultimate torque, concrete", ru: Разрушающий момент по бетону}}
  "5.12": {title: {en: Pull-out resistance, ru: Сопротивление сцепления}}
  "5.13": {title: {en: Characteristic value, ru: Базовое значение в серии}}
  "5.14": {title: {en: Mean, ru: Среднее значение}}
  "5.15": {title: {en: Coefficient of variation, ru: Коэффициент изменчивости}}
  "5.16": {title: {en: Scaled load, ru: Приведенное усилие}}
  "5.17": {title: {en: "Exponent m, uncracked", ru: Показатель m без трещин}}
  "5.18": {title: {en: "Exponent m, cracked", ru: Показатель m с трещинами}}
  "5.19": {title: {en: Factor ψc, ru: Коэффициент ψc}}
  "5.20": {title: {en: Factor α1, ru: Коэффициент α1}}
  "5.21": {title: {en: βcv from 15 %, ru: βcv от 15 %}}
  "5.22": {title: {en: βcv from 20 %, ru: βcv от 20 %}}
  "5.23": {title: {en: Factor αF, ru: Коэффициент αF}}
  "5.24": {title: {en: Characteristic value for αF, ru: Нормативное значение для αF}}
  "5.25": {title: {en: Concrete cone, ru: Выкалывание бетона}}
  "5.26": {title: {en: Cone reached, ru: Признак выкалывания}}
  "5.27": {title: {en: Hole for a screw in F7, ru: Отверстие для анкера Ш в F7}}
  "5.28": {title: {en: Torque in F9, ru: Момент в F9}}
  "5.29": {title: {en: Load in F10, ru: Усилие в F10}}
  "5.30": {title: {en: Shear resistance, ru: Сопротивление сдвигу}}
  "5.31": {title: {en: Mean shear, ru: Среднее усилие сдвига}}
  "5.32": {title: {en: Scaled shear, ru: Приведенное усилие сдвига}}
  "5.33": {title: {en: Mean strength of the steel, ru: Среднее временное сопротивление}}
  "5.34": {title: {en: Scatter in shear, ru: Изменчивость при сдвиге}}
  "5.35": {title: {en: Shear resistance without tests, ru: Сопротивление сдвигу без испытаний}}
  "5.36": {title: {en: γVs from the strengths, ru: γVs по прочности стали}}
  "5.37": {title: {en: γVs of other steels, ru: γVs для прочих сталей}}
  "5.38": {title: {en: Factor k, ru: Коэффициент k}}
  "5.39": {title: {en: Cone of a group, ru: Выкалывание для группы}}
  "5.40": {title: {en: Displacement δN0, ru: Перемещение δN0}}
  "5.41": {title: {en: Displacement δV0, ru: Перемещение δV0}}
  "5.42": {title: {en: Control tension, ru: Контрольное растягивающее усилие}}
  "5.43": {title: {en: Control shear, ru: Контрольное сдвигающее усилие}}
  "5.44": {title: {en: "Scatter of displacement, A1–A4", ru: Изменчивость перемещений в А1—А4}}
  "5.45": {title: {en: "Scatter of displacement, other series", ru: Изменчивость перемещений в других сериях}}
  "5.46": {title: {en: Displacement δN∞, ru: Перемещение δN∞}}
  "5.47": {title: {en: Displacement δV∞, ru: Перемещение δV∞}}

tables:
  "5.1":
    title: {en: Main characteristics, ru: Основные характеристики анкеров}
    rules: [steel-resistance, pull-out-resistance, concrete-class-factor, cone-resistance, installation-factor,
      least-edge-distance, least-spacing, least-thickness, critical-edge-distance, critical-spacing,
      shear-resistance, steel-bending, shear-factor, pry-out-factor, short-term-tension-displacement,
      short-term-shear-displacement]
  "5.2": {title: {en: Factor K, ru: Коэффициент K}}
  "5.3": {title: {en: γNp from F7, ru: γNp по серии F7}}
  "5.4": {title: {en: γNp from F8, ru: γNp по серии F8}}
  "5.5": {title: {en: Factor γinst, ru: Коэффициент γinst}}
  "6.1": {title: {en: Range of concrete strength, ru: Диапазон прочности бетона}}
  "А.1":
    title: {en: "Passport: placing", ru: "Паспорт: размещение анкеров"}
    rules: [least-thickness, least-edge-distance, least-spacing]
  "А.2":
    title: {en: "Passport: tension", ru: "Паспорт: прочность при растяжении"}
    rules: [steel-resistance, steel-tension-factor, pull-out-resistance, installation-factor, concrete-class-factor,
      critical-edge-distance, critical-spacing]
  "А.3":
    title: {en: "Passport: shear", ru: "Паспорт: прочность при сдвиге"}
    rules: [shear-resistance, steel-bending, shear-group-factor, shear-factor, pry-out-factor]
  "А.4":
    title: {en: "Passport: displacement in tension", ru: "Паспорт: деформативность при растяжении"}
    rules: [control-tension, short-term-tension-displacement, long-term-tension-displacement]
  "А.5":
    title: {en: "Passport: displacement in shear", ru: "Паспорт: деформативность при сдвиге"}
    rules: [control-shear, short-term-shear-displacement, long-term-shear-displacement]
  "Б.1": {title: {en: Test schemes, ru: Схемы испытаний}}
  "Б.2": {title: {en: Test programme, ru: Программа испытаний}}
  "В.1": {title: {en: Diameters of drills, ru: Диаметр сверл}}
  "Г.1":
    title: {en: Conditions of the setting tests, ru: Условия испытаний по установке}
    rules: [setting-blows, blows-in-table]
  "Д.1": {title: {en: Hole in the sleeve, ru: Диаметр отверстия гильзы}}

figures:
  "5.1":
    title: {en: Curve with a flat part, ru: График с пологим участком}
    rules: [failure-load]
  "5.2":
    title: {en: Curve with slip, ru: График с проскальзыванием}
    rules: [failure-load-with-slip]
  "5.3":
    title: {en: Corrected curves, ru: Трансформированные диаграммы}
    rules: [curves-corrected, displacement-corrected]
  "7.1":
    title: {en: Rig in a corner, ru: Оснастка в углу}
    attested: [corner-unrestrained]
  "7.2":
    title: {en: Contact with a bar, ru: Контакт с арматурой}
    rules: [rebar-notched]
  "В.1":
    title: {en: Dimensions of a drill, ru: Контрольные размеры сверла}
    not_normative: &picture {en: An illustration., ru: Иллюстрация.}
  "Г.1":
    title: {en: Impact device, ru: Схема испытаний по установке}
    attested: [impact-device-aligned]
  "Д.1":
    title: {en: Rig for tension, ru: Стенд для вырыва}
    not_normative: *informative
  "Д.2":
    title: {en: Rig for shear, ru: Стенд для сдвига}
    not_normative: *informative
  "Д.3":
    title: {en: Sleeve for shear, ru: Гильза для сдвига}
    rules: [sleeve-edges]
  "Д.4":
    title: {en: Pair at an edge, ru: Группа анкеров у края}
    rules: [plate-size]
  "Д.5":
    title: {en: Test in a crack, ru: Испытание в основании с трещиной}
    attested: [crack-through-hole]
