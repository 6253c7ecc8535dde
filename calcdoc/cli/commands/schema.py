import json
from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.terminal import say
from calcdoc.files import write_atomically


def command(
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it to this .json file.")
    ] = None,
) -> None:
    """Print the JSON Schema of a project file, for an editor's completion."""
    from calcdoc.reading.editor_schema import editor_schema

    if output and output.suffix.lower() in (".yaml", ".yml"):
        raise typer.BadParameter("this would replace a project; end the name in .json", param_hint="-o")
    text = json.dumps(editor_schema(), indent=2)
    if output is None:
        print(text)
    else:
        write_atomically(output, f"{text}\n".encode("ascii"))
        say(f"Wrote {output}.")
