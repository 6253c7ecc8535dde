"""Sections with their bars and ties, and each tie drawn apart with the sizes to which it is cut and bent."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from calcdoc.codes.common.bar_geometry import clear_cover
from calcdoc.design.detailing.tie_shapes import TieShape, flattened, tail_length, tie_shapes
from calcdoc.model.sections import Section
from calcdoc.report.chapters.parts import joined
from calcdoc.report.chapters.schedule_lines import line_title, section_lines
from calcdoc.report.exports.cad.draughting import BARS, CONCRETE, HEADING, TIES, TITLES, Board, said, wrapped
from calcdoc.report.html.translator import Translator
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value, phrase

# In mm on paper.
_DIMENSION_GAP, _CAPTION_WIDTH, _BETWEEN = 6.0, 62.0, 10.0
MARGIN = 2 * _DIMENSION_GAP + 5


class SectionBlocks:
    """Each section is one block, so that a change to it shows wherever it is used."""

    def __init__(self, board: Board, sections: Iterable[Section]) -> None:
        self.names = {section: f"COLUMN-SECTION-{n}" for n, section in enumerate(dict.fromkeys(sections), 1)}
        for section, name in self.names.items():
            _draw(board.new_block(name), section)

    def place(self, board: Board, section: Section) -> None:
        """With the middle of its overall sides at the board's origin, and its dimensions above and to the left."""
        left, bottom, right, top = section.shape.bounds
        board = board.moved(-(left + right) / 2, -(bottom + top) / 2)
        board.insert(self.names[section], (0, 0))
        gap = _DIMENSION_GAP * board.scale
        if section.shape.diameter:
            board.dimension((left, 0), (right, 0), top + gap, text="%%c<>")
            return
        xs, ys = (sorted({round(at[axis], 3) for ring in section.shape.rings for at in ring}) for axis in (0, 1))
        steps = [list(pairwise(levels)) if 2 < len(levels) <= 6 else [] for levels in (xs, ys)]
        for low, high in steps[0]:
            board.dimension((low, top), (high, top), top + gap)
        for low, high in steps[1]:
            board.dimension((left, low), (left, high), left - gap, upright=True)
        board.dimension((left, top), (right, top), top + gap * (1 + bool(steps[0])))
        board.dimension((left, bottom), (left, top), left - gap * (1 + bool(steps[1])), upright=True)


def _draw(board: Board, section: Section) -> None:
    if section.shape.diameter:
        board.circle((0, 0), section.shape.diameter / 2, CONCRETE)
    else:
        for ring in section.shape.rings:
            board.polyline(ring, CONCRETE, closed=True)
    for tie in tie_shapes(section):
        _draw_tie(board, tie, section)
    for bar in section.bars:
        board.disc((bar.x, bar.y), bar.diameter / 2, BARS)


def _draw_tie(board: Board, tie: TieShape, section: Section) -> None:
    if tie.path:
        board.bent(((x, y, math.tan(turn / 4)) for x, y, turn in tie.path), TIES, section.ties.size.diameter)


def draw_details(board: Board, blocks: SectionBlocks, translator: Translator) -> float:
    """A row for each section, downwards from the origin. Gives their width."""
    widths, top = [], 0.0
    for section in blocks.names:
        top -= board.write(said(section_lines(section)["section"] or "", translator), (0, top), "nw", TITLES, HEADING)
        top -= MARGIN * board.scale
        width, depth = _detail(board.moved(0, top), blocks, section, translator)
        widths.append(width)
        top -= depth + _BETWEEN * board.scale
    return max(widths)


def _detail(board: Board, blocks: SectionBlocks, section: Section, translator: Translator) -> tuple[float, float]:
    scale, shape, lines = board.scale, section.shape, section_lines(section)
    captions = [[joined("colon", line_title(key), text) for key, text in lines.items() if text and key != "section"]]
    alike: dict[object, list[TieShape]] = {}
    for tie in reversed(tie_shapes(section)):
        if tie.path:
            alike.setdefault((tie.kind, round(tie.length, 6)), []).append(tie)
    width = max(shape.width + MARGIN * scale, _CAPTION_WIDTH * scale) + _BETWEEN * scale
    centre = board.moved(MARGIN * scale + shape.width / 2, -shape.depth / 2)
    blocks.place(centre, section)
    _dimension_cover(centre, section)
    for number, ties in enumerate(alike.values(), 1):
        _tie_apart(centre.moved(number * width, 0), ties[0], section)
        captions.append([joined("colon", *_tie_caption(ties, section))])
    heights = []
    for number, caption in enumerate(captions):
        text = wrapped((line for message in caption for line in said(message, translator)), width / scale - 4)
        heights.append(board.write(text, (number * width + 4 * scale, -shape.depth - 5 * scale), "nw"))
    return width * len(captions), shape.depth + 5 * scale + max(heights)


def _dimension_cover(board: Board, section: Section) -> None:
    """Where it is the same all round."""
    if section.form != "polygon" and tie_shapes(section)[-1].path:
        right, bottom = section.shape.width / 2, -section.shape.depth / 2
        x, cover = 0.0 if section.shape.diameter else right, clear_cover(section)
        if math.isclose(tie_shapes(section)[-1].outside[-1] + 2 * cover, section.shape.depth, abs_tol=0.5):
            board.dimension((x, bottom), (x, bottom + cover), right + 4 * board.scale, upright=True, beside=True)


def _tie_apart(board: Board, tie: TieShape, section: Section) -> None:
    half, gap = section.ties.size.diameter / 2, _DIMENSION_GAP * board.scale
    xs, ys = zip(*flattened(tie.path, 0.005), strict=True)
    left, bottom, right, top = min(xs) - half, min(ys) - half, max(xs) + half, max(ys) + half
    board = board.moved(-(left + right) / 2, -(bottom + top) / 2)
    _draw_tie(board, tie, section)
    if tie.kind != "cross_tie" or right - left > top - bottom:
        board.dimension(
            (left, top), (right, top), top + gap, text="<>" if tie.kind in ("hoop", "cross_tie") else "%%c<>"
        )
    if tie.kind == "hoop" or (tie.kind == "cross_tie" and right - left <= top - bottom):
        board.dimension((left, bottom), (left, top), left - gap, upright=True)


def _tie_caption(ties: Sequence[TieShape], section: Section) -> tuple[Phrase, Phrase]:
    tie, size = ties[0], section.ties.size
    title, length = Phrase(f"schedule.piece.{tie.kind}"), Value(math.ceil(tie.length), Kind.LENGTH)
    if tie.kind == "spiral":
        return title, phrase("cad.spiral", size=size.label, pitch=Value(section.ties.spacing, Kind.LENGTH))
    tail = Value(tail_length(size), Kind.LENGTH)
    return title, phrase("cad.tie", count=len(ties), size=size.label, length=length, tail=tail)
