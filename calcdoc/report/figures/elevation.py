"""The column between its joints, beside its first- and second-order moments."""

import math

import numpy as np

from calcdoc.codes.common.figure_data import Elevation
from calcdoc.mechanics.span_moment import free_moment
from calcdoc.model.frame import Framing
from calcdoc.model.loads import Ends
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import BOTTOM, LEFT, RIGHT, TOP, Box, Canvas, Mark, Points
from calcdoc.report.figures.joints import BEAM_LENGTH, draw_end, end_note, joint_depth
from calcdoc.report.figures.labels import Label, Lettering, name, row, run, shrunk, stack, symbol
from calcdoc.report.figures.pens import Pen
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

# The clear height on the page, the places of the two diagrams, and the room for the greatest moment.
_HEIGHT = 33.0
_FIRST, _SECOND = 80.0, 124.0
_AMPLITUDE = 15.0
_USUAL_PROPORTION = 8
_NOTES = BEAM_LENGTH + 2.5


def elevation(column: Elevation, lettering: Lettering) -> Canvas:
    canvas = Canvas()
    _column(canvas, lettering, column)
    has_first = any(column.first_order) or bool(column.free_moment)
    has_second = column.design_moment != 0
    if has_first or has_second:
        _moments(canvas, lettering, column, has_first=has_first)
    titles = (
        (lettering.block(phrase("drawing.about", axis=column.axis), 28), -11),
        (lettering.block("drawing.sway" if column.sways else "drawing.braced", 22), 16),
        (lettering.dimensions_note(), 46),
        *[(lettering.block("drawing.first_order", 34), _FIRST)] * has_first,
        *[(lettering.block("drawing.second_order", 40), _SECOND)] * has_second,
    )
    canvas.titles(titles, canvas.bounds.bottom - 1.8)
    return canvas


def _column(canvas: Canvas, lettering: Lettering, column: Elevation) -> None:
    has_height = math.isfinite(column.storey_height)
    framing = column.framing or Framing(column.storey_height if has_height else _USUAL_PROPORTION * column.depth)
    scale = _HEIGHT / framing.clear_height
    half = min(max(column.depth * scale, 2.2), 8.0) / 2
    canvas.polygon(Box(-half, 0, half, _HEIGHT).corners, Pen(fill=pens.SHADE.fill))
    for x in (-half, half):
        canvas.line(((x, 0), (x, _HEIGHT)), pens.OUTLINE)
    draw_end(canvas, framing.bottom, 0, -1, half, scale)
    reach = draw_end(canvas, framing.top, _HEIGHT, 1, half, scale, column.sways)

    shaft = ((0, reach + 6.2), (0, reach + 0.9))
    canvas.arrows([shaft if column.axial >= 0 else shaft[::-1]], Pen(pens.ACCENT, 0.4), 2.2)
    canvas.write(lettering.quantity(column.axial, Kind.FORCE, column.axial_symbol), (1.8, reach + 4.6), LEFT)

    if column.framing:
        clear = row(symbol(column.clear_height_symbol), run(" = "), lettering.number(framing.clear_height, Kind.LENGTH))
        _height(canvas, 0, _HEIGHT, -BEAM_LENGTH - 3, clear)
    low, high = -joint_depth(framing.bottom, scale) / 2, _HEIGHT + joint_depth(framing.top, scale) / 2
    # Ends that are drawn as symbols have no depth from which a different storey height could be measured.
    if has_height and (not column.framing or (high - low > _HEIGHT and column.storey_height > framing.clear_height)):
        _height(canvas, low, high, -BEAM_LENGTH - 8.5, lettering.number(column.storey_height, Kind.LENGTH))
    canvas.dimension((-half, _HEIGHT / 2), (half, _HEIGHT / 2), _HEIGHT / 2, None)
    canvas.write(lettering.number(column.depth, Kind.LENGTH), (half + 1.4, _HEIGHT / 2), LEFT)

    _notes(canvas, lettering, column, framing, half)
    for end, named, y in ((framing.top, "psi_A", high), (framing.bottom, "psi_B", low)):
        if end:
            note = end_note(end, lettering, named)
            if y > 0:
                canvas.write(note, (_NOTES, min(y + note.height / 2, reach + 2.4)), (0, 1))
            else:
                canvas.write(note, (_NOTES, max(y - note.height / 2, -9)), (0, 0))


def _notes(canvas: Canvas, lettering: Lettering, column: Elevation, framing: Framing, half: float) -> None:
    """Load and restraint between the ends, and any k that the engineer gave."""
    notes = []
    if framing.transverse_load or column.free_moment:
        notes.append(lettering.line("drawing.transverse_load", width=40, align="left"))
        levels = np.linspace(0.1, 0.9, 6) * _HEIGHT
        canvas.arrows([((-half - 5, y), (-half - 0.3, y)) for y in levels], head=1.3)
        canvas.line(((-half - 5, levels[0]), (-half - 5, levels[-1])))
    if not column.framing:
        notes.append(lettering.block("drawing.restrained", 40, "left"))
        for y in np.linspace(0.08, 0.92, 6) * _HEIGHT:
            canvas.polygon(((-half, y), (-half - 2, y + 1), (-half - 2, y - 1)), pens.HOLLOW)
    factors = [(k, kind) for k, kind in ((framing.k_braced, "braced"), (framing.k_sway, "sway")) if k is not None]
    if factors:
        notes.append(lettering.line("drawing.own_factor", width=44, align="left"))
        notes += [
            lettering.line(f"drawing.{kind}", lettering.quantity(k, named="k"), 44, "left") for k, kind in factors
        ]
    if notes:
        canvas.write(stack(*notes, align="left"), (_NOTES, _HEIGHT / 2), LEFT)


def _height(canvas: Canvas, low: float, high: float, x: float, label: Label) -> None:
    canvas.dimension((-BEAM_LENGTH, low), (-BEAM_LENGTH, high), x, label)


def magnified_shape(ends: Ends, peak: float) -> tuple[Points, float]:
    """(Moment, share of the height) from bottom to top, and the share at which the peak acts.

    A beam-column's moment is an arc of a cosine. This is the one through both end moments that has the given peak.
    """
    peak = math.copysign(peak, max(ends, key=abs) or 1.0)
    below, above = math.acos(ends.bottom / peak), math.acos(ends.top / peak)
    shares = np.linspace(0, 1, 33)
    return np.column_stack((peak * np.cos(shares * (below + above) - below), shares)), below / (below + above)


def _parabola(ends: Ends, free: float) -> Points:
    shares = np.linspace(0, 1, 33)
    return np.column_stack((ends.bottom + (ends.top - ends.bottom) * shares + 4 * free * shares * (1 - shares), shares))


def _bowed_shape(ends: Ends, free: float, peak: float) -> tuple[Points, int, float]:
    """The moments under load between the ends, and the side and the share of the height at which the peak is marked."""
    shape = _parabola(ends, free)
    index = int(np.abs(shape[:, 0]).argmax())
    if 0 < index < len(shape) - 1:
        shape = _parabola(ends, free_moment(*ends, math.copysign(peak, shape[index, 0])))
        index = int(np.abs(shape[:, 0]).argmax())
    return shape, -1 if shape[index, 0] < 0 else 1, float(shape[index, 1])


def _moments(canvas: Canvas, lettering: Lettering, column: Elevation, *, has_first: bool) -> None:
    ends, peak = column.after_sway, column.design_moment
    first_shape = _parabola(column.first_order, column.free_moment) if column.free_moment else None
    between = () if first_shape is None else first_shape[:, 0]
    greatest = max(abs(moment) for moment in (*column.first_order, *between, *(ends or ()), peak or 0.0))
    scales = np.array((_AMPLITUDE / (greatest or 1.0), _HEIGHT))

    def diagram(x: float, values: Ends, shape: Points | None = None) -> None:
        straight = np.array(((values.bottom, 0), (values.top, 1))) * scales + (x, 0)
        curve = straight if shape is None else shape * scales + (x, 0)
        canvas.polygon(np.vstack(((x, 0), curve, (x, _HEIGHT))), pens.SHADE._replace(fill=pens.TINT.fill))
        canvas.line(curve, pens.RESULT)
        if shape is not None:
            canvas.line(straight, pens.DASHED)
        canvas.line(((x, 0), (x, _HEIGHT)), pens.OUTLINE)
        canvas.write(lettering.number(values.bottom, Kind.MOMENT), (straight[0, 0], -1.1), TOP)
        canvas.write(lettering.number(values.top, Kind.MOMENT), (straight[1, 0], _HEIGHT + 1.1), BOTTOM)

    heading = [name(column.combination, 50), lettering.measure(f"M_{column.axis}", Kind.MOMENT)]
    middle = (_FIRST + _SECOND) / 2 if has_first else _SECOND
    canvas.write(row(*heading[:: -1 if lettering.is_mirrored else 1], gap=4), (middle, _HEIGHT + 6), BOTTOM)
    if has_first:
        diagram(_FIRST, column.first_order, first_shape)
    if column.middle:
        beside, anchor = _FIRST - math.copysign(1.4, column.middle), RIGHT if column.middle > 0 else LEFT
        canvas.write(lettering.number(column.middle, Kind.MOMENT), (beside, _HEIGHT / 2), anchor)
    if ends is None or peak is None:
        canvas.line(((_SECOND, 0), (_SECOND, _HEIGHT)), pens.OUTLINE)
        shares = np.linspace(0, 1, 25)
        bow = np.column_stack((_SECOND - 9 * np.sin(math.pi * shares), _HEIGHT * shares))
        canvas.line(bow, pens.DASHED._replace(colour=pens.FAILURE))
        label = lettering.block("drawing.unstable", 22, "left")
        canvas.write(label, (_SECOND + 2, _HEIGHT / 2), LEFT, colour=pens.FAILURE)
        return
    larger = max(ends, key=abs)
    shape, share = None, float(larger == ends.top)
    side, raised = -1 if larger < 0 else 1, peak > abs(larger) * (1 + 1e-6)
    if column.free_moment and column.peak != "minimum":
        shape, side, share = _bowed_shape(ends, column.free_moment, peak)
    elif raised and column.peak == "length":
        shape, share = magnified_shape(ends, peak)
    elif raised and column.peak == "end":
        ends = Ends(side * peak, ends.bottom) if share else Ends(ends.top, side * peak)
    diagram(_SECOND, ends, shape)
    if raised and column.peak == "minimum":
        share, x = 0.5, _SECOND + side * peak * scales[0]
        canvas.line(((x, 0), (x, _HEIGHT)), pens.DASHED)
        canvas.write(lettering.block("drawing.minimum", 20), (x + side * 1.6, _HEIGHT / 2), LEFT if side > 0 else RIGHT)
    canvas.mark((_SECOND + side * peak * scales[0], share * _HEIGHT), Mark("dot", pens.SOLID_ACCENT, 0.65))
    label = shrunk(row(symbol(column.design_moment_symbol), run(" = "), lettering.number(peak, Kind.MOMENT)), 22)
    # Across the axis from the peak there is always room.
    place = (_SECOND - side * 1.4, min(max(share * _HEIGHT, 2), _HEIGHT - 2))
    canvas.write(label, place, RIGHT if side > 0 else LEFT, colour=pens.ACCENT)
