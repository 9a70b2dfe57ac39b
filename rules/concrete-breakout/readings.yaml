readings:
  group-spacing:
    clause: ETAG+ACI
    title: {en: The spacing smax near three edges, ru: Шаг smax у трёх краёв}
    reason:
      en: The largest spacing in a group may mean that of neighbours or that of the outermost anchors.
      ru: Наибольший шаг в группе можно понимать как шаг соседних или как расстояние между крайними анкерами.
    default: neighbours
    choices:
      neighbours: {en: between neighbouring rows, ru: между соседними рядами}
      outermost: {en: between the outermost rows, ru: между крайними рядами}

  rec-eccentricity:
    clause: "1984"
    formula: "4"
    title: {en: Where formula 4 measures the eccentricity from, ru: Откуда отсчитывается эксцентриситет в формуле (4)}
    reason:
      en: >-
        The paper measures it from the centroid of the area A, which an edge moves away from the anchors. Both codes
        measure it from the centroid of the anchors.
      ru: >-
        В статье — от центра тяжести площади A, который у края смещается от анкеров. В ETAG и ACI — от центра тяжести
        анкеров.
    default: area
    choices:
      area: {en: the centroid of the area, ru: от центра тяжести площади}
      anchors: {en: the centroid of the anchors, ru: от центра тяжести анкеров}
