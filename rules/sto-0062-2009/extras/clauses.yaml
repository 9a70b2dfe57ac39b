clauses:
  "1":
    title: {en: Scope, ru: Область применения}
    not_normative: {en: It lists what the standard covers., ru: Перечисляет предмет стандарта.}
  "2":
    title: {en: References, ru: Нормативные ссылки}
    not_normative: {en: A list of documents., ru: Перечень документов.}
  "3":
    title: {en: Terms, ru: Термины и определения}
    not_normative: {en: Definitions only., ru: Только определения.}
  "4.1":
    title: {en: Where studs are used, ru: Применение упоров}
    not_normative: {en: "It describes, and sets no limit.", ru: Описание без требований.}
  "4.2":
    title: {en: Order of work, ru: Порядок приварки}
    not_normative: {en: "It describes, and sets no limit.", ru: Описание без требований.}
  "4.3":
    title: {en: What studs carry, ru: Назначение упоров}
    rules: [shear-on-stud]
  "4.4": {title: {en: Ductility, ru: Податливость}}
  "4.5":
    title: {en: Studs on plates, ru: Упоры на пластинах}
    not_normative: {en: "It describes, and sets no limit.", ru: Описание без требований.}
  "4.6":
    title: {en: Manufacture, ru: Изготовление упоров}
    not_normative: {en: "It describes, and sets no limit.", ru: Описание без требований.}
  "4.7": {title: {en: Arc welding, ru: Дуговая сварка}}
  "5.1": {title: {en: Steel of the studs, ru: Сталь упоров}}
  "5.2":
    title: {en: Aluminium in the stud, ru: Добавка алюминия}
    not_normative: {en: "It describes, and sets no limit.", ru: Описание без требований.}
  "5.3": {title: {en: Sizes of the studs, ru: Размеры упоров}}
  "5.4": {title: {en: Ferrules, ru: Керамические кольца}}
  "5.5": {title: {en: Plates, ru: Закладные пластины}}
  "6.1":
    title: {en: Equipment, ru: Оборудование}
    not_normative: {en: "It describes, and sets no limit.", ru: Описание без требований.}
  "6.2": {title: {en: Steps of welding, ru: Этапы приварки}}
  "6.3":
    title: {en: Welding regime, ru: Режим сварки}
    not_normative: {en: "It describes, and sets no limit.", ru: Описание без требований.}
  "6.4":
    title: {en: Output, ru: Производительность}
    not_normative: {en: "It describes, and sets no limit.", ru: Описание без требований.}
  "6.5": {title: {en: Surface, ru: Поверхность}}
  "6.6": {title: {en: Welding on decking, ru: Приварка через настил}}
  "6.7": {title: {en: Power source, ru: Источник питания}}
  "6.8": {title: {en: Air temperature, ru: Температура воздуха}}
  "7.1": {title: {en: Length of studs, ru: Длина упоров}}
  "7.2": {title: {en: Placing of studs, ru: Расположение упоров}}
  "7.3": {title: {en: Joints of decking, ru: Стыки настила}}
  "8.1.1": {title: {en: Shear resistance, ru: Сопротивление срезу}}
  "8.1.2": {title: {en: Tension with shear, ru: Растяжение со срезом}}
  "8.1.3": {title: {en: Ribs along the beam, ru: Гофры вдоль балки}}
  "8.1.4": {title: {en: Ribs across the beam, ru: Гофры поперёк балки}}
  "8.1.5": {title: {en: Two shears, ru: Сдвиг в двух направлениях}}
  "8.1.6": {title: {en: Strength of the connection, ru: Прочность соединения}}
  "8.2.1": {title: {en: Loads on a plate, ru: Усилия на пластину}}
  "8.2.2": {title: {en: Length of a stud, ru: Длина упора}}
  "8.2.3": {title: {en: Tension with shear, ru: Растяжение со сдвигом}}
  "8.2.4":
    title: {en: Sizes allowed, ru: Допускаемые размеры}
    rules: [stud-diameter, stud-length]
  "8.2.5": {title: {en: Area of a row, ru: Площадь упоров ряда}}
  "8.2.6": {title: {en: Equal rows, ru: Одинаковые ряды}}
  "8.2.7": {title: {en: Signs, ru: Правило знаков}}
  "8.2.8": {title: {en: Recommended limits, ru: Рекомендуемые предельные усилия}}
  "8.2.9": {title: {en: Lower stress, ru: Пониженное напряжение}}
  "9.1": {title: {en: Kinds of inspection, ru: Виды контроля}}
  "9.2": {title: {en: Visual inspection, ru: Внешний осмотр}}
  "9.3": {title: {en: Number of tests, ru: Число испытаний}}
  "9.4": {title: {en: Bend tests, ru: Испытания на изгиб}}
  "9.5": {title: {en: Tension test, ru: Испытание на растяжение}}
  "9.6":
    title: {en: Failure in the weld, ru: Разрушение по шву}
    rules: [bend-result, tension-result]
  "9.7": {title: {en: Cross sections, ru: Поперечные срезы}}
  "10.1": {title: {en: Safety at work, ru: Безопасность труда}}
  "10.2": {title: {en: Fumes, ru: Вредные вещества}}
  "10.3": {title: {en: Operators, ru: Операторы}}
  "10.4": {title: {en: Fire safety, ru: Пожарная безопасность}}

formulas:
  "1": {title: {en: Resistance by the steel, ru: Сопротивление по стали}}
  "2": {title: {en: Resistance by the concrete, ru: Сопротивление по бетону}}
  "3": {title: {en: Ribs along the beam, ru: Гофры вдоль балки}}
  "4": {title: {en: Ribs across the beam, ru: Гофры поперёк балки}}
  "5": {title: {en: Two shears, ru: Сдвиг в двух направлениях}}
  "6": {title: {en: Strength of the connection, ru: Прочность соединения}}
  "7": {title: {en: Length of a stud, ru: Длина упора}}
  "8": {title: {en: Factor on the length, ru: Коэффициент к длине}}
  "9": {title: {en: Area of a row, ru: Площадь упоров ряда}}
  "10": {title: {en: Shear on a row, ru: Сдвигающее усилие на ряд}}
  "11": {title: {en: Compression in a row, ru: Сжимающее усилие в ряду}}
  "12": {title: {en: Factor λ, ru: Коэффициент λ}}
  "13": {title: {en: Factor δ, ru: Коэффициент δ}}

tables:
  "1": {title: {en: Sizes of the studs, ru: Размеры упоров}}
  "2": {title: {en: Sizes of the ferrules, ru: Размеры керамических колец}}
  "3": {title: {en: Largest values of K2, ru: Максимальные значения K2}}
  "А.1": {title: {en: Limits of N and V on plates, ru: Предельные значения N и V на пластины}}
