"""Which column stands on which: as their joints say, or else by their marks."""

from itertools import pairwise

from calcdoc.checks.schedule import marks_of
from calcdoc.codes.common.seismic.foot import Below
from calcdoc.model.frame import AdjoiningColumn, Column, Framing, Joint, Side
from calcdoc.model.project import Model


def is_turned(one: Column, other: Column) -> bool:
    return bool(round((other.angle - one.angle) / 90) % 2)


class Stacking:
    def __init__(self, model: Model) -> None:
        self._columns, lower = model.columns, {upper: lower for lower, upper in pairwise(model.storeys)}
        marks = marks_of(model)
        at = {(column.storey, marks[name]): name for name, column in model.columns.items() if column.storey}
        self._beneath: dict[str, str] = {}
        for name, column in model.columns.items():
            if labelled := at.get((lower.get(column.storey, ""), marks[name])):
                self._beneath[name] = labelled
        for name, column in model.columns.items():
            self._beneath |= {each.column: name for each in _adjoining(column, "top") if each.column}
        for name, column in model.columns.items():
            self._beneath.update((name, each.column) for each in _adjoining(column, "bottom") if each.column)
        self._carrying = set(self._beneath.values())

    def below(self, column: Column) -> Below | None:
        if other := self._columns.get(self._beneath.get(column.name, "")):
            return Below(other.section, is_turned(column, other))
        return next((Below(each.section, is_turned=False) for each in _adjoining(column, "bottom")), None)

    def goes_on(self, column: Column) -> bool:
        """Whether anything in the project shows a column above."""
        return column.name in self._carrying or bool(_adjoining(column, "top"))


def _adjoining(column: Column, side: Side) -> list[AdjoiningColumn]:
    """That of the shorter axis is last, as the other may pass a floor."""
    framings = (each for each in column.about.values() if isinstance(each, Framing))
    ends = (getattr(each, side) for each in sorted(framings, key=lambda each: -each.clear_height))
    return [end.adjoining for end in ends if isinstance(end, Joint) and end.adjoining]
