"""Axial force against moment: the section's strength, and each combination from first to second order."""

import math

import numpy as np

from calcdoc.codes.common.figure_data import InteractionDiagram, LoadPoint
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import Box, Canvas, Mark, Points
from calcdoc.report.figures.chart_key import DEMAND, FAILING, FIRST_ORDER, GOVERNING, OFF_SCALE, UNSTABLE, KeyEntry, key
from calcdoc.report.figures.graph import Graph, plot_width, scale_over, within_reach
from calcdoc.report.figures.labels import Lettering, name, run, shrunk, stack
from calcdoc.report.figures.pens import Pen
from calcdoc.sheet.units import Kind

_HEIGHT, _SMALL_HEIGHT = 66, 42
_CONTROL = Mark("square", Pen(pens.ACCENT, 0.2, fill=pens.WHITE), 0.6)


def interaction_diagram(diagram: InteractionDiagram, lettering: Lettering) -> Canvas:
    canvas, units, loads = Canvas(), lettering.wording.units, diagram.points
    strength = np.array(diagram.nominal + diagram.design)
    firsts, _ = within_reach([(load.first_order_moment, load.axial) for load in loads], strength, along_rays=False)
    finals, are_far = within_reach([(_moment(load), load.axial) for load in loads], strength, along_rays=False)
    moments, forces = np.vstack((strength, firsts, finals)).T
    height = _SMALL_HEIGHT if diagram.is_small else _HEIGHT
    up = scale_over(forces, Kind.FORCE, units, round(height / 9.5), 0.04 if diagram.nominal else 0.07)
    up_title = lettering.line("drawing.axial_force", lettering.measure(diagram.axial_symbol, Kind.FORCE), height)
    graph = Graph(canvas, Box(0, 0, plot_width(up, up_title), height), scale_over(moments, Kind.MOMENT, units), up)

    canvas.polygon(graph.at(diagram.design), pens.TINT)
    graph.frame(lettering.line("drawing.moment", lettering.measure(diagram.moment_symbol, Kind.MOMENT), 68), up_title)
    graph.curve(diagram.nominal, pens.DASHED)
    graph.curve(diagram.design, pens.RESULT)
    entries = [KeyEntry(pens.RESULT, "drawing.design_strength")]
    entries += [KeyEntry(pens.DASHED, "drawing.nominal_strength")] * bool(diagram.nominal)
    controls = [(point.moment, point.axial) for point in diagram.control_points]
    graph.marks(controls, _CONTROL)
    entries += _loads(graph, loads, firsts, finals, are_far)

    if diagram.axial_cap is not None:
        corner = max((m for m, axial in diagram.design if axial >= diagram.axial_cap * (1 - 1e-6)), default=0.0)
        label = lettering.quantity(diagram.axial_cap, Kind.FORCE, diagram.cap_symbol)
        canvas.annotate(label, graph.at((corner * 0.6, diagram.axial_cap)), graph.box, gap=0.9, colour=pens.ACCENT)
    for load, final in zip(loads, finals, strict=True):
        if load.governs:
            if load.design_moment is not None:
                # Utilisation is measured along this ray.
                graph.curve(((0, 0), final), pens.GUIDE)
            force, moment = lettering.quantity(load.axial, Kind.FORCE), lettering.quantity(_moment(load), Kind.MOMENT)
            label = stack(name(load.combination, 30), force, *[moment] * bool(load.design_moment), align="left")
            colour = pens.FAILURE if load.fails else pens.INK
            canvas.annotate(shrunk(label, 30), graph.at(final), graph.box, gap=2.0, colour=colour)
            break
    for number, (point, place) in enumerate(zip(diagram.control_points, controls, strict=True), 1):
        canvas.annotate(run(str(number)), graph.at(place), graph.box, gap=1.1, colour=pens.ACCENT)
        entries.append(KeyEntry(run(str(number)), point.title))
    if diagram.is_small:
        # The governing point has its label, and the key need not repeat it.
        entries = [entry for entry in entries if entry.sample != DEMAND or len(loads) > 1]
    if len(entries) > 1:
        key(canvas, lettering, entries)
    return canvas


def _moment(load: LoadPoint) -> float:
    return load.first_order_moment if load.design_moment is None else load.design_moment


def _loads(
    graph: Graph, loads: tuple[LoadPoint, ...], firsts: Points, finals: Points, are_far: list[bool]
) -> list[KeyEntry]:
    """Draw the combinations, and return the lines of the key that they need."""
    shafts, starts = [], []
    for first, final in zip(firsts, finals, strict=True):
        start, end = graph.at(first), graph.at(final)
        length = math.dist(start, end)
        if length > 0.5:
            starts.append(first)
            graph.canvas.keep_clear((start, end))
            if length > 2.3:
                shafts.append((start, end + (start - end) * 0.7 / length))
            else:
                graph.canvas.line((start, end))
    graph.canvas.arrows(shafts, head=1.2)

    def where(*chosen: bool) -> Points:
        return np.compress(chosen, finals, axis=0)

    is_stable = [load.design_moment is not None for load in loads]
    states = list(zip(loads, is_stable, strict=True))
    kinds = (
        (np.array(starts), FIRST_ORDER, "first_order"),
        (where(*(stable and not load.fails for load, stable in states)), DEMAND, "demand"),
        (where(*(stable and load.fails for load, stable in states)), FAILING, "fails"),
        (where(*(not stable for stable in is_stable)), UNSTABLE, "unstable"),
        (where(*are_far), OFF_SCALE, "off_scale"),
    )
    for points, mark, _ in kinds:
        graph.marks(points, mark)
    graph.marks(where(*(load.governs for load in loads)), GOVERNING)
    return [KeyEntry(mark, f"drawing.{words}") for points, mark, words in kinds if len(points)]
