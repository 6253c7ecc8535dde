"""The lap that the largest bars need. Only the rule for ribbed bars in tension is known."""

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common.splices import check_lap_length, lap_length_requirement
from calcdoc.codes.ecp203 import clauses, materials
from calcdoc.codes.ecp203.formulas import detailing as formulas
from calcdoc.codes.outcomes import Detailing
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Status, holds
from calcdoc.sheet.sheet import Sheet

_LARGEST_LAPPED_BAR = 28.0
_LAP = lap_length_requirement(clauses.LAPS)


def check_laps(sheet: Sheet, section: Section) -> Detailing:
    if section.splices == "couplers" and not section.is_lapped:
        return Detailing(())
    sheet.heading("detailing.laps", 2)
    if materials.is_plain(section.steel):
        return Detailing((sheet.verdict("lap_length", Status.NOT_CHECKED, "ecp.plain_laps", clauses.LAPS),))
    sheet.reading("ecp.reading.laps")
    diameter = bar_geometry.bar_diameters(section)[1]
    bond = sheet(formulas.bond_stress, section.concrete.strength, materials.CONCRETE_FACTOR)
    anchorage = sheet(formulas.anchorage, section.steel.strength, materials.STEEL_FACTOR, bond, diameter)
    needed = sheet(formulas.tension_lap, anchorage)
    findings = check_lap_length(sheet, section, _LAP, needed)
    if holds(diameter, ">", _LARGEST_LAPPED_BAR):
        findings.append(sheet.verdict("lap_length", Status.NOT_CHECKED, "ecp.large_laps", clauses.LAPPED_SIZES))
    return Detailing(tuple(findings), needed)
