# Uses every key of the format. It is for testing the reader, and is no sensible structure.
calcdoc: 1
project:
  name: {en: Office block, ar: مبنى إداري}
  number: "010"
  client: Client
  location: Site
  firm: {name: Firm}
  notes: [First note, {ar: ملاحظة}]
  revisions:
    - {id: A, date: "2025-03-31", description: First issue, prepared: Engineer, checked: Checker, approved: Approver}
code: ACI 318-19
units: SI
language: en
options:
  {stiffness: refined, sway_magnifier: stability_index, gyration: approximate, moment_signs: diagram,
   second_order_limit: peak}
report: {paper: Letter, arabic_terms: levant, colour: "#1F3A5F", tint: "#eef"}
design: {bar_sizes: [25 mm, 20 mm], tie_sizes: [10 mm], types: 4, extra_steel: 10 %}
materials:
  C30: {fc: 30 MPa, density: 2400 kg/m3, aggregate: 20 mm}
  Cube: {fcu: 25 MPa, Ec: 22 GPa}
  Cylinder: {fck: 25 MPa}
  S420: {fy: 420 MPa, Es: 200 GPa}
  S240: {fy: 240 MPa}
sections:
  R: &rectangle
    shape: rectangle
    b: 400 mm
    h: 600 mm
    concrete: C30
    steel: S420
    tie_steel: S240
    cover: 40 mm
    lap: 900 mm
    splices: staggered
    exposure: outdoor
    bars: {size: 20 mm, corner_size: 25 mm, along_b: 3, along_h: 4}
    ties: {size: 10 mm, spacing: 200 mm, legs_b: 3, legs_h: 5}
  Auto: {<<: *rectangle, bars: auto, ties: auto}
  O:
    shape: circle
    diameter: 500 mm
    concrete: C30
    steel: S420
    bars: {size: 20 mm, count: 8, edge: 60 mm}
    spiral: {size: 10 mm, pitch: 50 mm}
  Box:
    shape: polygon
    points: [[0, 0], [1 m, 0], [1 m, 800 mm], [0, 800 mm]]
    holes: [[[200 mm, 200 mm], [600 mm, 200 mm], [600 mm, 600 mm], [200 mm, 600 mm]]]
    concrete: C30
    steel: S420
    bars:
      size: 20 mm
      at: [[60 mm, 60 mm], [940 mm, 60 mm], [940 mm, 740 mm], {x: 60 mm, y: 740 mm, size: 25 mm}]
    ties: {size: 12 mm, spacing: 250 mm}
load_cases: {D: dead, L: {kind: live, one_of: floors, sustained: 0.25}, W: wind}
combinations:
  U1: 1.2D + 1.6L
  U2: 1.2D + L ± W
storeys:
  G:
    height: 4 m
    loads: {D: 9000 kN, L: 3000 kN}
    factored_loads: {U2: 13800 kN, F1: 12000 kN}
    along_x: braced
    along_y:
      {frame: sway, shear: 300 kN, drift: 8 mm, critical_load: 90 MN, sustained_shear: 30 kN,
       bracing_stiffness: 500 kN/mm}
columns:
  C1:
    storey: G
    section: R
    count: 4
    position: edge
    live_reduction: 0.8
    floor_concrete: {concrete: C30, treatment: puddled}
    about_x:
      clear_height: 3.4 m
      top:
        adjoining: {section: O, length: 3.5 m}
        beams: [{b: 300 mm, h: 600 mm, span: 6 m, concrete: C30, flange_factor: 2, count: 2}]
      bottom: {psi: 1.5}
      transverse_load: true
    about_y: not_checked
    loads:
      D: {P: 900 kN, Mx: {top: 30 kN.m, bottom: -20 kN.m}}
      L: {P: 300 kN, Mx: 10 kN.m}
      W: {Mx: {bottom: 50 kN.m, middle: -10 kN.m}, Vx: 0, Vy: 15 kN}
  C2:
    storey: G
    section: Box
    about_x: {clear_height: 3.5 m, length: 4.2 m, k: {braced: 0.8, sway: 1.4}}
    about_y: restrained
    factored_loads:
      F1: {P: 2000 kN, sustained: 1200 kN, Mx: 80 kN.m, Mx_sway: 25 kN.m, My: 40 kN.m, My_sway: {top: 5 kN.m}}
sizing:
  Given: {concrete: C30, steel: S420, P: 3100 kN, steel_ratio: 0.02, step: 25 mm}
  Floors:
    concrete: C30
    steel: S420
    tributary:
      {floors: 5, allowance: 1.1, area: 24 m2, slab: 180 mm, finishes: 1.5 kN/m2, live: 2 kN/m2, unit_weight: 24 kN/m3,
       beams: [{b: 250 mm, h: 520 mm, length: 10 m}], walls: [{load: 7 kN/m, length: 9 m}],
       dead_force: 11 kN, live_force: 4 kN, dead_case: D, live_case: L}
bracing:
  height: 20 m
  storeys: 6
  load: 50 MN
  concrete: Cube
  walls: [{thickness: 250 mm, length: 5 m, along: x, count: 2}]
p_delta: {load: D + 0.25L, Cd: 4, beta: 0.9}
