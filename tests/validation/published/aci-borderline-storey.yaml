# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Jiravacharadet, Advanced RC Structures: Slender Column 3"
values:
  - {label: "Q", value: 0.05, at: storeys/L2/along_x/combinations/U1/Q}
