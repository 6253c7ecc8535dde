# kN, mm, kN.m. Recomputed independently of calcdoc; docs/codes/earthquakes.md sets them beside the published figures.
columns:
  C1:
    seismic:
      about_x: {Mpr: 313.2, Ve: 171.26}
