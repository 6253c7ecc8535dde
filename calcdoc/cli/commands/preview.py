from contextlib import suppress
from typing import Annotated, cast

import typer

from calcdoc.cli.options import AllowedFolders, ProjectFile, ReportLanguage
from calcdoc.cli.terminal import say
from calcdoc.files import refusal


def command(
    file: ProjectFile,
    port: Annotated[
        int, typer.Option("--port", metavar="N", min=0, max=65535, show_default=False, help="Default: any free port.")
    ] = 0,
    language: ReportLanguage = None,
    no_open: Annotated[bool, typer.Option("--no-open", help="Do not open a browser.")] = False,
    allow: AllowedFolders = None,
) -> None:
    """Show the report in a browser, and renew it whenever the project is saved."""
    from calcdoc.app.serving import open_browser
    from calcdoc.cli.preview.live import LiveReport
    from calcdoc.cli.preview.server import serving
    from calcdoc.model.project import Language
    from calcdoc.report.settings import ReportSettings

    settings = ReportSettings(cast("Language | None", language and language.lower()))
    if not file.is_file():
        raise refusal(file, "There is no such file", "Check its name, or start a project with 'calcdoc init'")
    report = LiveReport(file, settings, allow or ())
    with suppress(KeyboardInterrupt), serving(report, port) as address:
        report.refresh()
        print(address, flush=True)
        say(f"Showing {file}. Save it to renew the page; Ctrl-C stops.")
        if not no_open:
            open_browser(address)
        report.watch()
