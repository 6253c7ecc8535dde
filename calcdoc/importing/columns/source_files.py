"""The files that the block `forces` names, read as it says."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from calcdoc.importing.schema import ForcesEntry
from calcdoc.importing.tables import keyed_text
from calcdoc.importing.tables.conventions import Conventions, read_units
from calcdoc.importing.tables.exported_files import Export, read_exports
from calcdoc.importing.tables.faults import TableError
from calcdoc.importing.tables.limits import LARGEST_FILE
from calcdoc.importing.tables.name_patterns import Names
from calcdoc.importing.tables.private import without_private
from calcdoc.importing.tables.station_forces import doubled_members
from calcdoc.model.forces import TableFile
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.files import ProjectFiles
from calcdoc.parsing.spelling import fold, printable
from calcdoc.sheet.units import Kind

FILE = ("forces", "file")


class Source(NamedTuple):
    """`files` are named as the record names them."""

    export: Export
    files: tuple[TableFile, ...]


def _typed_files(entry: ForcesEntry) -> list[str]:
    return [entry.file] if isinstance(entry.file, str) else entry.file


@contextmanager
def reporting(entry: ForcesEntry, diagnostics: Diagnostics) -> Iterator[None]:
    """Turns the faults of a table into the project's."""
    try:
        yield
    except TableError as error:
        diagnostics.add_elsewhere(FILE, (fault.problem(_typed_files(entry)[0]) for fault in error.faults))
        raise Broken from None


def read_source(
    entry: ForcesEntry, cases: Iterable[str], files: ProjectFiles, diagnostics: Diagnostics, *, of_model: bool = False
) -> Source:
    """`cases` are the cases and combinations that the rest of the project names.

    The record keeps nothing private of a model, or of the files that come with one.
    """
    names, contents = {}, {}
    for place, typed in enumerate(_typed_files(entry)):
        path = FILE if isinstance(entry.file, str) else (*FILE, place)
        with diagnostics.reading(path):
            name, contents[typed] = files.read(typed, LARGEST_FILE)
        if name in names:
            diagnostics.stop(path, "The file is listed twice", "Remove one of the two")
        names[name] = typed
        if of_model or keyed_text.opens_as_keyed(contents[typed]):
            contents[typed] = files.read_so_far[name] = without_private(contents[typed])
    with reporting(entry, diagnostics):
        export = read_exports(contents, entry.sheet, _conventions(entry, cases, diagnostics))
    sheets = {table.file: table.sheet for table in export.results.table.tables}
    listing = (TableFile(name, sheets.get(typed), typed in sheets) for name, typed in names.items())
    return Source(export, tuple(sorted(listing, key=lambda file: not file.has_forces)))


def _conventions(entry: ForcesEntry, cases: Iterable[str], diagnostics: Diagnostics) -> Conventions:
    patterns = list(cases)
    for key in ("combinations", "skip_cases", "drift_cases"):
        patterns += () if diagnostics.has_fault_in("forces", key) else getattr(entry, key) or ()

    def keeps_apart(case: str, stem: str) -> bool:
        return any(Names([case]).matching(pattern) and not Names([stem]).matching(pattern) for pattern in patterns)

    headers = entry.headers or {}
    if len(set(map(fold, headers.values()))) < len(headers):
        diagnostics.stop(("forces", "headers"), "One header of the table is named twice", "Give each one meaning")
    if diagnostics.has_fault_in("forces", "headers"):
        raise Broken
    return Conventions(_units(entry, diagnostics), headers, keeps_apart)


def _units(entry: ForcesEntry, diagnostics: Diagnostics) -> dict[Kind, str]:
    if (units := entry.units) is None:
        return {}
    with diagnostics.reading(("forces", "units")):
        return read_units(units if isinstance(units, str) else f"{units.force}, {units.length}, {units.moment or ''}")


def note_reading(export: Export, diagnostics: Diagnostics) -> None:
    table = export.results.table
    if export.guessed_encoding:
        diagnostics.warn(FILE, "table_encoding_guessed", encoding=export.guessed_encoding)
    if dates := table.dates("storey", "label", "case"):
        diagnostics.warn(FILE, "labels_are_dates", label=dates[0])
    if doubled := doubled_members(export.results):
        diagnostics.warn(FILE, "stations_start_twice", count=len(doubled), column=doubled[0])
    if export.results.is_plain and table.unknown_headers:
        diagnostics.warn(FILE, "headers_not_read", headers=printable(", ".join(table.unknown_headers)[:200]))
    if table.fractions:
        diagnostics.warn(
            FILE, "cells_as_fractions", count=len(table.fractions), cell=printable(table.fractions[0][:40])
        )
    if table.overruled:
        diagnostics.warn(("forces", "units"), "table_has_own_units", units=printable(", ".join(table.overruled)))
