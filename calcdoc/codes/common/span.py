"""Moments along a column: between its ends, and at them once its storey has swayed."""

from typing import Literal

from calcdoc.codes.common import formulas
from calcdoc.codes.common.loading import AxisLoad
from calcdoc.mechanics.span_moment import has_peak
from calcdoc.model.frame import Framing
from calcdoc.model.loads import Ends
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase

_TOP, _BOTTOM = Phrase("end.top"), Phrase("end.bottom")


def ordered_ends(ends: Ends) -> tuple[float, float]:
    """M1 and M2. M2 is the larger, and positive; M1 is positive in single curvature."""
    smaller, larger = (ends.top, ends.bottom) if abs(ends.top) < abs(ends.bottom) else (ends.bottom, ends.top)
    # Adding zero turns a negative zero into a plain one.
    return (smaller if larger >= 0 else -smaller) + 0.0, abs(larger)


def middle_moment(sheet: Sheet, ends: Ends, free: float) -> float | None:
    """The peak between the ends, or the moment at mid-height if there is none. None without load there."""
    if not free:
        return None
    sheet.reading("reading.load_between_ends")
    return sheet(formulas.peak_moment if has_peak(*ends, free) else formulas.mid_height_moment, *ends, free)


def swayed_ends(sheet: Sheet, moments: AxisLoad, magnifier: float) -> Ends:
    """What statics gives where a code's own method leaves the storey's magnifier out."""
    (gravity, lateral), (top, bottom) = moments.split, at_ends(sheet)
    return Ends(
        top(formulas.moment_with_magnifier, gravity.top, magnifier, lateral.top),
        bottom(formulas.moment_with_magnifier, gravity.bottom, magnifier, lateral.bottom),
    )


def support_of(framing: Framing, *, free_to_sway: bool) -> Literal["braced", "sway", "cantilever"]:
    """How an analysis of the whole member holds it. A cantilever stands on its bottom end."""
    if not free_to_sway:
        return "braced"
    return "cantilever" if framing.top in ("free", "pinned") else "sway"


def at_ends(sheet: Sheet) -> tuple[Sheet, Sheet]:
    """Views on which M is the moment at the top, and at the bottom."""
    if not sheet.recording:
        return sheet, sheet
    return sheet.about(_TOP).renaming(M="M_top"), sheet.about(_BOTTOM).renaming(M="M_bot")
