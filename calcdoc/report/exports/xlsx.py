"""Rows to an Excel workbook. Text is never a formula, and no temporary file is needed."""

import io
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet._writer import WorksheetWriter
from openpyxl.writer.excel import ExcelWriter

_NARROWEST, _WIDEST, _WRAPPED = 12, 26, 100
_BOLD, _HEAD_FILL = Font(bold=True), PatternFill("solid", fgColor="E6ECF3")
_WRAP = Alignment(wrap_text=True, vertical="top")


class Field(NamedTuple):
    """`width` is for a column that needs more room than its head."""

    head: str
    number_format: str | None = None
    width: int = 0


class Worksheet(NamedTuple):
    """With `has_total`, the last row stays out of the filter, so that sorting leaves it where it is."""

    fields: Sequence[Field]
    rows: Iterable[Sequence[str | float | None]]
    has_total: bool = False
    right_to_left: bool = False


def xlsx(sheets: Mapping[str, Worksheet]) -> bytes:
    book, content = Workbook(write_only=True), io.BytesIO()
    book.properties.creator = "calcdoc"
    for title in sheets:
        book.create_sheet(title)
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        _DirectWriter(book, archive, sheets).write_data()
    return content.getvalue()


class _DirectWriter(ExcelWriter):  # type: ignore[misc]
    """openpyxl would put each sheet in the temporary folder first, which may be full or closed to the user."""

    def __init__(self, book: Any, archive: ZipFile, sheets: Mapping[str, Worksheet]) -> None:
        super().__init__(book, archive)
        self._sheets = sheets

    def write_worksheet(self, sheet: Any) -> None:
        content = self._sheets[sheet.title]
        sheet.freeze_panes = "B2" if len(content.fields) > 1 else "A2"
        sheet.sheet_view.rightToLeft = content.right_to_left
        for number, field in enumerate(content.fields, 1):
            width = max(min(len(field.head) + 5, _WIDEST), field.width, _NARROWEST)
            sheet.column_dimensions[get_column_letter(number)].width = width
        with self._archive.open(sheet.path.removeprefix("/"), "w") as entry:
            sheet._writer = WorksheetWriter(sheet, entry)
            try:
                sheet._writer.write_top()
                _write_rows(sheet, content)
            except BaseException:
                # Or it would write to the closed entry when it is collected, and print a traceback.
                with suppress(Exception):
                    sheet.close()
                raise
            sheet.close()
        self.manifest.append(sheet)


def _write_rows(sheet: Any, content: Worksheet) -> None:
    sheet.append([_head(sheet, field.head) for field in content.fields])
    # A row is written before the next is made, so one styled cell serves a whole column.
    styled, last = [_styled(sheet, field) for field in content.fields], 1
    for row in content.rows:
        sheet.append([_cell(sheet, value, cell) for value, cell in zip(row, styled, strict=True)])
        last += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(content.fields))}{last - content.has_total}"


def _head(sheet: Any, words: str) -> Any:
    cell = WriteOnlyCell(sheet, words)
    cell.data_type, cell.font, cell.fill, cell.alignment = "s", _BOLD, _HEAD_FILL, _WRAP
    return cell


def _styled(sheet: Any, field: Field) -> Any:
    cell = WriteOnlyCell(sheet)
    if field.number_format:
        cell.number_format = field.number_format
    elif field.width >= _WRAPPED:
        cell.alignment = _WRAP
    return cell if cell.has_style else None


def _cell(sheet: Any, value: str | float | None, styled: Any) -> Any:
    if isinstance(value, str) and not value[0].isalnum():
        cell = WriteOnlyCell(sheet, value)
        # The prefix keeps it text even after someone edits the cell.
        cell.data_type, cell.quotePrefix = "s", True
        return cell
    if value is None or styled is None:
        return value
    styled.value = value
    return styled
