# The paper has no numbered clauses, so a rule's clause names its method. Formulas have the paper's numbers.
clauses:
  "ETAG": {title: {en: "ETAG 001, annex C", ru: "ETAG 001, приложение C"}}
  "ACI": {title: {en: ACI 318, ru: ACI 318}}
  "1984": {title: {en: The 1984 recommendations for embedded parts, ru: Рекомендации 1984 г. по закладным деталям}}
  "ETAG+ACI":
    title: {en: "The layout in both codes, and their ratio", ru: Расположение анкеров в обеих нормах и их сравнение}
  "ETAG+1984": {title: {en: The recommendations against the codes, ru: Сравнение Рекомендаций с нормами}}
  "ETAG+ACI+1984": {title: {en: The load, ru: Нагрузка}}

formulas:
  "1": {title: {en: Resistance by ETAG 001, ru: Сопротивление по ETAG 001}}
  "2": {title: {en: One anchor by ETAG 001, ru: Одиночный анкер по ETAG 001}}
  "3": {title: {en: One anchor by the recommendations, ru: Одиночный анкер по Рекомендациям}}
  "4": {title: {en: A group by the recommendations, ru: Группа анкеров по Рекомендациям}}
  "6": {title: {en: Resistance by ACI 318, ru: Сопротивление по ACI 318}}
  "8": {title: {en: One anchor by ACI 318, ru: Одиночный анкер по ACI 318}}
  "9": {title: {en: One deep cast-in anchor by ACI 318, ru: Глубокий закладной анкер по ACI 318}}
