"""The one thread that calculates and sets pages, since the libraries for those are not made for threads."""

import asyncio
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from contextvars import Context
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Any, TypeVar

from calcdoc.model.problems import InputError, Problem

Made = TypeVar("Made")
_Job = tuple[Callable[[], Any], Future[Any]]


class Worker:
    """Its thread does not hold up the end of the program, as an executor's would."""

    def __init__(self) -> None:
        self._jobs: SimpleQueue[_Job] = SimpleQueue()
        Thread(target=self._work, daemon=True).start()

    async def run(self, job: Callable[[], Made]) -> Made:
        future: Future[Made] = Future()
        self._jobs.put((job, future))
        return await asyncio.wrap_future(future)

    def let_others_in(self) -> None:
        """A long job calls this between its parts."""
        try:
            while True:
                _do(*self._jobs.get_nowait())
        except Empty:
            return

    def _work(self) -> None:
        while True:
            _do(*self._jobs.get())


def _do(job: Callable[[], Any], future: Future[Any]) -> None:
    if future.set_running_or_notify_cancel():
        try:
            future.set_result(Context().run(job))
        except Exception as error:
            future.set_exception(error)


def problems_of(error: Exception) -> Sequence[Problem]:
    if isinstance(error, InputError):
        return error.problems
    if isinstance(error, OSError):
        return [Problem(str(error).rstrip("."), "Then try again")]
    return [Problem(f"A fault in calcdoc itself: {error!r}", "Run 'calcdoc build' for details, and report it")]
