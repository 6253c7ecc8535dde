"""The sheets of a workbook.

The parser of XLSX lays out a sheet as one dense block, and ends the process if that cannot be had. So the size of each
sheet is found from its XML first.
"""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import IO, Any

from calcdoc.importing.tables.faults import TableError, refusal
from calcdoc.importing.tables.layouts import Row
from calcdoc.importing.tables.limits import EXPORT_LESS, LARGEST_UNPACKED, MOST_CELLS_IN_A_SHEET
from calcdoc.importing.tables.table_reader import Grid
from calcdoc.parsing.files import MEGABYTE
from calcdoc.parsing.spelling import fold

_ZIP, _COMPOUND_FILE = b"PK", b"\xd0\xcf\x11\xe0"
_ENCRYPTED = "The workbook is encrypted", "Save a copy without a password"
_MOST_PARTS = 5000
_LAST_ROW = 1_048_576
_OVERLAP = 200
_DECLARED = re.compile(rb"dimension ref=[\"'](?:[A-Z]+[0-9]+:)?([A-Z]{1,9})([0-9]{1,20})")
_DECLARED_STRINGS = re.compile(rb"uniqueCount=[\"'][0-9]{9}")
_ROW = re.compile(rb"row r=[\"']([0-9]{1,20})")
# Only cells past column Z or the millionth row, so that an ordinary sheet gives no match to look at.
_FAR_CELL = re.compile(rb"r=[\"'](?=[A-Za-z](?:[A-Za-z]|[0-9]{7}))([A-Za-z]{1,9})([0-9]{1,20})")
# Large tables of a whole model's export that are of no use here.
_OF_NO_USE = re.compile(
    r"element forces - (beams|braces|area|links)|element (joint|stresses)|joint (disp|drifts|react)"
)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP + b"\x03\x04", _ZIP + b"\x05\x06", _COMPOUND_FILE))


def sheets(content: bytes, unwanted: re.Pattern[str] = _OF_NO_USE) -> Iterator[Grid]:
    """Those whose names are `unwanted` have no rows."""
    from python_calamine import CalamineWorkbook

    if content.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise refusal(*_ENCRYPTED)
        yield from _old_sheets(content, unwanted)
        return
    refuse_absurd_size(content)
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in workbook.sheet_names:
            if unwanted.match(fold(name)):
                yield Grid(iter(()), name, name)
            elif (sheet := workbook.get_sheet_by_name(name)).start is not None:
                yield Grid(_rows(sheet.iter_rows(), name), name, name)
    except (KeyboardInterrupt, SystemExit, GeneratorExit, MemoryError):
        raise
    except BaseException:  # A panic in the parser is not an Exception.
        raise _damaged() from None


def _old_sheets(content: bytes, unwanted: re.Pattern[str]) -> Iterator[Grid]:
    """Of an .xls file, which holds at most 65,536 rows of 256 cells. Its reader cannot end the process."""
    import xlrd

    def value(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        return "" if cell.ctype == xlrd.XL_CELL_ERROR else cell.value

    try:
        book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), on_demand=True)
        for name in book.sheet_names():
            rows = () if unwanted.match(fold(name)) else book.sheet_by_name(name).get_rows()
            yield Grid(_rows(([*map(value, row)] for row in rows), name), name, name)
            book.unload_sheet(name)
    except Exception:  # A damaged file raises errors of every kind.
        message = "This old or encrypted workbook cannot be read, and may be damaged"
        raise refusal(message, "Export it again, or save it as .xlsx without a password") from None


def _rows(rows: Iterator[Row], sheet: str) -> Iterator[Row]:
    try:
        yield from rows
    except (OverflowError, ValueError):
        message = "A cell that is formatted as a date or time holds a number far too large for one"
        raise refusal(message, "Format the cells as numbers", sheet) from None


def _damaged() -> TableError:
    return refusal(
        "The workbook is damaged, or is not an .xlsx file", "Export it again, or save it from Excel as .xlsx"
    )


def refuse_absurd_size(content: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = archive.infolist()
            if any(part.flag_bits & 1 for part in parts):
                raise refusal(*_ENCRYPTED)
            if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > LARGEST_UNPACKED:
                raise refusal(f"The workbook unpacks to more than {LARGEST_UNPACKED // MEGABYTE} MB", EXPORT_LESS)
            if "xl/workbook.xml" not in archive.namelist():
                raise _damaged()
            for part in parts:
                # Reading to the end also proves the size that the part declares.
                with archive.open(part) as stream:
                    _refuse_absurd_range(stream, part.filename)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError):
        raise _damaged() from None


def _refuse_absurd_range(stream: IO[bytes], part: str) -> None:
    height, width, text = 1, 26, b""
    while more := stream.read(4 * MEGABYTE):
        corners = [] if text else _DECLARED.findall(more, 0, 4096)
        if not text and _DECLARED_STRINGS.search(more, 0, 4096):
            raise _damaged()
        text = text[-_OVERLAP:] + more
        if part.endswith(".xml"):
            corners += _FAR_CELL.findall(text)
            height = max(height, *map(int, _ROW.findall(text)), *(int(row) for _, row in corners), 1)
            width = max(width, *map(_column_number, {letters for letters, _ in corners}), 1)
        if height > _LAST_ROW or height * width > MOST_CELLS_IN_A_SHEET:
            raise refusal(
                f"A sheet ({part}) spans {height:,} rows and {width:,} columns, more than {MOST_CELLS_IN_A_SHEET:,}"
                " cells",
                "Delete the rows and columns beyond the table, or export it again",
            )


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters.upper())))
