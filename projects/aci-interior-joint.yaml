# A design office's worked note on an interior joint, read at second hand. The beams' depth to their bars is inferred,
# and the column's steel and load are assumed. The note passes the joint, but its beams are too narrow to confine it.
calcdoc: 1
project:
  name: {en: Interior joint of a special moment frame, ar: عقدة داخلية في إطار عزوم خاص}
code: ACI 318-14
units: SI
materials:
  C28: {fc: 28 MPa}
  S420: {fy: 420 MPa}
sections:
  S60:
    shape: rectangle
    b: 600 mm
    h: 600 mm
    concrete: C28
    steel: S420
    cover: 40 mm
    bars: {size: 25 mm, along_b: 4, along_h: 4}
    ties: {size: 12 mm, spacing: 100 mm, legs_b: 4, legs_h: 4}
seismic: {frame: special, combinations: E}
storeys:
  L1: {height: 3.5 m, along_x: braced, along_y: braced}
columns:
  C1:
    storey: L1
    section: S60
    about_x: &framing
      clear_height: 2.9 m
      top:
        adjoining: {section: S60, length: 3.5 m}
        beams: {b: 400 mm, h: 600 mm, span: 6 m, count: 2, top_steel: 4Ø25, bottom_steel: 4Ø25, edge: 60 mm}
      bottom: fixed
    about_y: *framing
    factored_loads: {E: {P: 2000 kN}}
