# Three runs of the Concrete Centre's spreadsheet TCC53, to the UK annex. The links are placeholders.
calcdoc: 1
project: {name: Eurocode columns}
code: EN 1992-1-1
annex: UK
units: SI
materials:
  B500: {fy: 500 MPa}
  C30: {fck: 30 MPa}
  C50: {fck: 50 MPa}
sections:
  A:
    shape: rectangle
    b: 400 mm
    h: 600 mm
    concrete: C30
    steel: B500
    cover: 25 mm
    bars: {size: 20 mm, along_b: 2, along_h: 3}
    ties: {size: 8 mm, spacing: 200 mm}
  B:
    shape: rectangle
    b: 250 mm
    h: 450 mm
    concrete: C30
    steel: B500
    cover: 25 mm
    bars: {size: 32 mm, along_b: 2, along_h: 3}
    ties: {size: 10 mm, spacing: 200 mm}
  C:
    shape: rectangle
    b: 300 mm
    h: 500 mm
    concrete: C50
    steel: B500
    cover: 40 mm
    bars: {size: 12 mm, along_b: 2, along_h: 4}
    ties: {size: 10 mm, spacing: 200 mm}
storeys:
  A: {height: 6.3 m, along_x: braced, along_y: braced}
  B: {height: 5 m, along_x: sway, along_y: sway}
  C: {height: 6.3 m, along_x: braced, along_y: braced}
columns:
  A:
    storey: A
    section: A
    effective_creep: 1.375
    about_x:
      clear_height: 5750 mm
      top: {flexibility: 19.081}
      bottom: {flexibility: 0.22373}
    about_y:
      clear_height: 5550 mm
      top: {flexibility: 0.96627}
      bottom: {flexibility: 1.3049}
    factored_loads:
      U:
        P: 1816 kN
        Mx: {top: 121.6 kN.m, bottom: 121.6 kN.m}
        My: {top: 83 kN.m, bottom: 83 kN.m}
  B:
    storey: B
    section: B
    effective_creep: 1.1
    about_x:
      clear_height: 4550 mm
      top: {flexibility: 0.1}
      bottom: {flexibility: 1.2662}
    about_y:
      clear_height: 4400 mm
      top: {flexibility: 0.1}
      bottom: {flexibility: 0.1}
    factored_loads:
      U:
        P: 1070 kN
        Mx: {top: 24.8 kN.m, bottom: 24.8 kN.m}
        My: {top: 15.5 kN.m, bottom: 15.5 kN.m}
  C:
    storey: C
    section: C
    effective_creep: 0.825
    about_x:
      clear_height: 5400 mm
      top: {flexibility: 0.28023}
      bottom: {flexibility: 3.3602}
    about_y:
      clear_height: 5750 mm
      top: {flexibility: 0.7649}
      bottom: {flexibility: 0.1}
    factored_loads:
      U:
        P: 2645 kN
        Mx: {top: 7.3 kN.m, bottom: -7.3 kN.m}
        My: {top: 20.2 kN.m, bottom: -16.6 kN.m}
