"""A quantity in a field: a number with its unit beside it. A number typed alone takes the unit that is shown."""

from contextlib import suppress
from decimal import Decimal

from calcdoc.app.forms.hints import LONG
from calcdoc.app.forms.shapes import Single
from calcdoc.parsing.numbers import split_number
from calcdoc.parsing.quantities import unit_size
from calcdoc.parsing.spelling import CONTROL, Misread, visible
from calcdoc.sheet.units import Kind, UnitSystem

# It stands before the number.
BAR_NUMBER = "No."


def usual_unit(shape: Single, key: str, units: UnitSystem) -> str:
    if shape.is_bar:
        return BAR_NUMBER if units.name == "US" else "mm"
    if shape.kind is None:
        return ""
    return units[Kind.SPAN if shape.kind is Kind.LENGTH and key in LONG else shape.kind].symbol


def is_number(text: str) -> bool:
    with suppress(Misread):
        return not split_number(text)[1]
    return False


def size_of(shape: Single, unit: str) -> Decimal | None:
    """None unless it is a unit for this value."""
    with suppress(Misread):
        if unit and (shape.kind or shape.is_bar):
            return unit_size(unit, shape.kind or Kind.LENGTH)
    return None


def split(shape: Single, text: str) -> tuple[str, str]:
    """The number and its unit, or else the whole text and nothing."""
    if shape.is_bar and text.startswith(BAR_NUMBER) and is_number(number := text.removeprefix(BAR_NUMBER).strip()):
        return number, BAR_NUMBER
    number, _, unit = text.rpartition(" ")
    return (number, unit) if size_of(shape, unit) and is_number(number) else (text, "")


def cleaned(typed: str) -> str:
    return CONTROL.sub(" ", visible(typed).replace("\r\n", "\n")).strip()


def with_unit(typed: str, unit: str) -> str | None:
    """What goes into the file. None removes the key."""
    text = cleaned(typed)
    if unit and is_number(text):
        return f"{unit} {text}" if unit == BAR_NUMBER else f"{text} {cleaned(unit)}"
    return text or None
