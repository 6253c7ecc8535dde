"""Where each column stands up the building, and where in it the beams leave it clear."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from calcdoc.checks.schedule import stacks_of
from calcdoc.model.axis import Axis
from calcdoc.model.frame import Framing
from calcdoc.model.project import Model


class Span(NamedTuple):
    """Where a column stands, from the base of the lowest storey. `height` is 0 if it has no storey."""

    base: float
    height: float


class ClearHeight(NamedTuple):
    """About one axis, from a column's foot. That of a piece of a taller column starts below it, or ends above it.

    `underside` is that of the beams at its top. It is above `bottom` + `height` where others meet it between floors.
    """

    bottom: float
    height: float
    underside: float

    @property
    def has_landing(self) -> bool:
        return self.bottom + self.height < self.underside - 1

    def middle(self, share: float) -> tuple[float, float]:
        return self.bottom + self.height * (1 - share) / 2, self.bottom + self.height * (1 + share) / 2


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


def clear_heights(model: Model, stack: Sequence[str], spans: Mapping[str, Span]) -> dict[str, list[ClearHeight]]:
    """For the columns of one mark, about each axis that has a framing."""
    found: dict[str, list[ClearHeight]] = {name: [] for name in stack}
    for axis in Axis:
        for name, clear in _clear_about(model, stack, spans, axis):
            found[name].append(clear)
    return found


def _clear_about(
    model: Model, stack: Sequence[str], spans: Mapping[str, Span], axis: Axis
) -> Iterator[tuple[str, ClearHeight]]:
    """From the top down. A column is a piece of the one above if it has the same length, and lies within it."""
    whole = Span(0.0, 0.0)
    for name in reversed(stack):
        column, span = model.columns[name], spans[name]
        if not isinstance(about := column.about.get(axis), Framing):
            continue
        length = about.length or model.storey_of(column).height
        if abs(length - whole.height) > 1 or span.base < whole.base - 1:
            whole = Span(span.base + span.height - length, length)
        underside = whole.base + length - span.base - max(length - about.clear_height, 0.0)
        bottom = min(underside - about.clear_height, 0.0) if span.height else 0.0
        yield name, ClearHeight(bottom, about.clear_height, underside)
