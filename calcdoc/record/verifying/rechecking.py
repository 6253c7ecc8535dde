"""What a stored report passed, and this release fails."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from calcdoc.checks.result_tree import ONLY_COLUMN, ResultTree
from calcdoc.checks.results import Calculation
from calcdoc.design.calculation import calculate
from calcdoc.design.grouping.assigning import reassigned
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
    given, chosen = calculation.given, calculation.model
    of_columns = _stored_places(stored, calculation)
    origins = dict(given.sections)
    for column, name in of_columns.items():
        origins.setdefault(name, given.sections[given.columns[column].section])
    sections, unplaced = {}, []
    for name, origin in origins.items():
        section = _as_stored(replace(origin, name=name), stored, fresh, chosen.sections) if origin.is_auto else None
        if origin.is_auto and section is None:
            unplaced.append(name)
        sections[name] = section or chosen.sections.get(name) or replace(chosen.sections[origin.name], name=name)
    is_regrouped = any(chosen.columns[column].section != name for column, name in of_columns.items())
    if is_regrouped or any(section is not chosen.sections.get(name) for name, section in sections.items()):
        tree = ResultTree(calculate(reassigned(given, sections, of_columns, {})))
        fresh = tree.excerpt(fresh[ONLY_COLUMN]) if ONLY_COLUMN in fresh else tree.tree()
    return Recheck(newly_failing=list(_new_failures(stored, fresh)), not_rechecked=unplaced)


def _stored_places(stored: dict[str, Any], calculation: Calculation) -> dict[str, str]:
    """The section of each column that grouping may move. A report of one column does not give the others'."""
    given, places = calculation.given, {}
    for name, column in given.columns.items():
        if given.design.asks_for_types and given.sections[column.section].layout is None:
            now = calculation.model.columns[name].section
            then = stored["columns"][name]["section"] if name in stored["columns"] else now
            places[name] = then if then in stored["sections"] else column.section
    return places


def _as_stored(
    given: Section, stored: dict[str, Any], fresh: dict[str, Any], chosen: Mapping[str, Section]
) -> Section | None:
    """The one chosen now, if that is the same. None if the stored bars cannot be placed."""

    def has_same(name: str, key: str) -> bool:
        return bool(chosen[name].shape == given.shape and then[key].items() <= fresh["sections"][name][key].items())

    then, namesake = stored["sections"][given.name], chosen.get(given.name)
    is_of_given = namesake and (namesake.concrete, namesake.steel) == (given.concrete, given.steel)
    if is_of_given and has_same(given.name, "bars") and has_same(given.name, "ties"):
        return namesake
    alike = (chosen[name].layout for name in (given.name, *chosen) if name in chosen and has_same(name, "bars"))
    layout = given.layout or _stored_bars(given, then["bars"]) or next(alike, None)
    ties = given.transverse or _stored_ties(then["ties"])
    return replace(given, layout=layout, transverse=ties) if layout else None


def _size(diameter: float) -> BarSize:
    us_bars = (bar for bar in map(BarSize.us, US_BARS) if math.isclose(bar.diameter, diameter))
    return next(us_bars, BarSize.metric(diameter))


def _stored_bars(section: Section, bars: dict[str, Any]) -> BarLayout | None:
    """The results do not say where a polygon's bars are."""
    if section.form == "rectangle":
        return PerimeterBars(_size(bars["size"]), _count(bars["along_b"]), _count(bars["along_h"]))
    return RingBars(_size(bars["size"]), _count(bars["count"])) if section.form == "circle" else None


def _stored_ties(ties: dict[str, Any]) -> Ties:
    legs = _count(ties["legs_b"]), _count(ties["legs_h"])
    return Ties(_size(ties["size"]), ties["spacing"], *legs, end_spacing=ties.get("end_spacing"))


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
