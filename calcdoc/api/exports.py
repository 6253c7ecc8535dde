"""Writing a calculation as a workbook, as CSV or as a CAD drawing."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from calcdoc.api.projects import StrPath
from calcdoc.api.results import Result
from calcdoc.checks.results import Calculation
from calcdoc.design.detailing.column_types import column_types
from calcdoc.files import Output, check_destination, write_atomically
from calcdoc.model.problems import InputError, Problem
from calcdoc.model.project import Language
from calcdoc.report.exports.plain_text import some_names
from calcdoc.report.language import Wording
from calcdoc.report.settings import ReportSettings

EXPORT = Output("export", {".xlsx": "a workbook", ".csv": "a CSV file", ".dxf": "a CAD drawing"})


def write_export(result: Result, path: StrPath, *, language: Literal["en", "ar", "both"] = "en") -> Path:
    """Write the schedule as a workbook (.xlsx) with results and quantities, as .csv, or as a CAD drawing (.dxf).

    Raises InputError for a wrong argument, or rather than replace an input; and OSError if the file cannot be written.
    """
    if not isinstance(result, Result):
        raise InputError([Problem("This cannot be exported", "Give what calculate() returns")])
    calculation = result._calculation
    check_destination(Path(path), EXPORT, calculation.model.source.paths)
    save_export(calculation, Path(path), ReportSettings(language=language).language or "en")
    return Path(path)


def save_export(
    calculation: Calculation, path: Path, language: Language = "en", notes_in: Literal["en", "ar"] = "en"
) -> list[str]:
    """The path's ending, one of `EXPORT`'s, chooses the format. Gives warnings of omissions and of unsound laps."""
    model, notation = calculation.model, calculation.code.notation
    terms = model.appearance.arabic_terms
    wording = Wording(language, model.units, terms, code=notation.catalogue, spellings=notation.spellings)
    if path.suffix.lower() != ".dxf":
        from calcdoc.report.exports.workbook import csv_bytes, workbook_bytes

        write_atomically(path, (csv_bytes if path.suffix.lower() == ".csv" else workbook_bytes)(calculation, wording))
        return list(_lap_warnings(calculation))
    from calcdoc.report.exports.cad.drawing import drawing_bytes, missing_from_plans

    write_atomically(path, drawing_bytes(calculation, wording))
    return [*_lap_warnings(calculation), *(wording.plain(note, notes_in) for note in missing_from_plans(model))]


def _lap_warnings(calculation: Calculation) -> Iterator[str]:
    """No check fails for these, so they would be easy to miss."""
    lifts = [lift for kind in column_types(calculation) for lift in kind.lifts]
    if names := [name for lift in lifts if not lift.splice.fits for name in lift.columns]:
        yield f"The lap does not fit its place in {some_names(names)}."
    if names := [name for lift in lifts if lift.lighter_foot for name in lift.columns]:
        yield f"Below the lap there is less steel than was checked in {some_names(names)}. Give the storey below more."
