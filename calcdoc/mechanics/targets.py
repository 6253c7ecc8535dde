"""What a sought point of the failure surface must satisfy: two equations in the strain plane's angle and depth.

The first residual rises with depth. The second, the moment across the wanted direction, rises with angle.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

import numpy as np

from calcdoc.mechanics.stress_block import Floats
from calcdoc.mechanics.unit_section import Response, UnitSection, normal_at

Reduction = Callable[[Floats], Floats | float]
# The most that a reduction may be, from the axial force and the balanced load at the same angle, both in N.
Ceiling = Callable[[Floats, Floats], Floats]
Rows = np.ndarray[tuple[int, ...], np.dtype[np.intp]]


@dataclass(frozen=True)
class Miss:
    """Each residual is three rows: its value, and its slopes by angle and by the logarithm of depth."""

    first: Floats
    second: Floats
    error: Floats

    @property
    def determinant(self) -> Floats:
        """Positive where the surface faces the usual way, zero on its edges, and negative where it folds back."""
        determinant: Floats = self.first[2] * self.second[1] - self.first[1] * self.second[2]
        return determinant


class Rays:
    """Rays through the origin.

    Moments are taken about the line of action of pure compression, or of pure tension for a pull. That keeps rays
    straight and puts both poles of the surface on the axis, however unsymmetrical the steel.
    """

    def __init__(self, data: Floats) -> None:
        self._data = data
        self.scales, self.direction, self.pull_centre, self.push_centre = data[:8].reshape(4, 2, -1)
        self.axial, self.moment = data[8:]

    @classmethod
    def through(cls, section: UnitSection, forces: Floats, scales: Floats) -> Self:
        pull_centre, push_centre = (pole[1:] / pole[0] for pole in section.poles(scales))
        moments = forces[1:] - forces[0] * np.where(forces[0] > 0, push_centre, pull_centre)
        moments[0] += 1e-100 * (np.abs(moments).max(axis=0) < 1e-101)  # a pole too needs some direction
        moment = np.sqrt(moments[0] ** 2 + moments[1] ** 2)
        size = np.sqrt(forces[0] ** 2 + moment**2)
        return cls(np.vstack((scales, moments / moment, pull_centre, push_centre, forces[0] / size, moment / size)))

    @property
    def height(self) -> Floats:
        latitude: Floats = np.arctan2(self.axial, self.moment)
        return latitude

    def take(self, rows: Rows) -> Self:
        return type(self)(self._data.take(rows, axis=1))

    def size(self, planes: Floats, forces: Floats) -> Floats:
        """Of several roots, the one of least size is taken."""
        size: Floats = np.sqrt((forces * forces).sum(axis=0))
        return size

    def miss(self, response: Response, bracketing: bool = False) -> Miss:
        axial = response.values[:, 0]
        centre = np.where(axial[0] > 0, self.push_centre, self.pull_centre)
        x, y = response.values[:, 1] - axial * centre[0], response.values[:, 2] - axial * centre[1]
        along, across = x * self.direction[0] + y * self.direction[1], y * self.direction[0] - x * self.direction[1]
        first = axial * self.moment - along * self.axial
        reach = axial[0] * self.axial + along[0] * self.moment
        error = np.sqrt(first[0] ** 2 + across[0] ** 2) / np.maximum(reach, 1e-30) + (reach <= 0)
        if bracketing:
            # Seen along the neutral axis this is a uniaxial problem, with one root between the poles.
            cos, sin = response.normal
            facing = cos * self.direction[0] + sin * self.direction[1]
            sideways = cos * self.direction[1] - sin * self.direction[0]
            drift = first[0] * sideways - across[0] * self.axial * facing
            first = first * facing + across * (self.axial * sideways)
            first[1] += drift
        return Miss(first, across, error)


@dataclass(frozen=True)
class AxialForce:
    """The reduced axial force, as a measure of height on the surface."""

    section: UnitSection
    reduction: Reduction | None
    ceiling: Ceiling | None = None

    def at(self, axial: Floats, strain: Floats) -> Floats:
        return axial * self.factor(strain)

    def factor(self, strain: Floats) -> Floats:
        if self.reduction is None:
            return np.ones_like(strain)
        return np.broadcast_to(self.reduction(strain.ravel()), strain.size).reshape(strain.shape)

    def factor_at(self, normal: Floats, axial: Floats, strain: Floats, scales: Floats) -> Floats:
        """With the ceiling, which has no hold at the poles."""
        if self.ceiling is None:
            return self.factor(strain)
        balanced, unit = self.section.balanced_load(normal, scales)[0], self.section.force_unit
        return np.minimum(self.factor(strain), self.ceiling(axial * unit, balanced * unit))

    def on_planes(self, normal: Floats, axial: Floats, strain: Floats, scales: Floats) -> Floats:
        return axial * self.factor_at(normal, axial, strain, scales)

    def with_slopes(self, response: Response, scales: Floats) -> Floats:
        height = self._by_strain(response)
        if self.ceiling is None:
            return height
        axial, unit, step = response.values[:, 0], self.section.force_unit, 1e-9
        balanced, by_angle = self.section.balanced_load(response.normal, scales)
        factor = self.ceiling(axial[0] * unit, balanced * unit)
        by_axial = (self.ceiling((axial[0] + step) * unit, balanced * unit) - factor) / step
        by_balanced = (self.ceiling(axial[0] * unit, (balanced + step) * unit) - factor) / step
        limited = axial * factor
        limited[1:] += axial[1:] * (axial[0] * by_axial)
        limited[1] += by_angle * (axial[0] * by_balanced)
        return np.where((axial[0] > 0) & (limited[0] < height[0]), limited, height)

    def _by_strain(self, response: Response) -> Floats:
        axial = response.values[:, 0]
        if self.reduction is None:
            return axial.copy()
        strain, slopes = self.section.tension_strain_and_slopes(response.normal, response.depth)
        factor, further = self.factor(np.array((strain, strain + 1e-9)))
        height: Floats = axial * factor
        height[1:] += slopes * (axial[0] * (further - factor) / 1e-9)
        return height


@dataclass(frozen=True)
class BarStrain:
    """The extreme bar's strain as a measure of height: its logarithm is close to linear in that of the depth."""

    section: UnitSection

    def at(self, axial: Floats, strain: Floats) -> Floats:
        return -np.log(np.maximum(2 + strain / self.section.law.ultimate_strain, 0.5))

    def factor_at(self, normal: Floats, axial: Floats, strain: Floats, scales: Floats) -> Floats:
        return np.ones_like(strain)

    def on_planes(self, normal: Floats, axial: Floats, strain: Floats, scales: Floats) -> Floats:
        return self.at(axial, strain)

    def with_slopes(self, response: Response, scales: Floats) -> Floats:
        strain, slopes = self.section.tension_strain_and_slopes(response.normal, response.depth)
        return np.vstack((self.at(strain, strain), -slopes / (2 * self.section.law.ultimate_strain + strain)))


class Levels:
    """Points at given heights whose moments have given directions."""

    def __init__(self, measure: AxialForce | BarStrain, data: Floats) -> None:
        self.measure, self._data = measure, data
        self.scales, self.direction, self.height = data[:2], data[2:4], data[4]

    def take(self, rows: Rows) -> Self:
        return type(self)(self.measure, self._data.take(rows, axis=1))

    def size(self, planes: Floats, forces: Floats) -> Floats:
        """The reduced moment: negative if it points the wrong way."""
        normal = normal_at(planes[0])
        strain = self.measure.section.tension_strain(normal, np.exp(planes[1]))
        factor = self.measure.factor_at(normal, forces[0], strain, self.scales)
        size: Floats = (forces[1:] * self.direction).sum(axis=0) * factor
        return size

    def miss(self, response: Response, bracketing: bool = False) -> Miss:
        first = self.measure.with_slopes(response, self.scales)
        first[0] -= self.height
        across = response.values[:, 2] * self.direction[0] - response.values[:, 1] * self.direction[1]
        # Tighter than for rays, whose error is relative: a small moment should still have all its digits.
        return Miss(first, across, 10 * np.sqrt(first[0] ** 2 + across[0] ** 2))


Target = Rays | Levels
