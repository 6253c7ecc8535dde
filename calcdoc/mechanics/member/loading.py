"""A member's loads and supports, and the statically determinate columns that stand in for it.

About each axis the stand-in is pin-ended and as long as the effective length, or a cantilever half as long. Both axes
share one row of stations, from the bottom (0) to the top (1), so each may have its own length and supports.
"""

import math
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Literal

import numpy as np

from calcdoc.mechanics.stress_block import Floats

Support = Literal["braced", "sway", "cantilever"]
FixedEnd = Literal["bottom", "top"] | None

INTERVALS = 16
STATIONS = np.linspace(0.0, 1.0, INTERVALS + 1)
# With this share of the fixed end's moment at its tip, a cantilever magnifies by at least 1 / (1 - P/Pcr), as a
# column that sways on flexible joints does. With none it would magnify by less.
_LEAST_TIP_SHARE = 0.42


@dataclass(frozen=True)
class Bending:
    """Bending about one axis. First-order moments have equal signs in single curvature, and hold no imperfection.

    An `effective_length` of 0 means no deflection. `free_moment` is what load between the ends adds at mid-height, as
    a parabola. `imperfection` is an eccentricity along the whole length, tried both ways. A "cantilever" stands on its
    bottom end. A "sway" column may be held at either end or both, and its moments include first-order sway.
    """

    effective_length: float = 0.0
    top: float = 0.0
    bottom: float = 0.0
    free_moment: float = 0.0
    imperfection: float = 0.0
    support: Support = "braced"

    def __post_init__(self) -> None:
        if not all(
            map(math.isfinite, (self.effective_length, self.top, self.bottom, self.free_moment, self.imperfection))
        ):
            raise ValueError(f"every value must be finite: {self}")
        if min(self.effective_length, self.imperfection) < 0 or self.support not in ("braced", "sway", "cantilever"):
            raise ValueError(f"a length or an imperfection is negative, or the support is unknown: {self}")

    @property
    def sways(self) -> bool:
        return self.support == "sway" and self.effective_length > 0


@dataclass(frozen=True)
class MemberLoad:
    """One combination on a member of clear `length`. `creep` is the effective creep ratio."""

    length: float
    axial: float
    about_x: Bending = Bending()
    about_y: Bending = Bending()
    creep: float = 0.0

    def __post_init__(self) -> None:
        if not (0 < self.length < math.inf and 0 <= self.creep < math.inf and math.isfinite(self.axial)):
            raise ValueError(f"the length must be positive, the creep not negative, and every value finite: {self}")


@dataclass(frozen=True)
class Arrangement:
    """One way to place the imperfection and to hold a swaying column. Each pair is about x, then about y.

    `eccentricities` have the sign of the moment that they add under compression. A `fixed_ends` of None is pin-ended.
    """

    eccentricities: tuple[float, float]
    fixed_ends: tuple[FixedEnd, FixedEnd]


def arrangements(load: MemberLoad) -> list[Arrangement]:
    """The imperfection about one axis at a time, each way; and a swaying column fixed at each end in turn."""
    x, y = load.about_x, load.about_y
    eccentricities = [(sign * x.imperfection, 0.0) for sign in (1, -1) if x.imperfection]
    eccentricities += [(0.0, sign * y.imperfection) for sign in (1, -1) if y.imperfection]
    ends: tuple[FixedEnd, ...] = ("bottom", "top")
    fixed_ends = dict.fromkeys((_fixed_end(x, end), _fixed_end(y, end)) for end in ends)
    return [Arrangement(*each) for each in product(eccentricities or [(0.0, 0.0)], fixed_ends)]


def first_order_moments(load: MemberLoad, arrangement: Arrangement) -> Floats:
    """Mx and My at each station, with the imperfection."""
    axes = zip((load.about_x, load.about_y), arrangement.fixed_ends, arrangement.eccentricities, strict=True)
    return np.array([_diagram(bending, end, load.length) + load.axial * shift for bending, end, shift in axes])


@cache
def flexibility(fixed_end: FixedEnd) -> Floats:
    """From the curvatures to each station's distance from the line of thrust, over the effective length squared.

    This is Numerov's rule, which is exact for a parabola of curvature.
    """
    if fixed_end == "top":
        return flexibility("bottom")[::-1, ::-1]
    size = INTERVALS + 1
    beside = np.eye(size, k=1) + np.eye(size, k=-1)
    differences, weights = 2 * np.eye(size) - beside, (10 * np.eye(size) + beside) / (12 * INTERVALS**2)
    if fixed_end:
        # No slope at the foot, where the curvature is taken as a parabola through the first three stations.
        differences[0, 0], weights[0, :3] = 1.0, np.array((7, 6, -1)) / (24 * INTERVALS**2)
    for pin in (-1,) if fixed_end else (0, -1):
        differences[pin], weights[pin] = np.eye(size)[pin], 0.0
    matrix: Floats = np.linalg.solve(differences, weights) / (4 if fixed_end else 1)
    return matrix


@cache
def symmetric_flexibility(fixed_end: FixedEnd) -> Floats:
    """The same as a symmetric matrix with the same buckling loads, for the test of stability."""
    if fixed_end == "top":
        return symmetric_flexibility("bottom")[::-1, ::-1]
    near, far = np.minimum.outer(STATIONS, STATIONS), np.maximum.outer(STATIONS, STATIONS)
    influence = 1 - far if fixed_end else near * (1 - far)
    roots = np.sqrt(np.r_[0.5, np.ones(INTERVALS - 1), 0.5] / INTERVALS)
    matrix: Floats = influence * np.outer(roots, roots) - np.diag(influence.diagonal() > 0) / (12 * INTERVALS**2)
    return matrix / (4 if fixed_end else 1)


def _fixed_end(bending: Bending, swaying_end: FixedEnd) -> FixedEnd:
    if bending.sways:
        return swaying_end
    return "bottom" if bending.support == "cantilever" and bending.effective_length else None


def _diagram(bending: Bending, fixed_end: FixedEnd, length: float) -> Floats:
    top, bottom, places = bending.top, bending.bottom, STATIONS
    if bending.sways:
        top, bottom = (_tip(top, bottom), bottom) if fixed_end == "bottom" else (top, _tip(bottom, top))
    elif fixed_end and bending.effective_length > 2 * length:
        # A flexible base acts as a further length of column under the base's moment.
        places = np.maximum(1 - (1 - STATIONS) * bending.effective_length / (2 * length), 0.0)
    moments: Floats = bottom + (top - bottom) * places + 4 * bending.free_moment * places * (1 - places)
    return moments


def _tip(own: float, fixed: float) -> float:
    """The far end's moment, raised so that it never relieves the fixed end."""
    return own if own * fixed >= _LEAST_TIP_SHARE * fixed**2 else _LEAST_TIP_SHARE * fixed
