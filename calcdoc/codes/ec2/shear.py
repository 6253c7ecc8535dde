"""Shear with axial force, one direction at a time: by the concrete alone, or else by the links alone."""

import math
from typing import Any, NamedTuple

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.shear import each_shear, warn_of_two_shears
from calcdoc.codes.contract import DesignCode
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.ec2.formulas import shear as formulas
from calcdoc.codes.ec2.formulas.materials import design_strength
from calcdoc.model.axis import Axis
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Criterion, Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value

_FLATTEST_STRUT = 2.5
# Of the design strength: beyond this axial stress, the struts carry less.
_WEAKENING = 0.6
_NEEDS_LINKS = Criterion("ec2.needs_links", "V_Ed", ">", "V_Rd_c", Kind.FORCE, clauses.CONCRETE_SHEAR)
_STRENGTH = Requirement("shear", "shear.check", "V_Ed", "<=", "V_Rd", Kind.FORCE, clauses.LINK_SHEAR)
_MINIMUM = Requirement(
    "shear", "shear.minimum_check", "A_sw", ">=", "A_sw_min", Kind.AREA, clauses.SHEAR_LINKS, headline=False
)
_SPACING = Requirement(
    "ties", "ec2.shear_spacing", "s", "<=", r"0.75\,d", Kind.LENGTH, clauses.SHEAR_LINKS, headline=False
)


class Web(NamedTuple):
    """`strength` and `design_strength` are the concrete's in shear, and `cracked_share` is ν."""

    width: float
    depth: float
    strength: float
    design_strength: float
    basic_stress: float
    cracked_share: float
    link_area: float
    link_yield: float


def check_shear(
    code: DesignCode[Any],
    sheet: Sheet,
    annex: Parameters,
    section: Section,
    axials: tuple[float, float],
    shears: tuple[float, float],
) -> list[Finding]:
    """`axials` are the less and the more compressive end's."""
    findings: list[Finding] = []
    sheet.reading("ec2.reading.shear")
    strengths, needs_links, sheet = [], False, _with_own_symbols(sheet, annex, section)
    for direction, shear, checker in each_shear(sheet, section, *shears):
        web = code.once(sheet, web_of, annex, section, direction)
        stress = sheet(formulas.axial_stress, axials[0], section.shape.area)
        concrete = _concrete_shear(sheet, web, stress)
        if sheet.compare(_NEEDS_LINKS, shear, concrete):
            spacing, needs_links = section.ties.spacing, True
            least = sheet(formulas.least_links, web.strength, section.tie_steel.strength, web.width, spacing)
            findings.append(checker.check(_MINIMUM, web.link_area, least))
            findings.append(checker.check(_SPACING, spacing, 0.75 * web.depth))
        if _is_other_end_weaker(sheet.quiet(), annex, section, web, axials):
            resistance = _resistance(sheet, annex, section, web, axials[1])
        else:
            resistance = sheet(formulas.resistance, concrete, *_truss(sheet, annex, section, web, stress))
        strengths.append(checker.check(_STRENGTH, shear, resistance))
    if needs_links:
        findings.append(sheet.verdict("shear_tension", Status.NOT_CHECKED, "ec2.shear_tension", clauses.LINK_SHEAR))
    return [*findings, *strengths, *warn_of_two_shears(strengths)]


def _resistance(sheet: Sheet, annex: Parameters, section: Section, web: Web, axial: float) -> float:
    stress = sheet(formulas.axial_stress, axial, section.shape.area)
    return sheet(formulas.resistance, _concrete_shear(sheet, web, stress), *_truss(sheet, annex, section, web, stress))


def _is_other_end_weaker(
    quiet: Sheet, annex: Parameters, section: Section, web: Web, axials: tuple[float, float]
) -> bool:
    least, greatest = axials
    weakening = _WEAKENING * materials.design_strength(quiet, annex, section.concrete) * section.shape.area
    if greatest <= max(least, weakening):
        return False
    return _resistance(quiet, annex, section, web, greatest) < _resistance(quiet, annex, section, web, least)


def _with_own_symbols(sheet: Sheet, annex: Parameters, section: Section) -> Sheet:
    """The annex may give the concrete another strength in shear."""
    if not sheet.recording:
        return sheet
    symbols = {"V_u": "V_Ed", "V_ux": "V_Ed_x", "V_uy": "V_Ed_y"}
    if materials.strength_of(section.concrete) > annex.shear_fck:
        symbols |= {"f_ck": "f_ck_V", "f_cd": "f_cd_V"}
    if annex.alpha_cc_shear not in (None, annex.alpha_cc):
        symbols |= {"alpha_cc": "alpha_cc_V", "f_cd": "f_cd_V"}
    return sheet.renaming(**symbols)


def web_of(sheet: Sheet, annex: Parameters, section: Section, direction: Axis) -> Web:
    width, depth, legs, tension_steel = bar_geometry.web(section, direction)
    if section.form == "circle":
        sheet.reading("ec2.reading.round_shear")
        width = sheet.given("ec2.ring_width", "b_w", 0.8 * section.shape.width, Kind.LENGTH)
        radius = sum(math.hypot(bar.x, bar.y) for bar in section.bars) / len(section.bars)
        depth = sheet(formulas.ring_depth, section.shape.width, radius)
        area = sheet(formulas.hoop_area, section.ties.size.area)
    else:
        sheet.state(f"shear.{section.form}_web", Value(width, Kind.LENGTH, "b_w"), Value(depth, Kind.LENGTH, "d"))
        area = sheet.renaming(A_v="A_sw")(shared.tie_area, legs, section.ties.size.area)
    strength = min(materials.strength_of(section.concrete), annex.shear_fck)
    size, ratio = sheet(formulas.size_factor, depth), sheet(formulas.tension_ratio, tension_steel, width, depth)
    return Web(
        width=width,
        depth=depth,
        strength=strength,
        design_strength=sheet(design_strength, annex.alpha_cc_shear or annex.alpha_cc, strength, annex.gamma_c),
        basic_stress=sheet(formulas.basic_stress, annex.gamma_c, size, ratio, strength),
        cracked_share=sheet(formulas.cracked_share, strength),
        link_area=area,
        link_yield=materials.design_yield(sheet.renaming(f_yd="f_ywd", f_yk="f_ywk"), annex, section.tie_steel),
    )


def _concrete_shear(sheet: Sheet, web: Web, stress: float) -> float:
    """6.2.2."""
    arguments = web.basic_stress, stress, web.design_strength, web.cracked_share, web.width, web.depth
    if sheet.quiet()(formulas.concrete, *arguments) <= 0:
        return sheet.given("ec2.no_concrete_shear", "V_Rd_c", 0.0, Kind.FORCE, clauses.CONCRETE_SHEAR)
    return sheet(formulas.concrete, *arguments)


def _truss(sheet: Sheet, annex: Parameters, section: Section, web: Web, stress: float) -> tuple[float, float]:
    """6.2.3: what the links and the struts carry, at the slope that makes the lesser of them greatest."""
    strength, spacing = materials.design_strength(sheet.quiet(), annex, section.concrete), section.ties.spacing
    in_bending = sheet.renaming(f_cd="f_cd")
    share = in_bending(formulas.strut_share, stress, strength) if holds(stress, ">", _WEAKENING * strength) else 1.0
    flattest = annex.flattest_strut_in_tension if stress < 0 else _FLATTEST_STRUT
    concrete = web.cracked_share, web.design_strength
    view = sheet if flattest == _FLATTEST_STRUT else sheet.renaming(t_max="t_max_t")
    slope = view(formulas.strut_slope, share, web.width, spacing, *concrete, web.link_area, web.link_yield, flattest)
    links = sheet(formulas.links, web.link_area, spacing, web.depth, web.link_yield, slope)
    return links, sheet(formulas.struts, share, web.width, web.depth, *concrete, slope)
