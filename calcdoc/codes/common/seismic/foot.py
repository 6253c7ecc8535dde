"""Beneath a lap at mid-height, a column has the bars of the storey below."""

from dataclasses import replace
from typing import NamedTuple

from calcdoc.model.sections import PerimeterBars, PointBars, Section
from calcdoc.sheet.entries import holds
from calcdoc.sheet.sheet import Sheet


class Below(NamedTuple):
    """The section on which a column stands, and whether it is turned by a right angle."""

    section: str
    is_turned: bool


def is_lighter(one: Section, other: Section) -> bool:
    """In area, or in force at yield."""
    return holds(one.steel_area * min(one.steel.strength / other.steel.strength, 1.0), "<", other.steel_area)


def may_lap_in_middle(section: Section) -> bool:
    return section.lap_at != "bottom" and (section.splices != "couplers" or section.is_lapped)


def foot_of(_: Sheet, section: Section, below: Section, turns: int) -> Section | None:
    """The section with the bars from below, which is turned by `turns` right angles. None if their place is unknown.

    Where the outline changes, bars beyond the section's own steel are taken to stop at the floor.
    """
    layout, sides = below.layout, (below.shape.width, below.shape.depth)
    if turns and isinstance(layout, PerimeterBars):
        layout, sides = replace(layout, along_b=layout.along_h, along_h=layout.along_b), sides[::-1]
    if isinstance(layout, PointBars):
        fits = has_outline = below.shape == section.shape and not turns
    else:
        fits = below.form == section.form
        has_outline = fits and sides == (section.shape.width, section.shape.depth)
    if not (has_outline or is_lighter(below, section)) or (layout, below.steel) == (section.layout, section.steel):
        return section
    return replace(section, layout=layout, steel=below.steel, cover=section.cover or below.cover) if fits else None
