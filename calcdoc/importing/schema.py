"""The keys of the block `forces`."""

from typing import Annotated, Literal

from calcdoc.importing.tables.conventions import read_units
from calcdoc.importing.tables.layouts import known_header
from calcdoc.model.axis import Axis
from calcdoc.model.forces import StoreyLoads
from calcdoc.model.frame import FrameWord, Position
from calcdoc.parsing.quantities import unit_size
from calcdoc.parsing.schema.fields import BlockEntry, Either, Listed, Named, Scalar, Scope, optional, required
from calcdoc.parsing.schema.frame import EffectiveCreep, FloorConcreteEntry, LiveReduction, Restraint
from calcdoc.parsing.schema.values import (
    NAME,
    TEXT,
    Name,
    PlainText,
    SectionName,
    Switch,
    Wording,
    choice,
    literal,
    number,
)
from calcdoc.sheet.units import Kind

Drawn = Literal["upwards", "downwards"]
Patterns = Annotated[list[Name], Listed(1, 10_000)]
Files = Annotated[str | list[str], Either(TEXT, Annotated[list[PlainText], Listed(1, 100)])]
Frame = Annotated[FrameWord, literal(FrameWord, {"unbraced": "sway", "non_sway": "braced"})]

_TEXT = {"type": "string"}
_HEADER = Scalar(lambda typed, scope: known_header(typed), "a header", _TEXT)


def _unit(kind: Kind) -> Scalar:
    def read(typed: str, scope: Scope) -> str:
        unit_size(typed, kind, scope.us_project)
        return typed.replace(" ", "")

    return Scalar(read, f"a unit of {kind.noun}", _TEXT)


def _units(typed: str, scope: Scope) -> str:
    unit_size(read_units(typed)[Kind.FORCE], Kind.FORCE, scope.us_project)
    return typed


class TableUnitsEntry(BlockEntry):
    force: Annotated[str, _unit(Kind.FORCE)] = required("The unit of forces.")
    length: Annotated[str, _unit(Kind.LENGTH)] = required("The unit of stations and other lengths.")
    moment: Annotated[str, _unit(Kind.MOMENT)] | None = optional("The unit of moments. By default, the two multiplied.")


TableUnits = Annotated[str | TableUnitsEntry, Either(Scalar(_units, "units such as kN, m", _TEXT), TableUnitsEntry)]


class RuleEntry(BlockEntry):
    storey: Patterns | None = optional("The storeys that the rule covers, by name, pattern or range. By default, all.")
    label: Patterns | None = optional("The labels that the rule covers, by name, pattern or range. By default, all.")
    section: SectionName | None = optional("The name of their section, as it stands in plan.")
    about_x: Restraint | None = optional("Bending about x: {clear_height, top, bottom}, restrained or not_checked.")
    about_y: Restraint | None = optional("Bending about y: {clear_height, top, bottom}, restrained or not_checked.")
    position: Annotated[Position, literal(Position)] | None = optional("Their place in plan.")
    live_reduction: LiveReduction | None = optional("Multiplies the axial force of their live load cases.")
    floor_concrete: FloorConcreteEntry | None = optional("The floor that they pass through, where it is weaker.")
    effective_creep: EffectiveCreep | None = optional("Their effective creep ratio, in place of working it out.")
    angle: Annotated[float, number(-360, 360)] | None = optional(
        "The angle of their local axes in the analysis model, in degrees."
    )
    drawn: Annotated[Drawn, literal(Drawn)] | None = optional(
        "Whether their stations run upwards or downwards. By default, their own weight shows it."
    )
    skip: Wording | None = optional("The reason for which they are left out.")


class ModelEntry(BlockEntry):
    file: Files = required(
        "The model: .e2k, .$et, .s2k, .$2k or a workbook, by its path from the project's folder. It may be a list."
    )
    along_x: Frame | None = optional("Whether the storeys are braced or sway along the model's X.")
    along_y: Frame | None = optional("Whether the storeys are braced or sway along the model's Y.")
    frame: Frame | None = optional("Whether the storeys are braced or sway, in both directions.")
    combinations: Patterns | None = optional("The model's combinations to check, in place of those that it flags.")


class ForcesEntry(BlockEntry):
    file: Files = required(
        "The table of forces: XLSX, CSV or SAP2000 text, by its path from the project's folder. It may be a list."
    )
    sheet: PlainText | None = optional("The sheet of forces, where a workbook has several.")
    units: TableUnits | None = optional("The units of tables that give none: kN, m or {force, length, moment}.")
    headers: Annotated[dict[str, PlainText], Named(_HEADER, 100)] | None = optional(
        "The table's own header for each of calcdoc's that it lacks, like P: Axial."
    )
    second_order: Switch = required("Whether the forces come from a P-delta analysis: true or false.")
    global_x: Annotated[Axis, choice(Axis)] | None = optional(
        "ETABS and SAP2000: the project's axis along which the model's X runs. With y, the default, M3 is Mx."
    )
    combinations: Patterns | None = optional("The table's factored combinations to check, in place of its load cases.")
    skip_cases: Annotated[dict[str, Wording], Named(NAME, 5000)] | None = optional(
        "The reason for leaving out each case or combination, by name or pattern."
    )
    storey_loads: Annotated[StoreyLoads, literal(StoreyLoads)] | None = optional(
        "Takes each storey's total load from the workbook's Story Forces, or from the sum of its columns."
    )
    drift_cases: Patterns | None = optional("The lateral cases whose storey shears and drifts the workbook gives.")
    columns: Annotated[list[RuleEntry], Listed(1, 100_000)] = required(
        "The rules that give columns their sections and framing. A later rule overrides an earlier one, key by key."
    )
