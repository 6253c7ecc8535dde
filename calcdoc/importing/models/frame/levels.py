"""A model's storeys. SAP2000 has none, so there they are found from where its columns meet beams and floors."""

from bisect import bisect_left
from collections import Counter
from itertools import pairwise

from calcdoc.importing.models import limits
from calcdoc.importing.models.frame.joints import Joints

# In mm: how far a beam or a step in a floor may lie from its level, and the lowest storey that is found.
NEAR_LEVEL, _LOWEST = 500.0, 1000.0


class Levels:
    """Storeys are numbered from 0 at the bottom. `tops` has each one's level, and `floors` the level below it."""

    def __init__(self, joints: Joints) -> None:
        structure = joints.structure
        self.are_found = not structure.levels
        base, levels = _found(joints) if self.are_found else (structure.base, structure.levels)
        if len(levels) > limits.MOST_STOREYS:
            raise limits.too_many("storeys", limits.MOST_STOREYS)
        self.names, self.tops = list(levels), list(levels.values())
        self.floors = [base, *self.tops[:-1]]
        self.heights = {
            name: round(top - floor, 3) for name, top, floor in zip(levels, self.tops, self.floors, strict=False)
        }
        self._reaches = [lower + min(NEAR_LEVEL, (upper - lower) / 4) for lower, upper in pairwise(self.tops)]

    def storey_at(self, height: float) -> int:
        """The storey whose columns end at this height."""
        return bisect_left(self._reaches, height)

    def spanned(self, low: float, high: float) -> range:
        """The storeys of which a column takes up more than a little."""
        last = self.storey_at(high)
        first = self.storey_at(low)
        if first < last and self._is_near(low, self.tops[first], first):
            first += 1
        return range(min(first, last), last + 1)

    def is_at_top(self, height: float, storey: int) -> bool:
        return self._is_near(height, self.tops[storey], storey)

    def is_at_floor(self, height: float, storey: int) -> bool:
        return self._is_near(height, self.floors[storey], storey)

    def _is_near(self, height: float, level: float, storey: int) -> bool:
        return abs(height - level) <= max(NEAR_LEVEL, (self.tops[storey] - self.floors[storey]) / 4)


def _found(joints: Joints) -> tuple[float, dict[str, float]]:
    """A level is where at least half of the columns that reach it are met by a beam or a floor, or end."""
    tops = sorted(joints.height(joint) for joint, segments in joints.falling.items() for _ in segments)
    feet = sorted(joints.height(joint) for joint, segments in joints.rising.items() for _ in segments)
    met = Counter(
        round(joints.height(joint), 1)
        for joint in joints.falling
        if joint in joints.beams or joint not in joints.rising or joints.meeting(joint).floor
    )
    bases = Counter(round(joints.height(joint), 1) for joint in joints.rising if joint not in joints.falling)
    levels = []
    for cluster in _clusters(sorted(met)):
        below = cluster[0] - joints.tolerance
        if 2 * sum(map(met.__getitem__, cluster)) >= bisect_left(feet, below) - bisect_left(tops, below):
            levels.append(max(cluster, key=lambda height: (met[height], height)))
    lowest = levels[0] if levels else tops[-1]
    base = max((foot for foot in bases if foot < lowest), key=bases.__getitem__, default=feet[0])
    kept = [level for level in levels if level - base >= _LOWEST] or [max(tops[-1], base + _LOWEST)]
    return base, {f"L{number}": level for number, level in enumerate(kept, 1)}


def _clusters(heights: list[float]) -> list[list[float]]:
    clusters: list[list[float]] = []
    for height in heights:
        if not clusters or height - clusters[-1][0] > NEAR_LEVEL:
            clusters.append([])
        clusters[-1].append(height)
    return clusters
