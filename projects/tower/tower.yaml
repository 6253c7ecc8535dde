# An office building of eight storeys on a grid of 5 by 4 columns, 6 m apart, with intermediate moment frames both ways.
# forces.csv holds each column's forces by load case. Replacing it is the whole update after a new analysis.
calcdoc: 1
project:
  name: {en: Eight-storey office building, ar: مبنى مكاتب من ثمانية أدوار}
  number: EX-100
code: ACI 318-19
units: SI

materials:
  C35: {fc: 35 MPa}
  S420: {fy: 420 MPa}

sections:
  S60: &column
    shape: rectangle
    b: 600 mm
    h: 600 mm
    concrete: C35
    steel: S420
    cover: 40 mm
    bars: {size: 20 mm, along_b: 4, along_h: 4}
    ties: {size: 10 mm, spacing: 200 mm, end_spacing: 150 mm, legs_b: 4, legs_h: 4}
  S50:
    <<: *column
    b: 500 mm
    h: 500 mm
    bars: {size: 22 mm, along_b: 3, along_h: 3}
    ties: {size: 10 mm, spacing: 200 mm, end_spacing: 150 mm, legs_b: 3, legs_h: 3}
  S40:
    <<: *column
    b: 400 mm
    h: 400 mm
    bars: {size: 20 mm, along_b: 3, along_h: 3}
    ties: {size: 10 mm, spacing: 150 mm, legs_b: 3, legs_h: 3}

seismic:
  frame: intermediate
  category: C
  overstrength: 3
  beams:
    - {top_steel: 4Ø20, bottom_steel: 3Ø18, edge: 60 mm}
    - {storey: L6..L8, top_steel: 3Ø18, bottom_steel: 3Ø16}

load_cases: {D: dead, L: live, WX: wind, WY: wind, EX: earthquake, EY: earthquake}
combinations:
  U1: 1.4D
  U2: 1.2D + 1.6L
  U3: 1.2D + L ± WX
  U4: 1.2D + L ± WY
  U5: 0.9D ± WX
  U6: 0.9D ± WY
  # The factors on D hold the vertical component, for an SDS of 0.35.
  U7: 1.27D + L ± EX
  U8: 1.27D + L ± EY
  U9: 0.83D ± EX
  U10: 0.83D ± EY

storeys:
  L1: {height: 4.5 m, along_x: {shear: 600 kN, drift: 3.99 mm}, along_y: {shear: 800 kN, drift: 5.47 mm}}
  L2: {height: 3.5 m, along_x: {shear: 528 kN, drift: 4.25 mm}, along_y: {shear: 704 kN, drift: 5.93 mm}}
  L3: {height: 3.5 m, along_x: {shear: 461 kN, drift: 3.97 mm}, along_y: {shear: 615 kN, drift: 5.58 mm}}
  L4: {height: 3.5 m, along_x: {shear: 390 kN, drift: 3.61 mm}, along_y: {shear: 520 kN, drift: 5.09 mm}}
  L5: {height: 3.5 m, along_x: {shear: 316 kN, drift: 2.99 mm}, along_y: {shear: 421 kN, drift: 4.24 mm}}
  L6: {height: 3.5 m, along_x: {shear: 238 kN, drift: 2.90 mm}, along_y: {shear: 317 kN, drift: 4.07 mm}}
  L7: {height: 3.5 m, along_x: {shear: 156 kN, drift: 1.91 mm}, along_y: {shear: 208 kN, drift: 2.69 mm}}
  L8: {height: 3.5 m, along_x: {shear: 70 kN, drift: 0.97 mm}, along_y: {shear: 94 kN, drift: 1.38 mm}}

forces:
  file: forces.csv
  second_order: false
  storey_loads: sum_of_columns    # The building has no walls.
  columns:
    # Every column. Labels are grid points: A to E along x, and 1 to 4 along y.
    - section: S50
      position: interior
      about_x: &two_beams
        clear_height: from_table
        top: &two {adjoining: from_table, beams: {b: 300 mm, h: 600 mm, span: 6 m, count: 2}}
        bottom: *two
      about_y: *two_beams
    - {storey: L1..L3, label: [B2..B3, C2..C3, D2..D3], section: S60}
    - {storey: L6..L8, section: S40}
    # On the facades, one beam meets the column from inside.
    - label: ['?1', '?4']
      position: edge
      about_x: &one_beam
        clear_height: from_table
        top: &one {adjoining: from_table, beams: {b: 300 mm, h: 600 mm, span: 6 m}}
        bottom: *one
    - {label: ['A?', 'E?'], position: edge, about_y: *one_beam}
    - {label: [A1, A4, E1, E4], position: corner}
    # The ground storey stands on a raft.
    - {storey: L1, about_x: &two_on_raft {<<: *two_beams, bottom: fixed}, about_y: *two_on_raft}
    - {storey: L1, label: ['?1', '?4'], about_x: &one_on_raft {<<: *one_beam, bottom: fixed}}
    - {storey: L1, label: ['A?', 'E?'], about_y: *one_on_raft}
