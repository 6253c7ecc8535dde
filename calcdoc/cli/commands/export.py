from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from calcdoc.cli.options import AllowedFolders, ProjectFile
from calcdoc.cli.terminal import LANGUAGE, say
from calcdoc.files import check_destination
from calcdoc.python_gc import collecting_rarely

if TYPE_CHECKING:
    from calcdoc.model.project import Language


def command(
    file: ProjectFile,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="An .xlsx, .csv or .dxf file.")],
    allow: AllowedFolders = None,
    language: Annotated[
        str, typer.Option("--language", metavar="L", help="en, ar, both, or project for the project's own.")
    ] = "en",
) -> None:
    """Write the column schedule as a workbook with results and quantities, as CSV, or as a CAD drawing."""
    language = language.lower()
    if language not in ("en", "ar", "both", "project"):
        raise typer.BadParameter("use en, ar, both or project", param_hint="--language")
    with collecting_rarely():
        from calcdoc.api.exports import EXPORT, save_export
        from calcdoc.cli.calculating import announce, calculate_file

        check_destination(output, EXPORT, [file])
        calculation = calculate_file(file, allow)
        check_destination(output, EXPORT, calculation.model.source.paths)
        chosen = calculation.model.language if language == "project" else cast("Language", language)
        for warning in save_export(calculation, output, chosen, LANGUAGE.get()):
            say(f"warning: {output}: {warning}")
    announce(output, calculation, Counter())
