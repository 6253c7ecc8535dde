"""Chapter 18: columns and joints of frames in earthquakes. `rules.py` is the way in."""
