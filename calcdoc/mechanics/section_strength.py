"""The strength of a reinforced section by strain compatibility, for many demands at once, in N and mm.

Compression is positive. Positive Mx compresses the +y face and positive My the +x face, about the gross centroid.
A strain plane is an `angle`, anticlockwise from +x to the normal that points to the compressed side, and the neutral
axis's `depth` from the most compressed fibre: 0 in pure tension and inf in pure compression.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcdoc.mechanics.equilibrium import Equilibrium, equilibrium_of
from calcdoc.mechanics.failure_surface import FailureSurface
from calcdoc.mechanics.geometry import Bar, Shape
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.root_search import Roots
from calcdoc.mechanics.stress_block import Floats
from calcdoc.mechanics.targets import AxialForce, BarStrain, Ceiling, Reduction
from calcdoc.mechanics.unit_section import GREATEST_DEPTH, LEAST_DEPTH, STRAIN_CAP, UnitSection, normal_at

__all__ = ["Ceiling", "Reduction", "SectionSolver", "Strengths"]

_CHUNK = 16_384


@dataclass(frozen=True)
class Strengths:
    """Nominal strengths, one for each demand. Where not `converged`, every number is zero.

    `tension_strain` is that of the extreme tension bar, tension positive, and at most STRAIN_CAP.
    """

    axial: Floats
    moment_x: Floats
    moment_y: Floats
    angle: Floats
    depth: Floats
    tension_strain: Floats
    converged: NDArray[np.bool_]


class SectionSolver:
    """Arguments broadcast against each other. The scales multiply the law's block stress and yield stress."""

    def __init__(self, shape: Shape, bars: tuple[Bar, ...], law: MaterialLaw) -> None:
        if not bars or not all(bar.area > 0 and bar.diameter > 0 for bar in bars):
            raise ValueError("a section needs at least one bar, and every bar an area and a diameter")
        self.shape, self.bars, self.law = shape, bars, law

    def along_rays(
        self,
        axial: ArrayLike,
        moment_x: ArrayLike,
        moment_y: ArrayLike,
        *,
        concrete_scale: ArrayLike = 1.0,
        steel_scale: ArrayLike = 1.0,
    ) -> Strengths:
        """Where each demand's ray from the origin first meets the surface. A zero demand counts as compression."""

        def solve(demands: Floats, scales: Floats) -> Roots:
            size = np.abs(demands).max(axis=0)
            ray = demands / np.where(size > 0, size, 1.0)
            ray[0] += size == 0
            ray[1:] = self._section.to_unit @ ray[1:]
            ray /= np.sqrt((ray * ray).sum(axis=0))
            roots = self._surface.along_rays(ray, scales)
            return replace(roots, forces=_projected(roots.forces, ray))

        return self._solve(solve, (axial, moment_y, moment_x, concrete_scale, steel_scale))

    def at_axial_loads(
        self,
        axial: ArrayLike,
        direction_x: ArrayLike,
        direction_y: ArrayLike,
        reduction: Reduction | None = None,
        *,
        ceiling: Ceiling | None = None,
        concrete_scale: ArrayLike = 1.0,
        steel_scale: ArrayLike = 1.0,
    ) -> Strengths:
        """Where reduction(tension strain) times the axial force is `axial`, and (Mx, My) has the given direction.

        If the reduction folds the surface, this is the point with the least reduced moment. If the contour at that
        load does not surround the origin, as near the ends of an unsymmetrical section's range, it is the far side.
        A `ceiling` lowers the reduction in compression.
        """
        measure = AxialForce(self._section, reduction, ceiling)

        def solve(demands: Floats, scales: Floats) -> Roots:
            return self._at_heights(measure, demands[0] / self._section.force_unit, demands[1:], scales)

        return self._solve(solve, (axial, direction_y, direction_x, concrete_scale, steel_scale))

    def at_tension_strains(
        self,
        strain: ArrayLike,
        direction_x: ArrayLike,
        direction_y: ArrayLike,
        *,
        concrete_scale: ArrayLike = 1.0,
        steel_scale: ArrayLike = 1.0,
    ) -> Strengths:
        """Where the extreme tension bar has this strain, and (Mx, My) has the given direction."""
        measure = BarStrain(self._section)

        def solve(demands: Floats, scales: Floats) -> Roots:
            height = measure.at(demands[0], np.minimum(demands[0], STRAIN_CAP))
            return self._at_heights(measure, height, demands[1:], scales)

        return self._solve(solve, (strain, direction_y, direction_x, concrete_scale, steel_scale))

    def balanced_loads(self, angle: Floats) -> Floats:
        """The axial force at which the extreme bar just yields, for each angle of the strain plane."""
        section = self._section
        normal = section.to_real @ normal_at(angle)
        axial, _ = section.balanced_load(normal / np.hypot(*normal), np.ones_like(normal))
        return axial * section.force_unit

    def equilibrium(
        self, angle: float, depth: float, *, concrete_scale: float = 1.0, steel_scale: float = 1.0
    ) -> Equilibrium:
        """The block's and each bar's share of the forces of a strain plane."""
        if not (math.isfinite(angle) and depth >= 0):
            raise ValueError(f"not a strain plane: {angle=}, {depth=}")
        law = replace(
            self.law,
            block_stress=self.law.block_stress * float(concrete_scale),
            yield_stress=self.law.yield_stress * float(steel_scale),
        )
        return equilibrium_of(self.shape, self.bars, law, float(angle), float(depth))

    @cached_property
    def _section(self) -> UnitSection:
        return UnitSection(self.shape, self.bars, self.law)

    @cached_property
    def _surface(self) -> FailureSurface:
        return FailureSurface(self._section)

    def _at_heights(self, measure: AxialForce | BarStrain, height: Floats, direction: Floats, scales: Floats) -> Roots:
        direction = self._section.to_unit @ direction
        size = np.hypot(*direction)
        direction /= np.where(size > 0, size, 1.0)
        roots = self._surface.at_heights(measure, np.where(size > 0, height, np.inf), direction, scales)
        roots.forces[1:] = _projected(roots.forces[1:], direction)
        return roots

    def _solve(self, solve: Callable[[Floats, Floats], Roots], arguments: tuple[ArrayLike, ...]) -> Strengths:
        """Solve in chunks and return to real units. The last two arguments are the scales."""
        table = _table(arguments)
        if not ((table[-2:] > 0) & (table[-2:] < np.inf)).all():
            raise ValueError("concrete_scale and steel_scale must be positive and finite")
        converged = np.asarray(np.isfinite(table).all(axis=0))
        table[:, ~converged] = 1.0
        section, result = self._section, np.empty((6, table.shape[1]))
        for start in range(0, table.shape[1], _CHUNK):
            part = slice(start, start + _CHUNK)
            roots = solve(table[:-2, part], table[-2:, part])
            normal, depth = normal_at(roots.planes[0]), np.exp(roots.planes[1])
            x, y = section.to_unit @ normal
            result[0, part] = roots.forces[0] * section.force_unit
            result[2:0:-1, part] = section.to_real @ roots.forces[1:] * section.force_unit
            result[3, part] = np.arctan2(y, x)
            result[4, part] = np.where(depth > GREATEST_DEPTH / 2, np.inf, depth / np.sqrt(x * x + y * y))
            result[4, part] *= depth > 2 * LEAST_DEPTH
            result[5, part] = section.tension_strain(normal, depth)
            converged[part] &= roots.found
        result[:, ~converged] = 0.0
        axial, moment_x, moment_y, angles, depths, strains = result
        return Strengths(axial, moment_x, moment_y, angles, depths, strains, converged)


def _table(arguments: tuple[ArrayLike, ...]) -> Floats:
    arrays = [np.asarray(argument, dtype=float) for argument in arguments]
    table = np.empty((len(arrays), *np.broadcast(*arrays).shape))
    for row, array in enumerate(arrays):
        table[row] = array
    return table.reshape(len(arrays), -1)


def _projected(vectors: Floats, units: Floats) -> Floats:
    """Drop what the search's tolerance left across the wanted direction, so that a zero moment stays zero."""
    projected: Floats = units * np.maximum((vectors * units).sum(axis=0), 0.0)
    return projected
