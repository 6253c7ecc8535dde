"""Forms that follow from the schema: its shapes, the fields that show a file's values, and changes to those values."""
