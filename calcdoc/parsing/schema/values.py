"""The kinds of single value, with their bounds.

A value outside its hard bounds is an error: they are generous, and keep later arithmetic finite. One outside its usual
range is a notice.
"""

import datetime
import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Annotated, get_args

from calcdoc.model.problems import KeyPath
from calcdoc.parsing.bar_sizes import bar_number, may_be_diameter, read_bar_size
from calcdoc.parsing.diagnostics import Broken, Diagnostics
from calcdoc.parsing.numbers import may_be_pair, read_number, without_point
from calcdoc.parsing.quantities import likely_with_unit, read_quantity
from calcdoc.parsing.schema.fields import BlockEntry, Either, Scalar, Scope, Unusual, optional
from calcdoc.parsing.spelling import Misread, fold, fold_word, listed, nearest, plain, quoted, suggestion, unknown_name
from calcdoc.parsing.vocabulary import word_meant
from calcdoc.sheet.units import SI, US, Kind
from calcdoc.sheet.words import Text, Value

Range = tuple[float, float]

_ANY_TEXT = {"type": ["string", "number"]}
_LONGEST_NAME = 100
# Analysis programs print round-off such as 1e-14 where they mean nothing.
_NEGLIGIBLE = 1e-6
# In N and mm. A load below these, typed like 1.200, is more likely a thousand times as much.
_TINY = {Kind.FORCE: 1e4, Kind.MOMENT: 1e6}
_GRADE = re.compile(r"(?:[a-z]{1,5}\.? ?[0-9]{2,3}(?:/[0-9]+)?|[0-9]{2,3}/[0-9]{2,3})(?![0-9.]).*")


def _judged(amount: float, kind: Kind, usual: Range | None, value: object) -> object:
    if usual is None or usual[0] <= abs(amount) <= usual[1]:
        return value
    blanks = {"value": Value(amount, kind), "low": Value(usual[0], kind), "high": Value(usual[1], kind)}
    return Unusual(value, "unusual", blanks)


def _out_of_range(typed: str, amount: float, low: float, remedy: str) -> Misread:
    if not math.isfinite(amount):
        return Misread(f"{quoted(typed)} is not a finite number", remedy)
    if amount <= 0 < low:
        return Misread(f"{quoted(typed)} is not positive", remedy)
    return Misread(f"{quoted(typed)} is {'negative' if amount < 0 == low else 'out of range'}", remedy)


def _with_likely_remedy(fault: Misread, typed: str, kind: Kind, usual: Range | None, scope: Scope) -> Misread:
    if kind is Kind.STRESS and _GRADE.fullmatch(fold(typed)):
        return Misread(
            f"{quoted(typed)} is a grade, not a stress",
            "Give one strength and its unit. C25/30 is 25 MPa on cylinders and 30 MPa on cubes;"
            " steel 360/520 yields at 360 MPa",
        )
    likely = usual and likely_with_unit(typed, kind, usual, us_project=scope.us_project)
    return Misread(fault.message, f"Write {likely} if that is meant") if likely else fault


def _doubted(typed: str, amount: float, kind: Kind) -> Unusual | None:
    """A spelling that has a second reading."""
    if may_be_pair(typed, is_length=kind is Kind.LENGTH):
        return Unusual(amount, "read_as_fraction", {"typed": plain(typed), "value": Value(amount, kind)})
    if abs(amount) < _TINY.get(kind, 0) and (whole := without_point(typed)):
        return Unusual(amount, "point_as_decimal", {"typed": plain(typed), "whole": whole})
    return None


def quantity(kind: Kind, low: float, high: float, usual: Range | None = None, *, magnitude: bool = False) -> Scalar:
    """Bounds are in N and mm. With `magnitude`, the sign is dropped."""
    tiny = _TINY.get(kind, 0)

    def read(typed: str, scope: Scope) -> object:
        try:
            amount = read_quantity(typed, kind, us_project=scope.us_project)
        except Misread as fault:
            raise _with_likely_remedy(fault, typed, kind, usual, scope) from None
        if magnitude:
            amount = abs(amount)
        if not low <= amount <= high:
            unit = (US if scope.us_project else SI)[kind]
            remedy = f"Give a value from {low / unit.size:g} to {high / unit.size:g} {unit.symbol}"
            if (whole := without_point(typed)) and low <= 1000 * amount <= high:
                remedy = f"Write {whole} if that is meant"
            raise _with_likely_remedy(_out_of_range(typed, amount, low, remedy), typed, kind, None, scope)
        if low <= 0 and abs(amount) < _NEGLIGIBLE:
            return 0.0
        # A building has a great many loads, and few are small or hold a fraction.
        if usual is None and abs(amount) >= tiny and "/" not in typed:
            return amount
        return _doubted(typed, amount, kind) or _judged(amount, kind, usual, amount)

    json = {"anyOf": [{"type": "string"}, {"const": 0}]} if low <= 0 else {"type": "string"}
    return Scalar(read, f"a {kind.noun} with its unit", json)


def number(low: float, high: float, usual: Range | None = None) -> Scalar:
    def read(typed: str, scope: Scope) -> object:
        amount = read_number(typed)
        if not low <= amount <= high:
            raise _out_of_range(typed, amount, low, f"Give a number from {low:g} to {high:g}")
        return _judged(amount, Kind.NUMBER, usual, amount if abs(amount) >= _NEGLIGIBLE else 0.0)

    return Scalar(read, "a number", {"type": ["number", "string"], "minimum": low, "maximum": high})


def whole_number(low: int, high: int) -> Scalar:
    def read(typed: str, scope: Scope) -> int:
        amount, remedy = read_number(typed), f"Give a whole number from {low} to {high}"
        if not low <= amount <= high:
            raise _out_of_range(typed, amount, low, remedy)
        if not amount.is_integer():
            raise Misread(f"{quoted(typed)} is not a whole number", remedy)
        return int(amount)

    return Scalar(read, "a whole number", {"type": "integer", "minimum": low, "maximum": high})


def choice(words: Iterable[str], also: Mapping[str, str] | None = None, remedy: str = "") -> Scalar:
    """`also` maps spellings beyond the vocabulary's to their words. `remedy` is for text that is like none of them."""
    words = list(words)
    by_spelling = {
        fold_word(typed): word for typed, word in ({word: word for word in words} | {**(also or {})}).items()
    }

    def read(typed: str, scope: Scope) -> str:
        if (word := by_spelling.get(fold_word(typed)) or word_meant(typed, words)) is None:
            # Another year is another edition, and no slip of the keys.
            is_slip = (close := nearest(typed, words)) and _digits(close) == _digits(typed)
            likely = suggestion(typed, words) if is_slip else remedy or f"Write {listed(words)}"
            raise Misread(f"{quoted(typed)} is not a choice here", likely)
        return word

    return Scalar(read, "one word", {"enum": [str(word) for word in words]})


def _digits(text: str) -> list[str]:
    return sorted(re.findall("[0-9]", plain(text)))


def literal(words: object, also: Mapping[str, str] | None = None) -> Scalar:
    """A choice among the words of a `Literal`."""
    return choice(get_args(words), also)


def or_word(scalar: Scalar, word: str) -> Scalar:
    def read(typed: str, scope: Scope) -> object:
        is_word = fold_word(typed) == fold_word(word) or (not typed.isascii() and word_meant(typed, [word]))
        return word if is_word else scalar.read(typed, scope)

    return Scalar(read, scalar.wanted, {"anyOf": [scalar.json, {"enum": [word]}]})


def reference(noun: str, block: str) -> Scalar:
    """The name of something defined under `block`, given back as it is spelt there."""

    def read(typed: str, scope: Scope) -> str:
        known = scope.names.get(noun)
        if known is None:
            return typed
        if name := known.get(fold(typed)):
            return name
        fault = unknown_name(typed, noun, known.values(), block)
        other = {"concrete": "steel", "steel": "concrete"}.get(noun, "")
        if fold(typed) in scope.names.get(other, ()):
            raise Misread(f"{quoted(typed)} is a {other}, not a {noun}", fault.remedy)
        raise fault

    return Scalar(read, f"the name of a {noun}", _ANY_TEXT)


def bar_size(usual: Range) -> Scalar:
    def read(typed: str, scope: Scope) -> object:
        size = read_bar_size(typed, metric=not scope.us_project)
        if size.number == 10 and not scope.us_project:
            return Unusual(size, "bar_number_ten", {})
        if may_be_diameter(size.number, usual) and not scope.us_project:
            return Unusual(size, "bar_number_as_us", {"number": str(size.number), "diameter": f"{size.diameter:.1f}"})
        if size.number is None and (named := bar_number(typed)):
            return Unusual(size, "bar_number_as_diameter", {"number": str(named)})
        return _judged(size.diameter, Kind.LENGTH, usual, size)

    return Scalar(read, "a bar size", {"type": "string", "examples": ["20 mm", "Ø20", "No. 8"]})


def _name(typed: str, scope: Scope) -> str:
    if not typed or len(typed) > _LONGEST_NAME or "\n" in typed or "\t" in typed:
        raise Misread(f"{quoted(typed)} cannot be a name", f"Use one line of 1 to {_LONGEST_NAME} characters")
    return typed


def _switch(typed: str, scope: Scope) -> bool:
    word = fold(typed)
    if word not in ("true", "yes", "on", "نعم", "false", "no", "off", "لا"):
        raise Misread(f"{quoted(typed)} is neither true nor false", "Write true or false")
    return word in ("true", "yes", "on", "نعم")


def _date(typed: str, scope: Scope) -> datetime.date:
    found = re.fullmatch(r"([0-9]{1,4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,4})(?:[T ][0-9:.+Z-]+)?", plain(typed))
    readings = set()
    if found and 4 in (len(found[1]), len(found[3])):
        first, second, third = map(int, found.groups())
        orders = [(first, second, third)] if len(found[1]) == 4 else [(third, second, first), (third, first, second)]
        for year, month, day in orders:
            with suppress(ValueError):
                readings.add(datetime.date(year, month, day))
    if len(readings) > 1:
        either = " or ".join(map(str, sorted(readings)))
        raise Misread(f"{quoted(typed)} is ambiguous: the day or the month may come first", f"Write {either}")
    if not readings:
        raise Misread(f"{quoted(typed)} is not a date", "Write year, month and day, like 2025-03-31")
    return readings.pop()


def _colour(typed: str, scope: Scope) -> str:
    found = re.fullmatch(r"#?([0-9a-f]{3}|[0-9a-f]{6})", fold(typed))
    if found is None:
        raise Misread(f"{quoted(typed)} is not a colour", "Give its red, green and blue in quotes, like '#1f3a5f'")
    return "#" + (found[1] if len(found[1]) == 6 else "".join(2 * digit for digit in found[1]))


NAME = Scalar(_name, "a name", _ANY_TEXT)
TEXT = Scalar(lambda typed, scope: typed, "text", _ANY_TEXT)

Name = Annotated[str, NAME]
PlainText = Annotated[str, TEXT]
Switch = Annotated[bool, Scalar(_switch, "true or false", {"type": "boolean"})]
Date = Annotated[datetime.date, Scalar(_date, "a date", {"type": "string", "examples": ["2025-03-31"]})]
Colour = Annotated[str, Scalar(_colour, "a colour", {"type": "string", "examples": ["#1f3a5f"]})]
Count = Annotated[int, whole_number(1, 10_000)]
ConcreteName = Annotated[str, reference("concrete", "materials")]
SteelName = Annotated[str, reference("steel", "materials")]
SectionName = Annotated[str, reference("section", "sections")]
Force = Annotated[float, quantity(Kind.FORCE, -1e12, 1e12)]
PositiveForce = Annotated[float, quantity(Kind.FORCE, 1e-3, 1e13)]


class Bilingual(BlockEntry):
    en: PlainText | None = optional("The text in English.")
    ar: PlainText | None = optional("The text in Arabic.")


Wording = Annotated[str | Bilingual, Either(TEXT, Bilingual)]


def in_both_languages(wording: str | Bilingual, path: KeyPath, diagnostics: Diagnostics) -> Text:
    if isinstance(wording, str):
        return Text(wording, wording)
    either = wording.en or wording.ar
    if either is None:
        if diagnostics.has_fault_in(*path):
            raise Broken
        diagnostics.stop(path, "The text is empty", "Give 'en', 'ar' or both")
    return Text(wording.en or either, wording.ar or either)
