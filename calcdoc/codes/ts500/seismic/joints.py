"""7.3.5, 7.3.6 and 7.5: strong columns, the weak ones that a storey may have, and the shear in a joint."""

from collections.abc import Sequence

from calcdoc.codes.common.seismic import formulas as shared
from calcdoc.codes.common.seismic import joints
from calcdoc.codes.common.seismic.column import ColumnEnd, Plane, SeismicColumn
from calcdoc.codes.common.seismic.outcomes import JointForces, JointOutcome, SeismicAxis, StoreyShare
from calcdoc.codes.common.seismic.rules import NO_JOINT, SeismicRules, joints_of
from calcdoc.codes.common.seismic.strengths import senses
from calcdoc.codes.ts500.seismic import clauses, formulas
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value, phrase

_OVERSTRESS, _LEAST_SHARE = 1.25, 0.7
_STRONG_COLUMN = Requirement(
    "strong_column",
    "seismic.strong_column",
    "sum_M_rc",
    ">=",
    r"1.2\,\Sigma M_{rb}",
    Kind.MOMENT,
    clauses.STRONG_COLUMN,
)
_SHARE = Requirement("strong_column", "ts.seismic.least_share", "alpha_i", ">=", "", Kind.NUMBER, clauses.WEAK_COLUMNS)
_SHEAR = Requirement("joint_shear", "seismic.joint_check", "V_j", "<=", "V_max", Kind.FORCE, clauses.JOINT_SHEAR)


def strong_column(
    rules: SeismicRules, sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
) -> tuple[JointOutcome, list[Finding]]:
    if plane.frame != "high":
        return NO_JOINT, []
    sums = rules.joint_sums(sheet, column, plane, end) if end.has_beam_strengths else None
    is_strong = bool(sums and holds(sums.columns, ">=", 1.2 * sums.beams))
    outcome = JointOutcome(sums.columns if sums.is_whole else None, sums.beams) if sums else NO_JOINT
    if not is_strong and (waiver := _waiver(column, end)):
        return outcome._replace(is_waived=True), [
            sheet.verdict("strong_column", Status.PASS, waiver, clauses.STRONG_COLUMN)
        ]
    if sums is None:
        return outcome, joints.lacking_beams(sheet, end, "strong_column", clauses.STRONG_COLUMN)
    if not (is_strong or sums.is_whole):
        return outcome, [
            sheet.verdict("strong_column", Status.NOT_CHECKED, "seismic.no_forces_beyond", clauses.STRONG_COLUMN)
        ]
    outcome = outcome._replace(is_strong=is_strong)
    if not is_strong and plane.axis in column.shares:
        reason = phrase("ts.seismic.weak_allowed", share=Value(column.shares[plane.axis], symbol="alpha_i"))
        return outcome, [sheet.verdict("strong_column", Status.PASS, reason, clauses.WEAK_COLUMNS)]
    return outcome, [sheet.check(_STRONG_COLUMN, sums.columns, 1.2 * sums.beams)]


def _is_light(section: Section, axial: float) -> bool:
    return holds(axial, "<=", 0.1 * section.shape.area * section.concrete.strength)


def _waiver(column: SeismicColumn, end: ColumnEnd) -> str | None:
    beyond = end.beyond
    if end.kind != "joint":
        return None
    if beyond is None and end.side == "top":
        return "ts.seismic.roof_joint"
    other_is_light = beyond is None or (
        beyond.forces and _is_light(column.section_of(beyond), beyond.forces.greatest_axial)
    )
    return (
        "ts.seismic.light_columns"
        if other_is_light and _is_light(column.section, column.forces.greatest_axial)
        else None
    )


def _counts_as_strong(column: SeismicColumn, outcomes: Sequence[JointOutcome]) -> bool:
    is_strong = all(joint.is_strong or joint.is_waived for joint in outcomes)
    return is_strong or _is_light(column.section, column.forces.greatest_axial)


def stands_in(rules: SeismicRules, column: SeismicColumn, plane: Plane) -> bool:
    if plane.axis not in column.shares:
        return False
    return _counts_as_strong(
        column, [strong_column(rules, rules.quiet, column, plane, end)[0] for end in joints_of(plane)]
    )


def storey_share(
    sheet: Sheet, planes: Sequence[tuple[SeismicColumn, Plane, SeismicAxis]], *, is_complete: bool
) -> StoreyShare | None:
    """None where no joint fails. A column whose joints could not be checked does not count as strong."""
    if not any(joint.is_strong is False for _, _, found in planes for joint in found.joints.values()):
        return None
    shears = [
        (column.column.count * plane.forces.earthquake_shear, _counts_as_strong(column, list(found.joints.values())))
        for column, plane, found in planes
    ]
    total = sum(shear for shear, _ in shears)
    if not (is_complete and total):
        return StoreyShare(
            None,
            allows=False,
            findings=(sheet.verdict("strong_column", Status.NOT_CHECKED, "ts.seismic.no_share", clauses.WEAK_COLUMNS),),
        )
    share = sheet(formulas.strong_share, sum(shear for shear, is_strong in shears if is_strong), total)
    check = sheet.check(_SHARE, share, _LEAST_SHARE)
    return StoreyShare(share, check.status is Status.PASS, (check,))


def joint_shear(
    sheet: Sheet, column: SeismicColumn, plane: Plane, end: ColumnEnd
) -> tuple[JointForces | None, list[Finding]]:
    section = column.section
    if plane.frame != "high":
        sheet.note("seismic.no_joint_rule", clauses.LIMITED)
        return None, []
    lacking = joints.lacking_size(sheet, section, clauses.JOINT_SHEAR)
    if lacking := lacking or joints.lacking_beams(sheet, end, "joint_shear", clauses.JOINT_SHEAR):
        return None, lacking
    size = joints.joint_size(sheet, section, plane.axis)
    if lacking := joints.lacking_width(sheet, size, end, clauses.JOINT_SHEAR):
        return None, lacking
    sheet.reading("ts.seismic.reading.joints")
    worst = max(senses(end.beams), key=lambda sense: sum(joints.pulls(sheet.quiet(), section, sense, _OVERSTRESS)))
    top, bottom = joints.pulls(sheet.renaming(f_y="f_yk"), section, worst, _OVERSTRESS)
    beyond = end.beyond
    of_column = min(plane.forces.shear, beyond.forces.about[beyond.axis].shear) if beyond and beyond.forces else 0.0
    shear = sheet(shared.joint_shear, top, bottom, of_column)
    title, factor = ("confined", 1.7) if joints.is_confined_all_round(size, end) else ("unconfined", 1.0)
    sheet.given(f"ts.seismic.{title}", "gamma_j", factor, Kind.NUMBER, clauses.CONFINED_JOINTS)
    width, concrete = joints.effective_width(sheet, size, end.beams), joints.joint_concrete(column, end)
    strength = sheet(formulas.joint_strength, factor, width, size.depth, concrete.strength)
    return JointForces(top, bottom, of_column, shear, strength), [sheet.check(_SHEAR, shear, strength)]
