# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "Wight and MacGregor, Reinforced Concrete: Mechanics and Design, 7th edition, Example 19-2"
values:
  - {label: "Least Pu, kip", value: 499, at: columns/C2/seismic/Pu_least}
  - {label: "Greatest Pu, kip", value: 754, at: columns/C2/seismic/Pu_greatest}
  - {label: "Mpr, kip·ft", value: 835, at: columns/C2/seismic/about_x/Mpr}
  - {label: "Shear at Mpr, kip", value: 167, at: columns/C2/seismic/about_x/Ve_uncapped}
  - {label: "Ve, kip", value: 81.7, at: columns/C2/seismic/about_x/Ve}
  - label: "Ash, mm²"
    value: 677
    at: columns/C2/seismic/about_x/Ash_required
    because:
      en: The book's 0.175 in² an inch comes from the axial force of a gravity combination.
      ar: قيمة الكتاب محسوبة من القوة المحورية لتركيب أحمال رأسية.
