"""The lap that the largest bars need."""

from calcdoc.codes.aci318 import clauses, constants, materials
from calcdoc.codes.aci318.editions import Edition
from calcdoc.codes.aci318.formulas import detailing as formulas
from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common.splices import check_lap_length, lap_length_requirement, too_large_to_lap
from calcdoc.codes.outcomes import Detailing
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Status, holds
from calcdoc.sheet.sheet import Sheet

_LARGEST_LAPPED_BAR = 36.0
_LARGEST_SMALL_BAR = 19.1
_LAP = lap_length_requirement(clauses.COLUMN_LAPS)


def may_be_lapped(section: Section) -> bool:
    return holds(bar_geometry.bar_diameters(section)[1], "<=", _LARGEST_LAPPED_BAR)


def check_laps(sheet: Sheet, section: Section, in_tension: bool, is_seismic: bool, edition: Edition) -> Detailing:
    if section.splices == "couplers" and not section.is_lapped:
        return Detailing(())
    sheet.heading("detailing.laps", 2)
    diameter = bar_geometry.bar_diameters(section)[1]
    if not may_be_lapped(section):
        return too_large_to_lap(sheet, section, "aci.no_laps", clauses.LAPPED_SIZES)
    sheet.reading("aci.reading.laps")
    if is_seismic:
        sheet.note("aci.seismic.tension_laps", clauses.SPECIAL_LAPS)
    else:
        sheet.note("aci.laps_in_tension" if in_tension else "aci.laps_in_compression", clauses.COLUMN_LAPS)
    needed = _compression_lap(sheet, section, diameter)
    if in_tension or is_seismic or holds(section.steel.strength, ">", constants.GRADE_80.of(sheet.units)):
        needed = sheet(formulas.longer_lap, needed, _tension_lap(sheet, section, diameter, edition))
    findings = check_lap_length(sheet, section, _LAP, needed)
    if edition.has_rules_for_strong_laps and holds(section.steel.strength, ">=", constants.GRADE_80.of(sheet.units)):
        findings.append(sheet.verdict("lap_length", Status.NOT_CHECKED, "aci.ties_along_laps", clauses.TIES_ALONG_LAPS))
    return Detailing(tuple(findings), needed)


def _compression_lap(sheet: Sheet, section: Section, diameter: float) -> float:
    ordinary = holds(section.steel.strength, "<=", constants.GRADE_60.of(sheet.units))
    lap = sheet(
        formulas.compression_lap if ordinary else formulas.strong_compression_lap, section.steel.strength, diameter
    )
    weak = holds(section.concrete.strength, "<", constants.WEAK_CONCRETE.of(sheet.units))
    return sheet(formulas.lap_in_weak_concrete, lap) if weak else lap


def _tension_lap(sheet: Sheet, section: Section, diameter: float, edition: Edition) -> float:
    confinement = sheet(formulas.confinement, bar_geometry.bar_clearance(section), diameter)
    return sheet(formulas.tension_lap, development_length(sheet, section, diameter, confinement, edition))


def development_length(sheet: Sheet, section: Section, diameter: float, confinement: float, edition: Edition) -> float:
    yield_stress, grade = section.steel.strength, 1.0
    if edition.has_rules_for_strong_laps and holds(yield_stress, ">", constants.GRADE_60.of(sheet.units)):
        grade = 1.15 if holds(yield_stress, "<=", constants.GRADE_80.of(sheet.units)) else 1.3
    size = 0.8 if holds(diameter, "<=", _LARGEST_SMALL_BAR) else 1.0
    concrete = materials.lightweight_factor(sheet, section.concrete), materials.rooted_strength(sheet, section.concrete)
    return sheet(formulas.development_length, yield_stress, size, grade, *concrete, confinement, diameter)
