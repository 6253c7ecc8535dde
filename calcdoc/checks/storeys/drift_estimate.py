"""A storey's drift, estimated from its columns and beams.

Beams bend in double curvature, and each joint's beams are shared between the columns above and below it. With equal
ends this is the familiar 1/K = 1/K(columns) + 1/K(beams).
"""

import math
from dataclasses import replace
from typing import Any

from calcdoc.checks.storeys import formulas
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common import properties
from calcdoc.codes.contract import DesignCode
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Column, End, Framing, Joint, StiffnessRatio, Storey
from calcdoc.model.problems import InputError
from calcdoc.model.project import Model
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Term
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

# The shares of the gross inertia for columns and for beams.
_SHARES = {"gross": (1.0, 1.0), "cracked": (0.7, 0.35)}


def with_estimated_drifts(code: DesignCode[Any]) -> Model:
    model, storeys = code.model, dict(code.model.storeys)
    for name, storey in model.storeys.items():
        along = {
            direction: replace(lateral, drift=estimate_drift(Sheet(model.units), code, storey, direction))
            for direction, lateral in storey.along.items()
            if lateral.estimate
        }
        if along:
            storeys[name] = replace(storey, along={**storey.along, **along})
    return replace(model, storeys=storeys)


def estimate_drift(sheet: Sheet, code: DesignCode[Any], storey: Storey, direction: Axis) -> float:
    model, lateral, axis = code.model, storey.along[direction], direction.other
    assert lateral.estimate is not None
    assert lateral.shear is not None
    sheet.note(f"estimate.{lateral.estimate}")
    alike: dict[tuple[str, Axis, float, End, End], list[str]] = {}
    # A piece of a longer column would count as far too stiff.
    any_known = any(column.storey == storey.name and not column.unknown_length for column in model.columns.values())
    for column in model.columns.values():
        about = _softer_axis(code, column, storey, axis) if column.storey == storey.name else axis
        framing = column.about[about]
        if (
            column.storey == storey.name
            and isinstance(framing, Framing)
            and (column.unknown_length is None or not any_known)
        ):
            if framing.top is None or framing.bottom is None or "partly_fixed" in (framing.top, framing.bottom):
                message = f"the stiffness of storey {storey.name} is estimated, and needs this column's end restraints"
                remedy = "Give each end as fixed, pinned, {psi} or {beams}, or give the storey's drift"
                raise InputError([model.source.problem((*column.path, f"about_{axis}"), message, remedy)])
            length = framing.length or storey.height
            alike.setdefault((column.section, about, length, framing.top, framing.bottom), []).append(column.name)
    terms = []
    for (section, about, length, *ends), names in alike.items():
        view = sheet.about(phrase("column.named", name=names[0]))
        stiffness = _column_stiffness(
            view, code, model.sections[section], about, length, ends, _SHARES[lateral.estimate]
        )
        terms.append(Term(sum(model.columns[name].count for name in names), "", stiffness))
    total = sheet.total("estimate.storey_stiffness", "K_st", terms, Kind.STIFFNESS)
    if total <= 0:
        message, remedy = (
            "no listed column resists sway in this direction",
            "List the storey's columns, or give its drift",
        )
        raise InputError([model.source.problem(("storeys", storey.name, f"along_{direction}"), message, remedy)])
    return sheet(formulas.storey_drift, lateral.shear, total)


def _softer_axis(code: DesignCode[Any], column: Column, storey: Storey, axis: Axis) -> Axis:
    """A skew column counts with the lesser of its two stiffnesses."""

    def stiffness(about: Axis) -> float:
        framing = column.about[about]
        if not isinstance(framing, Framing) or framing.top is None or framing.bottom is None:
            return 0.0
        arguments = code.model.sections[column.section], about, framing.length or storey.height
        return _column_stiffness(
            Sheet(code.model.units), code, *arguments, [framing.top, framing.bottom], _SHARES["cracked"]
        )

    return min(axis, axis.other, key=stiffness) if column.across(axis) else axis


def _column_stiffness(
    sheet: Sheet,
    code: DesignCode[Any],
    section: Section,
    axis: Axis,
    length: float,
    ends: list[End],
    shares: tuple[float, float],
) -> float:
    modulus, inertia = (
        code.concrete_modulus(sheet.quiet(), section.concrete),
        properties.gross_inertia(sheet, section, axis),
    )
    fixed = sheet(formulas.fixed_stiffness, shares[0], modulus, inertia, length)

    def ratio(end: End, symbol: str) -> float:
        if not isinstance(end, Joint):
            return end.psi if isinstance(end, StiffnessRatio) else 0.0 if end == "fixed" else math.inf
        terms = []
        for beam in end.beams:
            of_beam = code.concrete_modulus(sheet.quiet(), beam.concrete or section.concrete)
            bending = sheet(shared.beam_inertia, beam.flange_factor, beam.width, beam.depth)
            terms.append(Term(beam.count, "", sheet(formulas.beam_restraint, shares[1], of_beam, bending, beam.span)))
        restraint = sheet.total("frame.beams_at_joint", "sum_K_b", terms, Kind.MOMENT)
        return sheet.renaming(psi=symbol)(formulas.end_flexibility, fixed, length, restraint)

    top = ratio(ends[0], "psi_A")
    bottom = top if ends[0] == ends[1] else ratio(ends[1], "psi_B")
    if "free" in ends or top == bottom == math.inf:
        return sheet.given("estimate.no_restraint", "K_i", 0.0, Kind.STIFFNESS)
    if math.inf in (top, bottom):
        return sheet(formulas.pinned_stiffness, fixed, min(top, bottom))
    return sheet(formulas.restrained_stiffness, fixed, top, bottom)
