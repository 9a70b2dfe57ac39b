# Of subjects that the rules make; never entered in a case.
facts:
  row:
    series: {like: test.series}
    concrete: {like: test.concrete}
    crack: {like: test.crack}
    drill:
      label: {en: Drill, ru: Сверло}
      choices:
        min: {en: min, ru: мин.}
        medium: {en: medium, ru: среднее}
        max: {en: max, ru: макс.}
        special: {en: special, ru: по (5.27)}
    count: {type: integer, symbol: n_min, label: {en: Count, ru: Количество}}
    named: {type: boolean, default: true, label: {en: Table Б.2 names this size, ru: Типоразмер указан в таблице Б.2}}
    of_strong_line:
      type: boolean
      default: false
      label: {en: Table Б.2 has this line in B60 alone, ru: В таблице Б.2 эта строка дана только для бетона В60}

  size_base:
    base:
      label: {en: Base, ru: Основание}
      choices:
        uncracked: {en: uncracked, ru: без трещин}
        cracked: {en: cracked, ru: с трещинами}

  size_class:
    concrete: {like: test.concrete, choices: [B15, B30, B35, B40, B45, B50, B55, B60]}
