"""What holds a joint sideways, and what keeps it from turning, about a column's own axes."""

import math
from collections import Counter
from collections.abc import Iterable
from itertools import combinations
from typing import NamedTuple

from calcdoc.importing.models.frame.beams import Beams, Span
from calcdoc.importing.models.frame.joints import Joints
from calcdoc.importing.models.frame.levels import Levels
from calcdoc.importing.models.structure import BeamBars, Panel
from calcdoc.model.axis import Axis

# A beam or wall within 10° of a direction runs along it. Two that are 20° apart hold a joint every way.
_ALONG, _APART = math.cos(math.radians(10)) ** 2, math.sin(math.radians(20))
# Skew beams that leave less than this of one beam's stiffness count for nothing.
_LEAST_SHARE = 0.2


class JointBeam(NamedTuple):
    """`factor` multiplies its inertia, and has its direction in it. `slant` is the tangent of its angle to the axis.

    `face` is its width and depth at the joint, and it lies `ahead` of the column or behind it.
    """

    width: float
    depth: float
    span: float
    material: str
    factor: float
    offset: float
    slant: float
    face: tuple[float, float]
    ahead: bool
    bars: BeamBars | None


class Hold(NamedTuple):
    """A joint, for bending about one axis. `below` and `above` are what its floor takes from the columns there.

    It is `fixed` or `pinned` only by a support. `notes` are the catalogue's keys for what was assumed.
    `idle` beams restrain nothing, but load the joint in an earthquake. `deepest` is the most that any beam which
    spans takes from the columns below and above, and None without one.
    """

    held: bool
    fixed: bool
    pinned: bool
    beams: tuple[JointBeam, ...]
    below: float
    above: float
    floor: Panel | None
    notes: tuple[str, ...]
    idle: tuple[JointBeam, ...] = ()
    deepest: tuple[float, float] | None = None


class Holding:
    def __init__(self, joints: Joints, levels: Levels) -> None:
        self._joints, self._levels, self._beams = joints, levels, Beams(joints)
        self._known: dict[tuple[int, float], dict[Axis, Hold]] = {}
        votes = Counter[int]()
        for joint in joints.falling:
            if joint in joints.beams or joints.meeting(joint).floor:
                votes[levels.storey_at(joints.height(joint))] += 1 if self._beams.is_anchored(joint) else -1
        # Where the model has no floors, its bare frames are the storey.
        self._floored = {storey for storey, vote in votes.items() if vote > 0}

    def at(self, joint: int, angle: float) -> dict[Axis, Hold]:
        """`angle` turns the model's X to the column's x, in degrees."""
        if (joint, angle) not in self._known:
            every, turn = self._beams.spans(joint), math.radians(angle)
            spans = [span for span in every if not span.is_free]
            shares = _shares(spans, turn)
            ties, is_apart = self._ties(joint, spans)
            holds = {}
            for axis, way in ((Axis.X, turn + math.pi / 2), (Axis.Y, turn)):
                shared = list(zip(spans, shares[axis], strict=True))
                holds[axis] = _with_every_beam(
                    self._hold(joint, way, shared, ties, is_apart=is_apart), every, shared, way
                )
            self._known[joint, angle] = holds
        return self._known[joint, angle]

    def _ties(self, joint: int, spans: list[Span]) -> tuple[list[float], bool]:
        """The bearings along which beams hold the joint, and whether others lead to nothing that the floor holds."""
        holding = [span for span in spans if span.holds]
        if self._beams.is_anchored(joint) or self._levels.storey_at(self._joints.height(joint)) not in self._floored:
            return [span.bearing for span in holding], False
        tied = [span.bearing for span in holding if self._beams.reaches_a_floor(span.first)]
        return tied, bool(holding)

    def _hold(
        self, joint: int, way: float, spans: list[tuple[Span, float]], ties: list[float], *, is_apart: bool
    ) -> Hold:
        """`way` is the bearing along which the column would buckle."""
        joints = self._joints
        (floor, walls), support = joints.meeting(joint), joints.supports.get(joint)
        restrained = support.restrained if support else frozenset()
        ties = [*ties, *walls, *_bearings(restrained, "UX", "UY")]
        has_springs = bool(support and support.has_springs)
        # A diaphragm stands for a slab only where a beam shows that there is a floor.
        on_diaphragm = joint in joints.on_diaphragms and bool(spans)
        held = bool(floor) or on_diaphragm or has_springs or _covers(ties, way)
        fixed = bool(restrained) and _covers(_bearings(restrained, "RY", "RX"), way)
        counted = [(span, span.factor * share) for span, share in spans if span.factor * share > 0]
        notes = {note for span, _ in spans if _is_in_plane(span, way) for note in span.notes}
        lesser = any(span.factor and _is_skew(span.bearing - way) for span, _ in spans)
        flags = {"wall": walls, "skew_beams": lesser, "apart": is_apart and not held}
        if not (counted or fixed):
            flags |= {"springs": has_springs, "slab": floor or on_diaphragm}
        notes.update(note for note, applies in flags.items() if applies)
        return Hold(
            held=held,
            fixed=fixed,
            pinned=bool(restrained) and not (floor or walls or has_springs or spans),
            beams=tuple(_joint_beam(span, factor, way) for span, factor in counted),
            below=max(min((span.below for span, _ in counted), default=0.0), _slab_below(floor, joints)),
            above=min((span.above for span, _ in counted), default=0.0),
            floor=floor,
            notes=tuple(sorted(notes)),
        )


def _joint_beam(span: Span, factor: float, way: float) -> JointBeam:
    return JointBeam(
        width=span.width,
        depth=span.depth,
        span=span.span,
        material=span.material,
        factor=round(factor, 6),
        offset=span.offset,
        slant=abs(math.tan(span.bearing - way)),
        face=span.face or (span.width, span.depth),
        ahead=math.cos(span.bearing - way) > 0,
        bars=span.bars,
    )


def _is_in_plane(span: Span, way: float) -> bool:
    return math.cos(span.bearing - way) ** 2 > 1 - _ALONG


def _with_every_beam(hold: Hold, every: list[Span], shared: list[tuple[Span, float]], way: float) -> Hold:
    counted = {span.first for span, share in shared if span.factor * share > 0}
    rigid = [span for span in every if span.face and _is_in_plane(span, way)]
    spanning = [span for span in rigid if not span.is_free]
    return hold._replace(
        idle=tuple(_joint_beam(span, 0.0, way) for span in rigid if span.first not in counted),
        deepest=(max(span.below for span in spanning), max(span.above for span in spanning)) if spanning else None,
    )


def _slab_below(floor: Panel | None, joints: Joints) -> float:
    """A storey's level is the top of its floor. Without storeys, a slab lies half above its joints."""
    return floor.thickness * (1.0 if joints.structure.levels else 0.5) if floor else 0.0


def _bearings(restrained: frozenset[str], along_x: str, along_y: str) -> list[float]:
    return [bearing for key, bearing in ((along_x, 0.0), (along_y, math.pi / 2)) if key in restrained]


def _covers(bearings: Iterable[float], way: float) -> bool:
    """A lone skew beam leaves the joint free to move across it, and so holds it about neither axis."""
    bearings = list(bearings)
    if any(math.cos(bearing - way) ** 2 >= _ALONG for bearing in bearings):
        return True
    return any(abs(math.sin(first - second)) >= _APART for first, second in combinations(bearings, 2))


def _is_skew(angle: float) -> bool:
    return 1 - _ALONG < math.cos(angle) ** 2 < _ALONG


def _shares(spans: list[Span], turn: float) -> dict[Axis, list[float]]:
    """The part of each beam's stiffness that resists bending about each axis: cos² of its angle, less for coupling.

    Skew beams couple the joint's two rotations. Of the stiffness [[a, c], [c, b]], the parts a(1 − r) and b(1 − r) with
    r = |c|/√(ab) can be counted on at once, whichever way the joint turns.
    """
    cosines = [(math.cos(span.bearing - turn), math.sin(span.bearing - turn)) for span in spans]
    along_x = [cos**2 if cos**2 > 1 - _ALONG else 0.0 for cos, _ in cosines]
    along_y = [sin**2 if sin**2 > 1 - _ALONG else 0.0 for _, sin in cosines]
    if not any(x and y for x, y in zip(along_x, along_y, strict=True)):
        return {Axis.Y: along_x, Axis.X: along_y}
    sizes = [span.factor * span.width * span.depth**3 / span.span for span in spans]
    a, b = (sum(size * share for size, share in zip(sizes, shares, strict=True)) for shares in (along_x, along_y))
    c = sum(
        size * cos * sin for size, (cos, sin), x, y in zip(sizes, cosines, along_x, along_y, strict=True) if x and y
    )
    kept = 1 - abs(c) / math.sqrt(a * b) if a and b else 1.0

    def lessened(shares: list[float]) -> list[float]:
        total = kept * sum(share for share, size in zip(shares, sizes, strict=True) if size)
        return [kept * share if total >= _LEAST_SHARE else 0.0 for share in shares]

    return {Axis.Y: lessened(along_x), Axis.X: lessened(along_y)}
