"""Values that stand for a whole block, such as `bars: 14Ø16`, `k: 0.75` and `shape: square`."""

from typing import Any

from calcdoc.parsing.drawing_notation import bars_keys, transverse_keys
from calcdoc.parsing.numbers import read_number
from calcdoc.parsing.quantities import read_quantity
from calcdoc.parsing.schema.fields import BlockEntry, Scalar, Scope, Unusual
from calcdoc.parsing.schema.values import choice
from calcdoc.parsing.spelling import Misread, fold_arabic, fold_word, nearest
from calcdoc.parsing.vocabulary import FACTORED_SYMBOLS, SQUARE, word_meant
from calcdoc.sheet.units import Kind

LONE_COMBINATION = "U"

_AUTO = choice(["auto"])


def _is_auto(typed: str) -> bool:
    """A near miss counts, so that the choice's own remedy is given."""
    return fold_word(typed) == "auto" or bool(word_meant(typed, ["auto"]) or nearest(typed, ["auto"]))


def bars_or_auto(block: type[BlockEntry]) -> Scalar:
    def read(typed: str, scope: Scope) -> object:
        if _is_auto(typed):
            return _AUTO.read(typed, scope)
        return block.model_validate(bars_keys(typed, us_project=scope.us_project), context=scope)

    return Scalar(read, _AUTO.wanted, _AUTO.json)


def transverse_or_auto(block: type[BlockEntry], *, spiral: bool = False) -> Scalar:
    def read(typed: str, scope: Scope) -> object:
        if _is_auto(typed):
            return _AUTO.read(typed, scope)
        keys, unit = transverse_keys(typed, us_project=scope.us_project, spiral=spiral)
        entry = block.model_validate(keys, context=scope)
        if unit == "cm":
            return Unusual(entry, "spacing_in_cm", {"spacing": keys["pitch" if spiral else "spacing"]})
        return entry

    return Scalar(read, _AUTO.wanted, _AUTO.json)


def lone_factor(k: object) -> object:
    """No sway k is below 1, and no braced k above it. A k of 1 is not taken for sway, where it is the least of all."""
    if not isinstance(k, str):
        return k
    try:
        return {"braced" if read_number(k) <= 1 else "sway": k}
    except Misread:
        return k


def with_square(keys: dict[str, Any]) -> dict[str, Any]:
    """A square's one side is both b and h."""
    shape = keys.get("shape")
    if not isinstance(shape, str) or fold_arabic(shape) not in SQUARE:
        return keys
    b, h = keys.get("b"), keys.get("h")
    if isinstance(b, str) and isinstance(h, str) and _differ(b, h):
        return keys | {"h": Misread("The sides of a square differ", "Write 'shape: rectangle', or give one side")}
    # A side that is at fault is reported once.
    side = b or h
    copy = side if isinstance(side, str) and _length(side) else Misread("", "")
    return {"b": copy, "h": copy} | keys if side else keys | {"h": copy}


def _length(typed: str) -> float | None:
    try:
        return read_quantity(typed, Kind.LENGTH)
    except Misread:
        return None


def _differ(first: str, second: str) -> bool:
    lengths = _length(first), _length(second)
    return None not in lengths and lengths[0] != lengths[1]


def gather_factored_load(keys: dict[str, object], unknown: dict[str, object]) -> None:
    """Pu, Mux and the like, typed on the column itself, are its one combination."""
    load = {typed: unknown.pop(typed) for typed in list(unknown) if fold_word(typed) in FACTORED_SYMBOLS}
    if load and keys.keys() & {"loads", "factored_loads"}:
        fault = Misread(
            "The column's loads are given in two ways", "Give every combination under 'factored_loads', or use 'loads'"
        )
        keys[next(iter(load))] = fault
    elif load:
        keys["factored_loads"] = {LONE_COMBINATION: load}
