"""Concrete, bars and ties to scale, for any figure that shows a section."""

import math

import numpy as np
from numpy.typing import ArrayLike

from calcdoc.codes.common.figure_data import SectionDrawing
from calcdoc.design.detailing.tie_shapes import flattened, tie_shapes
from calcdoc.model.sections import Section
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import Canvas, Points, polar
from calcdoc.report.figures.pens import Pen

_QUARTER = math.pi / 2


class Projection:
    """From the section's mm to the page's, turned anticlockwise about the centroid."""

    def __init__(self, scale: float, turn: float = 0.0) -> None:
        self.scale = scale
        self._matrix = scale * np.array((polar(turn), polar(turn + _QUARTER)))

    def __call__(self, points: ArrayLike) -> Points:
        places: Points = np.asarray(points, float) @ self._matrix
        return places


def draw_concrete(canvas: Canvas, section: Section, to_page: Projection, pen: Pen = pens.CONCRETE) -> None:
    if section.shape.diameter:
        canvas.circle((0, 0), to_page.scale * section.shape.diameter / 2, pen)
    else:
        for ring in section.shape.rings:
            canvas.polygon(to_page(ring), pen)


def draw_bars(canvas: Canvas, section: Section, to_page: Projection) -> None:
    for bar in section.bars:
        canvas.circle(to_page((bar.x, bar.y)), max(0.3, to_page.scale * bar.diameter / 2), pens.SOLID)


def tie_paths(drawing: SectionDrawing) -> list[Points]:
    """The centre lines of the cross-ties, then that of the perimeter tie where its path is known."""
    return [np.array(flattened(tie.path)) for tie in tie_shapes(drawing.section) if tie.path]


def draw_ties(canvas: Canvas, section: Section, to_page: Projection) -> list[Points]:
    """Gives their centre lines on the page."""
    paths = [to_page(path) for path in tie_paths(SectionDrawing(section))]
    thickness = max(0.25, to_page.scale * section.ties.size.diameter)
    for path in paths:
        canvas.line(path, Pen(pens.ACCENT, thickness))
        if thickness > 0.6:
            canvas.line(path, Pen("#c9d5e4", thickness - 0.3))
    return paths
