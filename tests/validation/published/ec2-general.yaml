source: "H. Thonier, spreadsheet 111 (2009)"
values:
  - {label: "λ", value: 45.03, at: columns/A/combinations/U/about_x/slenderness}
  - {label: "φef", value: 1.5885, at: columns/A/combinations/U/about_x/creep}
  - {label: "726 kN over NRd", value: 0.8262, at: columns/A/utilisation}
