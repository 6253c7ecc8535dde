"""How well the rules that a report rests on are sourced."""

import re
from collections.abc import Iterator, Sequence

from calcdoc.checks.results import Calculation
from calcdoc.report.chapters.parts import Part, joined, listing
from calcdoc.report.language import Wording
from calcdoc.sheet.clauses import Citation, Clause, Sourcing
from calcdoc.sheet.entries import Check, Comparison, Given, Heading, Note, Step, Table, Total, Verdict
from calcdoc.sheet.words import Phrase, Words, as_words


def sources(calculation: Calculation, entries: Sequence[Part], wording: Wording) -> list[Part]:
    """The whole section, with its heading. `entries` are those that the report prints."""
    parts = [Heading(Phrase("report.sources")), *_sources(calculation, entries, wording)]
    if wording.language != "en":
        parts.append(Note(Phrase("report.sources.arabic")))
    return parts


def _cited(entry: Part, wording: Wording) -> tuple[Clause | None, Words | None]:
    match entry:
        case Check():
            return entry.clause, as_words(entry.requirement.key)
        case Verdict():
            return entry.clause, Phrase(f"check.{entry.name}") if wording.has(f"check.{entry.name}") else entry.reason
        case Step() | Total() | Given() | Comparison() | Note() | Table():
            return entry.clause, entry.title
    return None, None


def _sources(calculation: Calculation, entries: Sequence[Part], wording: Wording) -> Iterator[Part]:
    model = calculation.model
    # A check may be governed by a combination whose steps are not printed.
    found = (check.governing.finding for check in calculation.every_check)
    findings = {each.requirement if isinstance(each, Check) else each: each for each in found}.values()
    titles: dict[Citation, dict[Words, bool]] = {}
    for entry in (*entries, *findings):
        clause, title = _cited(entry, wording)
        if clause and title and (citation := clause.cite(model.code, model.units.name)).sourcing > Sourcing.CONFIRMED:
            titles.setdefault(citation, {})[title] = isinstance(entry, Note | Comparison)
    yield Note(Phrase("report.sources.text" if titles else "report.sources.all_confirmed"))
    for sourcing in sorted({citation.sourcing for citation in titles}, reverse=True):
        rows = []
        for citation in sorted((c for c in titles if c.sourcing is sourcing), key=_in_order):
            # A sentence stands for a rule only where no step or check names it.
            names = [title for title, is_sentence in titles[citation].items() if not is_sentence]
            distinct = {wording.plain(title, "en"): title for title in names or titles[citation]}
            rows.append((str(citation), joined("semicolon", *distinct.values())))
        yield Heading(Phrase(f"report.sourcing.{sourcing.name.lower()}"), 2)
        yield listing(("report.clause", "report.rule"), rows)


def _in_order(citation: Citation) -> tuple[str, list[int], str]:
    return citation.standard, [int(number) for number in re.findall(r"\d+", citation.number)], citation.number
