"""The rule book as a document, in the report's own type and entries."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from itertools import groupby
from typing import cast

from calcdoc.model.project import Appearance, Model, Particulars, Source
from calcdoc.report.chapters.parts import (
    Banner,
    Chapter,
    Latex,
    Listing,
    ListingCell,
    Message,
    Part,
    Remark,
    joined,
    listing,
)
from calcdoc.report.chapters.sources import title_of
from calcdoc.report.document import Document
from calcdoc.report.language import Language, Piece, Wording
from calcdoc.report.plain_latex import plain_latex
from calcdoc.report.rule_book.contents import Contents, Line, in_words, sourcing_of, standing_words, statement_of
from calcdoc.report.rule_book.validation import PUBLISHED_TOLERANCE, Compared, Example
from calcdoc.rules.forms import Rule
from calcdoc.sheet.clauses import Clause, Sourcing
from calcdoc.sheet.entries import Heading, Note, Stated, Status, TableColumn
from calcdoc.sheet.numbers import number_text
from calcdoc.sheet.symbols import is_name, symbol_latex
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Text, Value, Words, as_words, phrase
from calcdoc.version import __version__


@dataclass(frozen=True)
class _BookWording(Wording):
    """The cover calls it a rule book, not a report."""

    def pieces(self, words: str | Words, language: Language) -> list[Piece]:
        return super().pieces("rules.kind" if as_words(words) == Phrase("report.title") else words, language)


def rule_book_document(contents: Contents, examples: Sequence[Example], model: Model | None) -> Document:
    wording = _BookWording(**{each.name: getattr(contents.wording, each.name) for each in fields(Wording)})
    particulars = replace(model.particulars, revisions=()) if model else Particulars(Text(contents.code, contents.code))
    verdict = _verdict(examples, contents.code)
    chapters = [_introduction(contents), *_rule_chapters(contents), _symbols(contents), _validation(examples, verdict)]
    return Document(
        particulars=particulars,
        wording=wording,
        chapters=chapters,
        appearance=model.appearance if model else Appearance(),
        source=model.source if model else Source(),
        code=contents.code,
        subject=phrase("rules.subject.project" if model else "rules.subject.code", version=__version__),
        verdict=verdict,
        front_chapters=1,
    )


def _introduction(contents: Contents) -> Chapter:
    parts: list[Part] = [Note(Phrase(f"rules.introduction.{part}")) for part in ("purpose", "reading")]
    parts.append(Note(Phrase("report.sources.not_covered")))
    if contents.wording.language != "en":
        parts.append(Note(Phrase("report.sources.arabic")))
    rules, found = contents.rules.values(), contents.standings
    confirmed = Counter(
        sourcing_of(rule) for rule in rules if rule.name in found and found[rule.name].state == "confirmed"
    )
    counts = ((sourcing, count, confirmed[sourcing]) for sourcing, count in Counter(map(sourcing_of, rules)).items())
    parts.append(listing(("rules.sourcing", "rules.count", "rules.count.confirmed"), counts))
    if to_see := [
        (number, rule)
        for number, rule in contents.rules.items()
        if rule.name in found and found[rule.name].state not in ("confirmed", "begun")
    ]:
        rows = (
            (n, str(rule.name.citation or ""), title_of(rule.name, contents.wording), standing_words(found[rule.name]))
            for n, rule in to_see
        )
        parts += [
            Heading(Phrase("rules.attention")),
            listing(("rules.number", "report.clause", "report.rule", "rules.standing"), rows),
        ]
    return Chapter(Phrase("rules.introduction"), parts)


def _rule_chapters(contents: Contents) -> Iterator[Chapter]:
    def chapter_of(item: tuple[int, Rule]) -> Words:
        citation = item[1].name.citation
        if citation is None:
            return Phrase("rules.readings" if item[1].is_reading else "rules.statics")
        return (
            phrase("rules.of_code", code=contents.code)
            if citation.standard == contents.code
            else Phrase("rules.borrowed")
        )

    for title, rules in groupby(contents.rules.items(), chapter_of):
        parts: list[Part] = []
        for citation, of_clause in groupby(rules, lambda item: item[1].name.citation):
            numbered = list(of_clause)
            if citation:
                named = citation.number if citation.standard == contents.code else str(citation)
                parts.append(Heading(_words(joined("dash", named, sourcing_of(numbered[0][1])))))
            parts += (part for number, rule in numbered for part in _rule(contents, number, rule))
        yield Chapter(title, parts)


def _words(message: Message) -> Words:
    """The pages can say any message where an entry asks for words."""
    return cast("Words", message)


def _rule(contents: Contents, number: int, rule: Rule) -> Iterator[Part]:
    """Its number stands in the margin, where a report has the clause. Lines with conditions make a table."""
    title: Words | None = title_of(rule.name, contents.wording)
    margin: Clause | None = Clause(f"[{number}]", Sourcing.CONFIRMED)
    every = contents.lines(rule)
    lines = [line for line in every if line.latex]
    if title and (not lines or lines[0].when):
        yield Note(title, margin)
        title = margin = None
    for has_conditions, group in groupby(lines, lambda line: bool(line.when)):
        if has_conditions:
            yield Listing((TableColumn(),) * 3, tuple(("", Latex(line.latex), _aside(line)) for line in group))
            continue
        for line in group:
            aside = Phrase("rules.inputs") if line.is_input else _aside(line) if line.written_in else None
            yield Stated(_words(joined("dash", title, aside)), (), margin, latex=line.latex)
            title = margin = None
    if statement := statement_of(rule):
        yield Remark(statement)
    yield from (Remark(_aside(line)) for line in every if not line.latex)
    if rule.constants:
        yield Remark(phrase("rules.constants", constants=in_words("; ".join(rule.constants))))
    if standing := contents.standings.get(rule.name):
        yield Remark(standing_words(standing))


def _aside(line: Line) -> Message:
    """A condition is in the procedure's own words, so it is said once."""
    if line.when:
        return f"when {line.when}" + (f" ({line.written_in})" if line.written_in else "")
    return phrase("report.written_in", units=line.written_in)


def _symbols(contents: Contents) -> Chapter:
    names: set[str] = set()
    for form in (case.form for rule in contents.rules.values() for case in rule.cases):
        formula = form.formula
        own = (
            (formula.symbols.get(name, name) for name in (formula.equation.target, *formula.inputs)) if formula else ()
        )
        names.update(filter(is_name, (*form.symbols, *own)))
    wording, rows = contents.wording, []
    for name in sorted(names, key=lambda name: (plain_latex(symbol_latex(name)).casefold(), name)):
        if key := next(filter(wording.has, (f"{wording.code}.symbol.{name}", f"symbol.{name}")), None):
            rows.append((Latex(symbol_latex(name)), Phrase(key)))
    return Chapter(Phrase("report.symbols"), [replace(listing(("", ""), rows), folded=True, dense=True)])


def _verdict(examples: Sequence[Example], code: str) -> Banner:
    if not examples:
        return Banner(Status.NOT_CHECKED, Phrase("rules.validation.none"))
    wrong = sum(not example.agrees for example in examples)
    values = sum(len(example.published) + len(example.independent) for example in examples)
    detail = phrase("rules.validation.counts", examples=len(examples), values=values, version=__version__)
    if (own := sum(example.code == code for example in examples)) < len(examples):
        detail = phrase("rules.validation.editions", counts=detail, own=own, code=code)
    if wrong:
        return Banner(Status.FAIL, phrase("rules.validation.failed", count=wrong), detail)
    return Banner(Status.PASS, Phrase("rules.validation.passed"), detail)


def _validation(examples: Sequence[Example], verdict: Banner) -> Chapter:
    parts: list[Part] = [Note(phrase("rules.validation.text", tolerance=Value(PUBLISHED_TOLERANCE, Kind.PERCENT)))]
    for example in (example for example in examples if example.published):
        heads = ("rules.quantity", "rules.published", "rules.found", "rules.difference", "table.verdict")
        title = f"{example.name}, {example.code}"
        parts += [
            Heading(Text(title, title)),
            Note(Text(example.source, example.source)),
            listing(heads, ((each.label, *compared_cells(each)) for each in example.published)),
            *map(Remark, dict.fromkeys(each.explanation for each in example.published if each.explanation)),
        ]
    if examples:
        columns = tuple(
            f"rules.{head}" for head in ("example", "values", "quantity", "expected", "found", "difference")
        )
        rows = (
            (each.name, len(each.independent), quantity_name(worst), *compared_cells(worst))
            for each in examples
            for worst in _worst(each.independent)
        )
        parts += [
            Heading(Phrase("rules.independent")),
            Note(Phrase("rules.independent.text")),
            listing((*columns, "table.verdict"), rows),
        ]
    return Chapter(Phrase("rules.validation"), [*parts, verdict], starts_page=True)


def _worst(compared: Sequence[Compared]) -> Iterable[Compared]:
    """All that disagree, or else the one that differs most."""
    furthest = sorted(compared, key=lambda each: -1 if each.difference is None else abs(each.difference))[-1:]
    return [each for each in compared if not each.agrees] or furthest


def quantity_name(compared: Compared) -> str:
    containers = ("columns", "storeys", "combinations", "checks")
    return " ".join(part for part in compared.label.split("/") if part not in containers)


def compared_cells(compared: Compared) -> tuple[ListingCell, ListingCell, ListingCell, Phrase]:
    def shown(value: object, digits: int) -> str:
        if isinstance(value, list):
            return ", ".join(map(str, value))
        return number_text(value, digits) if isinstance(value, float) and math.isfinite(value) else str(value)

    share = compared.difference
    difference = None if share is None else f"{round(100 * share, 2) + 0:+.2f} %".replace("-", "−")
    verdict = "disagrees" if not compared.agrees else "explained" if compared.explanation else "agrees"
    return shown(compared.expected, 6), shown(compared.found, 5), difference, Phrase(f"rules.{verdict}")
