"""What an expression may come to: a few values, each under its conditions, or something unknown."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import Any, NamedTuple, TypeGuard

UNKNOWN: Any = object()
UNNAMED = "…"
MOST_CASES = 24


class Constant(NamedTuple):
    """A number where it meets something unknown."""

    number: str
    text: str
    # The identities of the expression that uses it, and of the number itself.
    place: int
    origin: int


class Condition(NamedTuple):
    """One outcome of a test. `label` is the outcome without names. It rules out cases that meet one of `excludes`."""

    test: Hashable
    outcome: Hashable
    text: str
    label: str
    constants: frozenset[Constant] = frozenset()
    excludes: tuple[frozenset[tuple[Hashable, Hashable]], ...] = ()
    # A property, a word, and whether the one is the other.
    equals: tuple[str, Hashable, bool] | None = None


Conditions = tuple[Condition, ...]


class Symbolic:
    """A value of which only a part is known."""


class Term(NamedTuple):
    value: Any = UNKNOWN
    text: str = UNNAMED
    constants: frozenset[Constant] = frozenset()
    conditions: Conditions = ()

    @property
    def is_known(self) -> bool:
        return self.value is not UNKNOWN and not isinstance(self.value, Symbolic)


Terms = tuple[Term, ...]
ANYTHING: Terms = (Term(),)


@dataclass(frozen=True)
class Test(Symbolic):
    """A comparison. `a > b` is `a <= b` negated, so that swapping the branches of an `if` changes no label."""

    label: str
    opposite: str
    is_negated: bool = False
    equality: tuple[str, str] | None = None


@dataclass(frozen=True, eq=False)
class Row(Symbolic):
    items: tuple[Terms, ...]


@dataclass(frozen=True, eq=False)
class Instance(Symbolic):
    of: type
    attributes: dict[str, Terms] = field(default_factory=dict)


@dataclass(frozen=True)
class Pattern(Symbolic):
    """Text with unknown parts. Each part is text, or the name of what fills it in a tuple."""

    parts: tuple[str | tuple[str], ...]


def is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and not isinstance(value, bool)


def numbers_in(value: object) -> str:
    """A number, or a table of them, to ten digits. Empty for anything without numbers."""
    if is_number(value):
        return f"{value + 0.0:.10g}" if math.isfinite(value) else ""
    if isinstance(value, Mapping):
        parts = sorted(f"{numbers_in(key) or key}: {inner}" for key in value if (inner := numbers_in(value[key])))
    elif isinstance(value, set | frozenset):
        parts = sorted(map(numbers_in, value))
    elif isinstance(value, tuple | list):
        parts = list(map(numbers_in, value))
    else:
        return ""
    return f"({', '.join(filter(None, parts))})" if any(parts) else ""


def known(value: object, text: str | None = None) -> Terms:
    if text is None:
        text = f"{value:.6g}" if is_number(value) else value if isinstance(value, str) else numbers_in(value)
    return (Term(value, text or UNNAMED),)


def unknown(text: str = UNNAMED, *made_of: Terms) -> Terms:
    return (Term(UNKNOWN, text, constants_of(term for terms in made_of for term in terms)),)


def constants_of(terms: Iterable[Term]) -> frozenset[Constant]:
    found: set[Constant] = set()
    for term in terms:
        if term.constants or term.is_known:
            found.update(term.constants, *(condition.constants for condition in term.conditions))
    return frozenset(found)


def together(*groups: Conditions) -> Conditions | None:
    """None if they cannot all hold."""
    found: dict[Hashable, Condition] = {}
    for group in groups:
        for condition in group:
            if found.setdefault(condition.test, condition).outcome != condition.outcome:
                return None
    if excluded := [each for condition in found.values() for each in condition.excludes]:
        met = {(test, condition.outcome) for test, condition in found.items()}
        if any(each <= met for each in excluded):
            return None
    equalities = [condition.equals for condition in found.values() if condition.equals]
    settled = {name: word for name, word, is_equal in equalities if is_equal}
    if any(name in settled and (settled[name] == word) != is_equal for name, word, is_equal in equalities):
        return None
    return tuple(found.values())


def is_property(text: str) -> bool:
    """Such as `section.form`, which is taken to be the same wherever it is read on one way through."""
    owner, _, name = text.partition(".")
    return owner.isidentifier() and name.isidentifier()


def under(conditions: Conditions, terms: Terms) -> Terms:
    if not conditions:
        return terms
    met = ((term, together(conditions, term.conditions)) for term in terms)
    return tuple(term._replace(conditions=all_of) for term, all_of in met if all_of is not None)


def either(terms: Iterable[Term]) -> Terms:
    """Cases that differ in nothing known become one."""
    cases = tuple(terms)
    if len(cases) < 2:
        return cases or ANYTHING
    first = cases[0]
    if all(case.value is first.value or (is_number(case.value) and case.value == first.value) for case in cases):
        texts = {case.text for case in cases}
        if first.value is not UNKNOWN:
            return (Term(first.value, first.text, frozenset().union(*(case.constants for case in cases))),)
        if len(texts) == 1 or len(cases) > 4 or len({case.constants for case in cases}) == 1:
            return unknown(first.text if len(texts) == 1 else UNNAMED, cases)
    return cases


def cases_of(*operands: Terms) -> Iterator[tuple[Terms, Conditions]]:
    """Each way in which the operands can come together."""
    for terms in product(*operands):
        if (conditions := together(*(term.conditions for term in terms))) is not None:
            yield terms, conditions


def count_cases(*operands: Terms) -> int:
    return math.prod(map(len, operands))
