"""Tells apart the files that are given together: which hold the model, and which its results."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from calcdoc.importing.models.formats.model_files import text_of, titles_in
from calcdoc.importing.models.formats.model_tables import describes_model
from calcdoc.importing.tables import keyed_text, workbook, wrong_tables
from calcdoc.importing.tables.faults import TableError
from calcdoc.importing.tables.private import without_private
from calcdoc.parsing.spelling import fold_word

_TEXT_MODELS = (".e2k", ".$et", ".s2k", ".$2k")
_RESULTS = re.compile("forces(columns|frames)|columnforces|^story(forces|drifts)")


class Sorted(NamedTuple):
    """A workbook may be in both. A model that `is_text` is all in one file of the program's own."""

    model: list[str]
    results: list[str]
    is_text: bool


def sort_files(contents: Mapping[str, bytes]) -> Sorted:
    """`model` is empty if no file has geometry."""
    texts, tabled, results, has_geometry = [], [], [], False
    for name, content in contents.items():
        text, titles = "", []
        # A file that cannot be read is refused by whichever reader it then goes to.
        with suppress(TableError):
            text = "" if workbook.is_workbook(content) else text_of(without_private(content)).text
            titles = [] if wrong_tables.is_etabs_text(text) else titles_in(content, text)
        own_geometry, describes = wrong_tables.has_geometry(titles), any(map(describes_model, titles))
        is_named_as_model = not text and name.casefold().endswith(_TEXT_MODELS)
        if (
            is_named_as_model
            or wrong_tables.is_etabs_text(text)
            or (keyed_text.is_keyed(text) and (own_geometry or not titles))
        ):
            texts.append(name)
        elif describes:
            tabled.append(name)
            has_geometry |= own_geometry
        if any(_RESULTS.search(fold_word(title)) for title in titles) or not (describes or name in texts):
            results.append(name)
    return Sorted(texts or (tabled if has_geometry else []), results, bool(texts))
