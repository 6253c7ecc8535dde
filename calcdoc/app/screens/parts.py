"""The parts of a screen that take longer, and follow it. They are made by the worker."""

from collections.abc import Callable

from markupsafe import Markup

from calcdoc.app.screens.view import Shown, View
from calcdoc.app.words import Refusal
from calcdoc.app.worker import problems_of
from calcdoc.checks.columns.procedure import ColumnProcedure
from calcdoc.checks.results import Calculation, ColumnResult
from calcdoc.checks.steps.diagrams import governing_diagram
from calcdoc.checks.steps.elevations import elevations
from calcdoc.codes.common.bar_geometry import cross_ties
from calcdoc.codes.common.figure_data import SectionDrawing
from calcdoc.model.problems import InputError
from calcdoc.model.sections import Section
from calcdoc.report.figures.drawing import draw
from calcdoc.report.fingerprint import input_hash
from calcdoc.report.pdf.pango import require_pango
from calcdoc.sheet.entries import Figure
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.words import phrase


def _drawn(view: View, figures: list[Figure]) -> Shown:
    # A drawing holds paths alone, its lettering included.
    drawings = ((figure.title, draw(figure.content, view.words.wording)) for figure in figures)
    return {"figures": [(title, Markup(drawn.svg), drawn.width_mm) for title, drawn in drawings]}


def _section_figure(section: Section) -> Figure:
    return Figure(
        phrase("figure.section", name=section.name), SectionDrawing(section, cross_ties(section), is_small=True)
    )


def _column(view: View) -> tuple[Calculation, ColumnResult]:
    name = view.query.get("name", "")
    if (calculation := view.outcome.of_column(name)) is None:
        raise Refusal("no_such_place")
    return calculation, calculation.columns[name]


def _strength(view: View) -> Shown:
    calculation, result = _column(view)
    figures = [_section_figure(result.member.section)]
    if result.governing:
        strength = calculation.code.strength(Sheet(calculation.model.units), result.member.section)
        figures.append(governing_diagram(strength, result))
    return _drawn(view, figures)


def _elevations(view: View) -> Shown:
    calculation, result = _column(view)
    if not result.governing:
        return {}
    storey = calculation.storeys.get(result.member.storey.name)
    procedure = ColumnProcedure(calculation.code, result.member, storey.sway if storey else {})
    return _drawn(view, list(elevations(procedure, result.combinations[result.governing])))


def _section(view: View) -> Shown:
    section = view.outcome.whole and view.outcome.whole.model.sections.get(view.query.get("name", ""))
    return _drawn(view, [_section_figure(section)] if section else [])


def _pango(view: View) -> Shown:
    try:
        require_pango()
    except OSError as error:
        command = str(error).partition("not found. ")[2].replace("`", "")
        return {"notes": [("not_checked", phrase("app.report.no_pango"), command)]}
    return {}


def _report_state(view: View) -> Shown:
    """Whether a report is that of the project as it now is."""
    from calcdoc.record.opening import open_record

    try:
        manifest = open_record(view.workbench.folder.find(view.query.get("report", ""), (".pdf",))).manifest
    except InputError as error:
        return {"notes": [("fail", phrase("app.records.unread"), view.words.problem(problems_of(error)[0]))]}
    whole = view.outcome.whole
    is_current = whole is not None and manifest.input_hash == input_hash(whole.model.source.files)
    notes = [("plain", "current") if is_current else ("not_checked", "outdated")]
    notes += [("fail", "failed")] * (manifest.status == "fail") + [("not_checked", "draft")] * manifest.draft
    return {"notes": [(status, phrase(f"app.records.{name}"), "") for status, name in notes]}


PARTS: dict[str, Callable[[View], Shown]] = {
    "strength": _strength,
    "elevations": _elevations,
    "section": _section,
    "pango": _pango,
    "report_state": _report_state,
}
