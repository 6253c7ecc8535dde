"""The way into this package: a document, which can be written as HTML or PDF, and the one that a calculation gets."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcdoc.checks.results import Calculation
from calcdoc.model.problems import InputError
from calcdoc.model.project import Appearance, Particulars, Source
from calcdoc.progress import stage
from calcdoc.python_gc import collecting_rarely
from calcdoc.report.chapters.appendix import appendix
from calcdoc.report.chapters.basis import design_basis
from calcdoc.report.chapters.calculations import calculation_chapters
from calcdoc.report.chapters.parts import Banner, Chapter, Message, joined
from calcdoc.report.chapters.plan import Plan, plan_report
from calcdoc.report.chapters.summary import overall_verdict, summary
from calcdoc.report.equations import MathematicsError
from calcdoc.report.fingerprint import SHORT_LENGTH, input_hash
from calcdoc.report.html.logo import bad_logo
from calcdoc.report.html.page import screen_html
from calcdoc.report.html.pictures import PictureError
from calcdoc.report.language import Wording
from calcdoc.report.settings import ReportSettings
from calcdoc.sheet.words import Phrase, phrase


@dataclass(frozen=True)
class Document:
    """Any chapters inside the report's cover and pages. The contents follow the first `front_chapters` of them."""

    particulars: Particulars
    wording: Wording
    chapters: Sequence[Chapter]
    settings: ReportSettings = field(default_factory=ReportSettings)
    appearance: Appearance = field(default_factory=Appearance)
    source: Source = field(default_factory=Source)
    code: str = ""
    subject: Message | None = None
    verdict: Banner | None = None
    front_chapters: int = 0

    @property
    def is_built_in(self) -> bool:
        """Whether it uses no template or stylesheet of a firm's."""
        return not self.appearance.templates and not self.appearance.stylesheet

    @property
    def short_hash(self) -> str:
        return input_hash(self.source.files)[:SHORT_LENGTH] if self.source.files else ""

    def html(self, fonts_at: str | None = None) -> str:
        """Self-contained, unless `fonts_at` is the address at which a server offers the shipped fonts."""
        return screen_html(self, fonts_at)

    @collecting_rarely()
    def pdf(self, amend_body: Callable[[str], str] = str, finisher: Callable[[Any, Any], None] | None = None) -> bytes:
        """The record's hooks: `amend_body` sees the HTML before layout, `finisher` the pages and pydyf's objects.

        The chapters after a long report's contents are rendered separately, so `amend_body` does not see them.
        """
        try:
            with stage("pages") as on_progress:
                from calcdoc.report.pdf.writing import write_pdf

                return write_pdf(self, amend_body, finisher, on_progress)
        except (PictureError, MathematicsError) as error:
            if not self.is_built_in:
                remedy = "Leave each equation its room, and give any picture as the logo or as a data: address"
                message = f"the pages cannot be set with the firm's look ({error})"
                raise InputError([self.source.problem(("report",), message, remedy)]) from error
            if self.particulars.logo and isinstance(error, PictureError):
                raise bad_logo(self.source, self.particulars.logo, "it is damaged") from error
            raise


def compose(calculation: Calculation, settings: ReportSettings, chapters: Sequence[Chapter] = ()) -> Document:
    """`chapters` go before the appendix, and their checks count in the verdict."""
    model = calculation.model
    notation, language = calculation.code.notation, settings.language or model.language
    wording = Wording(
        language, model.units, model.appearance.arabic_terms, code=notation.catalogue, spellings=notation.spellings
    )
    plan = plan_report(calculation, settings)
    verdict = overall_verdict(calculation, chapters, plan)
    steps = [*calculation_chapters(calculation, plan), *chapters]
    overview: list[Chapter] = []
    if plan.has_many_columns:
        from calcdoc.report.chapters.schedule import schedule_chapters

        overview += schedule_chapters(calculation, plan)
    body = [
        summary(calculation, chapters, plan, verdict),
        *overview,
        design_basis(calculation, plan, wording),
        *steps,
    ]
    last = appendix(calculation, body, wording, in_full=plan.has_every_step)
    if settings.appendix:
        last = last._replace(title=Phrase("report.appendix.inner"))
    return Document(
        particulars=model.particulars,
        wording=wording,
        chapters=[*body, last],
        settings=settings,
        appearance=model.appearance,
        source=model.source,
        code=model.code,
        subject=_subject(calculation, plan),
        verdict=verdict,
        front_chapters=1,
    )


def _subject(calculation: Calculation, plan: Plan) -> Message:
    has_loads = any(result.combinations for result in calculation.columns.values())
    only_stability = not (has_loads or calculation.sizes or calculation.designs)
    subject = Phrase(f"report.subject.{'stability' if only_stability else 'columns'}")
    if not plan.is_selection:
        return subject
    lone = phrase("report.chapter.column", name=plan.columns[0]) if len(plan.columns) == 1 else None
    return joined(
        "stop", subject, lone, phrase("schedule.selection", shown=len(plan.columns), count=len(calculation.columns))
    )
