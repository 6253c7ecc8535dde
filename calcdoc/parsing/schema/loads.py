"""Load cases, combinations, and the loads on a column."""

from typing import Annotated, Any

from calcdoc.codes.registry import DEFINITIONS, STANDARD_SETS
from calcdoc.model.axis import Axis
from calcdoc.model.loads import LoadKind
from calcdoc.parsing.schema.fields import BlockEntry, Chosen, Either, Named, optional, required
from calcdoc.parsing.schema.values import NAME, Force, Name, PlainText, Switch, choice, number, quantity, reference
from calcdoc.parsing.spelling import listed
from calcdoc.sheet.units import Kind

CASE = reference("load case", "load_cases")

_KIND = choice(LoadKind)
_MOMENT = quantity(Kind.MOMENT, -1e16, 1e16)
_STANDARD = choice(
    STANDARD_SETS,
    {
        typed: edition if edition in code.standard_sets else code.title
        for code in DEFINITIONS
        if code.title in code.standard_sets
        for typed, edition in code.spellings.items()
    },
    f"Write {listed(STANDARD_SETS)}. Sets differ in their factors, so write any other out by name,"
    " like {U1: 1.2D + 1.6L}",
)


class LoadCaseEntry(BlockEntry):
    kind: Annotated[LoadKind, _KIND] = required("The kind of load, such as dead, live or wind.")
    sustained: Annotated[float, number(0, 1)] | None = optional(
        "The share that stays on the column: by default 1 for dead load and earth pressure, else 0,"
        " but 0.3 for live load under Eurocode."
    )
    one_of: Name | None = optional(
        "The name of a group of cases, such as patterns of live load, that act one at a time."
    )
    along: Annotated[Axis, choice(Axis)] | None = optional("An earthquake's direction: x or y.")
    unsigned: Switch = optional("Whether an earthquake's forces lack signs, as a spectrum's do.", default=False)


class StandardSetEntry(BlockEntry):
    standard: Annotated[str, _STANDARD] = required("The name of a standard set of combinations.")
    live_factor: Annotated[float, number(0, 1)] | None = optional(
        "The factor on live load that accompanies another load. ECP: its share with an earthquake."
    )


class EndsEntry(BlockEntry):
    top: Annotated[float, _MOMENT] = optional("The moment at the top.", 0.0)
    bottom: Annotated[float, _MOMENT] = optional("The moment at the bottom.", 0.0)
    middle: Annotated[float, _MOMENT] | None = optional("The greatest moment between the ends, where load acts there.")


Moment = Annotated[float | EndsEntry, Either(_MOMENT, EndsEntry)]


class LoadEntry(BlockEntry):
    P: Force = optional("The axial force. Compression is positive.", 0.0)
    Mx: Moment | None = optional("The moment about x, as {top, bottom} or one value. Positive compresses the +y face.")
    My: Moment | None = optional("The moment about y, as {top, bottom} or one value. Positive compresses the +x face.")
    Vx: Force | None = optional("The shear along x. By default it follows from the end moments My.")
    Vy: Force | None = optional("The shear along y. By default it follows from the end moments Mx.")


class FactoredLoadEntry(LoadEntry):
    is_factored = True

    sustained: Force | None = optional("The sustained part of P. By default, all of it.")
    Mx_sway: Moment | None = optional("The part of Mx that sway causes.")
    My_sway: Moment | None = optional("The part of My that sway causes.")


LoadCases = Annotated[dict[str, Annotated[LoadKind | LoadCaseEntry, Either(_KIND, LoadCaseEntry)]], Named(NAME, 200)]
_Expressions = Annotated[dict[str, PlainText], Named(NAME, 2000)]
Combinations = Annotated[
    str | StandardSetEntry | dict[str, str],
    Either(_STANDARD, Annotated[Any, Chosen({"standard", "livefactor"}, StandardSetEntry, _Expressions)]),
]
