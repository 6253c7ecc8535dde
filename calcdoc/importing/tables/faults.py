"""What is wrong with a table, and where in it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import NamedTuple

from calcdoc.model.problems import Problem
from calcdoc.parsing.spelling import printable, quoted

MOST_FAULTS = 20


class Fault(NamedTuple):
    message: str
    remedy: str
    sheet: str | None = None
    row: int | None = None
    file: str = ""

    def problem(self, file: str) -> Problem:
        """`file` is named unless the fault knows its own."""
        file = self.file or file
        place = f"sheet {quoted(self.sheet)}" + (f", row {self.row}" if self.row else "") if self.sheet else ""
        return Problem(printable(self.message), printable(self.remedy), printable(place), printable(file), self.row)


class TableError(Exception):
    """Takes only the first faults from `faults`, which may be a generator of very many."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(islice(faults, MOST_FAULTS + 1))
        if len(self.faults) > MOST_FAULTS:
            last = max(self.faults, key=lambda fault: fault.row or 0)
            self.faults.remove(last)
            self.faults.append(last._replace(message="There are more faults", remedy="Mend those above first"))
        super().__init__(self.faults)


def refusal(message: str, remedy: str, sheet: str | None = None, row: int | None = None) -> TableError:
    return TableError([Fault(message, remedy, sheet, row)])


@contextmanager
def in_file(name: str) -> Iterator[None]:
    """Names the file of any fault that does not know its own."""
    try:
        yield
    except TableError as error:
        raise TableError(fault._replace(file=fault.file or name) for fault in error.faults) from None


def raise_any(faults: Iterable[Fault]) -> None:
    error = TableError(faults)
    if error.faults:
        raise error
