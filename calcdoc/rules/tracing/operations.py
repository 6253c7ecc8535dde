"""Arithmetic, comparisons and tables, on terms."""

import math
import operator
from collections.abc import Callable, Hashable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from calcdoc.rules.tracing.terms import (
    MOST_CASES,
    UNKNOWN,
    UNNAMED,
    Condition,
    Constant,
    Row,
    Term,
    Terms,
    Test,
    cases_of,
    constants_of,
    count_cases,
    either,
    is_number,
    is_property,
    known,
    numbers_in,
    under,
    unknown,
)
from calcdoc.sheet.entries import holds

_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "−": operator.sub,
    "×": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "^": operator.pow,
}
_COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "≤": lambda left, right: holds(left, "<=", right),
    "<": lambda left, right: holds(left, "<", right),
    "=": operator.eq,
    "in": lambda item, items: item in items,
}
_OPPOSITES = {"≤": ">", "<": "≥", "=": "≠", "in": "not in"}
_OPPOSITES |= {opposite: sign for sign, opposite in _OPPOSITES.items()}
_MIRRORED = {"≤": "≥", "<": ">", "≥": "≤", ">": "<"}
# A density is as small in N and mm, but is no power of ten.
_TOLERANCES = {float(f"1e-{power}") for power in range(6, 16)}


class Operations:
    """Within one function. `met` gathers its constants. In shared code, halves and doubles are only geometry."""

    def __init__(self, *, is_shared: bool) -> None:
        self._plain = (0, 1, 2) if is_shared else (0,)
        self.met: set[Constant] = set()
        # So that no other object takes the identity of a number.
        self._kept: list[object] = []

    def opaque(self, operands: Sequence[Terms], place: int, text: str = UNNAMED) -> Terms:
        """Something unknown, which rests on the operands' constants."""
        return (Term(UNKNOWN, text, self._constants(operands, place, text)),)

    def _constants(self, operands: Sequence[Terms], place: int, text: str) -> frozenset[Constant]:
        found = set(constants_of(term for terms in operands for term in terms))
        for terms in operands:
            for term in terms:
                if isinstance(term.value, Row):
                    found |= self._constants(term.value.items, place, text)
                elif number := self._number(term):
                    constant = Constant(number, text if term.text in text else term.text, place, id(term.value))
                    found.add(constant)
                    self.met.add(constant)
                    self._kept.append(term.value)
        return frozenset(found)

    def _number(self, term: Term) -> str:
        size = abs(term.value) if is_number(term.value) else None
        is_plain = size is not None and (size in self._plain or size in _TOLERANCES)
        # A constant with a kind has a value for each unit system, and counts where one is taken from it.
        return "" if is_plain or not term.is_known or hasattr(term.value, "kind") else numbers_in(term.value)

    def apply(self, function: Callable[..., Any] | None, operands: Sequence[Terms], place: int, form: str) -> Terms:
        """`form` has a pair of braces for each operand's text."""
        if count_cases(*operands) > MOST_CASES:
            return self.opaque(operands, place)
        found = []
        for terms, conditions in cases_of(*operands):
            bare = [(term._replace(conditions=()),) for term in terms]
            (result,) = _worked_out(function, terms) or self.opaque(
                bare, place, form.format(*(term.text for term in terms))
            )
            found.append(result._replace(conditions=conditions))
        return either(found)

    def arithmetic(self, sign: str, left: Terms, right: Terms, place: int, form: str) -> Terms:
        return self.apply(_ARITHMETIC.get(sign), (left, right), place, form)

    def compare(self, sign: str, left: Terms, right: Terms, place: int) -> Terms:
        if count_cases(left, right) > MOST_CASES:
            return self.opaque((left, right), place)
        found = (under(met, self._compare(sign, *terms, place=place)) for terms, met in cases_of(left, right))
        return either(term for terms in found for term in terms)

    def _compare(self, sign: str, *sides: Term, place: int) -> Terms:
        left, right = (side._replace(conditions=()) for side in sides)
        if left.is_known and not right.is_known and sign in _MIRRORED:
            left, right, sign = right, left, _MIRRORED[sign]
        is_negated = sign not in _COMPARISONS
        base = _OPPOSITES[sign] if is_negated else sign
        if outcome := _worked_out(_COMPARISONS[base], (left, right)):
            return known(bool(outcome[0].value) != is_negated)
        if base == "≤" and right.value == math.inf:
            return known(not is_negated)
        name = right.text if right.value is not None else "none"
        text, opposite = (f"{left.text} {each} {name}" for each in (sign, _OPPOSITES[sign]))
        literal = right.value if isinstance(right.value, str) else numbers_in(right.value)
        constants = self._constants(((left,), (right,)), place, text)
        equality = (
            (left.text, literal) if base == "=" and isinstance(right.value, str) and is_property(left.text) else None
        )
        return (Term(Test(f"{base} {literal}", opposite, is_negated, equality), text, constants),)

    def look_up(self, table: Term, key: Terms, place: int) -> Terms:
        """An unknown key may pick any row."""
        found: list[Term] = []
        for each in key:
            if isinstance(table.value, Row) and type(each.value) is int and each.value < len(table.value.items):
                rows = table.value.items[each.value] if -each.value <= len(table.value.items) else unknown()
            elif table.is_known and each.is_known:
                rows = _worked_out(operator.getitem, (table, each)) or ()
            elif table.is_known and table.value and isinstance(table.value, Mapping | tuple | list):
                rows = _rows(table.value, each)
            else:
                rows = self.opaque([(table,)], place, table.text)
            found += under(each.conditions, rows)
        return under(table.conditions, tuple(found))


def _worked_out(function: Callable[..., Any] | None, terms: Sequence[Term]) -> Terms | None:
    if function and all(term.is_known for term in terms):
        # A combination of cases that no project reaches may well be meaningless.
        with suppress(ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
            return known(function(*(term.value for term in terms)))
    return None


def _rows(table: Mapping[Any, Any] | Sequence[Any], key: Term) -> Terms:
    test = "row", key.text if key.text != UNNAMED else id(table)
    rows: list[Term] = []
    for name, value in table.items() if isinstance(table, Mapping) else enumerate(table):
        label = numbers_in(name) or str(name)
        equals = (key.text, name, True) if isinstance(name, str) and is_property(key.text) else None
        rows += under((Condition(test, name, f"{key.text} = {label}", f"= {label}", equals=equals),), known(value))
    return tuple(rows)


def negated(terms: Terms) -> Terms:
    def turn(term: Term) -> Term:
        if term.is_known:
            return term._replace(value=not term.value)
        test = _as_test(term)
        return term._replace(value=Test(test.label, term.text, not test.is_negated, test.equality), text=test.opposite)

    return tuple(map(turn, terms))


def _as_test(term: Term) -> Test:
    return term.value if isinstance(term.value, Test) else Test("", f"not {term.text}")


def _as_one(terms: Terms) -> Term:
    """A test whose cases read differently has no words."""
    first, *others = [term for term in terms if not term.is_known] or [Term()]
    if all(other.text == first.text for other in others):
        return first
    test = _as_test(first)
    return Term(Test(test.label, UNNAMED, test.is_negated))


def joined_tests(word: str, operands: Sequence[Terms]) -> Terms:
    """`a and b`, or `a or b`, as one test."""
    firsts = [_as_one(terms) for terms in operands]
    tests = [_as_test(term) for term in firsts]
    # By De Morgan's law, `or` is a negated `and`.
    is_or = word == "or"
    label = " & ".join(sorted(f"{test.label} {test.is_negated != is_or}" for test in tests if test.label))
    opposite = (" and " if is_or else " or ").join(test.opposite for test in tests)
    text = f" {word} ".join(term.text for term in firsts)
    return (Term(Test(label, opposite, is_or), text, constants_of(term for terms in operands for term in terms)),)


def outcomes(terms: Terms, place: Hashable, own: set[Constant]) -> tuple[Condition, Condition] | bool:
    """The conditions of a test's two branches, or its outcome where that is certain. They keep its `own` constants."""
    certain = {bool(term.value) if term.is_known else None for term in terms}
    if len(certain) == 1 and None not in certain:
        return bool(certain.pop())
    shown = _as_one(terms)
    test, constants = _as_test(shown), frozenset().union(*(term.constants for term in terms)) & own
    cases = [(term, frozenset((each.test, each.outcome) for each in term.conditions)) for term in terms]
    is_plain = len(terms) == 1

    def branch(text: str, *, is_met: bool) -> Condition:
        possible = [met for term, met in cases if not term.is_known or bool(term.value) == is_met]
        excludes = tuple(met for _, met in cases if not any(met <= each for each in possible))
        is_true = is_met != test.is_negated
        equals = (*test.equality, is_true) if test.equality and is_plain else None
        name = shown.text if is_plain and is_property(shown.text) else (place, shown.text)
        return Condition(name, is_met, text, f"{test.label} {is_true}", constants, excludes, equals)

    return branch(shown.text, is_met=True), branch(test.opposite, is_met=False)


def implying(
    branches: tuple[Condition, Condition], operands: Sequence[tuple[Condition, Condition]], *, is_or: bool
) -> tuple[Condition, Condition]:
    """The branches of `a and b`, or of `a or b`, each ruling out what contradicts it in the operands' own."""
    every, some = branches[::-1] if is_or else branches
    needed, contrary = ([(each[side].test, each[side].outcome) for each in operands] for side in (is_or, not is_or))
    every = every._replace(excludes=(*every.excludes, *(frozenset([each]) for each in contrary)))
    some = some._replace(excludes=(*some.excludes, *([frozenset(needed)] if needed else [])))
    return (some, every) if is_or else (every, some)
