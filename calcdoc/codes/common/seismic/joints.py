"""A joint's size, its concrete, and the forces that the beams' bars put into it."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.codes.common.seismic import formulas
from calcdoc.codes.common.seismic.column import ColumnEnd, SeismicColumn
from calcdoc.codes.common.seismic.strengths import Sense, bottom_area, sides, top_area
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Beam
from calcdoc.model.sections import Concrete, Section
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Finding, Status, Term, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_CONFINING_SHARE = 0.75


class JointSize(NamedTuple):
    """The column's sides: along the beams, and across them."""

    depth: float
    width: float


def joint_size(sheet: Sheet, section: Section, axis: Axis) -> JointSize:
    """A circle is taken as the square of its area."""
    if section.form == "circle":
        side = sheet(formulas.equivalent_side, section.shape.width)
        return JointSize(side, side)
    return JointSize(section.depth(axis), section.depth(axis.other))


def effective_width(sheet: Sheet, size: JointSize, beams: Sequence[Beam]) -> float:
    """The least that any of the beams gives. One that covers the column's whole face gives all of it."""

    def width(view: Sheet, beam: Beam) -> float:
        offset = min(beam.offset or 0.0, size.width / 2)
        if holds(size.width + 2 * (beam.offset or 0.0), "<=", beam.width):
            return view.given("seismic.joint_width", "b_j", size.width, Kind.LENGTH)
        return view(formulas.joint_width, size.width, beam.width, size.depth, offset)

    return width(sheet, min(beams, key=lambda beam: width(sheet.quiet(), beam)))


def confined_faces(beams: Sequence[Beam], face: float, width: float | None = None) -> int:
    """Of two opposite faces, those on which a beam covers three quarters of `width`, by default the face's own."""

    def covered(beam: Beam) -> float:
        offset = beam.offset or 0.0
        return min(face / 2, offset + beam.width / 2) - max(-face / 2, offset - beam.width / 2)

    needed = _CONFINING_SHARE * (width or face)
    return sum(any(not beam.is_skew and holds(covered(beam), ">=", needed) for beam in side) for side in sides(beams))


def is_hooked(beam: Beam, beams: Sequence[Beam]) -> bool:
    """Whether its bars end in the joint that has these beams."""
    return not all(sides(beams)) if beam.hooked is None else beam.hooked


def is_continuous(beams: Sequence[Beam]) -> bool:
    """Whether bars run straight through the joint, into a beam on each side."""
    return all(any(not (beam.hooked or beam.is_skew) for beam in side) for side in sides(beams))


def is_confined_all_round(size: JointSize, end: ColumnEnd) -> bool:
    return confined_faces(end.beams, size.width) == confined_faces(end.across, size.depth) == 2


def joint_concrete(column: SeismicColumn, end: ColumnEnd) -> Concrete:
    return min(joint_concretes(column, end), key=lambda concrete: concrete.strength)


def joint_concretes(column: SeismicColumn, end: ColumnEnd) -> list[Concrete]:
    """Those that it may have. A joint is cast with the floor, unless the column's concrete is puddled there."""
    floor, own = column.column.floor_concrete, column.section.concrete
    if floor and floor.treatment == "puddled":
        return [own]
    others = (floor.concrete if floor else None, *(beam.concrete for beam in (*end.beams, *end.across)))
    return list(dict.fromkeys((own, *filter(None, others))))


def pulls(sheet: Sheet, section: Section, sense: Sense, overstress: float) -> tuple[float, float]:
    """Of the top bars on one side, and of the bottom bars on the other."""

    def pull(symbol: str, layers: list[tuple[Beam, float]]) -> float:
        view = sheet.renaming(T_b=symbol) if len(layers) == 1 else sheet.quiet()
        forces = [
            view(formulas.bars_pull, overstress, (beam.steel or section.steel).strength, area) for beam, area in layers
        ]
        if len(forces) < 2:
            return sum(forces)
        return sheet.total("seismic.bars_pull", symbol, [Term(1, "", force) for force in forces], Kind.FORCE)

    top = pull("T_top", [(beam, top_area(beam)) for beam in sense.hogging])
    return top, pull("T_bot", [(beam, bottom_area(beam)) for beam in sense.sagging])


def lacking_beams(sheet: Sheet, end: ColumnEnd, name: str, clause: Clause | None) -> list[Finding]:
    """Why a joint cannot be checked, if it cannot."""
    if end.has_beam_steel:
        return []
    reason = "seismic.no_beam_steel" if end.beams else "seismic.no_joint"
    return [sheet.verdict(name, Status.NOT_CHECKED, reason, clause)]


def lacking_size(sheet: Sheet, section: Section, clause: Clause) -> list[Finding]:
    if section.form != "polygon":
        return []
    return [sheet.verdict("joint_shear", Status.NOT_CHECKED, "seismic.polygon_joint", clause)]


def lacking_width(sheet: Sheet, size: JointSize, end: ColumnEnd, clause: Clause) -> list[Finding]:
    """The effective width is that of beams along the column's axes. It leaves nothing for one that is far from them."""
    if not any(beam.is_skew and holds(beam.offset or 0.0, ">=", size.width / 2) for beam in end.beams):
        return []
    return [sheet.verdict("joint_shear", Status.NOT_CHECKED, "seismic.skew_joint", clause)]


def state_beams(sheet: Sheet, end: ColumnEnd) -> None:
    """What the project gives of their steel and strengths, wherever it gives it."""
    for beam in dict.fromkeys(end.beams) if sheet.recording and end.has_beam_strengths else ():
        given = [
            (top_area(beam) if beam.has_steel else None, Kind.AREA, "A_s_top"),
            (bottom_area(beam) if beam.has_steel else None, Kind.AREA, "A_s_bot"),
            (beam.offset or None, Kind.LENGTH, "e_b"),
            (beam.Mn_hogging, Kind.MOMENT, "M_n_hog"),
            (beam.Mn_sagging, Kind.MOMENT, "M_n_sag"),
        ]
        values = (Value(amount, kind, symbol) for amount, kind, symbol in given if amount is not None)
        sheet.state("seismic.beam", Value(beam.width, Kind.LENGTH, "b_w"), *values)
