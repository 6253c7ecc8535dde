# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "StructurePoint, Slender Concrete Column Design in Sway Frame Buildings (PCA Notes, Example 11-2)"
values:
  - {label: "ΣPu, kip", value: 22605, at: storeys/L1/along_y/combinations/U6/sum_Pu}
  - label: "Q"
    value: 0.12
    at: storeys/L1/along_y/combinations/U6/Q
    because: &rounded
      en: The publication rounds Q to two decimals.
      ar: يقرب المرجع معامل الاستقرار إلى رقمين عشريين.
  - {label: "klu/r", value: 47.87, at: columns/E1/combinations/U6/about_x/slenderness}
  - {label: "ΣPc, kip", value: 84652, at: storeys/L1/along_y/combinations/U6/sum_Pc}
  - {label: "δs", value: 1.55, at: storeys/L1/along_y/combinations/U6/delta_s}
  - {label: "M1, kip·ft", value: 92.0, at: columns/E1/combinations/U6/about_x/M_top}
  - {label: "M2, kip·ft", value: 367.9, at: columns/E1/combinations/U6/about_x/M_design}
