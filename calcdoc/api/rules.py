"""Writing the rule book of a code or of a project. What makes it loads slowly, and is imported on use."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from calcdoc.api.projects import StrPath
from calcdoc.api.results import Result
from calcdoc.checks.results import Calculation
from calcdoc.codes.registry import DEFINITIONS, EDITIONS, SPELLINGS, code_class
from calcdoc.files import Output, check_destination, refusal, write_atomically
from calcdoc.importing.tables.faults import TableError
from calcdoc.model.confirmations import Confirmation
from calcdoc.model.problems import InputError, Notice, Problem
from calcdoc.model.project import Language
from calcdoc.parsing.files import read_whole
from calcdoc.parsing.spelling import Misread, fold_word, listed, quoted, suggestion
from calcdoc.reading.confirmations_table import LARGEST_CONFIRMATIONS, confirmations_in
from calcdoc.report.language import Wording
from calcdoc.report.pdf.pango import require_pango
from calcdoc.report.settings import ReportSettings
from calcdoc.rules.forms import RuleName
from calcdoc.rules.usage import names_of, rules_used
from calcdoc.sheet.units import SYSTEMS
from calcdoc.sheet.usage import marking

if TYPE_CHECKING:
    from calcdoc.report.rule_book.contents import Contents

_RULE_BOOK = Output("rule book", {".pdf": "a PDF", ".html": "an HTML page", ".xlsx": "a workbook"})


class Written(NamedTuple):
    contents: "Contents"
    notices: list[Notice]
    examples: int
    disagreeing: list[str]


def write_rules(
    subject: Result | str,
    path: StrPath,
    *,
    units: Literal["SI", "MKS", "US"] | None = None,
    language: Literal["en", "ar", "both"] | None = None,
    confirmations: StrPath | Iterable[StrPath] = (),
) -> Path:
    """Write the rule book of a code, such as "ACI 318-19", or of the rules that a result rests on.

    The path ends in .pdf, .html or .xlsx. `units` is a code's unit system, SI unless given; a result has its own.
    `confirmations` are files whose findings are shown and carried over, besides the project's own.
    Raises InputError for a wrong argument or file, or rather than replace a workbook that may be filled in; and OSError
    if the file cannot be written or Pango is missing.
    """
    if not isinstance(subject, Result | str):
        raise InputError([Problem("This has no rule book", "Give a code's name, or what calculate() returns")])
    files = [confirmations] if isinstance(confirmations, str | PathLike) else confirmations
    of = subject._calculation if isinstance(subject, Result) else subject
    save_rules(of, [Path(path)], units, language, [Path(file) for file in files])
    return Path(path)


def edition_named(typed: str) -> str | None:
    """A code's title will do if it has one edition."""
    titles = {each.title: next(iter(each.editions)) for each in DEFINITIONS if len(each.editions) == 1}
    return {fold_word(spelling): name for spelling, name in (titles | SPELLINGS).items()}.get(fold_word(typed))


def check_rules_path(path: Path, inputs: Iterable[Path] = ()) -> None:
    """Refuse what is sure to fail or to lose something, before any work is done."""
    if path.suffix.lower() == ".xlsx" and not may_be_replaced(path):
        remedy = f"Name a new file, and carry its findings over with --confirmations {path}"
        raise refusal(path, "this workbook may hold someone's findings, so it is never replaced", remedy)
    check_destination(path, _RULE_BOOK, inputs)
    if path.suffix.lower() == ".pdf":
        require_pango()


def may_be_replaced(workbook: Path) -> bool:
    from calcdoc.report.rule_book.workbook import is_untouched

    return not workbook.is_file() or not workbook.stat().st_size or is_untouched(workbook.read_bytes())


def save_rules(
    subject: Calculation | str,
    paths: Sequence[Path],
    units: str | None,
    language: Language | None,
    files: Sequence[Path],
) -> Written:
    from calcdoc.report.rule_book.pages import rule_book_document
    from calcdoc.report.rule_book.validation import run_examples
    from calcdoc.report.rule_book.workbook import rules_workbook
    from calcdoc.rules.standing import notices_of

    model = None if isinstance(subject, str) else subject.model
    for path in paths:
        check_rules_path(path, [*files, *(model.source.paths if model else ())])
    contents = _contents(subject, units, ReportSettings(language=language).language, files)
    examples = run_examples(contents.code)
    for path in paths:
        if path.suffix.lower() == ".xlsx":
            content = rules_workbook(contents, examples)
            # Someone may have saved it meanwhile.
            check_rules_path(path)
        else:
            document = rule_book_document(contents, examples, model)
            content = document.pdf() if path.suffix.lower() == ".pdf" else document.html().encode("utf-8")
        write_atomically(path, content)
    of_code = [row for row in contents.rows if row.code == contents.code]
    notices = list(notices_of(contents.standings, of_code, contents.wording.units.name))
    return Written(contents, notices, len(examples), [example.name for example in examples if not example.agrees])


def _contents(
    subject: Calculation | str, units: str | None, language: Language | None, files: Sequence[Path]
) -> "Contents":
    from calcdoc.report.rule_book.contents import Contents

    system = SYSTEMS.get(str(units or "SI").upper())
    if system is None:
        raise InputError([Problem(f"{quoted(str(units))} is not a unit system", f"Use {listed(SYSTEMS)}")])
    rows = [row for file in files for row in _read(file)]
    if isinstance(subject, str):
        code, wording, used = edition_named(subject), Wording(language or "both", system), None
        if code is None:
            raise InputError([Problem(f"{quoted(subject)} is not an edition of a code", suggestion(subject, EDITIONS))])
    else:
        model = subject.model
        if units and system is not model.units:
            remedy = f'Leave the units out, or ask for the whole of "{model.code}"'
            raise InputError([Problem(f"the project uses the {model.units.name} constants", remedy)])
        code, used, rows = model.code, _used(subject), [*model.confirmations, *rows]
        wording = Wording(language or model.language, model.units, model.appearance.arabic_terms)
    notation = code_class(code).notation
    distinct = {
        replace(row, row=0, others=tuple(each for each in row.others if each[0][0] == "[")): row for row in rows
    }
    return Contents(
        code, replace(wording, code=notation.catalogue, spellings=notation.spellings), list(distinct.values()), used
    )


def _used(calculation: Calculation) -> frozenset[RuleName]:
    """With those that a report cites only in showing its steps."""
    from calcdoc.report.document import compose

    with marking() as marks:
        document = compose(calculation, ReportSettings(detail="full" if len(calculation.columns) <= 50 else "standard"))
    entries = (entry for chapter in document.chapters for entry in chapter.entries)
    return rules_used(calculation, entries).union(names_of(marks, calculation))


def _read(file: Path) -> Sequence[Confirmation]:
    try:
        return confirmations_in(read_whole(file, LARGEST_CONFIRMATIONS))
    except Misread as fault:
        raise refusal(file, fault.message, fault.remedy) from None
    except TableError as error:
        raise InputError(fault.problem(str(file)) for fault in error.faults) from None
