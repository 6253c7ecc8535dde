"""One storey of a large building, calculated ahead of the rest, so that the column being edited need not wait."""

from dataclasses import replace

from calcdoc.checks.results import Calculation
from calcdoc.design.calculation import calculate
from calcdoc.model.frame import Column, Framing, Joint
from calcdoc.model.problems import InputError
from calcdoc.model.project import Model


def storey_first(model: Model, name: str) -> tuple[Calculation, frozenset[str]] | None:
    """A calculation that is right for this column's storey alone, and the columns there. None if that is no shorter.

    The whole project goes through the usual steps, but the other storeys' columns carry no load. A column's result
    rests on its storey's columns, which share its sway, and on those beyond its joints. Chosen bars rest on every
    column that has the section.
    """
    if name not in model.columns or any(section.is_auto for section in model.sections.values()):
        return None
    storey = model.columns[name].storey
    own = frozenset(other for other, column in model.columns.items() if column.storey == storey)
    loaded = own.union(*(_beyond_joints(model.columns[other]) for other in own))
    loaded |= {other for other, column in model.columns.items() if _marks_sway(column)}
    if 2 * len(loaded) > len(model.columns):
        return None
    columns = {other: column if other in loaded else _unloaded(column) for other, column in model.columns.items()}
    try:
        return calculate(replace(model, columns=columns)), own
    except InputError:
        return None


def _beyond_joints(column: Column) -> list[str]:
    ends = [end for about in column.about.values() if isinstance(about, Framing) for end in (about.top, about.bottom)]
    return [end.adjoining.column for end in ends if isinstance(end, Joint) and end.adjoining and end.adjoining.column]


def _marks_sway(column: Column) -> bool:
    """A sway part in any column makes its combination one that sways in every storey."""
    return any(load.sway_moment_x or load.sway_moment_y for load in column.factored_loads.values())


def _unloaded(column: Column) -> Column:
    return replace(column, loads={}, factored_loads={}, tributary=None, live_reduction=None)
