import gc
import json
import sys
from typing import Annotated

import typer

from calcdoc.cli.options import AllowedFolders, ProjectFile
from calcdoc.cli.terminal import EXIT_FAILED, MOST_COLUMNS_INDENTED
from calcdoc.python_gc import collecting_rarely


def command(
    file: ProjectFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole result as JSON.")] = False,
    allow: AllowedFolders = None,
) -> None:
    """Calculate a project and print a summary."""
    with collecting_rarely():
        from calcdoc.checks.result_tree import ResultTree
        from calcdoc.cli.calculating import calculate_file

        calculation = calculate_file(file, allow)
        if not as_json:
            from calcdoc.cli.summary import print_summary

            print_summary(calculation)
        elif len(calculation.columns) <= MOST_COLUMNS_INDENTED:
            print(json.dumps(ResultTree(calculation).tree(), indent=2, allow_nan=False))
        else:
            sys.stdout.writelines(ResultTree(calculation).json_pieces())
            print()
        # The process is about to end, so there is no point in a last search of the results for garbage.
        gc.freeze()
    if calculation.status != "pass":
        raise typer.Exit(EXIT_FAILED)
