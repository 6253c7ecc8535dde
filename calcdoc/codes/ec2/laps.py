"""The lap that the largest bars need, and the links along it (8.7)."""

import math

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common.splices import (
    check_lap_length,
    check_steel_at_laps,
    lap_length_requirement,
    steel_at_laps_requirement,
)
from calcdoc.codes.ec2 import clauses, materials
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.ec2.formulas import detailing as formulas
from calcdoc.codes.outcomes import Detailing
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Finding, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import phrase

_STRONGEST_IN_BOND, _LARGE_BAR, _LARGEST_BAR = 60.0, 32.0, 60.0
_AT_LAPS = steel_at_laps_requirement(clauses.BARS)
_LAP = lap_length_requirement(clauses.LAPS)
_LINKS = Requirement("lap_links", "ec2.enough_lap_links", "sum_A_t", ">=", "A_b", Kind.AREA, clauses.LAP_LINKS)


def check_laps(sheet: Sheet, annex: Parameters, section: Section) -> Detailing:
    sheet.heading("detailing.laps", 2)
    findings = check_steel_at_laps(sheet, section, _AT_LAPS, 0.08)
    if section.splices == "couplers" and not section.is_lapped:
        return Detailing(tuple(findings))
    diameter = bar_geometry.bar_diameters(section)[1]
    if holds(diameter, ">", _LARGE_BAR):
        findings.append(sheet.verdict("lap_length", Status.NOT_CHECKED, "ec2.large_bars", clauses.LARGE_BARS))
    if holds(diameter, ">", _LARGEST_BAR):
        return Detailing(tuple(findings))
    needed = _lap_length(sheet, annex, section, diameter)
    findings += check_lap_length(sheet, section, _LAP, needed)
    if holds(diameter, ">=", 20.0):
        findings += _check_links(sheet, section, section.lap or needed)
    return Detailing(tuple(findings), needed)


def _lap_length(sheet: Sheet, annex: Parameters, section: Section, diameter: float) -> float:
    sheet.reading("ec2.reading.laps")
    strength = min(section.concrete.strength, _STRONGEST_IN_BOND)
    view = sheet.renaming(f_ck="f_ck_b", f_cm="f_cm_b") if strength < section.concrete.strength else sheet
    tensile = materials.design_tensile_strength(view, annex, strength)
    if holds(diameter, ">", _LARGE_BAR):
        bond = sheet(formulas.large_bar_bond_strength, diameter, tensile)
    else:
        bond = sheet(formulas.bond_strength, tensile)
    anchorage = sheet(formulas.anchorage, diameter, materials.design_yield(sheet.quiet(), annex, section.steel), bond)
    return sheet(formulas.lap, 1.5, anchorage, diameter)


def _check_links(sheet: Sheet, section: Section, lap: float) -> list[Finding]:
    """The project has no key for links that are added at a lap, so a shortfall is left to the drawings."""
    link, bar = section.ties.size, max(size.area for size in section.bar_counts)
    provided = sheet(formulas.lap_links, lap, section.ties.spacing_at_ends, link.area)
    if holds(provided, ">=", bar):
        sheet.note("ec2.links_beyond_lap", clauses.LAP_LINKS)
        return [sheet.check(_LINKS, provided, bar)]
    reason = phrase("ec2.more_lap_links", count=math.ceil(bar / (2 * link.area) - 1e-9), size=link.label)
    return [sheet.verdict("lap_links", Status.NOT_CHECKED, reason, clauses.LAP_LINKS)]
