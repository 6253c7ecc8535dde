"""The lap that the largest bars need."""

import math

from calcdoc.codes.common import bar_geometry
from calcdoc.codes.common.splices import (
    check_lap_length,
    check_steel_at_laps,
    lap_length_requirement,
    steel_at_laps_requirement,
    too_large_to_lap,
)
from calcdoc.codes.outcomes import Detailing
from calcdoc.codes.ts500 import clauses
from calcdoc.codes.ts500.formulas import detailing as formulas
from calcdoc.codes.ts500.formulas import materials
from calcdoc.model.sections import Section
from calcdoc.sheet.entries import Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_LARGEST_LAPPED_BAR = 30.0
_MOST_STEEL_AT_LAPS = 0.06
# S220, the only class below S420, is a plain bar. The margin admits Grade 60 and 4200 kgf/cm².
_WEAKEST_RIBBED_BAR = 400.0
_LAP_FACTORS = {"compression": 1.0, "bending": 1.5, "tension": 1.8}
_AT_LAPS = steel_at_laps_requirement(clauses.STEEL_AT_LAPS)
_LAP = lap_length_requirement(clauses.LAPS)


def check_laps(sheet: Sheet, section: Section, worst_action: str) -> Detailing:
    """`worst_action` is compression, bending that may put bars in tension, or axial tension."""
    sheet.heading("detailing.laps", 2)
    diameter = bar_geometry.bar_diameters(section)[1]
    if holds(diameter, ">", _LARGEST_LAPPED_BAR):
        return too_large_to_lap(sheet, section, "ts.no_laps", clauses.LAPS)
    findings = check_steel_at_laps(sheet.renaming(rho="rho_t"), section, _AT_LAPS, _MOST_STEEL_AT_LAPS)
    if section.splices == "couplers" and not section.is_lapped:
        return Detailing(tuple(findings))
    if holds(section.steel.strength, "<", _WEAKEST_RIBBED_BAR):
        return Detailing((*findings, sheet.verdict("lap_length", Status.NOT_CHECKED, "ts.plain_bars", clauses.LAPS)))
    needed = _lap_length(sheet, section, diameter, worst_action)
    findings += check_lap_length(sheet, section, _LAP, needed)
    return Detailing(tuple(findings), needed)


def anchorage_length(sheet: Sheet, section: Section) -> float:
    return math.prod(_anchorage(sheet, section, bar_geometry.bar_diameters(section)[1]))


def _anchorage(sheet: Sheet, section: Section, diameter: float) -> tuple[float, float]:
    """The factor for close bars, and the length that it multiplies."""
    quiet = sheet.quiet()
    steel = quiet(materials.steel_design_strength, section.steel.strength)
    tensile = quiet(materials.tensile_design_strength, section.concrete.strength)
    anchorage = sheet(formulas.anchorage, steel, tensile, diameter)
    thin_cover = holds(bar_geometry.clear_cover(section) + section.ties.size.diameter, "<", diameter)
    close = thin_cover or holds(bar_geometry.least_clear_spacing(section), "<", 1.5 * diameter)
    title, increase = ("ts.close_bars", 1.2) if close else ("ts.spaced_bars", 1.0)
    return sheet.given(title, "k_c", increase, Kind.NUMBER, clauses.ANCHORAGE), anchorage


def _lap_length(sheet: Sheet, section: Section, diameter: float, worst_action: str) -> float:
    sheet.reading("ts.reading.laps")
    increase, anchorage = _anchorage(sheet, section, diameter)
    factor = sheet.given(f"ts.lap_in_{worst_action}", "alpha_0", _LAP_FACTORS[worst_action], Kind.NUMBER, clauses.LAPS)
    return sheet(formulas.lap, factor, increase, anchorage)
