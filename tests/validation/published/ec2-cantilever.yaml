source: "J. Roux, Maîtrise de l'Eurocode 2, as transcribed in BaronAdams/faloads"
values:
  - {label: "λ", value: 104, at: columns/Book/combinations/U/about_x/slenderness}
  - {label: "M2, kN·m", value: 59.7, at: columns/Book/combinations/U/about_x/M_add}
  - {label: "MEd, kN·m", value: 97.7, at: columns/Book/combinations/U/about_x/M_design}
