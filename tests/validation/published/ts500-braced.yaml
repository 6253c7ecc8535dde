# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "CIVL471 Design of RC Structures, Lecture Note 5, Examples 4.1 and 4.2"
values:
  - {label: "4.1: k", value: 0.74, at: columns/Double/combinations/U1/about_x/k}
  - {label: "4.1: lk/i", value: 33.92, at: columns/Double/combinations/U1/about_x/slenderness}
  - {label: "4.1: limit", value: 39.4, at: columns/Double/combinations/U1/about_x/slenderness_limit}
  - {label: "4.2: limit", value: 22, at: columns/Single/combinations/U1/about_x/slenderness_limit}
  - {label: "4.2: Nk, kN", value: 7442, at: columns/Single/combinations/U1/about_x/Pc}
  - {label: "4.2: β", value: 1.45, at: columns/Single/combinations/U1/about_x/delta}
  - {label: "4.2: Md, kN·m", value: 112, at: columns/Single/combinations/U1/about_x/M_design}
