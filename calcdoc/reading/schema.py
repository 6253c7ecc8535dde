"""The keys of the whole file, from those of each block."""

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
from calcdoc.sheet.units import SYSTEMS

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
    columns: Annotated[dict[str, ColumnEntry], Named(NAME)] = optional("Columns, by name.", {})
    model: ModelEntry | None = optional("An analysis model, which gives whatever the other blocks do not.")
    forces: ForcesEntry | None = optional("A table of forces from an analysis program, and the columns in it.")
    bracing: BracingEntry | None = optional("The building and its walls, for the criterion of ECP 203 or Eurocode.")
    p_delta: PDeltaEntry | None = optional("Asks for the stability coefficient and P-delta analysis of each storey.")
    sizing: Annotated[dict[str, SizingEntry], Named(NAME, 1000)] = optional("Columns to size for an axial load.", {})


def read_entries(root: dict[str, object], diagnostics: Diagnostics) -> tuple[ProjectFile, Scope]:
    scope = _scope(tidy_keys(ProjectFile, root))
    entries: ProjectFile = report_faults(ProjectFile.model_validate(root, context=scope), (), diagnostics)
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
