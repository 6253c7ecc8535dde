# kN, mm. Worked by hand: the lap is 1.3 × 0.75 × (400/1.15) × 20/(4 × 0.3 × √20).
status: pass
columns:
  C1:
    lap_length: 1263.87
    checks:
      shear: {status: pass}
      lap_length: {status: pass}
