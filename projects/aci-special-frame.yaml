# An edge column of a special moment frame, through three storeys. Two beams meet it along x, and one along y.
calcdoc: 1
project:
  name: {en: Edge column of a special moment frame, ar: عمود طرفي في إطار عزوم خاص}
code: ACI 318-19
units: SI

materials:
  C35: {fc: 35 MPa}
  S420: {fy: 420 MPa}

sections:
  S55:
    shape: rectangle
    b: 550 mm
    h: 550 mm
    concrete: C35
    steel: S420
    cover: 40 mm
    bars: {size: 22 mm, along_b: 4, along_h: 4}
    ties: {size: 12 mm, spacing: 125 mm, end_spacing: 100 mm, legs_b: 4, legs_h: 4}

seismic:
  frame: special
  category: D
  SDS: 1.0
  redundancy: 1.3
  overstrength: 3
  beams:
    - {top_steel: 4Ø22, bottom_steel: 3Ø20, slab_steel: 300 mm2, edge: 65 mm}
    - {storey: L3, top_steel: 3Ø20, bottom_steel: 3Ø16}

load_cases: {D: dead, L: live, Ex: {kind: earthquake, along: x}, Ey: {kind: earthquake, along: y}}
combinations: {standard: ASCE 7-16, live_factor: 0.5}

storeys:
  L1: {height: 4 m, loads: {D: 16000 kN, L: 4500 kN}, along_x: &first {shear: 1500 kN, drift: 7 mm}, along_y: *first}
  L2: {height: 3.5 m, loads: {D: 10400 kN, L: 2800 kN}, along_x: &second {shear: 1200 kN, drift: 7 mm}, along_y: *second}
  L3: {height: 3.5 m, loads: {D: 4800 kN, L: 900 kN}, along_x: &third {shear: 650 kN, drift: 4 mm}, along_y: *third}

columns:
  C1:
    storey: L1
    section: S55
    about_x:
      clear_height: 3.4 m
      top: {adjoining: {column: C2}, beams: &one {b: 400 mm, h: 600 mm, span: 6 m}}
      bottom: fixed
    about_y:
      clear_height: 3.4 m
      top: {adjoining: {column: C2}, beams: &two {b: 400 mm, h: 600 mm, span: 6 m, count: 2}}
      bottom: fixed
    loads:
      D: {P: 900 kN, Mx: {top: 30 kN.m, bottom: -15 kN.m}}
      L: {P: 250 kN, Mx: {top: 10 kN.m, bottom: -5 kN.m}}
      Ex: {P: 20 kN, My: {top: 120 kN.m, bottom: -200 kN.m}}
      Ey: {P: 180 kN, Mx: {top: 80 kN.m, bottom: -170 kN.m}}
  C2:
    storey: L2
    section: S55
    about_x:
      clear_height: 2.9 m
      top: {adjoining: {column: C3}, beams: *one}
      bottom: {adjoining: {column: C1}, beams: *one}
    about_y:
      clear_height: 2.9 m
      top: {adjoining: {column: C3}, beams: *two}
      bottom: {adjoining: {column: C1}, beams: *two}
    loads:
      D: {P: 590 kN, Mx: {top: 35 kN.m, bottom: -38 kN.m}}
      L: {P: 155 kN, Mx: {top: 12 kN.m, bottom: -13 kN.m}}
      Ex: {P: 12 kN, My: {top: 125 kN.m, bottom: -115 kN.m}}
      Ey: {P: 100 kN, Mx: {top: 85 kN.m, bottom: -70 kN.m}}
  C3:
    storey: L3
    section: S55
    about_x: {clear_height: 2.9 m, top: {beams: *one}, bottom: {adjoining: {column: C2}, beams: *one}}
    about_y: {clear_height: 2.9 m, top: {beams: *two}, bottom: {adjoining: {column: C2}, beams: *two}}
    loads:
      D: {P: 270 kN, Mx: {top: 45 kN.m, bottom: -38 kN.m}}
      L: {P: 50 kN, Mx: {top: 8 kN.m, bottom: -11 kN.m}}
      Ex: {P: 5 kN, My: {top: 80 kN.m, bottom: -50 kN.m}}
      Ey: {P: 35 kN, Mx: {top: 55 kN.m, bottom: -25 kN.m}}
