"""Integrates a stress that varies with height over a band of an outline, for many strain planes at once.

v runs along each plane's normal and u across it, as in `stress_block`.
"""

from functools import cache

import numpy as np

from calcdoc.mechanics.stress_block import Circle, Floats, Polygon

# An arc turns through as much as two sides of a rectangle, and its width is no polynomial.
_POINTS_ON_ARC = 2


class Band:
    """Gauss points between two levels: `heights` is v at each, with a row for a point and a column for a plane.

    `order` points lie on each side. `graded` crowds them towards the upper level, for a power law that starts there.
    """

    def __init__(
        self, outline: Polygon | Circle, normal: Floats, low: Floats, high: Floats, order: int, *, graded: bool = False
    ) -> None:
        if isinstance(outline, Circle):
            points = _on_arc(outline.radius, low, high, _rule(_POINTS_ON_ARC * order, graded=graded))
        else:
            points = _on_sides(outline.side_ends(normal), low, high, _rule(order, graded=graded))
        self.heights, self._area, self._first, self._second = points
        self._normal = normal

    def integrals(self, stress: Floats) -> Floats:
        """Of the stress times 1, v and u."""
        weighted = stress * self._area
        return np.array([term.sum(axis=0) for term in (weighted, weighted * self.heights, stress * self._first)])

    def stiffness(self, modulus: Floats) -> Floats:
        """The integrals of the modulus times each product of (1, x, y) with itself."""
        area, first = modulus * self._area, modulus * self._first
        moment = area * self.heights
        terms = (area, moment, first, moment * self.heights, first * self.heights, modulus * self._second)
        one, v, u, vv, vu, uu = (term.sum(axis=0) for term in terms)
        half = from_plane_axes(self._normal, *np.array(((one, v, u), (v, vv, vu), (u, vu, uu))))
        return from_plane_axes(self._normal, *half.swapaxes(0, 1))


def from_plane_axes(normal: Floats, total: Floats, along: Floats, across: Floats) -> Floats:
    """Integrals against (1, v, u) as integrals against (1, x, y)."""
    cos, sin = normal
    return np.array((total, along * cos - across * sin, along * sin + across * cos))


@cache
def _rule(order: int, *, graded: bool) -> Floats:
    """Places from 0 to 1, and their weights, each as a column."""
    places, weights = np.polynomial.legendre.leggauss(order)
    places, weights = (places + 1) / 2, weights / 2
    return np.array((places**2, 2 * places * weights) if graded else (places, weights))[:, :, None]


def _on_sides(ends: Floats, low: Floats, high: Floats, rule: Floats) -> tuple[Floats, ...]:
    """Green's theorem, with integrands that vanish on a level line, so that only the sides are traced."""
    v, u = ends
    kept = np.minimum(np.maximum(v, low), high)
    rise = v[1] - v[0]
    u = u[0] + (u[1] - u[0]) * ((kept - v[0]) / np.where(rise == 0, 1.0, rise)).clip(0.0, 1.0)
    places, weights = rule[..., None]
    from_start = np.where(rise > 0, 1 - places, places)
    drop = kept[0] - kept[1]
    heights, across = kept[0] - from_start * drop, u[0] + from_start * (u[1] - u[0])
    area = weights * drop * across
    first = area * across
    return tuple(each.reshape(-1, len(low)) for each in (heights, area, first / 2, first * across / 3))


def _on_arc(radius: float, low: Floats, high: Floats, rule: Floats) -> tuple[Floats, ...]:
    start, end = np.arccos((np.array((high, low)) / radius).clip(-1.0, 1.0))
    angles = start + rule[0] * (end - start)
    half_chord_squared = (radius * np.sin(angles)) ** 2
    area = 2 * half_chord_squared * rule[1] * (end - start)
    return radius * np.cos(angles), area, np.zeros_like(area), area * half_chord_squared / 3
