"""The formulas of Eurocode 2, apart from the procedures that apply them."""
