# McCormac and Brown, Design of Reinforced Concrete, 9th edition, Example D.2 and Problem D.3.
# The bars' layout is inferred from the chart that it uses. The ties and the storey's height are assumed.
calcdoc: 1
project:
  name: {en: Shear in a column of an intermediate moment frame, ar: القص في عمود إطار عزوم متوسط}
code: ACI 318-14
units: US
materials:
  C4: {fc: 4 ksi}
  G60: {fy: 60 ksi}
sections:
  S16:
    shape: rectangle
    b: 16 in
    h: 16 in
    concrete: C4
    steel: G60
    cover: 1.5 in
    bars: {size: No. 9, along_b: 3, along_h: 2, edge: 2.5 in}
    ties: {size: No. 3, spacing: 6 in}
seismic: {frame: intermediate, category: C, combinations: E}
storeys:
  L1: {height: 14 ft, along_x: braced, along_y: braced}
columns:
  C1:
    storey: L1
    section: S16
    about_x: &framing {clear_height: 12 ft, top: fixed, bottom: fixed}
    about_y: *framing
    factored_loads: {E: {P: 120 kip}}
