"""Failures and omissions gathered by their cause, so that a building's can be read."""

import math
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from calcdoc.checks.results import Calculation, ColumnResult, Item
from calcdoc.sheet.entries import Check, Status


class Alike(NamedTuple):
    """`owners` are all that share the cause, in the project's order, the worst among them."""

    worst: Item
    owners: tuple[str, ...]


def cause_of(item: Item) -> Hashable:
    finding = item.occurrence.finding
    return item.scope, finding.requirement if isinstance(finding, Check) else (finding.name, finding.reason)


def load_on(column: ColumnResult) -> float:
    """Its utilisation, which has no bound if it is unstable."""
    if not column.combinations:
        return -math.inf
    return math.inf if column.utilisation is None else column.utilisation


def gathered(calculation: Calculation, items: Iterable[Item], *, by_section: bool) -> list[Alike]:
    def severity(item: Item) -> tuple[float, float]:
        ratio = item.occurrence.finding.ratio
        load = load_on(calculation.columns[item.owner]) if item.scope == "column" else 0.0
        return math.inf if ratio is None else ratio, load

    groups: dict[Hashable, list[Item]] = {}
    for item in items:
        section = calculation.model.columns[item.owner].section if by_section and item.scope == "column" else None
        groups.setdefault((cause_of(item), section), []).append(item)
    return [Alike(max(group, key=severity), tuple(dict.fromkeys(i.owner for i in group))) for group in groups.values()]


class SectionUse(NamedTuple):
    """`deciding` is the column behind the `status`: the one whose own deciding check is worst."""

    deciding: ColumnResult
    columns: int
    failed: int
    status: Status


def section_uses(calculation: Calculation, columns: Iterable[str]) -> dict[str, SectionUse]:
    """Of the sections that these columns have, in the project's order."""
    groups: dict[str, list[ColumnResult]] = {name: [] for name in calculation.model.sections}
    for name in columns:
        groups[calculation.model.columns[name].section].append(calculation.columns[name])
    return {name: _use_by(group) for name, group in groups.items() if group}


def _use_by(columns: list[ColumnResult]) -> SectionUse:
    statuses = [column.status for column in columns if column.combinations]
    status = next(
        (each for each in (Status.FAIL, Status.NOT_CHECKED, Status.PASS) if each in statuses), Status.NOT_CHECKED
    )
    deciding = max(
        columns, key=lambda column: (column.status is status, column.deciding.finding.ratio or 0.0, load_on(column))
    )
    return SectionUse(deciding, len(columns), statuses.count(Status.FAIL), status)
