"""What a stored report passed, and this release fails."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

from calcdoc.checks.result_tree import ONLY_COLUMN, ResultTree
from calcdoc.checks.results import Calculation
from calcdoc.design.calculation import calculate
from calcdoc.model.sections import US_BARS, BarLayout, BarSize, PerimeterBars, RingBars, Section, Ties
from calcdoc.record.comparing.differences import Scope, owners


class NewFailure(NamedTuple):
    """`checks` fail now. `ratio` is the greatest of theirs."""

    scope: Scope
    name: str | None
    checks: list[str]
    ratio: float | None

    @property
    def owner(self) -> str:
        return f"{self.scope} {self.name}" if self.name else "the project"


class Recheck(NamedTuple):
    """`not_rechecked` are sections whose stored bars this release would not choose, and cannot place."""

    newly_failing: list[NewFailure]
    not_rechecked: list[str]


def recheck(stored: dict[str, Any], calculation: Calculation, fresh: dict[str, Any]) -> Recheck:
    """Where `auto` now chooses more steel the project passes, so the steel that the report gives is checked instead."""
    sections, unplaced = dict(calculation.model.sections), []
    for name, given in calculation.given.sections.items():
        then, now = stored["sections"][name], fresh["sections"][name]
        same_bars, same_ties = (then[key].items() <= now[key].items() for key in ("bars", "ties"))
        if given.is_auto and not (same_bars and same_ties):
            layout = sections[name].layout if same_bars or given.layout else _stored_bars(given, then["bars"])
            if layout is None:
                unplaced.append(name)
            else:
                ties = given.transverse or _stored_ties(then["ties"])
                sections[name] = replace(given, layout=layout, transverse=ties)
    if sections != calculation.model.sections:
        tree = ResultTree(calculate(replace(calculation.given, sections=sections)))
        fresh = tree.excerpt(fresh[ONLY_COLUMN]) if ONLY_COLUMN in fresh else tree.tree()
    return Recheck(newly_failing=list(_new_failures(stored, fresh)), not_rechecked=unplaced)


def _size(diameter: float) -> BarSize:
    us_bars = (bar for bar in map(BarSize.us, US_BARS) if math.isclose(bar.diameter, diameter))
    return next(us_bars, BarSize.metric(diameter))


def _stored_bars(section: Section, bars: dict[str, Any]) -> BarLayout | None:
    """The results do not say where a polygon's bars are."""
    if section.form == "rectangle":
        return PerimeterBars(_size(bars["size"]), _count(bars["along_b"]), _count(bars["along_h"]))
    return RingBars(_size(bars["size"]), _count(bars["count"])) if section.form == "circle" else None


def _stored_ties(ties: dict[str, Any]) -> Ties:
    return Ties(_size(ties["size"]), ties["spacing"], _count(ties["legs_b"]), _count(ties["legs_h"]))


def _count(number: Any) -> int:
    if type(number) is not int or not 0 <= number <= 500:
        raise ValueError("no section has that many bars")
    return number


def _new_failures(stored: dict[str, Any], fresh: dict[str, Any]) -> Iterator[NewFailure]:
    before = owners(stored)
    for (scope, name), now in owners(fresh).items():
        if _fails(now, scope) and not _fails(before.get((scope, name), {}), scope):
            failing = {key: check for key, check in now["checks"].items() if check["status"] == "fail"}
            ratios = [check["ratio"] for check in failing.values() if check["ratio"] is not None]
            yield NewFailure(scope, name, list(failing), max(ratios, default=None))


def _fails(owner: dict[str, Any], scope: Scope) -> bool:
    if scope == "column":
        return owner.get("status") == "fail"
    return any(check["status"] == "fail" for check in owner.get("checks", {}).values())
