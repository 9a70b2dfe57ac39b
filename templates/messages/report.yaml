cell_count:
  en: "the row “{label}” needs a cell for each of the {count} columns; write ~ for an empty one."
  ru: "в строке «{label}» нужна ячейка для каждого столбца (их {count}); для пустой укажите ~."
not_a_name:
  en: "“{source}” is not the name of a fact or value. A report does no arithmetic: add a rule that gives this value."
  ru: "«{source}» — не имя исходной или расчётной величины. Отчёт ничего не вычисляет: добавьте правило для этой величины."
