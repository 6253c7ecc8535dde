# J. Roux's cantilever under an eccentric load, by nominal curvature. The links and the weak axis's restraint are assumed.
calcdoc: 1
project: {name: Cantilever}
code: EN 1992-1-1
annex: recommended
units: SI
materials:
  B500: {fy: 500 MPa}
  C25: {fck: 25 MPa}
sections:
  S:
    shape: rectangle
    b: 400 mm
    h: 400 mm
    concrete: C25
    steel: B500
    exposure: XC1
    bars: {size: 16 mm, along_b: 2, along_h: 2, edge: 50 mm}
    ties: {size: 8 mm, spacing: 300 mm, end_spacing: 175 mm}
storeys:
  L: {height: 6 m, along_x: braced, along_y: braced}
columns:
  # With the book's own imperfection and factor on the curvature.
  Book: &column
    storey: L
    section: S
    effective_creep: 2
    about_x: {clear_height: 6 m, top: free, bottom: {flexibility: 0}, imperfection: 30 mm, curvature_factor: 10}
    about_y: not_checked
    factored_loads:
      U: {P: 300 kN, Mx: 28.8 kN.m}
  # With the defaults, which take the moment as the constant one that it is. It then fails.
  Default:
    <<: *column
    about_x: {clear_height: 6 m, top: free, bottom: {flexibility: 0}}
