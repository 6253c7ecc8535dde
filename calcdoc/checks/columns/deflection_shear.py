"""The shear that a slender column's own deflection adds, where its code says how much moment that adds."""

import math

from calcdoc.codes.common import formulas
from calcdoc.codes.common.properties import along
from calcdoc.codes.outcomes import Loading
from calcdoc.model.axis import Axis
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase

# Along x and along y.
Shears = tuple[float, float]


def is_bowed(loading: Loading) -> bool:
    return any(each.about_x.bow or each.about_y.bow for each in loading.about_own_axes)


def with_deflection(sheet: Sheet, loading: Loading, first: Shears, *, is_round: bool) -> Shears:
    """About turned axes, each direction takes the resultant. In a round column it is the resultants that add up."""
    sheet.reading("reading.deflection_shear")
    worst = max(loading.about_own_axes, key=lambda each: math.hypot(*_own(sheet.quiet(), each, is_turned=False)))
    added = _own(sheet, worst, is_turned=loading.turned is not None)
    if is_round or loading.turned:
        whole = _resultant(sheet, "V_2", added)
        sheet = sheet.renaming(V_2="V_2_r") if all(added) else sheet
        if is_round and all(first):
            return _in_proportion(sheet, first, whole)
        added = (whole, whole) if not is_round else (whole, 0.0) if first[0] else (0.0, whole)
    along_x, along_y = (
        _along(sheet, way)(formulas.shear_with_deflection, own, more) if own or more else 0.0
        for way, own, more in zip(Axis, first, added, strict=True)
    )
    return along_x, along_y


def _in_proportion(sheet: Sheet, first: Shears, added: float) -> Shears:
    resultant = _resultant(sheet, "V_1", first)
    along_x, along_y = (
        _along(sheet, way)(formulas.share_of_deflection_shear, own, added, resultant)
        for way, own in zip(Axis, first, strict=True)
    )
    return along_x, along_y


def _along(sheet: Sheet, direction: Axis) -> Sheet:
    return sheet.about(along(direction)) if sheet.recording else sheet


def _own(sheet: Sheet, loading: Loading, *, is_turned: bool) -> Shears:
    """Along the loading's own axes."""

    def from_bending(axis: Axis) -> float:
        if not (bow := loading.about(axis).bow):
            return 0.0
        view = sheet.about(Phrase(f"turned.about_{axis}")) if is_turned else _along(sheet, axis.other)
        return view(formulas.deflection_shear, bow.moment, bow.length)

    return from_bending(Axis.Y), from_bending(Axis.X)


def _resultant(sheet: Sheet, symbol: str, shears: Shears) -> float:
    if not all(shears):
        return sum(shears)
    return sheet.renaming(**{f"V_1_{part}": f"{symbol}_{part}" for part in "rxy"})(formulas.resultant_of_parts, *shears)
