"""Tables. Their columns are measured here, since WeasyPrint's automatic layout would lay out every cell three times."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from calcdoc.report.chapters.parts import Inequality, Latex, Listing, ListingCell, Message, Ratio
from calcdoc.report.equations import Mathematics
from calcdoc.report.html import TEXT_WIDTH, View
from calcdoc.report.html.numerals import aligned
from calcdoc.report.html.translator import Translator
from calcdoc.report.html.typefaces import ARABIC_LETTER, width_in_em
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Failing, Status, TableColumn
from calcdoc.sheet.printing import brief_latex, ratio_text
from calcdoc.sheet.symbols import symbol_latex
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase

_SIZE_PT, _LEAST_SIZE_PT, _SYMBOL_SCALE = 8.0, 6.4, 1.15
# In em. A word longer than the longest is broken rather than given room.
_PADDING, _INDENT, _BAR, _MARK, _LONGEST_WORD, _SHORT_TEXT = 1.2, 1.5, 3.8, 1.9, 14.0, 11.5
_MOST_ROWS_KEPT_TOGETHER = 12
_DASH = "–"


class _Cell(NamedTuple):
    """`least` and `most` are the widths, in em, at which it is fully wrapped and not wrapped at all."""

    view: View
    least: float
    most: float


@dataclass
class _Column:
    head: _Cell
    cells: list[_Cell]
    style: str

    def __post_init__(self) -> None:
        self.least = max(cell.least for cell in (self.head, *self.cells)) + _PADDING
        self.most = max(self.least, max(cell.most for cell in (self.head, *self.cells)) + _PADDING)

    def indent(self) -> None:
        """Keeps words that start at the left away from numbers that end at the right."""
        self.style, self.least, self.most = "indented", self.least + _INDENT, self.most + _INDENT
        self.cells = [
            cell._replace(view=cell.view | {"style": f"{cell.view['style']} indented"}) for cell in self.cells
        ]


def status_view(status: Status, translator: Translator) -> View:
    return {"name": status.value, "words": translator.say(Phrase(f"report.status.{status.value}"))}


def table_views(
    table: Listing,
    translator: Translator,
    mathematics: Mathematics,
    *,
    has_footer: bool = False,
    room: float = TEXT_WIDTH,
) -> Iterator[View]:
    """One view, or several that each repeat the first column when the table is too wide even in small type."""
    if not table.columns:
        return
    columns = _columns(table, translator, mathematics, room)
    if table.folded and len(table.rows) > 3 and (table.dense or len(columns) == 2):
        columns = _folded(columns)
    for before, column in pairwise(columns):
        if before.style == "numbers" and not column.style and translator.first == "en":
            column.indent()

    def view(group: Sequence[_Column]) -> View:
        return _view(group, mathematics, room) | {"has_footer": has_footer, "is_dense": table.dense}

    first, *others = columns
    group = [first]
    for column in others:
        if len(group) > 1 and sum(each.least for each in (*group, column)) * _LEAST_SIZE_PT > TEXT_WIDTH:
            yield view(group)
            group = [first]
        group.append(column)
    yield view(group)


def _columns(table: Listing, translator: Translator, mathematics: Mathematics, room: float) -> list[_Column]:
    """In a bilingual table with room, the Arabic of a first or last column is a column of its own at the far right."""
    contents = [[row[index] for row in table.rows] for index in range(len(table.columns))]
    columns = [
        _column(head, cells, translator, mathematics) for head, cells in zip(table.columns, contents, strict=True)
    ]
    worded = [index for index, column in enumerate(columns) if any(cell.view.get("second") for cell in column.cells)]
    # Parting one of two columns that say the same kind of thing would leave them unlike.
    vocabularies = [set(contents[index]) for index in worded]
    # A middle column's Arabic would stand beyond other columns, and seem to belong to them.
    outer = [index for index in worded if index in (0, len(columns) - 1)][: 1 if table.dense else None]
    if not outer or (
        len(columns) > 2 and not table.dense and any(one & other - {None} for one, other in pairwise(vocabularies))
    ):
        return columns
    index = max(outer, key=lambda at: sum(cell.most for cell in columns[at].cells if cell.view.get("second")))
    english, arabic = (_half(table.columns[index], contents[index], translator, side) for side in (False, True))
    parted = [*columns[:index], english, *columns[index + 1 :], arabic]
    fits = sum(min(column.most, max(column.least, _SHORT_TEXT)) for column in parted) * _SIZE_PT <= room
    return parted if fits or table.dense else columns


def _half(head: TableColumn, cells: Sequence[ListingCell], translator: Translator, arabic: bool) -> _Column:
    def half(content: ListingCell) -> _Cell:
        if not isinstance(content, Message):
            return _text("", translator) if arabic else _cell(content, translator)
        said = translator.say(content)
        html = said.second if arabic else said.main
        least, most = translator.extent(content, "ar" if arabic else "en") if html else (0, 0)
        view = {"kind": "text", "main": html, "second": "", "style": "ar" if arabic else ""}
        return _Cell(view, min(least, _LONGEST_WORD), most)

    title = half(head.title or "")
    heading = title._replace(view={"lines": [title.view] if head.title else [], "symbol": "", "unit": ""})
    return _Column(heading, [half(cell) for cell in cells], "end" if arabic else "")


def _column(
    head: TableColumn, contents: Sequence[ListingCell], translator: Translator, mathematics: Mathematics
) -> _Column:
    amounts = [translator.units.convert(cell, head.kind) for cell in contents if isinstance(cell, float)]
    numerals = iter(aligned(amounts, ratios=head.kind is Kind.NUMBER))
    given = [cell for cell in contents if cell is not None]
    numeric = bool(amounts) or all(isinstance(cell, int) for cell in given)
    cells = []
    for content in contents:
        if isinstance(content, float | int) or (content is None and numeric):
            text = next(numerals) if isinstance(content, float) else _DASH if content is None else str(content)
            width = 1.04 * width_in_em(text)
            style = "number failing" if isinstance(content, Failing) else "number"
            cells.append(_Cell({"kind": "text", "main": text, "second": "", "style": style}, width, width))
        elif isinstance(content, Inequality):
            latex = brief_latex(content.check, translator.units)
            width = mathematics.width(latex, _SYMBOL_SCALE)
            cells.append(_Cell({"kind": "symbol", "symbol": latex, "style": ""}, width, width))
        elif isinstance(content, Latex):
            # A formula can be much wider than its letters, and cannot wrap in a cell.
            cell, width = _cell(content, translator), mathematics.width(content.source, _SYMBOL_SCALE)
            cells.append(cell._replace(least=max(cell.least, width), most=max(cell.most, width)))
        else:
            cells.append(_cell(content, translator))
    return _Column(_head(head, translator), cells, "numbers" if numeric else "")


def _head(head: TableColumn, translator: Translator) -> _Cell:
    unit = translator.units[head.kind].symbol
    symbol = Latex(symbol_latex(head.symbol)) if head.symbol else ""
    least = most = max(width_in_em(unit), _SYMBOL_SCALE * translator.extent(symbol, "en")[1])
    lines = []
    if head.title:
        said = translator.say(head.title)
        for html, language in zip(said, translator.wording.languages, strict=False):
            if html:
                lines.append({"main": html, "style": "ar" if language == "ar" else ""})
                word, whole = translator.extent(head.title, language)
                least, most = max(least, 1.05 * min(word, _LONGEST_WORD)), max(most, 1.05 * whole)
    return _Cell({"lines": lines, "symbol": symbol_latex(head.symbol), "unit": unit}, least, most)


def _cell(content: ListingCell, translator: Translator) -> _Cell:
    match content:
        case Status():
            words = Phrase(f"report.status.{content.value}")
            widths = [1.1 * translator.extent(words, language)[1] for language in translator.wording.languages]
            view: View = {"kind": "status", "status": status_view(content, translator), "style": ""}
            whole = max(widths) if content is Status.NOT_CHECKED else sum(widths) + 0.5
            return _Cell(view, max(widths) + _MARK, whole + _MARK)
        case Ratio(amount, status):
            text = ratio_text(amount)
            view = {"kind": "ratio", "text": text, "share": min(amount, 1), "status": status.value, "style": "ratio"}
            return _Cell(view, width_in_em(text) + _BAR, width_in_em(text) + _BAR)
        case Latex(source):
            width = _SYMBOL_SCALE * translator.extent(content, "en")[1]
            return _Cell({"kind": "symbol", "symbol": source, "style": ""}, width, width)
        case Clause():
            return _text(translator.citation(content), translator)
        case None:
            return _text(_DASH, translator)
        case float() | int() | Inequality():
            raise TypeError("numbers are set by their column")
    return _text(content, translator)


def _text(message: Message, translator: Translator) -> _Cell:
    said, style = translator.say(message), "ar" if translator.first == "ar" else ""
    extents = [
        translator.extent(message, language) for language in translator.wording.languages[: 2 if said.second else 1]
    ]
    least, most = max(word for word, _ in extents), max(whole for _, whole in extents)
    if style and not ARABIC_LETTER.search(translator.plain(message, "ar")):
        said, style = said._replace(main=translator.neutral(message)), "latin"
    elif style:
        # A short Latin run inside Arabic does not wrap.
        least = max(least, min(most, _SHORT_TEXT))
    if most <= _SHORT_TEXT and not isinstance(message, Phrase):
        least = most
    view = {"kind": "text", "main": said.main, "second": said.second, "style": style}
    return _Cell(view, min(least, _LONGEST_WORD), most)


def _folded(columns: list[_Column]) -> list[_Column]:
    half = (len(columns[0].cells) + 1) // 2
    blank = _Cell({"kind": "text", "main": Markup(), "second": "", "style": ""}, 0, 0)
    folded = []
    for start in (0, half):
        for column in columns:
            part = _Column(column.head, [*column.cells, blank][start : start + half], column.style)
            part.least, part.most = column.least, column.most
            folded.append(part)
    return folded


def _widths(columns: Sequence[_Column], room: float) -> list[float]:
    """Narrow columns get all that they want first, and the wordy ones share the rest."""
    spare = room - sum(column.most for column in columns)
    if spare >= 0:
        return [column.most + spare / len(columns) for column in columns]
    low, high = 0.0, room
    for _ in range(20):
        cap = (low + high) / 2
        total = sum(max(column.least, min(column.most, cap)) for column in columns)
        low, high = (cap, high) if total <= room else (low, cap)
    return [max(column.least, min(column.most, low)) for column in columns]


def _typeset(view: View, mathematics: Mathematics, size: float) -> View:
    """A symbol drawn as an equation is one box; as running text it would be six."""
    if not view.get("symbol"):
        return view
    latex, size = view["symbol"], round(size * _SYMBOL_SCALE, 2)
    width = mathematics.width(latex, size) + 0.1
    return view | {"symbol": {"width": width, "equation": mathematics.display(latex, TEXT_WIDTH, size)}}


def _view(columns: Sequence[_Column], mathematics: Mathematics, room: float) -> View:
    size = min(_SIZE_PT, room / sum(column.least for column in columns))
    widths = _widths(columns, room / size)
    cells = ([_typeset(cell.view, mathematics, size) for cell in column.cells] for column in columns)
    rows = [list(row) for row in zip(*cells, strict=True)]
    return {
        "kind": "table",
        "caption": None,
        "size": round(size, 2) if size < _SIZE_PT else None,
        "columns": [
            {"share": width / sum(widths), "style": column.style, **_typeset(column.head.view, mathematics, size)}
            for column, width in zip(columns, widths, strict=True)
        ],
        "has_head": any(any(column.head.view.values()) for column in columns),
        "rows": rows,
        "is_short": len(rows) <= _MOST_ROWS_KEPT_TOGETHER,
    }
