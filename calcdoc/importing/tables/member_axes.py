"""Forces from each member's own axes to the project's: which way up it is drawn, and its turn in plan."""

import math
from dataclasses import replace

import numpy as np

from calcdoc.importing.tables.cells import Flags, Indices
from calcdoc.importing.tables.station_forces import AXIAL, MOMENT_X, MOMENT_Y, SHEAR_X, SHEAR_Y, StationForces

# In N/mm: the weight of the lightest post and of the heaviest column, factored.
_LEAST_WEIGHT, _MOST_WEIGHT = 0.1, 500.0
# In mm. Over a shorter step, rounding hides the weight.
_LEAST_STEP = 100.0


def nearest_turns(angle: float) -> tuple[int, float]:
    """The whole quarter turns in an angle, from 0 to 3, and the degrees that are left, from −45 up to 45."""
    turns = math.ceil((round(angle, 6) - 45) / 90)
    return turns % 4, round(angle - 90 * turns, 6) + 0.0


def drawn_downwards(found: StationForces) -> Flags:
    """Members whose compression grows steadily with the station in the result that loads them most: by their weight."""
    first, last = found.starts[:-1], found.starts[1:] - 1
    owner, axial = found.member[first], found.forces[:, AXIAL]
    modal = found.modal[found.result[first]]
    rise = np.where(modal, 0.0, axial[last] - axial[first])
    if found.is_plain or not (rise > 0).any():
        return np.zeros(len(found.members), bool)
    order = np.lexsort((np.where(modal, -np.inf, axial[first]), owner))
    heaviest = order[np.r_[np.diff(owner[order]) != 0, True]]
    lowest = np.zeros(len(found.members))
    np.minimum.at(lowest, owner, rise)
    downward = (axial[last[heaviest]] > 0) & (rise[heaviest] > -2 * lowest)
    for member in np.flatnonzero(downward).tolist():
        run = slice(first[heaviest[member]], last[heaviest[member]] + 1)
        steps, gains = np.diff(found.station[run]), np.diff(axial[run])
        weights = gains[steps >= _LEAST_STEP] / steps[steps >= _LEAST_STEP]
        downward[member] = len(weights) and weights.min() >= _LEAST_WEIGHT and weights.max() <= _MOST_WEIGHT
    return downward


def upright(found: StationForces, downward: Flags) -> StationForces:
    """As if drawn upwards. Local 2 keeps its direction and local 3 takes the other, so M2 and V2 change sign."""
    if not downward.any():
        return found
    flipped, (first, last) = downward[found.member], found.extents()
    forces = found.forces.copy()
    for part in (MOMENT_Y, SHEAR_Y):
        forces[flipped, part] *= -1
    station = np.where(flipped, (first + last)[found.member] - found.station, found.station)
    places = np.arange(len(station), dtype=float)
    return replace(found, station=station, forces=forces + 0.0).in_order(np.where(flipped, -places, places))


def in_plan(found: StationForces, quarter_turns: Indices, *, mirrored: bool) -> StationForces:
    """In the project's axes. `mirrored` swaps x and y after the turns."""
    if not quarter_turns.any() and not mirrored:
        return found
    turns, forces = quarter_turns[found.member], found.forces.copy()
    cos, sin = np.array([1, 0, -1, 0])[turns], np.array([0, 1, 0, -1])[turns]
    for parts in ((MOMENT_X, MOMENT_Y), (SHEAR_Y, SHEAR_X)):
        along_2, along_3 = found.forces[:, parts[0]], found.forces[:, parts[1]]
        turned = cos * along_2 - sin * along_3, sin * along_2 + cos * along_3
        forces[:, parts[0]], forces[:, parts[1]] = turned[::-1] if mirrored else turned
    return replace(found, forces=forces)
