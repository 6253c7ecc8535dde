"""The nonlinear analysis of a slender member: its load at instability or at the strain limit. Start at `analysis`."""
