# kN, mm, kN.m. Worked by hand: the ray meets the surface at c = 125.93 mm, Pn = 675.0 and Mn = 243.0, where φ = 0.8506.
status: pass
columns:
  C1:
    combinations:
      U1: {Pu: 517.0, utilisation: 0.9005}
