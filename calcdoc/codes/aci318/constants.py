"""Constants in SI, MKS and inch-pound units. The code prints roundings, not conversions, of each other."""

from typing import NamedTuple

from calcdoc.sheet.formula import UnitVariant, written_in
from calcdoc.sheet.units import KGF_CM, NEWTON_MM, POUND_INCH, Kind, UnitSystem

_UNITS = {"SI": NEWTON_MM, "MKS": KGF_CM, "US": POUND_INCH}


def by_units(**constants: tuple[float, float, float]) -> dict[str, UnitVariant]:
    """An empirical formula's constants, each in the order SI, MKS, US."""
    return {
        name: written_in(units, **{constant: values[index] for constant, values in constants.items()})
        for index, (name, units) in enumerate(_UNITS.items())
    }


class Limit(NamedTuple):
    kind: Kind
    si: float
    mks: float
    us: float

    def of(self, units: UnitSystem) -> float:
        """In N and mm."""
        printed = self.si if units.name == "SI" else self.mks if units.name == "MKS" else self.us
        return printed * _UNITS[units.name][self.kind].size


STEEL_MODULUS = Limit(Kind.STRESS, 200_000, 2.04e6, 29e6)
LEAST_CONCRETE_STRENGTH = Limit(Kind.STRESS, 17, 175, 2500)
WEAK_CONCRETE = Limit(Kind.STRESS, 21, 210, 3000)
ORDINARY_CONCRETE = Limit(Kind.STRESS, 28, 280, 4000)
STRONG_CONCRETE = Limit(Kind.STRESS, 55, 560, 8000)
# The square of the limit on the root of the strength, for shear and bond.
GREATEST_ROOTED_STRENGTH = Limit(Kind.STRESS, 8.3**2, 26.5**2, 100**2)
NORMAL_DENSITY = Limit(Kind.DENSITY, 2160, 2160, 135)
GRADE_60 = Limit(Kind.STRESS, 420, 4200, 60_000)
GRADE_80 = Limit(Kind.STRESS, 550, 5600, 80_000)
GRADE_100 = Limit(Kind.STRESS, 690, 7000, 100_000)
SMALL_TIE = Limit(Kind.LENGTH, 9.5, 0.95, 0.375)
COVER = Limit(Kind.LENGTH, 40, 4, 1.5)
COVER_IN_WEATHER = Limit(Kind.LENGTH, 50, 5, 2)
COVER_AGAINST_GROUND = Limit(Kind.LENGTH, 75, 7.5, 3)
USUAL_AGGREGATE = Limit(Kind.LENGTH, 20, 2, 0.75)
FREE_BAR_GAP = Limit(Kind.LENGTH, 150, 15, 6)
GREATEST_SPIRAL_GAP = Limit(Kind.LENGTH, 75, 7.5, 3)

STRONGEST_LIGHTWEIGHT = Limit(Kind.STRESS, 35, 350, 5000)
HIGH_STRENGTH = Limit(Kind.STRESS, 70, 700, 10_000)
LEAST_SPECIAL_SIDE = Limit(Kind.LENGTH, 300, 30, 12)
HELD_BARS = Limit(Kind.LENGTH, 350, 35, 14)
HELD_BARS_UNDER_LOAD = Limit(Kind.LENGTH, 200, 20, 8)
DEEPEST_PLAIN_COVER = Limit(Kind.LENGTH, 100, 10, 4)
INTO_FOOTING = Limit(Kind.LENGTH, 300, 30, 12)
WIDEST_JOINT_TIES = Limit(Kind.LENGTH, 200, 20, 8)
