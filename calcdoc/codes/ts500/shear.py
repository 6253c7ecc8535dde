"""Shear with axial force, one direction at a time."""

from typing import Any, NamedTuple

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.shear import each_shear, warn_of_two_shears
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.ts500 import clauses
from calcdoc.codes.ts500.formulas import materials
from calcdoc.codes.ts500.formulas import shear as formulas
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Criterion, Finding, Requirement
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_CRACKS = Criterion("ts.cracks_in_shear", "V_d", ">", "V_cr", Kind.FORCE, clauses.CRACKING_SHEAR)
_STRENGTH = Requirement("shear", "shear.check", "V_d", "<=", "V_r", Kind.FORCE, clauses.SHEAR_STRENGTH)
_CRUSHING = Requirement("shear", "ts.web_crushing", "V_d", "<=", "V_max", Kind.FORCE, clauses.GREATEST_SHEAR)
_MINIMUM = Requirement(
    "shear", "shear.minimum_check", "A_sw", ">=", "A_sw_min", Kind.AREA, clauses.MINIMUM_SHEAR_STEEL, headline=False
)
_SPACING = Requirement(
    "ties", "ts.shear_spacing", "s", "<=", r"0.5\,d", Kind.LENGTH, clauses.SHEAR_SPACING, headline=False
)
_HEAVY = Criterion("ts.heavy_shear", "V_d", ">", r"3\,V_{cr}", Kind.FORCE, clauses.HEAVY_SHEAR_SPACING)
_CLOSE_SPACING = Requirement(
    "ties", "ts.shear_spacing", "s", "<=", r"0.25\,d", Kind.LENGTH, clauses.HEAVY_SHEAR_SPACING, headline=False
)


class Web(NamedTuple):
    width: float
    depth: float
    legs: int
    tensile_strength: float


class TieShear(NamedTuple):
    shear: float
    area: float
    least_area: float


def check_shear(
    code: DesignCode[Any], sheet: Sheet, section: Section, axial: float, along_x: float, along_y: float
) -> list[Finding]:
    findings: list[Finding] = []
    sheet.reading("ts.reading.shear")
    strengths = []
    for direction, shear, checker in each_shear(sheet, section, along_x, along_y):
        web = code.once(sheet, web_of, section, direction)
        cracking = cracking_shear(sheet, section, web, axial)
        if sheet.compare(_CRACKS, shear, cracking):
            requirement, share = (
                (_CLOSE_SPACING, 0.25) if sheet.compare(_HEAVY, shear, 3 * cracking) else (_SPACING, 0.5)
            )
            findings.append(checker.check(requirement, section.ties.spacing, share * web.depth))
        concrete = sheet(formulas.concrete, cracking)
        ties = code.once(sheet, ties_at, section, web, section.ties.spacing)
        findings.append(checker.check(_MINIMUM, ties.area, ties.least_area))
        strengths.append(checker.check(_STRENGTH, shear, sheet(formulas.design_strength, concrete, ties.shear)))
        findings += strengths[-1], checker.check(_CRUSHING, shear, code.once(sheet, greatest_shear, section, web))
    return [*findings, *warn_of_two_shears(strengths)]


def web_of(sheet: Sheet, section: Section, direction: Axis) -> Web:
    width, depth, legs, _ = bar_geometry.web(section, direction)
    sheet.state(f"shear.{section.form}_web", Value(width, Kind.LENGTH, "b_w"), Value(depth, Kind.LENGTH, "d"))
    return Web(width, depth, legs, sheet.quiet()(materials.tensile_design_strength, section.concrete.strength))


def cracking_shear(sheet: Sheet, section: Section, web: Web, axial: float) -> float:
    equation = formulas.cracking_in_compression if axial >= 0 else formulas.cracking_in_tension
    return sheet(equation, web.tensile_strength, web.width, web.depth, axial, section.shape.area)


def ties_at(sheet: Sheet, section: Section, web: Web, spacing: float) -> TieShear:
    named = sheet.renaming(f_yd="f_ywd", f_yk="f_ywk", A_v="A_sw")
    strength = named(materials.steel_design_strength, section.tie_steel.strength)
    area = named(shared.tie_area, web.legs, section.ties.size.area)
    least_area = sheet(formulas.minimum_steel, web.tensile_strength, strength, web.width, spacing)
    return TieShear(sheet(formulas.steel, area, spacing, strength, web.depth), area, least_area)


def greatest_shear(sheet: Sheet, section: Section, web: Web) -> float:
    strength = sheet.quiet()(materials.concrete_design_strength, section.concrete.strength)
    return sheet(formulas.greatest_shear, strength, web.width, web.depth)
