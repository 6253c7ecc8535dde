# kN, mm, kN.m. Recomputed independently of calcdoc; docs/codes/earthquakes.md sets them beside the published figures.
columns:
  C2:
    seismic:
      about_x: {Ve: 31.06}
