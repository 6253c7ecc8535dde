"""The resistance of a slender member by nonlinear analysis, in N and mm, with the signs of `section_strength`.

The axial force and the first-order moments grow together, until the member is unstable or a strain reaches its limit.
Pairs of rows are about x, then about y, with a column for each of `loading.STATIONS`.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcdoc.mechanics.equilibrium import Equilibrium
from calcdoc.mechanics.geometry import Bar, Shape
from calcdoc.mechanics.member.equations import COUNT, SIZE, Column
from calcdoc.mechanics.member.loading import STATIONS, Arrangement, Bending, MemberLoad, arrangements
from calcdoc.mechanics.member.materials import ConcreteCurve, MemberMaterials
from calcdoc.mechanics.member.path import Limit, Path, factor, follow, states_at
from calcdoc.mechanics.member.section import MemberSection
from calcdoc.mechanics.stress_block import Floats

__all__ = [
    "Bending",
    "ConcreteCurve",
    "CriticalSection",
    "Limit",
    "MemberLoad",
    "MemberMaterials",
    "MemberResult",
    "MemberSolver",
    "MemberState",
]

# Loads in one batch: few enough for their matrices to stay in the processor's cache.
_BATCH = 16
_CURVE_POINTS = 30


@dataclass(frozen=True)
class CriticalSection:
    """The most strained section. `place` runs from 0 at the bottom to 1 at the top; its plane is as in `Strengths`."""

    place: float
    axial: float
    moment_x: float
    moment_y: float
    angle: float
    depth: float
    tension_strain: float
    equilibrium: Equilibrium


class MemberState:
    """The member in equilibrium under `load_factor` times its load.

    `first_order` holds the imperfection. `deflections` are from the line of thrust, with the sign of the moment that
    they add, so under compression `moments` is `first_order` plus `axial` times `deflections`.
    """

    def __init__(self, section: MemberSection, column: Column, state: Floats) -> None:
        self._section, self._stretch, self._planes = section, column.stretch, state[:SIZE].reshape(3, COUNT)
        self.arrangement: Arrangement = column.arrangement
        level, radii = float(state[-1]), section.radii[:, None]
        self.load_factor = level / column.design_level if column.design_level else math.inf
        forces = column.forces.reshape(3, COUNT) * (level * section.force_unit)
        self.axial = float(forces[0, 0])
        self.first_order: Floats = (forces[1:] * radii)[::-1]
        self.deflections: Floats = (column.deflections(state) * radii)[::-1]
        self.moments: Floats = self.first_order + max(self.axial, 0.0) * self.deflections

    @cached_property
    def critical_station(self) -> int:
        ratios = self._section.strain_ratios(self._planes, self._stretch).max(axis=0)
        # Of equals, the one nearest to mid-height, so that rounding never decides.
        return int(np.where(ratios >= ratios.max() * (1 - 1e-6), np.abs(STATIONS - 0.5), 1.0).argmin())

    @cached_property
    def critical_section(self) -> CriticalSection:
        station = self.critical_station
        angle, depth, state = self._section.equilibrium(self._planes[:, station], self._stretch)
        moment_x, moment_y = self.moments[:, station].tolist()
        strain = -min(bar.strain for bar in state.bars)
        return CriticalSection(float(STATIONS[station]), self.axial, moment_x, moment_y, angle, depth, strain, state)


class MemberResult:
    """The worst arrangement of one load. Where not `converged`, `load_factor` is only as far as the analysis got.

    `at_load` has every arrangement under the load itself, the worst first, and is empty if the member cannot carry it
    or the load is nothing.
    """

    def __init__(self, section: MemberSection, path: Path, at_load: tuple[MemberState, ...]) -> None:
        self._section, self._path = section, path
        self.load, self.at_load = path.column.load, at_load
        self.limit = path.limit or Limit.NOT_CONVERGED
        self.at_limit = MemberState(section, path.column, path.states[-1])

    @property
    def converged(self) -> bool:
        return self.limit is not Limit.NOT_CONVERGED

    @property
    def load_factor(self) -> float:
        """Infinite for a load of nothing."""
        return self.at_limit.load_factor

    @property
    def utilisation(self) -> float:
        """NaN where not `converged`."""
        return 1 / self.load_factor if self.converged else math.nan

    @property
    def design_moments(self) -> tuple[float, float] | None:
        """The greatest magnitudes of Mx and of My under the load itself, at any station and in any arrangement."""
        if not self.at_load:
            return (0.0, 0.0) if self.load_factor == math.inf else None
        moment_x, moment_y = np.abs([state.moments for state in self.at_load]).max(axis=(0, 2)).tolist()
        return moment_x, moment_y

    @cached_property
    def curve(self) -> tuple[MemberState, ...]:
        """States from no load to the limit, close enough to draw."""
        path = self._path
        shares = np.sin(np.linspace(0, np.pi / 2, _CURVE_POINTS)[1:-1]).tolist() if path.level else []
        between = states_at(self._section, [(path, share * path.level) for share in shares])
        states = [*sorted((*between, *path.states[:-1]), key=lambda state: state[-1]), path.states[-1]]
        return tuple(MemberState(self._section, path.column, state) for state in states)


class MemberSolver:
    """For members of one section. A result does not depend on the rest of its batch."""

    def __init__(self, shape: Shape, bars: tuple[Bar, ...], materials: MemberMaterials) -> None:
        if not bars or not all(bar.area > 0 for bar in bars):
            raise ValueError("a section needs at least one bar, and every bar an area")
        self.materials = materials
        self._section = MemberSection(shape, bars, materials)

    def analyse(self, loads: Sequence[MemberLoad]) -> list[MemberResult]:
        """Several loads at once take less time each."""
        batches = (loads[start : start + _BATCH] for start in range(0, len(loads), _BATCH))
        return [result for batch in batches for result in self._analyse(batch)]

    def _analyse(self, loads: Sequence[MemberLoad]) -> list[MemberResult]:
        section = self._section
        groups = follow(section, [[Column(section, load, each) for each in arrangements(load)] for load in loads])
        groups = [_worst_first(group) for group in groups]
        carrying = [path for group in groups if _carries_load(group[0]) for path in group]
        found = states_at(section, [(path, path.column.design_level) for path in carrying])
        at_load = {path: MemberState(section, path.column, state) for path, state in zip(carrying, found, strict=True)}
        return [
            MemberResult(section, group[0], tuple(at_load[path] for path in group if path in at_load))
            for group in groups
        ]


def _worst_first(paths: Sequence[Path]) -> list[Path]:
    """Of mirror images the first leads, so that rounding never decides between them."""
    least = min(map(factor, paths))
    worst = next(path for path in paths if path.limit and factor(path) <= least * (1 + 1e-9))
    return [worst, *(path for path in paths if path is not worst)]


def _carries_load(path: Path) -> bool:
    return 0 < path.column.design_level <= path.level
