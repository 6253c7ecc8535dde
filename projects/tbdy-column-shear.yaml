# ideCAD's help, "Column shear design force example". It gives strengths and not bars, so the column's bars and load and
# the beams' size are assumed. The beams' strength is its 8.002 tf·m over 1.4. The other columns only give their moments.
calcdoc: 1
project:
  name: {en: Design shear of a column of high ductility, ar: قص التصميم لعمود ذي ممطولية عالية}
code: TS 500
units: MKS
materials:
  C30: {fck: 30 MPa}
  B420C: {fy: 420 MPa}
sections:
  S:
    shape: rectangle
    b: 300 mm
    h: 600 mm
    concrete: C30
    steel: B420C
    cover: 25 mm
    splices: couplers
    bars: {size: 16 mm, along_b: 3, along_h: 5}
    ties: {size: 8 mm, spacing: 80 mm, legs_b: 3, legs_h: 5}
seismic:
  frame: high
  combinations: E
  beams: {Mn_hogging: 5.716 tf.m, Mn_sagging: 5.716 tf.m}
storeys:
  L1: &storey {height: 2.8 m, along_x: braced, along_y: braced}
  L2: *storey
  L3: *storey
columns:
  C2:
    storey: L2
    section: S
    about_x:
      clear_height: 2.3 m
      top: {adjoining: {column: C3}, beams: &beam {b: 250 mm, h: 500 mm, span: 5 m}}
      bottom: {adjoining: {column: C1}, beams: *beam}
    about_y: restrained
    factored_loads: {E: {P: 20 tf, Mx: {top: 2.519 tf.m, bottom: -0.677 tf.m}}}
  C1: {storey: L1, section: S, about_x: restrained, about_y: restrained, factored_loads: {E: {P: 20 tf, Mx: 0.956 tf.m}}}
  C3: {storey: L3, section: S, about_x: restrained, about_y: restrained, factored_loads: {E: {P: 20 tf, Mx: 2.563 tf.m}}}
