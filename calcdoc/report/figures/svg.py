"""A canvas as small SVG: plain paths in whole numbers, with no ids or style sheet, so that many can share a page."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path

from calcdoc.report.figures.canvas import Canvas, Points
from calcdoc.report.figures.labels import Label
from calcdoc.report.figures.pens import Pen

# Coordinates are whole numbers of these parts of a mm.
GRAIN = 60
_MARGIN = 0.4
_MOVE, _LINE, _CUBIC, _CLOSE = (int(code) for code in (Path.MOVETO, Path.LINETO, Path.CURVE4, Path.CLOSEPOLY))
# What each vertex's code becomes. A cubic has three vertices, and the one that closes a path is not printed.
_FORMS = (
    (bytes([_CUBIC] * 3), b"C%d %d %d %d %d %d"),
    (bytes([_MOVE]), b"M%d %d"),
    (bytes([_LINE]), b"L%d %d"),
    (bytes([_CLOSE]), b"z"),
)


class Drawn(NamedTuple):
    svg: str
    width_mm: float
    height_mm: float


def to_svg(canvas: Canvas) -> Drawn:
    page = canvas.bounds.grown(_MARGIN)
    width_mm, height_mm = math.ceil(page.width * 10) / 10, math.ceil(page.height * 10) / 10
    width, height = round(width_mm * GRAIN), round(height_mm * GRAIN)
    paths = []
    for pen, parts in canvas.layers:
        vertices = ((np.vstack([points for points, _ in parts]) - page[:2]) * GRAIN).round() - (0, height)
        paths.append(f'<path d="{_data(vertices, [code for _, codes in parts for code in codes])}" {_paint(pen)}/>')
    for label, box, colour, upwards in canvas.writing:
        if label.glyphs:
            # Each label has its own origin, so that like labels are like bytes and the PDF compresses well.
            x, y = (box.left + label.top, box.bottom) if upwards else (box.left, box.bottom - label.bottom)
            place = f"translate({round((x - page.left) * GRAIN)} {height - round((y - page.bottom) * GRAIN)})"
            paths.append(
                f'<path transform="{place}{" rotate(-90)" * upwards}" d="{_lettered(label)}" fill="{colour}"/>'
            )
    head = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width_mm:g}mm" height="{height_mm:g}mm" '
        f'viewBox="0 0 {width} {height}" stroke-linejoin="round">'
    )
    return Drawn(f"{head}{''.join(paths)}</svg>", width_mm, height_mm)


def _lettered(label: Label) -> str:
    outlines, xs, ys, sizes = zip(*label.glyphs, strict=True)
    places = np.repeat(GRAIN * np.array((xs, ys, sizes)).T, [len(outline.codes) for outline in outlines], axis=0)
    vertices = (np.vstack([outline.vertices for outline in outlines]) * places[:, 2:]).round() + places[:, :2].round()
    return _data(vertices, b"".join(outline.codes.tobytes() for outline in outlines))


def _data(vertices: Points, codes: Sequence[int]) -> str:
    """`vertices` have y upwards."""
    form = bytes(codes)
    printed = vertices[np.frombuffer(form, np.uint8) != _CLOSE] * (1, -1)
    for code, text in _FORMS:
        form = form.replace(code, text)
    return (form % tuple(printed.astype(int).ravel().tolist())).decode("ascii")


def _paint(pen: Pen) -> str:
    paint, width = f'fill="{pen.fill or "none"}"', round(pen.width * GRAIN)
    if width:
        paint += f' stroke="{pen.colour or "#000000"}" stroke-width="{width}"'
    if width and pen.dashes:
        paint += f' stroke-dasharray="{",".join(str(round(dash * GRAIN)) for dash in pen.dashes)}"'
    return paint
