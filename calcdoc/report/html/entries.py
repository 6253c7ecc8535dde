"""One chapter's entries as views. Numbering starts afresh in each chapter, so chapters can be rendered separately."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count, groupby

from markupsafe import Markup

from calcdoc.report.chapters.parts import (
    Banner,
    Chapter,
    Grid,
    Listing,
    Located,
    Message,
    Name,
    Names,
    Part,
    Remark,
    SideBySide,
    joined,
)
from calcdoc.report.equations import Mathematics
from calcdoc.report.figures.drawing import draw
from calcdoc.report.figures.svg import Drawn
from calcdoc.report.html import TEXT_WIDTH, View
from calcdoc.report.html.direction import markup, starts_in_arabic
from calcdoc.report.html.grids import grid_view
from calcdoc.report.html.head_and_foot import labelled
from calcdoc.report.html.pictures import Address, FigurePicture
from calcdoc.report.html.schedule import schedule_view
from calcdoc.report.html.tables import status_view, table_views
from calcdoc.report.html.translator import Translated, Translator
from calcdoc.report.language import Piece
from calcdoc.sheet.clauses import Clause
from calcdoc.sheet.entries import Check, Figure, Heading, Note, Reading, Status, Step, Table, Verdict
from calcdoc.sheet.printing import Mathematical, entry_latex, print_step, ratio_text
from calcdoc.sheet.words import Phrase, Text, as_words, phrase

_EQUATION_PT, _TITLE_PT = 9.5, 8.3
# The room for an equation, in points: beside one title, between two, under them, and across the page.
# A check's is less by its verdict.
_BESIDE, _BETWEEN, _UNDER, _ACROSS, _VERDICT = 310, 230, 340, 457, 104
_LONGEST_TITLE_BETWEEN, _SPARE_STEP = 205, 35
# A passed check on one line, and two tables side by side.
_IN_A_ROW, _IN_A_SHORT_ROW, _PANELS = 176, 100, (221, 270.9)
_NAMES_IN_A_PARAGRAPH = 80
# Two halves side by side read in order only while they share a page.
_FOLDED_ROWS = range(10, 61)
_POINTS_PER_MM = 72 / 25.4
_FIGURE_GAP, _LEAST_FIGURE_SCALE, _TALLEST_FIGURE = 10, 0.82, 560


def banner_view(banner: Banner, translator: Translator) -> View:
    detail = translator.say(banner.detail) if banner.detail else None
    return {"kind": "banner", "status": banner.status.value, "title": translator.say(banner.title), "detail": detail}


class ChapterRenderer:
    def __init__(self, number: str, translator: Translator, mathematics: Mathematics, address: Address) -> None:
        self._number, self._translator, self._mathematics, self._address = number, translator, mathematics, address
        self._figures, self._tables = count(1), count(1)
        self._headings: list[int] = []

    def view(self, chapter: Chapter, *, opens: bool = True) -> View:
        """A long chapter may come in excerpts, of which only the first `opens` it."""
        views: list[View] = []
        shown = (entry for entry in chapter.entries if not isinstance(entry, Reading))
        for are_figures, group in groupby(shown, lambda entry: isinstance(entry, Figure)):
            if are_figures:
                views += self._figure_rows([entry for entry in group if isinstance(entry, Figure)])
            else:
                views += (view for entry in group for view in self._views(entry))
        heading = self._heading(chapter.title, 0) | {"starts_page": chapter.starts_page} if opens else None
        page_head = labelled("table.column", Name(chapter.column), self._translator) if chapter.column else None
        return {"heading": heading, "entries": views, "leaves": (), "page_head": page_head}

    def _views(self, entry: Part) -> Iterable[View]:
        """Tables and lists of names may take several views."""
        match entry:
            case Names():
                return self._names(entry)
            case Listing():
                return table_views(entry, self._translator, self._mathematics)
            case SideBySide():
                return [self._side_by_side(entry)]
            case Table():
                return self._table(entry)
            case Figure() | Reading():
                raise TypeError(f"a {type(entry).__name__} is not set on its own")
            case Heading(title, level):
                return [self._heading(title, max(level, 1))]
        return [self._block(entry)]

    def _block(self, entry: Note | Remark | Banner | Grid | Located | Verdict | Mathematical) -> View:
        match entry:
            case Note(title, clause):
                return {"kind": "note", "clause": self._clause(clause), "text": self._translator.say(title)}
            case Remark(text):
                return self._remark(text)
            case Banner():
                return banner_view(entry, self._translator)
            case Grid(style="schedule"):
                return schedule_view(entry, self._translator, self._address)
            case Grid():
                return grid_view(entry, self._translator)
            case Located(place, finding):
                return self._finding(finding, place)
            case Check() | Verdict():
                return self._finding(entry)
        return self._step(entry)

    def _side_by_side(self, pair: SideBySide) -> View:
        if isinstance(pair.first, Figure) and isinstance(pair.second, Figure):
            wording = self._translator.wording
            return self._figure_row([(each, draw(each.content, wording)) for each in (pair.first, pair.second)])
        panels = (
            list(table_views(table, self._translator, self._mathematics, room=room))
            for table, room in zip(pair, _PANELS, strict=True)
            if isinstance(table, Listing)
        )
        return {"kind": "side_by_side", "panels": list(panels)}

    def _names(self, entry: Names) -> Iterator[View]:
        for start in range(0, len(entry.names) or 1, _NAMES_IN_A_PARAGRAPH):
            title = self._translator.say(entry.title) if entry.title and not start else None
            names = self._translator.neutral(", ".join(entry.names[start : start + _NAMES_IN_A_PARAGRAPH]))
            yield {"kind": "names", "title": title, "names": names}

    def _remark(self, text: Message) -> View:
        """A user's note that is given once keeps its own direction."""
        translator = self._translator
        if isinstance(text, Text) and not translator.differs(text):
            written = translator.in_first_language(text)
            arabic = starts_in_arabic(written)
            said = Translated(markup([Piece("user", written)], right_to_left=arabic), Markup())
            return {"kind": "remark", "text": said, "language": "ar" if arabic else "en"}
        return {"kind": "remark", "text": translator.say(text), "language": translator.first}

    def _clause(self, clause: Clause | None) -> str:
        return self._translator.neutral(self._translator.citation(clause))

    def _heading(self, title: Message, level: int) -> View:
        if level:
            level = min(level, len(self._headings) + 1)
            *above, last = [*self._headings, 0][:level]
            self._headings = [*above, last + 1]
        number = ".".join([self._number, *map(str, self._headings[:level])])
        return {
            "kind": "heading",
            "level": min(level + 1, 4),
            "number": self._translator.neutral(number),
            "anchor": f"part-{number}",
            "title": self._translator.say(title),
            "bookmark": f"{number} {self._translator.label(title)}",
        }

    def _step(self, step: Mathematical) -> View:
        assert not isinstance(step, Check)
        translator = self._translator
        title = joined("dash", step.title, step.subject)
        if isinstance(step, Step):
            printed = print_step(step, translator.units)
            latex = printed.latex
            units = phrase("report.written_in", units=", ".join(printed.written_in)) if printed.written_in else None
        else:
            latex, units = entry_latex(step, translator.units), None
        title_width = translator.extent(joined("space", title, units), translator.first)[1] * _TITLE_PT
        width = self._mathematics.width(latex, _EQUATION_PT)
        room, style = self._room(width, title_width)
        # An Arabic title starts at the far side, so it can take what a short equation leaves, and nothing moves.
        has_arabic = translator.bilingual or translator.first == "ar"
        spare = min(int((room - width - 6) // _SPARE_STEP), 4) if has_arabic and style == "equation" else 0
        return {
            "kind": "step",
            "clause": self._clause(step.clause),
            "title": translator.say_with_aside(title, units) if units else translator.say(title),
            "equation": self._mathematics.display(latex, room, _EQUATION_PT, style),
            "stacked": style != "equation",
            "spare": max(spare, 0),
        }

    def _room(self, width: float, title_width: float) -> tuple[float, str]:
        """The narrowest place in which an equation takes one line, and its class. A long one starts at the margin."""
        if self._translator.bilingual:
            if width <= _BETWEEN and title_width <= _LONGEST_TITLE_BETWEEN:
                return _BETWEEN, "equation"
            return (_UNDER, "under") if width <= _UNDER else (_ACROSS, "across")
        return (_BESIDE, "equation") if width <= _ACROSS * 0.95 else (_ACROSS, "across")

    def _finding(self, finding: Check | Verdict, place: Message | None = None) -> View:
        translator = self._translator
        view: View = {
            "kind": "finding",
            "clause": self._clause(finding.clause),
            "place": translator.say(place) if place else None,
            "status": status_view(finding.status, translator),
            "equation": None,
            "ratio": None if finding.ratio is None else ratio_text(finding.ratio),
            "remedy": None,
            "is_short": False,
            "is_row": isinstance(finding, Check) and finding.status is Status.PASS and not place,
        }
        subject = None if place else finding.subject
        if isinstance(finding, Verdict):
            named = finding.status is not Status.NOT_CHECKED and translator.wording.has(f"check.{finding.name}")
            title = joined("dash", Phrase(f"check.{finding.name}") if named else None, subject)
            return view | {"title": translator.say(joined("colon", title if title.parts else None, finding.reason))}
        room = (_UNDER if translator.bilingual else _BESIDE) - _VERDICT - 26 * translator.bilingual
        latex = entry_latex(finding, translator.units)
        if view["is_row"]:
            view["is_short"] = translator.bilingual and self._mathematics.width(latex, _EQUATION_PT) <= _IN_A_SHORT_ROW
            room = _IN_A_SHORT_ROW if view["is_short"] else _IN_A_ROW
        view["equation"] = self._mathematics.display(latex, room, _EQUATION_PT, "inequality")
        if finding.status is Status.FAIL and finding.remedy:
            view["remedy"] = translator.say(joined("colon", Phrase("report.remedy"), finding.remedy))
        return view | {"title": translator.say(joined("dash", as_words(finding.requirement.key), subject))}

    def _caption(self, key: str, number: int, title: Message) -> Message:
        return joined("colon", phrase(key, number=f"{self._number}-{number}"), title)

    def _table(self, table: Table) -> Iterator[View]:
        cited = self._translator.citation(table.clause)
        title = joined("space", table.title, f"({cited})" if cited else None)
        caption = self._translator.say(self._caption("report.table", next(self._tables), title))
        is_long_and_narrow = len(table.rows) in _FOLDED_ROWS and len(table.columns) <= 4 and not table.footer
        rows = (*table.rows, table.footer) if table.footer else table.rows
        content = Listing(table.columns, rows, dense=True, folded=is_long_and_narrow)
        for view in table_views(content, self._translator, self._mathematics, has_footer=bool(table.footer)):
            yield view | {"caption": caption}

    def _figure_rows(self, figures: Sequence[Figure]) -> Iterator[View]:
        """Neighbours stand side by side for as long as that shrinks them only a little."""
        row: list[tuple[Figure, Drawn]] = []
        for figure in figures:
            drawn = draw(figure.content, self._translator.wording)
            if row and _scale([*(each for _, each in row), drawn]) < _LEAST_FIGURE_SCALE:
                yield self._figure_row(row)
                row = []
            row.append((figure, drawn))
        yield self._figure_row(row)

    def _figure_row(self, row: Sequence[tuple[Figure, Drawn]]) -> View:
        scale = _scale([drawn for _, drawn in row]) * _POINTS_PER_MM
        spare = TEXT_WIDTH - scale * sum(drawn.width_mm for _, drawn in row)
        figures: list[View] = []
        for figure, drawn in row:
            caption = self._caption("report.figure", next(self._figures), figure.title)
            figures.append(
                {
                    "source": self._address(FigurePicture("image/svg+xml", drawn.svg.encode())),
                    "width": drawn.width_mm * scale,
                    "height": drawn.height_mm * scale,
                    "share": (drawn.width_mm * scale + spare / len(row)) / TEXT_WIDTH,
                    "caption": self._translator.say(caption),
                    "description": self._translator.label(figure.title),
                }
            )
        height = max(figure["height"] for figure in figures)
        beside = len(row) == 1 and figures[0]["width"] <= (_BETWEEN if self._translator.bilingual else _BESIDE)
        return {"kind": "figures", "figures": figures, "height": height, "caption_beside": beside}


def _scale(row: Sequence[Drawn]) -> float:
    room = TEXT_WIDTH - _FIGURE_GAP * (len(row) - 1) - 1
    width, height = sum(drawn.width_mm for drawn in row), max(drawn.height_mm for drawn in row)
    return min(1.0, room / (width * _POINTS_PER_MM), _TALLEST_FIGURE / (height * _POINTS_PER_MM))
