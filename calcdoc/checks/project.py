"""Checks a whole project whose sections are all reinforced, and says what lies outside the checks' scope."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from calcdoc.checks.collector import with_findings
from calcdoc.checks.columns.batches import check_columns
from calcdoc.checks.notices import column_notices, section_notices, storey_notices
from calcdoc.checks.results import ColumnResult, StoreyResult
from calcdoc.checks.storeys.bracing_stiffness import check_bracing_stiffness
from calcdoc.checks.storeys.classification import by_storey, class_storeys, members_of, storey_checks
from calcdoc.checks.storeys.p_delta import StoreyFindings, check_p_delta, unamplified
from calcdoc.codes.common.seismic.outcomes import StoreyShare
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.outcomes import Member, Sway
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Storey
from calcdoc.model.loads import LoadKind
from calcdoc.model.problems import Notice
from calcdoc.model.project import Model
from calcdoc.sheet.entries import Finding, Status, Verdict
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase


class CheckedProject(NamedTuple):
    storeys: dict[str, StoreyResult]
    columns: Mapping[str, ColumnResult]
    notices: tuple[Notice, ...]


def check_project(code: DesignCode[Any]) -> CheckedProject:
    model, members = code.model, members_of(code)
    sways = class_storeys(code, members)
    p_delta = check_p_delta(Sheet(model.units), model)
    columns = check_columns(code, members, sways)
    if wants_second_opinion(code):
        from calcdoc.checks.columns.second_opinion import with_second_opinion

        columns = {name: with_second_opinion(code, column, sways) for name, column in columns.items()}
    shares: Mapping[str, Mapping[Axis, StoreyShare]] = {}
    if model.seismic:
        from calcdoc.checks.seismic.building import SeismicBuilding

        columns, shares = SeismicBuilding(code, columns, sways).checked()
    storeys, notices = {}, list(model.notices)
    for name, of_storey in by_storey(code, members).items():
        analysed = {direction: of_direction[name] for direction, of_direction in p_delta.items()}
        storeys[name] = _check_storey(code, model.storeys[name], of_storey, sways[name], analysed, columns)
        if of_shares := shares.get(name):
            checks = with_findings(
                storeys[name].checks, (each for share in of_shares.values() for each in share.findings)
            )
            storeys[name] = replace(storeys[name], checks=checks, shares=of_shares)
        notices += storey_notices(code, model.storeys[name], of_storey, sways[name])
    notices += *section_notices(model), *column_notices(model, columns.values())
    return CheckedProject(storeys, columns, tuple(dict.fromkeys(notices)))


def wants_second_opinion(code: DesignCode[Any]) -> bool:
    return code.model.options.second_order == "general" and "second_order" not in code.options


def _check_storey(
    code: DesignCode[Any],
    storey: Storey,
    members: Sequence[Member],
    sways: dict[Axis, Sway],
    p_delta: Mapping[Axis, StoreyFindings],
    columns: Mapping[str, ColumnResult],
) -> StoreyResult:
    stability = {direction: found.stability for direction, found in p_delta.items() if found.stability}
    findings = {direction: list(found.findings) for direction, found in p_delta.items()}
    for direction in (direction for direction in stability if stability[direction].p_delta_required):
        results = [columns[member.column.name] for member in members]
        findings[direction] += unamplified(code.model, sways.get(direction), direction, results)
    for direction, sway in sways.items():
        of_bracing = check_bracing_stiffness(code, Sheet(code.model.units), storey, direction, members, sway)
        findings.setdefault(direction, []).extend(of_bracing)
    return StoreyResult(storey, tuple(members), sways, stability, storey_checks(sways, findings))


def project_findings(code: DesignCode[Any]) -> list[Finding]:
    if code.model.seismic is None:
        own = code.omissions(Sheet(code.model.units))
        return [*own, *(each for each in outside_scope(code.model) if all(each.name != o.name for o in own))]
    from calcdoc.checks.seismic import building

    return [*building.project_findings(code, Sheet(code.model.units)), *outside_scope(code.model)]


def _earthquake_left_out(model: Model) -> list[Finding]:
    if any(case.kind is LoadKind.EARTHQUAKE for case in model.load_cases.values()):
        return [Verdict("seismic_detailing", Status.NOT_CHECKED, Phrase("scope.seismic"))]
    if model.forces and model.forces.factored:
        return [Verdict("seismic_detailing", Status.NOT_CHECKED, Phrase("scope.seismic_unknown"))]
    return []


def outside_scope(model: Model) -> list[Finding]:
    findings = [] if model.seismic else _earthquake_left_out(model)
    if model.forces and model.forces.torsion:
        findings.append(Verdict("torsion", Status.NOT_CHECKED, Phrase("scope.torsion")))
    if model.forces and any(rows.cause == "column" for rows in model.forces.skipped):
        findings.append(Verdict("columns", Status.NOT_CHECKED, Phrase("scope.skipped_columns")))
    findings += (
        Verdict("columns", Status.NOT_CHECKED, why) for why in (model.analysis.omissions if model.analysis else ())
    )
    uncombined = (notice.message for notice in model.notices if notice.message.key == "notice.case_in_no_combination")
    findings += (Verdict("load_cases", Status.NOT_CHECKED, reason) for reason in uncombined)
    if not any(column.is_loaded for column in model.columns.values()):
        findings.append(Verdict("columns", Status.NOT_CHECKED, Phrase("scope.no_columns")))
    return findings
