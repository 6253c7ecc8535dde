"""The concrete and steel of each storey, in the units in which they are ordered."""

from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from calcdoc.design.detailing.quantities import EXTRA_TURNS, STEEL_DENSITY, Quantities, TakeOff
from calcdoc.model.project import Model
from calcdoc.report.chapters.parts import ListingCell, Part, listing
from calcdoc.report.chapters.schedule_lines import level_text
from calcdoc.sheet.entries import Note, TableColumn
from calcdoc.sheet.units import FOOT, POUND, Kind, Unit, UnitSystem, other_kind
from calcdoc.sheet.words import Phrase, Text, Value, phrase

# The calculation's own unit of mass, which goes with N and mm, is the tonne.
_KILOGRAM = 1e-3


class BulkKinds(NamedTuple):
    """For volumes in mm³, masses in kg, and the one over the other."""

    volume: Kind
    mass: Kind
    rate: Kind


def bulk_kinds(units: UnitSystem) -> BulkKinds:
    volume, mass = Unit("m³", 1e9), Unit("kg", 1.0)
    if units.name == "US":
        volume, mass = Unit("yd³", (3 * FOOT) ** 3), Unit("lb", POUND / _KILOGRAM)
    rate = Unit(f"{mass.symbol}/{volume.symbol}", mass.size / volume.size)
    return BulkKinds(*(other_kind(Kind.NUMBER.dimensions, unit) for unit in (volume, mass, rate)))


def quantity_notes(found: TakeOff) -> Iterator[Phrase]:
    density = Value(STEEL_DENSITY * _KILOGRAM, Kind.DENSITY)
    yield phrase("schedule.quantities.method", turns=EXTRA_TURNS, density=density)
    gaps = {
        "without_height": found.without_height,
        "without_laps": found.without_laps,
        "estimated_ties": found.with_estimated_ties,
    }
    yield from (phrase(f"schedule.quantities.{key}", count=count) for key, count in gaps.items() if count)


def quantity_entries(model: Model, found: TakeOff) -> Iterator[Part]:
    """Nothing, if no column has a height."""
    if not found.storeys:
        return
    kinds, grades = bulk_kinds(model.units), list(found.total.concrete)
    tops = dict(zip(model.storeys, accumulate(storey.height for storey in model.storeys.values()), strict=True))

    def whole(amount: float | None, kind: Kind) -> float | None:
        return amount and round(model.units.convert(amount, kind)) * model.units[kind].size

    def cells(of: Quantities) -> list[ListingCell]:
        masses = (whole(mass, kinds.mass) for mass in (*map(of.steel.get, found.sizes), of.mass))
        return [of.columns, *map(of.concrete.get, grades), *masses, whole(of.mass / of.volume, kinds.rate)]

    heads: list[str | TableColumn] = ["table.storey", "schedule.top_level", "schedule.number"]
    heads += (TableColumn(Text(grade, grade), kind=kinds.volume) for grade in grades)
    heads += (TableColumn(Text(size.label, size.label), kind=kinds.mass) for size in found.sizes)
    heads.append(TableColumn(Phrase("schedule.all_steel"), kind=kinds.mass))
    heads.append(TableColumn(Phrase("schedule.steel_rate"), kind=kinds.rate))
    rows = [[name, level_text(tops[name], model.units), *cells(of)] for name, of in reversed(found.storeys.items())]
    if len(rows) > 1:
        rows.append([Phrase("schedule.total"), "", *cells(found.total)])
    yield from map(Note, quantity_notes(found))
    yield listing(heads, rows)
