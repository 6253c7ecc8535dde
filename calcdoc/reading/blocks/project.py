"""The whole model. Each block is read on its own, so that a fault in one hides none in another."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

from calcdoc.codes.acceptance import problems_under_code
from calcdoc.model.frame import Column
from calcdoc.model.problems import InputError, KeyPath
from calcdoc.model.project import Appearance, DesignChoices, Model, Options, Particulars, Source
from calcdoc.model.sections import Concrete, Steel, ascending
from calcdoc.model.seismic import Seismic
from calcdoc.parsing.diagnostics import Broken, Diagnostics, present
from calcdoc.parsing.files import ProjectFiles
from calcdoc.parsing.schema.fields import BlockEntry, Scope
from calcdoc.parsing.schema.seismic import BeamRuleEntry
from calcdoc.parsing.spelling import fold
from calcdoc.reading.blocks.adjoining import AdjoiningColumns
from calcdoc.reading.blocks.annex import read_annex
from calcdoc.reading.blocks.columns import ColumnReader
from calcdoc.reading.blocks.combinations import CombinationSet, read_combinations, read_load_case
from calcdoc.reading.blocks.confirmations import read_confirmations
from calcdoc.reading.blocks.notices import add_notices
from calcdoc.reading.blocks.particulars import read_appearance, read_particulars
from calcdoc.reading.blocks.sections import read_material, read_section
from calcdoc.reading.blocks.seismic import read_seismic, with_named_combinations
from calcdoc.reading.blocks.seismic_rules import BeamRules, by_path, with_roles
from calcdoc.reading.blocks.sizing import SizingReader
from calcdoc.reading.blocks.storeys import read_bracing, read_p_delta, read_storey
from calcdoc.reading.blocks.unsigned_cases import with_every_sign
from calcdoc.reading.schema import ProjectFile
from calcdoc.sheet.units import SYSTEMS
from calcdoc.sheet.words import Text

if TYPE_CHECKING:
    from calcdoc.reading.blocks.modelled import Modelled

Parsed = TypeVar("Parsed")

_BLOCKS_THAT_RULES_NAME = ("columns", "forces", "storeys", "combinations", "materials", "sections")


def read_model(
    file: ProjectFile,
    scope: Scope,
    files: ProjectFiles,
    source: Source,
    diagnostics: Diagnostics,
    modelled: "Modelled | None" = None,
) -> Model:
    def each(block: str, read: Callable[[str, Any], Parsed]) -> dict[str, Parsed]:
        return diagnostics.read_each(_unless_broken(lambda: getattr(file, block)) or {}, read)

    particulars = _unless_broken(lambda: read_particulars(file.project, files, diagnostics))
    materials = each("materials", lambda name, entry: read_material(name, entry, diagnostics))
    concretes = {name: material for name, material in materials.items() if isinstance(material, Concrete)}
    steels = {name: material for name, material in materials.items() if isinstance(material, Steel)}
    sections = each("sections", lambda name, entry: read_section(name, entry, concretes, steels, diagnostics))
    code, annex = _unless_broken(lambda: file.code), _unless_broken(lambda: read_annex(file, diagnostics))
    cases = each("load_cases", lambda name, entry: read_load_case(name, entry, code, diagnostics))
    seismic = _unless_broken(lambda: _seismic(file, diagnostics))
    case_names = scope.names["load case"].values() if "load case" in scope.names else None
    combinations = _unless_broken(lambda: read_combinations(file, cases, case_names, seismic, diagnostics))
    combinations = combinations or CombinationSet()
    options = Options(**_settings(_unless_broken(lambda: file.options)))

    names = {fold(name): name for name in combinations.combinations}
    storey_entries = _unless_broken(lambda: file.storeys) or {}
    units = _unless_broken(lambda: file.units) or "SI"
    sizing_reader = SizingReader(concretes, steels, cases, units, bool(combinations.combinations), diagnostics)
    negate_bottom = options.moment_signs == "member_end"
    column_reader = ColumnReader(
        concretes, storey_entries, names, negate_bottom, sizing_reader, diagnostics, steels, code
    )
    columns = each("columns", column_reader.column)
    importer = None
    if file.given("forces") or modelled:
        # Most projects have no table, and need not wait for its readers to load.
        from calcdoc.importing.columns.importer import Importer, RestOfProject
        from calcdoc.reading.blocks.beside_table import joined_columns, options_with_table

        start = modelled.importer if modelled else Importer
        importer = _unless_broken(lambda: start(present(file.forces), scope, files, column_reader, diagnostics))
    sizing = each("sizing", sizing_reader.request)
    appearance = _unless_broken(lambda: read_appearance(present(file.report), files, diagnostics))
    confirmations = _unless_broken(lambda: read_confirmations(file.confirmations, files, diagnostics))
    known = {spelling: [name] for spelling, name in names.items()} | combinations.expansions
    all_known = not diagnostics.has_fault_in("combinations") and _unless_broken(lambda: _all_loads_named(file))
    all_known = all_known and (not file.given("forces") or bool(importer and importer.choice))
    storeys = each("storeys", lambda name, entry: read_storey(name, entry, known if all_known else None, diagnostics))
    rest = sections, cases, combinations.combinations, storeys, concretes
    imported, analysis = _unless_broken(lambda: present(importer).complete(RestOfProject(*rest))), None
    if imported:
        options = _unless_broken(lambda: options_with_table(file, options, imported, columns, diagnostics)) or options
        columns, storeys = joined_columns(imported, columns, diagnostics), imported.storeys
    if modelled:
        analysis, columns = _unless_broken(lambda: modelled.concluded(RestOfProject(*rest), imported, columns)) or (
            None,
            columns,
        )
    columns = AdjoiningColumns(columns, storeys, diagnostics, by_label=seismic is not None).completed()
    if seismic and not any(diagnostics.has_fault_in(block) for block in _BLOCKS_THAT_RULES_NAME):
        beams = _unless_broken(lambda: _beam_rules(file, files, scope, diagnostics)) or {}
        ruled = _unless_broken(lambda: _with_seismic_rules(file, beams, steels, columns, list(storeys), diagnostics))
        columns = ruled or columns
        loads = [*combinations.combinations, *(name for column in columns.values() for name in column.factored_loads)]
        seismic = with_named_combinations(seismic, present(file.seismic), dict.fromkeys(loads), diagnostics)
    _require_combinations(file, columns, diagnostics)
    bracing = _unless_broken(lambda: read_bracing(present(file.bracing), concretes, diagnostics))
    p_delta = _unless_broken(lambda: read_p_delta(present(file.p_delta), combinations, case_names, diagnostics))
    try:
        diagnostics.raise_problems()
    except InputError as error:
        if code is None or diagnostics.has_fault_in("bracing"):
            raise
        faultless = {name: storey for name, storey in storeys.items() if not diagnostics.has_fault_in("storeys", name)}
        unnamed = Model(Particulars(Text("", "")), code, SYSTEMS[units], options=options, source=source)
        parts = replace(unnamed, concretes=concretes, steels=steels, sections=sections, bracing=bracing)
        under_code = problems_under_code(replace(parts, storeys=faultless, columns=columns))
        raise InputError([*error.problems, *under_code]) from None
    if (file.forces and not imported) or (modelled and not analysis):
        raise Broken  # A mistake of ours, which must not drop the table's columns in silence.

    model = Model(
        particulars=present(particulars),
        code=file.code,
        units=SYSTEMS[file.units],
        language=file.language,
        options=options,
        appearance=appearance or Appearance(),
        design=_design_choices(_settings(file.design)),
        concretes=concretes,
        steels=steels,
        sections=sections,
        load_cases=cases,
        combinations=combinations.combinations,
        combination_notes=combinations.notes,
        storeys=storeys,
        columns=columns,
        bracing=bracing,
        p_delta=p_delta,
        sizing=sizing,
        forces=imported.forces if imported else None,
        confirmations=confirmations or (),
        analysis=analysis,
        source=replace(source, files=dict(files.read_so_far), paths=tuple(files.paths)),
        seismic=seismic,
        annex=annex,
    )
    add_notices(model, diagnostics)
    notices = sorted(diagnostics.notices, key=lambda notice: source.line_of(notice.path) or 0)
    return with_every_sign(replace(model, notices=tuple(notices)))


def _seismic(file: ProjectFile, diagnostics: Diagnostics) -> Seismic | None:
    if file.seismic is None:
        return None
    return read_seismic(file.seismic, file.code, diagnostics, is_standard=not isinstance(file.combinations, dict))


def _beam_rules(
    file: ProjectFile, files: ProjectFiles, scope: Scope, diagnostics: Diagnostics
) -> dict[KeyPath, BeamRuleEntry]:
    entry = present(file.seismic)
    rules = by_path(entry.beams, "beams")
    if entry.beam_table is None:
        return rules
    from calcdoc.reading.blocks.beam_table import read_beam_table

    return rules | read_beam_table(entry.beam_table, files, scope, diagnostics)


def _with_seismic_rules(
    file: ProjectFile,
    beams: Mapping[KeyPath, BeamRuleEntry],
    steels: Mapping[str, Steel],
    columns: dict[str, Column],
    storeys: list[str],
    diagnostics: Diagnostics,
) -> dict[str, Column]:
    entry = present(file.seismic)
    if entry.columns:
        columns = with_roles(entry, file.code, columns, storeys, diagnostics)
    return BeamRules(beams, steels, columns, storeys, diagnostics).applied() if beams else columns


def _unless_broken(read: Callable[[], Parsed]) -> Parsed | None:
    with suppress(Broken):
        return read()
    return None


def _settings(entry: BlockEntry | None) -> dict[str, Any]:
    return {key: value for key, value in vars(entry).items() if value is not None} if entry else {}


def _design_choices(given: dict[str, Any]) -> DesignChoices:
    given |= {key: ascending(given[key]) for key in ("bar_sizes", "tie_sizes") if key in given}
    return DesignChoices(**given)


def _all_loads_named(file: ProjectFile) -> bool:
    """Raises `Broken` if a fault hides the names of some column's factored loads."""
    return all(isinstance(column.factored_loads, dict | None) for column in file.columns.values())


def _require_combinations(file: ProjectFile, columns: dict[str, Column], diagnostics: Diagnostics) -> None:
    loaded = next((column for column in columns.values() if column.loads), None)
    if loaded and _unless_broken(lambda: file.combinations) == {} and not diagnostics.has_fault_in("combinations"):
        diagnostics.error(
            (*loaded.path, "loads"),
            "Loads are given by case, but the project has no combinations",
            "Add 'combinations', as expressions or a standard set such as ASCE 7-16, or give 'factored_loads'",
        )
