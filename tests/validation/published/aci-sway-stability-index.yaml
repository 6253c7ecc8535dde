# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Al-Safadi, Slender Columns: Solved Examples, Example 3"
values:
  - {label: "ΣPu, kN", value: 9698, at: storeys/L3/along_y/combinations/U2/sum_Pu}
  - {label: "Q", value: 0.19, at: storeys/L3/along_y/combinations/U2/Q}
  - {label: "k", value: 1.64, at: columns/C3/combinations/U2/about_x/k}
  - {label: "klu/r", value: 48.0, at: columns/C3/combinations/U2/about_x/slenderness}
  - {label: "δs", value: 1.23, at: storeys/L3/along_y/combinations/U2/delta_s}
  - {label: "Top moment, kN·m", value: 362, at: columns/C3/combinations/U2/about_x/M_top}
  - {label: "Bottom moment, kN·m", value: -69.5, at: columns/C3/combinations/U2/about_x/M_bottom}
  - label: "Second over first order"
    value: 1.96
    at: columns/C3/combinations/U2/about_x/second_order_ratio
    because: &minimum
      en: The publication judges the ratio at the bottom, against a first-order moment below the code's minimum.
      ar: يحسب المرجع النسبة عند أسفل العمود، بعزم من الدرجة الأولى أقل من الحد الأدنى في الكود.
