"""The forces on a section for given strain planes, with their derivatives.

Strain compatibility survives a linear map of the section, so it is mapped to have a radius of gyration of 1 about every
axis, and forces are divided by its squash load. A thin wall is then as easy to solve as a square, and one tolerance
serves every size. Forces are rows of (P, My, Mx): the integrals of stress times (1, x, y).
"""

import math
from dataclasses import dataclass

import numpy as np

from calcdoc.mechanics.curved_stress import Band, from_plane_axes
from calcdoc.mechanics.geometry import Bar, Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.stress_block import Circle, Floats, Points, Polygon, share_of_disc

STRAIN_CAP = 1.0
# Stand-ins for pure tension and pure compression, exact to the last digit.
LEAST_DEPTH, GREATEST_DEPTH = 1e-30, 1e30
# Numbers in one array: few enough to stay in the processor's cache.
_ARRAY_SIZE = 24_000
# Gauss points on a side: exact for an exponent of 2, and within 1e-7 for 1.4.
PARABOLA_ORDER = 6


@dataclass(frozen=True)
class Response:
    """`values` holds the forces, then their slopes by the angle and by the logarithm of the depth."""

    normal: Floats
    depth: Floats
    values: Floats

    @property
    def forces(self) -> Floats:
        forces: Floats = self.values[0]
        return forces


class UnitSection:
    """Methods take a column for each strain plane. `scales` has two rows: the factors on concrete and on steel."""

    def __init__(self, shape: Shape, bars: tuple[Bar, ...], law: MaterialLaw) -> None:
        self.law = law
        xx, xy, yy = shape.inertia_y / shape.area, shape.product_of_inertia / shape.area, shape.inertia_x / shape.area
        if shape.diameter or abs(xy) < 1e-14 * (xx + yy):
            xy = 0.0
        area_ratio = math.sqrt(xx * yy - xy * xy)
        trace = math.sqrt(xx + yy + 2 * area_ratio)
        self.to_real = np.array([[xx + area_ratio, xy], [xy, yy + area_ratio]]) / trace
        self.to_unit = np.array([[yy + area_ratio, -xy], [-xy, xx + area_ratio]]) / (trace * area_ratio)
        self.outline = Circle(2.0) if shape.diameter else Polygon(shape.rings, self.to_unit)

        table = np.array([(bar.x, bar.y, bar.diameter, bar.area) for bar in bars], dtype=float)
        self.bars = Points(table[:, :2] @ self.to_unit)
        radii, areas = table[:, 2:3] / 2, table[:, 3]
        self.force_unit = law.block_stress * shape.area + law.yield_stress * float(areas.sum())
        self.block_stress = law.block_stress * area_ratio / self.force_unit
        self._levers = np.column_stack((np.ones(len(bars)), self.bars.points))
        self._levers_over_radii = self._levers / radii
        first = self._levers.T * areas / self.force_unit
        second = (first[:, None] * self._levers.T).reshape(9, -1)
        self._steel, self._steel_stiffness = first * law.yield_stress, second * law.yield_stress
        self._displaced = first * law.block_stress
        self._displaced_stiffness = second * law.block_stress
        self._displaced_rate = second / radii.T * (2 / np.pi * law.block_stress)
        self._plain_squash = np.array([[law.block_stress * shape.area / self.force_unit], [0.0], [0.0]])
        points = self.outline.size * (PARABOLA_ORDER // 2 if law.exponent else 1)
        self._batch = max(64, _ARRAY_SIZE // max(len(bars), points, 12))

    def poles(self, scales: Floats) -> tuple[Floats, Floats]:
        """The forces in pure tension and in pure compression."""
        steel = self._steel.sum(axis=1, keepdims=True)
        concrete = self._plain_squash - self._displaced.sum(axis=1, keepdims=True)
        steel_share = np.minimum(scales[1], self.law.uniform_strain / self.law.yield_strain)
        return -steel * scales[1], concrete * scales[0] + steel * steel_share

    def respond(self, angle: Floats, depth: Floats, scales: Floats) -> Response:
        count = len(angle)
        normal = normal_at(angle)
        result = np.empty((3, 3, count))
        for start in range(0, count, self._batch):
            part = slice(start, start + self._batch)
            self._integrate(normal[:, part], depth[part], scales[:, part], result[:, :, part])
        return Response(normal, depth, result)

    def tension_strain(self, normal: Floats, depth: Floats) -> Floats:
        """The strain of the extreme tension bar, tension positive."""
        top = self.outline.reach(normal)
        curvature = self.law.ultimate_strain / depth
        if self.law.pivot_ratio:
            height = top + self.outline.reach(-normal)
            curvature = self.law.uniform_strain / (depth - self.law.pivot_ratio * np.minimum(depth, height))
        return np.minimum(curvature * (top + self.bars.reach(-normal) - depth), STRAIN_CAP)

    def tension_strain_and_slopes(self, normal: Floats, depth: Floats) -> tuple[Floats, Floats]:
        top, top_slope = self.outline.furthest(normal)
        bar, bar_slope = self.bars.furthest(-normal)
        curvature, by_angle, by_depth = self._curvature(normal, depth, top, top_slope)
        strain = curvature * (top + bar - depth)
        slopes = (strain * by_angle + curvature * (top_slope + bar_slope), strain * by_depth - curvature * depth)
        return np.minimum(strain, STRAIN_CAP), np.array(slopes)

    def balanced_load(self, normal: Floats, scales: Floats) -> tuple[Floats, Floats]:
        """The axial force at which the extreme bar just yields, and its slope by the angle."""
        (top, top_slope), (bar, bar_slope) = self.outline.furthest(normal), self.bars.furthest(-normal)
        ultimate = self.law.ultimate_strain
        depth = (top + bar) * ultimate / (ultimate + scales[1] * self.law.yield_strain)
        axial, by_angle, by_depth = self.respond(np.arctan2(normal[1], normal[0]), depth, scales).values[:, 0]
        return axial, by_angle + by_depth * (top_slope + bar_slope) / (top + bar)

    def depth_at_share(self, normal: Floats, share: Floats, steel_scale: Floats | float) -> Floats:
        """The depth at a share of the way from pure tension to where the forces stop changing."""
        law = self.law
        top = self.outline.reach(normal)
        height = top + self.outline.reach(-normal)
        yielding = np.minimum(steel_scale * law.yield_strain / law.uniform_strain, 1 - 1e-14)
        all_yield = (top + self.bars.reach(-normal) - yielding * law.pivot_ratio * height) / (1 - yielding)
        last = np.maximum(height / law.block_depth_ratio, all_yield)
        fraction = share if law.exponent else share * last / (last + height)
        depth: Floats = height * fraction / (1 - fraction)
        return depth

    def _curvature(
        self, normal: Floats, depth: Floats, top: Floats, top_slope: Floats
    ) -> tuple[Floats, Floats | float, Floats | float]:
        """The curvature, and the slopes of its logarithm."""
        if not self.law.pivot_ratio:
            return self.law.ultimate_strain / depth, 0.0, -1.0
        bottom, bottom_slope = self.outline.furthest(-normal)
        pivots = depth > top + bottom
        arm = depth - self.law.pivot_ratio * np.minimum(depth, top + bottom)
        by_angle = pivots * self.law.pivot_ratio * (top_slope + bottom_slope) / arm
        return self.law.uniform_strain / arm, by_angle, np.where(pivots, -depth / arm, -1.0)

    def _integrate(self, normal: Floats, depth: Floats, scales: Floats, result: Floats) -> None:
        cos, sin = normal
        top, top_slope = self.outline.furthest(normal)

        # A field over the section is three rows, the factors of 1, x and y. `turn` is how all of them vary with angle.
        field = np.array((depth - top, cos, sin))
        turn = np.array((-top_slope, -sin, cos))
        curvature, by_angle, by_depth = self._curvature(normal, depth, top, top_slope)
        curvature /= self.law.yield_strain
        strain = field * curvature
        stress = self._levers @ (strain / scales[1])
        stiffness = (self._steel_stiffness @ (np.abs(stress) < 1).astype(float)).reshape(3, 3, -1)
        change = np.array((turn * curvature + strain * by_angle, strain * by_depth))
        change[1, 0] += curvature * depth
        np.einsum("ijn,kjn->kin", stiffness, change, out=result[1:])
        np.multiply(self._steel @ stress.clip(-1.0, 1.0, out=stress), scales[1], out=result[0])

        if self.law.exponent:
            concrete = self._parabola(self.law.exponent, normal, depth, top, change)
        else:
            concrete = self._block(normal, depth, top, field, turn)
        concrete *= scales[0]
        result += concrete

    def _parabola(self, exponent: float, normal: Floats, depth: Floats, top: Floats, change: Floats) -> Floats:
        """The full stress over the compressed zone, less the parabola's shortfall. `change` is in yield strains."""
        law = self.law
        plateau = law.pivot_ratio * np.minimum(depth, top + self.outline.reach(-normal))
        peak_level, arm = top - plateau, depth - plateau

        def shortfall_and_modulus(heights: Floats) -> tuple[Floats, Floats]:
            below_peak = ((peak_level - heights) / arm).clip(0.0, 1.0)
            power = below_peak ** (exponent - 1)
            return power * below_peak, power * (below_peak < 1)

        band = Band(self.outline, normal, top - depth, peak_level, PARABOLA_ORDER, graded=True)
        shortfall, modulus = shortfall_and_modulus(band.heights)
        forces = from_plane_axes(normal, *(self.outline.cut(normal, top - depth)[:3] - band.integrals(shortfall)))
        bar_shortfall, bar_modulus = shortfall_and_modulus(self.bars.points @ normal)
        stiffness = self.block_stress * band.stiffness(modulus)
        stiffness -= (self._displaced_stiffness @ bar_modulus).reshape(3, 3, -1)
        slopes = np.einsum("ijn,kjn->kin", stiffness, change) * (exponent * law.yield_strain / law.uniform_strain)
        return np.array((self.block_stress * forces - self._displaced @ (1 - bar_shortfall), *slopes))

    def _block(self, normal: Floats, depth: Floats, top: Floats, field: Floats, turn: Floats) -> Floats:
        (cos, sin), top_slope = normal, -turn[0]
        block_depth = self.law.block_depth_ratio * depth
        level = top - block_depth
        block = self.outline.cut(normal, level)
        local = np.empty((3, 3, len(depth)))
        local[0] = block[:3]
        local[1, ::2] = block[4:] - top_slope * block[3:5]
        local[2, ::2] = block_depth * block[3:5]
        local[1:, 1] = level * local[1:, 0]
        along, across = local[:, 1], local[:, 2]
        local[:, 1], local[:, 2] = along * cos - across * sin, along * sin + across * cos
        local *= self.block_stress

        # Bars are round in the real section, where a unit of length along this normal is `stretch` units here.
        real_normal = self.to_unit @ normal
        stretch_squared = real_normal[0] ** 2 + real_normal[1] ** 2
        stretch = np.sqrt(stretch_squared)
        field[0] = -level
        heights = self._levers_over_radii @ (field / stretch)
        cut_bars = np.flatnonzero(np.abs(heights) < 1)
        cut_heights = heights.take(cut_bars)
        shares = (heights > 0).astype(float)
        shares.ravel()[cut_bars] = share_of_disc(cut_heights)
        local[0] -= self._displaced @ shares
        shares.fill(0.0)
        shares.ravel()[cut_bars] = np.sqrt(1 - cut_heights * cut_heights)
        rate = (self._displaced_rate @ shares).reshape(3, 3, -1)
        stretch_slope = (real_normal * (self.to_unit @ turn[1:])).sum(axis=0) / stretch_squared
        local[1] -= np.einsum("ijn,jn->in", rate, (turn - field * stretch_slope) / stretch)
        local[2] -= rate[:, 0] * (block_depth / stretch)
        return local


def normal_at(angle: Floats) -> Floats:
    return np.array((np.cos(angle), np.sin(angle)))
