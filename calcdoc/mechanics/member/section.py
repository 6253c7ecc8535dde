"""A section's forces and tangent stiffness under any strain plane, short of failure too.

Lengths are divided by the radii of gyration, forces by the squash load and strains by the concrete's peak strain.
A plane is (strain at the centroid, its slope along x, its slope along y), and forces are (P, My, Mx). `stretch` is
1 + the creep ratio, which multiplies every strain of the concrete's curve.
"""

import math

import numpy as np

from calcdoc.mechanics.curved_stress import Band, from_plane_axes
from calcdoc.mechanics.equilibrium import BarState, Equilibrium, Zone
from calcdoc.mechanics.geometry import Bar, Shape
from calcdoc.mechanics.member.materials import MemberMaterials
from calcdoc.mechanics.stress_block import Circle, Floats, Points, Polygon

_ORDER = 5
# A trace of stiffness keeps the equations solvable once the concrete has cracked through and the bars have yielded.
_TRACE = 1e-7
# A plane with no curvature still needs a direction.
_LEAST_SLOPE = 1e-12
_BATCH = 600


class MemberSection:
    """Methods take a column for each plane."""

    def __init__(self, shape: Shape, bars: tuple[Bar, ...], materials: MemberMaterials) -> None:
        self.shape, self.bars, self.materials = shape, bars, materials
        self._curve = curve = materials.concrete
        self.radii = np.sqrt(np.array((shape.inertia_y, shape.inertia_x)) / shape.area)
        self._outline = Circle(2.0) if shape.diameter else Polygon(shape.rings, np.diag(1 / self.radii))
        self._bars = Points(np.array([(bar.x, bar.y) for bar in bars]) / self.radii)
        areas = np.array([bar.area for bar in bars])
        self.force_unit = curve.peak_stress * shape.area + materials.yield_stress * float(areas.sum())
        self._concrete = curve.peak_stress * float(self.radii.prod()) / self.force_unit
        self._levers = np.column_stack((np.ones(len(bars)), self._bars.points))
        self._first = self._levers.T * areas / self.force_unit
        self._second = (self._first[:, None] * self._levers.T).reshape(9, -1)

    def respond(self, planes: Floats, stretch: Floats) -> tuple[Floats, Floats]:
        forces, stiffness = np.empty(planes.shape), np.empty((3, *planes.shape))
        for start in range(0, len(stretch), _BATCH):
            part = slice(start, start + _BATCH)
            concrete, steel = (
                self._of_concrete(planes[:, part], stretch[part]),
                self._of_bars(planes[:, part], stretch[part]),
            )
            forces[:, part], stiffness[..., part] = concrete[0] + steel[0], concrete[1] + steel[1]
        return forces + _TRACE * planes, stiffness + _TRACE * np.eye(3)[..., None]

    def strain_ratios(self, planes: Floats, stretch: Floats | float) -> Floats:
        """The extreme fibre's compression and the extreme bar's tension, each over its limit."""
        normal, slope = _direction(planes)
        concrete = (planes[0] + slope * self._outline.reach(normal)) / (stretch * self._curve.ultimate_strain)
        steel = (slope * self._bars.reach(-normal) - planes[0]) / self.materials.steel_strain_limit
        ratios: Floats = np.array((concrete, steel)) * self._curve.peak_strain
        return ratios

    def equilibrium(self, plane: Floats, stretch: float) -> tuple[float, float, Equilibrium]:
        """One plane's angle, the depth of its neutral axis, and its forces part by part, in N and mm."""
        curve, materials = self._curve, self.materials
        x, y = (plane[1:] / self.radii * curve.peak_strain * (np.abs(plane[1:]) > 1e-9)).tolist()
        angle, curvature = math.atan2(y, x) if x or y else math.pi / 2, math.hypot(x, y)
        zone = Zone(self.shape, angle)
        extreme = float(plane[0]) * curve.peak_strain + curvature * zone.centroid_depth

        def depth_at(strain: float) -> float:
            return (extreme - strain) / curvature if curvature else math.copysign(math.inf, extreme - strain)

        def share(depths: Floats) -> Floats:
            return curve.share_and_slope((extreme - curvature * depths) / (stretch * curve.peak_strain))[0]

        def state_of(bar: Bar) -> BarState:
            depth = zone.depth_of(bar)
            strain = extreme - curvature * depth
            stress = min(max(materials.steel_modulus * strain, -materials.yield_stress), materials.yield_stress)
            displaced = bar.area * float(share(np.array([depth]))[0]) * materials.bars_displace_concrete
            return BarState(bar, depth, strain, stress, displaced, bar.area * stress - curve.peak_stress * displaced)

        depths = depth_at(curve.curve_end * curve.peak_strain * stretch), depth_at(0.0)
        state = zone.curved(depths, share, curve.peak_stress, extreme, map(state_of, self.bars))
        return angle, max(depths[1], 0.0), state

    def _of_concrete(self, planes: Floats, stretch: Floats) -> tuple[Floats, Floats]:
        normal, slope = _direction(planes)
        centre, slope, end = planes[0] / stretch, slope / stretch, self._curve.curve_end
        high = (end - centre) / slope
        band = Band(self._outline, normal, -centre / slope, high, _ORDER)
        share, modulus = self._curve.share_and_slope(centre + slope * band.heights)
        integrals = band.integrals(share)
        if (high < (top := self._outline.reach(normal))).any():
            last_share = self._curve.share_and_slope(np.array([end]))[0]
            integrals += last_share * self._outline.cut(normal, np.minimum(high, top))[:3]
        return from_plane_axes(normal, *integrals) * self._concrete, band.stiffness(modulus) * (
            self._concrete / stretch
        )

    def _of_bars(self, planes: Floats, stretch: Floats) -> tuple[Floats, Floats]:
        materials, strain = self.materials, self._levers @ planes
        modulus = materials.steel_modulus * self._curve.peak_strain
        elastic = strain * modulus
        stress = np.minimum(np.maximum(elastic, -materials.yield_stress), materials.yield_stress)
        tangent = (stress == elastic) * modulus
        if materials.bars_displace_concrete:
            share, slope = self._curve.share_and_slope(strain / stretch)
            stress -= share * self._curve.peak_stress
            tangent -= slope * (self._curve.peak_stress / stretch)
        return self._first @ stress, (self._second @ tangent).reshape(3, 3, -1)


def _direction(planes: Floats) -> tuple[Floats, Floats]:
    """The normal that points to the compressed side, and the strain's slope along it."""
    slope = np.hypot(planes[1], planes[2])
    flat = slope < _LEAST_SLOPE
    slope[flat] = _LEAST_SLOPE
    normal = planes[1:] / slope
    normal[:, flat] = ((0.0,), (1.0,))
    return normal, slope
