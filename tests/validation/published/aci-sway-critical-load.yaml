# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Al-Safadi, Slender Columns: Solved Examples, Example 1"
values:
  - {label: "k", value: 1.5, at: columns/E1/combinations/U5/about_x/k}
  - {label: "klu/r", value: 54.27, at: columns/E1/combinations/U5/about_x/slenderness}
  - label: "ΣPc, kN"
    value: 129707
    at: storeys/L1/along_y/sum_Pc
    because: &digit
      en: A digit is missing from the published inertia of the exterior column. ΣPc, δs and both magnified moments inherit the slip.
      ar: سقط رقم من عزم القصور المنشور للعمود الخارجي، فانتقل الخطأ إلى مجموع أحمال الانبعاج ومعامل التكبير والعزمين المكبرين.
  - label: "δs"
    value: 1.82
    at: storeys/L1/along_y/combinations/U5/delta_s
    because: *digit
  - label: "Top moment, kN·m"
    value: -151.15
    at: columns/E1/combinations/U5/about_x/M_top
    because: *digit
  - label: "Bottom moment, kN·m"
    value: 150.87
    at: columns/E1/combinations/U5/about_x/M_bottom
    because: *digit
  - label: "Braced Pc, kN"
    value: 10995
    at: columns/E1/combinations/U5/about_x/Pc
    because: &creep
      en: The published braced Pc takes the sustained share of another combination.
      ar: حمل الانبعاج المنشور للعمود المقيد محسوب بنسبة الحمل الدائم لتركيب آخر.
  - {label: "Cm", value: 0.201, at: columns/E1/combinations/U5/about_x/Cm}
  - {label: "Mmin, kN·m", value: 46.01, at: columns/E1/combinations/U5/about_x/M_min}
