"""The part of an outline beyond a straight cut, for many cuts at once.

`normal` holds a unit vector for each cut. v is measured along it, and u along the cut, a quarter turn anticlockwise.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from calcdoc.mechanics.geometry import Ring, sides

Floats = NDArray[np.float64]


class Points:
    """Fixed points, seen from many directions."""

    def __init__(self, points: Floats) -> None:
        self.points = points
        self._ones_and_points = np.vstack((np.ones(len(points)), points.T))

    def reach(self, normal: Floats) -> Floats:
        """v of the furthest point."""
        furthest: Floats = (self.points @ normal).max(axis=0)
        return furthest

    def furthest(self, normal: Floats) -> tuple[Floats, Floats]:
        """v and u of the furthest point, or of the middle of those that tie. u is also dv/d(angle)."""
        heights = self.points @ normal
        top = heights.max(axis=0)
        count, x, y = self._ones_and_points @ (heights == top).astype(float)
        return top, (y * normal[0] - x * normal[1]) / count


class Polygon(Points):
    def __init__(self, rings: Sequence[Ring], transform: Floats) -> None:
        super().__init__(np.array(rings[0]) @ transform)
        ends = (np.array([side for ring in rings for side in sides(ring)]) @ transform).swapaxes(0, 1).reshape(-1, 2)
        self._ends = np.vstack((ends, ends[:, ::-1] * (1, -1)))
        self._bottom = -1.01 * float(np.hypot(*self.points.T).max())
        self.size = len(ends)

    def side_ends(self, normal: Floats) -> Floats:
        """v and u, each at the start and at the end of every side."""
        ends: Floats = (self._ends @ normal).reshape(2, 2, -1, normal.shape[1])
        return ends

    def cut(self, normal: Floats, level: Floats) -> Floats:
        """Integrals of 1, v and u over the area where v > level, and then of 1, u and u² along the cut."""
        level = np.maximum(level, self._bottom)
        v, u = self.side_ends(normal)
        v -= level
        # Slide each end that lies below the cut along its side, up to the cut. A side wholly below shrinks to a point.
        share = v[0] / (v[0] - v[1] + 1e-200)
        crossing = u[0] + share.clip(0.0, 1.0, out=share) * (u[1] - u[0])
        u -= crossing
        u *= v > 0
        u += crossing
        v.clip(0.0, np.inf, out=v)
        # Green's theorem, with integrands that vanish on the cut, so the cut itself is never traced.
        run, v_sum, u_sum = u[1] - u[0], v[0] + v[1], u[0] + u[1]
        v_rise = v[1] - v[0]
        terms = np.empty((6, *run.shape))
        np.multiply(run, v_sum, out=terms[0])
        v_rise_run = v_rise * run
        np.add(terms[0] * v_sum, v_rise_run * v_rise / 3, out=terms[1])
        np.add(terms[0] * u_sum, v_rise_run * run / 3, out=terms[2])
        terms[3] = run
        np.multiply(run, u_sum, out=terms[4])
        np.add(terms[4] * u_sum, run * run * run / 3, out=terms[5])
        integrals: Floats = terms.sum(axis=1) * _TRAPEZIUM_FACTORS
        integrals[1] += level * integrals[0]
        return integrals


_TRAPEZIUM_FACTORS = np.array([[1 / 2], [1 / 8], [1 / 4], [1], [1 / 2], [1 / 4]])


class Circle:
    size = 1

    def __init__(self, radius: float) -> None:
        self.radius = radius

    def reach(self, normal: Floats) -> Floats:
        return np.full(normal.shape[1], self.radius)

    def furthest(self, normal: Floats) -> tuple[Floats, Floats]:
        return self.reach(normal), np.zeros(normal.shape[1])

    def cut(self, normal: Floats, level: Floats) -> Floats:
        level = level.clip(-self.radius, self.radius)
        half_chord = np.sqrt((self.radius - level) * (self.radius + level))
        area = self.radius**2 * np.arctan2(half_chord, level) - level * half_chord
        moment, zero = 2 / 3 * half_chord * half_chord * half_chord, np.zeros_like(level)
        return np.array((area, moment, zero, 2 * half_chord, zero, moment))


def share_of_disc(height: Floats) -> Floats:
    """The share of a unit disc beyond a cut, when its centre is `height` (from -1 to 1) beyond it."""
    share: Floats = 0.5 + (height * np.sqrt(1 - height * height) + np.arcsin(height)) / np.pi
    return share
