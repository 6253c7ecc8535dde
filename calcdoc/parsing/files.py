"""Reads the files that a project names, only from the folders allowed, and keeps their bytes for the record."""

import hashlib
import os
import posixpath
import re
import stat
from collections.abc import Iterable, Mapping
from pathlib import Path

from calcdoc.parsing.spelling import Misread, quoted

MEGABYTE = 2**20
LARGEST_PROJECT = 64 * MEGABYTE

_MOST_FILES_IN_A_FOLDER = 100
_ADDRESS = re.compile(r"[A-Za-z][A-Za-z0-9+.-]+:")
_ELSEWHERE = re.compile(r"/|[A-Za-z]:|\.\.(/|$)")


def too_large(limit: int) -> Misread:
    return Misread(f"The file is larger than {limit // MEGABYTE} MB", "Make it smaller, or split the project")


def read_whole(path: Path, limit: int) -> bytes:
    try:
        mode = path.stat().st_mode
        if stat.S_ISDIR(mode):
            raise Misread("This is a folder, not a file", "Name the file itself")
        if not stat.S_ISREG(mode):
            raise Misread("This is not an ordinary file", "Name a file saved on disk")
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except (FileNotFoundError, NotADirectoryError):
        raise Misread("The file does not exist", "Check its name and folder") from None
    except Misread:
        raise
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or "its name is not valid"
        raise Misread(
            f"The file cannot be read ({reason})", "Check its name and permissions, and close any program that locks it"
        ) from None
    if len(content) > limit:
        raise too_large(limit)
    return content


def _names(typed: str) -> tuple[str, str]:
    """The path in POSIX form, and the name under which it is recorded."""
    if _ADDRESS.match(typed):
        raise Misread(f"{quoted(typed)} is an address, and nothing is fetched", "Save the file beside the project")
    path = posixpath.normpath(typed.replace("\\", "/"))
    if _ELSEWHERE.match(path):
        return path, f"external/{hashlib.sha256(path.encode()).hexdigest()[:8]}/{posixpath.basename(path)}"
    return path, path


class ProjectFiles:
    """Reads from `stored` if given, else from the project's folder and those allowed. `read_so_far` is the record.

    A file from outside the folder is recorded under `external/`, so that a record unpacks inside one folder; the
    unpacked project finds it there.
    """

    def __init__(
        self,
        name: str,
        content: bytes,
        *,
        folder: Path | None = None,
        allowed_folders: Iterable[str | os.PathLike[str]] = (),
        stored: Mapping[str, bytes] | None = None,
    ) -> None:
        self.read_so_far = {name: content}
        self.paths: list[Path] = [folder.absolute() / name] if folder else []
        self._folder = folder and folder.absolute()
        self._allowed = [Path(allowed).absolute() for allowed in (*([folder] if folder else []), *allowed_folders)]
        self._stored = stored

    def read(self, typed: str, limit: int) -> tuple[str, bytes]:
        """The name under which the file is recorded, and its bytes."""
        path, name = _names(typed)
        return name, self._record(path, name, limit)

    def read_folder(self, typed: str, suffix: str, limit: int) -> dict[str, bytes]:
        """The files directly in a folder whose names end in `suffix`, by their own names."""
        path, name = _names(typed)
        if self._stored is not None:
            listing = [posixpath.basename(kept) for kept in self._stored if (posixpath.dirname(kept) or ".") == name]
        else:
            try:
                listing = [found.name for found in self._locate(path, name).iterdir()]
            except OSError:
                raise Misread(f"{quoted(typed)} is not a folder that can be read", "Check its name") from None
        wanted = sorted(file for file in listing if file.lower().endswith(suffix))
        if len(wanted) > _MOST_FILES_IN_A_FOLDER:
            raise Misread(f"The folder has {len(wanted)} {suffix} files", "Keep only the templates in it")
        return {
            file: self._record(posixpath.normpath(f"{path}/{file}"), posixpath.normpath(f"{name}/{file}"), limit)
            for file in wanted
        }

    def _record(self, path: str, name: str, limit: int) -> bytes:
        if name not in self.read_so_far:
            if self._stored is None:
                self.paths.append(self._locate(path, name))
                self.read_so_far[name] = read_whole(self.paths[-1], limit)
            elif name in self._stored:
                self.read_so_far[name] = self._stored[name]
            else:
                raise Misread(f"{quoted(name)} is not among the project's files", "Supply it with the project")
        if len(self.read_so_far[name]) > limit:
            raise too_large(limit)
        return self.read_so_far[name]

    def _locate(self, path: str, name: str) -> Path:
        if self._folder is None and not Path(path).is_absolute():
            raise Misread(f"There is no folder in which to look for {quoted(path)}", "Give the project's folder")
        folder = self._folder or Path()
        if self._folder and name != path and os.path.lexists(folder / name):
            path = name
        real = self._confined(folder / path)
        if real is None:
            raise Misread(
                f"{quoted(path)} lies outside the project's folder",
                "Copy the file into that folder, or allow the folder that it is in",
            )
        return real

    def _confined(self, path: Path) -> Path | None:
        roots = [Path(os.path.realpath(folder)) for folder in self._allowed]
        written = Path(os.path.normpath(path))
        # Merely resolving a path on another Windows share would contact that machine.
        if not any(written.anchor == root.anchor for root in (*self._allowed, *roots)):
            return None
        real = Path(os.path.realpath(path))
        return real if any(real.is_relative_to(root) for root in roots) else None
