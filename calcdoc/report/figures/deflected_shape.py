"""The equivalent column's deflected shape beside its moments, for each axis that bends."""

from collections.abc import Sequence

import numpy as np

from calcdoc.codes.common.member_figures import BentAxis, DeflectedShape
from calcdoc.model.axis import Axis
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import BOTTOM, RIGHT, Box, Canvas
from calcdoc.report.figures.chart_key import GOVERNING, KeyEntry, key
from calcdoc.report.figures.graph import Graph, Scale, scale_over
from calcdoc.report.figures.labels import Lettering, name, row
from calcdoc.report.figures.load_deflection import LOAD_FACTOR
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

_WIDTH, _GAP, _HEIGHT = 156.0, 9.0, 28.0
_UP = Scale(0.0, 1.0, ((0.0, 0.0), (0.5, 0.5), (1.0, 1.0)))


def deflected_shape(shape: DeflectedShape, lettering: Lettering) -> Canvas:
    canvas, pitch = Canvas(), (_WIDTH + _GAP) / len(shape.axes)
    for index, bent in enumerate(shape.axes):
        _axis(canvas, lettering, shape, bent, Box(index * pitch, 0, (index + 1) * pitch - _GAP, _HEIGHT))
    for end, y in (("top", _HEIGHT - 2.5), ("bottom", 2.5)):
        canvas.write(lettering.block(f"drawing.{end}", 12), (-2.2, y), RIGHT)
    heading = [
        name(shape.combination, 60),
        lettering.quantity(shape.load_factor, named=LOAD_FACTOR),
        lettering.quantity(shape.axial, Kind.FORCE, shape.axial_symbol),
    ]
    line = row(*heading[:: -1 if lettering.is_mirrored else 1], gap=4)
    canvas.write(line, (_WIDTH / 2, canvas.bounds.top + 1.2), BOTTOM)
    entries = [
        KeyEntry(pens.DASHED, "member.drawing.first_order"),
        KeyEntry(pens.RESULT, "drawing.second_order"),
        KeyEntry(GOVERNING, "member.drawing.critical_section"),
    ]
    key(canvas, lettering, entries, 3)
    return canvas


def _axis(canvas: Canvas, lettering: Lettering, shape: DeflectedShape, bent: BentAxis, box: Box) -> None:
    width, places = (box.width - _GAP) / 2, np.linspace(0, 1, len(bent.moments))

    def panel(left: float, values: Sequence[float], others: Sequence[float], kind: Kind, named: str) -> None:
        units = lettering.wording.units
        across = scale_over((*values, *others) if any(values) else (units[kind].size,), kind, units, 4, room=0.08)
        graph = Graph(canvas, Box(left, 0, left + width, _HEIGHT), across, _UP)
        graph.frame(lettering.measure(named, kind))
        graph.curve(np.column_stack((others, places[: len(others)])), pens.DASHED)
        graph.curve(np.column_stack((values, places)), pens.RESULT)
        graph.marks((np.interp(shape.critical_place, places, values), shape.critical_place), GOVERNING)
        peak = int(np.abs(values).argmax())
        if values[peak]:
            label, place = lettering.quantity(values[peak], kind), graph.at((values[peak], places[peak]))
            canvas.annotate(label, place, graph.box, gap=2.0)

    along = "y" if bent.axis is Axis.X else "x"
    panel(box.left, bent.displacements, (), Kind.LENGTH, f"delta_{along}")
    panel(box.right - width, bent.moments, bent.first_order, Kind.MOMENT, f"M_{bent.axis.value}")
    kind = "restrained" if not bent.effective_length else "cantilever" if bent.is_cantilever else "pinned"
    length = lettering.quantity(bent.effective_length, Kind.LENGTH, shape.length_symbol)
    words = phrase(f"member.drawing.{kind}", axis=bent.axis)
    title = lettering.line(words, length if bent.effective_length else None, box.width)
    canvas.write(title, ((box.left + box.right) / 2, _HEIGHT + 1.6), BOTTOM)
