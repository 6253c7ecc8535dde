"""The open project's file. A change is saved at once and can be undone; one made outside is never overwritten."""

import os
from collections import deque
from pathlib import Path

from calcdoc.app.watching import file_states
from calcdoc.app.words import Refusal
from calcdoc.files import write_atomically
from calcdoc.parsing.files import LARGEST_PROJECT, read_whole
from calcdoc.parsing.spelling import Misread
from calcdoc.reading.editing.project_text import ProjectText

_MOST_STEPS = 200


class ProjectFile:
    def __init__(self, path: Path) -> None:
        self.path, self._seen = path, file_states([path])
        self.text = ProjectText(self._read())
        self.earlier: deque[bytes] = deque(maxlen=_MOST_STEPS)
        self.later: deque[bytes] = deque(maxlen=_MOST_STEPS)
        self._run, self._before_run = "", self.text

    def take_outside_change(self) -> bool:
        """Whether there was one. Undoing would overwrite it, so the steps before it are forgotten."""
        states = file_states([self.path])
        if states == self._seen:
            return False
        self._seen, content = states, self._read()
        if content == self.text.content:
            return False
        self.text, self._run = ProjectText(content), ""
        self.earlier.clear()
        self.later.clear()
        return True

    def before(self, run: str) -> ProjectText:
        """Each change of a run takes the place of the last, so that a value on the way to another destroys nothing."""
        return self._before_run if run and run == self._run else self.text

    def save(self, text: ProjectText, run: str = "") -> None:
        """Changes of one `run`, such as the keystrokes in a field, are undone together."""
        before, goes_on = self.before(run), bool(run) and run == self._run
        self._write(text)
        if not goes_on:
            self.earlier.append(before.content)
        self._run, self._before_run = run, before
        if text.content == before.content:
            self.earlier.pop()
            self._run = ""
        self.later.clear()

    def undo(self) -> None:
        self._step(self.earlier, self.later)

    def redo(self) -> None:
        self._step(self.later, self.earlier)

    def _step(self, taken: deque[bytes], kept: deque[bytes]) -> None:
        if taken:
            before = self.text.content
            self._write(ProjectText(taken[-1]))
            taken.pop()
            kept.append(before)
            self._run = ""

    def _write(self, text: ProjectText) -> None:
        # A file's dates can be too coarse to show a change.
        if self._read() != self.text.content:
            self._seen = {}
            raise Refusal("changed_outside")
        if not os.access(self.path, os.W_OK):
            raise Refusal("read_only")
        write_atomically(self.path, text.content)
        self.text = text

    def _read(self) -> bytes:
        """The loader says what is wrong with a file that cannot be read."""
        try:
            return read_whole(self.path, LARGEST_PROJECT)
        except Misread:
            return b""
