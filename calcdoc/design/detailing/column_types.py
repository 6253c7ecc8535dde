"""A building's types of column: the marks that are alike in every storey, and so are drawn and built alike."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from calcdoc.checks.results import Calculation
from calcdoc.checks.schedule import stacks_of
from calcdoc.design.detailing.lifts import Lift, Span, lap_band, lift_of, own_lap
from calcdoc.model.frame import Framing
from calcdoc.model.project import Model
from calcdoc.sheet.entries import NOISE


class ColumnType(NamedTuple):
    """`lifts` run upwards, and the columns of each are in the order of the `marks`."""

    name: str
    marks: tuple[str, ...]
    lifts: tuple[Lift, ...]

    def with_neighbours(self) -> Iterator[tuple[Lift | None, Lift, Lift | None]]:
        """Each lift between the one that it stands on and the one that stands on it."""
        padded = None, *self.lifts, None
        for below, lift, above in zip(padded, self.lifts, padded[2:], strict=False):
            lower = below if below and lift.stands_on(below) else None
            yield lower, lift, above if above and above.stands_on(lift) else None


def column_types(calculation: Calculation) -> list[ColumnType]:
    model = calculation.model
    stacks = upward_stacks(model)
    spans = spans_of(model, stacks)
    alike: dict[object, list[str]] = {}
    for mark, names in stacks.items():
        key = tuple((model.columns[name].storey, model.columns[name].section, spans[name]) for name in names)
        alike.setdefault(key, []).append(mark)
    found = [each for marks in alike.values() for each in _detailed(calculation, marks, stacks, spans)]
    # A type's name must not be taken for a mark.
    prefix = next(p for p in ("T", "CT", "Type ") if p == "Type " or not any(f"{p}{n}" in stacks for n in range(100)))
    return [ColumnType(f"{prefix}{number}", tuple(marks), lifts) for number, (marks, lifts) in enumerate(found, 1)]


def upward_stacks(model: Model) -> dict[str, list[str]]:
    """The columns of each mark, from the lowest."""
    levels = {name: level for level, name in enumerate(model.storeys)}
    return {
        mark: [stack[storey] for storey in sorted(stack, key=lambda name: levels.get(name, -1))]
        for mark, stack in stacks_of(model, model.columns).items()
    }


def spans_of(model: Model, stacks: Mapping[str, Sequence[str]]) -> dict[str, Span]:
    """A column is as tall as its storey. One that is longer about both axes reaches on, where its mark has no other."""
    floors = accumulate((storey.height for storey in model.storeys.values()), initial=0.0)
    bases = dict(zip(model.storeys, floors, strict=False))
    spans = dict.fromkeys(model.columns, Span(0.0, 0.0))
    for stack in stacks.values():
        columns, floor = [model.columns[name] for name in stack if model.columns[name].storey], 0.0
        for index, column in enumerate(columns):
            base, height = bases[column.storey], model.storeys[column.storey].height
            lengths = (about.length or height for about in column.about.values() if isinstance(about, Framing))
            extra = max(min(lengths, default=height) - height, 0.0)
            down = min(extra, base - floor)
            if index + 1 < len(columns):
                up = min(extra - down, bases[columns[index + 1].storey] - base - height)
            else:
                up = 0.0 if index else extra - down
            spans[column.name], floor = Span(base - down, height + down + up), base + height + up
    return spans


def _detailed(
    calculation: Calculation, marks: Sequence[str], stacks: Mapping[str, Sequence[str]], spans: Mapping[str, Span]
) -> Iterator[tuple[Sequence[str], tuple[Lift, ...]]]:
    """As one type, unless their beams differ so much that no place for the lap suits them all."""
    lifts = _lifts(calculation, [stacks[mark] for mark in marks], spans)
    if all(lift.splice.fits for lift in lifts):
        yield marks, lifts
        return
    apart: dict[object, list[str]] = {}
    for mark in marks:
        bands = tuple(lap_band(calculation.columns[name]) for name in stacks[mark])
        apart.setdefault(bands, []).append(mark)
    yield from ((some, _lifts(calculation, [stacks[mark] for mark in some], spans)) for some in apart.values())


def _lifts(calculation: Calculation, stacks: Sequence[Sequence[str]], spans: Mapping[str, Span]) -> tuple[Lift, ...]:
    units, lifts, lap_below = calculation.model.units, list[Lift](), 0.0
    for names in zip(*stacks, strict=True):
        results, span = [calculation.columns[name] for name in names], spans[names[0]]
        continues = bool(lifts) and abs(lifts[-1].top - span.base) < 1
        lift = lift_of(results, span, units, lap_below if continues else 0.0)
        if continues and lift.splice.start and lifts[-1].section.steel_area < lift.section.steel_area * (1 - NOISE):
            lift = replace(lift, lighter_foot=lifts[-1].section)
        lifts.append(lift)
        lap_below = own_lap(results)
    return tuple(lifts)
