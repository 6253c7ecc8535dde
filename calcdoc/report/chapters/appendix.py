"""The appendix: the symbols used, how well the rules are sourced, and the record."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.checks.results import Calculation
from calcdoc.report.chapters.parts import Chapter, Latex, Listing, Located, Part, listing
from calcdoc.report.chapters.sources import sources
from calcdoc.report.fingerprint import input_hash
from calcdoc.report.language import Wording
from calcdoc.report.plain_latex import plain_latex
from calcdoc.sheet.entries import Heading, Table
from calcdoc.sheet.printing import Mathematical, symbols_of
from calcdoc.sheet.symbols import is_name, symbol_latex
from calcdoc.sheet.words import Phrase
from calcdoc.version import __version__


def appendix(calculation: Calculation, chapters: Sequence[Chapter], wording: Wording) -> Chapter:
    entries = [entry.finding if isinstance(entry, Located) else entry for c in chapters for entry in c.entries]
    parts: list[Part] = []
    keys = {name: meaning_key(name, calculation.code.notation.catalogue, wording) for name in symbols_used(entries)}
    # The symbols of a user's own calculation have no meaning in the catalogues.
    if rows := [(Latex(symbol_latex(name)), Phrase(key)) for name, key in keys.items() if wording.has(key)]:
        table = replace(listing(("report.symbol", "report.meaning"), rows), folded=True)
        parts += [Heading(Phrase("report.symbols")), table]
    parts += sources(calculation, entries, wording)
    record = (
        (Phrase("report.program"), f"calcdoc {__version__}"),
        (Phrase("report.input_hash"), input_hash(calculation.model.source.files)),
    )
    parts += [Heading(Phrase("report.record")), listing(("", ""), record)]
    return Chapter(Phrase("report.appendix"), parts, starts_page=bool(calculation.columns))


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
    return sorted(names, key=lambda name: (plain_latex(symbol_latex(name)).replace("′", "").casefold(), name))
