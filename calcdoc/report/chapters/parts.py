"""A chapter, and the few kinds of entry that the report adds to those that a sheet records."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Check, Entry, Figure, Finding, Status, TableColumn
from calcdoc.sheet.words import Phrase, Value, Words


@dataclass(frozen=True)
class Latex:
    source: str


@dataclass(frozen=True)
class Lengths:
    """Reads as 450 × 600 mm."""

    amounts: tuple[float, ...]
    between: str = " × "


@dataclass(frozen=True)
class Name:
    """A user's name, in a place with room for little: one that is wider than `room`, in em, loses its middle."""

    text: str
    room: float = 11


@dataclass(frozen=True)
class Joined:
    """`separator` is the catalogue key of what stands between the parts."""

    parts: tuple["Message", ...]
    separator: str


# A `str` is a user's name for something.
Message = str | Words | Value | Latex | Lengths | Name | Joined


def joined(separator: str, *parts: Message | None) -> Joined:
    return Joined(tuple(part for part in parts if part is not None), f"report.join.{separator}")


@dataclass(frozen=True)
class Ratio:
    amount: float
    status: Status


def ratio_of(finding: Finding) -> Ratio | None:
    return None if finding.ratio is None else Ratio(finding.ratio, finding.status)


@dataclass(frozen=True)
class Inequality:
    """A check's demand, sign and limit, as short as they can be."""

    check: Check


ListingCell = Message | float | int | Status | Ratio | Inequality | Clause | None


@dataclass(frozen=True)
class Listing:
    """A table with no number or caption. It has no head if its columns have none.

    A `folded` one runs on in a second set of columns beside the first where there is room. A `dense` one has
    less space between its rows, and both languages of a head on one line.
    """

    columns: tuple[TableColumn, ...]
    rows: tuple[tuple[ListingCell, ...], ...]
    folded: bool = False
    dense: bool = False


def listing(heads: Sequence[str | TableColumn], rows: Iterable[Sequence[ListingCell]]) -> Listing:
    """A head is a catalogue key, or empty. Columns with nothing in them are left out."""
    columns = [head if isinstance(head, TableColumn) else TableColumn(Phrase(head) if head else None) for head in heads]
    rows = list(rows)
    kept = [index for index in range(len(columns)) if any(row[index] not in (None, "") for row in rows)]
    return Listing(tuple(columns[index] for index in kept), tuple(tuple(row[i] for i in kept) for row in rows))


class Located(NamedTuple):
    """A finding away from its own chapter."""

    place: Message
    finding: Finding


class Remark(NamedTuple):
    """One item of a list."""

    text: Message


class Banner(NamedTuple):
    status: Status
    title: Message
    detail: Message | None = None


class Names(NamedTuple):
    """Any number of users' names, which may run over pages."""

    title: Words | None
    names: tuple[str, ...]


class GridCell(NamedTuple):
    lines: tuple[Message, ...]
    style: str = ""
    figure: object = None


class Grid(NamedTuple):
    """A ruled table of equal cells. Each row has its own head, and `corner` stands over those."""

    style: str
    corner: Words
    heads: tuple[str, ...]
    rows: tuple[tuple[Message, tuple[GridCell, ...]], ...]


class SideBySide(NamedTuple):
    """Two figures, or two short listings of which the second is the wider."""

    first: Figure | Listing
    second: Figure | Listing


Part = Entry | Listing | SideBySide | Located | Remark | Banner | Names | Grid


class Chapter(NamedTuple):
    """One that `starts_page` can be lifted out of the report on sheets of its own, whose heads name its `column`."""

    title: Words
    entries: Sequence[Part]
    starts_page: bool = False
    column: str | None = None


def flattened(parts: Iterable[Part]) -> Iterator[Part]:
    for part in parts:
        yield from part if isinstance(part, SideBySide) else (part,)
