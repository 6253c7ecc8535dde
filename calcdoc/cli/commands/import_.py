import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from calcdoc.cli.terminal import MOST_COLUMNS_INDENTED, say
from calcdoc.files import write_atomically
from calcdoc.model.problems import InputError
from calcdoc.parsing.spelling import Misread, printable, quoted
from calcdoc.python_gc import collecting_rarely

if TYPE_CHECKING:
    from calcdoc.importing.tables.conventions import Conventions
    from calcdoc.importing.tables.exported_files import Export
    from calcdoc.reading.starter.given_files import GivenTables

_PROJECT = "project.yaml"


def command(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="EXPORT...",
            help="A model (.e2k, .s2k or a workbook), tables of forces, or both, in any order.",
            show_default=False,
        ),
    ],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="DIR", help="The project's folder. By default, the current one."),
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print what was read as JSON, and write nothing unless -o is given.")
    ] = False,
    sheet: Annotated[
        str | None, typer.Option("--sheet", metavar="NAME", help="The sheet of forces, if there are several.")
    ] = None,
    units: Annotated[
        str | None, typer.Option("--units", metavar="FORCE,LENGTH", help="The units of tables that give none: kN,m.")
    ] = None,
    headers: Annotated[
        list[str] | None,
        typer.Option(
            "--header", metavar="OURS=THEIRS", help="The table's own header, like P=Axial. It may be repeated."
        ),
    ] = None,
) -> None:
    """Start a project from an analysis model, its forces, or both."""
    from calcdoc.importing.tables.faults import TableError
    from calcdoc.reading.starter.given_files import read_files

    conventions = _conventions(units, headers or [])
    try:
        contents = _contents(files)
        with collecting_rarely():
            read = read_files({str(file): content for file, content in contents.items()}, sheet, conventions)
            tree = read.tree() if as_json else None
        if read.export:
            _print_what_was_read(read.export)
        for line in read.remarks():
            say(line)
        if output or not as_json:
            _start_project(read, contents, output or Path(), sheet)
    except TableError as error:
        raise InputError(fault.problem(str(files[0])) for fault in error.faults) from None
    if tree:
        print(json.dumps(tree, indent=2 if len(tree["columns"]) <= MOST_COLUMNS_INDENTED else None, allow_nan=False))


def _conventions(units: str | None, headers: list[str]) -> "Conventions":
    from calcdoc.importing.tables.conventions import Conventions, read_units
    from calcdoc.importing.tables.layouts import known_header

    option, pairs = "--header", dict[str, str]()
    try:
        for pair in headers:
            ours, _, theirs = pair.partition("=")
            if not theirs.strip() or known_header(ours) in pairs or theirs.strip() in pairs.values():
                raise Misread(f"{quoted(pair)} is not a new pair of headers", "Give each once, like P=Axial")
            pairs[known_header(ours)] = theirs.strip()
        option = "--units"
        return Conventions({} if units is None else read_units(units), pairs)
    except Misread as fault:
        raise typer.BadParameter(printable(f"{fault.message}. {fault.remedy}"), param_hint=option) from None


def _contents(files: list[Path]) -> dict[Path, bytes]:
    from calcdoc.importing.tables.faults import Fault, TableError
    from calcdoc.importing.tables.limits import LARGEST_FILE
    from calcdoc.parsing.files import read_whole

    contents = {}
    for file in files:
        try:
            contents[file] = read_whole(file, LARGEST_FILE)
        except Misread as fault:
            raise TableError([Fault(fault.message, fault.remedy, file=str(file))]) from None
    return contents


def _print_what_was_read(export: "Export") -> None:
    found, causes = export.results, {"modal": "modal results", "heading": "repeated headers or remarks"}
    skipped = "".join(f" Skipped {some.rows} rows of {causes[some.cause]}." for some in found.unusable_rows())
    say(f"Read {found.rows} rows. Columns: {len(found.members)}. Cases and combinations: {len(found.cases)}.{skipped}")
    if export.guessed_encoding:
        say(f"warning: the table is not in UTF-8, and was read as {export.guessed_encoding}. Check its names.")
    if dates := found.table.dates("storey", "label", "case"):
        say(f"warning: the spreadsheet has turned some names into dates, such as {dates[0]}.")
    if found.is_plain and found.table.unknown_headers:
        say(f"warning: these headers are not known, and not read: {', '.join(found.table.unknown_headers)[:200]}.")
    if found.table.fractions:
        say(f"warning: some cells are read as fractions, such as {found.table.fractions[0][:40]}.")
    if found.table.overruled:
        say(f"warning: the table gives other units of its own, and those are used: {', '.join(found.table.overruled)}.")


def _start_project(read: "GivenTables", contents: dict[Path, bytes], folder: Path, sheet: str | None) -> None:
    from calcdoc.importing.tables.faults import refusal
    from calcdoc.reading.starter.from_export import count_gaps

    if read.export and not read.export.results.cases:
        raise refusal("The table has only modal results", "Export the load cases or combinations")
    project, names = folder / _PROJECT, {file: _name_in(folder, file) for file in contents}
    spellings = [name.casefold() for name in names.values()]
    if os.path.lexists(project) or _PROJECT in spellings:
        raise typer.BadParameter(
            f"{project} exists, and is left as it is. Choose another folder; to update a project, replace its table",
            param_hint="-o",
        )
    if len(set(spellings)) < len(spellings):
        raise typer.BadParameter("Two of the files have one name. Rename one", param_hint="EXPORT")
    tables = {folder / names[file]: content for file, content in contents.items()}
    for table, content in tables.items():
        if os.path.lexists(table) and not (table.is_file() and table.read_bytes() == content):
            raise typer.BadParameter(f"{table} exists, and is another file. Choose another folder", param_hint="-o")
    starter = read.starter({str(file): name for file, name in names.items()}, sheet)
    folder.mkdir(parents=True, exist_ok=True)
    for table, content in tables.items():
        if not os.path.lexists(table):
            write_atomically(table, content)
    write_atomically(project, starter.encode("utf-8"))
    for line in read.warnings():
        say(f"warning: {line}")
    say(f"Wrote {project}, with {count_gaps(starter)} gaps to fill in. 'calcdoc check' lists them.")


def _name_in(folder: Path, file: Path) -> str:
    inside = file.resolve().is_relative_to(folder.resolve())
    return file.resolve().relative_to(folder.resolve()).as_posix() if inside else file.name
