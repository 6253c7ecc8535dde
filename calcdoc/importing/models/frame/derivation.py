"""Each column of a model, from the coordinates of its members."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from calcdoc.importing.models.frame.beams import is_off_centre
from calcdoc.importing.models.frame.holding import Hold, Holding, JointBeam
from calcdoc.importing.models.frame.joints import Joints, Segment
from calcdoc.importing.models.frame.levels import NEAR_LEVEL, Levels
from calcdoc.importing.models.frame.nearby import direction, dot
from calcdoc.importing.models.frame.pieces import End, Piece, Run
from calcdoc.importing.models.structure import VERTICAL, Member, Structure
from calcdoc.importing.tables.continuity import DEEPEST_BEAM
from calcdoc.importing.tables.faults import refusal
from calcdoc.importing.tables.member_axes import nearest_turns
from calcdoc.model.axis import Axis
from calcdoc.parsing.spelling import fold

# The sine of the greatest lean that is checked as upright.
_UPRIGHT = 0.1
_IN_LINE = math.cos(math.radians(6))
# In degrees.
_SAME_ANGLE = 0.5
# A column is short if beams leave less than this share of its clear height free.
_SHORT = 0.85
# The upward part of the direction of a member that carries load as a column does.
_STEEP = math.sin(math.radians(40))


class Frame(NamedTuple):
    """`pieces` is by the member's place, and runs from the bottom up. `struts` are steep concrete braces."""

    structure: Structure
    levels: Levels
    has_walls_or_braces: bool
    pieces: dict[int, list[Piece]]
    struts: list[Member]

    def all_pieces(self) -> Iterator[Piece]:
        return (piece for pieces in self.pieces.values() for piece in pieces)


def derive(structure: Structure) -> Frame:
    """Raises `TableError`."""
    joints = Joints(structure)
    if not joints.rising:
        raise refusal("The model has no columns", "Export the whole model")
    levels = Levels(joints)
    shared = _Shared(joints, levels, Holding(joints, levels), {})
    lines = [_Line(shared, segments) for segments in _lines(joints)]
    pieces: dict[int, list[Piece]] = {}
    for line in lines:
        line.add_runs()
        for piece in dict.fromkeys(line.pieces):
            pieces.setdefault(piece.member, []).append(piece)
    has_walls_or_braces = joints.has_walls or "brace" in joints.roles
    frame = Frame(structure, levels, has_walls_or_braces, dict(sorted(pieces.items())), list(_struts(joints)))
    _name_apart(frame)
    return frame


def _struts(joints: Joints) -> Iterator[Member]:
    """ETABS makes a brace of a column that is drawn far enough from the vertical."""
    for member, role, section in zip(joints.members, joints.roles, joints.sections, strict=True):
        is_long = role == "brace" and math.dist(member.start, member.end) > joints.tolerance
        if is_long and abs(direction(member.start, member.end)[2]) >= _STEEP and joints.structure.is_concrete(section):
            yield member


def _lines(joints: Joints) -> Iterator[list[Segment]]:
    """Columns that stand in line on one another, each from the bottom up."""
    above: dict[Segment, Segment] = {}
    for joint, falling in joints.falling.items():
        free = list(joints.rising.get(joint, ()))
        for lower in map(Segment.reversed, falling):
            fits = [(upper.member == lower.member, dot(upper.way, lower.way), upper) for upper in free]
            if fits and (best := max(fits))[1] >= _IN_LINE:
                above[lower] = best[2]
                free.remove(best[2])
    carried = set(above.values())
    for lowest in (segment for rising in joints.rising.values() for segment in rising if segment not in carried):
        line = [lowest]
        while line[-1] in above:
            line.append(above[line[-1]])
        yield line


def _name_apart(frame: Frame) -> None:
    """A member's top piece keeps its name, and any other that would share a name is numbered."""
    taken: set[str] = set()
    tops = [pieces[-1] for pieces in frame.pieces.values()]
    for piece in (*tops, *(piece for pieces in frame.pieces.values() for piece in pieces[:-1])):
        label, number = piece.label, 1
        while fold(piece.name) in taken:
            piece.label = f"{label} ({(number := number + 1)})"
        taken.add(fold(piece.name))


class _Shared(NamedTuple):
    """`pieces` has that of each segment that rises."""

    joints: Joints
    levels: Levels
    holding: Holding
    pieces: dict[Segment, Piece]


class _Line:
    """Its joints are numbered from 0 at the foot, and segment i lies above joint i."""

    def __init__(self, shared: _Shared, segments: list[Segment]) -> None:
        self._shared, self._segments = shared, segments
        self._joints, self._levels = shared.joints, shared.levels
        self._nodes = [segments[0].near, *(segment.far for segment in segments)]
        self._heights = list(map(self._joints.height, self._nodes))
        self._bearings = [self._bearing(segment) for segment in segments]
        self._angles = [nearest_turns(bearing)[1] for bearing in self._bearings]
        inner = range(1, len(segments))
        self._held = {axis: [place for place in inner if self._is_held(place, axis)] for axis in Axis}
        self._stops = {axis: [0, *self._at_floors(axis), len(segments)] for axis in Axis}
        stops = {*self._stops[Axis.X], *self._stops[Axis.Y]}
        cuts = sorted(stops.union(place for place in inner if segments[place].member != segments[place - 1].member))
        self.pieces = [piece for low, high in pairwise(cuts) for piece in [self._piece(low, high)] * (high - low)]
        shared.pieces.update(zip(segments, self.pieces, strict=True))
        for low in cuts[1:-1]:
            lower, upper = self.pieces[low - 1], self.pieces[low]
            upper.inside = lower.storey == upper.storey
            if upper.inside and low not in stops:
                upper.column = lower.column
                upper.column.append(upper)
        for axis in Axis:
            for place in set(self._held[axis]).difference(self._stops[axis]):
                self.pieces[place].notes["between_floors"] = None

    def _bearing(self, segment: Segment) -> float:
        """Local 2 of a vertical member starts along X, and that of one that leans points up, against its lean."""
        x, y, _ = segment.way
        start = math.degrees(math.atan2(-y, -x)) if math.hypot(x, y) >= VERTICAL else 0.0
        angle = self._joints.members[segment.member].angle
        # The angle turns about the member's own axis, which points down in one that is drawn downwards.
        return round(start + (-angle if segment.near_station > segment.far_station else angle), 6) % 360

    def _hold(self, place: int, segment: int, axis: Axis) -> Hold:
        return self._shared.holding.at(self._nodes[place], self._angles[segment])[axis]

    def _is_held(self, place: int, axis: Axis) -> bool:
        """For the columns on both sides. If they stand at different angles, their axes are not the same."""
        axes = [axis] if abs(self._angles[place] - self._angles[place - 1]) <= _SAME_ANGLE else Axis
        return all(self._hold(place, segment, each).held for segment in (place - 1, place) for each in axes)

    def _at_floors(self, axis: Axis) -> Iterator[int]:
        """Of a storey's joints that are held, the one nearest its level. A landing sways with the column."""
        levels, heights, top = self._levels, self._heights, len(self._segments)
        held = [place for place in self._held[axis] if heights[place] - heights[0] > NEAR_LEVEL]
        held += [top] if self._hold(top, top - 1, axis).held else []
        for storey, places in groupby(held, lambda place: levels.storey_at(heights[place])):
            nearest = min((abs(heights[place] - levels.tops[storey]), place) for place in places)[1]
            yield from [nearest] if nearest != top else ()

    def _piece(self, low: int, high: int) -> Piece:
        first, last, joints, levels = self._segments[low], self._segments[high - 1], self._joints, self._levels
        member, section = joints.members[first.member], joints.sections[first.member]
        storey = levels.names[levels.storey_at(self._heights[high])]
        if last.far_end and member.storey in levels.heights:
            storey = member.storey
        downward = first.near_station > last.far_station
        foot = first.near_station, self._end_offset(first.member, first.near, first.near_end)
        head = last.far_station, self._end_offset(last.member, last.far, last.far_end)
        start, stop = sorted((foot, head))
        spanned = levels.spanned(self._heights[low], self._heights[high])
        piece = Piece(
            member=first.member,
            storey=storey,
            label=member.label,
            section=section,
            is_concrete=joints.structure.is_concrete(section),
            stations=(start[0], stop[0]),
            offsets=(start[1], stop[1]),
            downward=downward,
            bearing=self._bearings[low],
            turns=nearest_turns(self._bearings[low])[0],
            angle=self._angles[low],
            place=(round(joints.points[last.far][0], 3), round(joints.points[last.far][1], 3)),
            storeys=tuple(levels.names[number] for number in spanned),
        )
        piece.column.append(piece)
        if VERTICAL <= math.hypot(*first.way[:2]) <= _UPRIGHT:
            piece.notes["leaning"] = None
        return piece

    def _end_offset(self, member: int, joint: int, end: str) -> float:
        """The most that it can be: as typed, or the depth of what meets the column there."""
        joints = self._joints
        depths = [joints.sections[beam.member].largest_side or DEEPEST_BEAM for beam in joints.beams.get(joint, ())]
        depths += [floor.thickness or DEEPEST_BEAM] if (floor := joints.meeting(joint).floor) else []
        return max([*depths, joints.members[member].offsets[end == "J"] if end else 0.0])

    def add_runs(self) -> None:
        """Once every line has its pieces, since a column may adjoin one of another line."""
        for axis in Axis:
            for low, high in pairwise(self._stops[axis]):
                run = self._run(low, high, axis)
                for piece in run.pieces:
                    piece.about[axis] = run

    def _run(self, low: int, high: int, axis: Axis) -> Run:
        levels, pieces = self._levels, tuple(dict.fromkeys(self.pieces[low:high]))
        foot, head = self._heights[low], self._heights[high]
        spanned = levels.spanned(foot, head)
        storeys = tuple(levels.names[number] for number in spanned)
        is_whole = len(storeys) == 1 or (
            set(storeys) == {piece.storey for piece in pieces} and levels.is_at_floor(foot, spanned[0])
        )
        bottom, top = self._end(low, low, axis), self._end(high, high - 1, axis)
        doubt = self._doubt(low, high, axis, bottom, top)
        if doubt:
            # What is not checked may still be seen to fail, so its ends must make no mechanism of it.
            bottom, top = (end._replace(word="pinned") if end.word == "free" else end for end in (bottom, top))
        is_turned = abs(self._angles[low]) > _SAME_ANGLE
        run = Run(
            pieces=pieces,
            length=round(sum(piece.length for piece in pieces), 3),
            bottom=bottom,
            top=top,
            storeys=storeys,
            regular=is_whole and levels.is_at_top(head, spanned[-1]),
            modelled=is_turned or ("UY" if axis is Axis.X else "UX") in self._joints.structure.freedoms,
            doubt=doubt,
        )
        free = min(self._free_heights(low, high, axis), default=math.inf)
        return run._replace(free_height=round(free, 3)) if free < _SHORT * run.clear_height else run

    def _free_heights(self, low: int, high: int, axis: Axis) -> Iterator[float]:
        """Between the beams of this plane. A gap that is less than the column is deep belongs to a joint."""
        depths = {place: self._hold(place, min(place, high - 1), axis).deepest for place in range(low, high + 1)}
        met = [(place, found or (0.0, 0.0)) for place, found in depths.items() if found or place in (low, high)]
        for (lower, (_, above)), (upper, (below, _)) in pairwise(met):
            free = self._heights[upper] - self._heights[lower] - above - below
            if free >= self.pieces[lower].section.largest_side:
                yield free

    def _doubt(self, low: int, high: int, axis: Axis, bottom: End, top: End) -> str | None:
        segments, released = self._segments[low:high], self._joints.is_released
        ends = [(segment.member, end) for segment in segments for end in segment.ends]
        hinges = [self._is_hinged(place, axis, end) for place in range(low, high) for end in self._segments[place].ends]
        if max(math.hypot(*segment.way[:2]) for segment in segments) > _UPRIGHT:
            return "inclined"
        if any(hinges[1:-1]) or any(
            released(member, end, force) for member, end in ends for force in ("P", "V2", "V3")
        ):
            return "released"
        if bottom.word == "free":
            return "hanging"
        return "unheld_top" if top.word == "free" and (bottom.word == "pinned" or "apart" in top.notes) else None

    def _is_hinged(self, segment: int, axis: Axis, end: str) -> bool:
        """M3 bends it along local 2, which is its x unless it is turned by a right angle."""
        piece = self.pieces[segment]
        return self._joints.is_released(piece.member, end, "M3" if (axis is Axis.Y) == (piece.turns % 2 == 0) else "M2")

    def _end(self, place: int, segment: int, axis: Axis) -> End:
        hold, own, is_top = self._hold(place, segment, axis), self._segments[segment], place > segment
        if not hold.held:
            return End("free", notes=(*hold.notes, "free_top") if is_top else hold.notes)
        end = End("pinned", intrusion=hold.below if is_top else hold.above, floor=hold.floor, notes=hold.notes)
        if self._is_hinged(segment, axis, own.far_end if is_top else own.near_end):
            return end._replace(notes=tuple(note for note in hold.notes if note == "wall"))
        if hold.fixed:
            return end._replace(word="fixed")
        adjoining, reach = self._beyond(place, segment, axis)
        is_planted = not (is_top or adjoining or self._nodes[place] in self._joints.supports) and place == 0
        if is_planted and hold.beams:
            return end._replace(assumed=True, notes=("planted",))
        if not hold.beams:
            is_known = hold.pinned or not hold.notes
            return end._replace(assumed=not is_known)
        # A corbel or a stub is no beam.
        half = self._joints.sections[own.member].largest_side / 2
        idle = (beam for beam in hold.idle if beam.span >= half + beam.face[1])
        beams, others = (tuple(self._placed(beam, own.member) for beam in some) for some in (hold.beams, idle))
        return end._replace(word=None, beams=beams, adjoining=adjoining, reach=reach, idle=others)

    def _placed(self, beam: JointBeam, column: int) -> JointBeam:
        """With its offset from the column's axis. A skew beam meets the column's face to one side."""
        member, half = self._joints.members[column], self._joints.sections[column].largest_side / 2
        aside = math.hypot(*member.shift[:2]) + (is_off_centre(member.cardinal) + beam.slant) * half
        offset = round(beam.offset + aside, 1)
        return beam if offset == beam.offset else beam._replace(offset=offset)

    def _beyond(self, place: int, segment: int, axis: Axis) -> tuple[Piece | None, float]:
        """The column that shares the joint's beams, and its length to the next joint that is held."""
        is_top, count = place > segment, len(self._segments)
        if 0 < place < count:
            beyond = place if is_top else place - 1
            held = [0, *self._held[axis], count]
            far = held[bisect_left(held, place) + (1 if is_top else -1)]
            leaving = self._segments[beyond]
            is_hinged = self._is_hinged(beyond, axis, leaving.near_end if is_top else leaving.far_end)
            length = sum(each.length for each in self._segments[min(place, far) : max(place, far)])
            return None if is_hinged else self.pieces[beyond], round(length, 3)
        return self._out_of_line(self._nodes[place], self.pieces[segment], is_top=is_top)

    def _out_of_line(self, joint: int, own: Piece, *, is_top: bool) -> tuple[Piece | None, float]:
        """One that leans away, or that is set a little to one side."""
        joints = self._joints
        leaving, back = (joints.rising, joints.falling) if is_top else (joints.falling, joints.rising)
        aside = (other for other in joints.around(joint, own.section.largest_side / 2) if other not in back)
        for segment in (segment for other in (joint, *aside) for segment in leaving.get(other, ())):
            if not all(joints.is_released(segment.member, segment.near_end, moment) for moment in ("M2", "M3")):
                piece = self._shared.pieces[segment if is_top else segment.reversed()]
                return piece, round(piece.length, 3)
        return None, 0.0
