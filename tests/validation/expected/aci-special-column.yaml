# kN, mm, kN.m. Recomputed independently of calcdoc; docs/codes/earthquakes.md sets them beside the published figures.
columns:
  C2:
    checks:
      confinement: {status: pass}
    seismic:
      Pu_least: 2219.66
      Pu_greatest: 3353.96
      end_zone: 609.6
      about_x: {Mpr: 1140.9, Ve_uncapped: 748.6, Ve: 363.42, Ash_required: 555.94}
