"""Kinds of quantity, the unit that each system prints them in, and the bridge to forallpeople.

Inside the program a quantity is a float in N and mm (so MPa, N·mm, and tonnes for mass).
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
from functools import cache
from typing import Annotated, NamedTuple

from forallpeople import Physical
from forallpeople.dimensions import Dimensions

KILOGRAM_FORCE = 9.80665
POUND_FORCE = 4.4482216152605
POUND = 0.45359237e-3
INCH = 25.4
FOOT = 12 * INCH
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Kind(Enum):
    """What a quantity measures: its name, then its powers of mass, length and time."""

    NUMBER = "number", 0, 0, 0
    PERCENT = "percentage", 0, 0, 0
    ANGLE = "angle", 0, 0, 0
    LENGTH = "length", 0, 1, 0
    AREA = "area", 0, 2, 0
    VOLUME = "volume", 0, 3, 0
    INERTIA = "moment of inertia", 0, 4, 0
    FORCE = "force", 1, 1, -2
    MOMENT = "moment", 1, 2, -2
    STRESS = "stress", 1, -1, -2
    RIGIDITY = "flexural rigidity", 1, 3, -2
    STIFFNESS = "force per length", 1, 0, -2
    DENSITY = "density", 1, -3, 0
    UNIT_WEIGHT = "unit weight", 1, -2, -2
    # Floors are measured in larger units than sections.
    SPAN = "span", 0, 1, 0
    FLOOR_AREA = "floor area", 0, 2, 0
    LINE_LOAD = "line load", 1, 0, -2
    FLOOR_LOAD = "floor load", 1, -1, -2

    # Every amount that is read asks for it, and an enumeration's own is slow.
    __hash__ = object.__hash__

    @property
    def noun(self) -> str:
        return str(self.value[0])

    @property
    def dimensions(self) -> Dimensions:
        return Dimensions(*(*self.value[1:], 0, 0, 0, 0)[:7])

    @classmethod
    def _missing_(cls, value: object) -> "Kind | None":
        return _unlisted(value) if isinstance(value, _Unlisted) else None


Number = Annotated[float, Kind.NUMBER]
Percent = Annotated[float, Kind.PERCENT]
Length = Annotated[float, Kind.LENGTH]
Area = Annotated[float, Kind.AREA]
Inertia = Annotated[float, Kind.INERTIA]
Force = Annotated[float, Kind.FORCE]
Moment = Annotated[float, Kind.MOMENT]
Stress = Annotated[float, Kind.STRESS]
Rigidity = Annotated[float, Kind.RIGIDITY]
Stiffness = Annotated[float, Kind.STIFFNESS]
Density = Annotated[float, Kind.DENSITY]
UnitWeight = Annotated[float, Kind.UNIT_WEIGHT]
Span = Annotated[float, Kind.SPAN]
FloorArea = Annotated[float, Kind.FLOOR_AREA]
LineLoad = Annotated[float, Kind.LINE_LOAD]
FloorLoad = Annotated[float, Kind.FLOOR_LOAD]


class Unit(NamedTuple):
    symbol: str
    size: float


_KILOGRAM, _METRE, _SECOND = Unit("kg", 1e-3), Unit("m", 1e3), Unit("s", 1.0)
_OTHER_BASES = ("A", "cd", "K", "mol")


class _Unlisted(NamedTuple):
    noun: str
    kg: int
    m: int
    s: int
    A: int
    cd: int
    K: int
    mol: int
    unit: Unit | None


@cache
def _unlisted(value: _Unlisted) -> Kind:
    """As with the combinations of a Flag, it is a Kind that the class does not list."""
    kind = object.__new__(Kind)
    kind._name_, kind._value_ = repr(value), value  # type: ignore[assignment]
    return kind


def other_kind(dimensions: Dimensions, unit: Unit | None = None, noun: str = "quantity") -> Kind:
    """For a user's own calculation: any dimension, printed in `unit` or else in one made from the system's own."""
    return _unlisted(_Unlisted._make((noun, *map(round, dimensions), unit)))


def compound_unit(factors: Iterable[tuple[Unit, int]]) -> Unit:
    """Such as kN·m/m, or mm⁻¹."""

    def product(some: list[tuple[Unit, int]]) -> str:
        return "·".join(
            unit.symbol + (str(power).translate(SUPERSCRIPTS) if power != 1 else "") for unit, power in some
        )

    used = [(unit, power) for unit, power in factors if power]
    above = [(unit, power) for unit, power in used if power > 0]
    below = [(unit, -power) for unit, power in used if power < 0]
    symbol = product(used)
    if above and below:
        symbol = f"{product(above)}/" + (product(below) if len(below) == 1 else f"({product(below)})")
    return Unit(symbol, math.prod(unit.size**power for unit, power in used))


@dataclass(frozen=True, eq=False)
class UnitSystem:
    name: str
    units: Mapping[Kind, Unit]

    def __getitem__(self, kind: Kind) -> Unit:
        try:
            return self.units[kind]
        except KeyError:
            if not isinstance(unlisted := kind.value, _Unlisted):
                raise
            return unlisted.unit or self._derived(unlisted)

    def _derived(self, unlisted: _Unlisted) -> Unit:
        length, others = self.units[Kind.LENGTH], [(Unit(name, 1.0), getattr(unlisted, name)) for name in _OTHER_BASES]
        if unlisted.kg * unlisted.s < 0:
            force = self.units[Kind.FORCE]
            mechanical = [
                (force, unlisted.kg),
                (length, unlisted.m - unlisted.kg),
                (_SECOND, unlisted.s + 2 * unlisted.kg),
            ]
        else:
            mechanical = [
                (_KILOGRAM, unlisted.kg),
                (_METRE if unlisted.kg else length, unlisted.m),
                (_SECOND, unlisted.s),
            ]
        return compound_unit([*mechanical, *others])

    def convert(self, amount: float, kind: Kind) -> float:
        """The number that stands before this system's unit."""
        return amount / self[kind].size


def _system(name: str, length: Unit, **others: tuple[str, float]) -> UnitSystem:
    units = {
        Kind.NUMBER: Unit("", 1.0),
        Kind.PERCENT: Unit("%", 0.01),
        Kind.ANGLE: Unit("°", math.pi / 180),
        Kind.LENGTH: length,
        Kind.AREA: Unit(f"{length.symbol}²", length.size**2),
        Kind.VOLUME: Unit(f"{length.symbol}³", length.size**3),
        Kind.INERTIA: Unit(f"{length.symbol}⁴", length.size**4),
    }
    return UnitSystem(name, units | {Kind[kind.upper()]: Unit(*unit) for kind, unit in others.items()})


_TONNE_FORCE = 1000 * KILOGRAM_FORCE
_KIP = 1000 * POUND_FORCE

SI = _system(
    "SI",
    Unit("mm", 1.0),
    force=("kN", 1e3),
    moment=("kN·m", 1e6),
    stress=("MPa", 1.0),
    rigidity=("N·mm²", 1.0),
    stiffness=("kN/mm", 1e3),
    density=("kg/m³", 1e-12),
    unit_weight=("kN/m³", 1e-6),
    span=("m", 1e3),
    floor_area=("m²", 1e6),
    line_load=("kN/m", 1.0),
    floor_load=("kN/m²", 1e-3),
)
MKS = _system(
    "MKS",
    Unit("cm", 10.0),
    force=("tf", _TONNE_FORCE),
    moment=("tf·m", _TONNE_FORCE * 1e3),
    stress=("kgf/cm²", KILOGRAM_FORCE / 100),
    rigidity=("kgf·cm²", KILOGRAM_FORCE * 100),
    stiffness=("kgf/cm", KILOGRAM_FORCE / 10),
    density=("kg/m³", 1e-12),
    unit_weight=("tf/m³", _TONNE_FORCE / 1e9),
    span=("m", 1e3),
    floor_area=("m²", 1e6),
    line_load=("tf/m", _TONNE_FORCE / 1e3),
    floor_load=("tf/m²", _TONNE_FORCE / 1e6),
)
US = _system(
    "US",
    Unit("in", INCH),
    force=("kip", _KIP),
    moment=("kip·ft", _KIP * FOOT),
    stress=("ksi", _KIP / INCH**2),
    rigidity=("kip·in²", _KIP * INCH**2),
    stiffness=("kip/in", _KIP / INCH),
    density=("lb/ft³", POUND / FOOT**3),
    unit_weight=("kip/ft³", _KIP / FOOT**3),
    span=("ft", FOOT),
    floor_area=("ft²", FOOT**2),
    line_load=("kip/ft", _KIP / FOOT),
    floor_load=("kip/ft²", _KIP / FOOT**2),
)
SYSTEMS = {system.name: system for system in (SI, MKS, US)}


def _coherent(printed: UnitSystem, force: tuple[str, float], stress: str) -> UnitSystem:
    length, (symbol, size) = printed[Kind.LENGTH], force
    return _system(
        f"{symbol}, {length.symbol}",
        length,
        force=force,
        moment=(f"{symbol}·{length.symbol}", size * length.size),
        stress=(stress, size / length.size**2),
        density=printed[Kind.DENSITY],
    )


# The units in which the codes write their empirical formulas.
NEWTON_MM = _coherent(SI, ("N", 1.0), "MPa")
KGF_CM = _coherent(MKS, ("kgf", KILOGRAM_FORCE), "kgf/cm²")
POUND_INCH = _coherent(US, ("lbf", POUND_FORCE), "psi")


def _from_base_si(dimensions: Dimensions) -> float:
    return float(1e3 ** (dimensions.m - dimensions.kg))


def to_quantity(amount: float, kind: Kind) -> Physical | float:
    """A forallpeople quantity, made without its process-wide environment. A pure number stays a float."""
    dimensions = kind.dimensions
    return Physical(amount / _from_base_si(dimensions), dimensions, 1) if any(dimensions) else amount


def from_quantity(quantity: Physical | float, kind: Kind) -> float:
    """The amount in N and mm. Raises ValueError if the quantity is of another dimension."""
    dimensions = kind.dimensions
    if not isinstance(quantity, Physical):
        if any(dimensions):
            raise ValueError(f"expected a quantity of {kind.noun}, not a bare number")
        return float(quantity)
    if tuple(quantity.dimensions) != tuple(dimensions):
        found = kind_of(quantity)
        raise ValueError(f"expected a quantity of {kind.noun}, not of {found.noun if found else 'that dimension'}")
    # float(quantity) would give the number before whichever prefix forallpeople chose.
    return float(quantity.value) * _from_base_si(dimensions)


def kind_of(quantity: Physical | float) -> Kind | None:
    """The first kind that has this quantity's dimension."""
    if not isinstance(quantity, Physical):
        return Kind.NUMBER
    return next((kind for kind in Kind if tuple(kind.dimensions) == tuple(quantity.dimensions)), None)
