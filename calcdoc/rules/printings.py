"""Whether the printing that an engineer names is of another edition than the rule's."""

import re
from functools import cache

from calcdoc.codes.registry import EDITIONS

_EDITION = re.compile(r"(?i)\b(\d{4}) (?:edition|ed\b)|(?:edition|إصدار|اصدار)(?: of)? (\d{4})\b")
_OLDEST_SHORT_YEAR = 56


@cache
def is_of_other_edition(printing: str, code: str, cited: str) -> bool:
    """A borrowed rule may be checked in the standard that it is `cited` from. A year of reprinting is no edition."""
    own = (code, cited, *(EDITIONS[code].editions[code] if code in EDITIONS else ()))
    numbers = {number for name in own for number in _number(name)}
    years = {year for name in own for number in _number(name) for year, _ in _years(name, number)}
    named = [each for number in numbers for each in _years(printing, number)]
    if named and years:
        return not any(year in years or (is_loose and year > max(years)) for year, is_loose in named)
    if cited == code and years and (edition := _EDITION.search(printing)):
        return int(edition[1] or edition[2]) not in years
    others = {each.title for each in EDITIONS.values() if numbers.isdisjoint(_number(each.title))}
    is_own = any(number in printing for number in numbers)
    return not is_own and any(_squeezed(title) in _squeezed(printing) for title in others)


def _number(name: str) -> list[str]:
    """318 of ACI 318-14."""
    return re.findall(r"\d{3,}", name)[:1]


def _years(text: str, number: str) -> list[tuple[int, bool]]:
    """Each that follows a standard's number, and whether only a space joins the two."""
    found = re.findall(rf"(?i)(?<!\d){number}[MR]?(?:-\d(?!\d))*([\s\-–/:(]+)(\d{{4}}|\d{{2}})(?![\da-z])", text)
    return [(_in_full(int(year)), not joint.strip(" (")) for joint, year in found]


def _in_full(year: int) -> int:
    return year if year >= 100 else year + (1900 if year >= _OLDEST_SHORT_YEAR else 2000)


def _squeezed(text: str) -> str:
    return re.sub(r"\W", "", text).casefold()
