"""From an analysis model to the project's sections, storeys, loads and columns. `linking.py` is the way in.

`formats/` reads each kind of file into the `Structure` of `structure.py`, and `frame/` derives its columns.
"""
