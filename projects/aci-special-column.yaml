# Wight and MacGregor, Reinforced Concrete: Mechanics and Design, 7th edition, Example 19-2, read at second hand.
# It gives the sums of the beams' strengths and not their bars, so the joints' shear is not checked. Their sizes, the
# storeys' height and the earthquake's moments are assumed. The columns above and below only give their forces.
calcdoc: 1
project:
  name: {en: Column of a special moment frame, ar: عمود في إطار عزوم خاص}
code: ACI 318-14
units: US
materials:
  C4: {fc: 4 ksi}
  G60: {fy: 60 ksi}
sections:
  S24:
    shape: rectangle
    b: 24 in
    h: 24 in
    concrete: C4
    steel: G60
    cover: 1.5 in
    bars: {size: No. 8, along_b: 4, along_h: 4, edge: 2.5 in}
    ties: {size: No. 5, spacing: 6 in, legs_b: 4, legs_h: 4}
seismic:
  frame: special
  SDS: 0
  redundancy: 1
  beams: {Mn_hogging: 332 kip.ft, Mn_sagging: 332 kip.ft, Mpr_hogging: 408.5 kip.ft, Mpr_sagging: 408.5 kip.ft}
load_cases: {D: dead, L: live, Ey: {kind: earthquake, along: y}}
combinations: {standard: ASCE 7-16, live_factor: 0.5}
storeys:
  L1: &storey {height: 12 ft, along_x: braced, along_y: braced}
  L2: *storey
  L3: *storey
columns:
  C2:
    storey: L2
    section: S24
    about_x:
      clear_height: 120 in
      top: {adjoining: {column: C3}, beams: &beams {b: 24 in, h: 24 in, span: 24 ft, count: 2}}
      bottom: {adjoining: {column: C1}, beams: *beams}
    about_y: restrained
    loads: &loads
      D: {P: 560 kip}
      L: {P: 154 kip}
      Ey: {P: 5 kip, Vy: 40 kip, Mx: {top: 200 kip.ft, bottom: -200 kip.ft}}
  C1: {storey: L1, section: S24, about_x: restrained, about_y: restrained, loads: *loads}
  C3: {storey: L3, section: S24, about_x: restrained, about_y: restrained, loads: *loads}
