# The passport lists these values, but the standard never defines them.
facts:
  size:
    own_gamma_Nc:
      <<: &own-factor
        range: "[1, 3]"
        optional: true
        when: reading.conventions == "case"
        also_on: [product]
        clause: "А.2"
      label: {en: Own factor γNc, ru: Принятый коэффициент γNc}
    own_gamma_Nsp: {<<: *own-factor, label: {en: Own factor γNsp, ru: Принятый коэффициент γNsp}}
    own_gamma_Vcp: {<<: *own-factor, clause: "А.3", label: {en: Own factor γVcp, ru: Принятый коэффициент γVcp}}
    own_gamma_Vc: {<<: *own-factor, clause: "А.3", label: {en: Own factor γVc, ru: Принятый коэффициент γVc}}
    own_l_f:
      <<: &own-length
        unit: mm
        range: "[10, 20000]"
        optional: true
        when: reading.conventions == "case"
        clause: "А.2"
      clause: "А.3"
      label: {en: Own length lf, ru: Принятая приведенная глубина lf}
    own_c_cr_sp:
      <<: *own-length
      label: {en: "Own ccr,sp where F10 is not run", ru: "Принятое ccr,sp без серии F10"}
    own_s_cr_sp: {<<: *own-length, label: {en: "Own scr,sp", ru: "Принятое scr,sp"}}

rules:
  - derive: cone-installation-factor
    clause: "А.2"
    for: size
    gives: gamma_Nc
    value: either(own_gamma_Nc, gamma_Np) if reading.conventions == "case" else gamma_Np
    symbol: γ_Nc
    passport: higher
    title: {en: Installation factor for the concrete cone, ru: Коэффициент условий работы при выкалывании основания}
    examples:
      - {given: {gamma_Np: 1.2, own_gamma_Nc: 1.4, out_of_scope: false}, then: 1.2}
      - {given: {reading.conventions: case, gamma_Np: 1.2, own_gamma_Nc: 1.4, out_of_scope: false}, then: 1.4}
      - {given: {reading.conventions: case, gamma_Np: 1.2, out_of_scope: false}, then: 1.2}

  - derive: splitting-installation-factor
    clause: "А.2"
    for: size
    gives: gamma_Nsp
    value: either(own_gamma_Nsp, gamma_Np) if reading.conventions == "case" else gamma_Np
    symbol: γ_Nsp
    passport: higher
    title: {en: Installation factor for splitting, ru: Коэффициент условий работы при раскалывании основания}
    examples:
      - {given: {gamma_Np: 1.2, own_gamma_Nsp: 1.4, out_of_scope: false}, then: 1.2}
      - {given: {reading.conventions: case, gamma_Np: 1.2, own_gamma_Nsp: 1.4, out_of_scope: false}, then: 1.4}
      - {given: {reading.conventions: case, gamma_Np: 1.2, out_of_scope: false}, then: 1.2}

  - derive: pry-out-installation-factor
    clause: "А.3"
    for: size
    when: covers_shear
    gives: gamma_Vcp
    value: either(own_gamma_Vcp, 1.0) if reading.conventions == "case" else 1.0
    symbol: γ_Vcp
    passport: higher
    title: {en: Installation factor for pry-out, ru: Коэффициент условий работы при выкалывании бетона за анкером}
    examples:
      - {given: {covers_shear: true, own_gamma_Vcp: 1.2, out_of_scope: false}, then: 1.0}
      - {given: {reading.conventions: case, covers_shear: true, own_gamma_Vcp: 1.2, out_of_scope: false}, then: 1.2}
      - {given: {reading.conventions: case, covers_shear: true, out_of_scope: false}, then: 1.0}
      - {given: {covers_shear: false}, then: skipped}

  - derive: edge-installation-factor
    clause: "А.3"
    for: size
    when: covers_shear
    gives: gamma_Vc
    value: either(own_gamma_Vc, 1.0) if reading.conventions == "case" else 1.0
    symbol: γ_Vc
    passport: higher
    title: {en: Installation factor for edge failure, ru: Коэффициент условий работы при откалывании края}
    examples:
      - {given: {covers_shear: true, own_gamma_Vc: 1.2, out_of_scope: false}, then: 1.0}
      - {given: {reading.conventions: case, covers_shear: true, own_gamma_Vc: 1.2, out_of_scope: false}, then: 1.2}
      - {given: {reading.conventions: case, covers_shear: true, out_of_scope: false}, then: 1.0}
      - {given: {covers_shear: false}, then: skipped}

  - derive: effective-length-in-shear
    clause: "А.3"
    for: size
    when: covers_shear
    gives: l_f
    value: either(own_l_f, h_ef) if reading.conventions == "case" else h_ef
    unit: mm
    symbol: l_f
    passport: lower
    title: {en: Effective length in shear, ru: Приведенная глубина анкеровки при сдвиге}
    examples:
      - {given: {covers_shear: true, h_ef: 60, own_l_f: 50, out_of_scope: false}, then: 60}
      - {given: {reading.conventions: case, covers_shear: true, h_ef: 60, own_l_f: 50, out_of_scope: false}, then: 50}
      - {given: {reading.conventions: case, covers_shear: true, h_ef: 60, out_of_scope: false}, then: 60}
      - {given: {covers_shear: false}, then: skipped}
