"""The clauses cited, each with its sourcing in 318-14, 318-19 and 318-25."""

from calcdoc.codes.aci318.editions import EDITIONS
from calcdoc.sheet.clauses import Clause, Sourcing

_NUMBERED_AS_2019 = [name for name, edition in EDITIONS.items() if edition.numbered_as == 2019]
_NUMBERED_AS_2025 = [name for name, edition in EDITIONS.items() if edition.numbered_as == 2025]
_CONFIRMED, _SEEN, _MEMORY = Sourcing.CONFIRMED, Sourcing.SEEN, Sourcing.MEMORY


def _clause(
    number: str,
    in_2014: Sourcing = _CONFIRMED,
    in_2019: Sourcing = _CONFIRMED,
    *,
    number_2019: str | None = None,
    in_2025: Sourcing | None = None,
    number_2025: str | None = None,
    mks: Sourcing = _CONFIRMED,
) -> Clause:
    """318-25 was seen only in a copy that cannot be cited, and without its chapters 15 and 25."""
    if in_2025 is None:
        in_2025 = _MEMORY if number.startswith(("15.", "25.")) else max(in_2019, _SEEN)
    later = dict.fromkeys(_NUMBERED_AS_2019, Clause(number_2019 or number, in_2019))
    later |= dict.fromkeys(_NUMBERED_AS_2025, Clause(number_2025 or number_2019 or number, in_2025))
    return Clause(number, in_2014, editions=later, by_units={"MKS": mks})


MODULUS = _clause("19.2.2.1", mks=_SEEN)
MODULUS_BY_DENSITY = _clause("19.2.2.1", in_2025=_MEMORY, mks=_MEMORY)
LEAST_CONCRETE_STRENGTH = _clause("19.2.1.1", _MEMORY, _MEMORY, in_2025=_SEEN)
LIGHTWEIGHT = _clause("19.2.4", _MEMORY, _MEMORY)
STEEL_MODULUS = _clause("20.2.2.2", _SEEN, mks=_SEEN)
GREATEST_YIELD = _clause("20.2.2.4", _MEMORY, _MEMORY, in_2025=_SEEN)

SLENDERNESS = _clause("6.2.5", number_2019="6.2.5.1")
STIFF_BRACING = _clause("6.2.5", _MEMORY, _MEMORY, number_2019="6.2.5.1", in_2025=_SEEN)
SECOND_ORDER_LIMIT = _clause("6.2.6", number_2019="6.2.5.3")
CRACKED_INERTIA = _clause("6.6.3.1.1", in_2025=_MEMORY)
REFINED_INERTIA = _clause("6.6.3.1.1", _MEMORY, _MEMORY)
NON_SWAY_STOREY = _clause("6.6.4.3")
STABILITY_INDEX = _clause("6.6.4.4.1")
CRITICAL_LOAD = _clause("6.6.4.4.2")
LENGTH_FACTOR = _clause("6.6.4.4.3")
RIGIDITY = _clause("6.6.4.4.4")
MAGNIFIED_MOMENT = _clause("6.6.4.5.1")
MAGNIFIER = _clause("6.6.4.5.2")
MOMENT_FACTOR = _clause("6.6.4.5.3")
MINIMUM_MOMENT = _clause("6.6.4.5.4", mks=_SEEN)
SWAY_MOMENTS = _clause("6.6.4.6.1")
SWAY_MAGNIFIER = _clause("6.6.4.6.2")
BEAMS_TAKE_MOMENTS = _clause("6.6.4.6.3", _MEMORY, in_2025=_MEMORY)

WEAKER_FLOOR = _clause("15.3", _MEMORY, _MEMORY, number_2019="15.5", number_2025="15")
REDUCED_AREA = _clause("10.3.1.2", number_2025="10.3.1.2, 10.6.1.2")
DESIGN_STRENGTH = _clause("10.5.1", _MEMORY, _MEMORY)
YIELD_STRAIN = _clause("21.2.2.1", _SEEN, _MEMORY, in_2025=_SEEN)
REDUCTION = _clause("21.2.2")
REDUCTION_BY_LOAD = Clause("21.2.2.3", _SEEN)
ULTIMATE_STRAIN = _clause("22.2.2.1", _SEEN)
BLOCK = _clause("22.2.2.4", _SEEN)
BLOCK_RATIO = _clause("22.2.2.4.3", _SEEN, mks=_SEEN)
AXIAL_CAP = _clause("22.4.2.1", _SEEN)
SQUASH_LOAD = _clause("22.4.2.2", _SEEN)
TENSION = _clause("22.4.3.1", _SEEN, _MEMORY, in_2025=_SEEN)

SHEAR_STRENGTH = _clause("22.5.1", _SEEN)
SHEAR_SECTION = _clause("22.5.1.2", _SEEN, mks=_MEMORY)
BIAXIAL_SHEAR = _clause("22.5.1.11")
CIRCLE_WEB = _clause("22.5.2", _MEMORY, _MEMORY, in_2025=_SEEN, number_2025="22.5.2.1")
LEAST_SHEAR_DEPTH = Clause("22.5.2.1", _SEEN)
SHEAR_MATERIALS = _clause("22.5.3", _MEMORY, _MEMORY, in_2025=_SEEN)
CONCRETE_SHEAR = _clause("22.5.6.1", _SEEN, number_2019="22.5.5.1", mks=_MEMORY)
CONCRETE_SHEAR_IN_TENSION = _clause("22.5.7.1", _MEMORY)
# Only the inch-pound constant was seen.
LEAST_CONCRETE_SHEAR = Clause("22.5.5.1.1", _SEEN, by_units={"SI": _MEMORY, "MKS": _MEMORY})
SIZE_EFFECT = _clause("22.5.5.1.3", mks=_MEMORY)
STEEL_SHEAR = _clause("22.5.10.5.3", _MEMORY, number_2019="22.5.8.5.3")
MINIMUM_SHEAR_STEEL = _clause("10.6.2", _SEEN, mks=_MEMORY)
SHEAR_SPACING = _clause("10.7.6.5.2", _SEEN, mks=_MEMORY)

STEEL_RATIO = _clause("10.6.1.1", _SEEN)
BAR_COUNT = _clause("10.7.3.1", _SEEN)
BAR_SPACING = _clause("25.2.3", _SEEN)
COVER = _clause("20.6.1.3.1", _MEMORY, _MEMORY, number_2019="20.5.1.3.1")
TIE_SPACING = _clause("25.7.2.1")
TIE_SIZE = _clause("25.7.2.2", _MEMORY)
LATERAL_SUPPORT = _clause("25.7.2.3", _MEMORY)
SPIRAL_PITCH = _clause("25.7.3.1", _MEMORY)
SPIRAL_SIZE = _clause("25.7.3.2", _MEMORY)
SPIRAL_RATIO = _clause("25.7.3.3", _MEMORY)
DEVELOPMENT = _clause("25.4.2", _MEMORY, _MEMORY)
LAPPED_SIZES = _clause("25.5.1", _MEMORY)
TENSION_LAP = _clause("25.5.2.1", _MEMORY)
COMPRESSION_LAP = _clause("25.5.5.1", _MEMORY, mks=_MEMORY)
COLUMN_LAPS = _clause("10.7.5.2", _MEMORY)
TIES_ALONG_LAPS = _clause("10.7.1.3", in_2025=_MEMORY)

# Chapter 18. What was seen only in the text of 318-25 is dated to 318-19, and to 318-14 from memory.
CATEGORIES = Clause("12.2.1", _MEMORY, "ASCE 7")
OVERSTRENGTH = Clause("12.3.3.3", _MEMORY, "ASCE 7")
DIRECTIONS = Clause("12.5", _MEMORY, "ASCE 7")
JOINT_TIES = _clause("15.4.2", _MEMORY, _MEMORY, number_2019="15.3.1", number_2025="15")
SPECIAL_CONCRETE = _clause("18.2.5", _MEMORY, _SEEN, mks=_MEMORY)
SPECIAL_LIGHTWEIGHT = _clause("18.2.5", _MEMORY, _MEMORY)
SPECIAL_STEEL = _clause("18.2.6", _MEMORY, _SEEN, mks=_MEMORY)
ORDINARY_SHEAR = _clause("18.3.3", _MEMORY, _SEEN)
ORDINARY_JOINT = _clause("18.3.4", _MEMORY, _SEEN)
INTERMEDIATE_SHEAR = _clause("18.4.3.1", _MEMORY, _SEEN)
INTERMEDIATE_HOOPS = _clause("18.4.3.3", _MEMORY, _SEEN, mks=_MEMORY)
INTERMEDIATE_JOINT = _clause("18.4.4", _MEMORY, _SEEN)
SPECIAL_SIZE = _clause("18.7.2.1", mks=_MEMORY)
ROOF_JOINTS = _clause("18.7.3.1")
STRONG_COLUMN = _clause("18.7.3.2")
SPECIAL_STEEL_RATIO = _clause("18.7.4.1")
SPECIAL_BAR_COUNT = _clause("18.7.4.2")
BOND_LENGTH = _clause("18.7.4.3")
SPECIAL_LAPS = _clause("18.7.4.3", number_2019="18.7.4.4")
END_ZONE = _clause("18.7.5.1", mks=_MEMORY)
HELD_BARS = _clause("18.7.5.2", mks=_MEMORY)
HOOP_SPACING = _clause("18.7.5.3", mks=_MEMORY)
CONFINEMENT = _clause("18.7.5.4")
CONFINEMENT_FACTORS = _clause("18.7.5.4", _MEMORY, _MEMORY)
MIDDLE_HOOPS = _clause("18.7.5.5", mks=_MEMORY)
UNDER_WALLS = _clause("18.7.5.6", _MEMORY, _SEEN)
DEEP_COVER = _clause("18.7.5.7", _MEMORY, _SEEN, mks=_MEMORY)
PROBABLE_SHEAR = _clause("18.7.6.1.1")
NO_CONCRETE_SHEAR = _clause("18.7.6.2.1")
JOINT_DEPTH = _clause("18.8.2")
JOINT_HOOPS = _clause("18.8.3")
SPECIAL_JOINT = _clause("18.8.4")
JOINT_STRESS = _clause("18.8.4.1", _CONFIRMED, _SEEN, number_2019="18.8.4.3, 15.4.2", mks=_MEMORY)
HOOKED_BARS = _clause("18.8.5.1", mks=_MEMORY)
HOOKED_IN_LIGHTWEIGHT = _clause("18.8.5.1", _MEMORY, _MEMORY)
WITHIN_STRENGTH = _clause("18.14.3.2", _MEMORY, _SEEN, mks=_MEMORY)
BEYOND_STRENGTH = _clause("18.14.3.3", _MEMORY, _SEEN)
SEISMIC_REDUCTION = _clause("21.2.4.1")
