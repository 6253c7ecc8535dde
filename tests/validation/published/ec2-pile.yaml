source: "A CYPE design listing, pile P3, as transcribed in Masrhalsp/MarshalSp"
values:
  - {label: "λ", value: 58.02, at: columns/P3/combinations/U/about_x/slenderness}
  - {label: "λlim", value: 42.58, at: columns/P3/combinations/U/about_x/slenderness_limit}
  - {label: "MEd, kN·m", value: 353.51, at: columns/P3/combinations/U/about_x/M_design}
  - {label: "Utilisation", value: 0.913, at: columns/P3/utilisation}
