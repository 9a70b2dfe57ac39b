# A dossier that comes as a zip or a heap of files.
only_zip: {en: only zip archives can be opened. Give the folder itself instead., ru: открываются только архивы zip. Укажите саму папку.}
bad_zip:
  en: the archive is damaged, or packed in an unusual way. Unpack it and give the folder instead.
  ru: архив повреждён или сжат необычным способом. Распакуйте его и укажите папку.
locked_zip:
  en: the archive has a password. Unpack it and give the folder instead.
  ru: архив защищён паролем. Распакуйте его и укажите папку.
link_in_zip: {en: "“{name}” is a link; only real files are taken.", ru: "«{name}» — ссылка; принимаются только сами файлы."}
path_leads_out: {en: "the path “{name}” leads out of the dossier.", ru: "путь «{name}» ведёт за пределы комплекта документов."}
bad_name: {en: "a file cannot have the name {name}.", ru: "недопустимое имя файла: {name}."}
sent_twice:
  en: "two different files are called “{name}”. Send the folder, or a zip of it."
  ru: "два разных файла называются «{name}». Загрузите папку целиком или её zip-архив."
replaces_which:
  en: "this could replace any of {names}. Send the folder again."
  ru: "неясно, какой из файлов заменить: {names}. Загрузите папку заново."
too_many_files: {en: "there are more than {limit} files.", ru: "файлов больше {limit}."}
unpacked_too_large: {en: "unpacked, the files take more than {limit} MB.", ru: "в распакованном виде файлы занимают больше {limit} МБ."}
no_case:
  en: None of these files names a standard. Add the workbook, or the YAML or JSON case.
  ru: Ни в одном из файлов не указан стандарт. Добавьте книгу Excel либо файл данных YAML или JSON.
several_cases:
  en: "this holds several cases: {names}. Name one of them, unpacking the archive if need be."
  ru: "здесь несколько файлов данных: {names}. Укажите один из них; архив для этого распакуйте."
in_revision: {en: "in the revision {name}:", ru: "в редакции {name}:"}
