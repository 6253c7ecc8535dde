"""The lengths of a table's columns as a model settles them, with what the rules say in its place."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from calcdoc.importing.columns.lengths import Span, Spans
from calcdoc.importing.columns.orientation import DescribedMembers
from calcdoc.importing.columns.pieces import JoinedPieces
from calcdoc.importing.columns.rules import RULES
from calcdoc.importing.models.frame import pieces as derived
from calcdoc.importing.models.frame.pieces import Piece, Run
from calcdoc.importing.models.framing import SAME_ANGLE, Checked, Framer
from calcdoc.importing.models.linking import Linked
from calcdoc.importing.tables.cells import Flags
from calcdoc.importing.tables.member_ends import MemberEnds, WholeMoments
from calcdoc.importing.tables.station_forces import MOMENTS, SAME_LENGTH, StationForces
from calcdoc.model.axis import Axis
from calcdoc.model.frame import LEAST_SKEW, SIDES, End, Framing, Joint, Lateral, Restraint, Storey
from calcdoc.model.sections import Concrete
from calcdoc.parsing.diagnostics import Diagnostics, present
from calcdoc.parsing.schema.frame import FROM_TABLE, FramingEntry
from calcdoc.sheet.words import Phrase

# In N·mm: a moment that is plainly meant.
_SOME_MOMENT = 5e6
# Of a run's largest moment: a joint that takes more than this loads the column between its ends.
_STRAIGHT = 0.05


class ModelPieces(JoinedPieces):
    """The pieces of one column are joined if all are checked, and have one section and one angle."""

    def __init__(self, ends: MemberEnds, pieces: list[Piece | None], described: DescribedMembers) -> None:
        super().__init__(ends)
        self.places = {piece: place for place, piece in enumerate(pieces) if piece}
        self._sections = described.sections
        self.inside = {place for piece, place in self.places.items() if piece.inside}
        for piece, place in self.places.items():
            if piece is piece.column[0] and len(piece.column) > 1 and self.are_alike(piece.column):
                self.joined[place] = tuple(self.places[each] for each in piece.column)
        self.owner = {piece: lowest for lowest, joined in self.joined.items() for piece in joined}

    def are_alike(self, pieces: Collection[Piece]) -> bool:
        sections = {self._sections.get(self.places.get(piece, -1)) for piece in pieces}
        angles = [piece.angle for piece in pieces]
        return len(sections) == 1 and None not in sections and max(angles) - min(angles) <= SAME_ANGLE


class ModelLengths(Spans):
    """`restraints` has each checked column's about each axis."""

    def __init__(
        self,
        found: StationForces,
        used: Flags,
        ends: MemberEnds,
        described: DescribedMembers,
        joined: ModelPieces,
        linked: Linked,
        concretes: Mapping[str, Concrete],
        diagnostics: Diagnostics,
    ) -> None:
        super().__init__(found)
        self._described, self._joined, self._ends, self._diagnostics = described, joined, ends, diagnostics
        self._pieces = {place: piece for piece, place in joined.places.items() if place in described.sections}
        self._whole = WholeMoments(joined.applied(found), used)
        self._if_swaying: list[tuple[int, Axis, tuple[str, ...], str]] = []
        self.restraints: dict[tuple[int, Axis], Restraint] = {}
        checked = {
            piece: Checked(described.placings[joined.owner.get(place, place)].name, described.sections[place])
            for place, piece in self._pieces.items()
        }
        self.framer = Framer(linked, checked, concretes, described.storeys)
        for place, piece in self._pieces.items():
            self.framer.note(piece, *piece.notes)
            if piece in present(linked.matched).unreached:
                self._doubt(joined.owner.get(place, place), "stations")
        for place in joined.owners(described.sections):
            for axis in Axis:
                self.restraints[place, axis] = self._restraint(place, axis)
        self.found = self._whole.results()

    def conclude(self, storeys: Mapping[str, Storey], swaying: Collection[tuple[str, Axis]]) -> None:
        for place, axis, names, doubt in self._if_swaying:
            for way in Axis if abs(self._pieces[place].angle) > LEAST_SKEW else [axis.other]:
                for name in filter(storeys.__contains__, names):
                    lateral = storeys[name].along.get(way, Lateral())
                    if (name, way) in swaying or lateral.declared == "sway" or not (lateral.declared or lateral.drift):
                        self._doubt(place, doubt)

    def _doubt(self, place: int, key: str) -> None:
        self.unknown.setdefault(place, Phrase(f"model.assumed.{key}"))
        self.framer.note(self._pieces[place], key)

    def _restraint(self, place: int, axis: Axis) -> Restraint:
        piece, entry = self._pieces[place], self._described.setting(place, f"about_{axis}")
        run = piece.about[axis]
        if isinstance(entry, str):
            return self._described.restraint(place, axis)
        if entry is None and not run.modelled:
            self.framer.note(piece, "plane_frame")
            return "not_checked"
        if entry and entry.length and entry.length < 0.9 * run.length:
            run = _own_run(tuple(piece.column) if place in self._joined.joined else (piece,), run, entry.length)
        framing = self._typed(place, axis, run, entry) if entry else self.framer.framing(piece, run, axis)
        if not (entry and (entry.k or len(entry.given(*SIDES)) == 2)):
            framing = self._with_doubts(place, axis, run, framing)
        if not (run.regular or (entry and entry.length)):
            self._if_swaying.append((place, axis, run.storeys, "between_levels"))
        if (
            framing.is_pin_ended
            and not (entry and len(entry.given(*SIDES)) == 2)
            and self._may_take_moment(place, axis, run)
        ):
            self._if_swaying.append((place, axis, run.storeys, "leaning_with_moments"))
        framing = self._with_whole_moments(place, axis, run, framing)
        bottom, top = (self._joined.places.get(run.pieces[end], place) for end in (0, -1))
        self.spans[place, axis] = Span(framing, bottom, top)
        return framing

    def _with_doubts(self, place: int, axis: Axis, run: Run, framing: Framing) -> Framing:
        """A column that the code gives no length is held at its top, so that it may still be seen to fail."""
        if run.doubt:
            self._doubt(place, run.doubt)
        if not self.framer.lacks_end_case(self._pieces[place], framing, axis):
            return framing
        self._doubt(place, "no_end_case")
        return replace(framing, top="pinned")

    def _may_take_moment(self, place: int, axis: Axis, run: Run) -> bool:
        """A pin-ended column leans on the others, and its moments are not magnified for sway."""
        return run.top.assumed or run.bottom.assumed or bool(self._joined.end_moments(place, axis).max() > _SOME_MOMENT)

    def _typed(self, place: int, axis: Axis, run: Run, entry: FramingEntry) -> Framing:
        piece, typed = self._pieces[place], self._described.restraint(place, axis)
        assert isinstance(typed, Framing)
        given: dict[str, End | None] = dict.fromkeys(SIDES) if entry.k else {}
        for side in entry.given(*SIDES):
            end = given[side] = getattr(typed, side)
            if isinstance(end, Joint) and getattr(entry, side).adjoining == FROM_TABLE:
                given[side] = replace(end, adjoining=self.framer.adjoining(piece, getattr(run, side), axis))
        run = run._replace(length=typed.length or run.length)
        framing = self.framer.framing(piece, run, axis, given)
        if typed.clear_height > run.length + SAME_LENGTH:
            path = (*RULES, self._described.placings[place].rules[f"about_{axis}"], f"about_{axis}", "clear_height")
            message = f"The clear height is more than the length of {piece.name} in the model"
            self._diagnostics.error(path, message, "Correct it, or give the axis its 'length'")
        clear_height = typed.clear_height or framing.clear_height
        return replace(typed, clear_height=clear_height, top=framing.top, bottom=framing.bottom, length=framing.length)

    def _with_whole_moments(self, place: int, axis: Axis, run: Run, framing: Framing) -> Framing:
        """A piece of a longer run is checked with the end moments of the whole."""
        joined = self._joined
        if len(run.pieces) == len(joined.joined.get(place, (place,))):
            return framing
        self.unheld[self._described.placings[place].name] = None
        if not joined.are_alike(run.pieces):
            self._doubt(place, "unlike_pieces")
            return framing
        places = [joined.places[piece] for piece in run.pieces]
        if not self._whole.spread(place, joined.owners(places), list(Axis).index(axis)):
            self._doubt(place, "loaded_run")
        else:
            self.framer.note(self._pieces[place], "unheld")
        return framing if self._is_straight(run, places, axis) else replace(framing, transverse_load=True)

    def _is_straight(self, run: Run, places: list[int], axis: Axis) -> bool:
        """A corbel, or the twist of a cross beam, puts a step in the diagram."""
        feet = np.cumsum([0.0, *(piece.length for piece in run.pieces[:-1])])
        stations = np.stack([feet, feet + self._ends.lengths[places]], axis=1)
        moments = np.moveaxis(self._ends.forces[places][..., MOMENTS[list(Axis).index(axis)]], 1, 0)
        bottom, top = moments[:, :1, :1], moments[:, -1:, -1:]
        off_line = np.abs(moments - bottom - (top - bottom) * stations / stations[-1, -1])
        return bool(off_line.max() <= _STRAIGHT * np.abs(moments).max() + 0.02 * _SOME_MOMENT)


def _own_run(own: tuple[Piece, ...], run: Run, length: float) -> Run:
    """A typed length that stops at a joint is the engineer's word that something holds it there."""
    pin = derived.End("pinned", assumed=True)
    bottom, top = run.bottom if own[0] is run.pieces[0] else pin, run.top if own[-1] is run.pieces[-1] else pin
    return run._replace(pieces=own, length=length, bottom=bottom, top=top, storeys=(own[0].storey,))
