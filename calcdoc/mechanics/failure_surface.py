"""Finds points on the failure surface of a unit section: poles directly, the rest by search from a map."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from calcdoc.mechanics.apex import improve_starts
from calcdoc.mechanics.root_search import TOLERANCE, Roots, bracket, newton
from calcdoc.mechanics.stress_block import Floats
from calcdoc.mechanics.surface_map import Mesh, SurfaceMap
from calcdoc.mechanics.targets import AxialForce, BarStrain, Levels, Rays, Rows, Target
from calcdoc.mechanics.unit_section import GREATEST_DEPTH, LEAST_DEPTH, STRAIN_CAP, UnitSection

# Demands whose material scales round to the same power of this share a mesh.
_SCALE_STEP = 1.15
_MOST_MAPS = 32
_SCAN_ANGLES = 64
_FLAT = 1e-10
_FOLD_MARGIN = 0.1
_SAME_POINT = 1e-9


class FailureSurface:
    """A demand's start depends on that demand alone, so its result does not depend on the rest of its batch."""

    def __init__(self, section: UnitSection) -> None:
        self.section = section
        self._meshes: dict[complex, Mesh] = {}
        self._maps: dict[tuple[Mesh, bytes], SurfaceMap] = {}

    def along_rays(self, forces: Floats, scales: Floats) -> Roots:
        rays = Rays.through(self.section, forces, scales)
        roots = self._poles(rays.axial > 0, scales)
        roots.found[:] = rays.moment < TOLERANCE
        for mesh, rows in self._groups(scales, np.arange(len(rays.axial))):
            roots.put(rows, self._meet_rays(mesh, rays.take(rows), roots.take(rows)))
        return roots

    def at_heights(self, measure: AxialForce | BarStrain, height: Floats, direction: Floats, scales: Floats) -> Roots:
        levels = Levels(measure, np.vstack((scales, direction, height)))
        tension, compression = self.section.poles(scales)
        strains = np.array([[STRAIN_CAP], [-self.section.law.uniform_strain]])
        lowest, highest = measure.at(np.array((tension[0], compression[0])), strains)
        roots = self._poles(height > (lowest + highest) / 2, scales)
        at_pole = np.minimum(np.abs(height - lowest), np.abs(height - highest)) < TOLERANCE / 10
        across = roots.forces[2] * direction[0] - roots.forces[1] * direction[1]
        roots.found[:] = at_pole & (np.abs(across) < TOLERANCE)
        for mesh, rows in self._groups(scales, np.flatnonzero(~at_pole & (lowest < height) & (height < highest))):
            roots.put(rows, self._meet_levels(mesh, levels.take(rows)))
        return _facing(levels, roots)

    def _meet_rays(self, mesh: Mesh, rays: Rays, roots: Roots) -> Roots:
        if (surface_map := self._maps.get((mesh, b""))) is None:
            nodes = Rays.through(self.section, mesh.response.forces, mesh.scales)
            folded = nodes.miss(mesh.response).determinant < -_FLAT
            surface_map = SurfaceMap(mesh, nodes.height, nodes.direction * nodes.moment, folded, pole=np.pi / 2)
            self._maps[mesh, b""] = surface_map
        if len(rows := np.flatnonzero(~roots.found)):
            rest = rays.take(rows)
            planes = surface_map.planes(rest)
            improve_starts(self.section, rest, planes)
            roots.put(rows, self._search(rest, planes))
        self._search_folds(surface_map, rays, roots)
        # Every ray meets the surface. What is left lies in folds too tight for the mesh, so start from every node.
        for part in _parts(np.flatnonzero(~roots.found), 16):
            rest, owners = rays.take(part), np.arange(len(part)).repeat(mesh.depths.size)
            others = newton(self.section, rest.take(owners), np.tile(mesh.planes, len(part)), rising=False, steps=60)
            roots.put(part, _least(rest, roots.take(part), owners, others))
        return roots

    def _meet_levels(self, mesh: Mesh, levels: Levels) -> Roots:
        measure, forces = levels.measure, mesh.response.forces
        heights = measure.on_planes(mesh.response.normal, forces[0], mesh.strains, mesh.scales)
        key = mesh, heights.tobytes()
        if (surface_map := self._maps.get(key)) is None:
            nodes = np.vstack((mesh.scales, forces[1:] / (np.hypot(*forces[1:]) + 1e-300), heights))
            facing = Levels(measure, nodes).miss(mesh.response).determinant
            if isinstance(measure, AxialForce) and measure.reduction:
                # A reduction that nearly folds the surface at a node may fold it between nodes.
                facing -= _FOLD_MARGIN * Levels(AxialForce(self.section, None), nodes).miss(mesh.response).determinant
            surface_map = self._maps[key] = SurfaceMap(mesh, heights, forces[1:], facing < -_FLAT)
        roots = self._search(levels, surface_map.planes(levels))
        self._search_folds(surface_map, levels, roots)
        for rows in _parts(np.flatnonzero(~roots.found), 256):
            roots.put(rows, self._scan(levels.take(rows), roots.take(rows)))
        return roots

    def _search(self, target: Target, planes: Floats) -> Roots:
        roots = _facing(target, newton(self.section, target, planes))
        if len(rows := np.flatnonzero(~roots.found)):
            # The neutral axis's normal lies within a quarter turn of the moment.
            rest = target.take(rows)
            low = np.arctan2(rest.direction[1], rest.direction[0]) - np.pi / 2
            roots.put(rows, _facing(rest, bracket(self.section, rest, roots.planes[:, rows], low, low + np.pi)))
        return roots

    def _search_folds(self, surface_map: SurfaceMap, target: Target, roots: Roots) -> None:
        """Look for a lesser root wherever there may be several, and for any root where none was found."""
        for part in _parts(np.flatnonzero(surface_map.near_folds(target) | ~roots.found), 1024):
            rest = target.take(part)
            owners, starts, reach = surface_map.nearby_planes(rest)
            if len(owners):
                # A contour's near side is no strength, but a fold in a ray's way is.
                others = newton(self.section, rest.take(owners), starts, rising=isinstance(target, Levels), reach=reach)
                roots.put(part, _least(rest, roots.take(part), owners, others))

    def _scan(self, levels: Levels, roots: Roots) -> Roots:
        """Trace the whole contour, and search wherever it crosses the wanted direction."""
        step, count = 2 * np.pi / _SCAN_ANGLES, len(levels.height)
        traced = levels.take(np.arange(count).repeat(_SCAN_ANGLES))
        angles = np.tile(np.arange(_SCAN_ANGLES) * step, count)
        contour = bracket(self.section, traced, np.array((angles, np.ones_like(angles))), angles, angles)
        across = (contour.forces[2] * traced.direction[0] - contour.forces[1] * traced.direction[1]).reshape(count, -1)
        if not len(crossings := np.flatnonzero((across < 0) & (np.roll(across, -1, axis=1) >= 0))):
            return roots
        low = angles[crossings]
        others = bracket(self.section, traced.take(crossings), contour.planes[:, crossings], low, low + step)
        return _least(levels, roots, crossings // _SCAN_ANGLES, others)

    def _poles(self, compressed: NDArray[np.bool_], scales: Floats) -> Roots:
        tension, compression = self.section.poles(scales)
        log_depths = np.where(compressed, np.log(GREATEST_DEPTH), np.log(LEAST_DEPTH))
        planes = np.array((np.full(len(compressed), np.pi / 2), log_depths))
        return Roots(planes, np.where(compressed, compression, tension), np.zeros_like(compressed))

    def _groups(self, scales: Floats, rows: Rows) -> Iterator[tuple[Mesh, Rows]]:
        if len(self._maps) > _MOST_MAPS:
            self._meshes, self._maps = {}, {}
        powers = np.rint(np.log(scales.take(rows, axis=1)) / np.log(_SCALE_STEP))
        keys = powers[0] + 1j * powers[1]
        while len(rows):
            key = complex(keys[0])
            if (mesh := self._meshes.get(key)) is None:
                mesh = self._meshes[key] = Mesh(self.section, (_SCALE_STEP**key.real, _SCALE_STEP**key.imag))
            same = keys == key
            yield mesh, rows[same]
            rows, keys = rows[~same], keys[~same]


def _parts(rows: Rows, size: int) -> Iterator[Rows]:
    return (rows[start : start + size] for start in range(0, len(rows), size))


def _facing(target: Target, roots: Roots) -> Roots:
    """Reject roots whose moment points the wrong way."""
    if isinstance(target, Levels):
        roots.found[(roots.forces[1:] * target.direction).sum(axis=0) < -TOLERANCE] = False
    return roots


def _least(target: Target, roots: Roots, owners: Rows, others: Roots) -> Roots:
    """Replace each root by the least of its owner's others, if that is a different and lesser point."""
    owning = target.take(owners)
    sizes = np.where(_facing(owning, others).found, owning.size(others.planes, others.forces), np.inf)
    least = np.full(len(roots.found), np.inf)
    np.minimum.at(least, owners, sizes)
    present = np.where(roots.found, target.size(roots.planes, roots.forces), np.inf)
    # Many starts reach one point. Take the first, so that rounding never decides between them.
    wins = np.flatnonzero((sizes < least[owners] + _SAME_POINT) & (sizes + _SAME_POINT < present[owners]))
    rows, first = np.unique(owners[wins], return_index=True)
    roots.put(rows, others.take(wins[first]))
    return roots
