"""Recognises a row as the header of one of the tables in `layouts.py`, and finds each field's place and unit."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcdoc.importing.tables.conventions import is_unit
from calcdoc.importing.tables.layouts import FORCE_LAYOUTS, PLAIN, Layout, Row
from calcdoc.importing.tables.other_headers import in_our_words
from calcdoc.parsing.spelling import fold_word, plain
from calcdoc.sheet.units import Kind

_WITH_UNIT = re.compile(r"(.+?) ?[(\[]([^()\[\]]*)[)\]]")
_MOST_MISSING = 4
_STATED, _USUAL, _OLDER = range(3)


class Header(NamedTuple):
    """`places` has each field's place in a row, and `units` those written beside a header.

    `mapped` has those of our headers for which the engineer's own were found, and `older` the needed ones that
    have the names of older releases.
    """

    layout: Layout
    places: dict[str, int]
    units: dict[str, str]
    repeated: list[str]
    unknown: list[str]
    mapped: list[str]
    older: list[str]

    @property
    def missing(self) -> list[str]:
        return [self.layout.headers[name][0] for name in self.layout.needed.split() if name not in self.places]


class _Match(NamedTuple):
    """Of two headers for one field, that of the lower `rank` counts. `ours` is set for the engineer's own."""

    rank: int
    name: str
    ours: str = ""


def _match(words: str, layout: Layout, stated: Mapping[str, str]) -> _Match | None:
    key = fold_word(words)
    if key in stated and (name := layout.fields.get(fold_word(stated[key]))):
        return _Match(_STATED, name, stated[key])
    if key in layout.fields:
        return _Match(_USUAL, layout.fields[key])
    return _Match(_OLDER, layout.older[key]) if key in layout.older else None


def _with_unit(text: str, layout: Layout, stated: Mapping[str, str]) -> tuple[_Match | None, str]:
    bracketed = _WITH_UNIT.fullmatch(text[:100])
    words, unit = bracketed.groups() if bracketed else text.rpartition(" ")[::2]
    whole = _match(text, layout, stated)
    match = whole or _match(words, layout, stated)
    kind = layout.numbers[match.name][1] if match and match.name in layout.numbers else Kind.NUMBER
    if whole:
        return whole, unit if whole.ours and kind is not Kind.NUMBER and is_unit(unit, kind) else ""
    return match if bracketed or kind is not Kind.NUMBER else None, unit


def _read_header(row: Row, layout: Layout, stated: Mapping[str, str]) -> Header:
    """`stated` holds our header for each of the engineer's, by its folded spelling."""
    header = Header(layout, {}, {}, [], [], [], [])
    texts = [(place, text) for place, cell in enumerate(row) if isinstance(cell, str) and (text := plain(cell))]
    matches = [_with_unit(text, layout, stated) for _, text in texts]
    best = {match.name: match.rank for match in sorted((m for m, _ in matches if m), reverse=True)}
    for (place, text), (match, unit) in zip(texts, matches, strict=True):
        if match is None or match.rank > best[match.name]:
            header.unknown.append(text)
        elif match.name in header.places:
            header.repeated.append(text)
        else:
            header.places[match.name] = place
            header.units.update({match.name: unit} if unit else {})
            header.mapped.extend([match.ours] if match.ours else [])
            header.older.extend([text] if match.rank == _OLDER and match.name in layout.needed.split() else [])
    return header


def recognise_other_header(row: Row, stated: Mapping[str, str]) -> Header | None:
    """A plain table's header in Arabic or in a code's symbols. Like an older one, it yields to a usual table."""
    ours = [
        cell if isinstance(cell, str) and _with_unit(plain(cell), PLAIN, stated)[0] else other
        for cell, other in zip(row, in_our_words(row), strict=True)
    ]
    header = _read_header(ours, PLAIN, stated)
    header.older.extend(str(cell) for cell, other in zip(row, ours, strict=True) if cell != other)
    return header if len(header.missing) <= _MOST_MISSING else None


def recognise_header(row: Row, title: str, stated: Mapping[str, str], layouts: Sequence[Layout]) -> Header | None:
    """A whole header; or else a header of forces that lacks a little, so that the message can say what."""
    headers = [_read_header(row, layout, stated) for layout in layouts if re.search(layout.title, fold_word(title))]
    whole = next((header for header in headers if header.places and not header.missing), None)
    near = [header for header in headers if header.layout in FORCE_LAYOUTS and len(header.missing) <= _MOST_MISSING]
    return whole or min(near, key=lambda header: len(header.missing), default=None)
