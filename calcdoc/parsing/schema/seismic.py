"""The block `seismic`, and what a beam and a column add for it."""

from typing import Annotated

from calcdoc.codes.registry import FRAME_CLASSES
from calcdoc.model.axis import Axis
from calcdoc.model.seismic import BarLayer, Category
from calcdoc.parsing.bar_sizes import read_bars
from calcdoc.parsing.schema.fields import BlockEntry, Either, Listed, Scalar, Scope, Unusual, optional, required
from calcdoc.parsing.schema.sections import MainBar
from calcdoc.parsing.schema.values import Name, PlainText, SteelName, Switch, choice, literal, number, quantity
from calcdoc.sheet.units import Kind

_CLASS = choice(FRAME_CLASSES)
_AREA = quantity(Kind.AREA, 0, 1e7, (100, 30_000))


def _layer(typed: str, scope: Scope) -> object:
    if bars := read_bars(typed):
        return BarLayer(sum(count * size.area for count, size in bars), max(size.diameter for _, size in bars))
    area = _AREA.read(typed, scope)
    if isinstance(area, Unusual):
        return area._replace(value=BarLayer(area.value))  # type: ignore[arg-type]
    return BarLayer(area)  # type: ignore[arg-type]


Layer = Annotated[
    BarLayer,
    Scalar(_layer, "an area, or bars such as 4Ø22", {"anyOf": [{"type": "string"}, {"const": 0}]}),
]
BeamSide = Annotated[float, quantity(Kind.LENGTH, 10, 1e5, (100, 12_000))]
BeamMoment = Annotated[float, quantity(Kind.MOMENT, 0, 1e13, magnitude=True)]
Patterns = Annotated[list[Name], Listed(1, 10_000)]


class FrameClassesEntry(BlockEntry):
    along_x: Annotated[str, _CLASS] = required("The class of the frames along x, which bend a column about y.")
    along_y: Annotated[str, _CLASS] = required("The class of the frames along y, which bend a column about x.")


FrameClasses = Annotated[str | FrameClassesEntry, Either(_CLASS, FrameClassesEntry)]


class BeamSteelKeys(BlockEntry):
    top_steel: Layer | None = optional("The top steel at the joint's face: an area, or bars such as 4Ø22.")
    bottom_steel: Layer | None = optional("The bottom steel at the joint's face.")
    slab_steel: Layer | None = optional("The slab's bars that act with the top steel.")
    bar_size: MainBar | None = optional("The largest bar, where the steel is given as an area.")
    steel: SteelName | None = optional("The steel of its bars. By default, the column's.")
    edge: Annotated[float, quantity(Kind.LENGTH, 1, 1e4, (20, 150))] | None = optional(
        "From its top and bottom faces to the bars' centre."
    )
    offset: Annotated[float, quantity(Kind.LENGTH, 0, 1e4, magnitude=True)] | None = optional(
        "From its axis to the column's."
    )
    flange_width: BeamSide | None = optional("The width of slab that acts with it in compression.")
    hooked: Switch | None = optional("Whether its bars end in the joint. By default, if no beam lies opposite.")
    Mn_hogging: BeamMoment | None = optional("Its strength with the top in tension, in place of that of its bars.")
    Mn_sagging: BeamMoment | None = optional("Its strength with the bottom in tension.")
    Mpr_hogging: BeamMoment | None = optional("ACI 318: its probable strength with the top in tension.")
    Mpr_sagging: BeamMoment | None = optional("ACI 318: its probable strength with the bottom in tension.")


class BeamRuleEntry(BeamSteelKeys):
    storey: Patterns | None = optional("The storeys at whose top the beams lie, by name, pattern or range.")
    label: Patterns | None = optional("The columns beneath the joints, by label or name.")
    along: Annotated[Axis, choice(Axis)] | None = optional("The direction in which the beams run: x or y.")
    b: BeamSide | None = optional("Only beams of this width.")
    h: BeamSide | None = optional("Only beams of this depth.")


class SeismicRoleEntry(BlockEntry):
    frame: FrameClasses | None = optional("Its own class, such as gravity for a column outside the lateral system.")
    under_wall: Switch | None = optional("Whether it carries a wall that stops above it.")
    free_height: Annotated[float, quantity(Kind.LENGTH, 10, 1e6, (300, 20_000))] | None = optional(
        "A short column: the height that walls or spandrels leave free."
    )
    within_strength: Switch | None = optional(
        "Outside the lateral system: whether you have shown that the design drift leaves it within its strength."
    )


class RoleRuleEntry(SeismicRoleEntry):
    storey: Patterns | None = optional("The storeys that the rule covers, by name, pattern or range.")
    label: Patterns | None = optional("The columns that the rule covers, by label or name.")


class SeismicEntry(BlockEntry):
    frame: FrameClasses = required("The class of the frames: one word, or {along_x, along_y}.")
    SDS: Annotated[float, number(0, 4, (0, 2.5))] | None = optional(
        "The design acceleration at short periods, in g. The vertical component is 0.2 SDS times the dead load."
    )
    vertical: Annotated[float, number(0, 0.8)] | None = optional(
        "The vertical component as a factor on the dead load, in place of SDS."
    )
    redundancy: Annotated[float, number(1, 2, (1, 1.5))] | None = optional("ACI 318: the redundancy factor ρ.")
    overstrength: Annotated[float, number(1, 10, (1.5, 3))] | None = optional("The overstrength factor: Ω0, or D.")
    R: Annotated[float, number(1, 20, (2, 8))] | None = optional("TBDY: the behaviour factor.")
    category: Annotated[Category, literal(Category)] | None = optional("ACI 318: the seismic design category.")
    orthogonal: Annotated[float, number(0, 1)] = optional(
        "The share of the other direction's earthquake that a standard set adds.", 0.3
    )
    combinations: Patterns | None = optional("The factored loads that hold an earthquake, by name or pattern.")
    all_columns: Switch = optional("TBDY: whether every column of each storey is listed, as α needs.", default=False)
    beams: Annotated[list[BeamRuleEntry], Listed(1, 100_000)] | None = optional(
        "Rules that give beams their steel. A later rule overrides an earlier one, key by key."
    )
    beam_table: PlainText | None = optional("A CSV or XLSX file whose rows are further rules for beams.")
    columns: Annotated[list[RoleRuleEntry], Listed(1, 100_000)] | None = optional(
        "Rules that give columns the keys of a column's 'seismic'."
    )
