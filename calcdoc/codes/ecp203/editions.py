"""What differs between the editions. Each states only its changes, and the procedures are shared."""

from dataclasses import dataclass, replace
from typing import Literal


@dataclass(frozen=True, eq=False)
class Edition:
    # The year whose clause numbers, and their sourcing, it has in clauses.py.
    numbered_as: Literal[2007, 2020]
    # In MPa: the strongest grade that it is known to cover, and the most of the ties' strength that resists shear.
    greatest_yield: float
    greatest_shear_yield: float
    # Cracked concrete has a strength in shear of its own, where earlier it kept half of the uncracked one.
    has_cracked_shear: bool
    # The least ties hold under any shear, and have a floor by the bar's surface.
    has_floor_on_ties: bool
    # A wide web needs four legs.
    has_rule_for_wide_webs: bool
    # Whether its own rules are known.
    has_known_cover: bool
    has_known_laps: bool


_2007 = Edition(
    numbered_as=2007,
    greatest_yield=420.0,
    greatest_shear_yield=400,
    has_cracked_shear=False,
    has_floor_on_ties=False,
    has_rule_for_wide_webs=False,
    has_known_cover=False,
    has_known_laps=False,
)
_2020 = replace(
    _2007,
    numbered_as=2020,
    greatest_yield=500.0,
    greatest_shear_yield=420,
    has_cracked_shear=True,
    has_floor_on_ties=True,
    has_rule_for_wide_webs=True,
    has_known_cover=True,
    has_known_laps=True,
)
EDITIONS = {"ECP 203-2007": _2007, "ECP 203-2020": _2020}
