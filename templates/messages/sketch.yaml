title: {en: Sketch to scale, ru: Эскиз в масштабе}
to_scale: {en: "To scale, in mm.", ru: "В масштабе, размеры в мм."}
one_form: {en: "a shape needs exactly one of: {forms}", ru: "у фигуры должен быть ровно один из ключей: {forms}"}
