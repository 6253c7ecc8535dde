"""Verdicts, findings and problems in words."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from calcdoc.app.forms.labels import Labels
from calcdoc.app.forms.wording import trail
from calcdoc.app.screens.view import Shown, View, link
from calcdoc.checks.results import Calculation, Occurrence
from calcdoc.model.problems import Problem
from calcdoc.report.chapters import column_sheet
from calcdoc.report.chapters.parts import Banner, Message, joined
from calcdoc.report.chapters.plan import plan_report
from calcdoc.report.chapters.summary import overall_verdict
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.entries import Finding, Status, Verdict
from calcdoc.sheet.printing import ratio_text
from calcdoc.sheet.words import Phrase, as_words


class Ratio(NamedTuple):
    text: str
    percent: float


def ratio_of(finding: Finding) -> Ratio | None:
    return None if finding.ratio is None else Ratio(ratio_text(finding.ratio), round(100 * min(finding.ratio, 1.0), 1))


@lru_cache(maxsize=1)
def project_verdict(calculation: Calculation) -> Banner:
    return overall_verdict(calculation, (), plan_report(calculation, ReportSettings(detail="summary")))


def column_verdict(calculation: Calculation, name: str) -> Banner:
    """That of its sheet in the report, so that the two cannot differ."""
    result = calculation.columns[name]
    if not result.combinations:
        return Banner(result.status, Phrase("report.overall.not_checked"), finding_title(result.deciding.finding))
    return column_sheet.column_verdict(result, around_column(calculation, name))


def around_column(calculation: Calculation, name: str) -> dict[Message, Occurrence]:
    """What fails or was not checked in its storey, its section or the project."""
    return column_sheet.findings_around(calculation, calculation.columns[name])


def finding_title(finding: Finding) -> Message:
    return joined(
        "dash", finding.reason if isinstance(finding, Verdict) else as_words(finding.requirement.key), finding.subject
    )


def remedy_of(finding: Finding) -> Message | None:
    if isinstance(finding, Verdict) or finding.status is not Status.FAIL or finding.remedy is None:
        return None
    return joined("colon", Phrase("report.remedy"), finding.remedy)


def problem_rows(view: View, problems: Sequence[Problem]) -> Iterator[Shown]:
    """Each leads to its field. One in a table leads to the key that names the table."""
    labels, own = Labels(view.words), view.project and view.project.file.path.name
    for problem in problems:
        place = view.words.place(problem)
        is_own = view.values is not None and problem.key and place.rpartition(":")[0] in (own, "")
        elsewhere = link("analysis") if view.values and place and not place.startswith(str(own)) else ""
        yield {
            "text": view.wording.problem(problem) if is_own else view.words.problem(problem),
            "trail": trail(view.values, labels, problem.key) if is_own else [place, problem.key],
            "link": view.link_to(problem.key) if is_own else elsewhere,
            "key": problem.key if is_own else "",
        }
