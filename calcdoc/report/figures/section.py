"""The section to scale, with its bars, ties, axes and dimensions."""

from itertools import pairwise

import numpy as np

from calcdoc.codes.common.bar_geometry import clear_cover
from calcdoc.codes.common.figure_data import SectionDrawing
from calcdoc.mechanics.geometry import Point
from calcdoc.model.sections import Section
from calcdoc.report.figures import pens
from calcdoc.report.figures.canvas import BOTTOM, LEFT, TOP, Box, Canvas, Points, box_of
from calcdoc.report.figures.labels import Label, Lettering, row, run, shrunk, stack, symbol
from calcdoc.report.figures.reinforcement import Projection, draw_bars, draw_concrete, draw_ties
from calcdoc.report.tie_notation import spaced_ties
from calcdoc.sheet.units import Kind

_CALL_OUT_WIDTH = 29.0


def section_drawing(drawing: SectionDrawing, lettering: Lettering) -> Canvas:
    section, canvas = drawing.section, Canvas()
    shape, is_polygon = section.shape, section.form == "polygon"
    widest = 50.0 if is_polygon else 58.0
    # Oblong sections take all the room; squarish ones are legible in less.
    tallest = 36.0 if drawing.is_small else 62.0
    to_page = Projection(min(widest / shape.width, tallest / shape.depth, 48 / (shape.width * shape.depth) ** 0.5))
    box = Box(*(to_page.scale * bound for bound in shape.bounds))

    draw_concrete(canvas, section, to_page)
    canvas.line(((box.left - 2, 0), (box.right + 1, 0)), pens.CENTRE_LINE)
    canvas.line(((0, box.bottom - 2), (0, box.top + 1)), pens.CENTRE_LINE)
    canvas.arrows((((box.right + 1, 0), (box.right + 5, 0)), ((0, box.top + 1), (0, box.top + 5))))
    canvas.write(symbol("x"), (box.right + 5.6, 0), LEFT)
    canvas.write(symbol("y"), (0, box.top + 5.6), BOTTOM)

    paths = draw_ties(canvas, section, to_page)
    draw_bars(canvas, section, to_page)

    _dimensions(canvas, lettering, section, to_page, box)
    _cover(canvas, lettering, section, to_page, box)
    _call_outs(canvas, lettering, section, to_page, box, paths)
    middle = (box.left + box.right) / 2
    canvas.write(lettering.dimensions_note(), (middle, canvas.bounds.bottom - 2), TOP, colour=pens.GREY)
    return canvas


def _dimensions(canvas: Canvas, lettering: Lettering, section: Section, to_page: Projection, box: Box) -> None:
    def size(amount: float, named: str) -> Label:
        number = lettering.number(amount, Kind.LENGTH)
        return row(symbol(named), run(" = "), number) if section.form != "polygon" else number

    if section.shape.diameter:
        canvas.dimension((box.left, 0), (box.right, 0), box.bottom - 6.5, size(section.shape.diameter, "D"))
        return
    offsets = [4.0, 4.0]
    for axis in (0, 1):
        levels = sorted({round(point[axis], 3) for ring in section.shape.rings for point in ring})
        steps = [(low, high, lettering.number(high - low, Kind.LENGTH)) for low, high in pairwise(levels)]
        if len(steps) > 1 and all(label.width + 1 < (high - low) * to_page.scale for low, high, label in steps):
            offsets[axis] += 5
            for low, high, label in steps:
                _along(canvas, box, axis, low * to_page.scale, high * to_page.scale, 4.0, label)
    _along(canvas, box, 0, box.left, box.right, offsets[0], size(section.shape.width, "b"))
    _along(canvas, box, 1, box.bottom, box.top, offsets[1], size(section.shape.depth, lettering.wording.spell("h")))


def _along(canvas: Canvas, box: Box, axis: int, low: float, high: float, offset: float, label: Label) -> None:
    if axis:
        canvas.dimension((box.left, low), (box.left, high), box.left - offset, label)
    else:
        canvas.dimension((low, box.bottom), (high, box.bottom), box.bottom - offset, label, outside=-1)


def _cover(canvas: Canvas, lettering: Lettering, section: Section, to_page: Projection, box: Box) -> None:
    cover = clear_cover(section)
    label = stack(lettering.number(cover, Kind.LENGTH), lettering.block("drawing.cover", 12, "left"), align="left")
    x = box.right + 2.5
    if section.form != "polygon":
        start = 0.0 if section.shape.diameter else box.right
        for y in (box.bottom, box.bottom + cover * to_page.scale):
            canvas.line(((start + 0.8, y), (x + 1, y)))
            canvas.line(((x - 0.6, y - 0.6), (x + 0.6, y + 0.6)), pens.OUTLINE)
        canvas.line(((x, box.bottom - 1), (x, box.bottom + cover * to_page.scale + 1)))
    place = (x + 1.8, min(box.bottom + cover * to_page.scale / 2 + 1, -2.5))
    while not canvas.is_free(box_of(label, place, (0, 1))):
        place = (place[0], place[1] - 1)
    canvas.write(label, place, (0, 1))


def _call_outs(
    canvas: Canvas, lettering: Lettering, section: Section, to_page: Projection, box: Box, paths: list[Points]
) -> None:
    bars = to_page([(bar.x, bar.y) for bar in section.bars])
    bar = bars[np.argmax(bars @ (0.5, 1.0))]
    counts = [run(f"{count} {size.label}") for size, count in section.bar_counts.items()]
    sizes = [run(section.bars_label)] if run(section.bars_label).width <= _CALL_OUT_WIDTH else counts
    bars_label = stack(lettering.line("drawing.bars", width=_CALL_OUT_WIDTH), *sizes)
    _call_out(canvas, bars_label, (bar[0], bar[1]), box, 1)

    ties = section.ties
    at_ends = [lettering.number(ties.spacing_at_ends, Kind.LENGTH), run("/")] * (ties.spacing_at_ends != ties.spacing)
    spacing = row(run(f"{ties.size.label} @ "), *at_ends, lettering.quantity(ties.spacing, Kind.LENGTH))
    named, wording = spaced_ties(ties.size, ties.spacing, is_spiral=section.spiral), lettering.wording
    if not at_ends and "ar" in wording.languages and wording.pieces(named, "ar") != wording.pieces(named, "en"):
        spacing = lettering.block(named)
    words = "drawing.spiral" if section.spiral else "drawing.ties" if paths else "drawing.ties_not_drawn"
    label = stack(lettering.line(words, width=_CALL_OUT_WIDTH), shrunk(spacing, _CALL_OUT_WIDTH))
    if not paths:
        canvas.write(label, (-3, box.top + 4.3), (1, 0))
        return
    tie = paths[-1]
    if section.shape.diameter:
        x, y = tie[np.argmax(tie @ (-0.25, 1.0))]
    else:
        # Midway between the first two bars of the top face, where the tie is alone.
        top_face = np.sort(bars[bars[:, 1] > bars[:, 1].max() - 1, 0])
        x, y = min(top_face[:2].mean(), top_face[0] / 2), tie[:, 1].max()
    _call_out(canvas, label, (x, y), box, -1)


def _call_out(canvas: Canvas, label: Label, target: Point, box: Box, side: int) -> None:
    """A leader up to a shelf, which turns inwards or outwards so as to clear the y axis and stay on the page."""
    level, knee = box.top + 3.5, side * max(3.0, side * target[0] + 2)
    room = abs(knee) - 3
    start = knee - side * min(room, label.width)
    end = start + side * label.width
    canvas.line((target, (knee, level)))
    canvas.line(((start, level), (end, level)))
    canvas.write(label, ((start + end) / 2, level + 0.8), BOTTOM)
