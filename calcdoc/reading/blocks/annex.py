"""The block `annex`."""

from calcdoc.codes.registry import EDITIONS
from calcdoc.model.annex import Annex
from calcdoc.parsing.diagnostics import Diagnostics
from calcdoc.reading.schema import ProjectFile


def read_annex(file: ProjectFile, diagnostics: Diagnostics) -> Annex | None:
    entry = file.annex
    if entry is None:
        if "annex" in EDITIONS[file.code].keys:
            remedy = "Add 'annex: recommended', 'annex: UK', or a block with your country's values"
            diagnostics.error(("code",), f"{file.code} leaves some values to each country, and none is chosen", remedy)
        return None
    if isinstance(entry, str):
        return Annex(entry)
    given = entry.given(*(key for key in type(entry).model_fields if key not in ("base", "durability_cover")))
    return Annex(entry.base, {key: getattr(entry, key) for key in given}, entry.durability_cover or {})
