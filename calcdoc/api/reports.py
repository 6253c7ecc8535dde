"""Writing the report of a calculation or of worksheets. What makes pages loads slowly, and is imported on use."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Literal

from calcdoc.api.projects import StrPath
from calcdoc.api.results import Result
from calcdoc.api.worksheet import Worksheet
from calcdoc.checks.results import Calculation
from calcdoc.files import Output, check_destination, check_folder, write_atomically
from calcdoc.model.project import Source
from calcdoc.report.exports.folder import write_folder
from calcdoc.report.pdf.pango import require_pango
from calcdoc.report.settings import ReportSettings
from calcdoc.worksheets.content import Content
from calcdoc.worksheets.text import refusal

_REPORT = Output("report", {".pdf": "a PDF", ".html": "an HTML page"})


def write_report(
    result: Result | Worksheet,
    path: StrPath,
    *,
    language: Literal["en", "ar", "both"] | None = None,
    draft: bool = False,
    paper_stamps: bool = False,
    appendix: str | None = None,
    first_page: int = 1,
    previous: StrPath | None = None,
    detail: Literal["summary", "sheet", "standard", "full"] = "standard",
    columns: str | Sequence[str] = (),
    per_column: bool = False,
    chapters: Iterable[Worksheet] = (),
) -> Path:
    """Write the report as a PDF or, for a path that ends in .html, as one self-contained page.

    `language` is the project's own unless given. `draft` marks every page. `paper_stamps` leaves the cover's boxes for
    ink. `appendix` is a letter: the report then has no cover, and its numbering starts with that letter.
    `previous` is an earlier report or project, and adds a chapter of the changes since.
    `detail` gives a column a row, one page, that page and the argument, or every step.
    `columns` are names, marks or patterns such as "C1*", and the report shows only those.
    With `per_column`, `path` is a folder that gets a PDF for each column.
    `chapters` are worksheets to add, and a failed check in one fails the report. A worksheet may also stand alone.
    Raises InputError for a wrong argument or logo, or rather than replace a signed PDF; and OSError if the file cannot
    be written or Pango is missing.
    """
    settings = ReportSettings(
        language=language,
        draft=draft,
        paper_stamps=paper_stamps,
        appendix=appendix,
        first_page=first_page,
        detail=detail,
        columns=columns,
    )
    earlier = None if previous is None else Path(previous)
    sheets = [chapters] if isinstance(chapters, Worksheet) else list(chapters)
    if not isinstance(result, Result | Worksheet) or not all(isinstance(sheet, Worksheet) for sheet in sheets):
        remedy = "Give what calculate() returns or a Worksheet, and chapters of Worksheets"
        raise refusal("This cannot be reported", remedy)
    calculation, sheets = (result._calculation, sheets) if isinstance(result, Result) else (None, [result, *sheets])
    save_report(calculation, [sheet._content for sheet in sheets], Path(path), settings, earlier, per_column=per_column)
    return Path(path)


def check_report_path(path: Path, inputs: Iterable[Path], *, per_column: bool) -> None:
    """Refuse what is sure to fail, before any work is done."""
    if per_column:
        check_folder(path)
    else:
        check_destination(path, _REPORT, inputs)
    if per_column or path.suffix.lower() == ".pdf":
        require_pango()


def save_report(
    calculation: Calculation | None,
    sheets: Sequence[Content],
    path: Path,
    settings: ReportSettings,
    previous: Path | None,
    *,
    per_column: bool,
) -> None:
    """With no calculation, the worksheets are the whole report."""
    from calcdoc.record.archive import archived_document, archived_pdf, compose_with_changes
    from calcdoc.worksheets.document import worksheets_document

    if calculation and per_column and sheets:
        raise refusal("A report for each column has no place for your own chapters", "Build them apart")
    if not calculation and (previous or per_column or settings.columns):
        remedy = "Give a project too, or drop the option"
        raise refusal("Worksheets alone have no columns or revisions to compare", remedy)
    source = calculation.model.source if calculation else Source()
    check_report_path(path, [*source.paths, previous] if previous else source.paths, per_column=per_column)

    chapters, is_html = [sheet.chapter() for sheet in sheets], path.suffix.lower() == ".html"
    if not calculation:
        document = worksheets_document(sheets, settings)
        write_atomically(path, document.html().encode("utf-8") if is_html else archived_document(document))
    elif per_column:
        write_folder(calculation, path, settings, lambda each: archived_pdf(calculation, each, previous=previous))
    elif is_html:
        document, _ = compose_with_changes(calculation, settings, chapters, previous)
        write_atomically(path, document.html().encode("utf-8"))
    else:
        write_atomically(path, archived_pdf(calculation, settings, chapters, previous))
