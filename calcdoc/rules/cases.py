"""A rule's cases as its book shows them: its forms and numbers, with the conditions that choose among them."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

from calcdoc.rules.forms import Case, Form, Number
from calcdoc.rules.tracing.sites import Site
from calcdoc.rules.tracing.terms import UNNAMED, Condition, Conditions

_MOST_WAYS_SHOWN = 2
# These would only puzzle a reader.
_COUNTING = re.compile(r"^(… [×/] )?[1-4]$|^1 ×|^(len|round)\(|^max\((1, \w+|\w+, 1)\)$")
_Variant = tuple[Form, Number | None]


def cases_and_constants(sites: Sequence[Site]) -> tuple[tuple[Case, ...], tuple[str, ...]]:
    cases = _cases(sites)
    shown = tuple(
        Case(form, number, _texts(groups))
        for (form, number), groups in cases.items()
        if not number or number.amount is not None or number.expression.strip(UNNAMED)
    )
    said = " ".join(text for case in shown for group in case.conditions for text in group)
    said += " ".join(number.expression for _, number in cases if number)
    tested = {each for groups in cases.values() for group in groups for test in group for each in test.constants}
    constants = {each.text for site in sites for each in site.constants - tested}
    return shown, tuple(sorted(text for text in constants if text not in said and not _COUNTING.search(text)))


def _cases(sites: Sequence[Site]) -> dict[_Variant, list[Conditions]]:
    """Of the conditions on the way to a site, those count that hold a constant or that choose among the cases."""
    found: dict[_Variant, dict[Conditions, None]] = {}
    for site in sites:
        found.setdefault((site.form, site.number), {})[site.conditions] = None
    cases = {}
    for variant, groups in found.items():
        rivals = (c for other in found if _are_rivals(variant, other) for group in found[other] for c in group)
        elsewhere: dict[Hashable, set[Hashable]] = {}
        for condition in rivals:
            elsewhere.setdefault(condition.test, set()).add(condition.outcome)
        own = {(condition.test, condition.outcome) for group in groups for condition in group}
        always = {test for test, _ in own if len({outcome for each, outcome in own if each == test}) == 1}
        kept = (tuple(c for c in group if _counts(c, elsewhere, always)) for group in groups)
        cases[variant] = _simplest(kept)
    return cases


def _are_rivals(one: _Variant, other: _Variant) -> bool:
    (form, number), (other_form, other_number) = one, other
    if number and other_number:
        return number.symbol == other_number.symbol and one != other
    return not number and not other_number and form != other_form


def _counts(condition: Condition, elsewhere: Mapping[Hashable, set[Hashable]], always: set[Hashable]) -> bool:
    chooses = bool(elsewhere.get(condition.test, set()) - {condition.outcome})
    return chooses or (bool(condition.constants) and condition.test in always)


def _simplest(groups: Iterable[Conditions]) -> list[Conditions]:
    """A group that asks for all that another does, and more, adds nothing."""
    distinct = {frozenset((c.text, c.label) for c in group): group for group in groups}
    return [group for texts, group in distinct.items() if not any(other < texts for other in distinct)]


def _texts(groups: Iterable[Conditions]) -> tuple[tuple[str, ...], ...]:
    # Groups that test for the same words and numbers differ only in what their callers call things.
    alike: dict[Hashable, Conditions] = {}
    for group in sorted(groups, key=len):
        alike.setdefault(frozenset(each.label for each in group if each.label[:1] != " ") or group, group)
    texts = [tuple(_worth_saying([condition.text for condition in group])) for group in alike.values()]
    if not all(texts):
        return ()
    first, *others = sorted(dict.fromkeys(texts), key=len)
    return (first, *others) if len(others) < _MOST_WAYS_SHOWN else (first, (UNNAMED,))


def _worth_saying(texts: Sequence[str]) -> Iterator[str]:
    settled = {text.partition(" = ")[0] for text in texts if " = " in text}
    for text in dict.fromkeys(texts):
        if (
            text.removeprefix("not ") != UNNAMED
            and "isinstance" not in text
            and text.partition(" ≠ ")[0] not in settled - {text}
        ):
            yield text
