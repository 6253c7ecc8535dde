"""The files of one model: what kind each is, what of it is private, and the structure that they hold."""

import re
from collections.abc import Iterator, Mapping

from calcdoc.importing.models import limits
from calcdoc.importing.models.formats.etabs_text import read_etabs_text
from calcdoc.importing.models.formats.model_layouts import LAYOUTS
from calcdoc.importing.models.formats.model_tables import ModelTables, describes_model
from calcdoc.importing.models.formats.tabled_model import read_tabled_model
from calcdoc.importing.models.structure import Structure
from calcdoc.importing.tables import keyed_text, text_file, workbook, wrong_tables
from calcdoc.importing.tables.conventions import Conventions
from calcdoc.importing.tables.faults import in_file, refusal
from calcdoc.importing.tables.table_reader import Grid, with_title
from calcdoc.parsing.decoding import Decoded, Undecodable, decode

_AS_TEXT = "Export the model as text (.e2k or .s2k), or its tables to Excel"
_RESULTS = re.compile(r"element (forces|joint|stresses)|joint (disp|drifts|react)")


def read_structure(contents: Mapping[str, bytes]) -> Structure:
    """By the files' names. Raises `TableError`."""
    tables, is_whole, is_cut_short, guessed = ModelTables(), False, False, None
    for name, content in contents.items():
        with in_file(name):
            text, own_guess = text_of(content)
            guessed = guessed or own_guess
            if wrong_tables.is_etabs_text(text):
                if len(contents) > 1:
                    raise refusal("This file is a whole model, and others are listed with it", "Name it alone")
                found = read_etabs_text(text, name)
                found.guessed_encoding = guessed
                return _within_limits(found)
            if keyed_text.is_keyed(text):
                is_whole, is_cut_short = True, is_cut_short or keyed_text.is_cut_short(text)
            for grid in _grids(content, text):
                tables.add(grid._replace(file=name))
    with in_file(next(iter(contents))):
        found = read_tabled_model(tables, is_whole=is_whole)
        found.is_cut_short, found.guessed_encoding = is_cut_short, guessed
        return _within_limits(found)


def _grids(content: bytes, text: str) -> Iterator[Grid]:
    """Tables of results have only their titles."""
    if workbook.is_workbook(content):
        return workbook.sheets(content, _RESULTS)
    if keyed_text.is_keyed(text):
        return keyed_text.tables(text, describes_model)
    return text_file.tables(text, Conventions(), LAYOUTS)


def titles_in(content: bytes, text: str) -> list[str]:
    return [with_title(grid).title for grid in _grids(content, text)]


def text_of(content: bytes) -> Decoded:
    """Empty for a workbook."""
    try:
        return Decoded("") if workbook.is_workbook(content) else decode(content)
    except Undecodable as fault:
        raise refusal(fault.message, _AS_TEXT, None, fault.line) from None


def _within_limits(found: Structure) -> Structure:
    for noun, count, most in (
        ("members", len(found.members), limits.MOST_MEMBERS),
        ("floors and walls", len(found.panels), limits.MOST_PANELS),
        ("storeys", len(found.levels), limits.MOST_STOREYS),
        ("cases and combinations", len(found.cases) + len(found.combos), 2 * limits.MOST_COMBINATIONS),
    ):
        if count > most:
            raise limits.too_many(noun, most)
    if not found.members:
        raise refusal("The model has no members", f"Export the whole model, and with it {wrong_tables.WHAT_TO_EXPORT}")
    return found
