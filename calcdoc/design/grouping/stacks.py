"""Marks as stacks of cells, and the order in which to merge them so that simplicity costs the least steel."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from heapq import merge
from itertools import accumulate, groupby
from typing import NamedTuple

import numpy as np

from calcdoc.design.detailing.heights import spans_of, upward_stacks
from calcdoc.model.frame import Column, Framing
from calcdoc.model.project import Model


class Cell(NamedTuple):
    """Columns that get one arrangement. `need` is the most steel that any needs, and 0 where their bars are given."""

    section: str
    columns: tuple[str, ...]
    need: float
    length: float


# From the lowest storey.
Stack = tuple[Cell, ...]


class Merger(NamedTuple):
    """`added` is the volume of steel that it costs to make one type of two stacks, which are given by their places."""

    added: float
    kept: int
    absorbed: int


@dataclass(frozen=True)
class Stacks:
    """The marks that have automatic bars, and every merger that they allow, from the cheapest."""

    marks: Sequence[Stack]
    mergers: Sequence[Merger]

    @property
    def fewest_types(self) -> int:
        return len(self.marks) - len(self.mergers)

    def mergers_within(self, share: float) -> int:
        """How many can be made for this share of the steel that the marks need by themselves."""
        allowed = share * sum(cell.need * cell.length for stack in self.marks for cell in stack)
        return int((np.cumsum([merger.added for merger in self.mergers]) <= allowed + 1).sum())

    def types(self, mergers: int) -> list[Stack]:
        """After so many of the mergers."""
        types = dict(enumerate(self.marks))
        for _, kept, absorbed in self.mergers[:mergers]:
            types[kept] = tuple(
                Cell(one.section, one.columns + other.columns, max(one.need, other.need), one.length + other.length)
                for one, other in zip(types[kept], types.pop(absorbed), strict=True)
            )
        return list(types.values())


def column_lengths(model: Model) -> dict[str, float]:
    """Of all that are built. A column without a storey counts as one metre."""
    spans = spans_of(model, upward_stacks(model))
    return {name: column.count * (spans[name].height or 1000.0) for name, column in model.columns.items()}


def stacks_in(model: Model, needs: Mapping[str, float]) -> Stacks:
    """Only marks of the same concrete in the same storeys can become one type."""
    upward, lengths = upward_stacks(model), column_lengths(model)
    spans, marks, families = spans_of(model, upward), list[Stack](), dict[object, list[int]]()
    for names in upward.values():
        if any(name in needs for name in names):
            stack = tuple(_cells(model, names, needs, lengths))
            if model.seismic or any(model.sections[cell.section].lap_at == "middle" for cell in stack):
                stack = _carried_down(stack)
            outline = tuple((cell.section, *(spans[name] for name in cell.columns)) for cell in stack)
            families.setdefault(outline, []).append(len(marks))
            marks.append(stack)
    of_families = (_mergers(marks, family) for family in families.values())
    return Stacks(marks, list(merge(*of_families, key=lambda merger: merger.added)))


def _cells(
    model: Model, names: Sequence[str], needs: Mapping[str, float], lengths: Mapping[str, float]
) -> Iterator[Cell]:
    """The pieces of a column that runs through several storeys make one cell."""

    def whole(column: Column) -> tuple[str, str | None]:
        framings = (about for about in column.about.values() if isinstance(about, Framing))
        is_piece = any(
            max(each.length or 0, each.clear_height) > model.storey_of(column).height + 1 for each in framings
        )
        return column.section, None if is_piece else column.name

    for (section, _), pieces in groupby((model.columns[name] for name in names), whole):
        columns = tuple(column.name for column in pieces)
        yield Cell(
            section, columns, max(needs.get(name, 0.0) for name in columns), sum(map(lengths.__getitem__, columns))
        )


def _carried_down(stack: Stack) -> Stack:
    """Where laps may be at mid-height, a column's foot has the bars from below, which must then be as much steel."""
    most = list(accumulate((cell.need for cell in reversed(stack)), max))[::-1]
    return tuple(cell._replace(need=cell.need and need) for cell, need in zip(stack, most, strict=True))


def _mergers(marks: Sequence[Stack], family: Collection[int]) -> Iterator[Merger]:
    """Each time, of the two types whose merger adds the least steel."""
    alike: dict[tuple[float, ...], list[int]] = {}
    for place in family:
        alike.setdefault(tuple(cell.need for cell in marks[place]), []).append(place)
    yield from (Merger(0.0, first, other) for first, *others in alike.values() for other in others)
    places, needs = [group[0] for group in alike.values()], np.array(list(alike))
    lengths = np.array(
        [np.sum([[cell.length for cell in marks[at]] for at in group], axis=0) for group in alike.values()]
    )
    is_gone = np.zeros(len(places), bool)

    def costs(row: int) -> np.ndarray:
        most = np.maximum(needs[row], needs)
        added = ((most - needs[row]) * lengths[row] + (most - needs) * lengths).sum(axis=1)
        return np.where(is_gone | (np.arange(len(places)) == row), np.inf, added)

    table = np.array([costs(row) for row in range(len(places))])
    for _ in places[1:]:
        kept, absorbed = divmod(int(table.argmin()), len(places))
        yield Merger(float(table[kept, absorbed]), places[kept], places[absorbed])
        needs[kept], lengths[kept] = np.maximum(needs[kept], needs[absorbed]), lengths[kept] + lengths[absorbed]
        is_gone[absorbed] = True
        table[absorbed] = table[:, absorbed] = np.inf
        table[kept] = table[:, kept] = costs(kept)
