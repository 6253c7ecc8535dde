"""Noticing a save. Polling works on every system and network drive, and sees a file that was replaced by renaming."""

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

FileStates = dict[Path, tuple[int, ...] | None]

_MOST_SEARCHED = 1000


def file_states(paths: Iterable[Path]) -> FileStates:
    return {path: _state(path) for path in paths}


def _state(path: Path) -> tuple[int, ...] | None:
    try:
        found = path.stat()
    except OSError:
        return None
    return found.st_mtime_ns, found.st_ctime_ns, found.st_size, found.st_ino


def files_read(folder: Path, names: Iterable[str], allowed: Sequence[Path]) -> set[Path]:
    """With their folders, which change when a file is added. One from elsewhere is recorded only by its last name."""
    files = {folder / name for name in names}
    if elsewhere := {file.name for file in files if not file.exists()}:
        files |= {path for path in nearby(allowed) if path.name in elsewhere}
    return files | {file.parent for file in files}


def nearby(folders: Iterable[Path]) -> set[Path]:
    """What these folders hold, the nearest first and within a bound."""
    return {path for folder in folders for path in islice(_breadth_first(folder), _MOST_SEARCHED)}


def _breadth_first(top: Path) -> Iterator[Path]:
    folders = [top]
    for folder in folders:
        yield folder
        _, inner, files = next(os.walk(folder), ("", [], []))
        yield from (folder / name for name in files)
        folders += (folder / name for name in inner if not name.startswith(".") and not (folder / name).is_symlink())
