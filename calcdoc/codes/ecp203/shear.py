"""Shear with axial force, as stresses, in each direction alone."""

from typing import Any, NamedTuple

from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.bar_geometry import clear_cover, web
from calcdoc.codes.common.shear import each_shear, warn_of_two_shears
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.ecp203 import clauses, constants, materials
from calcdoc.codes.ecp203.editions import EDITIONS, Edition
from calcdoc.codes.ecp203.formulas import shear as formulas
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Criterion, Finding, PassWithWarning, Requirement, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value

_NEEDS_TIES = Criterion("ecp.needs_ties", "q_u", ">", "q_cu", Kind.STRESS, clauses.SHEAR)
_CRACKS = Criterion("ecp.cracks_in_shear", "q_u", ">", "q_cu", Kind.STRESS, clauses.UNCRACKED_SHEAR)
_STRENGTH = Requirement("shear", "shear.check", "q_u", "<=", "q_r", Kind.STRESS, clauses.SHEAR)
_SECTION = Requirement("shear", "ecp.shear_section", "q_u", "<=", "q_u_max", Kind.STRESS, clauses.SHEAR)
_MINIMUM = Requirement(
    "shear", "shear.minimum_check", "A_st", ">=", "A_st_min", Kind.AREA, clauses.SHEAR, headline=False
)
_FEW_LEGS = PassWithWarning.of("shear", Phrase("ecp.caution.wide_web"))
_WIDE_WEB, _LEAST_LEGS, _WIDEST_LEGS = 400.0, 4, 250.0


class _Web(NamedTuple):
    width: float
    depth: float
    legs: int
    tie_area: float
    tie_yield: float
    steel_stress: float


def check_shear(
    code: DesignCode[Any], sheet: Sheet, section: Section, axial: float, along_x: float, along_y: float
) -> list[Finding]:
    sheet.reading("ecp.reading.shear")
    if sheet.recording:
        materials.state_basic_factors(sheet, "ecp.shear_factors")
    edition = EDITIONS[code.model.code]
    concrete, cracked = _concrete_stresses(sheet, section, axial, edition)
    greatest = code.once(sheet, _greatest_stress, section.concrete.strength, edition)
    findings: list[Finding] = []
    strengths = []
    named = sheet.renaming(V_u="Q_u", V_ux="Q_ux", V_uy="Q_uy")
    for direction, shear, checker in each_shear(named, section, along_x, along_y):
        found = code.once(sheet, _web, section, direction, edition)
        stress = sheet(formulas.shear_stress, shear, found.width, found.depth)
        if holds(stress, ">", greatest):
            findings.append(checker.check(_SECTION, stress, greatest))
            continue
        needs_ties = sheet.compare(_CRACKS if edition.has_cracked_shear else _NEEDS_TIES, stress, concrete)
        if needs_ties or edition.has_floor_on_ties:
            findings.append(checker.check(_MINIMUM, found.tie_area, _least_ties(sheet, section, found, edition)))
        if edition.has_rule_for_wide_webs and needs_ties and _has_few_legs(section, found):
            findings.append(_FEW_LEGS)
        if edition.has_cracked_shear:
            resistance = sheet(formulas.cracked_resistance, concrete, cracked, found.steel_stress, greatest)
        else:
            resistance = sheet(formulas.resistance, concrete, found.steel_stress, greatest)
        strengths.append(checker.check(_STRENGTH, stress, resistance))
    return [*findings, *strengths, *warn_of_two_shears(strengths)]


def _concrete_stresses(sheet: Sheet, section: Section, axial: float, edition: Edition) -> tuple[float, float]:
    """What the concrete resists alone, and what it keeps beside the ties."""
    concrete, area = (section.concrete.strength, materials.CONCRETE_FACTOR), section.shape.area
    if axial >= 0:
        view, factor = sheet, sheet(formulas.compression_factor, axial, area)
    else:
        view, factor = sheet.renaming(delta_c="delta_t"), sheet(formulas.tension_factor, -axial, area)
    if not edition.has_cracked_shear:
        alone = view(formulas.concrete_stress, factor, *concrete)
        return alone, alone / 2
    sheet.reading("ecp.reading.uncracked_shear")
    if axial >= 0:
        alone = sheet(formulas.uncracked_stress, *concrete)
    else:
        alone = sheet(formulas.uncracked_stress_in_tension, factor, *concrete)
    return alone, view(formulas.cracked_stress, factor, *concrete)


def _greatest_stress(sheet: Sheet, cube: float, edition: Edition) -> float:
    equation = formulas.greatest_stress_2020 if edition.has_cracked_shear else formulas.greatest_stress
    return sheet(equation, cube, materials.CONCRETE_FACTOR)


def _least_ties(sheet: Sheet, section: Section, found: _Web, edition: Edition) -> float:
    arguments = found.width, section.ties.spacing, found.tie_yield
    if not edition.has_floor_on_ties:
        return sheet(formulas.minimum_steel, *arguments)
    sheet.reading("ecp.reading.least_ties")
    if materials.is_plain(section.tie_steel):
        return sheet(formulas.minimum_plain_steel, *arguments)
    return sheet(formulas.minimum_ribbed_steel, *arguments)


def _has_few_legs(section: Section, found: _Web) -> bool:
    """By a rule for beams, whose reach to columns is not known."""
    if section.form == "circle" or holds(found.width, "<", _WIDE_WEB):
        return False
    between_outer_legs = found.width - 2 * clear_cover(section) - section.ties.size.diameter
    return found.legs < _LEAST_LEGS or holds(between_outer_legs / (found.legs - 1), ">", _WIDEST_LEGS)


def _web(sheet: Sheet, section: Section, direction: Axis, edition: Edition) -> _Web:
    width, depth, legs, _ = web(section, direction)
    sheet.state(f"shear.{section.form}_web", Value(width, Kind.LENGTH, "b_w"), Value(depth, Kind.LENGTH, "d"))
    tie_yield, greatest = section.tie_steel.strength, constants.stress(sheet.units, edition.greatest_shear_yield)
    if holds(tie_yield, ">", greatest):
        tie_yield = sheet.given("ecp.capped_yield", "f_yst", greatest, Kind.STRESS, clauses.SHEAR)
    tie_area = sheet.renaming(A_v="A_st")(shared.tie_area, legs, section.ties.size.area)
    stress = sheet(formulas.steel_stress, tie_area, tie_yield, materials.STEEL_FACTOR, width, section.ties.spacing)
    return _Web(width, depth, legs, tie_area, tie_yield, stress)
