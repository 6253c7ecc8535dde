import gc
from pathlib import Path
from typing import Annotated, cast

import typer

from calcdoc.cli.options import AllowedFolders, ReportLanguage
from calcdoc.python_gc import collecting_rarely


def command(
    file: Annotated[
        Path | None,
        typer.Argument(metavar="FILE", help="The project file. Optional with --python.", show_default=False),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="OUT", help="A .pdf or .html file. Default: FILE, ending in .pdf."),
    ] = None,
    language: ReportLanguage = None,
    draft: Annotated[bool, typer.Option("--draft", help="Mark every page as a draft.")] = False,
    paper_stamps: Annotated[
        bool, typer.Option("--paper-stamps", help="Leave the cover's boxes empty, for stamping on paper.")
    ] = False,
    appendix: Annotated[
        str | None, typer.Option("--appendix", metavar="LETTER", help="Omit the cover, and number as this appendix.")
    ] = None,
    first_page: Annotated[int, typer.Option("--first-page", metavar="N", help="The first page's number.")] = 1,
    previous: Annotated[
        Path | None, typer.Option("--previous", metavar="OLD", help="Add the changes since this report or project.")
    ] = None,
    detail: Annotated[
        str,
        typer.Option("--detail", metavar="LEVEL", help="How much each column gets: summary, sheet, standard or full."),
    ] = "standard",
    columns: Annotated[
        list[str] | None,
        typer.Option("--columns", metavar="PATTERN", help="Show only columns of this name or mark. May be repeated."),
    ] = None,
    per_column: Annotated[
        bool, typer.Option("--per-column", help="Write a PDF for each column into the folder OUT.")
    ] = False,
    scripts: Annotated[
        list[Path] | None,
        typer.Option("--python", metavar="SCRIPT.py", help="Run this script, and add its worksheets. May be repeated."),
    ] = None,
    allow: AllowedFolders = None,
) -> None:
    """Calculate a project and write its report."""
    first = file or next(iter(scripts or ()), None)
    if first is None:
        raise typer.BadParameter("name a project file, or a script with --python", param_hint="FILE")
    if file and file.suffix.lower() == ".py":
        raise typer.BadParameter(f"a script is run only with --python {file}", param_hint="FILE")
    with collecting_rarely():
        from calcdoc.api.reports import check_report_path, save_report
        from calcdoc.cli.calculating import announce, calculate_file
        from calcdoc.model.project import Language
        from calcdoc.report.settings import Detail, ReportSettings
        from calcdoc.worksheets.content import count_findings
        from calcdoc.worksheets.scripts import run_script

        settings = ReportSettings(
            language=cast("Language | None", language and language.lower()),
            draft=draft,
            paper_stamps=paper_stamps,
            appendix=appendix,
            first_page=first_page,
            detail=cast("Detail", detail.lower()),
            columns=columns or (),
        )
        path = output or first.parent / (f"{first.stem}-columns" if per_column else f"{first.stem}.pdf")
        check_report_path(path, [first], per_column=per_column)
        calculation = calculate_file(file, allow) if file else None
        sheets = [sheet for script in scripts or () for sheet in run_script(script)]
        save_report(calculation, sheets, path, settings, previous, per_column=per_column)
        # The process is about to end, so there is no point in a last search of the pages for garbage.
        gc.freeze()
    announce(path, calculation, count_findings(sheets))
