"""6.2.6, from 318-19 on 6.2.5.3: second-order moments may be at most 1.4 times the first-order ones."""

import math
from typing import NamedTuple

from calcdoc.codes.aci318 import clauses
from calcdoc.codes.aci318.formulas import slenderness as formulas
from calcdoc.codes.common.loading import AxisLoad
from calcdoc.codes.common.span import at_ends, middle_moment
from calcdoc.codes.outcomes import (
    greatest_moment,
)
from calcdoc.model.loads import Ends
from calcdoc.sheet.entries import Finding, PassWithWarning, Requirement, Status, Verdict, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

_GREATEST_RATIO = 1.4
_NAME, _CLAUSE = "second_order_limit", clauses.SECOND_ORDER_LIMIT
_WITHIN_LIMIT = Requirement(_NAME, "aci.second_order_limit", "R", "<=", "", Kind.NUMBER, _CLAUSE)
_AT_ENDS = Requirement(_NAME, "aci.end_moment_limit", "R", "<=", "", Kind.NUMBER, _CLAUSE)
_LESSER_END = PassWithWarning.of(_NAME, Phrase("aci.caution.lesser_end"))
_READINGS = {
    "larger_end": "aci.reading.limit_at_larger_end",
    "each_end": "aci.reading.limit_at_each_end",
    "peak": "aci.reading.limit_at_peak",
}
NEGLECTED = Verdict(_NAME, Status.PASS, Phrase("aci.slenderness_neglected"), _CLAUSE)
RESTRAINED = Verdict(_NAME, Status.PASS, Phrase("slenderness.restrained"), _CLAUSE)


class Magnification(NamedTuple):
    """δ, δc, and the minimum moment, which takes the greater of them. Only a free end has a δc above 1."""

    along_length: float
    of_gravity: float
    minimum_moment: float


def unbounded(sheet: Sheet) -> Verdict:
    return sheet.verdict(_NAME, Status.FAIL, "slenderness.unbounded", _CLAUSE)


def first_order_unknown(sheet: Sheet) -> Verdict:
    return sheet.verdict(_NAME, Status.NOT_CHECKED, "aci.first_order_unknown", _CLAUSE)


def check(
    sheet: Sheet, where: str, moments: AxisLoad, after_sway: Ends, larger: float, magnification: Magnification
) -> tuple[float, list[Finding]]:
    """`where` is the project's option. Gives the greatest ratio that was looked at, and the findings.

    `larger_end` judges the ratio at the peak, and only warns of an excess at the lesser end. The ratio that is judged
    is the one whose steps are shown.
    """
    first, quiet = moments.total, sheet.quiet()
    sheet.reading(_READINGS[where])
    first_larger = greatest_moment(first, middle_moment(quiet, first, moments.free))
    at_peak = _ratio((quiet if where == "each_end" else sheet).renaming(M="M_2"), larger, first_larger, magnification)
    if where == "peak":
        return at_peak, [sheet.check(_WITHIN_LIMIT, at_peak, _GREATEST_RATIO)]
    top, bottom = at_ends(sheet if where == "each_end" else quiet)
    at_either_end = max(
        _ratio(top, after_sway.top, first.top, magnification),
        _ratio(bottom, after_sway.bottom, first.bottom, magnification),
    )
    within = sheet.check(_WITHIN_LIMIT, at_either_end if where == "each_end" else at_peak, _GREATEST_RATIO)
    warns = within.status is Status.PASS and holds(at_either_end, ">", _GREATEST_RATIO)
    return at_either_end, [within, _LESSER_END] if warns else [within]


def check_ends(sheet: Sheet, first: Ends, after_sway: Ends, minimum: float) -> list[Finding]:
    """For an edition that names the end moments. Only sway magnifies those."""
    sheet.reading("aci.reading.limit_on_end_moments")
    if after_sway == first:
        return []
    (top, bottom), unmagnified = at_ends(sheet), Magnification(1.0, 1.0, minimum)
    ratio = max(
        _ratio(top, after_sway.top, first.top, unmagnified),
        _ratio(bottom, after_sway.bottom, first.bottom, unmagnified),
    )
    return [sheet.check(_AT_ENDS, ratio, _GREATEST_RATIO)]


def _ratio(sheet: Sheet, second_order: float, first_order: float, magnification: Magnification) -> float:
    along_length, of_gravity, minimum = magnification
    if of_gravity * minimum > along_length * max(abs(second_order), minimum):
        return sheet(formulas.ratio_of_minimum, of_gravity, first_order, minimum)
    if first_order or minimum:
        return sheet(formulas.second_order_ratio, along_length, second_order, first_order, minimum)
    return math.inf if second_order else 1.0
