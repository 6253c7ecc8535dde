"""Many columns at a glance: the schedule, quantities, the map and plans of utilisation, and a line for each."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from calcdoc.checks.results import Calculation, ColumnResult
from calcdoc.checks.schedule import in_runs, stacks_of
from calcdoc.design.detailing.column_types import ColumnType, column_types
from calcdoc.design.detailing.quantities import take_off
from calcdoc.model.project import Model
from calcdoc.report.chapters.parts import (
    Chapter,
    Grid,
    GridCell,
    ListingCell,
    Message,
    Part,
    Remark,
    joined,
    listing,
)
from calcdoc.report.chapters.plan import Plan
from calcdoc.report.chapters.quantities import quantity_entries
from calcdoc.report.chapters.schedule_lines import bands, common_lines, detailing_notes, line_title
from calcdoc.report.figures.scheduled_section import ScheduledSection, common_scale
from calcdoc.report.figures.storey_plans import SHADES, StoreyPlan, shading_of, storey_plans
from calcdoc.report.html.typefaces import width_in_em
from calcdoc.sheet.entries import Failing, Figure, Heading, Note, TableColumn, holds
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

T = TypeVar("T")

_TYPES_ACROSS, _MOST_MARKS_IN_A_HEAD = 4, 60
_MOST_PLANS, _MOST_COLUMNS_IN_PLANS = 12, 600
# In em: the room for the map's cells, and the narrowest and widest of them.
_MAP_ROOM, _MAP_CELL, _WIDEST_MAP_CELL = 62, 3.1, 10
_STOREY = Phrase("table.storey")


def schedule_chapters(calculation: Calculation, plan: Plan) -> Iterator[Chapter]:
    model, types, shown = calculation.model, column_types(calculation), set(plan.columns)
    stacks = stacks_of(model, plan.columns)
    downwards = list(model.storeys)[::-1]
    if any("" in stack for stack in stacks.values()):
        downwards.append("")
    yield Chapter(Phrase("schedule.title"), list(_schedule(model, _selected(types, shown))))
    if entries := list(quantity_entries(model, take_off(model, types, shown))):
        yield Chapter(Phrase("schedule.quantities"), entries)
    entries = [Note(Phrase("schedule.map.text")), _key(), *_map(calculation, stacks, downwards)]
    yield Chapter(Phrase("schedule.map"), entries)
    if plans := storey_plans(calculation, plan.columns):
        yield Chapter(Phrase("schedule.plans"), list(_key_plans(calculation, plans, plan)))
    yield Chapter(Phrase("schedule.results"), [Note(Phrase("schedule.results.text")), *_lines(calculation, plan)])


def _evenly(items: Sequence[T], most: int) -> list[Sequence[T]]:
    size = math.ceil(len(items) / math.ceil(len(items) / most))
    return [items[start : start + size] for start in range(0, len(items), size)]


def _selected(types: Sequence[ColumnType], shown: set[str]) -> list[ColumnType]:
    """They keep the names and the details that they have in the whole building."""
    selected = []
    for kind in types:
        if lifts := tuple(lift for lift in kind.lifts if shown.intersection(lift.columns)):
            marks = (mark for at, mark in enumerate(kind.marks) if any(lift.columns[at] in shown for lift in lifts))
            selected.append(ColumnType(kind.name, tuple(marks), lifts))
    return selected


def _schedule(model: Model, types: Sequence[ColumnType]) -> Iterator[Part]:
    common = common_lines(types)
    yield Note(Phrase("schedule.text"))
    yield from (Note(note) for note in detailing_notes(types, model.units))
    if common:
        yield Remark(joined("semicolon", *(joined("colon", line_title(key), said) for key, said in common.items())))
    scale = common_scale(lift.section for kind in types for lift in kind.lifts)
    # Thousands of marks that are alike would make a head taller than a page.
    parts = [(kind, some) for kind in types for some in _evenly(in_runs(kind.marks), _MOST_MARKS_IN_A_HEAD)]
    for across in _evenly(parts, _TYPES_ACROSS):
        rows: list[tuple[Message, tuple[GridCell, ...]]] = []
        for band in bands(model, [kind for kind, _ in across], without=common):
            drawn = (GridCell((), figure=each and ScheduledSection(each, scale)) for each in band.sections)
            rows.append((joined("space", band.storeys, band.levels), tuple(drawn)))
            rows += (
                (line_title(key), tuple(GridCell(cell, key) for cell in cells)) for key, cells in band.lines.items()
            )
        yield Grid("schedule", _STOREY, tuple(f"{kind.name}: {', '.join(some)}" for kind, some in across), tuple(rows))


def _key_plans(calculation: Calculation, plans: Sequence[StoreyPlan], plan: Plan) -> Iterator[Part]:
    """A tall building's are those of the storeys that are worst off."""
    shown, drawn = set[str](), 0
    for each in sorted(plans, key=lambda each: each.severity, reverse=True):
        drawn += len(each.columns)
        if shown and plan.detail != "full" and (len(shown) == _MOST_PLANS or drawn > _MOST_COLUMNS_IN_PLANS):
            break
        shown.add(each.storey)
    yield Note(Phrase("schedule.plans.text"))
    if len(shown) < len(plans):
        yield Note(phrase("schedule.plans.some", shown=len(shown), count=len(plans)))
    if unplaced := sum(calculation.model.columns[name].place is None for name in plan.columns):
        yield Note(phrase("schedule.plans.unplaced", count=unplaced))
    yield _key()
    yield from (Figure(phrase("schedule.plan", name=each.storey), each) for each in plans if each.storey in shown)


def _key() -> Grid:
    cells = [GridCell((f"≤ {limit:.2f}",), f"shade-{number}") for number, limit in enumerate(SHADES)]
    cells.append(GridCell((joined("space", "×", Phrase("report.status.fail")),), "failed"))
    cells.append(GridCell((joined("space", "?", Phrase("report.status.not_checked")),)))
    return Grid("key", Phrase("schedule.key"), (), ((Phrase("schedule.key"), tuple(cells)),))


def _map(calculation: Calculation, stacks: dict[str, dict[str, str]], storeys: Sequence[str]) -> Iterator[Grid]:
    width = min(max(_MAP_CELL, *(1.1 * width_in_em(mark) + 0.6 for mark in stacks)), _WIDEST_MAP_CELL)
    for marks in _evenly(list(stacks), int(_MAP_ROOM / width)):
        rows = tuple(
            (storey or "–", tuple(_shaded(calculation.columns.get(stacks[mark].get(storey, ""))) for mark in marks))
            for storey in storeys
            if any(storey in stacks[mark] for mark in marks)
        )
        yield Grid("map", _STOREY, tuple(marks), rows)


def _shaded(column: ColumnResult | None) -> GridCell:
    if column is None:
        return GridCell(())
    text, shade = shading_of(column)
    return GridCell((text,), "" if shade == "unchecked" else shade)


def _lines(calculation: Calculation, plan: Plan) -> Iterator[Part]:
    # Every storey's moments get the decimals that suit the greatest.
    governing = (column.combinations[column.governing] for column in calculation.columns.values() if column.governing)
    greatest = max((abs(m) for found in governing if found.demand for m in found.demand[1:3]), default=0.0)
    unit = calculation.model.units[Kind.MOMENT].size
    decimals = max(1, 3 - math.floor(math.log10(greatest / unit))) if greatest else 0

    def line(name: str) -> tuple[ListingCell, ...]:
        column = calculation.columns[name]
        found = column.combinations.get(column.governing or "")
        forces: list[float | None] = [found.loading.load.axial if found else None, None, None]
        if found and found.demand:
            forces = [found.demand.axial, *(round(m / unit, decimals) * unit for m in found.demand[1:3])]
        used = column.utilisation
        if used is not None and abs(used - 1) > 0.001:
            used = round(used, 3)
        used = Failing(used) if used is not None and not holds(used, "<=", 1.0) else used
        failed = [Phrase(f"check.{check}") for check, result in column.checks.items() if result.failures]
        cause = joined("comma", *failed) if failed else None
        return name, column.member.section.name, column.governing, *forces, used, column.status, cause

    heads: tuple[str | TableColumn, ...] = (
        *("table.column", "report.section", "table.combination"),
        TableColumn(symbol=calculation.code.notation.axial, kind=Kind.FORCE),
        *(TableColumn(symbol=symbol, kind=Kind.MOMENT) for symbol in ("M_x", "M_y")),
        TableColumn(symbol="U"),
        *("table.verdict", "schedule.failed_checks"),
    )
    by_storey: dict[str, list[str]] = {name: [] for name in calculation.storeys}
    for name in plan.columns:
        by_storey.setdefault(calculation.model.columns[name].storey, []).append(name)
    for storey, names in by_storey.items():
        if names:
            yield Heading(phrase("report.chapter.storey", name=storey) if storey else Phrase("schedule.no_storey"))
            yield from (replace(listing(heads, map(line, some)), dense=True) for some in _evenly(names, 250))
