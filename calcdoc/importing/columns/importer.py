"""The block `forces`, in two stages, since the storeys need the names of the table's combinations."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from calcdoc.importing.columns import contradictions, orientation, partial_export, row_counts
from calcdoc.importing.columns.cases import CaseChoice, choose_cases, note_case_types
from calcdoc.importing.columns.completing_storeys import StoreyFiller
from calcdoc.importing.columns.framing import ColumnAssembler, FramingReader, read_floors, read_restraints
from calcdoc.importing.columns.gathering_loads import LoadGatherer, MemberSettings
from calcdoc.importing.columns.lengths import Lengths, Spans
from calcdoc.importing.columns.orientation import DescribedMembers
from calcdoc.importing.columns.pieces import JoinedPieces, Pieces
from calcdoc.importing.columns.rules import RULES, Placing, place_members
from calcdoc.importing.columns.source_files import FILE, Source, note_reading, read_source, reporting
from calcdoc.importing.schema import ForcesEntry, RuleEntry
from calcdoc.importing.tables import diagrams
from calcdoc.importing.tables.cells import Flags, Floats
from calcdoc.importing.tables.exported_files import Export
from calcdoc.importing.tables.faults import raise_any
from calcdoc.importing.tables.member_axes import in_plan, upright
from calcdoc.importing.tables.member_ends import MemberEnds, member_ends
from calcdoc.importing.tables.storey_tables import Totals, summed_totals
from calcdoc.model.axis import Axis
from calcdoc.model.forces import ImportedForces
from calcdoc.model.frame import Column, Storey
from calcdoc.model.loads import Combination, LoadCase
from calcdoc.model.sections import Concrete, Section
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.files import ProjectFiles
from calcdoc.parsing.schema.fields import Scope
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value


class Imported(NamedTuple):
    forces: ImportedForces
    columns: dict[str, Column]
    storeys: dict[str, Storey]


@dataclass
class RestOfProject:
    sections: Mapping[str, Section]
    cases: Mapping[str, LoadCase]
    combinations: Mapping[str, Combination]
    storeys: Mapping[str, Storey]
    concretes: Mapping[str, Concrete]


class PlacedMembers(NamedTuple):
    """The table's members as they stand in the building. `angles` turn the building's axes to their own."""

    described: DescribedMembers
    downward: Flags
    turned: Flags
    unsigned: set[str]
    ends: MemberEnds
    pieces: JoinedPieces
    lengths: Spans
    angles: Floats


def _named_cases(scope: Scope, reader: FramingReader) -> Iterator[str]:
    yield from scope.names.get("load case", {}).values()
    for storey in reader.storeys.values():
        with suppress(Broken):
            yield from storey.factored_loads or ()


class Importer:
    """Reads the table, chooses its cases and applies the rules. `choice` is None if a fault hides it."""

    def __init__(
        self, entry: ForcesEntry, scope: Scope, files: ProjectFiles, reader: FramingReader, diagnostics: Diagnostics
    ) -> None:
        self._entry, self._diagnostics = entry, diagnostics
        self._placings: list[Placing] | None = None
        self.choice: CaseChoice | None = None
        with suppress(Broken):
            self._restraints = read_restraints(self._framing_rules(), reader)
            self._floors = read_floors(entry.columns, reader)
        self._source = self._read(_named_cases(scope, reader), files)
        found, unneeded = self._source.export.results, self._unneeded_cases()
        with suppress(Broken):
            if "load case" in scope.names:
                declared = scope.names["load case"].values()
                self.choice = choose_cases(found, entry, declared, reader.combination_names, diagnostics, unneeded)
        with suppress(Broken):
            if "storey" in scope.names:
                self._placings = self._apply_rules(scope.names["storey"])

    def _framing_rules(self) -> list[RuleEntry]:
        return self._entry.columns

    def _read(self, cases: Iterable[str], files: ProjectFiles) -> Source:
        return read_source(self._entry, cases, files, self._diagnostics)

    def _unneeded_cases(self) -> list[str]:
        return []

    def _apply_rules(self, storeys: Mapping[str, str]) -> list[Placing]:
        return place_members(self._source.export.results.members, self._entry.columns, storeys, self._diagnostics)

    def complete(self, rest: RestOfProject) -> Imported:
        if self.choice is None or self._placings is None:
            raise Broken
        if any(self._diagnostics.has_fault_in(block) for block in ("load_cases", "combinations", "storeys")):
            raise Broken
        with reporting(self._entry, self._diagnostics):
            return self._complete(self._source.export, self.choice, self._placings, rest)

    def _complete(self, export: Export, choice: CaseChoice, placings: list[Placing], rest: RestOfProject) -> Imported:
        diagnostics = self._diagnostics
        self._check_axes(export, rest.storeys)
        self._check_reductions(choice)
        note_case_types(export.results, choice, rest.cases, diagnostics)
        described = self._describe(placings, rest)
        placed = self._place(export, choice, described, rest)
        settings = MemberSettings(described, placed.pieces.owners(described.sections))
        loads = LoadGatherer(placed.lengths.found, choice, settings, placed.unsigned, rest.cases, rest.combinations)
        filler = self._fill_storeys(export, choice, placed, rest)
        placed.lengths.conclude(filler.storeys, set(filler.swaying(rest.combinations)))
        contradictions.note_load_between_ends(
            export.results, placed.ends, described, placed.lengths, loads, diagnostics
        )
        contradictions.note_missing_cases(export.results, choice, described.used, diagnostics)
        contradictions.note_ends(placed.ends, described, placed.lengths, diagnostics)
        contradictions.note_storey_order(placed.ends, described, diagnostics)
        columns = self._columns(placed, loads)
        filler.add_variants(columns, loads.variants, rest.combinations)
        forces = self._account(export, choice, placed, loads, filler)
        note_reading(export, diagnostics)
        self._note_omissions(forces)
        return Imported(forces, columns, filler.storeys)

    def _describe(self, placings: list[Placing], rest: RestOfProject) -> DescribedMembers:
        return DescribedMembers(self._entry.columns, placings, self._restraints, rest.sections, rest.storeys)

    def _columns(self, placed: PlacedMembers, loads: LoadGatherer) -> dict[str, Column]:
        assembler = ColumnAssembler(placed.described, placed.pieces, placed.lengths, placed.angles)
        return assembler.columns(loads.columns, self._floors, self._diagnostics)

    def _place(
        self, export: Export, choice: CaseChoice, described: DescribedMembers, rest: RestOfProject
    ) -> PlacedMembers:
        diagnostics, found, mirrored = self._diagnostics, export.results, self._entry.global_x is Axis.X
        turns, skews = orientation.quarter_turns(export, described, diagnostics)
        orientation.compare_sections(export, described, (turns % 2 == 1) != mirrored, diagnostics)
        raise_any(diagrams.lacking(found, described.used, choice.flags(found), choice.used))
        downward = orientation.downward_members(export, described, diagnostics)
        unsigned = diagrams.unsigned_cases(found)
        # An angle turns about the member's own axis, which points down in those drawn downwards.
        found = in_plan(upright(found, downward), np.where(downward, -turns, turns) % 4, mirrored=mirrored)
        found = contradictions.with_enough_shear(found, choice, described, diagnostics)
        ends = member_ends(found, choice.flags(found), unsigned)
        pieces = Pieces(found, ends, described, diagnostics)
        lengths = Lengths(found, choice.flags(found), described, pieces, diagnostics)
        # With the model's X along y, the plan is seen from below.
        angles = np.where(downward == mirrored, -skews, skews)
        return PlacedMembers(described, downward, turns != 0, unsigned, ends, pieces, lengths, angles)

    def _global_x(self, export: Export) -> Axis:
        return self._entry.global_x or (Axis.X if export.results.is_plain else Axis.Y)

    def _fill_storeys(
        self, export: Export, choice: CaseChoice, placed: PlacedMembers, rest: RestOfProject
    ) -> StoreyFiller:
        entry, placings = self._entry, placed.described.placings
        filler = StoreyFiller(export, entry, rest.storeys, self._diagnostics)
        filler.compare_heights()
        if entry.storey_loads:
            storey_of = [
                "" if place in placed.pieces.inside else placing.storey for place, placing in enumerate(placings)
            ]
            summed = self._summed_totals(placed, storey_of)
            filler.add_totals(placings, summed, choice, rest.cases)
            carrying = partial_export.carrying_members(
                storey_of, [name for name in rest.storeys if name not in filler.typed]
            )
            sums = partial_export.column_sums(export, summed, carrying)
            if entry.storey_loads == "from_table":
                partial_export.note_low_totals(export, sums, self._diagnostics)
            elif carrying:
                gravity = partial_export.gravity_loads(choice, rest.cases)
                ends = placed.ends._replace(lengths=placed.pieces.lengths)
                partial_export.note_partial_export(export, sums, carrying, ends, gravity, self._diagnostics)
        filler.add_drifts(self._global_x(export))
        return filler

    def _summed_totals(self, placed: PlacedMembers, storey_of: list[str]) -> Totals:
        return summed_totals(placed.lengths.found, storey_of)

    def _account(
        self, export: Export, choice: CaseChoice, placed: PlacedMembers, loads: LoadGatherer, filler: StoreyFiller
    ) -> ImportedForces:
        entry, found, placings = self._entry, export.results, placed.described.placings
        used, table = row_counts.used_stations(found, choice, placed.described.used), found.table
        columns = sorted(loads.columns.items())

        def cases(chosen: set[str]) -> tuple[str, ...]:
            return tuple(name for case, name in choice.used.items() if case in chosen)

        return ImportedForces(
            file=self._source.files[0].name,
            sheet=table.sheet,
            layout=table.layout.name,
            units=found.units,
            rows=found.rows,
            used_rows=found.count_rows(used),
            skipped=tuple(row_counts.skipped_rows(found, choice, placings, entry.columns, self._diagnostics)),
            cases=tuple(choice.used.values()),
            factored=choice.factored,
            second_order=entry.second_order,
            global_x=None if found.is_plain else self._global_x(export),
            sustained_given="sustained" in table,
            envelopes=cases(loads.envelopes),
            identical_pairs=cases(loads.paired - loads.envelopes),
            unsigned=cases(loads.unsigned),
            stepped=cases(loads.stepped),
            variants=loads.variants,
            peaked=tuple(placings[place].name for place, own in columns if own.peaked),
            bowed=tuple(placings[place].name for place, own in columns if own.transverse),
            turned=tuple(placings[place].name for place, _ in columns if placed.turned[place]),
            clear_heights_from_table=placed.lengths.from_table,
            storey_loads=entry.storey_loads,
            drift_cases=tuple(entry.drift_cases or ()),
            typed_storeys=tuple(filler.typed),
            torsion=row_counts.largest_torsion(found, used, placings),
            files=self._source.files,
            has_storeys=any(member.storey for member in found.members),
            units_stated=any(some.units_stated for some in (*table.tables, *export.others)),
            headers=export.conventions.headers,
            downward=tuple(placings[place].name for place in placed.described.sections if placed.downward[place]),
            joined={
                placings[lowest].name: tuple(placings[piece].member.label for piece in pieces)
                for lowest, pieces in placed.pieces.joined.items()
            },
            unheld=tuple(placed.lengths.unheld),
            heightened=tuple(placed.lengths.heightened),
            reduced={placings[place].name: own.reduced for place, own in columns if own.reduced},
            interpolated=tuple(placings[place].name for place, own in columns if own.interpolated),
        )

    def _check_reductions(self, choice: CaseChoice) -> None:
        for number, rule in enumerate(self._entry.columns):
            if choice.factored and rule.given("live_reduction"):
                message = "The table's combinations do not tell their live load apart"
                self._diagnostics.stop(
                    (*RULES, number, "live_reduction"), message, "Remove it, or export the load cases"
                )

    def _check_axes(self, export: Export, storeys: Mapping[str, Storey]) -> None:
        entry, diagnostics = self._entry, self._diagnostics
        if export.results.is_plain:
            turned = [
                (*RULES, number, key)
                for number, rule in enumerate(entry.columns)
                for key in rule.given("angle", "drawn")
            ]
            for path in turned + [("forces", key) for key in entry.given("global_x")]:
                diagnostics.stop(path, "A plain table is in the project's own axes", "Remove this key")
        elif entry.global_x is None:
            for name, storey in storeys.items():
                if storey.along.get(Axis.X) != storey.along.get(Axis.Y):
                    diagnostics.stop(
                        ("forces", "global_x"),
                        f"Storey {name} differs along x and y, so it matters which of them is the model's X",
                        "Write 'global_x: y' if M3 is to be Mx, with h the section's Depth; or 'global_x: x' if the"
                        " project's axes are the model's, so that M3 is My and b is the Depth",
                    )

    def _note_omissions(self, forces: ImportedForces) -> None:
        warn = self._diagnostics.warn
        for skipped in forces.skipped:
            if skipped.cause == "column" and skipped.reason:
                warn(RULES, "columns_skipped", count=len(skipped.names), column=skipped.names[0], reason=skipped.reason)
        if torsion := forces.torsion:
            moment = Value(torsion.moment, Kind.MOMENT)
            warn(FILE, "torsion_not_checked", moment=moment, column=torsion.column, case=torsion.case)
