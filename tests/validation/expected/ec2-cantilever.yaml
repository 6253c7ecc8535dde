# By hand: e2 = (500/1.15/200000) / (0.45 × 350) × 12000² / c, with c = 10 and 8; by default ei = 24.495 mm.
columns:
  Book:
    combinations:
      U:
        about_x: {k: 2.0, slenderness: 103.923, M_add: 59.627, M_design: 97.427}
  Default:
    combinations:
      U:
        about_x: {M_imperfection: 7.3485, M_add: 74.534, M_design: 110.683}
