questions:
  - {fact: item.kind}
  - {fact: item.d}
  - {fact: item.h_sc}
  - {fact: item.f_u}
  - {fact: item.f_ck}
  - {fact: item.E_cm}
  - {fact: item.deck}
