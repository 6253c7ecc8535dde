"""A model's joints, and the stretch of each member from one to the next."""

import math
from itertools import pairwise
from typing import NamedTuple

from calcdoc.importing.models import limits
from calcdoc.importing.models.frame.nearby import Effort, Nearby, between, direction, dot
from calcdoc.importing.models.frame.panels import Meeting, Panels
from calcdoc.importing.models.structure import FrameSection, Member, Point, Role, Structure, Support
from calcdoc.importing.tables.faults import TableError, refusal
from calcdoc.parsing.spelling import quoted

# In mm. Coordinates are printed rounded, so a point on a skew beam lies a little off it.
_LEAST_TOLERANCE, _MOST_TOLERANCE = 5.0, 50.0
_FINE_CELL, _CELL = 200.0, 3000.0
# The upward part of a member's direction.
_BEAM, _COLUMN = math.sin(math.radians(30.01)), math.cos(math.radians(45.01))


class Segment(NamedTuple):
    """A member between two joints, seen from the `near` one. Stations run from the member's I end.

    `near_end` and `far_end` are I or J at the member's own ends, and empty where it passes the joint.
    """

    member: int
    near: int
    far: int
    near_station: float
    far_station: float
    near_end: str
    far_end: str
    way: Point

    @property
    def length(self) -> float:
        return abs(self.far_station - self.near_station)

    @property
    def ends(self) -> tuple[str, str]:
        return self.near_end, self.far_end

    def reversed(self) -> "Segment":
        member, near, far, near_station, far_station, near_end, far_end, (x, y, z) = self
        return Segment(member, far, near, far_station, near_station, far_end, near_end, (-x, -y, -z))


class Joints:
    """Joints are numbered. The segments that leave each are `beams`, or columns that are `rising` or `falling`."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.members = structure, structure.members
        self.sections: list[FrameSection] = list(map(structure.section_of, self.members))
        self.tolerance = min(max(structure.tolerance, _LEAST_TOLERANCE), _MOST_TOLERANCE)
        self.effort = Effort(limits.FREE_LOOKS + limits.LOOKS_PER_PART * (len(self.members) + len(structure.panels)))
        self.points: list[Point] = []
        self._numbers: dict[Point, int] = {}
        self._merging, self._index = Nearby(_FINE_CELL, self.effort), Nearby(_CELL, self.effort)
        self._panels = Panels(structure.panels, self.tolerance, self.effort)
        self.has_walls = self._panels.has_walls
        self._meetings: dict[int, Meeting] = {}
        ends = [self._ends(member) for member in self.members]
        self.roles = [
            _role(member) if start != end else "brace" for member, (start, end) in zip(self.members, ends, strict=True)
        ]
        self.supports: dict[int, Support] = {}
        for support in structure.supports:
            earlier = self.supports.get(joint := self._joint(support.point), support)
            both = earlier.restrained | support.restrained, earlier.has_springs or support.has_springs
            self.supports[joint] = Support(support.point, *both)
        self.on_diaphragms = set(map(self._joint, structure.on_diaphragms))
        self._add_joints_at_floors()
        self.beams: dict[int, list[Segment]] = {}
        self.rising: dict[int, list[Segment]] = {}
        self.falling: dict[int, list[Segment]] = {}
        for number, (start, end) in enumerate(ends):
            if self.roles[number] != "brace":
                self._divide(number, start, end)

    def meeting(self, joint: int) -> Meeting:
        if joint not in self._meetings:
            self._meetings[joint] = self._panels.meeting(self.points[joint])
        return self._meetings[joint]

    def height(self, joint: int) -> float:
        return self.points[joint][2]

    def is_released(self, member: int, end: str, force: str) -> bool:
        return bool(end) and force + end in self.members[member].releases

    def around(self, joint: int, reach: float) -> list[int]:
        """The others at its level within this distance, nearest first."""
        point = self.points[joint]
        apart = ((math.dist(point, self.points[other]), other) for other in self._index.near((point,), reach))
        close = sorted(pair for pair in apart if 0 < pair[0] <= reach)
        return [other for _, other in close if abs(self.height(other) - point[2]) <= self.tolerance]

    def _ends(self, member: Member) -> tuple[int, int]:
        if math.dist(member.start, member.end) > limits.LONGEST_MEMBER:
            message = f"Member {quoted(member.label)} is over {limits.LONGEST_MEMBER / 1000:g} m long"
            raise TableError([member.place.fault(message, "Check its coordinates and the model's units")])
        return self._joint(member.start), self._joint(member.end)

    def _joint(self, point: Point) -> int:
        if point not in self._numbers:
            if max(map(abs, point)) > limits.FARTHEST:
                raise refusal("A joint lies absurdly far from the origin", "Check the model's coordinates and units")
            close = self._merging.near((point,), self.tolerance)
            same = (other for other in close if math.dist(point, self.points[other]) <= self.tolerance)
            number = self._numbers[point] = next(same, len(self.points))
            if number == len(self.points):
                self.points.append(point)
                self._merging.add(number, (point,))
                self._index.add(number, (point,))
        return self._numbers[point]

    def _add_joints_at_floors(self) -> None:
        """ETABS connects a column to each floor that it passes, though no point is drawn there."""
        levels = sorted(self.structure.levels.values())
        lowest = min((upper - lower for lower, upper in pairwise([self.structure.base, *levels])), default=0.0)
        for member, role in zip(self.members, self.roles, strict=True):
            low, high = sorted((member.start[2], member.end[2]))
            if role == "column" and member.meshed and (high - low > lowest or high not in levels):
                self.effort.spend(len(levels) // 10)
                for level in (level for level in levels if low + self.tolerance < level < high - self.tolerance):
                    point = between(
                        member.start, member.end, (level - member.start[2]) / (member.end[2] - member.start[2])
                    )
                    if self._panels.meeting(point).floor:
                        self._joint(point)

    def _divide(self, number: int, start: int, end: int) -> None:
        member, tolerance = self.members[number], self.tolerance
        length, way = math.dist(member.start, member.end), direction(member.start, member.end)
        stops, origin = [(0.0, start, "I"), (length, end, "J")], dot(member.start, way)
        for joint in self._index.along(member.start, member.end, tolerance) if member.meshed else ():
            station = dot(self.points[joint], way) - origin
            is_inner = tolerance < station < length - tolerance and joint not in (start, end)
            if (
                is_inner
                and math.dist(self.points[joint], between(member.start, member.end, station / length)) <= tolerance
            ):
                stops.append((station, joint, ""))
        if self.roles[number] == "beam":
            onward, back = self.beams, self.beams
        else:
            onward, back = (self.rising, self.falling) if way[2] >= 0 else (self.falling, self.rising)
        for (near_station, near, near_end), (far_station, far, far_end) in pairwise(sorted(stops)):
            segment = Segment(number, near, far, near_station, far_station, near_end, far_end, way)
            onward.setdefault(near, []).append(segment)
            back.setdefault(far, []).append(segment.reversed())
            if max(len(onward[near]), len(back[far])) > limits.MOST_AT_A_JOINT:
                message = f"More than {limits.MOST_AT_A_JOINT} members meet at a joint of {quoted(member.label)}"
                raise TableError([member.place.fault(message, "Remove those that are drawn twice")])


def _role(member: Member) -> Role:
    """A member that is drawn as a beam and slopes steeply restrains nothing."""
    rise = abs(direction(member.start, member.end)[2])
    if member.role in ("column", "brace"):
        return member.role
    return "beam" if rise <= _BEAM else "column" if rise >= _COLUMN and member.role is None else "brace"
