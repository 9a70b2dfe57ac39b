# The maker's passport values against the earned ones. A claim that names no base must hold for every base.
part: claims

kinds:
  claim:
    title: {en: Claims, ru: Заявленные значения}
    key: claims
    within: size
    optional: true
    identity: {base: base, concrete: concrete}
    name: "{size.id} {base} {concrete}"
    labels:
      claimed_bases: {en: Bases of the claim, ru: Заявленные основания}
      claimed_classes: {en: Concrete classes of the claim, ru: Заявленные классы бетона}
      fellows: {en: Claims for the same size, ru: Заявленные значения того же типоразмера}
    links:
      claimed_bases: "[one for one in bases if not given(base) or one.base == base]"
      claimed_classes: >-
        [one for b in claimed_bases
        for one in find(size_class, size_base=b, concrete="B15" if concrete == "B20" else concrete)]
      # A passport's figures may be spread over several entries, and are still read together.
      fellows: "[one for one in find(claim, size=size) if not given(base) or not given(one.base) or one.base == base]"

facts:
  claim:
    size: {type: size, required: true, label: {en: Size, ru: Типоразмер}}
    base: {like: size_base.base, optional: true}
    concrete: {like: test.concrete, optional: true}

claims:
  kind: claim
  part: claims
  earned:
    N_n_s: size.N_n_s
    gamma_Ns: size.gamma_Ns
    N_n_p: earned_pull_out
    gamma_Np: size.gamma_Np
    psi_c: earned_class_factor
    gamma_Nc: size.gamma_Nc
    gamma_Nsp: size.gamma_Nsp
    h_min: earned_thickness if distances_hold else None
    c_min: earned_edge if distances_hold else None
    s_at_c_min: earned_spacing_at_edge if distances_hold else None
    s_min: earned_spacing if distances_hold else None
    c_at_s_min: earned_edge_at_spacing if distances_hold else None
    c_cr_sp: size.c_cr_sp
    s_cr_sp: size.s_cr_sp
    V0_n_s: size.V0_n_s
    M0_n_s: size.M0_n_s if covers_shear else None
    lambda_s: size.lambda_s
    gamma_Vs: size.gamma_Vs
    k: size.k
    gamma_Vcp: size.gamma_Vcp
    l_f: size.l_f
    gamma_Vc: size.gamma_Vc
    N_cont: >-
      min(one.N_cont for one in claimed_classes) if surely(concrete in ["B15", "B20"])
      else min(one.N_cont for one in claimed_bases)
    delta_N0: max(one.delta_N0 for one in claimed_bases)
    delta_N_inf: max(one.delta_N_inf for one in claimed_bases)
    V_cont: size.V_cont
    delta_V0: size.delta_V0
    delta_V_inf: size.delta_V_inf
    group_use: size.group_use

rules:
  - derive: earned-pull-out
    clause: "5.3.9"
    for: claim
    gives: earned_pull_out
    value: >-
      min(one.N_n_p for one in claimed_bases) if either(concrete, "B25") == "B25"
      else min(one.N_n_p for one in claimed_classes) if concrete in ["B15", "B20"]
      else min(one.size_base.N_n_p * one.psi_c for one in claimed_classes)
    unit: kN
    symbol: N_n,p
    title: {en: Pull-out resistance earned for the claimed concrete, ru: Сопротивление вырыву для заявленного бетона}
    examples:
      - {given: {claimed_bases: [{N_n_p: 20}, {N_n_p: 12}]}, then: 12}
      - {given: {concrete: B25, claimed_bases: [{N_n_p: 20}]}, then: 20}
      - {given: {concrete: B15, claimed_classes: [{N_n_p: 14}, {N_n_p: 9}]}, then: 9}
      - {given: {concrete: B20, claimed_classes: [{N_n_p: 14}]}, then: 14}
      - given:
          concrete: B40
          claimed_classes: [{size_base: {N_n_p: 20}, psi_c: 1.1}, {size_base: {N_n_p: 12}, psi_c: 1.25}]
        then: 15

  - derive: earned-class-factor
    clause: "5.3.12"
    for: claim
    gives: earned_class_factor
    value: 1 if either(concrete, "B25") == "B25" else min(one.psi_c for one in claimed_classes)
    symbol: ψ_c
    title: {en: Factor earned for the claimed concrete, ru: Коэффициент ψc для заявленного бетона}
    examples:
      - {given: {}, then: 1}
      - {given: {concrete: B40, claimed_classes: [{psi_c: 1.1}, {psi_c: 1.25}]}, then: 1.1}

  - derive: earned-distances
    clause: "5.1.5"
    for: claim
    gives: distances_hold
    value: either(concrete, "B25") not in ["B15", "B20"] or F9_row.tested
    title:
      en: The least distances hold in the claimed concrete
      ru: Минимальные расстояния действительны для заявленного бетона
    note:
      en: Distances taken without F9 hold from B25 up.
      ru: Расстояния, принятые без серии F9, действительны для бетона от В25.
    examples:
      - {given: {F9_row: {tested: false}}, then: true}
      - {given: {concrete: B15, F9_row: {tested: true}}, then: true}
      - {given: {concrete: B15, F9_row: {tested: false}}, then: false}
      - {given: {concrete: B20, F9_row: {tested: false}}, then: false}

  - check: claimed-base-covered
    clause: "Б.1"
    for: claim
    when: base == "cracked"
    require: covers_cracked
    title: {en: Claim for cracked concrete, ru: Значения для основания с трещинами}
    message: {en: "scheme {scheme} does not cover it", ru: "схема {scheme} его не включает"}
    remedy:
      en: Withdraw the claim, or test by scheme 1 or 2.
      ru: Снимите заявленные значения или испытайте по схеме 1 или 2.
    examples:
      - {given: {base: cracked, covers_cracked: true}, then: pass}
      - {given: {base: cracked, covers_cracked: false}, then: fail}
      - {given: {base: uncracked}, then: skipped}

  - check: claimed-class-covered
    clause: "5.1.3"
    for: claim
    when: concrete in ["B15", "B20"]
    require: lowest_class == "B15"
    title: {en: Claim for concrete under B25, ru: Значения для бетона ниже В25}
    message: {en: the product is tested from B25 up, ru: анкер испытан для бетона от В25}
    remedy:
      en: Withdraw the claim, or extend the tests to B15.
      ru: Снимите заявленные значения или проведите испытания в В15.
    examples:
      - {given: {concrete: B15, lowest_class: B15}, then: pass}
      - {given: {concrete: B20, lowest_class: B25}, then: fail}
      - {given: {concrete: B25}, then: skipped}
