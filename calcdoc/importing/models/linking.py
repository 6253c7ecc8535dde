"""Reads the model and the table of forces that a project names, and settles which columns and loads are checked.

This comes before the project's other blocks are read, since they are completed from the model.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.importing.columns.rules import RULES, Placing, apply_rules, some
from calcdoc.importing.columns.source_files import FILE, Source, read_source, reporting
from calcdoc.importing.models import loads
from calcdoc.importing.models.blocks import has_plain_shape, section_name, standing_name
from calcdoc.importing.models.formats.model_files import read_structure
from calcdoc.importing.models.frame.derivation import Frame, derive
from calcdoc.importing.models.frame.pieces import Piece
from calcdoc.importing.models.loads import LoadPlan
from calcdoc.importing.models.matching import Matched, match
from calcdoc.importing.models.structure import Structure
from calcdoc.importing.schema import ForcesEntry, ModelEntry
from calcdoc.importing.tables.faults import TableError
from calcdoc.importing.tables.limits import LARGEST_FILE
from calcdoc.importing.tables.name_patterns import Names
from calcdoc.importing.tables.private import without_private
from calcdoc.importing.tables.station_forces import TableMember
from calcdoc.model.axis import Axis
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.files import ProjectFiles
from calcdoc.parsing.spelling import fold, quoted, suggestion

MODEL = ("model",)


class Typed(NamedTuple):
    """What the project says itself. `shapes` are the folded names of the sections whose shape it describes.

    `seismic_keys` are the folded keys in the rules of its block `seismic`, and None without that block.
    Its code `has_end_cases` if it finds a length from a table of them.
    """

    shapes: Collection[str]
    cases: Collection[str]
    has_combinations: bool
    seismic_keys: Collection[str] | None
    has_end_cases: bool


@dataclass(eq=False)
class Linked:
    """`pieces` and `placings` are by the place of each member of the table, or without one, of each of the model's."""

    entry: ModelEntry
    typed: Typed
    files: tuple[str, ...]
    frame: Frame
    plan: LoadPlan
    pieces: list[Piece | None]
    placings: list[Placing]
    source: Source | None = None
    matched: Matched | None = None

    @property
    def structure(self) -> Structure:
        return self.frame.structure

    def checked(self) -> Iterator[tuple[Piece, Placing]]:
        pairs = zip(self.pieces, self.placings, strict=True)
        return ((piece, placing) for piece, placing in pairs if piece and not placing.is_skipped)


def link(
    entry: ModelEntry, forces: ForcesEntry | None, typed: Typed, files: ProjectFiles, diagnostics: Diagnostics
) -> Linked:
    """Raises `Broken`."""
    names, contents = _read_files(entry, files, diagnostics)
    with _reporting(next(iter(contents)), diagnostics):
        frame = derive(read_structure(contents))
        wanted, basis = _wanted(entry, frame.structure, diagnostics)
        if forces is None:
            pieces: list[Piece | None] = list(frame.all_pieces())
            plan = LoadPlan() if typed.has_combinations else loads.plan_loads(frame.structure, wanted, basis, None)
            return Linked(
                entry,
                typed,
                names,
                frame,
                plan,
                pieces,
                [placing_of(frame, each, typed) for each in frame.all_pieces()],
            )
    _refuse_own_axes(forces, diagnostics)
    source = read_source(forces, [*typed.cases, *frame.structure.combos], files, diagnostics, of_model=True)
    in_table = Names(source.export.results.cases)
    skipped = {case for pattern in forces.skip_cases or () for case in in_table.matching(pattern)}
    own = {case for pattern in forces.combinations or () if pattern in in_table for case in in_table.matching(pattern)}
    with reporting(forces, diagnostics):
        matched = match(frame, source.export, (*typed.cases, *skipped, *own))
        cases = [case for case in source.export.results.cases if case not in skipped]
        wanted = [name for name in wanted if fold(name) not in set(map(fold, skipped))]
        plan = _plan(frame.structure, forces, typed, (wanted, basis), cases, diagnostics)
    plan.absent_cases = [case for case in plan.absent_cases if fold(case) not in set(map(fold, skipped))]
    members = zip(matched.export.results.members, matched.pieces, strict=True)
    placings = [
        placing_of(frame, piece, typed) if piece else Placing(member, left_out="beam") for member, piece in members
    ]
    apply_rules(placings, forces.columns, {fold(name): name for name in frame.levels.names}, diagnostics)
    return Linked(
        entry, typed, names, frame, plan, matched.pieces, placings, source._replace(export=matched.export), matched
    )


def placing_of(frame: Frame, piece: Piece, typed: Typed) -> Placing:
    placing = Placing(TableMember(piece.storey, piece.label), piece.storey)
    is_described = fold(section_name(frame.structure, piece.section)) in typed.shapes
    if is_described or (piece.is_concrete and has_plain_shape(piece.section)):
        placing.section = standing_name(frame.structure, piece)
    else:
        placing.left_out = "shape" if piece.is_concrete or not piece.section.shape else "not_concrete"
    return placing


@contextmanager
def _reporting(file: str, diagnostics: Diagnostics) -> Iterator[None]:
    try:
        yield
    except TableError as error:
        diagnostics.add_elsewhere((*MODEL, "file"), (fault.problem(file) for fault in error.faults))
        raise Broken from None


def _read_files(
    entry: ModelEntry, files: ProjectFiles, diagnostics: Diagnostics
) -> tuple[tuple[str, ...], dict[str, bytes]]:
    """Their names in the record, and their contents by the names typed. The record keeps nothing private."""
    names, contents = [], {}
    for typed in [entry.file] if isinstance(entry.file, str) else entry.file:
        with diagnostics.reading((*MODEL, "file")):
            name, content = files.read(typed, LARGEST_FILE)
        if name in names:
            diagnostics.stop((*MODEL, "file"), "The file is listed twice", "Remove one of the two")
        contents[typed] = files.read_so_far[name] = without_private(content)
        names.append(name)
    return tuple(names), contents


def _refuse_own_axes(forces: ForcesEntry, diagnostics: Diagnostics) -> None:
    for number, rule in enumerate(forces.columns):
        for key in rule.given("angle", "drawn"):
            diagnostics.stop(
                (*RULES, number, key), "The model gives each column's angle and direction", "Remove this key"
            )
    if forces.global_x is not Axis.X:
        diagnostics.stop(("forces", "global_x"), "With a model, the project's axes are the model's", "Remove this key")


def _wanted(entry: ModelEntry, structure: Structure, diagnostics: Diagnostics) -> tuple[list[str], loads.Basis]:
    if not entry.combinations:
        return loads.strength_combinations(structure)
    known = [combo.name for combo in structure.combos.values()]
    names, chosen = Names(known), set()
    for place, pattern in enumerate(entry.combinations):
        if not (matched := names.matching(pattern)):
            remedy = suggestion(pattern, known) if known else "Remove this key"
            diagnostics.stop(
                (*MODEL, "combinations", place), f"No combination in the model matches {quoted(pattern)}", remedy
            )
        chosen.update(matched)
    return [name for name in known if name in chosen], "chosen"


def _plan(
    structure: Structure,
    forces: ForcesEntry,
    typed: Typed,
    wanted: tuple[list[str], loads.Basis],
    in_table: list[str],
    diagnostics: Diagnostics,
) -> LoadPlan:
    """The project's own combinations, of either kind, stand in place of all the model's."""
    if forces.combinations is not None:
        return LoadPlan()
    if typed.has_combinations:
        absent = loads.absent_cases(structure, wanted[0], in_table)
        return LoadPlan(cases=combinable_cases(structure, in_table), absent_cases=absent)
    if not wanted[0]:
        remedy = "Add 'combinations', such as a standard set, or name the table's own under 'forces.combinations'"
        diagnostics.stop(MODEL, "The model has no load combinations to check", remedy)
    plan = loads.plan_loads(structure, *wanted, in_table)
    if not (plan.cases or plan.factored):
        lacking = f", and lacks their cases {some(map(quoted, plan.lacking))}" if plan.lacking else ""
        remedy = "Export the load cases or those combinations, or name others under 'model.combinations'"
        diagnostics.stop(FILE, f"The table has none of the model's combinations for strength{lacking}", remedy)
    return plan


def combinable_cases(structure: Structure, in_table: Collection[str]) -> list[str]:
    """Those of the model's own that a project's combinations may use."""
    known = (case for case in in_table if loads.case_named(structure, case) and not loads.is_for_drift(structure, case))
    return [case for case in known if loads.can_be_combined(structure, case) or loads.kind_of(structure, case)]
