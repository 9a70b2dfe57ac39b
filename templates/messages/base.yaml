did_you_mean: {en: " Did you mean “{name}”?", ru: " Возможно, имелось в виду «{name}»."}
output_is_input:
  en: this file is an input, and inputs are never overwritten. Choose another name.
  ru: этот файл — исходные данные, они не перезаписываются. Выберите другое имя.
output_is_folder: {en: this is a folder. Name a file., ru: это папка. Укажите имя файла.}
cannot_write: {en: "cannot write the file: {reason}.", ru: "не удалось записать файл: {reason}."}
disk_full: {en: there is no room on the disk, ru: на диске нет места}
no_access:
  en: it is open in another program, or you have no right to it
  ru: он открыт в другой программе или у вас нет прав на него
no_folder: {en: there is no such folder, ru: такой папки нет}
name_too_long: {en: the name is too long, ru: имя слишком длинное}
path_too_long:
  en: "the whole path has {length} characters, and Windows takes fewer than {limit}. Use a shorter name or a folder nearer to the drive's root"
  ru: "в полном пути знаков: {length}, а Windows допускает менее {limit}. Сократите имя или выберите папку ближе к корню диска"
forbidden_sign:
  en: "Windows does not allow “{sign}” in a name. Choose another name."
  ru: "Windows не допускает знак «{sign}» в имени. Выберите другое имя."
device_name:
  en: "Windows keeps the name “{name}” for a device, with any ending. Choose another name."
  ru: "имя «{name}» с любым расширением в Windows занято устройством. Выберите другое имя."
forbidden_ending:
  en: Windows does not allow a name to end in a dot or a space. Choose another name.
  ru: в Windows имя не может оканчиваться точкой или пробелом. Выберите другое имя.
more_problems:
  en: "Only the first {limit} problems are listed."
  ru: "Показаны только первые {limit} ошибок."
