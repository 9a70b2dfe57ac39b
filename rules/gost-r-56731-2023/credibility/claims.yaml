# A claim far on the safe side passes, but it is seldom what the maker means: 0.5 in kN·m is read as 0.5 N·m.
rules:
  - check: credible-claim-$
    repeat: [N_n_s, N_n_p, psi_c, V0_n_s, M0_n_s, lambda_s, k, l_f, N_cont, V_cont]
    require: 50 * claimed_$ >= earned_$
    <<: &far-from-earned
      credibility: improbable
      clause: "5.1.1"
      for: claim
      when: given(claimed_$)
      blame: claimed_$
      title: {en: Claim far from the earned value, ru: Заявленное значение далеко от подтвержденного}
      message:
        en: "is {claimed_$} meant, where the tests earn {earned_$}?{slip(claimed_$, earned_$ / 3, 3 * earned_$)}"
        ru: "верно ли заявлено {claimed_$}, если испытания дают {earned_$}?{slip(claimed_$, earned_$ / 3, 3 * earned_$)}"
      remedy:
        en: Check the unit. A bare number is read in the unit shown here; write any other after it, as in “0.06 kN·m”.
        ru: Проверьте единицу. Число без нее прочитано в показанных здесь единицах; другую допишите, например «0,06 кН·м».
      note:
        en: No maker gives away a factor of 50, while a mistaken unit gives 100 or 1000.
        ru: Производитель не отказывается от запаса в 50 раз, а ошибка в единице дает 100 или 1000 раз.
    examples:
      - {given: {$: 1, earned_$: 50}, then: pass}
      - {given: {$: 0.99, earned_$: 50}, then: missing}
      - {given: {$: 1, earned_$: withheld}, then: skipped}

  - check: credible-claim-$
    repeat: [gamma_Ns, gamma_Np, gamma_Nc, gamma_Nsp, gamma_Vs, gamma_Vcp, gamma_Vc, h_min, c_min, s_at_c_min, s_min,
      c_at_s_min, c_cr_sp, s_cr_sp, delta_N0, delta_N_inf, delta_V0, delta_V_inf]
    require: claimed_$ <= 50 * earned_$
    <<: *far-from-earned
    examples:
      - {given: {$: 50, earned_$: 1}, then: pass}
      - {given: {$: 50.1, earned_$: 1}, then: missing}
      - {given: {earned_$: 1}, then: skipped}
