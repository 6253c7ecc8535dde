"""A table's columns in the frame: their sections, their loads, and the framing that the table completes."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import Protocol

from calcdoc.importing.columns.gathering_loads import ColumnLoads
from calcdoc.importing.columns.lengths import Spans
from calcdoc.importing.columns.orientation import DescribedMembers, warn_of
from calcdoc.importing.columns.pieces import JoinedPieces
from calcdoc.importing.columns.rules import RULES
from calcdoc.importing.schema import RuleEntry
from calcdoc.importing.tables.cells import Floats
from calcdoc.model.axis import Axis
from calcdoc.model.frame import AdjoiningColumn, Column, End, FloorConcrete, Joint, Restraint
from calcdoc.model.problems import KeyPath
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.schema.frame import FROM_TABLE, FloorConcreteEntry, FramingEntry, StoreyEntry


class FramingReader(Protocol):
    """What reads typed columns. A rule's framing is read the same way."""

    @property
    def storeys(self) -> Mapping[str, StoreyEntry]: ...

    @property
    def combination_names(self) -> dict[str, str]: ...

    def restraint(self, entry: Restraint | FramingEntry, path: KeyPath) -> Restraint: ...

    def floor_concrete(self, entry: FloorConcreteEntry | None, path: KeyPath) -> FloorConcrete | None: ...


class ColumnAssembler:
    def __init__(self, described: DescribedMembers, pieces: JoinedPieces, lengths: Spans, angles: Floats) -> None:
        self._described, self._pieces, self._lengths, self._angles = described, pieces, lengths, angles
        self._placings = placings = described.placings
        self._at = {(placings[place].storey, placings[place].member.label): place for place in described.sections}
        occupied = {placing.storey for placing in placings}
        self._next = {
            "top": {lower: upper for lower, upper in pairwise(described.storeys) if upper in occupied},
            "bottom": {upper: lower for lower, upper in pairwise(described.storeys) if lower in occupied},
        }
        self._unmatched: list[str] = []

    def columns(
        self, loads: Mapping[int, ColumnLoads], floors: Mapping[int, FloorConcrete], diagnostics: Diagnostics
    ) -> dict[str, Column]:
        """Storey by storey, from the bottom up. `floors` is by the place of a rule."""
        order, described = {name: place for place, name in enumerate(self._described.storeys)}, self._described
        columns = {}
        for place in sorted(loads, key=lambda place: (order[self._placings[place].storey], place)):
            placing, own = self._placings[place], loads[place]
            columns[placing.name] = Column(
                name=placing.name,
                storey=placing.storey,
                section=described.sections[place].name,
                about={axis: self._completed(place, axis, own) for axis in Axis},
                loads=own.loads,
                factored_loads=own.factored_loads,
                position=described.setting(place, "position"),
                path=self._path(place),
                mark=placing.member.label,
                unknown_length=self._lengths.unknown.get(place),
                live_reduction=None if own.reduced else described.setting(place, "live_reduction"),
                floor_concrete=floors.get(placing.rules.get("floor_concrete", -1)),
                angle=float(self._angles[place]) + 0.0,
                effective_creep=described.setting(place, "effective_creep"),
            )
        warn_of({"no_adjoining_column": self._unmatched}, diagnostics)
        return columns

    def _path(self, place: int) -> KeyPath:
        return *RULES, self._placings[place].rules["about_x"]

    def _completed(self, place: int, axis: Axis, loads: ColumnLoads) -> Restraint:
        if (span := self._lengths.spans.get((place, axis))) is None:
            return self._described.restraint(place, axis)
        framing = span.framing
        top = self._end(span.top, axis, "top", framing.top)
        bottom = self._end(span.bottom, axis, "bottom", framing.bottom)
        transverse = framing.transverse_load or axis in loads.transverse
        if top is framing.top and bottom is framing.bottom and transverse == framing.transverse_load:
            return framing
        return replace(framing, top=top, bottom=bottom, transverse_load=transverse)

    def _end(self, place: int, axis: Axis, side: str, end: End | None) -> End | None:
        if not isinstance(end, Joint):
            return end
        if getattr(self._described.setting(place, f"about_{axis}"), side).adjoining != FROM_TABLE:
            return end
        if (other := self._neighbour(place, side)) is None:
            return end
        span = self._lengths.spans.get((other, axis))
        length = (span and span.framing.length) or self._described.storeys[self._placings[other].storey].height
        return Joint(AdjoiningColumn(self._described.sections[other].name, length), end.beams)

    def _neighbour(self, place: int, side: str) -> int | None:
        """The column into which the forces run on; or else that of the same label in the next storey."""
        pieces, placing = self._pieces, self._placings[place]
        owner, storey = pieces.owner.get(place, place), self._next[side].get(placing.storey, "")
        labels = (self._placings[piece].member.label for piece in (place, *pieces.joined.get(owner, ())))
        for other in (pieces.beyond[side].get(place), *(self._at.get((storey, label)) for label in labels)):
            if other is not None and other in self._described.sections:
                return pieces.owner.get(other, other)
        if storey:
            self._unmatched.append(self._placings[owner].name)
        return None


def read_restraints(rules: list[RuleEntry], reader: FramingReader) -> dict[tuple[int, Axis], Restraint]:
    """Those that are sound."""
    restraints = {}
    for number, rule in enumerate(rules):
        for axis in Axis:
            with suppress(Broken):
                if (entry := getattr(rule, f"about_{axis}")) is not None:
                    restraints[number, axis] = reader.restraint(entry, (*RULES, number, f"about_{axis}"))
    return restraints


def read_floors(rules: list[RuleEntry], reader: FramingReader) -> dict[int, FloorConcrete]:
    """Those that are sound."""
    floors = {}
    for number, rule in enumerate(rules):
        with suppress(Broken):
            if floor := reader.floor_concrete(rule.floor_concrete, (*RULES, number, "floor_concrete")):
                floors[number] = floor
    return floors
