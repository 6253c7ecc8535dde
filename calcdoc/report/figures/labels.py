"""Lettering: symbols with real subscripts, text in either direction, and their arrangement. Lengths are in mm."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from calcdoc.report.equations import tree
from calcdoc.report.equations.parse import parse
from calcdoc.report.figures.glyphs import ARABIC, ITALIC, UPRIGHT, FontName, Outline, shape
from calcdoc.report.language import Language, Piece, Wording
from calcdoc.sheet.numbers import number_text, quantity_text
from calcdoc.sheet.symbols import symbol_latex
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Words

SIZE = 7.8 * 25.4 / 72
_SCRIPT = 0.72
# Amiri looks smaller than STIX at the same size.
_ARABIC_SCALE = 1.15
_LONGEST_NAME = 80
_ARABIC = "\u0600-\u06ff\u0750-\u077f\u08a0-\u08ff\ufb50-\ufdff\ufe70-\ufefc"
_ARABIC_RUN = re.compile(f"([{_ARABIC}](?:[{_ARABIC}\\W\\d]*[{_ARABIC}])?(?: ?\\d+)?)")
_LATIN = f"[^\\W{_ARABIC}]"
_LATIN_RUN = re.compile(f"((?:(?<!\\w)[-+−])?{_LATIN}(?:[^{_ARABIC}()]*{_LATIN})?[%°]?)")

Align = Literal["left", "centre", "right"]
_SHARES = {"left": 0.0, "centre": 0.5, "right": 1.0}


@dataclass(frozen=True, eq=False)
class Label:
    """Glyphs, each with its place and size, measured from the left end of the first baseline."""

    glyphs: tuple[tuple[Outline, float, float, float], ...] = ()
    width: float = 0.0

    @cached_property
    def top(self) -> float:
        return max([0.7 * SIZE, *(y + size * outline.vertices[:, 1].max() for outline, _, y, size in self.glyphs)])

    @cached_property
    def bottom(self) -> float:
        return min([0.0, *(y + size * outline.vertices[:, 1].min() for outline, _, y, size in self.glyphs)])

    @property
    def height(self) -> float:
        return self.top - self.bottom


def _joined(parts: Iterable[tuple[Label, float, float]], width: float) -> Label:
    glyphs = ((outline, x + dx, y + dy, size) for label, dx, dy in parts for outline, x, y, size in label.glyphs)
    return Label(tuple(glyphs), width)


def row(*labels: Label, gap: float = 0.0) -> Label:
    parts, x = [], 0.0
    for label in labels:
        parts.append((label, x, 0.0))
        x += label.width + gap
    return _joined(parts, x - gap if labels else 0.0)


def stack(*labels: Label, align: Align = "centre") -> Label:
    width, parts, y = max((label.width for label in labels), default=0.0), [], 0.0
    for index, label in enumerate(labels):
        if index:
            y -= max(1.24 * SIZE, label.top - labels[index - 1].bottom + 0.45)
        parts.append((label, (width - label.width) * _SHARES[align], y))
    return _joined(parts, width)


def shrunk(label: Label, width: float) -> Label:
    """The last resort for a formula or a number that cannot wrap."""
    if label.width <= width:
        return label
    by = width / label.width
    return Label(tuple((outline, x * by, y * by, size * by) for outline, x, y, size in label.glyphs), width)


@lru_cache(maxsize=4096)
def run(characters: str, face: FontName = UPRIGHT, size: float = SIZE) -> Label:
    glyphs, advance = shape(characters, face)
    size *= _ARABIC_SCALE if face == ARABIC else 1.0
    return Label(tuple((outline, x * size, y * size, size) for outline, x, y in glyphs), advance * size)


def text(characters: str, *, right_to_left: bool) -> Label:
    """Plain text, in which runs of the other script keep their own direction."""
    if right_to_left:
        parts = _LATIN_RUN.split(characters)
        runs = [run(part, UPRIGHT if index % 2 else ARABIC) for index, part in enumerate(parts) if part]
        return row(*reversed(runs))
    parts = _ARABIC_RUN.split(characters)
    return row(
        *(text(part, right_to_left=True) if index % 2 else run(part) for index, part in enumerate(parts) if part)
    )


def name(characters: str, width: float = 34.0) -> Label:
    """A user's name for something, as plain text. A long one loses its middle, as names often differ at the end."""
    visible = (c for c in " ".join(characters.split()) if not unicodedata.category(c).startswith("C"))
    whole = unicodedata.normalize("NFC", "".join(visible))
    directions = (unicodedata.bidirectional(character) for character in whole)
    right_to_left = next((way for way in directions if way in ("L", "AL")), "L") == "AL"
    kept = min(len(whole), _LONGEST_NAME)
    while True:
        tail = kept // 3
        shown = whole if kept == len(whole) else f"{whole[: kept - tail]}…{whole[len(whole) - tail :]}"
        label = text(shown, right_to_left=right_to_left)
        if label.width <= width or kept <= 1:
            return label
        kept = max(1, min(kept - 1, int(kept * width / label.width)))


@lru_cache(maxsize=1024)
def symbol(name_or_latex: str) -> Label:
    return _formula(parse(symbol_latex(name_or_latex)), SIZE)


def _formula(nodes: tree.Row, size: float) -> Label:
    spaced = tree.spaced(nodes, in_script=size < SIZE)
    return row(*(part for gap, _, node in spaced for part in (Label((), gap * size), _node(node, size))))


def _operand(nodes: tree.Row, size: float) -> Label:
    nodes = tree.ungrouped(nodes)
    return _formula(nodes, size) if len(nodes) == 1 else _node(tree.Brackets("(", nodes, ")"), size)


def _node(node: tree.Node, size: float) -> Label:
    match node:
        case tree.Symbol():
            return run(node.text.translate(tree.TEXT_FORMS), ITALIC if node.italic else UPRIGHT, size)
        case tree.Space():
            return Label((), node.em * size)
        case tree.Group():
            return _formula(node.body, size)
        case tree.Fraction():
            return row(_operand(node.numerator, size), run("/", UPRIGHT, size), _operand(node.denominator, size))
        case tree.Radical():
            return row(_formula(node.degree, size * _SCRIPT), run("√", UPRIGHT, size), _operand(node.body, size))
        case tree.Brackets():
            return row(run(node.left, UPRIGHT, size), _formula(node.body, size), run(node.right, UPRIGHT, size))
        case tree.Scripts():
            base, below = _node(node.base, size), _formula(node.below, size * _SCRIPT)
            is_raised = not (tree.is_prime(node.above) or node.above == (tree.Symbol("°"),))
            above = _formula(node.above, size * _SCRIPT if is_raised else size)
            lean = 0.14 * size * bool(node.above)
            rise = 0.38 * size * is_raised
            parts = [(base, 0, 0), (below, base.width, -0.2 * size), (above, base.width + lean, rise)]
            return _joined(parts, base.width + max(below.width, above.width + lean) + 0.03 * size)


@dataclass(frozen=True)
class Lettering:
    """Labels in the report's languages and units."""

    wording: Wording

    @property
    def is_mirrored(self) -> bool:
        return self.wording.language == "ar"

    def number(self, amount: float, kind: Kind = Kind.NUMBER) -> Label:
        return run(number_text(self.wording.units.convert(amount, kind)))

    def quantity(self, amount: float, kind: Kind = Kind.NUMBER, named: str = "") -> Label:
        value = quantity_text(amount, kind, self.wording.units)
        return row(symbol(self.wording.spell(named)), run(f" = {value}")) if named else run(value)

    def measure(self, named: str, kind: Kind) -> Label:
        """A symbol and its unit, as on an axis."""
        unit = self.wording.units[kind].symbol
        return row(symbol(self.wording.spell(named)), run(f" ({unit})" if unit else ""))

    def dimensions_note(self) -> Label:
        return self.line("drawing.dimensions", run(f"({self.wording.units[Kind.LENGTH].symbol})"))

    def block(self, words: str | Words, width: float = 60.0, align: Align = "centre") -> Label:
        """English above Arabic, each wrapped to the width."""
        versions = self._versions(words)
        return stack(*(line for version in versions for line in _wrapped(*version, width)), align=align)

    def line(
        self, words: str | Words, middle: Label | None = None, width: float = 80.0, align: Align = "centre"
    ) -> Label:
        """English on the left and Arabic on the right of what they share; one above the other if that is too wide."""
        versions = {language: _sentence(pieces, language) for pieces, language in self._versions(words)}
        label = row(*filter(None, (versions.get("en"), middle, versions.get("ar"))), gap=1.6)
        if label.width <= width:
            return label
        return stack(self.block(words, width, align), *([shrunk(middle, width)] if middle else []), align=align)

    def _versions(self, words: str | Words) -> list[tuple[list[Piece], Language]]:
        versions = [(self.wording.pieces(words, language), language) for language in self.wording.languages]
        return versions[:1] if versions[0][0] == versions[-1][0] else versions


def _sentence(pieces: Sequence[Piece], language: Language, width: float = 34.0) -> Label:
    def label(piece: Piece) -> Label:
        if piece.kind == "latex":
            return _formula(parse(piece.text), SIZE)
        if piece.kind == "user":
            return name(piece.text, width)
        return text(piece.text, right_to_left=language == "ar" and piece.kind == "words")

    return row(*map(label, reversed(pieces) if language == "ar" else pieces))


def _wrapped(pieces: list[Piece], language: Language, width: float) -> list[Label]:
    whole = _sentence(pieces, language, width)
    if whole.width <= width:
        return [whole]
    space = Piece("words", " ")
    words: list[list[Piece]] = [[]]
    for kind, characters in pieces:
        first, *others = characters.split(" ") if kind == "words" else [characters]
        words[-1].append(Piece(kind, first))
        words += [[Piece(kind, other)] for other in others]
    gap = _sentence([space], language).width
    widths = [_sentence(word, language, width).width + gap for word in words]

    def broken(limit: float) -> list[list[Piece]]:
        lines: list[list[Piece]] = []
        used = math.inf
        for word, word_width in zip(words, widths, strict=True):
            used += word_width
            if used - gap > limit:
                lines.append(word)
                used = word_width
            else:
                lines[-1] = [*lines[-1], space, *word]
        return lines

    # The narrowest measure that takes no more lines leaves no word alone on the last.
    lines = min((broken(width * tenths / 10) for tenths in range(5, 11)), key=len)
    return [shrunk(_sentence(line, language, width), width) for line in lines]
