"""Follows a column from no load to its first limit, through stable states alone.

Steps are measured in strain, not in load, so equilibrium is still found just past a peak, and is seen to be unstable.
A step that is refused is halved, until what it could have added to the load is negligible.
"""

import math
from collections.abc import Sequence
from enum import StrEnum

import numpy as np

from calcdoc.mechanics.member.equations import ALONG_LEVEL, COUNT, SIZE, Column, Solution, is_positive_definite, solve
from calcdoc.mechanics.member.section import MemberSection
from calcdoc.mechanics.stress_block import Floats

# The share of the load, or of the strain limit, that may be left unfound.
_TOLERANCE = 5e-4
_FIRST_STEP, _GROWTH = 0.08, 0.25
# Steps as shares of the greatest strain: the longest that may end a path, and the least worth trying.
_CLOSE, _LEAST = 0.02, 1e-7
_MOST_STEPS = 400


class Limit(StrEnum):
    """What ends the loading. At SECTION_PEAK a section's concrete softens, so that it can take no more by itself."""

    INSTABILITY = "instability"
    CONCRETE_STRAIN = "concrete_strain"
    STEEL_STRAIN = "steel_strain"
    SECTION_PEAK = "section_peak"
    NOT_CONVERGED = "not_converged"


class Path:
    """`states` are in equilibrium, stable and within the strain limits, at rising levels of load."""

    def __init__(self, section: MemberSection, column: Column, tangent: Floats) -> None:
        self._section, self.column = section, column
        self.states = [np.zeros(SIZE + 1)]
        self.limit: Limit | None = None
        self._turn_to(tangent)
        # A very slender column buckles at a strain far below the concrete's peak.
        slenderness = float(column.buckling.sum(axis=2).max()) * column.stretch
        self._first_step = _FIRST_STEP * column.stretch / max(1.0, slenderness)
        self.step, self._strain_ratio, self._size = self._first_step, 0.0, 0.0
        # How far ahead the nearest refused state lies.
        self._room = math.inf

    @property
    def level(self) -> float:
        return float(self.states[-1][-1])

    @property
    def ceiling(self) -> float:
        """A level that this path is not expected to pass."""
        return self.level if self.limit else self.level + self._room * self._slope

    def guess(self) -> Floats:
        return self.states[-1] + self.step * self._tangent

    def normal(self) -> Floats:
        return np.append(self._tangent[:SIZE], 0.0)

    def advance(self, found: Solution) -> None:
        if not found.converged:
            if not self.level:
                # Cracking starts with the first load, however small, and can turn the path far from the first guess.
                self._turn_to(found.tangent)
            self._refuse(self._lost_stiffness(found, found.stiffnesses))
        elif self._has_jumped(found):
            self._refuse(Limit.INSTABILITY)
        elif found.strain_ratio > 1:
            share = (1 - _TOLERANCE / 2 - self._strain_ratio) / (found.strain_ratio - self._strain_ratio)
            self._refuse(None, share)
        elif limit := self._lost_stiffness(found, found.stiffnesses[:1]):
            self._refuse(limit)
        elif found.state[-1] < self.level * (1 - 1e-5):
            self._refuse(Limit.INSTABILITY)
        else:
            self._accept(found)

    def _has_jumped(self, found: Solution) -> bool:
        """A state far from the guess may lie beyond a peak, however stable it is itself."""
        distance = np.abs(found.state - self.guess())[:SIZE].max()
        return bool(self.column.thrust and self.level and distance > 3 * self.step + 0.1 * self._size)

    def _lost_stiffness(self, found: Solution, stiffnesses: Floats) -> Limit | None:
        """Where yielding makes the peak a corner, Newton's method hops across it, so two iterations are looked at."""
        for stiffness in stiffnesses:
            if not self.column.is_stable(float(found.state[-1]), stiffness):
                return Limit.INSTABILITY if is_positive_definite(stiffness.transpose(2, 0, 1)) else Limit.SECTION_PEAK
        return None

    def _accept(self, found: Solution) -> None:
        self.states.append(found.state)
        self._strain_ratio, self._size = found.strain_ratio, float(np.abs(found.state[:SIZE]).max())
        self._turn_to(found.tangent)
        if found.strain_ratio > 1 - _TOLERANCE:
            concrete, steel = self._section.strain_ratios(found.state[:SIZE].reshape(3, COUNT), self.column.stretch)
            self.limit = Limit.CONCRETE_STRAIN if concrete.max() > steel.max() else Limit.STEEL_STRAIN
        longest = self._first_step + _GROWTH * self._size
        self._room -= self.step
        if self._room <= 0 or self._room == math.inf:
            self._room, self.step = math.inf, min(longest, 3 * self.step)
        else:
            # A limit is only ever declared on a step from the last state, so the last step goes right up to it.
            self.step = 1.2 * self._room if self._is_negligible(1.2 * self._room) else self._room / 2

    def _refuse(self, limit: Limit | None, share: float = 0.5) -> None:
        if limit and self._is_negligible(self.step):
            self.limit = limit
        elif self.step < _LEAST * (self._size or self._first_step):
            self.limit = Limit.NOT_CONVERGED
        self._room, self.step = self.step, self.step * share

    def _is_negligible(self, step: float) -> bool:
        return step * self._slope < _TOLERANCE * self.level and step < _CLOSE * self._size

    def _turn_to(self, tangent: Floats) -> None:
        """A stable path always climbs."""
        self._tangent = tangent / math.copysign(float(np.abs(tangent[:SIZE]).max()) or 1.0, tangent[-1])
        self._slope = float(self._tangent[-1])


def follow(section: MemberSection, groups: Sequence[Sequence[Column]]) -> list[list[Path]]:
    """Each group's paths, as far as the least of their limits. A path that has passed that is left unfinished."""
    tangents = iter(_uncracked_tangents(section, [column for group in groups for column in group]))
    paths = [[Path(section, column, next(tangents)) for column in group] for group in groups]
    for _ in range(_MOST_STEPS):
        if not (moving := _lowest(paths)):
            break
        guesses, normals = np.array([path.guess() for path in moving]), np.array([path.normal() for path in moving])
        reach = np.array([path.step for path in moving])
        solutions = solve(section, [path.column for path in moving], guesses, normals, reach)
        for path, solution in zip(moving, solutions, strict=True):
            path.advance(solution)
    for path in (path for group in paths for path in group if not path.limit and factor(path) <= _least_limit(group)):
        path.limit = Limit.NOT_CONVERGED
    return paths


def states_at(section: MemberSection, wanted: Sequence[tuple[Path, float]]) -> list[Floats]:
    """The state of each path at a level that it reached. Failing that, the next that it holds, which is the worse."""
    if not wanted:
        return []
    guesses, fallbacks = [], []
    for path, level in wanted:
        index = next((i for i, state in enumerate(path.states) if i and state[-1] >= level), len(path.states) - 1)
        below, above = path.states[index - 1], path.states[index]
        # From below, Newton's method cannot land beyond a peak.
        guesses.append(np.append((below if below[-1] else above * level / above[-1])[:SIZE], level))
        fallbacks.append(above)
    reach = np.abs(np.array(fallbacks) - guesses)[:, :SIZE].max(axis=1) + 1e-9
    normals = np.tile(ALONG_LEVEL, (len(wanted), 1))
    found = solve(section, [path.column for path, _ in wanted], np.array(guesses), normals, reach)
    return [each.state if each.converged else above for each, above in zip(found, fallbacks, strict=True)]


def factor(path: Path, level: float | None = None) -> float:
    """A level as a multiple of the load. Arrangements of one load differ in their design level."""
    return (path.level if level is None else level) / (path.column.design_level or 1.0)


def _least_limit(group: Sequence[Path]) -> float:
    return min((factor(path) for path in group if path.limit), default=math.inf)


def _lowest(groups: Sequence[Sequence[Path]]) -> list[Path]:
    """The unfinished paths, but for those that are already above where another of their group seems to end."""
    moving = []
    for group in groups:
        ceiling = min(factor(path, path.ceiling) for path in group)
        moving += [path for path in group if not path.limit and factor(path) <= ceiling]
    return moving


def _uncracked_tangents(section: MemberSection, columns: Sequence[Column]) -> Floats:
    stretch = np.array([column.stretch for column in columns])
    _, stiffness = section.respond(np.outer((1e-9, 0.0, 0.0), np.ones(len(columns))), stretch)
    forces = np.array([column.forces.reshape(3, COUNT) for column in columns])
    strains = np.linalg.solve(stiffness.transpose(2, 0, 1), forces).reshape(-1, SIZE)
    return np.column_stack((strains, np.ones(len(columns))))
