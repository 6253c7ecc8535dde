"""What one run of the workbench holds: its folder, the open project, and the pages that wait for news."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from calcdoc.app.folder import PROJECTS, Folder
from calcdoc.app.open_project import OpenProject
from calcdoc.app.watching import FileStates, file_states
from calcdoc.app.words import Refusal
from calcdoc.app.worker import Worker
from calcdoc.files import refusal

_POLL_SECONDS = 0.2


class Workbench:
    """`stamp` changes whenever a screen might. `new_name` is offered for a new project. Raises InputError."""

    def __init__(self, path: Path, allowed: Sequence[Path] = ()) -> None:
        is_new = not path.exists()
        if is_new and not (path.suffix.lower() in PROJECTS and path.parent.is_dir()):
            raise refusal(path, "There is no such project or folder", "Check its name, or leave it out")
        self.folder = Folder(path if path.is_dir() else path.parent)
        self.new_name = path.name if is_new else ""
        self.allowed = [each.absolute() for each in allowed]
        self.project: OpenProject | None = None
        self.worker, self.stamp, self._news = Worker(), 0, asyncio.Event()
        self._shown = FileStates()
        self._first = None if is_new or path.is_dir() else self.folder.path / path.name

    @property
    def opened(self) -> OpenProject:
        if self.project is None:
            raise Refusal("no_project")
        return self.project

    def open(self, path: Path) -> None:
        if self.project:
            self.project.close()
        self.project = OpenProject(path, self.allowed, self.worker, self.announce)

    def start(self) -> None:
        if self._first:
            self.open(self._first)
        self._watching = asyncio.create_task(self._watch())

    def look(self) -> None:
        if self.project:
            self.project.look()
        if (states := file_states(self._shown)) != self._shown:
            self._shown = states
            self.announce()

    def showing(self, path: Path) -> int:
        """A number that stands for a file as it now is. The pages are told when it changes."""
        self._shown = file_states([path])
        return hash(tuple(self._shown.items()))

    def announce(self) -> None:
        self.stamp += 1
        self._news.set()
        self._news = asyncio.Event()

    async def news_after(self, stamp: int, seconds: float) -> None:
        if stamp == self.stamp:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._news.wait(), seconds)

    async def _watch(self) -> None:
        while True:
            await asyncio.sleep(_POLL_SECONDS)
            self.look()
