# The area in the shear zone and the section modulus, against the bar and against the least section.
rules:
  - check: shear-section-within-bar
    credibility: impossible
    clause: "5.6.6"
    for: size
    when: typed(A_s_shear)
    require: A_s_shear <= 0.8 * max(d, d_nom) ** 2
    gives: shear_section_fits
    blame: A_s_shear
    title: {en: Shear section within the anchor's outline, ru: Сечение в зоне среза в пределах габарита анкера}
    message:
      en: >-
        can the section in the shear zone be {A_s_shear} in an anchor {max(d, d_nom)} across?{slip(A_s_shear, 0.5 * d
        ** 2, 0.8 * d ** 2)}
      ru: >-
        может ли сечение в зоне среза быть {A_s_shear} при диаметре анкера {max(d, d_nom)}?{slip(A_s_shear, 0.5 * d **
        2, 0.8 * d ** 2)}
    note:
      en: No section exceeds the full circle, 0.785 d². The factor 0.8 allows for rounding.
      ru: Сечение не бывает больше полного круга, 0,785 d². Множитель 0,8 оставляет запас на округление.
    examples:
      - {given: {d: 8, d_nom: 10, A_s_shear: 80}, then: pass}
      - {given: {d: 8, d_nom: 10, A_s_shear: 80.1}, then: missing}
      - {given: {d: 8, d_nom: 10}, then: skipped}

  - check: shear-section-suits-bolt
    credibility: improbable
    clause: "5.6.6"
    for: size
    when: shear_section_fits and not surely(not section_fits)
    require: A_s_shear >= 0.98 * A_s and (A_s_shear <= 0.8 * d ** 2 or surely(through_fixing and (V1_row.tested or not covers_shear)))
    blame: "[A_s_shear, A_s] if A_s_shear < A_s else [A_s_shear]"
    title: {en: Shear section and bolt, ru: Сечение в зоне среза и болт}
    message:
      en: >-
        is the section in the shear zone really {A_s_shear}, with a least section of {A_s} and a bolt of
        {d}?{slip(A_s_shear, A_s, 0.8 * d ** 2)}
      ru: >-
        действительно ли сечение в зоне среза равно {A_s_shear} при наименьшем сечении {A_s} и болте диаметром
        {d}?{slip(A_s_shear, A_s, 0.8 * d ** 2)}
    note:
      en: >-
        It is not under the least section, with 2 % for rounding. It exceeds the bolt's circle only where the sleeve
        passes through the fixture; without V1, nothing shows that the sleeve takes its share.
      ru: >-
        Оно не меньше наименьшего сечения, с запасом 2 % на округление. Больше круга болта оно бывает, только если
        гильза проходит через прикрепляемую деталь; без серии V1 работа гильзы на срез ничем не подтверждена.
    examples:
      - {given: {shear_section_fits: true, d: 10, A_s: 40, A_s_shear: 39.2}, then: pass}
      - {given: {shear_section_fits: true, d: 10, A_s: 40, A_s_shear: 39.1}, then: missing}
      - {given: {shear_section_fits: true, d: 10, A_s: 40, A_s_shear: 80}, then: pass}
      - {given: {shear_section_fits: true, d: 10, A_s: 40, A_s_shear: 80.1}, then: missing}
      - given: &sleeve
          {shear_section_fits: true, d: 10, A_s: 40, A_s_shear: 150, through_fixing: true, covers_shear: true, V1_row: {tested: true}}
        then: pass
      - {given: {<<: *sleeve, V1_row: {tested: false}}, then: missing}
      - {given: {<<: *sleeve, V1_row: ~, covers_shear: false}, then: pass}
      - {given: {d: 10, A_s: 40, shear_section_fits: false}, then: skipped}

  - check: modulus-within-bar
    credibility: impossible
    clause: "5.2.4"
    for: size
    when: typed(W_n)
    require: W_n <= 0.1 * max(d, d_nom) ** 3
    gives: modulus_fits
    blame: W_n
    title: {en: Section modulus within the anchor's outline, ru: Момент сопротивления в пределах габарита анкера}
    message:
      en: can the section modulus be {W_n} in an anchor {max(d, d_nom)} across?{slip(W_n, 0.03 * d ** 3, 0.1 * d ** 3)}
      ru: >-
        может ли момент сопротивления быть {W_n} при диаметре анкера {max(d, d_nom)}?{slip(W_n, 0.03 * d ** 3, 0.1 * d
        ** 3)}
    note:
      en: A solid round bar has 0.098 d³, and nothing within its outline has more.
      ru: У сплошного круглого стержня он равен 0,098 d³; в том же габарите большего не бывает.
    examples:
      - {given: {d: 8, d_nom: 10, W_n: 100}, then: pass}
      - {given: {d: 8, d_nom: 10, W_n: 100.1}, then: missing}
      - {given: {d: 8, d_nom: 10}, then: skipped}

  - check: modulus-suits-bolt
    credibility: improbable
    clause: "5.2.4"
    for: size
    when: modulus_fits and not surely(not bolt_suits)
    require: 0.015 * min(d, d_nom) ** 3 <= W_n <= 0.1 * d ** 3
    gives: modulus_suits
    blame: W_n
    title: {en: Section modulus and bolt, ru: Момент сопротивления и болт}
    message:
      en: is the section modulus really {W_n}, with a bolt of {d}?{slip(W_n, 0.03 * d ** 3, 0.1 * d ** 3)}
      ru: >-
        действительно ли момент сопротивления равен {W_n} при болте диаметром {d}?{slip(W_n, 0.03 * d ** 3, 0.1 * d **
        3)}
    note:
      en: >-
        A thread has about 0.06 d³, a smooth shank 0.098 d³ and a thin neck 0.03 d³. A sleeve is seldom counted in
        bending.
      ru: >-
        У резьбы он около 0,06 d³, у гладкого стержня 0,098 d³, у тонкой шейки 0,03 d³. Гильзу при изгибе учитывают
        редко.
    examples:
      - {given: {modulus_fits: true, d: 10, d_nom: 16, W_n: 100}, then: pass}
      - {given: {modulus_fits: true, d: 10, d_nom: 16, W_n: 100.1}, then: missing}
      - {given: {modulus_fits: true, d: 10, d_nom: 16, W_n: 15}, then: pass}
      - {given: {modulus_fits: true, d: 10, d_nom: 16, W_n: 14.9}, then: missing}
      - {given: {d: 10, d_nom: 16, modulus_fits: false}, then: skipped}

  - derive: modulus-of-stated-section
    clause: "5.2.4"
    for: size
    when: modulus_suits and not surely(not section_fits)
    gives: W_round
    value: (max(A_s_shear, A_s) if surely(A_s_shear <= 0.8 * d ** 2) else A_s) ** 1.5 / (4 * sqrt(pi))
    unit: mm3
    title: {en: Modulus of a round bar of the stated area, ru: Момент сопротивления круглого стержня указанной площади}
    note:
      en: An area in the shear zone beyond the bolt's circle includes the sleeve, and says nothing of the bolt.
      ru: Площадь в зоне среза больше круга болта включает гильзу и о самом болте ничего не говорит.
    examples:  # π d³ / 32 for circles of 80 and 58 mm²
      - {given: {modulus_suits: true, d: 10, A_s: 58, A_s_shear: 80}, then: 100.925}
      - {given: {modulus_suits: true, d: 10, A_s: 58, A_s_shear: 80.1}, then: 62.303}
      - {given: {modulus_suits: false}, then: skipped}

  - check: modulus-suits-section
    credibility: improbable
    clause: "5.2.4"
    for: size
    when: given(W_round)
    require: W_n <= 1.1 * W_round or anchor_type != "screw" and W_n <= 0.072 * d ** 3
    blame: W_n
    title: {en: Section modulus and section area, ru: Момент сопротивления и площадь сечения}
    message:
      en: is the section modulus really {W_n}, when the stated area gives {W_round}? Was it taken for the plain bar?
      ru: действительно ли момент сопротивления равен {W_n}, если по указанной площади выходит {W_round}? Не взят ли он для гладкого стержня?
    note:
      en: >-
        The area of a round section fixes its modulus; 10 % is allowed. A bolt with a thinner neck may still bend in
        its thread, which has up to 0.072 d³.
      ru: >-
        Площадь круглого сечения определяет его момент сопротивления; допускается 10 %. Болт с более тонкой шейкой может
        изгибаться по резьбе, у которой он не больше 0,072 d³.
    examples:
      - {given: {anchor_type: screw, d: 10, W_round: 50, W_n: 55}, then: pass}
      - {given: {anchor_type: screw, d: 10, W_round: 50, W_n: 55.1}, then: missing}
      - {given: {anchor_type: undercut, d: 10, W_round: 50, W_n: 72}, then: pass}
      - {given: {anchor_type: undercut, d: 10, W_round: 50, W_n: 72.1}, then: missing}
      - {given: {W_round: ~}, then: skipped}
