"""The cells under one header, gathered in batches so that a million rows stay small and quick."""

import datetime
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.importing.tables.faults import MOST_FAULTS
from calcdoc.parsing.numbers import may_be_pair, split_number
from calcdoc.parsing.spelling import Misread, fold, plain, quoted, visible

Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

_EITHER_WAY = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
# A separator that cannot part thousands: after a lone zero or four digits, or before anything but three digits.
_DECIMAL = {
    mark: re.compile(
        rf"[{mark}](?:(?<=[0-9]{{4}}.)|(?<=(?<![0-9])0.)|(?![0-9]{{3}}(?![0-9eE])))|[{other}][0-9]{{3}}[{mark}]"
    )
    for mark, other in (".,", ",.")
}


class Labels(NamedTuple):
    """Each row's place among `names`, which are in the order of the table."""

    codes: Indices
    names: list[str]

    def each(self) -> list[str]:
        return [self.names[code] for code in self.codes.tolist()]


class WordCells:
    """`dates` holds the labels that a spreadsheet turned into dates."""

    def __init__(self) -> None:
        self._codes: dict[object, int] = {}
        self._spellings: dict[str, int] = {}
        self._names: list[str] = []
        self._batches: list[Indices] = []
        self.dates: list[str] = []

    def add(self, cells: Sequence[object]) -> None:
        for cell in dict.fromkeys(cells):
            if cell not in self._codes:
                name = self._text(cell)
                self._codes[cell] = self._spellings.setdefault(fold(name), len(self._names))
                if self._codes[cell] == len(self._names):
                    self._names.append(name)
        self._batches.append(np.fromiter(map(self._codes.__getitem__, cells), np.intp, len(cells)))

    def labels(self) -> Labels:
        return Labels(np.concatenate([np.empty(0, np.intp), *self._batches]), self._names)

    def _text(self, cell: object) -> str:
        if isinstance(cell, float):
            return f"{cell:.15g}"
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            self.dates.append(str(cell))
        return " ".join(visible(str(cell)).split())


class _Batch(NamedTuple):
    """`text` holds, one a line, the cells at `places` that are not stored as numbers."""

    amounts: Floats
    places: Indices
    text: str


class NumberCells:
    """Text is read only at the end, when the whole table has shown which mark is its decimal one."""

    def __init__(self) -> None:
        self._batches: list[_Batch] = []

    def add(self, cells: Sequence[Any]) -> None:
        kinds = set(map(type, cells))
        if kinds <= {float, int}:
            self._batches.append(_Batch(np.array(cells, float), np.empty(0, np.intp), ""))
            return
        if kinds == {str}:
            amounts, places, words = np.empty(len(cells)), np.arange(len(cells)), cells
        else:
            amounts = np.array([cell if type(cell) in (float, int) else np.nan for cell in cells], float)
            places = np.flatnonzero(np.isnan(amounts))
            words = [str(cells[place]) for place in places.tolist()]
        text = "\n".join(words)
        if not text.isascii() or text.count("\n") >= len(words):
            text = "\n".join(map(plain, words))
        self._batches.append(_Batch(amounts, places, text))

    def shows(self, mark: str) -> bool:
        return any(mark in batch.text and _DECIMAL[mark].search(batch.text) for batch in self._batches)

    def fractions(self) -> list[str]:
        """The cells that are read as fractions, and may be two values."""
        texts = (batch.text for batch in self._batches if "/" in batch.text)
        return [cell for text in texts for cell in text.split("\n") if may_be_pair(cell)]

    def read(self, mark: str | None, may_be_blank: bool) -> tuple[Floats, list[tuple[int, Misread]]]:
        """The amounts, with NaN for a blank, and the first faults by their places."""
        faults: list[tuple[int, Misread]] = []
        start = 0
        for amounts, places, text in self._batches:
            if len(places) and len(faults) <= MOST_FAULTS and not _read_at_once(amounts, places, text, mark):
                for place, cell in zip(places.tolist(), text.split("\n"), strict=True):
                    try:
                        amounts[place] = np.nan if may_be_blank and not cell.strip() else _number(cell.strip(), mark)
                    except Misread as fault:
                        faults.append((start + place, fault))
            start += len(amounts)
        return np.concatenate([np.empty(0), *(batch.amounts for batch in self._batches)]), faults


def decimal_mark(columns: Collection[NumberCells], usual: str | None) -> str | None:
    """`usual` where no number shows it, and None where the table uses both."""
    shown = [mark for mark in ".," if any(column.shows(mark) for column in columns)]
    if not shown:
        return usual
    return shown[0] if len(shown) == 1 else None


def _read_at_once(amounts: Floats, places: Indices, text: str, mark: str | None) -> bool:
    if "_" in text or any(other in text for other in ".," if other != mark):
        return False
    with suppress(ValueError):
        amounts[places] = np.fromiter(map(float, text.replace(",", ".").split("\n")), float, len(places))
        return bool(np.isfinite(amounts).all())
    return False


def _number(cell: str, mark: str | None) -> float:
    """`mark` is the table's decimal mark, or empty where a point is to be believed and a comma is ambiguous."""
    if not cell:
        raise Misread("The cell is empty, or holds an error", "Write its number, or 0")
    text = cell.removeprefix("'")
    if _EITHER_WAY.fullmatch(text):
        separator = text[-4]
        if mark is None or (not mark and separator == ","):
            raise Misread(
                f"{quoted(cell)} is ambiguous: the {'comma' if separator == ',' else 'point'} may mark thousands or"
                " decimals",
                "Save the table with one decimal mark and no thousands separator",
            )
        return float(text.replace(separator, "." if separator == (mark or ".") else ""))
    number, rest = split_number(text)
    if rest or not np.isfinite(float(number)):
        raise Misread(f"{quoted(cell)} is not a plain number", "Write the number alone, and its unit in the header")
    return float(number)
