"""The tables that describe a model, from workbooks, delimited text or SAP2000's keys and values."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from calcdoc.importing.models.formats.model_layouts import LAYOUTS
from calcdoc.importing.models.limits import LONGEST_NAME
from calcdoc.importing.models.structure import Place
from calcdoc.importing.tables.faults import TableError
from calcdoc.importing.tables.layouts import Layout
from calcdoc.importing.tables.table_reader import Grid, Table, find_header, with_title
from calcdoc.parsing.spelling import CONTROL, fold, fold_word, quoted

# What a row of units has under words.
_NO_UNIT = {"Text", "Yes/No", "Unitless"}
_TITLES = re.compile("|".join(layout.title for layout in LAYOUTS if layout.title))
_NAMES = ("name", "storey", "label", "unique")


class Row(NamedTuple):
    """Without its blank cells. Amounts are in N and mm."""

    words: dict[str, str]
    amounts: dict[str, float]
    place: Place

    def word(self, name: str) -> str:
        return self.words.get(name, "")

    def says_yes(self, name: str) -> bool:
        return fold(self.word(name)) in ("yes", "true")

    def amount(self, name: str) -> float:
        """One that the row must have."""
        if name not in self.amounts:
            raise self.error(f"The row has no number for its {name.replace('_', ' ')}")
        return self.amounts[name]

    def error(self, message: str, remedy: str = "Export the model again, with all its tables") -> TableError:
        return TableError([self.place.fault(message, remedy)])


_NO_ROW = Row({}, {}, Place())


def describes_model(title: str) -> bool:
    return bool(_TITLES.search(fold_word(title)))


class ModelTables:
    """`titles` are those of all the tables, understood or not."""

    def __init__(self) -> None:
        self._tables: list[Table] = []
        self.titles: list[str] = []

    def add(self, grid: Grid) -> None:
        grid = with_title(grid._replace(layouts=LAYOUTS))
        self.titles.append(grid.title)
        found = find_header(grid)
        if found and not found.header.missing:
            self._tables.append(Table(*found))

    def of(self, layout: Layout) -> list[Table]:
        return [table for table in self._tables if table.layout is layout]

    def rows(self, layout: Layout) -> Iterator[Row]:
        for table in self.of(layout):
            yield from rows_of(table)

    def by_name(self, layout: Layout) -> dict[str, Row]:
        """By folded name. What several rows say of one name is put together."""
        found: dict[str, Row] = {}
        for row in self.rows(layout):
            if name := fold(row.word("name")):
                found[name] = _merged(found.get(name), row)
        return found

    def by_object(self, layout: Layout) -> "Assigned":
        return Assigned(self.rows(layout))

    def grouped(self, layout: Layout, key: str = "name") -> dict[str, list[Row]]:
        """A row without a name goes on from the row above."""
        found: dict[str, list[Row]] = {}
        name = ""
        for row in self.rows(layout):
            if name := fold(row.word(key)) or name:
                found.setdefault(name, []).append(row)
        return found


class Assigned:
    """Rows by their object's unique name, or else by its storey and label."""

    def __init__(self, rows: Iterator[Row]) -> None:
        self._by_unique: dict[str, Row] = {}
        self._by_label: dict[tuple[str, str], Row] = {}
        for row in rows:
            if unique := row.word("unique").casefold():
                self._by_unique[unique] = _merged(self._by_unique.get(unique), row)
            if label := fold(row.word("label")):
                key = fold(row.word("storey")), label
                self._by_label[key] = _merged(self._by_label.get(key), row)

    def of(self, unique: str, storey: str = "", label: str = "") -> Row:
        if unique and self._by_unique:
            return self._by_unique.get(unique.casefold(), _NO_ROW)
        return self._by_label.get((fold(storey), fold(label)), _NO_ROW) if self._by_label else _NO_ROW


def _merged(earlier: Row | None, row: Row) -> Row:
    return Row(earlier.words | row.words, earlier.amounts | row.amounts, earlier.place) if earlier else row


def rows_of(table: Table) -> Iterator[Row]:
    words = {name: table.labels(name).each() for name in table.layout.words if name in table}
    amounts = {name: found.tolist() for name, found in table.numbers(*table.layout.numbers, may_be_blank=True).items()}
    for place, number in enumerate(table.rows.tolist()):
        row = Row(
            {name: cells[place] for name, cells in words.items() if cells[place]},
            {name: cells[place] for name, cells in amounts.items() if not math.isnan(cells[place])},
            Place(table.file, table.sheet, number),
        )
        for name in filter(None, map(row.words.get, _NAMES)):
            if len(name) > LONGEST_NAME or CONTROL.search(name):
                raise row.error(f"{quoted(name)} cannot be a name", f"Use 1 to {LONGEST_NAME} printable characters")
        if place or not _NO_UNIT.issuperset(row.words.values()) or row.amounts:
            yield row
