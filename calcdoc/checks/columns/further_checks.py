"""Strength under forces, or on a section, that a code's own method leaves aside.

Each gives a finding of its own, and changes no design moment or utilisation.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from calcdoc.checks.columns.alternatives import Alternative, by_better_framing, by_drift
from calcdoc.checks.columns.exemption import ALLOWANCES, analysed_anyway
from calcdoc.checks.columns.floor_concrete import WeakFloor, assess_floor
from calcdoc.checks.columns.procedure import ColumnProcedure, worst_demands
from calcdoc.codes.common.loading import FactoredLoad
from calcdoc.codes.common.span import swayed_ends
from calcdoc.codes.common.strength import SectionStrength
from calcdoc.codes.outcomes import AxisOutcome, Demand, Loading, first_order_outcome, larger_end
from calcdoc.model.axis import Axis
from calcdoc.model.loads import Ends
from calcdoc.sheet.entries import Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value, phrase

# Utilisation grows no faster than the moments. Below this share, pairing them otherwise cannot make a failure either.
_SAFE = 0.5
_WITH_MAGNIFIER = Requirement("strength", "further.with_magnifier", "U", "<=", "", Kind.NUMBER, None)
_WITHOUT_SWAY = Requirement("strength", "further.without_sway", "U", "<=", "", Kind.NUMBER, None)
_SWAYED_MINIMUM = Requirement("strength", "further.swayed_minimum", "U", "<=", "", Kind.NUMBER, None)
_EXEMPT = Requirement("strength", "further.exempt", "U", "<=", "", Kind.NUMBER, None)
_WITH_DRIFT, _FRAMED_ALIKE = "further.with_drift", "further.framed_alike"
_ALTERNATIVES = {
    key: Requirement("strength", key, "U", "<=", "", Kind.NUMBER, None) for key in (_WITH_DRIFT, _FRAMED_ALIKE)
}


class CheckedColumn(NamedTuple):
    """A column's loadings, each with its utilisation."""

    procedure: ColumnProcedure
    loadings: Sequence[Loading]
    utilisations: Sequence[float | None]

    def holding(self) -> list[tuple[Loading, float]]:
        """Those under which it has not failed already."""
        pairs = zip(self.loadings, self.utilisations, strict=True)
        return [(loading, found) for loading, found in pairs if found is not None and found <= 1]


class _StrengthCase(NamedTuple):
    """The worst of these loadings is judged. `title` is None where the finding has a heading already."""

    procedure: ColumnProcedure
    title: str | None
    strength: SectionStrength
    loadings: list[Loading]
    judge: Callable[[Sheet, float], Finding | None]


class FurtherFinding(NamedTuple):
    procedure: ColumnProcedure
    combination: str | None
    finding: Finding


def further_findings(
    sheet: Sheet, columns: Iterable[CheckedColumn], *, for_design: bool = False
) -> Iterator[FurtherFinding]:
    """`for_design` makes a failure of whatever the choice of bars can mend."""
    by_strength: dict[SectionStrength, list[_StrengthCase]] = {}
    for checked in columns:
        procedure = checked.procedure
        cases = list(_sway_cases(sheet.quiet(), checked, for_design=for_design))
        cases += _swayed_minimum_cases(sheet.quiet(), checked)
        cases += _exempt_cases(sheet.quiet(), checked, for_design=for_design)
        for key, alternatives in _alternatives(sheet.quiet(), checked):
            cases.append(_alternative_case(sheet.quiet(), procedure, key, alternatives, for_design=for_design))
            yield from _lost_checks(sheet, procedure, key, alternatives)
        floor = assess_floor(procedure.code, sheet, procedure.member)
        if isinstance(floor, WeakFloor):
            cases.insert(0, _floor_case(sheet.quiet(), checked, floor))
        elif floor:
            yield FurtherFinding(procedure, None, floor)
        for case in cases:
            if case.loadings:
                by_strength.setdefault(case.strength, []).append(case)
    for strength, cases in by_strength.items():
        loadings = [loading for case in cases for loading in case.loadings]
        solved = worst_demands(cases[0].procedure.code, sheet.quiet(), strength, loadings)
        for case in cases:
            yield from _conclude(sheet, case, [next(solved) for _ in case.loadings])


def _conclude(
    sheet: Sheet, case: _StrengthCase, solved: list[tuple[Demand | None, float | None]]
) -> Iterator[FurtherFinding]:
    utilisations = [math.inf if utilisation is None else utilisation for _, utilisation in solved]
    worst = utilisations.index(max(utilisations))
    name, demand = case.loadings[worst].load.name, solved[worst][0]
    if not (finding := case.judge(sheet.quiet(), utilisations[worst])):
        return
    if case.title:
        sheet.heading(case.title)
    if demand:
        forces = (
            Value(demand.axial, Kind.FORCE, case.procedure.code.notation.axial),
            Value(demand.moment_x, Kind.MOMENT, "M_x"),
            Value(demand.moment_y, Kind.MOMENT, "M_y"),
        )
        sheet.state(phrase("further.worst_point", name=name), *forces, Value(utilisations[worst], symbol="U"))
    sheet.add(finding)
    yield FurtherFinding(case.procedure, name, finding)


def _floor_case(quiet: Sheet, checked: CheckedColumn, floor: WeakFloor) -> _StrengthCase:
    """The joint carries the end forces, without what slenderness adds along the column."""
    procedure, loadings = checked.procedure, []
    for loading in checked.loadings:
        if loading.is_stable:
            load, swayed = loading.load, _swayed(quiet, procedure, loading)
            states = [{axis: loading.about(axis).after_sway or Ends() for axis in Axis}]
            for ends, end in product([*states, states[0] | swayed] if swayed else states, floor.ends):
                at_joint = {axis: Ends(*[getattr(ends[axis], end)] * 2) for axis in Axis}
                about_x, about_y = (_unmagnified(quiet, procedure, axis, load, at_joint[axis], 0.0) for axis in Axis)
                loadings.append(Loading(load, about_x, about_y))
    return _StrengthCase(procedure, None, procedure.code.strength(quiet, floor.section), loadings, floor.judge)


def _sway_cases(quiet: Sheet, checked: CheckedColumn, *, for_design: bool) -> Iterator[_StrengthCase]:
    """A storey's magnifier is only an estimate: a column must hold with all of it, and with none."""
    procedure, with_magnifier, without_sway = checked.procedure, [], []
    about_x, about_y = procedure.magnifiers[Axis.X], procedure.magnifiers[Axis.Y]
    if not (about_x or about_y):
        return
    for loading, utilisation in checked.holding():
        if loading.load.name in about_x or loading.load.name in about_y:
            if magnified := _with_magnifier(quiet, procedure, loading, utilisation):
                with_magnifier.append(magnified)
            if _may_fail_without_sway(loading, utilisation):
                without_sway.append(procedure.braced.loading(loading.load))
    strength = procedure.code.strength(quiet, procedure.member.section)
    judge = partial(_failure, _WITH_MAGNIFIER) if for_design else partial(_not_checked, "further.would_fail")
    yield _StrengthCase(procedure, "further.with_magnifier", strength, with_magnifier, judge)
    yield _StrengthCase(procedure, "further.without_sway", strength, without_sway, partial(_failure, _WITHOUT_SWAY))


def _swayed_minimum_cases(quiet: Sheet, checked: CheckedColumn) -> Iterator[_StrengthCase]:
    procedure, loadings = checked.procedure, []
    if not any(framed.sways_as_cantilever for framed in procedure.framed.values()):
        return
    for loading, _ in checked.holding():
        load = loading.load
        # About turned axes, the loading's own x and y are only a summary.
        own = {axis: procedure.bending(quiet, axis, load) if loading.turned else loading.about(axis) for axis in Axis}
        swayed = own | {axis: each.with_swayed_minimum(load, own[axis]) for axis, each in procedure.framed.items()}
        if swayed != own and all(outcome.design_moment is not None for outcome in own.values()):
            loadings.append(Loading(load, swayed[Axis.X], swayed[Axis.Y]))
    strength = procedure.code.strength(quiet, procedure.member.section)
    yield _StrengthCase(procedure, "further.swayed_minimum", strength, loadings, partial(_failure, _SWAYED_MINIMUM))


def _exempt_cases(quiet: Sheet, checked: CheckedColumn, *, for_design: bool) -> Iterator[_StrengthCase]:
    def judge(allowance: float, sheet: Sheet, utilisation: float) -> Finding | None:
        if holds(utilisation, "<=", allowance):
            return None
        if for_design:
            return sheet.check(_EXEMPT, utilisation, allowance)
        return _not_checked("further.exempt.would_fail", sheet, utilisation)

    procedure = checked.procedure
    if procedure.code.analysing:
        holding = [loading for loading, _ in checked.holding()]
        strength = procedure.code.strength(quiet, procedure.member.section)
        for slender, allowance in ALLOWANCES.items():
            loadings = analysed_anyway(quiet, procedure, holding, slender=slender)
            yield _StrengthCase(procedure, "further.exempt", strength, loadings, partial(judge, allowance))


def _alternatives(quiet: Sheet, checked: CheckedColumn) -> Iterator[tuple[str, list[Alternative]]]:
    procedure = checked.procedure
    if not (procedure.framed_alike or any(sway.drift_magnifiers for sway in procedure.sways.values())):
        return
    holding = checked.holding()
    yield _WITH_DRIFT, list(by_drift(procedure, holding))
    yield _FRAMED_ALIKE, list(by_better_framing(quiet, procedure, holding))


def _alternative_case(
    quiet: Sheet, procedure: ColumnProcedure, key: str, alternatives: list[Alternative], *, for_design: bool
) -> _StrengthCase:
    loadings = [each.loading for each in alternatives if each.utilisation >= _SAFE]
    for each in alternatives:
        if each.loading.is_stable and (swayed := _with_magnifier(quiet, each.procedure, each.loading, 1.0)):
            loadings.append(swayed)
    strength = procedure.code.strength(quiet, procedure.member.section)
    judge = partial(_failure, _ALTERNATIVES[key]) if for_design else partial(_not_checked, f"{key}.would_fail")
    return _StrengthCase(procedure, key, strength, loadings, judge)


def _lost_checks(
    sheet: Sheet, procedure: ColumnProcedure, key: str, alternatives: list[Alternative]
) -> Iterator[FurtherFinding]:
    """Each in the first combination that shows it."""
    lost = {check: each.loading.load.name for each in reversed(alternatives) for check in each.lost}
    if lost:
        sheet.heading("further.other_limits")
    for check, name in sorted(lost.items()):
        reason = phrase(f"{key}.would_exceed", name=name)
        yield FurtherFinding(procedure, name, sheet.verdict(check, Status.NOT_CHECKED, reason))


def _with_magnifier(quiet: Sheet, procedure: ColumnProcedure, loading: Loading, utilisation: float) -> Loading | None:
    """None where the code has applied the magnifier, or it cannot make the column fail."""
    load, swayed = loading.load, _swayed(quiet, procedure, loading)
    growths = (math.inf if load.about(a).free else _growth(ends, loading.about(a)) for a, ends in swayed.items())
    if not swayed or utilisation * max(1.0, *growths) < _SAFE:
        return None

    def about(axis: Axis) -> AxisOutcome:
        if axis not in swayed and not loading.turned:
            return loading.about(axis)
        ends = swayed.get(axis) or loading.about(axis).after_sway or Ends()
        return _unmagnified(quiet, procedure, axis, load, ends, load.about(axis).free)

    return Loading(load, about(Axis.X), about(Axis.Y))


def _swayed(quiet: Sheet, procedure: ColumnProcedure, loading: Loading) -> dict[Axis, Ends]:
    """The end moments with the storey's magnifier, about each axis on which the code leaves it out."""
    load = loading.load
    return {
        axis: swayed_ends(quiet, load.about(axis), magnifiers[load.name])
        for axis, magnifiers in procedure.magnifiers.items()
        if loading.about(axis).sway_magnifier is None and load.name in magnifiers and any(load.about(axis).split[1])
    }


def _may_fail_without_sway(loading: Loading, utilisation: float) -> bool:
    """Whether sway has relieved an end, or changed the curvature, of a column that is far enough loaded to matter."""
    growth, relieved = 1.0, False
    for outcome in (loading.about_x, loading.about_y):
        first, after = outcome.first_order, outcome.after_sway
        if after is not None and after != first:
            relieved = relieved or any(a * (b - a) < 0 for a, b in zip(first, after, strict=True))
            growth = max(growth, _growth(first, outcome))
    return relieved and utilisation * growth >= _SAFE


def _growth(ends: Ends, outcome: AxisOutcome) -> float:
    return abs(larger_end(ends)) / outcome.design_moment if outcome.design_moment else math.inf


def _unmagnified(
    quiet: Sheet, procedure: ColumnProcedure, axis: Axis, load: FactoredLoad, ends: Ends, free: float
) -> AxisOutcome:
    """These moments, with only the minimum that the code asks of any section."""
    if procedure.member.column.about[axis] == "not_checked":
        return first_order_outcome(ends)
    moments = load.about(axis)._replace(total=ends, free=free)
    at_ends = load._replace(about_x=moments) if axis is Axis.X else load._replace(about_y=moments)
    return procedure.code.restrained_bending(quiet, procedure.member.section, axis, at_ends)


def _failure(requirement: Requirement, sheet: Sheet, utilisation: float) -> Finding | None:
    return None if holds(utilisation, "<=", 1.0) else sheet.check(requirement, utilisation, 1.0)


def _not_checked(key: str, sheet: Sheet, utilisation: float) -> Finding | None:
    """The code lets the column pass, so it is not failed; but neither is it passed."""
    if holds(utilisation, "<=", 1.0):
        return None
    reason = phrase(key, utilisation=Value(utilisation))
    return sheet.verdict("strength", Status.NOT_CHECKED, reason)
