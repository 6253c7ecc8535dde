"""The blocks `storeys`, `columns`, `bracing` and `p_delta`."""

from typing import Annotated, get_args

from pydantic import model_validator

from calcdoc.model.axis import Axis
from calcdoc.model.frame import BeamPlace, EndWord, Estimate, FloorTreatment, FrameWord, Position, RestraintWord
from calcdoc.parsing.schema.fields import BlockEntry, Either, Listed, Named, optional, required, tidy_keys
from calcdoc.parsing.schema.loads import CASE, FactoredLoadEntry, LoadEntry
from calcdoc.parsing.schema.seismic import BeamSide, BeamSteelKeys, SeismicRoleEntry
from calcdoc.parsing.schema.short_forms import gather_factored_load, lone_factor
from calcdoc.parsing.schema.sizing import TributaryEntry
from calcdoc.parsing.schema.values import (
    NAME,
    ConcreteName,
    Count,
    Force,
    Name,
    PlainText,
    PositiveForce,
    SectionName,
    Switch,
    choice,
    literal,
    number,
    or_word,
    quantity,
    reference,
    whole_number,
)
from calcdoc.sheet.units import Kind

FROM_TABLE = "from_table"

_HEIGHT = quantity(Kind.LENGTH, 10, 1e6, (1000, 20_000))
_FRAME = literal(FrameWord)
_RESTRAINT = choice(
    get_args(RestraintWord),
    remedy="Give {clear_height, top, bottom}; braced and sway are said of the storey. Write restrained only for a"
    " column that is held along its whole height, or not_checked",
)

Height = Annotated[float, _HEIGHT]


class BeamEntry(BeamSteelKeys):
    b: BeamSide = required("The width of the web.")
    h: BeamSide = required("The overall depth.")
    span: Annotated[float, quantity(Kind.LENGTH, 10, 1e6, (1000, 30_000))] = required("The span between joint centres.")
    concrete: ConcreteName | None = optional("The beam's concrete. By default, the column's.")
    flange_factor: Annotated[float, number(0.01, 100, (0.5, 3))] = optional("Multiplies the web's inertia.", 1.0)
    count: Annotated[int, whole_number(1, 20)] = optional("The number of such beams at the joint.", 1)
    side: Annotated[BeamPlace, literal(BeamPlace)] | None = optional(
        "With 'seismic': left or right of the column. By default, two beams lie opposite each other."
    )


class AdjoiningEntry(BlockEntry):
    column: Name | None = optional("The name of the column beyond the joint, which gives all else and its forces.")
    section: SectionName | None = optional("The section of the column beyond the joint.")
    length: Height | None = optional("Its length between joint centres.")


class EndEntry(BlockEntry):
    psi: Annotated[float, number(0, 1e6)] | None = optional("The stiffness ratio, in place of the members.")
    flexibility: Annotated[float, number(0, 1e6)] | None = optional("Eurocode's k1 or k2, in place of the members.")
    adjoining: Annotated[str | AdjoiningEntry, Either(choice([FROM_TABLE]), AdjoiningEntry)] | None = optional(
        "The column beyond the joint, if there is one. In a rule of 'forces', it may be from_table."
    )
    beams: Annotated[list[BeamEntry], Listed(1, 20)] | None = optional("The beams that restrain this bending.")


End = Annotated[EndWord | EndEntry, Either(literal(EndWord), EndEntry)]


class LengthFactorsEntry(BlockEntry):
    @model_validator(mode="before")
    @classmethod
    def _tidy(cls, data: object) -> dict[str, object]:
        return tidy_keys(cls, lone_factor(data))

    braced: Annotated[float, number(0.5, 100, (0.5, 1))] | None = optional("k with sway prevented: at least 0.5.")
    sway: Annotated[float, number(1, 100, (1, 10))] | None = optional("k with sway: at least 1.")


class FramingEntry(BlockEntry):
    clear_height: Annotated[float | str, or_word(_HEIGHT, FROM_TABLE)] = required(
        "The unsupported length for bending about this axis. In a rule of 'forces', it may be from_table."
    )
    length: Height | None = optional("Between joint centres about this axis, where that is not the storey's height.")
    top: End | None = optional("The top end: a word, {psi} or {adjoining, beams}.")
    bottom: End | None = optional("The bottom end: a word, {psi} or {adjoining, beams}.")
    k: LengthFactorsEntry | None = optional("Your own effective length factors, in place of the ends.")
    transverse_load: Switch = optional("Whether load acts between the ends, which sets Cm to 1.", default=False)
    imperfection: Annotated[float, quantity(Kind.LENGTH, 0, 1e4, (0, 200))] | None = optional(
        "Your own eccentricity for the imperfection, in place of Eurocode's."
    )
    curvature_factor: Annotated[float, number(8, 12, (8, 10))] | None = optional(
        "Your own factor c for the shape of the curvature, in Eurocode's nominal curvature."
    )


Restraint = Annotated[RestraintWord | FramingEntry, Either(_RESTRAINT, FramingEntry)]


class FloorConcreteEntry(BlockEntry):
    concrete: ConcreteName | None = optional("The floor's concrete. By default, the weakest of the beams'.")
    treatment: Annotated[FloorTreatment, literal(FloorTreatment)] | None = optional(
        "How the column's load passes a weaker floor: puddled, dowels, confined or none."
    )


LiveReduction = Annotated[float, number(0.01, 1, (0.4, 1))]
EffectiveCreep = Annotated[float, number(0, 20, (0, 5))]


class ColumnEntry(BlockEntry):
    @classmethod
    def take_short_forms(cls, keys: dict[str, object], unknown: dict[str, object]) -> None:
        gather_factored_load(keys, unknown)

    storey: Annotated[str, reference("storey", "storeys")] | None = optional(
        "The name of its storey. A column that cannot buckle about either axis needs none."
    )
    section: SectionName = required("The name of its section.")
    count: Count = optional("The number of such columns in the storey.", 1)
    position: Annotated[Position, literal(Position)] | None = optional("Its place in plan.")
    about_x: Restraint = required("Bending about x: {clear_height, top, bottom}, restrained or not_checked.")
    about_y: Restraint = required("Bending about y: {clear_height, top, bottom}, restrained or not_checked.")
    loads: Annotated[dict[str, LoadEntry], Named(CASE)] | None = optional("Unfactored loads, by load case.")
    factored_loads: Annotated[dict[str, FactoredLoadEntry], Named(NAME, 10_000)] | None = optional(
        "Factored loads, by the name of a combination."
    )
    tributary: TributaryEntry | None = optional("Floors whose weight is added to the axial force of 'loads'.")
    live_reduction: LiveReduction | None = optional("Multiplies the axial force of its live load cases.")
    floor_concrete: FloorConcreteEntry | None = optional(
        "The floor that the column passes through, where it is weaker."
    )
    effective_creep: EffectiveCreep | None = optional("The effective creep ratio, in place of working it out.")
    seismic: SeismicRoleEntry | None = optional("What sets it apart in an earthquake.")


class LateralEntry(BlockEntry):
    frame: Annotated[FrameWord, _FRAME] | None = optional("Your own word for the storey: braced or sway.")
    shear: Annotated[float, quantity(Kind.FORCE, 1e-3, 1e13, magnitude=True)] | None = optional(
        "The storey shear of one first-order analysis."
    )
    drift: Annotated[float, quantity(Kind.LENGTH, 1e-9, 1e5, (0.001, 300), magnitude=True)] | None = optional(
        "The storey's own drift under that shear."
    )
    estimate: Annotated[Estimate, literal(Estimate)] | None = optional(
        "In place of drift: find it from the listed columns and their beams, cracked or gross."
    )
    critical_load: PositiveForce | None = optional("The sum of the columns' critical loads, if you have it.")
    sustained_shear: Annotated[float, quantity(Kind.FORCE, 0, 1e13, magnitude=True)] | None = optional(
        "The lasting part of the shear."
    )
    bracing_stiffness: Annotated[float, quantity(Kind.STIFFNESS, 1e-3, 1e15)] | None = optional(
        "The lateral stiffness of the walls and braces alone, as force per length."
    )


Lateral = Annotated[FrameWord | LateralEntry, Either(_FRAME, LateralEntry)]


class StoreyEntry(BlockEntry):
    height: Height = required("The height between joint centres.")
    loads: Annotated[dict[str, Force], Named(CASE)] | None = optional("The total vertical load, by load case.")
    factored_loads: Annotated[dict[str, Annotated[float, quantity(Kind.FORCE, 0, 1e13)]], Named(NAME)] | None = (
        optional("The total factored vertical load, by combination.")
    )
    weight: PositiveForce | None = optional("TBDY: the seismic weight of this storey and all above it.")
    along_x: Lateral | None = optional("Sway along x, which magnifies My: braced, sway or {shear, drift}.")
    along_y: Lateral | None = optional("Sway along y, which magnifies Mx: braced, sway or {shear, drift}.")


class WallEntry(BlockEntry):
    thickness: Annotated[float, quantity(Kind.LENGTH, 10, 1e5, (100, 2000))] = required("The wall's thickness.")
    length: Annotated[float, quantity(Kind.LENGTH, 10, 1e6, (500, 50_000))] = required("Its length in plan.")
    along: Annotated[Axis, choice(Axis)] = required("The direction of its length: x or y.")
    count: Count = optional("The number of such walls.", 1)


class BracingEntry(BlockEntry):
    height: Annotated[float, quantity(Kind.LENGTH, 10, 1e7, (2000, 1e6))] = required(
        "The building's height above its foundation."
    )
    storeys: Annotated[int, whole_number(1, 1000)] = required("The number of storeys.")
    load: PositiveForce = required("The whole service load of the building.")
    concrete: ConcreteName = required("The concrete of the walls.")
    walls: Annotated[list[WallEntry], Listed()] = required("The shear walls.")


class PDeltaEntry(BlockEntry):
    load: PlainText = required("The vertical load: an expression such as D + 0.25L, or a combination's name.")
    Cd: Annotated[float, number(0.1, 100, (1, 8))] = required("The deflection amplification factor.")
    beta: Annotated[float, number(0.01, 1)] = optional("The ratio of shear demand to shear capacity.", 1.0)
