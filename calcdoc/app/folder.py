"""The folder that the workbench was opened in. It reads and writes nothing outside it, and replaces nothing unasked."""

import os
import re
from collections.abc import Collection
from itertools import count
from pathlib import Path, PureWindowsPath

from calcdoc.app.watching import nearby
from calcdoc.app.words import Refusal
from calcdoc.files import write_atomically

PROJECTS = (".yaml", ".yml")

_LONGEST_NAME = 100
# What some system does not allow in a name, or takes for a device.
_UNSAFE = re.compile(r'[\x00-\x1f\x7f\ud800-\udfff/\\:*?"<>|\u202a-\u202e\u2066-\u2069]')
_DEVICE = re.compile(r"(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[0-9¹²³]) *(?:\..*)?", re.IGNORECASE)


def safe_name(typed: str) -> str:
    name = _UNSAFE.sub("-", typed).strip(". ")[-_LONGEST_NAME:].strip(". ")
    if not name:
        raise Refusal("name_needed")
    return f"_{name}" if _DEVICE.fullmatch(name) else name


def unused(path: Path) -> Path:
    """This name, or the same with a number."""
    names = (path.with_stem(f"{path.stem}-{number}") if number > 1 else path for number in count(1))
    return next(each for each in names if not os.path.lexists(each))


def keep(folder: Path, name: str, content: bytes) -> Path:
    """Saves a file that the user has given. If another has its name, it gets a number."""
    path = folder / safe_name(PureWindowsPath(name).name)
    if path.is_symlink() or not (path.is_file() and path.read_bytes() == content):
        path = unused(path)
        write_atomically(path, content)
    return path


def for_writing(path: Path) -> Path:
    """A link may lead out of the folder."""
    return unused(path) if path.is_symlink() else path


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path.resolve()

    def find(self, name: str, endings: Collection[str]) -> Path:
        """An existing file, by its path from here."""
        written = PureWindowsPath(name)
        if not (written.anchor or ".." in written.parts or "\0" in name):
            path = self.path / name
            if path.suffix.lower() in endings and self._holds(path):
                return path
        raise Refusal("no_such_file", name=name)

    def files(self, endings: Collection[str]) -> list[str]:
        """The newest first."""
        found = (path for path in nearby([self.path]) if path.suffix.lower() in endings and self._holds(path))
        shown = (path for path in found if not path.name.startswith("."))
        return [self.name_of(path) for path in sorted(shown, key=lambda path: -path.stat().st_mtime_ns)]

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.path).as_posix()

    def _holds(self, path: Path) -> bool:
        real = Path(os.path.realpath(path))
        return real.is_relative_to(self.path) and os.path.isfile(real)  # noqa: PTH113 (a name may be too long)
