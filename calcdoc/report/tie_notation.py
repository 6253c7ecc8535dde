"""Ties as a drawing names them: Ø8 @ 200 mm or, where a code's catalogue has that habit, 5Ø8/m."""

from calcdoc.model.sections import BarSize
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

# 167 mm is six in a metre, but 150 mm is not seven.
_ROUNDING_MM = 0.5


def spaced_ties(size: BarSize, spacing: float, *, is_spiral: bool) -> Phrase:
    count = round(1000 / spacing)
    is_whole = not (size.number or is_spiral) and count > 0 and abs(1000 / count - spacing) <= _ROUNDING_MM
    key = "ties.in_a_metre" if is_whole else "ties.spaced"
    return phrase(key, size=size.label, spacing=Value(spacing, Kind.LENGTH), counted=f"{count}{size.label}")
