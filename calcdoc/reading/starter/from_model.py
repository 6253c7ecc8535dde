"""The project that `import` writes for a model: it refers to the model, and holds only what is left to decide."""

import re
from collections.abc import Iterator, Sequence

from calcdoc.codes.registry import EDITIONS, SPELLINGS
from calcdoc.importing.models import blocks, loads
from calcdoc.importing.models.frame.derivation import Frame
from calcdoc.importing.models.frame.pieces import Piece
from calcdoc.importing.models.linking import combinable_cases
from calcdoc.importing.models.matching import Matched
from calcdoc.importing.models.structure import FrameSection
from calcdoc.importing.tables.wrong_tables import WHAT_TO_EXPORT
from calcdoc.model.loads import LoadKind
from calcdoc.model.project import FORMAT_VERSION
from calcdoc.parsing.spelling import fold, fold_word, listed
from calcdoc.reading.starter.from_export import STANDARD_SET, StoreyTables, is_combination, source_lines, table_units
from calcdoc.reading.starter.lines import comment, gap, name, names
from calcdoc.reading.starter.sections import CONCRETE_STRENGTH


def write_model_starter(
    frame: Frame, matched: Matched | None, models: Sequence[str], tables: Sequence[str], sheet: str | None = None
) -> str:
    """`models` and `tables` are paths from the project's folder. Raises `TableError`."""
    return "\n".join(_Starter(frame, matched).lines(models, tables, sheet)) + "\n"


def can_be_checked(piece: Piece) -> bool:
    return piece.is_concrete and blocks.has_plain_shape(piece.section)


def _edition(code: str) -> str | None:
    """Only the very edition that the model names, since another is the engineer's choice."""
    known = {
        fold_word(typed): edition for typed, edition in (dict(zip(EDITIONS, EDITIONS, strict=True)) | SPELLINGS).items()
    }
    # After a slash comes a building code, as in ACI 318-14/IBC 2015, or else the edition's own year.
    return known.get(fold_word(code)) or known.get(fold_word(re.sub(r"/(?!\s*\d).*", "", code)))


class _Starter:
    def __init__(self, frame: Frame, matched: Matched | None) -> None:
        self._frame, self._structure, self._export = frame, frame.structure, matched.export if matched else None
        pieces = filter(None, matched.pieces) if matched else frame.all_pieces()
        self._pieces = list(filter(can_be_checked, pieces))
        self._has_every_column = matched is not None and set(frame.all_pieces()) <= set(matched.pieces)
        wanted, basis = loads.strength_combinations(self._structure)
        in_table = list(self._export.results.cases) if self._export else None
        self._plan = loads.plan_loads(self._structure, wanted, basis, in_table)
        self._has_loads = bool(self._plan.cases or self._plan.factored)
        self._cases, self._factored = self._plan.cases, self._plan.factored
        if self._export and not self._has_loads:
            found = self._export.results
            known = combinable_cases(self._structure, found.cases)
            others = [case for case in found.cases if not loads.case_named(self._structure, case) and case[0] != "~"]
            self._combinations = [case for case in others if is_combination(found, case)]
            self._cases = [*known, *(case for case in others if case not in self._combinations)]
            self._factored = [] if self._cases else self._combinations or list(found.cases)

    def lines(self, models: Sequence[str], tables: Sequence[str], sheet: str | None) -> Iterator[str]:
        structure = self._structure
        yield from comment(
            "Started from an analysis model, which gives the materials, sections, storeys, loads and columns. Replace"
            " each gap, brackets and all. After a new analysis, export to the same files and check again."
        )
        yield from (f"calcdoc: {FORMAT_VERSION}", "project:", "  name: " + gap("the project's name"))
        yield from comment(f"The model's design code is {structure.code[:60]}.") if structure.code else ()
        yield f"code: {(edition := _edition(structure.code)) or gap(listed(EDITIONS))}"
        if edition and "annex" in EDITIONS[edition].keys:
            yield "annex: " + gap("recommended or UK")
        yield f"units: {self._units()}    # The choices are SI, MKS and US."
        storeys = list(dict.fromkeys(piece.storey for piece in self._pieces))
        of_storeys = StoreyTables(self._export, storeys, self._cases or self._factored) if self._export else None
        yield from (
            "",
            "model:",
            *([f"  file: {name(models[0])}"] if len(models) == 1 else names("file", models, "  ")),
        )
        if not (of_storeys and all((fold(storey), way) in of_storeys.with_drift for storey in storeys for way in "xy")):
            yield "  # For every storey. Or give along_x and along_y, here or for one storey under 'storeys'."
            yield f"  frame: {gap('braced or sway')}"
        for block in (self._forces_lines(tables, sheet, of_storeys), self._load_lines(), self._section_lines()):
            if lines := list(block):
                yield from ("", *lines)

    def _units(self) -> str:
        if self._export:
            return table_units(self._export).name
        force, length = self._structure.units
        return "US" if length in ("in", "ft") else "MKS" if force.startswith(("kg", "t")) else "SI"

    def _forces_lines(self, tables: Sequence[str], sheet: str | None, of_storeys: StoreyTables | None) -> Iterator[str]:
        if not (self._export and of_storeys):
            yield from comment(f"Nothing is checked until there are forces. Export {WHAT_TO_EXPORT}, and add:")
            yield "# forces: {file: forces.xlsx}"
            return
        yield from ("forces:", *source_lines(self._export, tables, sheet))
        cases = self._cases or [case for factors in self._plan.spelt.values() for case in factors]
        if loads.is_second_order(self._structure, cases) is None:
            yield f"  second_order: {gap('true if the analysis included P-delta, else false')}"
        if not self._has_loads:
            yield from self._own_case_lines()
        # Tables may leave out walls that the model has.
        carry_all = self._has_every_column and self._structure.is_whole and not self._frame.has_walls_or_braces
        if carry_all and not of_storeys.has_totals:
            yield "  storey_loads: sum_of_columns"
        else:
            yield from of_storeys.lines()
        yield "  # A rule overrides the model for the columns that it covers, like:"
        yield f"  # columns: [{{storey: {name(self._frame.levels.names[0])}, about_x: {{bottom: pinned}}}}]"

    def _own_case_lines(self) -> Iterator[str]:
        if self._factored:
            yield "  # Each is checked as a factored combination. Move any other to skip_cases, with a reason."
            yield from names("combinations", self._factored, "  ")
        elif self._combinations:
            yield "  skip_cases:"
            yield from (f"    {name(case)}: The project combines the load cases itself" for case in self._combinations)

    def _load_lines(self) -> Iterator[str]:
        if not self._export:
            return
        vertical = loads.vertical_cases(self._export.results) if self._has_loads else set()
        unknown = [
            case for case in self._cases if not loads.kind_of(self._structure, case) and fold(case) not in vertical
        ]
        if unknown:
            yield "load_cases:"
            yield from (f"  {name(case)}: {gap(f'its kind, which is {listed(LoadKind)}')}" for case in unknown)
        if self._cases and not self._has_loads:
            yield "# The table cannot give the model's own combinations for strength, or the model has none."
            yield f"combinations: {gap(STANDARD_SET)}"

    def _section_lines(self) -> Iterator[str]:
        sections = {blocks.standing_name(self._structure, piece): piece.section for piece in self._pieces}
        materials: dict[str, str] = {}
        entries = {title: list(self._left_open(section, materials)) for title, section in sections.items()}
        if materials:
            yield from ("materials:", *(f"  {name(title)}:{what}" for title, what in materials.items()), "")
        yield "# A key that you type under 'sections', 'materials' or 'storeys' stands in place of the model's."
        if any(entries.values()):
            yield from ("# These are left to design in the model, so they are chosen here.", "sections:")
            yield from (line for title, own in entries.items() if own for line in (f"  {name(title)}:", *own))

    def _left_open(self, section: FrameSection, materials: dict[str, str]) -> Iterator[str]:
        """`materials` gathers those that the model gives no strength."""
        structure, keys = self._structure, blocks.section_keys(self._structure, section)
        yield from (f"    {key}: {blocks.AUTO}" for key, value in keys.items() if value == blocks.AUTO)
        if "steel" not in keys:
            yield "    steel: Steel"
        for steel in (keys.get("steel", "Steel"), keys.get("tie_steel")):
            if steel and not structure.material(steel).strength:
                materials[steel] = f"\n    fy: {gap('the yield strength, with its unit')}"
        if not structure.material(section.material).strength:
            materials[section.material] = f" {gap(CONCRETE_STRENGTH)}"
