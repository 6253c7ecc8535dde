"""Writes the report, the workbook, the drawing and the rule book beside the project."""

from pathlib import Path
from typing import Literal

from calcdoc.api.exports import EXPORT, save_export
from calcdoc.api.reports import save_report
from calcdoc.api.rules import may_be_replaced, save_rules
from calcdoc.app.actions.request import Answer, Given, Note
from calcdoc.app.folder import PROJECTS, for_writing, safe_name, unused
from calcdoc.app.screens.pages import report_settings
from calcdoc.app.screens.verdicts import project_verdict
from calcdoc.app.words import Refusal
from calcdoc.app.workbench import Workbench
from calcdoc.checks.results import Calculation
from calcdoc.files import check_destination, check_replaceable, is_among
from calcdoc.model.problems import InputError
from calcdoc.report.chapters.plan import selected_columns
from calcdoc.report.exports.folder import file_names
from calcdoc.report.pdf.pango import require_pango
from calcdoc.sheet.words import phrase

_MOST_LINKS = 12


def has_pango() -> bool:
    try:
        require_pango()
    except OSError:
        return False
    return True


def _output(project: Path, calculation: Calculation, ending: str, *words: str) -> Path:
    """Each revision has files of its own, so that an earlier one is there to compare with."""
    parts = filter(None, (project.stem, calculation.model.particulars.revision_id, *words))
    return for_writing(project.with_name(safe_name("-".join(parts) + ending)))


async def write_report(workbench: Workbench, given: Given) -> Answer:
    project, settings = workbench.opened, report_settings(given)
    calculation, ending = await project.calculation(), ".html" if given.get("format") == "html" else ".pdf"
    earlier = workbench.folder.find(given.get("earlier"), (".pdf", *PROJECTS)) if given.get("earlier") else None
    words = "draft" * settings.draft, "paper" * settings.paper_stamps, "selection" * bool(settings.columns)
    depth, per_column = settings.detail * (settings.detail != "standard"), given.get("format") == "per_column"
    if per_column:
        path = _output(project.file.path, calculation, "-columns", depth, *words[:2])
    else:
        path = _output(project.file.path, calculation, ending, depth, *words)
    if (_is_signed(path) and not per_column) or is_among(path, filter(None, [earlier])):
        path = unused(path)

    def write() -> None:
        if ending == ".pdf" and not has_pango():
            raise Refusal("no_pango")
        save_report(calculation, (), path, settings, earlier, per_column=per_column)

    await workbench.worker.run(write)
    verdict = project_verdict(calculation)
    # A pass is left to the bar, which follows later changes.
    notes = [] if verdict.status == "pass" else [Note(verdict.status, verdict.title)]
    name = workbench.folder.name_of(path)
    if not per_column:
        return Answer(notes=notes, files=[name])
    names = file_names(calculation.columns)
    chosen = [each for each in selected_columns(calculation, settings) if calculation.columns[each].combinations]
    notes.append(Note("plain", phrase("app.report.per_column.written", count=len(chosen), name=name)))
    return Answer(notes=notes, files=[f"{name}/{names[each]}" for each in chosen[:_MOST_LINKS]])


def _is_signed(path: Path) -> bool:
    try:
        check_replaceable([path])
    except InputError:
        return True
    return False


async def write_export(workbench: Workbench, given: Given) -> Answer:
    project, language = workbench.opened, report_settings(given).language
    calculation = await project.calculation()
    path = _output(project.file.path, calculation, ".dxf" if given.get("format") == "dxf" else ".xlsx", "schedule")
    files = calculation.model.source.files
    notes_in: Literal["en", "ar"] = "ar" if given.get("language") == "ar" else "en"
    check_destination(path, EXPORT, [path.parent / name for name in files], files.values())
    warnings = await workbench.worker.run(
        lambda: save_export(calculation, path, language or calculation.model.language, notes_in)
    )
    notes = [Note("not_checked", phrase("app.start.warning"), warning) for warning in warnings]
    return Answer(notes=notes, files=[workbench.folder.name_of(path)])


async def write_rules(workbench: Workbench, given: Given) -> Answer:
    """A workbook that someone may have filled in is left as it is, and the new one carries the project's findings."""
    project = workbench.opened
    calculation, stem = await project.calculation(), project.file.path.with_name(f"{project.file.path.stem}-rules.xlsx")
    subject = calculation.model.code if given.get("of") == "code" else calculation
    confirmations = [
        name for name in list(calculation.model.source.files)[1:] if name == project.values.get("confirmations")
    ]
    carried = [stem.parent / name for name in confirmations if isinstance(subject, str)]

    def write() -> list[Path]:
        book = for_writing(stem.with_suffix(".pdf" if has_pango() else ".html"))
        is_free = not stem.is_symlink() and may_be_replaced(stem) and stem.name not in calculation.model.source.files
        paths = [book, stem if is_free else unused(stem)]
        save_rules(subject, paths, calculation.model.units.name, calculation.model.language, carried)
        return paths

    return Answer(files=[workbench.folder.name_of(path) for path in await workbench.worker.run(write)])
