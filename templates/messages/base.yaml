did_you_mean: {en: " Did you mean “{name}”?", ru: " Возможно, имелось в виду «{name}»."}
output_is_input:
  en: this file is an input, and inputs are never overwritten. Choose another name.
  ru: этот файл — исходные данные, они не перезаписываются. Выберите другое имя.
cannot_write:
  en: "cannot write the file ({reason}). Check that the folder exists and the file is not open in another program."
  ru: "не удалось записать файл ({reason}). Проверьте, что папка существует, а файл не открыт в другой программе."
