# Column B2 of the JRC's Eurocode 2: Background and Applications. The bars and links are assumed, for its 3 %.
calcdoc: 1
project: {name: Braced column}
code: EN 1992-1-1
annex: recommended
units: SI
materials:
  B500: {fy: 500 MPa}
  C30: {fck: 30 MPa}
sections:
  S:
    shape: rectangle
    b: 500 mm
    h: 500 mm
    concrete: C30
    steel: B500
    exposure: XC1
    bars: {size: 28 mm, along_b: 4, along_h: 4, edge: 55 mm}
    ties: {size: 10 mm, spacing: 300 mm, end_spacing: 100 mm}
storeys:
  L: {height: 4 m, along_x: braced, along_y: braced}
columns:
  B2:
    storey: L
    section: S
    effective_creep: 0.4
    about_x: {clear_height: 4 m, top: {flexibility: 0.53}, bottom: {flexibility: 0.53}}
    about_y: restrained
    factored_loads:
      U: {P: 4384 kN, Mx: 42 kN.m}
