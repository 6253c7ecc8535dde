# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Columns, unsigned course notes to the Egyptian code"
values:
  - {label: "α along x", value: 0.43, at: bracing/along_x/alpha}
  - {label: "α along y", value: 0.489, at: bracing/along_y/alpha}
  - {label: "Pu, tf", value: 800.8, at: columns/C1/combinations/U1/Pu}
  - {label: "K", value: 0.8, at: columns/C1/combinations/U1/about_x/k}
  - {label: "λ", value: 4.47, at: columns/C1/combinations/U1/about_x/slenderness}
