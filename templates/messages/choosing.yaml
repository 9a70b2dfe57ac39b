tab: {en: Cheapest programme, ru: Подбор программы}
wanted: {en: The passport that you want, ru: Какой паспорт вам нужен}
wanted_lead:
  en: Answers are saved as claims. Leave a figure empty if any value will do.
  ru: Ответы сохраняются как заявленные значения. Если устроит любое значение, оставьте поле пустым.
other_claims:
  en: "Further claimed values, which also count: {count}. They are edited with the data."
  ru: "Других заявленных значений, которые тоже учтены: {count}. Их правят вместе с исходными данными."
prices: {en: The laboratory's prices, ru: Цены лаборатории}
prices_lead:
  en: One of the two for each series. Without prices, the programme with the fewest anchors is chosen.
  ru: Для каждой серии — одна из двух. Без цен выбирается программа с наименьшим числом анкеров.
order: {en: Order for the laboratory, ru: Заявка в лабораторию}
workbook: {en: Workbook, ru: Книга для результатов}
adopt: {en: Put this scheme in the case, ru: Записать схему в исходные данные}
forecast: {en: "What are the chances?", ru: "Каковы шансы?"}
forecast_title: {en: Forecast for this programme, ru: Прогноз для этой программы}
drawing: {en: Simulating the tests…, ru: Моделируем испытания…}
stop: {en: Stop, ru: Остановить}
forecast_failed: {en: The forecast could not be made. Try again., ru: Прогноз не получился. Попробуйте ещё раз.}
