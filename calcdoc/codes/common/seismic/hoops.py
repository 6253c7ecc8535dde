"""A section's core and hoops, and how the hoops and laps lie along the column."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common.seismic.column import SeismicColumn
from calcdoc.codes.common.seismic.outcomes import Hoops, Lap
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

_FACES = {"b": Phrase("detailing.face_b"), "h": Phrase("detailing.face_h")}


class Confinement(NamedTuple):
    """`areas` are required of the legs that resist the shear of bending about each axis."""

    hoops: Hoops
    areas: Mapping[Axis, float]
    findings: Sequence[Finding]


class HoopFace(NamedTuple):
    """A side of a rectangle, and the legs that end on it. They resist the shear of bending about `axis`.

    `held_spacing` is between the bars that they hold. For bars at points it is only the least that it can be, and
    `bars` is None.
    """

    axis: Axis
    place: Phrase
    side: float
    legs: int
    held_spacing: float
    bars: int | None


class Core(NamedTuple):
    """`cover` reaches the outside of the hoops. `is_known` unless the hoops' layout does not follow from the input."""

    cover: float
    least_side: float
    greatest_side: float
    smallest_bar: float
    faces: tuple[HoopFace, ...]
    is_known: bool


def core_of(_: Sheet, section: Section) -> Core:
    shape, laid_out = section.shape, bar_geometry.faces(section)
    faces: list[HoopFace] = []
    for index, (axis, name) in enumerate(zip(Axis, "bh", strict=True) if section.form == "rectangle" else ()):
        legs, side = section.legs(axis.other), section.depth(axis.other)
        if laid_out:
            faces.append(
                HoopFace(axis, _FACES[name], side, legs, laid_out[index].held_spacing, len(laid_out[index].bars))
            )
        else:
            across = [bar.x if axis is Axis.X else bar.y for bar in section.bars]
            faces.append(HoopFace(axis, _FACES[name], side, legs, (max(across) - min(across)) / (legs - 1), None))
    return Core(
        cover=max(bar_geometry.clear_cover(section), section.cover or 0.0),
        least_side=bar_geometry.least_dimension(section),
        greatest_side=max(shape.width, shape.depth),
        smallest_bar=bar_geometry.bar_diameters(section)[0],
        faces=tuple(faces),
        is_known=bool(laid_out) or bar_geometry.lies_on_one_ring(section),
    )


def unknown_layout(sheet: Sheet, section: Section, core: Core, clause: Clause) -> list[Finding]:
    reason = "seismic.polygon_hoops" if section.form == "polygon" else "seismic.unknown_hoops"
    return [] if core.is_known else [sheet.verdict("confinement", Status.NOT_CHECKED, reason, clause)]


def unknown_height(sheet: Sheet, column: SeismicColumn, clause: Clause) -> list[Finding]:
    if column.height is not None:
        return []
    return [sheet.verdict("confinement", Status.NOT_CHECKED, "seismic.no_height", clause)]


def zones(sheet: Sheet, column: SeismicColumn, top: float, bottom: float, *, throughout: bool) -> Hoops:
    """Where the end zones' rules hold `throughout`, the wider of the two spacings must meet them."""
    ties, height = column.section.ties, column.height
    if throughout:
        sheet.note("seismic.hoops_throughout")
        top, bottom = (max(zone, (height or 0.0) / 2) for zone in (top, bottom))
    end_spacing = ties.spacing if throughout else ties.spacing_at_ends
    return Hoops(height, top, bottom, end_spacing, ties.spacing, end_spacing)


def has_middle(hoops: Hoops) -> bool:
    """Whether the end zones leave any length between them."""
    return hoops.clear_height is None or holds(
        (hoops.end_zone or 0.0) + (hoops.bottom_zone or 0.0), "<", hoops.clear_height
    )


def free_lap(column: SeismicColumn, hoops: Hoops) -> Lap | None:
    """Where the code does not say where to lap."""
    section = column.section
    if not (length := _lap_length(column)):
        return None
    if section.lap_at == "middle" and column.height:
        return Lap(max(column.height - length, 0.0) / 2, length, hoops.spacing)
    return Lap(0.0, length, hoops.spacing)


class LapRule(NamedTuple):
    """Laps must lie within this `share` of the clear height, about its middle."""

    share: float
    fit: Requirement

    def check(
        self, sheet: Sheet, column: SeismicColumn, hoops: Hoops, needed: float | None, spacing_limit: float
    ) -> tuple[Lap | None, list[Finding]]:
        """`needed` is the length that must fit. The hoops along it take the end zones' spacing, if they have to."""
        section, clause, length = column.section, self.fit.clause, _lap_length(column)
        spacing = hoops.spacing if holds(hoops.spacing, "<=", spacing_limit) else hoops.end_spacing
        if section.lap_at == "bottom":
            return free_lap(column, hoops), [sheet.verdict(self.fit.name, Status.FAIL, "seismic.lap_at_bottom", clause)]
        if section.splices == "couplers" and not section.is_lapped:
            sheet.note("seismic.couplers", clause)
            return None, []
        if not (length and needed and column.height and column.least_clear_height):
            sheet.note("seismic.lap_in_middle", clause, share=Value(self.share, Kind.PERCENT))
            return None, []
        lap = Lap(max(column.height - length, 0.0) / 2, length, spacing)
        sizes = {"length": Value(length, Kind.LENGTH), "spacing": Value(spacing, Kind.LENGTH)}
        sheet.note("seismic.lap_placed", clause, **sizes)
        room = self.share * column.least_clear_height
        if holds(needed, "<=", room) or section.is_lapped or section.has_chosen_bars:
            return lap, [sheet.check(self.fit, needed, room)]
        reason = phrase("seismic.lap_too_long", length=Value(needed, Kind.LENGTH), room=Value(room, Kind.LENGTH))
        return lap, [sheet.verdict(self.fit.name, Status.NOT_CHECKED, reason, clause)]


def _lap_length(column: SeismicColumn) -> float | None:
    return column.section.lap or column.lap_length
