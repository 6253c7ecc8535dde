"""Removes and adds the entries of one mapping or list in a file's text, and leaves what stands between them."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calcdoc.reading.editing.writing import margin
from calcdoc.reading.rewriting import Editor, Node

_REST_OF_LINE = re.compile(r"[^\r\n]*")
_COMMA = re.compile(r"\s*, *")
_LAST_COMMA = re.compile(r",\s*")


class Entry(NamedTuple):
    """A key with its value, or an item with its dash."""

    start: int
    end: int
    stays: bool


class EntryEditor(Editor):
    def applied_to(self, text: str) -> str:
        """What is added at one place stays in the order in which it was added."""
        pieces, done = [], 0
        for start, end, new in sorted(self._edits, key=lambda edit: edit[:2]):
            pieces += [text[done:start], new]
            done = end
        return "".join((*pieces, text[done:]))

    def _start(self, node: Node) -> int:
        return self._index(node.event.start_mark)

    def _end(self, node: Node) -> int:
        """The parser ends a block where the next one starts, after any comments between them."""
        while node.children and not node.event.flow_style:
            node = node.children[-1]
        end = self._index(node.end)
        while self._text[end - 1].isspace():
            end -= 1
        return end

    def _line_start(self, index: int) -> int:
        while index and self._text[index - 1] not in "\r\n":
            index -= 1
        return index

    def _line_end(self, index: int) -> int:
        found = _REST_OF_LINE.match(self._text, index)
        return found.end() if found else index

    def _indent(self, index: int) -> int:
        return len(self._text[self._line_start(index) : index].lstrip("\ufeff"))

    def _rearrange(self, collection: Node, entries: Sequence[Entry], added: Mapping[int, list[str]]) -> None:
        """At least one entry stays. `added` has new texts by the entry that they follow, or by -1 to go first."""
        is_flow = collection.event.flow_style
        first = next(entry for entry in entries if entry.stays)
        between = ", " if is_flow else margin(self._indent(first.start))
        for number, texts in added.items():
            if number < 0:
                self._add(first.start, first.start, "".join(text + between for text in texts))
            else:
                at = entries[number].end if is_flow else self._line_end(entries[number].end)
                self._add(at, at, "".join(between + text for text in texts))
        (self._remove_in_brackets if is_flow else self._remove_lines)(entries)

    def _remove_lines(self, entries: Sequence[Entry]) -> None:
        for entry, following in zip(entries, [*entries[1:], None], strict=True):
            if entry.stays:
                continue
            line, end = self._line_start(entry.start), self._line_end(entry.end)
            if line and not self._text[line : entry.start].strip():
                self._add(line - (2 if self._text[line - 2 : line] == "\r\n" else 1), end, "")
            elif following and following.stays and not self._text[end : following.start].strip():
                self._add(entry.start, following.start, "")
            else:
                self._add(entry.start, end, "")

    def _remove_in_brackets(self, entries: Sequence[Entry]) -> None:
        for entry in entries:
            if not entry.stays:
                comma = _COMMA.match(self._text, entry.end)
                self._add(entry.start, comma.end() if comma else entry.end, "")
        last = max(number for number, entry in enumerate(entries) if entry.stays)
        if entries[last + 1 :] and _LAST_COMMA.fullmatch(self._text, entries[last].end, entries[last + 1].start):
            self._add(entries[last].end, entries[last + 1].start, "")
