"""Writing a calculation as a workbook, as CSV or as a CAD drawing."""

from pathlib import Path

from calcdoc.checks.results import Calculation
from calcdoc.files import Output, write_atomically
from calcdoc.model.project import Language
from calcdoc.report.language import Wording

EXPORT = Output("export", {".xlsx": "a workbook", ".csv": "a CSV file", ".dxf": "a CAD drawing"})


def save_export(calculation: Calculation, path: Path, language: Language = "en") -> list[str]:
    """The path's ending, one of `EXPORT`'s, chooses the format. Gives a warning for what it has to leave out."""
    model, notation = calculation.model, calculation.code.notation
    terms = model.appearance.arabic_terms
    wording = Wording(language, model.units, terms, code=notation.catalogue, spellings=notation.spellings)
    if path.suffix.lower() != ".dxf":
        from calcdoc.report.exports.workbook import csv_bytes, workbook_bytes

        write_atomically(path, (csv_bytes if path.suffix.lower() == ".csv" else workbook_bytes)(calculation, wording))
        return []
    from calcdoc.report.exports.cad.drawing import drawing_bytes, missing_from_plans

    write_atomically(path, drawing_bytes(calculation, wording))
    return [wording.plain(note, "en") for note in missing_from_plans(model)]
