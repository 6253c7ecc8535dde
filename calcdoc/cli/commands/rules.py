from collections import Counter
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, cast

import typer

from calcdoc.cli.options import AllowedFolders
from calcdoc.cli.terminal import EXIT_FAILED, LANGUAGE, say
from calcdoc.python_gc import collecting_rarely

if TYPE_CHECKING:
    from calcdoc.api.rules import Written
    from calcdoc.model.problems import Notice


def command(
    subject: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="CODE|FILE", help='A code, such as "ACI 318-19", or a project file.', show_default=False
        ),
    ] = None,
    outputs: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            metavar="OUT",
            help="A .pdf, .html or .xlsx file. May be repeated. Default: a PDF and a workbook.",
        ),
    ] = None,
    code: Annotated[str | None, typer.Option("--code", metavar="CODE", help="The code, as for `init`.")] = None,
    units: Annotated[
        str | None, typer.Option("--units", metavar="U", help="A code's constants: SI (default), MKS or US.")
    ] = None,
    language: Annotated[
        str | None, typer.Option("--language", metavar="L", help="en, ar or both. Default: the project's own, or both.")
    ] = None,
    confirmations: Annotated[
        list[Path] | None,
        typer.Option("--confirmations", metavar="FILE", help="Carry over this file's findings. May be repeated."),
    ] = None,
    allow: AllowedFolders = None,
) -> None:
    """Write the rules of a code or a project, for an engineer to check and confirm."""
    with collecting_rarely():
        from calcdoc.api.rules import check_rules_path, edition_named, save_rules
        from calcdoc.cli.calculating import calculate_file
        from calcdoc.model.project import Language

        typed, file = _subject(" ".join(subject or ()), code)
        stem = file.with_suffix("") if file else Path((edition_named(typed) or "code").replace(" ", "-"))
        name = f"{stem}-{units.upper()}-rules" if units and not file else f"{stem}-rules"
        paths, earlier = (outputs, []) if outputs else _default_paths(name)
        for path in paths:
            check_rules_path(path)
        calculation = calculate_file(file, allow) if file else None
        chosen = cast("Language | None", language and language.lower())
        written = save_rules(calculation or typed, paths, units, chosen, [*earlier, *(confirmations or ())])
    _announce(written, paths, calculation.notices if calculation else ())


def _subject(typed: str, code: str | None) -> tuple[str, Path | None]:
    """A code's name needs no quotes."""
    from calcdoc.codes.registry import EDITIONS
    from calcdoc.parsing.spelling import listed

    if bool(typed) == bool(code):
        raise typer.BadParameter(f"name one project file or one code: {listed(EDITIONS)}", param_hint="CODE|FILE")
    if code:
        return code, None
    file = Path(typed)
    if file.suffix.lower() in (".xlsx", ".csv"):
        raise typer.BadParameter(
            f"name the code, and give this file as --confirmations {typed}", param_hint="CODE|FILE"
        )
    if file.suffix.lower() == ".pdf":
        raise typer.BadParameter("recover the report's project with `calcdoc extract` first", param_hint="CODE|FILE")
    return typed, file if file.is_file() or file.suffix.lower() in (".yaml", ".yml", ".json") else None


def _default_paths(name: str) -> tuple[list[Path], list[Path]]:
    """A workbook that may be filled in is kept, and the last one's findings go into a new one beside it."""
    from calcdoc.api.rules import may_be_replaced

    kept: list[Path] = []
    for number in count(1):
        workbook = Path(f"{name}-{number}.xlsx" if kept else f"{name}.xlsx")
        if may_be_replaced(workbook):
            break
        kept.append(workbook)
    if kept:
        say(f"Keeping {kept[-1]} as it is, and carrying its findings over.")
    return [workbook, Path(f"{name}.pdf")], kept[-1:]


def _announce(written: "Written", paths: list[Path], already_said: "tuple[Notice, ...]") -> None:
    contents = written.contents
    for notice in written.notices:
        if notice not in already_said:
            say(f"warning: {contents.wording.plain(notice.message, LANGUAGE.get())}")
    states = Counter(standing.state for standing in contents.standings.values() if standing.state != "begun")
    counts = "".join(f", {number} {state}" for state, number in states.items())
    rules = f"{len(contents.rules)} rules of {contents.code} ({contents.wording.units.name}){counts}"
    agreeing = f"{written.examples - len(written.disagreeing)} of {written.examples} validation examples agree"
    say(f"Wrote {' and '.join(map(str, paths))}: {rules}; {agreeing}.")
    if written.disagreeing:
        say(f"error: this installation of calcdoc does not reproduce {', '.join(written.disagreeing)}.")
        raise typer.Exit(EXIT_FAILED)
