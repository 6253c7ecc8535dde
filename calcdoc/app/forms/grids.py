"""Rows of amounts, such as loads or points, as a grid, and what a paste from a spreadsheet does to one."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcdoc.app.forms.amounts import cleaned, is_number, size_of, split, usual_unit
from calcdoc.app.forms.changes import Change, changed, next_name, typing
from calcdoc.app.forms.shapes import Items, Key, Keys, Names, Shape, Single, opened, value_at
from calcdoc.app.words import Refusal
from calcdoc.parsing.spelling import fold_word
from calcdoc.reading.editing.writing import Tree
from calcdoc.sheet.units import UnitSystem

_MOST_ROWS = 10_000
_UNIT_IN_HEAD = re.compile(r"(.*?)\s*[(\[](.+)[)\]]")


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
    """The one that most of its cells have."""
    used = Counter(split(column.shape, text)[1] for text in texts if isinstance(text, str))
    return next((unit for unit, _ in used.most_common() if unit), usual_unit(column.shape, column.path[-1], units))


class Target(NamedTuple):
    """A column of the grid as the page shows it."""

    path: tuple[str, ...]
    unit: str
    head: str = ""


class Grid(NamedTuple):
    """As the page shows it. Only a head can lead a paste to a `hidden` column."""

    rows: Sequence[str | int]
    shown: Sequence[Target]
    hidden: Sequence[Target] = ()


def pasting(text: str, grid: Grid, first_row: int, first: int) -> Change:
    """It starts at column `first`, or at the names if that is -1.

    Names in the first column choose the rows, and heads in the first row choose the columns and their units.
    """

    def change(shape: Shape, value: Tree) -> Tree:
        if not isinstance(shape, Items | Names) or not grid_columns(shape):
            raise Refusal("no_such_place")
        table = _table(text)
        heads = _take_heads(table)
        filled = [row for row in table if any(row)]
        has_names = isinstance(shape, Names) and (first < 0 or all(_is_word(row[0]) for row in filled))
        # Without names an empty row counts, or each below it would go to the wrong case.
        table = filled if has_names else table
        if heads:
            targets = _by_heads([row[has_names:] for row in heads], shape, [*grid.shown, *grid.hidden])
        else:
            targets = list(grid.shown[0 if has_names else max(first, 0) :])
        for number, row in enumerate(table):
            value, step = _row(shape, value, row[0] if has_names else "", grid.rows, first_row + number)
            if any(row[has_names + len(targets) :]):
                raise Refusal("paste_too_wide")
            for cell, target in zip(row[has_names:], targets, strict=False):
                value = changed(shape, value, [step, *target.path], typing(cell, target.unit))
        return value

    return change


def _table(text: str) -> list[list[str]]:
    table = [[cleaned(cell) for cell in row] or [""] for row in csv.reader(text.splitlines(), delimiter="\t")]
    while table and not any(table[-1]):
        table.pop()
    if len(table) > _MOST_ROWS:
        raise Refusal("paste_too_long")
    return table


def _is_word(cell: str) -> bool:
    return bool(re.match(r"[^\W\d]|[(\[]\D", cell)) or bool(
        re.fullmatch(r"[\d.]+ ?\w+ ?[-+±].*", cell) and not is_number(cell)
    )


def _take_heads(table: list[list[str]]) -> list[list[str]]:
    heads = []
    while table and any(filled := table[0][1:] or table[0]) and all(map(_is_word, filter(None, filled))):
        heads.append(table.pop(0))
    if not table:
        raise Refusal("paste_no_numbers")
    return heads


def _by_heads(heads: list[list[str]], shape: Items | Names, shown: Sequence[Target]) -> list[Target]:
    """Nothing is guessed: a head or a unit that is not known stops the paste."""
    columns = {column.path: column for column in grid_columns(shape)}
    known = {fold_word(name): each for each in shown for name in (" ".join(each.path), each.head)}
    targets: list[Target] = []
    for head, *below in zip(*heads, strict=False):
        with_unit = _UNIT_IN_HEAD.fullmatch(head)
        name, unit = with_unit.groups() if with_unit else (head, "".join(below).strip("()[]"))
        target = known.get(fold_word(name))
        if target is None or target.path not in columns or target.path in (each.path for each in targets):
            raise Refusal("paste_unknown_head", head=head)
        if unit and not size_of(columns[target.path].shape, unit):
            raise Refusal("paste_unknown_head", head=unit)
        targets.append(target._replace(unit=unit or target.unit))
    return targets


def _row(
    shape: Items | Names, value: Tree, name: str, rows: Sequence[str | int], number: int
) -> tuple[Tree, str | int]:
    """The grid with the row that a pasted one goes to, and that row."""
    entries = opened(shape, value)
    if isinstance(shape, Items):
        return ([*entries, {}], len(entries)) if number >= len(entries) else (entries, number)
    if not name and number >= len(rows) and shape.name.noun:
        raise Refusal("paste_too_long")
    name = name or (str(rows[number]) if number < len(rows) else next_name(entries))
    is_new = value_at(shape, entries, [name])[1] is None and not shape.name.noun
    return {**entries, name: {}} if is_new else entries, name
