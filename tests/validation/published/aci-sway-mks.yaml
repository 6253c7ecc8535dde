# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Jiravacharadet, Advanced RC Structures: Slender Column 3"
values:
  - {label: "Q", value: 0.3, at: storeys/L2/along_y/combinations/U1/Q}
  - {label: "δs", value: 1.43, at: storeys/L2/along_y/combinations/U1/delta_s}
  - {label: "M2, tf·m", value: 50.0, at: columns/C1/combinations/U1/about_x/M_design}
