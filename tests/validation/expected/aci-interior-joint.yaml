# kN, mm, kN.m. Recomputed independently of calcdoc; docs/codes/earthquakes.md sets them beside the published figures.
columns:
  C1:
    checks:
      joint_shear: {status: fail}
    seismic:
      about_x:
        top: {joint_capacity: 1619.2}
