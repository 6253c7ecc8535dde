"""One strain plane's forces, part by part, as a checker would add them up. Compression is positive."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from calcdoc.mechanics.curved_stress import Band
from calcdoc.mechanics.geometry import Bar, Point, Ring, Shape, sides
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.stress_block import Circle, Floats, Polygon, share_of_disc
from calcdoc.mechanics.unit_section import STRAIN_CAP

_ARC_POINTS = 65
_CURVE_POINTS = 25
_ORDER = 12


@dataclass(frozen=True)
class BarState:
    """`force` acts at the bar's centre: its area times its stress, less the block's stress on `displaced_area`."""

    bar: Bar
    depth: float
    strain: float
    stress: float
    displaced_area: float
    force: float


@dataclass(frozen=True)
class Equilibrium:
    """The block is gross: bars are deducted in their own forces. Depths run from the most compressed fibre.

    `block_rings` run as the shape's do (holes clockwise). Separate parts of one ring are joined along the block's edge.

    Where the stress is curved, `stresses` traces it as (depth, stress), and the block is the whole compressed zone.
    `block_area` and `displaced_area` are then equivalent areas: those that carry the same force at the peak stress.
    """

    block_depth: float
    block_area: float
    block_centroid: Point
    block_force: float
    block_rings: tuple[Ring, ...]
    extreme_strain: float
    section_depth: float
    bars: tuple[BarState, ...]
    stresses: tuple[Point, ...] = ()


class Zone:
    """An outline seen from its compressed side, at `angle`. Depths run from the most compressed fibre."""

    def __init__(self, shape: Shape, angle: float) -> None:
        self._shape, self._angle = shape, angle
        self._cos, self._sin = math.cos(angle), math.sin(angle)
        self._normal = np.array([[self._cos], [self._sin]])
        self._outline = Circle(shape.diameter / 2) if shape.diameter else Polygon(shape.rings, np.eye(2))
        self._top = float(self._outline.reach(self._normal)[0])
        self.centroid_depth = self._top
        self.section_depth = self._top + float(self._outline.reach(-self._normal)[0])

    def depth_of(self, bar: Bar) -> float:
        return self._top - bar.x * self._cos - bar.y * self._sin

    def above(self, depth: float) -> Floats:
        """The area down to a depth, and its moments along and across the normal."""
        return self._outline.cut(self._normal, np.array([self._top - depth]))[:3, 0]

    def between(self, upper: float, lower: float, weight: Callable[[Floats], Floats]) -> Floats:
        """The same between two depths, weighted by a function of depth."""
        low, high = self._top - np.array([[lower], [upper]])
        band = Band(self._outline, self._normal, low, high, _ORDER, graded=True)
        return band.integrals(weight((self._top - band.heights).clip(upper, lower)))[:, 0]

    def equilibrium(
        self, depth: float, integrals: Floats, stress: float, extreme_strain: float, bars: Iterable[BarState]
    ) -> Equilibrium:
        area, along, across = integrals.tolist()
        along, across = (along / area, across / area) if area > 0 else (self._top, 0.0)
        level = self._top - depth
        if self._shape.diameter:
            rings = [_segment(self._shape.diameter / 2, self._angle, level)]
        else:
            rings = [_clipped(ring, self._cos, self._sin, level) for ring in self._shape.rings]
        return Equilibrium(
            block_depth=depth,
            block_area=area,
            block_centroid=(along * self._cos - across * self._sin, along * self._sin + across * self._cos),
            block_force=stress * area,
            block_rings=tuple(ring for ring in rings if len(ring) > 2 and depth > 0),
            extreme_strain=extreme_strain,
            section_depth=self.section_depth,
            bars=tuple(bars),
        )

    def curved(
        self,
        depths: tuple[float, float],
        share: Callable[[Floats], Floats],
        peak_stress: float,
        extreme_strain: float,
        bars: Iterable[BarState],
    ) -> Equilibrium:
        """`share` is the stress at a depth, over the peak. It curves between `depths`, and is constant above them."""
        upper, lower = (min(max(depth, 0.0), self.section_depth) for depth in depths)
        integrals = self.above(upper) * share(np.zeros(1)) + self.between(upper, lower, share)
        places = np.unique([0.0, *np.linspace(upper, lower, _CURVE_POINTS)])
        stresses = tuple(zip(places.tolist(), (peak_stress * share(places)).tolist(), strict=True))
        return replace(self.equilibrium(lower, integrals, peak_stress, extreme_strain, bars), stresses=stresses)


def equilibrium_of(shape: Shape, bars: tuple[Bar, ...], law: MaterialLaw, angle: float, depth: float) -> Equilibrium:
    zone = Zone(shape, angle)

    def strain_at(below_top: float) -> float:
        if depth == 0:
            return -STRAIN_CAP if below_top else law.ultimate_strain
        if depth <= zone.section_depth:
            return max(law.ultimate_strain * (1 - below_top / depth), -STRAIN_CAP)
        return law.uniform_strain * (1 - below_top / depth) / (1 - law.pivot_ratio * zone.section_depth / depth)

    def parabola(depths: Floats) -> Floats:
        strains = np.vectorize(strain_at, otypes=[float])(depths)
        share: Floats = 1 - (1 - strains / law.uniform_strain).clip(0.0, 1.0) ** (law.exponent or 1.0)
        return share

    def state_of(bar: Bar) -> BarState:
        bar_depth = zone.depth_of(bar)
        strain = strain_at(bar_depth)
        stress = min(max(law.steel_modulus * strain, -law.yield_stress), law.yield_stress)
        inside = (law.block_depth_ratio * depth - bar_depth) / (bar.diameter / 2)
        share = parabola(np.array([bar_depth])) if law.exponent else share_of_disc(np.clip([inside], -1.0, 1.0))
        displaced = bar.area * float(share[0])
        return BarState(bar, bar_depth, strain, stress, displaced, bar.area * stress - law.block_stress * displaced)

    states = map(state_of, bars)
    if law.exponent:
        plateau = law.pivot_ratio * min(depth, zone.section_depth)
        return zone.curved((plateau, depth), parabola, law.block_stress, strain_at(0.0), states)
    block_depth = min(law.block_depth_ratio * depth, zone.section_depth)
    return zone.equilibrium(block_depth, zone.above(block_depth), law.block_stress, strain_at(0.0), states)


def _segment(radius: float, angle: float, level: float) -> Ring:
    half = math.acos(min(max(level / radius, -1.0), 1.0))
    arc = np.linspace(angle - half, angle + half, _ARC_POINTS)
    return tuple((radius * math.cos(a), radius * math.sin(a)) for a in arc)


def _clipped(ring: Ring, cos: float, sin: float, level: float) -> Ring:
    points = []
    for (x0, y0), (x1, y1) in sides(ring):
        start, end = x0 * cos + y0 * sin - level, x1 * cos + y1 * sin - level
        if start >= 0:
            points.append((x0, y0))
        if start * end < 0:
            share = start / (start - end)
            points.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
    return tuple(points)
