"""Expressions without the names of variables, functions or files, so that only a change of meaning alters one."""

import hashlib
import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, fields, is_dataclass
from enum import Enum
from functools import cache
from itertools import product
from types import FunctionType
from typing import Any

from calcdoc.rules.tracing.source import is_followed
from calcdoc.rules.tracing.terms import is_number, numbers_in

_IN_ANY_ORDER = frozenset(("Add", "Mult", "Eq", "min", "max", "set", "cases"))
_SAMPLES, _MOST_SAMPLED_ARGUMENTS = (0.0, 0.7, 3.1, math.inf), 3
# A field stands for what is stored in it, which may read other fields, and in the end itself.
_FIELDS_DEEP = 3


@dataclass(eq=False, slots=True)
class Shape:
    """Equal ones are one object. `tag` tells apart those that differ only by a name, and is no part of a digest.

    `inputs` are the items of a project's data that it reads, other than through a rule.
    """

    label: str
    parts: tuple["Shape", ...]
    tag: Any
    inputs: frozenset[str]
    has_fields: bool


_MADE: dict[Hashable, Shape] = {}
Guards = frozenset[Shape]


def shape(label: str, *parts: Shape, tag: Hashable = None) -> Shape:
    if label in _IN_ANY_ORDER:
        parts = tuple(sorted(parts, key=id))
    if (found := _MADE.get(key := (label, parts, tag))) is None:
        inputs = frozenset([label] if label[:1] == "." else ()).union(*[part.inputs for part in parts])
        has_fields = label == "field" or any(part.has_fields for part in parts)
        found = _MADE[key] = Shape(label, parts, tag, inputs, has_fields)
    return found


NOTHING, SHEET = shape("nothing"), shape("sheet")


def set_of(parts: Iterable[Shape]) -> Shape:
    return shape("set", *set(parts))


def negation(test: Shape) -> Shape:
    return test if test is SHEET else test.parts[0] if test.label == "not" else shape("not", test)


def comparison(relation: str, left: Shape, right: Shape) -> Shape:
    """Every order is put as ≤, so that turning a test round changes nothing."""
    if relation in ("Lt", "GtE"):
        left, right = right, left
    base = {"Is": "Eq", "IsNot": "Eq", "NotEq": "Eq", "Eq": "Eq", "In": "In", "NotIn": "In"}.get(relation, "LtE")
    test = shape(base, left, right)
    return negation(test) if relation in ("Lt", "Gt", "IsNot", "NotEq", "NotIn") else test


def guards_of(test: Shape) -> Guards:
    """Whether a sheet records is no condition of a rule."""
    if test.label == "and":
        return frozenset().union(*map(guards_of, test.parts))
    return frozenset() if test is SHEET else frozenset([test])


def result(symbol: str, inputs: Iterable[str]) -> Shape:
    """What a rule gives. Its own fingerprint covers how, so a change there goes no further."""
    return shape("result", shape(f"{symbol} of {' '.join(sorted(inputs))}"), tag=(symbol, frozenset(inputs)))


def cases_in(value: Shape) -> list[tuple[Guards, Shape]]:
    if value.label != "cases":
        return [(frozenset(), value)]
    return [(frozenset(case.parts[0].parts), case.parts[1]) for case in value.parts]


def one_of(cases: Iterable[tuple[Guards, Shape]]) -> Shape:
    """The same for an `if`, a conditional expression and early returns."""
    flat = {(guards | inner, leaf) for guards, value in cases for inner, leaf in cases_in(value)}
    leaves = {leaf for _, leaf in flat}
    if len(leaves) < 2:
        return leaves.pop() if leaves else NOTHING
    if all(leaf.label == "result" for leaf in leaves) and len(symbols := {leaf.tag[0] for leaf in leaves}) == 1:
        return result(symbols.pop(), frozenset().union(*(leaf.tag[1] for leaf in leaves)))
    return shape("cases", *(shape("when", set_of(guards), leaf) for guards, leaf in flat))


def item(value: Shape, index: int) -> Shape:
    if value.label == "cases":
        return one_of((guards, item(leaf, index)) for guards, leaf in cases_in(value))
    if value.label in ("tuple", "record") and -len(value.parts) <= index < len(value.parts):
        return value.parts[index]
    return shape(f"item {index}", value)


def constant(value: Any) -> Shape:
    if isinstance(value, Enum):
        value = value.value if isinstance(value.value, str) else value.name
    if is_number(value):
        return shape(numbers_in(value) or str(value), tag="number")
    if isinstance(value, str):
        # A catalogue's key, or a sentence.
        return shape("words", tag=value) if "." in value or " " in value else shape(f"'{value}'")
    if value is None or isinstance(value, bool):
        return shape(str(value))
    module = str(getattr(value, "__module__", ""))
    if module.startswith("calcdoc.sheet."):
        return shape("entry", tag=id(value))
    if callable(value):
        return shape(_samples(value) if module.startswith("calcdoc.") else getattr(value, "__name__", "function"))
    return _collection(value)


def _collection(value: Any) -> Shape:
    if isinstance(value, Mapping):
        return set_of(shape("tuple", constant(key), constant(each)) for key, each in value.items())
    if isinstance(value, set | frozenset):
        return set_of(map(constant, value))
    if isinstance(value, tuple | list):
        return shape("tuple", *map(constant, value))
    if is_dataclass(value):
        return shape("tuple", *(constant(getattr(value, each.name)) for each in fields(value)))
    return shape("object")


@cache
def _samples(function: Any) -> str:
    """A solver of numbers alone is known by its answers, whatever its method."""
    if not isinstance(function, FunctionType) or is_followed(function):
        return "function"
    kinds = [kind for name, kind in function.__annotations__.items() if name != "return"]
    if set(kinds) != {float} or len(kinds) > _MOST_SAMPLED_ARGUMENTS:
        return "function"
    answers = []
    for arguments in product(_SAMPLES, repeat=len(kinds)):
        with suppress(ArithmeticError, ValueError):
            answer = function(*arguments)
            answers += [f"{round(each, 5) + 0.0}" for each in (answer, *_row(answer)) if isinstance(each, int | float)]
    return " ".join(("function", *answers))


def _row(value: object) -> tuple[object, ...]:
    return value if isinstance(value, tuple) else ()


class Digests:
    """`stores` holds what is put in each field of a procedure's own objects, by class and name."""

    def __init__(self) -> None:
        self.stores: dict[tuple[type, str], set[Shape]] = defaultdict(set)
        self._known: list[dict[Shape, str]] = [{} for _ in range(_FIELDS_DEEP + 1)]

    def has_reached(self, part: Shape) -> bool:
        return any(part in known for known in self._known)

    def of(self, whole: Shape, depth: int = _FIELDS_DEEP) -> str:
        known = self._known[depth if whole.has_fields else 0]
        if (found := known.get(whole)) is None:
            parts = [self.of(part, depth) for part in whole.parts]
            if whole.label in _IN_ANY_ORDER:
                parts = sorted(set(parts) if whole.label in ("set", "cases") else parts)
            if whole.label == "field" and depth:
                parts += sorted({self.of(each, depth - 1) for each in self.stores.get(whole.tag, ())}) or whole.tag[1:]
            text = "\n".join((whole.label, *parts))
            found = known[whole] = hashlib.blake2b(text.encode(), digest_size=8).hexdigest()
        return found
