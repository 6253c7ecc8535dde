"""Gathers the commands, and turns whatever stops one into a message and an exit code."""

import errno
import io
import os
import pkgutil
import sys
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from typing import Annotated

import typer

from calcdoc.cli import commands, languages, windows
from calcdoc.cli.long_work import long_work
from calcdoc.cli.terminal import EXIT_BAD_INPUT, EXIT_CLOSED_PIPE, EXIT_FAULT, LANGUAGE, Worded, say, worded
from calcdoc.model.problems import InputError, Problem
from calcdoc.version import __version__

_USUAL_REMEDY = "Check that the folder exists, and that the file is neither read-only nor open in another program"
_REMEDIES: dict[int | None, str] = {
    **dict.fromkeys((errno.ENOSPC, errno.EFBIG), "Free some space, or write to another drive"),
    **dict.fromkeys((errno.EEXIST, errno.ENOTDIR), "A file stands where a folder is needed: choose another name"),
}


def _print_version(asked: bool) -> None:
    if asked:
        print(f"calcdoc {__version__}")
        raise typer.Exit


def _common_options(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check concrete columns and write their calculation report.

    Exit 0: everything passes. 1: a check fails. 2: the input or the call is wrong.
    """
    context.with_resource(long_work())


def _handling_closed_pipe(command: Callable[..., None]) -> Callable[..., None]:
    """Typer would exit with 1 when the reader of a pipe stops early, which a script would take for a failed check."""

    @wraps(command)
    def run(**arguments: object) -> None:
        try:
            try:
                command(**windows.expanded(arguments))
            finally:
                sys.stdout.flush()
        except OSError as error:
            if not windows.is_closed_pipe(error):
                raise
            # Python flushes once more as it ends.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            raise typer.Exit(EXIT_CLOSED_PIPE) from None

    return run


def make_application() -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback()(_common_options)
    for module in pkgutil.iter_modules(commands.__path__):
        command = import_module(f"{commands.__name__}.{module.name}").command
        app.command(module.name.rstrip("_"))(_handling_closed_pipe(languages.with_language(command)))
    return app


def _prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            # As under pythonw, which has no console.
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            # A legacy console cannot show Arabic or Greek, which is no reason to stop.
            stream.reconfigure(errors="backslashreplace")


def _run(arguments: list[str]) -> None:
    application = make_application()
    if LANGUAGE.get() == "en" or not arguments:
        application(arguments, prog_name="calcdoc", windows_expand_args=False)
        return
    try:
        sys.exit(application(arguments, prog_name="calcdoc", windows_expand_args=False, standalone_mode=False) or 0)
    except typer.Abort:
        sys.exit(1)
    except Exception as error:
        # Typer would print a wrong call in English, and does not export the class of all such errors.
        if not hasattr(error, "format_message"):
            raise
        say(f"error: {error.format_message()}")
        sys.exit(EXIT_BAD_INPUT)


def _say_problem(problem: Problem) -> None:
    if LANGUAGE.get() == "ar":
        from calcdoc.messages.problems import translated

        problem = translated(problem)
    say(Worded(f"{worded('error')}: {problem}"))


def main(arguments: list[str] | None = None) -> None:
    _prepare_streams()
    arguments = sys.argv[1:] if arguments is None else arguments
    with languages.asked_in(arguments):
        _run_reporting_errors(arguments)


def _run_reporting_errors(arguments: list[str]) -> None:
    try:
        _run(arguments)
    except InputError as error:
        for problem in error.problems:
            _say_problem(problem)
        sys.exit(EXIT_BAD_INPUT)
    except OSError as error:
        remedy = _REMEDIES.get(error.errno, _USUAL_REMEDY)
        say(f"error: {error.filename}: {error.strerror}. {remedy}." if error.filename else f"error: {error}")
        sys.exit(EXIT_BAD_INPUT)
    except Exception as error:
        # Python's own exit code for a crash is 1, which a script would take for a failed check.
        if os.environ.get("CALCDOC_DEBUG"):
            raise
        say(f"error: a fault in calcdoc itself: {error!r}. Set CALCDOC_DEBUG=1 for details, and report it.")
        sys.exit(EXIT_FAULT)
