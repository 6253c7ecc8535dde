"""The schedule as a ruled table: types across, and storeys from the top down."""

from collections.abc import Sequence
from itertools import accumulate

from calcdoc.checks.schedule import in_runs
from calcdoc.design.detailing.column_types import ColumnType
from calcdoc.model.project import Model
from calcdoc.report.chapters.schedule_lines import Band, bands, line_title
from calcdoc.report.exports.cad.draughting import (
    FAILED,
    HEADING,
    LINE,
    SIZE,
    TABLE,
    TEXT,
    TITLES,
    UNCHECKED,
    Board,
    Layer,
    said,
    wrapped,
)
from calcdoc.report.exports.cad.sections import MARGIN, SectionBlocks
from calcdoc.report.html.translator import Translator
from calcdoc.sheet.words import Phrase

# In mm on paper.
_SIDE, _NARROWEST, _PADDING = 42.0, 66.0, 1.2
_TYPES_ACROSS = 10
_LAYERS = {"fail": FAILED, "lighter_foot": FAILED, "not_checked": UNCHECKED}


def draw_schedule(
    board: Board, model: Model, types: Sequence[ColumnType], blocks: SectionBlocks, translator: Translator
) -> float:
    """Downwards from the origin. Gives its width."""
    top, widths = 0.0, []
    for start in range(0, len(types), _TYPES_ACROSS):
        table = _Table(board.moved(0, top), types[start : start + _TYPES_ACROSS], translator)
        for band in bands(model, table.types):
            table.add_band(band, blocks)
        table.close()
        top += table.level - 15 * board.scale
        widths.append(table.edges[-1])
    return max(widths)


class _Table:
    def __init__(self, board: Board, types: Sequence[ColumnType], translator: Translator) -> None:
        self.board, self.types, self.translator, self.level = board, types, translator, 0.0
        widest = (max(lift.section.shape.width for lift in kind.lifts) / board.scale for kind in types)
        self.widths = [_SIDE, *(max(width + 2 * MARGIN, _NARROWEST) for width in widest)]
        self.edges = list(accumulate((width * board.scale for width in self.widths), initial=0.0))
        self._rule(TITLES)
        self._row([said(Phrase("export.type"), translator), *([kind.name] for kind in types)], TITLES, HEADING)
        self._row([said(Phrase("export.mark"), translator), *([", ".join(in_runs(kind.marks))] for kind in types)])
        self._rule(TITLES)

    def add_band(self, band: Band, blocks: SectionBlocks) -> None:
        scale = self.board.scale
        head = wrapped([band.storeys, band.levels or ""], _SIDE - 2 * _PADDING)
        depth = max(len(head) * LINE * SIZE * scale, *(section.shape.depth for section in band.sections if section))
        middle = self.level - MARGIN * scale - depth / 2
        self.board.write(head, (self._middle(0), middle), layer=TITLES)
        for index, section in enumerate(band.sections, 1):
            if section:
                blocks.place(self.board.moved(self._middle(index), middle), section)
        self.level -= depth + (MARGIN + 4) * scale
        for key, cells in band.lines.items():
            self._rule(TABLE)
            texts = ([line for message in cell for line in said(message, self.translator)] for cell in cells)
            self._row([said(line_title(key), self.translator), *texts], _LAYERS.get(key, TEXT))
        self._rule(TITLES)

    def close(self) -> None:
        for x in self.edges:
            self.board.line((x, 0), (x, self.level), TITLES if x in (0, self.edges[-1]) else TABLE)

    def _middle(self, index: int) -> float:
        return (self.edges[index] + self.edges[index + 1]) / 2

    def _rule(self, layer: Layer) -> None:
        self.board.line((0, self.level), (self.edges[-1], self.level), layer)

    def _row(self, cells: Sequence[Sequence[str]], layer: Layer = TEXT, size: float = SIZE) -> None:
        texts = [wrapped(cell, width - 2 * _PADDING, size) for cell, width in zip(cells, self.widths, strict=True)]
        height = (max(map(len, texts)) * LINE * size + _PADDING) * self.board.scale
        for index, text in enumerate(texts):
            self.board.write(text, (self._middle(index), self.level - height / 2), "c", layer, size)
        self.level -= height
