import json
import os
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from calcdoc.cli.record_text import Row, row_of, table_lines, verification_lines
from calcdoc.cli.terminal import EXIT_BAD_INPUT, EXIT_FAILED, EXIT_FAULT, Worded, print_json, print_lines
from calcdoc.files import refusal
from calcdoc.model.problems import InputError

if TYPE_CHECKING:
    from calcdoc.record.verifying.verify import Verification


def command(
    pdf: Annotated[
        list[Path], typer.Argument(metavar="PDF...", help="Reports, or folders of them.", show_default=False)
    ],
    trust: Annotated[
        list[Path] | None,
        typer.Option("--trust", metavar="CERT", help="A signer's or an authority's certificate. May be repeated."),
    ] = None,
    trust_timestamp: Annotated[
        list[Path] | None,
        typer.Option("--trust-timestamp", metavar="CERT", help="The same, for time-stamps alone. May be repeated."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the findings as JSON.")] = False,
) -> None:
    """Check that reports are what was signed, and whether this release reproduces them.

    Exit 0: each record is sound. 1: one is not, or is not shown to be. 2: a file or the call is wrong.
    """
    # pyHanko imports a class that cryptography has deprecated, which is nothing to a user.
    with warnings.catch_warnings(action="ignore"):
        from calcdoc.record.opening import open_record
        from calcdoc.record.verifying.certificates import read_certificates
        from calcdoc.record.verifying.verify import verify

    roots = [[each for path in paths or () for each in read_certificates(path)] for paths in (trust, trust_timestamp)]

    def verified(path: Path) -> tuple["Verification", int]:
        found = verify(open_record(path), *roots)
        return found, 0 if found.succeeds(trust_given=bool(trust)) else EXIT_FAILED

    files = list(dict.fromkeys(file for path in pdf for file in _files(path)))
    if len(pdf) > 1 or files != pdf:
        raise typer.Exit(_verify_many(files, verified, as_json=as_json))
    found, code = verified(files[0])
    if as_json:
        print_json(json.dumps(found.tree(), indent=2))
    else:
        print_lines(verification_lines(found))
    raise typer.Exit(code)


def _files(path: Path) -> list[Path]:
    found = sorted(_in_folder(path)) if path.is_dir() else [path]
    if not found:
        raise refusal(path, "The folder holds no PDF", "Name a folder of reports")
    return found


def _in_folder(folder: Path) -> Iterator[Path]:
    """A folder that cannot be listed, or is a link, is given itself, so that it is not passed over in silence."""
    unlisted: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unlisted.append):
        # macOS leaves a ._ file beside each of its own on a shared drive.
        yield from (Path(parent, name) for name in names if name.lower().endswith(".pdf") and name[:2] != "._")
        yield from (Path(parent, name) for name in folders if Path(parent, name).is_symlink())
    yield from (Path(error.filename) for error in unlisted)


def _verify_many(files: list[Path], verified: Callable[[Path], tuple["Verification", int]], *, as_json: bool) -> int:
    """No file stops the others. The exit code is the highest of theirs."""
    rows, trees, codes = [], list[dict[str, Any]](), []
    for file in files:
        tree: dict[str, Any]
        try:
            found, code = verified(file)
        except Exception as error:
            code, message = _fault(error)
            tree, row, lines = {"error": message}, Row("NOT READ", file=str(file)), [f"error: {message}"]
        else:
            tree, row, lines = {"error": None, **found.tree()}, row_of(found), list(verification_lines(found))
        codes.append(code)
        rows.append(row)
        if as_json:
            trees.append({"file": str(file), "exit_code": code, **tree})
        else:
            print_lines([Worded(f"== {file}"), *lines, ""])
    if as_json:
        print_json(json.dumps({"reports": trees}, indent=2))
    else:
        print_lines(table_lines(rows))
    return max(codes)


def _fault(error: Exception) -> tuple[int, str]:
    if isinstance(error, InputError):
        return EXIT_BAD_INPUT, " ".join(map(str, error.problems))
    if isinstance(error, OSError):
        return EXIT_BAD_INPUT, str(error)
    remedy = "Verify this file alone with CALCDOC_DEBUG=1, and report it"
    return EXIT_FAULT, f"a fault in calcdoc itself: {error!r}. {remedy}."
