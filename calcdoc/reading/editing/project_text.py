"""A project file's bytes with the values that they read as."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from calcdoc.model.problems import InputError, Problem
from calcdoc.parsing.decoding import Undecodable, decode
from calcdoc.parsing.yaml_document import Document, compose
from calcdoc.reading.editing.splicing import Splicer
from calcdoc.reading.editing.writing import Tree
from calcdoc.reading.rewriting import encoding_of


class ProjectText:
    """`values` is None if the text is not sound YAML with keys. They are text, as typed, and need not be valid.

    `composed` has the document by its text, where that had to be composed, so that a loader need not do it again.
    """

    def __init__(self, content: bytes, values: Tree = None) -> None:
        self.content = content
        self.composed = {} if values else _composed(content)
        self.values: Tree = values or next(map(_values_of, self.composed.values()), None)

    def changed(self, values: Tree) -> "ProjectText":
        """The same text, but for what differs in `values`. Raises InputError rather than write anything else."""
        if self.values and values:
            for content in self._spliced(values):
                is_sure = self._splicer.is_plain and self._encoding.startswith("utf")
                changed = ProjectText(content, values if is_sure else None)
                if is_sure or changed.values == values:
                    return changed
        message = "This change cannot be written into the file's text, so nothing was written"
        raise InputError([Problem(message, "Make it in a text editor")])

    def prepare(self) -> None:
        """Does ahead what the first change would wait for."""
        _ = self.values and self._splicer

    @cached_property
    def _encoding(self) -> str:
        return encoding_of(self.content)

    @cached_property
    def _splicer(self) -> Splicer:
        return Splicer(self.content.decode(self._encoding, "replace"))

    def _spliced(self, values: Tree) -> Iterator[bytes]:
        """In its own encoding, or else in UTF-8, since a code page lacks most letters."""
        text = self._splicer.spliced(self.content.decode(self._encoding, "replace"), self.values, values)
        for encoding in dict.fromkeys((self._encoding, "utf-8")):
            with suppress(UnicodeEncodeError):
                yield text.encode(encoding)


def _composed(content: bytes) -> dict[str, Document]:
    try:
        text = decode(content).text
    except Undecodable:
        return {}
    return {text: compose(text)}


def _values_of(document: Document) -> Tree:
    return document.root if isinstance(document.root, dict) and document.root and not document.faults else None
