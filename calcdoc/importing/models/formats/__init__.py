"""From the bytes of an ETABS or SAP2000 model to a `Structure`. `model_files.py` is the way in."""
