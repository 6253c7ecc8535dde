columns:
  P3:
    utilisation: 0.923
    combinations:
      U:
        about_x: {slenderness: 58.02, slenderness_limit: 42.58, M_design: 356.5}
