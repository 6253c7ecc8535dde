"""The centre lines of a section's ties, with their hooks. Figures, CAD drawings and cut lengths all come from these."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from calcdoc.codes.common.bar_geometry import clear_cover, cross_ties, lies_on_one_ring
from calcdoc.mechanics.geometry import Bar, Point, sides
from calcdoc.model.axis import Axis
from calcdoc.model.sections import BarSize, PerimeterBars, Section
from calcdoc.sheet.units import INCH

HOOK = math.radians(135)
TAIL_DIAMETERS = 6
_RING_OVERLAP = 6 * INCH
_QUARTER = math.pi / 2
_STEPS_ALONG_A_SIDE = 20

TieKind = Literal["hoop", "cross_tie", "ring", "spiral", "estimated"]


class Vertex(NamedTuple):
    """`turn` is the anticlockwise angle of the arc that starts here, and 0 where a straight part does."""

    x: float
    y: float
    turn: float = 0.0


class TieShape(NamedTuple):
    """One piece, or one turn of a spiral. `outside` are the sizes to which it is bent.

    An `estimated` one stands for ties whose layout the project does not give, and has no `path`.
    """

    kind: TieKind
    path: tuple[Vertex, ...]
    length: float
    outside: tuple[float, ...] = ()


def tie_shapes(section: Section) -> tuple[TieShape, ...]:
    """One set of ties: the cross-ties, then the tie round the bars."""
    if isinstance(section.layout, PerimeterBars):
        top_right, top_left, bottom_right, bottom_left = section.bars[:4]
        hoop = _hoop(section, (top_left, bottom_left, bottom_right, top_right))
        return *(_cross_tie(section, *ends) for ends in cross_ties(section)), hoop
    if lies_on_one_ring(section):
        return (_ring(section),)
    corners = _convex_hull(section.bars)
    outer = _hoop(section, corners) if _can_be_wrapped(section, corners) else _estimated_hoops(section)
    return *_estimated_legs(section), outer


def tail_length(size: BarSize) -> float:
    """The straight part beyond a hook's bend."""
    return max(TAIL_DIAMETERS * size.diameter, shortest_tail(size))


def shortest_tail(size: BarSize) -> float:
    return 3 * INCH if size.number else 80.0


def arc_radius(start: Vertex, end: Vertex) -> float:
    return math.dist(start[:2], end[:2]) / (2 * math.sin(start.turn / 2))


def flattened(path: Sequence[Vertex], tolerance: float = 0.15) -> list[Point]:
    """Points of the path, whose chords stray from it by no more than the tolerance."""
    points = [(path[0].x, path[0].y)]
    for start, end in pairwise(path):
        if start.turn:
            radius = arc_radius(start, end)
            angle = math.atan2(end.y - start.y, end.x - start.x) - _QUARTER - start.turn / 2
            centre = _away((start.x, start.y), angle, -radius)
            steps = math.ceil(start.turn * math.sqrt(radius / (8 * tolerance)))
            points += [_away(centre, angle + start.turn * step / steps, radius) for step in range(1, steps)]
        points.append((end.x, end.y))
    return points


def _away(point: Point, angle: float, distance: float) -> Point:
    return point[0] + distance * math.cos(angle), point[1] + distance * math.sin(angle)


def _length(path: Sequence[Vertex]) -> float:
    return sum(a.turn * arc_radius(a, b) if a.turn else math.dist(a[:2], b[:2]) for a, b in pairwise(path))


def _bend_radius(section: Section, bar: Bar) -> float:
    return (bar.diameter + section.ties.size.diameter) / 2


def _bend(section: Section, bar: Bar, start: float, turn: float) -> tuple[Vertex, Vertex]:
    centre, radius = (bar.x, bar.y), _bend_radius(section, bar)
    return Vertex(*_away(centre, start, radius), turn), Vertex(*_away(centre, start + turn, radius))


def _hooked(
    section: Section, kind: TieKind, bends: Sequence[Vertex], angles: Point, outside: tuple[float, ...]
) -> TieShape:
    """An anticlockwise path with straight tails. The angles are those of its ends about their bars."""
    tail = tail_length(section.ties.size)
    first = Vertex(*_away((bends[0].x, bends[0].y), angles[0] + _QUARTER, -tail))
    path = first, *bends, Vertex(*_away((bends[-1].x, bends[-1].y), angles[1] + _QUARTER, tail))
    return TieShape(kind, path, _length(path), outside)


def _touching(first: Bar, second: Bar) -> float:
    """The angle about both bars at which a tie touches them, as it runs anticlockwise from one to the other."""
    lean = math.asin((first.diameter - second.diameter) / (2 * math.hypot(second.x - first.x, second.y - first.y)))
    return math.atan2(second.y - first.y, second.x - first.x) - _QUARTER + lean


def _hoop(section: Section, corners: Sequence[Bar]) -> TieShape:
    """Anticlockwise round these bars, with both hooks at the first."""
    angles = [_touching(*pair) for pair in pairwise((*corners, corners[0]))]
    bends = [*_bend(section, corners[0], angles[0] - HOOK, HOOK)]
    for bar, (before, after) in zip(corners[1:], pairwise(angles), strict=True):
        bends += _bend(section, bar, before, (after - before) % math.tau)
    bends += _bend(section, corners[0], angles[-1], HOOK)
    reaches = [(bar.x, bar.y, bar.diameter / 2 + section.ties.size.diameter) for bar in corners]
    outside = tuple(max(at[i] + at[2] for at in reaches) - min(at[i] - at[2] for at in reaches) for i in (0, 1))
    return _hooked(section, "hoop", bends, (angles[0] - HOOK, angles[-1] + HOOK), outside)


def _cross_tie(section: Section, first: Bar, second: Bar) -> TieShape:
    side = _touching(first, second)
    bends = *_bend(section, first, side - HOOK, HOOK), *_bend(section, second, side, HOOK)
    outside = math.hypot(second.x - first.x, second.y - first.y) + first.diameter + 2 * section.ties.size.diameter
    return _hooked(section, "cross_tie", bends, (side - HOOK, side + HOOK), (outside,))


def _ring(section: Section) -> TieShape:
    """A circular tie runs on past its start to a later bar, so that its ends overlap."""
    radius = max(math.hypot(bar.x, bar.y) + _bend_radius(section, bar) for bar in section.bars)
    first, outside = section.bars[0], (2 * radius + section.ties.size.diameter,)
    start = math.atan2(first.y, first.x)
    halves = [Vertex(*_away((0, 0), start + half * math.pi, radius), math.pi) for half in (0, 1)]
    closing = halves[0]._replace(turn=0.0)
    if section.spiral:
        return TieShape("spiral", (*halves, closing), math.tau * radius, outside)
    beyond = sorted(((math.atan2(bar.y, bar.x) - start) % math.tau, bar) for bar in section.bars[1:])
    overlap, last = next((found for found in beyond if found[0] * radius >= _RING_OVERLAP), beyond[-1])
    opening = _bend(section, first, start - HOOK, HOOK)[0]
    bends = opening, *halves, closing._replace(turn=overlap), *_bend(section, last, start + overlap, HOOK)
    return _hooked(section, "ring", bends, (start - HOOK, start + overlap + HOOK), outside)


def _convex_hull(bars: Sequence[Bar]) -> list[Bar]:
    """Anticlockwise. A bar within a millimetre of the line between two others is no corner."""

    def half(ordered: Sequence[Bar]) -> list[Bar]:
        chain: list[Bar] = []
        for bar in ordered:
            while len(chain) > 1 and _outside_chord(chain[-2], chain[-1], bar) < 1:
                chain.pop()
            chain.append(bar)
        return chain[:-1]

    ordered = sorted(bars, key=lambda bar: (round(bar.x), bar.y))
    return half(ordered) + half(ordered[::-1])


def _outside_chord(first: Bar, middle: Bar, last: Bar) -> float:
    dx, dy = last.x - first.x, last.y - first.y
    return ((middle.x - first.x) * dy - (middle.y - first.y) * dx) / math.hypot(dx, dy)


def _can_be_wrapped(section: Section, corners: Sequence[Bar]) -> bool:
    """Whether one tie round the outer bars keeps its cover all the way, and turns the same way at each."""
    if len(corners) < 3 or section.shape.holes or section.spiral:
        return False
    least = clear_cover(section) + section.ties.size.diameter
    pairs = list(pairwise((*corners, corners[0])))
    shares = [step / _STEPS_ALONG_A_SIDE for step in range(_STEPS_ALONG_A_SIDE)]
    along = ((a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)) for a, b in pairs for share in shares)
    angles = [_touching(*pair) for pair in pairs]
    turns = ((after - before) % math.tau for before, after in pairwise((*angles, angles[0])))
    return all(0 < turn < math.pi for turn in turns) and all(
        section.shape.distance_inside(*at) >= least for at in along
    )


def _two_hooks(section: Section) -> float:
    return 2 * (HOOK * _bend_radius(section, section.bars[0]) + tail_length(section.ties.size))


def _estimated_hoops(section: Section) -> TieShape:
    """As long as a tie that follows every face at the cover."""
    shape, inset = section.shape, clear_cover(section) + section.ties.size.diameter / 2
    faces = sum(math.dist(*side) for ring in shape.rings for side in sides(ring))
    # Moved inwards, square corners shorten the outline, and lengthen a hole's, by eight times the move.
    length = faces + 8 * inset * (len(shape.holes) - 1) + len(shape.rings) * _two_hooks(section)
    return TieShape("estimated", (), length)


def _estimated_legs(section: Section) -> Iterator[TieShape]:
    for direction, across in ((Axis.Y, section.shape.depth), (Axis.X, section.shape.width)):
        length = across - 2 * clear_cover(section) + _two_hooks(section)
        yield from [TieShape("estimated", (), length)] * (section.legs(direction) - 2)
