"""The problems and notices of one reading, gathered so that all are reported together."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import NoReturn, TypeVar

from calcdoc.model.problems import InputError, KeyPath, Notice, Problem, key_text
from calcdoc.parsing.spelling import Misread, printable
from calcdoc.parsing.yaml_document import Document
from calcdoc.sheet.words import Blank, phrase

Given = TypeVar("Given")
Parsed = TypeVar("Parsed")

_DEPTH_OF_A_ROW = 3


class Broken(Exception):
    """Something needed here is at fault and has been reported, so whatever depends on it is skipped."""


def problem(message: str, remedy: str, path: KeyPath = (), file: str | None = None, line: int | None = None) -> Problem:
    """A problem whose words are safe on a terminal. Without a file it has no line."""
    key = key_text(tuple(part if isinstance(part, int) or len(part) < 80 else f"{part[:77]}..." for part in path))
    return Problem(
        printable(message), printable(remedy), printable(key), file and printable(file), line if file else None
    )


class Diagnostics:
    """`label` is None for a project built in Python, whose lines mean nothing to its author."""

    def __init__(self, document: Document, label: str | None) -> None:
        self._document, self._label = document, label
        self._problems = [problem(text, remedy, path, label, line) for line, text, remedy, path in document.faults]
        self._seen: set[object] = set()
        self._faulty: set[KeyPath] = set()
        self._silenced: set[str] = set()
        self._rows: dict[KeyPath, tuple[str, int]] = {}
        self.notices: list[Notice] = []
        # Each path that was warned of, even where an alias repeats the notice of another.
        self.noted: set[KeyPath] = set()

    def error(self, path: KeyPath, message: str, remedy: str) -> None:
        self.mark_faulty(path)
        if row := self._rows.get(path[:_DEPTH_OF_A_ROW]):
            named = tuple(part for part in path if isinstance(part, str))
            self._problems.append(problem(message, remedy, named, *row))
        elif key_text(path).casefold() not in self._silenced and self._is_new(path, message):
            self._problems.append(problem(message, remedy, path, self._label, self._document.line_of(path) or 1))

    def add_elsewhere(self, path: KeyPath, problems: Iterable[Problem]) -> None:
        """Problems in the file that this key names."""
        self.mark_faulty(path)
        self._problems += problems

    def place_elsewhere(self, path: KeyPath, file: str, row: int) -> None:
        """Errors within this path lie in a table. The path is a block, its key that names the file, and the row."""
        self._rows[path] = file, row

    def stop(self, path: KeyPath, message: str, remedy: str) -> NoReturn:
        self.error(path, message, remedy)
        raise Broken

    @contextmanager
    def reading(self, path: KeyPath) -> Iterator[None]:
        """Stops at a `Misread`, which is reported at this key."""
        try:
            yield
        except Misread as fault:
            self.stop(path, fault.message, fault.remedy)

    def warn(self, path: KeyPath, name: str, /, **blanks: Blank) -> None:
        """Adds the catalogue's `notice.NAME`, in which `{key}` stands for the path."""
        self.noted.add(path)
        if self._is_new(path, (name, *blanks.items())):
            where = {"key": printable(key_text(path))} if path else {}
            self.notices.append(Notice(phrase(f"notice.{name}", **where, **blanks), path))

    def silence(self, path: KeyPath) -> None:
        """Nothing more is to be reported of this key."""
        self._silenced.add(key_text(path).casefold())

    def mark_faulty(self, path: KeyPath) -> None:
        self._faulty.update(path[:length] for length in range(len(path) + 1))

    def has_fault_in(self, *path: str | int) -> bool:
        return path in self._faulty

    def read_each(self, entries: Mapping[str, Given], read: Callable[[str, Given], Parsed]) -> dict[str, Parsed]:
        """Those that are not broken."""
        found = {}
        for name, entry in entries.items():
            try:
                found[name] = read(name, entry)
            except Broken:
                if not self._problems:
                    raise  # A mistake of ours, which must not drop a column in silence.
        return found

    def raise_problems(self) -> None:
        if self._problems:
            raise InputError(self._problems)

    def _is_new(self, path: KeyPath, what: object) -> bool:
        # A value that aliases repeat is typed once, so it is reported once.
        identity = self._document.place_of(path), path[-1:], what
        new = identity not in self._seen
        self._seen.add(identity)
        return new


def look_up(found: Mapping[Given, Parsed], name: Given) -> Parsed:
    """What a name that the schema has accepted stands for, unless that is broken."""
    if name not in found:
        raise Broken
    return found[name]


def present(value: Parsed | None) -> Parsed:
    """A value whose absence has been reported."""
    if value is None:
        raise Broken
    return value
