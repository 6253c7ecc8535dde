# By hand: l0 = 0.5 × (1 + 0.53/0.98) × 4000 mm, and ei = l0/400.
columns:
  B2:
    combinations:
      U:
        about_x: {k: 0.77041, slenderness: 21.350, slender: true, M_imperfection: 33.775, M_min: 87.68}
