"""The rule book as a workbook to fill in, which then serves as the firm's file of confirmations."""

import datetime
import io
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from calcdoc.model.confirmations import HEADS, Confirmation
from calcdoc.report.chapters.parts import Message, joined
from calcdoc.report.chapters.sources import title_of
from calcdoc.report.html.translator import Translator
from calcdoc.report.plain_latex import plain_latex
from calcdoc.report.rule_book.contents import Contents, in_words, sourcing_of, standing_words, statement_of
from calcdoc.report.rule_book.pages import compared_cells
from calcdoc.report.rule_book.validation import Example
from calcdoc.rules.forms import Rule, RuleName
from calcdoc.rules.standing import rules_of
from calcdoc.sheet.words import Phrase, phrase
from calcdoc.version import __version__

Cells = Mapping[str, Any]

# Any program that saves the workbook drops this, so one that bears it holds nothing of anyone's.
_UNTOUCHED = b"calcdoc: nothing is filled in"
_TO_FILL = ("finding", "by", "date", "printing", "remark")
_WIDTHS = {"number": 6, "clause": 13, "title": 46, "statement": 56, "sourcing": 33, "standing": 24, "finding": 12}
_WIDTHS |= {"date": 13, "remark": 30, "code": 13, "units": 8, "rule": 40}
_USUAL_WIDTH, _LINE_HEIGHT = 18, 15
_ARABIC_FINDINGS = {"confirmed": "مطابق", "differs": "مختلف"}
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_CENTRED = Alignment(horizontal="center", vertical="top")
_RULED = Border(bottom=Side("thin", color="BBBBBB"))
_HEAD_FILL, _OPEN_FILL = PatternFill("solid", fgColor="DDE4EE"), PatternFill("solid", fgColor="FFF9DB")


def is_untouched(content: bytes) -> bool:
    return content.endswith(_UNTOUCHED)


def rules_workbook(contents: Contents, examples: Sequence[Example]) -> bytes:
    writer, book, content = _Writer(contents), Workbook(), io.BytesIO()
    book.properties.creator = "calcdoc"
    writer.rules(book.active)
    writer.instructions(book.create_sheet("Instructions"))
    writer.validation(book.create_sheet("Validation"), examples)
    book.save(content)
    if not contents.rows:
        with zipfile.ZipFile(content, "a") as archive:
            archive.comment = _UNTOUCHED
    return content.getvalue()


class _Writer:
    def __init__(self, contents: Contents) -> None:
        self._contents, self._translator = contents, Translator(contents.wording, contents.code)
        self._is_arabic = contents.wording.language == "ar"

    def _say(self, message: Message) -> str:
        languages = self._contents.wording.languages
        return "\n".join(dict.fromkeys(self._translator.plain(message, language) for language in languages))

    def rules(self, sheet: Any) -> None:
        rows = list(self._rows())
        names = list(dict.fromkeys((*HEADS, *(name for row in rows for name in row))))
        sheet.title, sheet.freeze_panes = "Rules", "D2"
        heads = [self._head(name) for name in names]
        self._fill(
            sheet,
            heads,
            [[row.get(name) for name in names] for row in rows],
            [_WIDTHS.get(name, _USUAL_WIDTH) for name in names],
        )
        letters = {name: get_column_letter(number) for number, name in enumerate(names, 1)}
        for name in _TO_FILL:
            for cell in sheet[letters[name]][1:]:
                # Dates in this form come out of a CSV file as they went in, and a printing such as 2-2020 stays text.
                cell.fill, cell.number_format = _OPEN_FILL, r"yyyy\-mm\-dd" if name == "date" else "@"
        findings = _ARABIC_FINDINGS.values() if self._is_arabic else _ARABIC_FINDINGS
        choices = DataValidation(type="list", formula1=f'"{",".join(findings)}"', allow_blank=True)
        choices.add(f"{letters['finding']}2:{letters['finding']}{len(rows) + 2}")
        sheet.add_data_validation(choices)
        sheet.auto_filter.ref = sheet.dimensions

    def _head(self, name: str) -> str:
        """English stands in every head, since it outlasts any code page."""
        if name not in HEADS:
            return name[1:-1]
        return HEADS[name][0] if self._contents.wording.language == "en" else " | ".join(HEADS[name])

    def _rows(self) -> Iterator[Cells]:
        """Every row that the firm has filled in is kept: beside its rule if that is unchanged, and else at the end."""
        contents, units = self._contents, self._contents.wording.units.name
        listed = {rule.name for rule in contents.rules.values()}
        beside: dict[RuleName, list[Confirmation]] = {}
        apart = []
        for row in contents.rows:
            about = rules_of(row, units) if row.code == contents.code else []
            if name := next((name for name, is_current in about if is_current and name in listed), None):
                beside.setdefault(name, []).append(row)
            else:
                lapsed = {"standing": self._say(Phrase("rules.state.superseded"))} if about and not about[0][1] else {}
                identity = {"code": row.code, "units": row.units, "rule": row.rule, "fingerprint": row.fingerprint}
                apart.append({**self._typed(row), **identity, "number": None, **lapsed})
        for number, rule in contents.rules.items():
            cells = dict(self._stated(number, rule))
            yield from [{**self._typed(row), **cells} for row in beside.get(rule.name, ())] or [cells]
        yield from apart

    def _typed(self, row: Confirmation) -> Cells:
        others: dict[str, str] = {}
        for head, text in row.others:
            others[head] = f"{others[head]}; {text}" if head in others else text
        finding = _ARABIC_FINDINGS[row.finding] if row.finding and self._is_arabic else row.finding
        return {
            **others,
            "finding": finding,
            "by": row.by,
            "date": row.date,
            "printing": row.printing,
            "remark": row.remark,
        }

    def _stated(self, number: int, rule: Rule) -> Cells:
        contents, first = self._contents, self._translator.first
        lines = []
        for line in contents.lines(rule):
            units = f"[{line.written_in}]" if line.written_in else ""
            lines.append("  ".join(filter(None, (plain_latex(line.latex), units, line.when and f"when {line.when}"))))
        if statement := statement_of(rule):
            lines.append(self._say(statement))
        if rule.constants:
            lines.append(
                self._translator.plain(phrase("rules.constants", constants=in_words("; ".join(rule.constants))), first)
            )
        standing = contents.standings.get(rule.name)
        is_settled = not standing or (standing.is_current and standing.state not in ("postdated", "misplaced"))
        citation = rule.name.citation
        return {
            "number": number,
            "clause": citation and (citation.number if citation.standard == contents.code else str(citation)),
            "title": self._say(title_of(rule.name, contents.wording)),
            "statement": "\n".join(lines),
            "sourcing": self._say(sourcing_of(rule)),
            "standing": self._say(standing_words(standing)) if standing and not is_settled else None,
            "code": contents.code,
            "units": contents.wording.units.name,
            "rule": rule.name.identifier(contents.code),
            "fingerprint": rule.fingerprint,
        }

    def instructions(self, sheet: Any) -> None:
        keys = ("introduction.purpose", "workbook.fill", "workbook.use", "introduction.reading")
        notes = (*(f"rules.{key}" for key in keys), "report.sources.not_covered")
        head = joined("comma", Phrase("rules.kind"), self._contents.code, f"calcdoc {__version__}")
        self._fill(sheet, [self._say(head)], [[self._say(Phrase(key))] for key in notes], [130])

    def validation(self, sheet: Any, examples: Sequence[Example]) -> None:
        heads = ("example", "quantity", "expected", "found", "difference", "verdict", "source_head", "explanation")
        rows = []
        for example in examples:
            for source, values in (
                (example.source, example.published),
                (Phrase("rules.independent"), example.independent),
            ):
                for each in values:
                    *numbers, verdict = compared_cells(each)
                    words = (self._say(message) if message else None for message in (verdict, source, each.explanation))
                    rows.append([example.name, each.label, *numbers, *words])
        self._fill(
            sheet, [self._say(Phrase(f"rules.{head}")) for head in heads], rows, [28, 56, 14, 14, 12, 24, 44, 60]
        )

    def _fill(self, sheet: Any, heads: Sequence[str], rows: Sequence[Sequence[Any]], widths: Sequence[int]) -> None:
        sheet.sheet_view.rightToLeft = self._is_arabic
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight, sheet.print_title_rows = "landscape", 0, "1:1"
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        for number, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(number)].width = width
        for number, row in enumerate((heads, *rows), 1):
            for column, value in enumerate(row, 1):
                _put(sheet.cell(number, column), value)
            sheet.row_dimensions[number].height = _LINE_HEIGHT * max(map(_count_lines, row, widths))
        for cell in sheet[1]:
            cell.font, cell.fill = Font(bold=True), _HEAD_FILL


def _put(cell: Any, value: str | int | datetime.date | None) -> None:
    cell.value = (ILLEGAL_CHARACTERS_RE.sub("", value) or None) if isinstance(value, str) else value
    cell.alignment, cell.border = _WRAPPED if isinstance(value, str | None) else _CENTRED, _RULED
    if value and isinstance(value, str):
        # Text is never a formula, even after someone edits the cell.
        cell.data_type, cell.quotePrefix = "s", not value[0].isalnum()


def _count_lines(value: object, width: int) -> int:
    """Excel does not fit a row to its text until the row is edited."""
    return min(sum(len(line) // width + 1 for line in str(value or "").split("\n")), 27)
