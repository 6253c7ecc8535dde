# H. Thonier's spreadsheet 111: a wall-like column by the general method, with creep from the humidity and the age.
calcdoc: 1
project: {name: General method}
code: EN 1992-1-1
annex: {base: recommended, least_imperfection: 20 mm}
units: SI
options: {second_order: general}
materials:
  B500: {fy: 500 MPa}
  C25: {fck: 25 MPa, creep: {humidity: 50 %, age: 28}}
sections:
  S:
    shape: rectangle
    b: 400 mm
    h: 200 mm
    concrete: C25
    steel: B500
    exposure: X0
    bars: {size: 10 mm, along_b: 3, along_h: 2, edge: 31 mm}
    ties: {size: 6 mm, spacing: 200 mm, end_spacing: 120 mm, legs_b: 3}
load_cases: {G: dead, Q: live}
combinations: {U: 1.35G + 1.5Q}
storeys:
  L: {height: 2.8 m, along_x: braced, along_y: braced}
columns:
  A:
    storey: L
    section: S
    about_x: {clear_height: 2.6 m, top: pinned, bottom: pinned}
    about_y: not_checked
    loads: {G: {P: 360 kN}, Q: {P: 160 kN}}
