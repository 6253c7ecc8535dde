"""A code's rule book: pages to read beside the standard, and a workbook in which to confirm each rule."""
