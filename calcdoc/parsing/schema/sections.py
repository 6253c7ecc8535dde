"""The blocks `materials` and `sections`."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema, core_schema

from calcdoc.codes.registry import titles_using
from calcdoc.model.sections import (
    CONCRETE_STRENGTHS,
    BarSize,
    Cement,
    CreepConditions,
    Exposure,
    Form,
    LapPlace,
    Splices,
)
from calcdoc.parsing.drawing_notation import MAIN_BARS, TIE_BARS
from calcdoc.parsing.schema.fields import BlockEntry, Either, Json, Listed, optional, required, tidy_keys
from calcdoc.parsing.schema.short_forms import bars_or_auto, transverse_or_auto, with_square
from calcdoc.parsing.schema.values import ConcreteName, SteelName, bar_size, literal, number, quantity, whole_number
from calcdoc.parsing.spelling import Misread
from calcdoc.sheet.units import Kind

USUAL_SIDE = (150.0, 5000.0)

_KG_PER_M3 = 1e-12
_DENSITY = quantity(Kind.DENSITY, 100 * _KG_PER_M3, 1e4 * _KG_PER_M3, (1400 * _KG_PER_M3, 2700 * _KG_PER_M3))
_COORDINATE = quantity(Kind.LENGTH, -1e6, 1e6)

ConcreteStrength = Annotated[float, quantity(Kind.STRESS, 1, 1000, (12, 120))]
Side = Annotated[float, quantity(Kind.LENGTH, 10, 1e5, USUAL_SIDE)]
Coordinate = Annotated[float, _COORDINATE]
MainBar = Annotated[BarSize, bar_size(MAIN_BARS)]
TieBar = Annotated[BarSize, bar_size(TIE_BARS)]
OnFace = Annotated[int, whole_number(2, 200)]


def _strength_help(key: str) -> str:
    return f"Concrete to {titles_using(key)}: the {CONCRETE_STRENGTHS[key]} strength."


class CreepEntry(BlockEntry):
    humidity: Annotated[float, number(0.05, 1, (0.4, 1))] = required("The air's relative humidity, such as 50 %.")
    age: Annotated[float, number(1, 10_000, (3, 365))] = required("The concrete's age when it is loaded, in days.")
    cement: Annotated[Cement, literal(Cement)] = optional("The cement's class: S, N or R.", CreepConditions.cement)


class MaterialEntry(BlockEntry):
    fc: ConcreteStrength | None = optional(_strength_help("fc"))
    fcu: ConcreteStrength | None = optional(_strength_help("fcu"))
    fck: ConcreteStrength | None = optional(_strength_help("fck"))
    Ec: Annotated[float, quantity(Kind.STRESS, 100, 1e6, (1e4, 6e4))] | None = optional(
        "The concrete's modulus, in place of the code's formula."
    )
    density: Annotated[float, _DENSITY] | None = optional(
        "The concrete's density or unit weight, from which its modulus follows."
    )
    aggregate: Annotated[float, quantity(Kind.LENGTH, 1, 500, (5, 50))] | None = optional(
        "The largest size of aggregate."
    )
    creep: Annotated[float | CreepEntry, Either(number(0, 20, (0.5, 5)), CreepEntry)] | None = optional(
        "The concrete's final creep coefficient, or {humidity, age} from which Eurocode finds it."
    )
    fy: Annotated[float, quantity(Kind.STRESS, 10, 1e4, (200, 700))] | None = optional("Steel: the yield strength.")
    Es: Annotated[float, quantity(Kind.STRESS, 1e4, 1e7, (1.8e5, 2.2e5))] | None = optional("The steel's modulus.")


@dataclass(frozen=True)
class _Pair:
    """Lets a point be written as [x, y]."""

    @staticmethod
    def _as_block(value: object) -> object:
        if not isinstance(value, list):
            return value
        if len(value) != 2:
            return Misread(
                f"A point has two coordinates, not {len(value)}",
                "Write it like [100 mm, 62.5 mm], with no decimal comma inside the brackets",
            )
        return {"x": value[0], "y": value[1]}

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self._as_block, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> Json:
        return {"anyOf": [{"type": "array", "items": _COORDINATE.json, "minItems": 2, "maxItems": 2}, handler(schema)]}


class PointEntry(BlockEntry):
    x: Coordinate = required("The coordinate along x.")
    y: Coordinate = required("The coordinate along y.")


class BarPointEntry(PointEntry):
    size: MainBar | None = optional("This bar's size, where it differs from the others'.")


Outline = Annotated[list[Annotated[PointEntry, _Pair()]], Listed(3, 200, lone_item=False)]


class BarsEntry(BlockEntry):
    size: MainBar | None = optional("The bar size, such as 20 mm or No. 8.")
    along_b: OnFace | None = optional("Rectangle: the bars on one face of side b, corners included.")
    along_h: OnFace | None = optional("Rectangle: the bars on one face of side h, corners included.")
    corner_size: MainBar | None = optional("Rectangle: the size of the four corner bars, where it differs.")
    count: Annotated[int, whole_number(3, 500)] | None = optional(
        "The number of bars. In a circle, the first is on +y."
    )
    edge: Annotated[float, quantity(Kind.LENGTH, 1, 1e4, (20, 150))] | None = optional(
        "From the face to the centre of a bar. It overrides the cover."
    )
    at: Annotated[list[Annotated[BarPointEntry, _Pair()]], Listed(3, 500, lone_item=False)] | None = optional(
        "Bars at points: from the centre of a rectangle or circle, or in a polygon's own coordinates."
    )


class TiesEntry(BlockEntry):
    size: TieBar = required("The tie size, such as 10 mm or No. 3.")
    spacing: Annotated[float, quantity(Kind.LENGTH, 1, 1e5, (40, 1000))] = required("The spacing along the column.")
    end_spacing: Annotated[float, quantity(Kind.LENGTH, 1, 1e5, (40, 1000))] | None = optional(
        "The closer spacing within the end zones, in a project with 'seismic' or to Eurocode."
    )
    legs_b: OnFace = optional("The legs that end on a face of side b.", 2)
    legs_h: OnFace = optional("The legs that end on a face of side h.", 2)


class SpiralEntry(BlockEntry):
    size: TieBar = required("The spiral's bar size.")
    pitch: Annotated[float, quantity(Kind.LENGTH, 1, 1e5, (25, 300))] = required("Its pitch, centre to centre.")


class SectionEntry(BlockEntry):
    @model_validator(mode="before")
    @classmethod
    def _tidy(cls, data: object) -> dict[str, object]:
        return with_square(tidy_keys(cls, data))

    shape: Annotated[Form, literal(Form)] = required("The shape is rectangle, circle or polygon.")
    b: Side | None = optional("Rectangle: the side along x.")
    h: Side | None = optional("Rectangle: the side along y, which Mx bends.")
    diameter: Side | None = optional("Circle: the diameter.")
    points: Outline | None = optional("Polygon: its corners in order, each as [x, y].")
    holes: Annotated[list[Outline], Listed(0, 10, lone_item=False)] | None = optional(
        "Polygon: a list of holes, each a list of corners."
    )
    concrete: ConcreteName = required("The name of a concrete under 'materials'.")
    steel: SteelName = required("The name of a steel under 'materials'.")
    tie_steel: SteelName | None = optional("The steel of the ties or spiral, where it differs.")
    cover: Annotated[float, quantity(Kind.LENGTH, 0.1, 1e4, (12, 110))] | None = optional(
        "The clear cover to the ties."
    )
    bars: Annotated[str | BarsEntry, Either(bars_or_auto(BarsEntry), BarsEntry)] = required(
        "The longitudinal bars, or auto."
    )
    ties: Annotated[str | TiesEntry, Either(transverse_or_auto(TiesEntry), TiesEntry)] | None = optional(
        "The ties, or auto."
    )
    spiral: Annotated[str | SpiralEntry, Either(transverse_or_auto(SpiralEntry, spiral=True), SpiralEntry)] | None = (
        optional("Circle: a spiral in place of ties, or auto.")
    )
    lap: Annotated[float, quantity(Kind.LENGTH, 1, 1e5, (200, 5000))] | None = optional("The lap length provided.")
    splices: Annotated[Splices, literal(Splices)] | None = optional(
        "How the bars are joined: lapped at one level, staggered so that half lap at a time, or by couplers."
    )
    lap_at: Annotated[LapPlace, literal(LapPlace)] | None = optional(
        "Where the bars lap, in a project with 'seismic': at the middle of the height, or at the bottom."
    )
    exposure: Annotated[Exposure, literal(Exposure)] = optional("What the cover must protect against.", "indoor")
