"""Material constants, and the range of materials that the rules are taken to cover."""

from calcdoc.codes.common.materials import given_concrete_modulus, steel_modulus_or
from calcdoc.codes.ecp203 import clauses, constants
from calcdoc.codes.ecp203.editions import Edition
from calcdoc.codes.ecp203.formulas import strength as formulas
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.sheet.entries import Finding, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Value, phrase

# γc and γs in bending, shear and tension. Compression raises both.
CONCRETE_FACTOR, STEEL_FACTOR = 1.5, 1.15
_LEAST_DENSITY = 2100e-12
_STRONGEST_PLAIN_BAR, _STRONGEST_ORDINARY_BAR = 280.0, 420.0


def concrete_modulus(sheet: Sheet, concrete: Concrete) -> float:
    return given_concrete_modulus(sheet, concrete) or sheet(formulas.modulus, concrete.strength)


def steel_modulus(sheet: Sheet, steel: Steel) -> float:
    return steel_modulus_or(sheet, steel, constants.stress(sheet.units, 200_000), clauses.SECTION_MODEL)


def state_basic_factors(sheet: Sheet, title: str) -> None:
    factors = Value(CONCRETE_FACTOR, symbol="gamma_c"), Value(STEEL_FACTOR, symbol="gamma_s")
    sheet.state(title, *factors, clause=clauses.FACTOR_BOUNDS)


def is_plain(steel: Steel) -> bool:
    """A project does not give a bar's surface. The mild grades are rolled plain."""
    return holds(steel.strength, "<=", _STRONGEST_PLAIN_BAR)


def unusual_materials(sheet: Sheet, section: Section, edition: Edition) -> list[Finding]:
    """The edition's own limits are not known, so what lies outside ordinary grades is left to the engineer."""
    concrete, reasons = section.concrete, []
    weakest, strongest = constants.stress(sheet.units, 20), 60.0
    if holds(concrete.strength, "<", weakest) or holds(concrete.strength, ">", strongest):
        bounds = {"least": Value(weakest, Kind.STRESS), "most": Value(strongest, Kind.STRESS)}
        reasons.append(phrase("ecp.unusual_concrete", **bounds))
    if concrete.density is not None and holds(concrete.density, "<", _LEAST_DENSITY):
        reasons.append(phrase("ecp.lightweight_concrete"))
    if holds(max(section.steel.strength, section.tie_steel.strength), ">", edition.greatest_yield):
        reasons.append(phrase("ecp.unusual_steel", most=Value(edition.greatest_yield, Kind.STRESS)))
    findings: list[Finding] = [sheet.verdict("materials", Status.NOT_CHECKED, reason) for reason in reasons]
    if edition.greatest_yield > _STRONGEST_ORDINARY_BAR:
        findings += _strong_steel_in_weak_concrete(sheet, section)
    return findings


def _strong_steel_in_weak_concrete(sheet: Sheet, section: Section) -> list[Finding]:
    preferred = constants.stress(sheet.units, 30)
    if holds(section.steel.strength, ">", _STRONGEST_ORDINARY_BAR) and holds(section.concrete.strength, "<", preferred):
        reason = phrase("ecp.weak_for_steel", least=Value(preferred, Kind.STRESS))
        return [sheet.verdict("materials", Status.NOT_CHECKED, reason, clauses.GRADES)]
    return []
