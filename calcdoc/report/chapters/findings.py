"""The summary's failures, omissions and warnings. However many there are, each owner of one is named or counted in."""

from collections.abc import Iterator, Sequence

from calcdoc.checks.causes import gathered
from calcdoc.checks.results import Calculation, Item
from calcdoc.codes.common.properties import about, along
from calcdoc.model.problems import Notice
from calcdoc.report.chapters.parts import Located, Message, Name, Names, Part, Remark, joined
from calcdoc.report.chapters.plan import MOST_COLUMNS_IN_FULL
from calcdoc.sheet.entries import Verdict
from calcdoc.sheet.words import Phrase, phrase

_MOST_COMBINATIONS_NAMED, _MOST_FAILURES_APART, _MOST_WARNINGS_OF_A_KIND = 8, 20, 12


def failures(calculation: Calculation) -> Iterator[Part]:
    """Those of many columns are given as the worst of each section and cause, with the names of the others."""
    found = calculation.failures
    loaded = sum(bool(column.combinations) for column in calculation.columns.values())
    if len(found) <= _MOST_FAILURES_APART or loaded <= MOST_COLUMNS_IN_FULL:
        yield from (Located(_place(item), item.occurrence.finding) for item in found)
        return
    for worst, owners in gathered(calculation, found, by_section=True):
        section = calculation.model.columns[worst.owner].section if worst.scope == "column" else None
        place = joined("colon", phrase("report.chapter.section", name=section) if section else None, _place(worst))
        yield Located(place, worst.occurrence.finding)
        if others := tuple(name for name in owners if name != worst.owner):
            yield Names(phrase("schedule.likewise", count=len(others)), others)


def omissions(calculation: Calculation) -> Iterator[Part]:
    """What is left out of many columns for one reason is said once."""
    groups: dict[tuple[object, ...], list[Item]] = {}
    for item in calculation.omissions:
        finding = item.occurrence.finding
        cause = finding.reason if isinstance(finding, Verdict) else finding
        groups.setdefault((item.scope, item.occurrence.axis, finding.name, cause), []).append(item)
    for first, *others in groups.values():
        owners, finding = tuple(dict.fromkeys(item.owner for item in (first, *others))), first.occurrence.finding
        if not others or first.scope == "project":
            yield from (Located(_place(item), item.occurrence.finding) for item in (first, *others))
        elif len(owners) <= MOST_COLUMNS_IN_FULL:
            place = joined("space", Phrase(f"report.{first.scope}s"), joined("comma", *owners, _axis(first)))
            yield Located(place, finding)
        else:
            is_every = first.scope == "column" and len(owners) == len(calculation.columns)
            key = "schedule.every_column" if is_every else f"schedule.listed.{first.scope}"
            yield Located(joined("comma", phrase(key, count=len(owners)), _axis(first)), finding)
            if not is_every:
                yield Names(None, owners)


def warnings(notices: Sequence[Notice]) -> Iterator[Part]:
    kinds: dict[str, list[Notice]] = {}
    for notice in notices:
        kinds.setdefault(notice.message.key, []).append(notice)
    for alike in kinds.values():
        yield from (Remark(notice.message) for notice in alike[:_MOST_WARNINGS_OF_A_KIND])
        if others := [dict(notice.message.blanks) for notice in alike[_MOST_WARNINGS_OF_A_KIND:]]:
            names = (blanks.get("column") or blanks.get("storey") for blanks in others)
            named = tuple(dict.fromkeys(name for name in names if isinstance(name, str)))
            yield Names(phrase("schedule.more_warnings", count=len(others)), named)


def _axis(item: Item) -> Phrase | None:
    axis = item.occurrence.axis
    return (along if item.scope in ("storey", "project") else about)(axis) if axis else None


def _place(item: Item) -> Message:
    finding, worst, _, combinations = item.occurrence
    others = [name for name in combinations if name != worst]
    hidden = len(others) - _MOST_COMBINATIONS_NAMED
    more = phrase("report.and_more", count=hidden) if hidden > 0 else None
    also = joined(
        "space", Phrase("report.also_in"), joined("comma", *map(Name, others[:_MOST_COMBINATIONS_NAMED])), more
    )
    return joined(
        "comma",
        phrase(f"report.chapter.{item.scope}", name=item.owner),
        _axis(item),
        phrase("combination.named", name=worst) if worst else None if item.occurrence.axis else finding.subject,
        also if others else None,
    )
