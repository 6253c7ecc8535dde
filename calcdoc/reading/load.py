"""Reading a project: from a file, from the bytes that a report carries, or from Python data.

Each function raises `InputError` with every problem that it finds.
"""

import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from calcdoc.model.problems import InputError, KeyPath
from calcdoc.model.project import FORMAT_VERSION, Model, Source
from calcdoc.parsing.arabic_commas import with_latin_commas
from calcdoc.parsing.decoding import Undecodable, decode
from calcdoc.parsing.diagnostics import Diagnostics, problem
from calcdoc.parsing.files import LARGEST_PROJECT, ProjectFiles, read_whole, too_large
from calcdoc.parsing.numbers import read_number
from calcdoc.parsing.spelling import Misread, fold, printable, quoted
from calcdoc.parsing.yaml_document import Document, compose
from calcdoc.reading.blocks.project import read_model
from calcdoc.reading.merging import spell_out
from calcdoc.reading.python_data import write_yaml
from calcdoc.reading.schema import EarlierReading, read_entries

Location = str | os.PathLike[str]

_START = f"A project starts with 'calcdoc: {FORMAT_VERSION}'; 'calcdoc init' writes one"


def load_file(
    path: Location, *, allowed_folders: Iterable[Location] = (), earlier: EarlierReading | None = None
) -> Model:
    """The project may read files from its own folder and from `allowed_folders`. `earlier` only saves time."""
    file, label = Path(path), os.fspath(path)
    try:
        content = read_whole(file, LARGEST_PROJECT)
    except Misread as fault:
        raise _refusal(fault, label) from None
    files = ProjectFiles(file.name, content, folder=file.parent, allowed_folders=allowed_folders)
    return _load(content, files, label, earlier=earlier)


def load_bytes(files: Mapping[str, bytes], label: str | None = None) -> Model:
    """The project file comes first, and the others by their POSIX paths from its folder. No disk is touched."""
    if not files:
        raise _refusal(Misread("There is no project file", "Supply it as the first of the files"), label)
    name, content = next(iter(files.items()))
    if len(content) > LARGEST_PROJECT:
        raise _refusal(too_large(LARGEST_PROJECT), label or name)
    return _load(content, ProjectFiles(name, content, stored=files), label or name)


def load_data(
    data: Mapping[str, object], *, folder: Location | None = None, allowed_folders: Iterable[Location] = ()
) -> Model:
    """A project with the keys of a file, in which a quantity is text or a forallpeople quantity."""
    content, faults = write_yaml(data)
    home = None if folder is None else Path(folder)
    files = ProjectFiles("project.yaml", content, folder=home, allowed_folders=allowed_folders)
    return _load(content, files, None, faults)


def _load(
    content: bytes,
    files: ProjectFiles,
    label: str | None,
    unwritten: Mapping[KeyPath, Misread] | None = None,
    earlier: EarlierReading | None = None,
) -> Model:
    try:
        text, guessed_encoding = decode(content)
    except Undecodable as fault:
        raise _refusal(fault, label, fault.line) from None
    try:
        return _read(text, guessed_encoding, files, label, unwritten, earlier)
    except InputError as as_typed:
        # An Arabic comma in brackets is part of the text, unless the file then cannot be read.
        if (parted := with_latin_commas(text)) == text:
            raise
        try:
            return _read(parted, guessed_encoding, files, label, unwritten)
        except InputError as with_commas:
            raise min(with_commas, as_typed, key=lambda error: len(error.problems)) from None


def _read(
    text: str,
    guessed_encoding: str | None,
    files: ProjectFiles,
    label: str | None,
    unwritten: Mapping[KeyPath, Misread] | None,
    earlier: EarlierReading | None = None,
) -> Model:
    document = earlier.composed.get(text) if earlier else None
    # A model's keys are laid into the document itself.
    if document is None or _has_model(document.root):
        document = compose(text)
    _refuse_newer_format(document, label)
    diagnostics = Diagnostics(document, label)
    if not document.readable:
        diagnostics.raise_problems()
    if not isinstance(document.root, dict):
        message = "The file is empty" if document.root is None else "This is not a project: it has no keys"
        raise _refusal(Misread(message, _START), label, 1)
    for path, unwritable in (unwritten or {}).items():
        diagnostics.error(path, unwritable.message, unwritable.remedy)
        diagnostics.silence(path)
    if guessed_encoding:
        diagnostics.warn((), "encoding_guessed", encoding=guessed_encoding)
    for path, comment in document.cut_short:
        if path[:1] and fold(str(path[0])) == "project":
            diagnostics.warn(path, "text_cut_short", comment=printable(comment[:40]))
    root, modelled = document.root, None
    if _has_model(root):
        # Most projects have no model, and need not wait for its readers to load.
        from calcdoc.reading.blocks.modelled import Modelled

        spell_out(root)
        modelled = Modelled(root, files, diagnostics)
        root = modelled.root
    entries, scope = read_entries(root, diagnostics, earlier)
    source = Source(label=printable(label), line_of=document.line_of) if label else Source()
    return read_model(entries, scope, files, source, diagnostics, modelled)


def _has_model(root: object) -> bool:
    return isinstance(root, dict) and any(fold(key) == "model" and block is not None for key, block in root.items())


def _refuse_newer_format(document: Document, label: str | None) -> None:
    """Its keys may mean something else, so nothing more is said of such a file."""
    keys = document.root if isinstance(document.root, dict) else {}
    typed = next((value for key, value in keys.items() if fold(key) == "calcdoc"), None)
    with suppress(Misread):
        if isinstance(typed, str) and read_number(typed) > FORMAT_VERSION:
            message = (
                f"The file has format version {quoted(typed)}, newer than version {FORMAT_VERSION}, which this reads"
            )
            line = document.line_of(("calcdoc",))
            raise InputError([problem(message, "Upgrade calcdoc", ("calcdoc",), label, line)])


def _refusal(fault: Misread, label: str | None, line: int | None = None) -> InputError:
    return InputError([problem(fault.message, fault.remedy, (), label, line)])
