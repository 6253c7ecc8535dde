"""Fills in `auto` in a project file's own text, so that comments, layout, line ends and encoding are kept."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from calcdoc.model.problems import InputError
from calcdoc.model.project import Model
from calcdoc.model.sections import BarSize, PerimeterBars, RingBars, Section
from calcdoc.parsing.arabic_commas import with_latin_commas
from calcdoc.parsing.decoding import decode
from calcdoc.parsing.spelling import fold, fold_word, visible
from calcdoc.parsing.vocabulary import spellings_of
from calcdoc.parsing.yaml_document import Loader
from calcdoc.reading.load import load_bytes
from calcdoc.sheet.units import Kind, UnitSystem

_ENCODINGS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", "cp1256", "cp1254", "cp1252")
_LINE_END = re.compile(r"\r\n|\r|\n")
_POINTS_ON_A_LINE = 4
_AUTO = "auto"


def fill_in(model: Model, designed: Mapping[str, Section]) -> bytes:
    """The project file of `model`, with these sections' bars and ties in place of `auto`. Others stay `auto`."""
    name, content = next(iter(model.source.files.items()))
    if not designed:
        return content
    encoding = encoding_of(content)
    editor = Editor(content.decode(encoding, "replace"))
    wanted = {
        fold(section.name): _values(section, designed.get(section.name), model.units)
        for section in model.sections.values()
    }
    editor.set_values(wanted)
    # A byte that the code page lacks is carried over as it is.
    errors = "surrogateescape" if encoding.startswith("cp") else "strict"
    filled = editor.applied_to(content.decode(encoding, errors)).encode(encoding, errors)
    _confirm(model, designed, {**model.source.files, name: filled})
    return filled


def encoding_of(content: bytes) -> str:
    """The codec that reads the file as the loader does, and keeps its byte order mark as a character."""
    text = decode(content).text.lstrip("\ufeff")
    return next(n for n in _ENCODINGS if _LINE_END.sub("\n", content.decode(n, "replace")).lstrip("\ufeff") == text)


def _values(given: Section, designed: Section | None, units: UnitSystem) -> dict[str, str]:
    """The new text of each key that is `auto`. A line feed in it marks where a long value goes on below."""

    def length(amount: float) -> str:
        return f"{round(units.convert(amount, Kind.LENGTH), 9) + 0.0:.12g} {units[Kind.LENGTH].symbol}"

    def size(bar: BarSize) -> str:
        return f"No. {bar.number}" if bar.number else f"{bar.diameter:.15g} mm"

    def bars(section: Section) -> str:
        layout = section.layout
        if isinstance(layout, PerimeterBars):
            return f"{{size: {size(layout.size)}, along_b: {layout.along_b}, along_h: {layout.along_h}}}"
        if isinstance(layout, RingBars):
            return f"{{size: {size(layout.size)}, count: {layout.count}}}"
        origin_x, origin_y = section.origin
        points = [f"[{length(x + origin_x)}, {length(y + origin_y)}]" for x, y, _ in section.placed_bars]
        rows = (points[start : start + _POINTS_ON_A_LINE] for start in range(0, len(points), _POINTS_ON_A_LINE))
        return f"{{size: {size(section.placed_bars[0][2])}, at: [\n" + ",\n".join(map(", ".join, rows)) + "]}"

    def ties(section: Section) -> str:
        chosen = section.ties
        ends = f", end_spacing: {length(chosen.end_spacing)}" if chosen.end_spacing else ""
        legs = "" if chosen.legs_b == chosen.legs_h == 2 else f", legs_b: {chosen.legs_b}, legs_h: {chosen.legs_h}"
        key = "pitch" if section.spiral else "spacing"
        return f"{{size: {size(chosen.size)}, {key}: {length(chosen.spacing)}{ends}{legs}}}"

    values = {}
    if given.layout is None:
        values["bars"] = bars(designed) if designed else _AUTO
    if given.transverse is None:
        values["spiral" if given.spiral else "ties"] = ties(designed) if designed else _AUTO
    return values


@dataclass(eq=False)
class Node:
    """`event` opens it. An alias has a `target`, and a mapping's `children` are its keys and values in turn."""

    event: Any
    end: Any
    target: "Node | None" = None
    children: list["Node"] = field(default_factory=list)

    @property
    def resolved(self) -> "Node":
        return self.target or self

    @property
    def text(self) -> str:
        return str(getattr(self.resolved.event, "value", ""))

    @property
    def own_pairs(self) -> list[tuple["Node", "Node"]]:
        return list(zip(self.children[::2], self.children[1::2], strict=True))

    def pairs(self) -> Iterator[tuple["Node", "Node"]]:
        """In order of precedence: a mapping's own, then those that it merges."""
        own = self.resolved.own_pairs
        yield from (pair for pair in own if pair[0].text != "<<")
        for merged in (value.resolved for key, value in own if key.text == "<<"):
            for source in merged.children if isinstance(merged.event, yaml.SequenceStartEvent) else [merged]:
                yield from source.pairs()

    def find(self, word: str) -> tuple["Node", "Node"]:
        return next(pair for pair in self.pairs() if fold_word(pair[0].text) in spellings_of(word))


class Editor:
    def __init__(self, text: str) -> None:
        self._text, self._edits = text, list[tuple[int, int, str]]()
        self._lines = _LINE_END.split(text)
        self._starts = [0, *(found.end() for found in _LINE_END.finditer(text))]
        self._aliases: list[Node] = []
        seen = "\n".join(visible(line).rstrip(" \t") for line in self._lines)
        try:
            self._root = self._parse(seen)
        except yaml.YAMLError:
            self._aliases.clear()
            self._root = self._parse(with_latin_commas(seen))

    def set_values(self, wanted: Mapping[str, Mapping[str, str]]) -> None:
        """`wanted` has the text of each key, by the folded name of its section."""
        sections: dict[str, Node] = {}
        for key, node in self._root.find("sections")[1].pairs():
            # One that only overrides a model's may be no section of the project.
            if fold(key.text) in wanted:
                sections.setdefault(fold(key.text), node)
        written: dict[Node, str] = {}
        for name, section in sections.items():
            for word, text in wanted[name].items():
                key, value = section.find(word)
                if value in section.children:
                    written[value] = text
                    if text != _AUTO or value.target:
                        self._replace(value, text, key.event.start_mark.column)
        for alias in self._aliases:
            if alias not in written and written.get(alias.resolved, _AUTO) != _AUTO:
                self._replace(alias, _AUTO, 0)
        self._override_inherited(sections, wanted, written)

    def _override_inherited(
        self, sections: Mapping[str, Node], wanted: Mapping[str, Mapping[str, str]], written: dict[Node, str]
    ) -> None:
        """In the order of the text, so that what a section inherits is final before it is looked at."""
        for name, section in sorted(sections.items(), key=lambda named: self._index(named[1].end)):
            differing = {w: text for w, text in wanted[name].items() if written.get(section.find(w)[1], _AUTO) != text}
            if differing:
                self._override(section, [f"{section.find(w)[0].text}: {text}" for w, text in differing.items()])
            for word, text in differing.items():
                key, value = Node(yaml.ScalarEvent(None, None, (True, True), word), None), Node(None, None)
                section.children += [key, value]
                written[value] = text

    def applied_to(self, text: str) -> str:
        pieces, done = [], 0
        for start, end, new in sorted(self._edits):
            pieces += [text[done:start], new]
            done = end
        return "".join((*pieces, text[done:]))

    def _parse(self, text: str) -> Node:
        top = Node(None, None)
        stack, anchors = [top], dict[str, Node]()
        for event in yaml.parse(text, Loader):
            if isinstance(event, yaml.CollectionEndEvent):
                stack.pop().end = event.end_mark
            elif isinstance(event, yaml.NodeEvent):
                node = Node(event, event.end_mark)
                stack[-1].children.append(node)
                if isinstance(event, yaml.AliasEvent):
                    node.target = anchors[event.anchor or ""]
                    self._aliases.append(node)
                elif event.anchor:
                    anchors[event.anchor] = node
                if isinstance(event, yaml.CollectionStartEvent):
                    stack.append(node)
        return next(node for node in top.children if node.children)

    def _replace(self, node: Node, text: str, indent: int) -> None:
        start, end = self._index(node.event.start_mark), self._index(node.end)
        old = self._text[start:end].rstrip()
        anchor = f"&{node.event.anchor} " if node.event.anchor and not node.target else ""
        # A comment can stand inside the old value, after its anchor or the sign of a folded text.
        comments = "".join(f" {comment}" for comment in re.findall(r"(?<=\s)#[^\r\n]*", old))
        text = f"{anchor}{comments.lstrip()}\n{text}" if comments else anchor + text
        self._add(start, start + len(old), text.replace("\n", "\n" + " " * (indent + 2)))

    def _override(self, section: Node, pairs: list[str]) -> None:
        """Give a section keys of its own in place of those that it inherits."""
        if section.target:
            text = f"{{<<: *{section.event.anchor}, {', '.join(pairs)}}}"
            self._replace(section, text, section.event.start_mark.column)
            return
        key, merged = next(pair for pair in section.own_pairs if pair[0].text == "<<")
        margin = "\n" + " " * key.event.start_mark.column
        pairs = [pair.replace("\n", f"{margin}  ") for pair in pairs]
        if section.event.flow_style:
            at, text = self._index(merged.end), "".join(f", {pair}" for pair in pairs)
        elif merged.target or merged.event.flow_style:
            at = self._starts[merged.end.line] + len(self._lines[merged.end.line])
            text = "".join(margin + pair for pair in pairs)
        else:
            at, text = self._index(key.event.start_mark), "".join(pair + margin for pair in pairs)
        self._add(at, at, text)

    def _add(self, start: int, end: int, text: str) -> None:
        line_end = _LINE_END.search(self._text, start) or _LINE_END.search(self._text)
        self._edits.append((start, end, text.replace("\n", line_end[0] if line_end else "\n")))

    def _index(self, mark: Any) -> int:
        """The parser saw the text without its invisible characters."""
        if mark.line >= len(self._lines):
            return len(self._text)
        seen = [0, *(index + 1 for index, letter in enumerate(self._lines[mark.line]) if visible(letter))]
        return int(self._starts[mark.line] + seen[min(mark.column, len(seen) - 1)])


def _confirm(model: Model, designed: Mapping[str, Section], files: Mapping[str, bytes]) -> None:
    try:
        again = load_bytes(files).sections
    except InputError:
        again = {}
    for name, section in {**model.sections, **designed}.items():
        if name not in again or not _alike(section, again[name]):
            message = "the design cannot be written into this file's text, so nothing was written"
            remedy = "Write the section out in full, without aliases or merges, and run the command again"
            raise InputError([model.source.problem(("sections", name), message, remedy)])


def _alike(first: Section, second: Section) -> bool:
    def numbers(section: Section) -> list[float]:
        found = [float(section.layout is None), float(section.transverse is None)]
        if ties := section.transverse:
            found += [ties.size.diameter, ties.size.area, ties.spacing, ties.spacing_at_ends, ties.legs_b, ties.legs_h]
        if not section.is_auto:
            found += [number for bar in section.bars for number in (bar.x, bar.y, bar.diameter, bar.area)]
        return found

    ours, theirs = numbers(first), numbers(second)
    return len(ours) == len(theirs) and all(math.isclose(a, b, abs_tol=1e-8) for a, b in zip(ours, theirs, strict=True))
