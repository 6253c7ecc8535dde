"""The keys of the whole file, from those of each block."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any

from calcdoc.codes.registry import EDITIONS, SPELLINGS
from calcdoc.importing.schema import ForcesEntry, ModelEntry
from calcdoc.model.project import FORMAT_VERSION, Language
from calcdoc.model.sections import CONCRETE_STRENGTHS
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.schema.annex import AnnexChoice
from calcdoc.parsing.schema.fields import (
    BlockEntry,
    Named,
    Scope,
    key_meant,
    optional,
    report_faults,
    required,
    tidy_keys,
)
from calcdoc.parsing.schema.frame import BracingEntry, ColumnEntry, PDeltaEntry, StoreyEntry
from calcdoc.parsing.schema.loads import Combinations, LoadCases
from calcdoc.parsing.schema.particulars import DesignEntry, LookEntry, OptionsEntry, ParticularsEntry
from calcdoc.parsing.schema.sections import MaterialEntry, SectionEntry
from calcdoc.parsing.schema.seismic import SeismicEntry
from calcdoc.parsing.schema.sizing import SizingEntry
from calcdoc.parsing.schema.values import NAME, PlainText, choice, literal, whole_number
from calcdoc.parsing.spelling import fold, fold_word, listed
from calcdoc.parsing.yaml_document import Document
from calcdoc.sheet.units import SYSTEMS

_MOST_COLUMNS = 100_000
_NAMED_BLOCKS = {"section": "sections", "storey": "storeys", "load case": "load_cases"}


_CODE = choice(
    EDITIONS,
    SPELLINGS,
    f"Write {listed(EDITIONS)}. If your code is none of these, give its own combinations;"
    " the report claims no compliance with it",
)


class ProjectFile(BlockEntry):
    may_be_empty = (
        *("options", "report", "design"),
        *("materials", "sections", "load_cases", "combinations", "storeys", "columns", "sizing"),
    )

    calcdoc: Annotated[int, whole_number(1, FORMAT_VERSION)] = required(
        f"The version of the format: start the file with 'calcdoc: {FORMAT_VERSION}'."
    )
    project: ParticularsEntry = required("The project's name and other particulars.")
    code: Annotated[str, _CODE] = required(f"The design code: {listed(EDITIONS)}.")
    annex: AnnexChoice | None = optional("Eurocode's national values: recommended, UK, or a block that overrides some.")
    units: Annotated[str, choice(SYSTEMS)] = required(
        "The units printed, and the edition whose constants apply: SI, MKS or US."
    )
    language: Annotated[Language, literal(Language)] = optional("The language of the report.", "both")
    options: OptionsEntry | None = optional("Choices that the codes leave to the engineer.")
    report: LookEntry | None = optional("How the report looks.")
    confirmations: PlainText | None = optional("The firm's file of the rules that it has confirmed.")
    design: DesignEntry | None = optional("What automatic design may use.")
    materials: Annotated[dict[str, MaterialEntry], Named(NAME, 1000)] = optional("Concretes and steels, by name.", {})
    sections: Annotated[dict[str, SectionEntry], Named(NAME, 10_000)] = optional("Cross-sections, by name.", {})
    load_cases: LoadCases = optional("The kind of each load case, by name.", {})
    combinations: Combinations = optional("Expressions by name, or the name of a standard set.", {})
    seismic: SeismicEntry | None = optional("Asks for the design of columns and joints for earthquakes.")
    storeys: Annotated[dict[str, StoreyEntry], Named(NAME, 1000)] = optional("Storeys, from the bottom up.", {})
    columns: Annotated[dict[str, ColumnEntry], Named(NAME, _MOST_COLUMNS)] = optional("Columns, by name.", {})
    model: ModelEntry | None = optional("An analysis model, which gives whatever the other blocks do not.")
    forces: ForcesEntry | None = optional("A table of forces from an analysis program, and the columns in it.")
    bracing: BracingEntry | None = optional("The building and its walls, for the criterion of ECP 203 or Eurocode.")
    p_delta: PDeltaEntry | None = optional("Asks for the stability coefficient and P-delta analysis of each storey.")
    sizing: Annotated[dict[str, SizingEntry], Named(NAME, 1000)] = optional("Columns to size for an axial load.", {})


@dataclass
class EarlierReading:
    """What a file that is read again and again need not have done twice. Reading changes none of it.

    `entries` are the columns that were last found sound and unremarkable, each with its values as text. They are most
    of a large file, and few change between two readings. `composed` has documents by their text.
    """

    scope: Scope | None = None
    entries: dict[str, tuple[str, ColumnEntry]] = field(default_factory=dict)
    composed: Mapping[str, Document] = field(default_factory=dict)


def read_entries(
    root: dict[str, object], diagnostics: Diagnostics, earlier: EarlierReading | None = None
) -> tuple[ProjectFile, Scope]:
    scope, columns = _scope(tidy_keys(ProjectFile, root)), root.get("columns")
    if earlier is None or not isinstance(columns, dict) or len(columns) > _MOST_COLUMNS:
        return report_faults(ProjectFile.model_validate(root, context=scope), (), diagnostics), scope
    texts = {name: repr(column) for name, column in columns.items()}
    kept = {name: entry for name, (text, entry) in earlier.entries.items() if texts.get(name) == text}
    kept = kept if scope == earlier.scope else {}
    fresh = {name: column for name, column in columns.items() if name not in kept}
    entries, scope = read_entries({**root, "columns": fresh}, diagnostics)
    read = vars(entries).get("columns")
    if read is not None:
        places = {fold(name): place for place, name in enumerate(columns)}
        entries.columns = dict(sorted((kept | read).items(), key=lambda pair: places.get(fold(pair[0]), len(places))))
        noted = {path[:2] for path in diagnostics.noted}
        earlier.scope, earlier.entries = (
            scope,
            {
                name: (texts[name], entry)
                for name, entry in entries.columns.items()
                if name in texts and ("columns", name) not in noted and not diagnostics.has_fault_in("columns", name)
            },
        )
    return entries, scope


def _scope(blocks: dict[str, object]) -> Scope:
    units = blocks.get("units")
    scope = Scope(us_project=isinstance(units, str) and fold_word(units) == "us")
    for noun, key in _NAMED_BLOCKS.items():
        if isinstance(block := blocks.get(key, {}), dict):
            scope.names[noun] = {fold(name): name for name in block}
    if isinstance(materials := blocks.get("materials", {}), dict):
        scope.names |= {"concrete": {}, "steel": {}}
        for name, material in materials.items():
            keys = {key_meant(MaterialEntry, key) for key in material} if isinstance(material, dict) else set()
            is_concrete, is_steel = not keys.isdisjoint(CONCRETE_STRENGTHS), "fy" in keys
            # A material that is neither has a fault of its own, so naming it is not another.
            if is_concrete or not is_steel:
                scope.names["concrete"][fold(name)] = name
            if is_steel or not is_concrete:
                scope.names["steel"][fold(name)] = name
    return scope


def json_schema() -> dict[str, Any]:
    from pydantic.json_schema import GenerateJsonSchema

    class ForEditors(GenerateJsonSchema):
        def nullable_schema(self, schema: Any) -> dict[str, Any]:
            return self.generate_inner(schema["schema"])

        def default_schema(self, schema: Any) -> dict[str, Any]:
            if schema.get("default") in (None, {}):
                return self.generate_inner(schema["schema"])
            return super().default_schema(schema)

        def field_title_should_be_set(self, schema: Any) -> bool:
            return False

    schema = ProjectFile.model_json_schema(schema_generator=ForEditors)
    for block in schema["$defs"].values():
        del block["title"]
    return {"$schema": ForEditors.schema_dialect, **schema, "title": "calcdoc project"}
