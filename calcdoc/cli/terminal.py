"""Exit codes, and text that is safe to put on a terminal, in the language that was asked for."""

import sys
import unicodedata
from collections.abc import Iterable
from contextvars import ContextVar
from typing import Literal

EXIT_FAILED, EXIT_BAD_INPUT, EXIT_FAULT, EXIT_CLOSED_PIPE = 1, 2, 70, 141
OPEN_COLUMNS = "no check fails, but some columns are not shown to carry their load"
# Python indents JSON ten times slower than it writes it flat, and nobody reads a building's by eye.
MOST_COLUMNS_INDENTED = 50

_DIRECTION_OVERRIDES = frozenset("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")

LANGUAGE: ContextVar[Literal["en", "ar"]] = ContextVar("terminal_language", default="en")


class Worded(str):
    """Text that is in the terminal's language already."""


def printable(text: str) -> str:
    """Users' text cannot move the cursor, start a line, or reorder what follows it."""
    return "".join(
        ascii(letter)[1:-1]
        if letter in _DIRECTION_OVERRIDES or unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp")
        else letter
        for letter in text
    )


def worded(text: str) -> str:
    """In the terminal's language. English loads no catalogue."""
    if LANGUAGE.get() == "en" or isinstance(text, Worded):
        return text
    from calcdoc.messages.catalogue import in_arabic

    kind, _, rest = text.partition(": ")
    if rest and kind in ("error", "warning"):
        return Worded(f"{in_arabic(kind, words=True)}: {in_arabic(rest)}")
    return Worded(in_arabic(text, words=True))


def shown(line: str) -> str:
    if LANGUAGE.get() == "en":
        return printable(line)
    from calcdoc.messages.direction import right_to_left

    return right_to_left(printable(worded(line)))


def cell(text: str) -> str:
    """Arabic in a table, which must not change places with its neighbours."""
    return text if LANGUAGE.get() == "en" or text.isascii() else f"\u200e{text}\u200e"


def say(message: str) -> None:
    print(shown(message), file=sys.stderr)


def print_json(text: str) -> None:
    print("\n".join(map(printable, text.splitlines())), flush=True)


def print_lines(lines: Iterable[str]) -> None:
    print("\n".join(map(shown, lines)), flush=True)
