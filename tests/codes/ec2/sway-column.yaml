# Slender about both axes, in a storey that sways, with every override that gives a symbol a second value.
calcdoc: 1
project: {name: Eurocode column}
code: EN 1992-1-1
annex: {base: UK, gamma_c: 1.4, durability_cover: {XC3: 30 mm}}
units: SI
materials:
  B500: {fy: 500 MPa}
  C70: {fck: 70 MPa, creep: {humidity: 50 %, age: 28}}
sections:
  S:
    shape: rectangle
    b: 350 mm
    h: 450 mm
    concrete: C70
    steel: B500
    cover: 40 mm
    exposure: XC3
    bars: {size: 25 mm, along_b: 3, along_h: 3}
    ties: {size: 10 mm, spacing: 250 mm, end_spacing: 125 mm, legs_b: 3, legs_h: 3}
load_cases: {G: dead, Q: live, W: wind}
combinations: EN 1990
storeys:
  L1: {height: 5.5 m, along_x: braced, along_y: {frame: sway, shear: 300 kN, drift: 12 mm}, loads: {G: 12000 kN, Q: 4000 kN}}
columns:
  C1:
    storey: L1
    section: S
    about_x: &f
      clear_height: 4.9 m
      top:
        adjoining: {section: S, length: 3.5 m}
        beams: [{b: 300 mm, h: 600 mm, span: 7 m, count: 2}]
      bottom: fixed
    about_y: *f
    loads:
      G: {P: 1100 kN, Mx: {top: 30 kN.m, bottom: -15 kN.m}, My: {top: 10 kN.m, bottom: 5 kN.m}}
      Q: {P: 400 kN, Mx: {top: 20 kN.m, bottom: -10 kN.m}}
      W: {P: 40 kN, Mx: {top: 110 kN.m, bottom: -130 kN.m}}
