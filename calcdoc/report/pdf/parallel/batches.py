"""Where a long report is divided into batches. Lengths are rough, and counted in steps."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calcdoc.report.chapters.parts import Chapter, Grid, Listing, Part, SideBySide
from calcdoc.sheet.entries import Figure, Heading, Table

_CELLS_IN_A_STEP, _STEPS_IN_A_FIGURE = 5, 4
# A column's sheet is about 45 steps, its argument 70 more, and all its steps 200 to 500.
_LONGEST_WHOLE, _SHORTEST_BATCH, _LONGEST_BATCH = 1000, 400, 700


class Excerpt(NamedTuple):
    """Some entries of the chapter `at` that index. The excerpt that `opens` it has its heading."""

    at: int
    entries: Sequence[Part]
    opens: bool


def is_long(chapters: Sequence[Chapter]) -> bool:
    return sum(_length(entry) for chapter in chapters for entry in chapter.entries) > _LONGEST_WHOLE


def _length(entry: Part) -> float:
    if isinstance(entry, SideBySide):
        return _length(entry.first) + _length(entry.second)
    if isinstance(entry, Table | Listing):
        return len(entry.rows) * len(entry.columns) / _CELLS_IN_A_STEP
    if isinstance(entry, Grid):
        return len(entry.rows) * len(entry.heads) / _CELLS_IN_A_STEP
    return _STEPS_IN_A_FIGURE if isinstance(entry, Figure) else 1


def in_batches(chapters: Sequence[Chapter]) -> Iterator[list[Excerpt]]:
    """Each batch starts a page, so it starts with a chapter wherever it can."""
    batch, length = list[Excerpt](), 0.0
    for index, chapter in enumerate(chapters):
        for number, entries in enumerate(_excerpts(chapter.entries)):
            added = sum(map(_length, entries))
            if number or length >= _SHORTEST_BATCH or (batch and length + added > _LONGEST_BATCH):
                yield batch
                batch, length = [], 0.0
            batch.append(Excerpt(index, entries, opens=not number))
            length += added
    yield batch


def _excerpts(entries: Sequence[Part]) -> Iterator[Sequence[Part]]:
    """Before a heading, or between two listings or grids."""
    start, length, left = 0, 0.0, sum(map(_length, entries))
    for index, (before, entry) in enumerate(pairwise(entries), 1):
        length, left = length + _length(before), left - _length(before)
        between_tables = isinstance(before, Listing | Grid) and isinstance(entry, Listing | Grid)
        at_heading = isinstance(entry, Heading) and not isinstance(before, Heading)
        if length >= _LONGEST_BATCH and left >= _SHORTEST_BATCH and (between_tables or at_heading):
            yield entries[start:index]
            start, length = index, 0.0
    yield entries[start:]
