"""The columns beyond each joint: those that the project names, and those that a table's labels imply."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import pairwise

from calcdoc.model.axis import Axis
from calcdoc.model.frame import SIDES, AdjoiningColumn, Column, Framing, Joint, Side, Storey
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.parsing.spelling import fold, quoted, unknown_name


def with_joints(column: Column, change: Callable[[Axis, Side, Joint], Joint]) -> Column:
    """The same column where nothing changes."""
    about = dict(column.about)
    for axis, framing in column.about.items():
        if isinstance(framing, Framing):
            ends = [framing.top, framing.bottom]
            top, bottom = (
                change(axis, side, end) if isinstance(end, Joint) else end
                for side, end in zip(SIDES, ends, strict=True)
            )
            if top is not framing.top or bottom is not framing.bottom:
                about[axis] = replace(framing, top=top, bottom=bottom)
    return column if all(about[axis] is column.about[axis] for axis in about) else replace(column, about=about)


class AdjoiningColumns:
    """`by_label` also names the column of the same label and section in the next storey."""

    def __init__(
        self, columns: Mapping[str, Column], storeys: Mapping[str, Storey], diagnostics: Diagnostics, *, by_label: bool
    ) -> None:
        self._columns, self._storeys, self._diagnostics = columns, storeys, diagnostics
        self._by_name = {fold(name): column for name, column in columns.items()}
        self._at = {(column.storey, column.mark): column for column in columns.values() if by_label and column.mark}
        self._next = {"top": dict(pairwise(storeys)), "bottom": {upper: lower for lower, upper in pairwise(storeys)}}

    def completed(self) -> dict[str, Column]:
        return {name: self._column(column) for name, column in self._columns.items()}

    def _column(self, column: Column) -> Column:
        def complete(axis: Axis, side: Side, joint: Joint) -> Joint:
            beyond = joint.adjoining
            if beyond and not beyond.section:
                return replace(joint, adjoining=self._named(column, axis, side, beyond.column or ""))
            if beyond and beyond.column is None:
                other = self._at.get((self._next[side].get(column.storey, ""), column.mark or ""))
                if other and other.section == beyond.section:
                    return replace(joint, adjoining=replace(beyond, column=other.name))
            return joint

        return with_joints(column, complete)

    def _named(self, column: Column, axis: Axis, side: Side, name: str) -> AdjoiningColumn | None:
        path, error = (*column.path, f"about_{axis}", side, "adjoining", "column"), self._diagnostics.error
        other = self._by_name.get(fold(name))
        if other is None:
            if not any(self._diagnostics.has_fault_in(block) for block in ("columns", "forces")):
                fault = unknown_name(name, "column", list(self._columns)[:1000], "columns")
                error(path, fault.message, fault.remedy)
            return None
        if other is column:
            error(path, "The column adjoins itself", "Name the column beyond the joint, or give its section and length")
        elif not other.storey:
            error(path, f"Column {quoted(other.name)} has no storey to give its length", "Add its 'storey'")
        elif other.storey in self._storeys:
            framing = other.about.get(axis)
            length = (isinstance(framing, Framing) and framing.length) or self._storeys[other.storey].height
            return AdjoiningColumn(other.section, length, other.name)
        return None
