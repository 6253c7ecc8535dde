"""The arrangements that can be built in a section, and their weights. No rule here is a design code's."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from calcdoc.codes.contract import DesignCode
from calcdoc.codes.registry import EDITIONS
from calcdoc.design.reinforcement.polygon_bars import bar_points
from calcdoc.mechanics.geometry import Point, sides
from calcdoc.model.sections import BarLayout, BarSize, PerimeterBars, PointBars, RingBars, Section, Ties, ascending
from calcdoc.sheet.entries import NOISE
from calcdoc.sheet.units import INCH

_LEAST_GAP = 1.5 * INCH
_FEWEST_ON_A_RING = 6
# As many as a project file takes.
_MOST_ON_A_FACE, _MOST_BARS = 200, 500
_POLYGON_SPACING_STEP = 0.95
# About this share of a storey's height lies in the end zones and the joint.
_IN_END_ZONES = 0.5
# Hoops closer than this are hard to concrete round, so they count as this much heavier.
_ROOMY, _CROWDING = 75.0, 2.0


class RoundSizes(NamedTuple):
    """The round numbers of a unit system, in mm."""

    tie_spacings: tuple[float, ...]
    pitches: tuple[float, ...]
    widest_bar_spacing: float
    side_step: float
    grid: float


def _steps(first: int, last: int, step: float) -> tuple[float, ...]:
    return tuple(count * step for count in range(first, last + 1))


_METRIC = RoundSizes(_steps(2, 24, 25.0), _steps(6, 20, 5.0), 350.0, 50.0, 0.1)
_INCH_POUND = RoundSizes(_steps(2, 24, INCH), _steps(5, 16, INCH / 4), 14 * INCH, 2 * INCH, INCH / 2000)


@dataclass(frozen=True, eq=False)
class Cage:
    """Longitudinal bars with the tie size that places them. `density` grows with the bars on each face."""

    layout: BarLayout
    tie: BarSize
    area: float
    count: int
    bar_area: float = 0.0
    density: tuple[float, ...] = ()

    def is_within(self, other: "Cage") -> bool:
        """Whether the other has bars at least as large and as many on every face."""
        return self.bar_area <= other.bar_area and all(a <= b for a, b in zip(self.density, other.density, strict=True))


class Candidates:
    """What `auto` may become in one section. The part that the file gives is kept."""

    _latest: tuple[Cage, Section] | None = None

    def __init__(self, code: DesignCode[Any], section: Section) -> None:
        self.section, model = section, code.model
        has_end_zones = model.seismic is not None or "end_spacing" in EDITIONS[model.code].keys
        self.has_hoops = has_end_zones and not section.spiral
        in_inches = model.units.name == "US"
        self.round_sizes = _INCH_POUND if in_inches else _METRIC
        if in_inches:
            bars, ties = tuple(map(BarSize.us, range(5, 12))), tuple(map(BarSize.us, range(3, 6)))
        else:
            bars, ties = tuple(map(BarSize.metric, code.bar_diameters)), tuple(map(BarSize.metric, code.tie_diameters))
        self.bar_sizes = ascending(model.design.bar_sizes or bars)
        self.tie_sizes = ascending((section.ties.size,) if section.transverse else model.design.tie_sizes or ties)
        self.spacings = self.round_sizes.pitches if section.spiral else self.round_sizes.tie_spacings
        if section.transverse:
            self.spacings = (section.ties.spacing,)

    @cached_property
    def cages(self) -> list[Cage]:
        """From the least longitudinal steel to the most. Empty if no bars fit."""
        if self.section.layout:
            cages = list(self._given_bars())
        else:
            cages = [cage for bar in self.bar_sizes for tie in self.tie_sizes for cage in self._spaced(bar, tie)]
            cages = cages or list(self._crowded())
        return sorted(cages, key=lambda cage: (round(cage.area, 6), cage.count, cage.tie.diameter))

    def reinforced(self, cage: Cage, ties: Ties) -> Section:
        if self._latest and self._latest[0] is cage:
            return self._latest[1].with_ties(ties)
        section = replace(
            self.section, layout=cage.layout, transverse=ties, has_chosen_bars=self.section.layout is None
        )
        self._latest = cage, section
        return section

    def provisional(self, index: int) -> Section:
        """One of `cages` with close ties, to stand in until the section is chosen."""
        return self.reinforced(self.cages[index], self.fullest_ties(self.cages[index], self.spacings[:3][-1]))

    def fullest_ties(self, cage: Cage, spacing: float) -> Ties:
        """With a leg at every bar of a rectangle's faces."""
        if self.section.transverse:
            return self.section.transverse
        if isinstance(cage.layout, PerimeterBars):
            return Ties(cage.tie, spacing, cage.layout.along_b, cage.layout.along_h)
        return Ties(cage.tie, spacing)

    def tie_weight(self, ties: Ties) -> float:
        """The volume of steel in a unit length of column, without hooks: an area, like that of the bars."""
        shape, inset = self.section.shape, 2 * (self.section.cover or 0.0) + ties.size.diameter
        if self.section.form == "rectangle":
            length = ties.legs_b * (shape.depth - inset) + ties.legs_h * (shape.width - inset)
        elif self.section.form == "circle":
            length = math.pi * (shape.width - inset)
        else:
            length = sum(math.dist(*side) for ring in shape.rings for side in sides(ring))
        if self.has_hoops:
            per_length = _IN_END_ZONES / ties.spacing_at_ends + (1 - _IN_END_ZONES) / ties.spacing
            return ties.size.area * length * per_length * (_CROWDING if ties.spacing_at_ends < _ROOMY else 1)
        return ties.size.area * length / ties.spacing

    def weight(self, section: Section) -> float:
        return section.steel_area + self.tie_weight(section.ties)

    def _given_bars(self) -> Iterator[Cage]:
        for tie in self.tie_sizes:
            section = replace(self.section, transverse=Ties(tie, math.inf))
            room = min(section.shape.distance_inside(bar.x, bar.y) - bar.diameter / 2 for bar in section.bars)
            if section.layout and room >= tie.diameter - NOISE:
                yield Cage(section.layout, tie, section.steel_area, len(section.bars))

    def _spaced(self, bar: BarSize, tie: BarSize) -> Iterator[Cage]:
        return self._laid_out(bar, tie, bar.diameter + max(_LEAST_GAP, bar.diameter), self.section.transverse)

    def _crowded(self) -> Iterator[Cage]:
        """Where nothing has room, the fewest bars that do not overlap, so that the checks can say what is wrong."""
        for bar in self.bar_sizes:
            for tie in self.tie_sizes:
                yield from list(self._laid_out(bar, tie, bar.diameter, None))[:1]

    def _laid_out(self, bar: BarSize, tie: BarSize, closest: float, given: Ties | None) -> Iterator[Cage]:
        section, widest = self.section, self.round_sizes.widest_bar_spacing
        inset = (section.cover or 0.0) + tie.diameter + bar.diameter / 2
        width, depth = section.shape.width - 2 * inset, section.shape.depth - 2 * inset

        def cage(layout: BarLayout, count: int, *density: float) -> Cage:
            return Cage(layout, tie, count * bar.area, count, bar.area, density)

        def on_face(length: float, legs: int) -> range:
            fewest = max(math.ceil(length / widest - NOISE) + 1, legs)
            return range(fewest, min(math.floor(length / closest + NOISE) + 1, _MOST_ON_A_FACE) + 1)

        if section.form == "rectangle":
            for along_b in on_face(width, given.legs_b if given else 2):
                for along_h in on_face(depth, given.legs_h if given else 2):
                    yield cage(PerimeterBars(bar, along_b, along_h), 2 * (along_b + along_h) - 4, along_b, along_h)
        elif section.form == "circle":
            for count in range(_FEWEST_ON_A_RING, _MOST_BARS + 1, 2):
                if closest - NOISE <= width * math.sin(math.pi / count) <= widest:
                    yield cage(RingBars(bar, count), count, count)
        else:
            for points in self._on_polygon(inset, closest):
                yield cage(PointBars(tuple((x, y, bar) for x, y in points)), len(points), len(points))

    def _on_polygon(self, inset: float, closest: float) -> Iterator[list[Point]]:
        """Each with more bars than the last."""
        spacing, count = self.round_sizes.widest_bar_spacing, 0
        while spacing >= closest:
            points = bar_points(self.section, inset, spacing, closest, self.round_sizes.grid) or []
            if count < len(points) <= _MOST_BARS:
                count = len(points)
                yield points
            spacing *= _POLYGON_SPACING_STEP
