"""The rules that a calculation rests on, in any column and combination, whichever steps its report prints."""

import math
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calcdoc.checks.columns.procedure import ColumnProcedure
from calcdoc.checks.results import Calculation, ColumnResult, CombinationResult
from calcdoc.codes.outcomes import AxisOutcome, Demand
from calcdoc.model.sections import Section
from calcdoc.rules.forms import RuleName
from calcdoc.rules.tables import tables_used
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import (
    Check,
    Comparison,
    Criterion,
    Given,
    Note,
    Reading,
    Requirement,
    Step,
    Table,
    Total,
    Verdict,
)
from calcdoc.sheet.formula import Formula
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.usage import marking
from calcdoc.sheet.words import Phrase


@dataclass(frozen=True, eq=False, kw_only=True)
class MarkedCalculation(Calculation):
    """With what its sheets marked as it ran."""

    marks: frozenset[Hashable]

    @cached_property
    def rules(self) -> frozenset[RuleName]:
        findings = (o.finding for c in self.every_check for o in (c.governing, *c.failures, *c.omissions))
        steps = (entry for design in self.designs.values() for entry in design.steps)
        marks = {*self.marks, *_only_recorded(self), *tables_used(self.model), *map(_mark, (*findings, *steps))}
        return frozenset(names_of(marks, self))


def rules_used(calculation: Calculation, entries: Iterable[object] = ()) -> frozenset[RuleName]:
    """With those of any `entries` that a report adds."""
    assert isinstance(calculation, MarkedCalculation)
    return calculation.rules.union(names_of(set(map(_mark, entries)), calculation))


def rule_name(key: str, clause: Clause | None, code: str, units: str) -> RuleName:
    """What is said for either outcome of a criterion belongs to the criterion."""
    return RuleName(key.removesuffix(".yes").removesuffix(".no"), clause.cite(code, units) if clause else None)


def names_of(marks: Iterable[Any], calculation: Calculation) -> Iterator[RuleName]:
    for mark in marks:
        match mark:
            case Formula(title=title, clause=clause) | Requirement(key=title, clause=clause) | (title, clause):
                pass
            case Criterion(key=title, clause=clause):
                pass
            case _:
                continue
        # A user's own calculation has titles that are no keys.
        if isinstance(key := title.key if isinstance(title, Phrase) else title, str):
            yield rule_name(key, clause, calculation.model.code, calculation.model.units.name)


def _mark(entry: object) -> Hashable:
    match entry:
        case Step():
            return entry.formula
        case Check():
            return entry.requirement
        case Comparison():
            return entry.criterion
        case Reading():
            return entry.title, None
        case Verdict() if entry.clause:
            return entry.reason, entry.clause
        case Given() | Total() | Note() | Table() if entry.clause:
            return entry.title, entry.clause
    return None


def _only_recorded(calculation: Calculation) -> set[Hashable]:
    """Some rules are stated only when steps are recorded, such as those inside the solver. One case of a kind does."""
    model, code = calculation.model, calculation.code
    with marking() as marks:
        sheet = Sheet(model.units, recording=True)
        code.record_parameters(sheet)
        for concrete in model.concretes.values():
            code.record_concrete(sheet, concrete)
        for steel in model.steels.values():
            code.record_steel(sheet, steel)
        storeys = (
            (storey, direction, sway)
            for storey in calculation.storeys.values()
            for direction, sway in storey.sway.items()
        )
        kinds = {(sway.sways, bool(sway.magnifiers), len(sway.combinations)): (s, d) for s, d, sway in storeys}
        for storey, direction in kinds.values():
            code.storey(sheet, storey.storey, direction, storey.members)
        for column, found in _one_of_each_kind(calculation):
            _record_combination(sheet, calculation, column, found)
        for section, demand in _extreme_demands(calculation):
            sheet.reading("reading.utilisation")
            code.strength(sheet.quiet(), section).record(sheet, demand)
    return marks


def _kind(outcome: AxisOutcome) -> Hashable:
    top, bottom = outcome.first_order
    return outcome.critical_load is None, not outcome.added_moment, outcome.sway_magnifier is None, top * bottom < 0


def _one_of_each_kind(calculation: Calculation) -> Iterable[tuple[ColumnResult, CombinationResult]]:
    kinds = {}
    for column in calculation.columns.values():
        form = column.member.section.form
        for found in column.combinations.values():
            load, about_x, about_y, turned = found.loading
            has_shear = bool(found.shear_x or found.shear_y)
            kinds[form, load.axial > 0, has_shear, not turned, _kind(about_x), _kind(about_y)] = column, found
    return kinds.values()


def _record_combination(sheet: Sheet, calculation: Calculation, column: ColumnResult, found: CombinationResult) -> None:
    storey = calculation.storeys.get(column.member.storey.name)
    procedure = ColumnProcedure(calculation.code, column.member, storey.sway if storey else {})
    if procedure.turned and found.loading.turned:
        procedure.turned.record(sheet, found.loading)
    else:
        for axis in column.member.column.about:
            procedure.bending(sheet, axis, found.loading.load)
    calculation.code.analysed(sheet, column.member, [found.loading])
    procedure.shear(sheet, found.loading)


def _extreme_demands(calculation: Calculation) -> Iterator[tuple[Section, Demand]]:
    """For each form of section, those of least and greatest eccentricity, in compression and in tension."""
    kinds: dict[Hashable, list[tuple[float, Section, Demand]]] = {}
    for column in calculation.columns.values():
        section = column.member.section
        size = math.sqrt(section.shape.area)
        for demand in (found.demand for found in column.combinations.values() if found.demand):
            slope = math.atan2(math.hypot(demand.moment_x, demand.moment_y), size * demand.axial)
            kind = section.form, section.spiral, demand.axial < 0, bool(demand.moment_x and demand.moment_y)
            kinds.setdefault(kind, []).append((slope, section, demand))
    for demands in kinds.values():
        extremes = (extreme(demands, key=lambda each: each[0])[1:] for extreme in (min, max))
        yield from dict.fromkeys(extremes)
