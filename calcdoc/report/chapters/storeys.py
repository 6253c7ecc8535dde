"""A tall building's storeys in one table for each direction."""

from collections.abc import Iterator, Sequence

from calcdoc.checks.results import Calculation
from calcdoc.codes.common.storeys import worst_combination
from calcdoc.codes.outcomes import Member, Sway, SwayCombination
from calcdoc.model.axis import Axis
from calcdoc.report.chapters.parts import ListingCell, Part, listing
from calcdoc.report.chapters.plan import Plan
from calcdoc.sheet.entries import Heading, Note, Status, TableColumn
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

_HEADS = (
    *("table.storey", "schedule.class", "table.combination"),
    TableColumn(Phrase("schedule.total_load"), kind=Kind.FORCE),
    "schedule.stability_index",
    TableColumn(Phrase("schedule.critical_load"), kind=Kind.FORCE),
    *("schedule.magnifier", "table.verdict"),
)


def severity(found: SwayCombination) -> tuple[bool, float, float, float]:
    failed = any(finding.status is Status.FAIL for finding in found.findings)
    return failed, found.magnifier or 0.0, found.stability_index or 0.0, found.total_load or 0.0


def sway_tables(calculation: Calculation, plan: Plan) -> list[Part]:
    """Empty where the storeys have no numbers beyond the summary's."""
    parts: list[Part] = []
    for direction in Axis:
        if rows := list(_rows(calculation, plan, direction)):
            parts += [Heading(Phrase(f"storey.along_{direction}")), listing(_HEADS, rows)]
    return [Note(Phrase("schedule.storeys.text")), *parts] if parts else []


def _worst(sway: Sway, members: Sequence[Member], direction: Axis) -> str | None:
    failed, *greatest = max(map(severity, sway.combinations.values()))
    leading = next((place for place, amount in enumerate(greatest, 1) if amount), 1)
    alike = {name: severity(found) for name, found in sway.combinations.items() if severity(found)[0] == failed}
    return worst_combination({name: each[leading] for name, each in alike.items()}, members, direction)


def _rows(calculation: Calculation, plan: Plan, direction: Axis) -> Iterator[tuple[ListingCell, ...]]:
    printed = {
        (calculation.model.columns[name].storey, check.governing.combination)
        for name in plan.columns_in_full
        for kind, check in calculation.columns[name].checks.items()
        if kind == "strength" or check.failures
    }
    for name in plan.storeys:
        if (sway := calculation.storeys[name].sway.get(direction)) and sway.combinations:
            worst = _worst(sway, calculation.storeys[name].members, direction)
            kind = Phrase("report.sways" if sway.sways else "report.braced")
            for combination, found in sway.combinations.items():
                if combination == worst or (sway.sways and (name, combination) in printed):
                    yield name, kind, combination, *found[:4], Status.FAIL if severity(found)[0] else None
