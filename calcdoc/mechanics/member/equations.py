"""Equilibrium of every station in the deflected shape, solved by Newton's method for many columns at once.

A state is a row: the strains at the stations, their slopes along x, their slopes along y, and last the load's level.
Units are those of `MemberSection`. At level 1 the greatest first-order force is 1.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcdoc.mechanics.member.loading import (
    STATIONS,
    Arrangement,
    MemberLoad,
    first_order_moments,
    flexibility,
    symmetric_flexibility,
)
from calcdoc.mechanics.member.section import MemberSection
from calcdoc.mechanics.stress_block import Floats

COUNT = len(STATIONS)
SIZE = 3 * COUNT
ALONG_LEVEL = np.eye(SIZE + 1)[-1]

_TOLERANCE = 1e-6
_ITERATIONS = 30
# Where each station's 3 x 3 stiffness goes in the whole matrix, and where the two slopes' rows lie.
_PLACES = np.arange(SIZE).reshape(3, COUNT)
_ROWS, _COLUMNS = np.broadcast_arrays(_PLACES[:, None], _PLACES[None])
_SLOPES = slice(COUNT, 2 * COUNT), slice(2 * COUNT, SIZE)


class Column:
    """One arrangement of one load. A load of nothing counts as compression."""

    def __init__(self, section: MemberSection, load: MemberLoad, arrangement: Arrangement) -> None:
        self.load, self.arrangement, self.stretch = load, arrangement, 1 + load.creep
        moments = first_order_moments(load, arrangement)[::-1] / section.radii[:, None]
        forces = np.vstack((np.full(COUNT, float(load.axial)), moments)).ravel() / section.force_unit
        self.design_level = float(np.abs(forces).max())
        self.forces = forces / self.design_level if self.design_level else (np.arange(SIZE) < COUNT).astype(float)

        lengths = np.array((load.about_y.effective_length, load.about_x.effective_length))
        factors = ((lengths / section.radii) ** 2 * section.materials.concrete.peak_strain)[:, None, None]
        ends = arrangement.fixed_ends[::-1]
        self.flexibility = factors * np.array([flexibility(end) for end in ends])
        # Tension would straighten the member and lessen its moments. That is not counted on.
        self.thrust = max(float(self.forces[0]), 0.0)
        self.buckling = self.thrust * factors * np.array([symmetric_flexibility(end) for end in ends])

    def deflections(self, state: Floats) -> Floats:
        """Along x and along y, in radii of gyration."""
        deflections: Floats = (self.flexibility @ state[COUNT:SIZE].reshape(2, COUNT, 1))[..., 0]
        return deflections

    def is_stable(self, level: float, stiffness: Floats) -> bool:
        """Whether every small change of shape, about either axis, takes work."""
        matrix = np.zeros((SIZE, SIZE))
        matrix[_ROWS, _COLUMNS] = stiffness
        for part, buckling in zip(_SLOPES, self.buckling, strict=True):
            matrix[part, part] -= level * buckling
        return is_positive_definite(matrix)


@dataclass(frozen=True)
class Solution:
    """`tangent` runs along the path of equilibrium. `stiffnesses` holds the sections' at the last two iterations."""

    state: Floats
    tangent: Floats
    stiffnesses: Floats
    strain_ratio: float
    converged: bool


def solve(
    section: MemberSection, columns: Sequence[Column], guesses: Floats, normals: Floats, reach: Floats
) -> list[Solution]:
    """Each state moves from its guess square to its normal, and no strain by more than `reach` in one iteration."""
    count = len(columns)
    states, tangents = guesses.copy(), np.zeros_like(guesses)
    stiffnesses, converged = np.zeros((count, 2, 3, 3, COUNT)), np.zeros(count, dtype=bool)
    forces, stretch = np.array([each.forces for each in columns]), np.array([each.stretch for each in columns])
    geometric = np.array([each.thrust * each.flexibility for each in columns])
    rows, reach, last_steps = np.arange(count), reach.copy(), np.zeros((count, SIZE))
    for _ in range(_ITERATIONS):
        trial = states[rows]
        resisted, stiffness = section.respond(_planes(trial), stretch[rows].repeat(COUNT))
        stiffness = stiffness.reshape(3, 3, -1, COUNT).transpose(2, 0, 1, 3)
        stiffnesses[rows, 1], stiffnesses[rows, 0] = stiffnesses[rows, 0], stiffness
        misses, steps = _newton_step(trial, resisted, stiffness, forces[rows], geometric[rows], normals[rows])
        tangents[rows] = steps[..., 1]
        converged[rows] = done = misses < _TOLERANCE * trial[:, -1]
        rows, steps = rows[~done], steps[~done, :, 0]
        if not len(rows):
            break
        # Near a crack's edge or a bar's yield, full steps can hop to and fro for ever.
        hops = rows[(steps[:, :SIZE] * last_steps[rows]).sum(axis=1) < 0]
        reach[hops] = np.abs(last_steps[hops]).max(axis=1) / 2
        steps /= np.maximum(np.abs(steps[:, :SIZE]).max(axis=1) / reach[rows], 1.0)[:, None]
        states[rows] += steps
        last_steps[rows] = steps[:, :SIZE]
    ratios = section.strain_ratios(_planes(states), stretch.repeat(COUNT)).reshape(2, count, COUNT).max(axis=(0, 2))
    return list(map(Solution, states, tangents, stiffnesses, ratios.tolist(), converged.tolist()))


def is_positive_definite(matrices: Floats) -> bool:
    try:
        np.linalg.cholesky(matrices)
    except np.linalg.LinAlgError:
        return False
    return True


def _planes(states: Floats) -> Floats:
    return states[:, :SIZE].reshape(-1, 3, COUNT).swapaxes(0, 1).reshape(3, -1)


def _newton_step(
    states: Floats, resisted: Floats, stiffness: Floats, forces: Floats, geometric: Floats, normals: Floats
) -> tuple[Floats, Floats]:
    """The greatest force out of balance; and the correction beside the tangent."""
    count, levels = len(states), states[:, -1:]
    applied = forces.copy()
    applied[:, COUNT:] += (geometric @ states[:, COUNT:SIZE].reshape(count, 2, COUNT, 1)).reshape(count, -1)
    matrix, sides = np.zeros((count, SIZE + 1, SIZE + 1)), np.zeros((count, SIZE + 1, 2))
    matrix[:, _ROWS, _COLUMNS] = stiffness
    for axis, part in enumerate(_SLOPES):
        matrix[:, part, part] -= levels[..., None] * geometric[:, axis]
    matrix[:, :SIZE, SIZE], matrix[:, SIZE] = -applied, normals
    sides[:, :SIZE, 0] = levels * applied - resisted.reshape(3, count, COUNT).swapaxes(0, 1).reshape(count, -1)
    sides[:, SIZE, 1] = 1.0
    return np.abs(sides[..., 0]).max(axis=1), _solved(matrix, sides)


def _solved(matrices: Floats, sides: Floats) -> Floats:
    """A singular matrix gives no step, so that its column alone fails to converge."""
    try:
        return np.linalg.solve(matrices, sides).astype(float, copy=False)
    except np.linalg.LinAlgError:
        if len(matrices) == 1:
            return np.zeros_like(sides)
        return np.concatenate([_solved(matrix[None], side[None]) for matrix, side in zip(matrices, sides, strict=True)])
