# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "ideCAD, Column shear design force example"
values:
  - {label: "Ve, tf", value: 3.17, at: columns/C2/seismic/about_x/Ve}
