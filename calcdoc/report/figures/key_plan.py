"""A storey's columns in plan, shaded by utilisation."""

import math

import numpy as np

from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import BOTTOM, LEFT, TOP, Box, Canvas, Mark, Points, box_of
from calcdoc.report.figures.labels import Label, Lettering, name, run, shrunk, stack, symbol
from calcdoc.report.figures.pens import Pen
from calcdoc.report.figures.storey_plans import FILLS, PlacedColumn, StoreyPlan
from calcdoc.sheet.units import Kind

_RINGS = {"failed": pens.FAILED, "unchecked": Pen(pens.INK, 0.25, (0.9, 0.6))}
# In mm on the page: the room for a plan that stands beside another, and for one that stands alone.
_HALF_PAGE, _WHOLE_PAGE = (70.0, 80.0), (160.0, 165.0)
_ROOMY_GAP, _CRAMPED_GAP, _LARGEST_SYMBOL, _LETTERING = 14.0, 10.0, 2.9, 0.86
_SIDES = (((0, -1), (0.5, 1)), ((0, 1), (0.5, 0)), ((1, 0), (0, 0.5)), ((-1, 0), (1, 0.5)))


def key_plan(plan: StoreyPlan, lettering: Lettering) -> Canvas:
    canvas, bounds, gap = Canvas(), Box(*plan.bounds), plan.usual_gap
    half, whole = (min(w / max(bounds.width, 1), h / max(bounds.height, 1)) for w, h in (_HALF_PAGE, _WHOLE_PAGE))
    scale = half if not gap or half * gap >= _CRAMPED_GAP else whole
    scale = min(scale, _ROOMY_GAP / gap if gap else 0.01)
    reach = max(column.reach for column in plan.columns)
    enlarged = max(scale, min(_LARGEST_SYMBOL, 0.24 * scale * gap or _LARGEST_SYMBOL) / reach)
    places = (np.array([column.place for column in plan.columns]) - bounds[:2]) * scale
    frame = Box(0, 0, scale * bounds.width, scale * bounds.height).grown(enlarged * reach + 3)
    _grid_lines(canvas, places, frame)
    radii = [_draw_column(canvas, column, at, enlarged) for column, at in zip(plan.columns, places, strict=True)]
    _label(canvas, plan, places, np.array(radii))
    _axes_and_scale(canvas, lettering, Box(frame.left, min(canvas.bounds.bottom, frame.bottom), *frame[2:]), scale)
    return canvas


def _grid_lines(canvas: Canvas, places: Points, frame: Box) -> None:
    """Where columns stand in a row. The frame gives every storey's plan one size."""
    canvas.polygon(frame.corners, Pen(pens.WHITE, 0.05))
    for axis in (0, 1):
        levels, counts = np.unique(places[:, axis].round(1), return_counts=True)
        for at in levels[counts > 1]:
            canvas.line(
                ((frame.left, at), (frame.right, at)) if axis else ((at, frame.bottom), (at, frame.top)), pens.GRID
            )


def _draw_column(canvas: Canvas, column: PlacedColumn, at: Points, scale: float) -> float:
    """Gives the distance that a label must keep from its centre."""
    shade, rings = column.shading.shade, scale * np.array(column.rings[0])
    pen = Pen(pens.INK, 0.3 if shade == "shade-3" else 0.15, fill=FILLS[shade])
    if column.shape.diameter:
        canvas.circle(at, scale * column.shape.diameter / 2, pen)
    else:
        for ring in column.rings:
            canvas.polygon(at + scale * np.array(ring), pen)
    if shade == "failed":
        arm = 0.3 * scale * min(column.shape.width, column.shape.depth)
        canvas.mark(at, Mark("cross", Pen(pens.WHITE, 0.3), arm))
    if shade in _RINGS:
        canvas.circle(at, scale * column.reach + 0.45, _RINGS[shade])
        return scale * column.reach + 0.6
    return float(np.abs(rings).max())


def _label(canvas: Canvas, plan: StoreyPlan, places: Points, radii: Points) -> None:
    """The worst are labelled first. Where there is no room, a label loses its utilisation, and then goes."""
    lows, highs = places - radii[:, None], places + radii[:, None]

    def is_clear(box: Box) -> bool:
        return not ((lows < box[2:]) & (highs > box[:2])).all(axis=1).any() and canvas.is_free(box, 0.2)

    def small(label: Label) -> Label:
        return shrunk(label, _LETTERING * label.width)

    ranks = {"failed": 2, "unchecked": 1}
    columns = sorted(enumerate(plan.columns), key=lambda pair: (ranks.get(pair[1].shading.shade, 0), pair[1].shading))
    for index, column in reversed(columns):
        mark = name(column.mark, 16)
        options = (
            (label, tuple(places[index] + (radii[index] + 0.5) * np.array(way)), anchor)
            for label in map(small, (stack(mark, run(column.shading.text)), mark))
            for way, anchor in _SIDES
        )
        if found := next((option for option in options if is_clear(box_of(*option))), None):
            canvas.write(*found, colour=pens.FAILURE if column.shading.shade == "failed" else pens.INK)


def _axes_and_scale(canvas: Canvas, lettering: Lettering, frame: Box, scale: float) -> None:
    x, y = frame.left + 1, frame.bottom - 6
    canvas.arrows((((x, y), (x + 5, y)), ((x, y), (x, y + 5))), head=1.3)
    canvas.write(symbol("x"), (x + 5.6, y), LEFT)
    canvas.write(symbol("y"), (x + 1.8, y + 5), TOP)
    unit = lettering.wording.units[Kind.SPAN].size
    power = 10 ** math.floor(math.log10(25 / scale / unit))
    length = unit * max(step * power for step in (1, 2, 5) if step * power * unit * scale <= 25.001)
    start, end = x + 14, x + 14 + length * scale
    canvas.line(((start, y + 0.8), (start, y), (end, y), (end, y + 0.8)), pens.LINE)
    canvas.write(lettering.quantity(length, Kind.SPAN), ((start + end) / 2, y + 0.7), BOTTOM)
