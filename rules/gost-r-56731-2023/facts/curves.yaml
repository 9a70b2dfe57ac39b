facts:
  test:
    curves:
      type: curve
      many: true
      optional: true
      when: series in TENSION or series in SHEAR
      clause: "7.2.8"
      label: {en: Curves of the specimens, ru: Графики образцов}
      also: [Curves, Графики]
      hint:
        en: A folder, or a pattern such as curves/A1-M10-*.csv. Its files, in order, go to the specimens
        ru: Папка или шаблон, например графики/A1-M10-*.csv. Файлы по порядку относятся к образцам
