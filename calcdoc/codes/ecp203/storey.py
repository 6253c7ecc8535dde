"""A storey's class in one direction and, where it is unbraced, the average deflection of its columns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any

from calcdoc.codes.common.gravity_stability import GravityStability
from calcdoc.codes.common.properties import along
from calcdoc.codes.common.storeys import (
    Group,
    first_framed_column,
    framed_groups,
    framing_as_checked,
    stiffening_groups,
    stiffness_notices,
)
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.ecp203 import clauses
from calcdoc.codes.ecp203.buckling import Buckling, work_out_buckling
from calcdoc.codes.ecp203.formulas import slenderness as formulas
from calcdoc.codes.ecp203.length_factor import UnusableEnds
from calcdoc.codes.ecp203.storey_stability import StoreyStability
from calcdoc.codes.outcomes import Member, Sway
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Lateral, Storey
from calcdoc.model.problems import InputError, Notice
from calcdoc.sheet.entries import Cell, Table, TableColumn, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

_COLUMNS = (
    TableColumn(Phrase("table.column")),
    TableColumn(symbol="n"),
    TableColumn(symbol="K"),
    TableColumn(symbol="H_o", kind=Kind.LENGTH),
    TableColumn(symbol="H_e", kind=Kind.LENGTH),
    TableColumn(Phrase("ecp.depth_in_plane"), kind=Kind.LENGTH),
    TableColumn(symbol="lambda_"),
    TableColumn(symbol="delta", kind=Kind.LENGTH),
    TableColumn(symbol=r"n\,\delta", kind=Kind.LENGTH),
)
# The bracing index keeps second-order effects within about a tenth.
_GREATEST_BRACED_RATIO = 0.10


@dataclass(frozen=True)
class StoreySway(Sway):
    """`mean_deflection` is δav, which no load changes. Leaning columns raise it by each combination's factor."""

    mean_deflection: float = 0.0
    leaning_factors: Mapping[str, float] = field(default_factory=dict)


def class_storey(
    code: DesignCode[Any], sheet: Sheet, storey: Storey, direction: Axis, members: Sequence[Member]
) -> StoreySway | None:
    notices = list(_unread_input(code, storey, direction))
    sways = _sways(code, sheet, storey, direction, members, notices)
    if sways is None:
        return None
    resisting, leaning = _resisting_and_leaning(code, sheet.quiet(), storey, direction.other, members, sways=sways)
    mean = _mean_deflection(sheet, resisting) if resisting else 0.0
    notices += stiffness_notices(storey, direction.other, (group for group, _ in resisting))

    stability = StoreyStability(code, storey, direction, members, resisting, leaning)
    leaning_factors, combinations = stability.leaning_factors(sheet), stability.by_drift(sheet)
    is_soft = any(holds(found.stability_index or 0.0, ">", _GREATEST_BRACED_RATIO) for found in combinations.values())
    if is_soft and not sways:
        notices.append(_notice("ecp.caution.soft_by_drift", storey, direction))
    elif not sways:
        combinations = {name: found._replace(magnifier=None) for name, found in combinations.items()}
    elif leaning and not combinations:
        combinations = stability.by_critical_load(sheet)
    gravity = stability.under_gravity(sheet) if sways or is_soft else GravityStability({})
    return StoreySway(
        sways=sways,
        combinations=combinations,
        findings=gravity.omissions or stability.without_total(sheet),
        notices=(*notices, *gravity.notices),
        gravity=gravity.by_combination,
        mean_deflection=mean,
        leaning_factors=leaning_factors,
    )


def _sways(
    code: DesignCode[Any],
    sheet: Sheet,
    storey: Storey,
    direction: Axis,
    members: Sequence[Member],
    notices: list[Notice],
) -> bool | None:
    """6-4-2. None where the project does not say and no column needs to know."""
    lateral, building = storey.along.get(direction), code.bracing(sheet.quiet()).get(direction)
    if lateral and lateral.declared:
        sways = lateral.declared == "sway"
        sheet.note("ecp.declared_unbraced" if sways else "storey.declared_braced")
        if building and building.braced == sways:
            sheet.note("ecp.overrides_index", clauses.BRACING)
            if not sways:
                notices.append(_notice("ecp.caution.declared_braced", storey, direction))
        return sways
    if building:
        sheet.note("ecp.braced_by_index" if building.braced else "ecp.unbraced_by_index", clauses.BRACING)
        return not building.braced
    column = first_framed_column(members, direction)
    if column and not lateral:
        message = f"along_{direction} is missing, and column {column} needs it to buckle about {direction.other}"
        remedy = f"Add `along_{direction}: braced` or `sway`, or give the building's walls under `bracing`"
        raise InputError([code.model.source.problem(("storeys", storey.name), message, remedy)])
    if not (column or (lateral and lateral.drift and any(member.loads for member in members))):
        return None
    sheet.note("ecp.taken_as_unbraced", clauses.BRACING)
    notices.append(_notice("ecp.caution.taken_as_unbraced", storey, direction))
    return True


def _resisting_and_leaning(
    code: DesignCode[Any], quiet: Sheet, storey: Storey, axis: Axis, members: Sequence[Member], *, sways: bool
) -> tuple[list[tuple[Group, Buckling]], list[Member]]:
    """The columns that resist sway and those that lean on them. Ends that have no K are refused here, braced too."""
    groups = framed_groups(members, axis)
    loaded = [group for group in groups if any(member.loads for member in group.members)]
    if not (sways and loaded):
        _bucklings(code, quiet, storey, loaded, axis, sways)
        return [], []
    leaning = [member for group in groups if group.framing.is_pin_ended for member in group.members]
    others = [group for group in groups if not group.framing.is_pin_ended]
    stiffening = {group.members[0] for group in stiffening_groups(members, axis)}
    bucklings = _bucklings(code, quiet, storey, others, axis, sways)
    return [(group, buckling) for group, buckling in bucklings if stiffening.intersection(group.members)], leaning


def _notice(key: str, storey: Storey, direction: Axis) -> Notice:
    message = phrase(key, storey=storey.name, direction=along(direction))
    return Notice(message, ("storeys", storey.name, f"along_{direction}"))


def _bucklings(
    code: DesignCode[Any], quiet: Sheet, storey: Storey, groups: list[Group], axis: Axis, sways: bool
) -> list[tuple[Group, Buckling]]:
    found, problems = [], []
    for group in groups:
        first, (framing, _) = group.members[0], framing_as_checked(group.framing, storey, axis, sways=sways)
        try:
            ways = [code.once(quiet, work_out_buckling, first.section, axis, framing, sways)]
            if sways and group.across and not group.across.is_pin_ended:
                # Skew columns count about the axis that deflects more.
                ways.append(code.once(quiet, work_out_buckling, first.section, axis.other, group.across, sways))
            found.append((group, max(ways, key=lambda way: way.deflection)))
        except UnusableEnds as error:
            path = (*first.column.path, f"about_{axis}")
            problems.append(code.model.source.problem(path, error.message, error.remedy))
    if problems:
        raise InputError(problems)
    return found


def _mean_deflection(sheet: Sheet, bucklings: list[tuple[Group, Buckling]]) -> float:
    """6-4-5-3."""

    def totals(counted: list[tuple[Group, Buckling]]) -> tuple[float, int]:
        return sum(group.number * b.deflection for group, b in counted), sum(group.number for group, _ in counted)

    def row(group: Group, column: Buckling) -> tuple[Cell, ...]:
        lengths = column.framing.clear_height, column.length, column.section.depth(column.axis)
        deflections = column.deflection, group.number * column.deflection
        return group.label, group.number, column.length_factor, *lengths, column.slenderness, *deflections

    total, number = totals(bucklings)
    if sheet.recording:
        sheet.reading("ecp.reading.mean_deflection")
        rows, footer = tuple(row(*pair) for pair in bucklings), (Phrase("table.sum"), number, *[None] * 6, total)
        sheet.add(Table(Phrase("ecp.deflections"), _COLUMNS, rows, footer, clauses.UNBRACED_MOMENT))
        forms = {column.section.form for _, column in bucklings}
        sheet.note("ecp.deflections_key_polygon" if "polygon" in forms else "ecp.deflections_key")
    mean = sheet(formulas.mean_deflection, total, number)
    kept = []
    for group, column in bucklings:
        if holds(column.deflection, "<=", 2 * mean):
            kept.append((group, column))
        else:
            own = Value(column.deflection, Kind.LENGTH, "delta")
            sheet.note("ecp.left_out", clauses.UNBRACED_MOMENT, columns=group.label, deflection=own)
    if len(kept) < len(bucklings):
        mean = sheet(formulas.mean_deflection, *totals(kept))
    if any(column.slender for _, column in bucklings):
        sheet.note("ecp.beams_take_moments", clauses.UNBRACED_MOMENT)
    return mean


def _unread_input(code: DesignCode[Any], storey: Storey, direction: Axis) -> Iterator[Notice]:
    """What serves another code's magnifiers changes nothing here, and the engineer is told so."""
    options = code.model.options
    for option in fields(options):
        # The general method gives a second opinion.
        if option.name not in code.options and getattr(options, option.name) not in (option.default, "general"):
            yield Notice(phrase("ecp.caution.unread", key_name=option.name), ("options", option.name))
    for key in ("critical_load", "sustained_shear"):
        if getattr(storey.along.get(direction, Lateral()), key) is not None:
            yield Notice(
                phrase("ecp.caution.unread", key_name=key), ("storeys", storey.name, f"along_{direction}", key)
            )
