"""Design strengths, moduli and strains, and the classes that the code covers."""

import math

from calcdoc.codes.common.materials import given_concrete_modulus, steel_modulus_or
from calcdoc.codes.ec2 import clauses
from calcdoc.codes.ec2.annex import Parameters
from calcdoc.codes.ec2.formulas import materials as formulas
from calcdoc.model.sections import Concrete, Section, Steel
from calcdoc.sheet.entries import Check, Requirement, Status, holds
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind

_STRONGEST_ORDINARY, _STRONGEST = 50.0, 90.0
_LEAST_CLASS = Requirement("materials", "ec2.weakest_concrete", "f_ck", ">=", "", Kind.STRESS, clauses.CONCRETE)
_GREATEST_CLASS = Requirement("materials", "ec2.strongest_concrete", "f_ck", "<=", "", Kind.STRESS, clauses.CONCRETE)
_LEAST_YIELD = Requirement("materials", "ec2.weakest_steel", "f_yk", ">=", "", Kind.STRESS, clauses.STEEL_RANGE)
_GREATEST_YIELD = Requirement("materials", "ec2.strongest_steel", "f_yk", "<=", "", Kind.STRESS, clauses.STEEL_RANGE)


def strength_of(concrete: Concrete) -> float:
    """A concrete beyond the strongest class fails `materials`, and is worked out as that class."""
    return min(concrete.strength, _STRONGEST)


def design_strength(sheet: Sheet, annex: Parameters, concrete: Concrete) -> float:
    return sheet(formulas.design_strength, annex.alpha_cc, strength_of(concrete), annex.gamma_c)


def mean_strength(sheet: Sheet, concrete: Concrete) -> float:
    return sheet(formulas.mean_strength, strength_of(concrete))


def concrete_modulus(sheet: Sheet, concrete: Concrete) -> float:
    given = given_concrete_modulus(sheet.renaming(E_c="E_cm"), concrete)
    return given or sheet(formulas.mean_modulus, mean_strength(sheet.quiet(), concrete))


def design_modulus(sheet: Sheet, annex: Parameters, concrete: Concrete) -> float:
    return sheet(formulas.design_modulus, concrete_modulus(sheet, concrete), annex.gamma_cE)


def design_tensile_strength(sheet: Sheet, annex: Parameters, strength: float) -> float:
    if holds(strength, "<=", _STRONGEST_ORDINARY):
        mean = sheet(formulas.tensile_strength, strength)
    else:
        by_logarithm = 2.12 * math.log(1 + sheet(formulas.mean_strength, strength) / 10)
        mean = sheet.given("ec2.high_tensile_strength", "f_ctm", by_logarithm, Kind.STRESS, clauses.CONCRETE)
    return sheet(formulas.design_tensile_strength, annex.alpha_ct, mean, annex.gamma_c)


def parabola(sheet: Sheet, concrete: Concrete) -> tuple[float, float, float]:
    """The strain at the peak, the ultimate strain, and the exponent."""
    strength = strength_of(concrete)
    if holds(strength, "<=", _STRONGEST_ORDINARY):
        return (
            sheet.given("ec2.peak_strain", "epsilon_c2", 0.002, Kind.NUMBER, clauses.CONCRETE),
            sheet.given("ec2.ultimate_strain", "epsilon_cu2", 0.0035, Kind.NUMBER, clauses.CONCRETE),
            sheet.given("ec2.exponent", "n_c", 2.0, Kind.NUMBER, clauses.CONCRETE),
        )
    ultimate = sheet(formulas.ultimate_strain, strength)
    return sheet(formulas.peak_strain, strength, ultimate), ultimate, sheet(formulas.exponent, strength)


def curve_for_analysis(sheet: Sheet, annex: Parameters, concrete: Concrete) -> tuple[float, float, float, float]:
    """The peak stress, its strain, the ultimate strain and the initial modulus of the general method."""
    quiet, strength = sheet.quiet(), strength_of(concrete)
    peak = sheet(formulas.analysis_peak_strain, mean_strength(quiet, concrete))
    if holds(strength, "<=", _STRONGEST_ORDINARY):
        ultimate = sheet.given("ec2.analysis_ultimate_strain", "epsilon_cu1", 0.0035, Kind.NUMBER, clauses.CONCRETE)
    else:
        ultimate = sheet(formulas.analysis_ultimate_strain, strength)
    modulus = sheet(formulas.initial_modulus, design_modulus(quiet, annex, concrete))
    return design_strength(quiet, annex, concrete), peak, ultimate, modulus


def design_yield(sheet: Sheet, annex: Parameters, steel: Steel) -> float:
    return sheet(formulas.design_yield, steel.strength, annex.gamma_s)


def steel_modulus(sheet: Sheet, steel: Steel) -> float:
    return steel_modulus_or(sheet, steel, 200_000.0, clauses.STEEL)


def record_concrete(sheet: Sheet, annex: Parameters, concrete: Concrete) -> None:
    sheet.given("ec2.concrete_strength", "f_ck", concrete.strength, Kind.STRESS)
    design_strength(sheet, annex, concrete)
    mean_strength(sheet, concrete)
    design_modulus(sheet, annex, concrete)
    parabola(sheet, concrete)


def record_steel(sheet: Sheet, annex: Parameters, steel: Steel) -> None:
    sheet.given("ec2.steel_strength", "f_yk", steel.strength, Kind.STRESS)
    sheet(formulas.yield_strain, design_yield(sheet, annex, steel), steel_modulus(sheet, steel))


def check_classes(sheet: Sheet, section: Section) -> list[Check]:
    """Only the limit that is nearest is printed, and any that is not met."""
    quiet, yields = sheet.quiet(), (section.steel.strength, section.tie_steel.strength)
    checks = [
        quiet.check(_LEAST_CLASS, section.concrete.strength, 12.0),
        quiet.check(_GREATEST_CLASS, section.concrete.strength, _STRONGEST),
        quiet.check(_LEAST_YIELD, min(yields), 400.0),
        quiet.check(_GREATEST_YIELD, max(yields), 600.0),
    ]
    nearest = max(checks, key=lambda check: check.ratio or 0.0)
    for check in checks:
        if check is nearest or check.status is Status.FAIL:
            sheet.add(check)
    return checks
