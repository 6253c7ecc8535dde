"""The pairs of moments at which strength is checked. The imperfection acts about one axis at a time (5.8.9)."""

import math
from collections.abc import Iterator
from itertools import product

from calcdoc.codes.common.demands import between_ends
from calcdoc.codes.outcomes import AxisOutcome, Demand, Loading
from calcdoc.model.loads import Ends

_Point = tuple[float, float, str]


def strength_demands(loading: Loading, *, symmetric: bool) -> list[Demand]:
    load, x, y, _ = loading
    sections = [each for point in _sections(x, y, symmetric=symmetric) for each in _tilted(x, y, point, symmetric)]
    points = [*sections, *_along_length(x, y, symmetric=symmetric), *_least(x, y, symmetric=symmetric)]
    demands = [Demand(load.axial, *point) for point in dict.fromkeys(points)]
    if load.least_axial != load.axial:
        demands += [Demand(load.least_axial, mx, my, f"{place}_least_axial") for mx, my, place in sections]
    if x.analysis and x.analysis.end:
        demands.append(x.analysis.end)
    return demands


def _sections(x: AxisOutcome, y: AxisOutcome, *, symmetric: bool) -> Iterator[_Point]:
    """Each end, before and after the storey sways, and between them where load acts there."""
    for about_x, about_y in dict.fromkeys(product(*map(_ends, (x, y)))):
        yield about_x.top, about_y.top, "top"
        yield about_x.bottom, about_y.bottom, "bottom"
    if x.middle is not None or y.middle is not None:
        yield from ((mx, my, "middle") for mx in between_ends(x, symmetric) for my in between_ends(y, symmetric))


def _ends(outcome: AxisOutcome) -> list[Ends]:
    first, after = outcome.first_order, outcome.after_sway or outcome.first_order
    relieved = any(before * (swayed - before) < 0 for before, swayed in zip(first, after, strict=True))
    return [after, first] if relieved else [after]


def _tilted(x: AxisOutcome, y: AxisOutcome, point: _Point, symmetric: bool) -> list[_Point]:
    """In a symmetrical section the imperfection is worst where it adds to the moment."""
    moment_x, moment_y, place = point

    def shifted(moment: float, shift: float | None) -> list[float]:
        signs = (math.copysign(1, moment),) if symmetric else (1, -1)
        return [moment + sign * shift for sign in signs] if shift else []

    about_x = [(each, moment_y, place) for each in shifted(moment_x, x.imperfection_moment)]
    about_y = [(moment_x, each, place) for each in shifted(moment_y, y.imperfection_moment)]
    return about_x + about_y or [point]


def _along_length(x: AxisOutcome, y: AxisOutcome, *, symmetric: bool) -> list[_Point]:
    """Where along a slender column each axis peaks is not known, so the peaks are taken together."""
    if not (x.magnified or y.magnified):
        return []
    plain_x, plain_y = _plain(x, symmetric=symmetric), _plain(y, symmetric=symmetric)
    points: list[_Point] = []
    if x.imperfection_moment:
        points += [(mx, my, "magnified_x") for mx in _signed(x, x.larger, symmetric=symmetric) for my in plain_y]
    if y.imperfection_moment:
        points += [(mx, my, "magnified_y") for my in _signed(y, y.larger, symmetric=symmetric) for mx in plain_x]
    return points or [(mx, my, "magnified") for mx in plain_x for my in plain_y]


def _least(x: AxisOutcome, y: AxisOutcome, *, symmetric: bool) -> Iterator[_Point]:
    """The least eccentricity is a floor on the final moment, about one axis at a time."""
    signs = (1,) if symmetric else (1, -1)
    if _has_floor(x, symmetric=symmetric):
        yield from ((sign * x.least, my, "minimum_x") for sign in signs for my in _plain(y, symmetric=symmetric))
    if _has_floor(y, symmetric=symmetric):
        yield from ((mx, sign * y.least, "minimum_y") for sign in signs for mx in _plain(x, symmetric=symmetric))


def _has_floor(outcome: AxisOutcome, *, symmetric: bool) -> bool:
    """Unless its peak, which meets the other axis's, already covers it."""
    return bool(outcome.least) and not (symmetric and outcome.magnified and outcome.least <= abs(outcome.larger))


def _plain(outcome: AxisOutcome, *, symmetric: bool) -> tuple[float, ...]:
    moment = outcome.larger if outcome.without_imperfection is None else outcome.without_imperfection
    return _signed(outcome, moment, symmetric=symmetric)


def _signed(outcome: AxisOutcome, moment: float, *, symmetric: bool) -> tuple[float, ...]:
    """With each sign that it may take."""
    moment = math.copysign(moment, outcome.larger)
    if symmetric or not moment:
        return (moment,)
    if outcome.magnified or not any(outcome.first_order):
        return moment, -moment
    along = [each for each in (*outcome.first_order, *(outcome.after_sway or ()), outcome.middle) if each is not None]
    # What has been added to the greatest moment may act either way.
    shift = abs(moment) - max(map(abs, along))
    return tuple(dict.fromkeys((min(along) - shift, max(along) + shift)))
