not_a_point:
  en: "“{text}” is not a point. Write each as two numbers: [[0, 0], [150, 0]], or in one cell 0 0; 150 0."
  ru: "«{text}» — не точка. Каждую точку задают двумя числами: [[0, 0], [150, 0]] или в одной ячейке 0 0; 150 0."
too_many: {en: "at most {limit} points may be given.", ru: "можно указать не более {limit} точек."}
