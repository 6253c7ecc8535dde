"""The tables of a SAP2000 text file, .s2k or .$2k, whose rows are keys and values."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise

from calcdoc.importing.tables.conventions import read_units
from calcdoc.importing.tables.faults import refusal
from calcdoc.importing.tables.layouts import Row
from calcdoc.importing.tables.limits import EXPORT_LESS, MOST_CELLS_ACROSS, MOST_ROWS
from calcdoc.importing.tables.table_reader import Grid
from calcdoc.parsing.spelling import Misread, fold, fold_word
from calcdoc.sheet.units import Kind

_OPENING = re.compile(r'^TABLE: +"[^"\n]+"\s+"?\w[\w ]{0,40}"?=\S', re.MULTILINE)
_TITLE = re.compile(r'TABLE: +"([^"]*)"')
_FORCES = re.compile(r'^TABLE: +"ELEMENT FORCES - FRAMES"', re.MULTILINE | re.IGNORECASE)
_PAIR = re.compile(r'\s*+("[^"]*+"|[^\s="]++)=(?: +(?=[-0-9.]))?("(?:[^"]++|""|"(?=\S))*+"|(?!")\S*+)')
_UNITS = re.compile(r'CurrUnits="?([^,"\n]{1,20}), *([^,"\n]{1,20})', re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"=-?[0-9]+,[0-9]")
_END = "END TABLE DATA"
_EXPORT_AGAIN = "Export the file again"


def is_keyed(text: str) -> bool:
    return bool(_OPENING.search(text, 0, 20_000))


def opens_as_keyed(content: bytes) -> bool:
    """In any encoding, since its keys are ASCII."""
    return is_keyed(content[:40_000].replace(b"\0", b"").decode("latin-1"))


def has_forces(text: str) -> bool:
    return bool(_FORCES.search(text))


def is_of_forces(title: str) -> bool:
    return fold_word(title) == "elementforcesframes"


def is_cut_short(text: str) -> bool:
    return _END not in text


def tables(text: str, is_wanted: Callable[[str], bool]) -> Iterator[Grid]:
    """A table that is not wanted has only its title."""
    if text.count("\n") > 2 * MOST_ROWS:
        raise refusal(f"The file has more than {MOST_ROWS:,} rows", EXPORT_LESS)
    lines, units, mark = text.split("\n"), _units(text), "," if _DECIMAL_COMMA.search(text) else "."
    if is_cut_short(text) and lines[-1].strip():
        raise refusal(f"The file is cut short: it has no {_END}", _EXPORT_AGAIN, None, len(lines))
    starts = [number for number, line in enumerate(lines) if line.startswith(("TABLE:", _END))]
    for start, stop in pairwise([*starts, len(lines)]):
        if title := _TITLE.match(lines[start]):
            rows = _rows(lines[start + 1 : stop], start + 2) if is_wanted(title[1]) else iter(())
            yield Grid(rows, None, title[1], start + 1, mark, units=units)


def _units(text: str) -> dict[Kind, str] | None:
    """They are given once, and may come late. The program's ton is the metric one."""
    if not (found := _UNITS.search(text)):
        return None
    try:
        units = read_units(f"{'tonf' if fold(found[1]) == 'ton' else found[1]}, {found[2]}")
    except Misread as fault:
        line = text.count("\n", 0, found.start()) + 1
        raise refusal(f"CurrUnits: {fault.message}", "Export the file in other units", None, line) from None
    return units | {Kind.AREA: f"{units[Kind.LENGTH]}2"}


def _rows(lines: list[str], first: int) -> Iterator[Row]:
    """A header of all the keys, then a row for each line, so that rows keep the numbers of their lines."""
    heads: dict[str, int] = {}
    rows: list[dict[int, str]] = []
    row: dict[int, str] = {}
    goes_on = False
    for number, line in enumerate(map(str.rstrip, lines), first):
        rows.append({})
        row, goes_on = row if goes_on else rows[-1], line.endswith(" _")
        for key, value in _pairs(line.removesuffix(" _").rstrip(), number):
            row[heads.setdefault(key, len(heads))] = value
        if len(heads) > MOST_CELLS_ACROSS:
            raise refusal(f"The table has more than {MOST_CELLS_ACROSS} keys", _EXPORT_AGAIN, None, number)
    # A header is known by having more than one cell.
    yield [*heads, "-"]
    for row in rows:
        yield [row.get(place, "") for place in range(len(heads) + 1)]


def _pairs(line: str, number: int) -> Iterator[tuple[str, str]]:
    position = len(line) if line.lstrip().startswith("$") else 0
    while position < len(line):
        if not (pair := _PAIR.match(line, position)):
            raise refusal("The line is not a row of Key=value", _EXPORT_AGAIN, None, number)
        position, value = pair.end(), pair[2]
        yield pair[1].strip('"'), value[1:-1].replace('""', '"') if value[:1] == '"' else value
