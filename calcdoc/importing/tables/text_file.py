"""The tables of a text file: delimited, or in columns of fixed width as SAP2000 prints them."""

import csv
import re
from collections.abc import Iterator, Sequence, Set
from itertools import islice, pairwise, zip_longest

from calcdoc.importing.tables.conventions import Conventions
from calcdoc.importing.tables.faults import refusal
from calcdoc.importing.tables.layouts import HEADERS, LAYOUTS, Layout, Row
from calcdoc.importing.tables.limits import EXPORT_LESS, MOST_CELLS_ACROSS, MOST_ROWS
from calcdoc.importing.tables.table_reader import ROWS_ABOVE_HEADER, Grid, find_header, is_remark
from calcdoc.parsing.spelling import fold, fold_word

_TITLE = re.compile(r'[ "]*table:[ "]*([^"\t;]*)', re.IGNORECASE)
_PART = re.compile(r",? *part ([0-9]{1,3}) of [0-9]{1,3}$", re.IGNORECASE)
_CELL = re.compile(r"\S+(?: \S+)*")
_DELIMITERS = ",;\t|"


def tables(text: str, conventions: Conventions, layouts: Sequence[Layout] = LAYOUTS) -> Iterator[Grid]:
    if text.count("\n") > 2 * MOST_ROWS:
        raise refusal(f"The table has more than {MOST_ROWS:,} rows", EXPORT_LESS)
    lines = text.split("\n")
    del text
    known = HEADERS.union(conventions.our_headers, *(layout.fields for layout in layouts))
    for title, parts in _blocks(lines):
        if len(parts) > 1:
            yield Grid(_side_by_side(lines, parts, known), None, title, parts[0].start + 1)
        else:
            empty = Grid(iter(()), None, title, parts[0].start + 1, conventions=conventions, layouts=layouts)
            yield _grid(lines[parts[0].start : parts[0].stop], empty, known)


def _blocks(lines: list[str]) -> list[tuple[str, list[range]]]:
    """Each table's title, and the lines of each part in which a page too narrow for it prints it."""
    titles = [(-1, "")]
    for number, line in enumerate(lines):
        if ":" in line and (found := _TITLE.match(line)) and fold(title := found[1].strip(" ,")) != fold(titles[-1][1]):
            titles.append((number, title))
    blocks: list[tuple[str, list[range]]] = []
    for (start, title), (stop, _) in pairwise([*titles, (len(lines), "")]):
        part = _PART.search(title)
        if part and int(part[1]) > 1 and blocks:
            blocks[-1][1].append(range(start + 1, stop))
        else:
            blocks.append((_PART.sub("", title), [range(start + 1, stop)]))
    return blocks


def _grid(lines: list[str], empty: Grid, known: Set[str]) -> Grid:
    def split(delimiter: str | None, some: list[str]) -> Grid:
        rows = _fixed_width(some, known) if delimiter is None else _delimited(some, delimiter, empty.start)
        # Semicolons suggest decimal commas, so 1.250 is not believed unless another number bears it out.
        return empty._replace(rows=rows, usual_mark=None if delimiter == ";" else "")

    def lack(delimiter: str | None) -> int:
        found = find_header(split(delimiter, lines[:ROWS_ABOVE_HEADER]))
        return len(found.header.missing) if found else 99

    return split(min([*_DELIMITERS, None], key=lack), lines)


def _delimited(lines: list[str], delimiter: str, start: int) -> Iterator[Row]:
    """A record of several lines is followed by empty rows, so that rows keep the numbers of their lines."""
    reader, given = csv.reader((line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True), 0
    try:
        for row in reader:
            yield row
            given += 1
            while given < reader.line_num:
                yield ()
                given += 1
    except csv.Error:
        raise refusal(
            "A cell is far too long", "Close the quote that opens on this line", None, start + given
        ) from None


def _fixed_width(lines: list[str], known: Set[str]) -> Iterator[Row]:
    """Cells may be blank, hold spaces, or stand one space apart, so a line is cut where the headers end or start."""
    cuts: list[list[int]] = []
    for line in lines:
        if cuts:
            yield _cut(line, cuts)
            continue
        spans = _header_spans(line, known)
        cells = [line[start:end] for start, end in spans]
        if sum(fold_word(cell) in known for cell in cells) >= 2:
            cuts = [[end for _, end in spans[:-1]], [start - 1 for start, _ in spans[1:]]]
        yield cells if cuts else [line]


def _header_spans(line: str, known: Set[str]) -> list[tuple[int, int]]:
    spans: list[tuple[int, int]] = []
    for word in islice(re.finditer(r"\S+", line), MOST_CELLS_ACROSS):
        if spans and word.start() == spans[-1][1] + 1 and fold_word(line[spans[-1][0] : word.end()]) in known:
            spans[-1] = spans[-1][0], word.end()
        else:
            spans.append(word.span())
    return spans


def _cut(line: str, cuts: list[list[int]]) -> Row:
    for places in cuts:
        if not "".join(line[place : place + 1] for place in places).strip():
            return [line[start:end].strip() for start, end in pairwise([0, *places, len(line)])]
    cells = _CELL.findall(line)
    return cells if len(cells) == len(cuts[0]) + 1 else [line] if is_remark(line) else line.split()


def _side_by_side(lines: list[str], parts: list[range], known: Set[str]) -> Iterator[Row]:
    """Each part repeats the first's rows and its key columns."""
    first, *others = (list(_fixed_width(lines[part.start : part.stop], known)) for part in parts)
    filled = [[row for row in part if any(row)] for part in (first, *others)]
    if not all(filled):
        return
    heads = filled[0][0]
    beside = zip_longest(*filled[1:], fillvalue=())
    for number, row in enumerate(first, parts[0].start + 1):
        joined = list(row)
        for part, more in zip(filled[1:], next(beside, ()) if any(row) else (), strict=False):
            for head, cell in zip(part[0], islice(more, len(part[0])), strict=False):
                if head not in heads:
                    joined.append(cell)
                elif len(row) == len(heads) and row[heads.index(head)] != cell:
                    message, remedy = "The parts of the table do not line up", "Export it to Excel, or on a wider page"
                    raise refusal(message, remedy, None, number)
        yield joined
