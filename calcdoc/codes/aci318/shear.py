"""One-way shear with axial force, in each direction and together."""

from typing import Any, NamedTuple

from calcdoc.codes.aci318 import clauses, constants, materials
from calcdoc.codes.aci318.editions import EDITIONS, Edition
from calcdoc.codes.aci318.formulas import shear as formulas
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.bar_geometry import web
from calcdoc.codes.common.shear import each_shear, warn_of_two_shears
from calcdoc.codes.contract import DesignCode
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Check, Criterion, Finding, Requirement, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_REDUCTION = 0.75

_HAS_MINIMUM = Criterion("aci.has_minimum_ties", "A_v", ">=", "A_v_min", Kind.AREA, clauses.CONCRETE_SHEAR)
_NEEDS_TIES = Criterion("aci.needs_ties", "V_u", ">", r"0.5\,\phi V_{c}", Kind.FORCE, clauses.MINIMUM_SHEAR_STEEL)
_TIES_COUNT = Criterion("aci.ties_count", "s", "<=", "s_max", Kind.LENGTH, clauses.SHEAR_SPACING)
_HEAVY = Criterion("aci.heavy_shear", "V_s_req", ">", r"0.5\,V_{s,\mathrm{max}}", Kind.FORCE, clauses.SHEAR_SPACING)
_INTERACT = Criterion(
    "aci.shears_interact", r"\min \left( V_{u}/\phi V_{n} \right)", ">", "", Kind.NUMBER, clauses.BIAXIAL_SHEAR
)
_STRENGTH = Requirement("shear", "shear.check", "V_u", "<=", "phi_V_n", Kind.FORCE, clauses.SHEAR_STRENGTH)
_TOGETHER = Requirement("shear", "aci.biaxial_shear", "U_v", "<=", "", Kind.NUMBER, clauses.BIAXIAL_SHEAR)
_MINIMUM = Requirement(
    "shear", "shear.minimum_check", "A_v", ">=", "A_v_min", Kind.AREA, clauses.MINIMUM_SHEAR_STEEL, headline=False
)
_SPACING = Requirement(
    "shear", "aci.shear_spacing", "s", "<=", "s_max", Kind.LENGTH, clauses.SHEAR_SPACING, headline=False
)


class Resistance(NamedTuple):
    """What resists shear in one direction, apart from the axial force. `depth` limits the ties' spacing."""

    width: float
    depth: float
    strength_depth: float
    tie_area: float
    minimum_tie_area: float
    concrete_stress: float
    least_stress: float
    greatest_stress: float
    spacing_limit: float
    steel: float
    greatest_steel: float


def check_shear(
    code: DesignCode[Any], sheet: Sheet, section: Section, axial: float, along_x: float, along_y: float
) -> list[Finding]:
    edition = EDITIONS[code.model.code]
    findings: list[Finding] = []
    strengths = []
    for direction, shear, checker in each_shear(sheet, section, along_x, along_y):
        of_web = code.once(sheet, resistance, section, direction, edition, section.ties.spacing, constants.GRADE_60)
        checks = _check_direction(sheet, checker, section, of_web, axial, shear, edition)
        findings += checks
        strengths.append(checks[0])
    together = _check_together(sheet, strengths) if edition.combines_two_shears else warn_of_two_shears(strengths)
    return [*findings, *together]


def _check_together(sheet: Sheet, strengths: list[Check]) -> list[Finding]:
    """22.5.1.11."""
    if len(strengths) < 2 or not all(check.limit for check in strengths):
        return []
    x, y = strengths
    sheet.heading("shear.together", 2)
    if not sheet.compare(_INTERACT, min(x.demand / x.limit, y.demand / y.limit), 0.5):
        return []
    return [sheet.check(_TOGETHER, sheet(formulas.ratio_sum, x.demand, x.limit, y.demand, y.limit), 1.5)]


def resistance(
    sheet: Sheet, section: Section, direction: Axis, edition: Edition, spacing: float, grade: constants.Limit
) -> Resistance:
    """`grade` is the most of the ties' yield strength that counts."""
    width, depth, legs, tension_steel = web(section, direction)
    sizes = Value(width, Kind.LENGTH, "b_w"), Value(depth, Kind.LENGTH, "d")
    sheet.state(f"shear.{section.form}_web", *sizes, clause=clauses.CIRCLE_WEB if section.form == "circle" else None)
    concrete, strength_depth = section.concrete, _strength_depth(sheet, section, direction, depth, edition)
    view = _naming_depth(sheet, depth, strength_depth)
    rooted, lightweight = materials.rooted_strength(sheet, concrete), materials.lightweight_factor(sheet, concrete)
    tie_yield, greatest_yield = section.tie_steel.strength, grade.of(sheet.units)
    if holds(tie_yield, ">", greatest_yield):
        tie_yield = sheet.given("aci.capped_yield", "f_yt", greatest_yield, Kind.STRESS, clauses.SHEAR_MATERIALS)
    tie_area = sheet(shared.tie_area, legs, section.ties.size.area)
    minimum = sheet(formulas.minimum_steel, concrete.strength, width, spacing, tie_yield)

    greatest_stress = 0.0
    if edition.shear_by_steel_ratio:
        has_minimum = sheet.compare(_HAS_MINIMUM, tie_area, minimum)
        size = 1.0 if has_minimum else view(formulas.size_effect, strength_depth)
        ratio = view(formulas.web_steel_ratio, tension_steel, width, strength_depth)
        stress = sheet(formulas.steel_ratio_stress, size, lightweight, ratio, rooted)
        if has_minimum:
            sheet.reading("aci.reading.larger_concrete_shear")
            stress = sheet(formulas.larger_stress, sheet(formulas.basic_stress, lightweight, rooted), stress)
        greatest_stress = sheet(formulas.greatest_stress, lightweight, rooted)
    else:
        stress = sheet(formulas.basic_stress, lightweight, rooted)
    least_stress = sheet(formulas.least_stress, lightweight, rooted) if edition.has_least_concrete_shear else 0.0

    spacing_limit = sheet(formulas.wide_spacing, depth)
    counts = sheet.compare(_TIES_COUNT, spacing, spacing_limit)
    steel = view(formulas.steel, tie_area, tie_yield, strength_depth, spacing) if counts else 0.0
    greatest_steel = view(formulas.greatest_steel, concrete.strength, width, strength_depth)
    return Resistance(
        width=width,
        depth=depth,
        strength_depth=strength_depth,
        tie_area=tie_area,
        minimum_tie_area=minimum,
        concrete_stress=stress,
        least_stress=least_stress,
        greatest_stress=greatest_stress,
        spacing_limit=spacing_limit,
        steel=steel,
        greatest_steel=greatest_steel,
    )


def _strength_depth(sheet: Sheet, section: Section, direction: Axis, depth: float, edition: Edition) -> float:
    if not edition.has_least_shear_depth or section.form != "rectangle":
        return depth
    sheet.reading("aci.reading.shear_depth")
    if direction is Axis.Y:
        return sheet(formulas.shear_depth, depth, section.shape.depth)
    return sheet.renaming(h="b")(formulas.shear_depth, depth, section.shape.width)


def _naming_depth(sheet: Sheet, depth: float, strength_depth: float) -> Sheet:
    return sheet if strength_depth == depth else sheet.renaming(d="d_v")


def concrete_shear(sheet: Sheet, section: Section, web: Resistance, axial: float, edition: Edition) -> float:
    area, size = section.shape.area, (web.width, web.strength_depth)
    if edition.shear_by_steel_ratio:
        from_axial = sheet(formulas.axial_stress, axial, area, section.concrete.strength)
        view = _naming_depth(sheet, web.depth, web.strength_depth)
        if edition.has_least_concrete_shear and axial >= 0:
            stresses = web.concrete_stress, from_axial, web.least_stress, web.greatest_stress
            return view(formulas.concrete_with_floor, *stresses, *size)
        return view(formulas.concrete_2019, web.concrete_stress, from_axial, web.greatest_stress, *size)
    equation = formulas.concrete_in_compression_2014 if axial >= 0 else formulas.concrete_in_tension_2014
    return sheet(equation, web.concrete_stress, axial, area, *size)


def _check_direction(
    sheet: Sheet, checker: Sheet, section: Section, web: Resistance, axial: float, shear: float, edition: Edition
) -> list[Check]:
    """The check of strength comes first."""
    concrete = concrete_shear(sheet, section, web, axial, edition)
    checks = [checker.check(_STRENGTH, shear, sheet(formulas.design_strength, concrete, web.steel, web.greatest_steel))]
    if sheet.compare(_NEEDS_TIES, shear, 0.5 * _REDUCTION * concrete):
        checks.append(checker.check(_MINIMUM, web.tie_area, web.minimum_tie_area))
        heavy = sheet.compare(_HEAVY, sheet(formulas.steel_needed, shear, concrete), 0.5 * web.greatest_steel)
        limit = sheet(formulas.close_spacing, web.depth) if heavy else web.spacing_limit
        checks.append(checker.check(_SPACING, section.ties.spacing, limit))
    return checks
