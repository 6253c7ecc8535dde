# ACI 318-25 limits φ between 0.1 f'c Ag and the balanced load. At Pn = 675 kN it is 0.851, where 318-19 gives 0.90.
# No published example was found: the expected values are worked by hand.
calcdoc: 1
project: {name: The limit on φ under a light axial load}
code: ACI 318-25
units: SI
materials:
  C28: {fc: 28 MPa}
  S420: {fy: 420 MPa}
sections:
  S:
    shape: rectangle
    b: 400 mm
    h: 400 mm
    concrete: C28
    steel: S420
    bars: {size: 20 mm, along_b: 3, along_h: 3, edge: 60 mm}
    ties: {size: 10 mm, spacing: 150 mm}
columns:
  C1:
    section: S
    about_x: restrained
    about_y: restrained
    factored_loads:
      U1: {P: 517 kN, Mx: 186.1 kN.m, Vy: 90 kN}
