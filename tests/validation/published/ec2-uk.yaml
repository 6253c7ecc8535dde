source: "The Concrete Centre, spreadsheet TCC53, as recorded in lukegardner43/EngineeringTools"
values:
  - {label: "A, x: λ", value: 26.94, at: columns/A/combinations/U/about_x/slenderness}
  - {label: "A, y: λ", value: 41.16, at: columns/A/combinations/U/about_y/slenderness}
  - {label: "A: λlim", value: 19.49, at: columns/A/combinations/U/about_x/slenderness_limit}
  - {label: "A, x: MEd, kN·m", value: 201.0, at: columns/A/combinations/U/about_x/M_design}
  - {label: "A, x: MRd, kN·m", value: 439.0, at: columns/A/combinations/U/about_x/M_capacity}
  - {label: "B, x: λ", value: 59.56, at: columns/B/combinations/U/about_x/slenderness}
  - {label: "B, y: λ", value: 74.67, at: columns/B/combinations/U/about_y/slenderness}
  - {label: "B: λlim", value: 27.42, at: columns/B/combinations/U/about_x/slenderness_limit}
  - {label: "B, y: MRd, kN·m", value: 190.0, at: columns/B/combinations/U/about_y/M_capacity}
  - {label: "C, y: λ", value: 46.07, at: columns/C/combinations/U/about_y/slenderness}
  - {label: "C, y: MEd, kN·m", value: 98.5, at: columns/C/combinations/U/about_y/M_design}
