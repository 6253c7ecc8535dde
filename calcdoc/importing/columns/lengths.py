"""The length over which each of a table's columns can buckle about each axis, and whether it can be relied on."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import NamedTuple

from calcdoc.importing.columns.orientation import DescribedMembers, warn_of
from calcdoc.importing.columns.pieces import Pieces, Run
from calcdoc.importing.columns.rules import RULES, some
from calcdoc.importing.tables.cells import Flags
from calcdoc.importing.tables.continuity import DEEPEST_BEAM
from calcdoc.importing.tables.member_ends import WholeMoments
from calcdoc.importing.tables.station_forces import SAME_LENGTH, StationForces
from calcdoc.model.axis import Axis
from calcdoc.model.frame import End, Framing, Joint, Storey
from calcdoc.model.problems import KeyPath
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.schema.frame import FROM_TABLE
from calcdoc.sheet.words import Phrase, phrase

# Stations that cover less of a storey than this, by a share and by a length in mm, do not merely stop under a beam.
_LEAST_COVERED, _USUAL_BEAM = 0.75, 1250.0
# Of the storey's height: more than any slope explains.
_MOST_COVERED = 1.25


class Span(NamedTuple):
    """A column's framing about one axis, without what adjoins it. Its ends are those of two members."""

    framing: Framing
    bottom: int
    top: int


class Spans(ABC):
    """`spans` is by the place of each column that is checked. `found` has the moments that go with those lengths.

    `unknown` says why a length cannot be relied on. `unheld` and `heightened` name columns, as `ImportedForces` does.
    """

    def __init__(self, found: StationForces) -> None:
        self.found = found
        self.spans: dict[tuple[int, Axis], Span] = {}
        self.unknown: dict[int, Phrase] = {}
        self.unheld: dict[str, None] = {}
        self.heightened: dict[str, None] = {}
        self.from_table = False

    @abstractmethod
    def conclude(self, storeys: Mapping[str, Storey], swaying: Collection[tuple[str, Axis]]) -> None:
        """Gives the warnings, once it is known along which axes storeys sway in spite of being declared braced."""


class Lengths(Spans):
    """As the rules and the table's stations give them."""

    def __init__(
        self, found: StationForces, used: Flags, described: DescribedMembers, pieces: Pieces, diagnostics: Diagnostics
    ) -> None:
        super().__init__(found)
        self._described, self._pieces, self._diagnostics = described, pieces, diagnostics
        self._has_lengths, self._has_stations = found.has_lengths, not found.is_plain
        self._extents: list[float] = pieces.lengths.tolist()
        self._notices: dict[str, list[str]] = {}
        self._too_tall: dict[KeyPath, list[str]] = {}
        self._usual: dict[tuple[object, ...], Framing] = {}
        self._braced_runs: list[tuple[int, Axis, Run]] = []
        self._ends = WholeMoments(pieces.applied(found), used)
        for place in pieces.owners(described.sections):
            for axis in Axis:
                if isinstance(framing := described.restraint(place, axis), Framing):
                    self.spans[place, axis] = self._shared_span(place, axis, framing)
        self.found = self._ends.results()
        for path, names in self._too_tall.items():
            message = f"The clear height of {some(names)} is more than the height of the storey"
            remedy = "Correct one of the two; or, for a column that passes a floor, give the axis its 'length'"
            diagnostics.error(path, message, remedy)

    def conclude(self, storeys: Mapping[str, Storey], swaying: Collection[tuple[str, Axis]]) -> None:
        for place, axis, run in self._braced_runs:
            if any((self._storey(member).name, axis.other) in swaying for member in run.members):
                self._warn_of_run(place, axis, run)
            else:
                self._warn(place, "checked_over_whole_run")
        warn_of(self._notices, self._diagnostics)

    def _warn_of_run(self, place: int, axis: Axis, run: Run) -> None:
        other = self._name(next(owner for owner in self._pieces.owners(run.members) if owner != place))
        self._warn(place, "runs_on_unchecked", phrase("forces.length.runs_on", axis=str(axis), column=other))

    def _name(self, place: int) -> str:
        return self._described.placings[place].name

    def _storey(self, place: int) -> Storey:
        return self._described.storeys[self._described.placings[place].storey]

    def _framing(self, place: int, axis: Axis) -> Framing:
        framing = self._described.restraint(place, axis)
        assert isinstance(framing, Framing)
        return framing

    def _path(self, place: int, axis: Axis) -> KeyPath:
        return *RULES, self._described.placings[place].rules[f"about_{axis}"], f"about_{axis}", "clear_height"

    def _is_typed(self, place: int, axis: Axis) -> bool:
        return bool(self._described.setting(place, f"about_{axis}").clear_height != FROM_TABLE)

    def _warn(self, place: int, notice: str, reason: Phrase | None = None) -> None:
        self._notices.setdefault(notice, []).append(self._name(place))
        if reason:
            self.unknown.setdefault(place, reason)

    def _shared_span(self, place: int, axis: Axis, framing: Framing) -> Span:
        """Columns of one storey, length and pair of rules have one framing, unless something is said of them."""
        if (place, axis) in self._pieces.runs or place in self._pieces.partial:
            return self._span(place, axis, framing)
        placing = self._described.placings[place]
        key = axis, placing.storey, placing.rules["about_x"], placing.rules["about_y"], self._extents[place]
        if key in self._usual:
            return Span(self._usual[key], place, place)
        span, said = self._span(place, axis, framing), (*self._notices.values(), *self._too_tall.values())
        if placing.name not in self.heightened and all(names[-1] != placing.name for names in said):
            self._usual[key] = span.framing
        return span

    def _span(self, place: int, axis: Axis, framing: Framing) -> Span:
        run = self._pieces.runs.get((place, axis))
        if run and len(self._pieces.owners(run.members)) > 1:
            if self._lengthens(place, axis, run):
                return self._whole(run, axis)
            run = Run(pieces, (0.0,) * (len(pieces) - 1)) if (pieces := self._pieces.joined.get(place)) else None
        if run:
            span = self._whole(run, axis)
            extent = sum(self._extents[piece] for piece in run.members)
            return span._replace(framing=self._judged(place, axis, span.framing, extent))
        framing = replace(framing, clear_height=self._clear_height(place, axis))
        if framing.clear_height > (framing.length or self._storey(place).height) + SAME_LENGTH:
            self._too_tall.setdefault(self._path(place, axis), []).append(self._name(place))
        return Span(self._judged(place, axis, framing, self._extents[place]), place, place)

    def _lengthens(self, place: int, axis: Axis, run: Run) -> bool:
        """Whether the column takes the length of its whole run. Its check is complete only in a plain braced case."""
        owners = self._pieces.owners(run.members)
        laterals = (self._storey(member).along.get(axis.other) for member in run.members)
        braced = all(lateral and lateral.declared == "braced" for lateral in laterals)
        # With its own short length, a piece would lend a storey that sways a stiffness that it lacks.
        lengthens = run.alike and (run.uniform or not braced)
        straight = lengthens and self._ends.spread(place, owners, list(Axis).index(axis))
        if lengthens:
            self.unheld[self._name(place)] = None
        if straight and braced:
            self._braced_runs.append((place, axis, run))
        else:
            self._warn_of_run(place, axis, run)
        return lengthens

    def _whole(self, run: Run, axis: Axis) -> Span:
        lowest, highest = run.members[0], run.members[-1]
        framings = [self._framing(member, axis) for member in run.members]
        heights = {storey.name: storey.height for storey in map(self._storey, run.members)}
        length = max(sum(heights.values()), *(framing.length or 0.0 for framing in framings))
        count = sum(self._storey(member) is self._storey(highest) for member in run.members)
        if count == 1:
            in_last = self._clear_height(highest, axis)
        else:
            in_last = sum(self._extents[member] for member in run.members[-count:]) + sum(run.gaps[1 - count :])
            in_last += self._under_beams(highest, axis, in_last)
            self.from_table |= not self._is_typed(highest, axis)
        clear = min(sum(heights.values()) - self._storey(highest).height + in_last, length)
        # A typed height that no piece could have is that of the whole.
        piece = max(heights.values()) if len(heights) > 1 else max(self._extents[member] for member in run.members)
        typed = max(framing.clear_height for framing in framings)
        if typed > max(piece + SAME_LENGTH, clear - DEEPEST_BEAM):
            clear = typed
        if clear > length + SAME_LENGTH:
            self._too_tall.setdefault(self._path(lowest, axis), []).append(self._name(lowest))
        whole = replace(
            framings[0],
            clear_height=round(clear, 3),
            top=framings[-1].top,
            transverse_load=any(framing.transverse_load for framing in framings),
            length=None if length == self._storey(lowest).height else length,
        )
        return Span(whole, lowest, highest)

    def _clear_height(self, place: int, axis: Axis) -> float:
        if self._is_typed(place, axis):
            return self._framing(place, axis).clear_height
        if not self._has_lengths:
            remedy = "Add 'clear_height' to it, or type one here"
            self._diagnostics.stop(self._path(place, axis), "The table has no clear heights", remedy)
        self.from_table = True
        return round(self._extents[place] + self._under_beams(place, axis, self._extents[place]), 3)

    def _under_beams(self, place: int, axis: Axis, extent: float) -> float:
        """What the clear height gains about an axis whose beams are shallower than those at which the table stops."""
        framing, other = self._framing(place, axis), self._described.restraint(place, axis.other)
        own, deepest = _beam_depth(framing.top), _beam_depth(other.top) if isinstance(other, Framing) else 0.0
        gain = min(deepest - own, self._storey(place).height - own - extent) if own else 0.0
        if gain <= SAME_LENGTH:
            return 0.0
        self.heightened[self._name(self._pieces.owner.get(place, place))] = None
        return gain

    def _judged(self, place: int, axis: Axis, framing: Framing, extent: float) -> Framing:
        """The stations should reach from one floor to the beams of the next."""
        typed, reach = self._is_typed(place, axis), framing.length or self._storey(place).height
        if not self._has_stations:
            return framing
        is_piece = place in self._pieces.partial and reach >= self._storey(place).height
        is_short = extent < min(_LEAST_COVERED * reach, reach - max(_USUAL_BEAM, 1.1 * _beam_depth(framing.top)))
        if not typed and (is_short or is_piece):
            self._warn_once(place, "part_of_storey", Phrase("forces.length.part_of_storey"))
        elif extent + SAME_LENGTH < framing.clear_height * (1.0 if is_piece else _LEAST_COVERED * is_short):
            self._warn_once(place, "stations_cover_part")
            # The moments at a piece's ends say nothing of the shape of the whole diagram.
            return replace(framing, transverse_load=True) if self._pieces.end_moments(place, axis).any() else framing
        elif typed and not framing.length:
            self._judge_typed_height(place, framing, extent)
        return framing

    def _judge_typed_height(self, place: int, framing: Framing, extent: float) -> None:
        reach = self._storey(place).height
        if extent > _MOST_COVERED * reach:
            self._warn_once(place, "passes_a_floor", Phrase("forces.length.passes_a_floor"))
        elif framing.clear_height < min(0.9 * extent, extent - DEEPEST_BEAM * (extent > reach - SAME_LENGTH)):
            self._warn_once(place, "clear_height_below_table")

    def _warn_once(self, place: int, notice: str, reason: Phrase | None = None) -> None:
        if place not in self.unknown:
            self._warn(place, notice, reason)


def _beam_depth(end: End | None) -> float:
    return max(beam.depth for beam in end.beams) if isinstance(end, Joint) else 0.0
