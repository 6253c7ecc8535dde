# The head of a quay's pile in biaxial bending, from a CYPE design listing. The links are placeholders.
calcdoc: 1
project: {name: Pile in biaxial bending}
code: EN 1992-1-1
annex: recommended
units: SI
materials:
  B500: {fy: 500 MPa}
  C50: {fck: 50 MPa}
sections:
  S:
    shape: rectangle
    b: 400 mm
    h: 400 mm
    concrete: C50
    steel: B500
    exposure: XS3
    bars: {size: 25 mm, along_b: 4, along_h: 4, edge: 72.5 mm}
    ties: {size: 10 mm, spacing: 125 mm}
storeys:
  Quay: {height: 7.2 m, along_x: sway, along_y: sway}
columns:
  P3:
    storey: Quay
    section: S
    effective_creep: 1.75
    about_x: &framing {clear_height: 6.7 m, top: {flexibility: 0}, bottom: {flexibility: 0}}
    about_y: *framing
    factored_loads:
      U: {P: 620.06 kN, Mx: {top: 288.36 kN.m}, My: {top: 3.81 kN.m}}
