"""A column in elevation, with its end zones, its lap, and the spacing of the hoops along it."""

import math
from itertools import groupby, pairwise

from calcdoc.codes.common.seismic.figure_data import HoopElevation
from calcdoc.model.frame import Joint
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import LEFT, Box, Canvas, spread
from calcdoc.report.figures.joints import BEAM_LENGTH, draw_end, joint_depth
from calcdoc.report.figures.labels import SIZE, Label, Lettering, row, run
from calcdoc.sheet.units import Kind

_HEIGHT, _HALF, _COVER = 42.0, 4.0, 0.7
# Hoops closer than this on paper would run together.
_CLOSEST = 0.55
_HOOP = pens.Pen(pens.ACCENT, 0.16)


def hoop_elevation(content: HoopElevation, lettering: Lettering) -> Canvas:
    canvas, scale, stretches = Canvas(), _HEIGHT / content.height, _stretches(content)
    canvas.polygon(Box(-_HALF, 0, _HALF, _HEIGHT).corners, pens.NEIGHBOUR)
    draw_end(canvas, content.top, _HEIGHT, 1, _HALF, scale)
    draw_end(canvas, content.bottom, 0.0, -1, _HALF, scale)
    for side in (-1, 1):
        canvas.line(((side * _HALF, 0), (side * _HALF, _HEIGHT)), pens.OUTLINE)
    drawn = [(start * scale, end * scale, spacing) for start, end, spacing in stretches]
    if isinstance(content.top, Joint):
        drawn.append((_HEIGHT, _HEIGHT + joint_depth(content.top, scale), content.hoops.joint_spacing))
    for start, end, spacing in drawn:
        count = max(1, math.ceil((end - start) / max(spacing * scale, _CLOSEST) - 1e-9))
        for level in (start + (end - start) * (index + 0.5) / count for index in range(count)):
            canvas.line(((_COVER - _HALF, level), (_HALF - _COVER, level)), _HOOP)
    _bars(canvas, content, scale, drawn[-1][1])
    _spacings(canvas, content.size, drawn, lettering)
    _dimensions(canvas, content, scale, lettering)
    return canvas


def _stretches(content: HoopElevation) -> list[tuple[float, float, float]]:
    """From the bottom up: the start, the end and the spacing of each run of hoops."""
    hoops, height, lap = content.hoops, content.height, content.hoops.lap
    low, high = min(hoops.bottom_zone or 0.0, height), max(height - (hoops.end_zone or 0.0), 0.0)
    lapped = (lap.start, min(lap.start + lap.length, height)) if lap else (0.0, 0.0)

    def spacing(part: tuple[float, float]) -> float:
        middle = sum(part) / 2
        if not low < middle < high:
            return hoops.end_spacing
        return lap.spacing if lap and lapped[0] < middle < lapped[1] else hoops.spacing

    runs = [(key, list(parts)) for key, parts in groupby(pairwise(sorted({0.0, low, high, *lapped, height})), spacing)]
    return [(parts[0][0], parts[-1][1], key) for key, parts in runs]


def _bars(canvas: Canvas, content: HoopElevation, scale: float, top: float) -> None:
    lap = content.hoops.lap
    for side in (-1, 1):
        outer, inner = side * (_HALF - _COVER - 0.25), side * (_HALF - _COVER - 0.95)
        if lap is None:
            canvas.line(((outer, 0), (outer, top)), pens.OUTLINE)
            continue
        start, end = lap.start * scale, min((lap.start + lap.length) * scale, _HEIGHT)
        canvas.line(((outer, 0), (outer, end)), pens.OUTLINE)
        canvas.line(((inner, start), (inner, end), (outer, min(end + 2, top)), (outer, top)), pens.OUTLINE)


def _spacings(canvas: Canvas, size: str, drawn: list[tuple[float, float, float]], lettering: Lettering) -> None:
    middles = [(start + end) / 2 for start, end, _ in drawn]
    for (_, _, spacing), middle, level in zip(drawn, middles, spread(middles, 1.3 * SIZE), strict=True):
        canvas.line(((_HALF - _COVER, middle), (BEAM_LENGTH + 1, middle), (BEAM_LENGTH + 2.5, level)), pens.GUIDE)
        canvas.write(row(run(f"{size} @ "), lettering.number(spacing, Kind.LENGTH)), (BEAM_LENGTH + 3, level), LEFT)


def _dimensions(canvas: Canvas, content: HoopElevation, scale: float, lettering: Lettering) -> None:
    hoops, height = content.hoops, content.height

    def dimension(start: float, end: float, at: float, label: Label) -> None:
        canvas.dimension((-_HALF, start * scale), (-_HALF, min(end, height) * scale), at, label)

    def length(amount: float) -> Label:
        return lettering.number(amount, Kind.LENGTH)

    at = -BEAM_LENGTH - 3
    if hoops.end_zone and hoops.bottom_zone and hoops.end_zone + hoops.bottom_zone < height:
        dimension(0.0, hoops.bottom_zone, at, length(hoops.bottom_zone))
        dimension(height - hoops.end_zone, height, at, length(hoops.end_zone))
    if hoops.lap:
        dimension(hoops.lap.start, hoops.lap.start + hoops.lap.length, -_HALF - 3, length(hoops.lap.length))
    dimension(0.0, height, at - 5.5, length(height))
    bounds = canvas.bounds
    canvas.write(lettering.dimensions_note(), ((bounds.left + bounds.right) / 2, bounds.bottom - 1), (0.5, 1.0))
