"""Bar sizes as drawings name them: 30 mm, Ø30, T16, DB28, #8, No. 8."""

import re

from calcdoc.model.sections import US_BARS, BarSize
from calcdoc.parsing.numbers import split_number
from calcdoc.parsing.quantities import read_quantity
from calcdoc.parsing.spelling import Misread, fold, listed, quoted
from calcdoc.sheet.units import Kind

_NUMBERED = re.compile(r"(?:#|no\.?|№) ?([0-9]{1,3})")
_MARKED = re.compile(r"(?:[øφϕɸ⌀∅ф]|%%c|dia\.?|db|rb|ha|[dhrty]|قطر|فاي) ?([0-9].*)|([0-9.]+(?: ?mm)?) ?[øφϕ⌀∅]")
# ASTM A615M gives the same bars a second set of numbers.
_METRIC_NUMBERS = {13: 4, 16: 5, 19: 6, 22: 7, 25: 8, 29: 9, 32: 10, 36: 11, 43: 14, 57: 18}
# Numbers of US bars that are also diameters in mm, and numbers that can be nothing but diameters.
_ALSO_DIAMETERS, _ONLY_DIAMETERS = (6, 8, 10, 14, 18), (12, 20, 24, 26, 28, 30, 40, 50)
_SMALLEST, _LARGEST = 2.0, 150.0
_COUNTED = re.compile(
    r"\(?([0-9]{1,3})\)? ?(?:[x×*-] ?|(?:nos\.?|أسياخ|اسياخ|سيخ|قضبان|قضيب) ?-? ?|(?=[^0-9.,٫ )]))(.+?)(?: bars)?"
)
_REMEDY = "Write one size, like 20 mm, Ø20, T20 or No. 8"


def bar_number(typed: str) -> int | None:
    """That of #8 or No. 8."""
    numbered = _NUMBERED.fullmatch(fold(typed))
    return int(numbered[1]) if numbered else None


def may_be_diameter(number: int | None, usual: tuple[float, float]) -> bool:
    """Whether a US bar's number is also a usual diameter in mm."""
    return number is not None and number in _ALSO_DIAMETERS and usual[0] <= number <= usual[1]


def refuse_if_ambiguous(typed: str, usual: tuple[float, float] = (_SMALLEST, _LARGEST)) -> None:
    """For a metric project, whose drawings may write # for Ø."""
    number = bar_number(typed)
    if number and may_be_diameter(number, usual):
        diameter = f"{BarSize.us(number).diameter:.1f}"
        raise Misread(
            f"#{number} is ambiguous in a metric project: it may be {number} mm, or the US bar of {diameter} mm",
            f"Write Ø{number} for {number} mm. Only for the US bar of {diameter} mm, give 'size: No. {number}'",
        )


def unquoted_number(typed: str, *, us_project: bool) -> Misread:
    """What to say of a #8 that YAML takes for a comment."""
    number, message = int(typed[1:]), f"An unquoted {typed} starts a comment in YAML"
    if not us_project:
        try:
            refuse_if_ambiguous(typed)
        except Misread as fault:
            return Misread(f"{message}, and {fault.message}", fault.remedy)
    if number in US_BARS:
        return Misread(message, f"Write No. {number}, or {quoted(typed)} in quotes")
    return Misread(message, f"Write {number} mm if that is the diameter")


def read_bar_size(typed: str, *, metric: bool = False) -> BarSize:
    """In a `metric` project, a number that no US bar has is a diameter."""
    text = fold(typed)
    if (named := bar_number(text)) is not None:
        return BarSize.metric(float(named)) if metric and named in _ONLY_DIAMETERS else _numbered(named, typed)
    marked = _MARKED.fullmatch(text)
    length = (marked[1] or marked[2]) if marked else text
    try:
        number, unit = split_number(length)
        diameter = read_quantity(length, Kind.LENGTH) if unit else float(number)
    except Misread:
        raise Misread(f"{quoted(typed)} is not a bar size", _REMEDY) from None
    if not unit and not marked:
        raise Misread(f"{quoted(typed)} has no unit, so it may be a diameter or a bar number", _REMEDY)
    if not _SMALLEST <= diameter <= _LARGEST:
        raise Misread(f"{quoted(typed)} is out of range", f"Give a diameter from {_SMALLEST:g} to {_LARGEST:g} mm")
    return BarSize.metric(diameter)


def read_bars(typed: str) -> list[tuple[int, BarSize]]:
    return [(count, read_bar_size(size)) for count, size in bar_groups(typed)]


def bar_groups(typed: str) -> list[tuple[int, str]]:
    """Counts and sizes, as in 4Ø22 + 2Ø16 or 4 No. 8. Empty if the text does not start like that."""
    groups = [_COUNTED.fullmatch(part.strip()) for part in fold(typed).split("+")]
    first = groups[0][2] if groups[0] else ""
    if not (_NUMBERED.fullmatch(first) or _MARKED.fullmatch(first) or first[:1].isdigit()):
        return []
    if not all(groups):
        raise Misread(f"{quoted(typed)} is not a list of bars", "Write each count and size, like 4Ø22 + 2Ø16")
    return [(int(group[1]), group[2]) for group in groups if group]


def _numbered(number: int, typed: str) -> BarSize:
    if number in US_BARS:
        return BarSize.us(number)
    if number in _METRIC_NUMBERS:
        raise Misread(
            f"{quoted(typed)} is ambiguous: it may be a diameter, or the metric name of a US bar",
            f"Write {number} mm or No. {_METRIC_NUMBERS[number]}",
        )
    raise Misread(
        f"{quoted(typed)} is not a US bar size",
        f"Write No. {listed(map(str, US_BARS))}, or a diameter such as {number} mm",
    )
