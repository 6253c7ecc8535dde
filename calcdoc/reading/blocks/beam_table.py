"""The table that `beam_table` names. Each row is a rule for beams, read by the same schema."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from calcdoc.importing.tables import text_file, workbook
from calcdoc.importing.tables.conventions import Conventions, is_unit
from calcdoc.importing.tables.faults import TableError, raise_any, refusal
from calcdoc.importing.tables.layouts import Layout, Row
from calcdoc.importing.tables.table_reader import Grid, Table, find_header
from calcdoc.model.problems import KeyPath
from calcdoc.parsing.decoding import Undecodable, decode
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.files import MEGABYTE, ProjectFiles
from calcdoc.parsing.numbers import split_number
from calcdoc.parsing.schema.fields import Scope, report_faults
from calcdoc.parsing.schema.seismic import BeamRuleEntry
from calcdoc.parsing.spelling import Misread, fold_word, quoted, suggestion
from calcdoc.sheet.units import Kind

PATH = ("seismic", "beam_table")
_LARGEST = 20 * MEGABYTE
_KEYS = list(BeamRuleEntry.model_fields)
_HEADS = {key: key for key in _KEYS} | {"storey": "storey|story", "label": "label|column"}
_NOTES = ("note", "remark", "comment")
_LAYOUTS = tuple(Layout("beams", needed, _HEADS) for needed in ("top_steel", "bottom_steel", "Mn_hogging"))
_KINDS = (Kind.LENGTH, Kind.AREA, Kind.MOMENT)
_EXAMPLE = "Head its columns like storey, label, along, top_steel, bottom_steel"


def read_beam_table(
    typed: str, files: ProjectFiles, scope: Scope, diagnostics: Diagnostics
) -> dict[KeyPath, BeamRuleEntry]:
    """By a path at which `diagnostics` reports the file and row."""
    with diagnostics.reading(PATH):
        _, content = files.read(typed, _LARGEST)
    try:
        rows = [(table, *row) for table in _tables(content) for row in _rows(table)]
        if not rows:
            raise refusal("There is no table of beams with a row in it", _EXAMPLE)
    except TableError as error:
        diagnostics.add_elsewhere(PATH, (fault.problem(typed) for fault in error.faults))
        raise Broken from None
    rules: dict[KeyPath, BeamRuleEntry] = {}
    for table, number, cells in rows:
        path = (*PATH, f"{table.sheet or ''} row {number}".strip())
        diagnostics.place_elsewhere(path, typed, number)
        if not cells.keys() & {"storey", "label"}:
            diagnostics.error(path, "The row has no storey and no label", "Fill in either, with * for all")
        rules[path] = report_faults(BeamRuleEntry.model_validate(cells, context=scope), path, diagnostics)
    if diagnostics.has_fault_in(*PATH):
        raise Broken
    return rules


class _BeamTable(Table):
    def _is_data(self, row: Row, number: int) -> bool:
        """A lone cell is no remark if it may be a row with another separator."""
        return super()._is_data(row, number) or (len(row) == 1 and len(re.split("[,;\t|]", str(row[0]))) > 2)


def _grids(content: bytes) -> Iterator[Grid]:
    if workbook.is_workbook(content):
        return (grid._replace(layouts=_LAYOUTS) for grid in workbook.sheets(content))
    try:
        return text_file.tables(decode(content).text, Conventions(), _LAYOUTS)
    except Undecodable as fault:
        raise refusal(fault.message, "Save the table as .xlsx, or as CSV in UTF-8", None, fault.line) from None


def _tables(content: bytes) -> Iterator[Table]:
    """A header that is not understood may be a slip for steel that would then be left out."""
    for found in filter(None, map(find_header, _grids(content))):
        table = _BeamTable(*found)
        raise_any(
            table.fault(f"Unknown header {quoted(head)}", suggestion(head, [*_KEYS, "note"]), table.header_row)
            for head in table.header.unknown
            if not fold_word(head).startswith(_NOTES)
        )
        yield table


def _rows(table: Table) -> Iterator[tuple[int, dict[str, str]]]:
    """A bare number takes the unit beside its header, or in a row of units."""
    columns = {key: table.labels(key).each() for key in _KEYS if key in table}
    units = dict(table.header.units)
    for place, number in enumerate(table.rows.tolist()):
        cells = {key: column[place] for key, column in columns.items() if column[place]}
        if place == 0 and (stated := _units_in(cells)):
            units |= stated
        elif cells:
            yield number, {key: _with_unit(cell, units.get(key)) for key, cell in cells.items()}


def _units_in(cells: Mapping[str, str]) -> dict[str, str]:
    """Empty unless the row holds nothing else."""
    units = {key: cell.strip("()[]") for key, cell in cells.items()}
    return units if all(any(is_unit(unit, kind) for kind in _KINDS) for unit in units.values()) else {}


def _with_unit(cell: str, unit: str | None) -> str:
    with suppress(Misread):
        if unit and not split_number(cell)[1]:
            return f"{cell} {unit}"
    return cell
