"""A section in a cell of the schedule: its bars, ties and sides, at a scale that it shares with the others."""

from collections.abc import Iterable
from typing import NamedTuple

from calcdoc.model.sections import Section
from calcdoc.report.figures.canvas import Box, Canvas
from calcdoc.report.figures.labels import Lettering
from calcdoc.report.figures.reinforcement import Projection, draw_bars, draw_concrete, draw_ties
from calcdoc.sheet.units import Kind

# In mm on the page: the room for the concrete, and for that of a section of the usual size.
_WIDEST, _TALLEST, _USUAL = 29.0, 42.0, 24.0
_SMALLEST_SHARED_SCALE = 1 / 36


class ScheduledSection(NamedTuple):
    section: Section
    scale: float


def common_scale(sections: Iterable[Section]) -> float:
    """A wall among columns is drawn smaller by itself, and does not make all the others illegible."""
    return max(min(map(_fitting_scale, sections)), _SMALLEST_SHARED_SCALE)


def _fitting_scale(section: Section) -> float:
    width, depth = section.shape.width, section.shape.depth
    return min(_WIDEST / width, _TALLEST / depth, _USUAL / min(width, depth))


def scheduled_section(content: ScheduledSection, lettering: Lettering) -> Canvas:
    section, canvas = content.section, Canvas()
    shape, to_page = section.shape, Projection(min(content.scale, _fitting_scale(section)))
    box = Box(*(to_page.scale * bound for bound in shape.bounds))
    draw_concrete(canvas, section, to_page)
    draw_ties(canvas, section, to_page)
    draw_bars(canvas, section, to_page)
    width = lettering.number(shape.width, Kind.LENGTH)
    level = 0.0 if shape.diameter else box.top
    canvas.dimension((box.left, level), (box.right, level), box.top + 2, width)
    if not shape.diameter:
        depth = lettering.number(shape.depth, Kind.LENGTH)
        canvas.dimension((box.left, box.bottom), (box.left, box.top), box.left - 2, depth)
    return canvas
