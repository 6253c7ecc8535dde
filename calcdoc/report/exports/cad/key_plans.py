"""Each storey's columns in plan, with their marks, types and utilisation."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise

from calcdoc.report.exports.cad.draughting import (
    CONCRETE,
    FAILED,
    GRID,
    HEADING,
    MARKS,
    TITLES,
    UNCHECKED,
    UTILISATION,
    Board,
    said,
)
from calcdoc.report.figures.storey_plans import FILLS, SHADES, PlacedColumn, StoreyPlan
from calcdoc.report.html.translator import Translator
from calcdoc.sheet.words import Phrase, phrase

# In mm on paper.
_MARGIN, _LABEL, _CLOSEST = 30.0, 2.0, 7.0
_PLANS_ACROSS = 4
_RINGS = {"failed": FAILED, "unchecked": UNCHECKED}


def draw_key_plans(
    board: Board, plans: Sequence[StoreyPlan], types: Mapping[str, str], translator: Translator
) -> float:
    """In rows below the origin, from the lowest storey. `types` has each column's. Gives their width."""
    left, bottom, right, top = plans[0].bounds
    margin = _MARGIN * board.scale + max(column.reach for plan in plans for column in plan.columns)
    width, height = right - left + 2 * margin, top - bottom + 2 * margin
    _key(board, translator)
    for number, plan in enumerate(plans):
        row, place = divmod(number, _PLANS_ACROSS)
        sheet = board.moved(place * width + margin - left, -row * height - margin - top - 14 * board.scale)
        title = said(phrase("schedule.plan", name=plan.storey), translator)
        sheet.write(title, (left, top + margin - 10 * board.scale), "nw", TITLES, HEADING)
        _grid(sheet, plan, margin - 22 * board.scale)
        for column in plan.columns:
            _column(sheet.moved(*column.place), column, types[column.name])
    return width * min(len(plans), _PLANS_ACROSS)


def _key(board: Board, translator: Translator) -> None:
    words = {f"shade-{number}": [f"≤ {limit:.2f}"] for number, limit in enumerate(SHADES)}
    words |= {"failed": said(Phrase("report.status.fail"), translator)}
    words |= {"unchecked": said(Phrase("report.status.not_checked"), translator)}
    half = 2 * board.scale
    square = (-half, -half), (half, -half), (half, half), (-half, half)
    for number, (shade, text) in enumerate(words.items()):
        place = board.moved((4 + 30 * number) * board.scale, -6 * board.scale)
        place.fill([square], UTILISATION, FILLS[shade])
        place.polyline(square, UTILISATION, closed=True)
        _ring(place, shade, half * math.sqrt(2))
        place.write(text, (2.6 * half, 0), "w", UTILISATION)


def _grid(board: Board, plan: StoreyPlan, overrun: float) -> None:
    left, bottom, right, top = plan.bounds
    xs, ys = (_grid_lines([column.place[axis] for column in plan.columns], _CLOSEST * board.scale) for axis in (0, 1))
    for x in xs:
        board.line((x, bottom - overrun), (x, top + overrun), GRID)
    for y in ys:
        board.line((left - overrun, y), (right + overrun, y), GRID)
    beyond = overrun + 5 * board.scale
    for low, high in pairwise(xs):
        board.dimension((low, bottom - overrun), (high, bottom - overrun), bottom - beyond)
    for low, high in pairwise(ys):
        board.dimension((left - overrun, low), (left - overrun, high), left - beyond, upright=True)


def _grid_lines(places: Sequence[float], closest: float) -> list[float]:
    """Through every column that leaves room for a dimension, the longest rows first."""
    lines: list[float] = []
    for at, _ in Counter(round(at, 1) for at in places).most_common():
        if all(abs(at - other) >= closest for other in lines):
            lines.append(at)
    return sorted(lines)


def _column(board: Board, column: PlacedColumn, kind: str) -> None:
    text, shade = column.shading
    board.fill(column.rings, UTILISATION, FILLS[shade])
    if column.shape.diameter:
        board.circle((0, 0), column.shape.diameter / 2, CONCRETE)
    else:
        for ring in column.rings:
            board.polyline(ring, CONCRETE, closed=True)
    _ring(board, shade, column.reach)
    away = 0.75 * column.reach + 1.5 * board.scale
    board.write([f"{column.mark} ({kind})"], (away, away), "sw", MARKS, _LABEL)
    board.write([text], (away, -away), "nw", _RINGS.get(shade, UTILISATION), _LABEL)


def _ring(board: Board, shade: str, reach: float) -> None:
    radius = reach + board.scale
    if shade in _RINGS:
        board.circle((0, 0), radius, _RINGS[shade])
    if shade == "failed":
        arm = radius / math.sqrt(2)
        board.line((-arm, -arm), (arm, arm), FAILED)
        board.line((-arm, arm), (arm, -arm), FAILED)
