"""A column's checks for earthquakes, and those of its strength under forces that the rules enlarge."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from calcdoc.checks.columns.procedure import ColumnProcedure, worst_demands
from calcdoc.checks.seismic.frame import SeismicFrame
from calcdoc.codes.common.loading import AxisLoad, FactoredLoad
from calcdoc.codes.common.seismic.column import SeismicColumn
from calcdoc.codes.common.seismic.foot import is_lighter
from calcdoc.codes.common.seismic.outcomes import SeismicOutcome
from calcdoc.codes.common.seismic.rules import SeismicRules
from calcdoc.codes.contract import DesignCode
from calcdoc.model.axis import Axis
from calcdoc.model.loads import Ends, LoadKind
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Requirement, Status
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value, phrase

_AT_FOOT = Requirement("strength", "seismic.strength_at_foot", "U", "<=", "", Kind.NUMBER, None)


def check_column(
    sheet: Sheet, frame: SeismicFrame, procedure: ColumnProcedure, column: SeismicColumn
) -> SeismicOutcome:
    outcome = procedure.code.seismic_rules.check(sheet, column)
    further = [*under_wall(sheet, frame, procedure), *_beside_weak_columns(sheet, procedure, column)]
    further += at_foot(sheet, procedure, column)
    if column.column.loads:
        further += lacking_parts(sheet, procedure.code)
    if column.column.factored_loads and _is_magnified(procedure.code):
        further.append(sheet.verdict("strength", Status.NOT_CHECKED, "seismic.not_magnified"))
    return outcome._replace(findings=(*outcome.findings, *further))


def lacking_parts(sheet: Sheet, code: DesignCode[Any]) -> list[Finding]:
    """Why a standard set's combinations are not complete."""
    rules, reasons = code.seismic_rules, []
    seismic, cases = rules.seismic, code.model.load_cases.values()
    if seismic.is_standard and seismic.vertical is None and rules.has_vertical:
        reasons.append("seismic.no_vertical")
    directions = {case.along for case in cases if case.kind is LoadKind.EARTHQUAKE}
    if seismic.is_standard and seismic.orthogonal and directions != set(Axis):
        reasons.append("seismic.no_directions")
    return [sheet.verdict("seismic_loads", Status.NOT_CHECKED, reason) for reason in reasons]


def under_wall(sheet: Sheet, frame: SeismicFrame, procedure: ColumnProcedure) -> list[Finding]:
    column, requirement = procedure.member.column, procedure.code.seismic_rules.under_wall
    if not (requirement and column.seismic.under_wall):
        return []
    sheet.heading("seismic.enlarged_forces", 2)
    if (loads := frame.loads.amplified(column)) is None:
        return [sheet.verdict(requirement.name, Status.NOT_CHECKED, "seismic.wall_needs_cases", requirement.clause)]
    return [_check_strength(sheet, procedure, requirement, loads.values())]


def at_foot(sheet: Sheet, procedure: ColumnProcedure, column: SeismicColumn) -> list[Finding]:
    """The strength of the lower half, where the bars from below may leave it weaker."""
    rules, member = procedure.code.seismic_rules, procedure.member
    if (foot := rules.foot(column)) is None:
        return [sheet.verdict("strength", Status.NOT_CHECKED, "seismic.unknown_foot")]
    if foot is column.section or not _may_be_weaker(rules, foot, column):
        return []
    sheet.heading("seismic.foot", 2)
    sheet.note("seismic.foot_bars", bars=foot.bars_label)
    lower = ColumnProcedure(procedure.code, replace(member, section=foot), procedure.sways)
    return [_check_strength(sheet, lower, _AT_FOOT, map(_lower_half, member.loads.values()))]


def _may_be_weaker(rules: SeismicRules, foot: Section, column: SeismicColumn) -> bool:
    def least(section: Section, axis: Axis) -> float:
        return rules.strengths(section).least(axis, column.forces.least_axial, column.forces.heaviest_axial).moment

    return is_lighter(foot, column.section) or any(least(foot, axis) < least(column.section, axis) for axis in Axis)


def _beside_weak_columns(sheet: Sheet, procedure: ColumnProcedure, column: SeismicColumn) -> list[Finding]:
    rules = procedure.code.seismic_rules
    factors = {plane.axis: 1 / column.shares[plane.axis] for plane in column.planes if rules.stands_in(column, plane)}
    loads = [load for name, load in procedure.member.loads.items() if name in column.forces.combinations]
    if not (factors and loads and rules.beside_weak_columns):
        return []
    sheet.heading("seismic.enlarged_forces", 2)
    return [_check_strength(sheet, procedure, rules.beside_weak_columns, (_bent_more(load, factors) for load in loads))]


def _bent_more(load: FactoredLoad, factors: Mapping[Axis, float]) -> FactoredLoad:
    def scaled(moments: AxisLoad, factor: float) -> AxisLoad:
        changed = _with_ends(moments, lambda ends: Ends(factor * ends.top, factor * ends.bottom))
        return changed._replace(free=factor * moments.free)

    about_x, about_y = (scaled(load.about(axis), factors.get(axis, 1.0)) for axis in Axis)
    return load._replace(about_x=about_x, about_y=about_y)


def _lower_half(load: FactoredLoad) -> FactoredLoad:
    """Its top has the moments at mid-height."""
    about_x, about_y = (_with_ends(load.about(axis), lambda ends: Ends(sum(ends) / 2, ends.bottom)) for axis in Axis)
    return load._replace(about_x=about_x, about_y=about_y)


def _with_ends(moments: AxisLoad, change: Callable[[Ends], Ends]) -> AxisLoad:
    return moments._replace(total=change(moments.total), sway=moments.sway and change(moments.sway))


def _check_strength(
    sheet: Sheet, procedure: ColumnProcedure, requirement: Requirement, loads: Iterable[FactoredLoad]
) -> Finding:
    """With the storey's sway as it is in the same combinations."""
    code, quiet, by_name = procedure.code, sheet.quiet(), {load.name: load for load in loads}
    loadings = ColumnProcedure(code, replace(procedure.member, loads=by_name), procedure.sways).loadings()
    solved = worst_demands(code, quiet, code.strength(quiet, procedure.member.section), loadings)
    name, (demand, utilisation) = max(zip(by_name, solved, strict=True), key=lambda found: _or_endless(found[1][1]))
    if demand is None or utilisation is None:
        return sheet.verdict(requirement.name, Status.FAIL, "strength.unstable", requirement.clause)
    forces = (
        Value(demand.axial, Kind.FORCE, code.notation.axial),
        Value(demand.moment_x, Kind.MOMENT, "M_x"),
        Value(demand.moment_y, Kind.MOMENT, "M_y"),
    )
    sheet.state(phrase("further.worst_point", name=name), *forces, Value(utilisation, symbol="U"))
    return sheet.check(requirement, utilisation, 1.0)


def _or_endless(utilisation: float | None) -> float:
    return math.inf if utilisation is None else utilisation


def _is_magnified(code: DesignCode[Any]) -> bool:
    rules = code.seismic_rules
    return any(found.factor > 1 for found in code.once(rules.quiet, rules.second_order).values())
