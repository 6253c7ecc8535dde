"""Quantities as people type them, read into N and mm.

A unit is at most one force and one power of a length. As on drawings, kg, t and lb are forces; a density is therefore
read as a weight and divided by standard gravity.
"""

import re
from decimal import Decimal
from functools import lru_cache

from calcdoc.parsing.numbers import ARITHMETIC, split_number
from calcdoc.parsing.spelling import Misread, fold, listed, nearest_symbol, plain, quoted
from calcdoc.sheet.units import FOOT, INCH, KILOGRAM_FORCE, POUND_FORCE, Kind

Powers = tuple[int, int]
"""Of force, then of length."""

_times, _over = ARITHMETIC.multiply, ARITHMETIC.divide
_KGF, _LBF, _INCH = Decimal(repr(KILOGRAM_FORCE)), Decimal(repr(POUND_FORCE)), Decimal(repr(INCH))
_FOOT, _KIP, _GRAVITY = _times(_INCH, 12), _times(_LBF, 1000), _times(_KGF, 1000)


def _spellings(sizes: dict[str, Decimal | int | str]) -> dict[str, Decimal]:
    return {name: Decimal(size) for names, size in sizes.items() for name in names.split()}


_FORCES = _spellings(
    {
        "n newton newtons نيوتن ن": 1,
        "dan": 10,
        "kn kilonewton kilonewtons كيلونيوتن كن ك.ن ك.نيوتن": 1000,
        "mn ميجانيوتن ميغانيوتن": 10**6,
        "kg kgs kgf كجم ك.جم كغ كغم كج كيلوجرام كيلوغرام": _KGF,
        "t tf tonf ton tons tonne tonnes طن": _times(_KGF, 1000),
        "lb lbs lbf": _LBF,
        "k kip kips": _KIP,
    }
)
_LENGTHS = _spellings(
    {
        "mm millimetre millimetres millimeter millimeters مم ملم ملي مللي مليمتر ملليمتر ميليمتر": 1,
        "cm centimetre centimetres centimeter centimeters سم سنتيمتر سنتمتر": 10,
        "m metre metres meter meters م متر": 1000,
        "km": 10**6,
        "in inch inches \" '' بوصة": _INCH,
        "ft foot feet ' قدم": _FOOT,
    }
)
_SHORT_FORMS = {
    name: meaning
    for names, meaning in {
        "pa باسكال": "n/m2",
        "kpa كيلوباسكال": "kn/m2",
        "mpa ميجاباسكال ميغاباسكال": "n/mm2",
        "gpa جيجاباسكال غيغاباسكال": "kn/mm2",
        "lbft": "lb.ft",
        "ksc": "kg/cm2",
        "psi": "lb/in2",
        "ksi": "kip/in2",
        "psf": "lb/ft2",
        "ksf": "kip/ft2",
        "pcf": "lb/ft3",
        "kcf": "kip/ft3",
        "plf": "lb/ft",
        "klf": "kip/ft",
    }.items()
    for name in names.split()
}
_NAME = "|".join(map(re.escape, sorted([*_FORCES, *_LENGTHS], key=len, reverse=True)))
_FACTOR = rf"({_NAME})(?:(?:\^|\*\*)?([1-4]))?"
_UNIT = re.compile(rf"{_FACTOR}(?:([-./*·⋅•∙×_]?){_FACTOR})?")
_FEET_AND_INCHES = re.compile(r"(?:ft\.?|foot|feet|') ?-? ?([0-9].*)", re.IGNORECASE)
# What follows the first number of 50/-30, 700+500, 30x60 or 5/m.
_NO_UNIT = re.compile(r"[-+*/x×] ?[-+]?[0-9]|/", re.IGNORECASE)
_RAISED = str.maketrans("²³⁴", "234")

_USUAL_UNITS: dict[Powers, tuple[str, ...]] = {
    (0, 1): ("mm", "cm", "m", "in", "ft"),
    (0, 2): ("mm2", "cm2", "m2", "in2", "ft2"),
    (0, 3): ("mm3", "cm3", "m3", "in3", "ft3"),
    (0, 4): ("mm4", "cm4", "m4", "in4", "ft4"),
    (1, 0): ("kN", "tf", "kip"),
    (1, 1): ("kN.m", "tf.m", "kip.ft"),
    (1, 2): ("kN.m2", "tf.m2", "kip.in2"),
    (1, -1): ("kN/mm", "kN/m", "tf/m", "kip/in"),
    (1, -2): ("MPa", "kN/m2", "kgf/cm2", "psi", "ksi"),
    (1, -3): ("kg/m3", "kN/m3", "pcf"),
}


_ONE_VALUE = {
    Kind.MOMENT: "Work it out to one value, or give the two ends as {top, bottom}",
    Kind.LENGTH: "Give one length. A section's sides are b and h, and ties such as 5Ø8/m stand for their whole block",
}
# For a bare number, in a metric project and in a US one.
_LIKELY_UNITS = {
    Kind.LENGTH: (("mm", "cm", "m"), ("in", "ft")),
    Kind.STRESS: (("MPa", "kgf/cm2"), ("psi", "ksi")),
}


def _powers(kind: Kind) -> Powers:
    mass, length = (1, -2) if kind is Kind.DENSITY else kind.value[1:3]
    return mass, length - mass


def read_quantity(typed: str, kind: Kind, *, us_project: bool = False) -> float:
    """The amount in N and mm. It may be infinite: the caller sets the bounds."""
    number, unit = split_number(typed)
    if not unit:
        if number:
            examples = listed(_USUAL_UNITS[_powers(kind)])
            raise Misread(f"{quoted(typed)} has no unit", f"Add a unit of {kind.noun}, such as {examples}")
        return 0.0
    if _NO_UNIT.match(unit):
        raise Misread(
            f"{quoted(typed)} is not one number and its unit", _ONE_VALUE.get(kind, "Work it out to one value")
        )
    if unit[0] in "fF'" and (more := _FEET_AND_INCHES.fullmatch(unit)):
        number, unit = _in_inches(number, more[1], typed), "in"
    return float(_times(number, unit_size(unit, kind, us_project)))


def likely_with_unit(typed: str, kind: Kind, usual: tuple[float, float], *, us_project: bool) -> str | None:
    """A bare length or stress with the one unit that makes it usual, if only one does."""
    number, unit = split_number(typed)
    if unit or kind not in _LIKELY_UNITS or "/" in typed:
        return None
    units = _LIKELY_UNITS[kind][us_project]
    likely = [unit for unit in units if usual[0] <= _times(number, unit_size(unit, kind)) <= usual[1]]
    return f"{number:f} {likely[0]}" if len(likely) == 1 else None


def _in_inches(feet: Decimal, rest: str, typed: str) -> Decimal:
    inches, unit = split_number(rest)
    if _LENGTHS.get(fold(unit).rstrip(".")) != _INCH or inches >= FOOT / INCH + 1e-9:
        raise Misread(f"{quoted(typed)} is not a length in feet and inches", "Write it like 13 ft 4 in")
    return ARITHMETIC.add(_times(feet, 12), inches.copy_sign(feet))


@lru_cache(maxsize=512)
def unit_size(unit: str, kind: Kind, us_project: bool = False) -> Decimal:
    """One of this unit, in N and mm (tonnes, for a density)."""
    wanted = _powers(kind)
    usual = _USUAL_UNITS[wanted]
    remedy = f"Use a unit of {kind.noun}, such as {listed(usual)}"
    factors = _factors(unit)
    if factors is None:
        close = nearest_symbol(unit, usual)
        raise Misread(f"{quoted(unit)} is not a known unit", f"Write {close} if that is meant" if close else remedy)
    found = sum(factors.get(name, 0) for name in _FORCES), sum(factors.get(name, 0) for name in _LENGTHS)
    if found != wanted:
        other = next((other.noun for other in Kind if _powers(other) == found), None)
        measures = f"a unit of {other}, not" if other else "not a unit"
        raise Misread(f"{quoted(unit)} is {measures} of {kind.noun}", remedy)
    if factors.keys() & {"ton", "tons"} and (us_project or any(_LENGTHS.get(n) in (_INCH, _FOOT) for n in factors)):
        raise Misread(
            f"{quoted(unit)} is ambiguous with US units: a ton may be 2000 lb, 2240 lb or 1000 kg",
            "Use kip, or tf for the metric tonne",
        )
    size = Decimal(1)
    for name, power in factors.items():
        size = _times(size, ARITHMETIC.power(_FORCES.get(name) or _LENGTHS[name], power))
    return _over(size, _GRAVITY) if kind is Kind.DENSITY else size


def _factors(unit: str) -> dict[str, int] | None:
    text = plain(unit).casefold().translate(_RAISED).replace(" ", "").removesuffix(".")
    text = text.replace("ـ", "").replace("مربع", "2").replace("مكعب", "3")
    text = _SHORT_FORMS.get(text, text)
    found = _UNIT.fullmatch(text)
    if found is None:
        return None
    first, power, separator, second, second_power = found.groups()
    if second is None:
        return {first: int(power or 1)}
    if (first in _FORCES) == (second in _FORCES):
        return None
    return {first: int(power or 1), second: int(second_power or 1) * (-1 if separator == "/" else 1)}
