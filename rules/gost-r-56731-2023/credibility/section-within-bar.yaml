# The least section gives the steel's resistance in tension, so any slip in it goes straight into the passport.
rules:
  - derive: diameter-around-least-section
    part: credibility
    clause: "5.2"
    for: size
    gives: d_bar
    value: d if surely(anchor_type != "screw" and not internal_thread) else max(d, d_nom)
    unit: mm
    title: {en: Diameter that bounds the least section, ru: "Диаметр, ограничивающий наименьшее сечение"}
    note:
      en: Where the anchor has its own bolt, all tension passes through it, however wide the sleeve.
      ru: Если у анкера свой болт, все растяжение проходит через него, какой бы широкой ни была гильза.
    examples:
      - {given: {d: 10, d_nom: 16, anchor_type: undercut, internal_thread: false}, then: 10}
      - {given: {d: 10, d_nom: 16, anchor_type: undercut, internal_thread: true}, then: 16}
      - {given: {d: 10, d_nom: 16, anchor_type: screw, internal_thread: false}, then: 16}
      - {given: {d: 10, d_nom: 16}, then: 16}

  - check: section-within-bar
    credibility: impossible
    clause: "5.2"
    for: size
    when: typed(A_s)
    require: A_s <= 0.8 * d_bar ** 2
    gives: section_fits
    blame: A_s
    title: {en: Section within the anchor's outline, ru: Сечение в пределах габарита анкера}
    message:
      en: can the least section be {A_s} in a bar {d_bar} across?{slip(A_s, 0.3 * d ** 2, 0.7 * d ** 2)}
      ru: может ли наименьшее сечение быть {A_s} при диаметре стержня {d_bar}?{slip(A_s, 0.3 * d ** 2, 0.7 * d ** 2)}
    note:
      en: No section exceeds the full circle, 0.785 d². The factor 0.8 allows for rounding.
      ru: Сечение не бывает больше полного круга, 0,785 d². Множитель 0,8 оставляет запас на округление.
    examples:
      - {given: {d_bar: 10, A_s: 80}, then: pass}
      - {given: {d_bar: 10, A_s: 80.1}, then: missing}
      - {given: {d_bar: 10}, then: skipped}

  - check: section-suits-thread
    credibility: improbable
    clause: "5.2"
    for: size
    when: section_fits and not surely(not bolt_suits)
    require: 0.24 * min(d, d_nom) ** 2 <= A_s <= (0.8 * d_drill ** 2 if anchor_type == "screw" else 0.68 * d ** 2)
    blame: A_s
    title: {en: Section and thread, ru: Сечение и резьба}
    message:
      en: is the least section really {A_s}, with a diameter of {d}?{slip(A_s, 0.3 * d ** 2, 0.68 * d ** 2)}
      ru: действительно ли наименьшее сечение равно {A_s} при диаметре {d}?{slip(A_s, 0.3 * d ** 2, 0.68 * d ** 2)}
    note:
      en: >-
        A thread leaves at most 87 % of the bolt's circle, or 0.68 d², and a screw's core must enter the drilled hole.
        The thinnest necks keep about half of the circle; under 30 % is asked about.
      ru: >-
        Резьба оставляет не более 87 % круга болта, то есть 0,68 d², а сердечник шурупа должен входить в отверстие.
        Самые тонкие шейки сохраняют около половины круга; вопрос возникает, если осталось меньше 30 %.
    examples:
      - {given: {section_fits: true, anchor_type: undercut, d: 10, d_nom: 16, A_s: 68}, then: pass}
      - {given: {section_fits: true, anchor_type: undercut, d: 10, d_nom: 16, A_s: 68.1}, then: missing}
      - {given: {section_fits: true, anchor_type: undercut, d: 10, d_nom: 16, A_s: 24}, then: pass}
      - {given: {section_fits: true, anchor_type: undercut, d: 10, d_nom: 16, A_s: 23.9}, then: missing}
      - {given: {section_fits: true, d: 10, d_nom: 16, anchor_type: screw, d_drill: 8, A_s: 51.2}, then: pass}
      - {given: {section_fits: true, d: 10, d_nom: 16, anchor_type: screw, d_drill: 8, A_s: 51.3}, then: missing}
      - {given: {anchor_type: undercut, d: 10, d_nom: 16, section_fits: false}, then: skipped}

  - check: section-not-assumed
    credibility: improbable
    clause: "5.2.1"
    for: size
    when: surely(metric_thread)
    require: typed(A_s)
    blame: metric_thread
    title: {en: Section taken from the thread, ru: Сечение принято по резьбе}
    message:
      en: is the thread's {A_s} the least section, or has the anchor a thinner neck?
      ru: является ли сечение по резьбе, {A_s}, наименьшим или у анкера есть более тонкая шейка?
    remedy: {en: Enter the section's area and modulus from the maker's drawing., ru: Укажите площадь и момент сопротивления сечения по чертежу производителя.}
    note:
      en: >-
        The neck of a wedge anchor has about 67–75 % of the thread's area, so the assumption can overrate the steel by
        half.
      ru: >-
        Шейка клинового анкера составляет около 67–75 % сечения по резьбе, поэтому допущение может завысить
        сопротивление стали в полтора раза.
    examples:
      - {given: {metric_thread: true, A_s: 43}, then: pass}
      - {given: {metric_thread: true}, then: missing}
      - {given: {metric_thread: false}, then: skipped}
