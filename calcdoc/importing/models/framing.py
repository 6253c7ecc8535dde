"""A derived column in the project's terms: its framing about each axis, and the floor that it passes through."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from calcdoc.importing.models.blocks import has_plain_shape
from calcdoc.importing.models.frame import pieces
from calcdoc.importing.models.frame.holding import JointBeam
from calcdoc.importing.models.frame.pieces import Piece, Run
from calcdoc.importing.models.linking import Linked
from calcdoc.model.axis import Axis
from calcdoc.model.frame import AdjoiningColumn, Beam, End, FloorConcrete, Framing, Joint, Storey
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.model.seismic import BarLayer, SeismicRole
from calcdoc.parsing.spelling import fold, fold_word

# In degrees and in mm.
SAME_ANGLE, _SAME_LENGTH = 0.5, 0.5
# The tangent of 10°.
_LEAST_SLANT = 0.1763


class Checked(NamedTuple):
    """The project's column of which a piece is the whole or a part."""

    name: str
    section: Section


class Framer:
    """`assumed` gathers the columns concerned by each of the catalogue's readings."""

    def __init__(
        self,
        linked: Linked,
        checked: Mapping[Piece, Checked],
        concretes: Mapping[str, Concrete],
        storeys: Mapping[str, Storey],
    ) -> None:
        self._typed, self._structure = linked.typed, linked.structure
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
        if self._typed.seismic_keys is None:
            beams = [self._beam(piece, beam) for beam in end.beams]
        else:
            every = (*end.beams, *end.idle)
            # Beams that are alike stay equal, unless their sides tell something.
            is_usual = len(every) == len({beam.ahead for beam in every})
            beams = [
                replace(
                    self._beam_at_face(piece, beam),
                    side=None if is_usual else "right" if beam.ahead else "left",
                    is_skew=beam.slant > _LEAST_SLANT,
                    offset=beam.offset or None,
                )
                for beam in every
            ]
            self.note(piece, *["idle_beams"] * bool(end.idle))
        return Joint(self.adjoining(piece, end, axis), tuple(beams))

    def _beam(self, piece: Piece, beam: JointBeam) -> Beam:
        own = self._checked[piece].section.concrete
        concrete = self._concretes.get(fold(beam.material), own)
        return Beam(
            beam.width, beam.depth, beam.span, None if concrete == own else concrete, beam.factor, offset=beam.offset
        )

    def _beam_at_face(self, piece: Piece, beam: JointBeam) -> Beam:
        """An earthquake asks for its strength at the joint. Its factor keeps the stiffness of its weakest section."""
        (width, depth), bars = beam.face, beam.bars
        factor = round(beam.factor * beam.width * beam.depth**3 / (width * depth**3), 6)
        found = self._beam(piece, beam._replace(width=width, depth=depth, factor=factor))
        if bars is None or any(map(self._has_rules_for, ("top_steel", "bottom_steel", "steel"))):
            return found
        self.note(piece, "beam_steel")
        own, material = self._checked[piece].section.steel, self._structure.material(bars.steel)
        steel = Steel(material.name, material.strength) if material.strength and material.name != own.name else None
        return replace(found, top_steel=BarLayer(bars.top), bottom_steel=BarLayer(bars.bottom), steel=steel)

    def _has_rules_for(self, key: str) -> bool:
        return fold_word(key) in (self._typed.seismic_keys or ())

    def role(self, piece: Piece) -> SeismicRole:
        heights = [run.free_height for run in piece.about.values() if run.free_height and run.modelled]
        if self._typed.seismic_keys is None or not heights:
            return SeismicRole()
        self.note(piece, "short_column")
        return SeismicRole(free_height=None if self._has_rules_for("free_height") else min(heights))

    def lacks_end_case(self, piece: Piece, framing: Framing, axis: Axis) -> bool:
        """ECP 203 has no length for a cantilever that stands on beams shallower than itself."""
        if not (self._typed.has_end_cases and framing.top == "free" and isinstance(framing.bottom, Joint)):
            return False
        return any(beam.depth < self._checked[piece].section.depth(axis) for beam in framing.bottom.beams)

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
