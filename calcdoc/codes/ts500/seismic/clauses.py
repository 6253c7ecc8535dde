"""The clauses of TBDY 2018 that are cited. Those confirmed were read in a public copy of its Turkish text."""

from calcdoc.sheet.clauses import Clause, Sourcing


def _clause(number: str, sourcing: Sourcing = Sourcing.CONFIRMED) -> Clause:
    return Clause(number, sourcing, "TBDY 2018")


WALLS_ON_COLUMNS = _clause("3.6.2.4", Sourcing.MEMORY)
VERTICAL_SPECTRUM = _clause("4.4.3.1")
SECOND_ORDER = _clause("4.9.2")
MATERIALS = _clause("7.2.5")
STRESS_BLOCK = _clause("7.2.4")
HOOKS = _clause("7.2.8")
SIZE = _clause("7.3.1")
STEEL = _clause("7.3.2")
LAPS = _clause("7.3.3.1")
END_ZONES = _clause("7.3.4.1")
MIDDLE_ZONE = _clause("7.3.4.2")
STRONG_COLUMN = _clause("7.3.5")
WEAK_COLUMNS = _clause("7.3.6")
DESIGN_SHEAR = _clause("7.3.7.1")
HINGE_MOMENTS = _clause("7.3.7")
SHEAR_LIMITS = _clause("7.3.7.5")
NO_CONCRETE_SHEAR = _clause("7.3.7.6")
SHORT_COLUMNS = _clause("7.3.8")
CONFINED_JOINTS = _clause("7.5.1")
JOINT_SHEAR = _clause("7.5.2")
JOINT_HOOPS = _clause("7.5.2.3")
LIMITED = _clause("7.7")
