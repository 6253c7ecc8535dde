"""What a page sends with an action, and what it gets back."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calcdoc.app.words import Refusal
from calcdoc.report.chapters.parts import Message


class Upload(NamedTuple):
    name: str
    content: bytes


@dataclass(repr=False)
class Given:
    """A form's fields and files. One may be a passphrase, so it is never printed."""

    texts: Sequence[tuple[str, str]] = ()
    uploads: Sequence[tuple[str, Upload]] = ()

    def get(self, name: str, default: str = "") -> str:
        return next(iter(self.all(name)), default)

    def all(self, name: str) -> list[str]:
        return [text for own, text in self.texts if own == name]

    def files(self, name: str) -> list[Upload]:
        return [upload for own, upload in self.uploads if own == name]

    def file(self, name: str) -> Upload:
        if not (files := self.files(name)):
            raise Refusal("file_needed")
        return files[0]

    def listed(self, name: str) -> list[Any]:
        try:
            found = json.loads(self.get(name))
        except (ValueError, RecursionError):
            found = None
        if not isinstance(found, list):
            raise Refusal("no_such_place")
        return found

    @property
    def path(self) -> tuple[str | int, ...]:
        steps = self.listed("path")
        if not steps or not all(type(step) in (str, int) for step in steps):
            raise Refusal("no_such_place")
        return tuple(steps)


class Note(NamedTuple):
    """`status` is that of a check, or `plain`. `detail` is plain text, in the English of the terminal."""

    status: str
    message: Message
    detail: str = ""


@dataclass
class Answer:
    """`go` is the screen to show next, and `files` are those written, by their paths from the folder."""

    go: str = ""
    notes: list[Note] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
