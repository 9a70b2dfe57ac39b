# Passport values that the case sets itself, under the reading conventions=case.
rules:
  - check: own-critical-edge-not-under-least
    credibility: impossible
    clause: "А.2"
    for: size
    when: given(own_c_cr_sp) and not F10_row.tested
    require: own_c_cr_sp >= min(one.c_min for one in bases)
    gives: own_edge_possible
    blame: own_c_cr_sp
    title: {en: "Own ccr,sp and cmin", ru: "Принятое ccr,sp и cmin"}
    message:
      en: >-
        can the full resistance hold at {own_c_cr_sp} from an edge, when the anchor may not be set nearer than
        {min(one.c_min for one in bases)}?{slip(own_c_cr_sp, 1.5 * h_ef, 4 * h_ef)}
      ru: >-
        может ли полное сопротивление сохраняться в {own_c_cr_sp} от края, если анкер нельзя ставить ближе
        {min(one.c_min for one in bases)}?{slip(own_c_cr_sp, 1.5 * h_ef, 4 * h_ef)}
    note:
      en: Nearer than cmin nothing has shown that the concrete survives even the setting.
      ru: Ближе cmin ничем не подтверждено, что бетон выдержит хотя бы установку анкера.
    examples:
      - {given: {F10_row: {tested: false}, bases: [{c_min: 60}, {c_min: 80}], own_c_cr_sp: 60}, then: pass}
      - {given: {F10_row: {tested: false}, bases: [{c_min: 60}, {c_min: 80}], own_c_cr_sp: 59}, then: missing}
      - {given: {bases: [{c_min: 60}, {c_min: 80}], own_c_cr_sp: 59, F10_row: {tested: true}}, then: skipped}

  - check: own-critical-edge-supported
    credibility: improbable
    clause: "А.2"
    for: size
    when: own_edge_possible
    require: own_c_cr_sp >= 3 * h_ef
    blame: own_c_cr_sp
    title: {en: "Own ccr,sp", ru: "Принятое ccr,sp"}
    message:
      en: what supports {own_c_cr_sp}, where {3 * h_ef} is taken without F10?
      ru: чем обосновано значение {own_c_cr_sp}, если без серии F10 принимают {3 * h_ef}?
    note:
      en: >-
        The standard leaves this value open, and no test supports it. One that favours the anchor more than the
        convention needs a stated ground.
      ru: >-
        Стандарт не определяет это значение, и испытаниями оно не подтверждено. Если оно выгоднее обычно принимаемого,
        нужно указать основание.
    examples:
      - {given: {own_edge_possible: true, h_ef: 60, own_c_cr_sp: 180}, then: pass}
      - {given: {own_edge_possible: true, h_ef: 60, own_c_cr_sp: 179}, then: missing}
      - {given: {h_ef: 60, own_edge_possible: false}, then: skipped}

  - check: own-critical-spacing-not-under-least
    credibility: impossible
    clause: "А.2"
    for: size
    when: given(own_s_cr_sp)
    require: own_s_cr_sp >= min(min(one.s_min for one in bases), 2 * c_cr_sp)
    gives: own_spacing_possible
    blame: own_s_cr_sp
    title: {en: "Own scr,sp and smin", ru: "Принятое scr,sp и smin"}
    message:
      en: >-
        can the full resistance hold at a spacing of {own_s_cr_sp}, when anchors may not be set nearer than
        {min(one.s_min for one in bases)}?{slip(own_s_cr_sp, 3 * h_ef, 8 * h_ef)}
      ru: >-
        может ли полное сопротивление сохраняться при шаге {own_s_cr_sp}, если анкеры нельзя ставить ближе
        {min(one.s_min for one in bases)}?{slip(own_s_cr_sp, 3 * h_ef, 8 * h_ef)}
    note:
      en: >-
        Nearer than smin nothing has shown that the concrete survives even the setting. The conventional 2 ccr,sp is
        always admitted.
      ru: >-
        Ближе smin ничем не подтверждено, что бетон выдержит хотя бы установку анкеров. Обычное значение 2 ccr,sp
        допускается всегда.
    examples:
      - {given: {c_cr_sp: 120, bases: [{s_min: 60}, {s_min: 80}], own_s_cr_sp: 60}, then: pass}
      - {given: {c_cr_sp: 120, bases: [{s_min: 60}, {s_min: 80}], own_s_cr_sp: 59}, then: missing}
      - {given: {bases: [{s_min: 60}, {s_min: 80}], c_cr_sp: 25, own_s_cr_sp: 50}, then: pass}
      - {given: {bases: [{s_min: 60}, {s_min: 80}], c_cr_sp: 25, own_s_cr_sp: 49}, then: missing}

  - check: own-critical-spacing-supported
    credibility: improbable
    clause: "А.2"
    for: size
    when: own_spacing_possible
    require: own_s_cr_sp >= 2 * c_cr_sp
    blame: own_s_cr_sp
    title: {en: "Own scr,sp", ru: "Принятое scr,sp"}
    message:
      en: what supports {own_s_cr_sp}, where twice ccr,sp is {2 * c_cr_sp}?
      ru: чем обосновано значение {own_s_cr_sp}, если удвоенное ccr,sp равно {2 * c_cr_sp}?
    note:
      en: >-
        The standard leaves this value open, and no test supports it. One that favours the anchor more than the
        convention needs a stated ground.
      ru: >-
        Стандарт не определяет это значение, и испытаниями оно не подтверждено. Если оно выгоднее обычно принимаемого,
        нужно указать основание.
    examples:
      - {given: {own_spacing_possible: true, c_cr_sp: 120, own_s_cr_sp: 240}, then: pass}
      - {given: {own_spacing_possible: true, c_cr_sp: 120, own_s_cr_sp: 239}, then: missing}
      - {given: {c_cr_sp: 120, own_spacing_possible: false}, then: skipped}

  - check: own-cone-factor-supported
    credibility: improbable
    clause: "А.2"
    for: size
    when: given(own_gamma_Nc)
    require: own_gamma_Nc >= gamma_Np
    blame: own_gamma_Nc
    title: {en: Own γNc, ru: Принятый γNc}
    message:
      en: what supports {own_gamma_Nc}, where the tests gave γNp = {gamma_Np}?
      ru: чем обосновано значение {own_gamma_Nc}, если по испытаниям γNp = {gamma_Np}?
    note:
      en: >-
        The standard leaves this value open, and no test supports it. One that favours the anchor more than the
        convention needs a stated ground.
      ru: >-
        Стандарт не определяет это значение, и испытаниями оно не подтверждено. Если оно выгоднее обычно принимаемого,
        нужно указать основание.
    examples:
      - {given: {gamma_Np: 1.2, own_gamma_Nc: 1.2}, then: pass}
      - {given: {gamma_Np: 1.2, own_gamma_Nc: 1.1}, then: missing}
      - {given: {gamma_Np: 1.2}, then: skipped}

  - check: own-splitting-factor-supported
    credibility: improbable
    clause: "А.2"
    for: size
    when: given(own_gamma_Nsp)
    require: own_gamma_Nsp >= gamma_Np
    blame: own_gamma_Nsp
    title: {en: Own γNsp, ru: Принятый γNsp}
    message:
      en: what supports {own_gamma_Nsp}, where the tests gave γNp = {gamma_Np}?
      ru: чем обосновано значение {own_gamma_Nsp}, если по испытаниям γNp = {gamma_Np}?
    note:
      en: >-
        The standard leaves this value open, and no test supports it. One that favours the anchor more than the
        convention needs a stated ground.
      ru: >-
        Стандарт не определяет это значение, и испытаниями оно не подтверждено. Если оно выгоднее обычно принимаемого,
        нужно указать основание.
    examples:
      - {given: {gamma_Np: 1.2, own_gamma_Nsp: 1.2}, then: pass}
      - {given: {gamma_Np: 1.2, own_gamma_Nsp: 1.1}, then: missing}
      - {given: {gamma_Np: 1.2}, then: skipped}

  - check: own-shear-length-supported
    credibility: improbable
    clause: "А.3"
    for: size
    when: given(own_l_f) and covers_shear
    require: own_l_f <= h_ef
    blame: own_l_f
    title: {en: Own lf, ru: Принятая lf}
    message:
      en: >-
        what supports a length in shear of {own_l_f}, where the effective depth is {h_ef}?{slip(own_l_f, 0.4 * h_ef,
        h_ef)}
      ru: чем обоснована приведенная глубина {own_l_f} при эффективной глубине {h_ef}?{slip(own_l_f, 0.4 * h_ef, h_ef)}
    note:
      en: >-
        The standard leaves this value open, and no test supports it. One that favours the anchor more than the
        convention needs a stated ground.
      ru: >-
        Стандарт не определяет это значение, и испытаниями оно не подтверждено. Если оно выгоднее обычно принимаемого,
        нужно указать основание.
    examples:
      - {given: {covers_shear: true, h_ef: 60, own_l_f: 60}, then: pass}
      - {given: {covers_shear: true, h_ef: 60, own_l_f: 61}, then: missing}
      - {given: {h_ef: 60, own_l_f: 61, covers_shear: false}, then: skipped}
