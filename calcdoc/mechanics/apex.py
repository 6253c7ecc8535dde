"""Starts for rays close to pure tension or compression, where the surface is too finely faceted for a map.

Each apex is a pyramid with a face for each side of a convex hull, and the neutral axis is nearly parallel to that side.
"""

import numpy as np

from calcdoc.mechanics.stress_block import Floats, Polygon
from calcdoc.mechanics.targets import Rays, Rows
from calcdoc.mechanics.unit_section import UnitSection, normal_at

_NEAR_COMPRESSION, _NEAR_TENSION = 0.002, 0.02


def improve_starts(section: UnitSection, rays: Rays, planes: Floats) -> None:
    if not len(near := np.flatnonzero(rays.moment < _NEAR_TENSION)):
        return
    law, close = section.law, rays.take(near)
    # A parabola's apex has no faces, as its concrete never stops changing.
    yields = (close.scales[1] * law.yield_strain < law.uniform_strain) & (not law.exponent)
    if len(rows := near[(close.axial > 0) & (close.moment < _NEAR_COMPRESSION) & yields]):
        planes[:, rows] = _near_compression(section, rays.take(rows))
    if isinstance(section.outline, Polygon) and len(rows := near[close.axial < 0]):
        planes[:, rows] = _near_tension(section, section.outline, rays.take(rows))


def _near_compression(section: UnitSection, rays: Rays) -> Floats:
    """The block is full, and the moment comes from the last bars to yield, on the side opposite to it."""
    hull = _Hull(section.bars.points)
    side, _ = hull.exits(rays.push_centre, -rays.direction)
    depth = section.depth_at_share(-hull.normals[side].T, 1 - 2 * rays.moment, rays.scales[1])
    return np.array((hull.angles[side] + np.pi, np.log(depth)))


def _near_tension(section: UnitSection, outline: Polygon, rays: Rays) -> Floats:
    """Every bar yields, and the moment comes from a sliver of concrete along one side."""
    hull = _Hull(outline.points)
    side, arm = hull.exits(rays.pull_centre, rays.direction)
    force = -section.poles(rays.scales)[0][0] * rays.moment / arm
    block_depth = force / (section.block_stress * rays.scales[0] * hull.lengths[side])
    return np.array((hull.angles[side], np.log(block_depth / section.law.fullness)))


class _Hull:
    def __init__(self, points: Floats) -> None:
        ordered = [complex(x, y) for x, y in sorted(set(map(tuple, points.tolist())))]
        corners = np.array(_half_hull(ordered) + _half_hull(ordered[::-1]) or ordered)
        sides = np.roll(corners, -1) - corners
        self.lengths, self.angles = np.abs(sides), np.angle(-1j * sides)
        self.normals = normal_at(self.angles).T
        self._offsets = (self.normals[:, 0] * corners.real + self.normals[:, 1] * corners.imag)[:, None]

    def exits(self, start: Floats, direction: Floats) -> tuple[Rows, Floats]:
        """The side through which each ray leaves, and how far away that is."""
        nearness = (self.normals @ direction) / np.maximum(self._offsets - self.normals @ start, 1e-9)
        # At a corner take the first side, so that rounding never decides.
        nearest = np.maximum(nearness.max(axis=0), 1e-9)
        return (nearness > nearest * (1 - 1e-9)).argmax(axis=0), 1 / nearest


def _half_hull(ordered: list[complex]) -> list[complex]:
    chain: list[complex] = []
    for point in ordered:
        while len(chain) > 1 and ((chain[-1] - chain[-2]).conjugate() * (point - chain[-2])).imag < 1e-12:
            chain.pop()
        chain.append(point)
    return chain[:-1]
