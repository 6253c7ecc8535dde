"""The block `forces` of a project that has a model, which settles what the forces alone could only suggest."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from calcdoc.importing.columns.cases import CaseChoice
from calcdoc.importing.columns.framing import ColumnAssembler, FramingReader
from calcdoc.importing.columns.gathering_loads import ColumnLoads, LoadGatherer
from calcdoc.importing.columns.importer import Importer, PlacedMembers, RestOfProject
from calcdoc.importing.columns.orientation import DescribedMembers
from calcdoc.importing.columns.rules import Placing
from calcdoc.importing.columns.source_files import Source
from calcdoc.importing.models.frame.pieces import Piece
from calcdoc.importing.models.framing import Checked, Framer
from calcdoc.importing.models.lengths import ModelLengths, ModelPieces
from calcdoc.importing.models.linking import MODEL, Linked
from calcdoc.importing.models.loads import is_of_model
from calcdoc.importing.schema import ForcesEntry, RuleEntry
from calcdoc.importing.tables import diagrams
from calcdoc.importing.tables.exported_files import Export
from calcdoc.importing.tables.faults import raise_any
from calcdoc.importing.tables.member_axes import in_plan, upright
from calcdoc.importing.tables.member_ends import member_ends
from calcdoc.importing.tables.storey_tables import Total, Totals, summed_totals
from calcdoc.model.axis import Axis
from calcdoc.model.frame import SIDES, Column, Framing, Restraint
from calcdoc.model.problems import KeyPath
from calcdoc.parsing.diagnostics import Diagnostics, look_up, present
from calcdoc.parsing.files import ProjectFiles
from calcdoc.parsing.schema.fields import Scope
from calcdoc.parsing.schema.frame import FramingEntry


class ModelImporter(Importer):
    """`assumed` has the columns concerned by each reading, once it is complete."""

    def __init__(
        self,
        linked: Linked,
        entry: ForcesEntry,
        scope: Scope,
        files: ProjectFiles,
        reader: FramingReader,
        diagnostics: Diagnostics,
    ) -> None:
        self._linked = linked
        self.assumed: Mapping[str, Iterable[str]] = {}
        super().__init__(entry, scope, files, reader, diagnostics)

    def _framing_rules(self) -> list[RuleEntry]:
        """An end that a rule leaves to the model stands as a pin while the rule is read."""

        def with_ends(entry: FramingEntry) -> FramingEntry:
            return entry.model_copy(update={side: "pinned" for side in SIDES if not entry.given(side, "k")})

        rules = []
        for rule in self._entry.columns:
            framings = {key: getattr(rule, key) for key in rule.given("about_x", "about_y")}
            whole = {key: with_ends(entry) for key, entry in framings.items() if isinstance(entry, FramingEntry)}
            rules.append(rule.model_copy(update=whole))
        return rules

    def _read(self, cases: Iterable[str], files: ProjectFiles) -> Source:
        return present(self._linked.source)

    def _unneeded_cases(self) -> list[str]:
        structure, cases = self._linked.structure, self._source.export.results.cases
        return [case for case in cases if is_of_model(structure, case)]

    def _apply_rules(self, storeys: Mapping[str, str]) -> list[Placing]:
        return self._linked.placings

    def _describe(self, placings: list[Placing], rest: RestOfProject) -> DescribedMembers:
        described = _Described(self._entry.columns, placings, self._restraints, rest.sections, rest.storeys)
        described.pieces = self._linked.pieces
        return described

    def _place(
        self, export: Export, choice: CaseChoice, described: DescribedMembers, rest: RestOfProject
    ) -> PlacedMembers:
        found, pieces, used = export.results, self._linked.pieces, choice.flags(export.results)
        raise_any(diagrams.lacking(found, described.used, used, choice.used))
        downward = np.array([bool(piece and piece.downward) for piece in pieces])
        turns = np.array([piece.turns if piece else 0 for piece in pieces], np.intp)
        angles = np.array([piece.angle if piece else 0.0 for piece in pieces])
        unsigned = diagrams.unsigned_cases(found)
        found = in_plan(upright(found, downward), turns, mirrored=True)
        ends = member_ends(found, used, unsigned)
        joined, linked = ModelPieces(ends, pieces, described), self._linked
        self._lengths = ModelLengths(found, used, ends, described, joined, linked, rest.concretes, self._diagnostics)
        self.assumed = self._lengths.framer.assumed
        return PlacedMembers(described, downward, turns != 0, unsigned, ends, joined, self._lengths, angles)

    def _summed_totals(self, placed: PlacedMembers, storey_of: list[str]) -> Totals:
        """A column that passes a storey carries its load through that one too."""
        totals = summed_totals(placed.lengths.found, storey_of)
        passed = [
            [name for name in piece.storeys if name != piece.storey] if piece and storey else []
            for piece, storey in zip(self._linked.pieces, storey_of, strict=True)
        ]
        for layer in range(max(map(len, passed))):
            storeys = ["".join(names[layer : layer + 1]) for names in passed]
            for key, more in summed_totals(placed.lengths.found, storeys).items():
                own = totals.get(key, Total(0.0, 0.0))
                totals[key] = Total(own.least + more.least, own.greatest + more.greatest)
        return totals

    def _columns(self, placed: PlacedMembers, loads: LoadGatherer) -> dict[str, Column]:
        assembler = _Assembler(placed.described, placed.pieces, placed.lengths, placed.angles)
        assembler.restraints = self._lengths.restraints
        columns = assembler.columns(loads.columns, self._floors, self._diagnostics)
        pieces = {placing.name: piece for piece, placing in self._linked.checked()}
        return {name: _in_place(column, pieces[name], self._lengths.framer) for name, column in columns.items()}


class _Described(DescribedMembers):
    pieces: list[Piece | None]

    def is_unchecked(self, place: int, axis: Axis) -> bool:
        if self.setting(place, f"about_{axis}") is None:
            return not present(self.pieces[place]).about[axis].modelled
        return super().is_unchecked(place, axis)


class _Assembler(ColumnAssembler):
    restraints: Mapping[tuple[int, Axis], Restraint]

    def _path(self, place: int) -> KeyPath:
        return MODEL

    def _completed(self, place: int, axis: Axis, loads: ColumnLoads) -> Restraint:
        restraint = self.restraints[place, axis]
        if isinstance(restraint, Framing) and axis in loads.transverse:
            return replace(restraint, transverse_load=True)
        return restraint


def _in_place(column: Column, piece: Piece, framer: Framer) -> Column:
    """A code may refuse a cantilever's ends, and its error must then name the column."""
    is_free = any(isinstance(about, Framing) and about.has_free_end for about in column.about.values())
    floor = column.floor_concrete
    if derived := framer.floor_concrete(piece):
        floor = replace(floor, concrete=floor.concrete or derived.concrete) if floor else derived
    path = (*MODEL, column.name) if is_free else MODEL
    return replace(column, place=piece.place, floor_concrete=floor, path=path, seismic=framer.role(piece))


def unloaded_columns(linked: Linked, rest: RestOfProject) -> tuple[dict[str, Column], Mapping[str, Iterable[str]]]:
    """Those of a model whose forces are still to come, and what was assumed of them."""
    sections = {piece: look_up(rest.sections, placing.section or "") for piece, placing in linked.checked()}
    whole = {piece for piece in sections if all(sections.get(other) is sections[piece] for other in piece.column)}
    checked = {
        piece: Checked(piece.column[0].name if piece in whole else piece.name, section)
        for piece, section in sections.items()
    }
    order = {name: place for place, name in enumerate(rest.storeys)}
    framer, columns = Framer(linked, checked, rest.concretes, rest.storeys), {}
    for piece in sorted(checked, key=lambda piece: look_up(order, piece.storey)):
        framer.note(piece, *piece.notes, *(run.doubt for run in piece.about.values() if run.doubt and run.modelled))
        if checked[piece].name == piece.name:
            about: dict[Axis, Restraint] = {
                axis: framer.framing(piece, run, axis) if run.modelled else "not_checked"
                for axis, run in piece.about.items()
            }
            column = Column(piece.name, piece.storey, sections[piece].name, about, mark=piece.label, angle=piece.angle)
            columns[piece.name] = _in_place(column, piece, framer)
    return columns, framer.assumed
