"""YAML composed into mappings, lists and text that remember their place.

No scalar is given a type, so NO, 010 and 1e3 stay as typed. The tree is built from the parser's events without
recursion, and an alias shares its anchor's value, so neither nesting nor expansion can run away.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

from calcdoc.model.problems import KeyPath
from calcdoc.parsing.arabic_commas import with_latin_commas
from calcdoc.parsing.bar_sizes import unquoted_number
from calcdoc.parsing.spelling import CONTROL, fold, fold_word, quoted, visible
from calcdoc.parsing.vocabulary import FACTORED_SYMBOLS, spellings_of

DEEPEST = 32
LONGEST_TEXT = 20_000
MOST_VALUES = 20_000_000
# Aliases may add this many values, and this many more for each that is written out.
_FREE_EXPANSION, _EXPANSION_PER_VALUE = 200_000, 100

_TOO_DEEP = f"The file is nested more than {DEEPEST} levels deep", "Remove the extra levels"

Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SIZE_KEY = re.compile(r"[^#]*(?:size|sizes)\s*:|\s*-\s+#[0-9]+\s*$", re.IGNORECASE)
_BARE_BAR_NUMBER = re.compile(r"([:\[,] *|^ *- +)#([0-9]{1,2})(?= *(?:[,\]}#]|$))")
_CALL_OUT = re.compile(r" *(#[0-9]{1,2} ?@[^#,}]*)")
# Stands in for the '#' of a bar number. It is a private-use character, which no text needs.
_HASH = "\U0010fffd"
_BLANKS_AT_END = re.compile(r"(?<![ \t])[ \t]+$", re.MULTILINE)


class Place(NamedTuple):
    line: int
    column: int = 0


class Block(dict[str, object]):
    """A mapping. `places` holds each key as typed and its line and column, by its folded spelling."""

    __slots__ = ("places",)
    places: dict[str, tuple[str, int, int]]


class Items(list[object]):
    __slots__ = ("places",)
    places: list[tuple[int, int]]


class YamlFault(NamedTuple):
    line: int | None
    message: str
    remedy: str
    path: KeyPath = ()


@dataclass
class Document:
    """`readable` is False if a fault stopped the reading. `cut_short` has the text that a `#` and a digit follow."""

    root: object = None
    faults: list[YamlFault] = field(default_factory=list)
    readable: bool = True
    cut_short: list[tuple[KeyPath, str]] = field(default_factory=list)

    def place_of(self, path: KeyPath) -> Place | None:
        """The place of a key, or of the nearest key above it that exists."""
        node, place = self.root, None
        for part in path:
            if isinstance(node, Block) and isinstance(part, str):
                found = node.places.get(fold(part)) or _spelt_loosely(node, part)
                if found is None:
                    break
                node, place = node[found[0]], Place(*found[1:])
            elif isinstance(node, Items) and isinstance(part, int) and part < len(node):
                place, node = Place(*node.places[part]), node[part]
            elif part != 0:  # One item may stand for a list of one.
                break
        return place

    def line_of(self, path: KeyPath) -> int | None:
        place = self.place_of(path)
        return place and place.line


def _spelt_loosely(block: Block, key: str) -> tuple[str, int, int] | None:
    for spellings in ({fold_word(key)}, FACTORED_SYMBOLS if key == "factored_loads" else spellings_of(key)):
        if found := next((place for place in block.places.values() if fold_word(place[0]) in spellings), None):
            return found
    return None


class _Stop(Exception):
    def __init__(self, line: int | None, message: str, remedy: str) -> None:
        self.fault = YamlFault(line, message, remedy)


def compose(text: str) -> Document:
    document = Document()
    text = visible(text)
    lines = (_BLANKS_AT_END.sub("", text) if "\t" in text else text).split("\n")
    try:
        if control := CONTROL.search(text):
            raise _Stop(text.count("\n", 0, control.start()) + 1, _control_message(control[0]), "Delete it")
        _Composer(document, [_show_bar_numbers(line) for line in lines]).run()
    except _Stop as stop:
        document.faults.append(stop.fault)
        document.readable = False
    except yaml.YAMLError as error:
        if (parted := with_latin_commas(text)) != text:
            return compose(parted)
        document.faults.extend(_syntax_faults(error, lines))
        document.readable = False
    return document


def _control_message(letter: str) -> str:
    return f"The text holds the control character U+{ord(letter):04X}"


def _show_bar_numbers(line: str) -> str:
    """Keeps the parser from taking an unquoted #8 for a comment, so that it and the rest of its line are read."""
    return _BARE_BAR_NUMBER.sub(rf"\1{_HASH}\2", line) if "#" in line and _SIZE_KEY.match(line) else line


def _syntax_faults(error: yaml.YAMLError, lines: list[str]) -> Iterable[YamlFault]:
    mark, opening = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    line = min(mark.line + 1, len(lines)) if mark else None
    if line and "\t" in lines[line - 1]:
        tabbed = [number for number, text in enumerate(lines, 1) if text.lstrip(" ").startswith("\t")]
        return [
            YamlFault(number, "YAML does not allow a tab here", "Use spaces instead") for number in tabbed or [line]
        ]
    problem, context = getattr(error, "problem", None) or "it cannot be read", getattr(error, "context", None) or ""
    remedy = "Line up the keys of a block, put a space after each colon, and quote text that holds a colon"
    if "nesting" in problem:  # Newer parsers have a limit of their own, which they can meet while looking ahead.
        return [YamlFault(line, *_TOO_DEEP)]
    if line and lines[line - 1].startswith("```"):
        remedy = "Remove the lines of backticks that came with the pasted text"
    elif "escape" in problem or "hexdecimal" in problem:
        remedy = "Use single quotes round text that holds a backslash"
    elif opening and ("flow" in context or "quoted" in context):
        line = opening.line + 1
        remedy = "Close the bracket or quote that opens on this line, and separate its items with commas"
    elif opening and "simple key" in context:
        line = opening.line + 1
    return [YamlFault(line, f"This is not valid YAML: {problem}", remedy)]


class _Open:
    """A mapping or list whose end has not come yet. `key` is the event of the key that awaits its value."""

    __slots__ = ("count_before", "key", "last", "merged", "node", "start")

    def __init__(self, node: Block | Items, start: Any, count_before: int) -> None:
        self.node, self.start, self.count_before = node, start, count_before
        self.key: Any = None
        self.last: tuple[str, Any] | None = None
        self.merged: list[Block] | None = None


class _Composer:
    def __init__(self, document: Document, lines: list[str]) -> None:
        self._document, self._lines = document, lines
        self._stack: list[_Open] = []
        self._anchors: dict[str, tuple[object, int]] = {}
        self._written = self._repeated = 0
        self._unquoted: list[tuple[int, KeyPath, str]] = []

    def run(self) -> None:
        loader = Loader("\n".join(self._lines))
        next_event: Any = loader.get_event
        stack = self._stack
        while (event := next_event()) is not None:
            kind = type(event)
            if kind is yaml.ScalarEvent:
                self._scalar(event)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                self._open(event)
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                self._close(stack.pop())
            elif kind is yaml.AliasEvent:
                self._alias(event)
        self._refuse_unquoted()

    def _refuse_unquoted(self) -> None:
        """Last of all, since the remedy depends on the project's units."""
        root = self._document.root
        keys = root.items() if isinstance(root, Block) else ()
        us_project = any(fold(key) == "units" and isinstance(units, str) and fold(units) == "us" for key, units in keys)
        for line, path, text in self._unquoted:
            fault = unquoted_number(text, us_project=us_project)
            self._document.faults.append(YamlFault(line, fault.message, fault.remedy, path))

    def _scalar(self, event: Any) -> None:
        self._written += 1
        text = event.value
        if event.tag:
            self._refuse_tag(event)
        if len(text) > LONGEST_TEXT:
            raise _Stop(_line(event), f"A value is longer than {LONGEST_TEXT} characters", "Shorten it")
        if event.style:
            if control := CONTROL.search(text):
                raise _Stop(_line(event), _control_message(control[0]), "Delete it, or use single quotes")
            text = event.value = visible(text).strip()
        if _HASH in text:
            text = self._restore_hash(event)
        if event.anchor:
            self._anchors[event.anchor] = text or None, 1
        top = self._stack[-1] if self._stack else None
        if top and top.key is None and type(top.node) is Block:
            top.key = event
            return
        end = event.end_mark
        if text and not event.style and self._lines[end.line].startswith(" #", end.column):
            rest = self._lines[end.line][end.column + 1 :]
            if rest[1:2].isdigit():
                self._document.cut_short.append((self._path(), rest))
        self._add(text or self._hidden_call_out(event), event)

    def _hidden_call_out(self, event: Any) -> str | None:
        """Ties such as #3@12, which YAML takes for a comment and no value."""
        path, end = self._path(), event.end_mark
        found = _CALL_OUT.match(self._lines[end.line], end.column) if end.line < len(self._lines) else None
        if not (found and path and fold_word(str(path[-1])) in {*spellings_of("ties"), "spiral"}):
            return None
        text = found[1].strip()
        self._add_fault(event, f"An unquoted {text} starts a comment in YAML", f"Write {quoted(text)} in quotes")
        return text

    def _restore_hash(self, event: Any) -> str:
        text: str = event.value.replace(_HASH, "#")
        if not event.style and event.value.startswith(_HASH):
            self._unquoted.append((_line(event), self._path(), re.split("[^#0-9]", text)[0]))
        event.value = text
        return text

    def _open(self, event: Any) -> None:
        if event.tag:
            self._refuse_tag(event)
        if len(self._stack) >= DEEPEST:
            raise _Stop(_line(event), *_TOO_DEEP)
        node: Block | Items
        if type(event) is yaml.MappingStartEvent:
            node = Block()
            node.places = {}
        else:
            node = Items()
            node.places = []
        self._stack.append(_Open(node, event, self._written + self._repeated))
        self._written += 1

    def _close(self, done: _Open) -> None:
        node = done.node
        if done.merged and isinstance(node, Block):
            node = _merged(node, done.merged)
        if done.start.anchor:
            self._anchors[done.start.anchor] = node, self._written + self._repeated - done.count_before
        self._add(node, done.start)

    def _alias(self, event: Any) -> None:
        if event.anchor not in self._anchors:
            raise _Stop(
                _line(event),
                f"The alias *{event.anchor} has no finished anchor before it",
                f"Mark an earlier value, outside this one, with &{event.anchor}",
            )
        value, size = self._anchors[event.anchor]
        self._repeated += size
        if self._repeated > min(_FREE_EXPANSION + _EXPANSION_PER_VALUE * self._written, MOST_VALUES):
            raise _Stop(_line(event), "Aliases expand to far more than any project needs", "Use fewer nested aliases")
        self._add(value, event)

    def _add(self, value: object, event: Any) -> None:
        if not self._stack:
            if value is not None and self._document.root is not None:
                raise _Stop(_line(event), "The file holds several YAML documents", "Keep one, and remove the '---'")
            if value is not None:
                self._document.root = value
            return
        top = self._stack[-1]
        node, key = top.node, top.key
        if isinstance(node, Items):
            node.append(value)
            node.places.append((event.start_mark.line + 1, event.start_mark.column))
            return
        if key is None:
            raise _Stop(_line(event), "A key must be plain text", "Remove the extra brackets, or quote the key")
        name, mark = key.value, key.start_mark
        spelling = fold(name)
        if value is None and top.last and _follows_comma(top.last[1], key):
            # Inside braces YAML splits 3,95 m at its comma.
            node[top.last[0]] = f"{node[top.last[0]]},{name}"
            top.last = top.last[0], key
        elif name == "<<":
            self._merge(top, value)
        elif spelling in node.places:
            first, line, _ = node.places[spelling]
            also = "" if first == name else f" as {quoted(first)} (letter case does not count)"
            self._add_fault(
                key, f"Duplicate key: it is already on line {line}{also}", "Remove or rename one of the two"
            )
        else:
            node[name] = value
            node.places[spelling] = name, mark.line + 1, mark.column
            top.last = name, event
        top.key = None

    def _merge(self, top: _Open, value: object) -> None:
        sources = value if isinstance(value, Items) else [value]
        blocks = [source for source in sources if isinstance(source, Block)]
        if len(blocks) < len(sources):
            raise _Stop(_line(top.key), "Only a block of keys can be merged", "Write it like <<: *section")
        if top.merged is not None:
            self._add_fault(top.key, "Duplicate key", "Merge several blocks as a list: <<: [*first, *second]")
        top.merged = [*(top.merged or ()), *blocks]

    def _refuse_tag(self, event: Any) -> None:
        tag = event.tag.replace("tag:yaml.org,2002:", "!!")
        self._add_fault(
            event, f"The YAML tag {quoted(tag)} is not allowed", "Remove it, or quote text that starts with !"
        )

    def _add_fault(self, event: Any, message: str, remedy: str) -> None:
        self._document.faults.append(YamlFault(_line(event), message, remedy, self._path()))

    def _path(self) -> KeyPath:
        return tuple(
            len(level.node) if isinstance(level.node, Items) else level.key.value
            for level in self._stack
            if isinstance(level.node, Items) or level.key
        )


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _follows_comma(before: Any, key: Any) -> bool:
    """Whether only a comma parts two unquoted scalars, with a digit on each side of it."""
    return (
        hasattr(before, "value")
        and not (before.style or key.style or before.anchor)
        and before.value[-1:].isdigit()
        and key.value[:1].isdigit()
        and (before.end_mark.line, before.end_mark.column + 1) == (key.start_mark.line, key.start_mark.column)
    )


def _merged(own: Block, sources: list[Block]) -> Block:
    """A block's own keys win, then those of the earlier source. Merged keys come first."""
    chosen: dict[str, Block] = {}
    for source in sources:
        for spelling in source.places:
            chosen.setdefault(spelling, source)
    chosen |= dict.fromkeys(own.places, own)
    places = {spelling: source.places[spelling] for spelling, source in chosen.items()}
    block = Block((name, chosen[spelling][name]) for spelling, (name, _, _) in places.items())
    block.places = places
    return block
