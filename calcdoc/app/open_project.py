"""The open project, and its calculation, which follows every change to its files."""

import asyncio
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from calcdoc.app.project_file import ProjectFile
from calcdoc.app.storey_first import storey_first
from calcdoc.app.watching import FileStates, file_states, files_read, nearby
from calcdoc.app.words import Refusal
from calcdoc.app.worker import Worker, problems_of
from calcdoc.checks.results import Calculation
from calcdoc.design.calculation import calculate
from calcdoc.model.problems import Problem
from calcdoc.model.project import Model
from calcdoc.progress import OnProgress, reporting_to
from calcdoc.python_gc import collect_if_due
from calcdoc.reading.editing.writing import Tree
from calcdoc.reading.load import load_file
from calcdoc.reading.schema import EarlierReading

MOST_COLUMNS_AT_ONCE = 60
# The rest of a building waits this long for a further keystroke.
_PAUSE_SECONDS = 0.6
# A collection of garbage stops everything for a second in a large project, so it waits for a lull.
_IDLE_SECONDS = 5
# No two states of any project share a version, so a page that is behind cannot change the wrong one.
_VERSIONS = count(1)


class Outcome(NamedTuple):
    """Problems or a calculation. If there are `only` some columns, it holds for those alone."""

    problems: Sequence[Problem] = ()
    calculation: Calculation | None = None
    only: frozenset[str] | None = None

    @property
    def whole(self) -> Calculation | None:
        return self.calculation if self.only is None else None

    def of_column(self, name: str) -> Calculation | None:
        is_known = self.calculation and name in (self.calculation.columns if self.only is None else self.only)
        return self.calculation if is_known else None


class _Superseded(Exception):
    """The files have changed since this calculation began."""


class OpenProject:
    """`outcome` is that of the files as they are, and None while they are being calculated.

    `known` is the last model that loaded, and `problems` the last that were found. They lay out the forms meanwhile,
    and never give a verdict. `column` is the one on the screen.
    """

    def __init__(self, path: Path, allowed: Sequence[Path], worker: Worker, announce: Callable[[], None]) -> None:
        self.file, self._allowed, self._worker, self._announce = ProjectFile(path), allowed, worker, announce
        self.known: Model | None = None
        self.problems: Sequence[Problem] = ()
        self.column = ""
        self._seen, self._earlier = FileStates(), EarlierReading()
        self._task: asyncio.Task[None] | None = None
        self._idle: asyncio.TimerHandle | None = None
        self._renew()

    @property
    def values(self) -> Tree:
        return self.file.text.values

    def look(self) -> None:
        """For changes made outside."""
        if self.file.take_outside_change() or file_states(self._seen) != self._seen:
            self._renew()

    def save(self, values: Tree, run: str = "") -> None:
        before = self.file.before(run)
        text = before if values is before.values else before.changed(values)
        if text.content != self.file.text.content:
            self.file.save(text, run)
            self._renew()

    def step(self, *, back: bool) -> None:
        (self.file.undo if back else self.file.redo)()
        self._renew()

    def close(self) -> None:
        self.version = next(_VERSIONS)
        if self._task:
            self._task.cancel()
        if self._idle:
            self._idle.cancel()

    async def settled(self, seconds: float) -> None:
        """Waits a little for an outcome."""
        with suppress(TimeoutError):
            await asyncio.wait_for(self._has_outcome.wait(), seconds)

    async def calculation(self) -> Calculation:
        """Of the whole project as it is, however long that takes."""
        self.look()
        while self._task and not self._task.done():
            await asyncio.wait([self._task])
        if not (self.outcome and self.outcome.whole):
            raise Refusal("has_problems")
        return self.outcome.whole

    def _renew(self) -> None:
        self.close()
        self.outcome: Outcome | None = None
        self._has_outcome, self._seen = asyncio.Event(), file_states(self._seen)
        self._task = asyncio.create_task(self._calculate(self.version))
        self._announce()

    async def _calculate(self, version: int) -> None:
        try:
            model, self._seen = await self._worker.run(self._load)
            self.known, column = model, self.column
            is_large = len(model.columns) > MOST_COLUMNS_AT_ONCE
            if is_large and (first := await self._worker.run(lambda: storey_first(model, column))):
                self._show(Outcome((), *first))
                # The screen and its drawings come first.
                await asyncio.sleep(_PAUSE_SECONDS)
                await self._worker.run(self.file.text.prepare)
            self._show(Outcome(calculation=await self._worker.run(lambda: self._whole(model, version))))
        except Exception as error:
            # A project that does not load cannot say which files it needs.
            self._seen = file_states(self._others(nearby([self.file.path.parent, *self._allowed]))) | self._seen
            self._show(Outcome(problems_of(error)))
        await self._worker.run(self.file.text.prepare)
        self._idle = asyncio.get_running_loop().call_later(_IDLE_SECONDS, collect_if_due)

    def _load(self) -> tuple[Model, FileStates]:
        """With the states of its other files from before they were read, so that no later change is missed."""
        path, watched = self.file.path, set(self._seen)
        self._earlier.composed = self.file.text.composed
        while True:
            seen, model = file_states(watched), load_file(path, allowed_folders=self._allowed, earlier=self._earlier)
            needed = self._others(files_read(path.parent, model.source.files, self._allowed) - {path.parent})
            if needed <= watched:
                return model, {each: seen[each] for each in needed}
            watched |= needed

    def _others(self, paths: set[Path]) -> set[Path]:
        return paths - {self.file.path}

    def _whole(self, model: Model, version: int) -> Calculation:
        def on_progress(done: int, total: int) -> None:
            self._worker.let_others_in()
            if version != self.version:
                raise _Superseded

        @contextmanager
        def listener(stage: str) -> Iterator[OnProgress]:
            yield on_progress

        with reporting_to(listener):
            return calculate(model)

    def _show(self, outcome: Outcome) -> None:
        self.outcome, self.problems = outcome, outcome.problems
        self._has_outcome.set()
        self._announce()
