# From an independent script, to the figures that it printed.
columns:
  A:
    combinations:
      U:
        about_x: {slender: true, M_capacity: 432.7}
        about_y: {slender: true, M_capacity: 322.6}
  B:
    combinations:
      U:
        about_x: {slender: true, M_capacity: 329.1}
        about_y: {slender: true, M_capacity: 190.0}
  C:
    combinations:
      U:
        about_x: {slender: true, M_capacity: 275.3}
        about_y: {slender: true, M_capacity: 169.2}
