"""A column's factored shear along one direction."""

import math
from collections.abc import Mapping

from calcdoc.codes.common import formulas
from calcdoc.codes.common.loading import AxisLoad
from calcdoc.codes.common.properties import along
from calcdoc.codes.common.span import swayed_ends
from calcdoc.codes.contract import Notation
from calcdoc.codes.outcomes import AxisOutcome, Loading, Member
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.loads import Ends, Load
from calcdoc.sheet.entries import Status, Term, Verdict
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

# A given shear this far under what the moments call for is more than rounding.
_SHORTFALL = 0.95


class ShearForce:
    """`magnifiers` are the storey's, by combination. Sway adds shear even where a code lets the moments go without."""

    def __init__(self, notation: Notation, member: Member, direction: Axis, magnifiers: Mapping[str, float]) -> None:
        self._notation, self._member, self._direction, self._magnifiers = notation, member, direction, magnifiers
        self._axis, framing = direction.other, member.column.about[direction.other]
        self._framing = framing if isinstance(framing, Framing) else None
        self._length = self._framing.clear_height if self._framing else member.storey.height
        self._between_centres = (self._framing and self._framing.length) or member.storey.height
        self._about_x, self._is_typed = self._axis is Axis.X, member.column.mark is None

    def of(self, sheet: Sheet, loading: Loading, *, swayed: bool | None = None, symbol: str = "") -> float:
        """`swayed` settles whether an `inferred` shear is that after sway. By default it is the greater."""
        load = loading.load
        moments, outcome = (load.about_x, loading.about_x) if self._about_x else (load.about_y, loading.about_y)
        if sheet.recording:
            length_symbol = self._notation.clear_height if self._framing else "l_c"
            symbols = dict.fromkeys(("V_u", self._notation.shear), symbol or self._notation.shear)
            sheet = sheet.about(along(self._direction)).renaming(l_u=length_symbol, **symbols)
        if self._length == math.inf:
            return sheet.given("shear.given", self._notation.shear, abs(moments.shear), Kind.FORCE)
        after = self._after_sway(sheet, load.name, moments, outcome)
        if swayed is not None:
            top, bottom = after if swayed else moments.total
            return sheet(formulas.shear_from_moments, top, bottom, self._length) if top != bottom else 0.0
        force = self._from_ends(sheet, moments, after)
        if moments.free_without_shear:
            force = sheet(formulas.shear_with_span_load, force, moments.free_without_shear, self._length)
        # An envelope's end moments do not act together, so a table's own shears stand.
        if self._is_typed:
            least = *moments.total, moments.free, self._between_centres
            if force < _SHORTFALL * sheet.quiet()(formulas.least_shear, *least):
                return sheet(formulas.least_shear, *least)
        return force

    def inferred(self, quiet: Sheet, loading: Loading) -> tuple[float, float] | None:
        """The shear before and after sway, or None if more than the end moments goes into it."""
        moments = loading.load.about(self._axis)
        if moments.free or not _is_from_ends_alone(moments):
            return None
        first, after = moments.total, self._after_sway(quiet, loading.load.name, moments, loading.about(self._axis))
        return (first.top - first.bottom) / self._length, (after.top - after.bottom) / self._length

    def omissions(self) -> list[Verdict]:
        """Where the moments cannot tell the shear, and it is not given."""
        column = self._member.column
        loads = (column.loads or column.factored_loads).values()
        without = [load for load in loads if (load.shear_y if self._about_x else load.shear_x) is None]
        if self._length == math.inf:
            is_unknown = any(len(set(self._ends(load))) > 1 or self._middle(load) is not None for load in without)
            key = "shear.no_length"
        else:
            key, is_unknown = "shear.unknown_between_ends", any(self._middle(load) is not None for load in without)
            if self._framing and self._framing.transverse_load and all(self._middle(load) is None for load in loads):
                is_unknown = len(without) == len(loads) if column.loads else bool(without)
        return [Verdict("shear", Status.NOT_CHECKED, phrase(key, shear=f"V{self._direction}"))] if is_unknown else []

    def _ends(self, load: Load) -> Ends:
        return load.moment_x if self._about_x else load.moment_y

    def _middle(self, load: Load) -> float | None:
        return load.middle_x if self._about_x else load.middle_y

    def _after_sway(self, sheet: Sheet, combination: str, moments: AxisLoad, outcome: AxisOutcome) -> Ends:
        if outcome.sway_magnifier is None and combination in self._magnifiers and any(moments.split[1]):
            return swayed_ends(sheet, moments, self._magnifiers[combination])
        return outcome.after_sway or moments.total

    def _from_ends(self, sheet: Sheet, moments: AxisLoad, after: Ends) -> float:
        """The shear given, plus what the end moments of loads that gave none call for, plus what sway adds."""
        first, length = moments.total, self._length
        growth = (after.top - after.bottom) - (first.top - first.bottom)
        if _is_from_ends_alone(moments):
            ends = after if abs(moments.gradient + growth) > abs(moments.gradient) else first
            return sheet(formulas.shear_from_moments, ends.top, ends.bottom, length) if ends.top != ends.bottom else 0.0
        difference = abs(moments.gradient)
        if abs(after.top - after.bottom) > abs(first.top - first.bottom):
            from_sway = sheet(formulas.difference_added_by_sway, *after, *first)
            terms = Term(1, "", difference), Term(1, "", from_sway)
            difference = sheet.total("shear.difference", "Delta_M", terms, Kind.MOMENT) if difference else from_sway
        elif difference:
            sheet.given("shear.difference", "Delta_M", difference, Kind.MOMENT)
        if difference:
            return sheet(formulas.shear_given_and_from_moments, moments.shear, difference, length)
        return sheet.given("shear.given", self._notation.shear, abs(moments.shear), Kind.FORCE)


def _is_from_ends_alone(moments: AxisLoad) -> bool:
    return not moments.shear and math.isclose(moments.gradient, moments.total.top - moments.total.bottom)
