"""Calculating a project file, with its warnings and its outcome on the terminal."""

from collections import Counter
from pathlib import Path

import typer

from calcdoc.checks.results import Calculation
from calcdoc.cli.terminal import EXIT_FAILED, LANGUAGE, OPEN_COLUMNS, Worded, say, worded
from calcdoc.design.calculation import calculate
from calcdoc.progress import stage
from calcdoc.reading.load import load_file
from calcdoc.report.language import Wording
from calcdoc.sheet.entries import Status

_MOST_WARNINGS_OF_A_KIND = 10


def calculate_file(path: Path, allowed: list[Path] | None) -> Calculation:
    with stage("reading"):
        model = load_file(path, allowed_folders=tuple(allowed or ()))
    calculation = calculate(model)
    print_notices(calculation)
    return calculation


def terminal_wording(calculation: Calculation) -> Wording:
    return Wording(LANGUAGE.get(), calculation.model.units, calculation.model.appearance.arabic_terms)


def print_notices(calculation: Calculation) -> None:
    source, wording = calculation.model.source, terminal_wording(calculation)
    counts: Counter[str] = Counter()
    for notice in calculation.notices:
        counts[notice.message.key] += 1
        if counts[notice.message.key] <= _MOST_WARNINGS_OF_A_KIND:
            line = source.line_of(notice.path) if notice.path else None
            place = ":".join(str(part) for part in (source.label, line) if part)
            parts = worded("warning"), place, wording.plain(notice.message, LANGUAGE.get())
            say(Worded(": ".join(filter(None, parts))))
    for key, count in counts.items():
        if count > _MOST_WARNINGS_OF_A_KIND:
            say(f"warning: and {count - _MOST_WARNINGS_OF_A_KIND} more of the kind {key}. `calcdoc export` lists all.")


def announce(path: Path, calculation: Calculation | None, worksheets: Counter[Status]) -> None:
    """The last line of a command that writes results to a file, and its exit code. `worksheets` counts findings."""
    failed = worksheets[Status.FAIL] + (len(calculation.failures) if calculation else 0)
    omitted = worksheets[Status.NOT_CHECKED] + (len(calculation.omissions) if calculation else 0)
    passes = not failed and (calculation is None or calculation.status is Status.PASS)
    has_checks = worksheets[Status.PASS] or (calculation and calculation.has_checks)
    outcome = f"FAIL ({failed} failed)" if not passes else "pass" if has_checks else "no check was made"
    if passes and calculation and calculation.has_open_columns:
        outcome = OPEN_COLUMNS
    say(f"Wrote {path}: {outcome}" + (f", {omitted} not checked." if omitted else "."))
    if not passes:
        raise typer.Exit(EXIT_FAILED)
