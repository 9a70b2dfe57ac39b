# Dropped curves, on their way to specimens.
invitation: {en: Drop the folder of curves here, ru: Перетащите сюда папку с графиками}
how_named:
  en: Folders, zips or files. They are matched to tests and specimens by their names, in either alphabet, and shown to you before anything is attached.
  ru: Подойдут папки, архивы zip и файлы. Испытание и образец определяются по именам, русскими или латинскими буквами. Всё будет показано до того, как графики прикрепятся.
add: {en: "Drop more curves here, or", ru: "Перетащите новые графики или"}
match_loose: {en: Match these files to the specimens, ru: Сопоставить эти файлы с образцами}
none_loose: {en: These files hold no curves., ru: В этих файлах нет графиков.}
title: {en: Which curve is whose, ru: К каким образцам относятся графики}
lead:
  en: Check each test and specimen. Under a curve stands its peak, and beside it the typed one. Nothing is attached until you confirm, and never a curve with an open question.
  ru: Проверьте испытания и номера образцов. Под графиком — его максимум, рядом — введённый. Без вашего подтверждения ничего не прикрепляется; графики с вопросами ждут ответа.
no_tests:
  en: There is no test to take curves yet. Give the product's type, scheme and sizes, or add the tests, and come back.
  ru: Испытаний с графиками пока нет. Укажите тип анкера, схему и типоразмеры или добавьте испытания и вернитесь сюда.

# Columns
columns: {en: "Columns:", ru: "Столбцы:"}
layout_files: {en: "files like {file}: {count}", ru: "файлов такого вида, как {file}: {count}"}
choose_columns:
  en: Choose once for all these files. If a unit is asked, give the one that the machine recorded in.
  ru: Выберите один раз для всех этих файлов. Если нужна единица, укажите ту, в которой вела запись машина.
as_before:
  en: Chosen as for the files of this layout that are attached already. Check that it holds for these.
  ru: Выбрано так же, как для уже прикреплённых файлов этого вида. Проверьте, подходит ли выбор к новым.
load: {en: Load, ru: Нагрузка}
displacement: {en: "Displacement (of several, the mean)", ru: "Перемещение (из нескольких — среднее)"}
column: {en: "column {number}", ru: "столбец {number}"}
unit: {en: The file gives no unit. It is, ru: "Единицы в файле нет. Запись велась в"}
waits_for_columns: {en: Choose the columns above., ru: Выберите столбцы выше.}
others: {en: "Not read as curves, and left out: {count}", ru: "Не прочитаны как графики и пропущены: {count}"}
other_sort: {en: a file of another sort, ru: файл другого типа}
no_table: {en: it holds no table of numbers, ru: в нём нет таблицы чисел}
trouble_at: {en: "At {place}: {cause}", ru: "Строка или ячейка {place}: {cause}"}

# The test
which_test: {en: "Which test?", ru: "Какое испытание?"}
test_of: {en: "Test for {file}", ru: "Испытание для {file}"}
likely: {en: Fit the name, ru: Подходят по имени}
planned: {en: to be created, ru: будет создано}
set_aside: {en: superseded, ru: заменено}
other_test: {en: another test, ru: другое испытание}
with_the_rest: {en: as the rest, ru: как у остальных}
leave_out: {en: leave out, ru: не прикреплять}
unnamed: {en: The name does not tell the test., ru: По имени испытание не определить.}
contradictory: {en: The name can be read in more than one way., ru: Имя можно понять по-разному.}
no_such_test:
  en: No entered or planned test with curves fits the name.
  ru: Ни одно введённое или запланированное испытание с графиками не подходит по имени.
several_tests: {en: Several tests fit the name., ru: По имени подходит несколько испытаний.}
stray_numbers: {en: A number in the name may mean another test., ru: Число в имени может означать другое испытание.}
mixed: {en: Files with different names fit this one test., ru: К одному испытанию подходят файлы с разными обозначениями.}

# The specimen
part: {en: "curve {part}", ru: "график {part}"}
specimen: {en: "specimen {number}", ru: "образец {number}"}
specimen_of: {en: "Specimen for {file}", ru: "Образец для {file}"}
which_specimen: {en: "Which specimen?", ru: "Какой образец?"}
by_name: {en: by its name, ru: по имени файла}
unchanged: {en: "—", ru: "—"}
in_order: {en: "Number them 1, 2, 3… as shown", ru: "Пронумеровать по порядку: 1, 2, 3…"}
typed: {en: "typed {load}", ru: "введено {load}"}
no_number: {en: The name does not tell the specimen., ru: По имени образец не определить.}
odd_numbering: {en: The files are not numbered as the specimens are., ru: Нумерация файлов не совпадает с нумерацией образцов.}
same_number: {en: Another curve has the same number., ru: Тот же номер у другого графика.}
warned: {en: The name suggests a spoilt or repeated record., ru: "Судя по имени, запись испорчена или повторная."}
same_content: {en: "The same content as {file}.", ru: "Содержимое то же, что в {file}."}
fits_another:
  en: "Named as specimen {number}, but its peak was typed for {others}."
  ru: "По имени — образец {number}, но такой максимум введён для образца {others}."
other_peak:
  en: "Named as specimen {number}, whose typed peak is far from this one."
  ru: "По имени — образец {number}, но для него введён совсем другой максимум."
has_curve:
  en: "Specimen {number} already has {file}. Choose it to replace that."
  ru: "У образца {number} уже есть {file}. Выберите его, чтобы заменить график."
replaces: {en: It replaces the present curve; typed values stay., ru: Заменит прежний график; введённые значения останутся.}
attached_to: {en: "Attached: {test}, specimen {number}", ru: "Прикреплён: {test}, обр. {number}"}
lacking: {en: "Specimens left with no curve: {numbers}", ru: "Без графика останутся образцы: {numbers}"}

# Confirming
attach: {en: "Attach curves: {count}", ru: "Прикрепить графики: {count}"}
close: {en: Leave the rest, ru: Остальные не прикреплять}
to_tests: {en: "tests: {count}", ru: "испытаний: {count}"}
to_new_tests: {en: "new among them: {count}", ru: "из них новых: {count}"}
count_attached: {en: "attached already: {count}", ru: "уже прикреплено: {count}"}
count_left: {en: "left out: {count}", ru: "пропущено: {count}"}
count_unread: {en: "not read: {count}", ru: "не прочитано: {count}"}
count_asked: {en: "To answer: {count}", ru: "Ждут ответа: {count}"}
has_moved:
  en: The matches have changed since they were shown, so nothing was attached. Look them over and confirm again.
  ru: Сопоставление изменилось после показа, поэтому ничего не прикреплено. Просмотрите его и подтвердите снова.
