"""Which rules a calculation applies. Sheets mark them whether or not they record, at the cost of adding to a set."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any


class Usage:
    """A mark is a formula, a requirement, a criterion, or a title with its clause. A reading's clause is None."""

    def __init__(self) -> None:
        self.marks: set[Hashable] = set()
        # By unit system. A formula is marked as it enters, so that evaluating it again costs nothing more.
        self.evaluators: dict[str, dict[Any, Callable[..., float]]] = {}


_CURRENT: ContextVar[Usage | None] = ContextVar("usage", default=None)


def current_usage() -> Usage:
    return _CURRENT.get() or Usage()


@contextmanager
def marking() -> Iterator[set[Hashable]]:
    """Gathers the marks of the sheets that are made within it, but for those within an inner one."""
    usage = Usage()
    token = _CURRENT.set(usage)
    try:
        yield usage.marks
    finally:
        _CURRENT.reset(token)
