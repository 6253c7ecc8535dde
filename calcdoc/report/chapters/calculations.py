"""The chapters that hold the calculations: imported forces, the building, storeys, designed sections and columns."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from calcdoc.checks.results import Calculation, ColumnResult, CombinationResult, StoreyResult
from calcdoc.checks.steps.abridging import abridged
from calcdoc.checks.steps.column import column_steps
from calcdoc.checks.steps.forces import forces_steps
from calcdoc.checks.steps.project import building_steps, storey_steps
from calcdoc.design.sizing import sizing_steps
from calcdoc.report.chapters.column_sheet import column_sheet
from calcdoc.report.chapters.inputs import column_inputs
from calcdoc.report.chapters.parts import Chapter, Part, Remark, joined
from calcdoc.report.chapters.plan import Plan
from calcdoc.report.chapters.storeys import severity, sway_tables
from calcdoc.sheet.entries import Entry, Heading, Note, Status, Table
from calcdoc.sheet.words import Phrase, phrase

_MOST_COMBINATIONS = 12
_COMBINATION = Phrase("table.combination")


def calculation_chapters(calculation: Calculation, plan: Plan) -> Iterator[Chapter]:
    def chosen(entries: Sequence[Entry]) -> Sequence[Entry]:
        return entries if plan.has_every_step else abridged(entries)

    if entries := forces_steps(calculation):
        yield Chapter(Phrase("forces.title"), entries)
    if plan.has_steps and (entries := [*sizing_steps(calculation), *building_steps(calculation)]):
        yield Chapter(Phrase("report.chapter.building"), chosen(entries))
    if len(plan.storeys_in_full) < len(plan.storeys) and (tables := sway_tables(calculation, plan)):
        yield Chapter(Phrase("schedule.storeys"), tables)
    for name in plan.storeys_in_full:
        if entries := storey_steps(calculation, name):
            steps = _bounded(chosen(entries), plan, partial(_critical_for_storey, calculation.storeys[name]))
            yield Chapter(phrase("report.chapter.storey", name=name), list(_without_lone_headings(list(steps))))
    sections = {calculation.model.columns[name].section for name in plan.columns}
    for name, design in calculation.designs.items():
        if design.steps and plan.has_steps and (name in sections or not plan.is_selection):
            yield Chapter(phrase("report.chapter.design", name=name), chosen(design.steps))
    for name in plan.columns_in_full:
        yield column_chapter(calculation, name, plan)


def column_chapter(calculation: Calculation, name: str, plan: Plan) -> Chapter:
    result, title = calculation.columns[name], phrase("report.chapter.column", name=name)
    if not result.combinations:
        findings = (check.governing.finding for check in result.checks.values())
        return Chapter(title, [*column_inputs(result.member, in_full=True), *findings])
    parts = column_sheet(calculation, name)
    if plan.has_steps:
        inputs = list(column_inputs(result.member, in_full=plan.has_every_step))
        steps = column_steps(calculation, name, in_full=plan.has_every_step)
        parts += [Heading(Phrase("report.inputs")), *inputs] if inputs else []
        parts += _bounded(steps, plan, partial(_critical_for_column, result))
    return Chapter(title, parts, starts_page=True, column=name)


def _without_lone_headings(entries: Sequence[Entry]) -> Iterator[Part]:
    """A heading over a single sentence becomes its first words."""
    starts = [index for index, entry in enumerate(entries) if isinstance(entry, Heading) or not index]
    for start, end in pairwise([*starts, len(entries)]):
        match entries[start:end]:
            case [Heading(title), Note(text, None)]:
                yield Remark(joined("colon", title, text))
            case section:
                yield from section


def _critical_for_column(result: ColumnResult, count: int) -> set[str | None]:
    """The worst, those that govern a check, and those of greatest and least axial force."""
    found, loads = result.combinations, result.member.loads.values()
    ranked = sorted(found, key=lambda name: _severity(found[name]))
    extremes = max(loads, key=lambda load: load.axial).name, min(loads, key=lambda load: load.least_axial).name
    governing = (outcome.combination for c in result.checks.values() for outcome in (c.governing, *c.failures))
    return {*ranked[-count:], result.governing, *governing, *extremes}


def _severity(found: CombinationResult) -> tuple[bool, float]:
    findings = (*found.loading.about_x.findings, *found.loading.about_y.findings)
    used = math.inf if found.utilisation is None else found.utilisation
    return found.status is Status.FAIL, max(
        [used, *(each.ratio or 0.0 for each in findings if each.status is Status.FAIL)]
    )


def _critical_for_storey(result: StoreyResult, count: int) -> set[str | None]:
    critical: set[str | None] = set()
    for sway in result.sway.values():
        ranked = sorted(sway.combinations.items(), key=lambda item: severity(item[1]))
        critical.update(name for name, _ in ranked[-count:])
    return critical


def _bounded(
    entries: Iterable[Entry], plan: Plan, critical: Callable[[int], Collection[str | None]]
) -> Iterator[Entry]:
    """A long table of combinations keeps only the critical ones, and says so."""
    for entry in entries:
        if plan.detail != "full" and isinstance(entry, Table) and entry.rows and entry.columns[0].title == _COMBINATION:
            kept = critical(_MOST_COMBINATIONS // 2)
            rows = tuple(row for row in entry.rows if row[0] in kept)
            if len(entry.rows) > max(_MOST_COMBINATIONS, len(rows)) and rows:
                yield replace(entry, rows=rows)
                yield Note(phrase("schedule.some_combinations", shown=len(rows), count=len(entry.rows)))
                if failing := sum(row[-1] is Status.FAIL for row in entry.rows if row[0] not in kept):
                    yield Note(phrase("report.more_failing", count=failing))
                continue
        yield entry
