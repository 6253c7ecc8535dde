"""The appendix: the symbols used, how the code is read, how well its rules are sourced, and the record."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.checks.results import Calculation
from calcdoc.report.chapters.parts import (
    Chapter,
    Inequality,
    Latex,
    Listing,
    ListingCell,
    Located,
    Part,
    Remark,
    flattened,
    listing,
)
from calcdoc.report.chapters.sources import sources
from calcdoc.report.fingerprint import input_hash
from calcdoc.report.language import Wording
from calcdoc.report.plain_latex import plain_latex
from calcdoc.sheet.entries import Check, Given, Heading, Note, Reading, Step, Table, Total
from calcdoc.sheet.printing import Mathematical, symbols_of
from calcdoc.sheet.symbols import is_name, symbol_latex
from calcdoc.sheet.words import Phrase, Value
from calcdoc.version import __version__

_SYMBOLS_ON_A_PAGE = 56


def appendix(calculation: Calculation, chapters: Sequence[Chapter], wording: Wording, *, in_full: bool) -> Chapter:
    entries = [
        entry.finding if isinstance(entry, Located) else entry for c in chapters for entry in flattened(c.entries)
    ]
    parts: list[Part] = []
    keys = {name: meaning_key(name, calculation.code.notation.catalogue, wording) for name in symbols_used(entries)}
    # The symbols of a user's own calculation have no meaning in the catalogues.
    keys = {name: key for name, key in keys.items() if wording.has(key)}
    if len(keys) > _SYMBOLS_ON_A_PAGE:
        defined = {symbol for entry in entries for symbol in _named_by_title(entry)}
        keys = {name: key for name, key in keys.items() if name not in defined}
        parts.append(Note(Phrase("report.symbols.others")))
    if rows := [(Latex(symbol_latex(name)), Phrase(key)) for name, key in keys.items()]:
        table = replace(listing(("", ""), rows), folded=True, dense=True)
        parts = [Heading(Phrase("report.symbols")), *parts, table]
    if readings := dict.fromkeys(entry.title for entry in entries if isinstance(entry, Reading)):
        parts += [Heading(Phrase("report.readings")), *map(Remark, readings)]
    parts += sources(calculation, entries, wording, in_full=in_full)
    record = (
        (Phrase("report.program"), f"calcdoc {__version__}"),
        (Phrase("report.input_hash"), input_hash(calculation.model.source.files)),
    )
    parts += [Heading(Phrase("report.record")), listing(("", ""), record)]
    # A column's sheet has its page to itself.
    ends_on_sheet = chapters[-1].starts_page and not any(isinstance(each, Heading) for each in chapters[-1].entries)
    return Chapter(Phrase("report.appendix"), parts, starts_page=ends_on_sheet)


def meaning_key(symbol: str, catalogue: str, wording: Wording) -> str:
    code_key = f"{catalogue}.symbol.{symbol}"
    return code_key if wording.has(code_key) else f"symbol.{symbol}"


def symbols_used(entries: Sequence[Part]) -> list[str]:
    """Latin before Greek, as a code lists them."""
    names: set[str] = set()
    for entry in entries:
        if isinstance(entry, Mathematical):
            names.update(symbols_of(entry))
        elif isinstance(entry, Table | Listing):
            names.update(column.symbol for column in entry.columns if is_name(column.symbol))
            cells = (cell for row in entry.rows for cell in row) if isinstance(entry, Listing) else ()
            names.update(filter(is_name, map(_symbol_in, cells)))
    return sorted(names, key=lambda name: (plain_latex(symbol_latex(name)).replace("′", "").casefold(), name))


def _named_by_title(entry: Part) -> tuple[str, ...]:
    match entry:
        case Step(value=value) | Total(result=value) | Given(values=[value]):
            return (value.symbol,)
        case Check(requirement):
            return requirement.demand, requirement.limit
    return ()


def _symbol_in(cell: ListingCell) -> str:
    return (
        cell.check.requirement.demand
        if isinstance(cell, Inequality)
        else cell.symbol
        if isinstance(cell, Value)
        else ""
    )
