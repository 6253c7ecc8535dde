"""Exported files: their tables of column forces, and whichever other tables are understood."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcdoc.importing.tables import keyed_text, text_file, workbook, wrong_tables
from calcdoc.importing.tables.conventions import Conventions
from calcdoc.importing.tables.faults import Fault, TableError, raise_any, refusal
from calcdoc.importing.tables.layouts import FORCE_LAYOUTS, Layout
from calcdoc.importing.tables.merged_tables import ForceRows
from calcdoc.importing.tables.station_forces import StationForces, read_station_forces
from calcdoc.importing.tables.table_reader import Grid, Table, find_header, with_title
from calcdoc.parsing.decoding import Undecodable, decode
from calcdoc.parsing.spelling import fold, listed, quoted


@dataclass(frozen=True)
class Export:
    """`guessed_encoding` names the code page of a text file whose bytes did not show it.

    `titles` are those of all the tables, understood or not.
    """

    results: StationForces
    others: list[Table]
    guessed_encoding: str | None
    titles: tuple[str, ...]
    conventions: Conventions

    def tables(self, layout: Layout) -> list[Table]:
        return [table for table in self.others if table.layout is layout]


def read_exports(contents: Mapping[str, bytes], sheet: str | None, conventions: Conventions) -> Export:
    """By the files' names. Their tables of forces are read as one, and `sheet` chooses among several in a file.

    Raises `TableError`.
    """
    only = sheet if len(contents) == 1 else None
    files = [_File(name, content, only, conventions) for name, content in contents.items()]
    chosen = [file.chosen(sheet) for file in files]
    if not any(chosen):
        raise TableError(fault for file in files for fault in file.why_no_forces(sheet))
    forces = [table for file, own in zip(files, chosen, strict=True) for table in file.single(own)]
    others = [table for file in files for table in file.others]
    raise_any(_unused_headers(conventions, [*forces, *others]))
    guessed = next((file.guessed for file in files if file.guessed), None)
    titles = tuple(title for file in files for title in file.titles)
    return Export(read_station_forces(ForceRows(forces), conventions), others, guessed, titles, conventions)


def _unused_headers(conventions: Conventions, tables: list[Table]) -> Iterator[Fault]:
    used = {ours for table in tables for ours in table.header.mapped}
    for ours, theirs in conventions.headers.items():
        if ours not in used:
            message = f"No header {quoted(theirs)} is found to stand for {quoted(ours)}"
            yield tables[0].fault(message, "Spell it as the table does, or leave it out", tables[0].header_row)


class _File:
    """Forces on any sheet but `only` are not read."""

    def __init__(self, name: str, content: bytes, only: str | None, conventions: Conventions) -> None:
        self._name, self._only, self._conventions = name, only, conventions
        self._forces: list[Table] = []
        self._near_misses: list[Fault] = []
        self._other_forces: list[str] = []
        self._model: Fault | None = None
        self.others: list[Table] = []
        self.titles: list[str] = []
        self.guessed: str | None = None
        try:
            for grid in self._grids(content):
                self._take(with_title(grid._replace(file=name, conventions=conventions)))
        except TableError as error:
            faults = [self._model] if self._model else error.faults
            raise TableError(fault._replace(file=name) for fault in faults) from None

    def _grids(self, content: bytes) -> Iterator[Grid]:
        if workbook.is_workbook(content):
            return workbook.sheets(content)
        try:
            decoded = decode(content)
        except Undecodable as fault:
            self._model = wrong_tables.model_in("", self._name)
            raise refusal(fault.message, "Save the table as .xlsx, or as CSV in UTF-8", None, fault.line) from None
        self.guessed, self._model = decoded.guessed, wrong_tables.model_in(decoded.text, self._name)
        if keyed_text.is_keyed(decoded.text) and keyed_text.has_forces(decoded.text):
            self._model = None
            return keyed_text.tables(decoded.text, keyed_text.is_of_forces)
        return text_file.tables(decoded.text, self._conventions)

    def _take(self, grid: Grid) -> None:
        found = find_header(grid)
        title = found.grid.title if found else grid.title
        self.titles.append(title)
        if found is None or found.header.missing:
            if other := wrong_tables.other_forces(title, found.cells if found else ()):
                self._other_forces.append(other)
            elif found:
                message = f"The table of forces has no header {listed(map(quoted, found.header.missing))}"
                remedy = "Export the whole table again, or name its own header under 'forces.headers' (--header)"
                self._near_misses.append(Fault(message, remedy, grid.sheet, found.number, self._name))
        elif found.header.layout not in FORCE_LAYOUTS:
            self.others.append(Table(*found))
        elif self._only is None or fold(grid.sheet or "") == fold(self._only):
            self._forces.append(Table(*found))

    def chosen(self, sheet: str | None) -> list[Table]:
        return [table for table in self._forces if sheet is None or fold(table.sheet or "") == fold(sheet)]

    def single(self, chosen: list[Table]) -> list[Table]:
        """Its table of forces, if it has any. A file without the chosen sheet gives its only one."""
        forces = chosen or self._forces
        forces = [table for table in forces if not table.header.older] or forces
        if len(forces) > 1:
            places = [quoted(table.sheet) if table.sheet else f"line {table.header_row}" for table in forces]
            choose = ", or choose it with 'sheet' (--sheet on the command line)" if forces[0].sheet else ""
            message = f"There are several tables of forces: {listed(places, 'and')}"
            raise TableError([Fault(message, f"Keep one{choose}", file=self._name)])
        if not forces and (self._near_misses or not self.others):
            raise TableError(self.why_no_forces(None))
        return forces

    def why_no_forces(self, sheet: str | None) -> list[Fault]:
        near = [fault for fault in self._near_misses if sheet is None or fold(fault.sheet or "") == fold(sheet)]
        nothing = self._model or wrong_tables.nothing_found(self.titles, self._other_forces, sheet)
        return near or [nothing._replace(file=self._name)]
