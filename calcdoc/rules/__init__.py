"""The rules of a design code: which there are, which a calculation used, and which a firm has confirmed."""
