"""A building's types of column: the marks that are alike in every storey, and so are drawn and built alike."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.checks.results import Calculation
from calcdoc.codes.common.seismic.foot import is_lighter
from calcdoc.design.detailing.heights import Span, clear_heights, spans_of, upward_stacks
from calcdoc.design.detailing.lifts import Lift, Standing, lap_band, lift_of, own_lap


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


def _detailed(
    calculation: Calculation, marks: Sequence[str], stacks: Mapping[str, Sequence[str]], spans: Mapping[str, Span]
) -> Iterator[tuple[Sequence[str], tuple[Lift, ...]]]:
    """As one type, unless their beams differ so much that no place for the lap suits them all."""
    standing = {mark: _standing(calculation, stacks[mark], spans) for mark in marks}
    lifts = _lifts(calculation, list(standing.values()))
    if all(lift.splice.fits for lift in lifts):
        yield marks, lifts
        return
    apart: dict[object, list[str]] = {}
    for mark in marks:
        apart.setdefault(tuple(map(lap_band, standing[mark])), []).append(mark)
    yield from ((some, _lifts(calculation, [standing[mark] for mark in some])) for some in apart.values())


def _standing(calculation: Calculation, stack: Sequence[str], spans: Mapping[str, Span]) -> list[Standing]:
    clear = clear_heights(calculation.model, stack, spans)
    return [Standing(calculation.columns[name], spans[name], clear[name]) for name in stack]


def _lifts(calculation: Calculation, stacks: Sequence[Sequence[Standing]]) -> tuple[Lift, ...]:
    units, lifts, lap_below = calculation.model.units, list[Lift](), 0.0
    for columns in zip(*stacks, strict=True):
        continues = bool(lifts) and abs(lifts[-1].top - columns[0].span.base) < 1
        lift = lift_of(columns, units, lap_below if continues else 0.0)
        if continues and lift.splice.top > lift.splice.length and is_lighter(lifts[-1].section, lift.section):
            lift = replace(lift, lighter_foot=lifts[-1].section)
        lifts.append(lift)
        lap_below = own_lap(columns)
    return tuple(lifts)
