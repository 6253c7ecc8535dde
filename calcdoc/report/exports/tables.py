"""A table for a spreadsheet: its heads in the languages asked for, and its numbers in the project's units."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from calcdoc.report.language import Wording
from calcdoc.sheet.units import Kind, UnitSystem
from calcdoc.sheet.words import Phrase, Words

Cell = str | float | None
Row = Sequence[Cell | Words]

_UNWRITABLE = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
# By the unit's symbol. A format only rounds what shows: the cell keeps twelve digits.
_DECIMALS = {"mm": 0, "mm²": 0, "cm": 1, "kN": 1, "kN·m": 1, "kip": 1, "kip·ft": 1, "kg": 1, "lb": 1}


class Head(NamedTuple):
    """`title` is the end of a catalogue key, or a user's words. `width` is for text longer than the head."""

    title: str | Words
    kind: Kind = Kind.NUMBER
    number_format: str | None = None
    width: int = 0

    def text(self, wording: Wording) -> str:
        title = said(Phrase(f"export.{self.title}") if isinstance(self.title, str) else self.title, wording)
        unit = wording.units[self.kind].symbol
        return _UNWRITABLE.sub(" ", f"{title} ({unit})" if unit else title)

    def format(self, units: UnitSystem) -> str | None:
        if self.number_format or self.kind is Kind.NUMBER:
            return self.number_format
        return f"{0:.{_DECIMALS.get(units[self.kind].symbol, 2)}f}"


class Table(NamedTuple):
    """With `has_total`, the last row sums the others, and stays out of the filter."""

    title: str
    heads: Sequence[Head]
    rows: Iterable[Row]
    has_total: bool = False

    def lines(self, wording: Wording) -> Iterator[list[Cell]]:
        sizes = [wording.units[head.kind].size for head in self.heads]
        for row in self.rows:
            yield [_written(cell, size, wording) for cell, size in zip(row, sizes, strict=True)]


@lru_cache(maxsize=512)
def said(words: Words, wording: Wording, between: str = " | ") -> str:
    return between.join(dict.fromkeys(wording.plain(words, language) for language in wording.languages))


def _written(cell: Cell | Words, size: float, wording: Wording) -> Cell:
    if isinstance(cell, float | int):
        return float(f"{cell / size:z.12g}") if math.isfinite(cell) else None
    if cell is None:
        return None
    return _UNWRITABLE.sub(" ", cell if isinstance(cell, str) else said(cell, wording)) or None
