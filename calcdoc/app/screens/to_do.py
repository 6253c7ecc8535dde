"""What stands between the project and its signature, as a list to work through."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from calcdoc.app.screens.verdicts import finding_title, problem_rows, ratio_of, remedy_of
from calcdoc.app.screens.view import Shown, View, link
from calcdoc.checks.causes import gathered
from calcdoc.checks.results import Calculation, Item
from calcdoc.model.problems import Notice, key_text
from calcdoc.report.chapters.parts import joined
from calcdoc.sheet.words import Phrase, phrase

_MOST_PROBLEMS, _MOST_NAMED, _MOST_WARNINGS_OF_A_KIND = 200, 24, 8
_Alike = Sequence[tuple[Item, tuple[str, ...]]]


@lru_cache(maxsize=1)
def _groups(calculation: Calculation) -> tuple[_Alike, _Alike, list[list[Notice]]]:
    """Failures and omissions by their cause, and warnings by their kind."""
    kinds: dict[str, list[Notice]] = {}
    for notice in calculation.notices:
        kinds.setdefault(notice.message.key, []).append(notice)
    failures, omissions = (
        gathered(calculation, items, by_section=False) for items in (calculation.failures, calculation.omissions)
    )
    return failures, omissions, list(kinds.values())


def count_to_do(view: View) -> int:
    return sum(map(len, _groups(view.outcome.whole))) if view.outcome.whole else len(view.outcome.problems)


def to_do_screen(view: View) -> Shown:
    failures, omissions, warnings = _groups(view.outcome.whole) if view.outcome.whole else ((), (), [])
    problems = view.outcome.problems
    return {
        "problems": list(problem_rows(view, problems[:_MOST_PROBLEMS])),
        "more_problems": len(problems[_MOST_PROBLEMS:]),
        "failures": [_finding(*alike) for alike in failures],
        "omissions": [_finding(*alike) for alike in omissions],
        "warnings": [row for alike in warnings for row in _warnings(view, alike)],
    }


def _finding(worst: Item, owners: tuple[str, ...]) -> Shown:
    finding, combination, _, _ = worst.occurrence

    def leading_to(owner: str) -> str:
        return (
            link("column", name=owner)
            if worst.scope == "column"
            else link(f"{worst.scope}s", at=f"{worst.scope}s.{owner}")
        )

    named = [owner for owner in dict.fromkeys((worst.owner, *owners)) if owner]
    place = phrase(f"report.chapter.{worst.scope}", name=worst.owner)
    return {
        "status": finding.status,
        "check": Phrase(f"check.{finding.name}"),
        "title": finding_title(finding),
        "place": joined("comma", place, combination),
        "ratio": ratio_of(finding),
        "remedy": remedy_of(finding),
        "owners": [(owner, leading_to(owner)) for owner in named[:_MOST_NAMED]],
        "more": len(named[_MOST_NAMED:]),
    }


def _warnings(view: View, alike: Sequence[Notice]) -> Iterator[Shown]:
    for notice in alike[:_MOST_WARNINGS_OF_A_KIND]:
        column = dict(notice.message.blanks).get("column")
        is_of_table = column in view.columns and column not in view.typed_columns
        target = link("column", name=column) if is_of_table else view.link_to(key_text(notice.path))
        yield {"message": view.notice(notice), "link": target if notice.path or is_of_table else ""}
    if others := len(alike[_MOST_WARNINGS_OF_A_KIND:]):
        yield {"message": phrase("schedule.more_warnings", count=others), "link": ""}
