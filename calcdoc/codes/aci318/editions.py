"""What differs between the editions. Each states only its changes, and the procedures are shared."""

from dataclasses import dataclass, replace
from typing import Literal

from calcdoc.codes.aci318.constants import GRADE_60, GRADE_80, GRADE_100, Limit


@dataclass(frozen=True, eq=False)
class Edition:
    # The year whose clause numbers, and their sourcing, it has in clauses.py.
    numbered_as: Literal[2014, 2019, 2025]
    greatest_yield: Limit
    # The most of it that the squash load may use.
    greatest_squash_yield: Limit | None
    # None where the limit lies 0.003 beyond the yield strain.
    tension_controlled_strain: float | None
    # Below the balanced load, φ may not exceed a straight line in the axial force.
    limits_reduction_by_load: bool
    # The limit on second-order moments names the end moments, so an excess at either end fails.
    limits_end_moments: bool
    # Vc has a floor, but not in tension.
    has_least_concrete_shear: bool
    # For its strength in shear, a rectangle is at least 0.8 h deep.
    has_least_shear_depth: bool
    # Vc follows the ratio of longitudinal steel and the section's size.
    shear_by_steel_ratio: bool
    combines_two_shears: bool
    # Bars above Grade 60 take a factor on their development length, and from Grade 80 need ties along their laps.
    has_rules_for_strong_laps: bool
    # In a special frame: the strongest bars, and the most of the hoops' strength that resists shear.
    special_yield: Limit
    # Hoops are closer round bars above Grade 60, and an intermediate frame's no longer depend on their own size.
    spaces_hoops_by_grade: bool
    # A special column's bars must develop within its height.
    limits_development_length: bool
    # Enough ties across a split may stand for that.
    ties_may_secure_bond: bool
    # A lightly loaded column at a roof need not be the stronger.
    waives_roof_joints: bool
    # A joint's strength follows the continuity of its members, and not only its confined faces.
    rates_joints_by_continuity: bool
    # Joints of intermediate and ordinary frames are checked for shear.
    checks_every_joint: bool
    # The least depth of a lightweight joint, in diameters of the bars that pass through.
    lightweight_joint_depth: float
    # A column outside the lateral system, though within its strength, has the rules for heavy axial load.
    gravity_columns_have_high_demand: bool


_2014 = Edition(
    numbered_as=2014,
    greatest_yield=GRADE_80,
    greatest_squash_yield=None,
    tension_controlled_strain=0.005,
    limits_reduction_by_load=False,
    limits_end_moments=False,
    has_least_concrete_shear=False,
    has_least_shear_depth=False,
    shear_by_steel_ratio=False,
    combines_two_shears=False,
    has_rules_for_strong_laps=False,
    special_yield=GRADE_60,
    spaces_hoops_by_grade=False,
    limits_development_length=False,
    ties_may_secure_bond=False,
    waives_roof_joints=False,
    rates_joints_by_continuity=False,
    checks_every_joint=False,
    lightweight_joint_depth=26,
    gravity_columns_have_high_demand=True,
)
_2019 = replace(
    _2014,
    numbered_as=2019,
    greatest_yield=GRADE_100,
    greatest_squash_yield=GRADE_80,
    tension_controlled_strain=None,
    shear_by_steel_ratio=True,
    combines_two_shears=True,
    has_rules_for_strong_laps=True,
    special_yield=GRADE_80,
    spaces_hoops_by_grade=True,
    limits_development_length=True,
    waives_roof_joints=True,
    rates_joints_by_continuity=True,
    checks_every_joint=True,
    lightweight_joint_depth=20 / 0.75,
    gravity_columns_have_high_demand=False,
)
_2025 = replace(
    _2019,
    numbered_as=2025,
    limits_reduction_by_load=True,
    limits_end_moments=True,
    has_least_concrete_shear=True,
    has_least_shear_depth=True,
    ties_may_secure_bond=True,
)
EDITIONS = {"ACI 318-14": _2014, "ACI 318-19": _2019, "ACI 318-25": _2025}
