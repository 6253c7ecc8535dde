"""Materials and reinforced sections, in N and mm."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from calcdoc.mechanics.geometry import Bar, Point, Shape
from calcdoc.model.axis import Axis
from calcdoc.sheet.units import INCH

_STEPS_ALONG_A_LEG = 20
# ASTM A615 nominal diameter (in) and area (in²), by bar number.
US_BARS = {
    3: (0.375, 0.11),
    4: (0.500, 0.20),
    5: (0.625, 0.31),
    6: (0.750, 0.44),
    7: (0.875, 0.60),
    8: (1.000, 0.79),
    9: (1.128, 1.00),
    10: (1.270, 1.27),
    11: (1.410, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.00),
}

CONCRETE_STRENGTHS = {"fc": "specified cylinder", "fcu": "characteristic cube", "fck": "characteristic cylinder"}


Cement = Literal["S", "N", "R"]


@dataclass(frozen=True)
class CreepConditions:
    """`humidity` is a share of 1, and `age` that of the concrete when it is loaded, in days."""

    humidity: float = 0.5
    age: float = 28.0
    cement: Cement = "N"


@dataclass(frozen=True)
class Concrete:
    """`strength_key` says which strength the file gave: each code accepts only its own.

    `creep` is the final creep coefficient, or what it follows from.
    """

    name: str
    strength: float
    strength_key: Literal["fc", "fcu", "fck"]
    modulus: float | None = None
    density: float | None = None
    aggregate: float | None = None
    creep: float | CreepConditions | None = None


@dataclass(frozen=True)
class Steel:
    name: str
    strength: float
    modulus: float | None = None


@dataclass(frozen=True)
class BarSize:
    """`number` is set for a US bar, whose nominal area is not that of its circle."""

    diameter: float
    area: float
    number: int | None = None

    @staticmethod
    def metric(diameter: float) -> "BarSize":
        return BarSize(diameter, math.pi * diameter**2 / 4)

    @staticmethod
    def us(number: int) -> "BarSize":
        diameter, area = US_BARS[number]
        return BarSize(diameter * INCH, area * INCH**2, number)

    @property
    def label(self) -> str:
        return f"No. {self.number}" if self.number else f"Ø{self.diameter:g}"


@dataclass(frozen=True)
class PerimeterBars:
    """Bars evenly spaced on a rectangle's faces. The counts include the corners."""

    size: BarSize
    along_b: int
    along_h: int
    corner_size: BarSize | None = None
    edge: float | None = None


@dataclass(frozen=True)
class RingBars:
    """Bars evenly spaced round a circle, the first on +y."""

    size: BarSize
    count: int
    edge: float | None = None


@dataclass(frozen=True)
class PointBars:
    """Bars at given points, measured from the gross centroid."""

    points: tuple[tuple[float, float, BarSize], ...]


BarLayout = PerimeterBars | RingBars | PointBars
Form = Literal["rectangle", "circle", "polygon"]
ExposureClass = Literal["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"]
Exposure = Literal["indoor", "outdoor", "wet", "corrosive", "against_ground", ExposureClass]
Splices = Literal["lapped", "staggered", "couplers"]
LapPlace = Literal["middle", "bottom"]


@dataclass(frozen=True)
class Ties:
    """Ties or a spiral, whose pitch is `spacing`. The legs that end on a face of side b run along y.

    `end_spacing` holds within the end zones, where a code asks for closer ties there.
    """

    size: BarSize
    spacing: float
    legs_b: int = 2
    legs_h: int = 2
    end_spacing: float | None = None

    @property
    def spacing_at_ends(self) -> float:
        return self.end_spacing or self.spacing


@dataclass(frozen=True, eq=False)
class Section:
    """`layout` and `transverse` are None while the file says `auto`. Hashed by identity, to key caches cheaply.

    `origin` is where the centroid lies in a polygon's own coordinates. `has_chosen_bars` marks automatic design's.
    """

    name: str
    form: Form
    shape: Shape
    concrete: Concrete
    steel: Steel
    tie_steel: Steel
    layout: BarLayout | None
    transverse: Ties | None
    spiral: bool = False
    cover: float | None = None
    lap: float | None = None
    origin: Point = (0.0, 0.0)
    exposure: Exposure = "indoor"
    splices: Splices | None = None
    has_chosen_bars: bool = False
    lap_at: LapPlace | None = None

    @property
    def is_auto(self) -> bool:
        return self.layout is None or self.transverse is None

    def with_ties(self, ties: Ties) -> "Section":
        """Ties of the same size leave the bars where they are, so they are not placed again."""
        other = replace(self, transverse=ties)
        if self.transverse and ties.size == self.transverse.size:
            vars(other).update(
                {name: getattr(self, name) for name in ("placed_bars", "bars", "bar_counts", "steel_area")}
            )
        return other

    @property
    def is_lapped(self) -> bool:
        """Whether the project says that the bars are lapped."""
        return self.lap is not None or self.lap_at is not None or self.splices in ("lapped", "staggered")

    @cached_property
    def ties(self) -> Ties:
        if self.transverse is None:
            raise ValueError(f"the ties of section {self.name} have not been chosen yet")
        return self.transverse

    @cached_property
    def placed_bars(self) -> tuple[tuple[float, float, BarSize], ...]:
        match self.layout:
            case PointBars(points):
                return points
            case RingBars(size, count, edge):
                radius = self.shape.width / 2 - self._inset(size, edge)
                angles = (2 * math.pi * index / count for index in range(count))
                return tuple((radius * math.sin(angle), radius * math.cos(angle), size) for angle in angles)
            case PerimeterBars() as layout:
                return self._round_perimeter(layout)
        raise ValueError(f"the bars of section {self.name} have not been chosen yet")

    @cached_property
    def bars(self) -> tuple[Bar, ...]:
        return tuple(Bar(x, y, size.diameter, size.area) for x, y, size in self.placed_bars)

    @cached_property
    def bar_counts(self) -> dict[BarSize, int]:
        """The number of bars of each size, largest first."""
        sizes = sorted((size for _, _, size in self.placed_bars), key=lambda size: -size.diameter)
        return {size: sizes.count(size) for size in dict.fromkeys(sizes)}

    @property
    def bars_label(self) -> str:
        return " + ".join(f"{count} {size.label}" for size, count in self.bar_counts.items())

    @cached_property
    def steel_area(self) -> float:
        return sum(bar.area for bar in self.bars)

    def depth(self, axis: Axis) -> float:
        """The overall dimension that a moment about this axis bends."""
        return self.shape.depth if axis is Axis.X else self.shape.width

    def legs(self, direction: Axis) -> int:
        """The tie legs that run in a direction and have a bar to hold at each end."""
        along_y, layout = direction is Axis.Y, self.layout
        given = self.ties.legs_b if along_y else self.ties.legs_h
        if isinstance(layout, PerimeterBars):
            return min(given, layout.along_b if along_y else layout.along_h)
        if given == 2 or self.form == "circle":
            return 2
        return min(given, max(self._anchors(along_y=along_y), 2))

    def _anchors(self, *, along_y: bool) -> int:
        """The bars of an outer row from which a straight leg stays in the concrete all the way to the other."""
        bars = [(bar.y, bar.x, bar.diameter) if along_y else (bar.x, bar.y, bar.diameter) for bar in self.bars]
        low, high = min(bars)[0], max(bars)[0]

        def crosses(across: float) -> bool:
            levels = (low + (high - low) * step / _STEPS_ALONG_A_LEG for step in range(_STEPS_ALONG_A_LEG + 1))
            return all(self.shape.distance_inside(*((across, at) if along_y else (at, across))) > 0 for at in levels)

        return min(sum(abs(at - row) <= size and crosses(across) for at, across, size in bars) for row in (low, high))

    def inertia(self, axis: Axis) -> float:
        return self.shape.inertia_x if axis is Axis.X else self.shape.inertia_y

    def _inset(self, size: BarSize, edge: float | None) -> float:
        return edge if edge is not None else (self.cover or 0.0) + self.ties.size.diameter + size.diameter / 2

    def _round_perimeter(self, layout: PerimeterBars) -> tuple[tuple[float, float, BarSize], ...]:
        corner, side = layout.corner_size or layout.size, layout.size
        half_b, half_h = self.shape.width / 2, self.shape.depth / 2
        corner_inset, side_inset = self._inset(corner, layout.edge), self._inset(side, layout.edge)
        x, y = half_b - corner_inset, half_h - corner_inset

        def between(half: float, count: int) -> list[float]:
            return [half * (2 * index - (count - 1)) / (count - 1) for index in range(1, count - 1)]

        signs = (1, -1)
        return (
            *((sign_x * x, sign_y * y, corner) for sign_y in signs for sign_x in signs),
            *((at, sign * (half_h - side_inset), side) for sign in signs for at in between(x, layout.along_b)),
            *((sign * (half_b - side_inset), at, side) for sign in signs for at in between(y, layout.along_h)),
        )


def ascending(sizes: Iterable[BarSize]) -> tuple[BarSize, ...]:
    return tuple(sorted(dict.fromkeys(sizes), key=lambda size: size.diameter))
