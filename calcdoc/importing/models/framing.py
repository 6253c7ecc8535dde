"""A derived column in the project's terms: its framing about each axis, and the floor that it passes through."""

from collections.abc import Mapping
from typing import NamedTuple

from calcdoc.importing.models.blocks import has_plain_shape
from calcdoc.importing.models.frame import pieces
from calcdoc.importing.models.frame.pieces import Piece, Run
from calcdoc.model.axis import Axis
from calcdoc.model.frame import AdjoiningColumn, Beam, End, FloorConcrete, Framing, Joint, Storey
from calcdoc.model.sections import Concrete, Section
from calcdoc.parsing.spelling import fold

# In degrees and in mm.
SAME_ANGLE, _SAME_LENGTH = 0.5, 0.5


class Checked(NamedTuple):
    """The project's column of which a piece is the whole or a part."""

    name: str
    section: Section


class Framer:
    """`assumed` gathers the columns concerned by each of the catalogue's readings."""

    def __init__(
        self, checked: Mapping[Piece, Checked], concretes: Mapping[str, Concrete], storeys: Mapping[str, Storey]
    ) -> None:
        self._checked, self._storeys = checked, storeys
        self._concretes = {fold(name): concrete for name, concrete in concretes.items()}
        self.assumed: dict[str, dict[str, None]] = {}

    def note(self, piece: Piece, *keys: str) -> None:
        for key in keys:
            self.assumed.setdefault(key, {})[self._checked[piece].name] = None

    def framing(self, piece: Piece, run: Run, axis: Axis, given: Mapping[str, End | None] | None = None) -> Framing:
        """The ends that are `given` stand in place of the model's."""
        ends = {
            side: given[side] if given and side in given else self._end(piece, end, axis)
            for side, end in (("top", run.top), ("bottom", run.bottom))
        }
        return Framing(run.clear_height, ends["top"], ends["bottom"], length=self.own_length(piece, run.length))

    def own_length(self, piece: Piece, length: float) -> float | None:
        return None if abs(length - self._storeys[piece.storey].height) < _SAME_LENGTH else length

    def _end(self, piece: Piece, end: pieces.End, axis: Axis) -> End:
        self.note(piece, *end.notes)
        if end.word:
            return end.word
        own = self._checked[piece].section.concrete
        concretes = [self._concretes.get(fold(beam.material), own) for beam in end.beams]
        beams = (
            Beam(
                beam.width,
                beam.depth,
                beam.span,
                None if concrete == own else concrete,
                beam.factor,
                offset=beam.offset,
            )
            for beam, concrete in zip(end.beams, concretes, strict=True)
        )
        return Joint(self.adjoining(piece, end, axis), tuple(beams))

    def adjoining(self, piece: Piece, end: pieces.End, axis: Axis) -> AdjoiningColumn | None:
        """One that is not checked, or stands at another angle, has the length that gives it its true stiffness."""
        if (other := end.adjoining) is None:
            return None
        checked, is_known = self._checked.get(other), other.is_concrete and has_plain_shape(other.section)
        if checked and (abs(other.angle - piece.angle) <= SAME_ANGLE or not is_known):
            return AdjoiningColumn(checked.section.name, end.reach, checked.name)
        if not (is_known and (checked or has_plain_shape(piece.section))):
            self.note(piece, "unknown_adjoining")
            return AdjoiningColumn(self._checked[piece].section.name, end.reach)
        stand_in = other if checked else piece
        share = other.inertia(axis, piece.angle) / stand_in.inertia(axis, stand_in.angle)
        if abs(share - 1) > 0.001:
            self.note(piece, "equivalent_adjoining")
        return AdjoiningColumn(
            self._checked[stand_in].section.name, round(end.reach / share, 1), checked and checked.name
        )

    def floor_concrete(self, piece: Piece) -> FloorConcrete | None:
        """The slab's, where it is weaker than the column's."""
        floors = (end.floor for run in piece.about.values() for end in (run.top, run.bottom) if end.floor)
        known = filter(None, (self._concretes.get(fold(floor.material)) for floor in floors))
        weakest = min(known, key=lambda concrete: concrete.strength, default=None)
        is_weaker = weakest and weakest.strength < self._checked[piece].section.concrete.strength
        return FloorConcrete(weakest) if is_weaker else None
