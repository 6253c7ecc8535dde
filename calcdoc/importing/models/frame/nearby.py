"""Finds what lies near a point, at a cost that does not grow with the building."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

from calcdoc.importing.models.structure import Point
from calcdoc.importing.tables.faults import refusal

Cell = tuple[int, ...]


class Effort:
    """Counts the looks that a model takes, so that one whose parts are heaped together is refused in good time."""

    def __init__(self, looks: int) -> None:
        self._left = looks

    def spend(self, looks: int) -> None:
        self._left -= looks
        if self._left < 0:
            message = "The model's parts are far too large, or crowd together far too closely"
            raise refusal(message, "Check its units and its coordinates")


class Nearby:
    """Numbered things in cubes of one size. Round coordinates fall at the cubes' centres."""

    def __init__(self, size: float, effort: Effort) -> None:
        self._size, self._effort = size, effort
        self._cells: dict[Cell, list[int]] = {}

    def add(self, number: int, points: Sequence[Point], margin: float = 0.0) -> None:
        for cell in self._covered(points, margin):
            self._cells.setdefault(cell, []).append(number)

    def near(self, points: Sequence[Point], margin: float = 0.0) -> list[int]:
        """All that may lie in the box round these points."""
        found = [number for cell in self._covered(points, margin) for number in self._cells.get(cell, ())]
        self._effort.spend(len(found))
        return found

    def along(self, start: Point, end: Point, margin: float) -> set[int]:
        """A long line is taken in parts, since the box round all of a skew one would be vast."""
        parts = math.ceil(math.dist(start, end) / (4 * self._size))
        if parts <= 1:
            return set(self.near((start, end), margin))
        points = [between(start, end, part / parts) for part in range(parts + 1)]
        return {number for part in range(parts) for number in self.near(points[part : part + 2], margin)}

    def _covered(self, points: Sequence[Point], margin: float) -> Iterator[Cell]:
        size = self._size
        x, y, z = [
            range(round((min(values) - margin) / size), round((max(values) + margin) / size) + 1)
            for values in zip(*points, strict=True)
        ]
        self._effort.spend(len(x) * len(y) * len(z))
        return product(x, y, z)


def between(start: Point, end: Point, share: float) -> Point:
    (x, y, z), (to_x, to_y, to_z) = start, end
    return x + share * (to_x - x), y + share * (to_y - y), z + share * (to_z - z)


def direction(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length, (end[2] - start[2]) / length


def dot(first: Point, second: Point) -> float:
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]
