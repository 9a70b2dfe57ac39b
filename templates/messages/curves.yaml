# Advice here never names a unit for a column: only whoever knows the machine can.
load: {en: the load, ru: нагрузка}
displacement: {en: the displacement, ru: перемещение}
load_units: {en: "N, kN, kgf, tf, gf, lbf", ru: "Н, кН, кгс, тс, гс"}
displacement_units: {en: "mm, µm, cm, m, in", ru: "мм, мкм, см, м"}

# Finding the table and its columns
no_table:
  en: "no curve was found. It needs a heading such as “Load, kN; Displacement, mm” above columns of numbers. If the file has none, give the numbers of the columns and the units that the machine recorded in: {{file: …, load: \"NUMBER, UNIT\", displacement: \"NUMBER, UNIT\"}}."
  ru: "график не найден. Нужен заголовок вида «Нагрузка, кН; Перемещение, мм» над столбцами чисел. Если его нет, укажите номера столбцов и единицы, в которых вела запись машина: {{file: …, load: \"НОМЕР, ЕДИНИЦА\", displacement: \"НОМЕР, ЕДИНИЦА\"}}."
no_column:
  en: "no column is clearly {role}. The columns are: {columns}. Choose one by name or number: {{file: …, {option}: \"COLUMN\"}}. If the file gives it no unit, write \"COLUMN, UNIT\" with the unit that the machine recorded in ({units})."
  ru: "не удалось определить, в каком столбце {role}. Столбцы: {columns}. Выберите один по имени или номеру: {{file: …, {option}: \"СТОЛБЕЦ\"}}. Если единицы в файле нет, напишите \"СТОЛБЕЦ, ЕДИНИЦА\" с той единицей, в которой вела запись машина ({units})."
no_such_column:
  en: "there is no column “{name}”. The columns are: {columns}.{hint}"
  ru: "столбца «{name}» нет. Столбцы: {columns}.{hint}"
several_columns:
  en: "several columns could be {role}: {columns}. Choose one by name or number, as in {{file: …, {option}: {example}}}.{mean}"
  ru: "{role} может быть в нескольких столбцах: {columns}. Выберите один по имени или номеру, например {{file: …, {option}: {example}}}.{mean}"
or_mean:
  en: " For the mean of gauges on one anchor, list them: displacement: [{gauges}]."
  ru: " Чтобы взять среднее по датчикам одного анкера, перечислите их: displacement: [{gauges}]."
same_column:
  en: "the column “{name}” is chosen twice."
  ru: "столбец «{name}» выбран дважды."
set_point:
  en: "the column “{name}” holds what the machine was told to reach, not what it measured. Choose another: {columns}."
  ru: "в столбце «{name}» записано задание машине, а не результат измерения. Выберите другой: {columns}."
gauges_apart:
  en: "“{name}” and “{first}” do not fill the same rows of one table, so they have no mean. Choose one."
  ru: "столбцы «{name}» и «{first}» занимают разные строки или таблицы, поэтому среднего у них нет. Выберите один."
bad_json:
  en: the file opens as JSON, but is damaged here. Export it again.
  ru: файл начинается как JSON, но в этом месте повреждён. Выгрузите его заново.
json_shape:
  en: this JSON holds no curve that can be read. It needs lists of numbers under the channels' names, or a list of points. Export the record as CSV.
  ru: в этом JSON не найден график. Нужны списки чисел под именами каналов или список точек. Выгрузите запись в CSV.

# Units
no_unit:
  en: "the column “{name}” has no known unit. Find out which one the machine recorded in ({units}) and give it: {{file: …, {option}: \"{example}, UNIT\"}}."
  ru: "у столбца «{name}» нет известной единицы измерения. Выясните, в какой единице вела запись машина ({units}), и укажите её: {{file: …, {option}: \"{example}, ЕДИНИЦА\"}}."
multiplier:
  en: "the heading “{name}” holds a multiplier, which may be meant either way. Say what a reading of 1 in that column is worth, {hint}: {{file: …, {option}: \"{example}, UNIT\"}}."
  ru: "в заголовке «{name}» есть множитель, который можно понять двояко. Укажите, чему равно показание 1 в этом столбце, {hint}: {{file: …, {option}: \"{example}, ЕДИНИЦА\"}}."
load_multiple: {en: in a form such as “kN” or “10 N”, ru: в виде «кН» или «10 Н»}
displacement_multiple: {en: in a form such as “mm” or “0.01 mm”, ru: в виде «мм» или «0.01 мм» (с точкой)}
unit_conflict:
  en: "the file gives the column “{name}” in {written}, but the case says {asked}. The file's unit is converted by itself, so leave yours out: {{file: …, {option}: \"{example}\"}}."
  ru: "в файле столбец «{name}» дан в {written}, а в исходных данных указано {asked}. Единица файла пересчитывается сама, поэтому свою уберите: {{file: …, {option}: \"{example}\"}}."
column_unit:
  en: "the column “{name}” is in {unit}, so it cannot be {role}."
  ru: "столбец «{name}» дан в {unit}, значит, это не {role}."

# The points
row_misfit:
  en: the row does not match the heading or the rows above in its number of cells, so the columns cannot be told apart.
  ru: число ячеек в строке не совпадает с заголовком или строками выше, поэтому столбцы не различить.
damaged_row:
  en: "the row “{row}” is not a point of the curve, yet stands among them. Correct it. Delete it only if it cannot hold the peak: a cell that was overloaded there has not measured that."
  ru: "строка «{row}» стоит среди точек графика, но точкой не является. Исправьте её. Удалять её можно, только если в ней не может быть максимума: при перегрузке датчика силы он не измерен."
too_few_points:
  en: "a curve needs at least {fewest} points."
  ru: "в графике должно быть не меньше {fewest} точек."
too_much_text:
  en: "the file has more than {limit} cells of text around the curve."
  ru: "в файле больше {limit} ячеек с текстом помимо графика."
too_many_headings:
  en: "the file holds more than {limit} column headings."
  ru: "в файле больше {limit} заголовков столбцов."
no_rise:
  en: "the load in “{name}” never rises above its first value."
  ru: "нагрузка в столбце «{name}» нигде не превышает первого значения."
no_movement:
  en: "the displacement in “{name}” never changes. Choose another column."
  ru: "перемещение в столбце «{name}» не меняется. Выберите другой столбец."
backwards:
  en: the displacement runs down to zero, so the rows seem to be in reverse order. Put them in the order recorded.
  ru: перемещение убывает до нуля — похоже, строки идут в обратном порядке. Расположите их в порядке записи.

# Several specimens
several_curves:
  en: "“{file}” holds {count} curves. Name it once, under `curves` on the test, or say which one is meant: {{file: …, part: 1}}."
  ru: "в файле «{file}» несколько графиков: {count}. Укажите его один раз, в поле `curves` испытания, или выберите нужный: {{file: …, part: 1}}."
no_such_part:
  en: "“{file}” has no curve {part}; it holds {count}."
  ru: "в файле «{file}» нет графика № {part}; всего графиков: {count}."
bad_part:
  en: "“{value}” is not the number of a curve in its file. They count from 1."
  ru: "«{value}» не может быть номером графика в файле. Счёт идёт с 1."
no_files:
  en: "no file of curves fits “{name}”."
  ru: "не найдено файлов с графиками: «{name}»."
too_many_files:
  en: "more than {limit} files fit “{name}”."
  ru: "под «{name}» подходит больше {limit} файлов."
count_misfit:
  en: "curves found: {curves} ({files}); specimens listed: {members}. Which is whose cannot be told. List every specimen, narrow the pattern, or give each specimen its own curve."
  ru: "найдено графиков: {curves} ({files}); указано образцов: {members}. Сопоставить их нельзя. Перечислите все образцы, уточните шаблон имени или укажите график для каждого образца."
given_both_ways:
  en: "this specimen has its own curve, and the test gives curves too, at {other}. Keep one of the two."
  ru: "у этого образца указан свой график, а для испытания заданы общие ({other}). Оставьте что-то одно."

# The legend of a plot
flag_marker: {en: marker left out, ru: метка исключена}
flag_mass_unit: {en: load in units of mass, ru: нагрузка в единицах массы}
flag_saturated: {en: top cut off, ru: вершина срезана}
flag_cut_short: {en: cut short, ru: запись оборвана}
flag_no_fall: {en: no failure shown, ru: нет разрушения}
flag_preload: {en: begun under load, ru: начало под нагрузкой}
flag_offset: {en: cell not zeroed, ru: датчик силы не обнулён}
flag_second_rise: {en: a second rise follows, ru: далее повторный рост}
flag_cycles: {en: unloaded, ru: разгрузка}
flag_gauge_stray: {en: stray reading, ru: выброс датчика}
flag_gauge_jump: {en: gauge zeroed, ru: датчик обнулён}
flag_gauge_lost: {en: gauge lost, ru: датчик снят}
flag_gauge_still: {en: gauge starts to move, ru: датчик пришёл в движение}
flag_slack: {en: travel at no load, ru: ход без нагрузки}
flag_knee: {en: flattening found, ru: найден пологий участок}
flag_slide: {en: slide or drop found, ru: найдено смещение или срыв}
flag_later_slide: {en: a further slide or drop, ru: повторное смещение или срыв}
