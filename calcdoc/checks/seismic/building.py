"""A whole building in an earthquake: its loads, its columns, and the weak columns that a storey may have."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calcdoc.checks.collector import with_findings
from calcdoc.checks.columns.batches import Sways, notice_of
from calcdoc.checks.columns.procedure import ColumnProcedure
from calcdoc.checks.results import ColumnResult
from calcdoc.checks.seismic.columns import check_column, lacking_parts
from calcdoc.checks.seismic.frame import SeismicFrame
from calcdoc.codes.common.properties import along
from calcdoc.codes.common.seismic.column import SeismicColumn
from calcdoc.codes.common.seismic.outcomes import SeismicOutcome, StoreyShare
from calcdoc.codes.contract import DesignCode
from calcdoc.model.axis import Axis
from calcdoc.model.loads import LoadCase, LoadKind
from calcdoc.model.project import Model
from calcdoc.sheet.entries import Finding, PassWithWarning
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Value, phrase

Shares = Mapping[Axis, StoreyShare]


def with_second_order(code: DesignCode[Any]) -> Model:
    """The model whose earthquakes have the code's factor for second-order effects."""
    model, rules = code.model, code.seismic_rules
    factors = {direction: found.factor for direction, found in rules.second_order(rules.quiet).items()}
    if max(factors.values(), default=1.0) == 1:
        return model
    of_case = {case.name: factors[case.along] if case.along else max(factors.values()) for case in _earthquakes(model)}
    combinations = {
        name: replace(each, factors={case: factor * of_case.get(case, 1.0) for case, factor in each.factors.items()})
        for name, each in model.combinations.items()
    }
    note = phrase("combinations.second_order", along_x=Value(factors[Axis.X]), along_y=Value(factors[Axis.Y]))
    return replace(model, combinations=combinations, combination_notes=(*model.combination_notes, note))


def _earthquakes(model: Model) -> list[LoadCase]:
    return [case for case in model.load_cases.values() if case.kind is LoadKind.EARTHQUAKE]


def project_findings(code: DesignCode[Any], sheet: Sheet) -> list[Finding]:
    rules = code.seismic_rules
    seismic = rules.seismic
    sheet.note("seismic.scope")
    if not seismic.is_standard or any(
        column.factored_loads and not column.mark for column in code.model.columns.values()
    ):
        sheet.reading("seismic.reading.own_combinations")
    findings = [*lacking_parts(sheet, code), *rules.project(sheet)]
    return findings + [finding for found in rules.second_order(sheet).values() for finding in found.findings]


class SeismicBuilding:
    """`results` are the columns' ordinary ones. Each method serves the checks, and again the report."""

    def __init__(self, code: DesignCode[Any], results: Mapping[str, ColumnResult], sways: Sways) -> None:
        self._code, self._results, self._sways = code, results, sways
        self.frame = SeismicFrame(code, lambda name: results[name].member.loads)

    def checked(self) -> tuple[dict[str, ColumnResult], dict[str, Shares]]:
        """The columns with their seismic findings, and each storey's share of strong columns where that matters."""
        quiet, by_storey = self._code.seismic_rules.quiet, dict[str, list[str]]()
        for name, result in self._results.items():
            by_storey.setdefault(result.member.storey.name, []).append(name)
        outcomes = {name: self.check(quiet, name, {}) for name, result in self._results.items() if result.combinations}
        shares = {storey: self.shares(quiet, names, outcomes) for storey, names in by_storey.items() if storey}
        for storey, of_storey in shares.items():
            if any(share.allows for share in of_storey.values()):
                outcomes |= {name: self.check(quiet, name, of_storey) for name in by_storey[storey]}
        return {name: _joined(result, outcomes.get(name)) for name, result in self._results.items()}, shares

    def column(self, name: str, shares: Shares) -> SeismicColumn:
        result = self._results[name]
        shears = {combination: (found.shear_x, found.shear_y) for combination, found in result.combinations.items()}
        column = self.frame.column(name, result.member.section, self._code.model.sections, shears, result.lap_length)
        of_axis = {axis: shares.get(column.column.direction_of(axis)) for axis in Axis}
        return column._replace(
            shares={axis: each.share for axis, each in of_axis.items() if each and each.allows and each.share}
        )

    def check(self, sheet: Sheet, name: str, shares: Shares) -> SeismicOutcome:
        member = self._results[name].member
        procedure = ColumnProcedure(self._code, member, self._sways.get(member.storey.name, {}))
        return check_column(sheet, self.frame, procedure, self.column(name, shares))

    def shares(self, sheet: Sheet, names: Sequence[str], outcomes: Mapping[str, SeismicOutcome]) -> Shares:
        """By direction, for the columns of one storey."""
        rules, found = self._code.seismic_rules, {}
        columns = [self.frame.placed(name) for name in names if name in outcomes]
        is_complete = rules.seismic.all_columns and len(columns) == len(names)
        for direction in Axis:
            planes = [
                (column, plane, outcomes[column.column.name].about[plane.axis])
                for column in columns
                for plane in column.planes
                if column.column.direction_of(plane.axis) is direction
            ]
            if share := rules.storey_share(sheet.about(along(direction)), planes, is_complete=is_complete):
                found[direction] = share
        return found


def _joined(result: ColumnResult, outcome: SeismicOutcome | None) -> ColumnResult:
    if outcome is None:
        return result
    warnings = (each for each in outcome.findings if isinstance(each, PassWithWarning))
    notices = (notice_of(result.member.column, warning.reason, ()) for warning in warnings)
    checks = with_findings(result.checks, outcome.findings)
    return replace(result, checks=checks, notices=(*result.notices, *notices), seismic=outcome)
