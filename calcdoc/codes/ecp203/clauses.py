"""The clauses cited, each with the sourcing of its rule. Where the sub-clause is not known, the section stands."""

from calcdoc.codes.ecp203.editions import EDITIONS
from calcdoc.sheet.clauses import Clause, Sourcing

_CONFIRMED, _SEEN = Sourcing.CONFIRMED, Sourcing.SEEN
_IMPLEMENTATION, _MEMORY = Sourcing.IMPLEMENTATION, Sourcing.MEMORY

_NUMBERED_AS_2020 = [name for name, edition in EDITIONS.items() if edition.numbered_as == 2020]


def _clause(
    number: str,
    in_2007: Sourcing,
    in_2020: Sourcing = _MEMORY,
    *,
    number_2020: str | None = None,
    standard: str | None = None,
    by_units: dict[str, Sourcing] | None = None,
) -> Clause:
    """All that is known of 2020 comes from one other program, which reads some rules only in the edition of 2025."""
    later = dict.fromkeys(_NUMBERED_AS_2020, Clause(number_2020 or number, in_2020))
    return Clause(number, in_2007, standard, later, by_units or {})


def _only_in_2020(number: str) -> Clause:
    """Its constants in kgf and cm are conversions."""
    return Clause(number, _IMPLEMENTATION, by_units={"MKS": _MEMORY})


MODULUS = _clause("2-3-3-1", _SEEN, by_units={"SI": _MEMORY, "US": _MEMORY})
MATERIAL_FACTORS = _clause("3-2-1-2", _CONFIRMED)
FACTOR_BOUNDS = _clause("3-2-1-2", _MEMORY)

SECTION_MODEL = _clause("4-2-1-1", _MEMORY)
TIED_CAPACITY = _clause("4-2-1-3", _CONFIRMED)
SPIRAL_CAPACITY = _clause("4-2-1-3", _MEMORY)
CONCRETE_SHEAR = _clause("4-2-2-1", _IMPLEMENTATION, by_units={"MKS": _MEMORY})
SHEAR = _clause("4-2-2-1", _MEMORY, _IMPLEMENTATION)
SHEAR_IN_TENSION = _clause("4-2-2-1", _MEMORY)
GREATEST_SHEAR = _only_in_2020("Eq. 4-27")
UNCRACKED_SHEAR = _only_in_2020("Eq. 4-29")
CRACKED_SHEAR = _only_in_2020("Eq. 4-30")
SHEAR_WITH_TIES = _only_in_2020("Eq. 4-33")
LEAST_TIES = _only_in_2020("4-2-2-1-6")

COLUMN_OR_WALL = _clause("6-4-1", _CONFIRMED)
BRACING = _clause("6-4-2", _SEEN)
BRACING_TERMS = _clause("6-4-2", _MEMORY)
MINIMUM_ECCENTRICITY = _clause("6-4-3", _IMPLEMENTATION, _IMPLEMENTATION)
SHORT_RECTANGLE = _clause("6-4-4", _CONFIRMED, _IMPLEMENTATION)
SHORT_COLUMN = _clause("6-4-4", _IMPLEMENTATION, _IMPLEMENTATION)
GREATEST_SLENDERNESS = _clause("6-4-5", _IMPLEMENTATION, _IMPLEMENTATION)
END_CASES = _clause("6-4-5-1", _SEEN)
LENGTH_TABLE = _clause("6-4-5-1", _IMPLEMENTATION)
LENGTH_FORMULA = _clause("6-4-5-1", _MEMORY)
ADDED_MOMENT = _clause("6-4-5-2", _SEEN)
OTHER_SHAPES = _clause("6-4-5-2", _MEMORY)
BRACED_MOMENT = _clause("6-4-5-2", _MEMORY)
UNBRACED_MOMENT = _clause("6-4-5-3", _MEMORY)
BIAXIAL = _clause("6-4-6", _SEEN)

LEAST_SIDE = _clause("6-4-7", _CONFIRMED)
STEEL_RATIO = _clause("6-4-7", _IMPLEMENTATION, _IMPLEMENTATION)
BARS = _clause("6-4-7", _MEMORY)
TIES = _clause("6-4-7", _IMPLEMENTATION, _IMPLEMENTATION)
TIE_VOLUME = _clause("6-4-7", _SEEN)
SPIRAL = _clause("6-4-7", _MEMORY)
COVER = _clause("Table 4-13", _CONFIRMED, _IMPLEMENTATION, standard="ECP 203-2020")
BAR_GAP = _clause("7", _MEMORY, _IMPLEMENTATION, number_2020="7-3-3-1")
ANCHORAGE = _only_in_2020("4-2-5-1")
LAPS = Clause("4-2-5-4-1", _IMPLEMENTATION)
LAPPED_SIZES = Clause("4-2-5-4", _MEMORY)
GRADES = Clause("Table 4-1", _IMPLEMENTATION)
