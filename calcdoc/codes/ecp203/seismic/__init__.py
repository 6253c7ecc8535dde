"""Section 6-8: the detailing of columns for earthquakes. `rules.py` is the way in."""
