"""Checks columns. Those that share a section go through the strength solver together."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

import numpy as np

from calcdoc.checks.collector import Collector, check_results
from calcdoc.checks.columns.further_checks import CheckedColumn, FurtherFinding, further_findings
from calcdoc.checks.columns.procedure import COLUMNS_IN_A_BATCH, ColumnProcedure, check_strength, worst_demands
from calcdoc.checks.results import ColumnResult, CombinationResult
from calcdoc.codes.common.strength import SectionStrength, about_axis
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import Demand, Loading, Member, Sway
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column
from calcdoc.model.problems import InputError, Notice, Problem
from calcdoc.model.sections import Section
from calcdoc.progress import stage
from calcdoc.sheet.entries import Status, Verdict
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase

Sways = Mapping[str, Mapping[Axis, Sway]]
_Solved = tuple[Demand | None, float | None, float | None, float | None]

_X, _Y, _PASS, _FAIL = Axis.X, Axis.Y, Status.PASS, Status.FAIL
_COMBINATIONS_NAMED = 8
_UNLOADED = check_results([Verdict("strength", Status.NOT_CHECKED, Phrase("column.unloaded"))])


def check_columns(code: DesignCode[Any], members: Sequence[Member], sways: Sways) -> dict[str, ColumnResult]:
    """`sways` is by storey."""
    results = {member.column.name: ColumnResult(member, _UNLOADED) for member in members}
    by_section: dict[Section, list[Member]] = {}
    for member in members:
        if member.loads:
            by_section.setdefault(member.section, []).append(member)
    problems: list[Problem] = []
    size = COLUMNS_IN_A_BATCH
    batches = [alike[start : start + size] for alike in by_section.values() for start in range(0, len(alike), size)]
    with stage("columns") as on_progress:
        for done, batch in enumerate(batches):
            on_progress(done, len(batches))
            try:
                results.update((result.member.column.name, result) for result in _check_batch(code, batch, sways))
            except InputError as error:
                problems += error.problems
    if problems:
        raise InputError(problems)
    return results


def _check_batch(code: DesignCode[Any], members: Sequence[Member], sways: Sways) -> Iterator[ColumnResult]:
    sheet = Sheet(code.model.units)
    strength = code.strength(sheet, members[0].section)
    procedures = [ColumnProcedure(code, member, sways.get(member.storey.name, {})) for member in members]
    loadings = [procedure.loadings() for procedure in procedures]
    solved = _solve(code, sheet, strength, [loading for of_column in loadings for loading in of_column])
    answers = [list(islice(solved, len(of_column))) for of_column in loadings]
    utilisations = ([utilisation for _, utilisation, _, _ in of_column] for of_column in answers)
    further: dict[ColumnProcedure, list[FurtherFinding]] = {}
    for found in further_findings(sheet, map(CheckedColumn, procedures, loadings, utilisations)):
        further.setdefault(found.procedure, []).append(found)
    for procedure, of_column, answered in zip(procedures, loadings, answers, strict=True):
        yield _conclude(sheet, procedure, strength, of_column, answered, further.get(procedure, []))


def _solve(
    code: DesignCode[Any], sheet: Sheet, strength: SectionStrength, loadings: list[Loading]
) -> Iterator[_Solved]:
    capacities = (_capacities(strength, loadings, axis) for axis in Axis)
    for worst, capacity_x, capacity_y in zip(worst_demands(code, sheet, strength, loadings), *capacities, strict=True):
        yield *worst, capacity_x, capacity_y


def _capacities(strength: SectionStrength, loadings: list[Loading], axis: Axis) -> list[float | None]:
    """The moment strength at each axial force, about one axis alone, with the worse sign where either can act."""
    outcomes = [about_x if axis is _X else about_y for _, about_x, about_y, _ in loadings]
    axial = np.array([loading.load.axial for loading in loadings])
    moment = np.array([math.copysign(outcome.design_moment or 1.0, outcome.larger) for outcome in outcomes])
    found = strength.moment_capacities(axial, *about_axis(axis, moment))
    if not strength.is_symmetric:
        either = [o.magnified or not o.larger or o.least > abs(o.larger) for o in outcomes]
        found = np.where(
            either, np.minimum(found, strength.moment_capacities(axial, *about_axis(axis, -moment))), found
        )
    return [None if math.isnan(capacity) else capacity for capacity in found.tolist()]


def _conclude(
    sheet: Sheet,
    procedure: ColumnProcedure,
    strength: SectionStrength,
    loadings: list[Loading],
    solved: Iterable[_Solved],
    further: Iterable[FurtherFinding],
) -> ColumnResult:
    collector, combinations = Collector(), {}
    for loading, (demand, utilisation, capacity_x, capacity_y) in zip(loadings, solved, strict=True):
        name = loading.load.name
        shear_x, shear_y, shear_findings = procedure.shear(sheet, loading)
        failed = collector.add(loading.about_x.findings, name, _X)
        failed |= collector.add(loading.about_y.findings, name, _Y)
        if loading.turned:
            failed |= collector.add(loading.turned_findings, name)
        failed |= collector.add(
            (check_strength(sheet, strength, utilisation, loading.is_stable), *shear_findings), name
        )
        status = _FAIL if failed else _PASS
        combinations[name] = CombinationResult(
            loading, demand, utilisation, capacity_x, capacity_y, shear_x, shear_y, status
        )
    for _, combination, finding in further:
        if collector.add((finding,), combination) and combination:
            combinations[combination] = combinations[combination]._replace(status=_FAIL)
    detailing = procedure.code.detailing(sheet, procedure.member, loadings)
    collector.add((*detailing.findings, *procedure.declared_findings()))

    def severity(name: str) -> tuple[float, float]:
        found = combinations[name]
        return math.inf if found.utilisation is None else found.utilisation, found.loading.load.axial

    governing = max(combinations, key=severity)
    notices = tuple(notice_of(procedure.member.column, reason, names) for reason, names in collector.warnings.items())
    found = collector.results(), combinations, governing, detailing.lap_length, notices
    return ColumnResult(procedure.member, *found, end_zone=detailing.end_zone)


def notice_of(column: Column, reason: Phrase, combinations: Iterable[str | None]) -> Notice:
    named = ", ".join(islice(filter(None, combinations), _COMBINATIONS_NAMED))
    return Notice(Phrase(reason.key, (*reason.blanks, ("column", column.name), ("combinations", named))), column.path)
