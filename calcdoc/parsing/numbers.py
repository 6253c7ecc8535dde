"""Numbers as people type them. They stay decimal until they have a unit, so 3.95 m is exactly 3950 mm."""

import re
from decimal import Context, Decimal

from calcdoc.parsing.spelling import Misread, plain, quoted

# Ours, because the thread's own context belongs to the caller. Overflow gives infinity, which the bounds refuse.
ARITHMETIC = Context(prec=40, traps=[])

_SIMPLE = re.compile(r"([-+]?[0-9]{1,20}(?:\.[0-9]{1,20})?)(?: ([A-Za-z][A-Za-z./]*))?")
_FRACTION = re.compile(r"([-+]?) ?(?:([0-9]{1,9})[ -])?([0-9]{1,3})/([1-9][0-9]{0,2})(?![0-9.,])")
_NUMBER = re.compile(
    r"([-+]?) ?([.,]?[0-9](?:[0-9.,٬]|[ '](?=[0-9]{3}(?![0-9])))*)(?:(?:[eE]| ?[x×*] ?10\^)([-+]?[0-9]{1,6}))?"
)
_POWER = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_VULGAR = str.maketrans({"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"})
_DECIMAL = re.compile(r"[0-9]+\.?[0-9]*|\.[0-9]+")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([., '٬])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_POINTED = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9eE.,])")
_NOT_FINITE = re.compile(r"[-+]?\.?(nan|inf|infinity|∞)(?![a-z])", re.IGNORECASE)


def split_number(typed: str) -> tuple[Decimal, str]:
    """The number at the start of the text, and what follows it."""
    if simple := _SIMPLE.fullmatch(typed):
        return Decimal(simple[1]), simple[2] or ""
    text = plain(_POWER.sub(lambda power: "^" + power[0].translate(_RAISED), typed).translate(_VULGAR))
    if found := _FRACTION.match(text):
        sign, whole, above, below = found.groups()
        number = ARITHMETIC.add(Decimal(whole or 0), ARITHMETIC.divide(Decimal(above), Decimal(below)))
        return number.copy_negate() if sign == "-" else number, text[found.end() :].strip()
    if found := _NUMBER.match(text):
        sign, digits, exponent = found.groups()
        return Decimal(f"{sign}{_ungrouped(digits, typed)}e{exponent or 0}"), text[found.end() :].strip()
    if _NOT_FINITE.match(text):
        raise Misread(f"{quoted(typed)} is not a finite number", "Write the real value")
    raise Misread(f"{quoted(typed)} does not start with a number", _how_to_start(text))


def _how_to_start(text: str) -> str:
    """Dropping what stands before the digits must not drop a sign."""
    if bracketed := re.match(r"\(([0-9][0-9.,]*)\)", text):
        return f"Write -{bracketed[1]} if the brackets mean a negative number"
    if text.startswith(("±", "+/-", "+-")):
        return "Give each sign a combination of its own, or write ± before the load case in the combination"
    return "Write the number first, in digits"


def read_number(typed: str) -> float:
    """A pure number or a percentage. It may be infinite: the caller sets the bounds."""
    number, rest = split_number(typed)
    if rest not in ("", "%"):
        raise Misread(f"{quoted(typed)} is not a plain number", "Write the number alone, with no unit")
    return float(ARITHMETIC.divide(number, 100) if rest else number)


def may_be_pair(typed: str, *, is_length: bool = False) -> bool:
    """Whether a fraction may be two values, as 50/30 is. A length on a ruler, such as 3/4 or 1 1/2, is not."""
    if "/" not in typed or not (found := _FRACTION.match(plain(typed))):
        return False
    above, below = int(found[3]), int(found[4])
    return not (is_length and above < below and above % 2 and below in (2, 4, 8, 16, 32))


def without_point(typed: str) -> str | None:
    """1200 kN for 1.200 kN, whose point marks thousands in Turkey and the Levant."""
    return plain(typed).replace(".", "", 1) if "." in typed and _POINTED.match(plain(typed)) else None


def _ungrouped(digits: str, typed: str) -> str:
    if _AMBIGUOUS.fullmatch(digits):
        raise Misread(
            f"{quoted(typed)} is ambiguous: the comma may mark thousands or decimals",
            f"Write {digits.replace(',', '')} or {digits.replace(',', '.')}",
        )
    if _DECIMAL.fullmatch(pointed := digits.replace(",", ".")):
        return pointed
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise Misread(f"{quoted(typed)} is not a number", "Write it with one decimal point and no other separator")
