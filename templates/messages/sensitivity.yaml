heading:
  en: "Other readings: {tried} tried, {count} with an effect"
  ru: "Другие толкования: проверено {tried}, влияют на результат {count}"
verdict: {en: "Verdict: {before} → {after}", ru: "Заключение: {before} → {after}"}
rows_added: {en: "The programme gains {names}", ru: "В программу добавляются: {names}"}
rows_removed: {en: "The programme loses {names}", ru: "Из программы исключаются: {names}"}
rows_changed: {en: "The count or the need changes for {names}", ru: "Меняется количество или обязательность: {names}"}
