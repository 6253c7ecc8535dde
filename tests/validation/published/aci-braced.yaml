# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Al-Safadi, Slender Columns: Solved Examples, Example 2"
values:
  - {label: "k", value: 0.87, at: columns/C3/combinations/U2/about_x/k}
  - {label: "klu/r", value: 25.5, at: columns/C3/combinations/U2/about_x/slenderness}
  - {label: "Cm", value: 0.937, at: columns/C3/combinations/U2/about_x/Cm}
  - {label: "Pc, kN", value: 18940, at: columns/C3/combinations/U2/about_x/Pc}
  - {label: "δ", value: 1.126, at: columns/C3/combinations/U2/about_x/delta}
  - {label: "Mmin, kN·m", value: 67.8, at: columns/C3/combinations/U2/about_x/M_min}
  - {label: "Mc, kN·m", value: 266.86, at: columns/C3/combinations/U2/about_x/M_design}
