"""TBDY 2018, the Turkish code for earthquakes, which is used with TS 500. `rules.py` is the way in."""
