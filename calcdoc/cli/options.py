"""Arguments that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

ProjectFile = Annotated[Path, typer.Argument(metavar="FILE", help="The project file.", show_default=False)]
AllowedFolders = Annotated[
    list[Path] | None,
    typer.Option(
        "--allow",
        metavar="FOLDER",
        envvar="CALCDOC_ALLOW",
        help="Let the project read files from this folder as well as its own.",
    ),
]
ReportLanguage = Annotated[
    str | None, typer.Option("--language", metavar="L", help="en, ar or both. Default: the project's own.")
]
