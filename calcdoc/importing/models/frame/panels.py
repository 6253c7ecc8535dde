"""The floors and walls that meet a point."""

import math
from typing import NamedTuple

from calcdoc.importing.models.frame.nearby import Effort, Nearby, dot
from calcdoc.importing.models.structure import Panel, Point

_CELL = 3000.0
# The upward part of a panel's normal. A steeper floor, such as a stair, holds nothing.
_FLOOR, _WALL = math.cos(math.radians(20)), math.sin(math.radians(5))
# In mm: the corners of a sloping floor seldom lie in one plane.
_WARP = 50.0


class Meeting(NamedTuple):
    """`floor` is the thinnest, and `walls` has the direction of each in plan, in radians."""

    floor: Panel | None = None
    walls: tuple[float, ...] = ()


_NOTHING = Meeting()


class _Plane(NamedTuple):
    """`outline` is in the two coordinates that are `kept`."""

    panel: Panel
    normal: Point
    kept: tuple[int, int]
    outline: list[tuple[float, float]]


class Panels:
    def __init__(self, panels: list[Panel], tolerance: float, effort: Effort) -> None:
        self._tolerance, self._effort = tolerance, effort
        self._planes = list(filter(None, map(_plane, panels)))
        self.has_walls = any(abs(plane.normal[2]) <= _WALL for plane in self._planes)
        self._index = Nearby(_CELL, effort)
        for number, plane in enumerate(self._planes):
            self._index.add(number, plane.panel.corners, tolerance)

    def meeting(self, point: Point) -> Meeting:
        floors, walls, is_open = [], [], False
        for number in self._index.near((point,)) if self._planes else ():
            plane = self._planes[number]
            if (inside := self._contains(plane, point)) is None:
                continue
            is_floor = abs(plane.normal[2]) > _FLOOR
            if plane.panel.is_opening:
                is_open |= inside
            elif is_floor:
                floors.append(plane.panel)
            else:
                walls.append(math.atan2(plane.normal[0], -plane.normal[1]))
        if is_open or not (floors or walls):
            return _NOTHING
        return Meeting(min(floors, key=lambda floor: floor.thickness, default=None), tuple(walls))

    def _contains(self, plane: _Plane, point: Point) -> bool | None:
        """True inside, False on the edge, and None outside."""
        if point in plane.panel.corners:
            return False
        if abs(dot(plane.normal, point) - dot(plane.normal, plane.panel.corners[0])) > max(_WARP, self._tolerance):
            return None
        self._effort.spend(len(plane.outline))
        u, v, inside = point[plane.kept[0]], point[plane.kept[1]], False
        last_u, last_v = plane.outline[-1]
        for next_u, next_v in plane.outline:
            run, rise = next_u - last_u, next_v - last_v
            share = min(1.0, max(0.0, ((u - last_u) * run + (v - last_v) * rise) / (run * run + rise * rise or 1.0)))
            if math.hypot(last_u + share * run - u, last_v + share * rise - v) <= self._tolerance:
                return False
            if (last_v > v) != (next_v > v) and u < last_u + (v - last_v) * run / rise:
                inside = not inside
            last_u, last_v = next_u, next_v
        return inside or None


def _plane(panel: Panel) -> _Plane | None:
    """None for a panel that is neither a floor nor a wall."""
    if len(panel.corners) < 3:
        return None
    (x0, y0, z0), normal_x, normal_y, normal_z = panel.corners[0], 0.0, 0.0, 0.0
    last_x = last_y = last_z = 0.0
    for corner in panel.corners[1:]:
        x, y, z = corner[0] - x0, corner[1] - y0, corner[2] - z0
        normal_x += last_y * z - last_z * y
        normal_y += last_z * x - last_x * z
        normal_z += last_x * y - last_y * x
        last_x, last_y, last_z = x, y, z
    size = math.hypot(normal_x, normal_y, normal_z)
    if not size or _WALL < abs(normal_z) / size <= _FLOOR:
        return None
    kept = (0, 1) if abs(normal_z) / size > _FLOOR else (1, 2) if abs(normal_x) > abs(normal_y) else (0, 2)
    outline = [(corner[kept[0]], corner[kept[1]]) for corner in panel.corners]
    return _Plane(panel, (normal_x / size, normal_y / size, normal_z / size), kept, outline)
