"""Distances between bars, faces and ties, which every code's shear and detailing rules ask for."""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from calcdoc.mechanics.geometry import Bar, Shape, sides
from calcdoc.model.axis import Axis
from calcdoc.model.sections import PerimeterBars, Section


class Face(NamedTuple):
    """The bars on one side of a rectangle, corner to corner, and the tie legs that end on that side."""

    side: str
    bars: tuple[Bar, ...]
    legs: int

    @property
    def held(self) -> tuple[int, ...]:
        """Which bars the legs hold, spread as evenly as they can be."""
        count, legs = len(self.bars), self.legs
        return tuple(math.floor(leg * (count - 1) / (legs - 1) + 0.5) for leg in range(legs))

    @property
    def spacing(self) -> float:
        """Between the centres of neighbouring bars."""
        return max(centre_distance(*pair) for pair in pairwise(self.bars))

    @property
    def clear_spacing(self) -> float:
        return max(clear_distance(*pair) for pair in pairwise(self.bars))

    @property
    def held_spacing(self) -> float:
        return max(centre_distance(self.bars[first], self.bars[second]) for first, second in pairwise(self.held))


class Web(NamedTuple):
    """What resists shear in one direction, for the worse sign of moment.

    `tension_steel` is the area of the bars in the third of the depth furthest from the compressed face, and
    the effective depth runs to their centroid.
    """

    width: float
    effective_depth: float
    legs: int
    tension_steel: float


def centre_distance(first: Bar, second: Bar) -> float:
    return math.hypot(first.x - second.x, first.y - second.y)


def clear_distance(first: Bar, second: Bar) -> float:
    return centre_distance(first, second) - (first.diameter + second.diameter) / 2


class _Distances(NamedTuple):
    """The least of each: to a face and to another bar, from a bar's centre and clear of it."""

    to_face: float
    clear_to_face: float
    between: float
    clear_between: float


@lru_cache(maxsize=256)
def _distances(shape: Shape, bars: tuple[Bar, ...]) -> _Distances:
    """Automatic design tries many ties round the same bars."""
    x, y, diameter = np.array([(bar.x, bar.y, bar.diameter) for bar in bars]).T[..., np.newaxis]
    between = np.hypot(x - x.T, y - y.T)
    np.fill_diagonal(between, math.inf)
    inside = [shape.distance_inside(bar.x, bar.y) for bar in bars]
    clear = min(distance - bar.diameter / 2 for distance, bar in zip(inside, bars, strict=True))
    return _Distances(min(inside), clear, float(between.min()), float((between - (diameter + diameter.T) / 2).min()))


def least_clear_spacing(section: Section) -> float:
    return _distances(section.shape, section.bars).clear_between


def bar_clearance(section: Section) -> float:
    """The least distance from a bar's centre to a face, or halfway to another bar."""
    distances = _distances(section.shape, section.bars)
    return min(distances.to_face, distances.between / 2)


def clear_cover(section: Section) -> float:
    """To the outside of the ties, as the bars are really placed."""
    return _distances(section.shape, section.bars).clear_to_face - section.ties.size.diameter


def bar_diameters(section: Section) -> tuple[float, float]:
    """The smallest and the largest."""
    diameters = [size.diameter for size in section.bar_counts]
    return min(diameters), max(diameters)


def faces(section: Section) -> tuple[Face, ...]:
    """A face of side b and one of side h. Empty unless the bars are laid out along a rectangle's faces."""
    layout = section.layout
    if not isinstance(layout, PerimeterBars):
        return ()
    # Section lists the four corners, then the inner bars of +y, -y, +x and -x.
    top_right, top_left, bottom_right, _, *inner = section.bars
    inner_b, inner_h = layout.along_b - 2, layout.along_h - 2
    return (
        Face("b", (top_left, *inner[:inner_b], top_right), section.legs(Axis.Y)),
        Face("h", (bottom_right, *inner[2 * inner_b : 2 * inner_b + inner_h], top_right), section.legs(Axis.X)),
    )


def lies_on_one_ring(section: Section) -> bool:
    """Whether one circular tie or spiral holds every bar."""
    reaches = [math.hypot(bar.x, bar.y) + bar.diameter / 2 for bar in section.bars]
    return section.form == "circle" and max(reaches) - min(reaches) < section.ties.size.diameter


def cross_ties(section: Section) -> tuple[tuple[Bar, Bar], ...]:
    def opposite(bar: Bar, side: str) -> Bar:
        return Bar(*((bar.x, -bar.y) if side == "b" else (-bar.x, bar.y)), bar.diameter, bar.area)

    held = ((face.bars[index], face.side) for face in faces(section) for index in face.held[1:-1])
    return tuple((bar, opposite(bar, side)) for bar, side in held)


@lru_cache(maxsize=32)
def web(section: Section, direction: Axis) -> Web:
    """A circle is taken as D wide and 0.8 D deep; a polygon as wide as its narrowest cut between the outer bars."""
    if section.form == "circle":
        return Web(section.shape.width, 0.8 * section.shape.width, 2, _ring_tension_steel(section))
    least_x, least_y, most_x, most_y = section.shape.bounds
    low, high = (least_y, most_y) if direction is Axis.Y else (least_x, most_x)
    levels = [(bar.y if direction is Axis.Y else bar.x, bar.area) for bar in section.bars]
    signs = (
        _tension_steel([(high - level, area) for level, area in levels], high - low),
        _tension_steel([(level - low, area) for level, area in levels], high - low),
    )
    steel, depth = map(min, zip(*signs, strict=True))
    width = min(map(sum, _cuts(section.shape, direction, min(levels)[0], max(levels)[0])))
    return Web(width, depth, section.legs(direction), steel)


def _tension_steel(bars: list[tuple[float, float]], height: float) -> tuple[float, float]:
    """Area and depth of the steel in the furthest third, or else the deepest bar's depth. A bar is (depth, area)."""
    in_tension = [(depth, area) for depth, area in bars if depth > 2 * height / 3 + 1e-6]
    steel = sum(area for _, area in in_tension)
    return steel, sum(depth * area for depth, area in in_tension) / steel if steel else max(bars)[0]


def _ring_tension_steel(section: Section) -> float:
    """The least in any direction, as the shear on a round column has none of its own."""
    bars, edge = section.bars, section.shape.width / 6
    reaches = ((math.atan2(bar.y, bar.x), math.hypot(bar.x, bar.y)) for bar in bars)
    # The area is least just as some bar leaves the furthest third.
    turns = [a + side * (math.acos(edge / r) + 1e-9) for a, r in reaches if r > edge for side in (1, -1)]
    areas = (sum(bar.area for bar in bars if bar.x * math.cos(a) + bar.y * math.sin(a) > edge) for a in turns)
    return min(areas, default=0.0)


def least_dimension(section: Section) -> float:
    """For a polygon, its thinnest wall or leg."""
    if section.form != "polygon":
        return min(section.shape.width, section.shape.depth)
    xs, ys = [bar.x for bar in section.bars], [bar.y for bar in section.bars]
    cuts = _cuts(section.shape, Axis.X, min(xs), max(xs)) + _cuts(section.shape, Axis.Y, min(ys), max(ys))
    # A cut that grazes a sloping corner has a sliver that is no wall; every wall is thick enough to hold a bar.
    thinnest_wall = 2 * min(section.shape.distance_inside(bar.x, bar.y) for bar in section.bars)
    return max(thinnest_wall, min(map(min, cuts)))


def _cuts(shape: Shape, direction: Axis, start: float, end: float) -> list[list[float]]:
    """The lengths of concrete on lines across a direction, at each level where the width can be least."""
    edges = [
        ((y0, x0), (y1, x1)) if direction is Axis.Y else ((x0, y0), (x1, y1))
        for ring in shape.rings
        for (x0, y0), (x1, y1) in sides(ring)
    ]
    corners = (level + nudge for (level, _), _ in edges for nudge in (-1e-7, 1e-7))
    cuts = []
    for level in (start, end, *(level for level in corners if start < level < end)):
        crossings = sorted(
            a + (level - p) * (b - a) / (q - p) for (p, a), (q, b) in edges if (p > level) != (q > level)
        )
        cuts.append([leave - enter for enter, leave in zip(crossings[::2], crossings[1::2], strict=True)])
    return cuts
