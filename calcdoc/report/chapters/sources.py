"""Who has confirmed the rules that a report rests on, and how well the rest are sourced."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING

from calcdoc.checks.results import Calculation
from calcdoc.report.chapters.parts import Message, Part, Remark, joined, listing
from calcdoc.report.language import Wording
from calcdoc.rules.forms import RuleName
from calcdoc.rules.usage import rules_used
from calcdoc.sheet.clauses import Citation, Sourcing
from calcdoc.sheet.entries import Heading, Note
from calcdoc.sheet.words import Phrase, phrase

if TYPE_CHECKING:
    from calcdoc.rules.standing import Standing

_MOST_DISPUTES_QUOTED, _LONGEST_REMARK = 6, 200


def sources(
    calculation: Calculation, entries: Sequence[Part], wording: Wording, *, in_full: bool = False
) -> list[Part]:
    """The whole section, with its heading. It names rules by their clauses alone, unless `in_full`.

    It rests on the rules that the calculation used, and on any others among the `entries` that the report prints.
    """
    code = calculation.model.code
    used = sorted(rules_used(calculation, entries), key=lambda name: name.order(code))
    found: Mapping[RuleName, Standing] = {}
    if calculation.model.confirmations:
        from calcdoc.rules.standing import project_standings

        found = project_standings(calculation, set(used))
    confirmed = {name: each for name, each in found.items() if each.state == "confirmed"}
    rest = [name for name in used if name not in confirmed]
    weak = [name for name in rest if name.citation and name.citation.sourcing > Sourcing.CONFIRMED]
    parts: list[Part] = [Heading(Phrase("report.sources"))]
    if confirmed:
        parts += [
            Note(phrase("report.sources.by_firm", count=len(confirmed), used=len(used))),
            *_confirmers(confirmed, rest, wording),
            Note(Phrase("report.sources.not_covered")),
        ]
    parts += _doubts(found, wording, in_full=in_full)
    if rest or not confirmed:
        parts.append(Note(Phrase(f"report.sources.{'rest.' * bool(confirmed)}{'text' if weak else 'all_confirmed'}")))
    parts += _by_sourcing(weak, wording, in_full=in_full)
    if wording.language != "en":
        parts.append(Note(Phrase("report.sources.arabic")))
    return parts


def _confirmers(
    confirmed: Mapping[RuleName, "Standing"], rest: Collection[RuleName], wording: Wording
) -> Iterator[Part]:
    """A clause is marked if some of its rules are not theirs."""
    groups: dict[tuple[str, str], list[RuleName]] = {}
    for name, standing in confirmed.items():
        groups.setdefault((standing.row.by, standing.row.printing), []).append(name)
    rows, has_mark = [], False
    for (by, printing), names in groups.items():
        shared = {name.citation[:2] for name in {*rest, *confirmed} - {*names} if name.citation}
        has_mark |= any(name.citation and name.citation[:2] in shared for name in names)
        first, *later = sorted({str(confirmed[name].row.date) for name in names})
        rows.append((by, " – ".join((first, *later[-1:])), printing, len(names), _clauses(names, wording, shared)))
    heads = ("report.sources.by", "report.date", "report.sources.printing", "rules.count", "report.sources.clauses")
    yield replace(listing(heads, rows), dense=True)
    if has_mark:
        yield Note(Phrase("report.sources.in_part"))


def _doubts(found: Mapping[RuleName, "Standing"], wording: Wording, *, in_full: bool) -> Iterator[Part]:
    disputed = [name for name, each in found.items() if each.state == "disputed"]
    quoted = disputed if in_full else disputed[:_MOST_DISPUTES_QUOTED]
    if disputed:
        yield Remark(joined("colon", Phrase("report.sources.disputed"), _named(disputed, wording)))
        cells = ((name, found[name].row) for name in quoted)
        rows = (
            (_cited(name.citation, wording), title_of(name, wording), row.by, row.remark[:_LONGEST_REMARK])
            for name, row in cells
        )
        yield listing(("report.clause", "report.rule", "report.sources.by", "report.sources.remark"), rows)
    if lapsed := [name for name, each in found.items() if each.state == "lapsed"]:
        yield Remark(joined("colon", Phrase("report.sources.lapsed"), _named(lapsed, wording)))


def _by_sourcing(weak: Sequence[RuleName], wording: Wording, *, in_full: bool) -> Iterator[Part]:
    rows = []
    for sourcing in sorted(Sourcing, reverse=True):
        names = [name for name in weak if name.citation and name.citation.sourcing is sourcing]
        title = Phrase(f"report.sourcing.{sourcing.name.lower()}")
        if names and in_full:
            clauses = groupby(names, lambda name: name.citation)
            yield Heading(title, 2)
            yield listing(
                ("report.clause", "report.rule"),
                ((_cited(each, wording), _titles(of, wording)) for each, of in clauses),
            )
        elif names:
            rows.append((title, _named(names, wording)))
    if rows:
        yield listing(("", ""), rows)


def _clauses(names: Iterable[RuleName], wording: Wording, marked: Collection[tuple[str, str]] = ()) -> str:
    def number(citation: Citation) -> str:
        return wording.clause_number(citation.number) + "*" * (citation[:2] in marked)

    citations = (name.citation for name in names if name.citation)
    return "; ".join(
        f"{standard} {', '.join(dict.fromkeys(map(number, of_standard)))}".strip()
        for standard, of_standard in groupby(citations, lambda citation: citation.standard)
    )


def _named(names: Sequence[RuleName], wording: Wording) -> Message:
    """The clauses, and then a count of the rules that have none."""
    others = sum(not name.citation for name in names)
    return joined(
        "semicolon", _clauses(names, wording) or None, phrase("report.sources.others", count=others) if others else None
    )


def _cited(citation: Citation | None, wording: Wording) -> str:
    return str(citation._replace(number=wording.clause_number(citation.number))) if citation else ""


def _titles(names: Iterable[RuleName], wording: Wording) -> Message:
    """A sentence stands for a clause only where no step or check names it."""
    titles = {wording.plain(title, "en"): title for title in (title_of(name, wording) for name in names)}
    short = [title for text, title in titles.items() if not text.endswith(".")]
    return joined("semicolon", *(short or list(titles.values())[:1]))


def title_of(name: RuleName, wording: Wording) -> Phrase:
    """A criterion has only what is said for each outcome. Blanks stay blank."""
    if not wording.has(name.key) and wording.has(f"{name.key}.yes"):
        yes, no = (_blank(f"{name.key}.{outcome}", wording) for outcome in ("yes", "no"))
        return phrase("rules.outcomes", yes=yes, no=no)
    return _blank(name.key, wording)


def _blank(key: str, wording: Wording) -> Phrase:
    templates = " ".join(wording._template(key, language) for language in ("en", "ar"))
    return Phrase(key, tuple((name, "…") for name in dict.fromkeys(re.findall(r"\{(\w+)\}", templates))))
