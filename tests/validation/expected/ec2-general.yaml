# A resistance of 866.6 kN, by an independent integration along the member.
columns:
  A:
    utilisation: 0.8378
    combinations:
      U:
        about_x: {slenderness: 45.03, creep: 1.5885}
