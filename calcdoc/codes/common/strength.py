"""A section's design strength: the solver's surface with a code's factors and axial cap."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calcdoc.codes.common.figure_data import ControlPoint
from calcdoc.codes.common.properties import is_concentric, is_doubly_symmetric
from calcdoc.codes.outcomes import Demand
from calcdoc.mechanics.material_law import MaterialLaw
from calcdoc.mechanics.section_strength import Ceiling, Reduction, SectionSolver, Strengths
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Requirement
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import Phrase

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class StrengthNotation:
    """A code's symbols for strength, and the axes and steel ratios of its handbook's design chart.

    DEPTH in `chart_moment` stands for the side that the moment bends.
    """

    axial: str
    moment: str
    cap: str
    block_stress: str
    chart_axial: str
    chart_moment: str
    chart_spread: str
    chart_ratios: tuple[float, ...]


class RayStrengths(NamedTuple):
    """Where rays meet the surface. `factor` times the `nominal` forces is the design strength, before the cap."""

    nominal: Strengths
    factor: Floats


class SectionStrength(ABC):
    """`reduction` gives a strength reduction factor from the strain of the extreme tension bar.
    `ceiling` limits that factor by the axial force and the balanced load.

    `requirement` is the check of a utilisation against 1. `chart_stress` makes the design chart non-dimensional.
    """

    notation: StrengthNotation
    requirement: Requirement

    def __init__(
        self,
        section: Section,
        law: MaterialLaw,
        chart_stress: float,
        axial_cap: float | None = None,
        reduction: Reduction | None = None,
        ceiling: Ceiling | None = None,
    ) -> None:
        self.section, self.law, self.chart_stress = section, law, chart_stress
        self.axial_cap, self.reduction, self.ceiling = axial_cap, reduction, ceiling
        self.solver = SectionSolver(section.shape, section.bars, law)

    @cached_property
    def is_symmetric(self) -> bool:
        return is_doubly_symmetric(self.section)

    @cached_property
    def is_concentric(self) -> bool:
        return is_concentric(self.section)

    @abstractmethod
    def record(self, sheet: Sheet, demand: Demand) -> None:
        """Show how one demand's utilisation follows, up to but without the check."""

    def material_scales(self, axial: Floats, moment_x: Floats, moment_y: Floats) -> tuple[ArrayLike, ArrayLike]:
        """Factors on the law's concrete and steel stresses, for a code whose factors depend on the demand."""
        return 1.0, 1.0

    def along_rays(
        self, axial: Floats, moment_x: Floats, moment_y: Floats, solver: SectionSolver | None = None
    ) -> RayStrengths:
        concrete, steel = self.material_scales(axial, moment_x, moment_y)
        found = (solver or self.solver).along_rays(
            axial, moment_x, moment_y, concrete_scale=concrete, steel_scale=steel
        )
        return RayStrengths(found, self.factors(found))

    def factors(self, found: Strengths) -> Floats:
        factor = np.asarray(self.reduction(found.tension_strain)) if self.reduction else np.ones_like(found.axial)
        if self.ceiling is None:
            return factor
        return np.minimum(factor, self.ceiling(found.axial, self.solver.balanced_loads(found.angle)))

    def utilisations(self, demands: Sequence[Demand]) -> Floats:
        """Demand over design strength along the demand's own ray. NaN where the solver found no strength."""
        axial, moment_x, moment_y = np.array(list(zip(*demands, strict=True))[:3], dtype=float)
        return self.ray_utilisations(axial, moment_x, moment_y)

    def ray_utilisations(self, axial: Floats, moment_x: Floats, moment_y: Floats) -> Floats:
        return self._ratios(axial, moment_x, moment_y, self.along_rays(axial, moment_x, moment_y))

    def _ratios(self, axial: Floats, moment_x: Floats, moment_y: Floats, strengths: RayStrengths) -> Floats:
        found, factor = strengths
        lever = np.sqrt(self.section.shape.area)
        demand = np.hypot(axial * lever, np.hypot(moment_x, moment_y))
        strength = factor * np.hypot(found.axial * lever, np.hypot(found.moment_x, found.moment_y))
        ratio = np.divide(demand, strength, out=np.full_like(demand, np.nan), where=found.converged & (strength > 0))
        return np.asarray(ratio if self.axial_cap is None else np.maximum(ratio, axial / self.axial_cap))

    def moment_capacities(
        self, axial: Floats, moment_x: Floats, moment_y: Floats, like: Demand | None = None
    ) -> Floats:
        """The design moment at each axial force, in the direction of its moments. NaN where there is none.

        The material factors are those of each demand, or of `like` for all.
        """
        concrete, steel = self.material_scales(*(np.array([like[:3]]).T if like else (axial, moment_x, moment_y)))
        found = self.solver.at_axial_loads(
            axial, moment_x, moment_y, self.reduction, ceiling=self.ceiling, concrete_scale=concrete, steel_scale=steel
        )
        exists = found.converged if self.axial_cap is None else found.converged & (axial <= self.axial_cap)
        factor = self.factors(found)
        if not self.is_symmetric:
            # Such a contour can fold, or miss the origin. A capacity is given only if smaller moments are safe too.
            for share in (0.0, 0.5, 0.999):
                moments = share * factor * found.moment_x, share * factor * found.moment_y
                inner = self.solver.along_rays(axial, *moments, concrete_scale=concrete, steel_scale=steel)
                exists = exists & (self._ratios(axial, *moments, RayStrengths(inner, self.factors(inner))) <= 1)
        return np.where(exists, factor * np.hypot(found.moment_x, found.moment_y), np.nan)

    def control_strains(self) -> dict[str, float]:
        """Catalogue keys of the diagram's control points, with the extreme bar's strain at each."""
        return {"control.zero_tension": 0.0, "control.balanced": self.law.yield_stress / self.law.steel_modulus}

    def control_rays(self, axis: Axis) -> list[tuple[Phrase, float, float]]:
        """The title, axial force and moment of a point on the ray through each control point, for positive moment."""
        strains = self.control_strains()
        found = self.solver.at_tension_strains(list(strains.values()), float(axis is Axis.X), float(axis is Axis.Y))
        return rays_through(strains, found, axis)

    def control_points(self, axis: Axis) -> tuple[ControlPoint, ...]:
        titles, axial, moment = zip(*self.control_rays(axis), strict=True)
        ratios = self.ray_utilisations(np.array(axial), *about_axis(axis, np.array(moment))).tolist()
        points = zip(titles, moment, axial, ratios, strict=True)
        return tuple(ControlPoint(title, m / ratio, p / ratio) for title, m, p, ratio in points if ratio > 0)


def about_axis(axis: Axis, moment: Floats) -> tuple[Floats, Floats]:
    """Mx and My for a moment about one axis alone."""
    return (moment, np.zeros_like(moment)) if axis is Axis.X else (np.zeros_like(moment), moment)


def rays_through(keys: Iterable[str], found: Strengths, axis: Axis) -> list[tuple[Phrase, float, float]]:
    """The control points that were found, by their catalogue keys, then pure bending and pure tension."""
    moments = found.moment_x if axis is Axis.X else found.moment_y
    points = zip(keys, found.axial.tolist(), moments.tolist(), found.converged, strict=True)
    rays = [(Phrase(key), axial, moment) for key, axial, moment, converged in points if converged]
    return [*rays, (Phrase("control.pure_bending"), 0.0, 1.0), (Phrase("control.pure_tension"), -1.0, 0.0)]
