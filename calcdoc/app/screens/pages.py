"""Pages of the report that the workbench shows in a frame: the whole, a check's steps, or the changes since another."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any, cast

from calcdoc.app.folder import PROJECTS
from calcdoc.app.screens.view import View
from calcdoc.app.words import Words
from calcdoc.checks.results import Calculation
from calcdoc.checks.steps.project import storey_steps
from calcdoc.model.project import Appearance
from calcdoc.report.chapters.calculations import column_chapter
from calcdoc.report.chapters.parts import Chapter, Located, Part
from calcdoc.report.chapters.plan import plan_report
from calcdoc.report.document import Document, compose
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Finding, Heading
from calcdoc.sheet.words import Phrase, phrase

_FONTS_AT = "../fonts/"
_CHAPTERS_ALONE = """
.cover, .contents, .page-foot, .page-flag { display: none; }
h1.opening { margin-top: 0; }
#check { background: var(--caution-tint); outline: 3pt solid var(--caution-tint); scroll-margin-top: 60vh; }
"""
_FINDING = re.compile('<div class="finding ')
_OF_BENDING = ("strength", "stability", "second_order_limit")


def report_settings(given: Any) -> ReportSettings:
    """From a query or a form. Raises InputError."""
    return ReportSettings(
        language=cast("Any", given.get("in") or None),
        detail=cast("Any", given.get("detail") or "standard"),
        draft=bool(given.get("draft")),
        paper_stamps=bool(given.get("paper_stamps")),
        columns=[name for part in re.split("[,،]", given.get("columns", "")) if (name := part.strip())],
    )


def _report(view: View, calculation: Calculation) -> str:
    return compose(calculation, report_settings(view.query)).html(_FONTS_AT)


def _excerpt(view: View, calculation: Calculation, chapters: Sequence[Chapter]) -> str:
    model, wording = calculation.model, Words(view.words.language, calculation.model, calculation).wording
    look = Appearance(arabic_terms=model.appearance.arabic_terms, stylesheet=_CHAPTERS_ALONE)
    particulars = type(model.particulars)(model.particulars.name)
    return Document(particulars, wording, chapters, appearance=look, code=model.code).html(_FONTS_AT)


def _steps(view: View, calculation: Calculation) -> str:
    """Every step of a column, or those under the headings that lead to one of its checks."""
    name = view.query.get("name", "")
    chapter = column_chapter(calculation, name, plan_report(calculation, ReportSettings(detail="full", column=name)))
    result = calculation.columns[name]
    if (check := result.checks.get(view.query.get("check", ""))) is None:
        return _excerpt(view, calculation, [chapter])
    finding, storey = check.governing.finding, result.member.storey.name
    steps = list(_leading_to(chapter.entries, finding.name))
    chapters = [chapter._replace(entries=steps or [finding])]
    if (
        storey
        and finding.name in _OF_BENDING
        and (of_storey := list(_leading_to(storey_steps(calculation, storey), finding.name)))
    ):
        chapters.append(Chapter(phrase("report.chapter.storey", name=storey), of_storey))
    found = [each for part in chapters for each in map(_finding_in, part.entries) if each]
    best = max(
        range(len(found)),
        key=lambda n: (found[n] == finding, _is_alike(found[n], finding), found[n].name == finding.name),
    )
    html = _excerpt(view, calculation, chapters)
    starts = [each.start() for each in _FINDING.finditer(html)]
    return f'{html[: starts[best] + 4]} id="check"{html[starts[best] + 4 :]}' if len(starts) == len(found) else html


def _finding_in(part: Part) -> Finding | None:
    return part.finding if isinstance(part, Located) else part if isinstance(part, Finding) else None


def _is_alike(first: Finding, second: Finding) -> bool:
    return (first.name, first.status, first.ratio) == (second.name, second.status, second.ratio)


def _leading_to(parts: Sequence[Part], check: str) -> Iterator[Part]:
    starts = [n for n, part in enumerate(parts) if not n or (isinstance(part, Heading) and part.level == 1)]
    for start, end in pairwise([*starts, len(parts)]):
        head = parts[start]
        title = head.title.key if isinstance(head, Heading) and isinstance(head.title, Phrase) else ""
        is_needed = title == "column.effective_length" and check in _OF_BENDING
        if is_needed or any(each.name == check for each in map(_finding_in, parts[start:end]) if each):
            yield from parts[start:end]


def _changes(view: View, calculation: Calculation) -> str:
    from calcdoc.record.comparing.chapter import changes_since, chapter_of

    earlier = view.workbench.folder.find(view.query.get("earlier", ""), (".pdf", *PROJECTS))
    return _excerpt(view, calculation, [chapter_of(changes_since(calculation, earlier))])


PAGES: dict[str, Callable[[View, Calculation], str]] = {"report": _report, "steps": _steps, "changes": _changes}
