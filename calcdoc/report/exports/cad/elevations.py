"""A type of column from its foot to its top, seen on a face of side b, with its bars, laps, ties and levels."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcdoc.checks.schedule import in_runs
from calcdoc.codes.common.bar_geometry import clear_cover
from calcdoc.design.detailing.column_types import ColumnType
from calcdoc.design.detailing.lifts import Lift
from calcdoc.design.detailing.quantities import bar_end
from calcdoc.mechanics.geometry import Point
from calcdoc.model.sections import Section
from calcdoc.report.chapters.parts import Message, joined
from calcdoc.report.chapters.schedule_lines import cautions, level_text, line_title, lines_of, tie_text
from calcdoc.report.exports.cad.draughting import (
    BARS,
    CONCRETE,
    FAILED,
    HEADING,
    LEVELS,
    TEXT,
    TIES,
    TITLES,
    UNCHECKED,
    Board,
    said,
    wrapped,
)
from calcdoc.report.html.translator import Translator
from calcdoc.sheet.entries import Status

# In mm on paper: the room on each side of the concrete, and between dimensions.
_LEFT, _RIGHT, _GAP = 62.0, 66.0, 8.0
_CRANK_SLOPE = 6
_MOST_LIFTS = 200


def typical(types: Sequence[ColumnType]) -> list[ColumnType]:
    """All that have a height or, of very many, those with the most columns."""
    chosen, lifts = set[str](), 0
    for kind in sorted(types, key=lambda kind: -len(kind.marks) * len(kind.lifts)):
        if any(lift.height for lift in kind.lifts) and (not chosen or lifts + len(kind.lifts) <= _MOST_LIFTS):
            chosen.add(kind.name)
            lifts += len(kind.lifts)
    return [kind for kind in types if kind.name in chosen]


def draw_elevations(board: Board, types: Sequence[ColumnType], translator: Translator) -> float:
    """Side by side at their true levels, below the origin. Gives their width."""
    scale, x = board.scale, 0.0
    heads = [wrapped([f"{kind.name}: {', '.join(in_runs(kind.marks))}"], _LEFT + _RIGHT, HEADING)[:3] for kind in types]
    datum = -max(lift.top for kind in types for lift in kind.lifts) - (12 + 6 * max(map(len, heads))) * scale
    for kind, head in zip(types, heads, strict=True):
        half = max(abs(side) for lift in kind.lifts for side in lift.section.shape.bounds[::2])
        axis = board.moved(x + _LEFT * scale + half, datum)
        axis.write(head, (0, kind.lifts[-1].top + 10 * scale), "s", TITLES, HEADING)
        for below, lift, above in kind.with_neighbours():
            if lift.height:
                foot = axis.moved(0, lift.base)
                _concrete_and_levels(foot, below, lift, above, half)
                _bars(foot, below, lift, above)
                _ties(foot, lift, half, translator)
                _call_outs(foot, lift, half, translator)
        x += (_LEFT + _RIGHT + 10) * scale + 2 * half
    return x


def _concrete_and_levels(board: Board, below: Lift | None, lift: Lift, above: Lift | None, half: float) -> None:
    scale, (left, _, right, _) = board.scale, lift.section.shape.bounds
    board.line((left, 0), (left, lift.height), CONCRETE)
    board.line((right, 0), (right, lift.height), CONCRETE)
    steps = zip((left, right), above.section.shape.bounds[::2], strict=True) if above else [(left, right)]
    for start, end in steps:
        if start != end:
            board.line((start, lift.height), (end, lift.height), CONCRETE)
    far = -half - _LEFT * scale
    for level, name in ((lift.height, lift.storey), *([] if below else [(0.0, "")])):
        board.line((far, level), (half + _GAP * scale, level), LEVELS)
        corners = ((far + (3 + dx) * scale, level + dy * scale) for dx, dy in ((0, 0), (-1.5, 2.5), (1.5, 2.5)))
        board.polyline(corners, TEXT, closed=True)
        board.write([level_text(lift.base + level, board.units)], (far + 6 * scale, level + scale), "sw")
        board.write(wrapped([name], 30, HEADING)[:2], (far, level - 3 * scale), "nw", TITLES, HEADING)
    if lift.clear < lift.height:
        board.line((-half - _GAP * scale, lift.clear), (half + _GAP * scale, lift.clear), LEVELS)
        board.dimension((left, lift.clear), (left, lift.height), -half - _GAP * scale, upright=True)
    board.dimension((left, 0), (left, lift.height), -half - 2 * _GAP * scale, upright=True)


def _places(section: Section) -> list[tuple[float, float]]:
    """The x and diameter of the bars that show."""
    return sorted({round(bar.x, 1) + 0.0: bar.diameter for bar in section.bars}.items())


def _lapping(section: Section, x: float) -> float:
    """Just inside the nearest of this section's bars."""
    nearest, diameter = min(_places(section), key=lambda place: abs(place[0] - x))
    return nearest + (-1.5 if nearest > 0 else 1.5) * diameter


def _is_between_bars(section: Section, x: float) -> bool:
    places = _places(section)
    return places[0][0] < x < places[-1][0] and all(abs(at - x) > 1.5 * diameter for at, diameter in places)


def _bars(board: Board, below: Lift | None, lift: Lift, above: Lift | None) -> None:
    section, splice = lift.section, lift.splice
    for x, diameter in _places(section):
        for path in _bar_paths(x, lift, above):
            board.bent(((*point, 0.0) for point in path), BARS, diameter)
        if not below and splice.end:
            beside = _lapping(section, x)
            board.bent(((beside, -4 * board.scale, 0.0), (beside, splice.end, 0.0)), BARS, diameter)


def _bar_paths(x: float, lift: Lift, above: Lift | None) -> Iterator[list[Point]]:
    """A bar is cranked below the floor to lap inside the one above. Where that is too far, a dowel takes its place."""
    start, end = (x, lift.splice.start), bar_end(lift, above)
    if not (above and above.splice.length) or _is_between_bars(above.section, x):
        yield [start, (x, end)]
        return
    beside = _lapping(above.section, x)
    crank, top = _CRANK_SLOPE * abs(beside - x), lift.height + above.splice.start - clear_cover(lift.section)
    if above.section.shape.bounds != lift.section.shape.bounds:
        top = lift.height - clear_cover(lift.section)
    if crank <= top - lift.splice.end and abs(beside - x) <= 150:
        yield [start, (x, top - crank), (beside, top), (beside, end)]
    else:
        yield [start, (x, top)]
        yield [(beside, lift.height - above.splice.length), (beside, end)]


def _ties(board: Board, lift: Lift, half: float, translator: Translator) -> None:
    section, scale, cover = lift.section, board.scale, clear_cover(lift.section)
    left, right = section.shape.bounds[0] + cover, section.shape.bounds[2] - cover
    levels = sorted({round(min(max(at, cover), lift.height - cover), 3) for zone in lift.zones for at in zone.levels})
    if section.spiral:
        turns = pairwise(levels)
        points = (point for low, high in turns for point in ((left, low), (right, (low + high) / 2)))
        board.polyline([*points, (left, levels[-1])], TIES)
    else:
        for level in levels:
            board.line((left, level), (right, level), TIES)
    for zone in lift.zones:
        board.dimension((right + cover, zone.start), (right + cover, zone.end), half + _GAP * scale, upright=True)
        text = joined("space", None if section.spiral else str(zone.ties), tie_text(section, zone.spacing))
        board.write(said(text, translator), (half + (_GAP + 3) * scale, (zone.start + zone.end) / 2), "w")


def _call_outs(board: Board, lift: Lift, half: float, translator: Translator) -> None:
    scale, splice, lines, left = board.scale, lift.splice, lines_of(lift), lift.section.shape.bounds[0]
    for low, high in pairwise((0.0, splice.start, splice.end, splice.top)):
        if high > low:
            board.dimension((left, low), (left, high), -half - _GAP * scale, upright=True)
    notes: list[Message] = [
        lines["section"] or "",
        lines["bars"] or "",
        joined("colon", line_title("lap"), lines["lap"]),
    ]
    x, level = -half - (2 * _GAP + 5) * scale, 0.62 * lift.height
    text = wrapped((line for note in notes for line in said(note, translator)), _LEFT - 2 * _GAP - 5)
    level -= board.write(text, (x, level), "ne")
    for caution in cautions(lift):
        layer = UNCHECKED if caution == line_title(Status.NOT_CHECKED.value) else FAILED
        level -= board.write(wrapped(said(caution, translator), _LEFT - 2 * _GAP - 5), (x, level), "ne", layer)
