"""The frames that each category allows, and the limits on materials, size and steel."""

from calcdoc.codes.aci318 import clauses, constants, materials
from calcdoc.codes.aci318.editions import Edition
from calcdoc.codes.common import formulas as shared
from calcdoc.codes.common.seismic.formulas import side_ratio
from calcdoc.codes.common.seismic.hoops import core_of
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.model.seismic import Seismic
from calcdoc.sheet.entries import Finding, Requirement, Status
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, phrase

_HIGHEST_CATEGORY = {"ordinary": "B", "intermediate": "C"}
_USUAL_ORTHOGONAL = 0.3

_CONCRETE = Requirement(
    "materials", "seismic.least_concrete", "f_prime_c", ">=", "", Kind.STRESS, clauses.SPECIAL_CONCRETE
)
_LIGHTWEIGHT = Requirement(
    "materials", "aci.seismic.lightweight", "f_prime_c", "<=", "", Kind.STRESS, clauses.SPECIAL_LIGHTWEIGHT
)
_YIELD = Requirement("materials", "seismic.greatest_yield", "f_y", "<=", "", Kind.STRESS, clauses.SPECIAL_STEEL)
_SIDE = Requirement("dimensions", "seismic.least_side", "b_min", ">=", "", Kind.LENGTH, clauses.SPECIAL_SIZE)
_SIDE_RATIO = Requirement("dimensions", "seismic.least_side_ratio", "r_b", ">=", "", Kind.NUMBER, clauses.SPECIAL_SIZE)
_LEAST_STEEL = Requirement(
    "steel_ratio", "seismic.least_steel", "rho", ">=", "", Kind.PERCENT, clauses.SPECIAL_STEEL_RATIO
)
_MOST_STEEL = Requirement(
    "steel_ratio", "seismic.most_steel", "rho", "<=", "", Kind.PERCENT, clauses.SPECIAL_STEEL_RATIO
)
_BARS = Requirement("bar_count", "seismic.bars_in_ring", "n_b", ">=", "", Kind.NUMBER, clauses.SPECIAL_BAR_COUNT)


def check_category(sheet: Sheet, seismic: Seismic, frames: list[str]) -> list[Finding]:
    """ASCE 7 12.2.1 and 12.5."""
    findings: list[Finding] = []
    for frame in (frame for frame in frames if frame in _HIGHEST_CATEGORY):
        highest = _HIGHEST_CATEGORY[frame]
        status = Status.PASS if (seismic.category or "") <= highest else Status.FAIL
        key = "aci.seismic.category" if seismic.category else "aci.seismic.no_category"
        reason = phrase(key, frame=Phrase(f"seismic.frame.{frame}"), highest=highest)
        status = status if seismic.category else Status.NOT_CHECKED
        findings.append(sheet.verdict("frame_class", status, reason, clauses.CATEGORIES))
    if seismic.is_standard and seismic.orthogonal < _USUAL_ORTHOGONAL and (seismic.category or "F") >= "C":
        findings.append(
            sheet.verdict("seismic_loads", Status.NOT_CHECKED, "aci.seismic.no_orthogonal", clauses.DIRECTIONS)
        )
    return findings


def check_section(sheet: Sheet, section: Section, detailing: str, edition: Edition) -> list[Finding]:
    """`detailing` is the column's class, or `within_strength`."""
    if detailing in ("intermediate", "ordinary"):
        return []
    ratio = sheet.quiet()(shared.steel_ratio, section.steel_area, section.shape.area)
    findings: list[Finding] = [sheet.check(_LEAST_STEEL, ratio, 0.01), sheet.check(_MOST_STEEL, ratio, 0.06)]
    if detailing == "within_strength":
        return findings
    if section.form == "circle":
        findings.append(sheet.check(_BARS, len(section.bars), 6))
    findings += _check_materials(sheet, section, edition)
    return findings + _check_size(sheet, section) if detailing == "special" else findings


def check_concrete(sheet: Sheet, concrete: Concrete) -> list[Finding]:
    strength, units = concrete.strength, sheet.units
    findings: list[Finding] = [sheet.check(_CONCRETE, strength, constants.WEAK_CONCRETE.of(units))]
    if materials.lightweight_factor(sheet.quiet(), concrete) < 1:
        findings.append(sheet.check(_LIGHTWEIGHT, strength, constants.STRONGEST_LIGHTWEIGHT.of(units)))
    return findings


def check_steel(sheet: Sheet, steel: Steel, edition: Edition) -> Finding:
    return sheet.check(_YIELD, steel.strength, edition.special_yield.of(sheet.units))


def _check_materials(sheet: Sheet, section: Section, edition: Edition) -> list[Finding]:
    findings = [*check_concrete(sheet, section.concrete), check_steel(sheet, section.steel, edition)]
    sheet.note("aci.seismic.ductile_bars", clauses.SPECIAL_STEEL)
    return findings


def _check_size(sheet: Sheet, section: Section) -> list[Finding]:
    sides = sorted((section.shape.width, section.shape.depth))
    return [
        sheet.check(_SIDE, core_of(sheet, section).least_side, constants.LEAST_SPECIAL_SIDE.of(sheet.units)),
        sheet.check(_SIDE_RATIO, sheet(side_ratio, sides[0], sides[1]), 0.4),
    ]
