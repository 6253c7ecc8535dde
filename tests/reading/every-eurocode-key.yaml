calcdoc: 1
project: {name: Every key of Eurocode 2}
code: EN 1992-1-1
annex:
  {base: UK, gamma_c: 1.5, gamma_s: 1.15, gamma_cE: 1.2, alpha_cc: 0.85, alpha_cc_shear: 1, alpha_ct: 1, theta_0: 0.005,
   least_imperfection: 20 mm, k_1: 0.31, shear_fck: 50 MPa, least_bar: 12 mm, cover_deviation: 5 mm, structural_class: 6,
   durability_cover: {XC3: 30 mm}}
units: SI
options: {second_order: nominal_curvature}
materials:
  C: {fck: 30 MPa, creep: {humidity: 60 %, age: 14, cement: R}}
  S: {fy: 500 MPa}
sections:
  S: {shape: circle, diameter: 400 mm, concrete: C, steel: S, cover: 35 mm, exposure: XC3, bars: auto, ties: auto}
storeys:
  G: {height: 4 m, along_x: braced, along_y: braced}
columns:
  A:
    storey: G
    section: S
    effective_creep: 1
    about_x: {clear_height: 3.5 m, top: {flexibility: 0.5}, bottom: fixed, imperfection: 15 mm, curvature_factor: 9}
    about_y: restrained
