# An interior column of a frame of high ductility to TBDY 2018, through two storeys. Its bars and hoops are chosen.
calcdoc: 1
project:
  name: {en: Column of a frame of high ductility, ar: عمود في إطار عالي الممطولية}
code: TS 500
units: SI

materials:
  C30: {fck: 30 MPa}
  B420C: {fy: 420 MPa}

sections:
  S: {shape: rectangle, b: 450 mm, h: 550 mm, concrete: C30, steel: B420C, cover: 30 mm, bars: auto, ties: auto}

seismic:
  frame: high
  SDS: 1.1
  R: 8
  overstrength: 3
  beams: {top_steel: 4Ø18, bottom_steel: 3Ø16, edge: 50 mm}

load_cases: {G: dead, Q: live, Ex: {kind: earthquake, along: x}, Ey: {kind: earthquake, along: y}}
combinations: TS 500

storeys:
  L1:
    height: 3.4 m
    weight: 9000 kN
    loads: {G: 8400 kN, Q: 2000 kN}
    along_x: {shear: 1100 kN, drift: 4.5 mm}
    along_y: {shear: 1100 kN, drift: 3.5 mm}
  L2:
    height: 3.1 m
    weight: 4200 kN
    loads: {G: 4000 kN, Q: 700 kN}
    along_x: {shear: 700 kN, drift: 3.6 mm}
    along_y: {shear: 700 kN, drift: 3 mm}

columns:
  C1:
    storey: L1
    section: S
    about_x: &lower
      clear_height: 2.8 m
      top: {adjoining: {column: C2}, beams: &beams {b: 300 mm, h: 600 mm, span: 6 m, count: 2}}
      bottom: fixed
    about_y: *lower
    loads:
      G: {P: 800 kN}
      Q: {P: 210 kN}
      Ex: {P: 30 kN, My: {top: 85 kN.m, bottom: -130 kN.m}}
      Ey: {P: 40 kN, Mx: {top: 80 kN.m, bottom: -150 kN.m}}
  C2:
    storey: L2
    section: S
    about_x: &upper {clear_height: 2.5 m, top: {beams: *beams}, bottom: {adjoining: {column: C1}, beams: *beams}}
    about_y: *upper
    loads:
      G: {P: 380 kN}
      Q: {P: 70 kN}
      Ex: {P: 10 kN, My: {top: 75 kN.m, bottom: -55 kN.m}}
      Ey: {P: 15 kN, Mx: {top: 80 kN.m, bottom: -50 kN.m}}
