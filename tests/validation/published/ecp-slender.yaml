# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Columns, unsigned course notes to the Egyptian code"
values:
  - {label: "K of the strong axis", value: 0.85, at: columns/C1/combinations/U1/about_x/k}
  - {label: "λ of the strong axis", value: 4.37, at: columns/C1/combinations/U1/about_x/slenderness}
  - {label: "K of the weak axis", value: 0.75, at: columns/C1/combinations/U1/about_y/k}
  - {label: "λ of the weak axis", value: 16.2, at: columns/C1/combinations/U1/about_y/slenderness}
  - {label: "Madd, tf·m", value: 9.513, at: columns/C1/combinations/U1/about_y/M_add}
  - {label: "Mmin of the strong axis, tf·m", value: 15.225, at: columns/C1/combinations/U1/about_x/M_min}
  - label: "Mmin of the weak axis, tf·m"
    value: 15.225
    at: columns/C1/combinations/U1/about_y/M_min
    because: &weak
      en: The publication sets the strong axis's minimum moment against the weak axis's added moment, and never checks the weak axis.
      ar: يقارن المرجع العزم الأدنى للمحور القوي بالعزم الإضافي للمحور الضعيف، ولا يتحقق من المحور الضعيف.
