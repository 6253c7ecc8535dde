import time
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.options import AllowedFolders
from calcdoc.cli.terminal import say


def command(
    file: Annotated[
        Path | None,
        typer.Argument(metavar="[FILE]", help="A project, or a folder to work in. Default: the current folder."),
    ] = None,
    port: Annotated[
        int, typer.Option("--port", metavar="N", min=0, max=65535, show_default=False, help="Default: any free port.")
    ] = 0,
    no_open: Annotated[bool, typer.Option("--no-open", help="Do not open a browser.")] = False,
    allow: AllowedFolders = None,
) -> None:
    """Open the workbench: enter, check, report and sign a project in a browser."""
    from calcdoc.app.routes import serving_workbench
    from calcdoc.app.serving import open_browser
    from calcdoc.app.workbench import Workbench
    from calcdoc.python_gc import SERVING, collecting_rarely

    workbench = Workbench(file or Path(), allow or ())
    with suppress(KeyboardInterrupt), collecting_rarely(SERVING), serving_workbench(workbench, port) as address:
        print(address, flush=True)
        say(f"The workbench saves its work in {workbench.folder.path}. Leave this window open; Ctrl-C stops it.")
        if not no_open:
            open_browser(address)
        while True:
            # On Windows, Ctrl-C ends a sleep but not a wait.
            time.sleep(60)
