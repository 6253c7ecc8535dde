"""The project that `import` writes for an export, with gaps for what the export does not say."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from calcdoc.codes.registry import EDITIONS
from calcdoc.importing.tables import definitions, diagrams, layouts, storey_tables
from calcdoc.importing.tables.exported_files import Export
from calcdoc.importing.tables.member_axes import nearest_turns
from calcdoc.importing.tables.station_forces import AXIAL, SUSTAINED, StationForces, TableMember
from calcdoc.model.loads import LoadKind
from calcdoc.model.project import FORMAT_VERSION
from calcdoc.parsing.quantities import unit_size
from calcdoc.parsing.schema.fields import GAP
from calcdoc.parsing.spelling import fold, fold_word, listed, printable
from calcdoc.reading.starter.lines import amount, comment, gap, name, names
from calcdoc.reading.starter.sections import SectionWriter
from calcdoc.sheet.units import KILOGRAM_FORCE, POUND_FORCE, SYSTEMS, Kind, UnitSystem

_WHOLE_LOAD = (
    "the reason for leaving it out; it is nonlinear and holds gravity, so check it as a combination in a project of its"
    " own, or move it to load_cases if it is dead load alone"
)
STANDARD_SET = "a standard set such as ASCE 7-16, ECP 203 or TS 500, or expressions by name"
_END = "fixed, pinned, free, psi, or adjoining and beams"


def write_starter(export: Export, files: Sequence[str], sheet: str | None = None) -> str:
    """`files` are the tables' paths from the project's folder. Raises `TableError`."""
    return "\n".join(_Starter(export).lines(files, sheet)) + "\n"


def table_units(export: Export) -> UnitSystem:
    force = float(unit_size(export.results.table.tables[0].units["P"], Kind.FORCE))
    for system, unit in (("MKS", KILOGRAM_FORCE), ("US", POUND_FORCE)):
        if np.isclose(force, [unit, 1000 * unit]).any():
            return SYSTEMS[system]
    return SYSTEMS["SI"]


def is_combination(found: StationForces, case: str) -> bool:
    if max(found.given) >= SUSTAINED or fold(found.table.tables[0].head("case")) in ("combination", "combo"):
        return True
    return fold(found.cases[case].case_type).startswith("comb")


def _nonlinear_with_gravity(export: Export) -> set[str]:
    """They are whole loads, which cannot be factored or reversed. One that is named after a pattern is that pattern."""
    patterns, cases = definitions.by_name(export, layouts.PATTERNS), export.results.cases
    heavy = diagrams.gravity_cases(export.results)
    return {case for case in heavy if cases[case].is_nonlinear and fold(case) not in patterns}


def _by_load(found: StationForces, order: list[str]) -> list[str]:
    """Turned over if most columns then carry more lower down, as when the table has been sorted."""
    heaviest = np.zeros(len(found.members))
    np.maximum.at(heaviest, found.member, found.forces[:, AXIAL])
    loads, above = dict(zip(found.members, heaviest, strict=True)), dict(pairwise(order))
    pairs = (
        (load, loads.get(TableMember(above.get(storey, ""), label), load)) for (storey, label), load in loads.items()
    )
    return order[::-1] if sum(np.sign(upper - lower) for lower, upper in pairs) > 0 else order


def source_lines(export: Export, files: Sequence[str], sheet: str | None) -> Iterator[str]:
    conventions = export.conventions
    yield from [f"  file: {name(files[0])}"] if len(files) == 1 else names("file", files, "  ")
    if sheet:
        yield f"  sheet: {name(sheet)}"
    if units := conventions.units:
        force, length, moment = (name(units[kind]) for kind in (Kind.FORCE, Kind.LENGTH, Kind.MOMENT))
        yield f"  units: {{force: {force}, length: {length}, moment: {moment}}}"
    if conventions.headers:
        yield "  headers:"
        yield from (f"    {name(ours)}: {name(theirs)}" for ours, theirs in conventions.headers.items())


class StoreyTables:
    """What the export gives of these storeys under these cases. `with_drift` has folded storeys, each with x or y."""

    def __init__(self, export: Export, storeys: Sequence[str], cases: Sequence[str]) -> None:
        totals = storey_tables.tabulated_totals(export)
        wanted = [(fold(storey), fold(case)) for storey in storeys for case in cases]
        self.has_totals = bool(wanted) and all(key in totals for key in wanted)
        pairs = storey_tables.drifts_under_shear(export, {}) if self.has_totals else {}
        drifting = {case for case, _ in pairs}
        self._drift_cases = [case for case in cases if fold(case) in drifting]
        chosen = set(map(fold, self._drift_cases))
        self.with_drift = {
            (storey, way) for (case, way), of_case in pairs.items() if case in chosen for storey in of_case
        }

    def lines(self) -> Iterator[str]:
        if self.has_totals:
            yield "  storey_loads: from_table"
        else:
            yield "  # A storey that may sway needs its total load. If no wall carries load, add:"
            yield "  # storey_loads: sum_of_columns"
        if self._drift_cases:
            yield from names("drift_cases", self._drift_cases, "  ")


class _Starter:
    def __init__(self, export: Export) -> None:
        self._export, self._found, self._units = export, export.results, table_units(export)
        found = export.results
        self._whole = _nonlinear_with_gravity(export)
        self._combinations = [case for case in found.cases if case in self._whole or is_combination(found, case)]
        self._cases = [case for case in found.cases if case not in self._combinations]
        self._storeys = [storey for storey in dict.fromkeys(member.storey for member in found.members) if storey]
        self._of_storeys = StoreyTables(export, self._storeys, self._cases or self._combinations)

    def lines(self, files: Sequence[str], sheet: str | None) -> Iterator[str]:
        sections = SectionWriter(self._export, self._units)
        rules = list(self._section_rules(sections))
        yield from comment(
            "Started from an analysis export. Replace each gap, brackets and all; 'calcdoc check' lists those that are"
            " left. After a new analysis, export to the same file and check again."
        )
        yield from (f"calcdoc: {FORMAT_VERSION}", "project:", "  name: " + gap("the project's name"))
        yield f"code: {gap(listed(EDITIONS))}"
        yield f"units: {self._units.name}    # As in the table. The choices are SI, MKS and US."
        for block in (sections.lines(), self._load_lines(), self._storey_lines(), self._forces_lines(files, sheet)):
            if lines := list(block):
                yield from ("", *lines)
        yield from rules

    def _load_lines(self) -> Iterator[str]:
        if not self._cases:
            return
        patterns = definitions.by_name(self._export, layouts.PATTERNS)
        yield "load_cases:"
        for case in self._cases:
            pattern, what = patterns.get(fold(case)), f"its kind, which is {listed(LoadKind)}"
            if not self._found.cases[case].case_type:
                what += "; if it is a factored combination, name it under forces.combinations instead"
            kind = pattern and definitions.PATTERN_KINDS.get(fold_word(pattern.words.get("kind", "")))
            yield f"  {name(case)}: {kind or gap(what)}"
        yield f"combinations: {gap(STANDARD_SET)}"

    def _storey_lines(self) -> Iterator[str]:
        if not self._storeys:
            yield "# The table has no storeys. Write each like  L1: {height: 3.5 m, along_x: braced, along_y: sway}"
            yield f"storeys: {gap('each storey by name, from the bottom up, with its height, along_x and along_y')}"
            return
        heights = storey_tables.heights(self._export)
        order = _by_load(self._found, self._storeys if self._found.is_plain else self._storeys[::-1])
        if all(fold(storey) in heights for storey in order):
            places = {storey: place for place, storey in enumerate(heights)}
            order = sorted(order, key=lambda storey: places[fold(storey)])
            yield "# From the bottom up."
        else:
            yield "# These must run from the bottom up. The table does not give their order, so check it."
        yield "storeys:"
        for storey in order:
            yield f"  {name(storey)}:"
            height = amount(heights.get(fold(storey)), Kind.LENGTH, self._units, "the height between joint centres")
            yield f"    height: {height}"
            for axis, in_model in ("xy", "yx"):
                if (fold(storey), in_model) not in self._of_storeys.with_drift:
                    which = "" if self._found.is_plain else f", along the model's {in_model.upper()}"
                    yield f"    along_{axis}: {gap(f'braced, sway, or its shear and drift{which}')}"

    def _case_lines(self) -> Iterator[str]:
        if self._cases and self._combinations:
            yield "  # Check that every load case that these hold was exported too."
            yield "  skip_cases:"
            for case in self._combinations:
                reason = gap(_WHOLE_LOAD) if case in self._whole else "The project combines the load cases itself"
                yield f"    {name(case)}: {reason}"
        elif self._combinations:
            yield "  # Each is checked as a factored combination. Move any other to skip_cases, with a reason."
            if self._whole:
                yield "  # A nonlinear case that holds gravity is a combination. Check that its loads were factored."
            yield from names("combinations", self._combinations, "  ")

    def _forces_lines(self, files: Sequence[str], sheet: str | None) -> Iterator[str]:
        yield from ("forces:", *source_lines(self._export, files, sheet))
        yield f"  second_order: {gap('true if the analysis included P-delta, else false')}"
        if not self._found.is_plain:
            yield "  # M3 is Mx and h is a section's Depth. So the model's X is this project's y, and its Y is x."
            yield "  global_x: y"
        yield from self._case_lines()
        yield from self._of_storeys.lines()
        yield "  # A later rule overrides an earlier one. Give a rule 'storey' or 'label' to cover only some columns."
        yield from (
            "  columns:",
            "    # An end may be:  {adjoining: from_table, beams: {b: 30 cm, h: 60 cm, span: 6 m}}",
        )
        for opening, axis in (("    - ", "x"), ("      ", "y")):
            yield f"{opening}about_{axis}:"
            height = "from_table" if self._found.has_lengths else gap("the unsupported length, with its unit")
            yield from (f"        clear_height: {height}", f"        top: {gap(_END)}", f"        bottom: {gap(_END)}")

    def _section_rules(self, sections: SectionWriter) -> Iterator[str]:
        if not self._storeys:
            yield "    # The table may hold beams and braces too. Leave them out like  - {label: [5, 6], skip: Beams}"
        for (setting, angle), group in self._groups(sections).items():
            whole = len(group) == len(self._found.members) and self._storeys
            for labels, storey_names in [((), [])] if whole else _by_labels(group).items():
                yield f"    - {setting}"
                yield from names("label", labels, "      ") if labels else ()
                if self._storeys:
                    yield from names("storey", storey_names, "      ") if storey_names else ()
                elif not setting.startswith("skip"):
                    yield f"      storey: {gap('the storey of these members; give each storey a rule of its own')}"
                yield from [f"      angle: {angle:g}"] if angle else ()

    def _groups(self, sections: SectionWriter) -> dict[tuple[str, float], list[TableMember]]:
        """By what their rule says, and their angle."""
        assigned = definitions.by_member(self._export, layouts.ASSIGNED_SECTIONS)
        angles, members = definitions.angles(self._export), self._found.members
        shapes = {member: sections.shape(assigned.get(member)) for member in members}
        # With no concrete column at all, the model's sections can only be stand-ins.
        has_concrete = any(map(definitions.is_concrete, shapes.values()))
        groups: dict[tuple[str, float], list[TableMember]] = {}
        for member in members:
            record, angle = assigned.get(member), angles.get(member, 0.0)
            if has_concrete and not definitions.is_concrete(shapes[member]):
                key = "skip: " + name(f"Not reinforced concrete ({printable(shapes[member])})"), 0.0
            else:
                title = sections.add(record, turned=nearest_turns(angle)[0] % 2 == 1)
                named = record and "section" in record.words
                key = f"section: {name(title) if named else gap('the name of a section above')}", angle
            groups.setdefault(key, []).append(member)
        return groups


def _by_labels(group: list[TableMember]) -> dict[tuple[str, ...], list[str]]:
    """The storeys that have each set of labels."""
    by_storey: dict[str, list[str]] = {}
    for member in group:
        by_storey.setdefault(member.storey, []).append(member.label)
    by_labels: dict[tuple[str, ...], list[str]] = {}
    for storey, labels in by_storey.items():
        by_labels.setdefault(tuple(labels), []).append(storey)
    return by_labels


def count_gaps(starter: str) -> int:
    return starter.count(f": {GAP} (")
