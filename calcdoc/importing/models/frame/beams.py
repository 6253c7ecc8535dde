"""The beams that leave a joint: where each leads, and how much it restrains the joint."""

import math
from typing import NamedTuple

from calcdoc.importing.models.frame.joints import Joints, Segment
from calcdoc.importing.models.frame.nearby import dot
from calcdoc.importing.models.structure import BeamBars, FrameSection, Member

# A beam goes on in a piece that turns no more than this.
_STRAIGHT_ON = math.cos(math.radians(30))
_MOST_PIECES = 500
# In a frame that sways, a beam whose far end turns freely is half as stiff.
_HINGED = 0.5
# A modifier below this is no allowance for cracking, whose usual share follows, but takes the beam out of the frame.
_LEAST_MODIFIER, _CRACKED = 0.2, 0.35
# In mm. A short link between two members would pass for a beam of vast stiffness.
_LEAST_SPAN = 1000.0


class Span(NamedTuple):
    """A beam from a joint to its next support, along `bearing` in radians. `factor` multiplies its inertia.

    The factor is zero where it gives no restraint that can be counted, and it `holds` if it can push on a support.
    `below` and `above` are the parts of its depth on each side of the joint, and `offset` is how far aside it lies.
    A cantilever or corbel `is_free`. `face` is its width and depth at the joint, if it is cast rigidly with it.
    """

    first: Segment
    bearing: float
    width: float
    depth: float
    span: float
    material: str
    factor: float
    holds: bool
    below: float
    above: float
    offset: float
    notes: tuple[str, ...]
    is_free: bool
    face: tuple[float, float] | None
    bars: BeamBars | None


class Beams:
    def __init__(self, joints: Joints) -> None:
        self._joints = joints
        self._is_concrete = list(map(joints.structure.is_concrete, joints.sections))

    def spans(self, joint: int) -> list[Span]:
        return list(map(self._span, self._joints.beams.get(joint, ())))

    def reaches_a_floor(self, segment: Segment) -> bool:
        """Whether its line, through any columns, comes to something that a floor, a wall or the ground holds."""
        for _ in range(_MOST_PIECES):
            if self.is_anchored(segment.far):
                return True
            if (onward := self._onward(segment)) is None:
                return False
            segment = onward
        return False

    def is_anchored(self, joint: int) -> bool:
        joints = self._joints
        return joint in joints.on_diaphragms or joint in joints.supports or any(joints.meeting(joint))

    def _is_support(self, joint: int) -> bool:
        joints = self._joints
        return joint in joints.falling or joint in joints.supports or bool(joints.meeting(joint).walls)

    def _onward(self, segment: Segment) -> Segment | None:
        leaving = self._joints.beams[segment.far]
        self._joints.effort.spend(len(leaving))
        best = max(leaving, key=lambda other: dot(other.way, segment.way))
        return best if dot(best.way, segment.way) >= _STRAIGHT_ON else None

    def _followed(self, segment: Segment) -> list[Segment]:
        pieces = [segment]
        while (
            len(pieces) < _MOST_PIECES and not self._is_support(pieces[-1].far) and (onward := self._onward(pieces[-1]))
        ):
            pieces.append(onward)
        return pieces

    def _rests_on_girder(self, last: Segment) -> bool:
        others = (other for other in self._joints.beams[last.far] if other.member != last.member)
        ways = [other.way for other in others if self._is_support(self._followed(other)[-1].far)]
        return any(dot(first, second) <= -_STRAIGHT_ON for first in ways for second in ways)

    def _span(self, first: Segment) -> Span:
        joints, pieces = self._joints, self._followed(first)
        last, member = pieces[-1], joints.members[first.member]
        is_supported = self._is_support(last.far)
        is_free = last.far == first.near or not (is_supported or self._rests_on_girder(last))
        sides = [_sides(joints.members[piece.member], joints.sections[piece.member]) for piece in pieces]
        width, depth = min(sides, key=lambda side: side[0] * side[1] ** 3)
        factor, notes = (0.0, ()) if is_free else self._factor(pieces)
        ends = ((piece.member, end) for piece in pieces for end in piece.ends)
        slides = any(joints.is_released(number, end, "P") for number, end in ends)
        below = min(max(sides[0][1] * _share_below(member.cardinal) - member.shift[2], 0.0), sides[0][1])
        bearing = math.atan2(first.way[1], first.way[0])
        length = sum(piece.length for piece in pieces)
        is_rigid = self._is_plain(first.member) and not self._is_hinged(first.member, first.near_end)
        aside = abs(member.shift[1] * math.cos(bearing) - member.shift[0] * math.sin(bearing))
        return Span(
            first=first,
            bearing=bearing,
            width=width,
            depth=depth,
            span=round(length if is_free else max(length, _LEAST_SPAN, 2 * depth), 1),
            material=joints.sections[first.member].material,
            factor=factor,
            holds=is_supported and not slides,
            below=below,
            above=sides[0][1] - below,
            offset=aside + (width / 2 if is_off_centre(member.cardinal) else 0.0),
            notes=notes,
            is_free=is_free,
            face=sides[0] if is_rigid else None,
            bars=joints.sections[first.member].beam_bars,
        )

    def _is_plain(self, number: int) -> bool:
        section = self._joints.sections[number]
        return self._is_concrete[number] and section.form != "other" and min(section.width, section.depth) > 0

    def _factor(self, pieces: list[Segment]) -> tuple[float, tuple[str, ...]]:
        joints, last = self._joints, pieces[-1]
        hinges = [self._is_hinged(piece.member, end) for piece in pieces for end in piece.ends]
        if any(hinges[:-1]):
            return 0.0, ()
        numbers = [piece.member for piece in pieces]
        if not all(map(self._is_plain, numbers)):
            return 0.0, ("other_beams",)
        modifier = min(joints.members[number].modifier * joints.sections[number].modifier for number in numbers)
        factor, notes = (max(modifier, 0.0) / _CRACKED, ["softened_beams"]) if modifier < _LEAST_MODIFIER else (1.0, [])
        columns = (*joints.falling.get(last.far, ()), *joints.rising.get(last.far, ()))
        is_rigid = last.far in joints.falling and not all(self._is_pinned(column) for column in columns)
        if hinges[-1] or not is_rigid:
            return factor * _HINGED, (*notes, "far_end_turns")
        return factor, tuple(notes)

    def _is_hinged(self, number: int, end: str) -> bool:
        """In its upright plane. A beam that is turned on its side bends about local 2."""
        member = self._joints.members[number]
        if not (end and member.releases):
            return False
        turned = abs(math.sin(math.radians(member.angle)))
        forces = ("M3", "V2") * (turned < 0.99) + ("M2", "V3") * (turned > 0.1)
        return any(force + end in member.releases for force in forces)

    def _is_pinned(self, column: Segment) -> bool:
        return any(self._joints.is_released(column.member, column.near_end, moment) for moment in ("M2", "M3"))


def is_off_centre(cardinal: int) -> bool:
    """Cardinal points 1 to 9 run from left to right, in rows from the bottom up."""
    return 1 <= cardinal <= 9 and cardinal % 3 != 2


def _share_below(cardinal: int) -> float:
    return (cardinal - 1) // 3 / 2 if 1 <= cardinal <= 9 else 0.5


def _sides(member: Member, section: FrameSection) -> tuple[float, float]:
    """Its width and depth as it lies. At an odd angle it counts as lying flat, and a circle as the square within it."""
    turned = abs(math.sin(math.radians(member.angle)))
    if section.form == "circle":
        return (round(section.depth / math.sqrt(2), 1),) * 2
    if turned <= 0.1:
        return section.width, section.depth
    if turned >= 0.99:
        return section.depth, section.width
    return max(section.width, section.depth), min(section.width, section.depth)
