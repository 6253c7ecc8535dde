"""From a `Structure` to each column's length and restraint, by coordinates alone. `derivation.py` is the way in."""
