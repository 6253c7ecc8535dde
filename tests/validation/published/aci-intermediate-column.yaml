# As the publication prints them. `at` is the place in the JSON result, and `because` says why a value differs.
source: "McCormac and Brown, Design of Reinforced Concrete, 9th edition, Example D.2 and Problem D.3"
values:
  - {label: "Mn, kip·ft", value: 232.1, at: columns/C1/seismic/about_x/Mpr}
  - {label: "Ve, kip", value: 38.3, at: columns/C1/seismic/about_x/Ve}
