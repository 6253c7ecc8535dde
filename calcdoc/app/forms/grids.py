"""Rows of amounts, such as loads or points, as a grid."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcdoc.app.forms.amounts import size_of, split, usual_unit
from calcdoc.app.forms.shapes import Items, Key, Keys, Names, Shape, Single
from calcdoc.reading.editing.writing import Tree
from calcdoc.sheet.units import UnitSystem


class GridColumn(NamedTuple):
    """`keys` lead from a row to its cell, each with the block that it is in."""

    keys: tuple[tuple[Keys, Key], ...]
    shape: Single

    @property
    def path(self) -> tuple[str, ...]:
        return tuple(key.name for _, key in self.keys)


def grid_columns(shape: Shape) -> list[GridColumn]:
    """Empty unless it is a list or a block of names whose entries hold only amounts."""
    if not isinstance(shape, Items | Names) or not isinstance(shape.item, Keys):
        return []
    leaves = list(_leaves(shape.item, ()))
    columns = [
        GridColumn(keys, leaf) for keys, leaf in leaves if isinstance(leaf, Single) and (leaf.kind or leaf.is_bar)
    ]
    # The part that sway causes has no moment between the ends.
    usable = [each for each in columns if not (each.path[0].endswith("_sway") and each.path[-1] == "middle")]
    return usable if len(columns) == len(leaves) else []


def _leaves(block: Keys, above: tuple[tuple[Keys, Key], ...]) -> Iterator[tuple[tuple[tuple[Keys, Key], ...], Shape]]:
    for key in block.keys.values():
        keys = (*above, (block, key))
        yield from _leaves(key.shape, keys) if isinstance(key.shape, Keys) else [(keys, key.shape)]


def column_unit(column: GridColumn, texts: Sequence[Tree], units: UnitSystem) -> str:
    """The project's, unless no cell has it. One value typed in another unit must not change that of the next."""
    usual = usual_unit(column.shape, column.path[-1], units)
    used = Counter(unit for text in texts if isinstance(text, str) and (unit := split(column.shape, text)[1]))
    if any(size_of(column.shape, unit) == size_of(column.shape, usual) for unit in used if size_of(column.shape, unit)):
        return usual
    return next((unit for unit, _ in used.most_common()), usual)
