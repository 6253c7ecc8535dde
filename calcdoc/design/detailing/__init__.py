"""What is built from a calculation: the ties' shapes, each type of column storey by storey, and the quantities."""
