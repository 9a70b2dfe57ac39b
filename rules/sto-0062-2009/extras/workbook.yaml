first:
  items: [kind, d, h_sc, f_u, f_ck, E_cm, deck, b_0, h_p, n_r, t_deck, welded, T]

notes:
  items:
    en: One row for each beam, plate or welding job. Fill in only the columns of its kind.
    ru: По строке на балку, пластину или сварку. Заполняйте только столбцы, относящиеся к этому виду.
