"""The loads that a table of forces gave a column, to be read but not changed."""

from collections.abc import Callable

from calcdoc.app.screens.view import Shown
from calcdoc.model.frame import Column
from calcdoc.model.loads import Load
from calcdoc.sheet.numbers import number_text
from calcdoc.sheet.units import Kind, UnitSystem

# The symbol, the end, the kind and the amount.
_COLUMNS: tuple[tuple[str, str, Kind, Callable[[Load], float]], ...] = (
    ("P", "", Kind.FORCE, lambda load: load.axial),
    ("Mx", "top", Kind.MOMENT, lambda load: load.moment_x.top),
    ("Mx", "bottom", Kind.MOMENT, lambda load: load.moment_x.bottom),
    ("My", "top", Kind.MOMENT, lambda load: load.moment_y.top),
    ("My", "bottom", Kind.MOMENT, lambda load: load.moment_y.bottom),
)


def table_loads(column: Column, units: UnitSystem) -> Shown:
    return {
        "key": "loads" if column.loads else "factored_loads",
        "heads": [(symbol, end, units[kind].symbol) for symbol, end, kind, _ in _COLUMNS],
        "rows": {
            name: [number_text(round(amount(load) / units[kind].size, 3)) for _, _, kind, amount in _COLUMNS]
            for name, load in (column.loads or column.factored_loads).items()
        },
    }
