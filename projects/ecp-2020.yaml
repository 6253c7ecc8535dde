# Shear and laps to ECP 203-2020. The web, 250 mm wide and 550 mm to its bars, and its shear are those of a test in
# another program (civileg2), which asks for 659.73 mm²/m of ties. The moment and the main bars are added here.
calcdoc: 1
project: {name: Shear and laps to the edition of 2020}
code: ECP 203-2020
units: SI
materials:
  C30: {fcu: 30 MPa}
  S400: {fy: 400 MPa}
sections:
  S:
    shape: rectangle
    b: 250 mm
    h: 600 mm
    concrete: C30
    steel: S400
    bars: {size: 20 mm, along_b: 2, along_h: 4, edge: 50 mm}
    ties: {size: 10 mm, spacing: 200 mm, legs_b: 2, legs_h: 4}
    lap: 1300 mm
columns:
  C1:
    section: S
    about_x: restrained
    about_y: restrained
    factored_loads:
      U1: {P: 0 kN, Mx: 120 kN.m, Vy: 200 kN}
