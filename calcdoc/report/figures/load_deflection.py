"""The load factor against the deflection, up to the member's limit."""

import math

from calcdoc.codes.common.member_figures import LoadDeflection
from calcdoc.model.axis import Axis
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import BOTTOM, Box, Canvas
from calcdoc.report.figures.chart_key import FAILING, GOVERNING, KeyEntry, key
from calcdoc.report.figures.graph import Graph, plot_width, scale_over
from calcdoc.report.figures.labels import Lettering, name, stack
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

LOAD_FACTOR = r"\lambda_{P}"

_HEIGHT = 36.0
_PENS = {Axis.X: pens.RESULT, Axis.Y: pens.RESULT._replace(width=0.3, dashes=(1.4, 0.8))}


def load_deflection(chart: LoadDeflection, lettering: Lettering) -> Canvas:
    canvas, units = Canvas(), lettering.wording.units
    deflections = [deflection for _, curve in chart.curves for deflection, _ in curve]
    across = scale_over((1.0, *deflections), Kind.LENGTH, units, 5, room=0.08)
    up = scale_over((1.0, chart.load_factor), Kind.NUMBER, units, room=0.08)
    up_title = lettering.line("member.drawing.load_factor", lettering.measure(LOAD_FACTOR, Kind.NUMBER), _HEIGHT)
    graph = Graph(canvas, Box(0, 0, plot_width(up, up_title), _HEIGHT), across, up)
    graph.frame(lettering.line("member.drawing.deflection", lettering.measure("e_2", Kind.LENGTH), 64), up_title)

    graph.curve(((0, 1), (across.high, 1)), pens.LIMIT)
    for axis, curve in chart.curves:
        graph.curve(curve, _PENS[axis])
    ends = [curve[-1] for _, curve in chart.curves if curve]
    mark = GOVERNING if chart.load_factor >= 1 else FAILING
    if ends and math.isfinite(chart.load_factor):
        graph.marks(ends, mark)
        values = (
            lettering.quantity(chart.load_factor, named=LOAD_FACTOR),
            lettering.quantity(chart.axial, Kind.FORCE, chart.axial_symbol),
        )
        canvas.annotate(stack(*values, align="left"), graph.at(max(ends)), graph.box, gap=2.0)
    canvas.write(name(chart.combination, 60), (graph.box.width / 2, _HEIGHT + 1.6), BOTTOM)

    entries = [KeyEntry(_PENS[axis], phrase("drawing.about", axis=axis)) for axis, _ in chart.curves]
    entries += [KeyEntry(pens.LIMIT, "member.drawing.design_load"), KeyEntry(mark, f"member.limit.{chart.limit}")]
    key(canvas, lettering, entries)
    return canvas
