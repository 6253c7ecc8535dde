"""Bars and ties as drawings call them out (14Ø16, 5Ø8/m, Ø10@100/200), turned into the keys of their blocks."""

import re
from decimal import Decimal
from typing import NamedTuple

from calcdoc.parsing.bar_sizes import bar_groups, read_bar_size, refuse_if_ambiguous
from calcdoc.parsing.numbers import split_number
from calcdoc.parsing.spelling import Misread, fold, quoted

MAIN_BARS, TIE_BARS = (10.0, 60.0), (5.0, 25.0)
"""The usual diameters, in mm."""

_CORNERS = 4
_IN_A_METRE = re.compile(r"(.+?) ?(?:/|\\|per |لكل |في ال) ?(?:ml?|metre|meter|م|متر)(?:'|`|\\|\.?ط| طولي| الطولي)?")
_SPACED = re.compile(
    r"(.+?)(?: ties| links| stirrups| hoops)?"
    r" ?(?:@|/|(?<=[0-9m])-| at | كل | بخطوة ) ?([0-9.].*?)(?: ?(?:c/c|o\.?c\.?|crs\.?))?"
)
# A comma between two whole spacings, as in 100,200, is not a decimal one.
_BETWEEN_SPACINGS = re.compile(r"/|(?<=[0-9]{2})(?:-|, |,(?=[0-9]{3}))(?=[0-9]{2})")
_DECIMAL_OR_TWO = re.compile(r"(?<![0-9.])([1-9][0-9]*),([0-9]{2})(?![0-9])")
# A number that is not the size itself, as in 2Ø10 or 2L-T10.
_SEVERAL = re.compile(r"[0-9]+(?![0-9.,/]| ?(?:mm|cm|in|م|[øφϕ⌀∅]?$))|\([0-9]+\)")
_BARS_REMEDY = "Write the count and the size, like 8Ø20 or 8 No. 8; or {size, along_b, along_h}; or auto"
_TIES_REMEDY = "Write the size and the spacing, like Ø10@150 mm or 5Ø8/m; or {size, spacing}; or auto"
_SPIRAL_REMEDY = "Write the size and the pitch, like Ø10@60 mm; or {size, pitch}; or auto"
# A spacing with no unit is in cm up to the first number, and in mm from the second. No other reading can be built.
_BARE_TIES, _BARE_SPIRAL = (35, 60), (15, 25)
_MOST_INCHES = 24


class Spelt(NamedTuple):
    """`unit` is that which a spacing without one was given."""

    keys: dict[str, str]
    unit: str = ""


def bars_keys(typed: str, *, us_project: bool) -> dict[str, str]:
    groups = bar_groups(typed)
    if not groups:
        if fold(typed).strip(" -()").isdigit():
            remedy = "Add it, like 8Ø20. A # after a space starts a comment, so write 8-#8 for US bars"
            raise Misread(f"{quoted(typed)} gives no size of bar", remedy)
        raise Misread(f"{quoted(typed)} does not describe bars", _BARS_REMEDY)
    for _, size in groups:
        if not us_project and size.startswith("#"):
            refuse_if_ambiguous(size, MAIN_BARS)
    keys = {"count": str(sum(count for count, _ in groups)), "size": groups[0][1]}
    if len(groups) == 1:
        return keys
    (corners, corner_size), *others = sorted(
        groups, key=lambda group: -read_bar_size(group[1], metric=not us_project).diameter
    )
    if corners != _CORNERS or len(others) > 1:
        raise Misread(
            f"{quoted(typed)} does not say where the bars of each size lie",
            "Give {size, corner_size, along_b, along_h}, or each bar's place and size under 'at'",
        )
    return keys | {"size": others[0][1], "corner_size": corner_size}


def transverse_keys(typed: str, *, us_project: bool, spiral: bool) -> Spelt:
    text, key = fold(typed), "pitch" if spiral else "spacing"
    counted = _IN_A_METRE.fullmatch(text)
    if counted and len(groups := bar_groups(counted[1])) == 1 and groups[0][0]:
        return Spelt({"size": _tie_size(groups[0][1], us_project=us_project), key: f"{1000 / groups[0][0]!r} mm"})
    spaced = _SPACED.fullmatch(text)
    if spaced is None or counted:
        wanted = "a spiral" if spiral else "ties"
        raise Misread(f"{quoted(typed)} does not describe {wanted}", _SPIRAL_REMEDY if spiral else _TIES_REMEDY)
    if not spiral and (_SEVERAL.match(spaced[1]) or re.search("leg|فرع|فروع|أفرع", text)):
        raise Misread(
            f"{quoted(typed)} does not say how many legs run each way", "Write {size, spacing, legs_b, legs_h}"
        )
    if spaced[1].isdigit():
        raise Misread(f"{quoted(typed)} does not mark its bar size", _SPIRAL_REMEDY if spiral else _TIES_REMEDY)
    size = _tie_size(spaced[1], us_project=us_project)
    numbers, unit = _spacings(spaced[2], typed, most=1 if spiral else 2)
    assumed = "" if unit else _unit_of(max(numbers), size, typed, us_project=us_project, spiral=spiral)
    keys = {"size": size, key: f"{max(numbers):f} {unit or assumed}"}
    if len(numbers) > 1:
        keys["end_spacing"] = f"{min(numbers):f} {unit or assumed}"
    return Spelt(keys, assumed)


def _tie_size(text: str, *, us_project: bool) -> str:
    if not us_project and (text.startswith("#") or text.endswith("10")):
        refuse_if_ambiguous(text, TIE_BARS)
    return text


def _spacings(text: str, typed: str, most: int) -> tuple[set[Decimal], str]:
    """100/200, 200/100 and 100/200/100 all have the closer spacing at the ends."""
    if either := _DECIMAL_OR_TWO.search(text):
        raise Misread(
            f"The comma in {quoted(typed)} may part two spacings or mark a decimal",
            f"Write {either[1]}/{either[2]} for two spacings, or {either[1]}.{either[2]} for one",
        )
    is_fraction = re.fullmatch(r"[0-9]+[ -][1357]/[248] ?\D*", text)
    parts = [split_number(part.strip()) for part in ([text] if is_fraction else _BETWEEN_SPACINGS.split(text))]
    numbers, units = {number for number, _ in parts}, {unit for _, unit in parts if unit}
    is_symmetrical = len(parts) < 3 or (len(parts) == 3 and parts[0][0] == parts[2][0] <= parts[1][0])
    if len(numbers) > most or len(units) > 1 or not is_symmetrical:
        raise Misread(
            f"The spacings in {quoted(typed)} cannot be told apart",
            "Give one spacing; or, for ties, that of the ends and that of the middle in one unit, like Ø10@100/200 mm",
        )
    return numbers, next(iter(units), "")


def _unit_of(number: Decimal, size: str, typed: str, *, us_project: bool, spiral: bool) -> str:
    most_cm, least_mm = _BARE_SPIRAL if spiral else _BARE_TIES
    is_us_bar = read_bar_size(size, metric=not us_project).number is not None
    if number >= least_mm and not (us_project and is_us_bar):
        return "mm"
    if us_project and is_us_bar and number <= _MOST_INCHES:
        return "in"
    if number <= most_cm and not (us_project or is_us_bar):
        return "cm"
    first, second = ("in", "cm") if number <= _MOST_INCHES else ("in", "mm") if us_project else ("mm", "cm")
    either = f"{number:g} {first} or {number:g} {second}"
    raise Misread(f"The spacing in {quoted(typed)} has no unit, and may be {either}", "Add its unit")
