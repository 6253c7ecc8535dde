"""Reads one table from rows of cells: its header, its units, and the fields that are understood."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import chain, compress, islice, repeat
from typing import NamedTuple

import numpy as np

from calcdoc.importing.tables.cells import Floats, Indices, Labels, NumberCells, WordCells, decimal_mark
from calcdoc.importing.tables.conventions import Conventions, is_unit
from calcdoc.importing.tables.faults import MOST_FAULTS, Fault, TableError, raise_any, refusal
from calcdoc.importing.tables.header_recognition import Header, recognise_header, recognise_other_header
from calcdoc.importing.tables.layouts import LAYOUTS, PLAIN, Layout, Row
from calcdoc.importing.tables.limits import EXPORT_LESS, MOST_CELLS_ACROSS, MOST_ROWS
from calcdoc.parsing.quantities import unit_size
from calcdoc.parsing.spelling import Misread, fold, listed, plain, quoted
from calcdoc.sheet.units import Kind

ROWS_ABOVE_HEADER = 50

_BATCH, _ROWS_OF_A_TITLE = 500, 5
_NUMERIC = re.compile(r"[-+.,' ]*[0-9]")
_NUMBER = re.compile(r"(?<![^\s,;|])[-+]?[0-9][0-9.eE+-]*(?![^\s,;|])")
_FEWEST_FORCES = 5
_LARGEST = 1e16
_GIVE_UNITS = (
    "State them in the project, like 'units: kN, m' under 'forces' (--units kN,m on the command line); or put a row of"
    " units under the headers, or write them like P (kN)"
)


class Grid(NamedTuple):
    """Rows of cells, of which the first is row `start`. `sheet` is None in a text file.

    `usual_mark` is the decimal mark to take where no number shows it: empty for a point, None to take none.
    `units` are those that the file gives for all its tables, and `layouts` those that the table may have.
    """

    rows: Iterator[Row]
    sheet: str | None = None
    title: str = ""
    start: int = 1
    usual_mark: str | None = ""
    file: str = ""
    conventions: Conventions = Conventions()
    units: Mapping[Kind, str] | None = None
    layouts: Sequence[Layout] = LAYOUTS


class HeaderRow(NamedTuple):
    """`grid` has the table's title and the rows below the header, which may lack fields."""

    grid: Grid
    header: Header
    cells: Row
    number: int


class Table:
    """Faults are raised only when a field is asked for, so a table that nobody uses cannot stop a project.

    `headings` counts the rows below the header that repeat it or hold only a remark. `units_stated` says whether some
    of its `units` are the engineer's, and `overruled` has those of its own that differ from the engineer's.
    """

    def __init__(self, grid: Grid, header: Header, row: Row, number: int) -> None:
        self.sheet, self.title, self.header, self.layout = grid.sheet, grid.title, header, header.layout
        self.header_row, self._units_row, self.headings = number, number, 0
        self.file, self.units = grid.file, dict(header.units)
        self._usual_mark, self._heads, self._repeats = grid.usual_mark, row, [_filled(row)]
        self._words = {name: WordCells() for name in header.places if name in self.layout.words}
        self._numbers = {name: NumberCells() for name in header.places if name in self.layout.numbers}
        self._row_numbers: list[Indices] = [np.empty(0, np.intp)]
        self._faults = [
            self.fault(f"Two headers mean {quoted(text)}", "Remove or rename one", number) for text in header.repeated
        ]
        self._gather(*self._take_units(grid.rows, number + 1))
        self.rows = np.concatenate(self._row_numbers)
        kinds, stated = {name: self.layout.numbers[name][1] for name in self._numbers}, grid.conventions.units
        self.units |= {name: grid.units[kind] for name, kind in kinds.items() if grid.units and kind in grid.units}
        assumed = {name: stated[kind] for name, kind in kinds.items() if kind in stated}
        self.units_stated = not assumed.keys() <= self.units.keys()
        self.overruled = [
            unit
            for name, unit in self.units.items()
            if name in assumed
            and is_unit(unit, kinds[name])
            and self._unit_size(name) != float(unit_size(assumed[name], kinds[name]))
        ]
        self.units = {name: unit for name in kinds if (unit := self.units.get(name) or assumed.get(name))}

    def __contains__(self, name: str) -> bool:
        return name in self.header.places

    def fault(self, message: str, remedy: str, row: int | None = None) -> Fault:
        return Fault(message, remedy, self.sheet, row and int(row), self.file)

    @property
    def is_readable(self) -> bool:
        """For a table that is only compared with, and so must not stop a project."""
        try:
            self.numbers(*self.layout.numbers)
        except TableError:
            return False
        return True

    def head(self, name: str) -> str:
        return plain(str(self._heads[self.header.places[name]]))

    def labels(self, name: str) -> Labels:
        """A field that the table lacks is blank in every row."""
        raise_any(self._faults)
        return self._words[name].labels() if name in self else Labels(np.zeros(len(self.rows), np.intp), [""])

    def dates(self, *names: str) -> list[str]:
        return [date for name in names if name in self for date in self._words[name].dates]

    def fractions(self) -> list[str]:
        return [cell for cells in self._numbers.values() for cell in cells.fractions()]

    def numbers(self, *names: str, may_be_blank: bool = False) -> dict[str, Floats]:
        """Those of the fields that the table has, in N and mm."""
        faults, found = list(self._faults), {}
        held = list(filter(self.__contains__, names))
        bare = [name for name in held if name not in self.units and self.layout.numbers[name][1] is not Kind.NUMBER]
        if bare:
            faults.append(
                self.fault(f"No unit is given for {listed(map(self.head, bare), 'and')}", _GIVE_UNITS, self._units_row)
            )
        for name in (name for name in held if name not in bare):
            amounts, misread = self._numbers[name].read(self._mark, may_be_blank)
            head = self.head(name)
            faults += [self.fault(f"{head}: {bad.message}", bad.remedy, self.rows[place]) for place, bad in misread]
            try:
                with np.errstate(over="ignore"):
                    found[name] = amounts * self._unit_size(name)
            except Misread as bad:
                faults.append(self.fault(f"{head}: {bad.message}", bad.remedy, self._units_row))
                continue
            if not misread:
                absurd = self.rows[np.abs(found[name]) > _LARGEST][:MOST_FAULTS]
                faults += [self.fault(f"{head} is out of range", "Check the number and its unit", n) for n in absurd]
        raise_any(sorted(faults, key=lambda fault: fault.row or 0))
        return found

    @cached_property
    def _mark(self) -> str | None:
        return decimal_mark(self._numbers.values(), self._usual_mark)

    def _unit_size(self, name: str) -> float:
        kind = self.layout.numbers[name][1]
        return 1.0 if kind is Kind.NUMBER else float(unit_size(self.units[name], kind))

    def _take_units(self, rows: Iterator[Row], start: int) -> tuple[Iterator[Row], int]:
        """The rows of data, and the number of the first."""
        for number, row in enumerate(islice(rows, ROWS_ABOVE_HEADER), start):
            if not _filled(row):
                start = number + 1
                continue
            cells = {name: plain(str(row[place])) for name, place in self.header.places.items() if place < len(row)}
            units = {name: cell.strip("()[]") for name, cell in cells.items() if cell and name in self._numbers}
            unnamed = all(fold(cells.get(name, "")) in ("", "text") for name in self._words)
            if any(map(_NUMERIC.match, units.values())) or not (units or unnamed):
                return chain([row], rows), number
            self.units, self._units_row = self.units | units, number
            self._repeats.append(_filled(row))
            return rows, number + 1
        return rows, start

    def _gather(self, rows: Iterator[Row], start: int) -> None:
        width, places = len(self._heads), self.header.places
        needed = [places[name] for name in self.layout.needed.split() or places]
        first, last = needed[0], needed[-1]
        unlike_data = {"", " ", "\xa0", "Text", self._heads[first]}
        while batch := list(islice(rows, _BATCH)):
            numbers = np.arange(start, start + len(batch))
            start += len(batch)
            if start > MOST_ROWS + self.header_row + 2:
                raise refusal(f"The table has more than {MOST_ROWS:,} rows", EXPORT_LESS, self.sheet)
            columns = list(zip(*batch, strict=True)) if set(map(len, batch)) == {width} else []
            if not (columns and unlike_data.isdisjoint(columns[first]) and "" not in columns[last]):
                kept = np.ones(len(batch), bool)
                for place, row in enumerate(batch):
                    if len(row) != width or row[first] in unlike_data or row[last] == "":
                        kept[place] = self._is_data(row, int(numbers[place]))
                        batch[place] = list(islice(chain(row, repeat("")), width))
                columns, numbers = list(zip(*compress(batch, kept), strict=True)), numbers[kept]
            if columns:
                self._row_numbers.append(numbers)
                for name, place in places.items():
                    (self._words.get(name) or self._numbers[name]).add(columns[place])

    def _is_data(self, row: Row, number: int) -> bool:
        filled = _filled(row)
        if not filled or filled in self._repeats or (len(filled) == 1 and is_remark(filled[0])):
            self.headings += bool(filled)
            return False
        if _filled(row[len(self._heads) :]) and len(self._faults) <= MOST_FAULTS:
            remedy = "Put quotes round a cell that holds the separator, such as a number with a decimal comma"
            self._faults.append(self.fault("The row has more cells than the header", remedy, number))
        return True


def is_remark(text: str) -> bool:
    """Whether a line that is not parted into cells can be passed over: one with many numbers may be a row of forces."""
    return len(_NUMBER.findall(text)) < _FEWEST_FORCES


def _filled(row: Row) -> list[str]:
    return [text for cell in row if cell != "" and (text := plain(str(cell)))]


def _title_in(filled: list[str]) -> str | None:
    return filled[0][len("table:") :].strip(' "') if filled and fold(filled[0]).startswith("table:") else None


def with_title(grid: Grid) -> Grid:
    """A sheet's name is cut short, and its first rows have the whole."""
    opening = list(islice(grid.rows, _ROWS_OF_A_TITLE))
    titles = (_title_in(_filled(row[:MOST_CELLS_ACROSS])) for row in opening)
    return grid._replace(rows=chain(opening, grid.rows), title=next(filter(None, titles), grid.title))


def find_header(grid: Grid) -> HeaderRow | None:
    title, nearest, seen = grid.title, None, []
    for number, row in enumerate(islice(grid.rows, ROWS_ABOVE_HEADER), grid.start):
        seen.append(row)
        filled = _filled(row[:MOST_CELLS_ACROSS])
        if (own := _title_in(filled)) is not None:
            title = own
        elif len(filled) > 1 and (
            header := recognise_header(row[:MOST_CELLS_ACROSS], title, grid.conventions.our_headers, grid.layouts)
        ):
            if len(row) > MOST_CELLS_ACROSS:
                raise refusal(f"The table is more than {MOST_CELLS_ACROSS} cells wide", EXPORT_LESS, grid.sheet, number)
            found = HeaderRow(grid._replace(title=title), header, row, number)
            if not header.missing:
                return found
            nearest = nearest or found
    others = _other_headers(grid._replace(title=title), seen) if PLAIN in grid.layouts else ()
    return min(filter(None, (nearest, *others)), key=lambda found: len(found.header.missing), default=None)


def _other_headers(grid: Grid, seen: list[Row]) -> Iterator[HeaderRow]:
    """Looked for last, since a row of Arabic heads may stand above one of ours."""
    for place, row in enumerate(seen):
        if len(row) <= MOST_CELLS_ACROSS and (header := recognise_other_header(row, grid.conventions.our_headers)):
            yield HeaderRow(grid._replace(rows=chain(seen[place + 1 :], grid.rows)), header, row, grid.start + place)
