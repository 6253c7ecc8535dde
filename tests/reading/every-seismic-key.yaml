# Uses every key for earthquakes but `vertical` and `beam_table`. It is for testing the reader, and is no sensible structure.
calcdoc: 1
project: {name: Frame}
code: ACI 318-19
units: SI
materials:
  C30: {fc: 30 MPa}
  S420: {fy: 420 MPa}
  S500: {fy: 500 MPa}
sections:
  S:
    shape: rectangle
    b: 500 mm
    h: 500 mm
    concrete: C30
    steel: S420
    cover: 40 mm
    lap_at: middle
    bars: {size: 20 mm, along_b: 4, along_h: 4}
    ties: {size: 12 mm, spacing: 120 mm, end_spacing: 100 mm, legs_b: 4, legs_h: 4}
seismic:
  frame: {along_x: special, along_y: intermediate}
  SDS: 1.0
  redundancy: 1.3
  overstrength: 3
  R: 8
  category: C
  orthogonal: 0.3
  all_columns: true
  combinations: Q*
  beams:
    - {top_steel: 4Ø20, bottom_steel: 3Ø20}
    - {storey: L1, label: C1, along: y, b: 300 mm, h: 600 mm, top_steel: 3Ø25 + 2Ø20, offset: 50 mm}
  columns:
    - {storey: L2, label: C*, under_wall: true, free_height: 2 m}
load_cases:
  D: dead
  Ex: {kind: earthquake, along: x}
  Ey: {kind: earthquake, along: y, unsigned: false}
combinations: ASCE 7-16
storeys:
  L1: {height: 4 m, weight: 9000 kN, along_x: braced, along_y: braced}
  L2: {height: 3.5 m, along_x: braced, along_y: braced}
columns:
  C1:
    storey: L1
    section: S
    about_x:
      clear_height: 3.4 m
      top: {adjoining: {column: c2}, beams: &plain {b: 300 mm, h: 600 mm, span: 6 m}}
      bottom: fixed
    about_y:
      clear_height: 3.4 m
      top:
        adjoining: {column: C2}
        beams:
          - {b: 300 mm, h: 600 mm, span: 6 m, top_steel: 1500 mm2, bottom_steel: 4 No. 6, slab_steel: 4x10 mm,
             bar_size: 22 mm, steel: S500, edge: 60 mm, offset: 0, flange_width: 1.2 m, hooked: true, side: left,
             Mn_hogging: 400 kN.m, Mn_sagging: 300 kN.m, Mpr_hogging: 490 kN.m, Mpr_sagging: 370 kN.m}
      bottom: fixed
    loads:
      D: {P: 1000 kN}
      Ex: {P: 100 kN, My: {top: 50 kN.m, bottom: -80 kN.m}}
      Ey: {P: 200 kN, Mx: {top: 60 kN.m, bottom: 90 kN.m}}
  C2:
    storey: L2
    section: S
    seismic: {frame: gravity, under_wall: false, within_strength: true}
    about_x:
      clear_height: 2.9 m
      top: {beams: *plain}
      bottom: {adjoining: {column: C1}, beams: *plain}
    about_y: restrained
    factored_loads: {G1: {P: 900 kN}, Q1: {P: 700 kN}}
