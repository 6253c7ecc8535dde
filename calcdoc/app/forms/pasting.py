"""What a paste from a spreadsheet does to a grid or a list. One that would need a guess is refused."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calcdoc.app.forms.amounts import cleaned, is_number, size_of
from calcdoc.app.forms.changes import Change, blank, changed, next_name, typing
from calcdoc.app.forms.grids import grid_columns
from calcdoc.app.forms.shapes import Items, Names, OneOf, Shape, Single, block_for, opened, value_at
from calcdoc.app.words import Refusal
from calcdoc.parsing.spelling import fold, fold_word
from calcdoc.reading.editing.writing import Tree

_MOST_ROWS = 10_000
_UNIT_IN_HEAD = re.compile(r"(.*?)\s*[(\[](.+)[)\]]")
_HEADS_OF_NAMES = frozenset(
    map(fold_word, ("name", "case", "load_case", "output_case", "combo", "combination", "الاسم", "الحالة", "التركيب"))
)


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
        has_names = isinstance(shape, Names) and (first < 0 or _are_names(heads, [row[0] for row in filled]))
        if has_names:
            # Without names an empty row counts, or each below it would go to the wrong case.
            table = filled
            _refuse_repeats(row[0] for row in table)
        if heads:
            targets = _by_heads([row[has_names:] for row in heads], shape, [*grid.shown, *grid.hidden])
        elif has_names and first > 0:
            raise Refusal("paste_names_elsewhere")
        else:
            targets = list(grid.shown[max(first, 0) :])
        for number, row in enumerate(table):
            value, step = _row(shape, value, row[0] if has_names else "", grid.rows, first_row + number)
            if any(row[has_names + len(targets) :]):
                raise Refusal("paste_too_wide")
            for cell, target in zip(row[has_names:], targets, strict=False):
                value = changed(shape, value, [step, *target.path], typing(cell, target.unit))
        return _without_blanks(shape, value)

    return change


def pasting_lines(text: str, rows: Sequence[str], first: str, unit: str) -> Change:
    """Into a block of names that has one value each, from the name `first` on, or else after its last.

    The cells are values alone, or names with their values.
    """

    def change(shape: Shape, value: Tree) -> Tree:
        shape = block_for(shape, value) if isinstance(shape, OneOf) else shape
        if not isinstance(shape, Names) or not isinstance(shape.item, Single | OneOf):
            raise Refusal("paste_one_value")
        table = _table(text)
        if len(table) == 1 and all(map(is_number, filter(None, table[0]))):
            table = [[cell] for cell in table[0]]
        if any(any(row[2:]) for row in table):
            raise Refusal("paste_too_wide")
        if has_names := any(len(row) > 1 for row in table):
            table = [[*row, ""][:2] for row in table if any(row)]
            _refuse_repeats(row[0] for row in table)
        start = rows.index(first) if first in rows else len(rows)
        for number, row in enumerate(table, start):
            value, step = _row(shape, value, row[0] if has_names else "", rows, number)
            value = changed(shape, value, [step], typing(row[-1], unit, stays=not shape.name.noun))
        return value

    return change


def pasting_items(text: str, unit: str) -> Change:
    """Into a field that takes a list."""
    return typing("\n".join(cell for row in _table(text) for cell in row), unit)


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


def _are_names(heads: list[list[str]], cells: list[str]) -> bool:
    """Beside other names, 1.4D is one too."""
    if heads and fold_word(heads[0][0]) in _HEADS_OF_NAMES:
        return True
    return any(map(_is_word, cells)) and all(_is_word(each) or re.fullmatch(r"[\d.]+[A-Z]\w*", each) for each in cells)


def _refuse_repeats(names: Iterable[str]) -> None:
    """An analysis program gives a row for each station, and the last would take the place of the others."""
    names = list(names)
    if not all(names):
        raise Refusal("paste_name_missing")
    counts = Counter(map(fold, names))
    if repeated := next((name for name in names if counts[fold(name)] > 1), None):
        raise Refusal("paste_name_repeated", name=repeated)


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
    if name and shape.name.noun and fold(name) not in (fold(str(row)) for row in rows):
        raise Refusal("paste_unknown_case", name=name)
    name = name or (str(rows[number]) if number < len(rows) else next_name(entries))
    is_new = value_at(shape, entries, [name])[1] is None and not shape.name.noun
    return {**entries, name: {}} if is_new else entries, name


def _without_blanks(shape: Items | Names, value: Tree) -> Tree:
    """A row that was still to be filled in, and that the paste passed over, is not wanted."""
    unfilled = blank(shape.item)
    if not (unfilled and isinstance(value, dict)):
        return value
    return {name: row for name, row in value.items() if row != unfilled} or value
